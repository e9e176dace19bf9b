"""Pinouts that are printed as text: "SW (Pin 1): ..." paragraphs, and "1. Emitter 2. Base" beside a drawing."""

from __future__ import annotations

import re

from chipsheet.extract.packages.names import find_mentions
from chipsheet.extract.packages.parts import named_parts
from chipsheet.extract.pins.numbers import parse_names, parse_numbers
from chipsheet.extract.pins.words import PinWords
from chipsheet.extract.sheet import Sheet
from chipsheet.facts.package import Pin
from chipsheet.read.document import Heading, Paragraph, Table
from chipsheet.read.inline import plain

_ENTRY = re.compile(
    r"(?:^|(?<=[.。] ))(?P<names>[^.:()]{1,60}?) ?\((?P<numbers>[^()]{0,40}?(?:Pins?|PINS?|引脚|Exposed Pad)[^()]{0,160})\) ?[:：]"
)
_PAD_NUMBER = re.compile(r"Exposed Pad (?=Pin)", re.IGNORECASE)
_LISTED = re.compile(r"(?<![\w.,-])(?:PIN |Pin )?([1-8]) ?[.:=)-]? ?(?=[A-Za-z])")
_DRAWING_BLOCKS = 150  # a discrete part's pinout stands at the top of its datasheet


def described_pins(sheet: Sheet) -> list[Pin]:
    """Pins from paragraphs that open with a name and its pin numbers in brackets."""
    pins: list[Pin] = []
    for block in sheet.document.blocks:
        if isinstance(block, Table) or not ("):" in block.text or ") :" in block.text):
            continue
        entries = list(_ENTRY.finditer(block.text))
        for entry, following in zip(entries, [*entries[1:], None], strict=False):
            description = plain(block.text[entry.end() : following.start() if following else None]).strip()
            pins += _entry_pins(sheet, block, entry, description)
    return pins if len(pins) >= 3 else []


def _entry_pins(sheet: Sheet, block: Heading | Paragraph, entry: re.Match[str], description: str) -> list[Pin]:
    words = sheet.vocabulary.compiled(PinWords)
    listed = parse_numbers(_PAD_NUMBER.sub("", entry["numbers"]).replace("引脚", ""), words.pads)
    # "Pin 3/Pin 5" gives the number in each of two packages, without saying which.
    is_plain = listed and listed.numbers and "/" not in entry["numbers"]
    names = parse_names([entry["names"]], len(listed.numbers)) if listed and is_plain else None
    if not listed or not names:
        message = "A pin's description does not give its numbers as one plain list, so it was not read."
        sheet.report("pin_not_understood", message, block.place, entry[0])
        return []
    return [
        Pin(
            place=block.place,
            source_text=entry[0],
            number=number,
            name=name.text,
            active_low=name.active_low or words.says_active_low(description),
            description=description,
        )
        for number, name in zip(listed.numbers, names, strict=True)
    ]


def listed_pins(sheet: Sheet) -> list[Pin]:
    """The leads of a discrete part. A list counts only if it numbers them from 1 with none missing."""
    words = sheet.vocabulary.compiled(PinWords)
    runs: list[list[Pin]] = [[]]
    for block in sheet.document.blocks[:_DRAWING_BLOCKS]:
        if isinstance(block, Table) or len(block.text) > 160:
            continue
        for item in _LISTED.finditer(block.text):
            name = words.listed_name.match(block.text, item.end())
            if name and not re.match(r"[\w-]| [a-z]{3}| [A-Z][a-z]{3}", block.text[name.end() :]):
                if any(pin.number == item[1] for pin in runs[-1]):
                    runs.append([])
                runs[-1].append(Pin(place=block.place, source_text=block.text, number=item[1], name=name[0]))
    whole = [run for run in runs if len(run) >= 2 and max(int(pin.number) for pin in run) == len(run)]
    pinouts = {frozenset((pin.number, pin.name.lower()) for pin in run) for run in whole}
    if len(pinouts) > 1:
        message = "Several pinouts are listed beside drawings, and the text does not say which package has which."
        sheet.report("pin_not_understood", message, whole[0][0].place, whole[0][0].source_text)
    return whole[0] if len(pinouts) == 1 else []


def pins_across(sheet: Sheet, table: Table) -> list[Pin]:
    """A table with pin numbers as its columns, and a row of names for each package or part."""
    words = sheet.vocabulary.compiled(PinWords)
    top = next((row for row, texts in enumerate(table.texts[:2]) if _numbered_columns(texts)), None)
    header = [text for texts in table.texts[: (top or 0) + 1] for text in texts]
    if top is None or not any(
        words.heading.search(text) or words.roles.of(text) in ("pin", "pin_number") for text in header
    ):
        return []
    columns = _numbered_columns(table.texts[top])
    pins: list[Pin] = []
    for row, texts in enumerate(table.texts[top + 1 :], top + 1):
        label = " ".join(text for column, text in enumerate(texts) if column not in columns)
        mentions, variants = find_mentions(label, sheet.vocabulary), named_parts(sheet, label)
        if not mentions and not variants and words.roles.of(label) not in ("name", "pin_name"):
            continue
        are_letters = all(texts[column] in words.terminals for column in columns)
        pins += [
            Pin(
                place=table.row_place(row),
                source_text=table.row_text(row),
                variants=variants or None,
                package=mentions[0].name if mentions else None,
                number=number,
                name=words.terminals[texts[column]] if are_letters else plain(texts[column]),
            )
            for column, number in columns.items()
            if re.search("[A-Za-z]", texts[column])
        ]
    return pins


def _numbered_columns(texts: list[str]) -> dict[int, str]:
    numbers = {
        column: match[1] for column, text in enumerate(texts) if (match := re.fullmatch(r"(?i)(?:pin ?)?(\d\d?)", text))
    }
    return numbers if len(numbers) >= 3 and list(numbers.values()) == [str(n + 1) for n in range(len(numbers))] else {}
