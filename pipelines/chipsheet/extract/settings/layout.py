"""The shape of a setting table: its header, its body, and halves printed side by side."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from chipsheet.extract.settings.cells import unmarked
from chipsheet.extract.settings.columns import KEYS, Column
from chipsheet.read.document import Place, Table
from chipsheet.read.inline import plain

_DATUM = re.compile(r"[-+]?\.?\d[\w./% µΩ]{0,11}|[HLX]|on|off|low|high|.*= ?(?:low|high|[01HL]|GND|V?IN)\b.*", re.I)
_CAPTION = re.compile(r"(?:Table|表) ?\d+", re.I)
_DEEPEST_HEADER = 4


class Layout(NamedTuple):
    headers: list[list[str]]  # for each column, from the top down
    columns: list[list[str]]  # for each column, the body's cells
    places: list[tuple[Place, str]]  # for each row of the body, with its printed text
    caption: str


def layouts(table: Table) -> Iterator[Layout]:
    """The table as printed, then turned, for one whose settings run across the page."""
    texts = [[unmarked(plain(text)) for text in row] for row in table.texts]
    caption = " ".join(dict.fromkeys(text for row in texts for text in row if _CAPTION.match(text)))
    texts = [["" if _CAPTION.match(text) else text for text in row] for row in texts]
    rows = [(table.row_place(row), table.row_text(row)) for row in range(len(texts))]
    if layout := _layout(texts, rows, caption):
        yield layout
    if len(texts) <= _DEEPEST_HEADER < len(texts[0]):
        turned = [list(column) for column in zip(*texts, strict=True)]
        places = [(cell.place, " | ".join(column)) for cell, column in zip(table.grid[0], turned, strict=True)]
        if layout := _layout(turned, places, caption):
            yield layout


def halves(columns: list[Column]) -> list[list[Column]]:
    """Split where the first column's header comes again."""
    parts: list[list[Column]] = []
    for column in columns:
        again = (column.kind, column.header.replace(" ", "")) == (columns[0].kind, columns[0].header.replace(" ", ""))
        if not parts or (again and {part.kind in KEYS for part in parts[-1]} == {True, False}):
            parts.append([])
        parts[-1].append(column)
    return parts


def _layout(texts: list[list[str]], places: list[tuple[Place, str]], caption: str) -> Layout | None:
    depth = next((index for index, row in enumerate(texts[: _DEEPEST_HEADER + 1]) if _is_data(row)), 0)
    if not depth or len(texts) - depth < 2:
        return None
    header = [_spread(row, texts[index + 1]) if index < depth - 1 else row for index, row in enumerate(texts[:depth])]
    body = [
        index
        for index in range(depth, len(texts))
        if (texts[index] not in texts[:depth] and len(set(texts[index])) > 1) or _is_data(texts[index])
    ]
    return Layout(
        [list(column) for column in zip(*header, strict=True)],
        [list(column) for column in zip(*(texts[index] for index in body), strict=True)],
        [places[index] for index in body],
        caption,
    )


def _is_data(row: list[str]) -> bool:
    filled = [text for text in row if text]
    return len(filled) > 1 and any(_DATUM.fullmatch(text) for text in filled[:2])


def _spread(row: list[str], below: list[str]) -> list[str]:
    """A heading over several columns is printed in the first of them."""
    spread = list(row)
    for index in range(1, len(row)):
        if not row[index] and below[index] and below[index - 1]:
            spread[index] = spread[index - 1]
    return spread
