"""Which part numbers a header or caption names."""

import re

from chipsheet.extract.sheet import Sheet

_TOKEN = re.compile(r"[A-Z0-9][A-Z0-9]*(?:[-.][A-Z0-9]+)*[x_]*")
_STEM = re.compile(r"[A-Z]+-?\d{2}|\d+[A-Z]+\d")


def named_parts(sheet: Sheet, text: str) -> tuple[str, ...]:
    """The parts named in full or by a shared stem. A sibling that the document does not list stays as printed."""
    parts, stems = sheet.part_numbers(), part_stems(sheet)
    found: list[str] = []
    for token in _TOKEN.findall(text):
        name = token if token in parts else token.rstrip("xX_")
        if name in parts and name == token:
            found.append(name)
        elif len(name) >= 5 and name.startswith(stems):
            found += [part for part in parts if part.startswith(name)] or [name]
    return tuple(dict.fromkeys(found))


def part_stems(sheet: Sheet) -> tuple[str, ...]:
    """How the numbers of this family begin: the maker's letters and the first digits."""
    return tuple(stem[0] for part in sheet.part_numbers() if (stem := _STEM.match(part)))
