"""`chipsheet findings`."""

from __future__ import annotations

import argparse
import shutil
import textwrap
from collections import Counter
from collections.abc import Sequence
from itertools import groupby
from typing import Any, get_args

from duckdb import DuckDBPyConnection

import chipsheet
from chipsheet.cli.output import add_format_argument, print_rows, printable
from chipsheet.cli.progress import counted
from chipsheet.compare.exports import as_spreadsheet_text
from chipsheet.compare.grid import resolve_parts
from chipsheet.facts.findings import Severity
from chipsheet.read.document import Place

SEVERITIES = get_args(Severity)
COLUMNS = ("part", "file", "page", "line", "rule", "severity", "message")
_WIDEST = 120


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("parts", nargs="*", metavar="PART", help="only the files that cover these parts")
    parser.add_argument("--severity", choices=SEVERITIES, default="info", help="the least to list (default: info)")
    parser.add_argument("--rule", default="", help="only rules that start with this, such as contradiction")
    parser.add_argument("--file", help="only this file, by its path under raw_datasheets/")
    add_format_argument(parser)


def run(args: argparse.Namespace) -> int:
    with chipsheet.connect(args.workspace) as db:
        rows = load_findings(db, resolve_parts(db, args.parts) if args.parts else [])
    wanted = SEVERITIES[SEVERITIES.index(args.severity) :]
    rows = [
        r
        for r in rows
        if r["severity"] in wanted and r["rule"].startswith(args.rule) and args.file in (None, r["file"])
    ]
    if args.format != "table":
        cells = [[as_spreadsheet_text(v) if args.format == "csv" else v for v in row.values()] for row in rows]
        print_rows(COLUMNS, cells, args.format)
        return 0
    for file, group in groupby(rows, lambda row: row["file"]):
        print(printable(file))
        print_findings(list(group))
        print()
    counts = Counter(row["severity"] for row in rows)
    detail = ", ".join(f"{counts[severity]:,} {severity}" for severity in reversed(SEVERITIES) if counts[severity])
    print(f"{counted(len(rows), 'finding')}: {detail}" if rows else "No findings.")
    return 0


def load_findings(db: DuckDBPyConnection, parts: Sequence[str]) -> list[dict[str, Any]]:
    """By file, the gravest first."""
    query = f"""
        SELECT {", ".join(COLUMNS)} FROM findings
        WHERE len($parts) = 0 OR list_contains($parts, part)
           OR file IN (SELECT file FROM parts WHERE list_contains($parts, part))
        ORDER BY file, list_position($severities, severity) DESC, page, line, fact_id
    """
    rows = db.execute(query, {"parts": list(parts), "severities": list(SEVERITIES)}).fetchall()
    return [dict(zip(COLUMNS, row, strict=True)) for row in rows]


def print_findings(rows: Sequence[dict[str, Any]]) -> None:
    width = min(shutil.get_terminal_size((_WIDEST, 24)).columns, _WIDEST)
    for row in rows:
        place = f", {Place(row['page'], row['line'])}" if row["page"] or row["line"] else ""
        print(f"  {row['severity']}: {row['rule']}{place}")
        print(textwrap.fill(printable(row["message"]), width, initial_indent=" " * 6, subsequent_indent=" " * 6))
