"""Looking at a folder that others are writing to."""

from __future__ import annotations

import os
import signal
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from chipsheet.errors import ChipsheetError


class Stamp(NamedTuple):
    """Changes whenever the content may have, even if a copy kept the old file's size and date."""

    size: int
    modified_ns: int
    changed_ns: int
    inode: int


def files_under(folder: Path) -> dict[str, Path]:
    """Each file by its path under the folder. Links are followed; hidden files and editors' lock files are not seen."""
    return dict(sorted(_walk(folder, "", frozenset()))) if folder.is_dir() else {}


def stamp_of(path: Path) -> Stamp | None:
    try:
        status = path.stat()
    except OSError:
        return None
    return Stamp(status.st_size, status.st_mtime_ns, status.st_ctime_ns, status.st_ino)


def is_open_for_writing(path: Path) -> bool:
    """Known on Linux for one's own files, where a read lease is refused while anybody writes."""
    if sys.platform != "linux" or not path.is_file():
        return False
    import fcntl

    try:
        with path.open("rb") as file:
            # Should a writer arrive just now, the kernel signals the holder: choose a signal that is ignored.
            fcntl.fcntl(file, fcntl.F_SETSIG, signal.SIGURG)
            fcntl.fcntl(file, fcntl.F_SETLEASE, fcntl.F_RDLCK)
    except OSError as error:
        return isinstance(error, BlockingIOError)
    return False


def _walk(folder: Path, prefix: str, above: frozenset[Path]) -> Iterator[tuple[str, Path]]:
    real = folder.resolve()
    if real in above:
        return
    try:
        entries = list(os.scandir(folder))
    except OSError as error:
        # Carrying on would take the folder's files for deleted.
        raise ChipsheetError(f"cannot list {folder}: {error.strerror}") from error
    for entry in entries:
        if not entry.name.startswith((".", "~$", "__MACOSX")):
            name = prefix + os.fsencode(entry.name).decode(errors="backslashreplace")
            if os.path.isdir(entry.path):
                yield from _walk(Path(entry.path), f"{name}/", above | {real})
            else:
                yield name, Path(entry.path)
