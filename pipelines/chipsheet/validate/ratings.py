"""Operating limits against absolute maximum ratings."""

from collections.abc import Iterator

from chipsheet.facts import Extraction
from chipsheet.facts.specs import Spec
from chipsheet.validate.engine import at_most
from chipsheet.validate.rows import distinct, has_expression, numbers, rails, same_symbol, share_a_part, tabulated
from chipsheet.validate.suite import MISSING, Row, Rule, Suite, or_missing
from chipsheet.validate.wording import figures, label
from chipsheet.vocabulary import Vocabulary


def _rows(extraction: Extraction, vocabulary: Vocabulary) -> Iterator[Row]:
    rated = vocabulary.topic("validation")["rated"]
    specs = [spec for spec in tabulated(extraction) if spec.parameter in rated]
    limits = list(filter(_is_operating_limit, specs))
    supplies = {(each.name, each.conditions) for each in limits if each.parameter == "supply_voltage"}
    all_ratings = distinct(spec for spec in specs if spec.section == "absolute_maximum")
    for spec in limits:
        ratings = _ratings_of(spec, all_ratings, alone=len(supplies) == 1)
        if ratings and all(_comparable(spec, rating) for rating in ratings):
            # Where several ratings may be the one, only a limit beyond them all is wrong.
            widest = max(ratings, key=lambda rating: max(numbers(rating)))
            floors = [rating.min for rating in ratings if rating.min is not None]
            values = {
                "operating_min": or_missing(spec.min),
                "operating_max": or_missing(spec.max),
                "rated_min": min(floors) if len(floors) == len(ratings) else MISSING,
                "rated_max": or_missing(widest.max),
            }
            yield Row(values, spec, widest)


def _is_operating_limit(spec: Spec) -> bool:
    """Among the characteristics, only a supply range is a limit; a current there is a measurement."""
    return spec.section == "operating" or (spec.section == "electrical" and spec.parameter == "supply_voltage")


def _ratings_of(spec: Spec, ratings: list[Spec], alone: bool) -> list[Spec]:
    """A chip with several supplies must name the supply in both rows. `alone` says that it has one."""
    ratings = [rating for rating in ratings if rating.parameter == spec.parameter and share_a_part(spec, rating)]
    if spec.unit == "degC":
        return ratings
    if spec.parameter != "supply_voltage":  # a current may be that of one pin, or the sum of all
        return [each for each in ratings if each.name.lower() == spec.name.lower() or same_symbol(spec, each)]
    own = rails(spec)
    named = [rating for rating in ratings if own & rails(rating)]
    return named or [rating for rating in ratings if alone and not (own and rails(rating))]


def _comparable(spec: Spec, rating: Spec) -> bool:
    """A split supply is stated now as ±15 V and now as 30 V, and a negative one by its magnitude."""
    if not numbers(spec) or not numbers(rating) or has_expression(rating):
        return False
    if spec.parameter == "supply_voltage" and (spec.plus_minus or rating.plus_minus or min(numbers(spec)) < 0):
        return False
    return max(numbers(spec)) > 0 and max(numbers(rating), key=abs) > 0


def _message(row: Row) -> str:
    return (
        f"The operating limit {label(row.fact)} ({figures(row.fact)}; {row.fact.place}) goes beyond"
        f" the absolute maximum {label(row.other)} ({figures(row.other)}; {row.other.place})."
    )


RATINGS = Suite(
    "ratings",
    "Operating limits lie inside the absolute maximum ratings of the same supply and part.",
    _rows,
    (
        Rule(
            "beyond_absolute_maximum",
            (at_most("rated_min", "operating_min"), at_most("operating_max", "rated_max")),
            _message,
            doubts=True,
        ),
    ),
)
