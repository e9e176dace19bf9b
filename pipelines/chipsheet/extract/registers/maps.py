"""Register maps: tables with an address in each row."""

from __future__ import annotations

import re
from dataclasses import dataclass

from chipsheet.extract.headers import captions, is_banner, is_blank, text_at, unmarked
from chipsheet.extract.registers.bit_cells import levels, named_fields, shifted
from chipsheet.extract.registers.drafts import Draft, FieldDraft, clean_name
from chipsheet.extract.registers.fields import is_marked, read_field_row
from chipsheet.extract.registers.header import Header
from chipsheet.extract.registers.notation import (
    HEX,
    Bits,
    evident_radix,
    numbered_bank,
    parse_addresses,
    parse_bits,
    split_slice,
)
from chipsheet.extract.registers.words import RegisterWords
from chipsheet.extract.sheet import TableSite
from chipsheet.read.inline import plain


@dataclass
class MapReader:
    """Reads one table. `bank` and `registers` start as the table before left them, if this one continues it."""

    site: TableSite
    header: Header
    words: RegisterWords
    default_marks: frozenset[str]
    titled: Draft | None  # the register that the caption names
    bank: str | None
    registers: list[Draft]

    def __post_init__(self) -> None:
        self.table = self.site.table
        header, body = self.header, self.table.texts[self.header.rows.stop :]
        self.address_column = column = header.column("pulses", "address")
        self.radix = 10 if header.columns("pulses") else None
        if column is not None and self.radix is None:
            self.radix = header.radixes[column] or evident_radix(row[column] for row in body)
        self.lists_fields = self._lists_fields(body)
        own_name = ("register",) if self.lists_fields and not header.columns("field") else ("register", "name")
        self.name_column = header.column(*own_name) if self.lists_fields else header.column(*own_name, "description")
        self.shows_resets = any(self.words.default.search(text) for text in captions(self.site, 1)[:1])

    def _bank_column(self, body: list[list[str]]) -> int | None:
        """A Page column may point into the document instead, whose pages are never 0 or in hex."""
        column = self.header.column("bank")
        if column is None:
            return None
        goes_on = self.registers and self.bank
        return column if goes_on or any(re.fullmatch(rf"0+|{HEX}", row[column]) for row in body) else None

    def _lists_fields(self, body: list[list[str]]) -> bool:
        """Whether the Bits column gives a field's position, not a register's width."""
        column = self.header.column("bits")
        if column is None or self.header.bit_columns:
            return False
        return bool(self.header.columns("field")) or any(
            not row[column].isdecimal() or row[column] == "0" for row in body if row[column]
        )

    def read(self) -> list[int]:
        """Adds to `registers`, and gives the rows that were not understood."""
        self.bank_column = self._bank_column(self.table.texts[self.header.rows.stop :])
        return [row for row in range(self.header.rows.stop, len(self.table.texts)) if not self._read_row(row)]

    def _read_row(self, row: int) -> bool:
        texts = self.table.texts[row]
        address_text = self._address_text(row)
        span = parse_addresses(address_text, 2 if self.address_column is None else self.radix)
        if is_banner(texts) and not span:
            if self.words.bank.search(texts[0]) and len(texts[0]) < 80:
                self.bank = re.sub(r" ?\(Note ?\d+\)", "", plain(texts[0]))
            return True
        if span and (bank := text_at(self.table, row, self.bank_column)):
            self.bank = numbered_bank(bank)
        register = self._register(row, span) if span else None if address_text else self._continued(row)
        if register is None:
            return texts == self.table.texts[0] or self.words.is_reserved(
                text_at(self.table, row, self.name_column) or "?"
            )
        if self.lists_fields:
            is_read = read_field_row(self.table, row, self.header, register, self.words, self.default_marks)
            return is_read or self.words.is_reserved(register.name or "?")
        self._read_columns(row, register)
        return self._read_bit_cells(row, register) if self.header.bit_columns else True

    def _address_text(self, row: int) -> str:
        if self.address_column is not None:
            return self.table.texts[row][self.address_column]
        digits = "".join(self.table.texts[row][column] for column in self.header.address_bit_columns)
        return digits.lstrip("Xx")

    def _name(self, row: int) -> str:
        return split_slice(clean_name(text_at(self.table, row, self.name_column)))[0]

    def _register(self, row: int, span: tuple[int, int | None]) -> Draft:
        name = self._name(row)
        if self.titled and self.titled.address == span[0] and self._shows_field_values(row):
            name = self.titled.name
        asides = re.findall(r"\(([^()]*)\)", name)
        access = next(filter(None, map(self.words.access.of, asides)), None)
        name = name.split(" (")[0] if access else name
        last = self.registers[-1] if self.registers else None
        if last and (last.address, last.bank) == (span[0], self.bank) and name in ("", last.name):
            return last
        register = Draft(name, self.table.row_place(row), self.table.row_text(row), *span, bank=self.bank, in_map=True)
        register.addressing = "pulses" if self.header.columns("pulses") else "bus"
        register.access = access
        if self.titled and self.titled.address == span[0]:
            register.reset_text = self.titled.reset_text

        self.registers.append(register)
        return register

    def _continued(self, row: int) -> Draft | None:
        """A row without an address belongs to the register above, unless it names another."""
        last = self.registers[-1] if self.registers else None
        is_same = last and (self._name(row) in ("", last.name) or self._shows_field_values(row))
        return last if is_same else None

    def _read_columns(self, row: int, register: Draft) -> None:
        def text(role: str) -> str:
            return text_at(self.table, row, self.header.column(role))

        if self._shows_field_values(row):
            return
        register.access = register.access or self.words.access_in(text("access"))
        if (
            self.header.column("description") != self.name_column
            and plain(text("description")) not in register.description
        ):
            register.description = f"{register.description} {plain(text('description'))}".strip()
        width = text("bits") or text("width")
        if width.isdecimal() and (text("bits") or width in ("8", "16", "24", "32")) and 0 < int(width) <= 64:
            register.width = int(width)
        for column in self.header.columns("reset"):
            if not register.reset_text and not is_blank(self.table.texts[row][column]):
                register.reset_text, register.reset_radix = self.table.texts[row][column], self.header.radixes[column]

    def _read_bit_cells(self, row: int, register: Draft) -> bool:
        columns = shifted(self.header.bit_columns, self._byte(row, register))
        if not columns:
            return False
        register.top_bit = max(register.top_bit, *(bits.high for bits in columns.values()))
        known = levels(self.table, row, columns)
        if self._shows_field_values(row):
            return self._read_field_value(row, register, known or {})
        if known is not None:
            register.reset_bits |= known if self.shows_resets else {}
            return True
        fields = named_fields(self.table, row, columns, self.words)
        register.fields += fields or []
        return fields is not None

    def _byte(self, row: int, register: Draft) -> Bits | None:
        """The part of its register that a row shows, where the row says."""
        printed = text_at(self.table, row, self.header.column("bits"))
        if register.width and register.width <= len(self.header.bit_columns):
            return Bits(register.width - 1, 0)
        in_name = split_slice(clean_name(text_at(self.table, row, self.name_column)))[1]
        byte = parse_bits(printed) if ":" in printed else in_name
        return byte if byte and byte.width <= len(self.header.bit_columns) else None

    def _shows_field_values(self, row: int) -> bool:
        """In a table about one register, digits under only some bits are a value of the field that the row names."""
        if not self.titled or self.titled.address is None or not self.header.bit_columns:
            return False
        is_partial = len({bool(self.table.texts[row][column]) for column in self.header.bit_columns}) == 2
        return is_partial and levels(self.table, row, self.header.bit_columns) is not None

    def _read_field_value(self, row: int, register: Draft, known: dict[int, int]) -> bool:
        filled = [bits.low for column, bits in self.header.bit_columns.items() if self.table.texts[row][column]]
        bits, name = Bits(max(filled), min(filled)), self._name(row)
        if self.table.layout != "ruled" and not self.table.texts[0][-1]:  # rows longer than the header have slipped
            return False
        if name and not any(field.name == name for field in register.fields):
            register.fields.append(
                FieldDraft(name, bits, self.table.row_place(row), self.table.row_text(row), listed=True)
            )
        if known and register.fields and register.fields[-1].bits == bits:
            digits = "".join(str(known[bit]) for bit in sorted(known, reverse=True))
            meaning = unmarked(text_at(self.table, row, self.header.column("description")))
            register.fields[-1].description = f"{register.fields[-1].description} {digits}: {meaning}".strip()
        if any(is_marked(self.table.texts[row][column], self.default_marks) for column in self.header.bit_columns):
            register.reset_bits |= known
        return True
