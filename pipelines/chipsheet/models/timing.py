"""The timing of a pulse interface. A table's row beats the prose."""

from dataclasses import replace

from chipsheet.facts.specs import Spec
from chipsheet.models.evidence import Evidence, agreed, figure_of, stated_figure
from chipsheet.sim.behaviour import Figure, PulseTiming
from chipsheet.sim.behaviour.controls import Edge

# Each statement topic, with the parameter that gives the same figure in a table.
_PARAMETERS = {"latch": "latch_time"}


def timing_figure(evidence: Evidence, topic: str, pin: str) -> Figure | None:
    return _tabled(evidence, pin, _PARAMETERS.get(topic, topic)) or evidence.said_figure(topic, pin)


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


def counted_edge(evidence: Evidence, pin: str) -> Edge:
    if statement := agreed(evidence.said("counted_edge", pin), lambda each: each.word):
        return "falling" if statement.word == "falling" else "rising"
    evidence.note(
        "assumed", "controls", f"The text names no edge of {pin}; a pulse counts as it ends, on the rising edge."
    )
    return "rising"


def _tabled(evidence: Evidence, pin: str, parameter: str) -> Figure | None:
    """Rows that name other inputs and not this one are passed over. A window may be printed as two rows."""
    inputs = evidence.with_role("input", "other_input")

    def rank(spec: Spec) -> int:
        named = evidence.mentions(spec, inputs)
        return 0 if pin in named else 2 if named else 1

    rows = [
        spec for spec in evidence.specs(parameter) if rank(spec) < 2 or parameter in ("setup_time", "shutdown_delay")
    ]
    rows.sort(key=rank)
    figure = figure_of(rows[0]) if rows else None
    if (
        figure
        and len(rows) == 2
        and len(figure.printed) == 1
        and (other := figure_of(rows[1]))
        and len(other.printed) == 1
    ):
        names = [row.name.lower() for row in rows]
        if any("min" in name for name in names) and any("max" in name for name in names):
            low, high = sorted(figure.printed + other.printed)
            return Figure(min=low, max=high, source=figure.source)
    return figure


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
