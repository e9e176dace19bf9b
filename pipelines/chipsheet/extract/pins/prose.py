"""Pins that are described in paragraphs: "SW (Pins 3, 4): Switch node."."""

from __future__ import annotations

import re

from chipsheet.extract.packages.names import find_mentions
from chipsheet.extract.packages.parts import named_parts
from chipsheet.extract.pins.numbers import parse_names, parse_numbers
from chipsheet.extract.pins.words import PinWords
from chipsheet.extract.sheet import Sheet
from chipsheet.facts.package import Pin
from chipsheet.read.document import Heading, Place, Table
from chipsheet.read.inline import plain

_NUMBERS = re.compile(r"\(((?:Pins?|PINS?|引脚|Exposed Pad)[^()]{0,200}|\d+, Exposed Pad[^()]{0,20})\) ?(?::|$)")
_NAMES_BEFORE = re.compile(r"(?:^|[.。] )((?:[^.:()]|\.(?! )){1,80}?) ?$")
_PAD_NUMBER = re.compile(r"Exposed (?:Pad )?(?=Pin|\d)|引脚", re.IGNORECASE)
_ONLY = re.compile(r",? ([^ ,]+(?: Package)?) Only$", re.IGNORECASE)
_FEWEST_PINS = 3


def described_pins(sheet: Sheet) -> list[Pin]:
    words = sheet.vocabulary.compiled(PinWords)
    pins: list[Pin] = []
    unread: list[tuple[Place, str]] = []
    packages: list[str] = []
    for block in sheet.document.blocks:
        if isinstance(block, Table):
            continue
        if isinstance(block, Heading) and words.heading.search(block.text):
            packages = [mention.name for mention in find_mentions(block.text, sheet.vocabulary)] or packages
        for names, numbers, description in _entries(block.text):
            found = _entry_pins(sheet, block.place, (names, numbers, description), packages)
            pins += found
            unread += [] if found else [(block.place, f"{names} ({numbers})")]
    if len(pins) + len(unread) < _FEWEST_PINS:
        return []
    for place, text in unread:
        sheet.report("pin_not_understood", "This pin's names and numbers could not be paired.", place, text)
    return pins


def _entries(text: str) -> list[tuple[str, str, str]]:
    """Names, numbers and description of each entry in a paragraph."""
    if "(" not in text:
        return []
    found = [
        (names, numbers)
        for numbers in _NUMBERS.finditer(text)
        if (names := _NAMES_BEFORE.search(text, max(0, numbers.start() - 84), numbers.start()))
        and not re.search(r"\b[a-z]{2,} [a-z]{2,}", names[1])
    ]
    ends = [names.start(1) for names, _ in found[1:]] + [len(text)]
    return [
        (names[1], numbers[1], plain(text[numbers.end() : end]).strip())
        for (names, numbers), end in zip(found, ends, strict=False)
    ]


def _entry_pins(sheet: Sheet, place: Place, entry: tuple[str, str, str], packages: list[str]) -> list[Pin]:
    """ "Pin 3/Pin 5" gives the number in each package, in the order in which the heading names them."""
    words = sheet.vocabulary.compiled(PinWords)
    printed_names, numbers, description = entry
    only = _ONLY.search(numbers)
    limit = only[1] if only else ""
    lists = _PAD_NUMBER.sub("", _ONLY.sub("", numbers)).replace("N/A", "NA").split("/")
    own = [mention.name for mention in find_mentions(limit, sheet.vocabulary)]
    if len(lists) > 1 and len(lists) != len(packages):
        return []
    pins: list[Pin] = []
    for index, text in enumerate(lists):
        listed = parse_numbers(text.strip(), words.pads)
        names = parse_names([printed_names], len(listed.numbers)) if listed and listed.numbers else []
        if listed is None or names is None:
            return []
        pins += [
            Pin(
                place=place,
                source_text=f"{printed_names} ({numbers})",
                variants=named_parts(sheet, limit) or None,
                package=packages[index] if len(lists) > 1 else next(iter(own), None),
                number=number,
                name=name.text,
                active_low=name.active_low or words.is_active_low(name.text, description),
                description=description,
            )
            for number, name in zip(listed.numbers, names, strict=True)
        ]
    return pins
