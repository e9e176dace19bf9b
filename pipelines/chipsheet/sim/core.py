"""What the blocks of one running chip share: the clock, the pins, and the way to report."""

from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from chipsheet.sim.behaviour import Behaviour, Corner, Figure, Source
from chipsheet.sim.events import Event, Violation

# Time is kept in whole picoseconds, so that a pulse exactly on a limit stays on it however long the run.
TICKS_PER_SECOND = 10**12
NEVER = 1 << 120
KEPT_OF_A_KIND = 10


def ticks(seconds: float) -> int:
    return round(seconds * TICKS_PER_SECOND)


def bounds(window: Figure | None) -> tuple[int, int]:
    """A timing window in ticks, open where it has no bound."""
    if window is None:
        return 0, NEVER
    return ticks(window.min or 0), NEVER if window.max is None else ticks(window.max)


def longest(delay: Figure | None) -> int:
    """The time in ticks after which a delay has surely passed."""
    return ticks(max(delay.printed)) if delay else 0


class Core:
    def __init__(self, behaviour: Behaviour, corner: Corner) -> None:
        self.behaviour = behaviour
        self.corner = corner
        self.now = 0
        self.next_deadline = NEVER  # no timer is due before this; cancelled timers leave it early, which is harmless
        self.dirty = True  # a block changed state since the outputs were worked out
        self.pump_reset = False
        self.levels = dict.fromkeys(behaviour.inputs, 0)
        self.timers: list[Timer] = []
        self.watchers: list[Callable[[Event], object]] = []
        self._violations: list[Violation] = []
        self._seen: Counter[tuple[str, str]] = Counter()

    def delay(self, figure: Figure | None) -> int:
        return ticks(figure.at(self.corner)) if figure else 0

    def emit(self, kind: Any, name: str, value: object) -> None:
        for watcher in self.watchers:
            watcher(Event(self.now / TICKS_PER_SECOND, kind, name, value))

    def report(self, rule: str, subject: str, source: Source, message: Callable[[], str]) -> None:
        """Log a violation. Past the first few of a kind only a count is kept, so memory stays bounded."""
        self._seen[rule, subject] += 1
        keep = self._seen[rule, subject] <= KEPT_OF_A_KIND
        if keep or self.watchers:
            violation = Violation(self.now / TICKS_PER_SECOND, rule, subject, message(), source)
            if keep:
                self._violations.append(violation)
            self.emit("violation", rule, violation)

    def violations(self) -> list[Violation]:
        listed = list(self._violations)
        for kind, index in {(each.rule, each.subject): index for index, each in enumerate(listed)}.items():
            listed[index] = replace(listed[index], repeats=max(self._seen[kind] - KEPT_OF_A_KIND, 0))
        return listed

    def clear_violations(self) -> None:
        self._violations.clear()
        self._seen.clear()


class Timer:
    """Calls action once, at deadline. Setting deadline to NEVER cancels it."""

    def __init__(self, core: Core, action: Callable[[], None]) -> None:
        self.core = core
        self.action = action
        self.deadline = NEVER
        core.timers.append(self)

    def start(self, delay: int) -> None:
        core = self.core
        self.deadline = deadline = core.now + delay
        if deadline < core.next_deadline:
            core.next_deadline = deadline
