"""Which input does what: enables, counters, registers, truth tables and PWM."""

from collections.abc import Iterator
from dataclasses import replace

from chipsheet.models.counters import derive_counter
from chipsheet.models.evidence import Evidence, assumed, figure_of, source_of, stated_figure
from chipsheet.models.full_scale import fixed_current
from chipsheet.models.registers import derive_pulse_registers, has_pulse_registers
from chipsheet.models.timing import timing_figure
from chipsheet.models.truth_tables import derive_truth_tables
from chipsheet.sim.behaviour import Control, Enable, Figure, PulseCounter, PulseRegisters, Pwm, TruthTable, Undecoded


def derive_controls(evidence: Evidence) -> tuple[tuple[Enable, ...], tuple[Control, ...]]:
    tables = list(derive_truth_tables(evidence))
    in_tables = {pin for table in tables for pin in table.pins}
    inputs = [pin for pin in evidence.with_role("input") if pin not in in_tables]
    pulsed = _pulsed_pins(evidence, inputs)
    switches = [pin for pin in inputs if pin not in pulsed and _enables(evidence, pin)]
    master = any(not evidence.channels_of(pin) for pin in switches)
    own_enable = [pin for pin in pulsed if not master or (not _active_low(evidence, pin) and _times_out(evidence, pin))]
    decoders = {pin: _decoder(evidence, pin, pin in own_enable) for pin in pulsed}
    enables = [_enable(evidence, pin, decoders.get(pin)) for pin in (*switches, *own_enable)]
    dimmed = [
        pwm for pin in evidence.with_role("input") if (pwm := _pwm(evidence, pin, decoders.get(pin), pin in in_tables))
    ]
    if in_tables and evidence.said("pulse_dimming"):
        evidence.note("not_modelled", "pulse_dimming", "Pulses on the truth table's pins are taken as plain levels.")
    return tuple(_joined(enables)), (*tables, *decoders.values(), *dimmed)


def _pulsed_pins(evidence: Evidence, inputs: list[str]) -> list[str]:
    """The inputs whose pulses are counted."""
    said = [
        each
        for topic in ("step", "count_level", "pulse_dimming")
        for each in evidence.said(topic)
        if each.word != "either"
    ]
    rows = [row for row in evidence.settings if row.pulses is not None]
    named = {pin for fact in rows for pin in fact.pins} | {pin for each in said for pin in each.pins}
    counted = {pin for each in (*evidence.said("counted_edge"), *evidence.said("step")) for pin in each.pins}
    if not (said or rows or has_pulse_registers(evidence)):
        return []
    if len(inputs) == 1:
        return inputs
    # A master enable is named in the same breath as the pins that take the pulses.
    candidates = [pin for pin in inputs if pin in named]
    grouped = [pin for pin in candidates if evidence.channels_of(pin)]
    return grouped or [pin for pin in candidates if pin in counted] or candidates[:1]


def _decoder(evidence: Evidence, pin: str, enables_itself: bool) -> PulseCounter | PulseRegisters | Undecoded:
    full_scale = fixed_current(evidence)
    if has_pulse_registers(evidence):
        decoder: PulseCounter | PulseRegisters | None = derive_pulse_registers(evidence, pin)
    else:
        decoder = derive_counter(evidence, pin, enables_itself, full_scale and full_scale.at())
    if decoder:
        return decoder
    statement = next(iter(evidence.said("pulse_dimming", pin)), None)
    reason = f"Pulses on {pin} set the current, by levels that could not be read from the datasheet."
    evidence.note("not_modelled", "controls", reason, statement)
    undecoded = Undecoded(pin=pin, channels=evidence.channels_of(pin), reason=reason)
    return replace(undecoded, source=source_of(statement)) if statement else undecoded


def _enables(evidence: Evidence, pin: str) -> bool:
    return any(pin in statement.pins for statement in evidence.said("enable"))


def _active_low(evidence: Evidence, pin: str) -> bool:
    return any(pin in statement.pins for statement in evidence.said("enable", word="low"))


def _times_out(evidence: Evidence, pin: str) -> bool:
    return any(statement.pins == (pin,) for statement in evidence.said("shutdown_delay"))


def _enable(evidence: Evidence, pin: str, decoder: Control | None) -> Enable:
    delay = timing_figure(evidence, "shutdown_delay", pin)
    if delay is None and isinstance(decoder, PulseCounter | PulseRegisters):
        longest = decoder.timing.low.max if decoder.timing.low else None
        delay = assumed(longest or 1e-3, f"no shutdown delay is printed; {pin} low for longer than a pulse shuts down")
    role = evidence.said("pin_role", pin)[0]
    return Enable(
        pins=(pin,),
        channels=evidence.channels_of(pin),
        active_low=decoder is None and _active_low(evidence, pin),
        shutdown_delay=delay,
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


def _pwm(evidence: Evidence, pin: str, decoder: Control | None, in_table: bool) -> Pwm | None:
    only = len(evidence.with_role("input")) == 1
    said = [each for each in evidence.said("pwm_dimming") if pin in each.pins or (only and not each.pins)]
    if not said or isinstance(decoder, TruthTable | PulseRegisters):
        return None
    longest = decoder.timing.low.max if isinstance(decoder, PulseCounter) and decoder.timing.low else None
    if isinstance(decoder, PulseCounter) and not longest:
        evidence.note("not_modelled", "pwm", f"PWM on {pin} cannot be told from counted pulses.", said[0])
        return None
    filtered = bool(evidence.said("pwm_filtered", pin)) and not in_table and decoder is None
    evidence.note("derived", "pwm", f"{pin} dims by its duty cycle.", said[0])
    return Pwm(
        pin=pin,
        channels=evidence.channels_of(pin),
        active_low=_active_low(evidence, pin),
        effect="none" if in_table else "filtered" if filtered else "gate",
        delay=assumed(longest, "a low level is PWM once it is too long for a counted pulse") if longest else None,
        frequency=_pwm_window(evidence, pin),
        source=source_of(said[0]),
    )


def _pwm_window(evidence: Evidence, pin: str) -> Figure | None:
    """The widest that the datasheet allows anywhere, since texts give narrower ones as advice."""
    tabled = [figure for figure in map(figure_of, evidence.specs("pwm_frequency")) if figure and figure.max]
    stated = [figure for figure in map(stated_figure, evidence.said("pwm_frequency", pin)) if figure.max]
    widest = max(tabled or stated, key=lambda figure: figure.max or 0, default=None)
    return widest and replace(widest, typ=None)
