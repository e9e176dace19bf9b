"""Tables that have vertical rules."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from chipsheet.read.document import Box
from chipsheet.read.pdf.headers import HeaderWords, boundaries, separate_figures, unheaded_boundary
from chipsheet.read.pdf.lattice import Lattice
from chipsheet.read.pdf.rules import Rule, Rules
from chipsheet.read.pdf.settings import TOLERANCES
from chipsheet.read.pdf.spans import Span, printed_lines

_SHORTEST_RULE = 7.0
_NARROWEST_TABLE = 60.0
_HEADER_LINES = 5


def ruled_lattices(rules: Rules, spans: list[Span], words: HeaderWords) -> list[Lattice]:
    lattices: list[Lattice] = []
    # Smaller first: a table inside a page's frame keeps its own text.
    groups = sorted(_connected(rules), key=lambda group: (group[0].x1 - group[0].x0) * (group[0].bottom - group[0].top))
    for box, horizontal, vertical in groups:
        inside = _within(spans, box)
        if len(inside) < 2:
            continue
        for lattice in _stacked_tables(Lattice(box, horizontal, vertical, inside)):
            if _is_table(lattice, words):
                lattices.append(lattice)
                taken = set(lattice.spans)
                spans = [span for span in spans if span not in taken]
    return sorted(lattices, key=lambda lattice: lattice.box.top)


def _within(spans: list[Span], box: Box) -> list[Span]:
    x0, top, x1, bottom = box
    return [span for span in spans if top < span.baseline - 2 < bottom and x0 < (span.x0 + span.x1) / 2 < x1]


def _connected(rules: Rules) -> Iterator[tuple[Box, list[Rule], list[Rule]]]:
    horizontal = [rule for rule in rules.horizontal if rule.end - rule.start > _SHORTEST_RULE]
    vertical = [rule for rule in rules.vertical if rule.end - rule.start > _SHORTEST_RULE]
    if not horizontal or not vertical:
        return
    reach = TOLERANCES.rule_join
    y, x0, x1 = np.array(horizontal).T[:, :, None]
    x, top, bottom = np.array(vertical).T
    touches = (x > x0 - reach) & (x < x1 + reach) & (y > top - reach) & (y < bottom + reach)
    waiting = touches.any(axis=1) & ((x1 - x0)[:, 0] > _NARROWEST_TABLE)
    while waiting.any():
        rows = np.arange(len(horizontal)) == waiting.argmax()
        while True:
            columns = touches[rows].any(axis=0)
            grown = touches[:, columns].any(axis=1)
            if (grown == rows).all():
                break
            rows = grown
        waiting &= ~rows
        across = [horizontal[index] for index in np.flatnonzero(rows)]
        down = [vertical[index] for index in np.flatnonzero(columns)]
        box = Box(
            min(rule.start for rule in across),
            min(across[0].position, *(rule.start + 0.5 for rule in down)),
            max(rule.end for rule in across),
            max(across[-1].position, *(rule.end - 0.5 for rule in down)),
        )
        yield box, across, down


def _stacked_tables(whole: Lattice) -> Iterator[Lattice]:
    """Split at bands without columns, unless they are group headings inside one table."""
    tables: list[list[tuple[float, float, list[float]]]] = []
    for top, bottom in pairwise(whole.ys()):
        walls = whole.walls_at((top + bottom) / 2)
        if len(walls) == 2:
            continue
        if tables and top - tables[-1][-1][1] > 1:
            _, last_bottom, last_walls = tables[-1][-1]
            shared = sum(any(abs(wall - other) < 3 for other in last_walls) for wall in walls[1:-1])
            is_apart = (
                top - last_bottom > TOLERANCES.group_row_height or 2 * shared < min(len(walls), len(last_walls)) - 2
            )
        else:
            is_apart = not tables
        if is_apart:
            tables.append([])
        tables[-1].append((top, bottom, walls))
    for bands in tables:
        top, bottom = bands[0][0], bands[-1][1]
        horizontal = [rule for rule in whole.horizontal if top - 2 < rule.position < bottom + 2]
        vertical = [rule for rule in whole.vertical if rule.start < bottom - 2 and rule.end > top + 2]
        if horizontal:
            box = Box(min(rule.start for rule in horizontal), top, max(rule.end for rule in horizontal), bottom)
            yield Lattice(box, horizontal, vertical, _within(whole.spans, box))


def _is_table(lattice: Lattice, words: HeaderWords) -> bool:
    """Graphs are grids without text; drawings are text without a grid."""
    box, xs, ys = lattice.box, lattice.xs(), lattice.ys()
    if len(lattice.spans) < 2 or len(xs) < 3:
        return False
    first_lines = printed_lines(lattice.spans)[:_HEADER_LINES]
    if any(sum(map(words.is_heading, words.separated(line))) >= 3 for line in first_lines):
        return True
    width, height = box.x1 - box.x0, box.bottom - box.top
    full_width = sum(rule.end - rule.start > 0.9 * width for rule in lattice.horizontal)
    bands = list(pairwise(ys))
    filled = sum(any(top < span.level < bottom for span in lattice.spans) for top, bottom in bands)
    cells = sum(len(lattice.walls_at((top + bottom) / 2)) - 1 for top, bottom in bands)
    is_framed_drawing = len(bands) <= 2 and height > 120 and len(xs) <= 4
    has_columns = any(
        rule.end - rule.start > 0.4 * height for rule in lattice.vertical if box.x0 + 5 < rule.position < box.x1 - 5
    )
    return (
        full_width >= (2 if len(bands) > 1 else 1)
        and filled >= 0.75 * len(bands)
        and len(lattice.spans) >= 0.35 * cells
        and (len(bands) > 1 or len(xs) > 3)
        and (has_columns or full_width > 3)
        and not is_framed_drawing
    )


def add_guides(lattice: Lattice, words: HeaderWords, earlier: Lattice | None) -> None:
    """Divide ruled columns that hold several headings. A continuation without a header follows the table before."""
    lines = printed_lines(lattice.spans)
    headers = [index for index, line in enumerate(lines) if _is_header(line, words)]
    if not headers and earlier and earlier.guides:
        shift = lattice.box.x0 - earlier.box.x0
        if abs(lattice.box.x1 - earlier.box.x1 - shift) < 4:
            positions = {guide.position + shift for guide in earlier.guides}
            lattice.guides = [Rule(x, lattice.box.top, lattice.box.bottom) for x in sorted(positions)]
            lattice.spans = separate_figures(lattice.spans)
        return
    ys = lattice.ys()
    for index, following in pairwise([*headers, len(lines)]):
        lines[index] = words.separated(lines[index])
        level = lines[index][0].level
        top = max((y for y in ys if y < level), default=ys[0])
        bottom = ys[-1] if following == len(lines) or following - index <= 2 else lines[following][0].box.top
        end = len(lines) if bottom == ys[-1] else following
        for left, right in pairwise(lattice.walls_at(level)):
            positions = _divisions(lines, index, end, left, right, words)
            lattice.guides += [
                Rule(x, top, bottom)
                for x in positions
                if all(abs(x - g.position) > 8 or g.end < level for g in lattice.guides)
            ]
    lattice.spans = [span for line in lines for span in line]


def _is_header(line: list[Span], words: HeaderWords) -> bool:
    parts = words.separated(line)
    headings = sum(map(words.is_heading, parts))
    return headings >= 2 and headings >= 0.5 * len(parts)


def _divisions(
    lines: list[list[Span]], index: int, end: int, left: float, right: float, words: HeaderWords
) -> list[float]:
    def inside(line: list[Span]) -> list[Span]:
        return [span for span in line if left < span.middle < right]

    headings = inside(lines[index])
    known = [span for span in headings if words.is_heading(span)]
    apart = all(b.x0 - a.x1 > 2 * a.size or words.is_narrow(a) or words.is_narrow(b) for a, b in pairwise(known))
    if len(known) >= 2 and apart:
        for row in range(index + 1, end):
            own = inside(lines[row])
            lines[row] = sorted([*(s for s in lines[row] if s not in own), *separate_figures(own)], key=lambda s: s.x0)
        body = [span for line in lines[index + 1 : end] for span in inside(line)]
        return boundaries(known, body)
    body_lines = [own for line in lines[index + 1 : end] if (own := inside(line))]
    if left < lines[index][0].middle < right and body_lines and (boundary := unheaded_boundary(body_lines)):
        return [boundary] if not headings or headings[0].x0 > boundary or headings[0].x1 > boundary + 3 else []
    return []
