"""Which package a drawing shows, what size it gives the body, and which packages are not the chip's."""

from dataclasses import replace

import pytest

from chipsheet.extract.packages import find_package
from chipsheet.facts.package import Dimension, Package
from chipsheet.read.document import Box, Heading, Place
from grids import extracted, grid

OLD_LETTERS = "A 4.8 5.0, B 3.8 4.0, C 1.35 1.75, D 0.3 0.5, G 1.2 1.3, J 0.19 0.25, S 5.8 6.2"


def drawing(rows=OLD_LETTERS):
    return grid("Dim | Min (mm) | Max (mm)\n" + "\n".join(" | ".join(row.split()) for row in rows.split(", ")))


def bodies(sheet):
    return {row.package: (row.length_mm, row.width_mm, row.height_mm) for row in sheet.extraction.of(Package)}


def drawn(sheet, symbol="A"):
    return [(row.package, row.max_mm) for row in sheet.extraction.of(Dimension) if row.symbol == symbol]


@pytest.mark.parametrize(
    ("package", "rows", "body"),
    [
        ("SOIC-8", OLD_LETTERS, (4.9, 3.9, 1.75)),
        ("TO-92", OLD_LETTERS, (None, None, None)),
        ("SOT-23", "A 2.8 3.0, B 2.1 2.6, C 1.2 1.4, D 0.9 1.0, G 0.01 0.1, J 0.1 0.2", (None, None, None)),
        ("MSOP-8", "A 2.9 3.1, A1 0.2 0.3, A2 0.6 0.7, B 2.9 3.1, B1 4.7 5.1, C 0.8 0.9", (3.0, 3.0, None)),
        ("DIP-8", "A 4.0 4.2, A1 0.5 0.6, D 9.2 9.8, E 6.2 6.4, ME 7.8 8.2", (9.5, 6.3, 4.2)),
        ("SOT-23-5", "A 0.9 1.3, A1 0.0 0.1, B 1.4 1.8, b 0.3 0.5, C 2.6 3.0, D 2.7 3.1", (2.9, 1.6, 1.3)),
        ("QFN-20", "A 0.15 0.25, D 2.9 3.1, E 2.9 3.1, H 0.7 0.8, H2 0.00 0.05", (3.0, 3.0, 0.8)),
    ],
)
def test_the_body_by_other_letters(package, rows, body):
    assert bodies(extracted(f"# {package} package", drawing(rows))) == {package: body}


def test_a_greatest_height_in_the_title_of_a_drawing():
    sheet = extracted("It comes in a 24-pin WQFN (4 mm x 4 mm).", "# WQFN - 0.8 mm max height")
    assert bodies(sheet) == {"WQFN-24": (4.0, 4.0, 0.8)}


def test_later_drawings_of_one_package_have_names_of_their_own():
    sheet = extracted("It comes in a 3-lead TO-92.", drawing(), "TO-92 bent lead", drawing(), "# TO-92", drawing())
    assert [name for name, _ in drawn(sheet)] == ["TO-92-3", "TO-92-3 bent lead", "TO-92-3 drawing 3"]
    assert list(bodies(sheet)) == ["TO-92-3"]


def test_titles_below_their_tables():
    def at(top):
        return Place(page=2, box=Box(100, top, 300, top + 50))

    upper, lower = replace(drawing(), place=at(100)), replace(drawing(OLD_LETTERS.replace("5.0", "9.0")), place=at(400))
    sheet = extracted(upper, Heading("SO-8 package", at(300)), lower, Heading("SO-14 package", at(600)))
    assert drawn(sheet) == [("SOIC-8", 5.0), ("SOIC-14", 9.0)]


def test_variations_follow_the_name_of_their_drawing():
    lengths = grid("Dim | Min (mm) | Max (mm) | N\nD | 10.1 | 10.5 | 16\nD | 15.2 | 15.6 | 24")
    common = drawing("A 2.35 2.65, A1 0.1 0.3, E 7.4 7.6, H 10.0 10.6")
    sheet = extracted("It comes in a 24-pin wide SO.", "# SOIC package outline", common, lengths)
    assert sorted(drawn(sheet, "D")) == [("SOIC-W-16", 10.5), ("SOIC-W-24", 15.6)]
    assert bodies(sheet) == {"SOIC-W-24": (15.4, 7.5, 2.65)}


def test_the_appendix_of_a_data_book_is_left_out():
    names = ("TO-92", "SOT-23", "SOT-223", "SC-59", "DIP-14", "SOD-123")
    appendix = [block for name in names for block in (f"# {name} outline", drawing())]
    sheet = extracted(Heading("TO-92", Place(page=1)), *appendix)
    assert list(bodies(sheet)) == ["TO-92"]
    assert drawn(sheet) == [("TO-92", 5.0)]


@pytest.mark.parametrize("text", ["It comes in a 5-pin, thin SOT package.", "SOT23-5 SOT23-6 (ZY3540)"])
def test_words_that_offer_no_second_package(text):
    assert list(bodies(extracted("# SOT23-5 package", text))) == ["SOT-23-5"]


def test_the_package_on_the_cover_takes_the_count_of_the_pinout():
    pins = grid("Pin | Name\n1 | SDA\n2 | VSS\n3 | VDD\n4 | SCL")
    assert "DFN-4" in bodies(extracted(Heading("DFN package", Place(page=1)), pins, "# Soldering as for a QFN"))


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("DBV (SOT) 6 PINS", "SOT-23-6"),
        ("xq2407x RHL 20 PINS", "VQFN-20"),
        ("DP-14", "DIP-14"),
        ("FP-14DA", "SOIC-14"),
        ("TO-92L", "TO-92L"),
        ("TO-202 CASE", "TO-202"),
        ("SOT-93 PACKAGE", "SOT-93"),
        ("FP-64A", None),
        ("ALL 8 PINS", None),
    ],
)
def test_makers_codes_and_rarer_styles(text, name, vocabulary):
    assert find_package(text, vocabulary) == name
