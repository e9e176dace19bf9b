"""The power stage: headroom, dropout, and which gain a pump wants next."""

import math
from collections.abc import Sequence

from chipsheet.sim.behaviour import Behaviour, Corner, Figure, Pump, PumpMode
from chipsheet.sim.notes import not_modelled

_LINEAR = Pump(modes=(PumpMode(gain=1.0),))
_IDEAL_DROPOUT = 1e-6  # keeps the solution continuous for sinks with no dropout given
_ROUNDING = 1e-9


class Stage:
    """A chip's pump or linear sinks at one corner. A mode is an index into gains; currents are as set."""

    def __init__(self, behaviour: Behaviour, corner: Corner) -> None:
        if behaviour.stage is None:
            raise not_modelled(behaviour, "stage", "the power stage was not derived")
        self.behaviour = behaviour
        self.corner = corner
        self.pump = behaviour.stage if isinstance(behaviour.stage, Pump) else _LINEAR
        self.gains = [mode.gain for mode in self.pump.modes]
        self._resistances = [self._at(mode.output_resistance) for mode in self.pump.modes]
        self._output_limit = self._at(self.pump.output_limit, math.inf)

    def output_voltage(self, mode: int, vin: float, load: float) -> float:
        return min(self.gains[mode] * vin - self._resistances[mode] * load, self._output_limit)

    def delivered(self, mode: int, vin: float, vf: float, currents: Sequence[float]) -> tuple[float, ...]:
        """The currents that flow. Short of its dropout, a channel acts as a resistor."""
        needs = [max(self._dropout(current), _IDEAL_DROPOUT) for current in currents]
        low, high = 0.0, max(needs, default=0.0)
        if self.output_voltage(mode, vin, sum(currents)) - vf >= high:
            return tuple(currents)

        def flowing(headroom: float) -> tuple[float, ...]:
            return tuple(current * min(headroom / need, 1.0) for current, need in zip(currents, needs, strict=True))

        for _ in range(32):
            middle = (low + high) / 2
            if self.output_voltage(mode, vin, sum(flowing(middle))) - vf >= middle:
                low = middle
            else:
                high = middle
        return flowing(low)

    def next_mode(self, mode: int, vin: float, vf: float, currents: Sequence[float], locked: bool = False) -> int:
        """The mode to change to; mode itself where the pump is content. It never picks one that it would leave."""
        pump = self.pump
        if not any(currents):
            return mode
        if mode + 1 < len(self.gains) and self._starved(mode, vin, vf, currents):
            return mode + 1
        if mode == 0 or locked or not pump.returns:
            return mode
        if pump.return_above_vin or pump.return_headroom:
            needed = max(self._at(pump.return_above_vin), vf + self._at(pump.return_headroom))
            return 0 if vin > needed + _ROUNDING and not self._starved(0, vin, vf, currents) else mode
        return mode if self._starved(mode - 1, vin, vf, currents, abs(self._at(pump.hysteresis))) else mode - 1

    def quiescent_current(self, mode: int) -> float:
        figure = self.pump.modes[mode].quiescent_current or self.behaviour.quiescent_current
        if figure is None:
            problem = f"the quiescent current at {self.gains[mode]:g}x was not derived"
            raise not_modelled(self.behaviour, "quiescent_current", problem)
        return figure.at(self.corner)

    def _starved(self, mode: int, vin: float, vf: float, currents: Sequence[float], margin: float = 0.0) -> bool:
        if mode == 0 and self.pump.up_below_vin and vin < self._at(self.pump.up_below_vin) + margin - _ROUNDING:
            return True
        threshold = self._at(self.pump.threshold, self._dropout(max(currents)))
        return self.output_voltage(mode, vin, sum(currents)) - vf < threshold + margin - _ROUNDING

    def _dropout(self, current: float) -> float:
        dropout = self.behaviour.dropout
        if dropout is None:
            return 0.0
        return self._at(dropout.resistance) * current if dropout.resistance else self._at(dropout.voltage)

    def _at(self, figure: Figure | None, default: float = 0.0) -> float:
        return default if figure is None else figure.at(self.corner)
