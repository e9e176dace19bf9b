"""Columns of a pin table that no rule or known heading parts, found from the white space between them."""

from __future__ import annotations

from bisect import bisect
from dataclasses import replace
from itertools import pairwise

from chipsheet.extract.pieces import side_by_side
from chipsheet.read.document import Cell, Table

_NARROWEST_GUTTER = 4.0  # points


def split_at_gutters(table: Table) -> Table:
    """The table with each column divided where most of its rows leave the same gap."""
    gutters = [_gutters(table, column) for column in range(len(table.texts[0]))]
    if not any(gutters):
        return table
    starts = [column + sum(map(len, gutters[:column])) for column in range(len(gutters) + 1)]
    cells: list[Cell] = []
    for cell in table.cells:
        start, cuts = starts[cell.column], gutters[cell.column]
        is_across = any(line.box and line.box.x0 < cut < line.box.x1 for line in cell.lines for cut in cuts)
        if cell.column_span > 1 or (is_across and len(cell.lines) == 1):
            cells.append(replace(cell, column=start, column_span=starts[cell.column + cell.column_span] - start))
            continue
        for part in range(len(cuts) + 1):
            lines = (line for line in cell.lines if line.box and bisect(cuts, (line.box.x0 + line.box.x1) / 2) == part)
            cells.append(replace(cell, column=start + part, lines=tuple(lines)))
    return Table(tuple(cells), table.layout, table.place)


def _gutters(table: Table, column: int) -> list[float]:
    cells = [cell for cell in table.cells if cell.column == column and cell.column_span == 1 and cell.lines]
    divided = [cell for cell in cells if side_by_side(cell)]
    if len(divided) < 3 or 2 * len(divided) < len(cells):
        return []
    covered: list[list[float]] = []
    for box in sorted(line.box for cell in divided for line in cell.lines if line.box):
        if covered and box.x0 < covered[-1][1] + _NARROWEST_GUTTER:
            covered[-1][1] = max(covered[-1][1], box.x1)
        else:
            covered.append([box.x0, box.x1])
    return [(left[1] + right[0]) / 2 for left, right in pairwise(covered)]
