"""A replay's events as a VCD file, for GTKWave or Surfer."""

import math
import re
from collections.abc import Iterable
from typing import Any, TextIO

from vcd.writer import VCDWriter

from chipsheet.sim.behaviour import Behaviour, PulseCounter, PulseRegisters
from chipsheet.sim.chip import Chip
from chipsheet.sim.events import Event
from chipsheet.sim.program import Program

_COUNT_BITS = 32
_STATES = ("on", "undervoltage", "thermal shutdown")
_LEAD_IN = 100e-6


class Waveform:
    """A watcher that writes as it goes. VCD has no negative times, so a capture that has them starts at 0."""

    def __init__(self, chip: Chip, file: TextIO) -> None:
        behaviour = chip.behaviour
        self._writer = VCDWriter(file, timescale="1 ns", date="", version="Chipsheet")
        self._declared: dict[str, list[str]] = {}
        self._signals = {("pin", pin): self._declare("pins", pin, "wire", 1) for pin in behaviour.inputs}
        self._currents = [self._declare("currents_mA", channel, "real", 64) for channel in behaviour.channels]
        self._states = {state: self._declare("chip", state, "wire", 1) for state in _STATES}
        if behaviour.stage:
            self._signals["gain", ""] = self._declare("chip", "gain", "real", 64)
        self._violations = self._declare("chip", "violations", "integer", _COUNT_BITS, 0)
        for control in behaviour.controls:
            if isinstance(control, PulseCounter):
                count = chip.counts[control.pin]
                self._signals["count", control.pin] = self._declare(
                    "counts", control.pin, "integer", _COUNT_BITS, count
                )
            for register in control.registers if isinstance(control, PulseRegisters) else ():
                signal = self._declare("registers", register.name, "reg", register.bits, chip.registers[register.name])
                self._signals["write", register.name] = self._signals["select", register.name] = signal
        self._chip = chip
        self._violation_count = self._latest = 0
        self._origin: float | None = None

    def __call__(self, event: Event) -> None:
        time = self._timestamp(event.time)
        if event.kind == "currents":
            for signal, amperes in zip(self._currents, event.value or [math.nan] * len(self._currents), strict=True):
                self._writer.change(signal, time, round(amperes * 1e3, 6))
        elif event.kind == "violation":
            self._violation_count += 1
            self._writer.change(self._violations, time, self._violation_count)
        elif event.kind == "state":
            for state, signal in self._states.items():
                self._writer.change(signal, time, state == event.value)
            self._refresh(time)
        else:
            self._writer.change(self._signals[event.kind, event.name], time, event.value)

    def close(self, end: float) -> None:
        self._timestamp(end)
        self._writer.close(self._latest)

    def _refresh(self, time: int) -> None:
        """A shutdown resets counts and registers without an event for each."""
        for (kind, name), signal in self._signals.items():
            if kind in ("count", "write"):
                self._writer.change(
                    signal, time, (self._chip.counts if kind == "count" else self._chip.registers)[name]
                )

    def _timestamp(self, seconds: float) -> int:
        if self._origin is None:
            self._origin = min(seconds, 0.0)
        time = round((seconds - self._origin) * 1e9)
        self._latest = max(self._latest, time)
        return time

    def _declare(self, scope: str, name: str, kind: str, size: int, initial: int | None = None) -> Any:
        self._declared.setdefault(scope, []).append(name)
        return self._writer.register_var(scope, _wire_names(self._declared[scope])[name], kind, size, initial)


def write_program(behaviour: Behaviour, program: Program, file: TextIO) -> None:
    """A program's pins alone, which analysers' own software and `simulate` can both read."""
    chip = Chip(behaviour)
    events = chip.trace()
    chip.wait(_LEAD_IN)
    program.run(chip)
    writer = VCDWriter(file, timescale="1 ns", date="", version="Chipsheet")
    wires = {
        pin: writer.register_var("pins", name, "wire", 1, 0) for pin, name in _wire_names(behaviour.inputs).items()
    }
    for event in events:
        if event.kind == "pin":
            writer.change(wires[event.name], round(event.time * 1e9), event.value)
    writer.close(round((chip.time + _LEAD_IN) * 1e9))


def _wire_names(names: Iterable[str]) -> dict[str, str]:
    """A distinct VCD identifier for each name."""
    identifiers: dict[str, str] = {}
    for name in names:
        identifier = re.sub(r"\W", "_", name, flags=re.ASCII) or "_"
        while identifier in identifiers.values():
            identifier += "_"
        identifiers[name] = identifier
    return identifiers
