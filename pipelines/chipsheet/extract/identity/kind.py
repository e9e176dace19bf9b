"""Whether a document is a datasheet. Rejecting a real one is the worse mistake."""

import re
from collections.abc import Iterable

from chipsheet.extract.identity.cover import Cover
from chipsheet.extract.identity.words import DocumentWords, document_words
from chipsheet.extract.phrases import words_of
from chipsheet.extract.sheet import Sheet
from chipsheet.facts.package import Pin
from chipsheet.facts.registers import Register
from chipsheet.facts.specs import Spec
from chipsheet.read.document import Heading, UnreadableError

_TITLE_BLOCKS = 8
_SHORT_LINE = 80
_BARE_HEADING = 30
_SUBJECT = re.compile(
    r"(?:The|This) ?([^.]{3,90}?) (?:is|are|provides?|demonstrates?|simplifies|describes|evaluates|contains)\b"
)
_PREDICATE = re.compile(r" is an? (.{3,60}?)(?: (?:for|that|with|which|and|in|to)\b|[.,])")
_ELECTRICAL_QUANTITY = re.compile(r"\d ?(?:[pnµumk]?[VAWΩ]|[kMG]?Hz)\b")
_KIT_CODE = re.compile(r"(?<=[A-Z\d])(EVKIT|EVSYS|EVM)\b")


def require_datasheet(sheet: Sheet) -> None:
    """Raise UnreadableError, saying what the document seems to be, unless it is a datasheet."""
    cover = Cover(sheet.document)
    words = document_words(sheet.vocabulary)
    by_title = _other_kind(_title_lines(cover), words)
    by_subject = _other_kind(_first_subject(cover), words)
    specs = [spec for spec in sheet.extraction.of(Spec) if spec.origin == "table"]
    has_pins = any(sheet.extraction.of(Pin))
    if by_title and by_subject:
        raise UnreadableError(f"not a datasheet: it reads as {by_title}")
    if any(spec.section == "absolute_maximum" for spec in specs) or (specs and has_pins):
        return
    headings = [words_of(b.text) for b in cover.texts if isinstance(b, Heading) or len(b.text) <= _BARE_HEADING]
    if any(map(words.ratings_headings.found_in, headings)):
        return
    if by_title or by_subject:
        raise UnreadableError(f"not a datasheet: it reads as {by_title or by_subject} and has no maximum ratings")
    if not (specs or has_pins or any(sheet.extraction.of(Register))):
        _require_signs(cover, headings, sheet.extraction.identity.part is not None, words)


def _require_signs(cover: Cover, headings: list[str], has_part: bool, words: DocumentWords) -> None:
    """Without any table, it takes two of: a part number, an electrical figure, two of the usual sections."""
    sections = sum(any(map(heading.found_in, headings)) for heading in words.usual_headings)
    if has_part + bool(_ELECTRICAL_QUANTITY.search(cover.text)) + sections // 2 < 2:
        lacks = "ratings, characteristics or pins" if has_part else "part number, ratings, characteristics or pins"
        raise UnreadableError(f"not a datasheet: it has no {lacks}")


def _other_kind(texts: Iterable[str], words: DocumentWords) -> str | None:
    """What the texts call the document, with the words that say so."""
    for text in texts:
        phrase = words_of(_KIT_CODE.sub(r" \1", text))
        for kind, phrases in words.other_kinds.items():
            if phrases.found_in(phrase) and not words.pointers.found_in(phrase):
                return f'{kind} ("{text}")'
    return None


def _title_lines(cover: Cover) -> list[str]:
    lines = (*cover.opening[:_TITLE_BLOCKS], *cover.furniture[:_TITLE_BLOCKS])
    return [line.text for line in lines if len(line.text) <= _SHORT_LINE]


def _first_subject(cover: Cover) -> list[str]:
    """What the first sentence is about, and what it says that this is."""
    subject = next(filter(None, (_SUBJECT.match(block.text) for block in cover.opening)), None)
    if subject is None:
        return []
    predicate = _PREDICATE.match(subject.string, subject.end(1))
    return [subject[1], predicate[1]] if predicate else [subject[1]]
