"""Pulse counters, from a table of levels or from the prose."""

from dataclasses import replace
from typing import Literal

from chipsheet.facts.base import Fact
from chipsheet.facts.behaviour import Setting
from chipsheet.facts.registers import Register
from chipsheet.models.count_tables import column_groups, count_of, counter_table
from chipsheet.models.evidence import Evidence, agreed, assumed, source_of
from chipsheet.models.sequences import starts_dark, stated_sequence, stated_start
from chipsheet.models.timing import counted_edge, pulse_timing, timing_figure
from chipsheet.sim.behaviour import Figure, Level, PulseCounter, PulseTiming, expand
from chipsheet.sim.behaviour.controls import DARK


def derive_counter(evidence: Evidence, pin: str, enables_itself: bool, full_scale: float | None) -> PulseCounter | None:
    """`full_scale` is the fixed full-scale current; None where a resistor sets it, or nothing does."""
    timing = pulse_timing(evidence, pin)
    counter = PulseCounter(
        pin=pin,
        channels=evidence.channels_of(pin),
        steps=(),
        overflow=_overflow(evidence, pin),
        latch=_latch(evidence, pin, timing),
        timing=timing,
    )
    if rows := counter_table(evidence, pin):
        counter = replace(counter, edge=counted_edge(evidence, pin))
        if _is_cut_short(rows, evidence, pin):
            counter = replace(counter, overflow="unknown")
        return _noted(_from_table(counter, rows, evidence, enables_itself), evidence, rows[0])
    if not (sequence := stated_sequence(evidence, pin, full_scale)):
        return None
    counter = replace(counter, edge=counted_edge(evidence, pin), steps=sequence.steps())
    if sequence.open_ended:
        counter = replace(counter, overflow="unknown")
    if sequence.values[0] is not None:
        return _noted(_from_lit_start(counter, sequence.level(0)), evidence, sequence.basis)
    counts = enables_itself and counter.edge == "rising" and not starts_dark(evidence, pin)
    return _noted(replace(counter, enabling_edge_counts=counts), evidence, sequence.basis)


def _is_cut_short(rows: list[Setting], evidence: Evidence, pin: str) -> bool:
    """A table with fewer rows than the text has levels has lost some, unless its last is a stated end of the range."""
    counts = [each.count or 0 for each in evidence.said("level_count", pin) if (each.count or 0) > 2]
    stated = [each for topic in ("lowest_level", "level_range", "full_scale") for each in evidence.said(topic, pin)]
    ends = {0.0, 1.0, *(row.typ for row in evidence.led_current_rows())}
    ends |= {end for each in stated for end in (each.value, each.range_end)}
    at_an_end = not (ends - {None}).isdisjoint((rows[-1].current, rows[-1].fraction))
    return min(counts, default=0) > len(rows) + 1 and not at_an_end


def split_by_column(counter: PulseCounter, evidence: Evidence, enables_itself: bool) -> list[PulseCounter]:
    """One counter for each group of channels that the table gives other levels, all on the same pin."""
    return [
        _from_table(
            replace(counter, channels=group), counter_table(evidence, counter.pin, group), evidence, enables_itself
        )
        for group in column_groups(evidence, counter.pin)
    ] or [counter]


def level_of(row: Setting, rows: list[Setting], evidence: Evidence) -> Level:
    """Where a resistor sets full scale, a table's currents are those of one resistor, and only their ratios hold."""
    if row.current is not None and not evidence.with_role("set"):
        return Level(current=row.current, source=source_of(row))
    share = round((row.current or 0) / (max(each.current or 0 for each in rows) or 1), 9)
    return Level(fraction=share if row.fraction is None else row.fraction, source=source_of(row))


def _from_table(counter: PulseCounter, rows: list[Setting], evidence: Evidence, enables_itself: bool) -> PulseCounter:
    levels = [level_of(row, rows, evidence) for row in rows]
    start = _start_level(evidence, counter.pin, rows, levels)
    if count_of(rows[0]) == 0:
        zero, *levels = levels
        if size_of(zero):
            comes_round = size_of(levels[-1]) == size_of(zero)
            return _from_lit_start(replace(counter, steps=tuple(levels[:-1] if comes_round else levels)), zero)
        if counter.overflow == "wrap" and size_of(levels[-1]) and _returns_to_zero(evidence, counter.pin, len(rows)):
            levels.append(zero)
    counter = replace(counter, steps=tuple(levels), initial=start or DARK)
    if start and size_of(start) not in map(size_of, levels) and not counter.latch:
        return _from_lit_start(counter, start)
    may_count = enables_itself and counter.edge == "rising" and (not start or size_of(start) == size_of(levels[0]))
    return replace(counter, enabling_edge_counts=may_count and _enabling_edge_counts(evidence, counter, bool(start)))


def _start_level(evidence: Evidence, pin: str, rows: list[Setting], levels: list[Level]) -> Level | None:
    """The level at which the text says that the LEDs light, in the table's terms."""
    start = stated_start(evidence, pin)
    if not start or not start.value:
        return None
    if start.unit:
        same = (level for row, level in zip(rows, levels, strict=True) if row.current == start.value)
        level = next(same, Level(current=start.value))
    else:
        level = (
            max(levels, key=size_of)
            if start.value == 1 and levels[0].current is not None
            else Level(fraction=start.value)
        )
    return replace(level, source=source_of(start))


def size_of(level: Level) -> float:
    return level.current or level.fraction or 0.0


def _returns_to_zero(evidence: Evidence, pin: str, rows: int) -> bool:
    return any(statement.count == rows for statement in evidence.said("count_modulo", pin)) or rows & (rows - 1) == 0


def _from_lit_start(counter: PulseCounter, start: Level) -> PulseCounter:
    """The level before any pulse comes round again after the last."""
    return replace(
        counter, initial=start, steps=(*counter.steps, start) if counter.overflow == "wrap" else counter.steps
    )


def _enabling_edge_counts(evidence: Evidence, counter: PulseCounter, lit_at_start: bool) -> bool:
    if statement := agreed(evidence.said("enabling_edge", counter.pin), lambda each: each.word):
        return statement.word == "counted"
    if starts_dark(evidence, counter.pin):
        return False
    # A chip that lights by itself, and wants a longer first high level, starts its burst after that.
    counts = not (lit_at_start and counter.latch and counter.timing.setup)
    evidence.note(
        "assumed",
        "controls",
        f"The edge that enables {counter.pin} {'is' if counts else 'is not'} the first of the count.",
    )
    return counts


def _overflow(evidence: Evidence, pin: str) -> Literal["wrap", "saturate", "unknown"]:
    if statement := agreed(evidence.said("overflow", pin), lambda each: each.word):
        return "saturate" if statement.word == "saturate" else "wrap"
    has_registers = evidence.said("addressing", pin) or any(evidence.extraction.of(Register))
    return "unknown" if has_registers else "wrap"  # longer bursts may address them


def _latch(evidence: Evidence, pin: str, timing: PulseTiming) -> Figure | None:
    if latch := timing_figure(evidence, "latch", pin):
        return latch
    said = evidence.said("latch", pin)
    if said and timing.high and timing.high.max:
        return assumed(timing.high.max, "a burst ends once the pin has been high for longer than a pulse may be")
    if any(pin in each.pins for each in said) and (off := timing_figure(evidence, "shutdown_delay", pin)):
        return assumed(off.at(), "no latch time is printed; it is taken to equal the time to shut down")
    return None


def _noted(counter: PulseCounter, evidence: Evidence, basis: Fact) -> PulseCounter:
    manner = "afresh in each burst" if counter.latch else "cumulatively"
    text = f"{counter.pin} counts {counter.edge} edges {manner}, through {len(expand(counter.steps))} levels."
    evidence.note("derived", "controls", text, basis)
    if counter.initial == DARK and not counter.enabling_edge_counts and not starts_dark(evidence, counter.pin):
        evidence.note("assumed", "controls", f"The LEDs are dark until the first pulse on {counter.pin}.")
    if counter.overflow == "unknown":
        evidence.note("not_modelled", "controls", f"What follows the last known level of {counter.pin} was not read.")
    elif not evidence.said("overflow", counter.pin) and not evidence.said("count_modulo", counter.pin):
        evidence.note("assumed", "controls", f"After the last level, the count on {counter.pin} starts again.")
    return replace(counter, source=source_of(basis))
