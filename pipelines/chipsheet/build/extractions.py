"""Extractions by content and extractor version: from the cache, or else read now."""

from __future__ import annotations

import zlib
from collections.abc import Collection, Iterable, Iterator

from chipsheet.build.options import Progress
from chipsheet.build.plan import Plan
from chipsheet.build.readers import read_locally
from chipsheet.build.scan import archived_content
from chipsheet.build.shelf import Shelf
from chipsheet.build.worker import Outcome, Task
from chipsheet.facts import Extraction
from chipsheet.store.records import parse_extraction

_SHA256_LENGTH = 64


class Extractions:
    """Each is cached as soon as it is read, so a build that is killed loses no reading."""

    def __init__(self, plan: Plan, progress: Progress) -> None:
        self.plan = plan
        self.progress = progress
        self.failures: dict[str, Outcome] = {}  # by content
        self.read_now: list[str] = []
        self._archive = Shelf(plan.workspace.archive)
        self._cache = Shelf(plan.workspace.cache / "extractions")

    def gather(self) -> None:
        """Afterwards each content that the plan loads can be had with `get`, or is in `failures`."""
        missing = [content for content in self.plan.to_load if self.plan.options.force or not self._cached(content)]
        for content, outcome in self._outcomes(missing):
            if outcome.facts is None:
                self.failures[content] = outcome
            else:
                self._cache.put(self._key(content), outcome.facts)
            self.read_now.append(content)
            self.progress.advance("Reading", len(self.read_now), len(missing))

    def get(self, content: str) -> Extraction:
        return parse_extraction(self._cached(content))

    def keep_only(self, contents: Collection[str]) -> None:
        self._cache.keep_only({self._key(content) for content in contents})

    def _key(self, content: str) -> str:
        return f"{content}.{self.plan.extractor}"

    def _cached(self, content: str) -> bytes:
        """Empty if there is no entry, or its checksum fails."""
        try:
            return zlib.decompress(self._cache.get(self._key(content)) or b"")
        except zlib.error:
            return b""

    def _outcomes(self, contents: list[str]) -> Iterable[tuple[str, Outcome]]:
        if not contents:
            return ()
        self.progress.advance("Reading", 0, len(contents))
        options = self.plan.options
        # The longest first, so that no process is left working alone at the end.
        contents = sorted(contents, key=lambda content: -self._archive.size(content[:_SHA256_LENGTH]))
        if options.scheduler:
            from chipsheet.build.cluster import read_on_cluster

            return read_on_cluster(self._tasks(contents), options.scheduler, self.plan.extractor, self.progress)
        return read_locally(self._tasks(contents), min(options.processes, len(contents)))

    def _tasks(self, contents: list[str]) -> Iterator[tuple[str, Task]]:
        for content in contents:
            data = archived_content(self._archive, content[:_SHA256_LENGTH])
            if data is None:
                reason = "its copy in warehouse/.archive is gone or damaged; build with --retry"
                self.failures[content] = Outcome(rejection=reason, lasting=False)
            else:
                name = self.plan.to_load[content]
                yield content, Task(name, data, self.plan.vocabulary.additions, self.plan.options.limits)
