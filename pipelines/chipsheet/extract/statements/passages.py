"""The texts in which behaviour is described, each with the pins and parts that its surroundings speak of."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby

from chipsheet.extract.sheet import Sheet
from chipsheet.extract.statements.glossary import Glossary
from chipsheet.extract.statements.roles import SENTENCE_END
from chipsheet.extract.statements.tokens import Token, tags_of
from chipsheet.read.document import Place
from chipsheet.read.inline import plain

_LONGEST_SENTENCE = 600
_SCRIPT_CHANGE = re.compile(r"(?<=[\u4e00-\u9fff])(?=[A-Za-z\d])|(?<=[A-Za-z\d%])(?=[\u4e00-\u9fff])")
_PIN_TAGS = frozenset({"INPUT", "OTHER_INPUT"})


@dataclass
class Passage:
    """One sentence. `pins` are the inputs that it names, or else those last named in its paragraph or its heading."""

    text: str
    place: Place
    tokens: list[Token]
    pins: tuple[str, ...]
    variants: tuple[str, ...] | None

    def __post_init__(self) -> None:
        self.tags = tags_of(self.tokens)


def names_tagged(tokens: list[Token], *tags: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys(name for token in tokens if not token.tags.isdisjoint(tags) for name in token.names))


def passages(sheet: Sheet, glossary: Glossary) -> Iterator[Passage]:
    if title := sheet.extraction.identity.title:
        place = next((block.place for block in sheet.document.blocks), Place())
        yield Passage(title, place, glossary.tagger.tokens(title), (), None)
    yield from _pin_descriptions(sheet, glossary)
    yield from _prose(sheet, glossary)


def _pin_descriptions(sheet: Sheet, glossary: Glossary) -> Iterator[Passage]:
    seen = set()
    for pin, role in glossary.roles:
        own = (pin.name,) if role in ("input", "other_input", "set", "sense") else ()
        if (own, pin.description, pin.variants) in seen or role in ("other", "supply", "rail"):
            continue
        seen.add((own, pin.description, pin.variants))
        for text in SENTENCE_END.split(plain(pin.description)):
            tokens = _in_context(glossary.tagger.tokens(text[:_LONGEST_SENTENCE]), own if role == "set" else ())
            yield Passage(text, pin.place, tokens, own, limited_to(names_tagged(tokens, "PART"), sheet) or pin.variants)


def _in_context(tokens: list[Token], set_pins: tuple[str, ...]) -> list[Token]:
    """For 'the voltage at this pin', where the pin was named before."""
    return [*tokens, Token(frozenset({"OF_SET_PIN"}), names=set_pins)] if set_pins else tokens


def _prose(sheet: Sheet, glossary: Glossary) -> Iterator[Passage]:
    foreign = set(glossary.pins("other_input"))
    sentences = sheet.sentences
    if glossary.pins("bus"):  # long datasheets, of which the power stage is all that prose can give
        cues = sheet.vocabulary.topic("statements")["stage_cues"]
        sentences = [sentence for sentence in sentences if any(map(sentence.text.lower().__contains__, cues))]
    for heading, section in groupby(sentences, lambda sentence: sentence.heading):
        headed = glossary.tagger.tokens(plain(heading))
        pins: tuple[str, ...] = ()
        for _, paragraph in groupby(section, lambda sentence: sentence.paragraph):
            # What is said of a pin that drives no LED must not fall to those that do.
            if not (pins and foreign.issuperset(pins)):
                pins = names_tagged(headed, *_PIN_TAGS)
            parts, set_pins = names_tagged(headed, "PART"), tuple[str, ...]()
            for sentence in paragraph:
                text = plain(sentence.text)
                spaced = text if text.isascii() else _SCRIPT_CHANGE.sub(" ", text)  # Chinese is set without spaces
                if len(text) > _LONGEST_SENTENCE or (" " not in spaced and "=" not in text):
                    continue
                tokens = glossary.tagger.tokens(spaced)
                pins = names_tagged(tokens, *_PIN_TAGS) or pins
                parts = names_tagged(tokens, "PART") or parts
                set_pins = names_tagged(tokens, "SET_PIN") or set_pins
                yield Passage(text, sentence.place, _in_context(tokens, set_pins), pins, limited_to(parts, sheet))


def limited_to(parts: tuple[str, ...], sheet: Sheet) -> tuple[str, ...] | None:
    """A family's name covers the part numbers that extend it."""
    every = sheet.part_numbers()
    covered = tuple(part for part in every if part.startswith(parts))
    return covered if 0 < len(covered) < len(every) else None
