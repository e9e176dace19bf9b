"""The shape of a setting table: its header, its body, and halves printed side by side."""

import re
from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from chipsheet.extract.settings.cells import unmarked
from chipsheet.read.document import Place, Table
from chipsheet.read.inline import plain

_DATUM = re.compile(
    r"[-+]?\.?\d[\d./]{0,8} ?[A-Za-zµΩ%]{0,4}|0x[\dA-F]+|[HLX]|on|off|low|high|GND|IN|"
    r".*= ?(?:low|high|[01HL]|GND|V?IN)\b.*",
    re.I,
)
_CAPTION = re.compile(r"(?:Table|表) ?\d+", re.I)
_ELLIPSIS = re.compile(r"[.…⋮:·• ]+")
_DEEPEST_HEADER = 4


class Layout(NamedTuple):
    headers: list[list[str]]  # for each column, from the top down
    columns: list[list[str]]  # for each column, the body's cells
    places: list[tuple[Place, str]]  # for each row of the body, with its printed text
    caption: str


def layouts(table: Table, above: Layout | None) -> Iterator[Layout]:
    """The table as printed, then turned, for one whose settings run across the page.

    `above` is a setting table just before this one, which it continues if it has no header of its own.
    """
    texts = [[unmarked(plain(text)) for text in row] for row in table.texts]
    caption = " ".join(dict.fromkeys(text for row in texts for text in row if _CAPTION.match(text)))
    texts = [["" if _CAPTION.match(text) else text for text in row] for row in texts]
    rows = [(table.row_place(row), table.row_text(row)) for row in range(len(texts))]
    if layout := _layout(texts, rows, caption):
        yield layout
    elif above and len(above.headers) == len(texts[0]) and _is_data(texts[0]):
        yield above._replace(columns=_turned(texts), places=rows)
    if len(texts) <= _DEEPEST_HEADER < len(texts[0]):
        turned = _turned(texts)
        places = [(cell.place, " | ".join(column)) for cell, column in zip(table.grid[0], turned, strict=True)]
        if layout := _layout(turned, places, caption):
            yield layout


def side_by_side(layout: Layout) -> Iterator[Layout]:
    """The tables that are printed beside each other: each begins where the first column's header comes again.

    Those with the same headers are one table, and are put end to end.
    """
    labels = ["".join(header).replace(" ", "").lower() for header in layout.headers]
    kept = [index for index, column in enumerate(layout.columns) if any(column)]
    halves: list[list[int]] = []
    for index in kept:
        if not halves or (labels[index] == labels[kept[0]] and labels[index] != labels[halves[-1][-1]]):
            halves.append([])
        halves[-1].append(index)
    for _, group in groupby(halves, lambda half: [labels[index] for index in half]):
        alike = list(group)
        columns = [
            [text for index in indexes for text in layout.columns[index]] for indexes in zip(*alike, strict=True)
        ]
        yield Layout([layout.headers[index] for index in alike[0]], columns, layout.places * len(alike), layout.caption)


def _turned(texts: list[list[str]]) -> list[list[str]]:
    return [list(column) for column in zip(*texts, strict=True)]


def _layout(texts: list[list[str]], places: list[tuple[Place, str]], caption: str) -> Layout | None:
    top = enumerate(texts[: _DEEPEST_HEADER + 1])
    # A header cell that spans two rows is printed in both, beside subheadings that may look like data.
    depth = next((index for index, row in top if _is_data(row) and not (index and row[0] == texts[0][0] != "")), 0)
    if not depth or len(texts) - depth < 2:
        return None
    header = [_spread(row, texts[index + 1]) if index < depth - 1 else row for index, row in enumerate(texts[:depth])]
    body = [
        index
        for index in range(depth, len(texts))
        if (texts[index] not in texts[:depth] and len(set(texts[index])) > 1) or _is_data(texts[index])
    ]
    body = [index for index in body if not _ELLIPSIS.fullmatch("".join(texts[index]))]
    return Layout(
        _turned(header),
        _turned([texts[index] for index in body]),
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
