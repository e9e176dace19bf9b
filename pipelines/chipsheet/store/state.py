"""What a warehouse already holds, as far as a build needs to know."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from duckdb import DuckDBPyConnection

from chipsheet.store.files import FileRow


class StoredReading(NamedTuple):
    reading_id: int
    sha256: str
    last_file: str
    extractor: str
    corrections: str
    revision: str | None
    part: str | None
    parts: list[str]  # as printed and as corrected


@dataclass
class State:
    code: str = ""
    specs: str = ""
    files: dict[str, FileRow] = field(default_factory=dict)
    readings: dict[int, StoredReading] = field(default_factory=dict)
    modules: dict[str, str] = field(default_factory=dict)  # by part

    def reading_of(self, file: str) -> StoredReading | None:
        row = self.files.get(file)
        return self.readings[row.reading_id] if row and row.reading_id else None


def load_state(db: DuckDBPyConnection) -> State:
    code, specs = db.execute("SELECT code, specs FROM store.format").fetchall()[0]
    files = db.execute(f"SELECT {', '.join(FileRow._fields)} FROM store.files").fetchall()
    modules = dict(db.execute("SELECT part, module FROM store.models ORDER BY part").fetchall())
    return State(code, specs, {row[0]: FileRow(*row) for row in files}, stored_readings(db), modules)


def stored_readings(db: DuckDBPyConnection) -> dict[int, StoredReading]:
    query = """
        SELECT reading_id, sha256, last_file, extractor, corrections, revision, part,
               list_distinct(list_append(coalesce(parts, []), part))
        FROM store.readings
        LEFT JOIN (SELECT reading_id, list(part) AS parts FROM store.parts GROUP BY ALL) USING (reading_id)
    """
    return {row[0]: StoredReading(*row) for row in db.execute(query).fetchall()}
