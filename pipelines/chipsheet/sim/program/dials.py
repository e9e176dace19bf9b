"""Each control seen from the firmware's side: the settings that it offers, and how to reach each."""

from collections.abc import Iterator
from dataclasses import dataclass

from chipsheet.sim.behaviour import Behaviour, Enable, Figure, PulseCounter, PulseRegisters, Pwm, TruthTable, expand
from chipsheet.sim.blocks.pulse_registers import DATA_RULES
from chipsheet.sim.currents import Effect
from chipsheet.sim.program.pacing import beyond, inside, pulse_times, shortest
from chipsheet.sim.program.register_settings import register_settings
from chipsheet.sim.program.steps import Drive, Pulses, Step, Wait
from chipsheet.sim.text import si


@dataclass(frozen=True)
class Choice:
    """codes is a counter's count, a truth table's pin levels, or the data pulses for each register written."""

    effects: tuple[Effect, ...]
    codes: tuple[int, ...] = ()


class Dial:
    """Channels that can only be switched on. Subclasses add a choice of levels."""

    def __init__(self, behaviour: Behaviour, channels: tuple[str, ...], pins: tuple[str, ...] = ()) -> None:
        self.behaviour = behaviour
        self.channels = channels or behaviour.channels
        self.pins = pins
        self.enables = [each for each in behaviour.enables if not each.channels or self.acts_on(each.channels)]
        self.choices = [Choice(())]
        self.setup = 0.0

    def acts_on(self, channels: tuple[str, ...]) -> bool:
        return not set(self.channels).isdisjoint(channels or self.channels)

    def wake(self, wanted: tuple[str, ...] = ()) -> list[Drive]:
        """What to drive, from shutdown, for the dial to work."""
        drives = [
            Drive(control.pin, int(not control.active_low), "no PWM dimming")
            for control in self.behaviour.controls
            if isinstance(control, Pwm)
            and control.effect != "none"
            and self._needed(control.channels, wanted)
            and not any(control.pin in enable.pins for enable in self.behaviour.enables)
        ]
        for enable in sorted(self.enables, key=lambda enable: bool(enable.channels)):
            if self._needed(enable.channels, wanted) and (pin := self.enable_pin(enable)):
                drives.append(Drive(pin, int(not enable.active_low), "enable"))
        return drives

    def enable_pin(self, enable: Enable) -> str | None:
        return next((pin for pin in self.pins if pin in enable.pins), enable.pins[0])

    def steps(self, choice: Choice) -> list[Step]:
        """From the state after wake() and the setup time."""
        return []

    def _needed(self, channels: tuple[str, ...], wanted: tuple[str, ...]) -> bool:
        return self.acts_on(channels) and not (channels and wanted and set(channels).isdisjoint(wanted))


class TruthDial(Dial):
    def __init__(self, behaviour: Behaviour, table: TruthTable) -> None:
        super().__init__(behaviour, table.channels, table.pins)
        self.choices = [
            Choice(((self.channels, row.level),), tuple(level or 0 for level in row.inputs)) for row in table.rows
        ]

    def enable_pin(self, enable: Enable) -> str | None:
        return None if set(enable.pins) & set(self.pins) else enable.pins[0]

    def steps(self, choice: Choice) -> list[Step]:
        return [Drive(pin, level, "truth table") for pin, level in zip(self.pins, choice.codes, strict=True)]


class PulseDial(Dial):
    def __init__(
        self,
        behaviour: Behaviour,
        control: PulseCounter | PulseRegisters,
        channels: tuple[str, ...],
        *ends: Figure | None,
    ) -> None:
        """ends are the delays that end a burst."""
        super().__init__(behaviour, channels, (control.pin,))
        self.pin = control.pin
        self.idle = int(control.timing.idle == "high")
        shutdown = shortest(*(enable.shutdown_delay for enable in behaviour.enables if control.pin in enable.pins))
        self.width, self.gap = pulse_times(control.timing, shutdown, shortest(*ends))
        self.setup = max(inside(control.timing.setup) if control.timing.setup else 0.0, self.gap)
        self.latch = beyond(control.latch)
        self.windows = [
            *_describe(f"{self.pin} low", control.timing.low),
            *_describe(f"{self.pin} high", control.timing.high),
        ]

    def pulses(self, count: int, why: str) -> list[Step]:
        return [Pulses(self.pin, count, self.width, self.gap, self.idle, why)] if count else []


class CounterDial(PulseDial):
    def __init__(self, behaviour: Behaviour, counter: PulseCounter) -> None:
        super().__init__(behaviour, counter, counter.channels, counter.latch)
        levels = (counter.initial, *expand(counter.steps))
        self.last = len(levels) - 1
        self.after_last = counter.wrap_to if counter.overflow == "wrap" else self.last
        self.on_waking = int(counter.enabling_edge_counts)
        # Datasheets are often unclear on whether the enabling edge counts. Letting it latch first is right either way.
        self.setup = max(self.setup, self.latch)
        counts = list(range(1, len(levels)))
        if not counter.latch and (not self.on_waking or self.after_last == 0):
            counts.append(0)
        self.choices = [Choice(((self.channels, levels[count]),), (count,)) for count in counts]

    def steps(self, choice: Choice) -> list[Step]:
        [count] = choice.codes
        if not self.latch:
            return self.pulses((count - self.on_waking) % (self.last + 1), f"count {count}")
        return [*self.pulses(count, f"count {count}"), Wait(self.latch, "latch")]


class RegisterDial(PulseDial):
    def __init__(self, behaviour: Behaviour, port: PulseRegisters, wanted: tuple[str, ...]) -> None:
        super().__init__(behaviour, port, (), port.latch, port.data_delay)
        self.port = port
        self.windows += _describe("from address to data", port.data_delay)
        self.latch = self.latch or beyond(port.data_delay) or beyond(port.timing.high)
        timed = port.framing == "timed" and port.data_delay
        self.before_data = (
            inside(port.data_delay, max(port.latch.printed) if port.latch else 0.0) if timed else self.latch
        )
        self.after_data = max(beyond(port.address_delay, port.reset_delay), self.latch)
        # A setup window that closes is hard for firmware to meet, and the wait after it is not.
        self.setup = max(beyond(port.reset_delay) or self.setup, self.after_data if port.enabling_edge_counts else 0.0)
        self.registers, settings = register_settings(behaviour, port.registers, wanted)
        self.choices = [Choice(effects, tuple(self._data_pulses(values))) for values, effects in settings]

    def steps(self, choice: Choice) -> list[Step]:
        steps: list[Step] = []
        sign, offset = DATA_RULES[self.port.data]
        for register, count in zip(self.registers, choice.codes, strict=True):
            value = (sign * count + offset) % (1 << register.bits)
            steps += [*self.pulses(register.address, f"address {register.name}"), Wait(self.before_data, "before data")]
            steps += [*self.pulses(count, f"{register.name} = {value}"), Wait(self.after_data, "end of the write")]
        return steps

    def _data_pulses(self, values: tuple[int, ...]) -> Iterator[int]:
        sign, offset = DATA_RULES[self.port.data]
        for register, value in zip(self.registers, values, strict=True):
            yield sign * (value - offset) % (1 << register.bits) or 1 << register.bits


def dials_of(behaviour: Behaviour, wanted: tuple[str, ...]) -> list[Dial]:
    """A dial for each control, then one for each enable group that no control covers."""
    dials: list[Dial] = []
    for control in behaviour.controls:
        match control:
            case PulseCounter(tied=()):
                dials.append(CounterDial(behaviour, control))
            case PulseRegisters():
                dials.append(RegisterDial(behaviour, control, wanted))
            case TruthTable():
                dials.append(TruthDial(behaviour, control))
    for group in [*(enable.channels for enable in behaviour.enables if enable.channels), behaviour.channels]:
        if left := tuple(name for name in group if not any(name in dial.channels for dial in dials)):
            dials.append(Dial(behaviour, left))
    return dials


def shut_down(behaviour: Behaviour, dials: list[Dial]) -> list[Step]:
    """Steps to a known, dark state, with every pulse pin at its idle level."""
    levels = {dial.pin: (dial.idle, "idle") for dial in dials if isinstance(dial, PulseDial)}
    for control in behaviour.controls:
        if isinstance(control, Pwm) and control.effect != "none":
            levels.setdefault(control.pin, (int(control.active_low), "dark"))
        elif isinstance(control, TruthTable):
            row = next((row for row in control.rows if row.shutdown or row.level.fraction == 0), None)
            levels |= {
                pin: (level or 0, "dark") for pin, level in zip(control.pins, row.inputs if row else (), strict=False)
            }
    off = {pin: (int(enable.active_low), "shut down") for enable in behaviour.enables for pin in enable.pins}
    drives = [Drive(pin, level, why) for pin, (level, why) in (off | levels | off).items()]
    return [*drives, *release_time(list(behaviour.enables))]


def release_time(enables: list[Enable]) -> list[Step]:
    wait = beyond(*(enable.shutdown_delay for enable in enables)) or inside(None)
    return [Wait(wait, "to a known state")] if enables else []


def _describe(what: str, window: Figure | None) -> list[str]:
    if window is None or window.min is window.max is None:
        return []
    ends = (("at least", window.min), ("at most", window.max))
    bounds = ", ".join(f"{end} {si(value, 's')}" for end, value in ends if value)
    return [f"{what}: {bounds} ({window.source.place})"]
