"""The rows of a pin table, as one fact for each pin."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

from chipsheet.extract.headers import captions, is_banner, is_blank, text_at, word_key
from chipsheet.extract.packages.names import find_mentions
from chipsheet.extract.packages.parts import named_parts
from chipsheet.extract.pins.columns import Column, Layout, Section
from chipsheet.extract.pins.numbers import EXPOSED_PAD, Name, parse_names, parse_numbers
from chipsheet.extract.pins.words import PinWords
from chipsheet.extract.sheet import Sheet, TableSite
from chipsheet.facts.package import Pin
from chipsheet.read.document import Table
from chipsheet.read.inline import UNKNOWN_GLYPH, plain

_ONLY = re.compile(r"\(([^()]{4,60}) only\)", re.IGNORECASE)


@dataclass
class _Entry:
    """One printed entry, which may wrap over several rows."""

    row: int
    numbers: list[str]
    names: list[list[str]]
    type: str
    description: str


def read_rows(sheet: Sheet, site: TableSite, layout: Layout) -> tuple[list[Pin], list[int]]:
    """The table's pins, and the rows that could not be read."""
    pins: list[Pin] = []
    unread: list[int] = []
    words = sheet.vocabulary.compiled(PinWords)
    for section in layout.sections:
        for entry in _entries(site.table, section, layout.first_row, words):
            found = _pins(sheet, site.table, section, entry)
            if found is None:
                unread.append(entry.row)
            pins += found or []
    return pins, sorted(set(unread))


def limit_to_caption(sheet: Sheet, site: TableSite, pins: list[Pin]) -> list[Pin]:
    """Give pins the package or parts that their table's caption names, where their column names none."""
    texts = [text for text in captions(site, 1) if len(text) <= 80]
    mentions = next(filter(None, (find_mentions(text, sheet.vocabulary) for text in texts)), [])
    package = mentions[0].name if len(mentions) == 1 else None
    variants = next(filter(None, (named_parts(sheet, text) for text in texts)), None)
    return [replace(pin, package=pin.package or package, variants=pin.variants or variants) for pin in pins]


def _entries(table: Table, section: Section, first_row: int, words: PinWords) -> list[_Entry]:
    entries: list[_Entry] = []
    for row in range(first_row, len(table.texts)):
        entry = _Entry(
            row,
            [table.texts[row][column.position] for column in section.numbers],
            [[line.text for line in table.grid[row][column.position].lines] for column in section.names],
            text_at(table, row, section.type),
            text_at(table, row, section.description),
        )
        if _is_title(table.texts[row], entry, words):
            continue
        if entries and _wraps(entries[-1], entry):
            _join(entries[-1], entry)
        elif any(entry.numbers) or any(entry.names):
            entries.append(entry)
    return entries


def _is_title(texts: list[str], entry: _Entry, words: PinWords) -> bool:
    """A group's title, a footnote, or the header printed again."""
    lists_pins = any(parse_numbers(text, words.pads) for text in entry.numbers if text)
    repeats_header = words.roles.of(" ".join(entry.names[0])) in ("name", "pin_name", "pin")
    spans_columns = bool(entry.numbers[0]) and entry.numbers[0] == " ".join(entry.names[0])
    return not lists_pins and (is_banner(texts) or repeats_header or spans_columns)


def _wraps(before: _Entry, entry: _Entry) -> bool:
    if not any(entry.numbers) and not any(entry.names):
        return True
    list_goes_on = any(text.endswith(",") for text in before.numbers) and not any(entry.names)
    name_goes_on = not any(entry.numbers) and " ".join(before.names[0]).endswith((",", "/", "_", "~"))
    return list_goes_on or name_goes_on


def _join(entry: _Entry, rest: _Entry) -> None:
    entry.numbers = [f"{first} {second}".strip() for first, second in zip(entry.numbers, rest.numbers, strict=True)]
    entry.names = [first + second for first, second in zip(entry.names, rest.names, strict=True)]
    if rest.description not in entry.description:
        entry.description = f"{entry.description} {rest.description}".strip()


def _pins(sheet: Sheet, table: Table, section: Section, entry: _Entry) -> list[Pin] | None:
    words = sheet.vocabulary.compiled(PinWords)
    pins: list[Pin] = []
    for column, text in zip(section.numbers, entry.numbers, strict=True):
        listed = parse_numbers(text, words.pads)
        if listed is None:
            return None
        for name_column, lines in zip(section.names, entry.names, strict=True):
            numbers = listed.numbers or ([EXPOSED_PAD] if _is_unnumbered_pad(entry, lines, words) else [])
            if not numbers or (is_blank(" ".join(lines)) and len(section.names) > 1):
                continue
            names = _names(lines, numbers)
            if names is None:
                return None
            limits = _limits(sheet, (column, name_column), listed.aside, entry.description)
            pins += _facts(table, entry, list(zip(numbers, names, strict=True)), limits, words)
    return pins or (None if any(entry.names) and not any(entry.numbers) else [])


def _is_unnumbered_pad(entry: _Entry, lines: list[str], words: PinWords) -> bool:
    is_pad = word_key(" ".join(lines)) in words.pads or words.pad_phrase.match(entry.description)
    return bool(is_pad) and all(map(is_blank, entry.numbers))


def _names(lines: list[str], numbers: list[str]) -> list[Name] | None:
    text = " ".join(lines)
    if is_blank(text):
        return [Name(EXPOSED_PAD, False)] if numbers == [EXPOSED_PAD] else None
    return None if UNKNOWN_GLYPH in text else parse_names(lines, len(numbers))


def _limits(sheet: Sheet, columns: tuple[Column, Column], aside: str, description: str) -> Column:
    """The packages and parts that a row is for: those of its columns, unless the row says "(… only)"."""
    only = _ONLY.search(description[:200])
    variants = named_parts(sheet, aside or (only[1] if only else ""))
    packages = tuple(mention.name for mention in find_mentions(aside, sheet.vocabulary)) if aside else ()
    number, name = columns
    return Column(0, number.packages or name.packages or packages, name.variants or number.variants or variants)


def _facts(table: Table, entry: _Entry, named: list[tuple[str, Name]], limits: Column, words: PinWords) -> list[Pin]:
    description = plain(entry.description)
    described_low = words.says_active_low(description)
    place, text = table.row_place(entry.row), table.row_text(entry.row)
    return [
        Pin(
            place=place,
            source_text=text,
            variants=limits.variants or None,
            package=package,
            number=number,
            name=name.text,
            active_low=name.active_low or described_low,
            type=None if is_blank(entry.type) else plain(entry.type),
            description=description,
        )
        for package in limits.packages or (None,)
        for number, name in named
    ]
