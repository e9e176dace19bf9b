"""Facts into the warehouse, and back out."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from duckdb import DuckDBPyConnection

from chipsheet.errors import ChipsheetError
from chipsheet.facts import Extraction
from chipsheet.facts.base import Fact
from chipsheet.facts.findings import Finding
from chipsheet.facts.identity import Identity
from chipsheet.store.records import layout_of
from chipsheet.store.relations import Table, among, listed
from chipsheet.store.tables import CHILD_TABLES, CONTENT_TABLES, FACT_TABLES, READINGS, SUITE_FAILURES

READINGS_AT_ONCE = 100


@dataclass
class Reading:
    """One content's facts, with what is stored beside them."""

    reading_id: int
    sha256: str
    file: str
    extraction: Extraction
    extractor: str = ""
    corrections: str = ""
    gaps: str | None = None
    # Positions in extraction.facts that a correction supplied, and the printed facts that gave way.
    corrected: frozenset[int] = frozenset()
    superseded: Sequence[Fact] = field(default_factory=list)
    suites: Mapping[Finding, str] = field(default_factory=dict)  # the suite that raised a finding


def load_extraction(db: DuckDBPyConnection, file: str) -> Extraction:
    """A file's facts, corrected and validated. For several files, `load_extractions` is many times faster."""
    for _, extraction in load_extractions(db, [file]):
        return extraction
    raise ChipsheetError(f"the warehouse has no facts of {file}")


def load_extractions(db: DuckDBPyConnection, files: Iterable[str]) -> Iterator[tuple[str, Extraction]]:
    """Each file that has facts, with them. A batch is in memory at a time, and `db` is free between items."""
    readings = dict(db.execute("SELECT file, reading_id FROM store.files WHERE reading_id IS NOT NULL").fetchall())
    wanted = [file for file in files if file in readings]
    for start in range(0, len(wanted), READINGS_AT_ONCE):
        batch = wanted[start : start + READINGS_AT_ONCE]
        extractions = load_readings(db, [readings[file] for file in batch])
        yield from ((file, extractions[readings[file]]) for file in batch)


def load_readings(db: DuckDBPyConnection, ids: Sequence[int], as_printed: bool = False) -> dict[int, Extraction]:
    """`as_printed` leaves corrections out."""
    chosen = among("reading_id", ids)
    found: dict[int, list[tuple[int, Fact]]] = defaultdict(list)
    for kind, table in FACT_TABLES.items():
        layout = layout_of(kind)
        children = [_rows_by_parent(db, child, chosen) for child in CHILD_TABLES[kind]]
        names = listed(column.name for column in layout.columns)
        query = f"SELECT reading_id, position, {names} FROM {table.name} WHERE {chosen} AND standing != ?"
        for reading, position, *row in db.execute(query, ["correction" if as_printed else "superseded"]).fetchall():
            row += [rows.get((reading, position), ()) for rows in children]
            found[reading].append((position, layout.record(row)))
    identity = layout_of(Identity)
    query = f"SELECT reading_id, {listed(column.name for column in identity.columns)} FROM {READINGS.name}"
    return {
        reading: Extraction(identity.record(row), [fact for _, fact in sorted(found[reading])])
        for reading, *row in db.execute(f"{query} WHERE {chosen}").fetchall()
    }


def suite_failures(db: DuckDBPyConnection) -> dict[str, list[tuple[str, str, str]]]:
    """For each suite, the file, rule and message of its findings in the present files."""
    query = """
        SELECT suite, file, rule, message
        FROM store.suite_failures JOIN store.findings USING (reading_id, position) JOIN store.files USING (reading_id)
        ORDER BY file, position
    """
    failures = defaultdict(list)
    for suite, file, rule, message in db.execute(query).fetchall():
        failures[suite].append((file, rule, message))
    return failures


def add_readings(db: DuckDBPyConnection, readings: Iterable[Reading]) -> None:
    """All or none."""
    rows: dict[str, list[Sequence[Any]]] = defaultdict(list)
    for reading in readings:
        _collect_rows(reading, rows)
    db.begin()
    try:
        for table in CONTENT_TABLES:
            table.insert(db, rows[table.name])
    except BaseException:
        db.rollback()
        raise
    db.commit()


def remove_readings(db: DuckDBPyConnection, ids: Sequence[int]) -> None:
    if ids:
        for table in reversed(CONTENT_TABLES):
            db.execute(f"DELETE FROM {table.name} WHERE {among('reading_id', ids)}")


def _collect_rows(reading: Reading, rows: dict[str, list[Sequence[Any]]]) -> None:
    number, facts = reading.reading_id, reading.extraction.facts
    about = (number, reading.sha256, reading.file, reading.extractor, reading.corrections, reading.gaps)
    rows[READINGS.name].append((*about, *layout_of(Identity).row(reading.extraction.identity)))
    for position, fact in enumerate([*facts, *reading.superseded]):
        kind = type(fact)
        layout = layout_of(kind)
        row, width = layout.row(fact), len(layout.columns)
        standing = (
            "superseded" if position >= len(facts) else "correction" if position in reading.corrected else "printed"
        )
        rows[FACT_TABLES[kind].name].append((number, position, standing, *row[:width]))
        if isinstance(fact, Finding) and fact in reading.suites:
            rows[SUITE_FAILURES.name].append((number, position, reading.suites[fact]))
        for table, children in zip(CHILD_TABLES[kind], row[width:], strict=True):
            rows[table.name] += [(number, position, item, *child) for item, child in enumerate(children)]


def _rows_by_parent(db: DuckDBPyConnection, table: Table, chosen: str) -> dict[tuple[int, int], list[list[Any]]]:
    rows = defaultdict(list)
    query = f"SELECT * FROM {table.name} WHERE {chosen} ORDER BY {listed(table.key)}"
    for reading, position, _, *row in db.execute(query).fetchall():
        rows[reading, position].append(row)
    return rows
