"""`chipsheet diff`."""

from __future__ import annotations

import argparse
from typing import Any

from duckdb import DuckDBPyConnection

import chipsheet
from chipsheet.cli.output import print_json, print_section, printable
from chipsheet.compare.grid import resolve_parts
from chipsheet.errors import ChipsheetError
from chipsheet.read.document import Place
from chipsheet.revisions import Comparison, PartHistory, Revision, describe
from chipsheet.store.differences import Difference


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("part", metavar="PART")
    parser.add_argument("--all", action="store_true", help="every step of its history, not only the latest")
    parser.add_argument("--between", nargs=2, metavar=("OLD", "NEW"), help="two files, revisions or SHA-256 prefixes")
    parser.add_argument("--format", choices=("table", "json"), default="table", help="how to print (default: table)")


def run(args: argparse.Namespace) -> int:
    with chipsheet.connect(args.workspace) as db:
        history = PartHistory(db, _part(db, args.part))
        comparisons = [history.between(*args.between)] if args.between else list(history.steps(not args.all))
    if args.format == "json":
        print_json([_as_json(comparison) for comparison in comparisons])
    elif not comparisons:
        known = "; ".join(describe(Revision(reading.last_file, reading)) for reading in history.readings.values())
        print(printable(f"{history.part} has no earlier revision: {known}"))
    else:
        for position, comparison in enumerate(comparisons):
            print("\n" * bool(position) + printable(_title(history.part, comparison)))
            _print(comparison)
    return 0


def _part(db: DuckDBPyConnection, name: str) -> str:
    try:
        return resolve_parts(db, [name])[0]
    except ChipsheetError:
        removed = db.execute("SELECT part FROM history.parts WHERE upper(part) = upper(?)", [name]).fetchall()
        if not removed:
            raise
        return str(removed[0][0])


def _title(part: str, comparison: Comparison) -> str:
    seen = f", seen {comparison.seen_at} UTC" if comparison.seen_at else ""
    return f"{part}: {describe(comparison.old)} -> {describe(comparison.new)}{seen}"


def _print(comparison: Comparison) -> None:
    if not comparison.comparable:
        print("Not compared: different extractors read them, and warehouse/.archive cannot give both again.")
        return
    if comparison.facts:
        print_section("Facts", ("change", "what", "field", "old", "new", "place"), map(_row, comparison.facts))
    else:
        print("\nNo fact changed.")
    if comparison.model:
        print_section("Model (values without prefixes)", ("constant", "old", "new"), comparison.model)
    else:
        print("\nThe model did not change.")


def _row(difference: Difference) -> tuple[str | None, ...]:
    subject = "the prose on" if difference.subject == "statements" else f"{difference.subject}:"
    what = difference.name if difference.subject == "specs" else f"{subject} {difference.name}"
    conditions = f" [{difference.conditions}]" if difference.conditions else ""
    places = [Place(difference.old_page, difference.old_line), Place(difference.page, difference.line)]
    place = " -> ".join(dict.fromkeys(str(place) for place in places if place != Place()))
    return difference.change, what + conditions, difference.field, difference.old, difference.new, place


def _as_json(comparison: Comparison) -> dict[str, Any]:
    def revision(file: str, reading: Any) -> dict[str, Any]:
        return {"file": file, "revision": reading.revision, "sha256": reading.sha256}

    return {
        "old": revision(*comparison.old),
        "new": revision(*comparison.new),
        "seen_at": comparison.seen_at,
        "comparable": comparison.comparable,
        "facts": [difference._asdict() for difference in comparison.facts],
        "model": [change._asdict() for change in comparison.model],
    }
