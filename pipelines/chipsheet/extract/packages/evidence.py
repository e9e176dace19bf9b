"""Every place where a datasheet names a package of its own chip."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from chipsheet.extract.headers import any_of
from chipsheet.extract.packages.names import Mention, body_size, find_mentions
from chipsheet.extract.sheet import Sheet
from chipsheet.facts.package import Dimension, OrderNumber, Pin
from chipsheet.read.document import Heading, Place, Table
from chipsheet.vocabulary import Vocabulary

_OPENING_BLOCKS = 40
_HEIGHT = re.compile(
    r"\bheight (?:of |is )?(\d(?:\.\d+)?) ?mm|(?<![\d.])(\d(?:\.\d+)?) ?mm (?:max\w*\.? )?(?:height|high|tall)",
    re.IGNORECASE,
)


class Evidence(NamedTuple):
    mention: Mention
    place: Place
    text: str
    source: str  # ordering, pins, dimensions or text


class _Words:
    def __init__(self, vocabulary: Vocabulary) -> None:
        topic = vocabulary.topic("packages")
        self.offer = any_of(topic["offers"])
        self.heading = any_of(topic["headings"])
        self.other_component = any_of(topic["other_components"])


def gather_evidence(sheet: Sheet) -> list[Evidence]:
    """The most trusted first: ordering rows, pinouts, drawings, then the text."""
    return [*_from_facts(sheet), *_from_text(sheet)]


def _from_facts(sheet: Sheet) -> Iterator[Evidence]:
    facts = sheet.extraction
    named: list[tuple[str, OrderNumber | Pin | Dimension]] = [
        *(("ordering", order) for order in facts.of(OrderNumber)),
        *(("pins", pin) for pin in {pin.package: pin for pin in reversed(list(facts.of(Pin)))}.values()),
        *(("dimensions", row) for row in {row.package: row for row in reversed(list(facts.of(Dimension)))}.values()),
    ]
    for source, fact in named:
        for mention in find_mentions(fact.package or "", sheet.vocabulary)[:1]:
            size = body_size(fact.source_text, mention.style) if source == "ordering" else ()
            yield Evidence(mention._replace(size=size), fact.place, fact.source_text, source)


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
        elif is_opening or in_section or isinstance(block, Heading) or "ackage" in block.text:
            texts = re.split(r"(?<=[a-z)]\.) (?=[A-Z])|。", block.text)
        else:
            continue
        for text in texts:
            is_offer = words.offer.search(text)
            if is_opening or is_offer or isinstance(block, Heading) or (in_section and len(text) <= 120):
                mentions = [mention for mention in find_mentions(text, sheet.vocabulary) if not mention.ambiguous]
                if mentions and (is_offer or not words.other_component.search(text)):
                    yield from (Evidence(_with_height(m, text, mentions), block.place, text, "text") for m in mentions)


def _with_height(mention: Mention, text: str, mentions: list[Mention]) -> Mention:
    height = _HEIGHT.search(text) if len(mentions) == 1 and len(mention.size) == 2 else None
    return mention._replace(size=(*mention.size, float(height[1] or height[2]))) if height else mention
