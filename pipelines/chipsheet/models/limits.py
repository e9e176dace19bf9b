"""Ratings, which give a part of any family a model."""

import re
from collections.abc import Iterator

from chipsheet.extract.statements.names import Names
from chipsheet.facts.specs import Spec
from chipsheet.models.evidence import Evidence, source_of
from chipsheet.sim.behaviour import Limit

# The quantities that a model works out for itself.
_KNOWN = {"junction_temperature": "TJ", "ambient_temperature": "TA"}
_KNOWN_OF_LEDS = {"led_current": "ILED", "total_led_current": "IOUT"}
_SUPPLY = re.compile(r"([AP]?V_?)?IN\d?|[ADP]?V_?(DD|CC|BATT?|S)[A-Z]?\d?|V\+")
_USUAL_SUPPLIES = ("VIN", "IN", "VDD", "VCC")
_GROUND = re.compile("GND|VSS|VEE")
_LONGEST_NAME = 60


class RatedRows:
    """The rows of a datasheet that rate something, as limits."""

    def __init__(self, evidence: Evidence) -> None:
        self._evidence = evidence
        self._pins = Names(pin.name for pin in evidence.pins)
        self.supply = self._main_supply()

    def limits(self) -> tuple[Limit, ...]:
        evidence = self._evidence
        rated = (spec for spec in evidence.all_specs if spec.section in ("absolute_maximum", "operating"))
        limits = [limit for spec in rated if spec.origin != "prose" for limit in self._limits(spec)]
        # Many datasheets give the supply range among the characteristics, and the rated current only in prose.
        currents = filter(_is_rating, evidence.specs("led_current")) if evidence.channels else ()
        for spec in (*evidence.specs("supply_voltage"), *currents):
            limits += [new for new in self._limits(spec) if _adds_a_bound(new, limits)]
        return tuple(dict.fromkeys(limit for limit in limits if (limit.min, limit.max) != (None, None)))

    def _main_supply(self) -> tuple[str, ...]:
        """Its name. Of several supplies, one with a usual name, or else the first that is rated."""
        rated = [spec for spec in self._evidence.all_specs if spec.parameter == "supply_voltage"]
        named = [name for spec in rated for name in self._pins.named_in(_subject(spec)) if _SUPPLY.fullmatch(name)]
        names = named + [name for name in self._pins.names if _SUPPLY.fullmatch(name)]
        names = names or [_identifier(spec.symbol) for spec in rated if spec.symbol]
        return tuple(([name for name in names if name in _USUAL_SUPPLIES] or names)[:1])

    def _limits(self, spec: Spec) -> Iterator[Limit]:
        low, high = _bounds(spec)
        for quantity, aliases in self._quantities(spec):
            # A least current holds only while a channel is lit, and a dimmed one may rightly go below it.
            from_zero = quantity in _KNOWN_OF_LEDS.values() and self._evidence.channels
            yield Limit(
                quantity=quantity,
                kind="absolute_maximum" if spec.section == "absolute_maximum" else "operating",
                min=None if from_zero else low,
                max=high,
                unit=spec.unit or "",
                aliases=tuple(dict.fromkeys(name for name in aliases if name and name.upper() != quantity.upper())),
                source=source_of(spec),
            )

    def _quantities(self, spec: Spec) -> list[tuple[str, list[str | None]]]:
        """What a row rates, each with its other names. A row of voltages rates each pin that it lists."""
        symbol, described = _identifier(spec.symbol or ""), _identifier(spec.name).lower()
        reference = self._pins.named_in(f"{spec.symbol or ''} {spec.name}".removeprefix(_subject(spec)))
        if spec.unit == "V" and spec.parameter in (None, "supply_voltage"):
            if reference and not _GROUND.search(reference[0]):
                return [(described, [])]
            if pins := [pin for pin in self._pins.named_in(_subject(spec)) if not _GROUND.search(pin)]:
                own = [symbol] if len(pins) == 1 and symbol.upper() != "VIN" else []
                return [("VIN", [pin, "supply_voltage"]) if pin in self.supply else (pin, [*own]) for pin in pins]
        if known := self._known(spec, symbol):
            return [(known, [symbol, spec.parameter])]
        reserved = ("VIN", "ILED", "IOUT") if self._evidence.channels else ("VIN",)
        if symbol.upper() in reserved or spec.parameter == "supply_voltage":
            name = described if symbol.upper() in reserved else symbol
            return [(name, [])] if name else []
        return [(name, [spec.parameter])] if (name := symbol or spec.parameter or described) else []

    def _known(self, spec: Spec, symbol: str) -> str | None:
        name = spec.name.lower()
        if spec.parameter == "supply_voltage":
            # Beside a supply called VCC, VIN is a logic input and VM a second supply.
            main = {*self.supply, *(f"V{each}" for each in self.supply)}
            rivals = {
                _identifier(each.symbol or "") for each in self._evidence.all_specs if each.parameter == spec.parameter
            }
            return "VIN" if not symbol or symbol in main or main.isdisjoint(rivals) else None
        if spec.parameter == "storage_temperature" and "junction" in name:
            return "TJ"
        if self._evidence.channels and spec.parameter == "output_current":
            return "IOUT" if "total" in name or "load" in name else None
        return (_KNOWN | _KNOWN_OF_LEDS if self._evidence.channels else _KNOWN).get(spec.parameter or "")


def _subject(spec: Spec) -> str:
    """'IN, OUT to GND' is about IN and OUT."""
    return re.split(r"\b(?:to|with respect to)\b", f"{spec.symbol or ''} {spec.name}", maxsplit=1)[0]


def _bounds(spec: Spec) -> tuple[float | str | None, float | str | None]:
    if spec.min is not None and spec.max is not None:
        low, high = sorted((spec.min, spec.max))
        return (-high, high) if spec.plus_minus and low == high else (low, high)
    if spec.max is not None and spec.max < 0 and not spec.min_expression:  # of a negative supply or a PNP transistor
        return spec.max, None
    return spec.min_expression if spec.min is None else spec.min, spec.max_expression if spec.max is None else spec.max


def _is_rating(spec: Spec) -> bool:
    """A current with a typical value, or with limits either side, is what one setting gives."""
    return spec.typ is None and spec.max is not None and (not spec.min or "range" in spec.name.lower())


def _adds_a_bound(new: Limit, limits: list[Limit]) -> bool:
    alike = [limit for limit in limits if (limit.quantity, limit.kind) == (new.quantity, new.kind)]
    return any(
        getattr(new, end) is not None and all(getattr(limit, end) is None for limit in alike) for end in ("min", "max")
    )


def _identifier(text: str) -> str:
    return re.sub(r"[\W_]+", "_", text).strip("_")[:_LONGEST_NAME]
