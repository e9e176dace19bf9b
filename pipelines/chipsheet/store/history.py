"""Which revision follows which, and what moved between them."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from datetime import UTC, datetime
from itertools import pairwise
from typing import NamedTuple

from duckdb import DuckDBPyConnection

from chipsheet.store.differences import differences
from chipsheet.store.facts import READINGS_AT_ONCE, load_readings
from chipsheet.store.files import Edition, editions_by_part
from chipsheet.store.state import State, StoredReading
from chipsheet.store.tables import DIFFERENCES, SUCCESSIONS


class Succession(NamedTuple):
    old_reading: int
    new_reading: int
    old_file: str
    new_file: str
    seen_at: str | None = None

    @property
    def pair(self) -> tuple[int, int]:
        return self.old_reading, self.new_reading


def load_successions(db: DuckDBPyConnection) -> list[Succession]:
    """Replacements in the order in which they were seen, then pairs of present files from oldest to newest."""
    query = "SELECT old_reading, new_reading, old_file, new_file, seen_at::VARCHAR FROM store.successions"
    return [Succession(*row) for row in db.execute(f"{query} ORDER BY sequence < 0, sequence").fetchall()]


def record_history(db: DuckDBPyConnection, before: State, after: State, reread: Collection[int]) -> None:
    """Note what replaced what since `before`, and compare each pair that is new or was read again."""
    earlier = load_successions(db)
    now = f"{datetime.now(UTC):%Y-%m-%d %H:%M:%S}"
    replaced = [succession for succession in earlier if succession.seen_at]
    replaced += [succession._replace(seen_at=now) for succession in _replacements(before, after, earlier)]
    known = {succession.pair for succession in replaced}
    side_by_side = [succession for succession in _side_by_side(db) if succession.pair not in known]
    numbered = [*enumerate(replaced, 1), *enumerate(side_by_side, -len(side_by_side))]
    db.execute(f"DELETE FROM {SUCCESSIONS.name}")
    SUCCESSIONS.insert(db, [(sequence, *succession) for sequence, succession in numbered])

    compared = {s.pair for s in earlier if s.old_reading not in reread and s.new_reading not in reread}
    pairs = {succession.pair for _, succession in numbered} - compared
    _compare(db, sorted(pairs), after)


def comparable(old: StoredReading, new: StoredReading) -> bool:
    """What two extractors read differently is not the vendor's doing."""
    return old.extractor == new.extractor


def _replacements(before: State, after: State, earlier: list[Succession]) -> Iterator[Succession]:
    was_present = {row.reading_id for row in before.files.values()}
    present = {row.reading_id for row in after.files.values()}
    # The latest content of each part that no file has any more: its successor may come under another name.
    gone = sorted((r for r in after.readings.values() if r.reading_id not in present), key=lambda r: r.reading_id)
    retired = {r.part: r for r in sorted(gone, key=lambda r: r.reading_id in was_present) if r.part}
    seen = set()
    for file in sorted(after.files):
        old, new = before.reading_of(file), after.reading_of(file)
        if new is None or (old and old.reading_id == new.reading_id):
            continue
        old_file = file
        if not (old and _same_part(after.readings[old.reading_id], new)):
            old = retired.get(new.part or "") if new.reading_id not in was_present else None
            old_file = old.last_file if old else file
        if old and (old.reading_id, new.reading_id) not in seen:
            seen.add((old.reading_id, new.reading_id))
            yield Succession(old.reading_id, new.reading_id, old_file, file)
    # Of two files that stood side by side, the older was removed.
    for succession in earlier:
        outlived = succession.old_reading not in present and succession.new_reading in present
        if (
            outlived
            and not succession.seen_at
            and succession.old_file not in after.files
            and succession.pair not in seen
        ):
            yield succession


def _same_part(old: StoredReading, new: StoredReading) -> bool:
    return not old.parts or not new.parts or not set(old.parts).isdisjoint(new.parts)


def _side_by_side(db: DuckDBPyConnection) -> Iterator[Succession]:
    for part, editions in editions_by_part(db).items():
        distinct: list[Edition] = []
        for edition in editions:
            if edition.lead_part == part and not any(_same_revision(edition, other) for other in distinct):
                distinct.append(edition)
        for old, new in pairwise(reversed(distinct)):
            yield Succession(old.reading_id, new.reading_id, old.file, new.file)


def _same_revision(one: Edition, other: Edition) -> bool:
    """A copy, or a PDF and its conversion to text: where those differ, it is a converter's doing."""
    ages = [(one.revision, other.revision), (one.revision_date, other.revision_date)]
    told_apart = any(a and b and a != b for a, b in ages)
    return one.reading_id == other.reading_id or (one.is_pdf != other.is_pdf and not told_apart)


def _compare(db: DuckDBPyConnection, pairs: list[tuple[int, int]], state: State) -> None:
    for start in range(0, len(pairs), READINGS_AT_ONCE):
        batch = pairs[start : start + READINGS_AT_ONCE]
        db.executemany(f"DELETE FROM {DIFFERENCES.name} WHERE old_reading = ? AND new_reading = ?", batch)
        extractions = load_readings(db, sorted({reading for pair in batch for reading in pair}), as_printed=True)
        rows = [
            (old, new, item, *difference)
            for old, new in batch
            if comparable(state.readings[old], state.readings[new])
            for item, difference in enumerate(differences(extractions[old], extractions[new]))
        ]
        DIFFERENCES.insert(db, rows)
