"""The running model of a chip."""

from collections.abc import Callable, Iterable, Mapping

from chipsheet.sim.behaviour import CORNERS, Behaviour, Corner, Note, problems
from chipsheet.sim.blocks.bank import Bank
from chipsheet.sim.blocks.counter import CounterBlock
from chipsheet.sim.blocks.pulse_registers import PulseRegisterBlock
from chipsheet.sim.bus import RegisterFileBlock, SMBus
from chipsheet.sim.core import NEVER, TICKS_PER_SECOND
from chipsheet.sim.engine import Engine
from chipsheet.sim.errors import DescriptionError, ModelError, NotModelledError
from chipsheet.sim.events import Event, Violation
from chipsheet.sim.notes import all_notes, not_modelled
from chipsheet.sim.outputs import Output
from chipsheet.sim.stage import Stage
from chipsheet.sim.text import find_pin, suggestion


class Chip:
    """A description, running: powered, with every input low. All figures are SI, without prefixes."""

    def __init__(self, behaviour: Behaviour, corner: str = "typ") -> None:
        if corner not in CORNERS:
            raise ModelError(f"the corner must be min, typ or max, not {corner!r}")
        if found := problems(behaviour):
            raise DescriptionError(f"{behaviour.part}: {'; '.join(found)}")
        self.behaviour = behaviour
        self.part = behaviour.part
        self.corner: Corner = corner
        self._sets_current = behaviour.sets_current
        self._engine = Engine(behaviour, self.corner)
        self._core, self._handlers, self._outputs = self._engine.core, self._engine.handlers, self._engine.outputs

    def __repr__(self) -> str:
        return f"<model of {self.part}, {self.corner} corner, at {self.time:g} s>"

    def set(
        self,
        *,
        vin: float | None = None,
        vf: float | None = None,
        rset: float | Mapping[str, float] | None = None,
        temperature: float | None = None,
        unused: Iterable[str] | None = None,
        **quantities: float,
    ) -> None:
        """Change any of: supply, LED forward voltage, set resistors (all, or by pin), die temperature, the
        channels that have no LED, and other rated quantities by name."""
        self._engine.current_output()
        self._engine.conditions.update(rset, unused, {"vin": vin, "vf": vf, "temperature": temperature, **quantities})
        self._engine.apply_conditions()

    def drive(self, pin: str, level: int) -> None:
        """Put an input at 0 or 1."""
        levels = self._core.levels
        if pin not in levels and (pin := self._input(pin, level)) not in levels:
            return
        if level == levels[pin]:
            return
        if level != 1 - levels[pin]:
            raise ModelError(f"{self.part}: {pin} can be driven to 0 or 1, not {level!r}")
        levels[pin] = level = 1 - levels[pin]
        if self._core.watchers:
            self._core.emit("pin", pin, level)
        for handler in self._handlers[pin]:
            handler(level)

    def wait(self, seconds: float) -> None:
        """Let time pass. The cost depends on what happens in it, not on its length."""
        if not 0 <= seconds < 1e18:
            raise ModelError(f"{self.part}: cannot wait for {seconds!r} s")
        core = self._core
        end = core.now + round(seconds * 1e12)
        if core.dirty:
            self._outputs.settle()
        if end >= core.next_deadline:
            self._engine.run_timers(end)
        core.now = end

    def settle(self) -> None:
        """Wait until nothing more would happen by itself: latches, shutdown delays and gain changes."""
        self._engine.current_output()
        while (deadline := min(timer.deadline for timer in self._core.timers)) < NEVER:
            self._engine.run_timers(deadline)

    def pulse(self, pin: str, count: int, low: float, high: float) -> None:
        """count times: low for `low` seconds, then high for `high`."""
        for _ in range(count):
            self.drive(pin, 0)
            self.wait(low)
            self.drive(pin, 1)
            self.wait(high)

    @property
    def time(self) -> float:
        return self._core.now / TICKS_PER_SECOND

    @property
    def vin(self) -> float:
        return self._engine.conditions.values["VIN"]

    @property
    def vf(self) -> float:
        return self._engine.conditions.values["VF"]

    @property
    def state(self) -> str:
        """on, shutdown, undervoltage or thermal shutdown."""
        if not self.behaviour.enables and not self.behaviour.channels:
            raise not_modelled(self.behaviour, "enables", "what turns the chip on was not derived")
        return self._engine.current_output().state

    @property
    def led_currents(self) -> dict[str, float]:
        """The current in each channel at this instant."""
        return dict(zip(self.behaviour.channels, self._known_output().currents, strict=True))

    @property
    def average_currents(self) -> dict[str, float]:
        """The mean current in each channel since restart_average(), or since the start."""
        self._known_output()
        return dict(zip(self.behaviour.channels, self._outputs.average(), strict=True))

    def restart_average(self) -> None:
        self._outputs.restart_average()

    @property
    def mode(self) -> float:
        """The pump's gain; 1 for linear sinks."""
        stage = self._stage()
        if len(stage.gains) > 1:
            self._known_output()
        return stage.gains[self._outputs.mode]

    @property
    def output_voltage(self) -> float:
        """The voltage at the LED anodes, taking the pump as unregulated."""
        stage, output = self._stage(), self._running_output("output voltage")
        return stage.output_voltage(self._outputs.mode, self._engine.conditions.led_supply, sum(output.currents))

    @property
    def supply_current(self) -> float:
        """The current into VIN."""
        if self.state == "shutdown":
            if self.behaviour.shutdown_current is None:
                raise not_modelled(self.behaviour, "shutdown_current", "the shutdown current was not derived")
            return self.behaviour.shutdown_current.at(self.corner)
        stage, load = self._stage(), sum(self._running_output("supply current").currents)
        conditions, unused = self._engine.conditions, self.behaviour.unused_channels
        if unused and unused.test_current:
            load += len(conditions.unused) * unused.test_current.at(self.corner)
        return stage.quiescent_current(self._outputs.mode) + (0.0 if conditions.separate_leds else self.mode * load)

    @property
    def efficiency(self) -> float:
        """Power in the LEDs over power from the supplies, from 0 to 1."""
        self._stage()
        conditions, load = self._engine.conditions, sum(self._known_output().currents)
        separate = conditions.led_supply * load if conditions.separate_leds else 0.0
        return load and self.vf * load / (self.vin * self.supply_current + separate)

    @property
    def registers(self) -> dict[str, int | None]:
        """Each register's value; None for one that has no printed reset value and was not written."""
        if not self._banks() and any(n.kind == "not_modelled" and n.topic == "register_file" for n in self.notes):
            raise not_modelled(self.behaviour, "register_file", "no registers were derived")
        return {name: value for _, bank in self._banks() for name, value in bank.by_name().items()}

    @property
    def counts(self) -> dict[str, int]:
        """The count in effect for each pulse counter, by its pin."""
        return {block.pin: block.state for block in self._engine.blocks if isinstance(block, CounterBlock)}

    @property
    def violations(self) -> list[Violation]:
        """What the stimulus did wrong, in order. Past ten of a kind, the last one's `repeats` counts the rest."""
        return self._core.violations()

    def clear_violations(self) -> None:
        self._core.clear_violations()

    @property
    def notes(self) -> tuple[Note, ...]:
        return all_notes(self.behaviour)

    def check(self, **quantities: float) -> list[Violation]:
        """The ratings that an operating point would break. The model itself is left as it is."""
        breaches = self._engine.conditions.check(quantities)
        return [Violation(self.time, b.limit.kind, b.limit.quantity, b.message, b.limit.source) for b in breaches]

    def smbus(self) -> SMBus:
        """An object to hand to a driver in place of smbus2.SMBus."""
        for block in self._engine.blocks:
            if isinstance(block, RegisterFileBlock):
                return SMBus(block)
        raise not_modelled(self.behaviour, "register_file", "no bus registers were derived")

    def preset(self, register: str, value: int) -> None:
        """Change a register from the inside, as a measurement or a status flag would; access rules do not apply."""
        for block, bank in self._banks():
            for index, each in enumerate(bank.registers):
                if each.name == register:
                    if not isinstance(value, int) or not 0 <= value < 1 << each.bits:
                        raise ModelError(f"{self.part}: {value!r} does not fit the {each.bits} bits of {register}")
                    bank.write(index, value)
                    block.change(bank.state)
                    return
        raise ModelError(f"{self.part} has no register {register}; {suggestion(register, self.registers, 'registers')}")

    def watch(self, watcher: Callable[[Event], object]) -> None:
        """Call watcher with every event from now on, starting with the present state and currents."""
        output = self._engine.current_output()
        self._core.watchers.append(watcher)
        watcher(Event(self.time, "state", "", output.state))
        if self.behaviour.channels:
            watcher(Event(self.time, "currents", "", None if output.error else output.currents))
        if stage := self._outputs.stage:
            watcher(Event(self.time, "gain", "", stage.gains[self._outputs.mode]))

    def trace(self) -> list[Event]:
        """A list that grows with every event from now on."""
        events: list[Event] = []
        self.watch(events.append)
        return events

    def _input(self, name: str, level: int) -> str:
        """The description's spelling of a pin. One that no block uses may only be left low."""
        behaviour = self.behaviour
        if pin := find_pin(name, behaviour.inputs):
            return pin
        if pin := find_pin(name, behaviour.pins):
            if level:
                raise not_modelled(behaviour, "controls", f"what {pin} does was not derived")
            return pin
        raise ModelError(f"{self.part} has no input {name}; {suggestion(name, behaviour.inputs, 'inputs')}")

    def _banks(self) -> list[tuple[PulseRegisterBlock | RegisterFileBlock, Bank]]:
        return [(b, b.bank) for b in self._engine.blocks if isinstance(b, PulseRegisterBlock | RegisterFileBlock)]

    def _stage(self) -> Stage:
        return self._outputs.stage or Stage(self.behaviour, self.corner)

    def _known_output(self) -> Output:
        behaviour = self.behaviour
        if not behaviour.channels:
            raise not_modelled(behaviour, "channels", "no LED channels were derived")
        if not self._sets_current:
            raise not_modelled(behaviour, "full_scale", "what sets the LED current was not derived")
        output = self._engine.current_output()
        if output.error:
            raise output.error.with_traceback(None)
        return output

    def _running_output(self, wanted: str) -> Output:
        output = self._known_output()
        if output.state != "on":
            raise NotModelledError(f"{self.part}: the {wanted} in {output.state} is not modelled")
        return output
