"""`chipsheet findings`."""

from __future__ import annotations

import argparse
import difflib
import shutil
import textwrap
from collections import Counter
from collections.abc import Sequence
from itertools import groupby
from pathlib import PurePath
from typing import Any, get_args

from duckdb import DuckDBPyConnection

import chipsheet
from chipsheet.cli.output import add_format_argument, print_rows, printable
from chipsheet.cli.progress import counted
from chipsheet.compare.exports import as_spreadsheet_text
from chipsheet.compare.grid import resolve_parts
from chipsheet.errors import ChipsheetError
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
        file = args.file and _known_file(db, args.file)
    rules = {row["rule"] for row in rows}
    wanted = SEVERITIES[SEVERITIES.index(args.severity) :]
    rows = [
        r for r in rows if r["severity"] in wanted and r["rule"].startswith(args.rule) and file in (None, r["file"])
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
    print(f"{counted(len(rows), 'finding')}: {detail}" if rows else _none_found(args.rule, rules))
    return 0


def _known_file(db: DuckDBPyConnection, name: str) -> str:
    """A misspelt name must not pass for a file with no findings. A shell's completion adds the folder."""
    files = [file for (file,) in db.execute("SELECT file FROM documents UNION SELECT file FROM findings").fetchall()]
    for spelling in (name, PurePath(name).as_posix().rpartition("raw_datasheets/")[2]):
        if spelling in files or spelling.startswith("specs/"):
            return spelling
    near = difflib.get_close_matches(name, files, 1)
    raise ChipsheetError(f"the warehouse has no file {name!r}" + (f"; did you mean {near[0]}?" if near else ""))


def _none_found(wanted: str, rules: set[str]) -> str:
    if not rules or any(rule.startswith(wanted) for rule in rules):
        return "No findings."
    return _filled(f"No findings under a rule that starts with {wanted!r}. There are: {', '.join(sorted(rules))}.")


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
    for row in rows:
        place = f", {Place(row['page'], row['line'])}" if row["page"] or row["line"] else ""
        print(f"  {row['severity']}: {row['rule']}{place}")
        print(_filled(row["message"], indent=" " * 6))


def _filled(text: str, indent: str = "") -> str:
    width = min(shutil.get_terminal_size((_WIDEST, 24)).columns, _WIDEST)
    return textwrap.fill(printable(text), width, initial_indent=indent, subsequent_indent=indent)
