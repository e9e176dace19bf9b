"""Swapping a finished build in.

All is written to the staging folder first. A mark then says that it is complete, and the files are renamed into
place. A build that dies before the mark has changed nothing; the next build finishes one that dies after it.
"""

from __future__ import annotations

import errno
import json
import os
import shutil
from collections.abc import Collection, Iterator
from contextlib import contextmanager

import duckdb
from filelock import FileLock, Timeout

from chipsheet.build.options import Progress
from chipsheet.build.shelf import write_whole
from chipsheet.errors import ChipsheetError
from chipsheet.workspace import Workspace

MODEL_INDEX = "index.json"
REPORTS = ("comparison.csv", "comparison.md")
_MARK = "complete.json"
_NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)


@contextmanager
def exclusive(workspace: Workspace, progress: Progress) -> Iterator[None]:
    """One build at a time, starting from a tidy workspace. The system frees the lock of a build that is killed."""
    workspace.create_folders()
    lock = FileLock(workspace.lock)
    with explaining_storage_errors(workspace):
        try:
            lock.acquire(blocking=False)
        except Timeout:
            progress.note("Waiting for another build of this workspace")
            lock.acquire()
        try:
            _settle(workspace)
            try:
                yield
            finally:
                _settle(workspace)
        finally:
            lock.release()


@contextmanager
def explaining_storage_errors(workspace: Workspace) -> Iterator[None]:
    try:
        yield
    except (OSError, duckdb.OperationalError, duckdb.FatalException) as error:
        full = any(os.strerror(code) in str(error) for code in _NO_ROOM)
        cause = f"there is no room left for {workspace.warehouse} ({error})" if full else error
        outlook = "`--force` makes new tables" if "Corrupt" in str(error) else "The last good build is untouched"
        raise ChipsheetError(f"the build stopped: {cause}. {outlook}.") from error


def publish(workspace: Workspace, obsolete_modules: Collection[str]) -> None:
    write_whole(workspace.staging / _MARK, json.dumps(sorted(obsolete_modules)).encode())
    _settle(workspace)


def outputs_exist(workspace: Workspace, modules: Collection[str]) -> bool:
    listed = os.listdir(workspace.models) if workspace.models.is_dir() else []
    return {MODEL_INDEX, *modules} <= set(listed) and all((workspace.reports / name).is_file() for name in REPORTS)


def _settle(workspace: Workspace) -> None:
    """Swap in what is staged if it is complete, and clear the staging folder."""
    mark = workspace.staging / _MARK
    if mark.is_file():
        _swap(workspace, json.loads(mark.read_bytes() or "[]"))
        mark.unlink()
    if workspace.staging.exists():
        shutil.rmtree(workspace.staging)


def _swap(workspace: Workspace, obsolete_modules: Collection[str]) -> None:
    for folder in (workspace.models, workspace.reports):
        folder.mkdir(exist_ok=True)
        # The index goes last, so that it never names a module that is not there.
        for path in sorted((workspace.staging / folder.name).iterdir(), key=lambda path: path.name == MODEL_INDEX):
            path.replace(folder / path.name)
    staged = workspace.staging / workspace.database.name
    if staged.exists():
        # Left by a program that wrote to the old file; DuckDB would replay it on the new one.
        workspace.database.with_suffix(".duckdb.wal").unlink(missing_ok=True)
        staged.replace(workspace.database)
    for module in obsolete_modules:
        (workspace.models / os.path.basename(module)).unlink(missing_ok=True)
