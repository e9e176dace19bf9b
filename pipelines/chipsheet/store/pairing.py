"""Which row of one revision is which row of the next, though vendors reword, reorder and renumber."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Hashable, Sequence
from typing import Any, NamedTuple

from chipsheet.facts.base import Fact
from chipsheet.facts.behaviour import Setting, Statement
from chipsheet.facts.identity import PartNumber
from chipsheet.facts.package import Dimension, OrderNumber, Package, Pin
from chipsheet.facts.registers import Register, RegisterField
from chipsheet.facts.specs import Spec

Key = Callable[[Any], Hashable]  # None where a fact cannot be told by it
Pair = tuple[Fact | None, Fact | None]
_CANDIDATES = 20


class Kind(NamedTuple):
    names: tuple[str, ...]  # the fields that tell which fact it is
    values: tuple[str, ...]  # the fields that hold what it says
    other_names: tuple[str, ...] = ()  # what else tells it, where `names` find no partner


KINDS: dict[type[Fact], Kind] = {
    PartNumber: Kind(("part",), ()),
    Spec: Kind((), ("min", "typ", "max", "unit", "min_expression", "typ_expression", "max_expression")),
    Pin: Kind(("variants", "package", "number"), ("name", "active_low"), ("number", "name")),
    Package: Kind(("package",), ("length_mm", "width_mm", "height_mm")),
    Dimension: Kind(("package", "symbol"), ("min_mm", "nom_mm", "max_mm"), ("symbol", "min_mm", "nom_mm", "max_mm")),
    OrderNumber: Kind(("order_number",), ("package",)),
    Register: Kind(("bank", "name"), ("address", "bits", "access", "reset"), ("bank", "address")),
    RegisterField: Kind(("register", "name"), ("high_bit", "low_bit", "access", "reset"), ("address", "name")),
    Setting: Kind(
        ("variants", "pins", "registers", "code", "pulses", "resistance", "pin_state", "condition", "channels"),
        ("current", "fraction", "shutdown"),
    ),
    Statement: Kind(
        ("variants", "topic", "pins", "channels", "subject", "bound"), ("count", "value", "range_end", "word")
    ),
}


def paired(old: Sequence[Fact], new: Sequence[Fact], kind: type[Fact]) -> list[Pair]:
    """Every fact once: in the new revision's order, then those that are gone. The surest pairs are made first."""
    partners: dict[int, int] = {}  # new position to old
    for key in _SPEC_KEYS if kind is Spec else _keys(KINDS[kind]):
        taken, waiting = set(partners.values()), defaultdict(list)
        for position, fact in enumerate(old):
            if position not in taken and (name := key(fact)) is not None:
                waiting[name].append(position)
        for position, fact in enumerate(new):
            if position not in partners and (candidates := waiting.get(key(fact))):
                likeness = [_likeness(old[candidate], fact) for candidate in candidates[:_CANDIDATES]]
                partners[position] = candidates.pop(likeness.index(max(likeness)))
    pairs: list[Pair] = [(old[partners[n]] if n in partners else None, fact) for n, fact in enumerate(new)]
    return pairs + [(old[n], None) for n in sorted(set(range(len(old))).difference(partners.values()))]


def row_conditions(spec: Spec) -> frozenset[tuple[str, float | None, float | None]]:
    return frozenset((c.quantity, c.low, c.high) for c in spec.test_conditions if c.scope == "row")


def _likeness(old: Fact, new: Fact) -> tuple[int, int]:
    values = sum(getattr(old, name) == getattr(new, name) for name in KINDS[type(old)].values)
    if isinstance(old, Spec) and isinstance(new, Spec):
        return values, len(row_conditions(old) & row_conditions(new))
    return values, 0


def _fields(names: Sequence[str]) -> Key:
    def key(fact: Fact) -> Hashable:
        values = tuple(getattr(fact, name) for name in names)
        return values if any(value is not None for value in values) else None

    return key


def _keys(kind: Kind) -> list[Key]:
    return [_fields(kind.names + kind.values), _fields(kind.names), _fields(kind.other_names)]


def _words(text: str | None) -> str:
    return re.sub(r"[^\w+-]|_", "", (text or "").casefold())


def _spec_key(label: Key, *details: Key) -> Key:
    def key(spec: Spec) -> Hashable:
        name, is_rating = label(spec), spec.section == "absolute_maximum"
        return (name, is_rating, spec.variants, spec.package, *(detail(spec) for detail in details)) if name else None

    return key


_LABELS: tuple[Key, ...] = (
    lambda spec: (spec.section, _words(spec.symbol), _words(spec.name)),
    lambda spec: _words(spec.name),
    lambda spec: _words(spec.symbol),
    lambda spec: spec.parameter,
)
_CONDITIONS: tuple[Key, ...] = (lambda spec: _words(spec.conditions), row_conditions)
_FIGURES = _fields(KINDS[Spec].values)
_SPEC_KEYS = [
    *(_spec_key(label, conditions, _FIGURES) for conditions in _CONDITIONS for label in _LABELS),
    *(_spec_key(_LABELS[0], conditions) for conditions in _CONDITIONS),
    *(_spec_key(label, _FIGURES) for label in _LABELS),
    *(_spec_key(label, conditions) for conditions in _CONDITIONS for label in _LABELS[1:]),
    _spec_key(_LABELS[0]),
]
