"""The text of a PDF table by position, for steps that know better than the reader where its columns run."""

from __future__ import annotations

from itertools import pairwise
from typing import NamedTuple

from chipsheet.read.document import Box, Cell, Place, Table


class Piece(NamedTuple):
    """Words that stand together on one printed line, with the place of their cell."""

    text: str
    box: Box
    place: Place

    @property
    def centre(self) -> float:
        return (self.box.x0 + self.box.x1) / 2

    @property
    def level(self) -> float:
        return (self.box.top + self.box.bottom) / 2

    def overlaps(self, other: Piece) -> bool:
        return self.box.x0 < other.box.x1 and other.box.x0 < self.box.x1


def pieces_of(table: Table) -> list[Piece]:
    return [Piece(line.text, line.box, cell.place) for cell in table.cells for line in cell.lines if line.box]


def printed_rows(pieces: list[Piece]) -> list[list[Piece]]:
    """Pieces by printed line, from the top left."""
    rows: list[list[Piece]] = []
    for piece in sorted(pieces, key=lambda piece: piece.level):
        if not rows or piece.level - rows[-1][0].level > 0.4 * (piece.box.bottom - piece.box.top):
            rows.append([])
        rows[-1].append(piece)
    return [sorted(row, key=lambda piece: piece.box.x0) for row in rows]


def side_by_side(cell: Cell) -> bool:
    """Whether a cell has text to the right of other text, too far off to be the same phrase."""
    boxes = [line.box for line in cell.lines if line.box]
    return any(first.x1 < second.x0 for first, second in pairwise(boxes))
