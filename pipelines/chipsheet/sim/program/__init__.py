"""The pin waveform and set resistors that bring a chip to a wanted LED current."""

from chipsheet.sim.program.planner import greatest_current, plan, require_pin_control
from chipsheet.sim.program.steps import Drive, Program, Pulses, Resistor, Step, Wait

__all__ = ["Drive", "Program", "Pulses", "Resistor", "Step", "Wait", "greatest_current", "plan", "require_pin_control"]
