"""Creating an empty warehouse."""

from duckdb import DuckDBPyConnection

from chipsheet.store.connection import FORMAT
from chipsheet.store.tables import FORMAT_TABLE, TABLES
from chipsheet.store.views import views


def create_schema(db: DuckDBPyConnection, code: str = "") -> None:
    statements = ["CREATE SCHEMA store", "CREATE SCHEMA history"]
    for table in TABLES:
        statements += table.statements()
    for view in views():
        statements += view.statements()
    db.execute(f"BEGIN; {'; '.join(statements)}; COMMIT")
    FORMAT_TABLE.insert(db, [(FORMAT, code)])
