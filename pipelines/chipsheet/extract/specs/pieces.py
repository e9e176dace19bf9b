"""Printed lines of PDF cells, with their positions."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from itertools import pairwise

from chipsheet.extract.specs.row import PLACEHOLDER
from chipsheet.read.document import Cell, Table

_HANGING_MARKS = ("♦ ", "◆ ")  # set in the margin, so that the next row would look indented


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
    bold: bool = False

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
    bold: set[tuple[int, str]] = field(default_factory=set)

    @property
    def has_content(self) -> bool:
        return not all(PLACEHOLDER.fullmatch(text) for values in self.values.values() for text in values.values())

    def put(self, slot: tuple[int, str], piece: Piece) -> None:
        self.values.setdefault(slot[0], {})[slot[1]] = piece.text
        if piece.bold:
            self.bold.add(slot)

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
            text, height = line.text, bottom - top
            if text[:2] in _HANGING_MARKS:
                text, x0 = text[2:], pieces[-1].x0 if pieces else x0 + 1.2 * height
            piece = Piece(text, x0, x1, (top + bottom) / 2, bottom, height, cell.row, edge - x1, line.bold)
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


def centred_on(piece: Piece, anchors: list[Anchor]) -> list[int]:
    """The two lines of values that the piece stands midway between, closer than a line of its own would."""
    middle = (piece.y + piece.bottom - piece.height / 2) / 2
    for index, (above, below) in enumerate(pairwise(anchors)):
        if abs((above.y + below.y) / 2 - middle) < 0.15 * piece.height and below.y - above.y < 2.1 * piece.height:
            return [index, index + 1]
    return []
