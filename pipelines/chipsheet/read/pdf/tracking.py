"""Letter-spaced text closed up: M A X is MAX."""

import re
from statistics import median

import numpy as np

from chipsheet.read.pdf.runs import Run
from chipsheet.read.pdf.settings import TOLERANCES
from chipsheet.read.pdf.spans import Span, span_of

_SPACED_OUT = re.compile(r"(?:\b[A-Za-z]{1,2} ){4}")
_FEWEST_LETTERS = 7
_EVEN_EM = 0.045
_LEAST_EM = 0.08
_NARROWEST_SPACE_EM = 0.2


def close_up(spans: list[Span]) -> list[Span]:
    """A long phrase shows the page's tracking, by which short ones are then known: alone, E B C may be three pins."""
    phrases = [span for span in spans if span.x1 - span.x0 > 4 * span.size and _falls_apart(span)]
    trackings = {
        (round(span.size), round(tracking, 2)) for span in phrases if (tracking := _tracking(span)) > _LEAST_EM
    }
    for size, tracking in sorted(trackings):
        spans = [_closed(span) if _is_tracked(span, size, tracking) else span for span in spans]
    return spans


def _falls_apart(span: Span) -> bool:
    text = span.text
    is_apart = 2 * len(span.runs) > len(text) or (3 * text.count(" ") > len(text) and _SPACED_OUT.search(text))
    return bool(is_apart) and sum(map(str.isalpha, text)) >= _FEWEST_LETTERS


def _tracking(span: Span) -> float:
    """The gap, in font sizes, that most of the span's characters have between them; 0 if there is none."""
    starts, ends = (np.concatenate(edges) for edges in zip(*((run.starts, run.ends) for run in span.runs), strict=True))
    gaps = (starts[ends > 0][1:] - ends[ends > 0][:-1]) / span.size
    usual = float(median(gaps)) if len(gaps) else 0
    return usual if np.mean(np.abs(gaps - usual) < _EVEN_EM) >= 0.5 else 0


def _is_tracked(span: Span, size: float, tracking: float) -> bool:
    if abs(span.size - size) > 0.3 * size or " " not in span.text or abs(_tracking(span) - tracking) > 1.3 * _EVEN_EM:
        return False
    if len(span.text) > 6 * len(span.runs) + 3 * span.text.count(" "):
        return False  # its words are whole
    # Tracking as wide as a space is trusted in one size only, and would make one number of 1 2 3.
    return tracking < _NARROWEST_SPACE_EM or (round(span.size) == size and not re.search(r"\d \d|=", span.text))


def _closed(span: Span) -> Span:
    """The span with each character as wide as its share of the line, and spaces only between words."""
    runs: list[Run] = []
    space = (_tracking(span) + TOLERANCES.space_em) * span.size
    for run in span.runs:
        for match in re.finditer(r"\S+", run.text):
            part = run.part(*match.span())
            part.spaced = False
            if runs and part.x0 - runs[-1].x1 < space:
                runs[-1].x1 = part.x0
                runs[-1].ends = np.append(runs[-1].ends[:-1], part.x0)
            runs.append(part)
    return span_of(runs)
