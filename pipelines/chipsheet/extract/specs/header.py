"""A table's header: which rows it takes, and what it says about each column."""

import re
from dataclasses import dataclass, field, replace

from chipsheet.extract.phrases import words_of
from chipsheet.extract.specs.roles import Column, Content, column_roles
from chipsheet.extract.specs.row import LONE, joined
from chipsheet.extract.specs.words import THERMAL_SYMBOL, SpecWords
from chipsheet.extract.units import parse_unit
from chipsheet.read.document import Cell, Table
from chipsheet.read.inline import plain
from chipsheet.vocabulary import Vocabulary

_FIGURE = re.compile(r"[-+±(<>≤≥]* ?\.?\d[\d.,/]*")
_BRACKETED = re.compile(r"[(\[]([^()\[\]]+)[)\]]")
_HEADER_ROWS = 4
_MOST_COLUMNS = 40


@dataclass
class Header:
    columns: list[Column]
    qualifiers: dict[int, str] = field(default_factory=dict)  # what each group of value columns is for
    units: dict[int, str] = field(default_factory=dict)  # units printed in a group's heading
    edges: list[tuple[float, float]] = field(default_factory=list)  # left and right of each column, in a PDF

    def having(self, role: str) -> list[int]:
        return [index for index, column in enumerate(self.columns) if column.role == role]

    @property
    def bounds(self) -> set[str]:
        return {bound for column in self.columns for bound in column.bounds}

    @property
    def has_nameless_values(self) -> bool:
        """Columns of values without headings, beside others, could be limits, grades or anything else."""
        headings = {column.group: column.heading for column in self.columns if LONE in column.bounds}
        return len(headings) > 1 and not all(headings.values())

    def group_across(self, groups: set[int]) -> int:
        """The group of a cell that spans these: -1 for all, and a lower number for each run of some."""
        if len(groups) == 1 or groups == {column.group for column in self.columns if column.role == "value"}:
            return min(groups) if len(groups) == 1 else -1
        group = -2 - min(groups) * _MOST_COLUMNS - max(groups)
        self.qualifiers[group] = joined(*(self.qualifiers.get(each, "") for each in sorted(groups)), separator=", ")
        return group

    def under(self, cell: Cell) -> list[Column]:
        """The columns that a cell covers, without those that it merely grazes where rules do not line up."""
        indexes = range(cell.column, cell.column + cell.column_span)
        if len(indexes) == 1 or not self.edges:
            return [self.columns[index] for index in indexes]
        widths: dict[Column, float] = {}
        for index in indexes:
            left, right = self.edges[index]
            widths[self.columns[index]] = widths.get(self.columns[index], 0) + max(right - left, 1)
        widest = max(widths.values())
        return [
            column
            for column, width in widths.items()
            if width > 0.4 * widest or (width > 20 and column.role != "value")
        ]


def header_rows(table: Table, words: SpecWords) -> list[range]:
    """Each run of rows that is a header. Converters and page frames join several tables into one."""
    runs: list[range] = []
    for index, row in enumerate(table.texts if len(table.texts[0]) <= _MOST_COLUMNS else ()):
        is_first = not runs and index < _HEADER_ROWS
        if (runs and index < runs[-1].stop) or not _is_header_row(row, words, is_first):
            continue
        start, end = index, index + 1
        while start > (runs[-1].stop if runs else 0) and _stands_over(table, start - 1, is_first):
            start -= 1
        while end < min(len(table.grid), index + _HEADER_ROWS) and _stands_under(table, end, index, words):
            end += 1
        runs.append(range(start, end))
    return runs


def _is_header_row(row: list[str], words: SpecWords, is_first: bool) -> bool:
    """A table's first rows need less evidence than rows in its middle."""
    filled = list(dict.fromkeys(filter(None, row)))
    has_figures = any(map(_FIGURE.fullmatch, filled))
    if len(filled) < 2 or (has_figures and not is_first):
        return False
    if is_first and not has_figures and len(filled) < 6 and THERMAL_SYMBOL.search(plain(filled[-1])):
        return not any(character.isdigit() for text in filled for character in plain(text))
    known = sum(bool(words.bounds(text) or words.role(text)) for text in filled if len(text) < 60)
    if not is_first:
        return known >= max(2, 0.6 * len(filled))
    return any(words.role(text) == "unit" for text in filled if len(text) < 12) or known >= 2 + has_figures


def _stands_over(table: Table, row: int, is_first: bool) -> bool:
    """A row of part names or grades over the value columns."""
    cells = table.grid[row]
    if any(cell.row + cell.row_span > row + 1 and cell.text for cell in cells):
        return True
    is_short = all(len(cell.text) < 40 for cell in cells)
    return not cells[0].text and is_short and (is_first or not any(_FIGURE.fullmatch(cell.text) for cell in cells))


def _stands_under(table: Table, row: int, first: int, words: SpecWords) -> bool:
    cells = table.grid[row]
    own = [cell.text for cell in cells if cell.row == row and cell.text]
    if any(map(words.bounds, own)) and not any(map(_FIGURE.fullmatch, own)):
        return True
    if table.layout == "ruled" and cells[-1].row <= first and (cells[0].row <= first or not cells[0].text):
        return bool(cells[0].text or cells[-1].text)
    repeats = table.layout == "delimited" and cells[-1].text and cells[-1].text == table.texts[first][-1]
    if table.layout == "delimited" and own and not (cells[0].text or cells[1].text or cells[-1].text):
        return (
            not any(_FIGURE.fullmatch(text.rstrip("%")) for text in own)
            and words.role(table.texts[first][-1]) == "unit"
        )
    is_group_title = len(set(own)) == 1 and cells[0].row == row and cells[0].text == own[0]
    return bool(repeats) or (bool(own) and not is_group_title and all(map(_BRACKETED.fullmatch, own)))


def read_header(table: Table, rows: range, body: range, vocabulary: Vocabulary) -> Header:
    """With no `rows`, the columns are judged by their content alone."""
    words = vocabulary.compiled(SpecWords)
    contents = [
        Content(
            _headings([table.grid[row][column] for row in rows], words),
            _first_lines(table, body, column),
            vocabulary,
        )
        for column in range(len(table.grid[0]))
    ]
    header = Header(column_roles(contents, words), edges=_column_edges(table))
    _group_values(header, table.grid[rows[-1]] if rows else None)
    rank = "Rank " if words.rank_columns.found_in(words_of(contents[0].heading)) else ""
    for index in header.having("value"):
        for text in contents[index].headings:
            _qualify(header, header.columns[index].group, rank + plain(text), vocabulary)
    return header


def _headings(cells: list[Cell], words: SpecWords) -> list[str]:
    """From the top, each once. A grade's name and the Typ below it may share a cell."""
    texts: list[str] = []
    for cell in cells:
        is_two = len(cell.lines) > 1 and not words.bounds(cell.text) and words.bounds(cell.lines[-1].text)
        texts += [" ".join(line.text for line in cell.lines[:-1]), cell.lines[-1].text] if is_two else [cell.text]
    return list(dict.fromkeys(filter(None, texts)))


def _first_lines(table: Table, body: range, column: int) -> list[str]:
    """Of the cells that start in this column, without group headings."""
    cells = ((row, table.grid[row][column]) for row in body if column or len(set(table.texts[row]) - {""}) > 1)
    return [cell.lines[0].text for row, cell in cells if cell.lines and (cell.row, cell.column) == (row, column)]


def _column_edges(table: Table) -> list[tuple[float, float]]:
    edges = []
    for column in range(len(table.grid[0])):
        boxes = [box for row in table.grid if (box := row[column].place.box)]
        if not boxes:
            return []
        edges.append((max(box.x0 for box in boxes), min(box.x1 for box in boxes)))
    return edges


def _group_values(header: Header, cells: list[Cell] | None) -> None:
    """A new group starts where a bound comes round again, or under another part's name."""
    group, seen = 0, set[str]()
    for index in header.having("value"):
        column = header.columns[index]
        if cells and index and cells[index] is cells[index - 1]:
            header.columns[index] = header.columns[index - 1]
            continue
        if LONE in column.bounds and seen <= {"typ", "limit"} and seen and "limit" in column.heading.lower():
            column = replace(column, bounds=("limit",))  # the unit says which: mV (max)
        following = header.columns[index + 1 : index + 2]
        if LONE in column.bounds and seen == {"min"} and following and following[0].bounds == ("max",):
            column = replace(column, bounds=("typ",))  # whatever it is called
        if seen & set(column.bounds) or (seen and LONE in (*seen, *column.bounds)):
            group, seen = group + 1, set()
        seen |= set(column.bounds)
        header.columns[index] = replace(column, group=group)


def _qualify(header: Header, group: int, heading: str, vocabulary: Vocabulary) -> None:
    """Note what a heading says beyond Min or Value: a unit, a part, a package, a temperature range."""
    words = vocabulary.compiled(SpecWords)
    for bracket in _BRACKETED.finditer(heading):
        if parse_unit(bracket.group(1), vocabulary):
            header.units[group], heading = bracket.group(1), heading.replace(bracket.group(), "")
    if words.bounds(heading) or words.role(heading) == "value":
        heading = " ".join(word for word in heading.split() if not words.bounds(word) and not words.role(word))
        heading = heading if re.search(r"\d\d|°", heading) and "ote" not in heading else ""
    known = header.qualifiers.get(group, "")
    if heading.strip() not in known:
        header.qualifiers[group] = f"{known} {heading.strip()}".strip()
