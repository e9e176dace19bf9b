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
        bands = _bands([cell.lines for cell in table.grid[row]], section, words)
        for cells in bands:
            entry = _entry(row, cells, section, table.row_text(row) if len(bands) == 1 else "")
            if _is_title(table.texts[row], entry, words):
                continue
            if found and _wraps(found[-1], entry):
                _join(found[-1], entry)
            elif any(entry.numbers) or any(entry.names):
                found.append(entry)
    return found


def _bands(cells: list[tuple[Line, ...]], section: Section, words: PinWords) -> list[list[tuple[Line, ...]]]:
    """A row with no rules between its pins, cut wherever a number and a name start on one line."""
    numbers, names = cells[section.numbers[0].position], cells[section.names[0].position]
    if len(numbers) < 2 or len(names) < 2 or not all(line.box for cell in cells for line in cell):
        return [cells]
    number_starts = [middle(line) for line in _starts(numbers)]
    starts = [middle(line) for line in _starts(names)]
    paired = [start for start in starts if any(abs(start - other) < _SAME_LINE for other in number_starts)]
    if len(paired) < 2 or paired[0] != starts[0]:
        return [cells]
    pad = starts[-1] if word_key(names[-1].text) in words.pads else None  # it has no number beside it
    cuts = [start - _SAME_LINE for start in starts[1:] if start in paired or start == pad]
    return [
        [tuple(line for line in cell if bisect_right(cuts, middle(line)) == band) for cell in cells]
        for band in range(len(cuts) + 1)
    ]


def _starts(lines: tuple[Line, ...]) -> list[Line]:
    return [line for index, line in enumerate(lines) if index == 0 or not lines[index - 1].text.endswith(_GOES_ON)]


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
    list_goes_on = any(text.endswith(_GOES_ON) for text in before.numbers) and not any(entry.names)
    name_goes_on = not any(entry.numbers) and " ".join(before.names[0]).endswith(_GOES_ON)
    name_follows = not any(before.names) and not any(entry.numbers)
    return list_goes_on or name_goes_on or name_follows


def _join(entry: Entry, rest: Entry) -> None:
    entry.numbers = [f"{first} {second}".strip() for first, second in zip(entry.numbers, rest.numbers, strict=True)]
    entry.names = [first + second for first, second in zip(entry.names, rest.names, strict=True)]
    if rest.description not in entry.description:
        entry.description = f"{entry.description} {rest.description}".strip()
