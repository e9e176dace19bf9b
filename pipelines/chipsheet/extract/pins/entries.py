"""The printed entries of a pin table. One may wrap over several rows, or share its row with others."""

from __future__ import annotations

from bisect import bisect_right
from dataclasses import dataclass

from chipsheet.extract.headers import is_banner, middle, word_key
from chipsheet.extract.pins.columns import Section
from chipsheet.extract.pins.numbers import parse_numbers
from chipsheet.extract.pins.words import PinWords
from chipsheet.read.document import Line, Table

_GOES_ON = (",", "/", "_", "~", " to")
_SAME_LINE = 3  # points


@dataclass
class Entry:
    row: int
    numbers: list[str]  # for each column of numbers
    names: list[list[str]]  # the lines of each column of names
    type: str
    description: str
    source_text: str


def entries(table: Table, section: Section, first_row: int, words: PinWords) -> list[Entry]:
    found: list[Entry] = []
    for row in range(first_row, len(table.texts)):
        bands = _bands(_row_lines(table, row, section, words), section, words)
        for cells in bands:
            entry = _entry(row, cells, section, table.row_text(row) if len(bands) == 1 else "")
            if _is_title(table.texts[row], entry, words):
                continue
            if found and _wraps(found[-1], entry):
                _join(found[-1], entry)
            elif any(entry.numbers) or any(entry.names):
                found.append(entry)
    return found


def _row_lines(table: Table, row: int, section: Section, words: PinWords) -> list[tuple[Line, ...]]:
    """The lines of each cell. Numbers that run over into the next column are no name."""
    numbers = table.grid[row][section.numbers[0].position]
    overruns = numbers.column_span > 1 and numbers.text[:1].isdigit() and parse_numbers(numbers.text, words.pads)
    names = {column.position for column in section.names} if overruns else set()
    return [() if column in names and cell is numbers else cell.lines for column, cell in enumerate(table.grid[row])]


def _bands(cells: list[tuple[Line, ...]], section: Section, words: PinWords) -> list[list[tuple[Line, ...]]]:
    """A row with no rules between its pins, cut wherever a number and a name start on one line."""
    numbers, names = cells[section.numbers[0].position], cells[section.names[0].position]
    if len(numbers) < 2 or len(names) < 2 or not all(line.box for cell in cells for line in cell):
        return [cells]
    tops = [_paired_top(name, _extents(numbers)) for name in _extents(names)]
    if tops[0] is None or len(set(tops) - {None}) < 2:
        return [cells]
    if tops[-1] is None and word_key(names[-1].text) in words.pads:  # it has no number beside it
        tops[-1] = middle(names[-1])
    cuts = sorted({top - _SAME_LINE for top in tops if top is not None})[1:]
    return [
        [tuple(line for line in cell if bisect_right(cuts, middle(line)) == band) for cell in cells]
        for band in range(len(cuts) + 1)
    ]


def _extents(lines: tuple[Line, ...]) -> list[tuple[float, float]]:
    """The levels of the first and last line of each list, which may wrap."""
    extents: list[tuple[float, float]] = []
    for index, line in enumerate(lines):
        goes_on = index > 0 and lines[index - 1].text.endswith(_GOES_ON)
        extents.append((extents.pop()[0] if goes_on else middle(line), middle(line)))
    return extents


def _paired_top(name: tuple[float, float], numbers: list[tuple[float, float]]) -> float | None:
    """Where an entry starts, if its name is level with the first line of a list of numbers, or with its middle."""
    for first, last in numbers:
        if abs(first - name[0]) < _SAME_LINE or abs(first + last - sum(name)) < 2 * _SAME_LINE:
            return min(first, name[0])
    return None


def _entry(row: int, cells: list[tuple[Line, ...]], section: Section, source_text: str) -> Entry:
    texts = [" ".join(line.text for line in cell) for cell in cells]
    return Entry(
        row,
        [texts[column.position] for column in section.numbers],
        [[line.text for line in cells[column.position]] for column in section.names],
        "" if section.type is None else texts[section.type],
        "" if section.description is None else texts[section.description],
        source_text or " | ".join(texts),
    )


def _is_title(texts: list[str], entry: Entry, words: PinWords) -> bool:
    """A group's title, a footnote, or the header printed again."""
    name = " ".join(entry.names[0])
    if words.roles.of(name) in ("name", "pin_name") and not entry.numbers[0].isdecimal():
        return True
    lists_pins = any(parse_numbers(text, words.pads) for text in entry.numbers if text)
    return not lists_pins and (is_banner(texts) or (bool(name) and entry.numbers[0] == name))


def _wraps(before: Entry, entry: Entry) -> bool:
    if not any(entry.numbers) and not any(entry.names):
        return True
    both_are_named = any(before.names) and any(entry.names)
    list_goes_on = any(text.endswith(_GOES_ON) for text in before.numbers) and not both_are_named
    name_goes_on = not any(entry.numbers) and " ".join(before.names[0]).endswith(_GOES_ON)
    name_follows = not any(before.names) and not any(entry.numbers)
    return list_goes_on or name_goes_on or name_follows


def _join(entry: Entry, rest: Entry) -> None:
    entry.numbers = [f"{first} {second}".strip() for first, second in zip(entry.numbers, rest.numbers, strict=True)]
    entry.names = [first + second for first, second in zip(entry.names, rest.names, strict=True)]
    if rest.description not in entry.description:
        entry.description = f"{entry.description} {rest.description}".strip()
