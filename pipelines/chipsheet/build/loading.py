"""Correcting, validating and storing the extractions."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

from duckdb import DuckDBPyConnection

from chipsheet.build.extractions import Extractions
from chipsheet.build.isolation import isolating
from chipsheet.build.options import Progress
from chipsheet.build.plan import Plan, corrections_digest
from chipsheet.build.scan import Source
from chipsheet.build.worker import Outcome
from chipsheet.corrections.apply import Corrector
from chipsheet.corrections.entries import Correction
from chipsheet.facts import Extraction
from chipsheet.facts.findings import Finding
from chipsheet.store.facts import Reading, add_readings, remove_readings
from chipsheet.store.files import FileRow, refresh_part_sources, replace_files
from chipsheet.store.migrations import carry_over
from chipsheet.store.state import State, StoredReading, stored_readings
from chipsheet.validate import validate

_BATCH = 200


class Loader:
    """Brings the staged warehouse's facts and files up to date."""

    def __init__(
        self,
        db: DuckDBPyConnection,
        plan: Plan,
        extractions: Extractions,
        corrections: Sequence[Correction],
        progress: Progress,
    ) -> None:
        self.db = db
        self.plan = plan
        self.extractions = extractions
        self.corrections = corrections
        self.progress = progress
        self.stored: set[int] = set()
        self.rows_checked: Counter[str] = Counter()  # by suite
        self._contents = [content for content in plan.to_load if content not in extractions.failures]
        self._ids = {sha256: reading.reading_id for sha256, reading in plan.readings.items()}
        new = [content for content in self._contents if content not in self._ids]
        self._ids |= {content: n for n, content in enumerate(new, max(plan.before.readings, default=0) + 1)}

    def run(self) -> State:
        """What the warehouse then holds, without its models."""
        replace_files(self.db, ())
        for content, fault in isolating(self._store, self._contents, _BATCH).items():
            reason = f"its facts could not be checked and stored ({fault})"
            self.extractions.failures[content] = Outcome(rejection=reason, lasting=False)
        readings = self._with_history()
        by_content = {reading.sha256: reading for reading in readings.values()}
        files = {source.file: self._file_row(source, by_content) for source in self.plan.sources}
        self._follow_renames(files, readings)
        replace_files(self.db, files.values())
        refresh_part_sources(self.db)
        return State(self.plan.code, self.plan.specs_digest, files, readings)

    def _store(self, contents: Sequence[str]) -> None:
        self.progress.advance("Validating", len(self.stored), len(self._contents))
        readings = {content: self._corrected(content) for content in contents}
        report = validate({content: r.extraction for content, r in readings.items()}, self.plan.vocabulary)
        suites = {finding: suite.name for suite in report.suites for _, finding in suite.failures}
        for content, reading in readings.items():
            reading.extraction, reading.suites = report.extractions[content], suites
        ids = [reading.reading_id for reading in readings.values()]
        if not self.plan.from_scratch:
            remove_readings(self.db, [number for number in ids if number in self.plan.before.readings])
        add_readings(self.db, readings.values())
        self.stored.update(ids)
        self.rows_checked.update({suite.name: suite.checked for suite in report.suites})
        self.progress.advance("Validating", len(self.stored), len(self._contents))

    def _corrected(self, content: str) -> Reading:
        extraction = self.extractions.get(content)
        gaps = _gaps(extraction)
        corrector = Corrector(extraction, self.plan.vocabulary)
        files = self.plan.holders.get(content)
        applied = corrector.apply(self.corrections, files) if files else []
        return Reading(
            reading_id=self._ids[content],
            sha256=content,
            file=self.plan.to_load[content],
            extraction=extraction,
            extractor=self.plan.extractor,
            corrections=corrections_digest(applied),
            gaps=gaps,
            corrected=frozenset(corrector.corrected),
            superseded=corrector.superseded,
        )

    def _with_history(self) -> dict[int, StoredReading]:
        """A reading that could not be made again stays as it was."""
        readings = stored_readings(self.db)
        missing = sorted(self.plan.before.readings.keys() - readings.keys())
        if self.plan.earlier and (missing or self.plan.from_scratch):
            carry_over(self.db, self.plan.earlier, missing, successions=self.plan.from_scratch)
            return stored_readings(self.db)
        return readings

    def _file_row(self, source: Source, readings: dict[str, StoredReading]) -> FileRow:
        failure = self.extractions.failures.get(source.content or "")
        reading = readings.get(source.content or "")
        rejection = source.problem or self.plan.standing_rejection(source)
        if failure:
            rejection = failure.rejection
        if rejection or reading is None:
            last_good = self.plan.before.reading_of(source.file)
            # If today's extractor refuses what an earlier one read, the earlier one was wrong.
            overruled = last_good and last_good.sha256 == source.content and failure and failure.lasting
            reading = readings[last_good.sha256] if last_good and not overruled else None
        settings = self.plan.settings_digest(reading, rejection is not None)
        return FileRow(source.file, source.sha256, reading.reading_id if reading else None, rejection, settings)

    def _follow_renames(self, files: dict[str, FileRow], readings: dict[int, StoredReading]) -> None:
        first = {row.reading_id: file for file, row in sorted(files.items(), reverse=True) if row.reading_id}
        for number, file in first.items():
            if readings[number].last_file != file:
                self.db.execute("UPDATE store.readings SET last_file = ? WHERE reading_id = ?", [file, number])


def _gaps(extraction: Extraction) -> str | None:
    """What the reader and the extractor could not make out."""
    rules = Counter(
        finding.rule
        for finding in extraction.of(Finding)
        if finding.severity != "info" and not finding.rule.startswith("contradiction")
    )
    return f"see findings: {', '.join(f'{rule} ({count})' for rule, count in rules.most_common())}" if rules else None
