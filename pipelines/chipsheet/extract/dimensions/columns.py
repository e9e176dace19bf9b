"""Which columns of a dimension table hold symbols, and what each column of figures measures."""

from __future__ import annotations

import re
from dataclasses import dataclass, field

from chipsheet.extract.dimensions.cells import parse_symbol
from chipsheet.extract.dimensions.positions import is_loosely_cut, recut
from chipsheet.extract.dimensions.reshape import transposed, unstacked, with_tolerances
from chipsheet.extract.dimensions.words import DimensionWords
from chipsheet.extract.headers import column_labels, is_blank
from chipsheet.read.document import Table

_FIGURE = re.compile(r"\d[.,]\d|(?<!\w)\.\d")
_LETTER = re.compile(r"[A-Za-z]\d?(?![\w/-])")
_FEWEST_ROWS = 3


@dataclass
class Group:
    """Neighbouring columns that give one set of limits: one symbol column, one variation, one unit."""

    symbol_column: int
    variation: str
    units: tuple[str, ...]
    columns: dict[int, str | None] = field(default_factory=dict)  # position: min, nom or max


@dataclass
class Layout:
    table: Table
    first_row: int
    groups: list[Group]
    count_column: int | None = None  # where rows give one letter's figures for each pin count
    is_titled: bool = False  # its letters stand under "DIM"

    @property
    def header_text(self) -> str:
        return " ".join(self.table.row_text(row) for row in range(self.first_row))


def find_layout(table: Table, words: DimensionWords) -> Layout | None:
    """The layout of a table of drawing letters and figures, which may be printed on its side."""
    if not any(_LETTER.match(line.text) for cell in table.cells for line in cell.lines):
        return None
    if is_loosely_cut(table, words):
        return _recut_layout(table, words) or _printed_layout(table, words)
    return _printed_layout(table, words) or _recut_layout(table, words)


def _recut_layout(table: Table, words: DimensionWords) -> Layout | None:
    letters = {line.text for cell in table.cells for line in cell.lines if len(line.text) <= 2} & set("ABCDELbe")
    tidied = recut(table, words) if table.place.page and len(letters) >= 2 else None
    return _upright_layout(tidied, words) if tidied else None


def _printed_layout(table: Table, words: DimensionWords) -> Layout | None:
    table = with_tolerances(unstacked(table, words), words)
    if layout := _upright_layout(table, words):
        return layout
    if len(table.texts[0]) > 4 and any(_symbol_share(row, words) >= 0.6 for row in table.texts[:2]):
        return _upright_layout(transposed(table), words)
    return None


def _symbol_share(texts: list[str], words: DimensionWords, fewest: int = _FEWEST_ROWS) -> float:
    filled = [text for text in texts if not is_blank(text)]
    symbols = {text for text in filled if parse_symbol(text, words) and not words.unit.fullmatch(text)}
    return sum(text in symbols for text in filled) / len(filled) if len(symbols) >= fewest else 0


def _upright_layout(table: Table, words: DimensionWords) -> Layout | None:
    first_row = next((row for row, texts in enumerate(table.texts[:6]) if _is_data(texts, words)), None)
    if not first_row:
        return None
    body = [list(column) for column in zip(*table.texts[first_row:], strict=True)]
    labels = column_labels(table, range(first_row))
    roles = [words.headers.of_column(stack) for stack in labels]
    count_column = roles.index("count") if "count" in roles and "symbol" in roles else None
    symbol_columns = [
        column
        for column, texts in enumerate(body)
        if _symbol_share(texts, words, 1 if roles[column] == "symbol" else _FEWEST_ROWS) >= 0.7
    ]
    if not symbol_columns:
        return None
    groups: list[Group] = []
    for column in range(symbol_columns[0] + 1, len(body)):
        label = " ".join(labels[column])
        bound, units = words.bound_in(label), words.units_in(label)
        if column in symbol_columns or not (bound or _is_mostly_figures(body[column])):
            continue
        owner = max(position for position in symbol_columns if position < column)
        group = Group(owner, _variation(label, words), units)
        # Millimetres and inches may alternate under Min and Max.
        candidates = [*groups[-1:], *(earlier for earlier in groups[-2:-1] if units and earlier.units == units)]
        group = next((earlier for earlier in candidates if _continues(earlier, group, bound)), group)
        if not group.columns:
            groups.append(group)
        group.columns[column] = bound
        group.units = group.units or units
    # Beside Min and Max, a column under some other word is not known to be nominal.
    limited = {(group.symbol_column, group.units) for group in groups if any(group.columns.values())}
    groups = [
        group for group in groups if any(group.columns.values()) or (group.symbol_column, group.units) not in limited
    ]
    if len({(group.symbol_column, group.units) for group in groups}) == len(groups) > 1:
        for group in groups:  # titles such as "(control unit)" and "(reference)" do not make variations
            group.variation = ""
    unheaded = [
        (group.symbol_column, group.variation, group.units) for group in groups if not any(group.columns.values())
    ]
    if not groups or (len(set(unheaded)) < len(unheaded) and all(units for *_, units in unheaded)):
        return None  # two columns in one unit, and nothing to say which limit each is
    return Layout(table, first_row, groups, count_column, "symbol" in roles)


def _is_data(texts: list[str], words: DimensionWords) -> bool:
    has_figure = any(_FIGURE.search(text) and len(text) < 40 for text in texts) or any(map(str.isdecimal, texts))
    return has_figure and any(parse_symbol(text, words) for text in texts[:3])


def _is_mostly_figures(texts: list[str]) -> bool:
    filled = [text for text in texts if not is_blank(text)]
    return 2 * sum(bool(_FIGURE.search(text)) and len(text) < 40 for text in filled) > len(filled)


def _variation(label: str, words: DimensionWords) -> str:
    for pattern in (words.bound, words.unit, words.filler):
        label = pattern.sub("", label)
    return " ".join(word for word in label.split() if any(map(str.isalnum, word)) and not re.fullmatch(r"\^\{.*", word))


def _continues(group: Group, column: Group, bound: str | None) -> bool:
    """A title that is printed over one of its columns only still covers the others."""
    same_unit = not column.units or not group.units or column.units == group.units
    same_variation = not column.variation or not group.variation or column.variation == group.variation
    is_new_bound = bound is not None and bound not in group.columns.values() and None not in group.columns.values()
    return group.symbol_column == column.symbol_column and same_unit and same_variation and is_new_bound
