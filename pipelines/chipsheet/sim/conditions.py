"""What the user sets around a chip: supply, LEDs, resistors, temperature, and any other rated quantity."""

import math
from collections.abc import Iterable, Mapping
from numbers import Real

from chipsheet.sim.behaviour import Behaviour, Linear, ResistorLaw
from chipsheet.sim.currents import Board
from chipsheet.sim.errors import ModelError, NotModelledError
from chipsheet.sim.limits import Breach, Ratings
from chipsheet.sim.text import folded, suggestion

DEFAULT_VIN = 3.6
DEFAULT_VF = 3.2
DEFAULT_TEMPERATURE = 25.0
_ALWAYS = ("vin", "vf", "rset", "temperature")


class Conditions:
    def __init__(self, behaviour: Behaviour) -> None:
        self.behaviour = behaviour
        self.ratings = Ratings(behaviour)
        self.given: dict[str, float] = {}  # by the ratings' keys; only these are checked against limits
        self.resistors: dict[str, float] = {}
        self.unused: frozenset[str] = frozenset()
        laws = [law for law in behaviour.full_scale if isinstance(law, ResistorLaw)]
        self._set_pins = [law.pin for law in laws]
        self._own = [*_ALWAYS, *(law.pulled_to for law in laws if law.pulled_to)]
        self._own += ["vled"] if isinstance(behaviour.stage, Linear) else []
        self._defaults = {"VIN": self._default_vin(), "VF": DEFAULT_VF, "TJ": DEFAULT_TEMPERATURE}
        self.values = dict(self._defaults)

    @property
    def board(self) -> Board:
        voltages = self.values | {folded(pin): self.values["VIN"] for pin in self.behaviour.supply_pins}
        return Board(self.behaviour, self.resistors, voltages)

    @property
    def separate_leds(self) -> bool:
        """Whether the LEDs of linear sinks run from a supply of their own."""
        return isinstance(self.behaviour.stage, Linear) and "VLED" in self.values

    @property
    def led_supply(self) -> float:
        return self.values["VLED" if self.separate_leds else "VIN"]

    def check(self, quantities: Mapping[str, float]) -> list[Breach]:
        """The limits that these values would break. It is an error if one of them cannot be checked."""
        ratings, part = self.ratings, self.behaviour.part
        checked = {ratings.key(name): self.number(name, value) for name, value in quantities.items()}
        point = self.given | checked
        for name in quantities:
            if not ratings.knows(name):
                advice = suggestion(name, ratings.names, "rated quantities")
                raise NotModelledError(f"{part}: no rating of {name} was derived; {advice}")
            if lacking := ratings.lacking(name, point):
                raise ModelError(f"{part}: the rating of {name} depends on {' and '.join(lacking)}; give that too")
        return list(ratings.breaches(checked, point))

    def update(
        self, rset: float | Mapping[str, float] | None, unused: Iterable[str] | None, quantities: Mapping[str, object]
    ) -> None:
        """Take new values: all of them or, on an error, none."""
        given = {self._key(name): self.number(name, value) for name, value in quantities.items() if value is not None}
        resistors = {}
        if isinstance(rset, Mapping):
            resistors = {self._find(pin, self._set_pins, "set pins"): self._ohms(ohms) for pin, ohms in rset.items()}
        elif rset is not None:
            given["RSET"] = self._ohms(rset)
            resistors = dict.fromkeys(self._set_pins, given["RSET"])
        if given.get("VF", 1) <= 0:
            raise ModelError(f"{self.behaviour.part}: vf must be above 0 V")
        if unused is not None:
            self.unused = frozenset(self.channels(unused))
        self.resistors |= resistors
        self.given |= given
        self.values = self._defaults | self.given

    def channels(self, names: Iterable[str]) -> tuple[str, ...]:
        """Channel names as the description spells them."""
        names = [names] if isinstance(names, str) else names
        return tuple(self._find(name, self.behaviour.channels, "channels") for name in names)

    def number(self, name: str, value: object) -> float:
        if not isinstance(value, Real) or not math.isfinite(value):
            raise ModelError(f"{self.behaviour.part}: {name} must be a number without prefix or unit, not {value!r}")
        return float(value)

    def _ohms(self, value: object) -> float:
        if (ohms := self.number("rset", value)) <= 0:
            raise ModelError(f"{self.behaviour.part}: rset must be above 0 ohm")
        return ohms

    def _key(self, name: str) -> str:
        if not self.ratings.knows(name) and folded(name) not in map(folded, self._own):
            advice = suggestion(name, [*self._own, *self.ratings.names], "quantities")
            raise ModelError(f"{self.behaviour.part} has nothing called {name} to set; {advice}")
        return self.ratings.key(name)

    def _find(self, name: str, known: Iterable[str], what: str) -> str:
        for each in sorted(known, key=lambda each: each != name):
            if folded(each) == folded(name):
                return each
        raise ModelError(f"{name} is not among the {what} of {self.behaviour.part}; {suggestion(name, known, what)}")

    def _default_vin(self) -> float:
        if self.behaviour.nominal_vin:
            return self.behaviour.nominal_vin.at()
        low, high = self.ratings.span("VIN")
        if self.behaviour.undervoltage:
            low = max(low or 0.0, 1.1 * max(self.behaviour.undervoltage.threshold.printed))
        vin = max(DEFAULT_VIN, low or 0.0)
        return min(vin, high) if high and high > 0 else vin
