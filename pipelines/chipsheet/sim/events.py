"""What a model tells its user."""

from dataclasses import dataclass
from typing import Any, Literal

from chipsheet.sim.behaviour import Source
from chipsheet.sim.text import si


@dataclass(frozen=True)
class Violation:
    """One thing that the stimulus did wrong. repeats counts later ones of its kind that were not kept."""

    time: float
    rule: str
    subject: str
    message: str
    source: Source
    repeats: int = 0

    def __str__(self) -> str:
        more = f" (and {self.repeats} more like it)" if self.repeats else ""
        return f"at {si(self.time, 's', 7)}: {self.message}{more} [{self.source}]"


@dataclass(frozen=True, slots=True)
class Event:
    """One change, for traces and watchers.

    | kind | name | value |
    | pin | the pin | 0 or 1 |
    | state | | on, shutdown, undervoltage or thermal shutdown |
    | count | the pin | the count that took effect |
    | select, write | the register | its value |
    | currents | | amperes for each channel; None while they are not modelled |
    | gain | | the pump's gain |
    | violation | the rule | the Violation |
    """

    time: float
    kind: Literal["pin", "state", "count", "select", "write", "currents", "gain", "violation"]
    name: str
    value: Any
