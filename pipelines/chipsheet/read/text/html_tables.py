"""HTML tables, with their spans."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from chipsheet.read.document import Block, Cell, Line, Paragraph, Place, Table
from chipsheet.read.text.grids import MAX_COLUMNS
from chipsheet.read.text.markup import clean, clean_lines

TABLE_START = re.compile(r"<table\b", re.IGNORECASE)
_TAG = re.compile(r"<(/?)(table|tr|td|th|caption|thead|tbody|tfoot)\b([^<>]*)>", re.IGNORECASE)
_SPAN = re.compile(r"\b(row|col)span\s*=\s*[\"']?(\d{1,6})", re.IGNORECASE)


@dataclass
class _SourceCell:
    row_span: int = 1
    column_span: int = 1
    pieces: list[str] = field(default_factory=list)


@dataclass
class _SourceRow:
    line: int
    cells: list[_SourceCell] = field(default_factory=list)


def html_table_end(lines: Sequence[str], start: int) -> int:
    """The index after the line that closes the table. One that is never closed ends at a Markdown heading."""
    depth = 0
    for index in range(start, len(lines)):
        line = lines[index].lower()
        if index > start and line.startswith(("# ", "## ", "### ")):
            return index
        depth += line.count("<table") - line.count("</table")
        if depth <= 0:
            return index + 1
    return len(lines)


def html_blocks(source: str, line: int) -> Iterator[Block]:
    """The tables in the source, and the text around them. A table inside a cell becomes lines of that cell."""
    rows: list[_SourceRow] = []
    cell: _SourceCell | None = None
    depth = position = 0
    for tag in _TAG.finditer(source):
        between = source[position : tag.start()]
        if cell:
            cell.pieces.append(between)
        elif text := clean(between):
            yield Paragraph(text, Place(line=line))
        line += source.count("\n", position, tag.end())
        position, closes, name = tag.end(), bool(tag[1]), tag[2].lower()
        if name == "table":
            depth += -1 if closes else 1
        if cell and depth > (name != "table" or not closes):
            cell.pieces.append("<br>" if name == "tr" else " ")
            continue
        cell = None
        if name == "table":
            yield from _table(rows)
            rows = []
        elif not closes and name in ("tr", "td", "th"):
            if name == "tr" or not rows:
                rows.append(_SourceRow(line))
            if name != "tr" and len(rows[-1].cells) == MAX_COLUMNS:
                cell = rows[-1].cells[-1]
                cell.pieces.append("<br>")
            elif name != "tr":
                spans = {axis.lower(): max(int(size), 1) for axis, size in _SPAN.findall(tag[3])}
                cell = _SourceCell(spans.get("row", 1), spans.get("col", 1))
                rows[-1].cells.append(cell)
    if cell:
        cell.pieces.append(source[position:])
    yield from _table(rows)
    if not cell and (text := clean(source[position:])):
        yield Paragraph(text, Place(line=line))


def _table(rows: list[_SourceRow]) -> Iterator[Table]:
    cells = []
    covered_until: dict[int, int] = {}  # by column, the first row that a span from above leaves free
    for index, row in enumerate(rows):
        column = 0
        for source in row.cells:
            while covered_until.get(column, 0) > index:
                column += 1
            row_span = min(source.row_span, len(rows) - index) if column < MAX_COLUMNS else 1
            column_span = max(min(source.column_span, MAX_COLUMNS - column), 1)
            lines = tuple(map(Line, clean_lines("".join(source.pieces))))
            cells.append(Cell(index, column, lines, Place(line=row.line), row_span, column_span))
            covered_until.update(dict.fromkeys(range(column, column + column_span), index + row_span))
            column += column_span
    if any(cell.lines for cell in cells):
        yield Table(tuple(cells), "ruled", Place(line=rows[0].line))
