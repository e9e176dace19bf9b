"""One sentence to specs: each quantity takes the parameter that the words beside it name."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any, NamedTuple

from chipsheet.extract.conditions import parse_conditions
from chipsheet.extract.prose_figures.neighbours import Neighbours, neighbours
from chipsheet.extract.prose_figures.passages import Passage
from chipsheet.extract.prose_figures.wording import Cue, Reading, Wording
from chipsheet.extract.values import Quantity, find_quantities
from chipsheet.facts.specs import Section, Spec
from chipsheet.read.inline import UNKNOWN_GLYPH
from chipsheet.vocabulary import Vocabulary

_ALTERNATIVE = re.compile(r" ?(?:/|,|,? ?(?:or|and)) ?")
_BARE_ALTERNATIVE = re.compile(r"\d ?(?:/|or|and) ?$")
_ARITHMETIC_BEFORE = re.compile(r"(?:[×*+]|\b[A-Z]{2,5} ?-) ?$")
_ARITHMETIC_AFTER = re.compile(r" ?(?:[×*+]|x V|/ ?[(R]|to V[A-Za-z]{2,3}\b)")
_NAME_ALONE = re.compile(r"(?: [\w-]+){1,4}[,(]? ?\(?")
_AMOUNT = r"(?:[A-Za-z]{1,8} ?[=<>≤≥] ?)?[+-]?\d[\d.]* ?(?:° ?C|[A-Za-zµΩ]{1,3})(?![a-z])(?: load)?"
# A few words of the name, a word that opens conditions, and a list of amounts.
_CONDITIONS = re.compile(
    r"(?i: ?\(?(?:typ|max|min)[a-z]*\.?\)?)?(?: [A-Za-z]+){0,3}? ?"
    rf"(?P<opener>[(@]|\b[a-z]+\b) ?(?:an? )?(?P<amounts>{_AMOUNT}(?:(?:,| and| to) {_AMOUNT}){{0,3}})"
)
_SECTIONS: dict[str, Section] = {
    "supply_voltage": "operating",
    "ambient_temperature": "operating",
    "thermal_resistance_junction_ambient": "thermal",
}


class _Named(NamedTuple):
    position: int
    reading: Reading
    words: Neighbours


def figures_in(passage: Passage, vocabulary: Vocabulary) -> Iterator[Spec]:
    wording = vocabulary.compiled(Wording)
    text = passage.text
    quantities = _with_spoken_ranges(find_quantities(text, vocabulary), text)
    edges = [0, *(edge for quantity in quantities for edge in (quantity.start, quantity.end)), len(text)]
    gaps = [text[start:end] for start, end in zip(edges[::2], edges[1::2], strict=True)]
    for index, reading, words in _named(quantities, gaps, passage, wording):
        quantity = quantities[index]
        spec = _spec(reading, quantity, words, passage, wording)
        following = quantities[index + 1] if _are_alternatives(quantities, gaps, index) else None
        if reading.then and (following or quantity.low != quantity.high):
            yield from _pair(spec, reading, quantity.low, following.low if following else quantity.high)
        elif following or _are_alternatives(quantities, gaps, index - 1):
            continue
        elif reading.shape != "limits" or spec.typ is None:
            yield _with_conditions(spec, text[quantity.end :], wording, vocabulary)


def _named(quantities: list[Quantity], gaps: list[str], passage: Passage, wording: Wording) -> Iterator[_Named]:
    """Lists lose their bullets, so that a name may stand between two figures.

    In "5 µA supply current 1 µA in shutdown" it is the first figure's.
    A figure with a name on each side and nothing to tie it to either is left.
    """
    taken_by = None
    for index, quantity in enumerate(quantities):
        before, after = gaps[index], gaps[index + 1]
        readings = [each for each in wording.readings.get(quantity.unit, ()) if _fits(each, quantity, passage)]
        if not readings or _is_a_term(before, after) or _is_damaged(before, after):
            continue
        words = neighbours(before, after, wording)
        behind = None if taken_by == index - 1 else _first(readings, words.named_before, passage)
        ahead = None if behind and words.linked else _first(readings, words.named_after, passage)
        if behind and ahead and behind.parameter != ahead.parameter:
            continue
        if ahead and not behind and _NAME_ALONE.fullmatch(after):
            taken_by = index
        if reading := behind or ahead or _first(readings, words.named_nearby, passage):
            yield _Named(index, reading, words)


def _with_spoken_ranges(quantities: list[Quantity], text: str) -> list[Quantity]:
    """Joins "between 3 V and 5 V"."""
    joined: list[Quantity] = []
    for quantity in quantities:
        last = joined[-1] if joined else None
        if (
            last
            and last.unit == quantity.unit
            and text[last.end : quantity.start] == " and "
            and text[: last.start].endswith("between ")
        ):
            joined[-1] = last._replace(high=quantity.high, end=quantity.end)
        else:
            joined.append(quantity)
    return joined


def _is_a_term(before: str, after: str) -> bool:
    return bool(_ARITHMETIC_BEFORE.search(before) or _BARE_ALTERNATIVE.search(before) or _ARITHMETIC_AFTER.match(after))


def _is_damaged(before: str, after: str) -> bool:
    """A glyph that could not be decoded may be the figure's sign, or part of its unit."""
    return UNKNOWN_GLYPH in before[-1:] + after[:2]


def _are_alternatives(quantities: list[Quantity], gaps: list[str], index: int) -> bool:
    """Whether this figure and the next are a list, as in 1 MHz/2 MHz. Neither is then the chip's one figure."""
    if not 0 <= index < len(quantities) - 1:
        return False
    first, second = quantities[index : index + 2]
    is_hysteresis = first.unit == "degC" and second.low < first.low / 2
    return first.unit == second.unit and not is_hysteresis and bool(_ALTERNATIVE.fullmatch(gaps[index + 1]))


def _first(readings: list[Reading], named: Callable[[Cue], bool], passage: Passage) -> Reading | None:
    return next((reading for reading in readings if named(reading.cue) and _on_topic(reading, passage)), None)


def _fits(reading: Reading, quantity: Quantity, passage: Passage) -> bool:
    if reading.headline and not passage.headline:
        return False
    least, greatest = reading.within
    if quantity.low == quantity.high:
        return reading.shape != "range" and least <= quantity.low <= greatest
    if reading.then:
        return least <= quantity.low <= greatest
    return reading.shape != "single" and least <= quantity.low < quantity.high <= greatest


def _on_topic(reading: Reading, passage: Passage) -> bool:
    return (
        not reading.not_about.found_in(passage.words)
        and not reading.not_under.found_in(passage.lead_in_words)
        and (reading.says is None or reading.says.found_in(passage.words))
        and (reading.about is None or reading.about.found_in(passage.surrounding_words))
    )


def _spec(reading: Reading, quantity: Quantity, words: Neighbours, passage: Passage, wording: Wording) -> Spec:
    limits: dict[str, Any] = {"min": quantity.low, "max": quantity.high}
    if quantity.low == quantity.high:
        stated = _stated_bound(words, wording)
        limits = {reading.bound or (stated if stated != reading.not_bound else None) or reading.default: quantity.low}
    return Spec(
        place=passage.place,
        source_text=passage.printed,
        variants=passage.variants,
        origin="prose",
        section=_SECTIONS.get(reading.parameter, "electrical"),
        parameter=reading.parameter,
        name=_name(reading.parameter),
        unit=quantity.unit,
        plus_minus=quantity.plus_minus,
        **limits,
    )


def _stated_bound(words: Neighbours, wording: Wording) -> str | None:
    for bound, phrases in wording.bounds.items():
        if phrases.found_in(words.qualifiers):
            return bound
    return "max" if wording.maximum_before_name.found_in(words.near_before) else None


def _name(parameter: str) -> str:
    return parameter.replace("_", " ").capitalize()


def _pair(spec: Spec, reading: Reading, first: float, second: float) -> Iterator[Spec]:
    """High and low levels are opposite bounds; a drop and the temperature that it ends at are both typical."""
    assert reading.then
    bound = reading.bound or reading.default
    opposite = {"min": "max", "max": "min"}.get(bound, bound)
    for parameter, name, value in ((reading.parameter, bound, first), (reading.then, opposite, second)):
        limits: dict[str, Any] = {"min": None, "typ": None, "max": None, name: value}
        yield replace(spec, parameter=parameter, name=_name(parameter), **limits)


def _with_conditions(spec: Spec, rest: str, wording: Wording, vocabulary: Vocabulary) -> Spec:
    """Keeps "at 300 mA" or "(VIN = 3 V)" where it follows the figure, or the name after the figure."""
    match = _CONDITIONS.match(rest)
    if not match or match["opener"] not in ("(", "@", *wording.condition_openers):
        return spec
    text = match["amounts"]
    conditions = parse_conditions(text, vocabulary)
    # An unnamed amount of the figure's own unit is a second figure: "3 V with 0.2 V hysteresis".
    if not conditions and all(amount.unit == spec.unit for amount in find_quantities(text, vocabulary)):
        return spec if not text.endswith("load") else replace(spec, conditions=text)
    return replace(spec, conditions=text, test_conditions=conditions)
