"""The header of a register table: the role of each column, and the columns that stand for bits."""

from __future__ import annotations

import re
from dataclasses import dataclass
from itertools import pairwise

from chipsheet.extract.headers import column_labels, is_banner
from chipsheet.extract.registers.notation import HEX, Bits, parse_bits, stated_radix
from chipsheet.extract.registers.words import RegisterWords
from chipsheet.read.document import Table

_ADDRESS_BIT = re.compile(r"[AP]\d")


@dataclass(frozen=True)
class Header:
    rows: range
    roles: list[str | None]
    radixes: list[int | None]
    bit_columns: dict[int, Bits]
    address_bit_columns: list[int]  # most significant first

    def columns(self, role: str) -> list[int]:
        return [column for column, own in enumerate(self.roles) if own == role]

    def column(self, *roles: str) -> int | None:
        """The first column with the first of these roles that any has."""
        return next((column for role in roles for column in self.columns(role)), None)


def find_header(table: Table, words: RegisterWords) -> Header | None:
    start = next((row for row, texts in enumerate(table.texts[:4]) if _is_header(texts, words)), None)
    if start is None:
        return None
    stop = start + 1
    while stop < min(start + 3, len(table.texts) - 1) and _goes_on(table, stop, words):
        stop += 1
    labels = column_labels(table, range(start, stop))
    roles = [_role(stack, words) for stack in labels]
    bit_columns = bit_run(table.texts[stop - 1], words) or _between_msb_and_lsb(table.texts[stop - 1])
    address_bits = _address_bits(table, stop, labels, roles)
    bit_columns = {
        column: bits
        for column, bits in bit_columns.items()
        if column not in address_bits and roles[column] != "address"
    }
    for column in range(len(roles)):
        if column in bit_columns or column in address_bits or parse_bits(table.texts[stop - 1][column]):
            roles[column] = None
        elif roles[column] == "register" and _holds_addresses(table, stop, column):
            roles[column] = "address"
    radixes = [stated_radix(" ".join(stack)) for stack in labels]
    return Header(range(start, stop), roles, radixes, bit_columns, address_bits)


def bit_run(texts: list[str], words: RegisterWords) -> dict[int, Bits]:
    """The columns of a row that count through bit numbers: 7 6 5 4 3 2 1 0, or "Bit | D7:D4 | D3:D0"."""
    numbered = {column: bits for column, text in enumerate(texts) if (bits := parse_bits(text))}
    distinct = list(dict.fromkeys(numbered.values()))
    if not distinct:
        return {}
    is_labelled = words.roles.of(texts[0]) == "bits" and len(numbered) == sum(map(bool, texts)) - 1
    has_prefix = all(texts[column][0].isalpha() for column in numbered)
    falls = all(left.low == right.high + 1 for left, right in pairwise(distinct))
    rises = (
        has_prefix and distinct[0].low == 0 and all(left.high + 1 == right.low for left, right in pairwise(distinct))
    )
    is_long = len(distinct) >= 4 or (is_labelled and sum(bits.width for bits in distinct) >= 4)
    ends_a_byte = min(bits.low for bits in distinct) % 8 == 0 or has_prefix
    return numbered if (falls or rises) and is_long and ends_a_byte else {}


def _is_header(texts: list[str], words: RegisterWords) -> bool:
    roles = {words.roles.of(text) for text in texts} - {None}
    if roles & {"address", "pulses", "register", "bits"} and (len(roles) >= 2 or sum(map(_is_address_bit, texts)) >= 2):
        return True
    return len(texts) >= 2 and bool(bit_run(texts, words))


def _goes_on(table: Table, row: int, words: RegisterWords) -> bool:
    above, texts = table.texts[row - 1], table.texts[row]
    if bit_run(above, words) or is_banner(texts):
        return False
    own = [text for text, upper in zip(texts, above, strict=True) if text and text != upper]
    if bit_run(texts, words) or (len(own) >= 2 and all(map(_is_address_bit, own))):
        return not any(re.fullmatch(HEX, text) for text in texts)
    return bool(own) and all(words.roles.of(text) for text in own)


def _is_address_bit(text: str) -> bool:
    return bool(_ADDRESS_BIT.fullmatch(text))


def _role(labels: list[str], words: RegisterWords) -> str | None:
    whole = words.roles.of(" ".join(labels))
    named = [role for label in labels if (role := words.roles.of(label)) and role not in ("radix", "value")]
    return whole or (named[-1] if named else None)


def _between_msb_and_lsb(texts: list[str]) -> dict[int, Bits]:
    if "MSB" not in texts or texts[texts.index("MSB") + 1 :] != [""] * 6 + ["LSB"]:
        return {}
    return {texts.index("MSB") + offset: Bits(7 - offset, 7 - offset) for offset in range(8)}


def _address_bits(table: Table, first_row: int, labels: list[list[str]], roles: list[str | None]) -> list[int]:
    """Columns that spell the address one binary digit each."""
    body = [texts for texts in table.texts[first_row:] if not is_banner(texts)]
    columns = [
        column
        for column, stack in enumerate(labels)
        if stack and (roles[column] == "address" or _is_address_bit(stack[-1]) or _follows(labels, roles, column))
        if body and all(texts[column] in ("0", "1", "X", "x") for texts in body)
    ]
    if len(columns) == 1 and table.layout != "ruled":  # a title over several columns stands in the first of them
        while columns[-1] + 1 < len(labels) and not labels[columns[-1] + 1]:
            columns.append(columns[-1] + 1)
    return columns if len(columns) >= 2 else []


def _follows(labels: list[list[str]], roles: list[str | None], column: int) -> bool:
    return any(role == "address" and stack[0] == labels[column][0] for stack, role in zip(labels, roles, strict=True))


def _holds_addresses(table: Table, first_row: int, column: int) -> bool:
    texts = [row[column] for row in table.texts[first_row:] if row[column] and not is_banner(row)]
    return 2 * sum(
        bool(re.match(HEX, text) or re.fullmatch(r"\d[\dA-F]?", text)) and len(text) < 16 for text in texts
    ) > len(texts)
