"""Which column of a table holds what."""

import re
from dataclasses import dataclass, field, replace

from chipsheet.extract.specs.row import BOUNDS, LONE, joined
from chipsheet.extract.specs.words import SpecWords, is_symbol
from chipsheet.extract.units import parse_unit
from chipsheet.extract.values import parse_value
from chipsheet.read.document import Cell, Table
from chipsheet.read.inline import plain
from chipsheet.vocabulary import Vocabulary

_NUMBER = re.compile(r"[-+±(<>≤≥]* ?\.?\d[\d.,]*(?![\d.,]*[A-Za-z]{1,3}\d)")
_BRACKETED = re.compile(r"[(\[]([^()\[\]]+)[)\]]")
_QUANTITY_HEADING = re.compile(r"\b(T[AaJj]|V(?:CC|DD|IN|cc|dd))(?: ?\((V|°C)\))?$")
_HEADER_ROWS = 4


@dataclass(frozen=True)
class Column:
    role: str  # name, detail, symbol, condition, unit, package, note, or value
    heading: str = ""
    bounds: tuple[str, ...] = ()  # of a value column; several where a converter merged them
    group: int = 0

    def stated(self, text: str) -> str:
        """A cell's text with the quantity that its heading names: 25°C under TA is TA = 25°C."""
        match = _QUANTITY_HEADING.search(plain(self.heading)) if self.role == "condition" else None
        if not match or not _NUMBER.match(text) or "=" in text:
            return text
        return f"{match.group(1)} = {text}{match.group(2) or '' if text[-1].isdigit() else ''}"


@dataclass
class Header:
    columns: list[Column]
    qualifiers: dict[int, str] = field(default_factory=dict)  # what each group of value columns is for
    units: dict[int, str] = field(default_factory=dict)  # units printed in a group's heading
    edges: list[tuple[float, float]] = field(default_factory=list)

    def having(self, role: str) -> list[int]:
        return [index for index, column in enumerate(self.columns) if column.role == role]

    def under(self, cell: Cell) -> list[Column]:
        """The columns that a cell covers, without those that it merely grazes where rules do not line up."""
        indexes = range(cell.column, cell.column + cell.column_span)
        if len(indexes) == 1 or not self.edges:
            return [self.columns[index] for index in indexes]
        widths: dict[Column, float] = {}
        for index in indexes:
            widths[self.columns[index]] = (
                widths.get(self.columns[index], 0) + self.edges[index][1] - self.edges[index][0]
            )
        return [
            column
            for column, width in widths.items()
            if width > 0.4 * max(widths.values()) or (width > 20 and column.role != "value")
        ]

    @property
    def bounds(self) -> set[str]:
        return {bound for column in self.columns for bound in column.bounds}


def header_rows(table: Table, words: SpecWords) -> list[range]:
    """Each run of rows that is a header. Converters and page frames join several tables into one."""
    runs: list[range] = []
    for index, row in enumerate(table.texts):
        if runs and index < runs[-1].stop:
            continue
        filled = list(dict.fromkeys(filter(None, row)))
        if len(filled) < 2 or len(row) > 40:
            continue
        known = sum(bool(words.bounds(text) or words.role(text)) for text in filled if len(text) < 60)
        is_first = not runs and index < _HEADER_ROWS
        has_unit = any(words.role(text) == "unit" for text in filled if len(text) < 12)
        if known < (1 if is_first and has_unit else 2) or (not is_first and known < 0.6 * len(filled)):
            continue
        if not (is_first and (has_unit or known > 2)) and any(_is_figure(text) for text in filled):
            continue
        start, end = index, index + 1
        while is_first and start and _stands_over(table, start - 1):
            start -= 1
        while end < min(len(table.grid), index + _HEADER_ROWS) and _stands_under(table, end, index, words):
            end += 1
        runs.append(range(start, end))
    return runs


def _is_figure(text: str) -> bool:
    return bool(_NUMBER.fullmatch(text))


def _stands_over(table: Table, row: int) -> bool:
    """A row of part names or grades over the value columns."""
    cells = table.grid[row]
    reaches_down = any(cell.row + cell.row_span > row + 1 and cell.text for cell in cells)
    return reaches_down or (not cells[0].text and all(len(cell.text) < 40 for cell in cells))


def _stands_under(table: Table, row: int, first: int, words: SpecWords) -> bool:
    cells = table.grid[row]
    own = [cell.text for cell in cells if cell.row == row and cell.text]
    if any(words.bounds(text) for text in own) and not any(map(_is_figure, own)):
        return True
    if table.layout == "ruled" and cells[-1].row <= first and (cells[0].row <= first or not cells[0].text):
        return bool(cells[0].text or cells[-1].text)
    repeats = table.layout == "delimited" and cells[-1].text and cells[-1].text == table.texts[first][-1]
    return bool(repeats) or (bool(own) and all(_BRACKETED.fullmatch(text) for text in own))


def read_header(table: Table, rows: range, body: range, vocabulary: Vocabulary) -> Header:
    """Roles from the headings; a column without a known one is judged by what stands in it."""
    words = vocabulary.compiled(SpecWords)
    stacks = [list(dict.fromkeys(filter(None, (table.texts[r][c] for r in rows)))) for c in range(len(table.grid[0]))]
    contents = [_own_cells(table, body, column) for column in range(len(stacks))]
    columns = [_headed(stack, cells, words, vocabulary) for stack, cells in zip(stacks, contents, strict=True)]
    header = Header(_with_unheaded(columns, stacks, contents, table, rows, vocabulary))
    _group_values(header, stacks, table, rows, vocabulary)
    header.edges = column_edges(table)
    return header


def column_edges(table: Table) -> list[tuple[float, float]]:
    """Left and right of each column of a PDF table, from its narrowest cell."""
    edges = []
    for column in range(len(table.grid[0])):
        boxes = [box for row in table.grid if (box := row[column].place.box)]
        if not boxes:
            return []
        edges.append((max(box.x0 for box in boxes), min(box.x1 for box in boxes)))
    return edges


def _own_cells(table: Table, body: range, column: int) -> list[Cell]:
    """The cells that start in this column, without group headings."""
    cells = ((row, table.grid[row][column]) for row in body if column or len(set(table.texts[row]) - {""}) > 1)
    return [cell for row, cell in cells if cell.lines and cell.row == row and cell.column == column]


def _headed(stack: list[str], cells: list[Cell], words: SpecWords, vocabulary: Vocabulary) -> Column | None:
    heading = " ".join(stack)
    for text in reversed(stack):
        # A title such as MAXIMUM RATINGS may stand over the names.
        if (bounds := words.bounds(text)) and not (
            cells and cells[0].column == 0 and _share_of_values(cells, vocabulary) < 0.25
        ):
            return Column("value", heading, tuple(bounds))
    roles = [role for text in stack if (role := words.role(text))]
    if not roles:
        return None
    if roles[-1] == "value":
        # "Rating" heads the names in some vendors' tables, and the values in others'.
        return Column("value", heading, (LONE,)) if _share_of_values(cells, vocabulary) > 0.25 or not cells else None
    return Column(roles[-1], heading)


def _share_of_values(cells: list[Cell], vocabulary: Vocabulary) -> float:
    values = [parse_value(cell.lines[0].text, vocabulary) for cell in cells[:12]]
    numeric = sum(any(figure.number is not None for figure in value.figures) for value in values if value)
    return numeric / max(1, sum(value is None or bool(value.figures) for value in values))


def _with_unheaded(
    known: list[Column | None],
    stacks: list[list[str]],
    contents: list[list[Cell]],
    table: Table,
    rows: range,
    vocabulary: Vocabulary,
) -> list[Column]:
    columns: list[Column] = []
    roles = {column.role for column in known if column}
    has_bounds = any(set(column.bounds) & set(BOUNDS) for column in known if column)
    for index, (column, stack, cells) in enumerate(zip(known, stacks, contents, strict=True)):
        heading = " ".join(stack)
        texts = [cell.lines[0].text for cell in cells]
        symbolic = bool(texts) and sum(is_symbol(text) or text.isdigit() for text in texts) >= 0.6 * len(texts)
        next_is_words = index + 1 < len(known) and (known[index + 1] or Column("name")).role == "name"
        follows = (
            next_is_words
            and len(contents[index + 1]) >= 0.5 * len(cells)
            and _share_of_values(contents[index + 1], vocabulary) < 0.3
        )
        if (column is None or column.role == "name") and index == 0 and "symbol" not in roles and symbolic and follows:
            column = Column("symbol", heading)
            roles = {other.role for other in known[1:] if other} | {"symbol"}
        elif column is None:
            named = any(earlier.role == "name" for earlier in columns) or "name" in roles
            after_values = any(earlier.role == "value" for earlier in columns)
            if texts and all(len(plain(text)) <= 1 and not text.isalnum() for text in texts) or set(texts) == {"l"}:
                column = Column("note")
            elif (
                texts
                and index
                and "unit" not in roles
                and sum(bool(parse_unit(t, vocabulary)) for t in texts) > 0.6 * len(texts)
            ):
                column = Column("unit")
            elif (
                index
                and _share_of_values(cells, vocabulary) > 0.5
                and not (has_bounds and not after_values and not _is_limit(heading))
            ):
                column = Column("value", heading, (LONE,))
            elif not named and not after_values:
                column = Column("name", heading)
            elif (
                symbolic
                and "symbol" not in roles
                and not after_values
                and sum(map(_is_quantity_symbol, texts)) > 0.6 * len(texts)
            ):
                column = Column("symbol")
                roles.add("symbol")
            elif not heading and not after_values and columns[-1].role == "name":
                column = Column("detail")
            else:
                column = Column("condition", heading)
        elif column.role == "name" and any(earlier.role == "name" for earlier in columns):
            column = (
                Column("detail", heading)
                if not any(earlier.role == "value" for earlier in columns)
                else Column("condition")
            )
        columns.append(column)
    return columns


def _is_quantity_symbol(text: str) -> bool:
    return bool(re.match(r"Δ?[VITPRCtfhθΘψ]", text)) and not re.search(r"\d{3}|=", text)


def _is_limit(heading: str) -> bool:
    return "limit" in heading.lower()


def _group_values(header: Header, stacks: list[list[str]], table: Table, rows: range, vocabulary: Vocabulary) -> None:
    """A new group starts where a bound comes round again, or under another part's name."""
    words = vocabulary.compiled(SpecWords)
    group, seen, previous = 0, set[str](), None
    for index in header.having("value"):
        column = header.columns[index]
        cell = table.grid[rows[-1]][index] if rows else None
        if previous is not None and cell is not None and previous is cell:
            header.columns[index] = replace(column, group=group)
            continue
        previous = cell
        if LONE in column.bounds and seen == {"typ"} and _is_limit(column.heading):
            column = replace(column, bounds=("limit",))
        elif seen & set(column.bounds) or (seen and LONE in (*seen, *column.bounds)):
            group, seen = group + 1, set()
        seen |= set(column.bounds)
        header.columns[index] = replace(column, group=group)
        for text in stacks[index]:
            rest = plain(text)
            for bracket in _BRACKETED.finditer(rest):
                if parse_unit(bracket.group(1), vocabulary):
                    header.units[group], rest = bracket.group(1), rest.replace(bracket.group(), "")
            if words.bounds(rest) or words.role(rest) == "value":
                rest = " ".join(word for word in rest.split() if not words.bounds(word) and not words.role(word))
                rest = rest if re.search(r"\d\d|°", rest) and "ote" not in rest else ""
            header.qualifiers[group] = (
                joined(header.qualifiers.get(group, ""), rest.strip())
                if rest.strip() not in header.qualifiers.get(group, "")
                else header.qualifiers.get(group, "")
            )
