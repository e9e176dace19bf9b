"""Suites on pin tables and dimension tables."""

import re
from collections import defaultdict
from collections.abc import Iterator

from chipsheet.facts import Extraction
from chipsheet.facts.package import Dimension, Package, Pin
from chipsheet.validate.engine import at_most, between, equal
from chipsheet.validate.suite import Row, Rule, Suite, or_missing
from chipsheet.validate.wording import runs
from chipsheet.vocabulary import Vocabulary

_MM_PER_INCH = 25.4
# Drawings round each unit by itself, now up and now down: two thousandths of an inch, and a little more on long sides.
_ROUNDING_MM = 0.051
_ROUNDING_SHARE = 0.01
_EXPOSED_PAD = "EP"
_PAD = re.compile(r"\b(?:exposed|thermal) pad", re.IGNORECASE)


def _pin_rows(extraction: Extraction, vocabulary: Vocabulary) -> Iterator[Row]:
    for pins in _pinouts(extraction):
        packages = [each for each in extraction.of(Package) if pins[0].package in (None, each.package)]
        counts = [package.pin_count for package in packages if package.pin_count]
        # A pinout that names no package may be that of one whose pin count is unknown.
        if not counts or len(counts) < len(packages):
            continue
        numbers = {pin.number for pin in pins} - {_EXPOSED_PAD}
        package = min(packages, key=lambda each: abs(len(numbers) - (each.pin_count or 0)))
        expected = package.pin_count or 0
        numbers -= {pin.number for pin in pins if _is_numbered_pad(pin, expected)}
        yield Row({"pins": len(numbers), "package_pins": expected, "odd": _odd(numbers, expected)}, pins[0], package)


def _pinouts(extraction: Extraction) -> Iterator[list[Pin]]:
    """The pins of each package and part, with those that all parts share."""
    by_package: dict[str | None, list[Pin]] = defaultdict(list)
    for pin in extraction.of(Pin):
        by_package[pin.package].append(pin)
    for pins in by_package.values():
        parts = dict.fromkeys(part for pin in pins for part in pin.variants or ())
        pinouts = [tuple(pin for pin in pins if not pin.variants or part in pin.variants) for part in parts]
        yield from map(list, dict.fromkeys(pinouts or [tuple(pins)]))


def _is_numbered_pad(pin: Pin, count: int) -> bool:
    if not pin.number.isdecimal() or 1 <= int(pin.number) <= count:
        return False
    return int(pin.number) in (0, count + 1) or _PAD.search(pin.description) is not None


def _odd(numbers: set[str], count: int) -> str:
    if not all(number.isdecimal() for number in numbers):
        return ""
    found, wanted = set(map(int, numbers)), set(range(1, count + 1))
    groups = {"Missing": wanted - found, "Beyond the package": found - wanted}
    return "".join(f" {name}: {runs(group)}." for name, group in groups.items() if group)


def _pin_message(row: Row) -> str:
    package = row.other
    return (
        f"The pin table gives {row.values['pins']} pins, but {package.package} ({package.place})"
        f" has {package.pin_count}.{row.values['odd']}"
    )


def _dimension_rows(extraction: Extraction, vocabulary: Vocabulary) -> Iterator[Row]:
    for dimension in extraction.of(Dimension):
        if not dimension.doubt:
            values = {bound: or_missing(getattr(dimension, f"{bound}_mm")) for bound in ("min", "nom", "max")}
            excess = max((_excess(*pair) for pair in _unit_pairs(dimension)), default=0.0)
            yield Row(values | {"mm_beyond_rounding": excess}, dimension)


def _unit_pairs(dimension: Dimension) -> list[tuple[float, float]]:
    pairs = (
        (dimension.min_mm, dimension.min_inch),
        (dimension.nom_mm, dimension.nom_inch),
        (dimension.max_mm, dimension.max_inch),
    )
    return [(mm, inch) for mm, inch in pairs if mm is not None and inch is not None]


def _excess(mm: float, inch: float) -> float:
    if round(mm / _MM_PER_INCH, 2) == inch or round(inch * _MM_PER_INCH, 1) == mm:
        return 0.0
    return max(0.0, abs(inch * _MM_PER_INCH - mm) - _ROUNDING_MM - _ROUNDING_SHARE * mm)


def _inch_message(row: Row) -> str:
    mm, inch = max(_unit_pairs(row.fact), key=lambda pair: _excess(*pair))
    return f"Dimension {row.fact.symbol} is {mm:g} mm, but {inch:g} in, which is {inch * _MM_PER_INCH:.3f} mm."


def _order_message(row: Row) -> str:
    bounds = {"min": row.fact.min_mm, "nom": row.fact.nom_mm, "max": row.fact.max_mm}
    printed = ", ".join(f"{bound} {value:g} mm" for bound, value in bounds.items() if value is not None)
    return f"Dimension {row.fact.symbol} is out of order: {printed}."


PIN_COUNTS = Suite(
    "pin_counts",
    "Each pin table has as many pins as its package.",
    _pin_rows,
    (Rule("pin_count", (equal("pins", "package_pins"),), _pin_message),),
)

DIMENSIONS = Suite(
    "dimensions",
    "Dimensions are in order, and inches agree with millimetres.",
    _dimension_rows,
    (
        Rule(
            "dimension_order",
            (at_most("min", "nom"), at_most("nom", "max"), at_most("min", "max")),
            _order_message,
            doubts=True,
        ),
        Rule("inch_mismatch", (between("mm_beyond_rounding", 0, 0),), _inch_message, doubts=True),
    ),
)
