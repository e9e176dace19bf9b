import pytest
from hypothesis import given
from hypothesis import strategies as st

from chipsheet.extract.registers.notation import Bits, parse_bits, parse_reset, value_of
from chipsheet.facts.registers import Register, RegisterField
from grids import extracted, grid, warnings

BYTE = "7 | 6 | 5 | 4 | 3 | 2 | 1 | 0"
FIELDS = """
    Bit | Field | Type | Reset | Description
    7 | RUN | R/W | 1h | Starts the pump
    6-3 | Reserved | R | 0h | Keep at zero
    2:0 | GAIN[2:0] | R/W | 101 | Sets the gain
"""


def registers(sheet):
    return [(row.address, row.name, row.bits, row.access, row.reset) for row in sheet.extraction.of(Register)]


def fields(sheet):
    return [(row.address, row.name, row.high_bit, row.low_bit, row.reset) for row in sheet.extraction.of(RegisterField)]


def test_a_pulse_addressed_table():
    table = """
        Register | Address Pulses | Description | Bits | Data Pattern | | |
         | | | | Bit 3 | Bit 2 | Bit 1 | Bit 0
        RA | 1 | Banks | 4 | LOW | ONA | ONB | ONC
        RB | 2 | Current | 4 | See Table 9 | | |
        RC | 3 | Lock | 1 | | | | LOCK
    """
    sheet = extracted(grid(table, "delimited"))
    assert registers(sheet) == [(1, "RA", 4, None, None), (2, "RB", 4, None, None), (3, "RC", 1, None, None)]
    assert {row.addressing for row in sheet.extraction.of(Register)} == {"pulses"}
    assert [row.description for row in sheet.extraction.of(Register)] == ["Banks", "Current", "Lock"]
    assert [row[:3] for row in fields(sheet)] == [
        (1, "LOW", 3),
        (1, "ONA", 2),
        (1, "ONB", 1),
        (1, "ONC", 0),
        (3, "LOCK", 0),
    ]


@pytest.mark.parametrize(
    "table",
    [
        "Address | Register | R/W | Default\n0x09 | MODE | R/W | 0x85\n0x10 | ID | R | 0x11",
        "Reg | Name | Access | Reset\n09h | MODE | RW | 1000 0101\n10h | ID | RO | 0001 0001",
        "Name | Address (hex) | Type | POR state (hex)\nMODE | 9 | Read/Write | 85\nID | 10 | Read only | 11",
        "Address | Register | Type | Reset | <\n^ | ^ | ^ | Binary | Hex\n01001 | MODE | R/W | 10000101 | 85\n"
        "10000 | ID | R | 00010001 | 11",
        "地址 | 寄存器名称 | 读写 | 默认值\n0x09 | MODE | 读写 | 85H\n0x10 | ID | 只读 | 11H",
        "A4 | A3 | A2 | A1 | A0 | Register | Reset\n0 | 1 | 0 | 0 | 1 | MODE (R/W) | 0x85\n"
        "1 | 0 | 0 | 0 | 0 | ID (Read only) | 0x11",
    ],
)
def test_register_maps(table):
    assert registers(extracted(grid(table))) == [(9, "MODE", 8, "rw", 0x85), (16, "ID", 8, "r", 0x11)]


def test_an_address_or_reset_in_an_unknown_base_is_not_guessed():
    sheet = extracted(grid("Address | Register | Default\n01 | MODE | 20\n12 | ID | 00"))
    assert registers(sheet) == [(1, "MODE", None, None, None)]
    assert warnings(sheet) == ["register_not_understood"]


def test_a_paged_map_with_runs_of_addresses():
    table = """
        Address | Name | Default
        Page 0: frame | < | <
        00h ~ 8Fh | Duty Register | xxxx xxxx
        Page 1: control | < | <
        00h | Setup Register | 0000 0001
        01h | Reserved | -
    """
    layout = grid("Bit | D7:D1 | D0\nName | - | WAKE\nDefault | 0000000 | 1")
    sheet = extracted(grid(table), "Table 4 00h Setup Register", layout)
    assert [(row.bank, row.address, row.last_address, row.reset) for row in sheet.extraction.of(Register)] == [
        ("Page 0: frame", 0, 0x8F, None),
        ("Page 1: control", 0, None, 1),
    ]
    assert [(row.bank, row.name) for row in sheet.extraction.of(RegisterField)] == [("Page 1: control", "WAKE")]


def test_a_register_that_only_a_caption_names():
    codes = grid("Data | Function\n0000 0000 | First page")
    sheet = extracted(
        "Table 2 FDh Page Select Register (Write Only)", codes, "# Map", grid("Address | Register\n00h | MODE")
    )
    assert registers(sheet) == [(0, "MODE", None, None, None), (0xFD, "Page Select Register", None, "w", None)]


def test_a_map_with_bit_columns_and_a_table_of_reset_levels():
    header = f"Address | Register name | Bit | < | < | < | < | < | < | <\n^ | ^ | {BYTE}"
    names = grid(f"{header}\n02h | Tick | OK | x | COUNT (0 to 59) | < | < | < | < | <")
    levels = grid(f"{header}\n02h | Tick | 1 | x | x | x | x | x | x | x")
    sheet = extracted(names, "Table 8. Register reset values", levels)
    assert registers(sheet) == [(2, "Tick", 8, None, None)]
    assert fields(sheet) == [(2, "OK", 7, 7, 1), (2, "COUNT", 5, 0, None)]


def test_blank_bit_cells_of_a_conversion_are_not_trusted():
    sheet = extracted(grid(f"Address | Register | {BYTE}\n02h | Tick | OK | | | COUNT | | | | ", "delimited"))
    assert (fields(sheet), warnings(sheet)) == ([], ["register_not_understood"])


def test_a_wide_register_shown_byte_by_byte():
    table = """
        ADDRESS | NAME | MSB | | | | | | | LSB
        0x04 | TRIM[15:8] | ON | - | - | - | - | - | HI[1:0] | HI[1:0]
        0x04 | TRIM[7:0] | - | - | - | - | - | - | - | GO
    """
    sheet = extracted(grid(table, "delimited"))
    assert registers(sheet) == [(4, "TRIM", 16, None, None)]
    assert [row[1:4] for row in fields(sheet)] == [("ON", 15, 15), ("HI", 9, 8), ("GO", 0, 0)]


def test_a_map_with_a_row_for_each_field():
    table = """
        Hex address | Register name | Bit(s) | Read/write | Default value | Bit mnemonic and description
        1A | DRIVE | [7:6] | R/W | 10xxxxxx | SLEW¶Edge speed
        ^ | ^ | [5:0] | R/W | xx000011 | LEVEL¶Strength
    """
    sheet = extracted(grid(table))
    assert registers(sheet) == [(0x1A, "DRIVE", 8, "rw", 0x83)]
    assert fields(sheet) == [(0x1A, "SLEW", 7, 6, 2), (0x1A, "LEVEL", 5, 0, 3)]


@pytest.mark.parametrize(
    "above",
    [
        ["Table 3. PUMP (Address 0x1C)"],
        [
            "# 7.2.1 PUMP (address = 1Ch) [reset = 85h]",
            "Writing here restarts the pump at 20h.",
            "Table 7-2. PUMP Field Descriptions",
        ],
        ["# REG0x1C: PUMP [Reset = 0x85]"],
        ["Address: 0x1C, Reset: 0x85, Name: PUMP", "Table 9. Bit Descriptions for PUMP"],
        [grid("Address | Register\n1Ch | PUMP"), "Table 5. Pump Register"],
    ],
)
def test_a_field_table_belongs_to_the_register_named_above_it(above):
    sheet = extracted(*above, grid(FIELDS))
    assert registers(sheet) == [(0x1C, "PUMP", 8, "rw", 0x85)]
    assert fields(sheet) == [(0x1C, "RUN", 7, 7, 1), (0x1C, "GAIN", 2, 0, 5)]


def test_a_field_table_continues_without_its_header():
    lines = FIELDS.strip("\n").splitlines()
    sheet = extracted("Table 3. PUMP (1Ch)", grid("\n".join(lines[:2])), grid("\n".join(lines[2:4])))
    assert registers(sheet) == [(0x1C, "PUMP", 8, "rw", 0x85)]


def test_one_layout_for_several_addresses():
    sheet = extracted(
        grid("Address | Register\n02h | FADE1\n06h | FADE2"), "Table 7 02h, 06h Fade Register", grid(FIELDS)
    )
    assert [row[:2] for row in fields(sheet)] == [(2, "RUN"), (2, "GAIN"), (6, "RUN"), (6, "GAIN")]


def test_a_picture_of_the_bits_and_its_field_table_make_one_set_of_fields():
    picture = grid(
        f"{BYTE}\nRUN | - | - | - | - | GAIN2 | GAIN1 | GAIN0\nRW-1 | R-0 | R-0 | R-0 | R-0 | RW-1 | RW-0 | RW-1"
    )
    sheet = extracted("# PUMP Register (1Ch)", picture, grid(FIELDS))
    assert fields(sheet) == [(0x1C, "RUN", 7, 7, 1), (0x1C, "GAIN", 2, 0, 5)]


def test_value_rows_with_a_footnote_for_the_default():
    table = """
        Bit | Symbol | Value | Description
        7 | HALT | 0 | runs
        ^ | ^ | 1^{[1]} | stops
        6 to 4 | COUNT | 0 to 5 | tens
        3 to 0 | ^ | 0 to 9 | ^
    """
    sheet = extracted("Table 2. Tick - tick register (address 02h) bit description", grid(table), "[1] Default value.")
    assert fields(sheet) == [(2, "HALT", 7, 7, 1), (2, "COUNT", 6, 0, None)]
    assert next(sheet.extraction.of(RegisterField)).description == "0: runs 1: stops"


def test_fields_shown_by_where_their_values_stand():
    table = """
        ADDRESS | NAME | DESCRIPTION | D3 | D2 | D1 | D0
        0x02 | SPEED | Slow | | | 0 | 0
        ^ | ^ | Fast | | | 0^{(1)} | 1^{(1)}
        0x02 | LIMIT | Trip level | See Table 4 | < | |
    """
    sheet = extracted("Table 3. Drive Register (Address: 0x02)", grid(table), "(1) Default value")
    assert fields(sheet) == [(2, "LIMIT", 3, 2, None), (2, "SPEED", 1, 0, 1)]


def test_resets_that_disagree_are_a_finding():
    sheet = extracted("Table 3. PUMP (address = 1Ch) [reset = 84h]", grid(FIELDS))
    assert (registers(sheet)[0][4], warnings(sheet)) == (0x84, ["contradiction_register_reset"])


@pytest.mark.parametrize(
    ("caption", "table"),
    [
        ("Table 4. Level Register (0x0A)", "Current | D3 | D2 | D1 | D0\n1 mA | 0 | 0 | 0 | 0\n2 mA | 0 | 0 | 0 | 1"),
        ("Table 5. Slave address 0x48", f"{BYTE}\n1 | 0 | 0 | 1 | 0 | A1 | A0 | R/W"),
        ("Table 6. Frame format", "Bit | Name | Description\n7 | ACK | Asks for a reply"),
        ("Table 7. Strap options", "Address | Description\n0x48 | Pin low\n0x49 | Pin high"),
    ],
)
def test_other_tables_are_left_for_other_steps(caption, table):
    sheet = extracted(caption, grid(table))
    assert (registers(sheet), sheet.tables[0].kind) == ([], None)


@pytest.mark.parametrize("text", ["[7:5]", "7-5", "7 to 5", "D7:D5", "B7, B6, B5", "D[7:5]", "Bits 5~7", "7 (MSB)-5"])
def test_bit_ranges(text):
    assert parse_bits(text) == Bits(7, 5)


@given(st.integers(0, 20), st.integers(1, 16), st.data())
def test_a_reset_value_reads_the_same_in_any_notation(low, width, data):
    value, bits = data.draw(st.integers(0, 2**width - 1)), Bits(low + width - 1, low)
    for text in (f"0x{value:X}", f"{value:02X}h", f"{value:0{width}b}", f"0b{value:0{width}b}", f"{value:0{width}b}b"):
        assert value_of(parse_reset(text, bits), bits) == value
    assert parse_reset(f"0x{2**width:X}", bits) == {}


def test_a_converted_row_of_resets_that_lost_a_cell_disputes_nothing():
    diagram = "7|6|5|4|3|2|1|0\nA|B|C|D|E|F|G|H\nRW-1|RW-0|RW-0|RW-0|RW-0|RW-0|RW-1|"
    sheet = extracted("# Control Register (address = 01h) [reset = 41h]", grid(diagram, "delimited"))
    assert [field.reset for field in sheet.extraction.of(RegisterField)] == [0, 1, 0, 0, 0, 0, 0, 1]
    assert warnings(sheet) == []


def test_one_byte_s_reset_value_says_nothing_of_the_byte_above():
    fields = "Bits|Name|Reset|Description\n15|Reserved|0x0|Unused\n14:0|LEVEL|0x4000|Trip level"
    sheet = extracted("# Level Register (address = 02h) [reset = 00h]", grid(fields))
    assert [field.reset for field in sheet.extraction.of(RegisterField)] == [0x4000]
    assert warnings(sheet) == []


def test_a_word_over_two_addresses_is_two_bytes():
    table = """
        Address | Register | Bits | Default | Field
        0x50 | STEP | [15:8] | 00000001 | CODE
        0x51 | STEP | [7:0] | 00000010 | CODE
    """
    sheet = extracted(grid(table))
    assert registers(sheet) == [(0x50, "STEP", 8, None, 1), (0x51, "STEP", 8, None, 2)]
    assert fields(sheet) == [(0x50, "CODE[15:8]", 7, 0, 1), (0x51, "CODE", 7, 0, 2)]


def test_a_field_printed_bit_by_bit():
    names = "MSB | Bit 2 | Bit 1 | LSB | ON[0] | ID [2] | ID [1] | ID [0]"
    sheet = extracted(grid(f"Address | Register | {BYTE}\n0x01 | LEVEL | {names}"))
    assert [row[1:4] for row in fields(sheet)] == [("LEVEL", 7, 4), ("ON[0]", 3, 3), ("ID", 2, 0)]


def test_a_vendors_own_access_codes():
    sheet = extracted("# Pump Register (0x02)", grid(FIELDS.replace("RUN | R/W", "RUN | RW_AC")))
    assert {row.access for row in sheet.extraction.of(RegisterField)} == {"rw"}


UNNAMED = """
    Bit | # Bits | Description | Default
    7, 0 | 2 | Resolution¶‘00’: coarse | ‘10’
    6, 5, 4, 3, 2 | 5 | Reserved |
    1 | 1 | Heater on^{3} | ‘1’
"""


def test_fields_named_by_their_descriptions():
    assert fields(extracted("# User Register", grid(UNNAMED))) == [
        (None, "Resolution[1]", 7, 7, 1),
        (None, "Heater on", 1, 1, 1),
        (None, "Resolution[0]", 0, 0, 0),
    ]


def test_a_sentence_is_no_name_of_a_field():
    assert fields(extracted("# User Register", grid(UNNAMED.replace("Heater on^{3}", "Set this bit.")))) == []
