"""The settled state of a power stage under a given load, without programming the chip."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field

from chipsheet.sim.behaviour import Behaviour, Corner
from chipsheet.sim.errors import ModelError
from chipsheet.sim.limits import Ratings
from chipsheet.sim.stage import Stage

_REGULATING = 0.999
_HIGHEST_UNRATED_SUPPLY = 100.0


@dataclass(frozen=True)
class SteadyState:
    vin: float
    vf: float
    gain: float
    led_currents: tuple[float, ...]
    output_voltage: float
    regulating: bool
    locked_out: bool
    _stage: Stage = field(repr=False, compare=False)

    @property
    def input_current(self) -> float:
        return self.gain * sum(self.led_currents) + self._stage.quiescent_current(self._stage.gains.index(self.gain))

    @property
    def efficiency(self) -> float:
        """Power in the LEDs over power from the supply."""
        load = sum(self.led_currents)
        return load and self.vf * load / (self.vin * self.input_current)


def steady_state(
    behaviour: Behaviour, vin: float, vf: float, currents: Sequence[float], corner: Corner = "typ"
) -> SteadyState:
    """Where the chip settles from start-up, with one LED for each of currents."""
    return _settle(_stage_for(behaviour, currents, corner), vin, vf, currents)


def follow_supply(
    behaviour: Behaviour, supplies: Iterable[float], vf: float, currents: Sequence[float], corner: Corner = "typ"
) -> Iterator[SteadyState]:
    """Where the chip settles at each supply in turn, remembering its gain, so that hysteresis shows."""
    stage, state = _stage_for(behaviour, currents, corner), None
    for vin in supplies:
        state = _settle(stage, vin, vf, currents, state)
        yield state


def lowest_supply(behaviour: Behaviour, vf: float, currents: Sequence[float], corner: Corner = "typ") -> float | None:
    """The lowest rated supply, to a millivolt, that regulates the load; None if none does."""
    stage = _stage_for(behaviour, currents, corner)
    rated_low, rated_high = Ratings(behaviour).span("VIN")
    low, high = max(rated_low or 0.0, 0.0), rated_high or _HIGHEST_UNRATED_SUPPLY
    if _settle(stage, low, vf, currents).regulating:
        return low
    if not _settle(stage, high, vf, currents).regulating:
        return None
    failing, holding = round(low * 1000), round(high * 1000)
    while holding - failing > 1:
        middle = (failing + holding) // 2
        if _settle(stage, middle / 1000, vf, currents).regulating:
            holding = middle
        else:
            failing = middle
    return holding / 1000


def undervoltage_thresholds(behaviour: Behaviour, corner: Corner) -> tuple[float, float]:
    """The supply under which the chip locks out, and the one from which it runs again."""
    block = behaviour.undervoltage
    if block is None:
        return 0.0, 0.0
    threshold = block.threshold.at(corner)
    hysteresis = block.hysteresis.at(corner) if block.hysteresis else 0.0
    return (threshold, threshold + hysteresis) if block.edge == "falling" else (threshold - hysteresis, threshold)


def _stage_for(behaviour: Behaviour, currents: Sequence[float], corner: Corner) -> Stage:
    stage = Stage(behaviour, corner)
    if len(currents) > len(behaviour.channels):
        raise ModelError(f"{behaviour.part} has {len(behaviour.channels)} channels, too few for {len(currents)} LEDs")
    return stage


def _settle(
    stage: Stage, vin: float, vf: float, currents: Sequence[float], before: SteadyState | None = None
) -> SteadyState:
    falling, rising = undervoltage_thresholds(stage.behaviour, stage.corner)
    if vin <= 0 or vin < (rising if before and before.locked_out else falling):
        return SteadyState(vin, vf, stage.gains[0], (0.0,) * len(currents), 0.0, False, True, stage)
    mode = stage.gains.index(before.gain) if before else 0
    while (wanted := stage.next_mode(mode, vin, vf, currents)) != mode:
        mode = wanted
    flowing = stage.delivered(mode, vin, vf, currents)
    regulating = sum(flowing) >= _REGULATING * sum(currents)
    vout = stage.output_voltage(mode, vin, sum(flowing))
    return SteadyState(vin, vf, stage.gains[mode], flowing, vout, regulating, False, stage)
