"""Formulas of voltages, currents and resistances whose dimensions do not work out."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from chipsheet.extract.sheet import Sheet
from chipsheet.extract.units import parse_unit
from chipsheet.facts.findings import Finding
from chipsheet.facts.specs import Spec
from chipsheet.read.document import Paragraph
from chipsheet.read.inline import plain
from chipsheet.vocabulary import Vocabulary


class Dimension(NamedTuple):
    """Powers of volts and amperes."""

    volts: int
    amperes: int


_DIMENSIONS = {"V": Dimension(1, 0), "A": Dimension(0, 1), "ohm": Dimension(1, -1)}
_UNIT_OF_INITIAL = {"V": "V", "I": "A", "R": "ohm"}
_PLURALS = {"V": "volts", "A": "amperes", "ohm": "ohms"}
_SYMBOL = r"[VIR][A-Z][A-Za-z\d_]{1,10}"
_FACTOR = rf"\(? ?(?:{_SYMBOL}|\d+(?:\.\d+)? ?(?:[kKmµu]?[VAΩ])?) ?\)?"
# Only a whole paragraph that is a plain product: a fraction's bar is often lost, and with it half the formula.
_PRODUCT = re.compile(rf"(?P<result>{_SYMBOL}) ?= ?(?P<factors>{_FACTOR}(?: ?[×x*·] ?{_FACTOR}){{1,4}})[.,]?")
_TERM = re.compile(rf"(?P<symbol>{_SYMBOL})|[\d.]+ ?(?P<unit>[kKmµu]?[VAΩ])")


def check_formulas(sheet: Sheet) -> None:
    for block in sheet.document.blocks:
        if isinstance(block, Paragraph) and "=" in block.text[:30] and len(block.text) < 100:
            sheet.add(*_contradictions(block, sheet))


def _contradictions(paragraph: Paragraph, sheet: Sheet) -> Iterator[Finding]:
    formula = _PRODUCT.fullmatch(plain(paragraph.text))
    if not formula or formula["factors"].count("(") != formula["factors"].count(")"):
        return
    wanted = _UNIT_OF_INITIAL[formula["result"][0]]
    units = _units_of(formula["factors"], sheet.vocabulary)
    # One dimensioned factor proves nothing: the constant beside it may carry the missing unit.
    if len(units) != 2 or _product(units) == _DIMENSIONS[wanted]:
        return
    symbols = set(re.findall(_SYMBOL, formula.group()))
    row = next((spec for spec in sheet.extraction.of(Spec) if spec.symbol in symbols and spec.unit), None)
    cited = f"; the table gives {row.symbol} in {_PLURALS.get(row.unit or '', row.unit)} ({row.place})" if row else ""
    yield Finding(
        rule="contradiction_formula",
        message=f"The formula {formula.group()} ({paragraph.place}) multiplies {_PLURALS[units[0]]} by"
        f" {_PLURALS[units[1]]}, which does not give {_PLURALS[wanted]}{cited}. A division may be meant.",
        place=paragraph.place,
        source_text=paragraph.text,
        other_page=row.place.page if row else None,
        other_line=row.place.line if row else None,
    )


def _units_of(factors: str, vocabulary: Vocabulary) -> list[str]:
    units = []
    for term in _TERM.finditer(factors):
        if term["symbol"]:
            units.append(_UNIT_OF_INITIAL[term["symbol"][0]])
        elif unit := parse_unit(term["unit"], vocabulary):
            units.append(unit.name)
    return units


def _product(units: list[str]) -> Dimension:
    dimensions = [_DIMENSIONS[unit] for unit in units]
    return Dimension(sum(each.volts for each in dimensions), sum(each.amperes for each in dimensions))
