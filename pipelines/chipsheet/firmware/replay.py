"""Driving a model from a capture."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import chain

from chipsheet.firmware.capture import Capture, CaptureError, Change
from chipsheet.firmware.capture.base import END
from chipsheet.sim.chip import Chip
from chipsheet.sim.core import TICKS_PER_SECOND
from chipsheet.sim.errors import ModelError
from chipsheet.sim.events import Event, Violation

Watcher = Callable[[Event], object]

_LEAD_IN = 1.0  # seconds for which the first levels are taken to have stood
_CALENDAR_TIME = 10**8 * TICKS_PER_SECOND  # later than this is a date, and is counted from the first sample


@dataclass(frozen=True)
class Replay:
    """Times are the capture's own, in seconds."""

    start: float
    end: float
    edges: int
    violations: list[Violation]
    average_currents: dict[str, float] | None  # None where they are not modelled throughout
    remarks: list[str]


def replay(
    chip: Chip,
    capture: Capture,
    wiring: Mapping[str, int],
    held: Mapping[str, int] | None = None,
    watchers: Sequence[Watcher] = (),
) -> Replay:
    """Run a capture through the chip, and then let the chip settle. Nothing is kept of the edges."""
    held = held or {}
    pins = {index: [pin for pin in wiring if wiring[pin] == index] for index in wiring.values()}
    start, first, changes = _first_levels(capture.changes(pins))
    levels = {pin: first.get(index) or 0 for pin, index in wiring.items()}
    remarks = _remarks(chip, levels, held)
    _lead_in(chip, levels | dict(held))
    origin = 0 if start > _CALENDAR_TIME else start
    shift = origin / TICKS_PER_SECOND - chip.time
    for watcher in watchers:
        _attach(chip, watcher, levels | dict(held), origin / TICKS_PER_SECOND, shift)

    now, edges, floating = start, 0, 0
    state = {index: first.get(index) or 0 for index in pins}
    for time, index, level in changes:
        if time != now:
            chip.wait((time - now) / TICKS_PER_SECOND)
            now = time
        if level is None:
            floating += index != END
        elif level != state[index]:
            state[index] = level
            edges += 1
            for pin in pins[index]:
                chip.drive(pin, level)

    average = _average(chip)
    chip.settle()
    if floating:
        remarks.append(f"{floating} unknown or floating values (x, z) were taken as no change.")
    violations = [_shifted(each, shift, origin / TICKS_PER_SECOND) for each in chip.violations]
    return Replay(
        origin / TICKS_PER_SECOND, (now - start + origin) / TICKS_PER_SECOND, edges, violations, average, remarks
    )


def _first_levels(changes: Iterator[Change]) -> tuple[int, dict[int, int | None], Iterator[Change]]:
    """The time of the first sample, each channel's first level at that time, and the changes that follow."""
    first: dict[int, int | None] = {}
    start = None
    for change in changes:
        time, index, level = change
        if start is not None and (time > start or index in first or index == END):
            return start, first, chain([change], changes)
        start, first[index] = time, level
    raise CaptureError("it has no samples on the channels that are wired to the chip")


def _remarks(chip: Chip, levels: Mapping[str, int], held: Mapping[str, int]) -> list[str]:
    behaviour = chip.behaviour
    remarks = []
    if loose := [pin for pin in behaviour.inputs if pin not in {*levels, *held, *behaviour.ignored_pins}]:
        remarks.append(f"Not in the capture, and left low: {', '.join(loose)}. Use --map or --hold to change that.")
    if high := [
        pin for enable in behaviour.enables for pin in enable.pins if levels.get(pin) and not enable.active_low
    ]:
        remarks.append(f"{', '.join(high)} starts high: taken as enabled well before, with nothing programmed since.")
    return remarks


def _lead_in(chip: Chip, levels: Mapping[str, int]) -> None:
    """Enables come last, so that the other pins' first levels are not counted as edges."""
    enabling = {pin for enable in chip.behaviour.enables for pin in enable.pins}
    for pin in sorted(levels, key=lambda pin: pin in enabling):
        chip.drive(pin, levels[pin])
    chip.wait(_LEAD_IN)
    chip.restart_average()


def _attach(chip: Chip, watcher: Watcher, levels: Mapping[str, int], start: float, shift: float) -> None:
    def in_capture_time(event: Event) -> None:
        value = _shifted(event.value, shift, start) if event.kind == "violation" else event.value
        watcher(Event(round(event.time + shift, 12), event.kind, event.name, value))

    for pin in chip.behaviour.inputs:
        watcher(Event(start, "pin", pin, levels.get(pin, 0)))
    chip.watch(in_capture_time)
    for violation in chip.violations:
        watcher(Event(start, "violation", violation.rule, _shifted(violation, shift, start)))


def _shifted(violation: Violation, shift: float, start: float) -> Violation:
    return replace(violation, time=max(round(violation.time + shift, 12), start))


def _average(chip: Chip) -> dict[str, float] | None:
    try:
        return chip.average_currents
    except ModelError:
        return None
