"""`chipsheet show`."""

from __future__ import annotations

import argparse
import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any, get_args

from duckdb import DuckDBPyConnection

import chipsheet
from chipsheet.cli.findings import load_findings, print_findings
from chipsheet.cli.output import print_section, printable
from chipsheet.compare.grid import resolve_parts
from chipsheet.facts import Extraction
from chipsheet.facts.package import Package, Pin
from chipsheet.facts.registers import Register
from chipsheet.facts.specs import Section, Spec
from chipsheet.notation import BOUNDS, bound_text
from chipsheet.sim.behaviour import from_json
from chipsheet.store.facts import load_extraction

_SECTION_TITLES = {"absolute_maximum": "Absolute maximum ratings", "operating": "Operating conditions", "esd": "ESD"}
_NOTE_TITLES = {"derived": "derived", "assumed": "assumed", "not_modelled": "not modelled"}


@dataclass
class _Part:
    db: DuckDBPyConnection
    name: str
    file: str
    extraction: Extraction

    def own(self, kind: Any) -> list[Any]:
        """Without the rows that are limited to other parts of the datasheet."""
        rows = list(self.extraction.of(kind))
        # An order number may be a grade of the part that a row names.
        return [
            row
            for row in rows
            if not (variants := getattr(row, "variants", None))
            or any(self.name.startswith(variant) or variant.startswith(self.name) for variant in variants)
        ]


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("part", metavar="PART")
    parser.add_argument("--only", choices=_SECTIONS, action="append", help="print this section; may be repeated")


def run(args: argparse.Namespace) -> int:
    with chipsheet.connect(args.workspace) as db:
        name = resolve_parts(db, [args.part])[0]
        file, others = db.execute("SELECT file, other_files FROM part_sources WHERE part = ?", [name]).fetchall()[0]
        part = _Part(db, name, file, load_extraction(db, file))
        _heading(part, others)
        for section in args.only or _SECTIONS:
            _SECTIONS[section](part)
    return 0


def _heading(part: _Part, others: list[str]) -> None:
    identity = part.extraction.identity
    query = "SELECT status, reason, stale FROM documents WHERE file = ?"
    status, reason, stale = part.db.execute(query, [part.file]).fetchall()[0]
    packages = (package.package for package in part.own(Package))
    lines = {
        "vendor": identity.vendor,
        "revision": _joined([identity.revision, identity.revision_date]),
        "packages": _joined(dict.fromkeys(packages)),
        "file": part.file + (f" (preferred to {_joined(others)})" if others else ""),
        "STALE" if stale else status: f"the file is rejected: {reason}; these are its last good facts"
        if stale
        else reason,
    }
    print(printable(_joined([part.name, identity.title], ": ")))
    for label, text in lines.items():
        if text:
            print(f"  {label:<9} {printable(text)}")


def _specs(part: _Part) -> None:
    specs: list[Spec] = part.own(Spec)
    for section in get_args(Section):
        rows = [
            (
                spec.name,
                spec.symbol,
                _conditions(spec, part.name),
                *(bound_text(spec, bound) for bound in BOUNDS),
                _joined([_place(spec), spec.origin != "table" and spec.origin, spec.doubt and "DOUBTED"]),
            )
            for spec in specs
            if spec.section == section
        ]
        title = _SECTION_TITLES.get(section, section.capitalize())
        print_section(title, ("name", "symbol", "conditions", *BOUNDS, "source"), rows)


def _conditions(spec: Spec, part: str) -> str:
    """A row without figures, such as 'Internally limited', is shown as printed."""
    unread = not any(bound_text(spec, bound) for bound in BOUNDS)
    others = (variant for variant in spec.variants or () if variant != part)
    return _joined([f"printed: {spec.source_text}" if unread else spec.conditions, spec.package, *others], "; ")


def _pins(part: _Part) -> None:
    rows = [
        (pin.package, pin.number, pin.name + " (active low)" * pin.active_low, pin.description, _place(pin))
        for pin in part.own(Pin)
    ]
    print_section("Pins", ("package", "pin", "name", "description", "source"), rows)


def _registers(part: _Part) -> None:
    rows = [(_hex(r.address), r.name, r.bits, r.access, _hex(r.reset, r.bits), _place(r)) for r in part.own(Register)]
    print_section("Registers", ("address", "name", "bits", "access", "reset", "source"), rows)


def _model(part: _Part) -> None:
    for module, behaviour in part.db.execute(
        "SELECT module, behaviour FROM models WHERE part = ?", [part.name]
    ).fetchall():
        notes = from_json(behaviour).notes
        rows = [
            (title, note.topic.replace("_", " "), note.text, note.source and note.source.place)
            for kind, title in _NOTE_TITLES.items()
            for note in notes
            if note.kind == kind
        ]
        print_section(f"Model (warehouse/models/{module})", ("kind", "topic", "note", "source"), rows)


def _findings(part: _Part) -> None:
    rows = [row for row in load_findings(part.db, [part.name]) if row["file"] == part.file]
    print("\nFindings" if rows else "\nNo findings.")
    print_findings(rows)


def _joined(pieces: Iterable[Any], separator: str = ", ") -> str:
    return separator.join(filter(None, pieces))


def _place(fact: Any) -> str:
    return str(fact.place) if fact.place.page or fact.place.line else ""


def _hex(number: int | None, bits: int | None = None) -> str:
    return "" if number is None else f"0x{number:0{math.ceil((bits or 8) / 4)}X}"


_SECTIONS: dict[str, Callable[[_Part], None]] = {
    "specs": _specs,
    "pins": _pins,
    "registers": _registers,
    "model": _model,
    "findings": _findings,
}
