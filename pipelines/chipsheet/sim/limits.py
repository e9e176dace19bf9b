"""An operating point against a part's ratings."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from chipsheet.sim.behaviour import Behaviour, Limit
from chipsheet.sim.expression import parse_expression
from chipsheet.sim.text import folded, si

_OWN_NAMES = {"TEMPERATURE": "TJ"}
_OWN_UNITS = {"VIN": "V", "VF": "V", "TJ": "degC", "RSET": "ohm", "ILED": "A", "IOUT": "A"}
_KINDS = {"absolute_maximum": "absolute", "operating": "operating"}
_ROUNDING = 1e-9


@dataclass(frozen=True)
class Breach:
    limit: Limit
    message: str


class Ratings:
    """Limits by the names that they answer to. An operating point maps such names, folded, to values."""

    def __init__(self, behaviour: Behaviour) -> None:
        self._synonyms = {folded(pin): "VIN" for pin in behaviour.supply_pins} | _OWN_NAMES
        self._limits: dict[str, list[Limit]] = {}
        self.names: list[str] = []
        units = dict(_OWN_UNITS)
        for limit in sorted(behaviour.limits, key=lambda limit: limit.unit != "V"):
            # A name means one thing: the voltage rating of a pin called RSET is not a bound on its resistor.
            names = [
                f"{name}_{limit.unit}"
                if limit.unit and units.setdefault(self.key(name), limit.unit) != limit.unit
                else name
                for name in (limit.quantity, *limit.aliases)
            ]
            self.names += names
            for key in set(map(self.key, names)):
                self._limits.setdefault(key, []).append(limit)
        self._operands = {self.key(name) for limit in behaviour.limits for name in _operands(limit)}

    def key(self, name: str) -> str:
        return self._synonyms.get(folded(name), folded(name))

    def knows(self, name: str) -> bool:
        return self.key(name) in self._limits or self.key(name) in self._operands

    def lacking(self, name: str, point: Mapping[str, float]) -> list[str]:
        """What else must be given before every limit on a quantity can be checked."""
        needed = (each for limit in self._limits.get(self.key(name), ()) for each in _operands(limit))
        return sorted({each for each in needed if self.key(each) not in point})

    def breaches(self, checked: Mapping[str, float], point: Mapping[str, float]) -> Iterator[Breach]:
        """The limits that the checked quantities break. Expressions take their operands from point."""
        for key, value in checked.items():
            for limit in self._limits.get(key, ()):
                low, high = self.bounds(limit, point)
                if high is not None and value > high + abs(high) * _ROUNDING:
                    yield _breach(limit, value, "above", "maximum", high)
                elif low is not None and value < low - abs(low) * _ROUNDING:
                    yield _breach(limit, value, "below", "minimum", low)

    def span(self, name: str) -> tuple[float | None, float | None]:
        """The tightest numeric bounds on a quantity, of either kind."""
        pairs = [self.bounds(limit, {}) for limit in self._limits.get(self.key(name), ())]
        lows, highs = ([pair[side] for pair in pairs] for side in (0, 1))
        return (
            max((low for low in lows if low is not None), default=None),
            min((high for high in highs if high is not None), default=None),
        )

    def bounds(self, limit: Limit, point: Mapping[str, float]) -> tuple[float | None, float | None]:
        low, high = self._value(limit.min, point), self._value(limit.max, point)
        if limit.min is None and isinstance(limit.max, int | float) and limit.max < 0:
            return high, None  # a lone negative rating, as PNP parts print them, bounds the magnitude
        if low is not None and high is not None and high < low <= 0:
            return high, low
        return low, high

    def _value(self, bound: float | str | None, point: Mapping[str, float]) -> float | None:
        if not isinstance(bound, str):
            return bound
        if (expression := parse_expression(bound)) is None:
            return None
        try:
            return expression.evaluate({name: point[self.key(name)] for name in expression.names})
        except (KeyError, ArithmeticError):
            return None


def _operands(limit: Limit) -> Iterator[str]:
    for bound in (limit.min, limit.max):
        if isinstance(bound, str) and (expression := parse_expression(bound)):
            yield from expression.names


def _breach(limit: Limit, value: float, side: str, end: str, bound: float) -> Breach:
    rating = f"the {_KINDS[limit.kind]} {end} of {si(bound, limit.unit)}"
    return Breach(limit, f"{limit.quantity} is {si(value, limit.unit)}, {side} {rating}")
