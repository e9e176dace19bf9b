"""What a build has to do: the difference between the workspace and the published warehouse."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from functools import cached_property
from pathlib import Path

import duckdb

from chipsheet.build.options import Options, Progress
from chipsheet.build.publish import outputs_exist
from chipsheet.build.scan import Source, scan
from chipsheet.build.versions import code_version, digest, extractor_version
from chipsheet.corrections.entries import Correction, parse_corrections
from chipsheet.specs_folder import load_specs
from chipsheet.store import connection
from chipsheet.store.files import FileRow
from chipsheet.store.migrations import migrated_copy
from chipsheet.store.state import State, StoredReading, load_state
from chipsheet.workspace import Workspace


class Plan:
    """Made while the workspace is locked. It imports nothing heavy, as most builds end here."""

    def __init__(self, workspace: Workspace, options: Options, progress: Progress) -> None:
        self.workspace = workspace
        self.options = options
        self.earlier, self.before = _published(workspace, progress)
        self.specs = load_specs(workspace.specs)
        self.vocabulary = self.specs.vocabulary()
        self.corrections = parse_corrections(self.specs.corrections)
        self.sources, self.ignored = scan(workspace, options.limits, progress)
        self.extractor = extractor_version(self.vocabulary)
        self.code = code_version(self.vocabulary)
        self.specs_digest = digest(self.corrections, self.specs.models, self.specs.origins)
        self.readings = {reading.sha256: reading for reading in self.before.readings.values()}

    @property
    def from_scratch(self) -> bool:
        """New tables are made, and only history is taken over."""
        return self.options.force or self.earlier != self.workspace.database or self.before.code != self.code

    @property
    def up_to_date(self) -> bool:
        unchanged = not (self.from_scratch or self.to_load or self.touched) and self.before.specs == self.specs_digest
        return unchanged and outputs_exist(self.workspace, self.before.modules.values())

    @cached_property
    def holders(self) -> dict[str, list[str]]:
        """For each content the files that have it, or else those that would fall back on it."""
        holders, fallbacks = defaultdict(list), defaultdict(list)
        for source in self.sources:
            if source.content:
                holders[source.content].append(source.file)
            if reading := self.before.reading_of(source.file):
                fallbacks[reading.sha256].append(source.file)
        return {**fallbacks, **holders}

    @cached_property
    def to_load(self) -> dict[str, str]:
        """The contents whose facts must be stored anew, each with the name of a file that has or had it."""
        wanted = {s.content: s.file for s in reversed(self.sources) if s.content and self._must_load(s)}
        for sha256, reading in self.readings.items():
            if self.from_scratch or (sha256 in self.holders and self._corrections_changed(reading)):
                wanted.setdefault(sha256, reading.last_file)
        return dict(sorted(wanted.items(), key=lambda item: item[1]))

    @cached_property
    def touched(self) -> set[str]:
        """Files that came, went or changed, in content or in what specs/ says of them."""
        touched = {file for content in self.to_load for file in self.holders.get(content, ())}
        for source in self.sources:
            row = self.before.files.get(source.file)
            if self.from_scratch or row is None or self._differs(source, row):
                touched.add(source.file)
        return touched | (self.before.files.keys() - {source.file for source in self.sources})

    def standing_rejection(self, source: Source) -> str | None:
        """Why an earlier build rejected this very content, if there is no cause to try again."""
        row = self.before.files.get(source.file)
        if row is None or self.from_scratch or self.options.retry or self._differs(source, row):
            return None
        return row.rejection

    def corrections_for(self, reading: StoredReading) -> list[Correction]:
        files = self.holders.get(reading.sha256, ())
        return [c for c in self.corrections if files and c.concerns(files, reading.parts, reading.revision)]

    def settings_digest(self, reading: StoredReading | None, rejected: bool) -> str:
        parts = {part.upper() for part in reading.parts} if reading else set()
        overrides = [(part, override) for part, override in self.specs.models.items() if part.upper() in parts]
        origins = [self.specs.origins["models", part] for part, _ in overrides]
        return digest(overrides, origins, [float(limit) for limit in self.options.limits] if rejected else None)

    def _must_load(self, source: Source) -> bool:
        if self.standing_rejection(source):
            return False
        row, reading = self.before.files.get(source.file), self.readings.get(source.content or "")
        retried = row is not None and row.rejection is not None and row.sha256 == source.sha256
        return reading is None or reading.extractor != self.extractor or retried

    def _corrections_changed(self, reading: StoredReading) -> bool:
        return reading.corrections != corrections_digest(self.corrections_for(reading))

    def _differs(self, source: Source, row: FileRow) -> bool:
        settings = self.settings_digest(self.before.reading_of(source.file), row.rejection is not None)
        same_problem = source.problem in (None, row.rejection)
        return row.sha256 != source.sha256 or row.settings != settings or not same_problem


def corrections_digest(corrections: Iterable[Correction]) -> str:
    return digest([correction.fingerprint for correction in corrections])


def _published(workspace: Workspace, progress: Progress) -> tuple[Path | None, State]:
    """The file to take history from, in today's format, and what it holds."""
    if not workspace.database.exists():
        return None, State()
    try:
        with connection.open_published(workspace) as db:
            if connection.format_of(db) == connection.FORMAT:
                return workspace.database, load_state(db)
    except (connection.DamagedWarehouseError, duckdb.IOException, duckdb.ProgrammingError):
        aside = workspace.database.replace(workspace.database.with_suffix(".damaged"))
        progress.note(f"The warehouse is damaged. It is kept as {aside.name}, and a new one is built")
        return None, State()
    workspace.staging.mkdir(exist_ok=True)
    copy = migrated_copy(workspace.database, workspace.staging / "earlier.duckdb")
    with connection.open_writable(copy) as db:
        return copy, load_state(db)
