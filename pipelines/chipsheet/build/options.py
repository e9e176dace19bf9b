"""What a user can ask of a build."""

from __future__ import annotations

import os
from typing import NamedTuple

MEGABYTE = 2**20


class Limits(NamedTuple):
    """What one document may take. The limit on pages is the PDF reader's."""

    megabytes: float = 500
    seconds: float = 300
    memory_megabytes: float = 2000


class Options(NamedTuple):
    jobs: int | None = None  # all cores
    scheduler: str | None = None
    limits: Limits = Limits()
    retry: bool = False  # read rejected files again
    force: bool = False  # read all files again

    @property
    def processes(self) -> int:
        usable = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
        return self.jobs or usable or 1


class Progress:
    """Hears what a build is doing. This one says nothing."""

    def note(self, message: str) -> None:
        """Something that the user should know, such as why the build waits."""

    def advance(self, stage: str, done: int, total: int) -> None:
        """`done` of `total` documents have passed a stage."""
