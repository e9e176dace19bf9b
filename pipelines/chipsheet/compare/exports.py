"""The matrix as files: CSV and Markdown with every build, XLSX and Parquet on demand."""

from __future__ import annotations

import re
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from chipsheet.compare.grid import Grid, load_grids
from chipsheet.store.relations import literal, quoted

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

MOST_PARTS_ABREAST = 8
# A spreadsheet runs a cell that starts like this as a formula.
FORMULA_START = r"^\s*[=+@-]|^[\t\r]"
_MARKDOWN_SYNTAX = re.compile(r"[\\`*_\[\]<>|&#!~$]")


def write_reports(db: DuckDBPyConnection, folder: Path) -> None:
    """Write comparison.csv, comparison_cells.csv and comparison.md."""
    folder.mkdir(parents=True, exist_ok=True)
    for view in ("comparison", "comparison_cells"):
        target = literal(str(folder / f"{view}.csv"))
        db.execute(f"COPY ({_spreadsheet_query(db, view)}) TO {target} (FORMAT csv, HEADER)")
    (folder / "comparison.md").write_text(
        markdown([grid.folded() for grid in load_grids(db)]), encoding="utf-8", newline="\n"
    )


def write_parquet(db: DuckDBPyConnection, path: Path) -> None:
    db.execute(f"COPY comparison TO {literal(str(path))} (FORMAT parquet)")


def as_spreadsheet_text(value: object) -> object:
    return f"'{value}" if isinstance(value, str) and re.search(FORMULA_START, value) else value


def markdown(grids: Sequence[Grid]) -> str:
    lines = ["# Comparison", ""]
    for grid in grids:
        texts = [grid.texts(heading) for heading in grid.headings]
        table = [["Part", *(row.part for row in grid.rows)], ["Vendor", *(row.vendor or "" for row in grid.rows)]]
        table += [[heading.label, *cells] for heading, cells in zip(grid.headings, texts, strict=True)]
        if len(grid.rows) > MOST_PARTS_ABREAST:
            table = [list(row) for row in zip(*table, strict=True)]
        rows = ["| " + " | ".join(map(_escaped, row)) + " |" for row in table]
        rows.insert(1, "|" + "---|" * len(table[0]))
        lines += [f"## {_escaped(grid.title)}", "", *rows, ""]
        if notes := grid.notes(texts):
            lines += [*(f"- {_escaped(note)}" for note in notes), ""]
    return "\n".join(lines if grids else [*lines, "The warehouse has no parts yet.", ""])


def _escaped(text: str) -> str:
    return _MARKDOWN_SYNTAX.sub(r"\\\g<0>", " ".join(text.split()))


def _spreadsheet_query(db: DuckDBPyConnection, view: str) -> str:
    columns = []
    for name, kind, *_ in db.execute(f"DESCRIBE {view}").fetchall():
        value = quoted(name)
        if kind == "VARCHAR[]":
            value = f"nullif(array_to_string({value}, ', '), '')"
        if kind.startswith("VARCHAR"):
            value = f"CASE WHEN regexp_matches({value}, {literal(FORMULA_START)}) THEN '''' || {value} ELSE {value} END"
        columns.append(f"{value} AS {quoted(name)}")
    return f"SELECT {', '.join(columns)} FROM {view}"
