"""Taking over the history that another version of Chipsheet stored.

A new version reads every file again into new tables, and copies what it cannot read again column by column, by
name. So a new table, or a new column with a default, needs nothing here. Anything else that changes a table of
`KEPT_TABLES` raises `connection.FORMAT` and adds a step to MIGRATIONS.
"""

from __future__ import annotations

import shutil
from collections.abc import Callable, Sequence
from pathlib import Path

from duckdb import DuckDBPyConnection

from chipsheet.errors import ChipsheetError
from chipsheet.store import connection
from chipsheet.store.relations import Table, among, as_json, literal, quoted
from chipsheet.store.tables import CONTENT_TABLES, SUCCESSIONS

# MIGRATIONS[n] turns a copy of a warehouse of format n into format n + 1.
MIGRATIONS: dict[int, Callable[[DuckDBPyConnection], object]] = {}


def migrated_copy(published: Path, copy: Path) -> Path:
    """Copy a warehouse, and bring the copy to today's format."""
    shutil.copyfile(published, copy)
    with connection.open_writable(copy) as db:
        for version in range(connection.format_of(db), connection.FORMAT):
            if version not in MIGRATIONS:
                raise ChipsheetError(f"{published} has the unknown format {version}: move it away and build again")
            MIGRATIONS[version](db)
            db.execute("UPDATE store.format SET version = ?", [version + 1])
    return copy


def carry_over(db: DuckDBPyConnection, earlier: Path, readings: Sequence[int], successions: bool) -> None:
    """Copy readings, and the record of which replaced which, from an earlier warehouse of today's format."""
    db.execute(f"ATTACH {literal(str(earlier))} AS earlier (READ_ONLY)")
    query = "SELECT schema_name || '.' || table_name, list(column_name) FROM duckdb_columns() WHERE database_name = ?"
    stored = dict(db.execute(f"{query} GROUP BY ALL", ["earlier"]).fetchall())
    for table in CONTENT_TABLES if readings else ():
        if table.name in stored:
            _copy(db, table, stored[table.name], among("reading_id", readings))
    if successions:
        _copy(db, SUCCESSIONS, stored[SUCCESSIONS.name], "true")
    db.execute("DETACH earlier")


def _copy(db: DuckDBPyConnection, table: Table, stored: Sequence[str], condition: str) -> None:
    values = ", ".join(
        quoted(column.name)
        if column.name in stored
        else f"from_json({literal(as_json(column.default))}, '\"{column.type}\"')"
        for column in table.columns
    )
    db.execute(f"INSERT INTO {table.name} SELECT {values} FROM earlier.{table.name} WHERE {condition}")
