"""A table said to hold over a range that the chip is not specified to work in."""

from collections.abc import Iterator

from chipsheet.facts import Extraction
from chipsheet.facts.findings import Finding
from chipsheet.facts.specs import Spec
from chipsheet.validate.rows import is_plain, rails, share_a_part, tabulated
from chipsheet.validate.suite import finding
from chipsheet.validate.wording import figures, label, span
from chipsheet.vocabulary import Vocabulary

_ROUNDING = 0.01


def conditions_against_operating_range(extraction: Extraction, vocabulary: Vocabulary) -> Iterator[Finding]:
    """Only a whole table's ranges count: one row may well be tested beyond the limits, as a leakage or a lockout is."""
    topic = vocabulary.topic("validation")
    specs = list(tabulated(extraction))
    for quantity, parameter in topic["conditions"].items():
        ranges = _table_ranges(specs, quantity)
        limits = [spec for spec in specs if spec.parameter == parameter]
        if parameter == "supply_voltage":
            limits = _supply_limits(limits, quantity)
        elif len(ranges) > 1 or any(each.conditions or not is_plain(each, topic["generic_words"]) for each in limits):
            continue  # the chip comes in temperature grades
        for (low, high, unit), first_row in ranges.items():
            own = [limit for limit in limits if share_a_part(limit, first_row)]
            if own and all(limit.unit == unit for limit in own) and _beyond(low, high, own):
                message = (
                    f"The table at {first_row.place} is stated for {quantity} from {span(low, high, unit)},"
                    f" but {label(own[0])} is {figures(own[0])} ({own[0].place})."
                )
                yield finding("contradiction_conditions", message, first_row, own[0])


def _table_ranges(specs: list[Spec], quantity: str) -> dict[tuple[float, float, str | None], Spec]:
    """Each range of `quantity` that a table takes as its default, with the first row that has it."""
    ranges: dict[tuple[float, float, str | None], Spec] = {}
    for spec in specs:
        for each in spec.test_conditions:
            if each.scope == "table" and each.quantity == quantity and each.low is not None and each.high is not None:
                ranges.setdefault((each.low, each.high, each.unit), spec)
    return {bounds: spec for bounds, spec in ranges.items() if bounds[0] != bounds[1]}


def _supply_limits(supplies: list[Spec], quantity: str) -> list[Spec]:
    rail = quantity.removeprefix("V")
    return [each for each in supplies if each.section != "absolute_maximum" and rail in rails(each)]


def _beyond(low: float, high: float, limits: list[Spec]) -> bool:
    below = all(limit.min is not None and low < limit.min - _ROUNDING * abs(limit.min) for limit in limits)
    return below or all(limit.max is not None and high > limit.max + _ROUNDING * abs(limit.max) for limit in limits)
