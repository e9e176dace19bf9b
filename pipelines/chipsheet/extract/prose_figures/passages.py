"""The sentences that may state the chip's own figures, and the parts that each is about."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby, pairwise

from chipsheet.extract.packages import find_package
from chipsheet.extract.phrases import words_of
from chipsheet.extract.prose_figures.wording import Wording
from chipsheet.extract.sheet import Sheet
from chipsheet.facts.package import Pin
from chipsheet.read.document import Heading, Place
from chipsheet.read.inline import plain

_FIGURE = re.compile(r"\d ?-?(?:[pnuµmkKM]? ?(?:[VAΩ]|Hz|HZ|[oO]hms?)(?![a-zA-Z])|%|° ?C|dB)")
_PART_NUMBER = re.compile(r"(?<![A-Za-z\d])[A-Z]{1,5}-?\d{3,}[A-Z\d]*")
_TURN = re.compile(rf"(?:,? while|,? whereas|,? and|[,;]) (?=the (?:[a-z-]+ )?{_PART_NUMBER.pattern})")
_PIN_SENTENCE_END = re.compile(r"(?<=[.;])\s+(?=[A-Z])")
_FEWEST_WORDS = 5
_OPENING_BLOCKS = 8
_LONGEST_SENTENCE = 500
_LONGEST_CONTEXT = 1500


@dataclass(frozen=True)
class Passage:
    """One sentence. In `text` the datasheet's own part numbers read "device"."""

    text: str
    printed: str
    place: Place
    lead_in: str  # the heading and the sentence before
    surroundings: str
    headline: bool
    variants: tuple[str, ...] | None

    @cached_property
    def words(self) -> str:
        return words_of(self.text)

    @cached_property
    def surrounding_words(self) -> str:
        return words_of(self.surroundings[:_LONGEST_CONTEXT])


@dataclass(frozen=True)
class _Block:
    sentences: Sequence[str]
    place: Place
    heading: str
    headline: bool


def passages(sheet: Sheet) -> Iterator[Passage]:
    wording = sheet.vocabulary.compiled(Wording)
    parts = sheet.part_numbers()
    identity = sheet.extraction.identity
    title = f"{identity.title or ''} {identity.family or ''}"
    for block in (*_text_blocks(sheet, wording), *_pin_blocks(sheet)):
        whole = " ".join(block.sentences)
        if not _FIGURE.search(whole):
            continue
        for previous, printed in pairwise(["", *_clauses(block.sentences)]):
            text = plain(printed[:_LONGEST_SENTENCE])
            words = words_of(text)
            if wording.examples.found_in(words):
                break
            if len(printed) > _LONGEST_SENTENCE or not _FIGURE.search(text):
                continue
            if not wording.skipped_sentences.found_in(words) and not _names_another_part(text, parts, sheet):
                yield Passage(
                    text=_anonymous(text, parts),
                    printed=printed,
                    place=block.place,
                    lead_in=f"{block.heading} {previous}",
                    surroundings=f"{block.heading} {title if block.headline else ''} {whole}",
                    headline=block.headline,
                    variants=_variants(text, parts),
                )


def _clauses(sentences: Sequence[str]) -> Iterator[str]:
    """Splits a sentence where it turns from one part's figures to another's."""
    for sentence in sentences:
        start = 0
        for turn in _TURN.finditer(sentence):
            if all(pattern.search(sentence, start, turn.start()) for pattern in (_FIGURE, _PART_NUMBER)):
                yield sentence[start : turn.start()]
                start = turn.end()
        yield sentence[start:]


def _text_blocks(sheet: Sheet, wording: Wording) -> Iterator[_Block]:
    for index, block in enumerate(sheet.document.blocks[:_OPENING_BLOCKS]):
        if isinstance(block, Heading) and _opens_document(index, block.place):
            yield _Block([block.text], block.place, "", True)
    for heading, section in groupby(sheet.sentences, key=lambda sentence: sentence.heading):
        words = words_of(plain(heading))
        headline = wording.headline_headings.found_in(words)
        if headline or not wording.skipped_headings.found_in(words):
            among_tables = not headline and wording.table_headings.found_in(words)
            for index, group in groupby(section, key=lambda sentence: sentence.paragraph):
                sentences = list(group)
                place = sentences[0].place
                texts = [sentence.text for sentence in sentences if not among_tables or _is_whole(sentence.text)]
                yield _Block(texts, place, heading, headline or (_opens_document(index, place) and not among_tables))


def _is_whole(text: str) -> bool:
    return text.endswith(".") and sum(word.islower() for word in text.split()) >= _FEWEST_WORDS


def _opens_document(index: int, place: Place) -> bool:
    return place.page == 1 if place.page else index < _OPENING_BLOCKS


def _pin_blocks(sheet: Sheet) -> Iterator[_Block]:
    for pin in {pin.description: pin for pin in sheet.extraction.of(Pin)}.values():
        yield _Block(_PIN_SENTENCE_END.split(pin.description), pin.place, f"pin {pin.name}", False)


def _is_own(number: str, parts: Sequence[str]) -> bool:
    return any(part.startswith(number) or number.startswith(part) or number in part for part in parts)


def _names_another_part(text: str, parts: Sequence[str], sheet: Sheet) -> bool:
    return bool(parts) and any(
        not _is_own(number, parts) and not find_package(number, sheet.vocabulary)
        for number in _PART_NUMBER.findall(text)
    )


def _variants(text: str, parts: Sequence[str]) -> tuple[str, ...] | None:
    """The parts that a sentence is limited to. A stem stands for every part that starts with it, as does AB12/13."""
    mentions = list(_PART_NUMBER.finditer(text))
    if any(re.match(r"/(?![A-Z]{1,5}-?\d{3})", text[mention.end() :]) for mention in mentions):
        return None
    named = tuple(part for part in parts if any(part.startswith(mention.group()) for mention in mentions))
    return named if 0 < len(named) < len(parts) else None


def _anonymous(text: str, parts: Sequence[str]) -> str:
    return _PART_NUMBER.sub(lambda number: "device" if _is_own(number.group(), parts) else number.group(), text)
