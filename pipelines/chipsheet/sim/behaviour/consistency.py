"""Whether a description makes sense as a whole."""

import dataclasses
import math
from collections.abc import Iterator

from chipsheet.sim.behaviour.codec import block_name
from chipsheet.sim.behaviour.controls import (
    Enable,
    Field,
    PulseCounter,
    PulseRegisters,
    PulseTiming,
    Pwm,
    Register,
    TruthTable,
)
from chipsheet.sim.behaviour.description import Behaviour
from chipsheet.sim.behaviour.figures import Figure, Level, Ramp
from chipsheet.sim.behaviour.power import Pump, ResistorLaw

_MOST_LEVELS = 1 << 16
_WIDEST_REGISTER = 512
_LEAVES = ("source", "notes")


def problems(behaviour: Behaviour) -> list[str]:
    """Why a description cannot be run; empty if it can."""
    found = []
    for block in _walk(behaviour):
        strangers = [name for name in getattr(block, "channels", None) or () if name not in behaviour.channels]
        unknown = [f"{name} is not one of the chip's channels" for name in strangers]
        found += [f"{block_name(type(block))}: {problem}" for problem in (*unknown, *_own_problems(block))]
    return list(dict.fromkeys(found))


def _walk(block: object) -> Iterator[object]:
    yield block
    for name, value in vars(block).items():
        if value and name not in _LEAVES:
            for item in value if isinstance(value, tuple) else (value,):
                if dataclasses.is_dataclass(item):
                    yield from _walk(item)


def _own_problems(block: object) -> Iterator[str]:
    match block:
        case Figure() if not all(map(math.isfinite, block.printed)):
            yield "a figure must be finite"
        case Behaviour() if len(set(block.channels)) < len(block.channels):
            yield "a channel is named twice"
        case Enable(pins=()):
            yield "needs a pin"
        case Level() if min(block.current or 0, block.fraction or 0) < 0:
            yield "a current or fraction cannot be negative"
        case Ramp():
            yield from _ramp_problems(block)
        case PulseCounter():
            count = sum(step.count if isinstance(step, Ramp) else 1 for step in block.steps)
            if not count or not 0 <= block.wrap_to <= count:
                yield "needs steps, and a wrap_to among them"
        case PulseRegisters() if not block.registers or not (block.latch or block.data_delay or block.timing.high):
            yield "needs registers, and a latch or a data_delay to tell bursts apart"
        case Register() if not 0 < block.bits <= _WIDEST_REGISTER:
            yield f"{block.name} cannot be {block.bits} bits wide"
        case Register() if not 0 < block.count <= _MOST_LEVELS:
            yield f"{block.name} cannot be a run of {block.count} registers"
        case Field() if not 0 <= block.low_bit <= block.high_bit < _WIDEST_REGISTER:
            yield f"{block.name} cannot span bits {block.high_bit} to {block.low_bit}"
        case TruthTable() if any(len(row.inputs) != len(block.pins) for row in block.rows):
            yield "each row needs one input for each pin"
        case ResistorLaw() if not (block.voltage or block.table):
            yield f"{block.pin} needs a voltage or a table"
        case ResistorLaw() if any(min(point.resistance, point.current) <= 0 for point in block.table):
            yield f"the table of {block.pin} needs positive resistances and currents"
        case Pump():
            gains = [mode.gain for mode in block.modes]
            if not gains or gains != sorted(set(gains)) or gains[0] <= 0:
                yield "needs modes, in order of rising gain"
        case Pwm(frequency=Figure() as window) | PulseTiming(frequency=Figure() as window) if min(window.printed) < 0:
            yield "a frequency cannot be negative"


def _ramp_problems(ramp: Ramp) -> Iterator[str]:
    if not 0 < ramp.count <= _MOST_LEVELS:
        yield f"count must be from 1 to {_MOST_LEVELS}"
    lowest = min(ramp.first, ramp.last)
    if lowest < 0 or (lowest == 0 and ramp.spacing == "logarithmic"):
        yield "its ends cannot be negative, nor zero if it is logarithmic"
