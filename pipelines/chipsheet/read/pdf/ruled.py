"""Tables that have vertical rules."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from chipsheet.read.document import Box
from chipsheet.read.pdf.guides import HEADER_LINES, is_header
from chipsheet.read.pdf.headers import HeaderWords
from chipsheet.read.pdf.lattice import Lattice
from chipsheet.read.pdf.rules import Rule, Rules
from chipsheet.read.pdf.settings import TOLERANCES
from chipsheet.read.pdf.spans import Span, printed_lines

_SHORTEST_RULE = 7.0
_NARROWEST_TABLE = 60.0
_HEADER_REACH = 24.0
_GROUP_ROW = 22.0


def ruled_lattices(rules: Rules, spans: list[Span], words: HeaderWords) -> list[Lattice]:
    lattices: list[Lattice] = []
    # Smaller first: a table inside a page's frame keeps its own text.
    grids = _bridged(list(_connected(rules)), spans, words)
    for grid in sorted(grids, key=lambda grid: (grid.box.x1 - grid.box.x0) * (grid.box.bottom - grid.box.top)):
        grid.spans = _within(spans, grid.box)
        if len(grid.spans) < 2:
            continue
        for lattice in _stacked_tables(grid):
            _adopt_header(lattice, spans, words)
            if _is_table(lattice, words):
                lattices.append(lattice)
                taken = set(lattice.spans)
                spans = [span for span in spans if span not in taken]
    return sorted(lattices, key=lambda lattice: lattice.box.top)


def _within(spans: list[Span], box: Box) -> list[Span]:
    x0, top, x1, bottom = box
    return [span for span in spans if top < span.baseline - 2 < bottom and x0 < (span.x0 + span.x1) / 2 < x1]


def _connected(rules: Rules) -> Iterator[Lattice]:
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
        yield Lattice(box, across, down, [])


def _bridged(grids: list[Lattice], spans: list[Span], words: HeaderWords) -> list[Lattice]:
    """In a table without side rules, nothing joins the rows above a group heading to those below it."""
    whole: list[Lattice] = []
    for grid in sorted(grids, key=lambda grid: grid.box.top):
        above = next((other for other in whole if _resumes(grid, other, spans, words)), None)
        if above is None:
            whole.append(grid)
            continue
        above.box = above.box.union(grid.box)
        above.horizontal += grid.horizontal
        above.vertical += grid.vertical
    return whole


def _resumes(grid: Lattice, above: Lattice, spans: list[Span], words: HeaderWords) -> bool:
    box, upper = grid.box, above.box
    if not 0 < box.top - upper.bottom < _GROUP_ROW or abs(box.x0 - upper.x0) + abs(box.x1 - upper.x1) > 3:
        return False
    walls, upper_walls = grid.xs()[1:-1], above.xs()[1:-1]
    shared = sum(any(abs(wall - other) < 2 for other in upper_walls) for wall in walls)
    between = printed_lines(_within(spans, Box(box.x0, upper.bottom, box.x1, box.top)))
    if shared < max(2, 0.7 * len(walls)) or len(between) != 1 or between[0][0].text.lower().startswith("table"):
        return False
    return not any(is_header(line, words) for line in printed_lines(_within(spans, box))[:2])


def _stacked_tables(whole: Lattice) -> Iterator[Lattice]:
    """Split at bands without columns, unless they are group headings inside one table."""
    tables: list[list[tuple[float, float, list[float]]]] = []
    for top, bottom in pairwise(whole.ys()):
        walls = whole.walls_at((top + bottom) / 2)
        if len(walls) == 2 or _is_overhang(whole, top, bottom):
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
            spans = _within(whole.spans, box)
            yield Lattice(_without_margins(box, vertical, spans), horizontal, vertical, spans)


def _without_margins(box: Box, vertical: list[Rule], spans: list[Span]) -> Box:
    """A running head's rule that touches a table is wider than the table."""
    full = [rule.position for rule in vertical if rule.end - rule.start > 0.9 * (box.bottom - box.top)]
    if len(full) > 2 and all(span.middle > min(full) for span in spans):
        box = box._replace(x0=min(full))
    if len(full) > 2 and all(span.middle < max(full) for span in spans):
        box = box._replace(x1=max(full))
    return box


def _adopt_header(lattice: Lattice, spans: list[Span], words: HeaderWords) -> None:
    """Column headings that stand above the rules, or in a band that the vertical ones do not cross."""
    box = lattice.box
    above = printed_lines(_within(spans, Box(box.x0, box.top - _HEADER_REACH, box.x1, box.top)))
    first = next((index for index in range(len(above) - 1, -1, -1) if is_header(above[index], words)), None)
    if first is None or any(is_header(line, words) for line in printed_lines(lattice.spans)[:2]):
        return
    # A heading that wraps has a line above or below the others.
    level, size = above[first][0].level, above[first][0].size
    heading = [span for line in above for span in line if abs(span.level - level) < 0.9 * size]
    if any(span not in heading for span in above[-1]):
        return
    top = min(span.box.top for span in heading) - 1
    lattice.vertical = [rule._replace(start=top) if rule.start < box.top + 3 else rule for rule in lattice.vertical]
    lattice.horizontal = [Rule(box.top, box.x0, box.x1), *lattice.horizontal]
    lattice.spans += heading
    lattice.box = box._replace(top=top)


def _is_overhang(whole: Lattice, top: float, bottom: float) -> bool:
    """Rules that run on under a white patch, through a sentence above or below the table."""
    if bottom > whole.horizontal[0].position + 1 and top < whole.horizontal[-1].position - 1:
        return False
    walls = whole.walls_at((top + bottom) / 2)[1:-1]
    spans = [span for span in whole.spans if top < span.level < bottom]
    return not spans or any(
        span.x0 - 2 < wall < span.x1 + 0.5 for span in spans for wall in walls if len(span.text) > 20
    )


def _is_table(lattice: Lattice, words: HeaderWords) -> bool:
    """Graphs are grids without text; drawings are text without a grid."""
    box, xs, ys = lattice.box, lattice.xs(), lattice.ys()
    if len(lattice.spans) < 2 or len(xs) < 3:
        return False
    first_lines = printed_lines(lattice.spans)[:HEADER_LINES]
    for line in first_lines:
        headings = [span for span in words.separated(line) if words.is_heading(span)]
        # A page's frame has headings inside it too, but no rule between them.
        if len(headings) >= 3 and any(headings[0].middle < x < headings[-1].middle for x in xs):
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


def is_bare_header(lattice: Lattice, words: HeaderWords) -> bool:
    lines = printed_lines(lattice.spans) if len(lattice.spans) < 20 else []
    has_figures = any(span.text.lstrip("+-±")[:1].isdigit() for line in lines for span in line)
    return 0 < len(lines) <= 3 and not has_figures and is_header(lines[-1], words)
