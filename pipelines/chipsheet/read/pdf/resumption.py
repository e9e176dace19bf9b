"""Where a table without vertical rules goes on at the top of the next page, with no header."""

import re

from chipsheet.read.pdf.header_lines import headings_in
from chipsheet.read.pdf.headers import HeaderWords, separate_figures
from chipsheet.read.pdf.lattice import Lattice
from chipsheet.read.pdf.spans import Span

_FIGURE = re.compile(r"[-+±]?\d*\.?\d+")
_FIRST_LINES = 9  # running heads included
_PITCH_EM = 2.3


def resuming_line(lines: list[list[Span]], earlier: Lattice, words: HeaderWords) -> int | None:
    """The index of the first line that continues `earlier`, the last table of the page before."""
    limits = [span for span in earlier.headings if span.text.lower().startswith(("min", "typ", "max", "最", "典"))]
    for index, line in enumerate(lines[:_FIRST_LINES] if len(limits) > 1 else ()):
        if headings_in(line, words):
            return None
        figures = [span for span in separate_figures(line) if _FIGURE.fullmatch(span.text)]
        is_row = len(line) > 2 and all(any(_is_under(span, limit) for limit in limits) for span in figures)
        if figures and is_row and abs(figures[0].size - limits[0].size) < 0.2 * limits[0].size:
            while index and _leads_into(lines[index - 1], lines[index], earlier):
                index -= 1
            return index
    return None


def _is_under(figure: Span, heading: Span) -> bool:
    offsets = figure.x0 - heading.x0, figure.middle - heading.middle, figure.x1 - heading.x1
    return min(map(abs, offsets)) < 0.5 * figure.size


def _leads_into(line: list[Span], below: list[Span], earlier: Lattice) -> bool:
    """A group title, or the first line of a wrapped cell."""
    size = earlier.headings[0].size
    is_close = below[0].level - line[0].level < _PITCH_EM * size
    return is_close and line[0].size < 1.15 * size and line[-1].x1 < earlier.headings[-1].x0
