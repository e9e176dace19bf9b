"""The rows of a pin table, as one fact for each pin."""

from __future__ import annotations

import re

from chipsheet.extract.headers import is_blank, word_key
from chipsheet.extract.packages.names import find_mentions, is_leadless
from chipsheet.extract.packages.parts import named_parts
from chipsheet.extract.pins.columns import Column, Layout, Section
from chipsheet.extract.pins.entries import Entry, entries
from chipsheet.extract.pins.numbers import EXPOSED_PAD, IN_ORDER, Name, has_range, parse_names, parse_numbers
from chipsheet.extract.pins.order import in_drawn_order, is_sorted_with_gaps
from chipsheet.extract.pins.words import PinWords
from chipsheet.extract.sheet import Sheet, TableSite
from chipsheet.facts.package import Pin
from chipsheet.read.document import Table
from chipsheet.read.inline import UNKNOWN_GLYPH, plain

_ASIDE = re.compile(r" ?\(([^()]*)\)")
_RUN_TOGETHER = re.compile(r"\d [A-Z]{0,2}\d")


def read_rows(sheet: Sheet, site: TableSite, layout: Layout) -> tuple[list[Pin], list[int]]:
    """The table's pins, and the rows that could not be read."""
    pins: list[Pin] = []
    unread: list[int] = []
    words = sheet.vocabulary.compiled(PinWords)
    for section in layout.sections:
        for entry in entries(site.table, section, layout.first_row, words):
            found = _pins(sheet, site.table, section, entry)
            if found is None:
                unread.append(entry.row)
            pins += found or []
    return pins, sorted(set(unread))


def _pins(sheet: Sheet, table: Table, section: Section, entry: Entry) -> list[Pin] | None:
    words = sheet.vocabulary.compiled(PinWords)
    pins: list[Pin] = []
    for name_column, printed in zip(section.names, entry.names, strict=True):
        lines, name_aside = _bare_name(sheet, printed)
        if is_blank(" ".join(lines)) and len(section.names) > 1:
            continue
        pad_columns = _pad_columns(sheet, section, entry) if _is_unnumbered_pad(entry, lines, words) else []
        for column, text in zip(section.numbers, entry.numbers, strict=True):
            listed = parse_numbers(text, words.pads)
            if listed is None:
                return None
            if numbers := [EXPOSED_PAD] if column in pad_columns else listed.numbers:
                names = _names(lines, numbers, table.layout == "delimited" and bool(_RUN_TOGETHER.search(text)))
                if names is None:
                    return None
                limits = _limits(sheet, column, name_column, f"{listed.aside} {name_aside}".strip())
                found = _facts(table, entry, list(zip(numbers, names, strict=True)), limits, words)
                is_unordered = is_sorted_with_gaps(numbers) and len(set(names)) > 1 and has_range(lines)
                names_text = plain(" ".join(lines))
                needs_drawing = is_unordered and not IN_ORDER.search(names_text)
                pins += in_drawn_order(sheet, found, names_text) if needs_drawing else found
    return pins or (None if any(entry.names) and not any(entry.numbers) else [])


def _bare_name(sheet: Sheet, lines: list[str]) -> tuple[list[str], str]:
    """The name in "LOAD (XY123)" or "GND, Exposed Pad", and the part or package that stood in brackets."""
    text = " ".join(lines)
    name, _, last = text.rpartition(",")
    if name and word_key(last) in sheet.vocabulary.compiled(PinWords).pads:
        return [name], ""
    asides = _ASIDE.findall(text)
    if len(asides) == 1 and word_key(asides[0]) in sheet.vocabulary.compiled(PinWords).pads and text[0] != "(":
        return [_ASIDE.sub("", text)], ""
    if len(asides) == 1 and (named_parts(sheet, asides[0]) or find_mentions(asides[0], sheet.vocabulary)):
        return [_ASIDE.sub("", text)], asides[0]
    return lines, ""


def _pad_columns(sheet: Sheet, section: Section, entry: Entry) -> list[Column]:
    """A pad with no number belongs to the leadless packages, or else to those that do not have a dash for it."""
    styles = {column: find_mentions(" ".join(column.packages), sheet.vocabulary) for column in section.numbers}
    leadless = [column for column, found in styles.items() if any(is_leadless(mention.style) for mention in found)]
    undashed = [column for column, text in zip(section.numbers, entry.numbers, strict=True) if not text]
    return leadless or undashed or list(section.numbers)


def _is_unnumbered_pad(entry: Entry, lines: list[str], words: PinWords) -> bool:
    is_pad = word_key(" ".join(lines)) in words.pads or words.pad_phrase.match(entry.description)
    return bool(is_pad) and all(map(is_blank, entry.numbers))


def _names(lines: list[str], numbers: list[str], run_together: bool) -> list[Name] | None:
    text = " ".join(lines)
    if is_blank(text):
        return [Name(EXPOSED_PAD, False)] if numbers == [EXPOSED_PAD] else None
    return None if UNKNOWN_GLYPH in text else parse_names(lines, len(numbers), run_together)


def _limits(sheet: Sheet, number: Column, name: Column, aside: str) -> Column:
    """The packages and parts that a pin is for: those of its columns, or those that its cells give in brackets."""
    variants = named_parts(sheet, aside) if aside else ()
    packages = tuple(mention.name for mention in find_mentions(aside, sheet.vocabulary)) if aside else ()
    return Column(0, number.packages or name.packages or packages, variants or name.variants or number.variants)


def _facts(table: Table, entry: Entry, named: list[tuple[str, Name]], limits: Column, words: PinWords) -> list[Pin]:
    description = plain(entry.description)
    place = table.row_place(entry.row)
    return [
        Pin(
            place=place,
            source_text=entry.source_text,
            variants=limits.variants or None,
            package=package,
            number=number,
            name=name.text,
            active_low=name.active_low or words.is_active_low(name.text, description),
            type=None if is_blank(entry.type) else plain(entry.type),
            description=description,
        )
        for package in limits.packages or (None,)
        for number, name in named
    ]
