"""Workspaces for tests."""

import os
import shutil
import subprocess
import sys
from functools import cache
from pathlib import Path

from filelock import FileLock

CHECKOUT = Path(__file__).resolve().parents[1]
COMMAND = (sys.executable, "-m", "chipsheet")


def run_chipsheet(*arguments, **options):
    """The command line in a process of its own."""
    return subprocess.run([*COMMAND, *map(str, arguments)], capture_output=True, text=True, check=False, **options)


@cache
def built_checkout():
    """A built copy of the checkout's own workspace, shared by all tests: copy it before changing anything."""
    workspace = CHECKOUT / ".pytest_cache" / "built-checkout"
    workspace.mkdir(parents=True, exist_ok=True)
    with FileLock(workspace.with_suffix(".lock")):
        if _inputs(workspace) != _inputs(CHECKOUT):
            shutil.rmtree(workspace)
            for folder in ("raw_datasheets", "specs", "warehouse/queries"):
                if (CHECKOUT / folder).is_dir():
                    shutil.copytree(CHECKOUT / folder, workspace / folder)
        build = run_chipsheet("build", "-w", workspace)
    assert build.returncode == 0, build.stdout + build.stderr
    return workspace


def _inputs(workspace):
    paths = (
        path for folder in ("raw_datasheets", "specs", "warehouse/queries") for path in (workspace / folder).rglob("*")
    )
    return {os.path.relpath(path, workspace): path.read_bytes() for path in paths if path.is_file()}
