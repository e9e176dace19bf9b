"""Rows of source text, and the tables made of them."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from chipsheet.read.document import Cell, Line, Place, Table


class Row(NamedTuple):
    """The printed lines of each cell, and the source line where the row starts."""

    line: int
    cells: Sequence[Sequence[str]]


def make_table(rows: Sequence[Row], layout: Literal["delimited", "aligned", "list"]) -> Table:
    cells: list[Cell] = []
    for index, row in enumerate(rows):
        place = Place(line=row.line)
        cells += [Cell(index, column, tuple(map(Line, lines)), place) for column, lines in enumerate(row.cells)]
    return Table(tuple(cells), layout, Place(line=rows[0].line))
