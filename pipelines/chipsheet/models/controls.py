"""Which input does what: enables, counters, registers, truth tables and PWM."""

import re
from collections.abc import Iterator
from dataclasses import replace

from chipsheet.models.counters import size_of
from chipsheet.models.evidence import Evidence, source_of
from chipsheet.models.pulse_pins import Decoder, is_dimming_input, is_enable, pulsed_pins, tied_counter
from chipsheet.models.pwm import derive_pwm, is_active_low, pwm_statements
from chipsheet.models.timing import off_time, timing_figure
from chipsheet.models.truth_tables import derive_truth_tables, row_for, unread_truth_table
from chipsheet.sim.behaviour import Control, Enable, PulseCounter, TruthTable

_GROUP_ENABLE = re.compile(r"EN_?[A-Z\d]")


def derive_controls(evidence: Evidence) -> tuple[tuple[Enable, ...], tuple[Control, ...]]:
    tables = list(derive_truth_tables(evidence))
    in_tables = {pin for table in tables for pin in table.pins}
    inputs = [pin for pin in evidence.with_role("input") if pin not in in_tables]
    pulsed = pulsed_pins(evidence, inputs)
    decoders = {pin: each.decoder for pin, each in pulsed.items()}
    for pins in _unread_selectors(evidence, [pin for pin in inputs if pin not in pulsed]):
        tables.append(unread_truth_table(pins, evidence))
        inputs = [pin for pin in inputs if pin not in pins]
    pwms = (derive_pwm(evidence, pin, decoders.get(pin), pin in in_tables) for pin in evidence.with_role("input"))
    dimmed = list(filter(None, pwms))
    switches = [pin for pin in inputs if (pulsed[pin].enables_itself if pin in pulsed else is_enable(evidence, pin))]
    if not switches and not tables:
        switches = [pwm.pin for pwm in dimmed if timing_figure(evidence, "shutdown_delay", pwm.pin)]
    tied = {table.pins: counter for table in tables if (counter := tied_counter(evidence, table))}
    enables = [
        *_joined([_enable(evidence, pin, decoders.get(pin)) for pin in switches]),
        *_table_enables(evidence, tables, tied),
    ]
    if in_tables and not pulsed and not tied and evidence.said("step"):
        evidence.note("not_modelled", "pulse_dimming", "Pulses on the truth table's pins are taken as plain levels.")
    counting = [block for each in pulsed.values() for block in each.blocks(evidence)]
    return tuple(enables), (*tables, *tied.values(), *counting, *dimmed)


def _unread_selectors(evidence: Evidence, inputs: list[str]) -> list[tuple[str, ...]]:
    """The inputs of a table that was not understood, or numbered inputs that are described as choosing something."""
    if unread := [each.pins for each in evidence.said("unread_table") if set(each.pins) <= set(inputs)]:
        return unread[:1]
    series: dict[object, list[str]] = {}
    for pin in inputs:
        chooses = evidence.said("input_kind", pin, "selects") or (
            is_dimming_input(evidence, pin) and not pwm_statements(evidence, pin)
        )
        if chooses and pin[-1] in "0123ABC" and not evidence.on_bus:
            series.setdefault((pin[:-1], evidence.channels_of(pin)), []).append(pin)
        elif is_enable(evidence, pin) and not evidence.channels_of(pin) and _GROUP_ENABLE.fullmatch(pin):
            series.setdefault(pin[:-1], []).append(pin)
    return [tuple(pins) for pins in series.values() if len(pins) > 1]


def _table_enables(
    evidence: Evidence, tables: list[TruthTable], tied: dict[tuple[str, ...], PulseCounter]
) -> Iterator[Enable]:
    """A truth table whose pins are all low leaves the chip free to shut down, and resets their counter."""
    for table in tables:
        row, counter = row_for(table, 0), tied.get(table.pins)
        if (table.channels or counter) and row and not size_of(row.level):
            delay = _enable(evidence, counter.pin, counter).shutdown_delay if counter else None
            yield Enable(pins=table.pins, channels=table.channels, shutdown_delay=delay, source=table.source)


def _enable(evidence: Evidence, pin: str, decoder: Decoder | None) -> Enable:
    delay = timing_figure(evidence, "shutdown_delay", pin)
    role = evidence.said("pin_role", pin)[0]
    return Enable(
        pins=(pin,),
        channels=evidence.channels_of(pin),
        active_low=decoder is None and is_active_low(evidence, pin),
        shutdown_delay=delay or (off_time(evidence, pin) if decoder else None),
        source=source_of(role),
    )


def _joined(enables: list[Enable]) -> Iterator[Enable]:
    """Either of two pins with the same channels keeps them on."""
    seen = set()
    for enable in enables:
        alike = [
            other for other in enables if other.channels == enable.channels and other.active_low == enable.active_low
        ]
        if not enable.channels or len(alike) == 1:
            yield enable
        elif enable.channels not in seen:
            seen.add(enable.channels)
            yield replace(enable, pins=tuple(pin for other in alike for pin in other.pins))
