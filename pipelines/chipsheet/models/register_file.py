"""Register maps behind a bus."""

import re
from collections import Counter
from dataclasses import replace
from typing import Any, cast

from chipsheet.facts import registers as printed
from chipsheet.models.evidence import Evidence, source_of
from chipsheet.sim.behaviour import Field, Register, RegisterFile

_LONGEST_RUN = 4096
_PAGE_NUMBER = re.compile(r"0x([0-9A-F]{1,2})\b|\b([0-9A-F]{2})h\b|\b(?:page|bank) ?(\d{1,2})$", re.I)
_PAGE_REGISTER = re.compile(r"(command|page|bank)( select(ion)?)?( register)?", re.I)


def derive_register_file(evidence: Evidence) -> RegisterFile | None:
    rows = printed_registers(evidence, "bus")
    if not rows:
        return None
    pages, selector = _pages(rows, evidence)
    placed: dict[tuple[int | None, int], Register] = {}
    for row in rows:
        if row.bank is None or row.bank in pages:
            register = replace(register_of(row, evidence), page=pages.get(row.bank or ""))
            placed.setdefault((register.page, register.address), register)
    count = sum(register.count for register in placed.values())
    evidence.note("derived", "register_file", f"{count} registers that hold what is written to them.", rows[0])
    return RegisterFile(
        registers=_named_apart(list(placed.values())), page_register=selector, source=source_of(rows[0])
    )


def printed_registers(evidence: Evidence, addressing: str) -> list[printed.Register]:
    rows = evidence.extraction.of(printed.Register)
    return [row for row in rows if row.addressing == addressing and row.address is not None]


def register_of(row: printed.Register, evidence: Evidence) -> Register:
    first, where = row.address or 0, (row.name, row.address, row.bank)
    rows = [each for each in evidence.register_fields if (each.register, each.address, each.bank) == where]
    bits = row.bits or 8 * (max((field.high_bit for field in rows), default=0) // 8 + 1)
    fields = {field.name: _field(field) for field in rows if 0 <= field.low_bit <= field.high_bit < bits}
    return Register(
        name=row.name,
        address=first,
        count=min(max((row.last_address or first) - first + 1, 1), _LONGEST_RUN),
        bits=bits,
        access=cast(Any, row.access),
        reset=_if_it_fits(row.reset, bits),
        fields=tuple(fields.values()),
        source=source_of(row),
    )


def _pages(rows: list[printed.Register], evidence: Evidence) -> tuple[dict[str, int | None], int | None]:
    """The value that selects each page, and the address to write it to. Failing that, the first page alone."""
    banks = list(dict.fromkeys(row.bank for row in rows if row.bank))
    if len(banks) < 2:
        return dict.fromkeys(banks), None
    selector = next((row.address for row in rows if not row.bank and _PAGE_REGISTER.fullmatch(row.name)), None)
    numbers = {bank: _PAGE_NUMBER.search(bank) for bank in banks}
    if selector is not None and all(numbers.values()):
        return {bank: int(n[3]) if n[3] else int(n[1] or n[2], 16) for bank, n in numbers.items() if n}, selector
    text = f"How a page of the map is selected could not be read: every access goes to '{banks[0]}'."
    evidence.note("not_modelled", "register_pages", text, rows[0])
    return {banks[0]: None}, None


def _field(row: printed.RegisterField) -> Field:
    return Field(
        name=row.name,
        high_bit=row.high_bit,
        low_bit=row.low_bit,
        access=cast(Any, row.access),
        reset=_if_it_fits(row.reset, row.high_bit - row.low_bit + 1),
        source=source_of(row),
    )


def _if_it_fits(value: int | None, bits: int) -> int | None:
    return value if value is not None and value.bit_length() <= bits else None


def _named_apart(registers: list[Register]) -> tuple[Register, ...]:
    uses = Counter(register.name for register in registers)

    def label(register: Register) -> str:
        page = "" if register.page is None else f"{register.page}:"
        return f"{register.name} {page}{register.address:02X}h"

    return tuple(replace(each, name=label(each)) if uses[each.name] > 1 else each for each in registers)
