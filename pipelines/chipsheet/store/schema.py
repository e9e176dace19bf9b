"""Creating an empty warehouse."""

from duckdb import DuckDBPyConnection

from chipsheet.store import connection
from chipsheet.store.tables import FORMAT_TABLE, TABLES
from chipsheet.store.views import views


def create_schema(db: DuckDBPyConnection) -> None:
    statements = ["CREATE SCHEMA store", "CREATE SCHEMA history"]
    for table in TABLES:
        statements += table.statements()
    for view in views():
        statements += view.statements()
    db.execute(f"BEGIN; {'; '.join(statements)}; COMMIT")
    stamp(db, "", "")


def stamp(db: DuckDBPyConnection, code: str, specs: str) -> None:
    db.execute(f"DELETE FROM {FORMAT_TABLE.name}")
    FORMAT_TABLE.insert(db, [(connection.FORMAT, code, specs)])
