"""The event loop of one chip: pins to blocks, and timers in order."""

from collections.abc import Callable
from operator import attrgetter

from chipsheet.sim.behaviour import Behaviour, Corner, Limit
from chipsheet.sim.blocks import start_block
from chipsheet.sim.blocks.base import Block
from chipsheet.sim.blocks.enable import EnableBlock
from chipsheet.sim.bus import RegisterFileBlock
from chipsheet.sim.conditions import Conditions
from chipsheet.sim.core import NEVER, Core
from chipsheet.sim.outputs import Output, Outputs, report_breach
from chipsheet.sim.supervisor import Supervisor

_DEADLINE = attrgetter("deadline")


class Engine:
    def __init__(self, behaviour: Behaviour, corner: Corner) -> None:
        core = self.core = Core(behaviour, corner)
        self.conditions = Conditions(behaviour)
        self.blocks = [start_block(core, control) for control in behaviour.controls]
        if behaviour.register_file:
            self.blocks.append(RegisterFileBlock(core, behaviour.register_file))
        self._supervisor = Supervisor(core, self.blocks)
        self.outputs = Outputs(core, self.conditions, self._supervisor, self.blocks)
        self.handlers: dict[str, list[Callable[[int], None]]] = {pin: [] for pin in behaviour.inputs}
        # Controls hear an edge before enables do, so the edge that wakes a control is not also one of its pulses.
        listeners: list[Block | EnableBlock] = [*self.blocks, *self._supervisor.enables]
        for block in listeners:
            for pin in block.pins:
                self.handlers[pin].append(block.on_edge)
        self._breached: set[Limit] = set()
        self.apply_conditions()

    def current_output(self) -> Output:
        if self.core.dirty:
            self.outputs.settle()
        return self.outputs.output

    def apply_conditions(self) -> None:
        conditions, values = self.conditions, self.conditions.values
        self.outputs.forget()
        self._supervisor.sense(values["VIN"], values["TJ"])
        breaches = [
            breach
            for breach in conditions.ratings.breaches(conditions.given, values)
            if values["VIN"] or breach.limit.kind != "operating"  # a chip that is switched off is not operating
        ]
        for breach in breaches:
            if breach.limit not in self._breached:
                report_breach(self.core, breach)
        self._breached = {breach.limit for breach in breaches}

    def run_timers(self, end: int) -> None:
        """Fire every timer that is due up to and including end."""
        core = self.core
        while (timer := min(core.timers, key=_DEADLINE)).deadline <= end:
            core.now, timer.deadline = timer.deadline, NEVER
            timer.action()
            if core.dirty:
                self.outputs.settle()
        core.next_deadline = timer.deadline
