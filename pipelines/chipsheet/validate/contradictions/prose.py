"""Features and running text against the tables.

A table often has several rows for a parameter, and the text seldom says which it means. So the text is at odds with the
table only if no row at all can be the one.
"""

from collections.abc import Callable, Iterator, Mapping
from functools import partial
from math import isclose
from typing import Any

from chipsheet.facts import Extraction
from chipsheet.facts.findings import Finding
from chipsheet.facts.specs import Spec
from chipsheet.validate.rows import has_expression, numbers, share_a_part, trusted
from chipsheet.validate.suite import finding
from chipsheet.validate.wording import figures, label
from chipsheet.vocabulary import Vocabulary

Agreement = Callable[[Spec, Spec], bool]

_ROUNDING = 0.1
# A bare claim may be a typical value where the table has only limits; those seldom lie more than this far out.
_LIMIT_OVER_TYPICAL = 5


def prose_against_tables(extraction: Extraction, vocabulary: Vocabulary) -> Iterator[Finding]:
    topic = vocabulary.topic("validation")
    printed = [spec for spec in extraction.of(Spec) if spec.origin != "prose" and spec.section != "absolute_maximum"]
    reported = set()
    for claim in trusted(extraction):
        agrees = _agreement(claim.parameter, topic) if claim.origin == "prose" else None
        if agrees is None or (claim.parameter, *numbers(claim)) in reported:
            continue
        rows = [row for row in printed if row.parameter == claim.parameter and share_a_part(claim, row)]
        rows = _under_like_conditions(claim, rows, required=claim.parameter in topic["conditional"])
        # A row that could not be read may be the one that the text means.
        if not rows or any(row.doubt or has_expression(row) or not numbers(row) for row in rows):
            continue
        if not any(agrees(claim, row) for row in rows):
            reported.add((claim.parameter, *numbers(claim)))
            yield _finding(claim, min(rows, key=partial(_distance, claim)))


def _agreement(parameter: str | None, topic: Mapping[str, Any]) -> Agreement | None:
    if parameter in topic["nominal"]:
        return partial(_nominal_agrees, rounding=topic["nominal"][parameter])
    if parameter in topic["conditional"]:
        return partial(_nominal_agrees, rounding=_ROUNDING)
    if parameter in topic["tolerances"]:
        return _tolerance_agrees
    return _range_agrees if parameter in topic["ranges"] else None


def _under_like_conditions(claim: Spec, rows: list[Spec], required: bool) -> list[Spec]:
    """Text that names its conditions is only held against rows that were measured under them."""
    if not claim.conditions:
        return [] if required else rows
    return [row for row in rows if _meets(row, claim)]


def _meets(row: Spec, claim: Spec) -> bool:
    def covered(value: float | None, unit: str | None) -> bool:
        return value is not None and any(
            each.unit == unit and each.low is not None and each.high is not None and each.low <= value <= each.high
            for each in row.test_conditions
        )

    return bool(claim.test_conditions) and all(covered(each.low, each.unit) for each in claim.test_conditions)


def _nominal_agrees(claim: Spec, row: Spec, rounding: float) -> bool:
    printed = [abs(number) for number in numbers(row)]
    if len(numbers(claim)) > 1 or any(isclose(numbers(claim)[0], each, rel_tol=rounding) for each in printed):
        return True
    if claim.max is not None:
        return min(printed) <= claim.max or row.typ is None
    if claim.min is not None:
        return max(printed) >= claim.min or row.typ is None
    if row.typ is None and len(printed) == 1:  # one limit leaves the other side open
        return (numbers(claim)[0] <= printed[0]) == (row.max is not None)
    return min(printed) <= numbers(claim)[0] <= max(printed)


def _tolerance_agrees(claim: Spec, row: Spec) -> bool:
    claimed = max(numbers(claim)) * (1 + _ROUNDING)
    if row.typ is not None:
        return abs(row.typ) <= claimed
    limit = max(map(abs, numbers(row)))
    if claim.max is not None:
        return limit <= claimed
    return limit <= claimed * _LIMIT_OVER_TYPICAL or "typ" in claim.source_text.lower()


def _range_agrees(claim: Spec, row: Spec) -> bool:
    if claim.min is None or claim.max is None or claim.plus_minus != row.plus_minus:
        return True
    return (row.min is None or row.min <= claim.min) and (row.max is None or claim.max <= row.max)


def _distance(claim: Spec, row: Spec) -> float:
    return sum(min(abs(stated - abs(number)) for number in numbers(row)) for stated in numbers(claim))


def _finding(claim: Spec, row: Spec) -> Finding:
    stated = figures(claim).removeprefix("typ ")
    message = (
        f"{claim.name}: the text says {stated} ({claim.place}), but the table gives"
        f" {figures(row)} for {label(row)} ({row.place}). The table's figure is used."
    )
    return finding("contradiction_prose_table", message, claim, row)
