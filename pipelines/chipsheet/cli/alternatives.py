"""chipsheet alternatives PART"""

from __future__ import annotations

import argparse
import shutil
import textwrap
from collections.abc import Iterator

import chipsheet
from chipsheet.cli.output import add_format_argument, print_json, print_rows, printable
from chipsheet.compare.alternatives import Alternative, find_alternatives
from chipsheet.compare.exports import as_spreadsheet_text
from chipsheet.compare.grid import resolve_parts
from chipsheet.errors import ChipsheetError
from chipsheet.specs_folder import load_specs
from chipsheet.workspace import Workspace

_VERDICTS = {"yes": "a drop-in, by what was read", "check": "nothing rules it out, but check", "no": "not a drop-in"}
_LEAD = "  {:<8} {:<9}"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("part", metavar="PART", help="the part to replace")
    parser.add_argument("--limit", type=int, default=5, metavar="N", help="how many to list (default: 5)")
    add_format_argument(parser)


def run(args: argparse.Namespace) -> int:
    if args.limit < 1:
        raise ChipsheetError("--limit must be 1 or more")
    with chipsheet.connect(args.workspace) as db:
        [part] = resolve_parts(db, [args.part])
        vocabulary = load_specs(Workspace.at(args.workspace).specs).vocabulary()
        found = find_alternatives(db, part, vocabulary)[: args.limit]
    data = [alternative.as_data() for alternative in found]
    if args.format == "json":
        print_json(data)
    elif args.format == "csv":
        rows = [[as_spreadsheet_text(value) for value in row.values()] for row in data]
        print_rows(list(data[0]) if data else ["part"], rows, "csv")
    elif not found:
        print(f"No other datasheet in the warehouse is of the same family as {printable(part)}.")
    else:
        width = shutil.get_terminal_size((120, 24)).columns
        print(f"Nearest to {printable(part)}:")
        for alternative in found:
            print("", *_lines(alternative, width), sep="\n")
    return 0


def _lines(alternative: Alternative, width: int) -> Iterator[str]:
    vendor = f" ({alternative.vendor})" if alternative.vendor else ""
    title = f"{alternative.part}{vendor}: {_VERDICTS[alternative.drop_in]}; figures {alternative.likeness:.0%} alike"
    yield from textwrap.wrap(printable(title), width)
    details: list[tuple[str, str, str]] = [(name, *match) for name, match in alternative.matches.items()]
    details += [("figures", "differ", text) for text in alternative.conflicts]
    details += [("rating", "less", text) for text in alternative.shortfalls]
    details += [("figures", "unknown", "; ".join(alternative.unread))] if alternative.unread else []
    for name, answer, reason in details:
        lead = _LEAD.format(name, answer)
        yield from textwrap.wrap(printable(reason), width, initial_indent=lead, subsequent_indent=" " * len(lead))
