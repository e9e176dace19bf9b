"""Enable pins, with their shutdown and start delays."""

from collections.abc import Callable

from chipsheet.sim.behaviour import Enable, PulseCounter, PulseRegisters, Pwm
from chipsheet.sim.core import NEVER, TICKS_PER_SECOND, Core, Timer, bounds, longest, ticks
from chipsheet.sim.text import si


class EnableBlock:
    def __init__(self, core: Core, enable: Enable, on_change: Callable[[], None]) -> None:
        self.core = core
        self.enable = enable
        self.pins = enable.pins
        self.on = enable.active_low
        self.starting = False
        self._active_pins = len(enable.pins) if enable.active_low else 0
        self._active_level = int(not enable.active_low)
        self._on_change = on_change
        self._released_at = -NEVER
        self._shutdown = Timer(core, self._turn_off)
        self._start = Timer(core, self._finish_starting)
        self._delay = core.delay(enable.shutdown_delay)
        self._surely_off = longest(enable.shutdown_delay)
        self._maybe_off = ticks(min(enable.shutdown_delay.printed)) if enable.shutdown_delay else 0
        self._share_pins()
        if self.on:
            self._begin_starting()

    def _share_pins(self) -> None:
        """Allow for the other uses of these pins."""
        for control in self.core.behaviour.controls:
            if isinstance(control, Pwm) and control.pin in self.pins:
                self._maybe_off = NEVER  # any off time is a fair duty cycle
            elif isinstance(control, PulseCounter | PulseRegisters) and control.pin in self.pins:
                widest_pulse = bounds(control.timing.high if self.enable.active_low else control.timing.low)[1]
                if self._delay == widest_pulse:
                    self._delay += 1

    def on_edge(self, level: int) -> None:
        if level != self._active_level:
            self._active_pins -= 1
            if not self._active_pins:
                self._released_at = self.core.now
                if self._delay:
                    self._shutdown.start(self._delay)
                else:
                    self._turn_off()
            return
        self._active_pins += 1
        self._shutdown.deadline = NEVER
        if self._maybe_off < self.core.now - self._released_at < self._surely_off and self._active_pins == 1:
            self._report_short_shutdown(self.core.now - self._released_at)
        if not self.on:
            self._turn_on()

    def _turn_on(self) -> None:
        self.on = True
        self._begin_starting()
        self._on_change()

    def _begin_starting(self) -> None:
        if self.enable.start_delay:
            self.starting = True
            self._start.start(self.core.delay(self.enable.start_delay))

    def _turn_off(self) -> None:
        self.on = False
        self._on_change()

    def _finish_starting(self) -> None:
        self.starting = False
        self._on_change()

    def _report_short_shutdown(self, held: int) -> None:
        assert self.enable.shutdown_delay
        pins = " and ".join(self.pins)
        self.core.report(
            "shutdown_time",
            pins,
            self.enable.shutdown_delay.source,
            lambda: (
                f"{pins} was inactive for {si(held / TICKS_PER_SECOND, 's')}, which may or may not shut the "
                f"chip down; {si(self._surely_off / TICKS_PER_SECOND, 's')} is sure to"
            ),
        )
