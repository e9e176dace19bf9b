"""Suites on single rows of specs."""

from collections.abc import Iterator
from itertools import pairwise

from chipsheet.extract.parameters import parameters
from chipsheet.extract.phrases import Phrases, words_of
from chipsheet.facts import Extraction
from chipsheet.facts.specs import Spec
from chipsheet.validate.engine import at_most, equal
from chipsheet.validate.rows import numbers, trusted
from chipsheet.validate.suite import Row, Rule, Suite, or_missing
from chipsheet.validate.wording import figures, label, span
from chipsheet.vocabulary import Vocabulary


def _order_rows(extraction: Extraction, vocabulary: Vocabulary) -> Iterator[Row]:
    for spec in trusted(extraction):
        printed = numbers(spec)
        if len(printed) > 1 and not _is_a_demand(spec, vocabulary):
            sign = -1 if _ordered_by_magnitude(printed) else 1
            low, typical, high = (sign * or_missing(number) for number in (spec.min, spec.typ, spec.max))
            yield Row({"min": low, "typ": typical, "max": high}, spec)


def _is_a_demand(spec: Spec, vocabulary: Vocabulary) -> bool:
    if spec.typ is None or len(numbers(spec)) != 2 or numbers(spec) == sorted(numbers(spec)):
        return False
    if spec.unit == "s" and spec.section == "timing" and spec.min is not None:
        return True
    words = words_of(f"{spec.name} {spec.symbol or ''} {spec.conditions or ''}")
    return vocabulary.compiled(_demands).found_in(words)


def _demands(vocabulary: Vocabulary) -> Phrases:
    return Phrases(vocabulary.topic("validation")["demands"])


def _ordered_by_magnitude(printed: list[float]) -> bool:
    """Many vendors put -10 mA under Min and -30 mA under Max."""
    return max(printed) <= 0 and all(first >= second for first, second in pairwise(printed))


def _unit_rows(extraction: Extraction, vocabulary: Vocabulary) -> Iterator[Row]:
    known = parameters(vocabulary)
    for spec in trusted(extraction):
        if spec.parameter in known and numbers(spec):
            yield Row({"unit": spec.unit or "", "expected_unit": known[spec.parameter].unit}, spec)


def _unit_message(row: Row) -> str:
    found, expected = (row.values[column] or "no unit" for column in ("unit", "expected_unit"))
    return f"{label(row.fact)} has {found}, but {row.fact.parameter} takes {expected}."


def _range_rows(extraction: Extraction, vocabulary: Vocabulary) -> Iterator[Row]:
    known = parameters(vocabulary)
    for spec in trusted(extraction):
        plausible = known[spec.parameter].plausible if spec.parameter in known else None
        # The near end of a range may be as small as it likes: a rating from -0.3 V, a temperature from -5 °C.
        magnitude = max(map(abs, numbers(spec)), default=0)
        if plausible and magnitude:
            yield Row({"magnitude": magnitude, "least": plausible[0], "greatest": plausible[1]}, spec)


def _range_message(row: Row) -> str:
    spec = row.fact
    believable = span(float(row.values["least"]), float(row.values["greatest"]), spec.unit)
    return (
        f"{label(spec)} ({figures(spec)}) is outside the believable range of {spec.parameter}, {believable}."
        " Either the figure is wrong, or the row is not that parameter."
    )


VALUE_ORDER = Suite(
    "value_order",
    "min <= typ <= max, by value or, for negative figures, by magnitude.",
    _order_rows,
    (
        Rule(
            "value_order",
            (at_most("min", "typ"), at_most("typ", "max"), at_most("min", "max")),
            lambda row: f"{label(row.fact)} is out of order: {figures(row.fact)}.",
            doubts=True,
        ),
    ),
)

UNITS = Suite(
    "units",
    "The unit fits the parameter.",
    _unit_rows,
    (Rule("unit_mismatch", (equal("unit", "expected_unit"),), _unit_message, doubts=True),),
)

PLAUSIBLE_RANGES = Suite(
    "plausible_ranges",
    "Each figure is of a believable size for its parameter.",
    _range_rows,
    (
        Rule(
            "implausible_value",
            (at_most("least", "magnitude"), at_most("magnitude", "greatest")),
            _range_message,
            doubts=True,
        ),
    ),
)
