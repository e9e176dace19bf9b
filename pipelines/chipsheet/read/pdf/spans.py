"""Runs joined into spans: phrases on one line, with their sub- and superscripts, that no wide gap or rule divides."""

import re
from bisect import bisect_left
from collections.abc import Callable, Iterable
from operator import attrgetter

from chipsheet.read.document import Box
from chipsheet.read.inline import tidy
from chipsheet.read.pdf.rules import Rule
from chipsheet.read.pdf.runs import Run
from chipsheet.read.pdf.settings import TOLERANCES

_WORD = re.compile(r"\S+")
_BUCKET = 8.0
_HALF_CAPITAL = 0.35
_ALREADY_RAISED = frozenset("°º˚*'\"®™+-,.√")


class Span:
    __slots__ = ("_text", "baseline", "level", "runs", "size", "x0", "x1")

    def __init__(self, run: Run) -> None:
        self.runs = [run]
        self.x0, self.x1, self.baseline, self.size = run.x0, run.x1, run.baseline, run.size
        self.level = run.baseline - _HALF_CAPITAL * run.size  # the height of the middle of a capital
        self._text: str | None = None

    def append(self, run: Run) -> None:
        self.runs.append(run)
        self.x1 = max(self.x1, run.x1)
        if (run.size > 1.12 * self.size and run.text != "•") or (len(self.runs) == 2 and self.runs[0].text == "•"):
            self.baseline, self.size, self.level = run.baseline, run.size, run.baseline - _HALF_CAPITAL * run.size

    @property
    def middle(self) -> float:
        return (self.x0 + self.x1) / 2

    @property
    def box(self) -> Box:
        return Box(self.x0, self.baseline - 0.85 * self.size, self.x1, self.baseline + 0.2 * self.size)

    @property
    def bold(self) -> bool:
        if len(self.runs) == 1:
            return self.runs[0].bold
        return sum(len(run.text) * (1 if run.bold else -4) for run in self.runs) > 0

    @property
    def text(self) -> str:
        if self._text is None:
            self._text = tidy(self._marked_text())
        return self._text

    def _marked_text(self) -> str:
        if len(self.runs) == 1 and not self.runs[0].overlined:
            return self.runs[0].text
        parts: list[str] = []
        previous, was_raised = None, False
        for run in self.runs:
            rise = (self.baseline - run.baseline) / self.size
            raised = (rise > 0.17 and run.size < 0.92 * self.size) or (rise > 0.3 and run.size < 1.02 * self.size)
            raised = (
                raised
                and len(run.text) < 14
                and (was_raised or not _ALREADY_RAISED.issuperset(run.text) or run.text == "-")
            )
            space = " " if previous and _is_spaced(previous, run, self.size, rise < -0.08) else ""
            text = f"~{{{run.text}}}" if run.overlined else run.text
            if raised and was_raised:
                parts[-1] = parts[-1][:-1] + space + text + "}"
            else:
                parts.append(space + (f"^{{{text}}}" if raised and not run.overlined else text))
            previous, was_raised = run, raised and not run.overlined
        return "".join(parts)

    def split(self, between: Callable[["Span", "Span"], bool]) -> list["Span"]:
        """This span cut at each space whose neighbouring words satisfy `between`."""
        words: list[Span] = []
        for run in self.runs:
            for match in _WORD.finditer(run.text):
                part = run.part(*match.span())
                lowered = part.baseline - self.baseline > 0.08 * self.size
                if words and not _is_spaced(words[-1].runs[-1], part, self.size, lowered):
                    words[-1].append(part)
                else:
                    words.append(Span(part))
        cuts = [index for index in range(1, len(words)) if between(words[index - 1], words[index])]
        if not cuts:
            return [self]
        groups = (words[start:end] for start, end in zip([0, *cuts], [*cuts, len(words)], strict=True))
        return [span_of([run for word in group for run in word.runs]) for group in groups]


def span_of(runs: list[Run]) -> Span:
    span = Span(runs[0])
    for run in runs[1:]:
        span.append(run)
    return span


def _is_spaced(previous: Run, run: Run, size: float, lowered: bool) -> bool:
    gap = (run.x0 - previous.x1) / size
    if lowered and run.baseline - previous.baseline > 0.08 * size:
        return gap > 0.3
    return gap > TOLERANCES.space_em or (run.spaced and gap > 0.04)


def join_runs(runs: list[Run], verticals: list[Rule]) -> list[Span]:
    """Sweep from left to right, giving each run to the span that ends just before it."""
    walls = [rule for rule in verticals if rule.end - rule.start > 6]
    wall_positions = [wall.position for wall in walls]

    def wall_between(left: float, right: float, y: float) -> float | None:
        for wall in walls[bisect_left(wall_positions, left) : bisect_left(wall_positions, right)]:
            if wall.start < y < wall.end:
                return wall.position
        return None

    if walls:
        runs = [part for run in runs for part in _cut_at_walls(run, wall_between)]
    spans: list[Span] = []
    buckets: dict[int, list[Span]] = {}
    for run in sorted(runs, key=attrgetter("x0")):
        key = int(run.baseline / _BUCKET)
        best, least, overlapped = None, 1e9, []
        for near in (key, key - 1, key + 1):
            for span in buckets.get(near, ()):
                gap = run.x0 - span.x1
                if gap < 0:
                    overlapped.append(span)
                if gap < 20 and (distance := _distance(span, run)) < least:
                    best, least = span, distance
        if overlapped and any(_is_overprint(span, run) for span in overlapped):
            continue
        if best and not (walls and wall_between(best.x1 - 1, run.x0 + 1, run.baseline - 2)):
            best.append(run)
        else:
            spans.append(Span(run))
            buckets.setdefault(key, []).append(spans[-1])
    return spans


def _distance(span: Span, run: Run) -> float:
    """How badly the run continues the span; huge if it cannot."""
    size = span.size if span.size > run.size else run.size
    gap, drop = (run.x0 - span.x1) / size, (run.baseline - span.baseline) / size
    if gap > TOLERANCES.span_gap_em or run.size > 2.4 * span.size:
        return 1e9
    if -TOLERANCES.baseline_em < drop < TOLERANCES.baseline_em:
        return abs(drop)
    if run.size > 1.12 * span.size:
        drop = -drop
    shrunk = min(run.size, span.size) < 0.92 * size
    if gap < -0.35 or not -TOLERANCES.script_rise_em < drop < TOLERANCES.script_drop_em:
        return 1e9
    continues_script = abs(run.baseline - span.runs[-1].baseline) < 0.3
    reach = TOLERANCES.script_gap_em * (1.5 if shrunk or continues_script else 0.6)
    return abs(drop) if gap < reach and (shrunk or drop > -0.5) else 1e9


def _is_overprint(span: Span, run: Run) -> bool:
    """Bold made by printing the same text again, a hair to the side."""
    if run.x0 > span.x1 - 0.5 * min(run.size * 0.4, run.x1 - run.x0):
        return False
    for earlier in span.runs[-4:]:
        offset = earlier.text.find(run.text) if abs(earlier.baseline - run.baseline) < 0.2 * run.size else -1
        while offset >= 0:
            if abs(earlier.starts[offset] - run.x0) < 0.1 * run.size:
                earlier.bold = True
                return True
            offset = earlier.text.find(run.text, offset + 1)
    return False


def _cut_at_walls(run: Run, wall_between: Callable[[float, float, float], float | None]) -> list[Run]:
    """One text object may run on through several cells."""
    wall = wall_between(run.x0 + 2, run.x1 - 2, run.baseline - 2) if len(run.text) > 1 else None
    if wall is None:
        return [run]
    beyond = next((index for index, start in enumerate(run.starts.tolist()) if start > wall - 1), 0)
    before = len(run.text[:beyond].rstrip())
    if not before or run.starts[beyond] - run.ends[before - 1] < 0.1 * run.size:
        return [run]
    return [run.part(0, before), *_cut_at_walls(run.part(beyond, len(run.text)), wall_between)]


def printed_lines(spans: Iterable[Span]) -> list[list[Span]]:
    """Spans grouped by line from the top, each line from the left."""
    lines: list[list[Span]] = []
    level = size = 0.0
    for span in sorted(spans, key=attrgetter("level")):
        if lines and span.level - level < TOLERANCES.line_em * max(size, span.size):
            lines[-1].append(span)
        else:
            lines.append([span])
            level, size = span.level, span.size
    for line in lines:
        line.sort(key=attrgetter("x0"))
    return lines


def box_of(spans: Iterable[Span]) -> Box:
    boxes = [span.box for span in spans]
    if len(boxes) == 1:
        return boxes[0]
    x0, top, x1, bottom = zip(*boxes, strict=True)
    return Box(min(x0), min(top), max(x1), max(bottom))
