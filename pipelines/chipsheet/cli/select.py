"""chipsheet select REQUIREMENT..."""

from __future__ import annotations

import argparse
import shutil
from collections import Counter
from collections.abc import Sequence

from chipsheet.cli.output import add_format_argument, print_json, print_rows, table
from chipsheet.compare.exports import as_spreadsheet_text
from chipsheet.compare.figures import catalogue
from chipsheet.compare.selection import SUMMARY_COLUMNS, select_parts
from chipsheet.compare.selection.verdicts import VERDICTS, Result
from chipsheet.specs_folder import load_specs
from chipsheet.workspace import Workspace

_MOST_SHOWN = 10  # of the parts that do not pass, for each verdict


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "requirements",
        nargs="*",
        metavar="REQUIREMENT",
        help="such as 'led_current>=25mA' or 'supply_voltage=3V..4.2V'; or a set's name, or its file, in specs/",
    )
    parser.add_argument("--verdict", choices=VERDICTS, help="list all parts with this verdict, and no others")
    parser.add_argument("--vf", type=float, metavar="VOLTS", help="the LEDs' forward voltage, for modelled figures")
    parser.add_argument("--keys", action="store_true", help="list the keys that requirements can name")
    add_format_argument(parser)


def run(args: argparse.Namespace) -> int:
    workspace = Workspace.at(args.workspace)
    if args.keys:
        _print_keys(workspace, args.format)
        return 0
    results = select_parts(args.requirements, workspace, args.vf)
    listed = [result for result in results if args.verdict in (None, result.verdict)]
    if args.format == "json":
        print_json([result.as_data() for result in listed])
    elif args.format == "csv":
        rows = ([as_spreadsheet_text(getattr(result, name)) for name in SUMMARY_COLUMNS] for result in listed)
        print_rows(SUMMARY_COLUMNS, rows, "csv")
    else:
        _print_table(listed if args.verdict else _shortened(listed), results)
    return 0


def _shortened(results: Sequence[Result]) -> list[Result]:
    """Of a long list, the near misses."""
    shown = [result for result in results if result.verdict == "pass"]
    for verdict in VERDICTS[1:]:
        group = sorted((result for result in results if result.verdict == verdict), key=lambda r: -_met(r))
        shown += group if len(group) <= _MOST_SHOWN else [result for result in group if _met(result)][:_MOST_SHOWN]
    return shown


def _met(result: Result) -> int:
    return sum(each.verdict == "pass" for each in result.checks)


def _print_table(shown: Sequence[Result], results: Sequence[Result]) -> None:
    rows = [(result.part, result.verdict, result.reason) for result in shown]
    print(table(("part", "verdict", "why"), rows, shutil.get_terminal_size((120, 24)).columns))
    counts = Counter(result.verdict for result in results)
    summary = ", ".join(f"{counts[verdict]} {verdict}" for verdict in VERDICTS)
    if typical := sum(result.verdict == "pass" and result.typical for result in results):
        summary = summary.replace(" pass", f" pass ({typical} on typical values)")
    left_out = counts - Counter(result.verdict for result in shown)
    flags = " or ".join(f"--verdict {verdict}" for verdict in VERDICTS if left_out[verdict])
    print(f"\n{summary}." + (f" For the other {left_out.total()}: {flags}" if left_out else ""))


def _print_keys(workspace: Workspace, format: str) -> None:
    vocabulary = load_specs(workspace.specs).vocabulary()
    figures = catalogue(vocabulary).figures
    rows = [("family", "list", "", "Kind of chip."), ("vendor", "list", "", "The maker.")]
    rows += [(figure.key, figure.kind, figure.unit, figure.meaning) for figure in figures.values()]
    parameters = vocabulary.topic("parameters").items()
    rows += [(key, "spread", entry.get("unit", ""), "") for key, entry in parameters if key not in figures]
    print_rows(("key", "kind", "unit", "meaning"), rows, format)
