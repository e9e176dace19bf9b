"""Short drawn lines that are part of the text: overlines, minus signs and fraction bars."""

from bisect import bisect_left, bisect_right

import numpy as np

from chipsheet.read.pdf.fractions import flatten_fractions
from chipsheet.read.pdf.rules import Rule, Rules
from chipsheet.read.pdf.runs import Run

_LONGEST_MARK = 70.0
_MOST_MARKS = 400  # more than this is a drawing


def apply_marks(runs: list[Run], rules: Rules) -> list[Run]:
    """The runs with their marks. Rules that turn out to be marks are taken out of `rules`."""
    bars = _free_standing(rules.horizontal, rules.vertical)
    runs = flatten_fractions(runs, bars)
    marks = [rule for rule in bars if rule.end - rule.start < _LONGEST_MARK]
    if not marks or len(marks) > _MOST_MARKS:
        return runs
    runs = sorted(runs, key=lambda run: run.baseline)
    baselines = [run.baseline for run in runs]
    replaced: dict[int, list[Run]] = {}
    used = set()
    for mark in marks:
        nearby = range(bisect_left(baselines, mark.position - 4), bisect_right(baselines, mark.position + 14))
        touching = [i for i in nearby if runs[i].x0 < mark.end + 3 and runs[i].x1 > mark.start]
        # With text standing on it, the line is an underline or a fraction bar.
        if any(_stands_on(runs[i], mark) for i in touching):
            continue
        for index in touching:
            parts = replaced.get(index, [runs[index]])
            marked = [piece for part in parts for piece in _marked(part, mark)]
            if len(marked) != len(parts) or any(new is not old for new, old in zip(marked, parts, strict=True)):
                replaced[index] = marked
                used.add(mark)
    rules.horizontal = [rule for rule in rules.horizontal if rule not in used]
    return [part for index, run in enumerate(runs) for part in replaced.get(index, (run,))]


def _free_standing(marks: list[Rule], verticals: list[Rule]) -> list[Rule]:
    if not marks or not verticals:
        return marks
    y, x0, x1 = np.array(marks).T[:, :, None]
    x, top, bottom = np.array(verticals).T
    touching = ((x > x0 - 1) & (x < x1 + 1) & (y > top - 1) & (y < bottom + 1)).any(axis=1)
    return [mark for mark, touches in zip(marks, touching.tolist(), strict=True) if not touches]


def _stands_on(run: Run, mark: Rule) -> bool:
    inside = run.x0 > mark.start - 2 and run.x1 < mark.end + 2
    return (
        inside
        and -0.05 < (mark.position - run.baseline) / run.size < 0.45
        and run.x1 - run.x0 > 0.7 * (mark.end - mark.start)
    )


def _marked(run: Run, mark: Rule) -> list[Run]:
    rise, length = (run.baseline - mark.position) / run.size, (mark.end - mark.start) / run.size
    if (
        0.18 < rise < 0.48
        and 0.25 < length < 0.85
        and -0.1 < (run.x0 - mark.end) / run.size < 0.3
        and run.text[0].isdigit()
    ):
        edges = np.r_[mark.start, run.starts], np.r_[mark.end, run.ends]
        return [Run("-" + run.text, mark.start, run.x1, run.baseline, run.size, run.bold, *edges)]
    if not 0.68 < rise < 1.15 or run.overlined:
        return [run]
    middles = (run.starts + run.ends) / 2
    under = np.flatnonzero((middles > mark.start) & (middles < mark.end) & (run.ends > 0)).tolist()
    if not under:
        return [run]
    first, last = under[0], under[-1] + 1
    covered = run.part(first, last)
    if covered.x1 - covered.x0 < 0.6 * (mark.end - mark.start) - 2 or covered.text.upper() != covered.text:
        return [run]
    if not any(char.isalpha() for char in covered.text):
        return [run]
    covered.overlined = True
    before, after = run.text[:first].rstrip(), run.text[last:].lstrip()
    return [
        *([run.part(0, len(before))] if before else []),
        covered,
        *([run.part(len(run.text) - len(after), len(run.text))] if after else []),
    ]
