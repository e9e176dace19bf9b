"""Whether a document is a datasheet. Rejecting a real one is the worse mistake."""

import re
from collections.abc import Iterator

from chipsheet.extract.identity.cover import Cover
from chipsheet.extract.identity.words import DocumentWords, document_words
from chipsheet.extract.phrases import words_of
from chipsheet.extract.sheet import Sheet
from chipsheet.facts.package import Pin
from chipsheet.facts.registers import Register
from chipsheet.facts.specs import Spec
from chipsheet.read.document import Heading, UnreadableError

_TITLE_BLOCKS = 6
_SHORT_LINE = 80
_BARE_HEADING = 30
_SUBJECT = re.compile(
    r"(?:The|This) ?(.{3,90}?) (?:is|are|provides?|demonstrates?|simplifies|describes|evaluates|contains)\b"
)
_ELECTRICAL_QUANTITY = re.compile(r"\d ?(?:[pnµumk]?[VAWΩ]|[kMG]?Hz)\b")
_KIT_CODE = re.compile(r"(?<=[A-Z\d])(EVKIT|EVSYS|EVM)\b")


def require_datasheet(sheet: Sheet) -> None:
    """Raise UnreadableError, saying what the document seems to be, unless it is a datasheet."""
    cover = Cover(sheet.document)
    words = document_words(sheet.vocabulary)
    specs = list(sheet.extraction.of(Spec))
    if any(spec.section == "absolute_maximum" for spec in specs):
        return
    headings = [words_of(b.text) for b in cover.texts if isinstance(b, Heading) or len(b.text) <= _BARE_HEADING]
    if any(map(words.ratings_headings.found_in, headings)):
        return
    has_pins = any(sheet.extraction.of(Pin))
    has_tables = any(spec.origin == "table" for spec in specs)
    if not (has_pins and has_tables):
        _refuse_other_kinds(cover, words)
    if has_pins or has_tables or any(sheet.extraction.of(Register)):
        return
    sections = sum(any(map(heading.found_in, headings)) for heading in words.usual_headings)
    has_part = sheet.extraction.identity.part is not None
    if sections + 2 * has_part + 2 * bool(_ELECTRICAL_QUANTITY.search(cover.text)) < 4:
        lacks = "ratings, characteristics or pins" if has_part else "part number, ratings, characteristics or pins"
        raise UnreadableError(f"not a datasheet: it has no {lacks}")


def _refuse_other_kinds(cover: Cover, words: DocumentWords) -> None:
    for text in _self_descriptions(cover):
        phrase = words_of(_KIT_CODE.sub(r" \1", text))
        for kind, phrases in words.other_kinds.items():
            if phrases.found_in(phrase) and not words.pointers.found_in(phrase):
                raise UnreadableError(f'not a datasheet: it reads as {kind} ("{text}") and has no maximum ratings')


def _self_descriptions(cover: Cover) -> Iterator[str]:
    """The title lines, the running heads, and the subject of the first sentence."""
    for line in (*cover.opening[:_TITLE_BLOCKS], *cover.furniture[:_TITLE_BLOCKS]):
        if len(line.text) <= _SHORT_LINE:
            yield line.text
    subjects = (subject[1] for block in cover.opening if (subject := _SUBJECT.match(block.text)))
    yield next(subjects, "")
