"""Cells from printed specs: which of a row's numbers is shown, and how."""

from __future__ import annotations

import json
from collections.abc import Iterable, Sequence
from dataclasses import replace

from chipsheet.compare.cells import Cell, Setting
from chipsheet.compare.evidence import Evidence, Record
from chipsheet.compare.figures import Catalogue, Figure
from chipsheet.compare.rows import Row, ranked_rows, shown
from chipsheet.compare.wording import span
from chipsheet.extract.phrases import words_of
from chipsheet.notation import number, quantity, scale_for

_MOST_ROWS = 24
_WIDEST_TOLERANCE = 0.25
_STANDING = {"correction": 0, "table": 1, "prose": 2}


def printed_cells(
    figure: Figure, evidence: Evidence, catalogue: Catalogue, under: Sequence[Setting] = ()
) -> list[Cell]:
    """The figure's cells, followed by the same figure under other conditions. `under` keeps rows that hold there."""
    if not (rows := ranked_rows(figure, evidence, catalogue, under)):
        return []
    if figure.kind == "range":
        return _range_cells(figure, [_as_range(row, catalogue) for row in rows])
    if figure.kind == "choice":
        return _choice_cells(figure, rows)
    make = {"rating": _rating_cell, "level": _level_cell}.get(figure.kind, _spread_cell)
    return _ranked(filter(None, (make(figure, row) for row in rows[:_MOST_ROWS])))


def _ranked(cells: Iterable[Cell]) -> list[Cell]:
    return [replace(cell, rank=rank) for rank, cell in enumerate(cells)]


def _level_cell(figure: Figure, row: Row) -> Cell | None:
    """The input that is sure to be read. A row may print that, or the spread of the threshold that it must pass."""
    own, far = ("min", "max") if figure.show == "min" else ("max", "min")
    sign = {"min": "≥", "max": "≤"}[own]
    if expression := getattr(row.spec, f"{own}_expression"):
        return _cell(figure, row, own, None, sign + expression)
    is_threshold = row.typ is not None or getattr(row, own) is None
    # Zero and below are the end of the input's range, not a threshold.
    for bound in (far, own, "typ") if is_threshold else (own,):
        if (value := getattr(row, bound) or 0) > 0 and (bound != far or _is_near(value, row.typ)):
            text = quantity(value, figure.unit)
            return _cell(figure, row, bound, value, f"{text} typ" if bound == "typ" else sign + text)
    return None


def _is_near(value: float, typical: float | None) -> bool:
    return typical is None or typical / 2 <= value <= typical * 2


def _spread_cell(figure: Figure, row: Row) -> Cell:
    bound, value = shown(figure, row)
    if bound != "typ":
        both = row.min is not None and row.max is not None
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


def _rating_cell(figure: Figure, row: Row) -> Cell:
    """What a part is good for: the top of a rating, but the guaranteed minimum of a measured ability."""
    is_range = row.typ is None and row.max is not None and (row.min or 0) < row.max / 2
    measured = row.spec.section == "electrical" and not is_range
    order = ("min", "typ", "max") if measured else ("max", "typ", "min")
    bound, value = next((bound, getattr(row, bound)) for bound in order if getattr(row, bound) is not None)
    stress = row.spec.section == "absolute_maximum" and figure.suppliers[row.supplier].sections[0] != row.spec.section
    suffix = " abs. max" if stress else f" {bound}" if measured else ""
    return _cell(figure, row, bound, value, quantity(value, figure.unit) + suffix)


def _as_range(row: Row, catalogue: Catalogue) -> Row:
    """A row such as "minimum supply: 2.4 typ, 2.7 max" gives one end, at its guaranteed value."""
    values = [value for value in (row.min, row.typ, row.max) if value is not None]
    name = words_of(row.spec.name)
    lower, upper = catalogue.lower_end.found_in(name), catalogue.upper_end.found_in(name)
    if lower and not upper and (row.typ is not None or len(values) == 1):
        return replace(row, min=max(values), typ=None, max=None)
    if upper and not lower and (row.typ is not None or len(values) == 1):
        return replace(row, min=None, typ=None, max=min(values))
    return row


def _range_cells(figure: Figure, rows: list[Row]) -> list[Cell]:
    """Both ends from one row where possible, since separate rows may be about separate supplies; else the tightest."""
    lows, highs = _range_end(figure, rows, "min"), _range_end(figure, rows, "max")
    return lows if lows and highs and (lows[0].value or 0) >= (highs[0].value or 0) else lows + highs


def _range_end(figure: Figure, rows: list[Row], end: str) -> list[Cell]:
    def order(row: Row) -> tuple[float, ...]:
        one_ended = row.min is None or row.max is None
        looseness = getattr(row, end) * (1 if end == "max" else -1)
        return _STANDING[row.spec.origin], row.closeness, one_ended, one_ended * looseness

    having = sorted((row for row in rows if getattr(row, end) is not None), key=order)
    kept = having[:1] + [row for row in having[1:] if row.spec.origin != "prose"]
    return _ranked(_distinct([_end_cell(figure, row, end, end) for row in kept]))


def _distinct(cells: Sequence[Cell]) -> list[Cell]:
    first: dict[float | None, Cell] = {}
    for cell in cells:
        first.setdefault(cell.value, cell)
    return list(first.values())


def _choice_cells(figure: Figure, rows: list[Row]) -> list[Cell]:
    """Each row is one option: a fixed value, or a range to adjust in. The matrix shows their extremes."""
    rows = [row for row in rows if row.closeness == rows[0].closeness]
    rows = [row for row in rows if row.spec.origin != "prose"] or rows
    rows = [row for row in rows if not any(_is_tolerance_of(row, other) for other in rows)]
    cells = []
    for end, sign in (("min", 1), ("max", -1)):
        options = [_end_cell(figure, row, end, "typ" if row.typ is not None else end) for row in rows if _has(row, end)]
        cells += _ranked(sorted(_distinct(options), key=lambda cell: sign * (cell.value or 0)))
    return cells


def _is_tolerance_of(row: Row, other: Row) -> bool:
    """Limits alone that lie close around another row's fixed value are no range to adjust in."""
    if row.typ is not None or row.min is None or row.max is None or other.typ is None:
        return False
    return row.min <= other.typ <= row.max and row.max - row.min <= _WIDEST_TOLERANCE * abs(other.typ)


def _has(row: Row, end: str) -> bool:
    return row.typ is not None or getattr(row, end) is not None


def _end_cell(figure: Figure, row: Row, end: str, bound: str) -> Cell:
    value = getattr(row, bound)
    return replace(_cell(figure, row, bound, value, quantity(value, figure.unit)), column_name=f"{figure.key}_{end}")


def _cell(figure: Figure, row: Row, bound: str, value: float | None, display: str) -> Cell:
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


def _note(row: Row) -> str | None:
    notes = [f"printed for {', '.join(row.spec.variants)}"] if row.closeness == 1 else []
    if row.spec.package:
        notes.append(f"in {row.spec.package}")
    return "; ".join(notes) or None
