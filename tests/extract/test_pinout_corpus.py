"""The table steps on vendors' datasheets, and on tables of noise."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from chipsheet.extract.steps import extract
from chipsheet.facts.package import Dimension, Pin
from chipsheet.facts.registers import Register, RegisterField
from chipsheet.read import read_document
from grids import extracted, grid

HEADERS = [
    "Pin | Name | Function | QFN",
    "Dim | Min (mm) | Max | N",
    "Address | Register | Bits | Reset",
    "Bit | Field | Reset | Type",
    "Bit | D7:D4 | D3 | D2:D0",
    "Part Number | Package | Pins | Marking",
]
CELLS = [
    "",
    "-",
    "1",
    "0",
    "7:0",
    "3-1",
    "0x1F",
    "A",
    "A1",
    "D",
    "EP",
    "0.5¶0.4",
    "0.5±",
    "Name",
    "Default",
    "X[9:8]",
    "XQ4410A",
]


def readings(shared, vocabulary, *names):
    for name in names:
        path = shared / "datasheets" / ("pdf" if name.endswith(".pdf") else "markdown") / name
        yield extract(read_document(path.read_bytes(), name, vocabulary), vocabulary)


@pytest.mark.parametrize(
    ("names", "pin_count", "register_count"),
    [
        (("INA3221.pdf", "INA3221.md"), 17, 20),
        (("PCF8563_rev11.pdf", "PCF8563.md"), 26, 16),
        (("BM8563.pdf", "BM8563.md"), 8, 16),
    ],
)
def test_a_pdf_and_its_conversion_agree(shared, vocabulary, names, pin_count, register_count):
    pdf, text = (
        (
            {(pin.package, pin.number, pin.name) for pin in facts.of(Pin)},
            {(row.address, row.bits, row.access, row.reset) for row in facts.of(Register)},
            {(row.address, row.high_bit, row.low_bit, row.reset) for row in facts.of(RegisterField)},
        )
        for facts in readings(shared, vocabulary, *names)
    )
    assert pdf == text
    assert (len(pdf[0]), len(pdf[1])) == (pin_count, register_count)


@given(
    st.sampled_from(HEADERS),
    st.lists(st.lists(st.sampled_from(CELLS), min_size=4, max_size=4), max_size=6),
    st.booleans(),
)
def test_noise_under_a_known_header_gives_only_well_formed_facts(header, rows, is_ruled):
    table = grid("\n".join([header, *map(" | ".join, rows)]), "ruled" if is_ruled else "delimited")
    facts = extracted("# Package and Pin Control Register (0x10)", table).extraction
    assert all(pin.name and pin.number for pin in facts.of(Pin))
    assert all((row.min_mm, row.nom_mm, row.max_mm) != (None, None, None) for row in facts.of(Dimension))
    for field in facts.of(RegisterField):
        assert 0 <= (field.reset or 0) < 2 ** (field.high_bit - field.low_bit + 1)
