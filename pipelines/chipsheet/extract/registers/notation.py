"""Addresses, bit ranges and reset values as they are printed."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import NamedTuple

from chipsheet.extract.headers import unmarked

_PREFIXED_HEX = r"0[xX](?:X(?=[0-9A-F]))?[0-9A-Fa-f]{1,8}|\$[0-9A-F]{2,4}"  # 0xX9 has a nibble that does not matter
_SUFFIXED_HEX = r"(?<![A-Za-z\d])(?:\d[0-9A-Fa-f]{0,7}|[A-F][0-9A-F]{1,3}) ?[hH]"
HEX = rf"(?:{_PREFIXED_HEX}|{_SUFFIXED_HEX})(?![A-Za-z\d])"
THROUGH = r" ?(?:-{1,2}|—|~|\.{2,3}|to|TO|through) ?"
WIDEST = 64
_BIT = r"(?:bits?|db|[bd])? ?\[?(\d\d?)\]?"
_BIT_RANGE = re.compile(rf"[\[<]?{_BIT}(?:(?: ?: ?|{THROUGH}){_BIT})?[\]>]?", re.IGNORECASE)
_END_MARK = re.compile(r"\(?\b[ML]SB\b\)?")
_SLICE = re.compile(r" ?[\[<] ?(\d\d?) ?: ?(\d\d?) ?[\]>]$")

KnownBits = dict[int, int]  # position: level; a bit that is undefined is left out


class Bits(NamedTuple):
    high: int
    low: int

    @property
    def width(self) -> int:
        return self.high - self.low + 1

    @property
    def positions(self) -> range:
        return range(self.low, self.high + 1)


def parse_bits(text: str) -> Bits | None:
    """7, [7:4], D7:D4, "7 to 5" or "B7, B6"."""
    if len(text) > 40:
        return None
    text = _END_MARK.sub("", re.sub(r"\^\{.*?\}", "", text)).strip()
    positions: set[int] = set()
    for item in text.split(","):
        found = _BIT_RANGE.fullmatch(item.strip())
        if not found:
            return None
        ends = int(found[1]), int(found[2] or found[1])
        positions.update(range(min(ends), max(ends) + 1))
    bits = Bits(max(positions), min(positions))
    return bits if bits.width == len(positions) and bits.high < WIDEST else None


def split_slice(name: str) -> tuple[str, Bits | None]:
    """GAIN[5:0] is GAIN and bits 5 to 0."""
    found = _SLICE.search(name)
    if not found or not int(found[2]) <= int(found[1]) < WIDEST:
        return name, None
    return name[: found.start()], Bits(int(found[1]), int(found[2]))


def stated_radix(header: str) -> int | None:
    found = re.search(r"(?i)\b(?:(hex)|(bin)|(dec))|\((h)\)", header)
    return (16, 2, 10, 16)[(found.lastindex or 1) - 1] if found else None


def evident_radix(texts: Iterable[str]) -> int | None:
    """The base of a column of bare addresses, where the digits themselves show it."""
    numbers = [text.replace(" ", "") for text in texts if re.fullmatch(r"[0-9A-F ]+", text)]
    if all(re.fullmatch("[01]{3,}", number) for number in numbers) and len(set(map(len, numbers))) == 1:
        return 2
    if any(re.fullmatch(r"\d[A-F]|[A-F]\d?", number[-2:]) for number in numbers):
        return 16
    return 10 if {"9", "10"} <= {number.lstrip("0") for number in numbers} else None


def parse_number(text: str, radix: int | None) -> int | None:
    """A number marked as hex or binary; or a bare one, if its base is known or makes no difference."""
    if re.fullmatch(HEX, text):
        return int(re.sub(r"^0[xX]X?|[$hH ]", "", text), 16)
    if radix != 16 and (binary := re.fullmatch(r"0b([01_ ]{1,62})|([01][01_ ]{0,61})b", text)):
        return int(re.sub("[_ ]", "", binary[1] or binary[2]) or "0", 2)
    digits = text.replace(" ", "") if radix == 2 else text
    if not re.fullmatch(r"[0-9A-Fa-f]{1,32}", digits) or (radix != 2 and len(digits) > 8):
        return None
    try:
        return int(digits, radix or 10) if radix or len(digits.lstrip("0")) <= 1 else None
    except ValueError:
        return None


def numbered_bank(text: str) -> str | None:
    """One spelling for a page that is given by its number alone; None for "All" and the like."""
    number = parse_number(unmarked(text), 10)
    return None if number is None else f"Page {number}"


def parse_addresses(text: str, radix: int | None) -> tuple[int, int | None] | None:
    """An address, and the last one if the text gives a run."""
    ends = re.split(THROUGH, re.sub(r"^H(?=0x)| ?\(.*\)$", "", unmarked(text)))
    if len(ends) == 2 and any(re.fullmatch(HEX, end) for end in ends):
        radix = 16
    numbers = [parse_number(end, radix) for end in ends]
    first, last = numbers[0], numbers[-1]
    if len(numbers) > 2 or first is None or last is None or last < first:
        return None
    return first, last if last > first else None


def binary_pattern(text: str) -> str | None:
    """The digits of "0010 xx00", most significant first."""
    digits = re.sub(r"^0b|[ _']|b$", "", _bare(text)).lower()
    return digits if re.fullmatch(r"[01x-]{1,64}", digits) and digits != "0x0" and digits.strip("-") else None


def parse_reset(text: str, bits: Bits, radix: int | None = None) -> KnownBits:
    """The levels that a reset value gives to some bits. A value that does not fit them gives none."""
    text = _bare(text)
    pattern = binary_pattern(text)
    is_hex = re.fullmatch(HEX, text) and not (pattern and len(pattern) >= 8)
    if pattern and not is_hex and (radix != 16 or len(pattern) >= 8):
        # Some field tables print the whole byte, with x for the other fields' bits.
        is_whole_register = len(pattern) % 8 == 0 and bits.width != len(pattern) > bits.high
        if is_whole_register or len(pattern) == bits.width:
            levels = dict(enumerate(reversed(pattern), 0 if is_whole_register else bits.low))
            return {bit: int(levels[bit]) for bit in bits.positions if levels[bit] in "01"}
    value = parse_number(text, radix)
    if value is None or value >> bits.width:
        return {}
    return {bit: value >> (bit - bits.low) & 1 for bit in bits.positions}


def printed_width(text: str, radix: int | None) -> int | None:
    """The width that a whole register's reset value shows by its number of digits."""
    text = _bare(text)
    pattern = binary_pattern(text)
    if pattern and len(pattern) % 8 == 0:
        return len(pattern)
    if re.fullmatch(HEX, text) or (radix == 16 and re.fullmatch("[0-9A-F]{1,8}", text)):
        return max(8, len(re.sub(r"^0[xX]|[$hH ]", "", text)) // 2 * 8)
    return None


def value_of(known: KnownBits, bits: Bits) -> int | None:
    if bits.width >= WIDEST or any(bit not in known for bit in bits.positions):  # must fit a signed 64-bit column
        return None
    return sum(known[bit] << (bit - bits.low) for bit in bits.positions)


def _bare(text: str) -> str:
    return re.sub(r" ?\(.*\)$", "", unmarked(text)).strip("'\"‘’“”")
