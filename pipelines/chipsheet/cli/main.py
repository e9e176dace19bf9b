"""The `chipsheet` command."""

from __future__ import annotations

import argparse
import gc
import importlib
import io
import os
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import NoReturn

from chipsheet import __version__
from chipsheet.errors import ChipsheetError, is_interruption

COMMANDS = {
    "init": "create a workspace",
    "build": "read raw_datasheets/ into the warehouse, models and reports",
    "sql": "query the warehouse",
    "show": "print a part's specs, pins, findings and model notes",
    "findings": "list what validation found",
    "compare": "print the comparison matrix",
    "select": "check every part against requirements",
    "alternatives": "find second sources for a part",
    "report": "write the HTML report and the spreadsheet exports",
    "diff": "show what changed between a part's revisions",
    "simulate": "replay a logic analyser's capture on a model",
    "program": "find the pulses or the resistor for a current",
    "sweep": "sweep a model over its supply voltage",
    "inspect": "draw a PDF page with what was read from it",
    "watch": "build whenever a file changes",
    "ui": "serve Dagster's UI, and build whenever a file changes",
}
NOTHING_DONE = 2
INTERRUPTED = 130
PIPE_CLOSED = 141


def main(argv: Sequence[str] | None = None) -> int:
    arguments = list(sys.argv[1:] if argv is None else argv)
    _tolerate_any_terminal()
    args = _parse(arguments)
    try:
        code: int = args.run(args)
        sys.stdout.flush()
    except KeyboardInterrupt:
        return INTERRUPTED
    except BrokenPipeError:
        # Python flushes once more as it exits, and would complain.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return PIPE_CLOSED
    except (ChipsheetError, OSError) as error:
        print(f"chipsheet: {_message(error)}", file=sys.stderr)
        return NOTHING_DONE
    except Exception as error:
        if is_interruption(error):
            return INTERRUPTED
        import traceback

        # Python's own exit code, 1, would say that a build was published.
        traceback.print_exc()
        return NOTHING_DONE
    return code


def run_and_exit() -> NoReturn:
    code = main()
    # Python would spend most of a second collecting what Dagster and Great Expectations have loaded.
    gc.freeze()
    sys.exit(code)


def _parse(arguments: list[str]) -> argparse.Namespace:
    """Where argparse would answer a common slip with a bare complaint, say what to type instead."""
    first = arguments[0] if arguments else None
    parser = _parser(first)
    if first is None:
        parser.exit(NOTHING_DONE, parser.format_help())
    if first.startswith(("-w", "--workspace")):
        parser.error("-w goes after the command, as in `chipsheet build -w DIR`")
    if first not in COMMANDS and not first.startswith("-"):
        import difflib

        near = difflib.get_close_matches(first.lower(), COMMANDS, 1)
        advice = f"did you mean {near[0]}?" if near else "`chipsheet --help` lists them"
        parser.error(f"there is no command {first!r}; {advice}")
    args, surplus = parser.parse_known_args(arguments)
    if surplus:
        args.refuse(f"unrecognized arguments: {' '.join(surplus)}{_advice(first, surplus[0])}")
    return args


def _advice(command: str, surplus: str) -> str:
    if command == "sql" and not surplus.startswith("-"):
        return "; put the query in quotes"
    if os.path.isdir(surplus):
        return "; a workspace is named with -w"
    if os.path.isfile(surplus) and command == "build":
        return "; copy datasheets into raw_datasheets/, and build reads them all"
    return ""


def _message(error: Exception) -> str:
    if isinstance(error, OSError) and error.filename and error.strerror and not error.filename2:
        return f"{error.filename}: {error.strerror}"
    return str(error)


def _parser(chosen: str | None) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="chipsheet", description="Datasheets in; a warehouse, chip models and a comparison matrix out."
    )
    parser.add_argument("--version", action="version", version=f"chipsheet {__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for name, summary in COMMANDS.items():
        command = commands.add_parser(name, help=summary, description=f"{summary[0].upper()}{summary[1:]}.")
        if name == chosen:
            module = importlib.import_module(f"chipsheet.cli.{name}")
            module.add_arguments(command)
            command.add_argument(
                "-w", "--workspace", type=Path, default=Path(), metavar="DIR", help="the workspace (default: .)"
            )
            command.set_defaults(run=module.run, refuse=command.error)
    return parser


def _tolerate_any_terminal() -> None:
    """Datasheets hold µ, Ω and Chinese, which not every terminal's encoding does."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
