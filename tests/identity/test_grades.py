"""Graded parts and revision dates, on invented datasheets."""

import pytest

from chipsheet.extract.identity import extract_identity
from chipsheet.extract.sheet import Sheet
from chipsheet.read.document import Box, Document, Heading, Paragraph, Place
from grids import VOCABULARY, grid

COVER = Place(page=1)


def identified(title, *blocks):
    def block(text):
        return Heading(text[2:], COVER) if text.startswith("# ") else Paragraph(text, COVER)

    blocks = [block(each) if isinstance(each, str) else each for each in (f"# {title}", *blocks)]
    sheet = Sheet(Document("pdf", blocks), VOCABULARY)
    extract_identity(sheet)
    return sheet


@pytest.mark.parametrize(
    ("table", "added"),
    [
        ("Type number | Marking code\nQX846A | 1A\nQX846BW | 1B", "QX846A QX846BW"),
        ("Device | Marking code\nQX846-16 | 6E\nQX846-25 | 6F", "QX846-16 QX846-25"),
        ("Classification | R | Y\nhFE | 40 ~ 80 | 70 ~ 140", "QX846R QX846Y"),
        ("Rank | 16 | 25\nhFE | 100 ~ 250 | 160 ~ 400", "QX846-16 QX846-25"),
        ("Parameter | Symbol | Min\nGain¶Gain Group A¶B | hFE | 110¶200", "QX846A QX846B"),
        ("Order code | Package\nQX846-18-T | SOT23\nQX846-33-T | SOT23", "QX846-18 QX846-33"),
        ("Part Number | Packing\nQX846ELC-05B-T | Reel\nQX846ELC-20A-T | Reel", "QX846ELC-05B QX846ELC-20A"),
        ("Order code | Marking | Package\nQX846A-ZQT | QX846A | QFN\nQX846-ZLT | QX846 | LQFP", "QX846A"),
        ("Order code | Package\nQX846-7 | SOT23\nQX846-13 | SOT23", ""),
        ("Order code | Package\nQX846CD-1.8 | DPAK\nQX846CS-3.3 | SOIC", ""),
        ("Device | Marking | Package\nQX846D | 846 | SOIC\nQX846N | 846 | DIP", ""),
        ("Document | Release date\nQX846-02 | 2004\nQX846-03 | 2006", ""),
    ],
)
def test_grades_in_a_table(table, added):
    assert identified("QX846", grid(table)).part_numbers() == ["QX846", *added.split()]


def test_grades_in_the_captions_of_tables():
    pins = grid("Pin | Name\n1 | VSS", place=Place(page=3))
    captions = [Heading(text, Place(page=3)) for text in ("QX846Axx", "QX846Bxx/Dxx")]
    parts = identified("QX846", captions[0], pins, captions[1], pins).part_numbers()
    assert parts == ["QX846", "QX846A", "QX846B", "QX846D"]


def test_grades_in_a_list_of_top_marks():
    notes = "A small transistor.", "For general use.", "Marking details: QX846 6D QX846-16 6A QX846-25 6B"
    assert identified("QX846", *notes).part_numbers() == ["QX846", "QX846-16", "QX846-25"]


def test_a_range_of_graded_parts():
    assert identified("QX546A/B ~ QX548A/B").part_numbers() == [f"QX54{n}{grade}" for n in "678" for grade in "AB"]


def test_a_remark_on_the_family_adds_no_parts():
    text = "The QX3820 drives lamps.", "It dims them.", "1. The device family QX382x includes QX3820, QX3821, QX3822."
    sheet = identified("QX3820", *text)
    assert sheet.part_numbers() == ["QX3820"]


def test_the_year_of_a_copyright_is_no_revision_date():
    identity = identified("QX846", "Rev. 3", "Copyright © 2014 Quillon Inc.").extraction.identity
    assert (identity.revision, identity.revision_date) == ("3", None)


def test_a_date_level_with_the_revision():
    def at(text, left, top):
        return Paragraph(text, Place(page=9, box=Box(left, top, left + 50, top + 9)))

    history = at("Rev. 15", 100, 200), at("November 16, 2012", 200, 201), at("March 3, 2014", 200, 300)
    assert identified("QX846", *history).extraction.identity.revision_date == "2012-11-16"
