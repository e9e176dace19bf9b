"""What a model derived, assumed and leaves out: its description's notes, and the runtime's own fall-backs."""

from collections.abc import Iterator

from chipsheet.sim.behaviour import Behaviour, Note, Pump, ResistorLaw
from chipsheet.sim.errors import NotModelledError
from chipsheet.sim.expression import parse_expression

HEADINGS = {"derived": "Derived", "assumed": "Assumed", "not_modelled": "Not modelled"}


def all_notes(behaviour: Behaviour) -> tuple[Note, ...]:
    """The description's notes, then the runtime's on topics of which the description says nothing alike."""
    said = {(note.kind, note.topic) for note in behaviour.notes}
    assumed = [Note(kind="assumed", topic=topic, text=text) for topic, text in _assumptions(behaviour)]
    absent = [Note(kind="not_modelled", topic=topic, text=text) for topic, text in _absences(behaviour)]
    return (*behaviour.notes, *assumed, *(note for note in absent if (note.kind, note.topic) not in said))


def not_modelled(behaviour: Behaviour, topic: str, problem: str, reason: str = "") -> NotModelledError:
    """The error for a question that needs the block in the description's field `topic`."""
    reasons = [note.text for note in behaviour.notes if note.kind == "not_modelled" and note.topic == topic]
    advice = f"An override of `{topic}` in specs/ can supply it."
    return NotModelledError(
        " ".join([f"{behaviour.part}: {problem}.", *dict.fromkeys(filter(None, [reason, *reasons])), advice])
    )


def _assumptions(behaviour: Behaviour) -> Iterator[tuple[str, str]]:
    pump = behaviour.stage
    if isinstance(pump, Pump):
        yield from (("stage", text) for text in _pump_assumptions(pump))
    if behaviour.stage and not behaviour.dropout:
        yield "dropout", "No dropout is given, so a channel regulates down to 0 V of headroom."
    if behaviour.undervoltage and not behaviour.undervoltage.hysteresis:
        yield "undervoltage", "The undervoltage lockout has no hysteresis."
    if behaviour.thermal and not behaviour.thermal.hysteresis:
        yield "thermal", "The thermal shutdown has no hysteresis."
    for law in behaviour.full_scale:
        if isinstance(law, ResistorLaw) and not law.voltage:
            yield "full_scale", f"The {law.pin} table is interpolated, and extended, on logarithmic axes."
    if behaviour.register_file:
        yield "register_file", "A transfer longer than a register goes on at the next address."
        if not behaviour.register_file.bus_addresses:
            yield "register_file", "No bus address is given, so the register file answers to any."


def _pump_assumptions(pump: Pump) -> Iterator[str]:
    if ideal := [f"{mode.gain:g}x" for mode in pump.modes if not mode.output_resistance]:
        yield f"No output resistance is given for {' and '.join(ideal)}, so it is taken as 0 ohm."
    if len(pump.modes) == 1:
        return
    if not (pump.threshold or pump.up_below_vin):
        yield "The gain steps up when a channel runs out of headroom."
    if pump.returns and not (pump.hysteresis or pump.return_above_vin or pump.return_headroom):
        yield "The gain steps down without hysteresis."
    if pump.returns and len(pump.modes) > 2 and (pump.return_above_vin or pump.return_headroom):
        yield f"On a rising supply the gain holds until it can go straight back to {pump.modes[0].gain:g}x."
    if not pump.delay:
        yield "The gain changes without delay."


def _absences(behaviour: Behaviour) -> Iterator[tuple[str, str]]:
    for limit in behaviour.limits:
        for bound in (limit.min, limit.max):
            if isinstance(bound, str) and not parse_expression(bound):
                yield "limits", f"The bound {bound} on {limit.quantity} is not arithmetic, and is not checked."
    if not behaviour.channels:
        return
    if not behaviour.stage:
        yield "stage", "Headroom, gain, supply current and efficiency: the LEDs get the current that is set."
    if not behaviour.undervoltage:
        yield "undervoltage", "Undervoltage lockout."
    if not behaviour.thermal:
        yield "thermal", "Thermal shutdown."
