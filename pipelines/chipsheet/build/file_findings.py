"""Findings about files rather than contents: rejected, stale, duplicate, superseded; and unused entries of specs/."""

from __future__ import annotations

import difflib
from collections.abc import Iterator

from duckdb import DuckDBPyConnection

from chipsheet.build.plan import Plan
from chipsheet.facts.findings import Finding, Severity
from chipsheet.store.models import LaterFinding
from chipsheet.store.state import State


def file_findings(db: DuckDBPyConnection, plan: Plan, state: State) -> Iterator[LaterFinding]:
    yield from _about_contents(state)
    yield from _about_revisions(db, state)
    yield from _about_specs(plan, state)


def _about_contents(state: State) -> Iterator[LaterFinding]:
    first_with: dict[str | None, str] = {}
    for file, row in state.files.items():
        reading = state.reading_of(file)
        part = reading.part if reading else None
        if row.rejection:
            yield _finding(file, part, "file_rejected", "error", f"The file was rejected: {row.rejection}.")
            if reading:
                message = f"The facts are those of the file's last good content (SHA-256 {reading.sha256[:12]})."
                yield _finding(file, part, "stale_facts", "warning", message)
        elif (first := first_with.setdefault(row.sha256, file)) != file:
            yield _finding(file, part, "duplicate_file", "info", f"The file has the same content as {first}.")


def _about_revisions(db: DuckDBPyConnection, state: State) -> Iterator[LaterFinding]:
    for part, best, others in db.execute("SELECT part, file, other_files FROM part_sources").fetchall():
        used = state.reading_of(best)
        for file in others:
            reading = state.reading_of(file)
            if used and reading and reading != used and reading.part == part:
                revision = f" (revision {used.revision})" if used.revision else ""
                message = f"{best}{revision} covers {part} too; the model and the matrix use that file."
                yield _finding(file, part, "other_file_used", "info", message)


def _about_specs(plan: Plan, state: State) -> Iterator[LaterFinding]:
    present = [reading for file in state.files if (reading := state.reading_of(file))]
    parts = sorted({part.upper() for reading in present for part in reading.parts})
    used = {correction.name for reading in present for correction in plan.corrections_for(reading)}
    for correction in plan.corrections:
        if correction.name not in used:
            given = {"part": correction.part, "revision": correction.revision, "file": correction.file}
            wanted = ", ".join(f"{key} {value}" for key, value in given.items() if value)
            message = f"{correction.name} was not applied: no datasheet has {wanted}.{_hint(correction.part, parts)}"
            yield _finding(correction.origin, correction.part, "correction_stale", "error", message)
    for part in plan.specs.models:
        if part.upper() not in parts:
            message = f"The model override is not used: no datasheet covers {part}.{_hint(part, parts)}"
            yield _finding(plan.specs.origins["models", part], part, "override_unused", "error", message)


def _hint(part: str | None, parts: list[str]) -> str:
    near = difflib.get_close_matches(part.upper(), parts, 1) if part and part.upper() not in parts else []
    return f" Did you mean {near[0]}?" if near else ""


def _finding(file: str, part: str | None, rule: str, severity: Severity, message: str) -> LaterFinding:
    return LaterFinding(file, part, Finding(rule=rule, severity=severity, message=message))
