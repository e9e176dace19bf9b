"""Pin and dimension tables drawn as PDFs in many vendors' manners, with and without rules."""

import pytest

from chipsheet.extract.steps import extract
from chipsheet.facts import Dimension, Finding, OrderNumber, Pin
from grids import extracted, grid, warnings
from house_styles import DIMENSIONS, PINS
from pdf_pages import VOCABULARY, Pages


def drawings(styles):
    return [
        pytest.param(style, ruling, id=f"{name}, {ruling}")
        for name, style in styles.items()
        for ruling in style.rulings
    ]


def facts(pages, kind):
    return list(extract(pages.document(), VOCABULARY).of(kind))


def lengths(rows):
    return [(row.symbol, row.min_mm, row.nom_mm, row.max_mm) for row in rows]


def pinout(sheet):
    return [(pin.package, pin.number, pin.name) for pin in sheet.extraction.of(Pin)]


@pytest.mark.parametrize(("style", "ruling"), drawings(DIMENSIONS))
def test_dimension_tables(style, ruling):
    assert sorted(lengths(facts(style.draw(ruling), Dimension))) == sorted(style.expected)


@pytest.mark.parametrize(("style", "ruling"), drawings(PINS))
def test_pin_tables(style, ruling):
    names_packages = any(package for package, *_ in style.expected)
    pins = facts(style.draw(ruling), Pin)
    assert {(pin.package if names_packages else None, pin.number, pin.name) for pin in pins} == style.expected


def test_two_tables_in_one_frame_with_one_rule_between_them():
    rows = [
        ["Symbol", "Dimension\nMin", "Dimension\nMax", "Symbol", "Dimension\nTyp"],
        ["A", "0.70", "0.80", "M", "1.50"],
        ["D", "2.90", "3.10", "P", "0.80"],
        ["E", "2.90", "3.10", "Q", "0.40"],
        ["L", "0.35", "0.45", "", ""],
    ]
    pages = (
        Pages()
        .heading("Absolute Maximum Ratings")
        .heading("Package Information")
        .lines("Unit: mm")
        .table(rows, [60] * 5, down=(0, 3, 5))
    )
    found = lengths(facts(pages, Dimension))
    assert len(found) == 7
    assert {("A", 0.7, None, 0.8), ("Q", None, 0.4, None)} <= set(found)


def test_a_table_in_both_units_is_not_the_twin_of_one_in_millimetres():
    straight = "DIM|INCHES|<|MM|<\n^|MIN|MAX|MIN|MAX\nA|0.17|0.2|4.4|5.1\nB|0.17|0.2|4.4|5.1\nC|-|0.100|-|2.54"
    bent = "DIM|MIN (mm)|MAX (mm)\nA|4.4|5.1\nB|4.4|5.1\nC|1.5|4.0"
    rows = extracted("# TO-92 Package", grid(straight), grid(bent)).extraction.of(Dimension)
    assert [(row.max_mm, row.max_inch) for row in rows if row.symbol == "C"] == [(2.54, 0.1), (4.0, None)]


@pytest.mark.parametrize(
    ("scale", "count", "rule"), [(1, 6, "dimension_unit_inferred"), (1 / 25.4, 0, "dimension_unit_unknown")]
)
def test_without_a_unit_only_figures_that_must_be_millimetres_are_read(scale, count, rule):
    sizes = zip("ABCDEH", (0.4, 1.3, 2.4, 0.9, 0.7, 2.9), strict=True)
    rows = "".join(f"\n{letter}|{size * scale:.3f}|{1.1 * size * scale:.3f}" for letter, size in sizes)
    extraction = extracted("# Package Outline", grid(f"Dim|Min|Max{rows}")).extraction
    assert len(list(extraction.of(Dimension))) == count
    assert rule in {finding.rule for finding in extraction.of(Finding)}


def test_signs_give_limits_and_rival_limits_are_refused():
    table = grid("Symbol|Min (mm)|Max (mm)\nA|0.7/0.8|0.8/0.9\nA1|≤0.05|<\nb|0.2|~\ne|0.5 B.S.C.|<")
    sheet = extracted("# Package Outline", table)
    assert lengths(sheet.extraction.of(Dimension)) == [
        ("A1", None, None, 0.05),
        ("b", 0.2, None, None),
        ("e", None, 0.5, None),
    ]
    assert warnings(sheet) == ["dimension_not_understood"]


def test_more_ways_to_name_pins():
    table = grid("Pin|Name|Function\n1~3|OUT A~C|Outputs\n4, 5|1Y to 2Y|Gates\n6|GND (Thermal Pad)|Ground")
    assert [name for *_, name in pinout(extracted(table))] == ["OUTA", "OUTB", "OUTC", "1Y", "2Y", "GND"]


def test_short_functions_serve_as_names():
    sheet = extracted(
        "# Pin Connections", grid("Pin|Function\n1|First output\n2|Inverting input one\n3|Negative supply")
    )
    assert pinout(sheet)[1] == (None, "2", "Inverting input one")


def test_a_caption_with_too_few_pins_belongs_to_another_table():
    wide = grid("Pin|Name|Function\n1-13|NC|Open\n14|VDD|Supply")
    narrow = grid("Pin|Name|Function\n1-7|NC|Open\n8|VDD|Supply")
    captions = "Figure 1. 14-Lead TSSOP Pin Configuration", "Figure 2. 8-Lead SOIC Pin Configuration"
    found = pinout(extracted(*captions, wide, "Table 2. 8-Lead SOIC Pin Functions", narrow))
    assert [(package, number) for package, number, name in found if name == "VDD"] == [
        ("TSSOP-14", "14"),
        ("SOIC-8", "8"),
    ]


def test_the_pads_of_the_bare_die_are_not_the_package_s_pins():
    pads = grid("Pad Number|Pad Name\nBP1|EN\nBP2|GND\nBP3|OUT")
    sheet = extracted("# Pin Description", grid("Pin|Name\n1|EN\n2|GND\n3|OUT"), "# Die", "Pad Coordinates", pads)
    assert {number for package, number, _ in pinout(sheet) if package == "Die"} == {"BP1", "BP2", "BP3"}


def test_an_addendum_that_prints_the_pin_count_after_the_package():
    rows = [
        ["Orderable part number", "Status", "Package | Pins", "Package qty | Carrier", "Part marking"],
        ["QX4100ABCR", "Active", "SOT-23 (ABC) | 6", "3000 | Reel", "41A"],
        ["QX4100XYZR", "Active", "WSON (XYZ) | 8", "250 | Reel", "41B"],
    ]
    pages = Pages().heading("Absolute Maximum Ratings").heading("Packaging Information")
    orders = facts(pages.table(rows, [120, 50, 100, 120, 80], down="none"), OrderNumber)
    assert [(order.package, order.marking) for order in orders] == [("SOT-23-6", "41A"), ("WSON-8", "41B")]
