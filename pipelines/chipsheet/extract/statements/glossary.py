"""A document's own names: its pins by role, and the LED pins that go by a group's name."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from weakref import WeakKeyDictionary

from chipsheet.extract.sheet import Sheet
from chipsheet.extract.statements.names import Names, natural_order
from chipsheet.extract.statements.roles import Roles, drives_leds, opening, pin_roles
from chipsheet.extract.statements.tokens import Tagger, Token
from chipsheet.facts.registers import Register, RegisterField
from chipsheet.read.inline import plain

_CLAUSE_END = re.compile(r"[.;] |,? (?:and|while|whereas) (?=[a-z])")
_TAGS = {"input": "INPUT", "other_input": "OTHER_INPUT", "set": "SET_PIN", "sense": "SENSE_PIN"}


@dataclass
class Glossary:
    """A document's own names, and a tagger that knows them."""

    roles: Roles
    tagger: Tagger

    def pins(self, *roles: str) -> tuple[str, ...]:
        return natural_order(pin.name for pin, role in self.roles if role in roles)


_GLOSSARIES: WeakKeyDictionary[Sheet, Glossary] = WeakKeyDictionary()


def glossary_of(sheet: Sheet) -> Glossary:
    """Made once for a sheet, after its pins and registers have been read."""
    if sheet not in _GLOSSARIES:
        _GLOSSARIES[sheet] = _glossary(sheet)
    return _GLOSSARIES[sheet]


def _glossary(sheet: Sheet) -> Glossary:
    vocabulary, facts = sheet.vocabulary, sheet.extraction
    glossary = Glossary(pin_roles(sheet), Tagger(vocabulary))
    glossary.tagger.names = {
        "PART": Names(sheet.part_numbers()),
        "LEDS": Names(glossary.pins("led"), vocabulary.topic("concepts")["channel_stems"]),
        **{tag: Names(glossary.pins(role)) for role, tag in _TAGS.items()},
        "SUPPLY_PIN": Names(glossary.pins("supply")),
        "RAIL": Names(glossary.pins("rail")),
        "REGISTER": Names(register.name for register in facts.of(Register) if register.addressing == "pulses"),
    }
    on_pulses = glossary.tagger.names["REGISTER"].names
    glossary.tagger.names["FIELD"] = Names(
        field.name for field in facts.of(RegisterField) if field.register in on_pulses
    )
    glossary.tagger.groups = _groups(glossary, sheet)
    return glossary


def group_word(token: Token) -> str | None:
    return next((tag.removeprefix("group:") for tag in token.tags if tag.startswith("group:")), None)


def _groups(glossary: Glossary, sheet: Sheet) -> dict[str, tuple[str, ...]]:
    """From the LED pins' names, else from their descriptions, else from a run of pins printed after the word."""
    channels = glossary.pins("led")
    if len(channels) < 2 or not drives_leds(sheet):
        return {}
    described: dict[str, list[str]] = defaultdict(list)
    for pin, role in glossary.roles:
        if role == "led":
            text = re.sub(r"\d", " ", pin.name) + " " + opening(pin, 1)
            for word in filter(None, map(group_word, glossary.tagger.tokens(text))):
                described[word].append(pin.name)
    texts = [*(pin.description for pin, _ in glossary.roles), *(sentence.text for sentence in sheet.sentences)]
    words = sheet.vocabulary.topic("concepts")["words"]
    cues = [*words["GROUP"], *words["BANK"]]
    texts = [text for text in texts if any(map(text.lower().__contains__, cues))]
    groups = dict(_groups_in_clauses(reversed(texts), glossary.tagger))
    groups |= _defined_groups(reversed(texts), glossary.tagger)
    for word, names in described.items():
        if not set(names) < set(groups.get(word, ())):  # a description shared by several rows may stand in one
            groups[word] = natural_order(names)
    groups |= _lettered_groups(channels)
    return {word: names for word, names in groups.items() if len(names) < len(channels)}


def _lettered_groups(channels: tuple[str, ...]) -> dict[str, tuple[str, ...]]:
    """LEDA1, LEDA2, LEDB1 ... or LED1A, LED2A, LED1B: names that differ in one letter, digits apart."""
    stems = {name: re.sub(r"[\d_]", "", name) for name in channels}
    if len(set(map(len, stems.values()))) > 1:
        return {}
    varying = [index for index, letters in enumerate(zip(*stems.values(), strict=True)) if len(set(letters)) > 1]
    if len(varying) != 1:
        return {}
    letters = {name: stem[varying[0]].lower() for name, stem in stems.items()}
    return {letter: tuple(name for name in channels if letters[name] == letter) for letter in letters.values()}


def _defined_groups(texts: Iterable[str], tagger: Tagger) -> Iterator[tuple[str, tuple[str, ...]]]:
    """'main display (LED1 to LED4)' and 'LED5 and LED6 (sub display)'."""
    for text in texts:
        if "(" not in text or not tagger.names["LEDS"].find(text):
            continue
        for before, inside in re.findall(r"([^().;]{0,40})\(([^()]{1,40})\)", plain(text)):
            outer, inner = tagger.tokens(before)[-3:], tagger.tokens(inside)
            for words, pins in ((outer, inner), (inner, outer[-1:])):
                named = [word for token in words if (word := group_word(token))]
                runs = [token.names for token in pins if "LEDS" in token.tags]
                if named and len(runs) == 1:
                    yield named[-1], runs[0]


def _groups_in_clauses(texts: Iterable[str], tagger: Tagger) -> Iterator[tuple[str, tuple[str, ...]]]:
    """'The main display uses D1 to D4': a clause with one group's word and one run of pins."""
    for text in texts:
        for clause in _CLAUSE_END.split(plain(text)) if tagger.names["LEDS"].find(text) else ():
            tokens = tagger.tokens(clause)
            words = set(filter(None, map(group_word, tokens)))
            runs = [token.names for token in tokens if "LEDS" in token.tags]
            if len(words) == len(runs) == 1 and len(runs[0]) > 1:
                yield words.pop(), runs[0]
