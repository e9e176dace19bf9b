"""The levels that label the staircase of a timing diagram, read from left to right."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from chipsheet.facts.behaviour import Statement
from chipsheet.read.document import Document, Paragraph, Place

_FRACTION = re.compile(r"(\d{1,2})/(\d{1,2})")
_LABELS = re.compile(r"(?:(?:\d{1,2}/\d{1,2}|100 ?%|Shutdown|\.{3}|…) ?){1,40}", re.I)
_FEWEST_STAIRS = 4


class _Label(NamedTuple):
    x: float
    numerator: int
    place: Place


def diagram_statements(document: Document) -> Iterator[Statement]:
    """A staircase that begins 15/16, 14/16, 13/16 falls from full scale, a sixteenth at a time."""
    for (_, denominator), labels in _labels(document).items():
        stairs = [label.numerator for label in sorted(labels, key=lambda label: label.x)]
        below_full = [numerator for numerator in stairs if numerator != denominator]
        if len(stairs) >= _FEWEST_STAIRS and below_full[:3] == [denominator - n for n in (1, 2, 3)] and 1 in stairs:
            text = " ".join(f"{numerator}/{denominator}" for numerator in stairs)
            said = partial(Statement, place=labels[0].place, source_text=text)
            yield said(topic="step", word="down", value=1 / denominator)
            yield said(topic="lowest_level", value=0.0 if 0 in stairs else 1 / denominator)


def _labels(document: Document) -> dict[tuple[int | None, int], list[_Label]]:
    """By page and denominator."""
    labels = defaultdict(list)
    for block in document.blocks:
        if isinstance(block, Paragraph) and (box := block.place.box) and _LABELS.fullmatch(block.text):
            for match in _FRACTION.finditer(block.text):
                x = box.x0 + (box.x1 - box.x0) * match.start() / len(block.text)
                labels[block.place.page, int(match[2])].append(_Label(x, int(match[1]), block.place))
    return labels
