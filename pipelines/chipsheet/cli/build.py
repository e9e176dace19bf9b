"""`chipsheet build`."""

from __future__ import annotations

import argparse
import gc
import math
import os
import time
from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING

from chipsheet.build.options import Limits, Options
from chipsheet.cli.output import printable
from chipsheet.cli.progress import TerminalProgress, counted
from chipsheet.workspace import Workspace

if TYPE_CHECKING:
    from chipsheet.build.summary import Summary

_REJECTIONS_LISTED = 20
_UNAPPLIED_LISTED = 5
_LIMIT_FLAGS = {
    "megabytes": ("--max-size", "MB", "the size of a file"),
    "seconds": ("--max-seconds", "S", "the time to read one document"),
    "memory_megabytes": ("--max-memory", "MB", "the memory to read one document"),
}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_reading_arguments(parser)
    parser.add_argument("--strict", action="store_true", help="exit with 1 if any finding is a warning or an error")
    parser.add_argument("--retry", action="store_true", help="read rejected files again")
    parser.add_argument("--force", action="store_true", help="read every file again; history is kept")


def add_reading_arguments(parser: argparse.ArgumentParser) -> None:
    """The flags that `watch` and `ui` share."""
    parser.add_argument("-j", "--jobs", type=positive(int), metavar="N", help="reading processes (default: all cores)")
    parser.add_argument("--scheduler", metavar="ADDRESS", help="read on the workers of this Dask scheduler")
    for field, (flag, unit, what) in _LIMIT_FLAGS.items():
        default = getattr(Limits(), field)
        summary = f"limit on {what} (default: {default:g})"
        parser.add_argument(flag, dest=field, type=positive(float), default=default, metavar=unit, help=summary)


def reading_options(args: argparse.Namespace) -> Options:
    return Options(args.jobs, args.scheduler, Limits(*(getattr(args, field) for field in Limits._fields)))


def reading_flags(options: Options) -> list[str]:
    """The command line that gives these options."""
    values = {"--jobs": options.jobs, "--scheduler": options.scheduler}
    values |= {flag: getattr(options.limits, field) for field, (flag, _, _) in _LIMIT_FLAGS.items()}
    return [f"{flag}={value}" for flag, value in values.items() if value is not None]


def positive(kind: Callable[[str], float]) -> Callable[[str], float]:
    def positive_number(text: str) -> float:
        if not 0 < kind(text) < math.inf:
            raise ValueError(text)
        return kind(text)

    positive_number.__name__ = "positive number"  # argparse quotes it
    return positive_number


def run(args: argparse.Namespace) -> int:
    start = time.monotonic()
    # Imports and facts make millions of objects that stay: collecting as often as Python would costs seconds.
    gc.set_threshold(500_000, 20, 20)
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    from chipsheet.orchestration import run_build

    workspace, progress = Workspace.at(args.workspace), TerminalProgress()
    workspace.refuse_nesting()
    try:
        summary = run_build(workspace, reading_options(args)._replace(retry=args.retry, force=args.force), progress)
    finally:
        progress.clear()
    for line in _lines(summary, workspace, time.monotonic() - start):
        print(printable(line))
    objections = summary.findings["warning"] + summary.findings["error"] if args.strict else 0
    return 1 if summary.rejections or objections else 0


def _lines(summary: Summary, workspace: Workspace, seconds: float) -> Iterator[str]:
    if summary.built:
        removed = f", {summary.removed:,} removed" if summary.removed else ""
        yield f"Built {_short(workspace)} in {seconds:.1f} s ({counted(summary.updated, 'file')} updated{removed})"
    else:
        yield f"Nothing to do: {_short(workspace)} is up to date"
    if summary.statuses:
        yield from _contents(summary)
    else:
        yield from _where_to_start(workspace)
    for file, reason, stale in summary.rejections[:_REJECTIONS_LISTED]:
        yield f"  rejected   {file}: {reason}{' (its last good facts are kept, marked stale)' if stale else ''}"
    if (more := len(summary.rejections) - _REJECTIONS_LISTED) > 0:
        yield f"  rejected   {more:,} more: chipsheet findings --rule file_rejected"
    for message in summary.unapplied[:_UNAPPLIED_LISTED]:
        yield f"  specs/     {message}"
    if (more := len(summary.unapplied) - _UNAPPLIED_LISTED) > 0:
        yield f"  specs/     {more:,} more were not applied: chipsheet findings --severity error"
    if summary.ignored:
        names = ", ".join(summary.ignored[:3]) + (", ..." if len(summary.ignored) > 3 else "")
        yield f"  ignored    {counted(len(summary.ignored), 'file')}, not .pdf, .txt or .md: {names}"


def _where_to_start(workspace: Workspace) -> Iterator[str]:
    yield "  No datasheets yet: put .pdf, .txt or .md files in raw_datasheets/ and build again."
    if loose := sum(path.suffix.lower() == ".pdf" for path in workspace.root.iterdir()):
        yield f"  Not read: {counted(loose, 'PDF')} beside that folder instead of in it."
    if inner := workspace.built_below():
        yield f"  Or did you mean {inner.flag}?"


def _contents(summary: Summary) -> Iterator[str]:
    statuses = ", ".join(
        f"{n:,} {status}" for status in ("ok", "partial", "rejected") if (n := summary.statuses[status])
    )
    yield f"  documents  {statuses}"
    nouns = {"part_sources": "part", "specs": "spec", "pins": "pin", "models": "model"}
    yield f"  facts      {', '.join(counted(summary.rows[view], noun) for view, noun in nouns.items())}"
    findings = [counted(n, severity) for severity in ("error", "warning") if (n := summary.findings[severity])]
    findings += [f"{n:,} info"] if (n := summary.findings["info"]) else []
    yield f"  findings   {', '.join(findings) + ' (chipsheet findings)' if findings else 'none'}"


def _short(workspace: Workspace) -> str:
    path = workspace.database
    return str(path.relative_to(here) if path.is_relative_to(here := os.getcwd()) else path)
