"""Column headings, and the columns that they imply where no rule is drawn."""

import re
from collections import Counter
from functools import lru_cache
from itertools import pairwise

from chipsheet.read.inline import plain
from chipsheet.read.pdf.spans import Span
from chipsheet.vocabulary import Vocabulary

_WORD = re.compile(r"i/o|r/w|[^\W\d_]+")
_BRACKETS = re.compile(r"\([^()]*\)|\[[^\[\]]*\]")
_FIGURE = re.compile(r"[-+±]?\d*\.?\d+|[-—]+")
_CODE = re.compile(r"\d?[A-Z]{1,6}-?\d{2,}[\w/-]*")
_LONGEST_HEADING = 48


class HeaderWords:
    def __init__(self, vocabulary: Vocabulary) -> None:
        words = vocabulary.topic("layout")
        self._all = frozenset(words["header_words"])
        self._narrow = frozenset(words["narrow_headers"])

    def is_heading(self, span: Span) -> bool:
        if len(span.runs) > 12 or len(text := span.text) > _LONGEST_HEADING:
            return False
        words = _words(text)
        return bool(words) and self._all.issuperset(words) and not _CODE.fullmatch(text)

    def is_narrow(self, span: Span) -> bool:
        words = _words(span.text)
        return len(words) == 1 and words[0] in self._narrow

    def separated(self, spans: list[Span]) -> list[Span]:
        """The spans, with `MIN TYP MAX` as three."""
        return [
            part
            for span in spans
            for part in (span.split(self._is_break) if " " in span.text and self.is_heading(span) else [span])
        ]

    def _is_break(self, left: Span, right: Span) -> bool:
        apart = right.x0 - left.x1 > 0.5 * left.size
        narrow = self.is_narrow(left), self.is_narrow(right)
        return all(narrow) or (apart and any(narrow) and self.is_heading(left) and self.is_heading(right))


@lru_cache(maxsize=4096)
def _words(text: str) -> list[str]:
    text = plain(text).lower()
    if not text.isascii():
        text = re.sub(r"(?<=[\u4e00-\u9fff]) (?=[\u4e00-\u9fff](?![\u4e00-\u9fff]))", "", text)
    return _WORD.findall(_BRACKETS.sub("", text) if "(" in text or "[" in text else text)


def is_code(span: Span) -> bool:
    """A part number or a package, as heads a column of its own values."""
    return bool(_CODE.fullmatch(span.text))


def separate_figures(spans: list[Span]) -> list[Span]:
    """The spans, with `1.125 1.15 1.175` as three."""

    def both_figures(left: Span, right: Span) -> bool:
        if right.x0 - left.x1 > 0.45 * left.size:
            return bool(_FIGURE.fullmatch(left.text) or _FIGURE.fullmatch(right.text)) and not _is_joint(left, right)
        return all(_FIGURE.fullmatch(word.text) and word.text[-1].isdigit() for word in (left, right))

    return [
        part
        for span in spans
        for part in (span.split(both_figures) if " " in span.text and _has_figure(span.text) else [span])
    ]


def _has_figure(text: str) -> bool:
    return len(text) < 40 and "=" not in text and any(_FIGURE.fullmatch(word) for word in text.split())


def _is_joint(left: Span, right: Span) -> bool:
    return not {left.text, right.text}.isdisjoint(("to", "~", "+", "×", "x", "±"))


def boundaries(headings: list[Span], body: list[Span], flush_right: bool = False) -> list[float]:
    """Between each two headings, the position that cuts the fewest spans, nearest to the middle of their gap.

    Where the headings are set `flush_right`, a column ends with its heading.
    """
    return [_boundary(left, right, body, flush_right) for left, right in pairwise(headings)]


def _boundary(left: Span, right: Span, body: list[Span], flush_right: bool) -> float:
    low, high, ideal = left.middle, right.middle, (left.x1 + right.x0) / 2
    near = [(span.x0, span.x1) for span in body if span.x1 > low and span.x0 < high]
    # Under a wide, left-aligned heading the text runs up to the next column.
    if right.x0 - left.x1 > 6 * left.size and sum(abs(x0 - right.x0) < 1.5 for x0, _ in near) >= 2:
        ideal = right.x0 - 2
    elif flush_right:
        ideal = min(ideal, left.x1 + 0.3 * left.size)
    candidates = {ideal, *(x for x0, x1 in near for x in (x0 - 0.5, x1 + 0.5) if low < x < high)}
    return min(sorted(candidates), key=lambda x: (sum(x0 < x < x1 for x0, x1 in near), abs(x - ideal)))


def unheaded_boundary(lines: list[list[Span]]) -> float | None:
    """Where a second column starts inside one ruled column: symbols before names, with one heading for both."""
    left = min(line[0].x0 for line in lines)
    starts = Counter(round(span.x0) for line in lines for span in line if 12 < span.x0 - left < 90)
    for start, _ in starts.most_common(1):
        spans = [span for line in lines for span in line]
        aligned = sum(abs(span.x0 - start) <= 1 for span in spans)
        before = sum(span.x1 < start - 1 for span in spans)
        crossing = sum(span.x0 < start - 1 < span.x1 and not span.bold for span in spans)
        is_short = all(
            len(span.text) < 24 and "..." not in span.text for span in spans if span.x1 < start - 1 and not span.bold
        )
        paired = any(line[0].x1 < start - 1 and abs(line[1].x0 - start) <= 1 for line in lines if len(line) > 1)
        if (
            (paired or len(lines) == 3 or before > 1)
            and is_short
            and before
            and aligned >= 0.4 * len(lines)
            and crossing <= 0.15 * aligned
        ):
            return start - 1.5
    return None
