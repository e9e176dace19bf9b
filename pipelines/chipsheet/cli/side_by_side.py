"""Parts as columns, in as many blocks as a terminal's width calls for."""

from __future__ import annotations

import math
import re
import textwrap
from collections.abc import Sequence
from itertools import zip_longest

from chipsheet.cli.output import GAP, printable

Line = tuple[str, Sequence[str]]  # a label, and a text for each part

_NARROWEST_COLUMN = 10
_COMFORTABLE_COLUMN = 16
_NARROW_LABEL = 19
_MOST_LINES = 4
_BLANK = "-"
# A number keeps its unit on its own line.
_BEFORE_UNIT = re.compile(r"(?<=\d) (?!to )(?=[^\d\s(@])")
_GLUE = "\N{NO-BREAK SPACE}"


def side_by_side(header: Line, figures: Sequence[Line], width: int) -> list[str]:
    count = len(header[1])
    label_width = min(max(len(label) for label, _ in (header, *figures)), _NARROW_LABEL if width < 100 else width)
    room = width - label_width
    narrowest = max(_NARROWEST_COLUMN, *map(len, header[1])) + len(GAP)
    abreast = count if count * narrowest <= room else room // max(narrowest, _COMFORTABLE_COLUMN + len(GAP))
    abreast = math.ceil(count / math.ceil(count / max(abreast, 1)))
    lines: list[str] = []
    for start in range(0, count, abreast):
        block = [(label, texts[start : start + abreast]) for label, texts in (header, *figures)]
        rows = [[printable(text) or _BLANK for text in (label, *texts)] for label, texts in block if any(texts)]
        lines += [""] * bool(start) + _block(rows, label_width, width)
    return lines


def _block(rows: list[list[str]], label_width: int, width: int) -> list[str]:
    """A row of long lists that would not fit its columns is set below them, a line for each part."""
    widths = _widths(rows, label_width, width)
    below = [row for row in rows[1:] if not all(map(_fits, row[1:], widths[1:]))]
    rows = [row for row in rows if row not in below]
    widths = _widths(rows, label_width, width)
    lines = [
        GAP.join(map(str.ljust, pieces, widths)).rstrip()
        for row in (rows[0], ["-" * size for size in widths], *rows[1:])
        for pieces in zip_longest(*map(_wrapped, row, widths), fillvalue="")
    ]
    for label, *texts in below:
        lines += ["", label]
        for part, text in zip(rows[0][1:], texts, strict=True):
            lead = f"{GAP}{part}".ljust(label_width) + GAP
            if text != _BLANK:
                lines += textwrap.wrap(text, width, initial_indent=lead, subsequent_indent=" " * len(lead))
    return lines


def _widths(rows: list[list[str]], label_width: int, width: int) -> list[int]:
    wanted = [max(map(len, column)) for column in zip(*rows, strict=True)][1:]
    cap = max(wanted)
    while cap > _NARROWEST_COLUMN and label_width + sum(min(size, cap) + len(GAP) for size in wanted) > width:
        cap -= 1
    return [label_width, *(min(size, cap) for size in wanted)]


def _fits(text: str, width: int) -> bool:
    return max(map(len, text.split()), default=0) <= width and len(_wrapped(text, width)) <= _MOST_LINES


def _wrapped(text: str, width: int) -> list[str]:
    if len(text) <= width:
        return [text]
    glued = re.sub(r"[(@][^()@]*\)?", lambda aside: _glued(aside.group(), width), _BEFORE_UNIT.sub(_GLUE, text))
    return [line.replace(_GLUE, " ") for line in textwrap.wrap(glued, width, break_on_hyphens=False)]


def _glued(text: str, width: int) -> str:
    return text.replace(" ", _GLUE) if len(text) <= width else text
