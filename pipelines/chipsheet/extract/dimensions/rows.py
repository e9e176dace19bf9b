"""The limits that one row of a dimension table gives."""

from __future__ import annotations

from decimal import Decimal

from chipsheet.extract.dimensions.cells import Limits, printed, read_cell, split_units
from chipsheet.extract.dimensions.columns import Group
from chipsheet.read.document import Table
from chipsheet.vocabulary import Vocabulary

_PITCHES = ("e", "e1")  # which have no one-sided limit


def read_limits(
    table: Table, row: int, group: Group, symbol_bound: str | None, vocabulary: Vocabulary
) -> dict[str, Limits] | None:
    """Limits by unit; None if a cell is not understood."""
    by_unit: dict[str, Limits] = {}
    for unit in group.units:
        limits: Limits = {}
        bare: dict[int, Decimal] = {}
        for column in group.columns:
            reading = read_cell(split_units(printed(table.grid[row][column]), group.units)[unit], vocabulary)
            # "0.7/0.8 | 0.8/0.9" gives the limits of two variations, and does not say which is whose.
            if reading is None or any(limits.get(bound, value) != value for bound, value in reading.limits.items()):
                return None
            limits |= reading.limits
            if reading.bare is not None:
                bare[column] = reading.bare
        if _is_merged(table, row, group, bare):
            limits[symbol_bound or "nom"] = next(iter(bare.values()))
        else:
            limits |= {group.columns[column] or symbol_bound or "nom": value for column, value in bare.items()}
        by_unit[unit] = limits
    return by_unit


def _is_merged(table: Table, row: int, group: Group, bare: dict[int, Decimal]) -> bool:
    """One number that stands across the limit columns is a nominal value."""
    if len(set(bare.values())) != 1:
        return False
    first = min(bare)
    if table.grid[row][first].column_span > 1:
        return True
    others = [table.texts[row][column] for column in group.columns if column not in bare]
    if any(text.rstrip(".").isalpha() for text in others):  # "1.27 | BSC"
        return True
    if table.texts[row][group.symbol_column] in _PITCHES and len(bare) == 1 and not any(others):
        return True
    if len(bare) == 1 and _is_centred(table, row, group, first):
        return True
    # Text conversions put a merged cell in its first column, or repeat it in all.
    return table.layout == "delimited" and first == min(group.columns) and not any(others)


def _is_centred(table: Table, row: int, group: Group, column: int) -> bool:
    """Whether a figure is printed midway between the Min and Max columns, where no rule parts them."""

    def centre(row: int, column: int) -> float | None:
        lines = table.grid[row][column].lines
        return (lines[0].box.x0 + lines[0].box.x1) / 2 if lines and lines[0].box else None

    own = centre(row, column)
    for other in range(len(table.grid)):
        left, right = centre(other, min(group.columns)), centre(other, max(group.columns))
        if own is not None and left is not None and right is not None and right - left > 1 and len(group.columns) == 2:
            return abs(own - (left + right) / 2) < (right - left) / 5
    return False
