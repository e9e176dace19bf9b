"""Ratings, which give a part of any family a model."""

import re
from collections.abc import Iterator

from chipsheet.extract.statements.names import Names
from chipsheet.facts.specs import Spec
from chipsheet.models.evidence import Evidence, source_of
from chipsheet.sim.behaviour import Limit

# The quantities that a model works out for itself.
_KNOWN = {"supply_voltage": "VIN", "junction_temperature": "TJ", "ambient_temperature": "TA"}
_KNOWN_OF_LEDS = {"led_current": "ILED", "total_led_current": "IOUT", "output_current": "IOUT"}
_SUPPLY_NAME = re.compile(r"[AP]?V?_?IN\d?|[ADP]?V_?(DD|CC|BATT?|S)[A-Z]?\d?|V\+")


def supply_pins(evidence: Evidence) -> tuple[str, ...]:
    """The main supply. Of several, the first that a supply rating names."""
    pins = Names(pin.name for pin in evidence.pins if _SUPPLY_NAME.fullmatch(pin.name))
    rated = (spec for spec in evidence.all_specs if spec.parameter == "supply_voltage")
    named = [name for spec in rated for name in pins.named_in(f"{spec.symbol or ''} {spec.name}")]
    plain_names = [name for name in (*named, *pins.names) if name in ("VIN", "IN", "VDD", "VCC")]
    return tuple((plain_names or named or pins.names)[:1])


def derive_limits(evidence: Evidence, supply: tuple[str, ...]) -> tuple[Limit, ...]:
    pins = Names(pin.name for pin in evidence.pins)
    ratings = [
        spec
        for spec in evidence.all_specs
        if spec.section in ("absolute_maximum", "operating") and spec.origin != "prose"
    ]
    limits = [limit for spec in ratings for limit in _limits(spec, evidence, pins, supply)]
    # Many datasheets give the supply range among the characteristics, and the rated current only in prose.
    for parameter in ("supply_voltage", *(["led_current"] if evidence.channels else [])):
        for spec in filter(_is_range, evidence.specs(parameter)):
            limits += [new for new in _limits(spec, evidence, pins, supply) if _adds_a_bound(new, limits)]
    return _widest(limits)


def _is_range(spec: Spec) -> bool:
    """A current with a typical value is what one setting gives, and no rating."""
    return (
        spec.parameter == "supply_voltage"
        or (spec.typ is None and spec.max is not None and not spec.min)
        or (spec.typ is None and "range" in spec.name.lower())
    )


def _adds_a_bound(new: Limit, limits: list[Limit]) -> bool:
    alike = [limit for limit in limits if (limit.quantity, limit.kind) == (new.quantity, new.kind)]
    lower = new.min is not None and new.quantity == "VIN" and all(limit.min is None for limit in alike)
    return lower or (new.max is not None and all(limit.max is None for limit in alike))


def _limits(spec: Spec, evidence: Evidence, pins: Names, supply: tuple[str, ...]) -> Iterator[Limit]:
    low = spec.min if spec.min is not None else spec.min_expression
    high = spec.max if spec.max is not None else spec.max_expression
    if low is None and high is None:
        return
    if isinstance(low, float) and isinstance(high, float) and low > high:
        low, high = high, low
    elif low is None and isinstance(high, float) and high < 0:  # a rating of a negative supply or a PNP transistor
        low, high = high, None
    for quantity, aliases in _quantities(spec, evidence, pins, supply):
        yield Limit(
            quantity=quantity,
            kind="absolute_maximum" if spec.section == "absolute_maximum" else "operating",
            min=None if quantity in ("ILED", "IOUT") and evidence.channels else low,
            max=high,
            unit=spec.unit or "",
            aliases=tuple(dict.fromkeys(alias for alias in aliases if alias and alias.upper() != quantity.upper())),
            source=source_of(spec),
        )


def _quantities(
    spec: Spec, evidence: Evidence, pins: Names, supply: tuple[str, ...]
) -> Iterator[tuple[str, list[str | None]]]:
    """A row of voltages is a limit for each pin that it lists."""
    symbol = _identifier(spec.symbol or "") or None
    subject, *reference = re.split(r"\b(?:to|with respect to)\b", f"{spec.symbol or ''} {spec.name}", maxsplit=1)
    grounded = not reference or not pins.named_in(reference[0]) or re.search("GND|VSS", reference[0])
    listed = (
        pins.named_in(subject) if spec.unit == "V" and grounded and spec.parameter in (None, "supply_voltage") else ()
    )
    known = (_KNOWN | _KNOWN_OF_LEDS if evidence.channels else _KNOWN).get(spec.parameter or "")
    if known == "IOUT" and spec.parameter == "output_current" and not _is_total(spec):
        known = None
    if listed:
        for pin in listed:
            yield ("VIN", [pin, "supply_voltage"]) if pin in supply else (pin, [symbol] if len(listed) == 1 else [])
    elif known and grounded:
        yield known, [symbol, spec.parameter]
    elif name := symbol or spec.parameter or _identifier(spec.name).lower():
        taken = evidence.channels and name.upper() in ("VIN", "ILED", "IOUT")
        yield (_identifier(spec.name).lower(), []) if taken or not grounded else (name, [spec.parameter])


def _is_total(spec: Spec) -> bool:
    return bool(re.search(r"\b(total|load)\b", spec.name, re.I))


def _identifier(text: str) -> str:
    return re.sub(r"\W+", "_", text).strip("_")[:60]


def _widest(limits: list[Limit]) -> tuple[Limit, ...]:
    return tuple(dict.fromkeys(limit for limit in limits if limit.min is not None or limit.max is not None))
