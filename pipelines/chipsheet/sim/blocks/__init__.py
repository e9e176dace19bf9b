"""The running counterpart of each control in a description."""

from chipsheet.sim.behaviour import Control, PulseCounter, PulseRegisters, Pwm, TruthTable
from chipsheet.sim.blocks.base import Block
from chipsheet.sim.blocks.counter import CounterBlock, TiedCounterBlock
from chipsheet.sim.blocks.pins import TruthBlock, UndecodedBlock
from chipsheet.sim.blocks.pulse_registers import PulseRegisterBlock
from chipsheet.sim.blocks.pwm import PwmBlock
from chipsheet.sim.core import Core


def start_block(core: Core, control: Control) -> Block:
    match control:
        case PulseCounter():
            return (TiedCounterBlock if control.tied else CounterBlock)(core, control)
        case PulseRegisters():
            return PulseRegisterBlock(core, control)
        case TruthTable():
            return TruthBlock(core, control)
        case Pwm():
            return PwmBlock(core, control)
    return UndecodedBlock(core, control)
