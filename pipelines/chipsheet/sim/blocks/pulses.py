"""What pulse interfaces have in common: counting edges, ending bursts, and checking the timing windows."""

from chipsheet.sim.behaviour import Figure, PulseCounter, PulseRegisters
from chipsheet.sim.blocks.base import Block
from chipsheet.sim.core import NEVER, TICKS_PER_SECOND, Core, Timer, bounds, ticks
from chipsheet.sim.text import si

_LEVELS = ("low", "high")


class PulseBlock(Block):
    """A pulse takes the pin from its idle level and back. The gap is the idle time before a pulse."""

    def __init__(self, core: Core, control: PulseCounter | PulseRegisters, channels: tuple[str, ...]) -> None:
        super().__init__(core, (control.pin,), channels)
        timing = self.timing = control.timing
        self.pin = control.pin
        self.idle = int(timing.idle == "high")
        self.pulse_window, self.gap_window = (timing.low, timing.high) if self.idle else (timing.high, timing.low)
        self._pulse_min, self._pulse_max = bounds(self.pulse_window)
        self.gap_min, self.gap_max = bounds(self.gap_window)
        self._period_min = ticks(1 / timing.frequency.max) if timing.frequency and timing.frequency.max else 0
        self._counted_level = int(control.edge == "rising")
        self._enabling_edge_counts = control.enabling_edge_counts
        self.latch_delay = 0  # 0 where counts act at once
        self.surely_latched = 0
        self.in_burst = False
        self._latch = Timer(core, self._end_burst)
        self._woke_at = self._edge_at = 0
        self._pulse_at = -1  # when the latest pulse began; -1 before the first since waking

    def count_edge(self) -> None:
        raise NotImplementedError

    def begin_burst(self, gap: int) -> None:
        """A pulse has begun after the last burst was latched."""

    def latch(self) -> None:
        """The burst has ended."""

    def check_setup(self, elapsed: int) -> None:
        if elapsed < bounds(self.timing.setup)[0]:
            self.outside("setup_time", f"the first pulse on {self.pin} came after", elapsed, self.timing.setup)

    def wake(self) -> None:
        self._woke_at = self._edge_at = self.core.now
        self._pulse_at = -1
        if self._enabling_edge_counts:
            self.count_edge()
            if self.latch_delay:
                self.in_burst = True
                self._latch.start(self.latch_delay)

    def reset(self) -> None:
        self.in_burst = False
        self._latch.deadline = NEVER

    def on_edge(self, level: int) -> None:
        if not self.active:
            return
        now = self.core.now
        held, self._edge_at = now - self._edge_at, now
        if level == self.idle:
            if not self._pulse_min <= held <= self._pulse_max and self._pulse_at >= 0:
                self._bad_width(1 - level, held, self.pulse_window)
            if self.latch_delay:
                self._latch.start(self.latch_delay)
        else:
            if self._pulse_at < 0:
                self.check_setup(now - self._woke_at)
            elif held < self.gap_min or self.gap_max < held < self.surely_latched:
                self._bad_width(self.idle, held, self.gap_window)
            elif now - self._pulse_at < self._period_min:
                self._too_fast(now - self._pulse_at)
            if self.latch_delay:
                self._latch.deadline = NEVER
                if not self.in_burst:
                    self.in_burst = True
                    self.begin_burst(held)
            self._pulse_at = now
        if level == self._counted_level:
            self.count_edge()

    def outside(self, rule: str, what: str, held: int, window: Figure | None) -> None:
        assert window
        self.core.report(rule, self.pin, window.source, lambda: _outside(what, held, window))

    def _end_burst(self) -> None:
        self.in_burst = False
        self.latch()

    def _bad_width(self, level: int, held: int, window: Figure | None) -> None:
        self.outside(f"{_LEVELS[level]}_time", f"{self.pin} was {_LEVELS[level]} for", held, window)

    def _too_fast(self, period: int) -> None:
        window = self.timing.frequency
        assert window
        self.core.report(
            "pulse_frequency",
            self.pin,
            window.source,
            lambda: (
                f"{self.pin} pulsed at {si(TICKS_PER_SECOND / max(period, 1), 'Hz')}; "
                f"the maximum is {si(window.at('max'), 'Hz')}"
            ),
        )


def _outside(what: str, held: int, window: Figure) -> str:
    seconds = held / TICKS_PER_SECOND
    if window.max is not None and seconds > window.max:
        return f"{what} {si(seconds, 's')}; the maximum is {si(window.max, 's')}"
    return f"{what} {si(seconds, 's')}; the minimum is {si(window.at('min'), 's')}"
