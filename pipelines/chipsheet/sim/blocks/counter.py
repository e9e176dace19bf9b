"""A pulse counter."""

from collections.abc import Iterable

from chipsheet.sim.behaviour import PulseCounter, expand
from chipsheet.sim.blocks.pulses import PulseBlock
from chipsheet.sim.core import Core, longest
from chipsheet.sim.currents import Effect
from chipsheet.sim.notes import not_modelled

_LOST = -1


class CounterBlock(PulseBlock):
    """state is the count in effect."""

    state: int

    def __init__(self, core: Core, counter: PulseCounter) -> None:
        super().__init__(core, counter, counter.channels)
        self._levels = (counter.initial, *expand(counter.steps))
        last = len(self._levels) - 1
        after_last = {"wrap": counter.wrap_to, "saturate": last, "unknown": _LOST}[counter.overflow]
        self._following = [*range(1, last + 1), after_last, _LOST]
        self.latch_delay = core.delay(counter.latch)
        if self.latch_delay == self.gap_max:
            self.latch_delay += 1  # the longest gap allowed is still part of the burst
        self.surely_latched = longest(counter.latch)
        self._count = self.state = 0

    def reset(self) -> None:
        super().reset()
        self._count = 0
        self.change(0)

    def count_edge(self) -> None:
        self._count = self._following[self._count]
        if not self.latch_delay:
            self._apply()

    def latch(self) -> None:
        self._apply()
        self._count = min(self._count, 0)  # a count that is lost stays so

    def effects(self) -> Iterable[Effect]:
        if self.state == _LOST:
            problem = f"what more than {len(self._levels) - 1} pulses on {self.pin} do was not derived"
            raise not_modelled(self.core.behaviour, "controls", problem)
        return [(self.channels, self._levels[self.state])]

    def _apply(self) -> None:
        core = self.core
        self.state = self._count
        core.dirty = True
        if core.watchers:
            core.emit("count", self.pin, self._count)


class TiedCounterBlock(CounterBlock):
    """Several pins as one, which falls when the last of them does and rises when the last of them does."""

    def __init__(self, core: Core, counter: PulseCounter) -> None:
        super().__init__(core, counter)
        self.pins = (counter.pin, *counter.tied)
        self._level = 1

    def wake(self) -> None:
        super().wake()
        self._level = 1

    def on_edge(self, level: int) -> None:
        if level != self._level and all(self.core.levels[pin] == level for pin in self.pins):
            self._level = level
            super().on_edge(level)
