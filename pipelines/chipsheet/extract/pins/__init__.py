"""Pins: from pin tables, or from the text where a datasheet has none."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import replace
from itertools import pairwise

from chipsheet.extract.headers import captions, follows
from chipsheet.extract.packages.parts import named_parts
from chipsheet.extract.pins.columns import Layout, continued_layout, find_layout, headerless_layout, with_earlier_titles
from chipsheet.extract.pins.discretes import listed_pins, pins_across
from chipsheet.extract.pins.gutters import split_at_gutters
from chipsheet.extract.pins.prose import described_pins
from chipsheet.extract.pins.rows import read_rows
from chipsheet.extract.pins.titles import decode_packages, is_retitled, limit_to_caption
from chipsheet.extract.pins.words import PinWords
from chipsheet.extract.sheet import Sheet, TableSite
from chipsheet.facts.package import Pin
from chipsheet.read.document import Place

_ONLY = re.compile(r"\(([^()]{4,60}) only\)|^(\S{5,20})(?: only)?:", re.IGNORECASE)


def extract_pins(sheet: Sheet) -> None:
    pins = _table_pins(sheet) or _sideways_pins(sheet) or described_pins(sheet) or listed_pins(sheet)
    pins = _tell_shared_numbers_apart(sheet, pins)
    parts = set(sheet.part_numbers())
    is_one_pinout = len({pin.variants for pin in pins}) == 1
    distinct: dict[tuple[object, ...], Pin] = {}
    for pin in pins:
        named = set(pin.variants or ())
        is_for_all = named >= parts or (is_one_pinout and not named < parts)
        variants = None if is_for_all else pin.variants
        distinct.setdefault((pin.package, variants, pin.number, pin.name), replace(pin, variants=variants))
    sheet.add(*distinct.values())
    if not pins:
        message = "No pinout was read: the datasheet has no pin table, or gives its pins only in a drawing."
        sheet.report("pins_missing", message, Place(), severity="info")


def _tell_shared_numbers_apart(sheet: Sheet, pins: list[Pin]) -> list[Pin]:
    """Where one number has two names, "(... only)" in the description says which part has which."""
    uses = Counter((pin.package, pin.variants, pin.number) for pin in pins)

    def limited(pin: Pin) -> Pin:
        only = _ONLY.search(pin.description) if uses[pin.package, pin.variants, pin.number] > 1 else None
        return replace(pin, variants=named_parts(sheet, only[1] or only[2]) or pin.variants) if only else pin

    return list(map(limited, pins))


def _table_pins(sheet: Sheet) -> list[Pin]:
    pinouts: list[tuple[TableSite, list[Pin]]] = []  # each with the table that it starts in
    last: tuple[TableSite, Layout] | None = None
    for site in sheet.unclaimed_tables():
        earlier = last[1] if last and follows(site, last[0]) else None
        cut = _recut(sheet, site, earlier)
        layout = _layout(sheet, cut, earlier)
        found = _read_table(sheet, cut, layout) if layout else []
        site.kind, site.rows_understood = cut.kind, cut.rows_understood
        if not layout or not found:
            continue
        if earlier and not _numbers(found) & _numbers(pinouts[-1][1]) and not is_retitled(sheet, site, pinouts[-1][0]):
            pinouts[-1][1].extend(found)
        else:
            pinouts.append((site, found))
        last = site, layout
    has_rivals = any(_numbers(first) & _numbers(second) for (_, first), (_, second) in pairwise(pinouts))
    return [
        pin
        for site, pins in pinouts
        for pin in limit_to_caption(sheet, site, decode_packages(sheet, site, pins), has_rivals)
    ]


def _recut(sheet: Sheet, site: TableSite, earlier: Layout | None) -> TableSite:
    """A PDF's table that may list pins, with the columns that the reader left together set apart."""
    heading = sheet.vocabulary.compiled(PinWords).heading
    if not site.table.place.page or not (earlier or any(map(heading.search, [*captions(site), *site.table.texts[0]]))):
        return site
    return replace(site, table=split_at_gutters(site.table))


def _layout(sheet: Sheet, site: TableSite, earlier: Layout | None) -> Layout | None:
    words = sheet.vocabulary.compiled(PinWords)
    if layout := find_layout(sheet, site):
        return with_earlier_titles(layout, earlier) if earlier else layout
    return (earlier and continued_layout(site.table, earlier, words)) or headerless_layout(site, words)


def _numbers(pins: list[Pin]) -> set[tuple[object, ...]]:
    return {(pin.package, pin.variants, pin.number) for pin in pins}


def _read_table(sheet: Sheet, site: TableSite, layout: Layout) -> list[Pin]:
    pins, unread = read_rows(sheet, site, layout)
    if pins:
        site.claim("pins", len(site.table.grid) - len(unread))
        for row in unread:
            message = "The numbers and names in this row of a pin table could not be paired, so it was not read."
            sheet.report("pin_not_understood", message, site.table.row_place(row), site.table.row_text(row))
    return pins


def _sideways_pins(sheet: Sheet) -> list[Pin]:
    pins: list[Pin] = []
    for site in sheet.unclaimed_tables():
        if found := pins_across(sheet, site.table):
            pins += found
            # An ordering table may carry the pinout too, and is left for its own step to claim.
            if len(site.table.grid[0]) <= len({pin.number for pin in found}) + 1:
                site.claim("pins")
    return pins
