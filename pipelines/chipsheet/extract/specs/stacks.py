"""Rows from a PDF table, where one cell may hold several printed lines that each belong to their own values."""

from dataclasses import dataclass

from chipsheet.extract.specs.alignment import share_out
from chipsheet.extract.specs.anchors import find_anchors, label_cells
from chipsheet.extract.specs.header import Header
from chipsheet.extract.specs.names import outline_of
from chipsheet.extract.specs.outline import Outline
from chipsheet.extract.specs.pieces import Anchor, cells_in, pieces_of
from chipsheet.extract.specs.roles import Column
from chipsheet.extract.specs.row import Row
from chipsheet.read.document import Box, Cell, Table


@dataclass
class _Band:
    """The space between two rules, or the whole body of a table that has none."""

    rows: range
    anchors: list[Anchor]


def stacked_rows(table: Table, body: range, header: Header) -> list[Row]:
    return _Stacks(table, body, header).rows() if body else []


class _Stacks:
    def __init__(self, table: Table, body: range, header: Header) -> None:
        self.table, self.header = table, header
        self.bands: list[_Band] = []
        for rows in [body] if table.layout == "aligned" else [range(row, row + 1) for row in body]:
            self._add_band(_Band(rows, find_anchors(table, rows, header)))
        filled = [len(band.anchors) for band in self.bands if band.anchors]
        names = sum(len(cell.lines) for cell in self._cells(body, header.having("name")[:1]))
        units = (
            sum(len(cell.lines) for cell in self._cells(body, header.having("unit")))
            if header.having("unit")
            else names
        )
        # In a loose table the rules mark groups of parameters at most, so every name and unit has its own line.
        self.loose = table.layout == "aligned" or (
            sum(filled) >= 2.2 * len(filled)
            and min(names * (2 if "limit" in header.bounds else 1), units) >= 0.6 * sum(filled)
        )

    def rows(self) -> list[Row]:
        return [row for band in self.bands for row in (self._value_rows(band) if band.anchors else [self._label(band)])]

    def _cells(self, rows: range, columns: list[int]) -> list[Cell]:
        return [cell for column in columns for cell in cells_in(self.table, rows, column)]

    def _add_band(self, band: _Band) -> None:
        """Bands under one merged set of values are one row, unless each has a name."""
        row = band.rows[0]
        values = self._cells(band.rows, self.header.having("value"))
        names = self._cells(band.rows, self.header.having("name")[:1] + self.header.having("symbol"))
        is_repeat = band.anchors and all(cell.row < row and len(cell.lines) == 1 for cell in values)
        if is_repeat and self.bands and len(self.bands[-1].anchors) == 1 and all(cell.row < row for cell in names):
            self.bands[-1].rows = range(self.bands[-1].rows[0], row + 1)
        else:
            self.bands.append(band)

    def _text_columns(self, band: _Band) -> list[tuple[Column, list[Cell]]]:
        """The band's cells outside the value columns, each under the first column that it covers; names first."""
        found = []
        seen: set[int] = set()
        for index, column in enumerate(self.header.columns):
            cells = [cell for cell in cells_in(self.table, band.rows, index) if id(cell) not in seen]
            cells = [cell for cell in cells if self.header.under(cell)[0] == column]
            seen.update(map(id, cells))
            if cells and column.role != "value":
                found.append((column, cells))
        return sorted(found, key=lambda item: item[0].role != "name")

    def _label(self, band: _Band) -> Row:
        """A band without values: a group heading, or the parent of the rows below."""
        index = band.rows[0]
        row = Row(self.table.row_place(index), self.table.row_text(index), index)
        for column, cells in self._text_columns(band):
            cell, box = cells[0], cells[0].lines[0].box
            if cell.column == 0 and any(other.role == "value" for other in self.header.under(cell)):
                row.add("name", cell.text)
                continue
            row.add(column.role, cell.text)
            row.heads_rows |= column.role == "condition" and self.header.under(cell)[-1].role in ("value", "unit")
            if box and column.role == "name":
                row.indent = box.x0
            elif box and column.role == "condition":
                row.condition_indent = box.x0
        return row

    def _value_rows(self, band: _Band) -> list[Row]:
        is_stacked = len(band.anchors) > 1
        rows = [self._blank_row(anchor, is_stacked) for anchor in band.anchors]
        outline = Outline.flat(len(rows))
        for column, cells in self._text_columns(band):
            merged = self.table.layout == "ruled" and len(cells) == 1 and cells[0].row_span > len(band.rows)
            anchors = self._anchors_beside(cells[0]) if merged else band.anchors
            offset = next(index for index, anchor in enumerate(anchors) if anchor is band.anchors[0])
            if column.role == "name" and not any(row.name for row in rows):
                lines = {role: self._line_count(band, role) for role in ("symbol", "condition")}
                whole = outline_of(pieces_of(cells, apart=True), anchors, self.loose, merged, lines)
                outline = whole.part(offset, len(rows))
                for row, entry in zip(rows, outline.entries, strict=True):
                    row.name, row.group, row.indent = entry.name, entry.group, entry.indent
                continue
            pieces = pieces_of(cells)
            beside = Outline.flat(len(anchors)) if merged else outline
            if column.role == "symbol" and self.loose and not self.header.having("name"):
                outline.lead_with(pieces, anchors)
            for row, text in zip(
                rows, share_out(pieces, anchors, beside, column.role, self.loose, merged)[offset:], strict=False
            ):
                row.add(column.role, column.stated(text))
                if column.role == "condition" and row.condition_indent is None:
                    row.condition_indent = pieces[0].x0
        for cell in label_cells(self.table, band.rows, self.header) if not is_stacked else ():
            rows[0].add("condition", cell.text)
        for row in rows if is_stacked else ():
            figures = [text for values in row.values.values() for text in values.values()]
            row.source_text = " | ".join(filter(None, (row.symbol, row.name, row.conditions, *figures, row.unit)))
        return rows

    def _anchors_beside(self, cell: Cell) -> list[Anchor]:
        bands = (
            band for band in self.bands if band.rows.stop > cell.row and band.rows.start < cell.row + cell.row_span
        )
        return [anchor for band in bands for anchor in band.anchors]

    def _line_count(self, band: _Band, role: str) -> int:
        return max((len(pieces_of(self._cells(band.rows, [index]))) for index in self.header.having(role)), default=0)

    def _blank_row(self, anchor: Anchor, is_stacked: bool) -> Row:
        place, whole = self.table.row_place(anchor.row), self.table.place.box
        # On a page that a viewer shows turned, the anchor's height is not the box's.
        if place.box and whole and place.box.top < anchor.y < place.box.bottom:
            reach = 0.6 * anchor.height
            top, bottom = (anchor.y - reach, anchor.y + reach) if is_stacked else (place.box.top, place.box.bottom)
            place = place._replace(box=Box(whole.x0, top, whole.x1, bottom))
        return Row(place, self.table.row_text(anchor.row), anchor.row, values=anchor.values, bold=anchor.bold)
