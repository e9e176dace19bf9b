"""What a part's page shows of its model: curves against the supply, and its notes."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from typing import Any

from chipsheet.compare.figures import Load
from chipsheet.compare.modelled import load_text
from chipsheet.sim.behaviour import Behaviour, Pump
from chipsheet.sim.errors import ModelError
from chipsheet.sim.limits import Ratings
from chipsheet.sim.steady import steady_state

_STEPS = 120
_UNRATED_SUPPLY = (2.5, 5.5)


def model_curves(behaviour: Behaviour, load: Load, rated_current: float | None) -> dict[str, Any] | None:
    """At the common load, or as much of it as the part is rated for."""
    if behaviour.stage is None or not behaviour.channels:
        return None
    current = min(load.current, rated_current or load.current)
    load = replace(load, leds=min(load.leds, len(behaviour.channels)), current=current)
    low, high = (
        rated or default for rated, default in zip(Ratings(behaviour).span("VIN"), _UNRATED_SUPPLY, strict=True)
    )
    supplies = [round(low + (high - low) * step / _STEPS, 4) for step in range(_STEPS + 1)]
    try:
        states = [steady_state(behaviour, vin, load.forward_voltage, [load.current] * load.leds) for vin in supplies]
    except ModelError:
        return None
    series = {"LED current, mA": [round(1e3 * state.led_currents[0], 2) for state in states]}
    if isinstance(behaviour.stage, Pump):
        series["Pump gain"] = [round(state.gain, 2) for state in states]
    with suppress(ModelError):
        series = {"Efficiency, %": [round(100 * state.efficiency, 1) for state in states]} | series
    return {"load": load_text(load), "supplies": supplies, "series": series} if low < high else None
