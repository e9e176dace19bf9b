import pytest
from hypothesis import given
from hypothesis import strategies as st

from chipsheet.extract.pins.numbers import parse_names, parse_numbers
from chipsheet.facts.findings import Finding
from chipsheet.facts.package import Pin
from chipsheet.read.document import Place
from chipsheet.vocabulary import Vocabulary
from grids import extracted, grid, warnings

PARTS = ("XQ4410", "XQ4411")


def pinout(sheet, **wanted):
    pins = [pin for pin in sheet.extraction.of(Pin) if all(getattr(pin, key) == value for key, value in wanted.items())]
    return " ".join(f"{pin.number}:{pin.name}" for pin in pins)


def one_row(numbers, name, description="Does a thing", layout="ruled"):
    return extracted(
        grid(f"Pin | Name | Function\n30 | VIN | Supply\n31 | GND | Ground\n{numbers} | {name} | {description}", layout)
    )


@pytest.mark.parametrize(
    ("numbers", "name", "expected"),
    [
        ("7, 8", "CA-, CA+", "7:CA- 8:CA+"),
        ("4 to 6", "SINK 3 to 1", "4:SINK3 5:SINK2 6:SINK1"),
        ("9,8,7", "OUT1-3", "9:OUT1 8:OUT2 7:OUT3"),
        ("5,¶1~2", "ROW0 ~ ROW2", "5:ROW0 1:ROW1 2:ROW2"),
        ("3/4", "NC", "3:NC 4:NC"),
        ("1 and 2", "IS+", "1:IS+ 2:IS+"),
        ("1-3", "Q[2:0]", "1:Q2 2:Q1 3:Q0"),
        ("1-3", "SEG A-SEG B, DOT", "1:SEGA 2:SEGB 3:DOT"),
        ("1-3", "P2.7-P2.5", "1:P2.7 2:P2.6 3:P2.5"),
        ("1, 2", "IN1/IN2", "1:IN1 2:IN2"),
        ("1, 2", "EN/DIM", "1:EN/DIM 2:EN/DIM"),
        ("1, 2, 3", "CH1, 2, 3", "1:CH1 2:CH2 3:CH3"),
        ("A1-A3, B1", "PGND", "A1:PGND A2:PGND A3:PGND B1:PGND"),
        ("G2-J2", "SW", "G2:SW H2:SW J2:SW"),
        ("5^{(1)}", "V CC", "5:VCC"),
        ("9 (Exposed Pad)", "GND", "9:GND"),
        ("Exposed Pad (9)", "GND", "9:GND"),
        ("4, Thermal Pad", "GND", "4:GND EP:GND"),
        ("4", "GND, Exposed Pad", "4:GND"),
        ("—", "EP", "EP:EP"),
        ("TAB", "", "EP:EP"),
    ],
)
def test_a_row_gives_one_fact_for_each_pin(numbers, name, expected):
    assert pinout(one_row(numbers, name)) == f"30:VIN 31:GND {expected}"


@pytest.mark.parametrize(
    ("numbers", "name"), [("1, 2, 3", "INA, INB"), ("1-4", "LED1-3"), ("6", ""), ("6", "V\ufffdC")]
)
def test_numbers_and_names_that_do_not_pair_are_reported(numbers, name):
    sheet = one_row(numbers, name)
    assert pinout(sheet) == "30:VIN 31:GND"
    assert warnings(sheet) == ["pin_not_understood"]


def test_rows_that_a_converter_joined_are_parted_or_refused():
    assert pinout(one_row("4 5", "BOOT COMP", layout="delimited")).endswith("4:BOOT 5:COMP")
    assert warnings(one_row("4, 6 5", "BOOT COMP", layout="delimited")) == ["pin_not_understood"]


@pytest.mark.parametrize(
    ("name", "description", "expected"),
    [
        ("~{RST}", "Reset", ("RST", True)),
        ("RST", "Reset input (active LOW).", ("RST", True)),
        ("nFLT", "Fault", ("nFLT", True)),
        ("CS#", "Select", ("CS#", True)),
        ("EN", "Enable, active high.", ("EN", False)),
        ("POL", "Makes the flag active low or active high.", ("POL", False)),
        ("EN", "使能,低电平有效", ("EN", True)),
    ],
)
def test_active_low(name, description, expected):
    *_, pin = one_row("1", name, description).extraction.of(Pin)
    assert (pin.name, pin.active_low) == expected


@pytest.mark.parametrize(
    "table",
    [
        "PIN | Pin | DESCRIPTION\nD1 | 1 | Sink\nGND | 2 | Ground",
        "Name | Pin No. | Description\n1 | D1 | Sink\n2 | GND | Ground",
        "No. | Pin | Description\n1 | D1 | Sink\n2 | GND | Ground",
        "PIN | < | I/O | DESCRIPTION\nNAME | NO. | ^ | ^\nD1 | 1 | O | Sink\nGND | 2 | — | Ground",
        "Pin Name | Description | Pin No.\nD1 | Sink | 1\nGND | Ground | 2",
        "引脚号 | 符号 | 功能描述\n1 | D1 | Sink\n2 | GND | 地",
        "Pin Number | Function | Description\n1 | D1 | Sink\n2 | GND | Ground",
        "Pin | Name | Function\nOUTPUTS | < | <\n1 | D1 | Sink\nPin | Name | Function\n2 | GND | Ground",
        "Pin | Name | Description | Pin | Name | Description\n1 | D1 | Sink | 2 | GND | Ground",
        "Pin | Name | Function\n1¶2 | D1¶GND | Sink¶Ground",
    ],
)
def test_columns_are_known_by_header_and_content(table):
    sheet = extracted(grid(table))
    assert pinout(sheet) == "1:D1 2:GND"
    assert next(sheet.extraction.of(Pin)).description == "Sink"
    assert sheet.tables[0].kind == "pins"


def test_type_column():
    sheet = extracted(grid("Pin | Name | I/O | Function\n1 | SDA | I/O | Data\n2 | GND | - | Ground"))
    assert [pin.type for pin in sheet.extraction.of(Pin)] == ["I/O", None]


def test_stacked_pins_keep_their_own_wrapped_descriptions():
    sheet = extracted(grid("Pin | Name | Function\n1¶¶2, 3 | SW¶¶GND¶EPAD | Switch¶node¶Ground¶Solder it"))
    assert [(pin.number, pin.description) for pin in sheet.extraction.of(Pin)] == [
        ("1", "Switch node"),
        ("2", "Ground"),
        ("3", "Ground"),
        ("EP", "Solder it"),
    ]


def test_wrapped_lines_of_an_unruled_table():
    sheet = extracted(
        grid("Pin | Name | Function\n1, 2, | GND | Ground of\n5 | | the pump\n3 | EN | Enable", "aligned")
    )
    assert pinout(sheet, description="Ground of the pump") == "1:GND 2:GND 5:GND"


def test_packages_as_columns():
    table = """
        PIN | < | NAME | FUNCTION
        SO8, MSOP8 | TDFN-6 | ^ | ^
        1 | 6 | OUT | Output
        8 | - | NC | Open
        - | - | EP | Exposed pad
    """
    sheet = extracted(grid(table))
    assert pinout(sheet, package="SOIC-8") == pinout(sheet, package="MSOP-8") == "1:OUT 8:NC"
    assert pinout(sheet, package="TDFN-6") == "6:OUT EP:EP"


def test_package_codes_are_named_by_the_drawings_above():
    table = grid("PIN | < | < | DESCRIPTION\nNAME | ABC NO. | XYZ NO. | ^\nFB | 1 | 3 | Feedback\nSW | 2 | 4 | Switch")
    sheet = extracted("ABC Package", "5-Pin SOT-23", "XYZ Package 6-Pin WSON", table)
    assert pinout(sheet, package="SOT-23-5") == "1:FB 2:SW"
    assert pinout(sheet, package="WSON-6") == "3:FB 4:SW"
    ordering = grid("Device | Package Type | Package Drawing | Pins\nXQ4410ABCR | SOT-23 | ABC | 5")
    assert pinout(extracted(table, ordering), package="SOT-23-5") == "1:FB 2:SW"
    assert pinout(extracted(table, ordering), package="XYZ") == "3:FB 4:SW"


@pytest.mark.parametrize(
    "table",
    [
        "PIN | < | NAME | FUNCTION\nXQ4410 | XQ4411 | ^ | ^\n3 | - | OK | Good\n- | 3 | CHG | Busy",
        "PIN | NAME | < | FUNCTION\n^ | XQ4410 | XQ4411 | ^\n3 | OK | CHG | Flag",
        "PIN | NAME | FUNCTION\n3 | OK (XQ4410) | Good\n^ | CHG (XQ4411) | Busy",
        "PIN | NAME | FUNCTION\n3 | OK | Good (XQ4410 only).\n^ | CHG | Busy (XQ4411 only).",
    ],
)
def test_each_part_gets_its_own_pins(table):
    sheet = extracted(grid(table), parts=PARTS)
    assert pinout(sheet, variants=("XQ4410",)) == "3:OK"
    assert pinout(sheet, variants=("XQ4411",)) == "3:CHG"


def test_captions_tell_rival_pinouts_apart():
    first, second = (grid(f"Pin | Name | Function\n1 | {name} | Text") for name in ("FB", "SW"))
    sheet = extracted("SOT-23-5", first, "SOP-8", second)
    assert (pinout(sheet, package="SOT-23-5"), pinout(sheet, package="SOIC-8")) == ("1:FB", "1:SW")


def test_a_drawing_label_does_not_limit_the_only_pinout():
    sheet = extracted("# Pinout", "SOP-8", "DFN-8", grid("Pin | Name | Function\n1 | FB | Text"))
    assert pinout(sheet, package=None) == "1:FB"


@pytest.mark.parametrize("header", ["", "Pin | Name | Function\n"])
def test_a_table_continues_overleaf(header):
    rest = grid(f"{header}3 | FB | Feedback\n4 | EN | Enable", place=Place(page=3))
    sheet = extracted(grid("Pin | Name | Function\n1 | SW | Switch\n2 | GND | Ground"), rest)
    assert pinout(sheet) == "1:SW 2:GND 3:FB 4:EN"


@pytest.mark.parametrize(
    "table",
    [
        "Bit | Name | Description\n1 | EN | Pin enable\n0 | POL | Pin polarity",
        "No. | Name | Description\n1 | C1 | Capacitor\n2 | L1 | Inductor",
        "PIN | < | ADDRESS | <\nAD1 | AD0 | A1 | A0\nGND | GND | 0 | 0\nGND | VDD | 0 | 1",
    ],
)
def test_other_tables_give_no_pins(table):
    sheet = extracted(grid(table))
    assert pinout(sheet) == ""
    assert "pins_missing" in [finding.rule for finding in sheet.extraction.of(Finding)]


def test_a_shortened_header_overleaf_keeps_its_parts():
    first = grid("Pin | < | Name\nXQ4410 | XQ4411 | ^\nSO-8 | DFN-6 | ^\n1 | 2 | SW")
    rest = grid("Pin | < | Name\nSO-8 | DFN-6 | ^\n3 | 4 | FB", place=Place(page=3))
    assert pinout(extracted(first, "# A running head", rest, parts=PARTS), variants=("XQ4411",)) == "2:SW 4:FB"


def test_untitled_pinouts_side_by_side_stay_apart():
    sheet = extracted(grid("Pin | Ball | Name\n1 | B2 | SDA\n2 | A2 | SCL"))
    assert (pinout(sheet, package="Pin"), pinout(sheet, package="Ball")) == ("1:SDA 2:SCL", "B2:SDA A2:SCL")


def test_a_caption_with_another_package_starts_another_pinout():
    balls, pins = grid("Pin | Name\nA1 | VIN"), grid("Pin | Name\n1 | VIN")
    sheet = extracted("Table 1. WLCSP pin functions", balls, "Table 2. DFN pin functions", pins)
    assert (pinout(sheet, package="WLCSP"), pinout(sheet, package="DFN")) == ("A1:VIN", "1:VIN")


def test_specs_under_a_pin_heading_give_no_pins():
    table = grid(
        "Characteristic | Symbol | Conditions | Min | Typ | Max | Units\nSupply current | ICC | Idle | - | 10 | 13 | mA"
    )
    assert pinout(extracted("# Pinout", table)) == ""


def test_pins_described_in_paragraphs():
    sheet = extracted(
        "# PIN FUNCTIONS (DFN/MSOP)",
        "FB (Pin 1/Pin 3): Senses the output. SW (Pins 2, 3/Pin 1): Goes to the coil.",
        "~{OFF} (Pin 4/Pin 2): Stops the chip.",
    )
    assert pinout(sheet, package="DFN-4") == "1:FB 2:SW 3:SW 4:OFF"
    assert pinout(sheet, package="MSOP") == "3:FB 1:SW 2:OFF"
    assert pinout(sheet, active_low=True, description="Stops the chip.") == "4:OFF 2:OFF"


@pytest.mark.parametrize(
    "blocks",
    [
        ["1. Base 2. Emitter 3. Collector"],
        ["Collector 3", "1 Base", "2 Emitter"],
        ["1 = B 2 = E 3 = C"],
        [grid("Package | Pin Assignment | < | <\n^ | 1 | 2 | 3\nSOT-23 | B | E | C")],
    ],
)
def test_transistor_pinouts(blocks):
    assert pinout(extracted(*blocks)) == "1:Base 2:Emitter 3:Collector"


@pytest.mark.parametrize(
    "blocks",
    [
        ["1. Base 2. Emitter"],
        ["1. Base 2. Emitter 3. Collector", "1. Emitter 2. Base 3. Collector"],
        ["1. Base current is pulsed. 2. Emitter open. 3. Collector open."],
        [grid("Pin | 1 | 2 | 3\nSOT-89 | GND | IN | OUT\n^ | OUT | GND | IN")],
    ],
)
def test_doubtful_lead_lists_give_no_pins(blocks):
    assert pinout(extracted(*blocks)) == ""


def test_a_workspace_can_add_header_words():
    vocabulary = Vocabulary([{"pins": {"columns": {"pin_number": ["Broche"], "name": ["Nom"]}}}])
    assert pinout(extracted(grid("Broche | Nom\n1 | VIN"), vocabulary=vocabulary)) == "1:VIN"


@given(
    st.lists(st.tuples(st.integers(1, 200), st.integers(0, 6)), min_size=1, max_size=5),
    st.sampled_from(["-", " to ", "~"]),
)
def test_any_list_of_runs_is_read_in_order(runs, through):
    text = ", ".join(f"{first}{through}{first + more}" if more else str(first) for first, more in runs)
    expected = [str(number) for first, more in runs for number in range(first, first + more + 1)]
    assert parse_numbers(text, frozenset()).numbers == expected


@given(st.text("AD019-~,/[]: to", max_size=20), st.integers(1, 5))
def test_names_are_as_many_as_the_pins_or_refused(text, count):
    names = parse_names([text], count)
    assert names is None or len(names) == count


SORTED_ROW = "Pin | Name | Function\n1 | VIN | Supply\n2, 4-5 | ROW 0-ROW 2 | Row drives\n3 | GND | Ground"


def test_sorted_numbers_with_gaps_keep_their_order_with_a_warning():
    sheet = extracted(grid(SORTED_ROW))
    assert pinout(sheet) == "1:VIN 2:ROW0 4:ROW1 5:ROW2 3:GND"
    assert warnings(sheet) == ["pin_order_unknown"]


def test_the_drawing_orders_a_range_of_names():
    sheet = extracted("ROW 2 2 XQ4410", "4 ROW 0", "5 ROW 1", grid(SORTED_ROW))
    assert pinout(sheet) == "1:VIN 2:ROW2 4:ROW0 5:ROW1 3:GND"
    assert warnings(sheet) == []


def test_drawings_that_disagree_give_no_order():
    sheet = extracted("ROW 2 2", "4 ROW 0", "5 ROW 1", "ROW 0 2", grid(SORTED_ROW))
    assert [pin.number for pin in sheet.extraction.of(Pin) if pin.name == "ROW 0-ROW 2"] == ["2", "4", "5"]
    assert warnings(sheet) == ["pin_order_unknown"]


@pytest.mark.parametrize(
    ("name", "description", "is_low"),
    [
        ("xCS", "Selects the chip", True),
        ("SDB", "Stops the chip when pulled low", True),
        ("CSB", "Low-side sense input of channel B", False),
        ("EN", "Stops the chip when pulled low", False),
    ],
)
def test_names_that_mark_a_pin_active_low(name, description, is_low):
    assert [pin.active_low for pin in one_row("1", name, description).extraction.of(Pin)][-1] is is_low


def test_a_list_beside_the_drawing_of_a_larger_package():
    sheet = extracted("Available in SOT-223 and SOIC-8.", "7 VOUT", "1- Ground/Adjust", "2- VOUT 3- VIN")
    assert pinout(sheet, package="SOT-223") == pinout(sheet) == "1:Ground/Adjust 2:VOUT 3:VIN"


def test_names_given_respectively_keep_their_order():
    sheet = one_row("2, 5, 9", "TAP1 to TAP3, respectively")
    assert pinout(sheet).endswith("2:TAP1 5:TAP2 9:TAP3")
    assert not warnings(sheet)


def test_an_overline_typed_as_dashes():
    pin = list(one_row("4", "W - A - K - E -").extraction.of(Pin))[-1]
    assert (pin.name, pin.active_low) == ("WAKE", True)


def test_a_list_of_numbers_that_wraps_before_its_names():
    table = "Pin | Name | Function\n1 | VIN | Supply\n2 | GND | Ground\n3, | | Outputs\n4 | QN, QP |"
    assert pinout(extracted(grid(table, "delimited"))) == "1:VIN 2:GND 3:QN 4:QP"
