import pytest

from chipsheet.extract.packages import find_package
from chipsheet.facts.findings import Finding
from chipsheet.facts.package import Dimension, OrderNumber, Package, Pin
from chipsheet.vocabulary import Vocabulary
from grids import extracted, grid

SPELLINGS = {
    "TQFN-16": ["Thin QFN-16 Green*", "TQFN 16-lead 4x4mm", "16 TQFN-EP*", "16-pin thin QFN", "TQFN16", "TQFN3X3-16L"],
    "SOT-23-5": ["SOT23-5", "SOT-25", "5 SOT23", "SOT-23 (5)", "SOT-23-5L", "5-Lead Plastic SOT-23"],
    "SOIC-8": ["SO8", "SOP-8", "8 SO", "8-Lead SOIC_N", "SOP8-L", "8 引脚 SOIC"],
    "TSOT-23-6": ["6 Thin SOT23", "TSOT26", "6-Lead TSOT"],
    "MSOP-10": ["10 µMAX", "10-Lead Mini Small Outline Package [MSOP]"],
    "DFN-6": ["DFN2020-6", "DFN-2×2-6L", "6-Lead (2mm × 2mm) Plastic DFN"],
    "TO-263-5": ["TO263-5L", "5-lead D2PAK"],
    "WLCSP": ["5 x 3 bump WLP"],
    "TO-92": ["TO-92", "TO-226AA"],
    "QFN": ["3mm × 3mm QFN", "QFN 4x4", "QFN lead-free"],
    None: ["so that", "from 2 to 5 V", "2 TO 5", "a dip in the supply", "SOT96-1", "Junction to ambient"],
}


@pytest.mark.parametrize(("text", "name"), [(text, name) for name, texts in SPELLINGS.items() for text in texts])
def test_one_spelling_for_each_package(text, name, vocabulary):
    assert find_package(text, vocabulary) == name


def test_every_canonical_name_reads_as_itself(vocabulary):
    for style in vocabulary.topic("packages")["styles"]:
        assert find_package(f"{style}-8", vocabulary) == f"{style}-8"


def test_a_workspace_can_add_a_style():
    assert find_package("12-pin NanoPak", Vocabulary([{"packages": {"styles": {"NPAK": ["NanoPak"]}}}])) == "NPAK-12"


def packages(sheet):
    return {
        row.package: (row.pin_count, row.length_mm, row.width_mm, row.height_mm) for row in sheet.extraction.of(Package)
    }


def test_prose_gives_pins_and_body_and_a_finding_for_the_rest():
    sheet = extracted("The chip comes in a 12-lead 3mm x 2mm TDFN package with a height of 0.8mm.")
    assert packages(sheet) == {"TDFN-12": (12, 3.0, 2.0, 0.8)}
    assert "dimensions_missing" in [finding.rule for finding in sheet.extraction.of(Finding)]


def test_each_package_in_a_sentence_keeps_its_own_figures():
    sheet = extracted("It is offered in 8-pin SOIC and 10-lead (3mm × 3mm) DFN packages.")
    assert packages(sheet) == {"SOIC-8": (8, None, None, None), "DFN-10": (10, 3.0, 3.0, None)}


def test_a_bump_array_is_not_a_body_size():
    assert packages(extracted("# Features", "9-bump 3 x 3 WLP")) == {"WLCSP-9": (9, None, None, None)}


def test_loose_names_give_way_in_every_fact():
    sheet = extracted(
        "# Features",
        "Thin QFN package",
        grid("Part Number | Package\nXQ4410AR | QFN-16"),
        grid("Pin | Name | Function\n1 | EN | Enable"),
        "# Outline: thin QFN, 16 leads",
        grid("Symbol | Min (mm) | Max (mm)\nA | 0.7 | 0.8\nA1 | 0 | 0.05\nD | 2.9 | 3.1\nE | 3.9 | 4.1"),
    )
    assert packages(sheet) == {"TQFN-16": (16, 3.0, 4.0, 0.8)}
    assert {fact.package for kind in (Pin, Dimension, OrderNumber) for fact in sheet.extraction.of(kind)} == {"TQFN-16"}


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ("A | 1.35 | 1.75\nA1 | 0.1 | 0.25\nD | 4.8 | 5.0\nE | 5.8 | 6.2\nE1 | 3.8 | 4.0", (8, 4.9, 3.9, 1.75)),
        ("A | 1.35 | 1.75\nA1 | 0.1 | 0.25\nD | 4.8 | 5.0\nE | 3.8 | 4.0\nH | 5.8 | 6.2", (8, 4.9, 3.9, 1.75)),
        ("A | 4.8 | 5.0\nA1 | 0.3 | 0.5\nB | 3.8 | 4.0\nD | 0.9 | 1.1", (8, None, None, None)),
    ],
)
def test_the_body_is_taken_only_from_letters_with_a_known_meaning(rows, expected):
    assert packages(extracted("# SOP-8 package", grid(f"Symbol | Min (mm) | Max (mm)\n{rows}"))) == {"SOIC-8": expected}


def test_pinouts_give_bare_styles_their_pin_counts():
    rows = "\n".join(f"{number if number <= 4 else '-'} | {number} | P{number}X" for number in range(1, 7))
    sheet = extracted(grid(f"XQ4410 | XQ4411 | Pin name\nSOIC | SOIC | ^\n{rows}"), parts=("XQ4410", "XQ4411"))
    assert list(packages(sheet)) == ["SOIC-4", "SOIC-6"]


def test_a_parts_pinout_goes_to_the_package_of_its_size():
    rows = "\n".join(f"{number if number <= 5 else '-'} | {number} | P{number}X" for number in range(1, 9))
    table = grid(f"XQ4410 | XQ4411 | Pin name\n{rows}")
    sheet = extracted("Available in SOT-23-5 and MSOP-8.", table, parts=("XQ4410", "XQ4411"))
    assert {(pin.variants[0], pin.package) for pin in sheet.extraction.of(Pin)} == {
        ("XQ4410", "SOT-23-5"),
        ("XQ4411", "MSOP-8"),
    }


def test_other_components_packages_are_ignored():
    sheet = extracted(
        "# Features",
        "Pairs with a SOD-123 Schottky diode",
        "Half the size of an MSOP",
        grid("Part Number | Package\nXQ4410AR | SOT23-6"),
    )
    assert list(packages(sheet)) == ["SOT-23-6"]
