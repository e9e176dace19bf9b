"""Rows from a table in converted text, where stacked lines may have been run together in one cell."""

import re
from dataclasses import replace
from itertools import pairwise

from chipsheet.extract.parameters import parameter_key
from chipsheet.extract.specs.header import Header
from chipsheet.extract.specs.kinship import join_wrapped_names, name_children, place_nameless_rows
from chipsheet.extract.specs.row import BOUNDS, LONE, Row, joined
from chipsheet.extract.units import parse_unit
from chipsheet.read.document import Cell, Table
from chipsheet.vocabulary import Vocabulary

_TEXTS = ("name", "symbol", "conditions", "unit", "package", "notes")
_STACKED_FIGURE = re.compile(r"[-+±]?\d*[.,]?\d+(?:\^\{[^{}]*\})?|-+|—")
_BULLETS = re.compile(r" ?[•·] ?| - (?=[A-Z])")
_REPEATED_VOLTS = re.compile(r"\bVV+\b")
_BREAK = "\n"


def flattened_rows(table: Table, body: range, header: Header, vocabulary: Vocabulary) -> list[Row]:
    printed = [_printed_row(table, index, header) for index in body]
    _fill_categories(printed, table, header)
    _doubt_stranded_units(printed, vocabulary)
    rows: list[Row] = []
    position = 0
    while position < len(printed):
        row = printed[position]
        below = _nameless_run(printed, position + 1)
        names = _names(row.name, len(below) + 1) if below else None
        if names and len(_parts(row.symbol)) in (0, 1, len(names)):
            rows += _spread(row, below, names)
            position += len(below)
        else:
            rows += _unstacked(row, vocabulary)
        position += 1
    for row in rows:
        for field in _TEXTS:
            setattr(row, field, getattr(row, field).replace(_BREAK, " "))
    join_wrapped_names(rows)
    place_nameless_rows(rows)
    name_children(rows, vocabulary)
    return rows


def _fill_categories(rows: list[Row], table: Table, header: Header) -> None:
    """A first column that is merged over several names (Temperature: junction, storage) merges their unit too."""
    if not (header.having("detail") and header.having("name")):
        return
    category = ""
    for above, row in zip([None, *rows], rows, strict=False):
        own = table.texts[row.table_row][header.having("name")[0]]
        if own or not row.has_values:
            category = own if row.has_values else ""
        elif above and category and not row.symbol:
            row.name = joined(category, row.name)
            has_inline_unit = any(text.endswith("%") for cells in row.values.values() for text in cells.values())
            row.unit = row.unit or ("" if has_inline_unit else above.unit)


def _doubt_stranded_units(rows: list[Row], vocabulary: Vocabulary) -> None:
    """A row with nothing but a unit has lost its value, probably to the row above, which is in another unit."""
    for above, row in pairwise(rows):
        if not row.unit or row.has_values or row.name or row.symbol or row.conditions:
            continue
        own, other = (parse_unit(each.unit, vocabulary) for each in (row, above))
        if own and other and own != other and sum(map(len, above.values.values())) > 1:
            above.problem = "the next row has a unit and no value, so one of these values may be in that unit"


def _lines(cell: Cell) -> str:
    return _BREAK.join(line.text for line in cell.lines)


def _printed_row(table: Table, index: int, header: Header) -> Row:
    row = Row(table.row_place(index), table.row_text(index), index)
    cells = table.grid[index]
    filled = {cell.text for cell in cells if cell.text}
    if len(filled) == 1 and cells[0].text and not _STACKED_FIGURE.fullmatch(cells[0].text):
        row.name = cells[0].text
        return row
    for position, (cell, column) in enumerate(zip(cells, header.columns, strict=True)):
        is_repeat = position > 0 and cell.text == cells[position - 1].text
        if not cell.text or cell.column != position:
            continue
        if column.role == "value":
            spans = {other.bounds for other in header.columns[position : position + cell.column_span]}
            if not (is_repeat and header.columns[position - 1].role != "value"):
                bound = "+".join(column.bounds) if len(spans) == 1 else LONE
                row.values.setdefault(column.group, {})[bound] = _lines(cell)
        elif not is_repeat or column.role in ("unit", "name"):
            row.add(column.role, column.stated(_lines(cell)))
    return row


def _nameless_run(rows: list[Row], start: int) -> list[Row]:
    end = start
    while end < len(rows) and rows[end].has_values and not (rows[end].name or rows[end].symbol or rows[end].conditions):
        end += 1
    return rows[start:end]


def _parts(text: str) -> list[str]:
    return text.split(_BREAK) if _BREAK in text else text.split()


def _names(text: str, count: int) -> list[str] | None:
    """`count` names from a cell that lists them, perhaps under a title."""
    parts = (
        [part.strip() for part in _BULLETS.split(text.replace(_BREAK, " "))]
        if _BULLETS.search(text)
        else text.split(_BREAK)
    )
    if len(parts) == count + 1:
        return [joined(parts[0], part) for part in parts[1:]]
    return parts if len(parts) == count else None


def _spread(first: Row, below: list[Row], names: list[str]) -> list[Row]:
    """The first row's cell lists the names of the rows below it too."""
    symbols = _parts(first.symbol)
    rows = [first, *below]
    for index, (row, name) in enumerate(zip(rows, names, strict=True)):
        row.name, row.symbol = name, symbols[index] if len(symbols) == len(rows) else "".join(symbols)
    return rows


def _stack(text: str) -> list[str]:
    parts = _parts(text)
    is_stack = _BREAK in text or all(_STACKED_FIGURE.fullmatch(part) for part in parts)
    is_range = (len(parts) == 3 and parts[1] == "-") or (len(parts) == 2 and parts[0] == "-")
    return parts if is_stack and (_BREAK in text or not is_range) else [text]


def _repeats(unit: str) -> list[str]:
    """A unit of several words, once for each stacked line: `µV rms µV rms`."""
    words = unit.split()
    for size in range(2, len(words) // 2 + 1):
        if words == words[:size] * (len(words) // size):
            return [" ".join(words[:size])] * (len(words) // size)
    return [unit]


def _unstacked(row: Row, vocabulary: Vocabulary) -> list[Row]:
    stacks = {
        (group, bound): _stack(text)
        for group, values in row.values.items()
        for bound, text in values.items()
        if "+" not in bound
    }
    units = _parts(_REPEATED_VOLTS.sub(lambda run: " ".join(run.group()), row.unit))
    if len(units) > 1 and (
        parse_unit(row.unit.replace(_BREAK, " "), vocabulary) or not all(parse_unit(u, vocabulary) for u in units)
    ):
        units = _repeats(row.unit)
    count = max((len(stack) for stack in stacks.values()), default=1)
    if count == 1 and len(units) > 1 and stacks:
        return _one_value_each(row, units, vocabulary)
    if count == 1:
        return [row]
    if any(len(stack) != count for stack in stacks.values()) or (
        len(units) not in (0, 1, count) and len(set(units)) > 1
    ):
        return [replace(row, problem="several lines were run together, and their values cannot be paired")]
    symbols = _parts(row.symbol)
    names = _names(row.name, count)
    conditions = _conditions(row.conditions, count)
    if names is None and (conditions is None or len(symbols) not in (0, 1, 2, count)):
        return [replace(row, problem="several lines were run together, and nothing tells their values apart")]
    rows = []
    for index in range(count):
        values: dict[int, dict[str, str]] = {}
        for (group, bound), stack in stacks.items():
            values.setdefault(group, {})[bound] = stack[index]
        rows.append(
            replace(
                row,
                name=names[index] if names and not (conditions and len(symbols) < count) else row.name,
                symbol=symbols[index] if len(symbols) == count else row.symbol,
                conditions=conditions[index] if conditions else row.conditions,
                unit=units[index] if len(units) == count else "".join(units[:1]),
                values=values,
            )
        )
    return rows


def _conditions(text: str, count: int) -> list[str] | None:
    """`count` sets of conditions, found by their line breaks or by a pattern that repeats."""
    if _BREAK in text:
        lines = text.split(_BREAK)
        if len(lines) == count + 1:
            return [joined(lines[0], line) for line in lines[1:]]
        return lines if len(lines) == count else None
    words = text.split()
    shapes = [re.sub(r"\d[\d.]*(?:,\d+)?", "0", word.split("=")[0]) for word in words]
    openings = [i for i, shape in enumerate(shapes) if shape == shapes[0] and (not i or words[i - 1][-1] not in ",=;")]
    if len(openings) == count:
        return [" ".join(words[start:end]) for start, end in zip(openings, [*openings[1:], len(words)], strict=True)]
    # Each ends with the same word: "1.33x and 2x mode 1.5x mode".
    ends = [i + 1 for i, shape in enumerate(shapes) if shape == shapes[-1]]
    if len(ends) == count:
        return _with_shared_start([words[start:end] for start, end in zip([0, *ends[:-1]], ends, strict=True)])
    return None


def _with_shared_start(lines: list[list[str]]) -> list[str]:
    """In `EN = high, grade A grade B`, what precedes the first of several like lines holds for them all."""
    size = len(lines[-1])
    shared = lines[0][:-size]
    if shared and shared[-1].endswith(",") and all(len(line) == size and "=" not in line for line in lines[1:]):
        lines = [lines[0], *(shared + line for line in lines[1:])]
    return [" ".join(line) for line in lines]


def _one_value_each(row: Row, units: list[str], vocabulary: Vocabulary) -> list[Row]:
    """Several parameters with one value each in one row: a high level is the minimum, a low one the maximum."""
    names, symbols = _names(row.name, len(units)), _parts(row.symbol)
    values = {bound: text for group in row.values.values() for bound, text in group.items()}
    if len(set(units)) == 1 and not names and len(values) == 1:
        return [replace(row, problem="several lines were run together, and the value's own line is unknown")]
    bounds: list[str | None] = []
    for name, unit in zip(names or (), units, strict=False):
        parsed = parse_unit(unit, vocabulary)
        key = parameter_key(vocabulary, name, parsed.name if parsed else None)
        bounds.append({"logic_high": "min", "logic_low": "max"}.get(key or ""))
    spare = [bound for bound in BOUNDS if bound in values and bound not in bounds]
    if not names or len(values) != len(units) or len(spare) != bounds.count(None) or len(spare) > 1:
        return [replace(row, problem="several lines were run together, and their values cannot be paired")]
    return [
        replace(
            row,
            name=name,
            symbol=symbols[index] if len(symbols) == len(units) else row.symbol,
            unit=unit,
            values={0: {bound or spare[0]: values[bound or spare[0]]}},
        )
        for index, (name, unit, bound) in enumerate(zip(names, units, bounds, strict=True))
    ]
