"""Rules and spans to cells."""

from bisect import bisect_left, bisect_right
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Literal

from chipsheet.read.document import Box, Cell, Line, Table
from chipsheet.read.pdf.frame import Frame
from chipsheet.read.pdf.rules import Rule
from chipsheet.read.pdf.settings import TOLERANCES
from chipsheet.read.pdf.spans import Span, box_of, printed_lines

_NARROWEST_EMPTY_COLUMN = 12.0


@dataclass(eq=False)
class Lattice:
    """A table's extent, its rules and its text. `guides` divide columns wherever no text crosses them."""

    box: Box
    horizontal: list[Rule]
    vertical: list[Rule]
    spans: list[Span]
    guides: list[Rule] = field(default_factory=list)
    layout: Literal["ruled", "aligned"] = "ruled"
    sources: list[Span] = field(default_factory=list)  # the page's spans that it uses, before any were cut
    headings: list[Span] = field(default_factory=list)  # one for each column of a table without vertical rules

    def xs(self) -> list[float]:
        return grid_lines([*self.vertical, *self.guides], self.box.x0, self.box.x1)

    def ys(self) -> list[float]:
        return grid_lines(self.horizontal, self.box.top, self.box.bottom)

    def walls_at(self, y: float) -> list[float]:
        """The drawn boundaries between cells at this height, with the table's edges."""
        return grid_lines([rule for rule in self.vertical if rule.start < y < rule.end], self.box.x0, self.box.x1)


def grid_lines(rules: list[Rule], first: float, last: float) -> list[float]:
    lines = [first]
    for position in sorted(rule.position for rule in rules):
        if position - lines[-1] > TOLERANCES.grid_snap and last - position > TOLERANCES.grid_snap:
            lines.append(position)
    return [*lines, last]


def _covered(rules: list[Rule], lines: list[float], across: list[float]) -> set[tuple[int, int]]:
    """(line, slot) for each slot along a grid line whose middle a rule passes."""
    middles = [(start + end) / 2 for start, end in pairwise(across)]
    covered = set()
    for rule in rules:
        line = min(bisect_right(lines, rule.position + 0.01) - 1, len(lines) - 1)
        if rule.position - lines[line] <= TOLERANCES.grid_snap + 0.01:
            covered |= {
                (line, slot) for slot in range(bisect_left(middles, rule.start), bisect_right(middles, rule.end))
            }
    return covered


def build_table(lattice: Lattice, frame: Frame) -> Table:
    xs, ys = lattice.xs(), lattice.ys()
    walls, floors = _covered(lattice.vertical, xs, ys), _covered(lattice.horizontal, ys, xs)
    guided = _covered(lattice.guides, xs, ys)
    slots: dict[tuple[int, int], list[Span]] = {}
    for span in lattice.spans:
        row = min(max(bisect_right(ys, span.level) - 1, 0), len(ys) - 2)
        column = min(max(bisect_right(xs, span.middle) - 1, 0), len(xs) - 2)
        slots.setdefault((row, column), []).append(span)
    guided -= _crossed(slots, xs, guided)
    walls |= guided

    regions: list[list[int]] = []  # row, column, end row, end column
    open_above: dict[tuple[int, int], list[int]] = {}
    for row in range(len(ys) - 1):
        cuts = [0, *(line for line in range(1, len(xs) - 1) if (line, row) in walls), len(xs) - 1]
        current = {}
        for start, end in pairwise(cuts):
            region = open_above.get((start, end))
            if region and not any((row, column) in floors for column in range(start, end)):
                region[2] = row + 1
            else:
                region = [row, start, row + 1, end]
                regions.append(region)
            current[start, end] = region
        open_above = current

    contents = [
        [span for row in range(top, bottom) for column in range(left, right) for span in slots.get((row, column), ())]
        for top, left, bottom, right in regions
    ]
    # Rules that do not quite meet leave slivers, in which no text starts.
    filled = [region for region, spans in zip(regions, contents, strict=True) if spans]
    rows = sorted({region[0] for region in filled})
    wide = (region[1] for region in regions if xs[region[3]] - xs[region[1]] > _NARROWEST_EMPTY_COLUMN)
    columns = sorted({*(region[1] for region in filled), *wide})
    cells = []
    for (top, left, bottom, right), spans in zip(regions, contents, strict=True):
        row, end_row = bisect_left(rows, top), bisect_left(rows, bottom)
        column, end_column = bisect_left(columns, left), bisect_left(columns, right)
        if end_row > row and end_column > column:
            place = frame.place(Box(xs[left], ys[top], xs[right], ys[bottom]))
            cells.append(Cell(row, column, cell_lines(spans), place, end_row - row, end_column - column))
    return Table(tuple(cells), lattice.layout, frame.place(lattice.box))


def _crossed(
    slots: dict[tuple[int, int], list[Span]], xs: list[float], guided: set[tuple[int, int]]
) -> set[tuple[int, int]]:
    """Guides that the only line of a row runs through: a group heading, or a range across Min and Max."""
    crossed = set()
    for (row, _), spans in slots.items() if guided else ():
        for span in spans:
            margin = min(3.0, (span.x1 - span.x0) / 3)
            lines = range(bisect_right(xs, span.x0 + margin), bisect_left(xs, span.x1 - margin))
            for line in lines:
                neighbours = [*slots.get((row, line - 1), ()), *slots.get((row, line), ())]
                if all(other.x0 < xs[line] < other.x1 for other in neighbours):
                    crossed.add((line, row))
    return crossed


def cell_lines(spans: list[Span]) -> tuple[Line, ...]:
    if len(spans) == 1:
        return (Line(spans[0].text, spans[0].box, spans[0].bold),)
    pieces: list[list[Span]] = []
    for line in printed_lines(spans):
        pieces.append([line[0]])
        for left, right in pairwise(line):
            if right.x0 - left.x1 > TOLERANCES.piece_gap_em * right.size:
                pieces.append([])
            pieces[-1].append(right)
    return tuple(Line(" ".join(span.text for span in piece), box_of(piece), piece[0].bold) for piece in pieces)
