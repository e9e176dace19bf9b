"""Which columns of a table hold pin numbers, names and descriptions."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

from chipsheet.extract.headers import captions, column_labels, is_banner, is_blank
from chipsheet.extract.packages.names import find_mentions
from chipsheet.extract.packages.parts import named_parts
from chipsheet.extract.pins.numbers import EXPOSED_PAD, parse_numbers
from chipsheet.extract.pins.words import PinWords
from chipsheet.extract.sheet import Sheet, TableSite
from chipsheet.read.document import Table

_DEEPEST_HEADER = 5
_SAMPLE_ROWS = 40
_PIN_ROLES = ("pin", "pin_number", "pin_name")
_NAME_ROLES = ("name", "pin_name")
_PIN_WORD = re.compile(r"\b(?:pins?|balls?|bumps?|no|numbers?|name)\b\.?|[#()]", re.IGNORECASE)


class Column(NamedTuple):
    """A column of numbers or names, and the packages and parts that its header limits it to."""

    position: int
    packages: tuple[str, ...] = ()
    variants: tuple[str, ...] = ()


@dataclass(frozen=True)
class Section:
    """A run of columns that lists pins. A table printed in side-by-side halves has several."""

    numbers: tuple[Column, ...]
    names: tuple[Column, ...]
    type: int | None
    description: int | None


@dataclass(frozen=True)
class Layout:
    sections: tuple[Section, ...]
    first_row: int
    width: int


class _Content(NamedTuple):
    """The shares of a column's filled cells that look like each thing."""

    numbers: float
    digits: float
    names: float
    phrases: float  # of a few words, and no sentence


def find_layout(sheet: Sheet, site: TableSite) -> Layout | None:
    """The layout of a pin table that has a header; None for any other table."""
    table, words = site.table, sheet.vocabulary.compiled(PinWords)
    header = _header_rows(table, words)
    if not header or header.stop == len(table.texts):
        return None
    labels = column_labels(table, header)
    roles = [_role(stack, words) for stack in labels]
    announced = any(words.heading.search(text) for text in captions(site))
    is_headed = any(words.role(label) in _PIN_ROLES for stack in labels for label in stack)
    if not announced and not is_headed:
        return None
    contents = [_content(table, column, header.stop, words) for column in range(len(labels))]
    kinds = _kinds(sheet, labels, roles, contents, announced)
    if kinds.count(None) > len(kinds) / 2 and not (announced and is_headed):
        return None
    sections = [_section(sheet, columns, kinds, labels) for columns in _halves(kinds)]
    if not all(section.numbers and section.names for section in sections):
        return None
    return Layout(tuple(sections), header.stop, len(labels))


def continued_layout(table: Table, earlier: Layout, words: PinWords) -> Layout | None:
    """The earlier table's layout, if this one carries on from it without a header."""
    if len(table.texts[0]) != earlier.width:
        return None
    section = earlier.sections[0]
    numbers = max(_content(table, column.position, 0, words).numbers for column in section.numbers)
    names = _content(table, section.names[0].position, 0, words)
    has_header = any(words.roles.of(text) for text in table.texts[0][: section.names[0].position + 1])
    fits = not has_header and numbers >= 0.75 and names.names >= 0.75 and not names.digits
    return replace(earlier, first_row=0) if fits else None


def with_earlier_titles(layout: Layout, earlier: Layout) -> Layout:
    """A header that is printed again overleaf may leave out the tier that names the parts."""
    old, new = earlier.sections[0].numbers, layout.sections[0].numbers
    is_shortened = len(old) == len(new) > 1 and all(
        (first.position, first.packages) == (second.position, second.packages) and not second.variants
        for first, second in zip(old, new, strict=True)
    )
    return replace(earlier, first_row=layout.first_row) if is_shortened and layout.width == earlier.width else layout


def headerless_layout(site: TableSite, words: PinWords) -> Layout | None:
    """Number, name and description under a heading that announces pins."""
    table = site.table
    width = len(table.texts[0])
    if width not in (2, 3) or len(table.texts) < 3 or not any(words.heading.search(text) for text in captions(site, 1)):
        return None
    for number, name in ((0, 1), (1, 0)):
        names = _content(table, name, 0, words)
        if _content(table, number, 0, words).digits >= 0.8 and names.names >= 0.8 and not names.digits:
            return Layout((Section((Column(number),), (Column(name),), None, 2 if width == 3 else None),), 0, width)
    return None


def _header_rows(table: Table, words: PinWords) -> range:
    """From the first row with a header word to the first row that lists a pin."""
    start = None
    for row, texts in enumerate(table.texts[: _DEEPEST_HEADER + 1]):
        roles = [words.role(text) for text in texts]
        if start is None:
            start = row if any(roles) and row < 3 else None
        elif not any(role in _NAME_ROLES for role in roles) and any(_lists_pins(text) for text in texts):
            return range(start, row)
    return range(0)


def _lists_pins(text: str) -> bool:
    found = parse_numbers(text, frozenset())
    return bool(found and found.numbers) and not re.fullmatch(r"(?:SO|SC|TO)\d+", text.split(",")[0])


def _role(labels: list[str], words: PinWords) -> str | None:
    return words.roles.of_column(labels) or next(filter(None, map(words.role, labels)), None)


def _content(table: Table, column: int, first_row: int, words: PinWords) -> _Content:
    rows = table.texts[first_row : first_row + _SAMPLE_ROWS]
    texts = [row[column] for row in rows if not is_blank(row[column]) and not is_banner(row)]
    lists = [found.numbers for text in texts if (found := parse_numbers(text, words.pads)) and found.numbers]
    digits = sum(numbers[0].isdecimal() for numbers in lists)
    names = sum(_looks_like_names(text) for text in texts)
    phrases = sum(len(text.split()) <= 4 and not text.endswith(".") for text in texts)
    total = len(texts) or 1
    only_pads = all(numbers == [EXPOSED_PAD] for numbers in lists)
    return _Content(0 if only_pads else len(lists) / total, digits / total, names / total, phrases / total)


def _looks_like_names(text: str) -> bool:
    first = text.split(",")[0]
    return len(first) <= 32 and len(re.findall(r"\b[A-Za-z][a-z]{2,}\b", first)) <= 1


def _kinds(
    sheet: Sheet, labels: list[list[str]], roles: list[str | None], contents: list[_Content], announced: bool
) -> list[str | None]:
    """number, name, type or description for each column. Content overrules a header, for columns get swapped."""
    has_number_header = any(role in ("pin_number", "number") for role in roles)
    has_names = any(role in _NAME_ROLES and content.digits < 0.8 for role, content in zip(roles, contents, strict=True))

    def kind(stack: list[str], role: str | None, content: _Content) -> str | None:
        if role in _NAME_ROLES:
            return "number" if content.digits >= 0.8 else "name"
        if role in ("type", "description"):
            return role
        if not role and not _names_package_or_part(sheet, stack):
            return None
        is_beside_numbers = role == "pin" and has_number_header and content.digits < 0.5 and len(stack) == 1
        if not is_beside_numbers and (content.numbers >= 0.6 or (role and not any(content))):
            return "number"
        return "name" if content.names >= 0.6 and not has_names else None

    kinds = list(map(kind, labels, roles, contents))
    unknown = [column for column, found in enumerate(kinds) if found is None]
    if announced and "name" in kinds and "number" not in kinds and len(unknown) <= 2:
        for column in unknown:
            kinds[column] = "number" if contents[column].digits >= 0.8 else None
    if "name" not in kinds:
        _name_by_content(kinds, contents, announced)
    if announced and kinds == ["number", "description"] and contents[1].phrases == 1:
        kinds[1] = "name"  # "Inverting input 1" is all the name that such a pin has
    if announced and "description" not in kinds and kinds[-1] is None and contents[-1].names < 0.5:
        kinds[-1] = "description"
    return kinds


def _name_by_content(kinds: list[str | None], contents: list[_Content], announced: bool) -> None:
    """Some vendors head their names "Function", and give the description a column of its own or none."""
    for column, kind in enumerate(kinds):
        follows_number = column > 0 and kinds[column - 1] == "number"
        is_candidate = kind == "description" or (kind is None and announced)
        if follows_number and is_candidate and contents[column].names >= 0.8 and contents[column].digits < 0.2:
            kinds[column] = "name"


def _names_package_or_part(sheet: Sheet, labels: list[str]) -> bool:
    return any(find_mentions(label, sheet.vocabulary) or named_parts(sheet, label) for label in labels)


def _halves(kinds: list[str | None]) -> list[range]:
    """Cut where the pattern of numbers and names starts again."""
    keys = [(column, kind) for column, kind in enumerate(kinds) if kind in ("number", "name")]
    starts = [0] + [column for (_, before), (column, kind) in pairwise(keys) if kind == keys[0][1] != before]
    halves = [range(start, stop) for start, stop in zip(starts, [*starts[1:], len(kinds)], strict=True)]
    complete = all({"number", "name"} <= {kinds[column] for column in half} for half in halves)
    return halves if complete else [range(len(kinds))]


def _section(sheet: Sheet, columns: range, kinds: list[str | None], labels: list[list[str]]) -> Section:
    def of_kind(kind: str) -> list[int]:
        return [column for column in columns if kinds[column] == kind]

    def limited(positions: list[int]) -> tuple[Column, ...]:
        distinct = len({tuple(labels[position]) for position in positions}) > 1
        found = [_column(sheet, position, labels[position], distinct) for position in positions]
        if distinct and len({column[1:] for column in found}) == 1 and kinds[positions[0]] == "number":
            # Pinouts side by side must stay apart, if only by their printed titles.
            return tuple(
                column._replace(packages=(labels[column.position][-1],)) for column in found if labels[column.position]
            )
        return tuple(found)

    names = limited(of_kind("name"))
    if not all(name.packages or name.variants for name in names):
        names = (Column(names[0].position),)
    types, descriptions = of_kind("type"), of_kind("description")
    return Section(limited(of_kind("number")), names, next(iter(types), None), next(iter(descriptions), None))


def _column(sheet: Sheet, position: int, labels: list[str], has_siblings: bool) -> Column:
    roles = sheet.vocabulary.compiled(PinWords).roles
    packages = [mention.name for label in labels for mention in find_mentions(label, sheet.vocabulary)]
    variants = named_parts(sheet, " ".join(labels))
    if has_siblings and not packages and not variants:  # a vendor's own package code
        code = _PIN_WORD.sub("", " ".join(label for label in labels if not roles.of(label) or "(" in label)).strip()
        packages = [code] if code else []
    return Column(position, tuple(dict.fromkeys(packages)), variants)
