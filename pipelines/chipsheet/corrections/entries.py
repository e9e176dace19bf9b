"""The entries under `corrections:` in specs/."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterable, Mapping
from dataclasses import MISSING, dataclass, fields
from typing import Any

from chipsheet.errors import ChipsheetError
from chipsheet.facts.behaviour import Setting
from chipsheet.facts.identity import Identity
from chipsheet.facts.package import Dimension, Package, Pin
from chipsheet.facts.registers import Register, RegisterField
from chipsheet.facts.specs import Spec
from chipsheet.specs_folder import refuse_unknown

KINDS: dict[str, Any] = {kind.view: kind for kind in (Spec, Pin, Dimension, Package, Register, RegisterField, Setting)}
KINDS["documents"] = Identity
PLACE_KEYS = ("page", "line")
_KEYS = ("part", "file", "revision", "table", "row", "was", "set", "add", "remove", "reason")
_NOT_A_USERS = ("place", "source_text", "origin", "doubt", "test_conditions")


@dataclass(frozen=True)
class Correction:
    origin: str  # its file in specs/
    number: int  # within that file
    reason: str
    part: str | None
    file: str | None
    revision: str | None
    table: str
    action: str  # set, add or remove
    row: Mapping[str, Any]
    was: Mapping[str, Any]
    values: Mapping[str, Any]
    fingerprint: str  # the entry as written, and where

    @property
    def name(self) -> str:
        return f"{self.origin}, correction {self.number}"

    def concerns(self, files: Collection[str], parts: Iterable[str], revision: str | None) -> bool:
        """Whether it is meant for a content, which these files have."""
        return (
            (self.file is None or self.file in files)
            and (self.part is None or self.part.upper() in map(str.upper, parts))
            and (self.revision is None or self.revision.casefold() == (revision or "").casefold())
        )


def parse_corrections(entries: Iterable[tuple[str, Any]]) -> list[Correction]:
    """Those of documents come first, since they can give the part number that the others name."""
    counts: Counter[str] = Counter()
    corrections = []
    for origin, entry in entries:
        counts[origin] += 1
        corrections.append(_correction(origin, counts[origin], entry))
    return sorted(corrections, key=lambda correction: correction.table != "documents")


def _correction(origin: str, number: int, entry: Any) -> Correction:
    where = f"{origin}, correction {number}"
    if not isinstance(entry, dict):
        raise ChipsheetError(f"{where}: expected a mapping with `part`, `reason` and `set`, `add` or `remove`")
    refuse_unknown(entry, _KEYS, where)
    actions = [action for action in ("set", "add", "remove") if entry.get(action)]
    if len(actions) != 1:
        raise ChipsheetError(f"{where}: give one of `set`, `add` and `remove: true`")
    table = str(entry.get("table", "specs"))
    refuse_unknown([table], KINDS, f"{where}: table")
    correction = Correction(
        origin,
        number,
        " ".join(str(entry.get("reason") or "").split()),
        _text(entry, "part", where),
        _text(entry, "file", where),
        _text(entry, "revision", where),
        table,
        actions[0],
        _columns(entry, "row", table, where),
        _columns(entry, "was", table, where),
        {} if actions[0] == "remove" else _columns(entry, actions[0], table, where),
        f"{where}: {entry!r}",
    )
    if problem := _incompleteness(correction):
        raise ChipsheetError(f"{where}: {problem}")
    return correction


def _text(entry: Mapping[str, Any], key: str, where: str) -> str | None:
    value = entry.get(key)
    if value is not None and not isinstance(value, str):
        # YAML reads 1.10 as 1.1, and 012 as 10.
        raise ChipsheetError(f"{where}: put `{key}` in quotes")
    return value


def _columns(entry: Mapping[str, Any], key: str, table: str, where: str) -> Mapping[str, Any]:
    values = entry.get(key) or {}
    if not isinstance(values, dict):
        raise ChipsheetError(f"{where}: `{key}` must be a mapping of columns to values")
    known = [field.name for field in fields(KINDS[table]) if field.name not in _NOT_A_USERS]
    if table != "documents":
        known += {"row": [*PLACE_KEYS, "origin"] if table == "specs" else PLACE_KEYS, "add": PLACE_KEYS}.get(key, ())
    refuse_unknown(values, known, f"{where}: {key}")
    return values


def _incompleteness(correction: Correction) -> str | None:
    if not correction.reason:
        return "give a `reason`"
    if correction.table == "documents":
        if correction.action != "set" or not correction.file or correction.part or correction.revision:
            return "a correction to `documents` takes `file`, `was` and `set`"
    elif not (correction.part or correction.file):
        return "name the `part` or the `file`"
    elif correction.action == "add":
        required = (field.name for field in fields(KINDS[correction.table]) if field.default is MISSING)
        missing = [name for name in required if correction.values.get(name) is None]
        return f"`add` needs {', '.join(missing)}" if missing else None
    elif not correction.row:
        return "say which `row` is meant"
    if correction.action == "remove" and not correction.was:
        return "give a value of the row under `was`, so that a later revision is noticed"
    untied = [name for name in correction.values if name not in correction.was and name not in correction.row]
    return f"give what was read for {', '.join(untied)} under `was` (null if nothing)" if untied else None
