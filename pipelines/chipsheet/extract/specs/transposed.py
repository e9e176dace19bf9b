"""Ratings with a column for each quantity, and a row for each package or grade."""

import re

from chipsheet.extract.phrases import words_of
from chipsheet.extract.specs.row import LONE, Row
from chipsheet.extract.specs.words import SpecWords, is_symbol
from chipsheet.extract.units import parse_unit
from chipsheet.extract.values import find_quantities
from chipsheet.read.document import Table
from chipsheet.read.inline import plain
from chipsheet.vocabulary import Vocabulary

_LAST_BRACKET = re.compile(r"(.*?) ?\(([^()]+)\)")
_FIGURE = re.compile(r"[-+]?\d[\d.]*")


def transposed_rows(table: Table, vocabulary: Vocabulary) -> list[Row]:
    """No rows, unless every column after the first is headed by a quantity and has its unit."""
    words = vocabulary.compiled(SpecWords)
    first, *headings = map(plain, table.texts[0])
    is_stacked = any(len(cell.lines) > 1 for cell in table.cells if cell.row)
    if len(headings) < 2 or is_stacked or not words.transposed_columns.found_in(words_of(first)):
        return []
    rows = []
    for index, (label, *texts) in enumerate(table.texts[1:], 1):
        for heading, text in zip(headings, texts, strict=True):
            name, unit = _name_and_unit(heading, vocabulary)
            if not (is_symbol(name.split(" (")[0]) or words.dimension(name) is not None or "POWER" in name.upper()):
                return []
            if not any(map(str.isdigit, text)):
                continue
            if not (_FIGURE.fullmatch(text) if unit else find_quantities(text, vocabulary)):
                return []
            row = Row(table.row_place(index), table.row_text(index), index, name=name, unit=unit)
            row.add("package" if words.role(first) == "package" else "condition", label)
            row.symbol, row.values = name if is_symbol(name) else "", {0: {LONE: text}}
            rows.append(row)
    return rows


def _name_and_unit(heading: str, vocabulary: Vocabulary) -> tuple[str, str]:
    match = _LAST_BRACKET.fullmatch(heading)
    return (match[1], match[2]) if match and parse_unit(match[2], vocabulary) else (heading, "")
