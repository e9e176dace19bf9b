"""Which of a document's part numbers a header or caption names."""

import re

from chipsheet.extract.sheet import Sheet

_TOKEN = re.compile(r"[A-Z0-9][A-Z0-9-]{3,}[xX_]*")


def named_parts(sheet: Sheet, text: str) -> tuple[str, ...]:
    """The parts named in full, or by a stem that they share. Empty if the text names none."""
    parts = sheet.part_numbers()
    found: list[str] = []
    for token in _TOKEN.findall(text):
        stem = token.rstrip("xX_") if token not in parts else token
        if stem in parts:
            found.append(stem)
        elif len(stem) >= 5 and any(map(str.isdigit, stem)):
            longer = [part for part in parts if part.startswith(stem) and not part[len(stem)].isdigit()]
            shorter = [part for part in parts if stem.startswith(part) and not stem[len(part)].isdigit()]
            found += longer or sorted(shorter, key=len)[-1:]
    return tuple(dict.fromkeys(found))
