"""Taking stock of raw_datasheets/. Each file is copied to the archive, and the build reads that steady copy."""

from __future__ import annotations

import hashlib
import json
import time
from pathlib import Path
from typing import Any, NamedTuple

from chipsheet.build.folder import Stamp, files_under, is_open_for_writing, stamp_of
from chipsheet.build.options import MEGABYTE, Limits, Progress
from chipsheet.build.shelf import Shelf, write_whole
from chipsheet.read import SUFFIXES
from chipsheet.workspace import Workspace

# A file system's clock can be this coarse, so a file this young could change again and keep its stamp.
_CLOCK_TICK_NS = 2 * 10**9
_STALLED_SECONDS = 30
_POLL_SECONDS = 0.2


class Source(NamedTuple):
    file: str
    sha256: str | None
    false_pdf: bool = False  # named .pdf, and not one
    problem: str | None = None

    @property
    def content(self) -> str | None:
        """What decides how it reads: the bytes alone, unless the name belies them."""
        return f"{self.sha256}-false-pdf" if self.false_pdf else self.sha256


class Inventory(NamedTuple):
    sources: list[Source]
    ignored: list[str]


def is_datasheet(name: str) -> bool:
    return name.lower().endswith(SUFFIXES)


def scan(workspace: Workspace, limits: Limits, progress: Progress) -> Inventory:
    """Only files whose stamp has changed are opened."""
    paths = files_under(workspace.datasheets)
    archive, stamps_file = Shelf(workspace.archive), workspace.cache / "stamps.json"
    archived, known = archive.keys(), _known_stamps(stamps_file)
    steady_before = time.time_ns() - _CLOCK_TICK_NS
    sources, stamps = [], {}
    for name in filter(is_datasheet, paths):
        stamp = stamp_of(paths[name])
        sha256, false_pdf, *old_stamp = known.get(name, (None, False))
        if stamp and stamp.size > limits.megabytes * MEGABYTE:
            source = Source(name, None, problem=f"the file is over the limit of {limits.megabytes:g} MB (--max-size)")
        elif stamp == tuple(old_stamp) and sha256 in archived:
            source = Source(name, sha256, false_pdf)
        else:
            source, stamp = _take_in(name, paths[name], archive, progress)
        if source.sha256 and stamp and stamp.changed_ns < steady_before:
            stamps[name] = [source.sha256, source.false_pdf, *stamp]
        sources.append(source)
    if stamps != known:
        write_whole(stamps_file, json.dumps(stamps).encode())
    return Inventory(sources, [name for name in paths if not is_datasheet(name)])


def archived_content(archive: Shelf, sha256: str) -> bytes | None:
    """None if the copy is gone or damaged; the next scan then makes another."""
    data = archive.get(sha256)
    if data is not None and hashlib.sha256(data).hexdigest() != sha256:
        (archive.folder / sha256).unlink()
        return None
    return data


def _known_stamps(path: Path) -> dict[str, list[Any]]:
    try:
        return dict(json.loads(path.read_bytes()))
    except (OSError, ValueError):
        return {}


def _take_in(name: str, path: Path, archive: Shelf, progress: Progress) -> tuple[Source, Stamp | None]:
    if not path.is_file():
        return Source(name, None, problem="it is a broken link, or not a regular file"), None
    try:
        data, stamp = _whole_file(name, path, progress)
    except OSError as error:
        return Source(name, None, problem=f"the file cannot be opened: {error.strerror}"), None
    sha256 = hashlib.sha256(data).hexdigest()
    if archive.get(sha256) != data:
        archive.put(sha256, data)
    return Source(name, sha256, name.lower().endswith(".pdf") and b"%PDF-" not in data[:1024]), stamp


def _whole_file(name: str, path: Path, progress: Progress) -> tuple[bytes, Stamp | None]:
    """Wait for a copy to finish, unless it has stalled."""
    stamp = stamp_of(path)
    if is_open_for_writing(path):
        progress.note(f"Waiting for {name}, which is still being written")
        give_up = time.monotonic() + _STALLED_SECONDS
        while is_open_for_writing(path) and time.monotonic() < give_up:
            time.sleep(_POLL_SECONDS)
            if stamp != (stamp := stamp_of(path)):
                give_up = time.monotonic() + _STALLED_SECONDS
    # The stamp is from before the read: if the file changes under it, the next build sees that.
    return path.read_bytes(), stamp
