"""Tables about one register: a row for each field, or its bits side by side."""

from __future__ import annotations

import re
from itertools import takewhile

from chipsheet.extract.headers import is_banner, is_blank, text_at
from chipsheet.extract.registers.bit_cells import levels, named_fields, runs
from chipsheet.extract.registers.drafts import Draft, FieldDraft, field_name
from chipsheet.extract.registers.header import Header, bit_run
from chipsheet.extract.registers.notation import Bits, parse_bits, parse_reset
from chipsheet.extract.registers.words import RegisterWords
from chipsheet.read.document import Table
from chipsheet.read.inline import plain

_LEADING_NAME = re.compile(r"(?:[A-Z][A-Z\d_/\[\]:-]*(?:(?<=\d)x)?(?: |$))+")
_TYPE_AND_RESET = re.compile(r"([A-Z/1]{1,6})-(\w+)")
_LONGEST_DESCRIPTION = 2000


def read_field_row(
    table: Table, row: int, header: Header, register: Draft, words: RegisterWords, default_marks: frozenset[str]
) -> bool:
    """Add one row's field to a register, or its text to the field above. False if the row is not understood."""
    bits_text = text_at(table, row, header.column("bits"))
    name, description = _name_and_description(table, row, header)
    last = register.fields[-1] if register.fields and register.fields[-1].listed else None
    if bits_text and not name and table.layout == "delimited":
        name = _name_below(table, row, header)
    goes_on = last and not bits_text and (not name or field_name(name, last.bits) == last.name)
    bits = last.bits if last and goes_on else parse_bits(bits_text)
    if bits is None:
        return is_banner(table.texts[row]) or words.is_reserved(name) if name else not bits_text
    register.top_bit = max(register.top_bit, bits.high)
    reset_column, value = header.column("reset"), text_at(table, row, header.column("value"))
    if reset_column is not None and bits_text:
        register.reset_bits |= parse_reset(table.texts[row][reset_column], bits, header.radixes[reset_column])
    elif is_marked(value, default_marks):
        register.reset_bits |= parse_reset(value, bits)
    if description and re.fullmatch(r"[01]+|0x\w+", plain(value)):
        description = f"{plain(value)}: {description}"
    if last and last.bits == bits and (not name or field_name(name, bits) == last.name):
        if description not in last.description and len(last.description) < _LONGEST_DESCRIPTION:
            last.description = f"{last.description} {description}".strip()
    elif last and _is_rest_of(last, bits, table, row, header, description):
        last.bits = Bits(last.bits.high, bits.low)
    elif bits_text and not name and not words.is_reserved(description):
        return False
    elif bits_text:
        access = words.access_in(text_at(table, row, header.column("access")))
        name = "" if words.is_reserved(name) else field_name(name, bits)
        register.fields.append(
            FieldDraft(name, bits, table.row_place(row), table.row_text(row), access, description, True)
        )
    return True


def _name_below(table: Table, row: int, header: Header) -> str:
    """A converter leaves the name of a tall row on the line where it was centred."""
    rows = takewhile(lambda below: not text_at(table, below, header.column("bits")), range(row + 1, len(table.texts)))
    names = [name for below in rows if (name := text_at(table, below, header.column("field", "name")))]
    return names[0] if len(names) == 1 else ""


def is_marked(text: str, marks: frozenset[str]) -> bool:
    """Whether a value carries the mark of a footnote that calls it the default."""
    return any(mark in marks for mark in re.findall(r"(?:\^\{|[\[(])\W*(\d)", text))


def _is_rest_of(last: FieldDraft, bits: Bits, table: Table, row: int, header: Header, description: str) -> bool:
    """One name cell that is merged over several rows of bits."""
    column = header.column("field", "name")
    if column is None or not last.name or bits.high != last.bits.low - 1:
        return False
    cell = table.grid[row][column]
    return cell.row < row or cell.text == last.name or (not cell.text and description in last.description)


def _name_and_description(table: Table, row: int, header: Header) -> tuple[str, str]:
    joint = header.column("field_and_description")
    if joint is None:
        return text_at(table, row, header.column("field", "name")), plain(
            text_at(table, row, header.column("description"))
        )
    cell = table.grid[row][joint]
    name = _LEADING_NAME.match(plain(cell.lines[0].text)) if cell.lines else None
    return (name[0].strip(), plain(cell.text)[name.end() :].strip()) if name else ("", plain(cell.text))


def read_bit_layout(table: Table, header: Header, register: Draft, words: RegisterWords) -> list[int] | None:
    """Rows of names, resets and access under bit numbers. Gives the unread rows; None for a table of codes."""
    columns, unread = header.bit_columns, []
    named = False
    for row in range(header.rows.stop, len(table.texts)):
        texts = table.texts[row]
        label = " ".join(text for column, text in enumerate(texts) if column not in columns)
        role = words.roles.of(label)
        if (lower_byte := bit_run(texts, words)) and named:
            columns, named = lower_byte, False
        elif role == "reset":
            _read_resets(table, row, columns, register)
        elif role == "access" or (named and _is_access_row(table, row, columns, words)):
            _read_access(table, row, columns, register, words)
        elif not named and levels(table, row, columns) is None and (role or len(table.texts) <= row + 3 or not label):
            fields = named_fields(table, row, columns, words)
            register.fields += fields or []
            unread += [row] if fields is None else []
            named = True
        elif _is_constant(table, header, register):
            register.reset_bits |= levels(table, row, columns) or {}
        elif not named and not register.fields:
            return None
        register.top_bit = max(register.top_bit, *(bits.high for bits in columns.values()))
    return unread


def _is_constant(table: Table, header: Header, register: Draft) -> bool:
    """One row of digits for a read-only register, such as an identity."""
    return register.access == "r" and len(table.texts) == header.rows.stop + 1


def _read_resets(table: Table, row: int, columns: dict[int, Bits], register: Draft) -> None:
    """A value belongs to the field above it, or else to the bits of its own cell."""
    for column, own in columns.items():
        text = table.texts[row][column]
        field = next((field.bits for field in register.fields if own.low in field.bits.positions), own)
        shares = {table.texts[row][other] for other, bits in columns.items() if bits.low in field.positions}
        cell = table.grid[row][column]
        spanned = [bits for other, bits in columns.items() if table.grid[row][other] is cell]
        extent = Bits(max(bits.high for bits in spanned), min(bits.low for bits in spanned))
        is_repeated = table.layout != "ruled" and len(shares) == 1 and text not in ("0", "1")
        register.reset_bits |= parse_reset(text, field if is_repeated else extent)


def _is_access_row(table: Table, row: int, columns: dict[int, Bits], words: RegisterWords) -> bool:
    texts = [text for text, _ in runs(table, row, columns) if not is_blank(text)]
    return bool(texts) and all(words.access.of(text.split("-")[0]) for text in texts)


def _read_access(table: Table, row: int, columns: dict[int, Bits], register: Draft, words: RegisterWords) -> None:
    """Cells such as R/W, or R/W-0h with the reset value."""
    for field in register.fields:
        text = next((table.texts[row][column] for column, bits in columns.items() if bits.high == field.bits.high), "")
        joint = _TYPE_AND_RESET.fullmatch(text.replace(" ", ""))
        field.access = field.access or words.access.of(joint[1] if joint else text)
        if joint and not _lost_a_cell(table, row, columns, register):
            register.reset_bits |= parse_reset(joint[2], field.bits)


def _lost_a_cell(table: Table, row: int, columns: dict[int, Bits], register: Draft) -> bool:
    """A converted row that ends before its last field has slid to the left, from some point that is not known."""
    last = max(columns)
    has_own_field = any(field.name and field.bits.high == columns[last].high for field in register.fields)
    return table.layout == "delimited" and has_own_field and not table.texts[row][last]
