"""What differs between two revisions' facts. A fact that only moved to another page has not changed."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

from chipsheet.facts import Extraction
from chipsheet.facts.base import Fact
from chipsheet.facts.specs import Spec
from chipsheet.notation import BOUNDS, bound_text, exact, limits_text
from chipsheet.read.document import Place
from chipsheet.store.pairing import KINDS, paired, row_conditions

_UNREAD = "source_text"
# Their values say what they are.
_UNLABELLED = ("part", "order_number", "topic", "word")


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


def differences(old: Extraction, new: Extraction) -> Iterator[Difference]:
    for kind in KINDS:
        for before, after in paired(list(old.of(kind)), list(new.of(kind)), kind):
            yield from _changed(before, after) if before and after else [_came_or_went(before, after)]


def _values(fact: Fact) -> dict[str, _Value]:
    if isinstance(fact, Spec):
        bounds = {b: _Value(text, getattr(fact, b), fact.unit) for b in BOUNDS if (text := bound_text(fact, b))}
        return bounds or {_UNREAD: _Value(fact.source_text)}
    values = {name: getattr(fact, name) for name in KINDS[type(fact)].values}
    return {
        name: _value(fact, name, value) for name, value in values.items() if value is not None and value is not False
    }


def _value(fact: Fact, name: str, value: Any) -> _Value:
    if isinstance(value, bool | str):
        return _Value(str(value).lower() if isinstance(value, bool) else value)
    if isinstance(value, int):
        return _Value(f"0x{value:02X}" if name in ("address", "reset") else str(value), value)
    unit = "mm" if name.endswith("_mm") else "A" if name == "current" else getattr(fact, "unit", None)
    return _Value(exact(value, unit), float(value), unit)


def _changed(old: Fact, new: Fact) -> Iterator[Difference]:
    before, after = _values(old), _values(new)
    if (_UNREAD in before) != (_UNREAD in after):
        # The figures are not gone, but could not be read on one side: show both rows as printed.
        before, after = ({_UNREAD: _Value(fact.source_text)} for fact in (old, new))
    if isinstance(old, Spec) and isinstance(new, Spec) and _conditions_differ(old, new):
        before["conditions"], after["conditions"] = _Value(old.conditions or ""), _Value(new.conditions or "")
    for name in {**before, **after}:
        if before.get(name) != after.get(name):
            yield _difference("changed", old, new, name, before.get(name), after.get(name))


def _conditions_differ(old: Spec, new: Spec) -> bool:
    """In a row that was reworded, a condition that only one side states may have moved to or from the name."""
    before, after = row_conditions(old), row_conditions(new)
    both_state = {quantity for quantity, _, _ in before} & {quantity for quantity, _, _ in after}
    return any(quantity in both_state or old.name == new.name for quantity, _, _ in before ^ after)


def _came_or_went(old: Fact | None, new: Fact | None) -> Difference:
    return _difference("added" if new else "removed", old, new, None, _whole(old), _whole(new))


def _whole(fact: Fact | None) -> _Value | None:
    if isinstance(fact, Spec):
        return _Value(limits_text(fact) or fact.source_text)
    texts = [_labelled(name, value.text) for name, value in _values(fact).items()] if fact else []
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
        _labelled(name, "/".join(map(str, value)) if isinstance(value, tuple) else str(value))
        for name in KINDS[type(fact)].names
        if (value := getattr(fact, name)) not in (None, "", ())
    )


def _labelled(name: str, text: str) -> str:
    return text if name in _UNLABELLED else f"{name} {text}"
