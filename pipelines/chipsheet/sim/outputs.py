"""From the blocks' states to LED currents and gain. Each combination of states is solved once."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from operator import attrgetter

from chipsheet.sim.blocks.base import Block
from chipsheet.sim.blocks.pins import TruthBlock
from chipsheet.sim.blocks.pulse_registers import PulseRegisterBlock
from chipsheet.sim.blocks.pwm import PwmBlock
from chipsheet.sim.bus import RegisterFileBlock
from chipsheet.sim.conditions import Conditions
from chipsheet.sim.core import NEVER, Core, Timer, ticks
from chipsheet.sim.errors import ModelError
from chipsheet.sim.limits import Breach
from chipsheet.sim.stage import Stage
from chipsheet.sim.supervisor import Supervisor

# A level that a counter only passes through on its way to another is not held against the current ratings.
OVERLOAD_TIME = 200e-6
_MOST_REMEMBERED = 2048
_STATE = attrgetter("state")


@dataclass(slots=True)
class Output:
    state: str
    currents: tuple[float, ...] = ()
    setting: tuple[float, ...] = ()  # nominal, before PWM gating and dropout
    next_mode: int = 0
    overloads: tuple[Breach, ...] = ()
    error: ModelError | None = None
    dwell: int = 0  # ticks spent here that are not yet in the totals


class Outputs:
    def __init__(self, core: Core, conditions: Conditions, supervisor: Supervisor, blocks: Sequence[Block]) -> None:
        self.core = core
        self.stage = Stage(core.behaviour, core.corner) if core.behaviour.stage else None
        self.mode = 0
        self.output = Output("")
        self._conditions = conditions
        self._supervisor = supervisor
        self._blocks = blocks
        self._stateful = [supervisor, *blocks]
        self._solved: dict[tuple[Hashable, ...], Output] = {}
        self._gain_delay = core.delay(self.stage.pump.delay) if self.stage else 0
        self._gain_timer = Timer(core, self._change_gain)
        self._overload_timer = Timer(core, self._report_overloads)
        self._since = self._averaging_since = 0
        self._charge = [0.0] * len(core.behaviour.channels)
        self._averaging_error: ModelError | None = None

    def settle(self) -> None:
        """Bring output up to date with the blocks."""
        core, before = self.core, self.output
        before.dwell += core.now - self._since
        self._since = core.now
        if core.pump_reset:
            core.pump_reset = False
            self._set_mode(0)
        while True:
            key = (self.mode, *map(_STATE, self._stateful))
            output = self.output = self._solved.get(key) or self._remember(key)
            if output.next_mode == self.mode or (self._gain_delay and output.state == "on"):
                break
            self._change_gain()
        core.dirty = False
        if output.overloads or before.overloads:
            self._time_overload(before, output)
        if core.watchers:
            self._announce(before, output)
        if output.next_mode == self.mode:
            self._gain_timer.deadline = NEVER
        elif self._gain_timer.deadline == NEVER or output.next_mode != before.next_mode:
            self._gain_timer.start(self._gain_delay)

    def forget(self) -> None:
        """Drop what was solved, because the conditions have changed or there is too much of it."""
        self._total()
        self._solved.clear()
        self.core.dirty = True

    def average(self) -> list[float]:
        """The mean currents since averaging was last restarted."""
        self._total()
        if self._averaging_error:
            raise self._averaging_error.with_traceback(None)
        if not (elapsed := self.core.now - self._averaging_since):
            raise ModelError(f"{self.core.behaviour.part}: no time has passed to average over")
        return [charge / elapsed for charge in self._charge]

    def restart_average(self) -> None:
        self._total()
        self._charge = [0.0] * len(self._charge)
        self._averaging_since, self._averaging_error = self.core.now, None

    def _total(self) -> None:
        self.output.dwell += self.core.now - self._since
        self._since = self.core.now
        for output in (self.output, *self._solved.values()):
            if output.dwell:
                self._averaging_error = self._averaging_error or output.error
                for index, current in enumerate(output.currents):
                    self._charge[index] += current * output.dwell
                output.dwell = 0

    def _remember(self, key: tuple[Hashable, ...]) -> Output:
        if len(self._solved) >= _MOST_REMEMBERED:
            self._total()
            self._solved.clear()
        state, lit, _ = self._supervisor.state
        rows = (block.row() for block in self._blocks if isinstance(block, TruthBlock))
        if state == "on" and any(row and row.shutdown for row in rows):
            state, lit = "shutdown", frozenset()
        try:
            output = self._solve(state, lit - self._conditions.unused)
        except ModelError as error:
            output = Output(state, next_mode=self.mode, error=error.with_traceback(None))
        self._solved[key] = output
        return output

    def _solve(self, state: str, lit: frozenset[str]) -> Output:
        conditions, board, corner = self._conditions, self._conditions.board, self.core.corner
        blocks = [block for block in self._blocks if not lit.isdisjoint(block.channels)]
        # The pump and the ratings answer to the current while a PWM pin is on, not to each gap in it.
        gates = [block for block in blocks if isinstance(block, PwmBlock) and block.pwm.effect == "gate"]
        steady = [effect for block in blocks if block not in gates for effect in block.effects()]
        gated = [effect for block in gates for effect in block.effects()]
        setting = tuple(board.set_currents(steady, lit).values())
        demand = setting if corner == "typ" else tuple(board.set_currents(steady, lit, corner).values())
        currents = tuple(board.set_currents(steady + gated, lit, corner).values()) if gated else demand
        output = Output(state, currents, setting)
        if self.stage and state == "on":
            supply, vf = conditions.led_supply, conditions.values["VF"]
            output.currents = self.stage.delivered(self.mode, supply, vf, currents)
            output.next_mode = self.stage.next_mode(self.mode, supply, vf, demand, self._locked())
        if any(setting):
            load = {"ILED": max(setting), "IOUT": sum(setting)}
            output.overloads = tuple(conditions.ratings.breaches(load, conditions.values | load))
        return output

    def _locked(self) -> bool:
        banks = (block.bank for block in self._blocks if isinstance(block, PulseRegisterBlock | RegisterFileBlock))
        return any(bank.locks_pump for bank in banks)

    def _change_gain(self) -> None:
        self._set_mode(self.output.next_mode)

    def _set_mode(self, mode: int) -> None:
        self._gain_timer.deadline = NEVER
        if self.stage and mode != self.mode:
            self.mode = mode
            self.core.dirty = True
            self.core.emit("gain", "", self.stage.gains[mode])

    def _time_overload(self, before: Output, output: Output) -> None:
        if not output.overloads:
            self._overload_timer.deadline = NEVER
        elif output.setting != before.setting or not before.overloads:
            self._overload_timer.start(ticks(OVERLOAD_TIME))

    def _report_overloads(self) -> None:
        for breach in self.output.overloads:
            report_breach(self.core, breach)

    def _announce(self, before: Output, output: Output) -> None:
        if output.state != before.state:
            self.core.emit("state", "", output.state)
        if output.currents != before.currents:
            self.core.emit("currents", "", None if output.error else output.currents)


def report_breach(core: Core, breach: Breach) -> None:
    core.report(breach.limit.kind, breach.limit.quantity, breach.limit.source, lambda: breach.message)
