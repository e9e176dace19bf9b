"""Stacked fractions in formulas, set on one line: I = 400 × (VSET/RSET)."""

import numpy as np

from chipsheet.read.pdf.rules import Rule
from chipsheet.read.pdf.runs import Run
from chipsheet.read.pdf.spans import join_runs

_OPERATORS = frozenset("=×x·•*+-−≈≤≥<>")
_LONGEST_BAR = 220.0
_MOST_BARS = 60  # more than this is a drawing


def flatten_fractions(runs: list[Run], bars: list[Rule]) -> list[Run]:
    """The runs, with those over and under each fraction bar as one. An underline has no operator beside it."""
    if len(bars) > _MOST_BARS or not any("=" in run.text for run in runs):
        return runs
    for bar in sorted((bar for bar in bars if bar.end - bar.start < _LONGEST_BAR), key=lambda bar: bar.end - bar.start):
        near = [run for run in runs if -12 < run.baseline - bar.position < 22]
        operator = next((run for run in near if _leads_to(run, bar)), None)
        if operator is None:
            continue
        inside = [run for run in near if run.x0 > bar.start - 2 and run.x1 < bar.end + 2]
        above = [run for run in inside if -0.85 * operator.size < run.baseline - bar.position < 0.1 * operator.size]
        below = [run for run in inside if 0.5 * operator.size < run.baseline - bar.position < 1.7 * operator.size]
        if above and below:
            text = f"({_term(above)}/{_term(below)})"
            edges = np.linspace(bar.start, bar.end, len(text) + 1)
            used = {id(run) for run in above + below}
            runs = [run for run in runs if id(run) not in used]
            runs.append(
                Run(text, bar.start, bar.end, operator.baseline, operator.size, False, edges[:-1], edges[1:], True)
            )
    return runs


def _leads_to(run: Run, bar: Rule) -> bool:
    is_level = 0.05 < (run.baseline - bar.position) / run.size < 0.6
    return is_level and run.text[-1] in _OPERATORS and -0.2 < (bar.start - run.x1) / run.size < 1.6


def _term(runs: list[Run]) -> str:
    text = " ".join(span.text for span in sorted(join_runs(runs, []), key=lambda span: span.x0))
    return f"({text})" if any(char in text[1:] for char in "+-×·•*/") or " x " in text else text
