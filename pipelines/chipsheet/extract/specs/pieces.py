"""Printed lines of PDF cells, with their positions."""

from __future__ import annotations

from dataclasses import dataclass, replace

from chipsheet.extract.specs.row import PLACEHOLDER
from chipsheet.read.document import Cell, Table


@dataclass(frozen=True)
class Piece:
    """A printed line, or several that wrap. `y` is the middle of the first."""

    text: str
    x0: float
    x1: float
    y: float
    bottom: float
    height: float
    row: int
    room: float  # to the right edge of its cell

    @property
    def wraps(self) -> bool:
        return self.bottom - self.y > self.height

    def extended(self, other: Piece) -> Piece:
        is_hyphenated = self.text[-1:] == "-" and self.text[-2:-1].isalpha()
        glue = "" if is_hyphenated or self.text[-1:] > "\u2e80" else " "
        return replace(self, text=self.text + glue + other.text, x1=other.x1, bottom=other.bottom, room=other.room)


@dataclass
class Anchor:
    """A printed line that holds values."""

    y: float
    height: float
    row: int
    values: dict[int, dict[str, str]]

    @property
    def has_content(self) -> bool:
        return not all(PLACEHOLDER.fullmatch(text) for values in self.values.values() for text in values.values())

    def put(self, slot: tuple[int, str], text: str) -> None:
        self.values.setdefault(slot[0], {})[slot[1]] = text

    def is_level_with(self, y: float) -> bool:
        return abs(self.y - y) < 0.36 * self.height


def pieces_of(cells: list[Cell], apart: bool = False) -> list[Piece]:
    """The cells' lines. Unless `apart`, the phrases of one printed line are one piece."""
    pieces: list[Piece] = []
    for cell in cells:
        edge = cell.place.box.x1 if cell.place.box else 0
        for line in cell.lines:
            assert line.box
            x0, top, x1, bottom = line.box
            piece = Piece(line.text, x0, x1, (top + bottom) / 2, bottom, bottom - top, cell.row, edge - x1)
            if pieces and not apart and abs(piece.y - pieces[-1].y) < 0.45 * piece.height:
                pieces[-1] = pieces[-1].extended(piece)
            else:
                pieces.append(piece)
    return pieces


def whole_text(pieces: list[Piece]) -> str:
    whole = pieces[0]
    for piece in pieces[1:]:
        whole = whole.extended(piece)
    return whole.text


def cells_in(table: Table, rows: range, column: int) -> list[Cell]:
    """The cells with text that cover these rows of a column, each once."""
    return list({id(cell): cell for row in rows if (cell := table.grid[row][column]).lines}.values())
