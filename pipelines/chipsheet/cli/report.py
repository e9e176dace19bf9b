"""chipsheet report [PART...]"""

from __future__ import annotations

import argparse
import sys

from chipsheet.cli.output import printable
from chipsheet.compare.report import write_report
from chipsheet.errors import ChipsheetError
from chipsheet.workspace import Workspace


def add_arguments(parser: argparse.ArgumentParser) -> None:
    pictures = parser.add_mutually_exclusive_group()
    pictures.add_argument("parts", nargs="*", default=[], metavar="PART", help="draw the PDF pages of these parts only")
    pictures.add_argument("--no-pictures", action="store_true", help="draw no PDF pages; those drawn before are kept")
    parser.add_argument("--jobs", type=int, metavar="N", help="processes that draw pages (default: one for each core)")
    parser.add_argument("--open", action="store_true", help="show the report in the browser")


def run(args: argparse.Namespace) -> int:
    if args.jobs is not None and args.jobs < 1:
        raise ChipsheetError("--jobs must be 1 or more")
    pictures_of = [] if args.no_pictures else args.parts or None
    written = write_report(Workspace.at(args.workspace), pictures_of, args.jobs, _show if sys.stderr.isatty() else None)
    for file in written.without_original:
        print(f"{printable(file)} is not what was read, so its sources are not shown: build again", file=sys.stderr)
    print(f"Parts: {written.parts}. Datasheets redone: {written.documents_made}. Pages drawn: {written.pictures_made}.")
    print(f"Report: {written.path}\nBeside it: comparison.xlsx, comparison.parquet")
    if args.open:
        import webbrowser

        webbrowser.open(written.path.as_uri())
    return 0


def _show(done: int, total: int) -> None:
    print(f"\rDrawing pages: {done}/{total}", end="\n" if done == total else "", file=sys.stderr, flush=True)
