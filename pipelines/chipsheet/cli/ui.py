"""`chipsheet ui`."""

from __future__ import annotations

import argparse
import json
import os
import socket
import time

from chipsheet.build.publish import exclusive
from chipsheet.cli.build import add_reading_arguments, positive, reading_options
from chipsheet.cli.progress import TerminalProgress
from chipsheet.cli.watch import run_module, stop_on_termination
from chipsheet.errors import ChipsheetError
from chipsheet.workspace import Workspace

# Dagster's UI has no login, and can start runs.
HOST = "127.0.0.1"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--port", type=positive(int), default=3000, help="on 127.0.0.1 (default: 3000)")
    add_reading_arguments(parser)


def run(args: argparse.Namespace) -> int:
    workspace = Workspace.at(args.workspace)
    workspace.refuse_nesting()
    _require_free(args.port)
    from chipsheet.orchestration.instance import SETTINGS_VARIABLE, close_killed_runs, open_instance

    with exclusive(workspace, TerminalProgress()), open_instance(workspace) as instance:
        close_killed_runs(instance)
    environment = {
        **os.environ,
        "DAGSTER_HOME": str(workspace.dagster_home),
        "DAGSTER_DISABLE_TELEMETRY": "1",
        "PYTHONWARNINGS": "ignore",  # Dagster's advice to its own developers
        SETTINGS_VARIABLE: json.dumps([str(workspace.root), reading_options(args), time.ctime()]),
    }
    command = ["dagster", "dev", "--module-name=chipsheet.orchestration.definitions", "--log-level=warning"]
    command += [f"--working-directory={workspace.dagster_home}", f"--host={HOST}", f"--port={args.port}"]
    print(f"Dagster is starting at http://{HOST}:{args.port}, and builds when files change. Ctrl-C stops.", flush=True)
    stop_on_termination()
    try:
        code = run_module(command, environment)
    except KeyboardInterrupt:
        return 0
    if code:
        raise ChipsheetError(f"Dagster stopped with exit code {code}")
    return 0


def _require_free(port: int) -> None:
    try:
        socket.create_server((HOST, port)).close()
    except (OSError, OverflowError) as error:
        raise ChipsheetError(f"cannot serve on port {port} ({error}): choose another with --port") from error
