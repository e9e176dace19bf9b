"""The warehouse's facts about each part, loaded in bulk."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property
from types import SimpleNamespace
from typing import TYPE_CHECKING

from chipsheet.sim.behaviour import Behaviour, from_json
from chipsheet.store.relations import literal

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

Record = SimpleNamespace

_SPECS = """
    SELECT specs.*, coalesce(tested.items, []) AS tested
    FROM specs LEFT JOIN (
        SELECT spec_id, list((quantity, low, high, unit, scope) ORDER BY scope, quantity, low, high) AS items
        FROM conditions WHERE spec_id IN (SELECT fact_id FROM specs WHERE {files}) GROUP BY spec_id
    ) AS tested ON tested.spec_id = specs.fact_id
    WHERE {files} AND parameter IS NOT NULL AND doubt IS NULL ORDER BY fact_id
"""


@dataclass
class Evidence:
    """What one file says that may concern one part."""

    part: str
    file: str
    family: str | None
    title: str | None
    specs: dict[str, list[Record]]  # trusted rows, by parameter
    packages: list[Record]
    pins: list[Record]
    statements: list[Record]
    description: str | None

    @cached_property
    def behaviour(self) -> Behaviour | None:
        return from_json(self.description) if self.description else None

    def closeness(self, fact: Record) -> int | None:
        """0 if a fact names the part, 1 if it names the type that the part is a grade of, 2 if it holds for all."""
        variants = getattr(fact, "variants", None)
        if not variants:
            return 2
        if self.part in variants:
            return 0
        return 1 if any(_is_grade(self.part, variant) for variant in variants) else None


def load_evidence(db: DuckDBPyConnection, files: Collection[str]) -> list[Evidence]:
    """For each part whose source is one of the files."""
    among = is_among("file", files)
    specs: dict[str, dict[str, list[Record]]] = defaultdict(lambda: defaultdict(list))
    for spec in records(db, _SPECS.format(files=among)):
        specs[spec.file][spec.parameter].append(spec)
    packages = by_file(db, f"SELECT * FROM packages WHERE {among} ORDER BY fact_id")
    pins = by_file(db, f"SELECT * FROM pins WHERE {among} ORDER BY fact_id")
    statements = by_file(db, f"SELECT * FROM statements WHERE {among} AND topic = 'protection' ORDER BY fact_id")
    parts = db.execute(f"""
        SELECT sources.part, file, family, title, behaviour
        FROM (SELECT part, file FROM part_sources WHERE {among}) AS sources
        JOIN (SELECT file, family, title FROM documents) USING (file)
        LEFT JOIN (SELECT part, file, behaviour FROM models WHERE {among}) USING (part, file)
        ORDER BY sources.part
    """).fetchall()
    return [
        Evidence(
            part, file, family, title, dict(specs[file]), packages[file], pins[file], statements[file], description
        )
        for part, file, family, title, description in parts
    ]


def records(db: DuckDBPyConnection, query: str) -> list[Record]:
    cursor = db.execute(query)
    names = [column[0] for column in cursor.description]
    return [Record(**dict(zip(names, row, strict=True))) for row in cursor.fetchall()]


def by_file(db: DuckDBPyConnection, query: str) -> dict[str, list[Record]]:
    grouped = defaultdict(list)
    for record in records(db, query):
        grouped[record.file].append(record)
    return grouped


def is_among(column: str, texts: Collection[str]) -> str:
    """Written out, since binding a parameter imports pandas, which takes longer than most commands."""
    return f"{column} IN ({', '.join(map(literal, sorted(texts))) or 'NULL'})"


def _is_grade(part: str, base: str) -> bool:
    return part.startswith(base) and not part[len(base) :][:1].isdigit()
