"""The power stage: a charge pump with its gains and switching rules, or plain current sinks."""

import re
from dataclasses import replace
from fractions import Fraction

from chipsheet.facts.base import Fact
from chipsheet.facts.specs import Spec
from chipsheet.models.evidence import Evidence, condition, figure_of, source_of
from chipsheet.sim.behaviour import Dropout, Figure, Linear, Pump, PumpMode

_GAINS = (1.0, 1.33, 1.5, 2.0, 3.0)
# A threshold above this is a supply voltage; one below it is the voltage left at an LED pin.
LEAST_SUPPLY = 1.5
_GAIN = r"[xX]?(\d(?:\.\d+|/[1-9])?)"
_TRANSITION = re.compile(rf"{_GAIN} ?[xX×]?(?: mode)?(?: ?(?:to|→|->) ?|-to-){_GAIN}", re.I)
_FLYING = re.compile(r"C\d?[-+PN]\d?")
_MODE = re.compile(
    r"(?i:gain) ?= ?(?P<named>\d(?:/[1-9]|\.\d+)?)(?!\d)"
    r"|(?<![\w.])(?P<times>\d(?:\.\d+)?) ?(?:[xX×](?![a-z])|[•·]? ?V ?(?:IN|BAT)\b)"
)


def derive_stage(evidence: Evidence) -> Pump | Linear | None:
    pumps, coils = (evidence.said("converter", word=word) for word in ("pump", "inductive"))
    gains = _gains(evidence)
    if len(coils) > len(pumps) or (evidence.senses and not pumps):
        text = "The converter is not modelled: the LEDs are taken to have the voltage that they need."
        evidence.note("not_modelled", "stage", text, next(iter(coils), None))
        return None
    if pumps and max(gains, default=1) > 1:
        return _pump(evidence, gains)
    if len(pumps) > 2 or (pumps and any(_FLYING.fullmatch(pin.name) for pin in evidence.pins)):
        evidence.note("not_modelled", "stage", "The charge pump's gains could not be read.", pumps[0])
        return None
    if evidence.on_bus:  # such chips often scan a matrix, whose channels are not all lit at once
        return None
    evidence.note("derived", "stage", "The channels are linear: the datasheet describes no converter.")
    return Linear()


def derive_dropout(evidence: Evidence) -> Dropout | None:
    """Given at a known current, it is taken to be in proportion to the current."""
    rows = [row for row in evidence.specs("dropout_voltage") if not _is_regulators(row)]
    if not rows or not (voltage := figure_of(rows[0])):
        return None
    current = condition(rows[0], "A", "ILED", "ID", "ISINK", "ICH", scope="row")
    if not current or current < 0:
        return Dropout(voltage=voltage)
    low, typical, high = (
        None if value is None else round(value / current, 6) for value in (voltage.min, voltage.typ, voltage.max)
    )
    return Dropout(voltage=voltage, resistance=Figure(min=low, typ=typical, max=high, source=voltage.source))


def quiescent_current(evidence: Evidence) -> Figure | None:
    rows = [row for row in evidence.specs("quiescent_current") if not _is_regulators(row)]
    return next((figure_of(row) for row in sorted(rows, key=lambda row: bool(modes_of(row)))), None)


def modes_of(spec: Spec) -> list[float]:
    """The gains that a row is measured at: '1.5x mode', 'Gain = 3/2', or '(1.5 x VIN - VOUT) / IOUT'."""
    modes = [each.low for each in spec.test_conditions if each.quantity == "MODE" and each.low and each.scope == "row"]
    if modes or spec.parameter not in ("output_resistance", "quiescent_current"):
        return modes
    found = (match["named"] or match["times"] for match in _MODE.finditer(f"{spec.name} {spec.conditions or ''}"))
    gains = [float(Fraction(text)) for text in found]
    return [1 + gain if gain < 1 else gain for gain in gains]  # an inverting pump adds its output to the supply


def _is_regulators(spec: Spec) -> bool:
    return "LDO" in f"{spec.name} {spec.group_heading or ''}"


def _gains(evidence: Evidence) -> dict[float, Fact]:
    gains: dict[float, Fact] = {}
    for spec in evidence.all_specs:
        changes = spec.parameter in ("mode_threshold", "mode_hysteresis", "mode_delay")
        gains = dict.fromkeys([*modes_of(spec), *_transition(spec.name if changes else "")], spec) | gains
    inverting = evidence.said("gain", word="inverting")
    for statement in inverting:
        gains = dict.fromkeys((1.0, 1 + (statement.value or 0)), statement) | gains
    for statement in evidence.said("pump_rests"):
        gains.setdefault(1.0, statement)
    stated = evidence.said("gain", word="direct")
    # What is said of one part of a family outweighs what is said of the family.
    own = [each for each in stated if each.variants and evidence.tells_parts_apart]
    for statement in () if inverting else own or stated:
        gains.setdefault(statement.value or 0, statement)
    if gains and (switches := evidence.specs("mode_threshold", "mode_delay", "mode_hysteresis")) and len(gains) == 1:
        gains.setdefault(1.0, switches[0])  # a pump that changes over has a direct mode
    return {gain: fact for gain in _GAINS for printed, fact in reversed(gains.items()) if abs(printed - gain) < 0.035}


def _pump(evidence: Evidence, gains: dict[float, Fact]) -> Pump:
    modes = tuple(
        PumpMode(
            gain=gain,
            output_resistance=_in_mode(evidence, "output_resistance", gain, gains),
            quiescent_current=_in_mode(evidence, "quiescent_current", gain, gains),
            source=source_of(fact),
        )
        for gain, fact in gains.items()
    )
    listed = ", ".join(f"{gain:g}x" for gain in gains)
    evidence.note(
        "derived", "stage", f"A charge pump with {'gains' if len(gains) > 1 else 'a fixed gain'} of {listed}."
    )
    limit = evidence.figure("overvoltage_threshold") or evidence.said_figure("output_limit")
    pump = Pump(modes=modes, output_limit=limit, source=modes[-1].source)
    return _with_return(_with_threshold(pump, evidence), evidence) if len(modes) > 1 else pump


def _in_mode(evidence: Evidence, parameter: str, gain: float, gains: dict[float, Fact]) -> Figure | None:
    rows = [row for row in evidence.specs(parameter) if not _is_regulators(row)]
    own = [row for row in rows if any(abs(mode - gain) < 0.035 for mode in modes_of(row))]
    if not own and parameter == "output_resistance" and gain > 1 and sum(each > 1 for each in gains) == 1:
        own = [row for row in rows if not modes_of(row)]
    return figure_of(own[0]) if own else None


def steps_down(spec: Spec) -> bool:
    text = f"{spec.name} {spec.conditions or ''}"
    gains = _transition(text)
    return gains[0] > gains[1] if gains else "rising" in text.lower()


def _transition(text: str) -> list[float]:
    found = _TRANSITION.search(text)
    return [float(Fraction(gain)) for gain in found.groups()] if found else []


def _with_threshold(pump: Pump, evidence: Evidence) -> Pump:
    pump = replace(pump, delay=evidence.figure("mode_delay") or evidence.said_figure("gain_delay"))
    row = next((row for row in evidence.specs("mode_threshold") if not steps_down(row)), None)
    figure = figure_of(row) if row else evidence.said_figure("gain_threshold")
    if figure is None or figure.at() < LEAST_SUPPLY:
        return replace(pump, threshold=figure)
    forward = condition(row, "V", "VLED", "VF") if row else None
    if not forward or not 0 < figure.at() - forward < LEAST_SUPPLY:
        return replace(pump, up_below_vin=figure)
    resistance = pump.modes[0].output_resistance
    drop = (resistance.at() if resistance else 0) * ((condition(row, "A", "IOUT") if row else None) or 0)
    return replace(pump, threshold=Figure(typ=round(figure.at() - forward - drop, 9), source=figure.source))


def _with_return(pump: Pump, evidence: Evidence) -> Pump:
    row = next((row for row in evidence.specs("mode_threshold") if steps_down(row)), None)
    figure = figure_of(row) if row else evidence.said_figure("gain_return", word="supply")
    if figure and figure.at() >= LEAST_SUPPLY:
        forward = condition(row, "V", "VLED", "VF") if row else None
        if forward and figure.at() > forward:
            return replace(pump, return_headroom=Figure(typ=round(figure.at() - forward, 9), source=figure.source))
        return replace(pump, return_above_vin=figure)
    if hysteresis := next(iter(evidence.specs("mode_hysteresis")), None):
        # Some tables measure it as the supply's lead over the LEDs, and not from the threshold.
        over_leds = re.search(r"V ?IN ?-.*V ?_?(F|LED)", hysteresis.conditions or "")
        return replace(pump, **{"return_headroom" if over_leds else "hysteresis": figure_of(hysteresis)})  # type: ignore[arg-type]
    if figure and pump.threshold and figure.at() > pump.threshold.at():
        return replace(pump, hysteresis=Figure(typ=round(figure.at() - pump.threshold.at(), 9), source=figure.source))
    return replace(pump, returns=not evidence.said("gain_return", word="never"))
