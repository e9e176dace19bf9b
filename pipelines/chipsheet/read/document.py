"""The document model that every reader produces.

All text follows the conventions in `chipsheet.read.inline`.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, NamedTuple


class UnreadableError(Exception):
    """The file cannot be read; the message gives the cause in a user's terms."""


class Box(NamedTuple):
    """Points from the top left of the page, with the page turned as a viewer shows it."""

    x0: float
    top: float
    x1: float
    bottom: float

    def union(self, other: Box) -> Box:
        return Box(
            min(self.x0, other.x0), min(self.top, other.top), max(self.x1, other.x1), max(self.bottom, other.bottom)
        )


class Place(NamedTuple):
    """A PDF has a 1-based page and a box; a text file has a 1-based line."""

    page: int | None = None
    line: int | None = None
    box: Box | None = None

    def __str__(self) -> str:
        return f"page {self.page}" if self.page else f"line {self.line}" if self.line else "the document"


class Line(NamedTuple):
    """One printed line of a cell. Only PDFs give it a box and a weight."""

    text: str
    box: Box | None = None
    bold: bool = False


@dataclass(frozen=True, slots=True)
class Cell:
    row: int
    column: int
    lines: tuple[Line, ...]
    place: Place
    row_span: int = 1
    column_span: int = 1

    @property
    def text(self) -> str:
        return " ".join(line.text for line in self.lines)


@dataclass(frozen=True, slots=True)
class Heading:
    text: str
    place: Place


@dataclass(frozen=True, slots=True)
class Paragraph:
    """Running text with its line breaks removed, or one item of a list."""

    text: str
    place: Place


@dataclass(frozen=True, eq=False)
class Table:
    """A grid of cells.

    `layout` says how far a blank can be trusted. In a `ruled` table (PDF rules, HTML) merged cells are real spans.
    In a `delimited` one (tabs, pipes) a merged cell is blank, or repeated, in its other rows and columns. An
    `aligned` one (white space) has a row for each printed line. A `list` comes from dotted or dashed leaders: the
    name is in column 0 and the values follow; a row with a name alone is a group label or a wrapped name.
    """

    cells: tuple[Cell, ...]
    layout: Literal["ruled", "delimited", "aligned", "list"]
    place: Place

    @cached_property
    def grid(self) -> list[list[Cell]]:
        """A full rectangle: a spanning cell stands in every slot that it covers, and gaps hold empty cells."""
        height = max((cell.row + cell.row_span for cell in self.cells), default=0)
        width = max((cell.column + cell.column_span for cell in self.cells), default=0)
        slots = {
            (row, column): cell
            for cell in self.cells
            for row in range(cell.row, cell.row + cell.row_span)
            for column in range(cell.column, cell.column + cell.column_span)
        }
        row_places = {cell.row: cell.place._replace(box=None) for cell in self.cells}
        return [
            [
                slots.get((row, column)) or Cell(row, column, (), row_places.get(row, self.place))
                for column in range(width)
            ]
            for row in range(height)
        ]

    @cached_property
    def texts(self) -> list[list[str]]:
        """The text of `grid`."""
        return [[cell.text for cell in row] for row in self.grid]

    def row_text(self, row: int) -> str:
        """The row as printed, each cell once."""
        return " | ".join(cell.text for column, cell in enumerate(self.grid[row]) if cell.column == column)

    def row_place(self, row: int) -> Place:
        cells = [cell for cell in self.grid[row] if cell.row == row] or self.grid[row]
        boxes = [cell.place.box for cell in cells if cell.place.box]
        if not boxes:
            return cells[0].place
        box = Box(
            min(b.x0 for b in boxes), min(b.top for b in boxes), max(b.x1 for b in boxes), min(b.bottom for b in boxes)
        )
        return cells[0].place._replace(box=box)


Block = Heading | Paragraph | Table


class Notice(NamedTuple):
    """Something that a reader could not make out."""

    rule: str
    message: str
    place: Place


@dataclass
class Document:
    """Blocks in reading order. `furniture` holds running heads and feet, which name parts, vendors and revisions."""

    format: Literal["pdf", "text"]
    blocks: list[Block]
    furniture: list[Paragraph] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)
    page_count: int | None = None
    metadata: dict[str, str] = field(default_factory=dict)
