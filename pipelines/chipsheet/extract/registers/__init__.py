"""Registers and their fields, from register maps and from the tables that describe one register each."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

from chipsheet.extract.headers import captions, text_at
from chipsheet.extract.registers.drafts import Draft
from chipsheet.extract.registers.fields import read_bit_layout, read_field_row
from chipsheet.extract.registers.header import Header, find_header
from chipsheet.extract.registers.maps import MapReader
from chipsheet.extract.registers.merge import RegisterFile
from chipsheet.extract.registers.notation import parse_bits
from chipsheet.extract.registers.titles import register_above, register_in_banner, register_in_caption
from chipsheet.extract.registers.unnamed import read_unnamed_fields
from chipsheet.extract.registers.words import RegisterWords
from chipsheet.extract.sheet import Sheet, TableSite
from chipsheet.facts.registers import RegisterField
from chipsheet.read.document import Table

_NOTE = re.compile(r"(?:^|\s)(?:\^\{)?[\[(](\d)[\])]\}? ?(\S+ ?\S*)")
_NOTE_REACH = 6


@dataclass
class _Reading:
    """What one table gave."""

    site: TableSite
    header: Header
    registers: list[Draft]
    unread: list[int]
    is_map: bool = False
    bank: str | None = None


def extract_registers(sheet: Sheet) -> None:
    words = sheet.vocabulary.compiled(RegisterWords)
    readings: list[_Reading] = []
    for site in sheet.unclaimed_tables():
        if reading := _read_table(sheet, site, readings[-1] if readings else None, words):
            readings.append(reading)
    register_file = RegisterFile(words)
    added: dict[Draft, bool] = {}
    for reading in sorted(readings, key=_rank):
        added |= {draft: register_file.add(draft) for draft in reading.registers if draft not in added}
    if readings:
        read = {reading.site for reading in readings}
        for site in sheet.unclaimed_tables():
            if site not in read and (draft := register_in_caption(site, words)):
                register_file.add(draft)
    facts = register_file.facts()
    sheet.add(*facts)
    described = {fact.address for fact in facts if isinstance(fact, RegisterField)}
    for reading in readings:
        if any(added[draft] for draft in reading.registers):
            _claim(sheet, reading, all(draft.address in described for draft in reading.registers))


def _rank(reading: _Reading) -> int:
    """Maps come first, then titles with an address: a title with only a name is matched against them."""
    return 0 if reading.is_map else 1 if reading.registers[0].address is not None else 2


def _claim(sheet: Sheet, reading: _Reading, is_told_elsewhere: bool) -> None:
    table = reading.site.table
    reading.site.claim("registers", len(table.grid) - len(reading.unread))
    if reading.unread:
        first, count = reading.unread[0], len(reading.unread)
        rows = "A row" if count == 1 else f"{count} rows"
        message = f"{rows} of a register table could not be read in full: the address or the bit positions are unclear."
        text = "\n".join(map(table.row_text, reading.unread))
        is_minor = is_told_elsewhere and reading.header.bit_columns
        sheet.report(
            "register_not_understood", message, table.row_place(first), text, "info" if is_minor else "warning"
        )


def _read_table(sheet: Sheet, site: TableSite, last: _Reading | None, words: RegisterWords) -> _Reading | None:
    header = find_header(site.table, words)
    before = last if last and _may_continue(site, last) else None
    if header is None and before and site.previous is before.site and not site.lead_in:
        header = replace(before.header, rows=range(0))
    if header is None or header.rows.stop == len(site.table.texts):
        return None
    if before and before.header.roles != header.roles:
        before = None
    title_rows = [site.table.row_text(row) for row in range(header.rows.start)]
    titled = register_above(site, title_rows, words)
    marks = _default_marks(sheet, site, words)
    if header.column("address", "pulses") is not None or header.address_bit_columns:
        return _read_map(MapReader(site, header, words, marks, titled, None, []), before)
    if reading := _read_under_banners(site, header, words, marks):
        return reading
    if last and _explains(site, header, titled, last):
        titled = last.registers[0]
    elif before and not before.is_map and not header.bit_columns and _is_untitled(site, header, titled, before):
        titled = before.registers[-1]
    return _read_one_register(site, header, titled, words, marks) if titled else None


def _explains(site: TableSite, header: Header, titled: Draft | None, last: _Reading) -> bool:
    """A field table that follows a picture of a register's bits, with no address of its own, is about that register."""
    follows_picture = site.previous is last.site and not last.is_map and bool(last.header.bit_columns)
    return follows_picture and not header.bit_columns and (titled is None or titled.address is None)


def _may_continue(site: TableSite, last: _Reading) -> bool:
    is_next = site.index - last.site.index <= _NOTE_REACH
    return is_next and len(site.table.texts[0]) == len(last.header.roles)


def _is_untitled(site: TableSite, header: Header, titled: Draft | None, before: _Reading) -> bool:
    """A field table that runs over a page break stands under no title of its own, and goes on with other bits."""
    has_title = titled and (site.lead_in or (site.previous is None and titled.address is not None))
    starts_again = _starts_again(site.table, header.rows.stop, header, before.registers[-1])
    return not has_title and not header.rows.start and not starts_again


def _read_map(reader: MapReader, before: _Reading | None) -> _Reading | None:
    site, header, words = reader.site, reader.header, reader.words
    has_register_columns = header.column("register", "reset", "access", "field") is not None or header.bit_columns
    if not (has_register_columns or before or any(words.register.search(text) for text in captions(site))):
        return None
    if reader.name_column is None and not reader.lists_fields:
        return None
    if before and before.is_map:
        reader.bank, reader.registers = before.bank, before.registers[-1:]
    elif found := re.search(rf"(?:{words.bank.pattern}) ?\d+", captions(site, 1)[0], re.IGNORECASE):
        reader.bank = found[0] if words.register.search(found.string) else None
    unread = reader.read()
    if len(unread) == len(site.table.texts) - header.rows.stop and not reader.registers:
        return None
    return _Reading(site, header, reader.registers, unread, True, reader.bank)


def _read_under_banners(
    site: TableSite, header: Header, words: RegisterWords, marks: frozenset[str]
) -> _Reading | None:
    """One field table for several registers, each opened by a row with its name and address."""
    if header.bit_columns or header.column("bits") is None or header.column("field", "name") is None:
        return None
    registers: list[Draft] = []
    unread: list[int] = []
    current: Draft | None = None
    for row in range(header.rows.stop, len(site.table.texts)):
        if opened := register_in_banner(site, row, words):
            registers.append(current := opened)
            continue
        if current and _starts_again(site.table, row, header, current):
            current = None  # its banner was not understood
        if not current or not read_field_row(site.table, row, header, current, words, marks):
            unread.append(row)
    return _Reading(site, header, registers, unread) if any(draft.fields for draft in registers) else None


def _starts_again(table: Table, row: int, header: Header, register: Draft) -> bool:
    bits = parse_bits(text_at(table, row, header.column("bits")))
    return bits is not None and any(bits.high in field.bits.positions for field in register.fields[:-1])


def _read_one_register(
    site: TableSite, header: Header, register: Draft, words: RegisterWords, marks: frozenset[str]
) -> _Reading | None:
    table = site.table
    rows = range(header.rows.stop, len(table.texts))
    if header.bit_columns:
        unread = read_bit_layout(table, header, register, words)
    elif header.column("bits") is not None and header.column("field", "name", "field_and_description") is not None:
        unread = [row for row in rows if not read_field_row(table, row, header, register, words, marks)]
    elif all(map(header.columns, ("bits", "description", "reset"))):
        unread = [] if read_unnamed_fields(table, header, register, words) else None
    else:
        return None
    return None if unread is None or register.top_bit < 0 else _Reading(site, header, [register], unread)


def _default_marks(sheet: Sheet, site: TableSite, words: RegisterWords) -> frozenset[str]:
    """The marks of the footnotes under a table that say "default value"."""
    notes: dict[str, bool] = {}
    for block in sheet.document.blocks[site.index + 1 : site.index + 1 + _NOTE_REACH]:
        if not isinstance(block, Table):
            for mark, opening in _NOTE.findall(block.text[:400]):
                notes.setdefault(mark, bool(words.default.match(opening)))
    return frozenset(mark for mark, is_default in notes.items() if is_default)
