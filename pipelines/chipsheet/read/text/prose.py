"""Headings and paragraphs."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field

from chipsheet.read.document import Block, Heading, Paragraph, Place

SECTION_TITLE = re.compile(
    r"(?:\d{1,2}(?:\.\d{1,2})*\.? +)?(?=[A-Z])(?:[A-Za-z/-]+ ){0,4}"
    r"(?i:ratings|conditions|characteristics|specifications|descriptions?|features|information|limiting values)"
    r"(?: ?\([^()]*\)| ?\^\{[^{}]*\}|\*)?:?$"
)
_CAPTION = re.compile(r"(?:Table|TABLE|Figure|FIGURE|Fig\.?|表|图) ?\d")
_FIGURE_CAPTION = re.compile(r"(?:Figure|FIGURE|Fig\.?) ?\d+[a-z]?[.:]?(?: [A-Z\d(]|$)")
_NOTE = re.compile(r"\(?(?:Notes?|NOTES?)\b|Note\d|\(\d+\) |\[\d+\] |[*†]")
_SECTION_NUMBER = re.compile(r"\d{1,2}(?:\.\d{1,2})*\.? +(?=[A-Z\u4e00-\u9fff])")
_REMARK = re.compile(r"\^\{[^{}]*\}|\([^()]*\)")
_SMALL_WORDS = frozenset(
    [
        "a",
        "an",
        "and",
        "as",
        "at",
        "by",
        "for",
        "from",
        "in",
        "into",
        "of",
        "on",
        "or",
        "the",
        "to",
        "using",
        "via",
        "vs",
        "vs.",
        "with",
        "without",
    ]
)
_MAX_HEADING_LENGTH = 90
_MAX_INTERRUPTIONS = 3


@dataclass(frozen=True, slots=True)
class Passage:
    """Consecutive lines of text, cleaned, whose role is not settled yet."""

    lines: tuple[str, ...]
    line: int
    is_list_item: bool = False
    is_bold: bool = False
    is_formula: bool = False
    stands_alone: bool = False  # between blank lines
    text: str = field(init=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "text", " ".join(filter(None, self.lines)))

    @property
    def looks_like_section(self) -> bool:
        """A heading beyond doubt, even among the short lines of a list."""
        return self.stands_alone and (self.is_bold or bool(SECTION_TITLE.match(self.text)))


def is_caption(text: str) -> bool:
    return bool(_CAPTION.match(text))


def is_note(text: str) -> bool:
    return bool(_NOTE.match(text))


def settle_prose(items: Iterable[Block | Passage], has_marked_headings: bool) -> list[Block]:
    """Turn passages into headings and paragraphs, and rejoin the sentences that a break has split."""
    blocks: list[Block] = []
    for item in items:
        if not isinstance(item, Passage):
            blocks.append(item)
        elif not _continue_sentence(blocks, item):
            kind = Heading if _is_heading(item, has_marked_headings) else Paragraph
            blocks.append(kind(item.text, Place(line=item.line)))
    return blocks


def _is_heading(passage: Passage, has_marked_headings: bool) -> bool:
    if not passage.stands_alone or passage.is_list_item or passage.is_formula or len(passage.lines) > 1:
        return False
    if has_marked_headings and not passage.looks_like_section:
        return False
    title = _REMARK.sub("", passage.text).strip()
    if len(title) > _MAX_HEADING_LENGTH or is_caption(title) or _NOTE.match(passage.text):
        return False
    if number := _SECTION_NUMBER.match(title):
        title = title[number.end() :]
    if title.endswith((".", ",", ";", "。", "-")) or "=" in title or not re.search(r"[^\W\d_]{2}", title):
        return False
    return passage.is_bold or _is_title(title)


def _is_title(text: str) -> bool:
    if "\u4e00" <= text[0] <= "\u9fff":
        return len(text) <= 16 and "," not in text
    words = [word for word in text.split() if word not in _SMALL_WORDS]
    lower_case = sum(word[0].islower() for word in words)
    if text[0].islower() or text.split()[-1] in _SMALL_WORDS:
        return False
    if text.endswith(":") and not text.isupper():
        return bool(SECTION_TITLE.match(text)) and not lower_case
    return lower_case <= 3 and not re.search(r"\b(?:is|are|be|see|can|has|must|will)\b|: \S*\d", text)


def _continue_sentence(blocks: list[Block], passage: Passage) -> bool:
    """Add the passage to the unfinished paragraph above it, if it reads on from there."""
    if passage.is_list_item or passage.is_formula:
        return False
    text = passage.text
    for index in range(len(blocks) - 1, max(len(blocks) - 2 - _MAX_INTERRUPTIONS, -1), -1):
        block = blocks[index]
        if not isinstance(block, Paragraph):
            return False
        if not _FIGURE_CAPTION.match(block.text):
            if not _reads_on(block.text, text):
                return False
            blocks[index] = Paragraph(f"{block.text} {text}", block.place)
            return True
    return False


def _reads_on(before: str, after: str) -> bool:
    if not 40 < len(before) < 4000 or before.endswith((".", ":", "!", "?", ".)", "。")) or is_caption(before):
        return False
    first, last = after.split(" ", 1)[0], before.rsplit(" ", 1)[-1]
    if first.rstrip(",.:").isalpha() and first.islower():
        return first.rstrip(",:") != "where"
    return last in _SMALL_WORDS and not is_caption(after) and ". " in f"{after} " and not _NOTE.match(after)
