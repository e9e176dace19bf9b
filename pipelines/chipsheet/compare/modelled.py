"""Cells that a part's model gives: from its description, or by running it."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from chipsheet.compare.cells import Cell
from chipsheet.compare.evidence import Evidence
from chipsheet.compare.figures import Catalogue, Figure, Load
from chipsheet.compare.printed import printed_cells
from chipsheet.notation import quantity
from chipsheet.sim import steady
from chipsheet.sim.behaviour import (
    Behaviour,
    Control,
    FixedCurrent,
    Level,
    PulseCounter,
    PulseRegisters,
    Pump,
    Pwm,
    ResistorLaw,
    Source,
    TruthTable,
    Undecoded,
    expand,
)
from chipsheet.sim.errors import ModelError
from chipsheet.sim.limits import Ratings

# Where the datasheet gives no headroom or resistance, the model assumes none.
_OPTIMISTIC = " (at best)"
_POWER_TOPICS = ("stage", "dropout", "quiescent_current")
_CONTROL_NAMES: dict[type, str] = {
    PulseCounter: "pulse count",
    PulseRegisters: "1-wire registers",
    TruthTable: "pin table",
    Pwm: "PWM",
    Undecoded: "serial (not decoded)",
}


def channels(figure: Figure, evidence: Evidence, catalogue: Catalogue) -> Cell | None:
    if not (evidence.behaviour and (names := evidence.behaviour.channels)):
        return None
    cited = (note.source for note in evidence.behaviour.notes if note.topic == "channels")
    cell = _cell(figure, str(len(names)), *cited, value=len(names), note=", ".join(names))
    pin = next((pin for pin in evidence.pins if pin.name == names[0]), None)
    return replace(cell, page=pin.page, line=pin.line, box=pin.box, source_text=pin.source_text) if pin else cell


def led_current(figure: Figure, evidence: Evidence, catalogue: Catalogue) -> Cell | None:
    """The model's rating; else its greatest setting, which a set resistor may well exceed."""
    if not (behaviour := evidence.behaviour):
        return None
    for limit in behaviour.limits:
        if (limit.quantity, limit.kind) == ("ILED", "operating") and isinstance(limit.max, float):
            return _cell(figure, quantity(limit.max, "A"), limit.source, value=limit.max, max=limit.max, bound="max")
    settings = [(level.current, level.source) for level in _levels(behaviour) if level.current]
    settings += [(s.current.at(), s.current.source) for s in behaviour.full_scale if isinstance(s, FixedCurrent)]
    laws = [scale for scale in behaviour.full_scale if isinstance(scale, ResistorLaw)]
    settings += [(point.current, point.source) for law in laws for point in law.table]
    if not settings:
        return None
    current, source = max(settings, key=lambda setting: setting[0])
    display, note = quantity(current, "A"), "the greatest setting"
    if laws:
        display, note = f"{display} or more", "the greatest setting printed; a resistor sets it, and no rating was read"
    return _cell(figure, display, source, value=current, max=current, bound="max", note=note, open_ended=bool(laws))


def gains(figure: Figure, evidence: Evidence, catalogue: Catalogue) -> Cell | None:
    if not (evidence.behaviour and isinstance(pump := evidence.behaviour.stage, Pump)):
        return None
    return _cell(figure, ", ".join(f"{mode.gain:.3g}x" for mode in pump.modes), pump.source, pump.modes[-1].source)


def control(figure: Figure, evidence: Evidence, catalogue: Catalogue) -> Cell | None:
    if not (behaviour := evidence.behaviour):
        return None
    methods = [(_CONTROL_NAMES[type(block)], block.source) for block in behaviour.controls]
    if behaviour.register_file and behaviour.channels:
        methods.insert(0, ("bus registers", behaviour.register_file.source))
    methods += [("set resistor", law.source) for law in behaviour.full_scale if isinstance(law, ResistorLaw)]
    return _list_cell(figure, methods)


def dimming_steps(figure: Figure, evidence: Evidence, catalogue: Catalogue) -> Cell | None:
    if not evidence.behaviour:
        return None
    counts = [(_distinct_levels(block), block.source) for block in evidence.behaviour.controls]
    count, source = max(counts, key=lambda counted: counted[0], default=(0, None))
    return _cell(figure, str(count), source, value=count) if count > 2 else None


def protections(figure: Figure, evidence: Evidence, catalogue: Catalogue) -> Cell | None:
    found = [(fact.word.replace("_", " ").replace(" led", " LED"), fact) for fact in evidence.statements if fact.word]
    for key, word in catalogue.protections.items():
        found += [(word, spec) for spec in evidence.specs.get(key, ()) if evidence.closeness(spec) is not None]
    named = [(word, Source(page=fact.page, line=fact.line, text=fact.source_text)) for word, fact in found]
    if behaviour := evidence.behaviour:
        named += [("thermal", behaviour.thermal.threshold.source)] if behaviour.thermal else []
        named += [("undervoltage", behaviour.undervoltage.threshold.source)] if behaviour.undervoltage else []
    return _list_cell(figure, sorted(named, key=lambda each: each[0]))


def battery_efficiency(figure: Figure, evidence: Evidence, catalogue: Catalogue) -> Cell | None:
    load = catalogue.load
    if not (behaviour := _able(evidence, catalogue)):
        return None
    low, high = Ratings(behaviour).span("VIN")
    if (low or 0) > min(catalogue.discharge) or (high or math.inf) < max(catalogue.discharge):
        return None
    try:
        states = [
            steady.steady_state(behaviour, vin, load.forward_voltage, _currents(load)) for vin in catalogue.discharge
        ]
        # Each step of the discharge holds the same charge, so its energy goes with its voltage.
        energy = sum(state.efficiency * vin for state, vin in zip(states, catalogue.discharge, strict=True))
    except ModelError:
        return None
    percent = round(100 * energy / sum(catalogue.discharge), 1)
    dim = sum(not state.regulating for state in states)
    note = f"the LEDs dim for {100 * dim // len(states)} % of the charge" if dim else None
    caution = " (dims)" if dim else "" if _knows_when_to_pump(behaviour) else _OPTIMISTIC
    return _simulated(figure, behaviour, load, percent, f"{percent:.0f} %{caution}", note)


def lowest_supply(figure: Figure, evidence: Evidence, catalogue: Catalogue) -> Cell | None:
    load = catalogue.load
    if not (behaviour := _able(evidence, catalogue)):
        return None
    try:
        volts = steady.lowest_supply(behaviour, load.forward_voltage, _currents(load))
    except ModelError:
        return None
    if volts is None:
        return None
    if volts == Ratings(behaviour).span("VIN")[0]:
        note = "the lowest rated supply; the model still regulates there"
        return _simulated(figure, behaviour, load, volts, f"{quantity(volts, 'V')} (rated)", note)
    caution = "" if _knows_losses(behaviour) else _OPTIMISTIC
    rounded_up = math.ceil(round(volts * 100, 6)) / 100
    return _simulated(figure, behaviour, load, rounded_up, quantity(rounded_up, "V") + caution, None)


def load_text(load: Load) -> str:
    return f"{load.leds} LEDs at {quantity(load.current, 'A')} and {quantity(load.forward_voltage, 'V')}"


def _able(evidence: Evidence, catalogue: Catalogue) -> Behaviour | None:
    """The model, if the part is known to be rated for the load and its headroom is known."""
    behaviour, load = evidence.behaviour, catalogue.load
    if behaviour is None or len(behaviour.channels) < load.leds:
        return None
    if not (behaviour.dropout or isinstance(behaviour.stage, Pump)):
        return None
    each, total = catalogue.figures["led_current"], catalogue.figures["total_led_current"]
    rating = next(iter(printed_cells(each, evidence, catalogue)), None) or led_current(each, evidence, catalogue)
    if rating is None or (load.current > (rating.value or 0) and not rating.open_ended):
        return None
    totals = printed_cells(total, evidence, catalogue)
    return None if totals and round(load.current * load.leds, 9) > (totals[0].value or 0) else behaviour


def _knows_when_to_pump(behaviour: Behaviour) -> bool:
    pump = behaviour.stage
    return not isinstance(pump, Pump) or bool(behaviour.dropout or pump.threshold or pump.up_below_vin)


def _knows_losses(behaviour: Behaviour) -> bool:
    pump = behaviour.stage
    return bool(behaviour.dropout and (not isinstance(pump, Pump) or pump.modes[-1].output_resistance))


def _currents(load: Load) -> list[float]:
    return [load.current] * load.leds


def _levels(behaviour: Behaviour) -> Iterator[Level]:
    for block in behaviour.controls:
        yield from _levels_of(block)


def _levels_of(block: Control) -> Iterator[Level]:
    if isinstance(block, PulseCounter):
        yield from expand(block.steps)
    elif isinstance(block, TruthTable):
        yield from (row.level for row in block.rows if not row.shutdown)
    elif isinstance(block, PulseRegisters):
        for register in block.registers:
            for field in register.fields:
                yield from expand(field.levels)


def _distinct_levels(block: Control) -> int:
    def brightness(level: Level) -> object:
        if level.current == 0 or level.fraction == 0 or level.channels == ():
            return None
        return level.current or level.fraction or 1.0, level.resistor

    return len({brightness(level) for level in _levels_of(block)})


def _list_cell(figure: Figure, items: list[tuple[str, Source]]) -> Cell | None:
    if not items:
        return None
    first: dict[str, Source] = {}
    for word, source in items:
        first.setdefault(word, source)
    note = "; ".join(f"{word}: {source.place}" for word, source in first.items()) if len(first) > 1 else None
    return _cell(figure, ", ".join(first), *first.values(), note=note)


def _simulated(figure: Figure, behaviour: Behaviour, load: Load, value: float, display: str, note: str | None) -> Cell:
    assumed = [f"assumed: {n.text}" for n in behaviour.notes if n.kind == "assumed" and n.topic in _POWER_TOPICS]
    note = "; ".join(filter(None, [note, *assumed])) or None
    cell = _cell(figure, display, None, value=value, typ=value, bound="typ", conditions=load_text(load), note=note)
    return replace(cell, origin="simulation")


def _cell(figure: Figure, display: str, *sources: Source | None, **values: Any) -> Cell:
    """It cites the first of the sources that has a place."""
    cited = [source for source in sources if source]
    source = next((each for each in cited if each.page or each.line), cited[0] if cited else Source())
    if source.origin in ("assumed", "override"):
        values["note"] = "; ".join(filter(None, [values.get("note"), str(source)]))
    return Cell(
        figure=figure.key,
        column_name=figure.key,
        unit=figure.unit or None,
        display=display,
        origin="correction" if source.origin == "correction" else "model",
        page=source.page,
        line=source.line,
        source_text=source.text or None,
        **values,
    )
