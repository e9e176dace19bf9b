"""Which file has which content, and which file speaks for each part."""

from __future__ import annotations

import hashlib
import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from duckdb import DuckDBPyConnection

from chipsheet.facts.identity import revision_label_order
from chipsheet.store.tables import FILES, PART_SOURCES
from chipsheet.store.views import FILE_ID_BITS


class FileRow(NamedTuple):
    file: str
    sha256: str | None
    reading_id: int | None
    rejection: str | None = None
    settings: str = ""


class Edition(NamedTuple):
    """A present file, with what tells its age."""

    file: str
    reading_id: int
    lead_part: str | None
    revision: str | None
    revision_date: str | None
    stale: bool

    @property
    def is_pdf(self) -> bool:
        return self.file.lower().endswith(".pdf")


def replace_files(db: DuckDBPyConnection, files: Iterable[FileRow]) -> None:
    taken: set[int] = set()
    rows = []
    for file, *rest in sorted(files):
        number = int.from_bytes(hashlib.sha256(file.encode()).digest()) % 2**FILE_ID_BITS
        while number in taken:
            number = (number + 1) % 2**FILE_ID_BITS
        taken.add(number)
        rows.append((file, number, *rest))
    db.execute(f"DELETE FROM {FILES.name}")
    FILES.insert(db, rows)


def editions_by_part(db: DuckDBPyConnection) -> dict[str, list[Edition]]:
    """For each part number the files that cover it, the one to trust first."""
    query = """
        SELECT DISTINCT p.part, f.file, reading_id, r.part, r.revision, r.revision_date, f.rejection IS NOT NULL
        FROM (SELECT reading_id, part FROM store.parts WHERE standing != 'superseded'
              UNION SELECT reading_id, part FROM store.readings WHERE part IS NOT NULL) p
        JOIN store.files f USING (reading_id) JOIN store.readings r USING (reading_id)
    """
    editions = defaultdict(list)
    for part, *row in db.execute(query).fetchall():
        editions[part].append(Edition(*row))
    return {part: _newest_first(part, editions[part]) for part in sorted(editions)}


def refresh_part_sources(db: DuckDBPyConnection) -> None:
    rows = [
        (part, best.file, best.lead_part, [other.file for other in others])
        for part, (best, *others) in editions_by_part(db).items()
    ]
    db.execute(f"DELETE FROM {PART_SOURCES.name}")
    PART_SOURCES.insert(db, rows)


def _newest_first(part: str, editions: Sequence[Edition]) -> list[Edition]:
    """A part's own datasheet goes before one that only lists it, and a PDF before a conversion of the same age."""
    own = [edition for edition in editions if edition.lead_part == part] or editions
    by_date = all(edition.revision_date for edition in own) or not all(edition.revision for edition in own)

    def merit(edition: Edition) -> tuple[Any, ...]:
        date, revision = edition.revision_date or "", revision_label_order(edition.revision or "")
        age = (date, revision) if by_date else (revision, date)
        return edition.lead_part == part, age, not edition.stale, edition.is_pdf, _natural(edition.file)

    return sorted(editions, key=merit, reverse=True)


def _natural(name: str) -> tuple[str, str]:
    """Where nothing else tells, v10 follows v9."""
    return re.sub(r"\d+", lambda digits: digits.group().zfill(12), name), name
