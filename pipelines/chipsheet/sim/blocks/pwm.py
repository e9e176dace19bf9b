"""Dimming by duty cycle."""

from collections.abc import Iterable

from chipsheet.sim.behaviour import Figure, Level, Pwm
from chipsheet.sim.blocks.base import Block
from chipsheet.sim.core import NEVER, TICKS_PER_SECOND, Core, Timer, bounds, ticks
from chipsheet.sim.currents import Effect
from chipsheet.sim.text import si

_FULL = 1000  # duty cycles are resolved to a thousandth
_BLINKING = 10  # a signal this many times slower than the window is blinking, not dimming
_SLOWEST_FILTERED = 0.01  # seconds; the period past which a filter with no stated window follows its pin
_LOGGER_ERROR = 1.001  # a period measured from edges is allowed this much rounding


class PwmBlock(Block):
    """state is the share of the current that passes, in thousandths."""

    state: int

    def __init__(self, core: Core, pwm: Pwm) -> None:
        super().__init__(core, (pwm.pin,), pwm.channels)
        self.pwm = pwm
        self._on_level = int(not pwm.active_low)
        self._gates, self._filters = pwm.effect == "gate", pwm.effect == "filtered"
        self._delay = core.delay(pwm.delay) + 1 if pwm.delay else 0
        self._on_min = bounds(pwm.on_time)[0]
        window = pwm.frequency
        self._period_min = ticks(1 / window.max / _LOGGER_ERROR) if window and window.max else 0
        self._period_max = ticks(_LOGGER_ERROR / window.min) if window and window.min else NEVER
        self._stalled = 2 * self._period_max if self._period_max < NEVER else ticks(_SLOWEST_FILTERED)
        self._on_at = self._off_at = -NEVER
        self._bad_periods = 0
        self._timer = Timer(core, self._follow_pin)
        self.state = _FULL
        if pwm.effect != "none":
            self._follow_pin()

    def effects(self) -> Iterable[Effect]:
        return [(self.channels, Level(fraction=self.state / _FULL))]

    def on_edge(self, level: int) -> None:
        if level == self._on_level:
            self._begin_period()
            return
        self._off_at = self.core.now
        if self._filters:
            self._timer.start(self._stalled)
        elif self._gates:
            if self._delay:
                self._timer.start(self._delay)
            else:
                self.change(0)

    def _begin_period(self) -> None:
        now = self.core.now
        period, on_time = now - self._on_at, self._off_at - self._on_at
        if self._filters:
            self.change(round(_FULL * on_time / period) if 0 < period < self._stalled else _FULL)
            self._timer.start(self._stalled)
        elif self._gates:
            self._timer.deadline = NEVER
            self.change(_FULL)
        if now - self._off_at < self._delay:
            return
        self._on_at = now
        if period < self._period_min or self._period_max < period < _BLINKING * self._period_max:
            self._bad_period(period)
        else:
            self._bad_periods = 0
        if 0 < on_time < self._on_min:
            self._report("pwm_on_time", self.pwm.on_time, "was on for", on_time / TICKS_PER_SECOND, "s")

    def _bad_period(self, period: int) -> None:
        # One odd period is a pin being switched, not a PWM signal.
        self._bad_periods += 1
        if self._bad_periods > 1 and period:
            self._report("pwm_frequency", self.pwm.frequency, "was switched at", TICKS_PER_SECOND / period, "Hz")

    def _follow_pin(self) -> None:
        self.change(_FULL if self.core.levels[self.pwm.pin] == self._on_level else 0)

    def _report(self, rule: str, window: Figure | None, what: str, value: float, unit: str) -> None:
        assert window
        end, bound = ("minimum", window.min) if window.min and value < window.min else ("maximum", window.max)
        self.core.report(
            rule,
            self.pwm.pin,
            window.source,
            lambda: f"{self.pwm.pin} {what} {si(value, unit)}; the {end} is {si(bound or 0, unit)}",
        )
