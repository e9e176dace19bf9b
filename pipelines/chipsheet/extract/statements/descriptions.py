"""Statements from the descriptions in pin and register tables."""

import re
from collections.abc import Iterator
from functools import partial

from chipsheet.extract.sheet import Sheet
from chipsheet.extract.statements.glossary import Glossary
from chipsheet.extract.statements.passages import names_tagged
from chipsheet.extract.statements.patterns import Pattern, any_fits
from chipsheet.extract.statements.roles import SENTENCE_END, opening
from chipsheet.extract.statements.tokens import Token, tags_of
from chipsheet.facts.behaviour import Statement
from chipsheet.facts.package import Pin
from chipsheet.facts.registers import Register, RegisterField
from chipsheet.read.inline import plain
from chipsheet.vocabulary import Vocabulary

_ONLY = re.compile(r"\(([^()]{1,40}) only\)")
_ENABLE_PIN = re.compile(r"N?(EN|ENABLE|CE|SHDN|SD|ON\d?|OE)(/\w+)?")
_GROUP_ENABLE = re.compile("EN_?[A-Z]")
_CONTROL_PIN = re.compile("EN|^N?(CE|SH?D|ON|OE|CTR|DIM|PWM|BLANK)")
_SHUTDOWN_PIN = re.compile("N?SH?D")
_ENABLE_BIT = re.compile(r"(?:EN|ON)_?(\w+)|(\w+?)_?(?:EN|ON)")


def pin_statements(glossary: Glossary) -> Iterator[Statement]:
    for pin, role in glossary.roles:
        if role in ("other", "rail"):
            continue
        text = pin.description or pin.source_text
        variants = pin.variants or glossary.tagger.names["PART"].named_in(" ".join(_ONLY.findall(text))) or None
        said = partial(Statement, place=pin.place, source_text=text, variants=variants, pins=(pin.name,))
        yield said(topic="pin_role", word=role)
        if role not in ("input", "set", "sense"):
            continue
        tokens = glossary.tagger.tokens(plain(pin.description))
        if channels := _channels_of(pin, role, tokens, glossary):
            yield said(topic="pin_channels", channels=channels)
        patterns = glossary.tagger.vocabulary.compiled(_input_kinds) if role == "input" else {}
        kinds = {kind for kind in patterns if any_fits(patterns[kind], tokens)}
        if "pwm" in kinds:
            yield said(topic="pwm_dimming")
        for kind in sorted(kinds & {"mode", "selects", "dimming"}):
            yield said(topic="input_kind", word=kind)
        if role == "input" and _is_enable(pin, "enable" in kinds, patterns["enables_chip"], glossary):
            for parts, own_kinds in _kinds_by_part(pin, glossary) or [(variants, kinds)]:
                yield said(topic="enable", word=_enabling_level(pin, own_kinds), variants=parts)


def _kinds_by_part(pin: Pin, glossary: Glossary) -> list[tuple[tuple[str, ...] | None, set[str]]]:
    """Where a description gives each part of a family a sentence with its own polarity."""
    patterns = glossary.tagger.vocabulary.compiled(_input_kinds)
    found: list[tuple[tuple[str, ...] | None, set[str]]] = []
    for tokens in map(glossary.tagger.tokens, SENTENCE_END.split(plain(pin.description))):
        kinds = {kind for kind in ("high_disables", "low_disables") if any_fits(patterns[kind], tokens)}
        if kinds and (parts := names_tagged(tokens, "PART")):
            found.append((parts, kinds))
    return found if len(found) > 1 else []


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


def _channels_of(pin: Pin, role: str, tokens: list[Token], glossary: Glossary) -> tuple[str, ...]:
    """A description that several pins share may speak of all their channels, and then the name says more."""
    described, named = _channels_described(pin.name, tokens), _channels_by_name(pin.name, glossary.pins(role), glossary)
    shared = any(other.description == pin.description and other.name != pin.name for other, _ in glossary.roles)
    return (named or described) if shared else (described or named)


def _channels_described(pin: str, tokens: list[Token]) -> tuple[str, ...]:
    """The first that a description names, since it may go on to what other pins do. Pins beat a group's name."""
    lists = [index for index, token in enumerate(tokens) if token.tags & {"LEDS", "GROUP"}]
    named = [index for index, token in enumerate(tokens) if token.tags & {"INPUT", "SET_PIN"} and len(token.names) == 1]
    if lists and any(index < lists[0] and tokens[index].names != (pin,) for index in named):
        # A description that several pins share takes them in turn.
        tokens = next((tokens[index:] for index in named if tokens[index].names == (pin,)), [])
    first = [token for token in tokens if token.names and token.tags & {"LEDS", "GROUP"}][:2]
    if len(first) == 2 and "LEDS" in first[1].tags and not set(first[1].names).isdisjoint(first[0].names):
        return first[1].names
    return first[0].names if first else ()


def _channels_by_name(pin: str, peers: tuple[str, ...], glossary: Glossary) -> tuple[str, ...]:
    """Among pins of one role: SETM beside SETF is for main, and RES2 is for the second of as many channels."""
    channels, groups = glossary.pins("led"), glossary.tagger.groups
    stem = pin.rstrip("0123456789")
    series = [peer for peer in peers if peer.rstrip("0123456789") == stem]
    if len(series) == len(channels) > 2:
        return (channels[series.index(pin)],)
    siblings = {peer.rstrip("0123456789") for peer in peers if peer.rstrip("0123456789")[:-1] == stem[:-1]}
    fitting = {names for word, names in groups.items() if word[0] == stem[-1:].lower()}
    return fitting.pop() if len(siblings) > 1 and len(fitting) == 1 else ()


def _input_kinds(vocabulary: Vocabulary) -> dict[str, list[Pattern]]:
    return {kind: list(map(Pattern, texts)) for kind, texts in vocabulary.topic("statements")["input_kinds"].items()}


def _is_enable(pin: Pin, mentions_it: bool, patterns: list[Pattern], glossary: Glossary) -> bool:
    """Many pins say in passing what they do in shutdown, so one with an unlikely name must say it first."""
    if _CONTROL_PIN.search(pin.name) or glossary.pins("input", "bus") == (pin.name,):
        twins = [
            name for name in glossary.pins("input") if name[:-1] == pin.name[:-1] and _GROUP_ENABLE.fullmatch(name)
        ]
        return mentions_it or len(twins) > 1 or bool(_ENABLE_PIN.fullmatch(pin.name))
    says_only_its_type = opening(pin, 1).lower() in ("input", "logic input", "digital input")
    return any_fits(patterns, glossary.tagger.tokens(opening(pin, 1 + says_only_its_type)))


def _enabling_level(pin: Pin, kinds: set[str]) -> str:
    if len(stated := kinds & {"high_disables", "low_disables"}) == 1:
        return "low" if "high_disables" in stated else "high"
    # A shutdown pin is active when it stops the chip. Its overline is often lost, and low is the custom.
    return "low" if pin.active_low and not _SHUTDOWN_PIN.match(pin.name) else "high"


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
