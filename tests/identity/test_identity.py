import csv
from itertools import pairwise

import pytest

from chipsheet.extract.identity import extract_identity, require_datasheet
from chipsheet.extract.sheet import Sheet
from chipsheet.facts.findings import Finding
from chipsheet.facts.identity import Identity, revision_label_order
from chipsheet.read import read_document
from chipsheet.read.document import UnreadableError
from chipsheet.vocabulary import Vocabulary
from pdf_pages import Pages

VOCABULARY = Vocabulary()


def identify(source, vocabulary=VOCABULARY):
    sheet = Sheet(read_document(source.encode(), "ZZ9999.md", vocabulary), vocabulary)
    extract_identity(sheet)
    return sheet


def identity_of(source):
    return identify(source).extraction.identity


def test_a_whole_identity():
    source = """\
# QX4410 Four-Channel White LED Driver

The QX4410 is a charge pump in a QFN16 that meets JESD22.

© 2021 Quillon Microsystems, Inc.

Rev. C, 9 March 2021
"""
    assert identity_of(source) == Identity(
        part="QX4410",
        vendor="Quillon Microsystems",
        title="Four-Channel White LED Driver",
        revision="C",
        revision_date="2021-03-09",
        family="led_driver",
    )


@pytest.mark.parametrize(
    ("title", "parts"),
    [
        ("QX6001/1R/1U/2/4", "QX6001 QX6001R QX6001U QX6002 QX6004"),
        ("QX3407/A", "QX3407 QX3407A"),
        ("QX546A/B/C", "QX546A QX546B QX546C"),
        ("QX546B, QX547A, B", "QX546B QX547A QX547B"),
        ("QX237/238/239", "QX237 QX238 QX239"),
        ("QX817-16/25", "QX817-16 QX817-25"),
        ("QX546 thru QX549", "QX546 QX547 QX548 QX549"),
        ("QX546-QX549", "QX546 QX549"),
        ("9N3906 / QQBT3906", "9N3906 QQBT3906"),
        ("QX31FL3731/32", "QX31FL3731 QX31FL3732"),
        ("QX2108 Series", "QX2108"),
        ("QX78xx", "QX78"),
        ("Q-5636 1.5A 3V3 SOT23-5 I2C", "Q-5636"),
        ("9205A Dual Switch", "9205A"),
    ],
)
def test_ways_of_listing_parts(title, parts):
    assert identify(f"# {title}\n").part_numbers() == parts.split()


def test_a_rating_that_opens_the_title_is_no_part():
    assert identify("# 120mA, 1x/1.5x LED Pump\n\nThe QX3574 charge pump drives four LEDs.").part_numbers() == [
        "QX3574"
    ]


def test_a_wildcard_stands_for_the_members_that_are_printed():
    sheet = identify("# QX6104x Boost Converter\n\nCurrent is limited to 1 A in the QX61040 and 2 A in the QX61042.")
    assert sheet.part_numbers() == ["QX61040", "QX61042"]


def test_parts_in_tables_of_values_count_and_other_codes_do_not():
    source = """\
# QX546 NPN Transistor

The QX546 is a small transistor. Its complement is the QX556. It replaces the QX446.

Rating\tQX546\tQX547\tUnit
Voltage\t65\t45\tV
Gain, QX546B\t200\t\t
Complementary type\tQX556\t\t

Order code\tPackage\tUnits a reel
QX546BTA\tSOT23\t3000
"""
    assert identify(source).part_numbers() == ["QX546", "QX547", "QX546B"]


def test_the_subject_wins_over_a_part_that_is_mentioned_first():
    source = "- Pin compatible with ZY232A\n\nThe QX232 is a line driver. Use it with the QX233."
    assert identify(source).part_numbers() == ["QX232"]


def test_order_codes_and_stray_names_do_not_join_a_list_in_the_title():
    source = "# QX246, QX246A\n\n# QX245 Series\n\nSymbol\tMin\tMax\nQX246T-I/OT\t1\t2\nQX246SN\t1\t2\n"
    assert identify(source).part_numbers() == ["QX246", "QX246A"]


def test_a_chinese_datasheet():
    identity = identity_of(
        "# 恒流LED驱动芯片\n\nQX1637是一种驱动电路。\n\n深圳市青澜微电子有限公司\n\n版本: 1.2 2020年6月"
    )
    assert (identity.part, identity.vendor, identity.family) == ("QX1637", "深圳市青澜微电子有限公司", "led_driver")
    assert (identity.revision, identity.revision_date) == ("1.2", "2020-06")


def test_a_missing_part_number_is_reported_and_never_taken_from_the_file_name():
    sheet = identify("# Features\n\n- Runs from 5 V")
    assert sheet.extraction.identity.part is None
    assert [finding.rule for finding in sheet.extraction.of(Finding)] == ["part_not_found"]


@pytest.mark.parametrize(
    ("small_print", "vendor"),
    [
        ("www.onsemi.com", "onsemi"),
        ("Copyright 2019 QUILLON SEMICONDUCTOR", "Quillon Semiconductor"),
        ("Quillon Technology Co., Ltd. All rights reserved", "Quillon Technology"),
        ("www.quillon-ic.com", "quillon-ic.com"),
        ("www.alldatasheet.com", None),
        ("QSPI is a trademark of Motorola, Inc.", None),
    ],
)
def test_vendors(small_print, vendor):
    assert identity_of(f"# QX4410\n\n{small_print}").vendor == vendor


def test_a_user_can_add_a_vendor_and_a_family():
    vocabulary = Vocabulary([{"vendors": {"makers": {"Quillon": ["qln.com"]}}, "families": {"relay": ["relay*"]}}])
    identity = identify("# QX4410 Signal Relay\n\nwww.qln.com", vocabulary).extraction.identity
    assert (identity.vendor, identity.family) == ("Quillon", "relay")


@pytest.mark.parametrize(
    ("title", "family"),
    [
        ("Step-Up Converter for Six White LEDs", "led_driver"),
        ("300mA Low-Dropout Regulator", "regulator"),
        ("Synchronous Step-Down Regulator", "converter"),
        ("Buck Battery Charger", "charger"),
        ("Dual Operational Amplifier", "op_amp"),
        ("PNP General-Purpose Amplifier", "transistor"),
        ("N-Channel Enhancement MOSFET Array", "transistor"),
        ("Schottky Barrier Rectifier", "diode"),
        ("Remote-Diode Temperature Sensor", "sensor"),
        ("Curious Widget", None),
    ],
)
def test_families(title, family):
    assert identity_of(f"# QX4410\n\n# {title}").family == family


@pytest.mark.parametrize(
    ("line", "revision", "date"),
    [
        ("Rev. 11 - 26 October 2015", "11", "2015-10-26"),
        ("QQVS761B - JANUARY 2000 - REVISED MARCH 2013", "B", "2013-03"),
        ("19-0001; Rev 4; 7/03", "4", "2003-07"),
        ("[v2-07] 2016-Jan-21", "v2-07", "2016-01-21"),
        ("Ver 1.7 Dec. 2006", "1.7", "2006-12"),
        ("Rev.D, 04/22/2013", "D", "2013-04-22"),
        ("Rev. 1.31 7/9/2012", "1.31", "2012"),
        ("Date\tRev.\tChange\n08/29/06\tA\tFirst\n01/07/08\tB\tSecond", "B", "2008-01-07"),
        ("Reverse voltage 5 V", None, None),
    ],
)
def test_revisions_and_dates(line, revision, date):
    identity = identity_of(f"# QX4410\n\n{line}")
    assert (identity.revision, identity.revision_date) == (revision, date)


def test_revision_labels_sort_oldest_first():
    labels = ("", "PrA", "0", "1.0", "1.31", "V2.1", "10", "A", "B", "AA")
    assert all(revision_label_order(older) < revision_label_order(newer) for older, newer in pairwise(labels))


@pytest.mark.parametrize(
    ("source", "reason"),
    [
        ("# QX4410 Evaluation Kit\n\nConnect 5 V.", "an evaluation-kit manual"),
        ("# Description\n\nThe QX4410EVKIT is a tested board that runs from 5 V.", "an evaluation-kit manual"),
        ("# Demo Kit\n\nThe QX44DK is an evaluation board for it.\n\n# Maximum Ratings", "an evaluation-kit manual"),
        ("# Application Note 12\n\nThe QX4410 can drive 20 mA.", "an application note"),
        ("# Minutes\n\nWe met at ten and agreed on the budget.", "no part number, ratings"),
    ],
)
def test_other_documents_are_refused_with_a_reason(source, reason):
    with pytest.raises(UnreadableError, match=reason):
        require_datasheet(identify(source))


@pytest.mark.parametrize(
    "source",
    [
        "QX4410\n\nSupply: 5 V",
        "Evaluation Kit Available\n\n# QX4410\n\nIt runs from 5 V.",
        "# Application Note: QX4410\n\n# Absolute Maximum Ratings",
    ],
)
def test_short_and_oddly_titled_datasheets_pass(source):
    sheet = identify(source)
    require_datasheet(sheet)
    assert sheet.part_numbers() == ["QX4410"]


def test_the_labelled_text_datasheets(shared):
    for labels, folder in (("home", "home"), ("open", "markdown")):
        with (shared / "labels" / labels / "documents.tsv").open(encoding="utf-8") as file:
            rows = [row for row in csv.DictReader(file, delimiter="\t") if not row["file"].endswith(".pdf")]
        texts = [(shared / "datasheets" / folder / row["file"]).read_text(encoding="utf-8") for row in rows]
        assert [identity_of(text).part for text in texts] == [row["part"] for row in rows]


def test_a_title_s_short_last_line_over_the_second_column_belongs_to_it():
    pages = Pages()
    pages.text(560, 80, "High-Efficiency Four-Channel White LED Driver", size=18, bold=True, align="right")
    pages.text(560, 100, "with Fading", size=18, bold=True, align="right")
    for x, heading in ((50, "Description"), (330, "Features")):
        pages.y = 120
        pages.heading(heading, x).lines(*["The QX4100 drives a string of lamps from one cell, and"] * 12, x=x)
    sheet = Sheet(pages.document(), VOCABULARY)
    sheet.document.blocks.pop(0)  # the title that every drawn page has
    extract_identity(sheet)
    assert sheet.extraction.identity.title == "High-Efficiency Four-Channel White LED Driver with Fading"


@pytest.mark.parametrize(
    "table",
    [
        "## Ratings\n\n| Item | Symbol | QX4410/P/FP | Unit |\n|--|--|--|--|\n| Supply | VCC | 32 | V |",
        "## Ordering information\n\n| Type number | Package |\n|--|--|\n| QX4410P | DIP8 |\n| QX4410T | SO8 |",
    ],
)
def test_package_suffixes_are_not_parts(table):
    assert identify(f"# QX4410 Quad Amplifier\n\n{table}").part_numbers() == ["QX4410"]
