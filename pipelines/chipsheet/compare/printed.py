"""Cells from printed specs: which row speaks for a figure, and which of its numbers."""

from __future__ import annotations

import json
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from chipsheet.compare.cells import Cell, Setting
from chipsheet.compare.evidence import Evidence, Record
from chipsheet.compare.figures import Catalogue, Figure, Supplier
from chipsheet.compare.wording import span
from chipsheet.extract.phrases import words_of
from chipsheet.notation import number, quantity, scale_for

_ROOM_TEMPERATURE = (20, 30)
_MOST_ROWS = 24


@dataclass(frozen=True)
class _Row:
    spec: Record
    supplier: int
    section: int
    closeness: int
    settings: dict[str, Setting]
    min: float | None
    typ: float | None
    max: float | None


def printed_cells(
    figure: Figure, evidence: Evidence, catalogue: Catalogue, under: Sequence[Setting] = ()
) -> list[Cell]:
    """The figure's cells, followed by the same figure under other conditions. `under` keeps rows that hold there."""
    rows = [row for row in _rows(figure, evidence, catalogue) if all(_holds(row.spec, at, catalogue) for at in under)]
    if not rows:
        return []
    rows.sort(key=lambda row: _order(figure, row))
    if rows[0].spec.origin != "prose" and not figure.has_ends:
        rows = [row for row in rows if row.spec.origin != "prose"]
    if rows[0].closeness == 0:
        rows = [row for row in rows if row.closeness != 1]
    if figure.kind == "range":
        return _range_cells(figure, [_as_range(row, catalogue) for row in rows])
    if figure.kind == "choice":
        return _choice_cells(figure, rows)
    make = _rating_cell if figure.kind == "rating" else _spread_cell
    return [replace(make(figure, row), rank=rank) for rank, row in enumerate(rows[:_MOST_ROWS])]


def _rows(figure: Figure, evidence: Evidence, catalogue: Catalogue) -> Iterator[_Row]:
    for index, supplier in enumerate(figure.suppliers):
        for spec in evidence.specs.get(supplier.parameter, ()):
            closeness = evidence.closeness(spec)
            if closeness is None or (spec.unit or "") != figure.unit or not _supplies(supplier, spec, evidence):
                continue
            settings = _settings(spec, catalogue)
            if all(_lies_in(settings.get(name), *window) for name, window in figure.require.items()):
                section = supplier.sections.index(spec.section)
                yield _Row(spec, index, section, closeness, settings, *_numbers(figure, spec))


def _supplies(supplier: Supplier, spec: Record, evidence: Evidence) -> bool:
    return (
        spec.section in supplier.sections
        and (spec.min, spec.typ, spec.max) != (None, None, None)
        and (supplier.shape != "limits" or spec.typ is None)
        and (not supplier.families or evidence.family in supplier.families)
        and (supplier.names is None or supplier.names.found_in(words_of(spec.name)))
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


def _order(figure: Figure, row: _Row) -> tuple[Any, ...]:
    spec = row.spec
    words = figure.prefer_words
    return (
        spec.origin == "prose",
        [_distance(row.settings.get(name), wanted) for name, wanted in figure.prefer.items()],
        spec.origin != "correction",
        row.supplier,
        row.closeness,
        row.section if figure.kind != "spread" else spec.section == "operating",
        "TA" in row.settings and not _lies_in(row.settings["TA"], *_ROOM_TEMPERATURE),
        words is not None and not words.found_in(words_of(f"{spec.name} {spec.conditions or ''}")),
        -abs(_shown(figure, row)[1]) if figure.pick == "greatest" else 0,
    )


def _distance(setting: Setting | None, wanted: float | str) -> float:
    """How far a row's condition is from the preferred one. A row that does not state it holds for any."""
    ends = [abs(end) for end in (setting.low, setting.high) if end is not None] if setting else []
    if isinstance(wanted, str):
        return -max(ends, default=0)
    if not ends or min(ends) <= wanted <= max(ends):
        return 0
    return min(abs(math.log(end / wanted)) if end and wanted > 0 else math.inf for end in ends)


def _shown(figure: Figure, row: _Row) -> tuple[str, float]:
    """The bound that stands in the matrix, and its value."""
    limits = ("min", "max") if figure.better == "higher" else ("max", "min")
    order = (figure.show, "typ", *limits) if figure.show in limits else ("typ", *limits)
    return next((bound, getattr(row, bound)) for bound in order if getattr(row, bound) is not None)


def _spread_cell(figure: Figure, row: _Row) -> Cell:
    bound, value = _shown(figure, row)
    if bound != "typ":
        both = figure.show not in ("min", "max") and row.min is not None and row.max is not None
        limit = quantity(value, figure.unit)
        limit = f"±{limit} {bound}" if figure.tolerance else {"min": "≥", "max": "≤"}[bound] + limit
        return _cell(figure, row, bound, value, span(row.min, row.max, figure.unit) if both else limit)
    low = row.min if figure.show == "both" or figure.better == "higher" else None
    high = row.max if figure.show == "both" or figure.better == "lower" else None
    divisor, symbol = scale_for(high if high and abs(value) < abs(high) and not low else value, figure.unit)
    text = f"{'±' * figure.tolerance}{number(value, divisor)} {symbol}".rstrip()
    if low is not None and high is not None:
        text += f" ({number(low, divisor)} to {number(high, divisor)})"
    elif low is not None:
        text += f" (≥{number(low, divisor)})"
    elif high is not None:
        text += f" (≤{number(high, divisor)})"
    return _cell(figure, row, bound, value, text)


def _rating_cell(figure: Figure, row: _Row) -> Cell:
    """What a part is good for: the top of a rating, but the guaranteed minimum of a measured ability."""
    is_range = row.typ is None and row.max is not None and (row.min or 0) < row.max / 2
    measured = row.spec.section == "electrical" and not is_range
    order = ("min", "typ", "max") if measured else ("max", "typ", "min")
    bound, value = next((bound, getattr(row, bound)) for bound in order if getattr(row, bound) is not None)
    stress = row.spec.section == "absolute_maximum" and figure.suppliers[row.supplier].sections[0] != row.spec.section
    suffix = " abs. max" if stress else " typ" if bound == "typ" else ""
    return _cell(figure, row, bound, value, quantity(value, figure.unit) + suffix)


def _as_range(row: _Row, catalogue: Catalogue) -> _Row:
    """A row such as "minimum supply: 2.4 typ, 2.7 max" gives one end, at its guaranteed value."""
    values = [value for value in (row.min, row.typ, row.max) if value is not None]
    name = words_of(row.spec.name)
    lower, upper = catalogue.lower_end.found_in(name), catalogue.upper_end.found_in(name)
    if lower and not upper and (row.typ is not None or len(values) == 1):
        return replace(row, min=max(values), typ=None, max=None)
    if upper and not lower and (row.typ is not None or len(values) == 1):
        return replace(row, min=None, typ=None, max=min(values))
    return row


def _range_cells(figure: Figure, rows: list[_Row]) -> list[Cell]:
    # Both ends from one row where possible: separate rows may be about separate supplies.
    standing = {"correction": 0, "table": 1, "prose": 2}
    rows = sorted(rows, key=lambda row: (standing[row.spec.origin], row.closeness, row.min is None or row.max is None))
    cells = []
    for bound in ("min", "max"):
        if row := next((row for row in rows if getattr(row, bound) is not None), None):
            cells.append(_end_cell(figure, row, bound, bound))
    return cells[:1] if len(cells) == 2 and (cells[0].value or 0) >= (cells[1].value or 0) else cells


def _choice_cells(figure: Figure, rows: list[_Row]) -> list[Cell]:
    """Each row is one option: a fixed value, or a range to adjust in. The matrix shows their extremes."""
    rows = [row for row in rows if row.closeness == rows[0].closeness]
    rows = [row for row in rows if row.spec.origin != "prose"] or rows
    cells = []
    for end, sign in (("min", 1), ("max", -1)):
        options = [_end_cell(figure, row, end, "typ" if row.typ is not None else end) for row in rows if _has(row, end)]
        distinct = {cell.value: cell for cell in reversed(options)}
        ordered = sorted(distinct.values(), key=lambda cell: sign * (cell.value or 0))
        cells += [replace(cell, rank=rank) for rank, cell in enumerate(ordered)]
    return cells


def _has(row: _Row, end: str) -> bool:
    return row.typ is not None or getattr(row, end) is not None


def _end_cell(figure: Figure, row: _Row, end: str, bound: str) -> Cell:
    value = getattr(row, bound)
    return replace(_cell(figure, row, bound, value, quantity(value, figure.unit)), column_name=f"{figure.key}_{end}")


def _cell(figure: Figure, row: _Row, bound: str, value: float, display: str) -> Cell:
    spec = row.spec
    return Cell(
        figure=figure.key,
        column_name=figure.key,
        value=value,
        unit=figure.unit or None,
        bound=bound,
        display=display,
        min=row.min,
        typ=row.typ,
        max=row.max,
        conditions=_conditions_text(spec),
        note=_note(row),
        origin=spec.origin,
        section=spec.section,
        name=spec.name,
        spec_id=spec.fact_id,
        page=spec.page,
        line=spec.line,
        box=tuple(spec.box) if spec.box else None,
        source_text=spec.source_text,
        settings=json.dumps([row.settings[name] for name in figure.depends_on if name in row.settings]),
    )


def _conditions_text(spec: Record) -> str | None:
    defaults = [f"{name} {span(low, high, unit)}" for name, low, high, unit, scope in spec.tested if scope == "table"]
    return "; ".join(filter(None, [spec.conditions, ", ".join(defaults)])) or None


def _note(row: _Row) -> str | None:
    notes = [f"printed for {', '.join(row.spec.variants)}"] if row.closeness == 1 else []
    if row.spec.package:
        notes.append(f"in {row.spec.package}")
    return "; ".join(notes) or None
