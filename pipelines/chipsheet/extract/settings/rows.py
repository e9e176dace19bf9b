"""The settings in the rows of a table whose columns have been read."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from chipsheet.extract.settings.cells import Outcome
from chipsheet.extract.settings.columns import KEYS, Column
from chipsheet.extract.settings.layout import Layout
from chipsheet.facts.behaviour import Setting

_AGREEMENT = 0.1  # between two columns' shares of full scale, each rounded in its own way


def settings_in_rows(columns: list[Column], layout: Layout, about: Setting) -> Iterator[Setting]:
    """A row whose columns give one channel different shares of full scale has been misread, and gives none."""
    keys = [column for column in columns if column.kind in KEYS]
    results = _best([column for column in columns if column.kind not in KEYS])
    outcomes = [_as_shares(column) for column in results]
    for row, (place, text) in enumerate(layout.places):
        key = _key(keys, row)
        if not key:
            continue
        base = replace(about, place=place, source_text=text, **key)
        found: dict[Setting, list[Outcome]] = {}
        for column, cells in zip(results, outcomes, strict=True):
            for outcome in cells[row]:
                channels = outcome.channels or column.channels or about.channels
                variants = column.variants or about.variants
                scope = replace(base, channels=channels, condition=column.condition, variants=variants)
                found.setdefault(scope, []).append(outcome)
        if all(map(_agree, found.values())):
            yield from (_with_outcomes(scope, each) for scope, each in found.items())
        if not results and {"pulses", "code"} <= key.keys():
            yield base


def _best(columns: list[Column]) -> list[Column]:
    """Of Min, Typ and Max the typical one. Like columns that nothing tells apart keep their headers as conditions."""
    chosen: list[Column] = []
    for column in columns:
        scope = (column.kind, column.channels, column.condition, column.variants)
        alike = [other for other in columns if (other.kind, other.channels, other.condition, other.variants) == scope]
        best = [other for other in alike if other.rank == max(each.rank for each in alike)]
        if any(other is column for other in best):
            distinct = column.kind in ("current", "fraction") and any(other.values != column.values for other in best)
            twins = sum(other.header == column.header for other in best) > 1
            label = f"{column.header} {len(chosen) + 1}" if twins else column.header
            chosen.append(replace(column, condition=label) if distinct else column)
    return chosen


def _key(columns: list[Column], row: int) -> dict[str, Any]:
    key: dict[str, Any] = {}
    levels: dict[str, str] = {}
    bits = ""
    for column in sorted(columns, key=lambda column: column.rank):
        value = column.values[row]
        if value is None:
            if column.kind in ("pin", "bit"):
                return {}
        elif column.kind == "pin":
            levels[column.name or ""] = value
        elif column.kind == "pin_state":
            levels |= value
        elif column.kind == "bit":
            bits += str(value)
        elif value or column.kind != "resistance":
            key[column.kind] = value
    if levels:
        key["pin_state"] = " ".join(f"{pin}={level}" for pin, level in levels.items())
    return {"code": int(bits, 2), **key} if bits else key


def _outcomes(column: Column, row: int) -> list[Outcome]:
    value = column.values[row]
    if value is None or column.kind == "described":
        return value or []
    if column.kind == "current":
        return [Outcome(current=value)]
    return [Outcome(fraction=value, current=round(value * column.full_scale, 12) if column.full_scale else None)]


def _as_shares(column: Column) -> list[list[Outcome]]:
    """Each row's outcomes, with weights as shares of the column's greatest."""
    cells = [_outcomes(column, row) for row in range(len(column.values))]
    top = max((each.weight or 0 for cell in cells for each in cell), default=0)
    return [
        [replace(each, fraction=round(each.weight / top, 9)) if each.weight else each for each in cell]
        for cell in cells
    ]


def _agree(outcomes: list[Outcome]) -> bool:
    shares = [each.fraction for each in outcomes if each.weight and each.fraction]
    shares += [each.fraction for each in outcomes if shares and each.fraction and each.fraction < 1]
    return not shares or min(shares) >= (1 - _AGREEMENT) * max(shares)


def _with_outcomes(setting: Setting, outcomes: list[Outcome]) -> Setting:
    """A share worked out from weights is more exact than one in words."""
    exact_first = sorted(outcomes, key=lambda each: not each.weight)
    return replace(
        setting,
        current=next((each.current for each in outcomes if each.current is not None), None),
        fraction=next((each.fraction for each in exact_first if each.fraction is not None), None),
        shutdown=any(each.shutdown for each in outcomes),
    )
