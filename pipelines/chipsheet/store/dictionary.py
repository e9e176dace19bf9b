"""The data dictionary, from the comments of a built warehouse. As a program, it prints that of the workspace `.`."""

from __future__ import annotations

from collections.abc import Iterator

from duckdb import DuckDBPyConnection

import chipsheet

_INTRODUCTION = """\
# Data dictionary

The views of `warehouse/chipsheet.duckdb`. The warehouse carries the same text as comments, which
`duckdb_views()` and `duckdb_columns()` return. `make data-dictionary` generates this page from them.
The [tables underneath and the `history` views](warehouse.md) have a page of their own.
"""


def data_dictionary(db: DuckDBPyConnection) -> str:
    return "\n".join(_lines(db)) + "\n"


def _lines(db: DuckDBPyConnection) -> Iterator[str]:
    here = "database_name = current_database() AND schema_name = 'main'"
    views = db.execute(
        f"SELECT view_name, comment FROM duckdb_views() WHERE {here} AND NOT internal ORDER BY 1"
    ).fetchall()
    yield _INTRODUCTION
    yield from ("| view | one row is |", "|---|---|")
    yield from (f"| [`{name}`](#{name}) | {_cell(meaning)} |" for name, meaning in views)
    query = f"SELECT column_name, data_type, comment FROM duckdb_columns() WHERE {here} AND table_name = ?"
    for name, meaning in views:
        yield from ("", f"## {name}", "", _cell(meaning), "", "| column | type | meaning |", "|---|---|---|")
        for column, kind, text in db.execute(f"{query} ORDER BY column_index", [name]).fetchall():
            yield f"| `{column}` | {kind} | {_cell(text)} |"


def _cell(text: str) -> str:
    return text.replace("|", "\\|").replace("*", "\\*").replace("<", "&lt;")


if __name__ == "__main__":
    print(data_dictionary(chipsheet.connect()), end="")
