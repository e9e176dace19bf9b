"""Requirements as people type them: led_current>=25mA, supply_voltage=3V..4.2V, works from 3 V to 4.2 V."""

from __future__ import annotations

import difflib
import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from decimal import Decimal

from chipsheet.compare.cells import Setting
from chipsheet.compare.figures import Figure, catalogue, parameter_figure
from chipsheet.compare.wording import span
from chipsheet.errors import ChipsheetError
from chipsheet.extract.conditions import parse_conditions
from chipsheet.extract.units import NO_UNIT, parse_unit
from chipsheet.extract.values import parse_value
from chipsheet.vocabulary import Vocabulary

IDENTITY_KEYS = ("family", "vendor")
_OPERATORS = {"≥": ">=", "≤": "<=", "==": "=", ":": "=", "=>": ">=", "=<": "<="}
_COMPARISON = re.compile(r"(?P<key>[A-Za-z][\w -]*?) ?(?P<operator>[<>!=]=|=[<>]|[<>=≥≤:]) ?(?P<value>.+)")
_BETWEEN = re.compile(r"(?P<low>[^<≤]+?) ?(?:<=?|≤) ?(?P<key>[A-Za-z]\w*) ?(?:<=?|≤) ?(?P<high>.+)")
_IN_WORDS = re.compile(r"(?:(?P<key>[A-Za-z][\w -]*?) )??(?:works? |operates? )?(?:from|covers|at) (?P<value>.+)", re.I)
_KEY_BY_UNIT = {"V": "supply_voltage", "degC": "ambient_temperature"}
# Nobody means millivolts or kelvins by a bare number, but 25 may well mean 25 mA.
_UNITS_THAT_GO_WITHOUT_SAYING = ("", "V", "degC", "%", "dB", "mm", "mm2")
_EXAMPLE = "write it like 'channels>=6', 'led_current>=25mA' or 'supply_voltage=3V..4.2V'"


@dataclass(frozen=True)
class Requirement:
    """`low` equals `high` unless a range is asked for. A requirement on text has `words`, of which one must fit."""

    text: str
    figure: Figure
    operator: str
    low: float = 0.0
    high: float = 0.0
    words: tuple[str, ...] = ()
    end: str | None = None  # min or max, where one column of a range is named
    under: tuple[Setting, ...] = ()

    @property
    def key(self) -> str:
        return f"{self.figure.key}_{self.end}" if self.end else self.figure.key

    @property
    def demand(self) -> str:
        relation = {">=": "≥", "<=": "≤", "=": "", "!=": "other than "}.get(self.operator, self.operator)
        return relation + (" or ".join(self.words) or span(self.low, self.high, self.figure.unit))


def parse_requirements(texts: Iterable[str], vocabulary: Vocabulary) -> list[Requirement]:
    requirements = []
    for text in dict.fromkeys(" ".join(text.split()) for text in texts):
        try:
            requirements.append(_parse(text, vocabulary))
        except ValueError as error:
            raise ChipsheetError(f"requirement {text!r}: {error}") from None
    return _with_ranges_joined(requirements)


def _parse(text: str, vocabulary: Vocabulary) -> Requirement:
    demand, _, conditions = (piece.strip() for piece in text.partition("@"))
    key, operator, value = _split(demand, vocabulary)
    figure, end = _figure_named(key, vocabulary)
    under = tuple(Setting(c.quantity, c.low, c.high, c.unit) for c in parse_conditions(conditions, vocabulary))
    if conditions and not under:
        raise ValueError("write the conditions after @ like 'VIN=3.6V', 'TA=85°C' or '1.5x mode'")
    if under and not figure.suppliers:
        raise ValueError(f"{figure.key} has no test conditions")
    if figure.kind == "list":
        if operator not in ("=", "!="):
            raise ValueError(f"{figure.key} is text: use = or !=")
        if not all(words := tuple(word.strip() for word in value.split("|"))):
            raise ValueError("| stands between two choices, as in 'package=QFN|DFN'")
        return Requirement(text, figure, operator, words=words)
    low, high = _numbers(value, figure, vocabulary)
    if operator == "!=" or (low != high and operator != "="):
        raise ValueError(f"{operator} does not go with {'a number' if low == high else 'a range'}; {_EXAMPLE}")
    return Requirement(text, figure, operator, low, high, end=end, under=under)


def _split(demand: str, vocabulary: Vocabulary) -> tuple[str, str, str]:
    if match := _BETWEEN.fullmatch(demand):
        return match["key"], "=", f"{match['low']} to {match['high']}"
    if match := _COMPARISON.fullmatch(demand):
        return match["key"], _OPERATORS.get(match["operator"], match["operator"]), match["value"]
    if (match := _IN_WORDS.fullmatch(demand)) and (key := match["key"] or _implied_key(match["value"], vocabulary)):
        return key, "=", match["value"]
    raise ValueError(f"{_EXAMPLE}; in a shell, quote it, or > and < are taken for files")


def _implied_key(value: str, vocabulary: Vocabulary) -> str | None:
    unit = parse_unit(re.split(r"[\d.]", value)[-1], vocabulary, "degC")
    return _KEY_BY_UNIT.get(unit.name) if unit else None


def _figure_named(name: str, vocabulary: Vocabulary) -> tuple[Figure, str | None]:
    key = re.sub(r"[ -]", "_", name.strip().lower())
    if key in IDENTITY_KEYS:
        return Figure(key=key, label=key.capitalize(), kind="list"), None
    figures = catalogue(vocabulary).figures.values()
    named = {alias: figure for figure in figures for alias in figure.aliases} | {f.key: f for f in figures}
    if key in named:
        return named[key], None
    stem, _, end = key.rpartition("_")
    if end in ("min", "max") and stem in named and named[stem].has_ends:
        return named[stem], end
    parameters = vocabulary.topic("parameters")
    if key in parameters:
        return parameter_figure(key, vocabulary), None
    near = difflib.get_close_matches(key, [*named, *parameters, *IDENTITY_KEYS], 3)
    near = near or [known for known in named if key in known][:3]
    near = list(dict.fromkeys(named[each].key if each in named else each for each in near))
    advice = f"did you mean {' or '.join(near)}? " if near else ""
    raise ValueError(f"unknown key {key!r}; {advice}`chipsheet select --keys` lists them")


def _numbers(text: str, figure: Figure, vocabulary: Vocabulary) -> tuple[float, float]:
    if figure.unit.startswith("mm"):
        text = re.sub(r"mm(?:\^?2|²)?", "", text)
    if figure.unit == "degC":
        text = re.sub(r"(?<=\d) ?C\b", "°C", text)
    value = parse_value(text.replace("..", " to "), vocabulary)
    if value is None or not value.figures or value.notes or any(each.number is None for each in value.figures):
        raise ValueError(f"{text.strip()!r} is not a number or a range with a known unit; {_EXAMPLE}")
    shared_unit = value.figures[-1].unit_text
    numbers = [_scaled(f.number or Decimal(0), f.unit_text or shared_unit, figure, vocabulary) for f in value.figures]
    if figure.magnitude:
        numbers = [abs(number) for number in numbers]
    return min(numbers), max(numbers)


def _scaled(number: Decimal, unit_text: str, figure: Figure, vocabulary: Vocabulary) -> float:
    if not unit_text:
        if number and figure.unit not in _UNITS_THAT_GO_WITHOUT_SAYING:
            raise ValueError(f"give {number} a unit, such as {figure.unit}: no prefix is guessed")
        return NO_UNIT.scale(number)
    unit = parse_unit(unit_text, vocabulary, figure.unit)
    if unit is None or unit.name != figure.unit:
        wanted = f"in {figure.unit}" if figure.unit else "a plain number"
        raise ValueError(f"{figure.key} is {wanted}, not in {unit_text}")
    return unit.scale(number)


def _with_ranges_joined(requirements: list[Requirement]) -> list[Requirement]:
    """'supply>=3V' with 'supply<=4.2V' describes one supply, all of which the part must take."""
    joined = list(requirements)
    ranged = [each for each in requirements if each.figure.kind == "range" and each.end is None]
    for lower in (each for each in ranged if each.operator.startswith(">")):
        for upper in (each for each in ranged if each.operator.startswith("<") and each.figure is lower.figure):
            if lower.low < upper.high and lower in joined and upper in joined:
                both = replace(lower, text=f"{lower.text}, {upper.text}", operator="=", high=upper.high)
                joined[joined.index(lower)] = both
                joined.remove(upper)
    return joined
