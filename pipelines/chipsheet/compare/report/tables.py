"""The tables of a part's page, from one file's rows in the warehouse."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any, cast

from chipsheet.compare.evidence import Record
from chipsheet.facts.specs import Spec
from chipsheet.notation import BOUNDS, bound_text, exact, number

Facts = Mapping[str, Sequence[Record]]  # by view
Columns = Mapping[str, Callable[[Record], object]]

_SECTIONS = {
    "absolute_maximum": "Absolute maximum ratings",
    "operating": "Operating conditions",
    "electrical": "Electrical characteristics",
    "timing": "Timing",
    "thermal": "Thermal characteristics",
    "esd": "ESD ratings",
}
_SEVERITIES = ("error", "warning", "info")


def _field(name: str) -> Callable[[Record], object]:
    return lambda record: getattr(record, name)


def _hex(value: int | None) -> str:
    return "" if value is None else f"0x{value:02X}"


def _bound(bound: str) -> Callable[[Record], object]:
    return lambda spec: bound_text(cast(Spec, spec), bound)


def _spec_remark(spec: Record) -> str:
    origin = {"prose": "from the prose", "correction": "corrected"}.get(spec.origin)
    return "; ".join(filter(None, [origin, spec.package, spec.doubt and f"doubtful: {spec.doubt}"]))


def _address(register: Record) -> str:
    if register.addressing == "pulses":
        return f"{register.address} pulses"
    return "-".join(filter(None, map(_hex, (register.address, register.last_address))))


def _selector(setting: Record) -> str:
    named = [f"{name} {value}" for name in ("pulses", "code") if (value := getattr(setting, name)) is not None]
    resistor = exact(setting.resistance, "ohm") if setting.resistance else None
    return ", ".join(filter(None, [*named, resistor, setting.pin_state, setting.condition]))


def _outcome(setting: Record) -> str:
    if setting.current is not None:
        return exact(setting.current, "A")
    return "" if setting.fraction is None else f"{number(100 * setting.fraction, digits=3)} %"


_FOR: Columns = {"For": _field("variants")}
_SPECS: Columns = {
    "Parameter": _field("name"),
    "Symbol": _field("symbol"),
    "Conditions": _field("conditions"),
    **{bound.capitalize(): _bound(bound) for bound in BOUNDS},
    **_FOR,
    "Remark": _spec_remark,
}
_OTHERS: dict[str, tuple[str, str, Columns]] = {
    "footnotes": ("Specs", "Footnotes", {"Mark": _field("mark"), "Note": _field("text")}),
    "settings": (
        "Specs",
        "Current settings",
        {"Setting": _selector, "Channels": _field("channels"), "Gives": _outcome, **_FOR},
    ),
    "pins": (
        "Pins",
        "Pins",
        {
            "Package": _field("package"),
            "Pin": _field("number"),
            "Name": lambda pin: pin.name + " (active low)" * pin.active_low,
            "Description": _field("description"),
            **_FOR,
        },
    ),
    "dimensions": (
        "Pins",
        "Dimensions, mm",
        {
            "Package": _field("package"),
            "Symbol": _field("symbol"),
            **{bound.capitalize(): _field(f"{bound}_mm") for bound in ("min", "nom", "max")},
            "Remark": _field("doubt"),
        },
    ),
    "registers": (
        "Registers",
        "Registers",
        {
            "Bank": _field("bank"),
            "Address": _address,
            "Name": _field("name"),
            "Bits": _field("bits"),
            "Access": _field("access"),
            "Reset": lambda register: _hex(register.reset),
            "Description": _field("description"),
        },
    ),
    "register_fields": (
        "Registers",
        "Fields",
        {
            "Register": _field("register"),
            "Bits": lambda field: ":".join(map(str, dict.fromkeys((field.high_bit, field.low_bit)))),
            "Name": _field("name"),
            "Access": _field("access"),
            "Reset": lambda field: _hex(field.reset),
            "Description": _field("description"),
        },
    ),
}
_FINDINGS: Columns = {"Severity": _field("severity"), "Rule": _field("rule"), "Message": _field("message")}
_CHANGES: Columns = {
    "Revisions": lambda change: f"{change.old_revision or '?'} to {change.new_revision or '?'}",
    "Change": _field("change"),
    "What": lambda change: ", ".join(filter(None, [change.name, change.conditions, change.field])),
    "Old": _field("old"),
    "New": _field("new"),
}
VIEWS = ("specs", *_OTHERS, "findings", "changes")


def page_tables(facts: Facts) -> list[dict[str, Any]]:
    tables = [
        _table("Specs", title, _SPECS, [spec for spec in facts["specs"] if spec.section == section])
        for section, title in _SECTIONS.items()
    ]
    tables += [_table(tab, title, columns, facts[view]) for view, (tab, title, columns) in _OTHERS.items()]
    findings = sorted(facts["findings"], key=lambda finding: _SEVERITIES.index(finding.severity))
    tables.append(_table("Findings", "Findings", _FINDINGS, findings))
    # A change's place may be in a revision that is no longer the file's.
    tables.append(_table("History", "Changes between revisions", _CHANGES, facts["changes"], cited=False))
    return [table for table in tables if table["rows"]]


def place_of(fact: Any) -> dict[str, Any]:
    box = getattr(fact, "box", None)
    place = {"page": fact.page, "line": fact.line, "box": box and [round(edge, 1) for edge in box]}
    return {name: value for name, value in (place | {"text": fact.source_text}).items() if value}


def _table(tab: str, title: str, columns: Columns, records: Sequence[Record], cited: bool = True) -> dict[str, Any]:
    texts = {name: [_text(read(record)) for record in records] for name, read in columns.items()}
    filled = {name: column for name, column in texts.items() if any(column) or name.lower() in BOUNDS}
    rows = [
        {"cells": cells, "places": _places(record) if cited else [], "variants": getattr(record, "variants", None)}
        for record, *cells in zip(records, *filled.values(), strict=True)
    ]
    return {"tab": tab, "title": title, "columns": list(filled), "rows": rows}


def _places(fact: Record) -> list[dict[str, Any]]:
    second = {name: value for name in ("page", "line") if (value := getattr(fact, f"other_{name}", None))}
    return [place for place in (place_of(fact), second) if "page" in place or "line" in place]


def _text(value: object) -> str:
    if isinstance(value, list):
        return ", ".join(map(str, value))
    return "" if value is None else number(value, digits=8) if isinstance(value, float) else str(value)
