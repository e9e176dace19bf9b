"""Which printed rows may speak for a figure, and which speaks first."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from chipsheet.compare.cells import Setting
from chipsheet.compare.evidence import Evidence, Record
from chipsheet.compare.figures import Catalogue, Figure, Supplier
from chipsheet.extract.phrases import words_of

_ROOM_TEMPERATURE = (20, 30)


@dataclass(frozen=True)
class Row:
    """A spec, with its numbers as the figure takes them."""

    spec: Record
    supplier: int
    section: int
    closeness: int
    settings: dict[str, Setting]
    min: float | None
    typ: float | None
    max: float | None


def ranked_rows(figure: Figure, evidence: Evidence, catalogue: Catalogue, under: Sequence[Setting]) -> list[Row]:
    rows = [row for row in _rows(figure, evidence, catalogue) if all(_holds(row.spec, at, catalogue) for at in under)]
    if not rows:
        return []
    rows.sort(key=lambda row: _order(figure, row))
    if rows[0].spec.origin != "prose" and not figure.has_ends:
        rows = [row for row in rows if row.spec.origin != "prose"]
    if rows[0].closeness == 0:
        rows = [row for row in rows if row.closeness != 1]
    return rows


def _rows(figure: Figure, evidence: Evidence, catalogue: Catalogue) -> Iterator[Row]:
    for index, supplier in enumerate(figure.suppliers):
        for spec in evidence.specs.get(supplier.parameter, ()):
            closeness = evidence.closeness(spec)
            if closeness is None or (spec.unit or "") != figure.unit or not _supplies(supplier, spec, evidence):
                continue
            if (spec.min, spec.typ, spec.max) == (None, None, None) and figure.kind != "level":
                continue
            settings = _settings(spec, catalogue)
            if all(_lies_in(settings.get(name), *window) for name, window in figure.require.items()):
                section = supplier.sections.index(spec.section)
                yield Row(spec, index, section, closeness, settings, *_numbers(figure, spec))


def _supplies(supplier: Supplier, spec: Record, evidence: Evidence) -> bool:
    return (
        spec.section in supplier.sections
        and (supplier.shape != "limits" or spec.typ is None)
        and (not supplier.families or evidence.family in supplier.families)
        and (supplier.names is None or supplier.names.found_in(words_of(spec.name)))
        and (supplier.unless is None or not supplier.unless.found_in(words_of(spec.name)))
    )


def _settings(spec: Record, catalogue: Catalogue) -> dict[str, Setting]:
    """The row's own conditions win over its table's, and one value over a range."""
    settings: dict[str, Setting] = {}
    for symbol, low, high, unit, scope in sorted(spec.tested, key=lambda c: (c[4] == "table", c[1] != c[2])):
        name = catalogue.condition_names.get(symbol, symbol)
        # A table's temperature range is for its limits; typical values are not taken over it.
        if not (name == "TA" and scope == "table" and low != high and spec.typ is not None):
            settings.setdefault(name, Setting(name, low, high, unit))
    return settings


def _holds(spec: Record, wanted: Setting, catalogue: Catalogue) -> bool:
    names = catalogue.condition_names
    return any(
        names.get(symbol, symbol) == names.get(wanted.quantity, wanted.quantity)
        and (low is None or (wanted.low is not None and low <= wanted.low))
        and (high is None or (wanted.high is not None and wanted.high <= high))
        for symbol, low, high, _, _ in spec.tested
    )


def _lies_in(setting: Setting | None, low: float, high: float) -> bool:
    return setting is not None and all(end is not None and low <= end <= high for end in (setting.low, setting.high))


def _numbers(figure: Figure, spec: Record) -> tuple[float | None, float | None, float | None]:
    if not figure.magnitude:
        return spec.min, spec.typ, spec.max
    low, typical, high = (None if value is None else abs(value) for value in (spec.min, spec.typ, spec.max))
    limits = [value for value in (low, high) if value is not None]
    straddles = len(limits) == 2 and spec.min < 0 < spec.max
    if limits and (straddles or figure.tolerance):
        return None, typical, max(limits)
    return (min(limits), typical, max(limits)) if len(limits) == 2 else (low, typical, high)


def _order(figure: Figure, row: Row) -> tuple[Any, ...]:
    spec = row.spec
    words = figure.prefer_words
    return (
        spec.origin == "prose",
        [_distance(row.settings.get(name), wanted) for name, wanted in figure.prefer.items()],
        spec.origin != "correction",
        row.supplier,
        row.closeness,
        row.section if figure.kind not in ("spread", "level") else spec.section == "operating",
        "TA" in row.settings and not _lies_in(row.settings["TA"], *_ROOM_TEMPERATURE),
        words is not None and not words.found_in(words_of(f"{spec.name} {spec.conditions or ''}")),
        -abs(shown(figure, row)[1]) if figure.pick == "greatest" else 0,
        figure.pick == "bounded" and (row.min is None or row.max is None),
    )


def _distance(setting: Setting | None, wanted: float | str) -> float:
    """How far a row's condition is from the preferred one. A row that does not state it holds for any."""
    ends = [abs(end) for end in (setting.low, setting.high) if end is not None] if setting else []
    if isinstance(wanted, str):
        return -max(ends, default=0)
    if not ends or min(ends) <= wanted <= max(ends):
        return 0
    return min(abs(math.log(end / wanted)) if end and wanted > 0 else math.inf for end in ends)


def shown(figure: Figure, row: Row) -> tuple[str, float]:
    """The bound that stands in the matrix, and its value."""
    limits = ("min", "max") if figure.better == "higher" else ("max", "min")
    order = ("typ", *limits)
    return next((bound, getattr(row, bound)) for bound in order if getattr(row, bound) is not None)
