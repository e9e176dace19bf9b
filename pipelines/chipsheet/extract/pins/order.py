"""Rows whose numbers are sorted, and so do not say which name of a range each pin has."""

from __future__ import annotations

from dataclasses import replace
from itertools import pairwise

from chipsheet.extract.headers import word_key
from chipsheet.extract.sheet import Sheet
from chipsheet.facts.package import Pin
from chipsheet.read.document import Table
from chipsheet.read.inline import plain

_LONGEST_LABEL = 40


def is_sorted_with_gaps(numbers: list[str]) -> bool:
    if not all(map(str.isdecimal, numbers)):
        return False
    steps = {int(second) - int(first) for first, second in pairwise(numbers)}
    return bool(steps) and min(steps) > 0 and max(steps) > 1


def in_drawn_order(sheet: Sheet, pins: list[Pin], printed_names: str) -> list[Pin]:
    """The pins as a drawing labels them. Without one they keep the printed order, and a finding says so."""
    labels = _labels(sheet, {pin.number for pin in pins})
    drawn = [{number for name, number in labels if name.endswith(word_key(pin.name))} for pin in pins]
    if all(len(numbers) == 1 for numbers in drawn) and len(set().union(*drawn)) == len({pin.number for pin in pins}):
        renumbered = (replace(pin, number=min(numbers)) for pin, numbers in zip(pins, drawn, strict=True))
        return sorted(renumbered, key=lambda pin: int(pin.number))
    is_contradicted = any(numbers - {pin.number} for pin, numbers in zip(pins, drawn, strict=True))
    outcome = "the drawing has another order" if is_contradicted else "are named in that order; check the drawing"
    message = f"The pins of {printed_names} are listed by rising number, and {outcome}."
    sheet.report("pin_order_unknown", message, pins[0].place, pins[0].source_text)
    return [replace(pin, name=printed_names) for pin in pins] if is_contradicted else pins


def _labels(sheet: Sheet, numbers: set[str]) -> set[tuple[str, str]]:
    """Each name that stands beside one of the numbers: "DIG 4 3" on a drawing's left, "23 SEG D" on its right."""
    parts = sheet.part_numbers()
    labels = set()
    for block in sheet.document.blocks:
        if not isinstance(block, Table) and len(block.text) <= _LONGEST_LABEL:
            words = [word for word in plain(block.text).split() if word not in parts]
            for number, name in ((words[-1], words[:-1]), (words[0], words[1:])) if len(words) > 1 else ():
                if number in numbers:
                    labels.add((word_key("".join(name)), number))
    return labels
