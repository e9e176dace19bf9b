"""`chipsheet watch`."""

from __future__ import annotations

import argparse
import signal
import subprocess
import sys
import time
from collections.abc import Mapping, Sequence
from contextlib import suppress

import psutil

from chipsheet.build.watching import QUIET_SECONDS, RETRY_SECONDS, settled_state
from chipsheet.cli.build import add_reading_arguments, positive, reading_flags, reading_options
from chipsheet.errors import ChipsheetError
from chipsheet.workspace import Workspace

_POLL_SECONDS = 0.5
_STOPPING_SECONDS = 5


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_reading_arguments(parser)
    parser.add_argument(
        "--quiet-time",
        type=positive(float),
        default=QUIET_SECONDS,
        metavar="S",
        help=f"how long files must rest before a build (default: {QUIET_SECONDS:g})",
    )


def run(args: argparse.Namespace) -> int:
    workspace = Workspace.at(args.workspace)
    workspace.refuse_nesting()
    workspace.create_folders()
    build = ["chipsheet", "build", f"--workspace={workspace.root}", *reading_flags(reading_options(args))]
    print(f"Watching {workspace.datasheets} and specs/. Ctrl-C stops.", flush=True)
    stop_on_termination()
    built, retry_at, complaint = None, None, None
    try:
        while True:
            try:
                state = settled_state(workspace, args.quiet_time)
            except ChipsheetError as error:
                if complaint != (complaint := str(error)):
                    print(f"chipsheet: {error}", file=sys.stderr)
                state = None
            if state and (state != built or (retry_at and time.monotonic() > retry_at)):
                print(time.strftime("\n%Y-%m-%d %H:%M:%S"), flush=True)
                # In a process of its own, so that weeks of builds cannot add up in memory.
                published = run_module(build) in (0, 1)
                built, retry_at = state, None if published else time.monotonic() + RETRY_SECONDS
            time.sleep(_POLL_SECONDS)
    except KeyboardInterrupt:
        return 0


def stop_on_termination() -> None:
    """A service manager's stop is handled like Ctrl-C."""
    signal.signal(signal.SIGTERM, signal.default_int_handler)


def run_module(command: Sequence[str], environment: Mapping[str, str] | None = None) -> int:
    """Run `python -m`, and take it down with this process."""
    with subprocess.Popen([sys.executable, "-P", "-m", *command], env=environment) as process:
        try:
            return process.wait()
        except KeyboardInterrupt:
            with suppress(psutil.NoSuchProcess):
                _stop_with_descendants(psutil.Process(process.pid))
            raise


def _stop_with_descendants(process: psutil.Process) -> None:
    family = [process, *process.children(recursive=True)]
    for stop in (psutil.Process.terminate, psutil.Process.kill):
        for member in family:
            with suppress(psutil.NoSuchProcess):
                stop(member)
        _, family = psutil.wait_procs(family, _STOPPING_SECONDS)
