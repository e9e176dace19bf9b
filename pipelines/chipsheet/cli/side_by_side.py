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
_NARROW_LABEL = 17
_BLANK = "-"
# A number keeps its unit on its own line.
_BEFORE_UNIT = re.compile(r"(?<=\d) (?!to )(?=[^\d\s(@])")
_GLUE = "\N{NO-BREAK SPACE}"


def side_by_side(header: Line, figures: Sequence[Line], width: int) -> list[str]:
    count = len(header[1])
    label_width = max(len(label) for label, _ in (header, *figures))
    if label_width + count * (_COMFORTABLE_COLUMN + len(GAP)) > width:
        label_width = min(label_width, _NARROW_LABEL) if width < 100 else label_width
    room = width - label_width
    abreast = count if count * (_NARROWEST_COLUMN + len(GAP)) <= room else room // (_COMFORTABLE_COLUMN + len(GAP))
    abreast = math.ceil(count / math.ceil(count / max(abreast, 1)))
    lines: list[str] = []
    for start in range(0, count, abreast):
        block = [(label, texts[start : start + abreast]) for label, texts in (header, *figures)]
        lines += [""] * bool(start) + _block([line for line in block if any(line[1])], label_width, room)
    return lines


def _block(block: Sequence[Line], label_width: int, room: int) -> list[str]:
    rows = [[printable(label), *(printable(text) or _BLANK for text in texts)] for label, texts in block]
    wanted = [max(map(len, column)) for column in zip(*rows, strict=True)][1:]
    cap = max(wanted)
    while cap > _NARROWEST_COLUMN and sum(min(size, cap) + len(GAP) for size in wanted) > room:
        cap -= 1
    widths = [label_width, *(min(size, cap) for size in wanted)]
    rows.insert(1, ["-" * size for size in widths])
    return [
        GAP.join(map(str.ljust, pieces, widths)).rstrip()
        for row in rows
        for pieces in zip_longest(*map(_wrapped, row, widths), fillvalue="")
    ]


def _wrapped(text: str, width: int) -> list[str]:
    if len(text) <= width:
        return [text]
    glued = re.sub(r"[(@][^()@]*\)?", lambda aside: _glued(aside.group(), width), _BEFORE_UNIT.sub(_GLUE, text))
    return [line.replace(_GLUE, " ") for line in textwrap.wrap(glued, width, break_on_hyphens=False)]


def _glued(text: str, width: int) -> str:
    return text.replace(" ", _GLUE) if len(text) <= width else text
