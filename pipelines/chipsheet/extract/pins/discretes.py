"""Pinouts of parts with few leads: "1. Emitter 2. Base" beside a drawing, or a table with a column for each pin."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator

from chipsheet.extract.packages.names import find_mentions
from chipsheet.extract.packages.parts import named_parts
from chipsheet.extract.pins.words import PinWords
from chipsheet.extract.sheet import Sheet
from chipsheet.facts.package import Pin
from chipsheet.read.document import Table
from chipsheet.read.inline import plain

_NUMBER_FIRST = re.compile(r"(?<![\w.,-])(?:PIN |Pin )?([1-8]) ?[.:=)-]? ?(?=[A-Za-z])")
_MARKED_NUMBER = re.compile(r"[1-8] ?[.:=)-]")
_LETTER = re.compile(r"(?<![\w.])([1-8]) ?= ?([A-Z])\b")
_RUNS_ON = re.compile(r"[\w-]| [a-z]{3}| [A-Z][a-z]{3}")
_DRAWING_BLOCKS = 150  # a discrete part's pinout stands at the top of its datasheet


def listed_pins(sheet: Sheet) -> list[Pin]:
    """A list counts only if it numbers three leads or more from 1, and no other on its page disagrees."""
    words = sheet.vocabulary.compiled(PinWords)
    pins = [
        Pin(place=block.place, source_text=block.text, number=number, name=name)
        for block in sheet.document.blocks[:_DRAWING_BLOCKS]
        if not isinstance(block, Table) and len(block.text) <= 160
        for number, name in _listed_in(block.text, words)
    ]
    # A list has a mark after each number, which sets it apart from the labels of another package's drawing.
    whole = _whole_runs(pins) or _whole_runs([pin for pin in pins if _MARKED_NUMBER.match(pin.source_text)])
    rivals = [run for run in whole if run[0].place.page == whole[0][0].place.page]
    if len({frozenset((pin.number, pin.name.lower()) for pin in run) for run in rivals}) > 1:
        message = "Several pinouts are listed beside drawings, and the text does not say which package has which."
        sheet.report("pin_not_understood", message, whole[0][0].place, whole[0][0].source_text)
        return []
    return sorted(whole[0], key=lambda pin: pin.number) if whole else []


def _whole_runs(pins: list[Pin]) -> list[list[Pin]]:
    runs: list[list[Pin]] = [[]]
    for pin in pins:
        if any(other.number == pin.number or other.place.page != pin.place.page for other in runs[-1]):
            runs.append([])
        runs[-1].append(pin)
    return [run for run in runs if len(run) >= 3 and max(int(pin.number) for pin in run) == len(run)]


def _listed_in(text: str, words: PinWords) -> Iterator[tuple[str, str]]:
    label, _, number = text.rpartition(" ")
    if number in tuple("12345678") and label.capitalize() in words.terminals.values():
        yield number, label
    for number, letter in _LETTER.findall(text):
        if letter in words.terminals:
            yield number, words.terminals[letter]
    for item in _NUMBER_FIRST.finditer(text):
        name = words.listed_name.match(text, item.end())
        if name and not _RUNS_ON.match(text, name.end()):
            second = text.startswith("/", name.end()) and words.listed_name.match(text, name.end() + 1)
            yield item[1], text[name.start() : (second or name).end()]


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
    return _without_rivals(sheet, pins)


def _without_rivals(sheet: Sheet, pins: list[Pin]) -> list[Pin]:
    """Drop a package that has several pinouts, with nothing to say which part has which."""
    names = Counter(key[:3] for key in {(pin.package, pin.variants, pin.number, pin.name) for pin in pins})
    unsure = {(pin.package, pin.variants): pin for pin in pins if names[pin.package, pin.variants, pin.number] > 1}
    for pin in unsure.values():
        message = f"{pin.package or 'The part'} has several pinouts, and the table does not say which applies when."
        sheet.report("pin_not_understood", message, pin.place, pin.source_text)
    return [pin for pin in pins if (pin.package, pin.variants) not in unsure]


def _numbered_columns(texts: list[str]) -> dict[int, str]:
    numbers = {
        column: match[1] for column, text in enumerate(texts) if (match := re.fullmatch(r"(?i)(?:pin ?)?(\d\d?)", text))
    }
    return numbers if len(numbers) >= 3 and list(numbers.values()) == [str(n + 1) for n in range(len(numbers))] else {}
