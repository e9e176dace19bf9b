"""One requirement against one part's cells."""

from __future__ import annotations

import math
import operator
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from chipsheet.compare.cells import Cell, parse_settings
from chipsheet.compare.selection.requirements import Requirement
from chipsheet.compare.wording import setting_text, span
from chipsheet.notation import quantity

Verdict = Literal["pass", "fail", "unknown"]
Cells = Mapping[str, Sequence[Cell]]  # by figure, the matrix's own cell first

_TESTS: dict[str, Callable[[float, float], bool]] = {
    ">=": operator.ge,
    "<=": operator.le,
    ">": operator.gt,
    "<": operator.lt,
}
_NOMINAL_WITHIN = 0.02  # a 3.3 V part may be printed as 3.33 V


@dataclass(frozen=True)
class Check:
    requirement: str
    figure: str
    verdict: Verdict
    reason: str
    value: float | None = None
    typical: bool = False  # the verdict rests on a value that is not guaranteed
    cell: Cell | None = None
    caveat: str | None = None


def check(requirement: Requirement, cells: Cells) -> Check:
    figure = requirement.figure
    own = cells.get(figure.key, ())
    if figure.kind == "range" and requirement.end is None:
        return _check_range(requirement, own, cells.get(figure.ceiling or "", ()))
    if requirement.end:
        own = [cell for cell in own if cell.column_name.endswith(requirement.end)]
    if not own:
        return _unknown(requirement)
    if figure.kind == "list":
        return _check_words(requirement, own[0])
    if figure.kind == "choice" and requirement.end is None:
        return _check_choice(requirement, own)
    if figure.kind == "spread":
        return _with_other_rows([_check_spread(requirement, cell) for cell in own])
    alike = [cell for cell in own if cell.section == own[0].section]
    return _with_other_rows([_check_value(requirement, cell) for cell in alike])


def _check_value(requirement: Requirement, cell: Cell) -> Check:
    value, figure = cell.value, requirement.figure
    if value is None:
        return _unknown(requirement, f"is {cell.display}", cell)
    if requirement.operator != "=":
        met = _TESTS[requirement.operator](value, requirement.low)
    elif figure.kind == "rating" and figure.unit:
        met = value >= requirement.high
    else:
        met = requirement.low <= value <= requirement.high
    # The true rating may be greater than an open-ended one, and the true size smaller.
    improves = "<" if figure.kind == "exact" else ">="
    if cell.open_ended and met != (requirement.operator[0] in improves):
        return _unknown(requirement, f"is {cell.display}: {cell.note}", cell)
    return _judged(requirement, met, cell, value, quantity(value, cell.unit), cell.bound == "typ")


def _check_spread(requirement: Requirement, cell: Cell) -> Check:
    """Every unit made must meet it: the limit on the side that matters decides, else the typical value."""
    low, high = requirement.low, requirement.high
    if requirement.operator != "=":
        return _check_side(requirement, cell, requirement.operator, low)
    if low != high:
        sides = [_check_side(requirement, cell, ">=", low), _check_side(requirement, cell, "<=", high)]
        return max(sides, key=lambda side: (side.verdict == "fail", side.verdict == "unknown", side.typical))
    if cell.typ is None:
        return _unknown(requirement, f"is {cell.display}, with no nominal value", cell)
    met = math.isclose(cell.typ, low, rel_tol=_NOMINAL_WITHIN)
    return _judged(requirement, met, cell, cell.typ, quantity(cell.typ, cell.unit), True)


def _check_side(requirement: Requirement, cell: Cell, relation: str, limit: float) -> Check:
    near, far = ("min", "max") if relation.startswith(">") else ("max", "min")
    bound = next(bound for bound in (near, "typ", far) if getattr(cell, bound) is not None)
    value = getattr(cell, bound)
    met = _TESTS[relation](value, limit)
    text = quantity(value, cell.unit) + ("" if bound == "typ" else f" {bound}")
    if met and bound == far:
        return _unknown(requirement, f"is {text}, with no {near} or typical value", cell)
    return _judged(requirement, met, cell, value, text, bound == "typ")


def _with_other_rows(results: Sequence[Check]) -> Check:
    """The first decides. Tell where the same figure, printed for other conditions, would decide the other way."""
    result = results[0]
    opposite = {"pass": "fail", "fail": "pass"}.get(result.verdict)
    contrary = [(each.value or 0, each.cell) for each in results if each.verdict == opposite and each.cell]
    if not contrary:
        return result
    value, cell = max(contrary, key=lambda each: abs(each[0] - (result.value or 0)))
    words = "not met" if opposite == "fail" else "met"
    return replace(result, caveat=f"{words} at {_where(cell, result.cell)}: {quantity(value, cell.unit)}")


def _where(cell: Cell, deciding: Cell | None) -> str:
    renamed = deciding is not None and cell.name != deciding.name
    return f"{cell.name if renamed else cell.conditions or cell.name}".split(";")[0]


def _check_range(requirement: Requirement, cells: Sequence[Cell], ceilings: Sequence[Cell]) -> Check:
    """The part must work at all that is asked: up to it for >=, down to it for <=."""
    ends = {cell.column_name[-3:]: cell for cell in cells if cell.rank == 0}
    relation = requirement.operator
    demands = {"min": ("<=", requirement.low), "max": (">=", requirement.high)}
    if relation != "=":
        demands = {"max" if relation.startswith(">") else "min": (relation, requirement.low)}
    low, high = (ends[end].value if end in ends else None for end in ("min", "max"))
    text = span(low, high, requirement.figure.unit)
    short = sorted((cell for cell in cells if _falls_short(cell, demands)), key=lambda cell: cell.rank)
    if short and short[0].rank == 0:
        return _judged(requirement, False, short[0], short[0].value, text)
    if "max" in demands and "max" not in ends and ceilings and (ceilings[0].value or 0) < requirement.high:
        return _judged(requirement, False, ceilings[0], ceilings[0].value, f"{ceilings[0].display} abs. max")
    if missing := [end for end in demands if end not in ends]:
        return _unknown(requirement, f"is {text}, with no {missing[0]}", cells[0]) if cells else _unknown(requirement)
    cell = ends[next(iter(demands))]
    caveat = f"not met at {_where(short[0], cell)}: {span(short[0].min, short[0].max, cell.unit)}" if short else None
    return replace(_judged(requirement, True, cell, cell.value, text), caveat=caveat)


def _falls_short(cell: Cell, demands: Mapping[str, tuple[str, float]]) -> bool:
    demand = demands.get(cell.column_name[-3:])
    return demand is not None and not _TESTS[demand[0]](cell.value or 0.0, demand[1])


def _check_choice(requirement: Requirement, cells: Sequence[Cell]) -> Check:
    """One option must do: a fixed value that is asked for, or a range to adjust in that covers it."""
    options = list({cell.spec_id: cell for cell in cells}.values())
    for cell in options:
        low, high = (cell.typ, cell.typ) if cell.typ is not None else (cell.min, cell.max)
        if _offers(requirement, low, high):
            return _judged(requirement, True, cell, cell.value, span(low, high, cell.unit))
    spans = sorted({(c.typ, c.typ) if c.typ is not None else (c.min, c.max) for c in options}, key=lambda s: s[0] or 0)
    text = ", ".join(span(low, high, options[0].unit) for low, high in spans)
    if any(None in ends for ends in spans):
        return _unknown(requirement, f"is {text}, with an end open", options[0])
    return _judged(requirement, False, options[0], options[0].value, text)


def _offers(requirement: Requirement, low: float | None, high: float | None) -> bool:
    if requirement.operator == "=" and low == high and low is not None and requirement.low == requirement.high:
        return math.isclose(low, requirement.low, rel_tol=_NOMINAL_WITHIN)
    if requirement.operator != "=":
        end = high if requirement.operator.startswith(">") else low
        return end is not None and _TESTS[requirement.operator](end, requirement.low)
    return low is not None and high is not None and low <= requirement.low and requirement.high <= high


def _check_words(requirement: Requirement, cell: Cell) -> Check:
    key = requirement.figure.key
    found = any(_names(item, word) for item in cell.display.split(", ") for word in requirement.words)
    if not found and key == "protections":
        return _unknown(requirement, f"names only {cell.display}", cell)
    return _judged(requirement, found == (requirement.operator == "="), cell, None, cell.display)


def _names(item: str, word: str) -> bool:
    """QFN names TQFN-16, and pulse names pulse count; but 5x does not name 1.5x, nor SOIC-1 SOIC-16."""
    pieces = re.findall(r"[\d.]+|[^\W\d_]+", word.lower().replace("×", "x"))
    whole = [rf"(?<![\d.]){re.escape(piece)}(?![\d.])" if piece[0] in "0123456789." else piece for piece in pieces]
    return bool(pieces) and re.search(r"[\W_]*".join(whole), item.lower()) is not None


def _judged(
    requirement: Requirement, met: bool, cell: Cell, value: float | None, text: str, typical: bool = False
) -> Check:
    key = requirement.key
    remarks = [setting_text(setting) for setting in parse_settings(cell.settings)]
    if cell.origin == "simulation":
        remarks = [*re.findall(r"\((.+)\)", cell.display), f"typical, modelled with {cell.conditions}"]
    elif typical:
        remarks.insert(0, "typical, not guaranteed" if met else "typical")
    remarks += {"prose": ["from the prose"], "correction": ["corrected"]}.get(cell.origin, [])
    reason = f"{key} {text}" + (f" ({', '.join(remarks)})" if remarks else "")
    reason += "" if met else f", needs {requirement.demand}"
    return Check(requirement.text, key, "pass" if met else "fail", reason, value, typical, cell)


def _unknown(requirement: Requirement, why: str = "not found", cell: Cell | None = None) -> Check:
    key = requirement.key
    if cell is None and requirement.under:
        why += " for these conditions"
    return Check(requirement.text, key, "unknown", f"{key} {why}", cell=cell)
