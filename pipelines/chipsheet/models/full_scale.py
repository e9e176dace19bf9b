"""What sets the full-scale current: a resistor, or the chip itself."""

import re
from dataclasses import replace
from functools import partial
from math import isclose

from chipsheet.facts.behaviour import Statement
from chipsheet.facts.specs import Spec
from chipsheet.models.evidence import Evidence, agreed, figure_of, source_of
from chipsheet.models.resistors import SetPin, is_sum
from chipsheet.sim.behaviour import Figure, FixedCurrent, ResistorLaw
from chipsheet.sim.currents import resistor_current

_STATED_CURRENTS = ("full_scale", "level_range", "start_level", "count_level")
_ANY_RESISTOR = 10e3
_CARRIES_LEDS = re.compile(r"LED current|cathode|current[ -]sens", re.I)
_DIMMED = 0.8
_REGULATED = re.compile(
    r"(regulated |constant )?(sink|source|output|channel|backlight|output drive) current( accuracy| regulation)?", re.I
)


def derive_full_scale(evidence: Evidence) -> tuple[FixedCurrent | ResistorLaw, ...]:
    pins = _resistor_pins(evidence)
    if not pins:
        return _fixed_currents(evidence)
    laws = [law for pin in pins if (law := SetPin(evidence, pin, pins).law())]
    if len(laws) > 1 and not all(law.channels for law in laws):
        if len({round(resistor_current(law, _ANY_RESISTOR), 9) for law in laws}) > 1:
            evidence.note("not_modelled", "full_scale", f"Which channels each of {', '.join(pins)} sets is not said.")
            return ()
        evidence.note("assumed", "full_scale", f"{laws[0].pin} sets every channel: which the others set is not said.")
        return (replace(laws[0], channels=()),)
    return tuple({law.channels: law for law in laws}.values())


def _resistor_pins(evidence: Evidence) -> tuple[str, ...]:
    set_pins, sense_pins = evidence.with_role("set"), evidence.with_role("sense")
    if not evidence.senses:
        # Each channel may have a sense resistor of its own.
        return set_pins or (sense_pins if len(sense_pins) == len(evidence.channels) else ())
    if set_pins and not (
        sense_pins and evidence.specs("feedback_voltage", "sense_voltage") and not evidence.specs("current_ratio")
    ):
        return set_pins
    return tuple(sorted(sense_pins, key=partial(_sense_rank, evidence))[:1]) or evidence.with_role("led")


def _sense_rank(evidence: Evidence, pin: str) -> int:
    """Beside a current-sense input, FB watches the output voltage, unless it is said to carry the LED current."""
    if "FB" not in pin:
        return 1
    return 0 if _CARRIES_LEDS.search(evidence.said("pin_role", pin)[0].source_text) else 2


def _fixed_currents(evidence: Evidence) -> tuple[FixedCurrent, ...]:
    """One for each group of channels, where the datasheet gives them different currents."""
    groups = list(dict.fromkeys(filter(None, map(evidence.channels_of, evidence.with_role("input")))))
    currents = {group: current for group in groups if (current := fixed_current(evidence, group))}
    if len({current.at() for current in currents.values()}) > 1:
        return tuple(FixedCurrent(current=current, channels=group) for group, current in currents.items())
    current = fixed_current(evidence, ())
    return (FixedCurrent(current=current),) if current else ()


def fixed_current(evidence: Evidence, channels: tuple[str, ...]) -> Figure | None:
    """The greatest current of these channels, or of any, in a chip with no set resistor."""
    if _resistor_pins(evidence) or evidence.senses:
        return None

    def concerns(named: tuple[str, ...] | None) -> bool:
        return not named or not channels or not set(named).isdisjoint(channels)

    # Columns that only their headers tell apart are for versions of the part, of which this may be any.
    settings = [
        row for row in evidence.settings if row.current and concerns(row.channels) and "=" in (row.condition or "=")
    ]
    if top := max(settings, key=lambda row: row.current or 0, default=None):
        return Figure(typ=top.current, source=source_of(top))
    rows = [
        row
        for row in evidence.led_current_rows()
        if concerns(evidence.mentions(row, evidence.channels)) and not is_sum(row)
    ]
    said = [
        each
        for topic in _STATED_CURRENTS
        for each in evidence.said(topic)
        if each.unit == "A" and concerns(each.channels)
    ]
    stated = agreed([each for each in said if each.topic == "full_scale"], _top) or max(said, key=_top, default=None)
    least = _DIMMED * _top(stated) if stated else 0.0
    if typical := _typical(evidence, rows, least):
        return _of_one_channel(typical, evidence)
    if stated and _top(stated):
        return Figure(typ=_top(stated), source=source_of(stated))
    if typical := _typical(evidence, list(filter(_may_be_led_current, evidence.specs(None, "output_current"))), 0.0):
        evidence.note("assumed", "full_scale", "The output current in the characteristics is that of one channel.")
        return _of_one_channel(typical, evidence)
    if each_channel := evidence.said_figure("channel_current"):
        return each_channel
    rated = next((row for row in rows if row.max and row.typ is None), None)
    if rated and evidence.said("pulse_dimming"):
        evidence.note("assumed", "full_scale", "Full scale is the rated current of a channel.", rated)
        return Figure(typ=rated.max, source=source_of(rated))
    return None


def _of_one_channel(row: Figure, evidence: Evidence) -> Figure:
    """A row that is the text's current for a channel times the number of channels is of them all."""
    stated, count = evidence.said_figure("channel_current"), len(evidence.channels)
    return stated if stated and count > 1 and isclose(stated.at() * count, row.at(), rel_tol=0.02) else row


def _typical(evidence: Evidence, rows: list[Spec], least: float) -> Figure | None:
    """The greatest typical current in a table, unless it is under `least` and so of a dimmed setting."""
    rows = sorted(
        (row for row in rows if row.origin != "prose" and (row.typ or 0) > least), key=lambda row: -(row.typ or 0)
    )
    if not rows:
        return None
    if others := {row.typ * 1e3 for row in rows if row.typ and row.name == rows[0].name and row.typ != rows[0].typ}:
        listed = ", ".join(f"{each:g}" for each in sorted(others))
        evidence.note(
            "assumed", "full_scale", f"Full scale is the greatest printed; other rows give {listed} mA.", rows[0]
        )
    return figure_of(rows[0])


def _may_be_led_current(row: Spec) -> bool:
    """A regulated current has limits either side; a capability or a leakage has one."""
    return row.unit == "A" and bool(row.min and row.max and _REGULATED.fullmatch(row.name))


def _top(statement: Statement) -> float:
    return max(statement.value or 0, statement.range_end or 0)
