"""Registers that are written by bursts of pulses."""

from collections.abc import Iterable

from chipsheet.sim.behaviour import PulseRegisters
from chipsheet.sim.blocks.bank import Bank
from chipsheet.sim.blocks.pulses import PulseBlock
from chipsheet.sim.core import NEVER, Core, bounds, longest
from chipsheet.sim.currents import Effect

# n data pulses write sign * n + offset.
DATA_RULES = {"down": (-1, 0), "up": (1, 0), "up_from_zero": (1, -1), "down_from_zero": (-1, 1)}


class PulseRegisterBlock(PulseBlock):
    def __init__(self, core: Core, port: PulseRegisters) -> None:
        super().__init__(core, port, ())
        self.port = port
        self.bank = Bank(core.behaviour, port.registers, unprinted_reset=0)
        self.state = self.bank.state
        self._indexes = {register.address: index for index, register in enumerate(port.registers)}
        self._data_min, self._data_max = bounds(port.data_delay)
        self._recovery = longest(port.reset_delay)
        self.latch_delay = core.delay(port.latch) or self._data_min or self._gap_that_latches()
        self.surely_latched = longest(port.latch) or self.latch_delay
        if self.latch_delay == self.gap_max:
            self.latch_delay += 1  # the longest gap allowed is still part of the burst
        self._count = 0
        self._selected: int | None = None
        self._after_data = False

    def _gap_that_latches(self) -> int:
        return self.gap_max if self.gap_max < NEVER else self.core.delay(self.port.data_delay) // 2

    def reset(self) -> None:
        super().reset()
        self._count, self._selected, self._after_data = 0, None, False
        self.bank.reset()
        self.change(self.bank.state)

    def effects(self) -> Iterable[Effect]:
        return self.bank.effects()

    def count_edge(self) -> None:
        self._count += 1

    def check_setup(self, elapsed: int) -> None:
        super().check_setup(elapsed)
        if bounds(self.timing.setup)[1] < elapsed < self._recovery:
            self.outside("setup_time", f"the first pulse on {self.pin} came after", elapsed, self.timing.setup)

    def begin_burst(self, gap: int) -> None:
        port = self.port
        if port.framing == "by_count":
            return
        if self._selected is not None:
            if gap < self._data_min or self._data_max < gap < self._recovery:
                self.outside("data_delay", f"data on {self.pin} followed its address after", gap, port.data_delay)
            if gap > self._data_max or 0 < self._recovery <= gap:
                self._selected = None
        elif self._after_data:
            window = port.address_delay or port.reset_delay
            if window and gap < (bounds(window)[0] or longest(window)):
                self.outside("address_delay", f"an address on {self.pin} followed data after", gap, window)

    def latch(self) -> None:
        count, self._count = self._count, 0
        if not count:
            return
        if self.port.framing == "by_count":
            if count in self._indexes:
                self._select(count)
            else:
                self._write(self._selected or 0, count)
        elif self._selected is None:
            self._select(count)
        else:
            self._write(self._selected, count)
            self._selected = None
        self.change(self.bank.state)

    def _select(self, address: int) -> None:
        self._after_data = False
        index = self._selected = self._indexes.get(address)
        if index is None:
            message = f"{address} pulses on {self.pin} select no register"
            self.core.report("address", self.pin, self.port.source, lambda: message)
            return
        register = self.port.registers[index]
        if self.port.select_clears:
            self.bank.write(index, self.bank.resets[index])
        if register.resets_pump:
            self.core.pump_reset = self.core.dirty = True
        self.core.emit("select", register.name, self.bank.values[index])

    def _write(self, index: int, pulses: int) -> None:
        register = self.port.registers[index]
        sign, offset = DATA_RULES[self.port.data]
        self.bank.write(index, (sign * pulses + offset) % (1 << register.bits))
        self._after_data = True
        self.core.emit("write", register.name, self.bank.values[index])
