"""Opening a warehouse."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import duckdb
from duckdb import DuckDBPyConnection

from chipsheet.errors import ChipsheetError
from chipsheet.workspace import Workspace

FORMAT = 1
# The oldest storage that holds our schema: users' notebooks and SQL tools lag behind.
STORAGE_VERSION = "v1.0.0"
# DuckDB would otherwise download an extension that a query happens to need.
_OFFLINE: dict[str, Any] = {"autoinstall_known_extensions": False}

_builds_seen: dict[tuple[int, int, int], int] = {}


class DamagedWarehouseError(ChipsheetError):
    """The file is not a warehouse that any version of Chipsheet wrote, or no longer one."""


def open_published(workspace: Workspace) -> DuckDBPyConnection:
    path = workspace.database
    if not path.is_file():
        raise workspace.not_built()
    try:
        db = _read_only(path)
    except duckdb.Error as error:
        raise _refusal(path, error) from error
    try:
        version = format_of(db)
    except duckdb.Error as error:
        db.close()
        raise _refusal(path, error) from error
    if version > FORMAT:
        db.close()
        raise ChipsheetError(
            f"{path} has format {version}, newer than this Chipsheet's {FORMAT}: upgrade Chipsheet. It is untouched."
        )
    return db


def open_writable(path: Path | None = None) -> DuckDBPyConnection:
    """Open or create a file that nobody else reads yet, or a database in memory."""
    # One thread: the statements are small, and more threads only spend CPU time.
    return duckdb.connect(
        path or ":memory:", config={**_OFFLINE, "storage_compatibility_version": STORAGE_VERSION, "threads": 1}
    )


def format_of(db: DuckDBPyConnection) -> int:
    return int(db.execute("SELECT coalesce(max(version), 0) FROM store.format").fetchall()[0][0])


def _read_only(path: Path) -> DuckDBPyConnection:
    try:
        return duckdb.connect(_address_of_this_build(path), read_only=True, config=_OFFLINE)
    except duckdb.Error as error:
        if not _is_held(error):
            raise
    # A notebook that called duckdb.connect() without read_only shuts out every other reader, but not a copy.
    import shutil
    import tempfile

    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        return duckdb.connect(shutil.copyfile(path, Path(folder, path.name)), read_only=True, config=_OFFLINE)


def _is_held(error: duckdb.Error) -> bool:
    return "Could not set lock" in str(error) or "Unique file handle conflict" in str(error)


def _address_of_this_build(path: Path) -> str:
    """A spelling of the path that is new for each build.

    DuckDB shares one instance among a process's connections to an address, so a notebook that holds the replaced
    file would be handed it again. Behind the `duckdb:` prefix, addresses are compared as they are spelt.
    """
    status = path.stat()
    number = _builds_seen.setdefault((status.st_dev, status.st_ino, status.st_ctime_ns), len(_builds_seen))
    detour = "".join("./" if bit == "1" else ".//" for bit in f"{number:b}")
    return f"duckdb:{path.parent.as_posix()}/{detour}{path.name}"


def _refusal(path: Path, error: duckdb.Error) -> ChipsheetError:
    cause = str(error).splitlines()[0]
    if "Cannot open file" in cause or isinstance(error, duckdb.OutOfMemoryException):
        return ChipsheetError(cause)
    if "version number" in cause or "newer version" in cause:
        return ChipsheetError(f"{path} was written by a newer DuckDB: upgrade Chipsheet. It is untouched.")
    return DamagedWarehouseError(f"{path} is damaged or not a warehouse ({cause}): run `chipsheet build`")
