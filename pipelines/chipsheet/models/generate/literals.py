"""Values as Python source. Text only ever appears inside a string literal that this module has escaped."""

import re
import unicodedata
from collections.abc import Callable, Iterator, Mapping, Sequence
from decimal import Decimal
from typing import NamedTuple

from chipsheet.sim.behaviour import Register, RegisterFile, Source
from chipsheet.sim.behaviour.codec import given_fields

WIDTH = 120
_INDENT = "    "
_HEXADECIMAL = ("address", "reset", "bus_addresses", "page_register")


def width(text: str) -> int:
    """Columns on a terminal."""
    if text.isascii():
        return len(text)
    return sum(2 if unicodedata.east_asian_width(character) in "WF" else 1 for character in text)


def number(value: float) -> str:
    """In engineering notation where that is easier to read: 1.5e-3, 25e3, 0.4."""
    digits = Decimal(repr(value)).normalize()
    if not digits.is_finite():
        raise ValueError(f"{value} cannot be a constant of a model")
    if not value or 0.1 <= abs(value) < 1000:
        return repr(value)
    exponent = digits.adjusted() // 3 * 3
    return f"{digits.scaleb(-exponent):f}e{exponent}"


def string(text: str) -> str:
    quote = "'" if text.count('"') > text.count("'") else '"'
    if not text.isprintable() or "\\" in text:
        text = "".join(each if each.isprintable() and each != "\\" else ascii(each)[1:-1] for each in text)
    return quote + text.replace(quote, "\\" + quote) + quote


def pieces(text: str, fits: Callable[[str], bool]) -> Iterator[str]:
    """Text cut into parts that fit, after spaces where it has any."""
    if fits(text):
        yield text
        return
    piece = ""
    for word in re.findall(r"[^ ]+ *| +", text):
        for part in (word,) if fits(word) else word:
            if piece and not fits(piece + part):
                yield piece
                piece = ""
            piece += part
    yield piece


class _Node(NamedTuple):
    """A value's source on one line, and what it can be broken into."""

    flat: str
    opening: str = ""
    items: Sequence[tuple[str, "_Node"]] = ()
    text: str | None = None


class Printer:
    """Lays values out as ruff would: on one line if they fit, else one item a line."""

    def __init__(self, names: Mapping[Source, str]) -> None:
        self.names = names
        self.classes: set[str] = set()

    def assignment(self, name: str, value: object) -> str:
        return "\n".join(_lines(f"{name} = ", self._node(value), "", ""))

    def _node(self, value: object) -> _Node:
        match value:
            case str():
                return _Node(string(value), text=value)
            case float():
                return _Node(number(value))
            case None | int():
                return _Node(repr(value))
            case Name():
                return _Node(value.text)
            case Source() if value in self.names:
                return _Node(self.names[value])
            case tuple():
                return _bracketed("", [("", self._node(item)) for item in value])
        self.classes.add(kind := type(value).__name__)
        fields = given_fields(value)
        return _bracketed(kind, [(f"{name}=", self._node(_in_its_base(value, name, item))) for name, item in fields])


def _bracketed(opening: str, items: list[tuple[str, _Node]]) -> _Node:
    comma = "," if len(items) == 1 and not opening else ""
    return _Node(f"{opening}({', '.join(label + item.flat for label, item in items)}{comma})", opening, items)


def _lines(prefix: str, node: _Node, suffix: str, indent: str) -> Iterator[str]:
    line = indent + prefix + node.flat + suffix
    if width(line) <= WIDTH or not (node.items or node.text):
        yield line
        return
    inner = indent + _INDENT
    yield f"{indent}{prefix}{node.opening}("
    if node.text:
        yield from (inner + string(each) for each in pieces(node.text, lambda it: width(inner + string(it)) <= WIDTH))
    for label, item in node.items:
        yield from _lines(label, item, ",", inner)
    yield f"{indent}){suffix}"


class Name:
    """Code that the generator itself wrote, such as the name of a constant."""

    def __init__(self, text: str) -> None:
        self.text = text


def _in_its_base(block: object, field: str, value: object) -> object:
    """Addresses and reset values of byte-wide registers in hexadecimal, as datasheets print them."""
    if field not in _HEXADECIMAL:
        return value
    if not (isinstance(block, RegisterFile) or (isinstance(block, Register) and block.bits >= 8)):
        return value
    if isinstance(value, tuple):
        return tuple(_in_its_base(block, field, item) for item in value)
    return Name(f"0x{value:02X}") if isinstance(value, int) and value >= 0 else value
