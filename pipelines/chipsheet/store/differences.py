"""What differs between two revisions' facts. A fact that only moved to another page has not changed."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import fields
from typing import Any, NamedTuple

from chipsheet.facts import Extraction
from chipsheet.facts.base import Fact
from chipsheet.facts.behaviour import Setting, Statement
from chipsheet.facts.identity import PartNumber
from chipsheet.facts.package import Dimension, OrderNumber, Package, Pin
from chipsheet.facts.registers import Register, RegisterField
from chipsheet.facts.specs import Spec
from chipsheet.notation import BOUNDS, bound_text, exact, limits_text
from chipsheet.read.document import Place

Key = Callable[[Any], Hashable]


class Difference(NamedTuple):
    """A row of the `changes` view."""

    subject: str
    change: str
    name: str
    parameter: str | None
    conditions: str | None
    field: str | None
    old: str | None
    new: str | None
    old_value: float | None
    new_value: float | None
    unit: str | None
    old_page: int | None
    old_line: int | None
    page: int | None
    line: int | None


class _Value(NamedTuple):
    text: str
    number: float | None = None
    unit: str | None = None


# For each kind, the fields that hold what it says. The others tell which fact it is, or are only wording.
_VALUES: dict[type[Fact], tuple[str, ...]] = {
    PartNumber: (),
    Spec: BOUNDS,
    Pin: ("name", "active_low"),
    Package: ("length_mm", "width_mm", "height_mm"),
    Dimension: ("min_mm", "nom_mm", "max_mm"),
    OrderNumber: ("package", "marking"),
    Register: ("address", "bits", "access", "reset"),
    RegisterField: ("high_bit", "low_bit", "access", "reset"),
    Setting: ("current", "fraction", "shutdown"),
    Statement: ("value", "range_end", "word"),
}
_WORDING = {"place", "source_text", "description", "doubt", "unit", "table_number", "min_inch", "nom_inch", "max_inch"}


def differences(old: Extraction, new: Extraction) -> Iterator[Difference]:
    for kind in _VALUES:
        for before, after in _paired(list(old.of(kind)), list(new.of(kind)), kind):
            yield from _changed(before, after) if before and after else [_came_or_went(before, after)]


def _paired(old: list[Fact], new: list[Fact], kind: type[Fact]) -> list[tuple[Fact | None, Fact | None]]:
    """Pair the surest first: rows that are alike in all, then in ever less."""
    keys: Sequence[Key] = _SPEC_KEYS if kind is Spec else [_identity]
    pairs: list[tuple[Fact | None, Fact | None]] = []
    for key in [*(_with_values(key) for key in keys), *keys]:
        waiting = defaultdict(list)
        for fact in old:
            waiting[key(fact)].append(fact)
        unpaired = []
        for fact in new:
            if (name := key(fact)) is not None and waiting[name]:
                pairs.append((waiting[name].pop(0), fact))
            else:
                unpaired.append(fact)
        left = {id(fact) for facts in waiting.values() for fact in facts}
        old, new = [fact for fact in old if id(fact) in left], unpaired
    pairs += [(None, fact) for fact in new]
    pairs.sort(key=lambda pair: _order(pair[1]))
    return pairs + [(fact, None) for fact in old]


def _with_values(key: Key) -> Key:
    return lambda fact: None if (name := key(fact)) is None else (name, tuple(_values(fact).values()))


def _order(fact: Fact | None) -> tuple[float, ...]:
    page, line, box = fact.place if fact else Place()
    return page or 0, line or 0, box.top if box else 0


def _words(text: str | None) -> str:
    return re.sub(r"[^\w+-]|_", "", (text or "").casefold())


def _row_conditions(spec: Spec) -> frozenset[Hashable]:
    return frozenset((c.quantity, c.low, c.high) for c in spec.test_conditions if c.scope == "row")


def _spec_key(label: Callable[[Spec], Hashable], conditions: Callable[[Spec], Hashable]) -> Key:
    def key(spec: Spec) -> Hashable:
        name = label(spec)
        rating = spec.section == "absolute_maximum"
        return (rating, spec.variants, spec.package, name, conditions(spec)) if name else None

    return key


_LABELS: tuple[Callable[[Spec], Hashable], ...] = (
    lambda spec: (spec.section, _words(spec.symbol), _words(spec.name)),
    lambda spec: _words(spec.name),
    lambda spec: _words(spec.symbol),
    lambda spec: spec.parameter,
)
_SPEC_KEYS = [
    *(_spec_key(label, lambda spec: _words(spec.conditions)) for label in _LABELS),
    *(_spec_key(label, _row_conditions) for label in _LABELS),
    _spec_key(_LABELS[0], lambda spec: None),
]


def _identity(fact: Fact) -> tuple[tuple[str, Any], ...]:
    other = _WORDING.union(_VALUES[type(fact)])
    return tuple((field.name, getattr(fact, field.name)) for field in fields(fact) if field.name not in other)


def _values(fact: Fact) -> dict[str, _Value]:
    if isinstance(fact, Spec):
        return {b: _Value(text, getattr(fact, b), fact.unit) for b in BOUNDS if (text := bound_text(fact, b))}
    values = {name: getattr(fact, name) for name in _VALUES[type(fact)]}
    return {
        name: _value(fact, name, value) for name, value in values.items() if value is not None and value is not False
    }


def _value(fact: Fact, name: str, value: Any) -> _Value:
    if isinstance(value, bool | str):
        return _Value(str(value).lower() if isinstance(value, bool) else value)
    unit = "mm" if name.endswith("_mm") else "A" if name == "current" else getattr(fact, "unit", None)
    return _Value(exact(value, unit), float(value), unit)


def _changed(old: Fact, new: Fact) -> Iterator[Difference]:
    before, after = _values(old), _values(new)
    if isinstance(old, Spec) and isinstance(new, Spec) and _row_conditions(old) != _row_conditions(new):
        before["conditions"], after["conditions"] = _Value(old.conditions or ""), _Value(new.conditions or "")
    for name in {**before, **after}:
        if before.get(name) != after.get(name):
            yield _difference("changed", old, new, name, before.get(name), after.get(name))


def _came_or_went(old: Fact | None, new: Fact | None) -> Difference:
    return _difference("added" if new else "removed", old, new, None, _whole(old), _whole(new))


def _whole(fact: Fact | None) -> _Value | None:
    if isinstance(fact, Spec):
        return _Value(limits_text(fact))
    texts = [f"{name} {value.text}" for name, value in _values(fact).items()] if fact else []
    return _Value(", ".join(texts)) if texts else None


def _difference(
    change: str, old: Fact | None, new: Fact | None, field: str | None, before: _Value | None, after: _Value | None
) -> Difference:
    fact = new or old
    assert fact is not None
    about = (fact.name, fact.parameter, fact.conditions) if isinstance(fact, Spec) else (_name(fact), None, None)
    units = {value.unit for value in (before, after) if value and value.number is not None}
    numbers = [value.number if value and len(units) == 1 else None for value in (before, after)]
    old_place, place = (old.place if old else Place()), (new.place if new else Place())
    return Difference(
        fact.view,
        change,
        *about,
        field,
        before.text if before else None,
        after.text if after else None,
        numbers[0],
        numbers[1],
        units.pop() if len(units) == 1 else None,
        old_place.page,
        old_place.line,
        place.page,
        place.line,
    )


def _name(fact: Fact) -> str:
    return ", ".join(
        f"{name} {'/'.join(map(str, value)) if isinstance(value, tuple) else value}"
        for name, value in _identity(fact)
        if value is not None and value is not False and value not in ("", ())
    )
