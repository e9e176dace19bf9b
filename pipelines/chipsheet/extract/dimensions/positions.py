"""A dimension table's cells, cut afresh from where its words stand, for tables with too few rules to go by."""

from __future__ import annotations

from itertools import pairwise
from statistics import median

from chipsheet.extract.dimensions.cells import parse_symbol
from chipsheet.extract.dimensions.words import DimensionWords
from chipsheet.extract.headers import is_blank
from chipsheet.extract.pieces import Piece, pieces_of, printed_rows, side_by_side
from chipsheet.read.document import Cell, Line, Table

_OFF_CENTRE = 0.3  # of the distance between two columns: a figure further from both stands across them


def is_loosely_cut(table: Table, words: DimensionWords) -> bool:
    """Whether some cell holds what belongs in several."""
    return table.layout == "aligned" or any(
        side_by_side(cell) or sum(bool(parse_symbol(line.text, words)) for line in cell.lines) > 2
        for cell in table.cells
        if len(cell.lines) > 1
    )


def recut(table: Table, words: DimensionWords) -> Table | None:
    """One row of headings and a row for each letter; None without a line of "Min Max" headings."""
    lines = printed_rows(pieces_of(table))
    found = [index for index, line in enumerate(lines[:6]) if len(_headings(line, words)) >= 2]
    if not found:
        return None
    depth = max(reversed(found), key=lambda index: len(_headings(lines[index], words)))
    headings = _headings(lines[depth], words)
    above = [piece for line in lines[: depth + 1] for piece in line if piece not in headings]
    body = [piece for line in lines[depth + 1 :] for piece in line]
    letter_columns = _letter_columns(body, headings, words)
    if not letter_columns:
        return None
    labels = _labels(headings, above, words)
    # The first heading keeps the words that name the package, and "DIM".
    title = tuple(Line(piece.text) for piece in above if not _is_unit(piece, words))
    cells = [Cell(0, 0, title, headings[0].place)]
    column = 0
    ends = [letters[0].centre for letters in letter_columns[1:]] + [float("inf")]
    levels = [line[0] for line in printed_rows([piece for letters in letter_columns for piece in letters])]
    for letters, end in zip(letter_columns, ends, strict=True):
        own = [heading for heading in headings if letters[0].centre < heading.centre < end]
        if not own:
            continue
        cells += [_cell(0, column + 1 + index, labels[heading], heading) for index, heading in enumerate(own)]
        figures = _figures(body, letters, own)
        centres = _centres(own, [piece for pieces in figures.values() for piece in pieces])
        for letter, pieces in figures.items():
            row = 1 + min(range(len(levels)), key=lambda index: abs(levels[index].level - letter.level))
            cells += [_cell(row, column, letter.text, letter), *_figure_cells(pieces, centres, row, column + 1)]
        column += len(own) + 1
    # Units and notes to the right are kept: volts there make it a table of specs.
    for row, level in enumerate(levels, 1):
        beside = [piece for piece in body if piece.box.x0 > headings[-1].box.x1 and abs(piece.level - level.level) < 3]
        cells += [
            _cell(row, column, piece.text, piece) for piece in beside[-1:] if not any(map(str.isdigit, piece.text))
        ]
    return Table(tuple(cells), "ruled", table.place)


def _cell(row: int, column: int, text: str, piece: Piece) -> Cell:
    return Cell(row, column, (Line(text),), piece.place)


def _is_unit(piece: Piece, words: DimensionWords) -> bool:
    return bool(words.units_in(piece.text))


def _headings(line: list[Piece], words: DimensionWords) -> list[Piece]:
    def is_heading(text: str) -> bool:
        rest = words.unit.sub("", words.bound.sub("", text))
        return rest != text and not any(map(str.isalnum, rest))

    return [piece for piece in line if len(piece.text) < 20 and is_heading(piece.text)]


def _labels(headings: list[Piece], above: list[Piece], words: DimensionWords) -> dict[Piece, str]:
    """Each heading with the titles over its run. A run ends where a heading comes again."""
    runs: list[list[Piece]] = [[]]
    for heading in headings:
        if any(heading.text == other.text for other in runs[-1]):
            runs.append([])
        runs[-1].append(heading)
    labels: dict[Piece, str] = {}
    for run in runs:
        titles = [piece.text for piece in above if run[0].box.x0 - 8 < piece.centre < run[-1].box.x1 + 8]
        if len(runs) == 1:
            titles = [piece.text for piece in above if _is_unit(piece, words)]
        labels |= {heading: " ".join([*titles, heading.text]) for heading in run}
    return labels


def _letter_columns(body: list[Piece], headings: list[Piece], words: DimensionWords) -> list[list[Piece]]:
    """Letters that stand one under another. Of two such columns before the same figures, the nearer counts."""
    columns: list[list[Piece]] = []
    for piece in sorted(body, key=lambda piece: piece.box.x0):
        if parse_symbol(piece.text, words) and not any(piece.overlaps(heading) for heading in headings):
            if not columns or not any(piece.overlaps(other) for other in columns[-1]):
                columns.append([])
            columns[-1].append(piece)
    by_heading = {
        next(heading for heading in headings if heading.centre > column[0].centre): column
        for column in columns
        if len(column) > 1 and column[0].centre < headings[-1].centre
    }
    return list(by_heading.values())


def _figures(body: list[Piece], letters: list[Piece], headings: list[Piece]) -> dict[Piece, list[Piece]]:
    """What stands beside each letter, under the headings."""
    left = max(letter.box.x1 for letter in letters)
    pitch = min((b.centre - a.centre for a, b in pairwise(headings)), default=headings[0].centre - left)
    figures: dict[Piece, list[Piece]] = {letter: [] for letter in letters}
    for piece in body:
        letter = min(letters, key=lambda letter: abs(letter.level - piece.level))
        is_beside = abs(letter.level - piece.level) < 0.8 * (letter.box.bottom - letter.box.top)
        if is_beside and max(left, headings[0].centre - pitch) < piece.centre < headings[-1].centre + 0.6 * pitch:
            figures[letter].append(piece)
    return figures


def _centres(headings: list[Piece], figures: list[Piece]) -> list[float]:
    """Where each column's figures stand: they need not be centred under its heading."""
    under: dict[Piece, list[float]] = {heading: [] for heading in headings}
    for piece in figures:
        under[min(headings, key=lambda heading: abs(heading.centre - piece.centre))].append(piece.centre)
    return [median(found) if len(found) > 2 else heading.centre for heading, found in under.items()]


def _figure_cells(pieces: list[Piece], centres: list[float], row: int, first: int) -> list[Cell]:
    slots: dict[tuple[int, int], list[Piece]] = {}
    for piece in pieces:
        if not is_blank(piece.text):
            slots.setdefault(_slot(piece, centres), []).append(piece)
    taken = {column for column, span in slots if span == 1}
    cells: dict[int, Cell] = {}
    for (column, span), own in slots.items():
        if span == 2 and taken & {column, column + 1}:  # crowded by its neighbour, not shared
            column, span = column + (column in taken), 1
        earlier = cells[column].lines if column in cells else ()
        lines = (*earlier, *(Line(piece.text, piece.box) for piece in own))
        cells[column] = Cell(row, first + column, lines, own[0].place, column_span=span)
    return [cell for column, cell in cells.items() if column < len(centres)]


def _slot(piece: Piece, centres: list[float]) -> tuple[int, int]:
    """The first column that a figure stands in, and how many it covers."""
    for column, (left, right) in enumerate(pairwise(centres)):
        if _OFF_CENTRE < (piece.centre - left) / (right - left or 1) < 1 - _OFF_CENTRE:
            return column, 2
    return min(range(len(centres)), key=lambda column: abs(centres[column] - piece.centre)), 1
