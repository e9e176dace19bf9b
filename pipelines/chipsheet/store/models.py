"""Models and later findings in the warehouse."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from duckdb import DuckDBPyConnection

from chipsheet.facts.findings import Finding
from chipsheet.store.records import layout_of
from chipsheet.store.tables import LATER_FINDINGS, MODELS


class ModelRow(NamedTuple):
    part: str
    file: str
    module: str
    behaviour: str
    source: str


class LaterFinding(NamedTuple):
    file: str
    part: str | None
    finding: Finding


def replace_models(db: DuckDBPyConnection, files: Iterable[str], models: Iterable[ModelRow]) -> None:
    db.execute(f"DELETE FROM {MODELS.name} WHERE list_contains(?, file)", [list(files)])
    MODELS.insert(db, list(models))


def replace_findings(
    db: DuckDBPyConnection, stage: str, files: Iterable[str] | None, findings: Iterable[LaterFinding]
) -> None:
    """Replace what a stage found about these files, or about all if `files` is None."""
    if files is None:
        db.execute(f"DELETE FROM {LATER_FINDINGS.name} WHERE stage = ?", [stage])
    else:
        db.execute(
            f"DELETE FROM {LATER_FINDINGS.name} WHERE stage = ? AND list_contains(?, file)", [stage, list(files)]
        )
    present = {file for (file,) in db.execute("SELECT file FROM store.files").fetchall()}
    counts: Counter[str] = Counter()
    rows = []
    for file, part, finding in findings:
        # Findings about specs/ are numbered together, since no file_id tells their keys apart.
        series = file if file in present else ""
        rows.append((stage, file, counts[series], part, *layout_of(Finding).row(finding)))
        counts[series] += 1
    LATER_FINDINGS.insert(db, rows)
