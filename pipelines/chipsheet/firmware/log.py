"""A replay's events as lines for a person."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from chipsheet.sim.core import KEPT_OF_A_KIND
from chipsheet.sim.events import Event
from chipsheet.sim.text import si

# A count or a current that lasts no longer than this was only passed through.
_FLEETING = 250e-6


@dataclass(frozen=True)
class Line:
    time: float
    kind: str
    text: str


class Log:
    """A watcher that passes on lines as they come. Past limit, only violations do."""

    def __init__(self, channels: Sequence[str], write: Callable[[Line], object], limit: int | None = None) -> None:
        self.left_out = 0
        self._channels, self._write, self._limit = channels, write, limit
        self._written = 0
        self._pending: dict[tuple[str, str], Event] = {}
        self._shown_currents: object = ()
        self._latest = 0.0
        self._violations: Counter[tuple[str, str]] = Counter()

    def __call__(self, event: Event) -> None:
        if event.kind == "pin":
            return
        passing = event.kind in ("count", "currents")
        if event.kind == "violation":
            self._violations[event.name, event.value.subject] += 1
            if self._violations[event.name, event.value.subject] > KEPT_OF_A_KIND:
                return
        if not passing or event.time - self._latest > _FLEETING:
            self.flush()
        if passing:
            self._pending.pop((event.kind, event.name), None)
            self._pending[event.kind, event.name], self._latest = event, event.time
        else:
            self._emit(event)

    def flush(self) -> None:
        for event in self._pending.values():
            if event.kind != "currents" or event.value != self._shown_currents:
                self._emit(event)
            if event.kind == "currents":
                self._shown_currents = event.value
        self._pending.clear()

    def _emit(self, event: Event) -> None:
        if event.kind != "violation" and self._limit is not None and self._written >= self._limit:
            self.left_out += 1
            return
        self._written += 1
        self._write(Line(event.time, event.kind, self._describe(event)))

    def _describe(self, event: Event) -> str:
        match event.kind:
            case "currents" if event.value is None:
                return "not modelled"
            case "currents":
                return describe_currents(dict(zip(self._channels, event.value, strict=True)))
            case "gain":
                return f"{event.value:g}x"
            case "count":
                return f"{event.name} = {event.value}"
            case "select":
                return event.name
            case "write":
                return f"{event.name} = {event.value} ({event.value:#b})"
            case "violation":
                return f"{event.value.message} [{event.value.source}]"
        return str(event.value)


def describe_currents(currents: Mapping[str, float]) -> str:
    """Channels with the same current together: 'A1, A2 20 mA; B1 off'."""
    groups: dict[str, list[str]] = {}
    for channel, current in currents.items():
        groups.setdefault(si(current, "A") if current else "off", []).append(channel)
    if len(groups) == 1 and len(currents) > 1:
        return f"all {len(currents)} {'' if 'off' in groups else 'at '}{next(iter(groups))}"
    return "; ".join(
        f"{', '.join(channels)} {'' if text == 'off' else 'at '}{text}" for text, channels in groups.items()
    )
