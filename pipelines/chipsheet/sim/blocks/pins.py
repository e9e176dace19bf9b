"""Controls that follow pin levels."""

from collections.abc import Iterable

from chipsheet.sim.behaviour import TruthRow, TruthTable, Undecoded
from chipsheet.sim.blocks.base import Block
from chipsheet.sim.core import Core
from chipsheet.sim.currents import Effect
from chipsheet.sim.notes import not_modelled


class TruthBlock(Block):
    """state is the levels of the pins."""

    state: tuple[int, ...]

    def __init__(self, core: Core, table: TruthTable) -> None:
        super().__init__(core, table.pins, table.channels)
        self._table = table
        self.on_edge(0)

    def on_edge(self, level: int) -> None:
        self.state = tuple(map(self.core.levels.__getitem__, self.pins))
        self.core.dirty = True

    def row(self) -> TruthRow | None:
        for row in self._table.rows:
            if all(wanted in (None, level) for wanted, level in zip(row.inputs, self.state, strict=True)):
                return row
        return None

    def effects(self) -> Iterable[Effect]:
        if (row := self.row()) is None:
            levels = " ".join(f"{pin}={level}" for pin, level in zip(self.pins, self.state, strict=True))
            raise not_modelled(self.core.behaviour, "controls", f"the truth table has no row for {levels}")
        return [(self.channels, row.level)]


class UndecodedBlock(Block):
    """state is whether the pin has been used since the last shutdown."""

    def __init__(self, core: Core, control: Undecoded) -> None:
        super().__init__(core, (control.pin,), control.channels)
        self._reason = control.reason
        self._start_is_known = control.starts_at_full_scale
        # Releasing an enable pin may be the start of a shutdown; only its return makes a pulse.
        self._harmless = {int(each.active_low) for each in core.behaviour.enables if control.pin in each.pins}
        self.state = False

    def on_edge(self, level: int) -> None:
        if self.active and level not in self._harmless:
            self.change(True)

    def reset(self) -> None:
        self.change(False)

    def effects(self) -> Iterable[Effect]:
        if self.state or not self._start_is_known:
            problem = f"what {self.pins[0]} does to the current was not derived"
            raise not_modelled(self.core.behaviour, "controls", problem, self._reason)
        return ()
