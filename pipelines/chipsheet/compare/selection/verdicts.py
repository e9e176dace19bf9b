"""All requirements against all parts."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

from chipsheet.compare.cells import Cell
from chipsheet.compare.evidence import Evidence, is_among, load_evidence
from chipsheet.compare.figures import Catalogue, Load
from chipsheet.compare.grid import load_headings
from chipsheet.compare.matrix import figure_cells, stored_cells
from chipsheet.compare.printed import printed_cells
from chipsheet.compare.selection.checks import Cells, Check, Verdict, check
from chipsheet.compare.selection.requirements import IDENTITY_KEYS, Requirement
from chipsheet.notation import quantity

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

VERDICTS: tuple[Verdict, ...] = ("pass", "unknown", "fail")
_TOTAL = "total_led_current"
_THIN_MARGIN = 0.9


@dataclass(frozen=True)
class Result:
    part: str
    file: str
    checks: tuple[Check, ...]
    remarks: tuple[str, ...] = ()

    @property
    def verdict(self) -> Verdict:
        return max((each.verdict for each in self.checks), key=VERDICTS.index)

    @property
    def deciding(self) -> list[Check]:
        verdict = self.verdict
        return [each for each in self.checks if each.verdict == verdict]

    @property
    def typical(self) -> bool:
        """Whether the verdict would be open if only guaranteed figures counted."""
        combine = any if self.verdict == "pass" else all
        return combine(each.typical for each in self.deciding)

    @property
    def reason(self) -> str:
        reasons = [each.reason + (f" [{each.caveat}]" if each.caveat else "") for each in self.deciding]
        return "; ".join(dict.fromkeys([*reasons, *self.remarks]))

    def as_data(self) -> dict[str, Any]:
        summary = {"part": self.part, "verdict": self.verdict, "typical": self.typical, "reason": self.reason}
        return summary | {"file": self.file, "checks": [_check_data(each) for each in self.checks]}


def judge(
    db: DuckDBPyConnection, requirements: Sequence[Requirement], known: Catalogue, forward_voltage: float | None = None
) -> list[Result]:
    """A result for each part: passes first, and among them those on guaranteed figures."""
    leds, current = (_least_asked(requirements, key) for key in ("channels", "led_current"))
    load = Load(
        int(leds or known.load.leds), current or known.load.current, forward_voltage or known.load.forward_voltage
    )
    at_load = replace(known, load=load)
    built = {*load_headings(db), *IDENTITY_KEYS}
    fresh = [
        each
        for each in requirements
        if each.under or each.figure.key not in built or (each.figure.is_simulated and load != known.load)
    ]
    keys = {key for each in requirements for key in (each.figure.key, each.figure.ceiling) if key} | {_TOTAL}
    stored = _by_figure(stored_cells(db, is_among("figure", keys)))
    parts = db.execute(
        "SELECT s.part, file, stale, family, vendor FROM part_sources s JOIN documents USING (file)"
    ).fetchall()
    evidence = {each.part: each for each in load_evidence(db, {row[1] for row in parts})} if fresh else {}
    results = []
    for part, file, stale, *identity in parts:
        cells = stored[part] | _identity_cells(identity)
        checks = [
            check(each, cells | _fresh_cells(each, evidence[part], at_load) if each in fresh else cells)
            for each in requirements
        ]
        if leds and current:
            checks += _total_current(load, cells)
        results.append(Result(part, file, tuple(checks), (f"{file} is stale",) if stale else ()))
    return sorted(results, key=lambda result: (VERDICTS.index(result.verdict), result.typical, result.part))


def _least_asked(requirements: Sequence[Requirement], key: str) -> float | None:
    asked = [each for each in requirements if each.figure.key == key and each.operator[0] != "<" and each.low >= 0]
    if key == "channels":
        return max((int(each.low) + (each.operator == ">") for each in asked), default=None)
    return max((each.high for each in asked), default=None)


def _fresh_cells(requirement: Requirement, evidence: Evidence, known: Catalogue) -> dict[str, list[Cell]]:
    figure = requirement.figure
    if requirement.under:
        return {figure.key: printed_cells(figure, evidence, known, requirement.under)}
    return {figure.key: figure_cells(figure, evidence, known)}


def _total_current(load: Load, cells: Cells) -> list[Check]:
    """Enough channels, and enough current in each, may still be more than the chip gives in all."""
    if load.leds < 2 or not (rows := cells.get(_TOTAL)):
        return []
    cell, needed = rows[0], float(f"{load.leds * load.current:.12g}")
    limit = cell.value or 0.0
    if needed < limit * _THIN_MARGIN:
        return []
    relation = "exceeds" if needed > limit else "is right at" if needed == limit else "is close to"
    asked = f"{load.leds} x {quantity(load.current, 'A')} = {quantity(needed, 'A')}"
    reason = f"{asked} {relation} the total limit of {cell.display}"
    # A part must not be run at its absolute maximum.
    met = needed < limit if cell.section == "absolute_maximum" else needed <= limit
    requirement = f"{_TOTAL}>={quantity(needed, 'A')}"
    return [Check(requirement, _TOTAL, "pass" if met else "fail", reason, limit, cell.bound == "typ", cell)]


def _identity_cells(values: Sequence[str | None]) -> dict[str, list[Cell]]:
    return {
        key: [Cell(figure=key, column_name=key, display=value, origin="document")]
        for key, value in zip(IDENTITY_KEYS, values, strict=True)
        if value
    }


def _by_figure(cells: dict[str, list[Cell]]) -> dict[str, dict[str, list[Cell]]]:
    grouped: dict[str, dict[str, list[Cell]]] = defaultdict(dict)
    for part, own in cells.items():
        for cell in own:
            grouped[part].setdefault(cell.figure, []).append(cell)
    return grouped


def _check_data(each: Check) -> dict[str, Any]:
    own = {name: getattr(each, name) for name in ("requirement", "figure", "verdict", "reason", "caveat", "typical")}
    traced = {name: getattr(each.cell, name, None) for name in ("unit", "conditions", "origin", "page", "line")}
    return own | {"value": each.value} | traced
