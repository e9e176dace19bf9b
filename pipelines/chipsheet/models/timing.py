"""The timing of a pulse interface. A table's row beats the prose."""

import re
from dataclasses import replace

from chipsheet.facts.specs import Spec
from chipsheet.models.evidence import Evidence, agreed, assumed, figure_of, stated_figure
from chipsheet.sim.behaviour import Figure, PulseTiming
from chipsheet.sim.behaviour.controls import Edge
from chipsheet.sim.text import si

# Each statement topic, with the parameter that gives the same figure in a table.
_PARAMETERS = {"latch": "latch_time"}
_SHORTEST_SHUTDOWN_DELAY = 10e-6
_LONG_PULSE = 200e-6
_OFF = re.compile(r"\boff\b", re.I)
_SHUTS_DOWN = re.compile(r"shut|power.?down|turn.?off", re.I)
_FIRST_PULSE = re.compile(r"(?<!after )(?<!after the )(?<!except )\b(first|initial|1st)\b", re.I)
_ROUNDING = 0.9


def timing_figure(evidence: Evidence, topic: str, pin: str) -> Figure | None:
    rows = _rows(evidence, pin, _PARAMETERS.get(topic, topic))
    if not rows:
        return evidence.said_figure(topic, pin)
    _compare_with_prose(evidence, topic, pin, rows[0])
    return figure_of(rows[0])


def _compare_with_prose(evidence: Evidence, topic: str, pin: str, row: Spec) -> None:
    """A text that allows more time than the table asks for is only careful; one that allows less is at odds with it."""
    stated = agreed([each for each in evidence.said(topic, pin) if each.value and each.pins], lambda each: each.value)
    if stated and stated.value and row.min and stated.bound == "min" and stated.value < _ROUNDING * row.min:
        message = (
            f"The text ({stated.place}) gives {si(stated.value, 's')} for '{row.name}', but the table ({row.place}) "
            f"asks for at least {si(row.min, 's')}. The model follows the table."
        )
        evidence.contradiction("timing", message, stated, row)


def pulse_timing(evidence: Evidence, pin: str) -> PulseTiming:
    low, high = (
        _tabled(evidence, pin, f"pulse_{level}_time")
        or _tabled(evidence, pin, "pulse_width")
        or _stated_window(evidence, pin, level)
        for level in ("low", "high")
    )
    setup = timing_figure(evidence, "setup_time", pin)
    if setup and setup.min is None:
        setup = Figure(min=setup.typ, source=setup.source) if setup.typ else None
    return PulseTiming(low=_window(low), high=_window(high), setup=setup)


def off_time(evidence: Evidence, pin: str) -> Figure:
    """How long a pin that takes pulses must be low to shut down, where no row or sentence is known to say."""
    low = pulse_timing(evidence, pin).low
    longest = low.max if low else None
    for row in evidence.specs("turn_off_time", None):
        figure = figure_of(row)
        if row.unit == "s" and _OFF.search(row.name) and figure and figure.at() >= (longest or _LONG_PULSE):
            return figure
    for row in _rows(evidence, pin, "pulse_low_time"):
        if _is_special(row, "pulse_low_time") and (figure := figure_of(row)):
            return figure
    return assumed(longest or 1e-3, f"no shutdown delay is printed; {pin} low for longer than a pulse shuts down")


def counted_edge(evidence: Evidence, pin: str) -> Edge:
    if statement := agreed(evidence.said("counted_edge", pin), lambda each: each.word):
        return "falling" if statement.word == "falling" else "rising"
    evidence.note(
        "assumed", "controls", f"The text names no edge of {pin}; a pulse counts as it ends, on the rising edge."
    )
    return "rising"


def _rows(evidence: Evidence, pin: str, parameter: str) -> list[Spec]:
    """Rows that name the pin come first. Of those that name only other inputs, the times of the whole chip count."""
    inputs = evidence.with_role("input", "other_input")

    def rank(spec: Spec) -> int:
        named = evidence.mentions(spec, inputs)
        return 0 if pin in named else 2 if named else 1

    rows = evidence.specs(parameter)
    if parameter == "shutdown_delay":  # tables use the same words for how fast the current falls
        rows = [row for row in rows if (row.max or row.typ or row.min or 0) >= _SHORTEST_SHUTDOWN_DELAY]
    return sorted((row for row in rows if rank(row) < 2 or parameter in ("setup_time", "shutdown_delay")), key=rank)


def _tabled(evidence: Evidence, pin: str, parameter: str) -> Figure | None:
    """A window may be printed as two rows, one for its minimum and one for its maximum."""
    rows = [row for row in _rows(evidence, pin, parameter) if not _is_special(row, parameter)]
    figures = list(filter(None, map(figure_of, rows)))
    ends = {end for row in rows for end in ("min", "max") if end in row.name.lower()}
    if len(ends) == 2 and len(values := sorted(value for figure in figures for value in figure.printed)) == 2:
        return Figure(min=values[0], max=values[1], source=figures[0].source)
    return next(iter(figures), None)


def _is_special(row: Spec, parameter: str) -> bool:
    """A row named as a pulse's width may, by its conditions, be of the first pulse alone or of shutting down."""
    conditions = row.conditions or ""
    if parameter == "pulse_low_time":
        return bool(_SHUTS_DOWN.search(conditions)) and not row.max
    return bool(_FIRST_PULSE.search(conditions))


def _stated_window(evidence: Evidence, pin: str, level: str) -> Figure | None:
    """One sentence may give the least width, and another the greatest."""
    figures = [stated_figure(s) for s in evidence.said("pulse_width", pin) if s.word in (level, "both")]
    bounded = sorted((figure for figure in figures if figure.typ is None), key=lambda figure: -len(figure.printed))
    if not bounded:
        return None
    low = next((figure.min for figure in bounded if figure.min is not None), None)
    high = next((figure.max for figure in bounded if figure.max is not None and figure.max > (low or 0)), None)
    return replace(bounded[0], min=low, max=high)


def _window(figure: Figure | None) -> Figure | None:
    return figure if figure and (figure.min is not None or figure.max is not None) else None
