"""From full scale and the controls' levels to the current that each channel is set to."""

import math
from bisect import bisect
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from chipsheet.sim.behaviour import Behaviour, Corner, FixedCurrent, Level, ResistorLaw
from chipsheet.sim.errors import ModelError
from chipsheet.sim.notes import not_modelled
from chipsheet.sim.text import folded

Effect = tuple[tuple[str, ...], Level]  # the channels that a control acts on, and what it does to them


def resistor_current(law: ResistorLaw, ohms: float, corner: Corner = "typ", pull: float | None = None) -> float:
    """Full scale for a set resistor; pull is the voltage at its far end, for a law that has one."""
    if law.voltage is None:
        return _interpolate(sorted({point.resistance: point.current for point in law.table}.items()), ohms)
    volts = law.voltage.at(corner) if pull is None else pull - law.voltage.at(corner)
    ratio = law.ratio.at(corner) if law.ratio else 1.0
    return max(ratio * volts / math.pow(ohms + law.series, law.exponent) + law.offset, 0.0)


def _interpolate(points: list[tuple[float, float]], ohms: float) -> float:
    if len(points) == 1:
        return points[0][1] * points[0][0] / ohms
    index = min(max(bisect(points, (ohms, 0.0)), 1), len(points) - 1)
    (r0, i0), (r1, i1) = points[index - 1 : index + 1]
    return i0 * math.pow(ohms / r0, math.log(i1 / i0) / math.log(r1 / r0))


def accuracy_factor(behaviour: Behaviour, corner: Corner) -> float:
    """How far a corner moves the LED current, by the printed accuracy."""
    figure = behaviour.accuracy
    if figure is None or corner == "typ":
        return 1.0
    if figure.min is not None and figure.max is not None and figure.min < 0 < figure.max:
        return 1 + figure.at(corner)
    spread = max(map(abs, figure.printed))
    return 1 + spread if corner == "max" else 1 - spread


@dataclass(frozen=True)
class Board:
    """A chip with its set resistors (by pin) and voltages (by folded name)."""

    behaviour: Behaviour
    resistors: Mapping[str, float]
    voltages: Mapping[str, float]

    def set_currents(self, effects: Iterable[Effect], lit: Iterable[str], corner: Corner = "typ") -> dict[str, float]:
        """The current that each channel is set to, headroom allowing."""
        fractions = dict.fromkeys(self.behaviour.channels, 0.0) | dict.fromkeys(lit, 1.0)
        named: dict[str, float] = {}
        resistors: dict[str, str] = {}
        for channels, level in effects:
            for channel in channels:
                if level.current == 0 or (level.channels is not None and channel not in level.channels):
                    fractions[channel] = 0.0
                if level.fraction is not None:
                    fractions[channel] *= level.fraction
                if level.current is not None:
                    named[channel] = level.current
                if level.resistor is not None:
                    resistors[channel] = level.resistor
        # A printed accuracy already includes the spread of the reference, so only one of the two applies.
        factor = accuracy_factor(self.behaviour, corner)
        corner = "typ" if self.behaviour.accuracy else corner
        return {
            channel: share and share * factor * (named.get(channel) or self._full_scale(channel, resistors, corner))
            for channel, share in fractions.items()
        }

    def _full_scale(self, channel: str, chosen: Mapping[str, str], corner: Corner) -> float:
        for source in self.behaviour.full_scale:
            if source.channels and channel not in source.channels:
                continue
            if isinstance(source, FixedCurrent):
                if channel not in chosen:
                    return source.current.at(corner)
            elif chosen.get(channel, source.pin) == source.pin:
                return self.law_current(source, self._resistor(source), corner)
        raise not_modelled(self.behaviour, "full_scale", f"what sets the current of {channel} was not derived")

    def law_current(self, law: ResistorLaw, ohms: float, corner: Corner = "typ") -> float:
        if law.pulled_to is None:
            return resistor_current(law, ohms, corner)
        if folded(law.pulled_to) not in self.voltages:
            name = folded(law.pulled_to).lower()
            raise ModelError(f"{self.behaviour.part}: the resistor on {law.pin} goes to a voltage; set {name}")
        return resistor_current(law, ohms, corner, self.voltages[folded(law.pulled_to)])

    def _resistor(self, law: ResistorLaw) -> float:
        if law.pin in self.resistors:
            return self.resistors[law.pin]
        if law.default is None:
            raise ModelError(f"{self.behaviour.part}: the current depends on the resistor on {law.pin}; set rset")
        return law.default.at()
