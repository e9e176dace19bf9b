"""Tables without vertical rules, found from their header line."""

import re
from itertools import pairwise, takewhile

from chipsheet.read.document import Box
from chipsheet.read.pdf.guides import sub_column_guides
from chipsheet.read.pdf.header_lines import bare_extent, header_lines, headings_in, ruled_extent
from chipsheet.read.pdf.headers import HeaderWords, boundaries, is_code, separate_figures, unheaded_boundary
from chipsheet.read.pdf.lattice import Lattice
from chipsheet.read.pdf.resumption import resuming_line
from chipsheet.read.pdf.rules import Rule
from chipsheet.read.pdf.settings import TOLERANCES
from chipsheet.read.pdf.spans import Span, box_of, printed_lines, span_of

_AFTERWORD = re.compile(
    r"(?:notes?\b ?\d*[:.]?|\(\d\)|\[\d\]|\d[.)]|\^\{\d\}|\*+|†)(?: ?[A-Za-z]|$)|(?:table|figure|fig\.) ?\d", re.I
)
_PACKAGE = re.compile(r"[A-Zµ]{2,}[\w-]*")
_PART = re.compile(r"\*?\d?[A-Z]{1,6}\d{3}")
_FIGURE = re.compile(r"[-+±]?\d*\.?\d+")
_YEAR = re.compile(r"[A-Za-z]{3}.{0,5}\b(?:19|20)\d\d\b")


def unruled_lattices(
    spans: list[Span], rules: list[Rule], ruled: list[Lattice], words: HeaderWords, foot: float, earlier: Lattice | None
) -> list[Lattice]:
    """Tables among `spans`, above the page's `foot` and clear of the `ruled` ones.

    `earlier` is such a table that reached the foot of the page before.
    """
    lattices = []
    free = set(spans)
    lines = printed_lines(spans)
    if earlier and (start := resuming_line(lines, earlier, words)) is not None:
        level, (left, _, right, _) = lines[start][0].level, earlier.box
        table = _Candidate(level, (left - 2, right + 2), _rules_within(rules, left - 2, right + 2), words)
        table.resume(earlier.headings, lines[start:], min((other.box.top for other in ruled), default=foot))
        if lattice := table.lattice():
            lattices.append(lattice)
            free.difference_update(lattice.sources)
    for index, headings, limit in header_lines(lines, free, words):
        left, right, has_rules = ruled_extent(headings, rules) or bare_extent(headings, lines[index:], words)
        right = min(right, limit)
        below = [
            own
            for other in lines[max(0, index - 3) :]
            if (own := [span for span in other if span in free and span.x1 > left and span.x0 < right])
        ]
        obstacles = [box.top for box in (other.box for other in ruled) if box.x0 < right and box.x1 > left]
        floor = min((top for top in obstacles if top > headings[0].level), default=foot)
        table = _Candidate(
            headings[0].level, (left, right), _rules_within(rules, left, right) if has_rules else [], words
        )
        table.take(below, floor)
        if lattice := table.lattice():
            lattices.append(lattice)
            free.difference_update(lattice.sources)
    return lattices


def _rules_within(rules: list[Rule], left: float, right: float) -> list[Rule]:
    return [rule for rule in rules if rule.start > left - 8 and rule.end < right + 8 and rule.end - rule.start > 20]


class _Candidate:
    def __init__(self, level: float, extent: tuple[float, float], rules: list[Rule], words: HeaderWords) -> None:
        self.level, self.extent, self.rules, self.words = level, extent, rules, words
        self.header: list[list[Span]] = []
        self.body: list[list[Span]] = []
        self.columns: list[Span] = []
        self.used: list[Span] = []

    def resume(self, columns: list[Span], lines: list[list[Span]], floor: float) -> None:
        """Gather a body under the columns of the page before."""
        self.columns = columns
        self.body = self._body(lines, lines[0][0], floor)
        self.used = [span for line in self.body for span in line]

    def take(self, lines: list[list[Span]], floor: float) -> None:
        """Gather the header's lines and the body's."""
        main = min(range(len(lines)), key=lambda index: abs(lines[index][0].level - self.level))
        first = last = main
        if main and (codes := _codes_after_title(lines[main - 1])):
            lines[main - 1] = codes
        while first > 0 and self._continues_header(lines[first - 1], lines[first], above=True):
            first -= 1
        while last + 1 < len(lines) and self._continues_header(lines[last + 1], lines[last], above=False):
            last += 1
        self.header = [self.words.separated(line) for line in lines[first : last + 1]]
        self.columns = self._columns()
        self.body = self._body(lines[last + 1 :], lines[last][0], floor)
        self.used = [span for line in (*lines[first : last + 1], *self.body) for span in line]

    def _continues_header(self, line: list[Span], neighbour: list[Span], above: bool) -> bool:
        low, high = sorted((line[0].level, neighbour[0].level))
        if high - low > 1.9 * line[0].size or any(low < rule.position < high for rule in self._full_rules()):
            return False
        if any(len(span.text) > 30 for span in line):
            return False
        known = sum(map(self.words.is_heading, self.words.separated(line)))
        if above:
            is_tier = known >= len(line) / 2 and line[0].size < 1.1 * neighbour[0].size
            is_close = high - low < 0.9 * line[0].size  # the first line of a heading that is centred on the others
            return line[0].x0 > neighbour[0].x0 + 20 or (is_tier and (len(line) > 1 or is_close))
        is_units = all(span.text[0] + span.text[-1] in ("()", "[]") for span in line)
        names = all(_PART.match(span.text) or (span.bold and _PACKAGE.fullmatch(span.text)) for span in line)
        is_parts = names and (len(line) > 1 or line[0].text.count(" ") > 0) and line[0].x0 > neighbour[0].x1
        return known >= max(1, len(line) / 2) or is_units or is_parts

    def _full_rules(self) -> list[Rule]:
        return [rule for rule in self.rules if rule.end - rule.start > 0.85 * (self.extent[1] - self.extent[0])]

    def _columns(self) -> list[Span]:
        """One heading for each column: the lowest, where headings stand over one another."""
        columns: list[Span] = []
        for line in reversed(self.header):
            lower = list(columns)
            for span in _joined_words(line, self.words):
                left = max((other for other in lower if other.x1 < span.x0), key=lambda other: other.x1, default=None)
                right = min((other for other in lower if other.x0 > span.x1), key=lambda other: other.x0, default=None)
                # Value over Min and Max overlaps neither.
                is_over_pair = (
                    left and right and abs(left.level - right.level) < 2 and right.x0 - left.x1 < 9 * span.size
                )
                if not is_over_pair and all(span.x1 < other.x0 or span.x0 > other.x1 for other in columns):
                    columns.append(span)
        return sorted(columns, key=lambda span: span.x0)

    def _body(self, lines: list[list[Span]], header: Span, floor: float) -> list[list[Span]]:
        body: list[list[Span]] = []
        size, previous = max(span.size for span in self.columns), header.level
        for index, line in enumerate(lines):
            level = line[0].level
            has_rule_below = any(0 < rule.position - level < 2.6 * size for rule in self._full_rules())
            reach = TOLERANCES.table_gap_em * size * (1.5 if has_rule_below else 1)
            is_title = (
                line[0].size > 1.18 * size
                and line[0].size > 1.1 * max((row[0].size for row in body), default=0)
                and len(line) <= 2
            )
            is_end = level - previous > reach or is_title
            if is_end and level - previous < 2 * reach and self._is_group_title(line, lines[index + 1 : index + 4]):
                is_end = False
            if level > floor or is_end or headings_in(line, self.words):
                break
            is_small_print = max(span.size for span in line) < 0.75 * size and max(len(span.text) for span in line) > 30
            if (
                is_small_print
                or self._is_afterword(line)
                or (self._is_prose(line) and not (has_rule_below and line[0].bold))
            ):
                break
            body.append(line)
            previous = level
        return self._without_titles(self._above_closing_rule(body, header.level + 2 * size))

    def _is_group_title(self, line: list[Span], following: list[list[Span]]) -> bool:
        """A title after which the rows go on, with their figures under the same Min, Typ and Max."""
        limits = [column for column in self.columns if column.text.lower().startswith(("min", "typ", "max"))]
        if len(line) > 1 or line[0].x0 > self.columns[0].x1 or any(headings_in(row, self.words) for row in following):
            return False
        figures = [span for row in following for span in row if _FIGURE.fullmatch(span.text)]
        is_under = [any(abs(span.middle - limit.middle) < span.size for limit in limits) for span in figures]
        return bool(figures) and all(is_under)

    def _above_closing_rule(self, body: list[list[Span]], top: float) -> list[list[Span]]:
        """Under the last rule stand notes or, where every row has its rule, whatever follows the table."""
        rules = [rule.position for rule in self._full_rules() if body and top < rule.position < body[-1][0].level]
        if not rules:
            return body
        above = [line for line in body if line[0].level < rules[-1]]
        after = body[len(above) :]
        is_closed = any(0 < rule.position - after[-1][0].level < 2.6 * after[-1][0].size for rule in self._full_rules())
        is_notes = all(len(line) <= 2 and line[-1].x0 < self.columns[1].x0 for line in after)
        is_other = not is_closed and len(after) > 3 and len(rules) >= max(3, len(above) / 2.5)
        return above if is_notes or is_other else body

    def _without_titles(self, body: list[list[Span]]) -> list[list[Span]]:
        """The title of what comes next, with its line of conditions, and a stamp."""
        while body:
            starts_left = [line[0].x0 < self.columns[0].x1 for line in body[-2:]]
            if (_is_title(body[-1]) and starts_left[-1]) or _is_stamp(body[-1]):
                body.pop()
            elif len(body) > 2 and _is_title(body[-2]) and len(body[-1]) == 1 and all(starts_left):
                del body[-2:]
            else:
                break
        return body

    def _is_afterword(self, line: list[Span]) -> bool:
        return (
            line[0].x0 < self.columns[0].x1
            and len(line) <= 2
            and bool(_AFTERWORD.match(" ".join(span.text for span in line)))
        )

    def _is_prose(self, line: list[Span]) -> bool:
        last_start = self.columns[max(1, len(self.columns) - 3)].x0 if len(self.columns) > 1 else 0
        return any(
            span.x0 < self.columns[0].x1
            and span.x1 > last_start + 8
            and len(span.text) > 50
            and "...." not in span.text
            for span in line
        )

    def lattice(self) -> Lattice | None:
        body = [separate_figures(line) for line in self.body]
        if len(self.columns) < 2 or not any(len(line) >= 2 for line in body):
            return None
        header, rows = [span for line in self.header for span in line], [span for line in body for span in line]
        text = box_of([*header, *rows])
        box = Box(text.x0 - 2, text.top - 1, text.x1 + 2, text.bottom + 1)
        if self.rules or not header:
            box = box._replace(x0=min(box.x0, self.extent[0]), x1=max(box.x1, self.extent[1]))
        positions = boundaries(self.columns, [span for line in body if len(line) > 1 for span in line])
        if extra := self._value_boundary(body):
            positions = [x for x in positions if not extra[0] - 20 < x < extra[1] + 20] + extra
        positions += self._leading_boundary(body, min(positions))
        drawn = [rule for rule in self.rules if body[0][0].level < rule.position < body[-1][0].level]
        is_ruled = len(drawn) >= 2 and len(drawn) >= len(body) / 8
        parted = [*self.header, *(body[:1] if is_ruled else body)]
        floors = [Rule(self._between(above, below), box.x0, box.x1) for above, below in pairwise(parted)]
        inner = sub_column_guides(floors + drawn, positions, rows, box) if is_ruled else []
        return Lattice(
            box,
            horizontal=floors + drawn if is_ruled else floors,
            vertical=[],
            spans=[*header, *rows],
            guides=[Rule(x, box.top, box.bottom) for x in positions] + inner,
            layout="ruled" if is_ruled else "aligned",
            sources=self.used,
            headings=self.columns,
        )

    def _leading_boundary(self, body: list[list[Span]], first_boundary: float) -> list[float]:
        """A first column that has no heading."""
        first = self.columns[0]
        leading = [own for line in body if (own := [span for span in line if span.middle < first_boundary])]
        outside = [line[0] for line in leading if line[0].x1 < first.x0 and len(line) > 1]
        heads_values = self.words.is_narrow(first) or first.text.lower().startswith("value")
        if outside and heads_values and first.x0 - min(span.x0 for span in outside) > 50:
            spans = [span for line in leading for span in line]
            texts = [span for span in spans if span.x1 < first.x0 - 5 and re.search("[a-z]{3}", span.text)]
            return boundaries([max(texts or outside, key=lambda span: span.x1), first], spans)
        boundary = unheaded_boundary(leading) if leading else None
        return [boundary] if boundary and first.x1 > boundary else []

    def _value_boundary(self, body: list[list[Span]]) -> list[float]:
        """A column of values without a heading, between Symbol and Unit."""
        for left, right in pairwise(self.columns):
            if left.text.lower().startswith("sym") and right.text.lower().startswith("unit"):
                between = [span for line in body for span in line if left.x1 < span.middle < right.x0]
                if len(between) >= 0.6 * len(body):
                    heading = sorted(between, key=lambda span: span.middle)[len(between) // 2]
                    return boundaries([left, heading, right], [span for line in body for span in line])
        return []

    @staticmethod
    def _between(above: list[Span], below: list[Span]) -> float:
        return (max(span.level for span in above) + min(span.level for span in below)) / 2


def _is_title(line: list[Span]) -> bool:
    line = line[: len(line) - len(_codes_after_title(line))]
    is_alone = len(line) == 1 or (len(line) == 2 and line[1].text.startswith("("))
    return is_alone and (line[0].runs[0].bold or line[0].text.isupper())


def _codes_after_title(line: list[Span]) -> list[Span]:
    """Part numbers that head columns of values may share a line with the table's title."""
    codes = list(takewhile(is_code, reversed(line)))[::-1]
    is_titled = len(codes) < len(line) <= len(codes) + 2 and len(line[0].text) > 15 and line[0].runs[0].bold
    return codes if is_titled and len(codes) > 1 else []


def _is_stamp(line: list[Span]) -> bool:
    """A revision and date under a table's last row."""
    return len(line) <= 2 and any(_YEAR.search(span.text) and len(span.text) > 12 for span in line)


def _joined_words(line: list[Span], words: HeaderWords) -> list[Span]:
    """A title and the conditions after it head one column."""
    joined: list[Span] = []
    for span in line:
        if joined and span.text.startswith("(") and span.x0 - joined[-1].x1 < 3 * span.size:
            joined[-1] = span_of([*joined[-1].runs, *span.runs])
        else:
            joined.append(span)
    return joined
