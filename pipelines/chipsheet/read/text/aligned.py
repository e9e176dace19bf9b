"""Tables whose columns are lined up with spaces."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from statistics import median_low
from typing import NamedTuple

from chipsheet.read.leaders import LEADER
from chipsheet.read.text.grids import Row
from chipsheet.read.text.markup import clean
from chipsheet.read.text.prose import SECTION_TITLE, is_caption, is_note

_CHUNK = re.compile(r"\S+(?: \S+)*")
_WORD = re.compile(r"\S+")
_RULE = re.compile(r"[\s=_─━═-]*")
_GAP = re.compile(r"\S {2,}+(?=\S)")
_JUSTIFIED = re.compile(r"[a-z,.]  [a-z]+  ?[a-z]|[a-z]{2}\.  [A-Z][a-z]* [a-z]")
_MAX_LINE_LENGTH = 600
_MAX_COLUMNS = 40
_MAX_LINES_BETWEEN_ROWS = 3
_WORDS_IN_A_CELL = 5
_MAX_DRIFT = 3  # how far beside its column a cell may stand, in characters
_FILLER = "\0"  # follows a character that is two columns wide


class _Chunk(NamedTuple):
    start: int
    end: int
    text: str


@dataclass
class _Column:
    start: int
    end: int

    def overlap(self, chunk: _Chunk) -> int:
        """Negative for the distance to a chunk that stands beside the column."""
        return min(chunk.end, self.end) - max(chunk.start, self.start)


def aligned_table_end(lines: Sequence[str], start: int) -> int:
    """The index after the aligned table that starts at `start`; `start` if there is none."""
    if not _is_row(lines[start]):
        return start
    last, index = start, start + 1
    while index < len(lines) and index - last <= _MAX_LINES_BETWEEN_ROWS:
        line = lines[index].strip()
        if _is_row(line) and not is_note(line):
            last = index
        elif _ends_table(line, after_blank=not lines[index - 1].strip()):
            break
        elif line and last == index - 1 > start and _indent(lines[index]) > _indent(lines[start]) + 1:
            last = index  # the wrapped text of a cell
        index += 1
    return last + 1 if last > start else start


def aligned_rows(lines: Sequence[str], start: int, end: int) -> list[Row]:
    printed = {index + 1: _chunks(lines[index]) for index in range(start, end) if not _RULE.fullmatch(lines[index])}
    if not printed:
        return []
    columns = _find_columns(list(printed.values()))
    rows = []
    for line, chunks in printed.items():
        cells: list[list[str]] = [[] for _ in columns]
        for chunk in chunks:
            for piece in _split_over_columns(chunk, columns) if len(chunks) > 1 else [chunk]:
                cells[_column_of(piece, columns)].append(piece.text.replace(_FILLER, ""))
        rows.append(Row(line, [[clean(" ".join(cell))] if cell else [] for cell in cells]))
    return rows


def prose_columns(lines: Sequence[str]) -> list[Sequence[str]]:
    """The lines of each column, if these lines are running text in one or two columns; nothing for a table."""
    rows = [_chunks(line) for line in lines]
    pairs = [row for row in rows if len(row) == 2]
    prose = sum(all(map(_is_long, row)) for row in pairs)
    if prose >= max(2, len(pairs) / 3) and sum(len(row) > 2 for row in rows) <= len(pairs) / 4:
        gutter = median_low(row[1].start for row in pairs) - _MAX_DRIFT
        return [
            ["  ".join(c.text for c in row if (c.start >= gutter) == is_right).replace(_FILLER, "") for row in rows]
            for is_right in (False, True)
        ]
    has_a_plain_row = any(len(row) > 1 and not any(map(_is_long, row)) for row in rows)
    return [] if has_a_plain_row else [lines]


def _is_long(chunk: _Chunk) -> bool:
    return len(chunk.text.split()) > _WORDS_IN_A_CELL


def _is_row(line: str) -> bool:
    line = line.strip()
    if "  " not in line or len(line) > _MAX_LINE_LENGTH or line[0] in "|#" or line[:2] in ("- ", "* "):
        return False
    if "   " not in line and (len(_GAP.findall(line)) < 2 or _JUSTIFIED.search(line)):
        return False
    return bool(_RULE.fullmatch(line)) or not LEADER.search(line)


def _ends_table(line: str, after_blank: bool) -> bool:
    if _RULE.fullmatch(line):
        return False
    if line[0] in "|#" or "\t" in line or is_caption(line) or is_note(line) or LEADER.search(line):
        return True
    return len(line) > 60 or (after_blank and bool(SECTION_TITLE.match(line)))


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip())


def _chunks(line: str) -> list[_Chunk]:
    if not line.isascii():
        line = "".join(sign + _FILLER * (unicodedata.east_asian_width(sign) in "WF") for sign in line)
    return [_Chunk(chunk.start(), chunk.end(), chunk.group()) for chunk in _CHUNK.finditer(line)]


def _find_columns(rows: list[list[_Chunk]]) -> list[_Column]:
    """Start from the fullest row; the others widen its columns, or add one where it has none."""
    rows = sorted(rows, key=len, reverse=True)
    columns = [_Column(chunk.start, chunk.end) for chunk in rows[0]]
    for chunks in rows[1:]:
        for chunk in chunks if len(chunks) > 1 else ():
            touched = [column for column in columns if column.overlap(chunk) > 0]
            touched = touched or _free_neighbours(chunk, chunks, columns)
            if len(touched) == 1:
                touched[0].start, touched[0].end = min(touched[0].start, chunk.start), max(touched[0].end, chunk.end)
            elif all(column.overlap(chunk) <= 0 for column in columns) and len(columns) < _MAX_COLUMNS:
                columns.append(_Column(chunk.start, chunk.end))
    return sorted(columns, key=lambda column: column.start)


def _free_neighbours(chunk: _Chunk, row: list[_Chunk], columns: list[_Column]) -> list[_Column]:
    """The nearest columns that this row leaves empty. A value midway between two belongs to neither."""
    near = [c for c in columns if c.overlap(chunk) >= -_MAX_DRIFT and all(c.overlap(other) <= 0 for other in row)]
    nearest = max((column.overlap(chunk) for column in near), default=0)
    return [column for column in near if column.overlap(chunk) >= nearest - 1]


def _split_over_columns(chunk: _Chunk, columns: list[_Column]) -> list[_Chunk]:
    """Cells that only one space parts: a chunk over several columns, with no word astride two."""
    if sum(column.overlap(chunk) > 0 for column in columns) < 2:
        return [chunk]
    words = [_Chunk(chunk.start + w.start(), chunk.start + w.end(), w.group()) for w in _WORD.finditer(chunk.text)]
    return words if all(sum(column.overlap(word) > 0 for column in columns) == 1 for word in words) else [chunk]


def _column_of(chunk: _Chunk, columns: list[_Column]) -> int:
    """The first column that the chunk touches, as for a merged cell; else the nearest."""
    overlaps = [column.overlap(chunk) for column in columns]
    return next((index for index, overlap in enumerate(overlaps) if overlap > 1), overlaps.index(max(overlaps)))
