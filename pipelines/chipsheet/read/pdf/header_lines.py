"""Printed lines that are the header of a table without vertical rules, and how wide that table is."""

import math
import re
from collections.abc import Iterator
from itertools import pairwise

from chipsheet.read.pdf.headers import HeaderWords
from chipsheet.read.pdf.rules import Rule
from chipsheet.read.pdf.spans import Span

_OPENS_TABLE = re.compile(r"parameter|symbol|part|order|package|device|characteristic|item", re.I)
_LEFT_HALF = 240.0  # a header that starts further right may have a column of text to its left
_RULE_REACH = 30.0  # from a header line to the rule above or below it


def header_lines(
    lines: list[list[Span]], free: set[Span], words: HeaderWords
) -> Iterator[tuple[int, list[Span], float]]:
    """Each header's line and headings, and where a table beside it starts. `free` shrinks as tables are taken."""
    for index, line in enumerate(lines):
        headings = headings_in([span for span in line if span in free], words)
        if not headings or _leads_to_wider_header(headings, lines[index + 1 : index + 2], free, words):
            continue
        if second := _second_table(headings):
            yield index, headings[:second], headings[second].x0 - 3
        yield index, headings[second:], math.inf


def _second_table(headings: list[Span]) -> int:
    """The index of its first heading, or 0: after Unit come notes and conditions, never names again."""
    for index, (unit, following) in enumerate(pairwise(headings[:-1]), 1):
        if index > 1 and unit.text.lower().startswith("unit") and _OPENS_TABLE.match(following.text):
            return index
    return 0


def _leads_to_wider_header(headings: list[Span], below: list[list[Span]], free: set[Span], words: HeaderWords) -> bool:
    """An upper tier is taken with the one under it, which knows where the table starts."""
    lower = headings_in([span for line in below for span in line if span in free], words)
    is_next = bool(lower) and lower[0].level - headings[0].level < 1.9 * headings[0].size
    return is_next and lower[0].x0 < headings[0].x0 and lower[-1].x1 > headings[-1].x0


def headings_in(line: list[Span], words: HeaderWords) -> list[Span]:
    if not any(map(words.is_heading, line)):
        return []
    parts = words.separated(line)
    known = [span for span in parts if words.is_heading(span)]
    between = [span for span in parts if known[0].x0 <= span.x0 <= known[-1].x0] if known else []
    is_emphatic = all(span.bold or span.text.isupper() for span in known) or any(map(words.is_narrow, known))
    if len(known) < (2 if is_emphatic else 3) or any(len(span.text) > 48 for span in between):
        return []
    return known if len(known) >= 0.3 * len(between) and len({span.text for span in known}) > 1 else []


def ruled_extent(headings: list[Span], rules: list[Rule]) -> tuple[float, float, bool] | None:
    """The table's left and right edges, and that a rule gave them."""
    first, last = headings[0], headings[-1]
    spanning = [
        rule
        for rule in rules
        if abs(rule.position - first.level) < _RULE_REACH and rule.start < first.x0 + 6 and rule.end > last.x1 - 6
    ]
    rule = min(spanning, key=lambda rule: abs(rule.position - first.level - 3), default=None)
    return (rule.start - 2, rule.end + 2, True) if rule else None


def bare_extent(headings: list[Span], lines: list[list[Span]], words: HeaderWords) -> tuple[float, float, bool]:
    """The same without a rule. `lines` start with the header's."""
    first, last = headings[0], headings[-1]
    # Names stand to the left of a header that starts with Symbol or Min, and of a centred heading.
    lacks_names = words.is_narrow(first) and first.x0 > 150
    left = 0 if lacks_names or first.x0 < _LEFT_HALF else first.x0 - 40
    if words.is_narrow(last):
        return left, last.x1 + 25, False
    prose_beside = [span.x0 for line in lines[:6] for span in line if span.x0 > last.x1 + 20 and len(span.text) > 40]
    return left, min(prose_beside) - 3 if len(prose_beside) > 2 else last.x1 + 1000, False
