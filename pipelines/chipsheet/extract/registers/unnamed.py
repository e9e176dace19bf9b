"""Field tables with no column of names: the first line of each description names the field, unless a map does."""

from __future__ import annotations

import re

from chipsheet.extract.headers import text_at
from chipsheet.extract.registers.drafts import Draft, FieldDraft
from chipsheet.extract.registers.header import Header
from chipsheet.extract.registers.notation import Bits, parse_bits, parse_reset
from chipsheet.extract.registers.words import RegisterWords
from chipsheet.read.document import Table
from chipsheet.read.inline import SUPERSCRIPT, plain

_MOST_WORDS = 6
_SCATTERED = re.compile(r"\d\d?(?:, ?\d\d?)+")


def read_unnamed_fields(table: Table, header: Header, register: Draft, words: RegisterWords) -> bool:
    """Adds the fields to the register, if every row has a name. Only rules show where a first line ends."""
    column = header.columns("bits")[0]
    rows = [row for row in range(header.rows.stop, len(table.grid)) if table.grid[row][column].row == row]
    trial = Draft(register.name, register.place, register.source_text)
    if table.layout != "ruled" or not all(_read_row(table, row, header, trial, words) for row in rows):
        return False
    register.fields += trial.fields
    register.reset_bits |= trial.reset_bits
    register.top_bit = max(register.top_bit, trial.top_bit)
    return True


def _read_row(table: Table, row: int, header: Header, register: Draft, words: RegisterWords) -> bool:
    cell = table.grid[row][header.columns("description")[0]]
    pieces = _pieces(text_at(table, row, header.column("bits")))
    name = plain(SUPERSCRIPT.sub("", cell.lines[0].text)).strip(" :") if cell.lines else ""
    name = re.sub(r"(?<=\d\]) .*", "", name)  # "GAIN[9:0] sets the gain"
    is_wrapped = len(cell.lines) > 1 and cell.lines[1].text[:1].islower()
    is_sentence = is_wrapped or name.endswith(".") or len(name.split()) > _MOST_WORDS
    if not pieces or not name[:1].isalpha() or is_sentence:
        return False
    positions = [bit for piece in pieces for bit in reversed(piece.positions)]
    reset = parse_reset(text_at(table, row, header.column("reset")), Bits(len(positions) - 1, 0))
    register.reset_bits |= {positions[-1 - index]: level for index, level in reset.items()}
    register.top_bit = max(register.top_bit, *positions)
    access = words.access_in(text_at(table, row, header.column("access")))
    for index, bits in enumerate(pieces if not words.is_reserved(name) else ()):
        own = f"{name}[{len(pieces) - 1 - index}]" if len(pieces) > 1 else name
        register.fields.append(
            FieldDraft(own, bits, table.row_place(row), table.row_text(row), access, plain(cell.text))
        )
    return True


def _pieces(text: str) -> list[Bits]:
    """One run of bits, or each bit of a field that is scattered, as in "7, 0"."""
    if bits := parse_bits(text):
        return [bits]
    return [bit for item in text.split(",") if (bit := parse_bits(item))] if _SCATTERED.fullmatch(text) else []
