"""Whether firmware that drives one part would drive another alike."""

from __future__ import annotations

import dataclasses
from typing import Any

from chipsheet.compare.alternatives.match import Match
from chipsheet.compare.evidence import Evidence
from chipsheet.notation import number, quantity
from chipsheet.sim.behaviour import (
    Behaviour,
    Control,
    Figure,
    Level,
    PulseCounter,
    PulseRegisters,
    Pwm,
    Register,
    TruthTable,
    Undecoded,
    expand,
)

# What firmware cannot see: names, citations and which pin a signal is wired to.
_UNSEEN = ("source", "name", "pin", "pins", "reason", "resistor")


def compare_protocols(own: Evidence, other: Evidence) -> Match:
    models = own.behaviour, other.behaviour
    programmed = [bool(model and (model.controls or model.register_file)) for model in models]
    if not any(programmed) and not any(model and model.channels for model in models):
        return Match("n/a", "no control protocol was found in either")
    for evidence, known in zip((own, other), programmed, strict=True):
        if not known or (evidence.behaviour and any(isinstance(c, Undecoded) for c in evidence.behaviour.controls)):
            return Match("unknown", f"the protocol of {evidence.part} was not derived")
    assert own.behaviour and other.behaviour
    mine, theirs = describe(own.behaviour), describe(other.behaviour)
    if _outline(own.behaviour) != _outline(other.behaviour):
        return Match("no", f"{theirs}; against {mine}" if theirs != mine else f"{mine}, at other addresses")
    if _logic(own.behaviour) != _logic(other.behaviour):
        return Match("no", f"{theirs} too, but codes, channels or polarities differ")
    if _essence(own.behaviour.register_file, timing=False) != _essence(other.behaviour.register_file, timing=False):
        return Match("unknown", f"{theirs} at the same addresses, but their details were read differently")
    if _timing(own.behaviour) != _timing(other.behaviour):
        return Match("unknown", f"{theirs} in both, but the timing windows differ")
    return Match("yes", theirs)


def describe(behaviour: Behaviour) -> str:
    pins: dict[str, list[str]] = {}
    for block in behaviour.controls:
        pins.setdefault(_described(block), []).extend(block.pins if isinstance(block, TruthTable) else [block.pin])
    texts = [f"{text} on {', '.join(names)}" for text, names in pins.items()]
    if behaviour.register_file:
        texts.append(f"{len(behaviour.register_file.registers)} registers on a bus")
    return " and ".join(texts)


def _described(block: Control) -> str:
    if isinstance(block, PulseCounter):
        levels = expand(block.steps)
        counting = "bursts of" if block.latch else "a running count of"
        first = f" from {_level(levels[0])}" if levels else ""
        return f"{counting} {block.edge} edges ({len(levels)} steps{first})"
    if isinstance(block, PulseRegisters):
        return f"address and data pulses ({len(block.registers)} registers)"
    if isinstance(block, TruthTable):
        return "a truth table"
    if isinstance(block, Pwm):
        return "PWM"
    return "a serial protocol"


def _level(level: Level) -> str:
    if level.current is not None:
        return quantity(level.current, "A")
    return f"{number(100 * (1.0 if level.fraction is None else level.fraction))} %"


def _outline(behaviour: Behaviour) -> Any:
    registers = behaviour.register_file.registers if behaviour.register_file else ()
    return sorted(map(_described, behaviour.controls)), sorted(register.address for register in registers)


def _logic(behaviour: Behaviour) -> Any:
    return {enable.active_low for enable in behaviour.enables} or {False}, _essence(behaviour.controls, timing=False)


def _timing(behaviour: Behaviour) -> Any:
    return _essence((behaviour.controls, [enable.shutdown_delay for enable in behaviour.enables]), timing=True)


def _essence(value: Any, timing: bool) -> Any:
    if isinstance(value, Figure):
        return (value.min, value.typ, value.max) if timing else None
    if isinstance(value, tuple | list):
        if value and all(isinstance(item, str) for item in value):
            return len(value)
        ordered = sorted(value, key=lambda r: r.address) if all(isinstance(r, Register) for r in value) else value
        return [_essence(item, timing) for item in ordered]
    if dataclasses.is_dataclass(value):
        seen = {f.name: getattr(value, f.name) for f in dataclasses.fields(value) if f.name not in _UNSEEN}
        seen |= {name: expand(seen[name]) for name in ("steps", "levels") if name in seen}
        if "steps" in seen:
            seen["steps"] = [dataclasses.replace(level, code=None) for level in seen["steps"]]
        return {name: _essence(item, timing) for name, item in seen.items()}
    return value
