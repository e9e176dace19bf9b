"""A replay's signals, thinned as they grow to what a plot can show."""

import math
from collections.abc import Sequence
from itertools import groupby

from chipsheet.sim.events import Event

_MOST_POINTS = 16_000
_COLUMNS = 2_000
_MOST_MARKS = 200

Point = tuple[float, float]


class Series:
    """Steps of (time, value). Thinning keeps the extremes of each slice of time, so no pulse vanishes."""

    def __init__(self) -> None:
        self.points: list[Point] = []

    def add(self, time: float, value: float) -> None:
        if not self.points or value != self.points[-1][1]:
            self.points.append((time, value))
            if len(self.points) > _MOST_POINTS:
                self._thin()

    def _thin(self) -> None:
        start = self.points[0][0]
        width = (self.points[-1][0] - start) / _COLUMNS or 1.0
        kept: list[Point] = []
        for _, group in groupby(self.points, key=lambda point: int((point[0] - start) / width)):
            points = list(group)
            values = [value for _, value in points]
            chosen = {0, values.index(min(values)), values.index(max(values)), len(points) - 1}
            kept += [points[index] for index in sorted(chosen)]
        self.points = kept


class Recording:
    """A watcher that keeps what a plot needs."""

    def __init__(self, channels: Sequence[str]) -> None:
        self.pins: dict[str, Series] = {}
        self.currents = {channel: Series() for channel in channels}
        self.gain = Series()
        self.violations: list[float] = []
        self.writes: list[tuple[float, str]] = []
        self.end = -math.inf

    def __call__(self, event: Event) -> None:
        self.end = event.time
        if event.kind == "pin":
            (self.pins.get(event.name) or self.pins.setdefault(event.name, Series())).add(event.time, event.value)
        elif event.kind == "currents":
            for series, amperes in zip(
                self.currents.values(), event.value or [math.nan] * len(self.currents), strict=True
            ):
                series.add(event.time, amperes)
        elif event.kind == "gain":
            self.gain.add(event.time, event.value)
        elif event.kind == "violation" and len(self.violations) < _MOST_MARKS:
            self.violations.append(event.time)
        elif event.kind == "write" and len(self.writes) < _MOST_MARKS:
            self.writes.append((event.time, f"{event.name} = {event.value}"))
