"""Which input does what: enables, counters, registers, truth tables and PWM."""

import re
from collections.abc import Iterator
from dataclasses import replace

from chipsheet.models.counters import derive_counter, size_of
from chipsheet.models.evidence import Evidence, source_of
from chipsheet.models.full_scale import fixed_current
from chipsheet.models.pulse_registers import derive_pulse_registers, has_pulse_registers
from chipsheet.models.pwm import derive_pwm, is_active_low, pwm_statements
from chipsheet.models.sequences import stated_start
from chipsheet.models.timing import off_time, timing_figure
from chipsheet.models.truth_tables import derive_truth_tables, row_for, unread_truth_table
from chipsheet.sim.behaviour import Control, Enable, PulseCounter, PulseRegisters, TruthTable, Undecoded

Decoder = PulseCounter | PulseRegisters | Undecoded
_GROUP_ENABLE = re.compile(r"EN_?[A-Z\d]")


def derive_controls(evidence: Evidence) -> tuple[tuple[Enable, ...], tuple[Control, ...]]:
    tables = list(derive_truth_tables(evidence))
    in_tables = {pin for table in tables for pin in table.pins}
    inputs = [pin for pin in evidence.with_role("input") if pin not in in_tables]
    pulsed = _pulsed_pins(evidence, inputs)
    others = [pin for pin in inputs if pin not in pulsed]
    own_enable = [pin for pin in pulsed if _enables_itself(evidence, pin, others)]
    decoders = {pin: decoder for pin in pulsed if (decoder := _decoder(evidence, pin, pin in own_enable))}
    decoders = _without_overlaps(decoders, evidence)
    for pins in _unread_selectors(evidence, others):
        tables.append(unread_truth_table(pins, evidence))
        inputs = [pin for pin in inputs if pin not in pins]
    pwms = (derive_pwm(evidence, pin, decoders.get(pin), pin in in_tables) for pin in evidence.with_role("input"))
    dimmed = list(filter(None, pwms))
    switches = [pin for pin in inputs if (pin in own_enable if pin in decoders else _enables(evidence, pin))]
    if not switches and not tables:
        switches = [pwm.pin for pwm in dimmed if timing_figure(evidence, "shutdown_delay", pwm.pin)]
    tied = {table.pins: counter for table in tables if (counter := _tied_counter(evidence, table))}
    enables = [
        *_joined([_enable(evidence, pin, decoders.get(pin)) for pin in switches]),
        *_table_enables(evidence, tables, tied),
    ]
    if in_tables and not pulsed and not tied and evidence.said("step"):
        evidence.note("not_modelled", "pulse_dimming", "Pulses on the truth table's pins are taken as plain levels.")
    return tuple(enables), (*tables, *tied.values(), *decoders.values(), *dimmed)


def _tied_counter(evidence: Evidence, table: TruthTable) -> PulseCounter | None:
    """The pins of a truth table may also be joined and pulsed, to dim from the row in which all are high."""
    top = row_for(table, 1)
    joined = evidence.said("tied_pins") or any(set(table.pins) <= set(each.pins) for each in evidence.said("step"))
    if not (top and top.level.fraction == 1 and joined and len(table.pins) > 1):
        return None
    counter = derive_counter(evidence, table.pins[0], True, None)
    return (
        replace(counter, tied=table.pins[1:], channels=table.channels) if counter and size_of(counter.initial) else None
    )


def _unread_selectors(evidence: Evidence, inputs: list[str]) -> list[tuple[str, ...]]:
    """The inputs of a table that was not understood, or numbered inputs that are described as choosing something."""
    if unread := [each.pins for each in evidence.said("unread_table") if set(each.pins) <= set(inputs)]:
        return unread[:1]
    series: dict[object, list[str]] = {}
    for pin in inputs:
        chooses = evidence.said("input_kind", pin, "selects") or (
            _dims(evidence, pin) and not pwm_statements(evidence, pin)
        )
        if chooses and pin[-1] in "0123ABC" and not evidence.on_bus:
            series.setdefault((pin[:-1], evidence.channels_of(pin)), []).append(pin)
        elif _enables(evidence, pin) and not evidence.channels_of(pin) and _GROUP_ENABLE.fullmatch(pin):
            series.setdefault(pin[:-1], []).append(pin)
    return [tuple(pins) for pins in series.values() if len(pins) > 1]


def _without_overlaps(decoders: dict[str, Decoder], evidence: Evidence) -> dict[str, Decoder]:
    """Two counters never dim one channel: where they seem to, their groups were not understood."""
    groups = [evidence.channels_of(pin) or evidence.channels for pin in decoders]
    if sum(map(len, groups)) == len(set().union(*groups)):
        return decoders
    evidence.note("not_modelled", "controls", f"Which channels each of {', '.join(decoders)} dims could not be read.")
    return {pin: Undecoded(pin=pin, starts_at_full_scale=False) for pin in decoders}


def _table_enables(
    evidence: Evidence, tables: list[TruthTable], tied: dict[tuple[str, ...], PulseCounter]
) -> Iterator[Enable]:
    """A truth table whose pins are all low leaves the chip free to shut down, and resets their counter."""
    for table in tables:
        row, counter = row_for(table, 0), tied.get(table.pins)
        if (table.channels or counter) and row and not size_of(row.level):
            delay = _enable(evidence, counter.pin, counter).shutdown_delay if counter else None
            yield Enable(pins=table.pins, channels=table.channels, shutdown_delay=delay, source=table.source)


def _enables_itself(evidence: Evidence, pin: str, others: list[str]) -> bool:
    """Beside a master enable, a pin that takes pulses has a shutdown of its own only if the text says so."""
    if not any(_enables(evidence, other) and not evidence.channels_of(other) for other in others):
        return True
    tabled = any(evidence.mentions(row, [pin]) for row in evidence.specs("shutdown_delay"))
    stated = any(each.pins == (pin,) for each in evidence.said("shutdown_delay"))
    return (tabled or stated) and not is_active_low(evidence, pin)


def _pulsed_pins(evidence: Evidence, inputs: list[str]) -> list[str]:
    """The inputs whose pulses are counted."""
    firm = [
        each
        for topic in ("step", "direction", "count_level", "counted_edge")
        for each in evidence.said(topic)
        if each.word != "either"
    ]
    rows = [row for row in evidence.settings if row.pulses is not None]
    loose = evidence.said("pulse_dimming")
    timed = [row for row in evidence.specs("pulse_low_time", "latch_time") if row.origin != "prose" and row.max]
    if not (
        loose or rows or timed or has_pulse_registers(evidence) or any(each.topic != "counted_edge" for each in firm)
    ):
        return []
    if evidence.on_bus and not rows:
        return []
    if len(inputs) == 1:
        return inputs
    for facts in (rows, firm, loose, evidence.said("input_kind", word="dimming")):
        named = [pin for pin in inputs if any(pin in fact.pins for fact in facts)]
        if named:
            # A master enable is named in the same breath as the pins that take the pulses.
            grouped = [pin for pin in inputs if evidence.channels_of(pin) and (pin in named or _dims(evidence, pin))]
            return grouped or [pin for pin in named if _dims(evidence, pin) and "PWM" not in pin][:1] or named[:1]
    return []


def _dims(evidence: Evidence, pin: str) -> bool:
    return bool(evidence.said("input_kind", pin, "dimming"))


def _decoder(evidence: Evidence, pin: str, enables_itself: bool) -> Decoder | None:
    """None where the talk of pulses is better explained by PWM or by a bus."""
    full_scale = fixed_current(evidence, evidence.channels_of(pin))
    if has_pulse_registers(evidence):
        decoder: PulseCounter | PulseRegisters | None = derive_pulse_registers(evidence, pin)
    else:
        decoder = derive_counter(evidence, pin, enables_itself, full_scale.at() if full_scale else None)
    if decoder or evidence.on_bus:
        return decoder
    statement = next(iter(evidence.said("pulse_dimming", pin)), None)
    counted = (
        evidence.said("pulse_dimming", pin, "counted")
        or evidence.said("count_level", pin)
        or evidence.said("direction", pin)
    )
    if pwm_statements(evidence, pin) and not counted and not any(row.pulses for row in evidence.settings):
        evidence.note(
            "assumed", "controls", f"Every signal on {pin} is taken as PWM, not as a digital command.", statement
        )
        return None
    reason = f"Pulses on {pin} set the current, by levels that could not be read from the datasheet."
    evidence.note("not_modelled", "controls", reason, statement)
    start = stated_start(evidence, pin)
    directions = {each.word for each in evidence.said("direction", pin)}
    may_start_low = has_pulse_registers(evidence) or "up" in directions or (counted and not directions)
    at_full_scale = start.value in (1, full_scale and full_scale.at()) if start else not may_start_low
    undecoded = Undecoded(pin=pin, channels=evidence.channels_of(pin), starts_at_full_scale=at_full_scale)
    return replace(undecoded, source=source_of(statement)) if statement else undecoded


def _enables(evidence: Evidence, pin: str) -> bool:
    return any(pin in statement.pins for statement in evidence.said("enable"))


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
