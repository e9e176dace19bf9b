"""The matrix as an XLSX workbook: a sheet for each family, and one of sources."""

from __future__ import annotations

import re
import statistics
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.styles import Alignment, Font
from openpyxl.utils import get_column_letter

from chipsheet.compare.grid import Grid, Heading
from chipsheet.notation import scale_for

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

_SOURCES = """
    SELECT part, column_name AS figure, display AS shown, bound, conditions, origin, file,
           coalesce('page ' || page, 'line ' || line) AS place
    FROM comparison_cells
"""
_LONGEST_SHEET_NAME = 31
_WIDTHS = (11, 40)
_ROWS_MEASURED = 200

Column = tuple[str, Sequence[object]]


def write_workbook(db: DuckDBPyConnection, grids: Sequence[Grid], path: Path) -> None:
    book = Workbook(write_only=True)
    for grid in grids:
        columns: list[Column] = [("Part", [r.part for r in grid.rows]), ("Vendor", [r.vendor for r in grid.rows])]
        columns += [column for heading in grid.headings for column in _columns(grid, heading)]
        columns.append(("File", [row.file for row in grid.rows]))
        names, values = zip(*columns, strict=True)
        _add_sheet(book, grid.title, names, list(zip(*values, strict=True)))
    cursor = db.execute(_SOURCES)
    _add_sheet(book, "Sources", [column[0].capitalize() for column in cursor.description], cursor.fetchall())
    book.save(path)


def _columns(grid: Grid, heading: Heading) -> list[Column]:
    """Numbers stay numbers, in one prefix for the whole column."""
    entries = [row.entries.get(heading.key) for row in grid.rows]
    if heading.kind == "list":
        return [(heading.label, [entry and entry.text for entry in entries])]
    sizes = [abs(value) for entry in entries if entry for value in entry.values if value]
    divisor, symbol = scale_for(statistics.median_low(sizes or [1.0]), heading.unit)
    columns: list[Column] = []
    for index, end in enumerate((" min", " max") if heading.kind in ("range", "choice") else ("",)):
        values = [entry.values[index] if entry else None for entry in entries]
        scaled = [None if value is None else float(f"{value / divisor:.12g}") for value in values]
        columns.append((heading.label + end + (f" ({symbol})" if symbol else ""), scaled))
    return columns


def _add_sheet(book: Workbook, title: str, names: Sequence[str], rows: Sequence[Sequence[object]]) -> None:
    sheet = book.create_sheet(re.sub(r"[\\/*?:\[\]']", " ", title)[:_LONGEST_SHEET_NAME])
    sheet.freeze_panes = "B2"
    sheet.auto_filter.ref = f"A1:{get_column_letter(len(names))}{len(rows) + 1}"
    for index in range(len(names)):
        longest = max((len(str(row[index] or "")) for row in rows[:_ROWS_MEASURED]), default=0)
        sheet.column_dimensions[get_column_letter(index + 1)].width = min(max(longest, _WIDTHS[0]), _WIDTHS[1]) + 2
    header = [_text_cell(sheet, name) for name in names]
    for cell in header:
        cell.font, cell.alignment = Font(bold=True), Alignment(wrap_text=True, vertical="top")
    sheet.append(header)
    for row in rows:
        sheet.append(_cells(sheet, row))


def _cells(sheet: Any, values: Iterable[object]) -> list[object]:
    return [_text_cell(sheet, value) if isinstance(value, str) else value for value in values]


def _text_cell(sheet: Any, text: str) -> Any:
    """openpyxl would take text that starts with = for a formula, and #N/A for an error."""
    cell = WriteOnlyCell(sheet, ILLEGAL_CHARACTERS_RE.sub(" ", text))
    cell.data_type = "s"
    return cell
