"""Features and running text against the tables.

A table often has several rows for a parameter, and the text seldom says which it means. So the text is at odds with the
table only if no row at all can be the one.
"""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from functools import partial
from math import isclose
from typing import Any

from chipsheet.extract.packages import find_package
from chipsheet.extract.phrases import Phrases, words_of
from chipsheet.extract.values import find_quantities
from chipsheet.facts import Extraction
from chipsheet.facts.findings import Finding
from chipsheet.facts.specs import Spec
from chipsheet.read.inline import plain
from chipsheet.validate.rows import has_expression, is_plain, numbers, share_a_part, trusted
from chipsheet.validate.suite import finding
from chipsheet.validate.wording import figures, label
from chipsheet.vocabulary import Vocabulary

Agreement = Callable[[Spec, Spec], bool]

_ROUNDING = 0.1
# Figures this many times apart are more likely of two things than two values of one.
_OTHER_QUANTITY = 5
# A bare claim may be a typical value where the table has only limits; those seldom lie more than this far out.
_LIMIT_OVER_TYPICAL = 5


def prose_against_tables(extraction: Extraction, vocabulary: Vocabulary) -> Iterator[Finding]:
    topic = vocabulary.topic("validation")
    printed = [spec for spec in extraction.of(Spec) if spec.origin != "prose"]
    for claim in _plain_claims(extraction, vocabulary):
        agrees = _agreement(claim.parameter, topic)
        rows = _candidates(claim, printed, vocabulary)
        if not agrees or not rows or any(agrees(claim, row) for row in rows):
            continue
        if not _printed_elsewhere(claim, printed) and not _also_quotes(claim, rows, vocabulary):
            yield _finding(claim, min(rows, key=partial(_distance, claim)))


def _plain_claims(extraction: Extraction, vocabulary: Vocabulary) -> Iterator[Spec]:
    """Each stated figure once, without those that may be of one mode or block among several."""
    modal, qualifiers = vocabulary.topic("validation")["modal"], vocabulary.compiled(_qualifiers)
    claims: dict[str | None, dict[object, Spec]] = defaultdict(dict)
    for spec in trusted(extraction):
        if spec.origin == "prose":
            claims[spec.parameter].setdefault(tuple(numbers(spec)), spec)
    for parameter, stated in claims.items():
        for claim in stated.values():
            if parameter not in modal or (len(stated) == 1 and not qualifiers.found_in(words_of(claim.source_text))):
                yield claim


def _qualifiers(vocabulary: Vocabulary) -> Phrases:
    return Phrases(vocabulary.topic("validation")["qualifiers"])


def _candidates(claim: Spec, printed: list[Spec], vocabulary: Vocabulary) -> list[Spec]:
    """The rows that the text may mean; none if one of them cannot be compared with it, or the user has settled it."""
    topic = vocabulary.topic("validation")
    rows = [row for row in printed if row.parameter == claim.parameter and share_a_part(claim, row)]
    if claim.parameter != "ambient_temperature":  # which many vendors list among the ratings
        rows = [row for row in rows if row.section != "absolute_maximum"]
    if any(row.doubt or row.origin == "correction" or has_expression(row) or not numbers(row) for row in rows):
        return []
    if claim.parameter in topic["modal"] and any(row.package or find_package(row.name, vocabulary) for row in rows):
        return []
    if claim.unit == "degC" and not any(is_plain(row, topic["generic_words"]) for row in rows):
        return []
    if claim.variants and not any(row.variants for row in rows):
        return []
    if claim.parameter in topic["ranges"] and len({(row.min, row.max) for row in rows}) > 1:
        return []
    return _under_like_conditions(claim, rows, required=claim.parameter in topic["conditional"])


def _printed_elsewhere(claim: Spec, printed: list[Spec]) -> bool:
    """The text may mean a row whose name we do not know."""
    return any(
        row.parameter is None and row.unit == claim.unit and set(numbers(claim)) <= set(map(abs, numbers(row)))
        for row in printed
        if row.section != "absolute_maximum"
    )


def _also_quotes(claim: Spec, rows: list[Spec], vocabulary: Vocabulary) -> bool:
    """A sentence that gives the table's figure too is telling two things apart."""
    quoted = find_quantities(plain(claim.source_text), vocabulary)
    return any(each.unit == row.unit and each.low == each.high == row.typ for each in quoted for row in rows)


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
        return [] if required and not _is_called_typical(claim) else rows
    return [row for row in rows if _meets(row, claim)]


def _meets(row: Spec, claim: Spec) -> bool:
    def covered(value: float | None, unit: str | None) -> bool:
        return value is not None and any(
            each.unit == unit and each.low is not None and each.high is not None and each.low <= value <= each.high
            for each in row.test_conditions
        )

    return bool(claim.test_conditions) and all(covered(each.low, each.unit) for each in claim.test_conditions)


def _nominal_agrees(claim: Spec, row: Spec, rounding: float) -> bool:
    stated, printed = numbers(claim)[0], [abs(number) for number in numbers(row)]
    if len(numbers(claim)) > 1 or any(isclose(stated, each, rel_tol=rounding) for each in printed):
        return True
    if not min(printed) / _OTHER_QUANTITY <= stated <= max(printed) * _OTHER_QUANTITY:
        return True
    if claim.max is not None:
        return min(printed) <= stated or row.typ is None
    if claim.min is not None:
        return max(printed) >= stated or row.typ is None
    if row.typ is None and len(printed) == 1:  # one limit leaves the other side open
        return (stated <= printed[0]) == (row.max is not None)
    if row.typ is not None and _is_called_typical(claim):
        return False
    return min(printed) <= stated <= max(printed)


def _is_called_typical(claim: Spec) -> bool:
    return re.search(r"\btyp", claim.source_text, re.IGNORECASE) is not None


def _tolerance_agrees(claim: Spec, row: Spec) -> bool:
    claimed = max(numbers(claim)) * (1 + _ROUNDING)
    if row.typ is not None:
        return abs(row.typ) <= claimed
    limit = max(map(abs, numbers(row)))
    if claim.max is not None:
        return limit <= claimed
    return limit <= claimed * _LIMIT_OVER_TYPICAL or _is_called_typical(claim)


def _range_agrees(claim: Spec, row: Spec) -> bool:
    """Ranges with no end in common, or far apart at one, are of different things."""
    if claim.min is None or claim.max is None or row.min is None or row.max is None:
        return True
    if claim.min != row.min and claim.max != row.max:
        return True
    wider = claim.min < row.min or claim.max > row.max
    return not wider or claim.max - claim.min > 2 * (row.max - row.min)


def _distance(claim: Spec, row: Spec) -> float:
    return sum(min(abs(stated - abs(number)) for number in numbers(row)) for stated in numbers(claim))


def _finding(claim: Spec, row: Spec) -> Finding:
    stated = figures(claim).removeprefix("typ ")
    message = (
        f"{claim.name}: the text says {stated} ({claim.place}), but the table gives"
        f" {figures(row)} for {label(row)} ({row.place}). The table's figure is used."
    )
    return finding("contradiction_prose_table", message, claim, row)
