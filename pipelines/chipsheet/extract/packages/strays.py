"""Packages that a datasheet names, though its chip does not come in them."""

from __future__ import annotations

import re

from chipsheet.extract.packages.evidence import Evidence
from chipsheet.extract.packages.names import find_mentions
from chipsheet.extract.sheet import Sheet
from chipsheet.facts.package import Dimension

_FEWEST_IN_AN_APPENDIX = 5
_THIN_SOT = re.compile(r"\bthin SOT\b(?![- ]?\d)")


def without_strays(sheet: Sheet, evidence: list[Evidence]) -> list[Evidence]:
    evidence = [item for item in evidence if not _only_describes(item, evidence)]
    front = {item.mention.style for item in evidence if item.source in ("ordering", "pins") or item.place.page == 1}
    others = [item for item in evidence if item.source == "dimensions" and item.mention.style not in front]
    if not front or len({item.mention.style for item in others}) < _FEWEST_IN_AN_APPENDIX:
        return evidence
    _drop_drawings(sheet, others)
    return [item for item in evidence if item.mention.style in front]


def _only_describes(item: Evidence, evidence: list[Evidence]) -> bool:
    """In "a thin SOT package" the word is praise, if the name printed elsewhere is plain SOT-23."""
    if item.mention.style != "TSOT-23" or not _THIN_SOT.search(item.text):
        return False
    return any(other.mention[:2] == ("SOT-23", item.mention.pin_count) for other in evidence)


def _drop_drawings(sheet: Sheet, drawings: list[Evidence]) -> None:
    """A sheet cut from a data book may end with the outline of every package in the book."""
    styles = {item.mention.style for item in drawings}
    sheet.extraction.facts[:] = [
        fact
        for fact in sheet.extraction.facts
        if not isinstance(fact, Dimension)
        or not any(mention.style in styles for mention in find_mentions(fact.package or "", sheet.vocabulary)[:1])
    ]
    message = f"The drawings of {', '.join(sorted(styles))} were left out: the part is not offered in them."
    sheet.report("drawings_of_other_parts", message, drawings[0].place, severity="info")
