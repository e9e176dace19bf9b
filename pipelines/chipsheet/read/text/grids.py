"""Rows of source text, and the tables made of them."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from chipsheet.read.document import Cell, Line, Place, Table

MAX_COLUMNS = 64  # keeps one very long row from making a vast grid of the others


class Row(NamedTuple):
    """The printed lines of each cell, and the source line where the row starts."""

    line: int
    cells: Sequence[Sequence[str]]


def make_table(rows: Sequence[Row], layout: Literal["delimited", "aligned", "list"]) -> Table:
    cells: list[Cell] = []
    for index, row in enumerate(rows):
        place = Place(line=row.line)
        cells += [
            Cell(index, column, tuple(map(Line, lines)), place) for column, lines in enumerate(_folded(row.cells))
        ]
    return Table(tuple(cells), layout, Place(line=rows[0].line))


def _folded(cells: Sequence[Sequence[str]]) -> Sequence[Sequence[str]]:
    """Cells beyond the last column become lines of it."""
    if len(cells) <= MAX_COLUMNS:
        return cells
    return [*cells[: MAX_COLUMNS - 1], [line for cell in cells[MAX_COLUMNS - 1 :] for line in cell]]
