"""A model on a test bench, put into the state that a row of its datasheet describes."""

from collections.abc import Mapping

from chipsheet.sim.behaviour import Behaviour, Figure, PulseCounter, PulseRegisters, Pwm, Register, TruthTable
from chipsheet.sim.chip import Chip

_SETTLED = 1.0  # seconds; waiting costs a model nothing
# LEDs that leave every channel its headroom, so that a current is the setting's alone.
_SMALL_FORWARD_VOLTAGE = 0.5


class Bench:
    def __init__(self, behaviour: Behaviour) -> None:
        self.behaviour = behaviour
        self.chip = Chip(behaviour)
        self.chip.set(vf=_SMALL_FORWARD_VOLTAGE)

    def wake(self, levels: Mapping[str, int | None] | None = None) -> None:
        """From shutdown, with every enable active and every pulse pin idle."""
        enables = {pin: int(not enable.active_low) for enable in self.behaviour.enables for pin in enable.pins}
        self.drive({pin: 1 - level for pin, level in enables.items()})
        idle: dict[str, int | None] = {}
        for control in self.behaviour.controls:
            if isinstance(control, PulseCounter | PulseRegisters | Pwm):
                idle.setdefault(control.pin, int(not (isinstance(control, Pwm) and control.active_low)))
            elif isinstance(control, TruthTable):
                brightest = max(
                    control.rows, key=lambda row: (row.level.fraction or row.level.current or 0, not row.level.channels)
                )
                idle |= zip(control.pins, brightest.inputs, strict=True)
        self.drive({pin: level for pin, level in idle.items() if pin not in enables})
        self.drive(enables | dict(levels or {}))

    def drive(self, levels: Mapping[str, int | None]) -> None:
        for pin, level in levels.items():
            self.chip.drive(pin, level or 0)
        self.settle()

    def set(self, **conditions: float) -> None:
        self.chip.set(**conditions)  # type: ignore[arg-type]
        self.settle()

    def settle(self) -> None:
        self.chip.wait(_SETTLED)

    def count_to(self, counter: PulseCounter, count: int) -> None:
        self.wake()
        self._burst(counter, count - (counter.enabling_edge_counts and not counter.latch))
        self.settle()

    def write(self, interface: PulseRegisters, register: Register, pulses: int) -> None:
        self._burst(interface, register.address)
        timed = interface.framing == "timed" and interface.data_delay
        self.chip.wait(_inside(interface.data_delay) if timed else _SETTLED)
        self._burst(interface, pulses)
        self.settle()

    def _burst(self, control: PulseCounter | PulseRegisters, count: int) -> None:
        self.chip.pulse(
            control.pin, count, _inside(control.timing.low, short=True), _inside(control.timing.high, short=True)
        )


def _inside(window: Figure | None, short: bool = False) -> float:
    if window is None:
        return 1e-6
    return window.min * 1.01 if window.min else window.at() / (2 if short else 1)
