"""Cells that stand under bit numbers."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import groupby

from chipsheet.extract.headers import unmarked
from chipsheet.extract.registers.drafts import FieldDraft, field_name
from chipsheet.extract.registers.notation import Bits, KnownBits, split_slice
from chipsheet.extract.registers.words import RegisterWords
from chipsheet.read.document import Table

_POINTER = re.compile(r"(?i)\bsee\b|\btable \d")


def runs(table: Table, row: int, columns: dict[int, Bits]) -> Iterator[tuple[str, Bits]]:
    """Each text in a row, with the bits that it stands over."""
    for text, run in groupby(columns, key=lambda column: table.texts[row][column]):
        covered = [columns[column] for column in run]
        yield text, Bits(max(bits.high for bits in covered), min(bits.low for bits in covered))


def levels(table: Table, row: int, columns: dict[int, Bits]) -> KnownBits | None:
    """The ones and zeros of a row of digits; None if it holds names."""
    texts = {bits.low: unmarked(table.texts[row][column]) for column, bits in columns.items()}
    texts = {bit: text for bit, text in texts.items() if not _POINTER.search(text)}
    if not all(re.fullmatch(r"[01xX-]?", text) for text in texts.values()):
        return None
    return {bit: int(text) for bit, text in texts.items() if text in ("0", "1")}


def named_fields(table: Table, row: int, columns: dict[int, Bits], words: RegisterWords) -> list[FieldDraft] | None:
    """The fields in a row of names; None if it is not sure which bits they cover."""
    cells = list(runs(table, row, columns))
    named = [(text, bits) for text, bits in cells if not words.is_reserved(text) and not _POINTER.search(text)]
    # Without rules, a blank may be an unused bit or the rest of a neighbour's merged cell.
    if table.layout != "ruled" and named and any(not text for text, _ in cells):
        return None
    if sum(text.isdecimal() for text, _ in named) > 1:  # the bits' weights
        return []
    if any(own and own.width != bits.width for text, bits in named if (own := split_slice(text)[1])):
        return None
    place, printed = table.row_place(row), table.row_text(row)
    return [FieldDraft(field_name(text, bits), bits, place, printed) for text, bits in named]


def shifted(columns: dict[int, Bits], byte: Bits | None) -> dict[int, Bits]:
    """The columns of a row that shows one byte of a wider register, cut to that byte."""
    if byte is None:
        return columns
    offset = byte.low - min(bits.low for bits in columns.values())
    moved = {column: Bits(bits.high + offset, bits.low + offset) for column, bits in columns.items()}
    return {column: bits for column, bits in moved.items() if bits.high <= byte.high}
