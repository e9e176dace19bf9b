"""Test conditions as numbers: VIN = 3.6V, 3V ≤ VIN ≤ 5.5V, 1.5x mode."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction

from chipsheet.extract.units import NO_UNIT, Unit, parse_unit, restore_ohm
from chipsheet.extract.values import parse_number
from chipsheet.facts.specs import Condition
from chipsheet.read.inline import plain
from chipsheet.vocabulary import Vocabulary

_SYMBOL = r"(?<![A-Za-z\d])(?:V\([A-Za-z\d]+\)|[VIRCT] [A-Z]{1,6}\d?|[A-Za-zƒ][A-Za-z\d_]{0,15}(?:/[A-Z]{2,5})?)"
_NUMBER = r"[+-]? ?(?:\d{1,12}(?:\.\d{1,12}|,\d{1,2}(?= ?[A-Za-zµ°]))?|\.\d{1,12})"
_UNIT = r"° ?C|[kKMm] Ω|(?!to\b|and\b|or\b)[A-Za-zµΩ%]{1,5}(?![A-Za-z])(?:/[µunm]?s)?"
_RELATION = r"<=?|>=?|[≤≥]"
# A figure that goes on as arithmetic (0.5 × VDD, 1V + VOUT) is not the quantity's value.
_ENDS = r"(?![\d.]\d|\d| ?[×*+]| ?x | ?/ ?\d| ?- ?[A-Z]|[A-Za-z])"


def _amount(name: str) -> str:
    return rf"(?P<{name}>{_NUMBER})(?: ?(?P<{name}_unit>{_UNIT}))?"


_BETWEEN = re.compile(
    rf"{_amount('a')} ?(?:{_RELATION}) ?(?P<symbols>{_SYMBOL}) ?(?:{_RELATION}) ?{_amount('b')}{_ENDS}"
)
_STATED = re.compile(
    rf"(?P<symbols>(?:{_SYMBOL} ?= ?){{0,6}}{_SYMBOL}) ?(?P<relation>[=≈]|{_RELATION}) ?±?{_amount('a')}"
    rf"(?: ?(?:to|~|\.\.\.|-|至) ?{_amount('b')})?{_ENDS}"
)
_GAIN = r"(?:(\d(?:\.\d{1,2})?) ?[xX×]|[xX×](\d(?:\.\d{1,2})?))"
_MODES = re.compile(rf"(?<![\w.]){_GAIN}(?:(?:,| and| or|/) ?{_GAIN})?[ -]?(?:[Mm]ode|MODE)")
# A charge pump's gain is a small fraction or is printed with a times sign; an amplifier's Gain = 10 is no mode.
_PUMP_GAIN = re.compile(
    r"\b(?i:gain|mode) ?= ?(?P<stated>[1-5] ?/ ?[1-4](?: ?[xX×])?|[0-3](?:\.\d\d?)? ?[xX×])"
    r"(?!\.?\d|\w| \d| V[A-Z]+\b(?! ?=))"
    r"|(?<![\w./])(?P<named>[1-5]/[1-4]) ?[xX×]?[ -]?(?i:mode)"
)
_AMBIENT = re.compile(rf"ambient temperature(?: range)?(?: of)? {_amount('a')}(?: ?to {_amount('b')})?", re.I)


def parse_conditions(text: str, vocabulary: Vocabulary) -> tuple[Condition, ...]:
    """The numeric conditions in `text`; words such as "no load" are left to the row's own text."""
    if not any(character.isdigit() for character in text):
        return ()
    return tuple(dict.fromkeys(_conditions(plain(text), vocabulary)))


def with_defaults(own: Iterable[Condition], defaults: Iterable[Condition]) -> tuple[Condition, ...]:
    """A row's conditions, and those of its table that it does not restate."""
    own = tuple(own)
    stated = {condition.quantity for condition in own}
    return own + tuple(replace(default, scope="table") for default in defaults if default.quantity not in stated)


def _conditions(text: str, vocabulary: Vocabulary) -> Iterator[Condition]:
    for pump in _PUMP_GAIN.finditer(text):
        ratio = float(Fraction((pump["stated"] or pump["named"]).strip("xX× ").replace(" ", "")))
        yield Condition(quantity="MODE", low=ratio, high=ratio, unit=None)
    text = _PUMP_GAIN.sub(";", text)
    for modes in _MODES.finditer(text):
        for gain in filter(None, modes.groups()):
            yield Condition(quantity="MODE", low=float(gain), high=float(gain), unit=None)
    for match in _AMBIENT.finditer(text):
        yield from _condition("TA", "=", match, vocabulary)
    for match in _BETWEEN.finditer(text):
        yield from _condition(match["symbols"], "=", match, vocabulary)
    for match in _STATED.finditer(_BETWEEN.sub(";", text)):
        for symbol in match["symbols"].split("="):
            yield from _condition(symbol, match["relation"], match, vocabulary)


def _condition(symbol: str, relation: str, match: re.Match[str], vocabulary: Vocabulary) -> Iterator[Condition]:
    quantity = re.sub(r"[\s()]", "", symbol).replace("ƒ", "f").upper()
    quantity = "TA" if quantity in ("TAMB", "TAMBIENT") else quantity
    expected = {"R": "ohm", "T": "degC"}.get(symbol.strip()[0])
    first, second = (
        _unit(restore_ohm(symbol.strip(), match[f"{end}_unit"] or ""), vocabulary, expected) for end in "ab"
    )
    if first is None or second is None:
        return
    first, second = (first if first.name else second), (second if second.name else first)
    if first.name != second.name:
        return
    ends = [first.scale(_number(match["a"]))] + ([second.scale(_number(match["b"]))] if match["b"] else [])
    low = None if relation[0] in "<≤" else min(ends)
    high = None if relation[0] in ">≥" else max(ends)
    yield Condition(quantity=quantity, low=low, high=high, unit=first.name or None)


def _unit(text: str, vocabulary: Vocabulary, expected: str | None) -> Unit | None:
    """None for letters that may be a unit or a factor that we do not know; a plain word is no unit."""
    if not text:
        return NO_UNIT
    return parse_unit(text, vocabulary, expected) or (NO_UNIT if len(text) > 2 and text[1:].islower() else None)


def _number(text: str) -> Decimal:
    return parse_number(text.replace(" ", ""))
