"""Efficiency, gain and LED current against supply voltage."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from chipsheet.firmware.plots import plot_sweep
from chipsheet.sim.behaviour import Behaviour, Corner
from chipsheet.sim.chip import Chip
from chipsheet.sim.conditions import DEFAULT_VF
from chipsheet.sim.currents import accuracy_factor
from chipsheet.sim.errors import ModelError, NotModelledError
from chipsheet.sim.limits import Ratings
from chipsheet.sim.program import greatest_current
from chipsheet.sim.steady import SteadyState, follow_supply
from chipsheet.sim.text import si

if TYPE_CHECKING:
    from pandas import DataFrame

__all__ = ["plot_sweep", "sweep"]

COLUMNS = ("vin", "direction", "gain", "led_current", "input_current", "efficiency", "regulating")
_USUAL_CURRENT = 0.02
_USUAL_SUPPLY = (2.7, 5.5)
_MOST_POINTS = 100_000


def sweep(
    model: Chip | Behaviour,
    current: float | None = None,
    *,
    vf: float = DEFAULT_VF,
    leds: int | None = None,
    low: float | None = None,
    high: float | None = None,
    step: float = 0.01,
    corner: Corner | None = None,
) -> DataFrame:
    """One row for each supply from high down to low and back up, in volts and amperes.

    By default: every channel at 20 mA or the most that the chip allows, over its operating supply range.
    What is not modelled (the input current in lockout, or with no quiescent current) is NaN.
    """
    import pandas

    behaviour = model.behaviour if isinstance(model, Chip) else model
    corner = corner or (model.corner if isinstance(model, Chip) else "typ")
    leds = len(behaviour.channels) if leds is None else leds
    current = _load(behaviour, current, leds, vf)
    supplies = _supplies(behaviour, low, high, step)
    load = [current * accuracy_factor(behaviour, corner)] * leds
    states = follow_supply(behaviour, [*reversed(supplies), *supplies], vf, load, corner)
    rows = [_row(state, "falling" if index < len(supplies) else "rising") for index, state in enumerate(states)]
    frame = pandas.DataFrame(rows, columns=list(COLUMNS))
    frame.attrs = {"part": behaviour.part, "current": current, "leds": leds, "vf": vf, "corner": corner}
    return frame


def _load(behaviour: Behaviour, current: float | None, leds: int, vf: float) -> float:
    if not behaviour.channels:
        raise NotModelledError(f"{behaviour.part}: no LED channels were derived, so there is nothing to sweep")
    if leds < 1 or not vf > 0 or not (current is None or current > 0):
        raise ModelError(f"{behaviour.part}: the number of LEDs, their current and vf must be above zero")
    most = greatest_current(behaviour, leds)
    if current is not None and current > most * (1 + 1e-9):
        raise ModelError(f"{behaviour.part} gives {leds} LEDs at most {si(most, 'A')} each, not {si(current, 'A')}")
    return current or min(_USUAL_CURRENT, most)


def _supplies(behaviour: Behaviour, low: float | None, high: float | None, step: float) -> list[float]:
    rated_low, rated_high = Ratings(behaviour).span("VIN")
    if low is None:
        low = rated_low if rated_low and rated_low > 0 else _USUAL_SUPPLY[0]
    if high is None:
        high = rated_high or _USUAL_SUPPLY[1]
    if not (0 < low <= high and step > 0 and (high - low) / step <= _MOST_POINTS):
        raise ModelError(f"cannot sweep from {low:g} V to {high:g} V in steps of {step:g} V")
    return [min(round(low + index * step, 9), high) for index in range(math.ceil((high - low) / step - 1e-6) + 1)]


def _row(state: SteadyState, direction: str) -> tuple[object, ...]:
    if state.locked_out:
        return state.vin, direction, math.nan, 0.0, math.nan, math.nan, False
    try:
        supply = state.input_current, state.efficiency
    except NotModelledError:
        supply = math.nan, math.nan
    return state.vin, direction, state.gain, min(state.led_currents), *supply, state.regulating
