"""Dimension tables in other shapes, brought to one row for each letter."""

from __future__ import annotations

from dataclasses import replace

from chipsheet.extract.dimensions.cells import parse_symbol
from chipsheet.extract.dimensions.words import DimensionWords
from chipsheet.extract.headers import is_blank, middle
from chipsheet.read.document import Cell, Line, Table


def transposed(table: Table) -> Table:
    cells = (
        replace(cell, row=cell.column, column=cell.row, row_span=cell.column_span, column_span=cell.row_span)
        for cell in table.cells
    )
    return Table(tuple(cells), table.layout, table.place)


def with_tolerances(table: Table, words: DimensionWords) -> Table:
    """Move a column of "±0.05", "MAX" and "Basic" into the figures before it."""
    column = next((column for column, text in enumerate(table.texts[0]) if words.headers.of(text) == "tolerance"), 0)
    if not column:
        return table

    def joined(cell: Cell) -> Cell:
        mark = table.texts[cell.row][column]
        if cell.row == 0 or cell.column != column - 1 or cell.column_span > 1 or is_blank(mark):
            return cell
        return replace(cell, lines=(Line(f"{cell.text} {'±' * mark[0].isdigit()}{mark}"),))

    return Table(tuple(joined(cell) for cell in table.cells if cell.column != column), table.layout, table.place)


def unstacked(table: Table, words: DimensionWords) -> Table:
    """Give its own row to each of the letters, or of "max nom min", that stand one above the other in a cell."""
    anchors = [_stack(row, words) for row in table.grid]
    if not any(anchors):
        return table
    cells: list[Cell] = []
    row = 0
    for printed, stack in zip(table.grid, anchors, strict=True):
        for index in range(len(stack) or 1):
            for column, cell in enumerate(printed):
                if cell.column == column:
                    lines = _lines_at(cell, stack, index, words) if stack else cell.lines
                    cells.append(replace(cell, row=row, row_span=1, lines=lines))
            row += 1
    return Table(tuple(cells), table.layout, table.place)


def _stack(row: list[Cell], words: DimensionWords) -> tuple[Line, ...]:
    for cell in row[:2]:
        if len(cell.lines) < 2 or len({round(middle(line)) for line in cell.lines if line.box}) == 1:
            continue
        texts = [line.text.strip(". ") for line in cell.lines]
        if all(map(words.bound.fullmatch, texts)) or (
            len(texts) > 2 and all(parse_symbol(text, words) for text in texts)
        ):
            return cell.lines
    return ()


def _lines_at(cell: Cell, stack: tuple[Line, ...], index: int, words: DimensionWords) -> tuple[Line, ...]:
    if words.unit.fullmatch(cell.text):
        return cell.lines
    if all(line.box for line in (*stack, *cell.lines)):
        return tuple(
            line for line in cell.lines if min(stack, key=lambda top: abs(middle(top) - middle(line))) is stack[index]
        )
    if len(cell.lines) == len(stack):
        return (cell.lines[index],)
    # With no positions to go by, the figures cannot be dealt out; keep them together so that the row is reported.
    return (Line(f"({len(cell.lines)} lines) {cell.text}"),) if cell.lines else ()
