"""Ordering tables: the numbers to order by, with their packages and markings."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

from chipsheet.extract.headers import Roles, any_of, captions, column_labels, follows, is_blank, unmarked
from chipsheet.extract.packages.names import Mention, body_size, find_mentions
from chipsheet.extract.packages.parts import part_stems
from chipsheet.extract.sheet import Sheet, TableSite
from chipsheet.facts.package import OrderNumber
from chipsheet.read.document import Table
from chipsheet.vocabulary import Vocabulary

_ORDER_NUMBER = re.compile(r"(?=\S*\d)(?=\S*[A-Z])[A-Z\d][\w+#/.=-]{4,}(?:,\d{3})?")
# Converters break a number where its typeface changes: "XY1234 EUA+T".
_BREAK = re.compile(r"(?<=[A-Z\d_]) (?=[A-Z_+#/-][A-Z_+#/-]|[A-Z_+]\b|_)(?![A-Z]+\d{3})|(?<=[-/_#]) ")
_WITH_PINS = re.compile(r"package\b.*\bpins\b", re.IGNORECASE)


class _Words:
    def __init__(self, vocabulary: Vocabulary) -> None:
        topic = vocabulary.topic("ordering")
        self.roles = Roles(topic["columns"])
        self.heading = any_of(topic["headings"])


@dataclass(frozen=True)
class _Layout:
    first_row: int
    numbers: list[int]
    roles: list[str | None]
    counted: list[int]  # columns that give the pin count after the package: "Package | Pins"


def extract_ordering(sheet: Sheet) -> None:
    words = sheet.vocabulary.compiled(_Words)
    orders: list[OrderNumber] = []
    last: tuple[TableSite, _Layout] | None = None
    for site in sheet.unclaimed_tables():
        layout = _find_layout(site, words)
        if not layout and last and follows(site, last[0]) and len(site.table.texts[0]) == len(last[1].roles):
            layout = replace(last[1], first_row=0)
        rows = _read_rows(sheet, site.table, layout) if layout else []
        if layout and any(rows):
            site.claim("ordering", layout.first_row + sum(map(bool, rows)))
            last = site, layout
            titled = find_mentions(captions(site, 1)[0], sheet.vocabulary) if "package" not in layout.roles else []
            package = titled[0].name if len(titled) == 1 else None
            orders += [replace(order, package=order.package or package) for row in rows for order in row]
    sheet.add(*_distinct(sheet, orders))


def _distinct(sheet: Sheet, orders: list[OrderNumber]) -> list[OrderNumber]:
    """Each number once, with all that its rows say. A bare part number beside a body size only sums up the packages."""
    merged: dict[str, OrderNumber] = {}
    for order in orders:
        first = merged.setdefault(order.order_number, order)
        merged[order.order_number] = replace(
            first,
            package=first.package or order.package,
            marking=first.marking or order.marking,
            temperature_range=first.temperature_range or order.temperature_range,
            packing=first.packing or order.packing,
        )
    parts = set(sheet.part_numbers())
    return [order for number, order in merged.items() if number not in parts or not body_size(order.source_text, "")]


def _find_layout(site: TableSite, words: _Words) -> _Layout | None:
    table = site.table
    if not any(words.roles.of(text) in ("order_number", "part") for texts in table.texts[:3] for text in texts):
        return None
    first_row = next((row for row, texts in enumerate(table.texts[:5]) if row and any(map(_numbers_in, texts))), 0)
    labels = column_labels(table, range(first_row))
    roles = [words.roles.of_column(stack) for stack in labels]
    numbers = [
        column
        for role in ("order_number", "part")
        for column in range(len(roles))
        if roles[column] == role and any(_numbers_in(texts[column]) for texts in table.texts[first_row:])
    ]
    announced = any(words.heading.search(text) for text in captions(site))
    if not numbers or not (announced or {"order_number", "package", "marking"} & set(roles)):
        return None
    if (
        "description" in {label.lower() for stack in labels for label in stack}
        and not announced
        and "package" not in roles
    ):
        return None
    counted = [column for column, stack in enumerate(labels) if _WITH_PINS.match(" ".join(stack))]
    return _Layout(first_row, [column for column in numbers if roles[column] == roles[numbers[0]]], roles, counted)


def _numbers_in(text: str) -> list[str]:
    text = unmarked(text)
    return [] if len(text) > 200 else [word for word in _BREAK.sub("", text).split() if _ORDER_NUMBER.fullmatch(word)]


def _is_own(sheet: Sheet, number: str) -> bool:
    """Tables of inductors and related parts have the same columns, so the number must resemble the chip's."""
    stems = part_stems(sheet)
    return any(stem in number for stem in stems) or not stems


def _read_rows(sheet: Sheet, table: Table, layout: _Layout) -> list[list[OrderNumber]]:
    rows: list[list[OrderNumber]] = []
    for row in range(layout.first_row, len(table.texts)):
        cells = [table.texts[row][column] for column in layout.numbers]
        numbers = [number for text in cells for number in _numbers_in(text) if _is_own(sheet, number)]
        rows.append([_order(sheet, table, layout, row, numbers, index) for index in range(len(numbers))])
    return rows


def _order(sheet: Sheet, table: Table, layout: _Layout, row: int, numbers: list[str], index: int) -> OrderNumber:
    is_stacked = len(layout.numbers) == 1 and len(numbers) > 1

    def texts(role: str | None) -> list[str]:
        """The row's cells of one role; of stacked lines, the one beside this number."""
        cells = [cell for cell, own in zip(table.grid[row], layout.roles, strict=True) if own == role]
        if role not in ("package", None):
            cells = [cell for cell in cells if cell is not table.grid[row][layout.numbers[0]]]
        lines = [
            cell.lines[index].text if is_stacked and len(cell.lines) == len(numbers) else cell.text for cell in cells
        ]
        return [text for text in map(unmarked, lines) if not is_blank(text)]

    counts = [word for column in layout.counted for word in table.texts[row][column].split()]
    mention = _package(sheet, [*texts("package"), *texts(None)], [*texts("pins"), *counts])
    return OrderNumber(
        place=table.row_place(row),
        source_text=table.row_text(row),
        order_number=numbers[index],
        package=mention.name if mention else None,
        marking=next(iter(texts("marking")), None),
        temperature_range=next(iter(texts("temperature_range")), None),
        packing=", ".join(dict.fromkeys(texts("packing"))) or None,
    )


def _package(sheet: Sheet, texts: list[str], pin_counts: list[str]) -> Mention | None:
    mentions = next(filter(None, (find_mentions(text, sheet.vocabulary) for text in texts)), [])
    if len({mention.style for mention in mentions}) != 1 and not (mentions and mentions[0].pin_count):
        return None
    count = next((int(text) for text in pin_counts if text.isdecimal() and len(text) <= 4), None)
    return mentions[0]._replace(pin_count=mentions[0].pin_count or count)
