"""A warehouse that a released Chipsheet wrote keeps working. The format-1 files are frozen: do not regenerate them."""

from pathlib import Path

import duckdb
import pytest

import chipsheet
from building import Folder, datasheet
from chipsheet.facts.specs import Spec
from chipsheet.store import connection, migrations
from chipsheet.store.facts import load_readings
from workspaces import built_checkout

HERE = Path(__file__).parent


@pytest.fixture
def format_1(tmp_path):
    """a.md went from revision A (45 µA) to B (40 µA), and is now broken. There is no archive to read them from."""
    folder = Folder(tmp_path, {"a.md": "", "b.md": datasheet("QX5520", quiescent="30")})
    with duckdb.connect(folder.workspace.database) as db:
        db.execute((HERE / "format-1.sql").read_text(encoding="utf-8"))
    return folder


def assert_history_is_kept(folder):
    assert folder.sql("SELECT name, old, new FROM changes") == [("Quiescent current", "45 µA", "40 µA")]
    assert folder.quiescent() == {"a.md": 40e-6, "b.md": 30e-6}
    assert folder.sql("SELECT part, stale FROM comparison") == [("QX4410", True), ("QX5520", False)]
    first = load_readings(chipsheet.connect(folder.root), [1])[1]
    assert [c.quantity for spec in first.of(Spec) if spec.symbol == "IQ" for c in spec.test_conditions] == [
        "IOUT",
        "VIN",
        "TA",
    ]


def test_the_history_in_format_1_is_taken_over(format_1):
    format_1.build()
    assert_history_is_kept(format_1)


def test_a_later_format_migrates_a_copy_and_fills_new_columns_with_their_defaults(format_1, monkeypatch):
    with duckdb.connect(format_1.workspace.database) as db:
        db.execute("ALTER TABLE store.specs RENAME typ TO typical; ALTER TABLE store.specs DROP footnotes")
    monkeypatch.setattr(connection, "FORMAT", connection.FORMAT + 1)
    step = "ALTER TABLE store.specs RENAME typical TO typ"
    monkeypatch.setitem(migrations.MIGRATIONS, connection.FORMAT - 1, lambda db: db.execute(step))
    format_1.build()
    assert format_1.sql("SELECT version FROM store.format") == [(connection.FORMAT,)]
    assert format_1.sql("SELECT DISTINCT footnotes FROM history.specs") == [([],)]
    assert_history_is_kept(format_1)


def test_every_view_and_column_of_format_1_is_still_there():
    query = "SELECT table_name, column_name FROM duckdb_columns() WHERE schema_name = 'main' AND NOT internal"
    present = set(chipsheet.connect(built_checkout()).execute(query).fetchall())
    lines = (line.split() for line in (HERE / "format-1-views.txt").read_text(encoding="utf-8").splitlines())
    assert {(view, column) for view, *columns in lines for column in columns} <= present
