"""Formulas of voltages, currents and resistances whose dimensions do not work out."""

from __future__ import annotations

import re
from collections.abc import Iterator

from chipsheet.extract.sheet import Sentence, Sheet
from chipsheet.facts.findings import Finding
from chipsheet.facts.specs import Spec
from chipsheet.read.inline import plain

# A symbol's initial, or the last letter of a unit, tells what it measures.
_MEASURE_OF_SYMBOL = {"V": "volts", "I": "amperes", "R": "ohms"}
_MEASURE_OF_UNIT = {"V": "volts", "A": "amperes", "Ω": "ohms"}
_OHMS_LAW = {
    "volts": {("amperes", 1), ("ohms", 1)},
    "amperes": {("volts", 1), ("ohms", -1)},
    "ohms": {("volts", 1), ("amperes", -1)},
}

_SYMBOL = r"[VIR][A-Z][A-Za-z\d_]{1,10}"
_ATOM = rf"(?:{_SYMBOL}|\d+(?:\.\d+)? ?(?:[kKmµu]?[VAΩ])?)"
# Only plain products and quotients, whole: where a fraction's bar is lost, half of the formula goes with it.
_FORMULA = re.compile(
    rf"(?:^|(?<=: )|(?<=[a-z] ))(?P<result>{_SYMBOL}) ?= ?"
    rf"(?P<factors>\(*{_ATOM}\)*(?: ?[×x*·] ?\(*{_ATOM}\)*| ?/ ?(?:{_ATOM}|\({_ATOM}\))\)*){{1,4}})"
    r"(?=\.?$|,| where\b| ?\([Ee]q)"
)
_TERM = re.compile(rf"(?P<divisor>/ ?\(?)?(?:(?P<symbol>{_SYMBOL})|[\d.]+ ?[kKmµu]?(?P<unit>[VAΩ]))")


def check_formulas(sheet: Sheet) -> None:
    for sentence in sheet.sentences:
        if "=" in sentence.text:
            sheet.add(*_contradictions(sentence, sheet))


def _contradictions(sentence: Sentence, sheet: Sheet) -> Iterator[Finding]:
    for formula in _FORMULA.finditer(plain(sentence.text)):
        factors, wanted = formula["factors"], _MEASURE_OF_SYMBOL[formula["result"][0]]
        terms = [(_measure(term), -1 if term["divisor"] else 1) for term in _TERM.finditer(factors)]
        # With one measure, or a ratio of like ones, a bare constant may carry the missing unit.
        decidable = len(terms) == 2 and terms[0][0] != terms[1][0] and wanted not in dict(terms)
        if decidable and factors.count("(") == factors.count(")") and set(terms) != _OHMS_LAW[wanted]:
            yield _finding(formula.group(), f"{_spoken(terms)}, which does not give {wanted}", sentence, sheet)


def _measure(term: re.Match[str]) -> str:
    return _MEASURE_OF_SYMBOL[term["symbol"][0]] if term["symbol"] else _MEASURE_OF_UNIT[term["unit"]]


def _spoken(terms: list[tuple[str, int]]) -> str:
    (first, first_power), (second, second_power) = sorted(terms, key=lambda term: -term[1])
    if first_power < 0:
        return f"divides by {first} and {second}"
    return f"{'multiplies' if second_power > 0 else 'divides'} {first} by {second}"


def _finding(formula: str, fault: str, sentence: Sentence, sheet: Sheet) -> Finding:
    """The second place is the table row that gives one of the symbols its unit."""
    symbols = set(re.findall(_SYMBOL, formula))
    row = next((spec for spec in sheet.extraction.of(Spec) if spec.symbol in symbols and spec.unit), None)
    cited = f"; the table gives {row.symbol} in {row.unit} ({row.place})" if row else ""
    return Finding(
        rule="contradiction_formula",
        message=f"The formula {formula} ({sentence.place}) {fault}{cited}.",
        place=sentence.place,
        source_text=sentence.text,
        other_page=row.place.page if row else None,
        other_line=row.place.line if row else None,
    )
