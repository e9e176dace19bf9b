"""The sentences that may state the chip's own figures, and the parts that each is about."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import groupby
from typing import NamedTuple

from chipsheet.extract.packages import find_package
from chipsheet.extract.phrases import words_of
from chipsheet.extract.prose_figures.wording import Wording
from chipsheet.extract.sheet import Sheet
from chipsheet.facts.package import Pin
from chipsheet.read.document import Heading, Place
from chipsheet.read.inline import plain

_FIGURE = re.compile(r"\d ?-?(?:[pnuµmkKM]? ?(?:[VAΩ]|(?<=[nµu])s|Hz|HZ|[oO]hms?)(?![a-zA-Z])|%|[°o] ?C|dB)")
_PART_NUMBER = re.compile(r"(?<![A-Za-z\d])[A-Z]{1,5}-?\d{3,}[A-Z\d]*")
# AB120/21 and AB120-AB123 name more parts than they spell.
_SHORTHAND_LIST = re.compile(rf"{_PART_NUMBER.pattern}(?:/(?![A-Z]{{1,5}}-?\d{{3}})|-[A-Z]{{2,5}}\d{{3}})")
# The labels of graphs have numbers, but no words.
_WORD = re.compile(r"[a-z]{3}|[A-Z]{5}|\bI ?Q\b|LED|PSRR|CMRR|UVLO|θ|[\u4e00-\u9fff]")
_TURN = re.compile(rf"(?:,? while|,? whereas|,? and|[,;]) (?=the (?:[a-z-]+ )?{_PART_NUMBER.pattern})")
_PIN_SENTENCE_END = re.compile(r"(?<=[.;])\s+(?=[A-Z])")
_FEWEST_WORDS = 5
_MOST_AROUND = 12
_OPENING_BLOCKS = 8
LONGEST_SENTENCE = 500
_LONGEST_CONTEXT = 1500


class _Block(NamedTuple):
    sentences: Sequence[str]
    place: Place
    heading: str
    headline: bool


class Passage:
    """One sentence. In `text` the datasheet's own part numbers read "device".

    Few sentences with a number state a figure, so everything else is worked out only when it is asked for.
    """

    def __init__(self, printed: str, earlier: Sequence[str], later: Sequence[str], block: _Block, sheet: Sheet) -> None:
        self.printed = printed
        self.place = block.place
        self.headline = block.headline
        self._earlier = earlier
        self._later = later
        self._block = block
        self._sheet = sheet
        self._parts = sheet.part_numbers()
        self.text = _PART_NUMBER.sub(lambda number: "device" if self._is_own(number[0]) else number[0], plain(printed))

    @cached_property
    def words(self) -> str:
        return words_of(self.text)

    @cached_property
    def lead_in_words(self) -> str:
        """The heading and the sentence before."""
        return words_of(" ".join([self._block.heading, *self._earlier[-1:]])[:_LONGEST_CONTEXT])

    @cached_property
    def surrounding_words(self) -> str:
        """The heading and the paragraph; for a headline, also what kind of chip this is."""
        identity = self._sheet.extraction.identity
        kind = [identity.title or "", identity.family or ""] if self.headline else []
        return words_of(
            " ".join([self._block.heading, *kind, *self._earlier, self.printed, *self._later])[:_LONGEST_CONTEXT]
        )

    def is_about_the_chip(self) -> bool:
        """Not a worked example, a caption, advice, or a sentence about another part."""
        vocabulary = self._sheet.vocabulary
        wording = vocabulary.compiled(Wording)
        so_far = (text[:LONGEST_SENTENCE] for text in (*self._earlier, self.text))
        others = (number for number in _PART_NUMBER.findall(self.text) if not find_package(number, vocabulary))
        return not (
            wording.skipped_sentences.found_in(self.words)
            or any(wording.examples.found_in(words_of(text)) for text in so_far)
            or (self._parts and any(others))
            or self._mixes_parts()
        )

    @cached_property
    def variants(self) -> tuple[str, ...] | None:
        """The parts that the sentence is limited to. A stem stands for every part that starts with it."""
        if _SHORTHAND_LIST.search(self.printed):
            return None
        stems = tuple(_PART_NUMBER.findall(self.printed))
        named = tuple(part for part in self._parts if part.startswith(stems))
        return named if 0 < len(named) < len(self._parts) else None

    def _mixes_parts(self) -> bool:
        """In "5 µA for the AB120 and 9 µA for the AB121" we cannot say which figure is whose."""
        named = {frozenset(_PART_NUMBER.findall(piece)) for piece in _FIGURE.split(self.printed)}
        return len(named - {frozenset()}) > 1

    def _is_own(self, number: str) -> bool:
        return any(number in part or number.startswith(part) for part in self._parts)


def passages(sheet: Sheet) -> Iterator[Passage]:
    for block in (*_text_blocks(sheet, sheet.vocabulary.compiled(Wording)), *_pin_blocks(sheet)):
        clauses = list(_clauses(block.sentences))
        for position, printed in enumerate(clauses):
            if len(printed) <= LONGEST_SENTENCE and _FIGURE.search(printed) and _WORD.search(printed):
                earlier = clauses[max(0, position - _MOST_AROUND) : position]
                yield Passage(printed, earlier, clauses[position + 1 : position + _MOST_AROUND], block, sheet)


def _clauses(sentences: Sequence[str]) -> Iterator[str]:
    """Splits a sentence where it turns from one part's figures to another's."""
    for sentence in sentences:
        start = 0
        for turn in _TURN.finditer(sentence) if " the " in sentence and len(sentence) <= LONGEST_SENTENCE else ():
            if all(pattern.search(sentence, start, turn.start()) for pattern in (_FIGURE, _PART_NUMBER)):
                yield sentence[start : turn.start()]
                start = turn.end()
        yield sentence[start:]


def _text_blocks(sheet: Sheet, wording: Wording) -> Iterator[_Block]:
    for index, block in enumerate(sheet.document.blocks[:_OPENING_BLOCKS]):
        if isinstance(block, Heading) and _opens_document(index, block.place):
            yield _Block([block.text], block.place, "", True)
    with_figures = {sentence.paragraph for sentence in sheet.sentences if _FIGURE.search(sentence.text)}
    wanted = (sentence for sentence in sheet.sentences if sentence.paragraph in with_figures)
    for heading, section in groupby(wanted, key=lambda sentence: sentence.heading):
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
