"""A table said to hold over a range that the chip is not specified to work in."""

from collections.abc import Iterator

from chipsheet.facts import Extraction
from chipsheet.facts.findings import Finding
from chipsheet.facts.specs import Spec
from chipsheet.validate.rows import rails, share_a_part, tabulated
from chipsheet.validate.suite import finding
from chipsheet.validate.wording import figures, label, span
from chipsheet.vocabulary import Vocabulary


def conditions_against_operating_range(extraction: Extraction, vocabulary: Vocabulary) -> Iterator[Finding]:
    """Only a whole table's ranges count: one row may well be tested beyond the limits, as a leakage or a lockout is."""
    limited_by = vocabulary.topic("validation")["conditions"]
    specs = list(tabulated(extraction))
    seen = set()
    for spec in specs:
        for condition in spec.test_conditions:
            low, high = condition.low, condition.high
            if condition.scope != "table" or low is None or high is None or low == high or condition in seen:
                continue
            seen.add(condition)
            limits = _operating_limits(specs, limited_by.get(condition.quantity), condition.quantity, spec)
            if limits and all(limit.unit == condition.unit for limit in limits) and _beyond(low, high, limits):
                message = (
                    f"The table at {spec.place} is stated for {condition.quantity} from"
                    f" {span(low, high, condition.unit)}, but {label(limits[0])} is {figures(limits[0])}"
                    f" ({limits[0].place})."
                )
                yield finding("contradiction_conditions", message, spec, limits[0])


def _operating_limits(specs: list[Spec], parameter: str | None, quantity: str, tested: Spec) -> list[Spec]:
    limits = [spec for spec in specs if parameter and spec.parameter == parameter and share_a_part(spec, tested)]
    if parameter != "supply_voltage":
        return limits  # many vendors list the operating temperature among the absolute maximums
    rail = quantity.removeprefix("V")
    return [limit for limit in limits if limit.section != "absolute_maximum" and rail in (rails(limit) or {rail})]


def _beyond(low: float, high: float, limits: list[Spec]) -> bool:
    below = all(limit.min is not None and low < limit.min for limit in limits)
    return below or all(limit.max is not None and high > limit.max for limit in limits)
