"""Value change dumps, through pyvcd."""

import io
import re
from collections.abc import Collection, Iterator
from fractions import Fraction
from functools import partial
from typing import Any, TextIO

from vcd.reader import Token, TokenKind, VCDParseError, tokenize

from chipsheet.firmware.capture.base import END, Capture, CaptureError, Change

_LONGEST_HEADER = 1 << 24
_DECLARATION = re.compile(r"(\$var\s+\S+\s+\d+\s+\S+\s+)(\S.{0,200}?)\s+\$end")
_PICOSECOND_POWERS = {"s": 12, "ms": 9, "us": 6, "ns": 3, "ps": 0, "fs": -3, "as": -6, "zs": -9}
_LEVELS = {"0": 0, "1": 1, "l": 0, "L": 0, "h": 1, "H": 1}
_NOT_LOGIC = ("real", "realtime", "string", "event", "parameter", "integer", "time")
_WIDEST_BUS = 64

# For each identifier code, its channels as (index, bit).
Wires = dict[str, list[tuple[int, int]]]


def read_vcd(text: TextIO) -> Capture:
    header, names = _plain_header(text)
    tokens = _tokens(_AsciiStream(header, text))
    channels: list[str] = []
    wires: Wires = {}
    scale = None
    for token in tokens:
        if token.kind is TokenKind.ENDDEFINITIONS:
            break
        if token.kind is TokenKind.TIMESCALE:
            scale = token.timescale.magnitude * Fraction(10) ** _PICOSECOND_POWERS[token.timescale.unit.value]
        elif token.kind is TokenKind.VAR and token.var.type_.value not in _NOT_LOGIC and token.var.size <= _WIDEST_BUS:
            name = names.get(token.var.reference, token.var.reference)
            for bit, label in enumerate(_bit_names(name, token.var.size)):
                wires.setdefault(token.var.id_code, []).append((len(channels), bit))
                channels.append(label)
    if scale is None:
        raise CaptureError("it has no $timescale, so its times have no unit")
    return Capture(tuple(channels), partial(_changes, tokens, wires, scale))


def _plain_header(text: TextIO) -> tuple[str, dict[str, str]]:
    """Analysers write users' channel names as they are, spaces and all; the tokenizer gets plain stand-ins."""
    lines, size = [], 0
    while (line := text.readline(_LONGEST_HEADER)) and size < _LONGEST_HEADER:
        lines.append("\n" if line.startswith("META ") else line)
        size += len(line)
        if "$enddefinitions" in line:
            break
    else:
        raise CaptureError("it has no $enddefinitions; it may be cut short")
    names: dict[str, str] = {}

    def stand_in(match: re.Match[str]) -> str:
        names[key := f"signal{len(names)}"] = match[2].removeprefix("\\")
        return f"{match[1]}{key} $end"

    return _DECLARATION.sub(stand_in, "".join(lines)), names


def _bit_names(name: str, size: int) -> list[str]:
    """From the least significant bit up."""
    if size == 1:
        return [name.replace(" [", "[")]
    span = re.search(r"\s*\[(\d+):(\d+)\]$", name)
    left, right = (int(span[1]), int(span[2])) if span else (size - 1, 0)
    stem = name[: span.start()] if span else name
    return [f"{stem}[{right + bit if left >= right else right - bit}]" for bit in range(size)]


class _AsciiStream(io.RawIOBase):
    def __init__(self, header: str, rest: TextIO) -> None:
        self._header, self._rest = io.StringIO(header), rest

    def readinto(self, buffer: Any) -> int:
        data = (self._header.read(len(buffer)) or self._rest.read(len(buffer))).encode("ascii", errors="replace")
        buffer[: len(data)] = data
        return len(data)


def _tokens(stream: _AsciiStream) -> Iterator[Token]:
    try:
        yield from tokenize(stream)
    except (VCDParseError, ValueError) as error:
        raise CaptureError(f"not valid VCD at {error}") from None


def _changes(tokens: Iterator[Token], wires: Wires, scale: Fraction, indexes: Collection[int]) -> Iterator[Change]:
    wires = {code: [(index, bit) for index, bit in bits if index in indexes] for code, bits in wires.items()}
    time, (numerator, denominator) = 0, scale.as_integer_ratio()
    token: Any
    for token in tokens:
        if token.kind is TokenKind.CHANGE_TIME:
            before, time = time, token.data * numerator // denominator
            if time < before:
                raise CaptureError(f"line {token.span.start.line}: time goes backwards")
        elif token.kind is TokenKind.CHANGE_SCALAR or token.kind is TokenKind.CHANGE_VECTOR:
            code, value = token.data
            for index, bit in wires.get(code, ()):
                yield time, index, value >> bit & 1 if isinstance(value, int) else _bit(value, bit)
    yield time, END, None


def _bit(digits: str, bit: int) -> int | None:
    if bit < len(digits):
        return _LEVELS.get(digits[-1 - bit])
    return 0 if digits[0] in _LEVELS else None
