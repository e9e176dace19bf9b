"""How a part's facts and model changed from one revision to another."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from duckdb import DuckDBPyConnection

from chipsheet.errors import ChipsheetError
from chipsheet.revisions.behaviour import ModelChange, model_changes
from chipsheet.store.differences import Difference, differences
from chipsheet.store.facts import load_readings
from chipsheet.store.history import comparable, load_successions
from chipsheet.store.state import StoredReading, load_state

_SHORTEST_DIGEST = 6


class Revision(NamedTuple):
    file: str
    reading: StoredReading


class Comparison(NamedTuple):
    old: Revision
    new: Revision
    seen_at: str | None
    comparable: bool
    facts: Sequence[Difference] = ()
    model: Sequence[ModelChange] = ()


class PartHistory:
    """All contents that cover or covered one part. Facts are compared as printed, without specs/."""

    def __init__(self, db: DuckDBPyConnection, part: str) -> None:
        self.db = db
        self.part = part
        self._state = load_state(db)
        self.readings = {number: r for number, r in sorted(self._state.readings.items()) if part in r.parts}

    def steps(self, only_latest: bool) -> Iterator[Comparison]:
        """Each replacement of a file, or only the latest; then each pair of files that are present together."""
        steps = [s for s in load_successions(self.db) if self.readings.keys() >= set(s.pair)]
        replacements = [step for step in steps if step.seen_at]
        for step in steps[max(len(replacements) - 1, 0) if only_latest else 0 :]:
            old, new = (self.readings[number] for number in step.pair)
            yield self._compared(Revision(step.old_file, old), Revision(step.new_file, new), step.seen_at)

    def between(self, old: str, new: str) -> Comparison:
        """Each is a file, a printed revision, or the start of a SHA-256."""
        return self._compared(self._named(old), self._named(new), None)

    def _named(self, name: str) -> Revision:
        present = self._state.reading_of(name)
        if present and present.reading_id in self.readings:
            return Revision(name, present)
        fitting = [
            reading
            for reading in self.readings.values()
            if name in (reading.last_file, reading.revision)
            or (len(name) >= _SHORTEST_DIGEST and reading.sha256.startswith(name))
        ]
        if len(fitting) != 1:
            known = "; ".join(describe(Revision(r.last_file, r)) for r in fitting or self.readings.values())
            raise ChipsheetError(
                f"`{name}` names {'several' if fitting else 'none'} of {self.part}'s revisions: {known}"
            )
        return Revision(fitting[0].last_file, fitting[0])

    def _compared(self, old: Revision, new: Revision, seen_at: str | None) -> Comparison:
        if not comparable(old.reading, new.reading):
            return Comparison(old, new, seen_at, comparable=False)
        numbers = [old.reading.reading_id, new.reading.reading_id]
        before, after = map(load_readings(self.db, numbers, as_printed=True).__getitem__, numbers)
        return Comparison(
            old, new, seen_at, True, list(differences(before, after)), model_changes(self.part, before, after)
        )


def describe(revision: Revision) -> str:
    printed = f"revision {revision.reading.revision}, " if revision.reading.revision else ""
    return f"{revision.file} ({printed}{revision.reading.sha256[:8]})"
