"""One part's behaviour description, from its facts."""

from collections import Counter
from dataclasses import replace

from chipsheet.models.controls import derive_controls
from chipsheet.models.evidence import Evidence, condition, figure_of, source_of
from chipsheet.models.full_scale import derive_full_scale
from chipsheet.models.limits import RatedRows
from chipsheet.models.protections import derive_thermal, derive_undervoltage, derive_unused_channels
from chipsheet.models.register_file import derive_register_file
from chipsheet.models.stage import derive_dropout, derive_stage, quiescent_current
from chipsheet.sim.behaviour import (
    Behaviour,
    Figure,
    FixedCurrent,
    Limit,
    PulseCounter,
    PulseRegisters,
    ResistorLaw,
    TruthTable,
)
from chipsheet.sim.currents import resistor_current

_RATING_SLACK = 0.9


def derive_behaviour(evidence: Evidence, file: str = "") -> Behaviour:
    """Every part has its limits and registers; an LED driver has the blocks that light its channels as well."""
    behaviour = derive_ratings(evidence, file)
    if evidence.channels:
        behaviour = _with_leds(behaviour, evidence)
    elif evidence.extraction.identity.family == "led_driver":
        evidence.note("not_modelled", "channels", "No pin could be recognised as an LED channel.")
    return replace(behaviour, notes=tuple(evidence.notes))


def derive_ratings(evidence: Evidence, file: str) -> Behaviour:
    rows = RatedRows(evidence)
    supply, limits = rows.supply, rows.limits()
    if limits:
        evidence.note("derived", "limits", f"{len(limits)} ratings, against which the operating point is checked.")
    else:
        evidence.note("not_modelled", "limits", "No rating could be read from the datasheet.")
    return Behaviour(
        part=evidence.part,
        file=file,
        pins=tuple(dict.fromkeys(pin.name for pin in evidence.pins)),
        supply_pins=supply,
        nominal_vin=_nominal_supply(evidence, supply),
        register_file=derive_register_file(evidence),
        limits=limits,
    )


def _with_leds(behaviour: Behaviour, evidence: Evidence) -> Behaviour:
    enables, controls = derive_controls(evidence)
    decoded = any(isinstance(control, PulseCounter | PulseRegisters | TruthTable) for control in controls)
    full_scale: tuple[FixedCurrent | ResistorLaw, ...] = ()
    if evidence.on_bus and not decoded:
        text = "The channels are switched and set over a serial bus, whose effect on them is not modelled."
        evidence.note("not_modelled", "full_scale", text, next(iter(evidence.said("bus_control")), None))
    elif not evidence.pins and not evidence.with_role("input"):
        evidence.note("not_modelled", "full_scale", "No pin could be read, so what switches the LEDs on is not known.")
    elif not (full_scale := derive_full_scale(evidence)):
        evidence.note(
            "not_modelled",
            "full_scale",
            "No law, table or figure for the LED current could be read from the datasheet.",
        )
    behaviour = replace(
        behaviour,
        channels=evidence.channels,
        enables=enables,
        controls=controls,
        full_scale=full_scale,
        limits=_reachable(behaviour.limits, full_scale),
        accuracy=_accuracy(evidence),
        stage=derive_stage(evidence),
        dropout=derive_dropout(evidence),
        quiescent_current=quiescent_current(evidence),
        shutdown_current=evidence.figure("shutdown_current"),
        undervoltage=derive_undervoltage(evidence),
        thermal=derive_thermal(evidence),
        unused_channels=derive_unused_channels(evidence),
    )
    if unknown := [pin for pin in evidence.with_role("input") if pin not in behaviour.inputs]:
        evidence.note("not_modelled", "controls", f"What {', '.join(unknown)} does was not read; it is taken as low.")
    if ignored := tuple(pin for pin in evidence.with_role("other_input") if pin not in behaviour.inputs):
        evidence.note("not_modelled", "ignored_pins", f"Outputs other than the LEDs, set by {', '.join(ignored)}.")
    if evidence.said("protection", word="soft_start"):
        evidence.note("not_modelled", "soft_start", "Soft start: currents reach their setting at once.")
    return replace(behaviour, ignored_pins=ignored)


def _reachable(limits: tuple[Limit, ...], full_scale: tuple[FixedCurrent | ResistorLaw, ...]) -> tuple[Limit, ...]:
    """A rated current below the chip's own full scale is that of some of its channels, and cannot be held for all."""
    currents = [each.current.at() for each in full_scale if isinstance(each, FixedCurrent)]
    for law in full_scale:
        if isinstance(law, ResistorLaw) and law.default and not law.pulled_to:
            currents.append(resistor_current(law, law.default.at()))
    least = max(currents, default=0.0) * _RATING_SLACK
    return tuple(
        each for each in limits if not (each.quantity == "ILED" and isinstance(each.max, float) and each.max < least)
    )


def _nominal_supply(evidence: Evidence, supply: tuple[str, ...]) -> Figure | None:
    """The supply at which most of the characteristics are measured."""
    symbols = ("VIN", "VDD", "VCC", *supply, *(f"V{pin}" for pin in supply))
    stated = [(volts, spec) for spec in evidence.all_specs if (volts := condition(spec, "V", *symbols, scope="table"))]
    if not stated:
        return None
    volts = Counter(volts for volts, _ in stated).most_common(1)[0][0]
    spec = next(spec for each, spec in stated if each == volts)
    return Figure(typ=volts, source=replace(source_of(spec), text="the table's test conditions"))


def _accuracy(evidence: Evidence) -> Figure | None:
    figure = next(map(figure_of, evidence.specs("current_accuracy")), None)
    if figure is None:
        return None
    low, typical, high = (
        None if value is None else round(value / 100, 9) for value in (figure.min, figure.typ, figure.max)
    )
    return Figure(min=low, typ=typical, max=high, source=figure.source)
