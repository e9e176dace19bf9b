"""Telling when a workspace has changed and come to rest."""

from __future__ import annotations

import time
from pathlib import Path

from chipsheet.build.folder import Stamp, files_under, is_open_for_writing, stamp_of
from chipsheet.build.versions import digest
from chipsheet.read import SUFFIXES as DATASHEET_SUFFIXES
from chipsheet.specs_folder import SUFFIXES as SPECS_SUFFIXES
from chipsheet.workspace import Workspace

QUIET_SECONDS = 2.0
# After this long without a write, a file that looks unfinished is taken as it is.
STALLED_SECONDS = 60.0
# A build that published nothing is tried again after this long, even if no file has changed.
RETRY_SECONDS = 300.0
_PDF_TAIL = 2048


def settled_state(workspace: Workspace, quiet_seconds: float = QUIET_SECONDS) -> str | None:
    """A digest of the input files' stamps, or None while any of them may still be being copied."""
    stamps = []
    for folder, suffixes in ((workspace.datasheets, DATASHEET_SUFFIXES), (workspace.specs, SPECS_SUFFIXES)):
        for name, path in files_under(folder).items():
            if name.lower().endswith(suffixes):
                stamp = stamp_of(path)
                if stamp and _is_unfinished(path, stamp, quiet_seconds):
                    return None
                stamps.append((folder.name, name, stamp))
    return digest(stamps)


def _is_unfinished(path: Path, stamp: Stamp, quiet_seconds: float) -> bool:
    # A file server's clock may be ahead of ours.
    age = abs(time.time() - stamp.changed_ns / 1e9)
    return age < quiet_seconds or (age < STALLED_SECONDS and (is_open_for_writing(path) or _lacks_its_end(path)))


def _lacks_its_end(path: Path) -> bool:
    """A PDF says where it ends, so a paused copy shows even on a share, where its writer cannot be seen."""
    if not path.is_file():
        return False
    try:
        with path.open("rb") as file:
            start = file.read(5)
            file.seek(max(path.stat().st_size - _PDF_TAIL, 0))
            return start == b"%PDF-" and b"%%EOF" not in file.read(_PDF_TAIL)
    except OSError:
        return False
