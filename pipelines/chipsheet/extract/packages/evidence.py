"""Every place where a datasheet names a package of its own chip."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from chipsheet.extract.headers import any_of
from chipsheet.extract.identity.notation import find_runs
from chipsheet.extract.identity.words import document_words
from chipsheet.extract.packages.names import Mention, body_size, find_mentions
from chipsheet.extract.packages.parts import part_stems
from chipsheet.extract.sheet import Sheet
from chipsheet.facts.package import Dimension, OrderNumber, Pin
from chipsheet.read.document import Heading, Place, Table
from chipsheet.read.inline import UNKNOWN_GLYPH
from chipsheet.vocabulary import Vocabulary

_OPENING_BLOCKS = 40
_FRONT_BLOCKS = 150  # further on, only a sentence that says "package" is worth searching
_LABELLED = re.compile(r"(?<!\S)\S{3,12} \(([A-Z]{2,3}[1-9]\d{3}[A-Z]?)\)")
_HEIGHT = re.compile(
    r"\bheight (?:of |is )?(\d(?:\.\d+)?) ?mm|(?<![\d.])(\d(?:\.\d+)?) ?mm (?:max\w*\.? )?(?:height|high|tall)",
    re.IGNORECASE,
)


class Evidence(NamedTuple):
    mention: Mention
    place: Place
    text: str
    source: str  # ordering, pins, dimensions, offer ("available in ...") or text
    height: float | None = None


class _Words:
    def __init__(self, vocabulary: Vocabulary) -> None:
        topic = vocabulary.topic("packages")
        self.offer = any_of(topic["offers"])
        self.heading = any_of(topic["headings"])
        self.other_component = any_of(topic["other_components"])


def gather_evidence(sheet: Sheet) -> list[Evidence]:
    """The most trusted first: ordering rows, pinouts, drawings, then the text."""
    return [*_from_facts(sheet), *_from_ordering_tables(sheet), *_from_text(sheet)]


def _from_facts(sheet: Sheet) -> Iterator[Evidence]:
    facts = sheet.extraction
    drawings: dict[str | None, list[Dimension]] = {}  # a single row is one of a shared drawing's variations
    for row in facts.of(Dimension):
        drawings.setdefault(row.package, []).append(row)
    named: list[tuple[str, OrderNumber | Pin | Dimension]] = [
        *(("ordering", order) for order in facts.of(OrderNumber)),
        *(("pins", pin) for pin in {pin.package: pin for pin in facts.of(Pin)}.values()),
        *(("dimensions", rows[0]) for rows in drawings.values() if len(rows) > 1),
    ]
    for source, fact in named:
        for mention in find_mentions(fact.package or "", sheet.vocabulary)[:1]:
            yield Evidence(mention, fact.place, fact.source_text, source)


def _from_ordering_tables(sheet: Sheet) -> Iterator[Evidence]:
    """Rows that give a body size beside their package."""
    for table in (site.table for site in sheet.tables if site.kind == "ordering"):
        for row, texts in enumerate(table.texts):
            text = table.row_text(row)
            if body_size(text, "QFN"):
                for mention in [mention for cell in texts for mention in find_mentions(cell, sheet.vocabulary)][:1]:
                    size = mention.size or body_size(text, "")
                    yield Evidence(mention._replace(size=size), table.row_place(row), text, "ordering")


def _from_text(sheet: Sheet) -> Iterator[Evidence]:
    words = sheet.vocabulary.compiled(_Words)
    in_section = False
    for index, block in enumerate(sheet.document.blocks):
        if isinstance(block, Heading):
            in_section = bool(words.heading.search(block.text))
        is_opening = block.place.page == 1 or (block.place.page is None and index < _OPENING_BLOCKS)
        if isinstance(block, Table):
            # A drawing's title block, not a table of data.
            texts = [block.row_text(0).replace(" | ", "; ")] if in_section and 0 < len(block.grid) <= 2 else []
        elif (
            is_opening
            or in_section
            or isinstance(block, Heading)
            or "ackage" in block.text
            or (index < _FRONT_BLOCKS and words.offer.search(block.text))
        ):
            texts = re.split(r"(?<=[a-z)]\.) (?=[A-Z])|。", block.text)
        else:
            continue
        for text in texts:
            if UNKNOWN_GLYPH in text:
                continue
            is_offer = words.offer.search(text)
            if is_opening or is_offer or isinstance(block, Heading) or (in_section and len(text) <= 120):
                mentions = _own_mentions(sheet, text)
                if mentions and (is_offer or not words.other_component.search(text)):
                    source, height = "offer" if is_offer else "text", _stated_height(text, mentions)
                    yield from (Evidence(mention, block.place, text, source, height) for mention in mentions)


def _stated_height(text: str, mentions: list[Mention]) -> float | None:
    """A height that follows a body's size, or is called the greatest."""
    height = _HEIGHT.search(text) if len(mentions) == 1 else None
    is_the_body = height and (len(mentions[0].size) == 2 or "max" in height[0].lower())
    return float(height[1] or height[2]) if height and is_the_body else None


def _own_mentions(sheet: Sheet, text: str) -> list[Mention]:
    """The packages in a text, but for one that is labelled with another chip's number: "SOT23-5 (XY3540)"."""
    for labelled in _LABELLED.finditer(text) if "(" in text else ():
        is_a_part = any(find_runs(labelled[1], document_words(sheet.vocabulary)))
        if is_a_part and (stems := part_stems(sheet)) and not labelled[1].startswith(stems):
            text = text.replace(labelled[0], "")
    return [mention for mention in find_mentions(text, sheet.vocabulary) if not mention.ambiguous]
