"""The stages of one build. Each is done once, when it or a later one is first asked for."""

from __future__ import annotations

import json
import os
import shutil
from collections.abc import Sequence
from functools import cached_property

from duckdb import DuckDBPyConnection

from chipsheet.build.extractions import Extractions
from chipsheet.build.file_findings import file_findings
from chipsheet.build.isolation import isolating
from chipsheet.build.loading import Loader
from chipsheet.build.options import Progress
from chipsheet.build.plan import Plan
from chipsheet.build.publish import MODEL_INDEX, publish
from chipsheet.build.shelf import Shelf
from chipsheet.compare import build_matrix, write_reports
from chipsheet.corrections.values import resolved
from chipsheet.errors import ChipsheetError
from chipsheet.facts.findings import Finding
from chipsheet.models import build_models
from chipsheet.models.overrides import OverrideError
from chipsheet.store.connection import open_writable
from chipsheet.store.history import record_history
from chipsheet.store.models import LaterFinding, ModelRow, replace_findings, replace_models
from chipsheet.store.schema import create_schema, stamp
from chipsheet.store.state import State

_BATCH = 200


class Build:
    """Use it inside `publish.exclusive`, and close it."""

    def __init__(self, plan: Plan, progress: Progress) -> None:
        self.plan = plan
        self.progress = progress
        self.workspace = plan.workspace
        self.published = False
        self._corrections = [resolved(correction, plan.vocabulary) for correction in plan.corrections]
        self.db = self._staged_database()
        self._sources_before = self._part_sources()

    def close(self) -> None:
        self.db.close()

    @cached_property
    def extractions(self) -> Extractions:
        extractions = Extractions(self.plan, self.progress)
        extractions.gather()
        return extractions

    @cached_property
    def loader(self) -> Loader:
        return Loader(self.db, self.plan, self.extractions, self._corrections, self.progress)

    @cached_property
    def facts(self) -> State:
        """Corrected, validated and stored, with what moved since the last revision."""
        state = self.loader.run()
        replace_findings(self.db, "files", None, file_findings(self.db, self.plan, state))
        reread = state.readings.keys() if self.plan.from_scratch else self.loader.stored
        record_history(self.db, self.plan.before, state, reread)
        return state

    @cached_property
    def affected(self) -> list[str]:
        """The touched files, and those that became or ceased to be a part's source."""
        _ = self.facts
        return sorted(self.plan.touched | {file for _, file, _ in self._sources_before ^ self._part_sources()})

    @cached_property
    def models(self) -> dict[str, str]:
        """Each part's module."""
        replace_models(self.db, self.affected, ())
        replace_findings(self.db, "models", self.affected, ())
        files = [file for file in self.affected if self.facts.reading_of(file)]
        done: list[str] = []

        def derive(batch: Sequence[str]) -> None:
            self.progress.advance("Modelling", len(done), len(files))
            self._derive_models(batch)
            done.extend(batch)
            self.progress.advance("Modelling", len(done), len(files))

        self._report_faults("models", "model_not_built", "No model could be made", isolating(derive, files, _BATCH))
        return dict(self.db.execute("SELECT part, module FROM models").fetchall())

    @cached_property
    def matrix(self) -> None:
        def compare(batch: Sequence[str]) -> None:
            build_matrix(self.db, list(batch), self.plan.vocabulary)

        _ = self.models
        replace_findings(self.db, "matrix", self.affected, ())
        if not self.affected:
            compare(())
        faults = isolating(compare, self.affected, len(self.affected) or 1)
        self._report_faults("matrix", "not_compared", "The matrix row could not be made", faults)

    def publish(self) -> None:
        _ = self.matrix
        reports = self.workspace.staging / self.workspace.reports.name
        reports.mkdir()
        write_reports(self.db, reports)
        self._stage_modules()
        stamp(self.db, self.plan.code, self.plan.specs_digest)
        # Closing would do this too, but would hide that the disk is full.
        self.db.execute("CHECKPOINT")
        self.db.close()
        publish(self.workspace, set(self.plan.before.modules.values()) - set(self.models.values()))
        self.published = True
        contents = {reading.sha256 for reading in self.facts.readings.values()}
        self.extractions.keep_only(contents)
        Shelf(self.workspace.archive).keep_only(contents | {s.sha256 for s in self.plan.sources if s.sha256})

    def _staged_database(self) -> DuckDBPyConnection:
        self.workspace.staging.mkdir(exist_ok=True)
        path = self.workspace.staging / self.workspace.database.name
        if not self.plan.from_scratch:
            return open_writable(shutil.copyfile(self.workspace.database, path))
        db = open_writable(path)
        create_schema(db)
        return db

    def _part_sources(self) -> set[tuple[str, str, tuple[str, ...]]]:
        rows = self.db.execute("SELECT part, file, other_files FROM store.part_sources").fetchall()
        return {(part, file, tuple(others)) for part, file, others in rows}

    def _derive_models(self, files: Sequence[str]) -> None:
        parts = (part for file in files if (reading := self.facts.reading_of(file)) for part in reading.parts)
        specs = self.plan.specs
        spelt = {key.upper(): key for key in specs.models}
        keys = {part: spelt[part.upper()] for part in parts if part.upper() in spelt}
        try:
            built = build_models(self.db, files, {part: specs.models[key] for part, key in keys.items()})
        except OverrideError as error:
            raise ChipsheetError(f"{specs.origins['models', keys[error.part]]}: {error}") from None
        replace_models(self.db, files, [ModelRow(m.part, m.file, m.module, m.behaviour, m.source) for m in built])
        findings = [LaterFinding(m.file, m.part, finding) for m in built for finding in m.findings]
        replace_findings(self.db, "models", files, findings)

    def _report_faults(self, stage: str, rule: str, what: str, faults: dict[str, str]) -> None:
        findings = [
            LaterFinding(file, reading.part, Finding(rule=rule, severity="error", message=f"{what} ({fault})."))
            for file, fault in faults.items()
            if (reading := self.facts.reading_of(file))
        ]
        if findings:
            replace_findings(self.db, stage, faults, findings)

    def _stage_modules(self) -> None:
        """Those that differ from the published ones; the rest keep their files."""
        folder = self.workspace.staging / self.workspace.models.name
        folder.mkdir()
        published = Shelf(self.workspace.models)
        missing = sorted(set(self.models.values()) - published.keys())
        query = (
            "SELECT module, source FROM store.models WHERE file IN (SELECT unnest(?)) OR module IN (SELECT unnest(?))"
        )
        rows = self.db.execute(query, [self.affected, missing])
        while batch := rows.fetchmany(_BATCH):
            for module, source in batch:
                if published.get(module) != source.encode():
                    (folder / os.path.basename(module)).write_bytes(source.encode())
        (folder / MODEL_INDEX).write_text(json.dumps(self.models, indent=2) + "\n", encoding="utf-8")
