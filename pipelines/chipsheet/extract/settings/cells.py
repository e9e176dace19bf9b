"""What one cell of a setting table says."""

import re
from dataclasses import dataclass
from fractions import Fraction

from chipsheet.extract.phrases import Phrases, words_of
from chipsheet.extract.statements.formulas import Law, find_laws
from chipsheet.extract.statements.glossary import Glossary
from chipsheet.extract.statements.passages import names_tagged
from chipsheet.extract.statements.tokens import Token, tags_of
from chipsheet.extract.units import Unit, parse_unit
from chipsheet.extract.values import figure_unit, parse_value
from chipsheet.vocabulary import Vocabulary

_MARKS = re.compile(r"[*†‡]+|\s*\((?:default|note ?\d|por|reset)\)", re.I)
_FRACTION = re.compile(r"(\d{1,4}) ?/ ?([1-9]\d{0,3})")
_PART_OF_FULL = re.compile(
    r"(?:(?P<times>0?\.\d+|\d/[1-9]\d?) ?[x×*]? ?)?"
    r"I ?(?:LED|MAX|FS|FULL|OUT)\w{0,3}(?: ?\(MAX\))?(?: ?/ ?(?P<over>[1-9]\d?))?"
)
_ASSIGNMENT = re.compile(r"((?:[A-Z][\w/]{0,15} ?= ?){1,4})(\w+)")
_FORMULA = re.compile(r"[x×*] ?I ?R?SET|/ ?R ?[A-Z]")
_SET_VOLTAGE = re.compile(r"V ?\(?[IR]?SET\)? ?= ?([\d.]+) ?(m?)V")
_IN_LIST_OF_LIT = frozenset({"LEDS", "GROUP", "ALL", "LED", "none"})


@dataclass(frozen=True)
class Outcome:
    """`weight` is a figure to which the current is in proportion, such as a multiple of the set current."""

    channels: tuple[str, ...] | None = None
    current: float | None = None
    fraction: float | None = None
    weight: float | None = None
    shutdown: bool = False
    law: Law | None = None


def unmarked(text: str) -> str:
    return _MARKS.sub("", text).strip()


def whole_number(text: str) -> int | None:
    return int(text) if re.fullmatch(r"[0-9]{1,5}", text) else None


def pulse_count(text: str, vocabulary: Vocabulary) -> int | None:
    """'3', '3rd' or '3 pulses'; and none, in words such as 'Start-up'."""
    if counted := re.fullmatch(r"([0-9]{1,4}) ?(?:st|nd|rd|th|pulses?|edges?)?", text):
        return int(counted[1])
    return 0 if vocabulary.compiled(_before_any_pulse).found_in(words_of(text)) else None


def _before_any_pulse(vocabulary: Vocabulary) -> Phrases:
    return Phrases(vocabulary.topic("settings")["before_any_pulse"])


def code_of(text: str, binary: bool) -> int | None:
    text = text.replace(" ", "")
    if hexadecimal := re.fullmatch(r"0[xX]([0-9A-Fa-f]{1,4})|([0-9A-Fa-f]{1,4})[hH]", text):
        return int(hexadecimal[1] or hexadecimal[2], 16)
    if binary:
        return int(text.rstrip("b"), 2) if re.fullmatch(r"[01]{1,16}b?", text) else None
    return whole_number(text)


def logic_level(text: str, vocabulary: Vocabulary) -> str | None:
    levels: dict[str, list[str]] = vocabulary.topic("settings")["levels"]
    return next((level for level, words in levels.items() if text.lower() in words), None)


def pin_levels(text: str, pins: tuple[str, ...], vocabulary: Vocabulary) -> dict[str, str]:
    """'EN1 = low, EN2 = high' or 'EN1 = EN2 = GND'."""
    return {
        name: level
        for names, word in _ASSIGNMENT.findall(text)
        if (level := logic_level(word, vocabulary))
        for name in map(str.strip, names.split("="))
        if name in pins
    }


def listed_levels(text: str, pins: tuple[str, ...], vocabulary: Vocabulary) -> dict[str, str] | None:
    """'01' or 'L, H', under a header that lists the pins."""
    words = list(text) if text.isdigit() else re.findall(r"\w+", text)
    levels = [level for word in words if (level := logic_level(word, vocabulary))]
    return dict(zip(pins, levels, strict=True)) if len(levels) == len(words) == len(pins) else None


def switched(text: str, vocabulary: Vocabulary) -> float | None:
    """1 for on and 0 for off."""
    words = vocabulary.topic("settings")
    return 1.0 if text.lower() in words["lit"] else 0.0 if text.lower() in words["dark"] else None


def header_unit(header: str, vocabulary: Vocabulary, expected: str) -> Unit | None:
    candidates = [
        *re.findall(r"[(\[]([^()\[\]]{1,8})[)\]]", header),
        *re.findall(r"(?:/|, ?|\bin | )(\S{2,5}|[Ω%])$", header),
    ]
    candidates += re.findall(r"\d ?([mµ]A) (?i:max|full|scale|range)", header)  # "20mA max" heads currents in mA
    candidates += re.findall(r"(?:^|\()([mµ]A)(?:$| ?/ ?(?i:ch|LED))", header)  # "mA" alone, or "(mA/Ch)"
    units = (parse_unit(text, vocabulary, expected) for text in candidates)
    return next((unit for unit in units if unit and unit.name == expected), None)


def amount(text: str, column_unit: Unit | None, expected: str, vocabulary: Vocabulary) -> float | None:
    value = parse_value(text, vocabulary)
    if value is None or len(value.figures) != 1 or value.figures[0].number is None:
        return None
    unit = figure_unit(value.figures[0], vocabulary, column_unit, expected)
    if not value.figures[0].number:
        return 0.0
    return unit.scale(value.figures[0].number) if unit and unit.name == expected else None


def share(text: str, percent: Unit | None, vocabulary: Vocabulary) -> float | None:
    if fraction := _FRACTION.fullmatch(text):
        return int(fraction[1]) / int(fraction[2])
    if (percentage := amount(text, percent, "%", vocabulary)) is not None:
        return round(percentage / 100, 9)
    if part := _PART_OF_FULL.fullmatch(text):
        return float(Fraction(part["times"] or 1)) / int(part["over"] or 1)
    return float(text) if re.fullmatch(r"0|1(\.0+)?|0?\.\d+", text) else None


def described_outcomes(text: str, glossary: Glossary) -> list[Outcome]:
    """From words: 'Shutdown', '1/4 brightness', 'ILED = 23 x ISET', 'Main on, sub off'."""
    if _FORMULA.search(text):
        law = next(find_laws(f"ILED = {text.rpartition('=')[2].strip()}", glossary.tagger.vocabulary), None)
        return [Outcome(weight=law.ratio or law.volts, law=law)] if law else []
    if voltage := _SET_VOLTAGE.search(text):
        return [Outcome(weight=float(voltage[1].rstrip(".")) * (1e-3 if voltage[2] else 1))]
    tokens = glossary.tagger.tokens(text)
    if by_channel := _by_channel(tokens):
        return by_channel
    tags = tags_of(tokens)
    if tokens and all(token.tags & _IN_LIST_OF_LIT for token in tokens):
        return [Outcome(names_tagged(tokens, "LEDS", "GROUP") or None, fraction=float("none" not in tags))]
    if "SHUTDOWN" in tags or "0" in tags:
        return [Outcome(fraction=0.0, shutdown="SHUTDOWN" in tags)]
    levels = sorted((token for token in tokens if "LEVEL" in token.tags), key=lambda token: "FULL" in token.tags)
    if levels:
        return [_level(levels[0], None)]
    return [Outcome(fraction=1.0)] if tags & {"on", "enabled"} and "GROUP" not in tags else []


def _by_channel(tokens: list[Token]) -> list[Outcome]:
    outcomes, waiting = [], tuple[str, ...]()
    for token in tokens:
        if token.tags & {"LEDS", "GROUP"}:
            waiting += token.names
        elif waiting and token.tags & {"LEVEL", "on", "enabled", "SHUTDOWN"}:
            outcomes.append(_level(token, waiting))
            waiting = ()
    return outcomes


def _level(token: Token, channels: tuple[str, ...] | None) -> Outcome:
    if "AMPS" in token.tags:
        return Outcome(channels, current=token.value)
    return Outcome(channels, fraction=token.value if token.value is not None else float("SHUTDOWN" not in token.tags))
