import pytest

from chipsheet.facts.registers import Register, RegisterField
from grids import extracted, grid, warnings

PUMP_FIELDS = "Bit | Name | Description\n7:1 | RATE | Strokes\n0 | RUN | Starts the pump"


def registers(sheet):
    return [(row.bank, row.address, row.name) for row in sheet.extraction.of(Register)]


def fields(sheet):
    return [(row.address, row.name, row.access, row.reset) for row in sheet.extraction.of(RegisterField)]


def test_a_page_in_a_title_is_not_an_address():
    sheet = extracted("Page: 0x02, Address: 0x14, Name: PUMP", grid(PUMP_FIELDS))
    assert registers(sheet) == [("Page 2", 0x14, "PUMP")]


def test_a_title_with_a_page_joins_a_map_without_pages():
    sheet = extracted(
        grid("Address | Register\n0x14 | PUMP\n0x15 | FAN"), "Page: 0x02, Address: 0x14, Name: PUMP", grid(PUMP_FIELDS)
    )
    assert registers(sheet) == [(None, 0x14, "PUMP"), (None, 0x15, "FAN")]


@pytest.mark.parametrize(
    ("pages", "banks"),
    [(("All", "0x00", "0x01"), [None, "Page 0", "Page 1"]), (("31", "31", "32"), [None, None, None])],
)
def test_a_page_column_gives_banks_unless_it_points_into_the_document(pages, banks):
    table = "Register | Page | Address\nID | {} | 0x01\nPUMP | {} | 0x10\nFAN | {} | 0x11".format(*pages)
    assert [bank for bank, _, _ in registers(extracted(grid(table)))] == banks


def test_a_value_in_a_short_sentence_is_not_an_address():
    sheet = extracted(
        grid("Address | Register\n0x14 | PUMP\n0x15 | FAN"),
        "RATE set to 0x00.",
        "Table 4. Bit Description for the PUMP Register",
        grid(PUMP_FIELDS),
    )
    assert [row[:2] for row in fields(sheet)] == [(0x14, "RATE"), (0x14, "RUN")]


def test_a_fixed_level_is_no_field():
    sheet = extracted("PUMP Register (0x14)", grid(PUMP_FIELDS.replace("RATE", "Set to 0")))
    assert [row[1] for row in fields(sheet)] == ["RUN"]


def test_addresses_with_two_marks_for_hex():
    sheet = extracted(grid("Address | Register\nH0x0A | PUMP\nH0x10 | FAN"))
    assert registers(sheet) == [(None, 0x0A, "PUMP"), (None, 0x10, "FAN")]


def test_rows_across_a_field_table_open_registers():
    table = """
        Field Name | Type | Bits | Default
        PUMP (0x04) | < | < | <
        RATE | R/W | [7:6] | 10
        RUN | R/W | [0] | 1
        FAN (0x05) | < | < | <
        SPEED | R | [7:6] | 01
        STALL | R | [0] | 0
        Another one | < | < | <
        LOST | R | [7:3] | 0
        ALSO_LOST | R | [2] | 0
    """
    sheet = extracted(grid(table))
    assert fields(sheet) == [(4, "RATE", "rw", 2), (4, "RUN", "rw", 1), (5, "SPEED", "r", 1), (5, "STALL", "r", 0)]
    assert warnings(sheet) == ["register_not_understood"]
