"""Datasheets in which figures set in bold, or marked with a bullet, hold over the whole temperature range."""

import re
from dataclasses import replace

from chipsheet.extract.sheet import Sheet
from chipsheet.extract.specs.row import LONE, joined
from chipsheet.facts.specs import Spec
from chipsheet.read.document import Table

OVER_TEMPERATURE = "over the full temperature range"

_STATEMENT = re.compile(r"\bbold(?: ?face)?\b[^.]{,120}?(?:temperature|TMIN|T[AJ] ?[=≤<]|°C)", re.I)
_BULLET_STATEMENT = re.compile(r"\bThe \W?\w? ?denotes[^.]{,80}temperature")
_BULLETS = {"•", "●"}
_TEMPERATURES = ("TA", "TJ")


class Boldface:
    def __init__(self, sheet: Sheet) -> None:
        texts = [block.text for block in sheet.document.blocks if not isinstance(block, Table)]
        self.is_stated = any("old" in text and _STATEMENT.search(text) for text in texts)
        self._has_bullets = any("denotes" in text and _BULLET_STATEMENT.search(text) for text in texts)

    def applied(self, spec: Spec, bold: set[str]) -> Spec:
        """The spec with what its bullet or its `bold` bounds mean, as a condition."""
        bold = bold if self.is_stated else set()
        if self._has_bullets and not _BULLETS.isdisjoint(spec.footnotes):
            bold = {"min", "max"}
        if not bold or spec.section not in ("electrical", "timing"):
            return spec
        if any(each.scope == "row" and each.quantity in _TEMPERATURES for each in spec.test_conditions):
            return spec
        figures = {"min": spec.min, "typ": spec.typ, "max": spec.max}
        printed = {bound for bound, figure in figures.items() if figure is not None}
        if bold & {LONE, "limit"}:
            bold = bold | (printed - {"typ"})
        over_range = [bound for bound in figures if bound in printed & bold]
        if not over_range:
            return spec
        is_whole = printed <= bold
        text = f"{'' if is_whole else ' and '.join(over_range) + ' '}{OVER_TEMPERATURE}"
        kept = (
            condition for condition in spec.test_conditions if not (is_whole and condition.quantity in _TEMPERATURES)
        )
        conditions = joined((spec.conditions or "").removesuffix(text).rstrip(", "), text, separator=", ")
        return replace(spec, conditions=conditions, test_conditions=tuple(kept))
