"""What a build left in the warehouse."""

from __future__ import annotations

from collections import Counter
from typing import NamedTuple

from chipsheet.build.plan import Plan
from chipsheet.store.connection import open_published

_UNAPPLIED = "SELECT message FROM findings WHERE severity = 'error' AND rule SIMILAR TO '(correction|override)_.*'"


class Rejection(NamedTuple):
    file: str
    reason: str
    stale: bool


class Summary(NamedTuple):
    built: bool  # false if there was nothing to do
    updated: int  # files
    removed: int
    ignored: list[str]
    statuses: Counter[str]
    rejections: list[Rejection]
    rows: dict[str, int]  # by view
    findings: Counter[str]  # by severity
    unapplied: list[str]  # why each correction or override that was left out does not fit


def summarize(plan: Plan, built: bool) -> Summary:
    removed = len(plan.before.files.keys() - {source.file for source in plan.sources})
    with open_published(plan.workspace) as db:

        def counts(view: str, column: str) -> Counter[str]:
            return Counter(dict(db.execute(f"SELECT {column}, count(*) FROM {view} GROUP BY ALL").fetchall()))

        rejected = db.execute("SELECT file, reason, stale FROM documents WHERE status = 'rejected'").fetchall()
        views = ("part_sources", "specs", "pins", "models")
        rows = {view: db.execute(f"SELECT count(*) FROM {view}").fetchall()[0][0] for view in views}
        statuses, findings = counts("documents", "status"), counts("findings", "severity")
        unapplied = [message for (message,) in db.execute(_UNAPPLIED).fetchall()] if findings["error"] else []
    rejections = [Rejection(*row) for row in rejected]
    updated = len(plan.touched) - removed
    return Summary(built, updated, removed, plan.ignored, statuses, rejections, rows, findings, unapplied)
