"""Which of a document's parts a piece of text names."""

import re

# A part number, and the suffixes or short numbers that continue it: AB546/547, AB546A,B.
_MENTION = re.compile(
    r"(?<![A-Za-z\d])([A-Z\d]{1,2}[A-Z]{0,5}-?\d{2,}[A-Z\dx_]*(?:-[A-Z\d][A-Z\d.]*)?)((?: ?[/,] ?-?(?: ?\d\.\d+|\d{1,5}[A-Z]{0,2}|[A-Z]{1,3})(?![A-Za-z\d=.]| =))*)"
)
_LOWER_CASE_PREFIX = re.compile(r"\b[a-z]{2,3}(?=\d{4})")
_STEM = re.compile(r"(.*?)(\d+)([A-Z]*)")


class Variants:
    def __init__(self, parts: list[str]) -> None:
        self.parts = parts

    def named_in(self, text: str) -> list[str]:
        """The parts that the text names. AB546 stands for AB546A too, unless the document tells them apart."""
        found: list[str] = []
        for mention in (
            _MENTION.finditer(_LOWER_CASE_PREFIX.sub(lambda prefix: prefix.group().upper(), text))
            if len(self.parts) > 1
            else ()
        ):
            for name in _expanded(mention.group(1), mention.group(2)):
                found += self._matching(name)
        return list(dict.fromkeys(found))

    def _matching(self, name: str) -> list[str]:
        if "x" in name or "_" in name:
            pattern = re.compile(re.sub(r"[x_]+", ".*", re.escape(name)))
            return [part for part in self.parts if pattern.fullmatch(part)]
        if name in self.parts:
            return [name]
        longer = [part for part in self.parts if part.startswith(name) and not part[len(name)].isdigit()]
        shorter = [part for part in self.parts if name.startswith(part) and not name[len(part)].isdigit()]
        return longer or sorted(shorter, key=len)[-1:]

    def with_grades(self, named: list[str], mentioned_in_table: set[str]) -> tuple[str, ...] | None:
        """The named parts, and those of their grades that the table does not list on their own; None for all."""
        grades = [
            part
            for part in self.parts
            if part not in mentioned_in_table
            and any(part.startswith(name) and part != name and not part[len(name)].isdigit() for name in named)
        ]
        chosen = [part for part in self.parts if part in named or part in grades]
        return tuple(chosen) if chosen and len(chosen) < len(self.parts) else None


def _expanded(first: str, continuation: str) -> list[str]:
    names = [first]
    if "-" in first[3:]:
        return names + [f"{first.rsplit('-', 1)[0]}-{item}" for item in re.findall(r"[A-Z\d.]+", continuation)]
    stem = _STEM.fullmatch(first)
    for item in re.findall(r"[A-Z\d]+", continuation) if stem else ():
        assert stem
        prefix, digits, _ = stem.groups()
        number = re.match(r"\d*", item)
        length = number.end() if number else 0
        names.append(prefix + digits[: max(0, len(digits) - length)] + item)
    return names
