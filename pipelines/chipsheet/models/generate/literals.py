"""Values as Python source. Text only ever appears inside a string literal that this module has escaped."""

import dataclasses
import re
import unicodedata
from collections.abc import Callable, Iterator, Mapping
from decimal import Decimal

from chipsheet.sim.behaviour import Source
from chipsheet.sim.behaviour.codec import given_fields

WIDTH = 120
_INDENT = "    "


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
    piece = ""
    for word in re.findall(r"[^ ]+ *| +", text):
        for part in (word,) if fits(word) else word:
            if piece and not fits(piece + part):
                yield piece
                piece = ""
            piece += part
    yield piece


class Printer:
    """Lays values out as ruff would: on one line if they fit, else one item a line."""

    def __init__(self, names: Mapping[Source, str]) -> None:
        self.names = dict(names)
        self.classes: set[str] = set()

    def assignment(self, name: str, value: object) -> str:
        return "\n".join(self._lines(f"{name} = ", value, "", ""))

    def _lines(self, prefix: str, value: object, suffix: str, indent: str) -> Iterator[str]:
        line = indent + prefix + self._flat(value) + suffix
        parts = self._parts(value)
        if width(line) <= WIDTH or not (parts or isinstance(value, str)):
            yield line
            return
        inner = indent + _INDENT
        opening, items = parts or ("", [])
        yield f"{indent}{prefix}{opening}("
        if isinstance(value, str):
            yield from (
                inner + string(each) for each in pieces(value, lambda text: width(inner + string(text)) <= WIDTH)
            )
        for label, item in items:
            yield from self._lines(label, item, ",", inner)
        yield f"{indent}){suffix}"

    def _flat(self, value: object) -> str:
        if parts := self._parts(value):
            opening, items = parts
            comma = "," if len(items) == 1 and not opening else ""
            return f"{opening}({', '.join(label + self._flat(item) for label, item in items)}{comma})"
        match value:
            case Source():
                return self.names[value]
            case Name():
                return value.text
            case str():
                return string(value)
            case float():
                return number(value)
            case None | int():
                return repr(value)
        raise TypeError(f"a description cannot hold a {type(value).__name__}")

    def _parts(self, value: object) -> tuple[str, list[tuple[str, object]]] | None:
        """What goes before the brackets and between them, for a value that has brackets."""
        if isinstance(value, tuple):
            return "", [("", item) for item in value]
        if not dataclasses.is_dataclass(value) or (isinstance(value, Source) and value in self.names):
            return None
        self.classes.add(type(value).__name__)
        return type(value).__name__, [(f"{name}=", item) for name, item in given_fields(value)]


class Name:
    """A reference to a constant that the generator itself has named."""

    def __init__(self, text: str) -> None:
        self.text = text
