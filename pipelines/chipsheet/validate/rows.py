"""What the checks need to know about rows of specs."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from chipsheet.extract.phrases import words_of
from chipsheet.facts import Extraction
from chipsheet.facts.specs import Spec
from chipsheet.read.document import Place

_RAIL = re.compile(r"\b(?:[A-Z]{0,2}V ?[A-Z]{1,6}\d?|IN[A-Z]?\d?|DC|USB)\b")
_NOT_RAILS = frozenset({"VSS", "AVSS", "DVSS", "VEE", "VOLTAGE", "VMAX", "VMIN", "VOP", "VOPR"})


def trusted(extraction: Extraction) -> Iterator[Spec]:
    return (spec for spec in extraction.of(Spec) if not spec.doubt)


def tabulated(extraction: Extraction) -> Iterator[Spec]:
    """Trusted rows of tables, and the corrections that stand in for them."""
    return (spec for spec in trusted(extraction) if spec.origin != "prose")


def distinct(specs: Iterable[Spec]) -> list[Spec]:
    """The first of each set of rows that differ only in their place. Checks of pairs stay quick on a long manual."""
    first: dict[Spec, Spec] = {}
    for spec in specs:
        first.setdefault(replace(spec, place=Place()), spec)
    return list(first.values())


def numbers(spec: Spec) -> list[float]:
    return [number for number in (spec.min, spec.typ, spec.max) if number is not None]


def has_expression(spec: Spec) -> bool:
    return bool(spec.min_expression or spec.typ_expression or spec.max_expression)


def share_a_part(one: Spec, other: Spec) -> bool:
    return not one.variants or not other.variants or not set(one.variants).isdisjoint(other.variants)


def same_symbol(one: Spec, other: Spec) -> bool:
    return bool(one.symbol) and one.symbol == other.symbol


def is_plain(spec: Spec, generic_words: list[str]) -> bool:
    """Whether the row's name is that of the whole chip's figure, and not of a block's or a grade's."""
    return set(words_of(spec.name).split()) <= set(generic_words)


def rails(spec: Spec) -> set[str]:
    """The supplies that a row names, with IN and VIN as one."""
    # A symbol often lands among the conditions, where it then stands alone.
    stray = spec.conditions if spec.conditions and _RAIL.fullmatch(spec.conditions) else ""
    names = {name.replace(" ", "") for name in _RAIL.findall(f"{(spec.symbol or '').upper()} {spec.name} {stray}")}
    return {name.removeprefix("V") for name in names - _NOT_RAILS}
