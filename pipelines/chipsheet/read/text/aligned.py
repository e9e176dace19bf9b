"""Tables whose columns are lined up with spaces."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from chipsheet.read.leaders import LEADER
from chipsheet.read.text.grids import Row
from chipsheet.read.text.markup import clean

_CHUNK = re.compile(r"\S+(?: \S+)*")
_RULE = re.compile(r"[\s=_─━═-]+")


class _Chunk(NamedTuple):
    start: int
    end: int
    text: str


def aligned_table_end(lines: Sequence[str], start: int) -> int:
    """The index after the aligned table that starts at `start`; `start` if there is none."""
    if "   " not in lines[start].strip() or not _is_row(lines[start]):
        return start
    end = start + 1
    while end < len(lines) and lines[end].strip():
        end += 1
    return end if sum(map(_is_row, lines[start:end])) >= 2 else start


def aligned_rows(lines: Sequence[str], start: int, end: int) -> list[Row]:
    printed = {index + 1: _chunks(lines[index]) for index in range(start, end) if not _RULE.fullmatch(lines[index])}
    columns = max(printed.values(), key=len)
    rows = []
    for line, chunks in printed.items():
        cells: list[list[str]] = [[] for _ in columns]
        for chunk in chunks:
            overlaps = [min(chunk.end, column.end) - max(chunk.start, column.start) for column in columns]
            cells[overlaps.index(max(overlaps))].append(chunk.text)
        rows.append(Row(line, [[clean(" ".join(cell))] if cell else [] for cell in cells]))
    return rows


def _chunks(line: str) -> list[_Chunk]:
    return [_Chunk(chunk.start(), chunk.end(), chunk.group()) for chunk in _CHUNK.finditer(line)]


def _is_row(line: str) -> bool:
    return "   " in line.strip() and len(line) < 200 and not LEADER.search(line)
