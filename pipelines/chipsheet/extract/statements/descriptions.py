"""Statements from the descriptions in pin and register tables."""

import re
from collections.abc import Iterator
from functools import partial

from chipsheet.extract.sheet import Sheet
from chipsheet.extract.statements.glossary import Glossary
from chipsheet.extract.statements.passages import names_tagged
from chipsheet.extract.statements.tokens import tags_of
from chipsheet.facts.behaviour import Statement
from chipsheet.facts.registers import Register, RegisterField
from chipsheet.read.inline import plain

_ENABLE_BIT = re.compile(r"(?:EN|ON)_?(\w+)|(\w+?)_?(?:EN|ON)")


def pin_statements(glossary: Glossary) -> Iterator[Statement]:
    for pin, role in glossary.roles:
        if role == "other":
            continue
        said = partial(Statement, place=pin.place, source_text=pin.description, variants=pin.variants, pins=(pin.name,))
        yield said(topic="pin_role", word=role)
        if role not in ("input", "set"):
            continue
        tokens = glossary.tagger.tokens(plain(pin.description))
        if channels := names_tagged(tokens, "LEDS") or names_tagged(tokens, "GROUP"):
            yield said(topic="pin_channels", channels=channels)
        if role == "input" and (tags_of(tokens) & {"ENABLE", "SHUTDOWN"} or re.match("N?(EN|CE|SH?D)", pin.name)):
            # A shutdown pin enables by its other level.
            stops = re.match("SH?D", pin.name) and not pin.active_low and not _low_shuts_down(pin.description)
            low = (pin.active_low and not re.match("N?SH?D", pin.name)) or stops
            yield said(topic="enable", word="low" if low else "high")


def register_statements(sheet: Sheet, glossary: Glossary) -> Iterator[Statement]:
    """What the registers behind a pulse interface, and their fields, do."""
    on_pulses = {
        register.name: register for register in sheet.extraction.of(Register) if register.addressing == "pulses"
    }
    for register in on_pulses.values():
        tokens = glossary.tagger.tokens(plain(f"{register.name} {register.description}"))
        tags, channels = tags_of(tokens), names_tagged(tokens, "LEDS", "GROUP")
        if "CURRENT" in tags and not tags & {"ENABLE", "FULL", "LOW"} and (channels or "GROUP" not in tags):
            yield _about(register, "register_current", channels)
    for field in sheet.extraction.of(RegisterField):
        if field.register in on_pulses and (channels := _enabled_by(field, glossary)):
            yield _about(field, "field_enable", channels)


def _low_shuts_down(description: str) -> bool:
    return not re.search(r"\bhigh\b[^.]{0,30}(shut|disabl|off\b)", description, re.I)


def _about(fact: Register | RegisterField, topic: str, channels: tuple[str, ...]) -> Statement:
    text = fact.source_text or fact.description
    return Statement(place=fact.place, source_text=text, topic=topic, subject=fact.name, channels=channels)


def _enabled_by(field: RegisterField, glossary: Glossary) -> tuple[str, ...]:
    tagger = glossary.tagger
    if name := _ENABLE_BIT.fullmatch(field.name):
        target = name[1] or name[2]
        numbered = tuple(pin for pin in glossary.pins("led") if re.sub(r"^\D+", "", pin) == target)
        return tagger.groups.get(target.lower()) or tagger.names["LEDS"].named_in(target) or numbered
    tokens = tagger.tokens(plain(field.description))
    return names_tagged(tokens, "LEDS", "GROUP") if "ENABLE" in tags_of(tokens) else ()
