"""Columns that share one ruled column, such as Min, Typ and Max with no rule between them."""

from itertools import pairwise

from chipsheet.read.document import Box
from chipsheet.read.pdf.headers import HeaderWords, boundaries, is_code, separate_figures, unheaded_boundary
from chipsheet.read.pdf.lattice import Lattice
from chipsheet.read.pdf.rules import Rule
from chipsheet.read.pdf.spans import Span, printed_lines

_NARROWEST_COLUMN = 8.0
HEADER_LINES = 5


def add_guides(lattice: Lattice, words: HeaderWords, earlier: Lattice | None) -> None:
    """Divide ruled columns that hold several headings. A continuation without a header follows the table before."""
    lattice.guides += _gaps_in_walls(lattice)
    lines = printed_lines(lattice.spans)
    headers = [index for index, line in enumerate(lines) if is_header(line, words)]
    if not headers and earlier and earlier.guides:
        shift = lattice.box.x0 - earlier.box.x0
        if abs(lattice.box.x1 - earlier.box.x1 - shift) < 4:
            for x in sorted({guide.position + shift for guide in earlier.guides}):
                _add_guide(lattice, x, lattice.box.top, lattice.box.bottom)
            lattice.spans = separate_figures(lattice.spans)
        return
    for index in headers:
        lines[index] = words.separated(lines[index])
        end = next((later for later in headers if later > index + 2), len(lines))
        level = lines[index][0].level
        bottom = lines[end][0].box.top if end < len(lines) else lattice.box.bottom
        for left, right in pairwise(lattice.walls_at(level)):
            for x in _divisions(lines, index, end, (left, right), words):
                _add_guide(lattice, x, level, bottom)
    lattice.spans = [span for line in lines for span in line]
    _separate_symbols(lattice, lines, words)


def sub_column_guides(rules: list[Rule], columns: list[float], spans: list[Span], box: Box) -> list[Rule]:
    """A short rule that starts inside a column, with text on both sides, divides it in the rows that it parts."""
    guides = []
    for rule in rules:
        x = rule.start
        left, right = max((c for c in columns if c < x), default=x), min((c for c in columns if c > x), default=x)
        wider = [other.position for other in rules if other.start < x - 10]
        top = max((y for y in wider if y < rule.position), default=box.top)
        bottom = min((y for y in wider if y > rule.position), default=box.bottom)
        inside = [span for span in spans if top < span.level < bottom and left < span.middle < right]
        sides = {(span.x1 < x + 1, span.x0 > x - 1) for span in inside}
        if sides == {(True, False), (False, True)}:
            guides.append(Rule(x, top, bottom))
    return guides


def _gaps_in_walls(lattice: Lattice) -> list[Rule]:
    """The side of a header's lower tier may be left undrawn, though the rule over that tier ends there."""
    ends = [(rule.position, x) for rule in lattice.horizontal if rule.position < lattice.box.top + 40 for x in rule[1:]]
    walls = [rule for rule in lattice.vertical if lattice.box.x0 + 5 < rule.position < lattice.box.x1 - 5]
    return [
        Rule(upper.position, upper.end, lower.start)
        for upper in walls
        if any(abs(upper.end - y) < 2 and abs(upper.position - x) < 2 for y, x in ends)
        for lower in walls
        if abs(lower.position - upper.position) < 1 and 4 < lower.start - upper.end < 30
    ]


def _add_guide(lattice: Lattice, x: float, top: float, bottom: float) -> None:
    """A guide runs through the bands that have columns, and no rule of their own nearby."""
    for upper, lower in pairwise(lattice.ys()):
        middle = (upper + lower) / 2
        if lower > top and middle < bottom:
            walls = lattice.walls_at(middle)
            others = [guide.position for guide in lattice.guides if guide.start < middle < guide.end]
            if len(walls) > 2 and all(abs(x - other) > _NARROWEST_COLUMN for other in walls + others):
                lattice.guides.append(Rule(x, upper, lower))


def _separate_symbols(lattice: Lattice, lines: list[list[Span]], words: HeaderWords) -> None:
    """Symbols and names that share the first ruled column under one heading."""
    header = next((line for line in lines[:HEADER_LINES] if any(map(words.is_narrow, line))), None)
    if header is None or any(span.text.lower().startswith("sym") for span in header):
        return
    level = header[0].level
    right = min([lattice.walls_at(level)[1], *(guide.position for guide in lattice.guides)])
    top = next((y for y in lattice.ys() if y > level), level)
    body = [
        own
        for line in lines
        if line[0].level > top and (own := [span for span in line if span.middle < right and not span.bold])
    ]
    if body and (x := unheaded_boundary(body)):
        _add_guide(lattice, x, body[0][0].level, lattice.box.bottom)


def is_header(line: list[Span], words: HeaderWords) -> bool:
    parts = words.separated(line)
    headings = sum(map(words.is_heading, parts))
    return headings >= 2 and headings >= 0.5 * sum(not is_code(part) for part in parts)


def _divisions(
    lines: list[list[Span]], index: int, end: int, column: tuple[float, float], words: HeaderWords
) -> list[float]:
    """Boundaries between the headings of line `index` that share a ruled column. Its figures are separated too."""

    def inside(line: list[Span]) -> list[Span]:
        return [span for span in line if column[0] < span.middle < column[1]]

    known = [span for span in inside(lines[index]) if words.is_heading(span)]
    if not known and len(lines[index]) > len(inside(lines[index])) and all(map(is_code, inside(lines[index]))):
        known = inside(lines[index])
    apart = all(
        b.x0 - a.x1 > 2 * a.size or is_code(a) or words.is_narrow(a) or words.is_narrow(b) for a, b in pairwise(known)
    )
    if len(known) < 2 or not apart:
        return []
    for row in range(index + 1, end):
        own = inside(lines[row])
        lines[row] = sorted([*(s for s in lines[row] if s not in own), *separate_figures(own)], key=lambda s: s.x0)
    body = [span for line in lines[index + 1 : end] for span in inside(line)]
    flush = sum(any(abs(span.x1 - heading.x1) < 1 for heading in known) for span in body)
    is_flush_right = column[1] - known[-1].x1 < 6 and known[0].x0 - column[0] > 12 and flush > 0.6 * len(body)
    return boundaries(known, body, is_flush_right)
