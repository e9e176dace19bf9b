"""A user's `models:` entries, which supply or replace blocks of a derived description."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial

from chipsheet.errors import ChipsheetError
from chipsheet.extract.units import NO_UNIT
from chipsheet.extract.values import figure_unit, parse_value
from chipsheet.sim.behaviour import Behaviour, Note, Source, override, problems
from chipsheet.sim.errors import DescriptionError
from chipsheet.sim.text import suggestion
from chipsheet.vocabulary import Vocabulary

_FIXED = ("part", "file", "notes")
_UNKNOWN_CHANNEL = "is not one of the chip's channels"


class OverrideError(ChipsheetError):
    """An override is malformed, whatever the datasheet says."""

    def __init__(self, part: str, problem: str) -> None:
        super().__init__(f"models.{part}: {problem}")
        self.part = part


class StaleOverrideError(Exception):
    """An override names a pin or a channel that the datasheet does not have, or no longer has."""


def apply_override(behaviour: Behaviour, entry: object) -> Behaviour:
    """`entry` has a `reason`, and fields of the description. An OverrideError names the key at fault."""
    part = behaviour.part
    if not isinstance(entry, Mapping):
        raise OverrideError(part, "it must be a mapping, with `reason` and the blocks to replace")
    blocks = {str(key): value for key, value in entry.items() if key != "reason"}
    if not isinstance(reason := entry.get("reason"), str) or not reason.strip():
        raise OverrideError(part, "add a `reason`, which the model cites as the source of these figures")
    if fixed := [key for key in _FIXED if key in blocks]:
        raise OverrideError(part, f"`{fixed[0]}` cannot be overridden")
    source = Source(origin="override", text=reason)
    try:
        changed = override(behaviour, blocks, source=source, number=partial(_number, vocabulary=Vocabulary()))
    except DescriptionError as error:
        raise OverrideError(part, str(error)) from None
    _check(changed, knows_pins=bool(behaviour.pins))
    kept = [note for note in behaviour.notes if note.topic not in blocks]
    added = [Note(kind="assumed", topic=key, text=f"`{key}` comes from an override.", source=source) for key in blocks]
    ignored = changed.ignored_pins
    if "ignored_pins" not in blocks:
        used = replace(changed, ignored_pins=()).inputs
        ignored = tuple(pin for pin in ignored if pin not in used)
        kept = [note for note in kept if note.topic != "ignored_pins" or ignored == changed.ignored_pins]
    return replace(changed, ignored_pins=ignored, notes=(*kept, *added))


def _check(changed: Behaviour, knows_pins: bool) -> None:
    found = problems(changed)
    if malformed := [problem for problem in found if not problem.endswith(_UNKNOWN_CHANNEL)]:
        raise OverrideError(changed.part, "; ".join(malformed))
    if found:
        raise StaleOverrideError("; ".join(found))
    if knows_pins and (strangers := [pin for pin in changed.inputs if pin not in changed.pins]):
        raise StaleOverrideError(f"there is no pin {strangers[0]}; {suggestion(strangers[0], changed.pins, 'pins')}")


def _number(text: str, vocabulary: Vocabulary) -> float:
    """'1.5 ms', '25k' or '10%', without its prefix; a percentage as a fraction."""
    value = parse_value(text, vocabulary)
    figure = value.figures[0] if value and len(value.figures) == 1 else None
    unit = figure and figure_unit(figure, vocabulary, NO_UNIT, None)
    if figure is None or figure.number is None or not unit:
        raise ValueError(text)
    return unit.scale(figure.number) / (100 if unit.name == "%" else 1)
