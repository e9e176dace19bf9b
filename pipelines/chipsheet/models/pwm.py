"""Pins that dim by duty cycle."""

from dataclasses import replace

from chipsheet.facts.behaviour import Statement
from chipsheet.models.evidence import Evidence, assumed, figure_of, source_of, stated_figure
from chipsheet.sim.behaviour import Control, Figure, PulseCounter, Pwm


def derive_pwm(evidence: Evidence, pin: str, decoder: Control | None, in_table: bool) -> Pwm | None:
    said = pwm_statements(evidence, pin)
    if not said or (evidence.on_bus and "PWM" not in pin) or not isinstance(decoder, PulseCounter | None):
        return None
    if decoder and not any(pin in each.pins for each in said):
        return None  # a chip with a counter may speak of the PWM inside it
    longest = decoder.timing.low.max if decoder and decoder.timing.low else None
    if decoder and not longest:
        evidence.note("not_modelled", "pwm", f"PWM on {pin} cannot be told from counted pulses.", said[0])
        return None
    filtered = decoder is None and any(each.pins in ((pin,), ()) for each in evidence.said("pwm_filtered"))
    evidence.note("derived", "pwm", f"{pin} dims by its duty cycle.", said[0])
    return Pwm(
        pin=pin,
        channels=evidence.channels_of(pin),
        active_low=is_active_low(evidence, pin),
        effect="none" if in_table else "filtered" if filtered else "gate",
        delay=assumed(longest, "a low level is PWM once it is too long for a counted pulse") if longest else None,
        frequency=_window(evidence, pin),
        source=source_of(said[0]),
    )


def pwm_statements(evidence: Evidence, pin: str) -> list[Statement]:
    """Where a pin's name or description makes it the PWM input, the others are not: they only share its sentences."""
    said, inputs = evidence.said("pwm_dimming"), evidence.with_role("input")
    texts = {
        each.pins[0]: each.source_text
        for each in evidence.extraction.of(Statement)
        if each.topic == "pin_role" and each.word == "input"
    }
    dedicated = {
        name
        for name, text in texts.items()
        if "PWM" in name or any(each.pins == (name,) and each.source_text in text for each in said)
    }
    dedicated -= {each.pins[0] for each in evidence.said("input_kind", word="mode") if "PWM" not in each.pins[0]}
    if dedicated and pin not in dedicated:
        return []
    return [each for each in said if pin in each.pins or (not each.pins and (pin in dedicated or len(inputs) == 1))]


def is_active_low(evidence: Evidence, pin: str) -> bool:
    return any(pin in statement.pins for statement in evidence.said("enable", word="low"))


def _window(evidence: Evidence, pin: str) -> Figure | None:
    """The widest that the datasheet allows anywhere, since texts give narrower ones as advice."""
    tabled = [figure for figure in map(figure_of, evidence.specs("pwm_frequency")) if figure and figure.max]
    said = [each for each in evidence.said("pwm_frequency", pin) if stated_figure(each).max]
    stated = list(map(stated_figure, [each for each in said if each.pins] or said))
    widest = max(tabled or stated, key=lambda figure: figure.max or 0, default=None)
    return widest and replace(widest, typ=None)
