"""Which inputs take counted pulses, and what decodes them."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from chipsheet.models.counters import derive_counter, size_of, split_by_column
from chipsheet.models.evidence import Evidence, source_of
from chipsheet.models.full_scale import fixed_current
from chipsheet.models.pulse_registers import derive_pulse_registers, has_pulse_registers
from chipsheet.models.pwm import is_active_low, pwm_statements
from chipsheet.models.sequences import stated_start
from chipsheet.models.truth_tables import row_for
from chipsheet.sim.behaviour import PulseCounter, PulseRegisters, TruthTable, Undecoded

Decoder = PulseCounter | PulseRegisters | Undecoded


class PulsedPin(NamedTuple):
    decoder: Decoder
    enables_itself: bool

    def blocks(self, evidence: Evidence) -> Sequence[Decoder]:
        if isinstance(self.decoder, PulseCounter):
            return split_by_column(self.decoder, evidence, self.enables_itself)
        return [self.decoder]


def pulsed_pins(evidence: Evidence, inputs: list[str]) -> dict[str, PulsedPin]:
    pulsed = _candidates(evidence, inputs)
    others = [pin for pin in inputs if pin not in pulsed]
    own_enable = [pin for pin in pulsed if _enables_itself(evidence, pin, others)]
    decoders = {pin: decoder for pin in pulsed if (decoder := _decoder(evidence, pin, pin in own_enable))}
    return {
        pin: PulsedPin(decoder, pin in own_enable) for pin, decoder in _without_overlaps(decoders, evidence).items()
    }


def _candidates(evidence: Evidence, inputs: list[str]) -> list[str]:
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
            grouped = [
                pin for pin in inputs if evidence.channels_of(pin) and (pin in named or is_dimming_input(evidence, pin))
            ]
            return (
                grouped
                or [pin for pin in named if is_dimming_input(evidence, pin) and "PWM" not in pin][:1]
                or named[:1]
            )
    return []


def _enables_itself(evidence: Evidence, pin: str, others: list[str]) -> bool:
    """Beside a master enable, a pin that takes pulses has a shutdown of its own only if the text says so."""
    if not any(is_enable(evidence, other) and not evidence.channels_of(other) for other in others):
        return True
    tabled = any(evidence.mentions(row, [pin]) for row in evidence.specs("shutdown_delay"))
    stated = any(each.pins == (pin,) for each in evidence.said("shutdown_delay"))
    return (tabled or stated) and not is_active_low(evidence, pin)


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
    at_full_scale = at_full_scale and not evidence.said("starts_lowest", pin)
    undecoded = Undecoded(pin=pin, channels=evidence.channels_of(pin), starts_at_full_scale=at_full_scale)
    return replace(undecoded, source=source_of(statement)) if statement else undecoded


def _without_overlaps(decoders: dict[str, Decoder], evidence: Evidence) -> dict[str, Decoder]:
    """Two counters never dim one channel: where they seem to, their groups were not understood."""
    groups = [evidence.channels_of(pin) or evidence.channels for pin in decoders]
    if sum(map(len, groups)) == len(set().union(*groups)):
        return decoders
    evidence.note("not_modelled", "controls", f"Which channels each of {', '.join(decoders)} dims could not be read.")
    return {pin: Undecoded(pin=pin, starts_at_full_scale=False) for pin in decoders}


def tied_counter(evidence: Evidence, table: TruthTable) -> PulseCounter | None:
    """The pins of a truth table may also be joined and pulsed, to dim from the row in which all are high."""
    top = row_for(table, 1)
    joined = evidence.said("tied_pins") or any(set(table.pins) <= set(each.pins) for each in evidence.said("step"))
    if not (top and top.level.fraction == 1 and joined and len(table.pins) > 1):
        return None
    counter = derive_counter(evidence, table.pins[0], True, None)
    return (
        replace(counter, tied=table.pins[1:], channels=table.channels) if counter and size_of(counter.initial) else None
    )


def is_dimming_input(evidence: Evidence, pin: str) -> bool:
    return bool(evidence.said("input_kind", pin, "dimming"))


def is_enable(evidence: Evidence, pin: str) -> bool:
    return any(pin in statement.pins for statement in evidence.said("enable"))
