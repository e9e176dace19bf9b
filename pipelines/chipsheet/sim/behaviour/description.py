"""A whole chip, as a composition of blocks."""

from dataclasses import dataclass
from typing import Literal

from chipsheet.sim.behaviour.controls import Control, Enable, PulseCounter, PulseRegisters, RegisterFile, TruthTable
from chipsheet.sim.behaviour.figures import Figure, Level, Ramp, Source
from chipsheet.sim.behaviour.power import (
    Dropout,
    FixedCurrent,
    Limit,
    Linear,
    Pump,
    ResistorLaw,
    ThermalShutdown,
    Undervoltage,
    UnusedChannels,
)


@dataclass(frozen=True, kw_only=True)
class Note:
    """What was derived, assumed or left out. A topic that is a field of Behaviour is quoted in errors about it."""

    kind: Literal["derived", "assumed", "not_modelled"]
    topic: str
    text: str
    source: Source | None = None


@dataclass(frozen=True, kw_only=True)
class Behaviour:
    """Everything that a model knows about one part. A block that was not derived is None or empty."""

    part: str
    file: str = ""
    pins: tuple[str, ...] = ()  # every pin name; driving one that no block uses is an error
    ignored_pins: tuple[str, ...] = ()  # inputs that may be driven, and have no effect on what is modelled
    supply_pins: tuple[str, ...] = ()  # other names for VIN in limits and their expressions
    nominal_vin: Figure | None = None  # the supply until the user sets one
    channels: tuple[str, ...] = ()
    enables: tuple[Enable, ...] = ()
    controls: tuple[Control, ...] = ()
    full_scale: tuple[FixedCurrent | ResistorLaw, ...] = ()
    accuracy: Figure | None = None  # of the LED current, as a fraction (0.03, or min -0.1 and max 0.1); for corners
    stage: Pump | Linear | None = None  # None where headroom, gain and efficiency are not modelled
    dropout: Dropout | None = None
    quiescent_current: Figure | None = None  # where a pump mode has none of its own
    shutdown_current: Figure | None = None
    undervoltage: Undervoltage | None = None
    thermal: ThermalShutdown | None = None
    unused_channels: UnusedChannels | None = None
    register_file: RegisterFile | None = None
    limits: tuple[Limit, ...] = ()
    notes: tuple[Note, ...] = ()

    @property
    def sets_current(self) -> bool:
        """Whether anything says how much current the LEDs get."""
        blocks = (*self.controls, self.register_file)
        return bool(self.full_scale) or any(step.names_current for block in blocks for step in _steps(block))

    @property
    def inputs(self) -> tuple[str, ...]:
        """The pins that can be driven."""
        names = [pin for enable in self.enables for pin in enable.pins]
        for control in self.controls:
            names += control.pins if isinstance(control, TruthTable) else (control.pin,)
            names += control.tied if isinstance(control, PulseCounter) else ()
        return tuple(dict.fromkeys([*names, *self.ignored_pins]))


def _steps(block: Control | RegisterFile | None) -> tuple[Level | Ramp, ...]:
    match block:
        case PulseCounter():
            return (*block.steps, block.initial)
        case TruthTable():
            return tuple(row.level for row in block.rows)
        case PulseRegisters() | RegisterFile():
            return tuple(step for register in block.registers for field in register.fields for step in field.levels)
    return ()
