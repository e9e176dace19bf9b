"""Which of a document's parts a piece of text names."""

import re

# A part number, and the suffixes or short numbers that continue it: AB546/547, AB546A,B, AB1117-1.5/-1.8.
_MENTION = re.compile(
    r"(?<![A-Za-z\d])([A-Z\d]{1,2}[A-Z]{0,5}-?\d{2,}[A-Z\dx_]*(?:-[A-Z\d][A-Z\d.]*)?)"
    r"((?: ?[/,] ?-?(?: ?\d\.\d+|\d{1,5}[A-Z]{0,2}|[A-Z]{1,3})(?![A-Za-z\d=.]| =))*)"
)
_LOWER_CASE_PREFIX = re.compile(r"\b[a-z]{2,3}(?=\d{4})")
_OPEN_GRADE = re.compile(r"(?<=[\d/][A-Z])xx+\b")  # AB2108Axx is the grade A
_ENDING = re.compile(r"\bx\d\d[A-Z]\b")
_RANK = re.compile(r"\b(?:[Gg]roup|Rank):? -?([A-Z]{1,2}|\d\d)\b(?! ?=)")
_STEM = re.compile(r"(.*?)(\d+)[A-Z]*")


class Variants:
    def __init__(self, parts: list[str]) -> None:
        self.parts = parts

    def named_in(self, text: str) -> list[str]:
        if len(self.parts) < 2:
            return []
        text = _OPEN_GRADE.sub("", _LOWER_CASE_PREFIX.sub(lambda prefix: prefix.group().upper(), text))
        names = [name for mention in _MENTION.findall(text) for name in _expanded(*mention)]
        names += [f"{ending}x" for ending in _ENDING.findall(text)]
        named = list(dict.fromkeys(part for name in names for part in self._matching(name)))
        if rank := _RANK.search(text):
            ranked = [part for part in self.parts if re.search(rf"\d-?{rank.group(1)}$", part)]
            return [part for part in ranked if not named or any(part.startswith(name) for name in named)] or named
        return named

    def narrowest(self, row: str, column: str, *headings: str) -> list[str]:
        """The parts that a row and its column both name; else those of either, or of the nearest heading."""
        own, headed = self.named_in(row), self.named_in(column)
        both = [part for part in own if part in headed]
        return both or own or headed or next(filter(None, map(self.named_in, headings)), [])

    def with_grades(self, named: list[str], listed_in_table: set[str]) -> tuple[str, ...] | None:
        """The named parts, and those of their grades that the table does not list on their own; None for all."""
        grades = {part for name in named for part in self.parts if _is_grade(part, name)} - listed_in_table
        chosen = tuple(part for part in self.parts if part in named or part in grades)
        return chosen if 0 < len(chosen) < len(self.parts) else None

    def _matching(self, name: str) -> list[str]:
        if "x" in name or "_" in name:
            pattern = re.compile(re.sub(r"[x_]+", ".*", re.escape(name)))
            return [part for part in self.parts if pattern.fullmatch(part)]
        if name in self.parts:
            return [name]
        stems = sorted((part for part in self.parts if _is_grade(name, part)), key=len)
        return [part for part in self.parts if _is_grade(part, name)] or stems[-1:]


def _is_grade(part: str, stem: str) -> bool:
    """AB546A is a grade of AB546; AB5461 is another part."""
    return part != stem and part.startswith(stem) and not part[len(stem)].isdigit()


def _expanded(first: str, continuation: str) -> list[str]:
    if "-" in first[3:]:
        return [first, *(f"{first.rsplit('-', 1)[0]}-{item}" for item in re.findall(r"[A-Z\d.]+", continuation))]
    stem = _STEM.fullmatch(first)
    if stem is None:
        return [first]
    prefix, digits = stem.groups()
    items = re.findall(r"(?=\w)(\d*)([A-Z]*)", continuation)
    return [first, *(prefix + digits[: max(0, len(digits) - len(number))] + number + grade for number, grade in items)]
