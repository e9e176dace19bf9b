"""chipsheet compare [PART...]"""

from __future__ import annotations

import argparse
import shutil
import textwrap
from collections.abc import Sequence
from pathlib import Path

from duckdb import DuckDBPyConnection

import chipsheet
from chipsheet.cli.output import add_format_argument, print_rows, printable
from chipsheet.cli.side_by_side import side_by_side
from chipsheet.compare.evidence import is_among
from chipsheet.compare.exports import as_spreadsheet_text
from chipsheet.compare.grid import Grid, load_grids, resolve_parts
from chipsheet.compare.loads import parse_load, run_at_load
from chipsheet.errors import ChipsheetError
from chipsheet.specs_folder import load_specs
from chipsheet.workspace import Workspace


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("parts", nargs="*", metavar="PART", help="the parts to compare (default: all, by family)")
    parser.add_argument("--family", help="only this family, such as led_driver or op_amp")
    parser.add_argument("--differences", action="store_true", help="leave out the figures in which all parts agree")
    parser.add_argument("--sources", action="store_true", help="list each cell with its bound, conditions and place")
    parser.add_argument("--load", metavar="NxI[@VF]", help="run the models with this load, such as 6x25mA@3.4V")
    add_format_argument(parser)


def run(args: argparse.Namespace) -> int:
    as_matrix = args.format == "table" and not args.sources
    if not as_matrix and (args.load or args.differences):
        raise ChipsheetError(
            "--load and --differences are for the plain table; `select --format json` takes a load too"
        )
    with chipsheet.connect(args.workspace) as db:
        grids = _of_family(load_grids(db, resolve_parts(db, args.parts)), args.family)
        if args.load:
            _run_models(db, grids, args.load, args.workspace)
        if as_matrix:
            width = shutil.get_terminal_size((120, 24)).columns
            texts = [_text(grid if args.parts else grid.folded(), args.differences, width) for grid in grids]
            print("\n\n".join(texts) or "The warehouse has no parts yet: put datasheets in raw_datasheets/ and build.")
            return 0
        source = "FROM comparison_cells" if args.sources else "FROM comparison"
        if args.sources and args.format == "table":
            place = "coalesce('page ' || page, 'line ' || line, origin) AS place"
            source = f"SELECT part, column_name, display, bound, conditions, {place} {source}"
        cursor = db.execute(f"{source} WHERE {is_among('part', [row.part for grid in grids for row in grid.rows])}")
        rows = cursor.fetchall()
        if args.format == "csv":
            rows = [tuple(map(as_spreadsheet_text, row)) for row in rows]
        print_rows([column[0] for column in cursor.description], rows, args.format)
    return 0


def _run_models(db: DuckDBPyConnection, grids: Sequence[Grid], load: str, workspace: Path) -> None:
    vocabulary = load_specs(Workspace.at(workspace).specs).vocabulary()
    for grid in grids:
        run_at_load(db, grid, parse_load(load, vocabulary), vocabulary)


def _of_family(grids: Sequence[Grid], family: str | None) -> list[Grid]:
    chosen = [grid for grid in grids if family in (None, grid.family)]
    if family and not chosen:
        raise ChipsheetError(
            f"no family {family!r} here; there is {', '.join(grid.family for grid in grids) or 'none'}"
        )
    return chosen


def _text(grid: Grid, only_differences: bool, width: int) -> str:
    figures = [(heading.label, grid.texts(heading)) for heading in grid.headings]
    figures.insert(0, ("Vendor", [row.vendor or "" for row in grid.rows]))
    if only_differences:
        figures = [(label, texts) for label, texts in figures if len(set(texts)) > 1]
    lines = side_by_side((grid.title, [row.part for row in grid.rows]), figures, width)
    if notes := grid.notes([texts for _, texts in figures]):
        lines.append("")
    for note in notes:
        lines += textwrap.wrap(printable(note), width, subsequent_indent="  ")
    return "\n".join(lines)
