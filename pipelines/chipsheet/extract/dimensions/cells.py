"""The symbols and lengths in the cells of a dimension table."""

from __future__ import annotations

import re
from decimal import Decimal
from typing import NamedTuple

from chipsheet.extract.dimensions.words import DimensionWords
from chipsheet.extract.headers import is_blank, unmarked
from chipsheet.extract.values import parse_value
from chipsheet.read.document import Cell
from chipsheet.vocabulary import Vocabulary

Limits = dict[str, Decimal]  # by min, nom and max

_SYMBOL = re.compile(r"[∅ØøΦφ⌀]? ?(?:[A-Za-z]{1,2}\d?'?|([a-z])\1\1|[A-Za-z]\d?/[A-Za-z]\d?)|[θΘαβ∝q\ufffd]\d?")
_SECOND_UNIT = re.compile(r"[(\[]([^()\[\]]*\d[.,]\d[^()\[\]]*|\.\d[^()\[\]]*)[)\]]")
_ASIDE = re.compile(r"(?<=\w) ?\([^()]*\)")
_LINE_BREAK = re.compile(r"(?<=\d)\n(?=[\d.])")
_STACK = re.compile(r"[\d.,]+(?: ?/ ?[\d.,]+){1,2}")
_TOLERANCE = re.compile(r"([\d.,]+) ?(?:(?:±|\+/-) ?([\d.,]+)|\+ ?([\d.,]+) ?/? ?- ?([\d.,]+))")
_SIGNS = {"≤": "max", "<": "max", "≥": "min", ">": "min"}


class Reading(NamedTuple):
    """One cell. `bare` is a number that leaves it to its column to say which limit it is."""

    limits: Limits
    bare: Decimal | None = None


def parse_symbol(text: str, words: DimensionWords) -> tuple[str, str | None] | None:
    """A drawing's letter, and the limit that is printed with it, as in "A max."."""
    if len(text) > 20:
        return None
    bare = _ASIDE.sub("", words.bound.sub("", unmarked(text))).strip(" .").replace(" ", "")
    return (bare, words.bound_in(text)) if _SYMBOL.fullmatch(bare) else None


def printed(cell: Cell) -> str:
    """A cell's text, with limits that stand one above the other written as "0.25/0.10".

    Two figures side by side are not limits: they may be "0.64 ± 0.05" with its sign lost.
    """
    return _LINE_BREAK.sub("/", "\n".join(line.text for line in cell.lines)).replace("\n", " ")


def split_units(text: str, units: tuple[str, ...]) -> dict[str, str]:
    """The text for each unit of a cell such as "0.10 (0.004)"."""
    if len(units) == 1:
        return {units[0]: text}
    mark = " ".join(re.findall(r"[A-Za-z]{3,}", text)[-1:])
    second = "/".join(re.sub(r"[A-Za-z]{3,}\.?", "", part).strip() for part in _SECOND_UNIT.findall(text))
    first = re.sub(r"(?<=\d) +(?=[\d.])", "/", _SECOND_UNIT.sub("", text).strip())
    return {units[0]: first, units[1]: f"{second} {mark}" if second else ""}


def read_cell(text: str, vocabulary: Vocabulary) -> Reading | None:
    """The lengths in a cell; None if it holds something else."""
    words = vocabulary.compiled(DimensionWords)
    text = words.unit.sub("", unmarked(text)).strip(' "')
    in_brackets = text.startswith("(") and text.endswith(")")  # a reference dimension
    is_nominal, bound = in_brackets or words.nominal_mark.search(text), words.bound_in(text)
    text = words.bound.sub("", words.nominal_mark.sub("", text)).strip(" ()").rstrip(". ")
    if text[:1] in _SIGNS:
        bound, text = _SIGNS[text[0]], text[1:].strip()
    if is_blank(text) or text == "~":
        return Reading({})
    if tolerance := _TOLERANCE.fullmatch(text):
        terms = (tolerance[1], tolerance[2] or tolerance[3], tolerance[2] or tolerance[4])
        figures = _numbers(terms, vocabulary)
        if not figures:
            return None
        nominal, above, below = figures
        return Reading({"min": nominal - below, "nom": nominal, "max": nominal + above})
    figures = sorted(_numbers(re.split(r" ?/ ?", text) if _STACK.fullmatch(text) else [text], vocabulary))
    if len(figures) == 1:
        which = "nom" if is_nominal else bound
        return Reading({which: figures[0]}) if which else Reading({}, figures[0])
    names = {2: ("min", "max"), 3: ("min", "nom", "max")}.get(len(figures))
    return Reading(dict(zip(names, figures, strict=True))) if names else None


def _numbers(texts: list[str] | tuple[str, ...], vocabulary: Vocabulary) -> list[Decimal]:
    numbers: list[Decimal] = []
    for text in texts:
        # No package is a thousand millimetres long, so a comma is a decimal comma.
        value = parse_value(text, vocabulary, decimal_comma=True)
        if not value or value.plus_minus or not value.figures:
            return []
        for figure in value.figures:
            if figure.number is None or figure.number < 0 or figure.unit_text:
                return []
            numbers.append(figure.number)
    return numbers
