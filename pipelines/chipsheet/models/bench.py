"""A model on a test bench, put into the state that a row of its datasheet describes."""

from collections.abc import Mapping

from chipsheet.models.counters import size_of
from chipsheet.sim.behaviour import (
    Behaviour,
    Field,
    Figure,
    Level,
    PulseCounter,
    PulseRegisters,
    Pwm,
    Register,
    TruthTable,
    expand,
)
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
        """From shutdown, with every enable active, every pulse pin idle and every truth table at its brightest."""
        enables = {pin: int(not enable.active_low) for enable in self.behaviour.enables for pin in enable.pins}
        self._drive({pin: 1 - level for pin, level in enables.items()})
        others: dict[str, int | None] = {}
        for control in self.behaviour.controls:
            if isinstance(control, TruthTable) and control.rows:
                row = max(control.rows, key=lambda row: (size_of(row.level), not row.level.channels))
                others |= zip(control.pins, row.inputs, strict=True)
            elif isinstance(control, PulseCounter | PulseRegisters | Pwm):
                others.setdefault(control.pin, int(not (isinstance(control, Pwm) and control.active_low)))
        self._drive({pin: level for pin, level in others.items() if pin not in enables})
        self._drive(enables | others | dict(levels or {}))

    def wake_at_full_scale(self) -> None:
        self.wake()
        for control in self.behaviour.controls:
            if isinstance(control, PulseCounter):
                sizes = [size_of(level) for level in (control.initial, *expand(control.steps))]
                self.count_to(control, sizes.index(max(sizes)))
            elif isinstance(control, PulseRegisters):
                levels = [
                    level for each in control.registers for field in each.fields for level in expand(field.levels)
                ]
                top = max(levels, key=size_of, default=Level())
                self.preset(control, top.range or 0, top.code or 0)

    def set(self, quantity: str, value: float) -> None:
        self.chip.set(**{quantity: value})  # type: ignore[arg-type]
        self.chip.wait(_SETTLED)

    def count_to(self, counter: PulseCounter, count: int) -> None:
        """From where waking left the counter."""
        self._burst(counter, count - (counter.enabling_edge_counts and not counter.latch))
        self.chip.wait(_SETTLED)

    def preset(self, interface: PulseRegisters, current_range: int, code: int) -> None:
        """Every bank on, without going through the protocol."""

        def value(field: Field) -> int:
            return {"enable": 1, "range": current_range, "current": code}.get(field.role or "", 0) << field.low_bit

        for register in interface.registers:
            self.chip.preset(register.name, sum(map(value, register.fields)) % 2**register.bits)

    def write(self, interface: PulseRegisters, register: Register, pulses: int) -> None:
        self._burst(interface, register.address)
        self.chip.wait(_inside(interface.data_delay) if interface.framing == "timed" else _SETTLED)
        self._burst(interface, pulses)
        self.chip.wait(_SETTLED)

    def brightest(self, channels: tuple[str, ...] | None) -> float:
        currents = self.chip.led_currents
        return max((currents[name] for name in channels or currents if name in currents), default=0.0)

    def _drive(self, levels: Mapping[str, int | None]) -> None:
        for pin, level in levels.items():
            self.chip.drive(pin, level or 0)
        self.chip.wait(_SETTLED)

    def _burst(self, control: PulseCounter | PulseRegisters, count: int) -> None:
        self.chip.pulse(control.pin, count, _inside(control.timing.low), _inside(control.timing.high))


def _inside(window: Figure | None) -> float:
    if window is None:
        return 1e-6
    return window.min * 1.01 if window.min else window.typ or window.at() / 2
