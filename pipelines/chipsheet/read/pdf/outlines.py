"""Symbols that a PDF draws as shapes or pictures instead of setting them as text. A lost µ turns 5 µA into 5 A."""

import re
from typing import Any

import numpy as np

from chipsheet.read.inline import UNKNOWN_GLYPH
from chipsheet.read.pdf.fonts import symbol_in
from chipsheet.read.pdf.frame import Array, Frame
from chipsheet.read.pdf.runs import Run
from chipsheet.read.pdf.shapes import drawn_shape, ink_extent

_AWAITS_PREFIX = re.compile(r"(?:[AVFHWΩ]|s|sec|S)(?:$|[/ ])")
_AWAITS_OHM = re.compile(r"(?:.*[\d ])?[mkKM]")
_AWAITS_DEGREE = re.compile(r"(?<=\d) (?=C\b)")
_REACH_EM = 0.3


def add_drawn_degrees(runs: list[Run], page: Any, frame: Frame) -> None:
    """Put in the sign where a small ring is drawn in the gap of `25 C`."""
    left, _, _, top = frame.bounds
    for run in runs if not frame.turns else ():
        for gap in _AWAITS_DEGREE.finditer(run.text) if " C" in run.text else ():
            index, foot = gap.start(), top - run.baseline
            x0, x1 = float(run.ends[index - 1]), float(run.starts[index + 1])
            box = (left + x0, foot, left + x1, foot + 0.95 * run.size)
            extent = ink_extent(page, box, run.size) if 0.15 < (x1 - x0) / run.size < 1 else None
            if extent and extent[0] > 0.12 and 0.3 < extent[1] < extent[2] - 0.12:
                run.text = f"{run.text[:index]}°{run.text[index + 1 :]}"
                run.starts[index], run.ends[index] = x0, x1


def with_drawn_symbols(runs: list[Run], blots: Array, page: Any, frame: Frame) -> list[Run]:
    """The runs, and one for each glyph-sized blot (corners in PDF space) that touches a unit."""
    units = (
        [run for run in runs if _AWAITS_PREFIX.match(run.text) or _AWAITS_OHM.fullmatch(run.text)] if len(blots) else []
    )
    if not units:
        return runs
    x0, top, x1, bottom = frame.boxes(blots)
    found = []
    for run in units:
        is_prefix = bool(_AWAITS_PREFIX.match(run.text))
        gap = run.x0 - x1 if is_prefix else x0 - run.x1
        is_level = (top > run.baseline - run.size) & (top < run.baseline - 0.3 * run.size)
        is_level &= (bottom > run.baseline - 0.1 * run.size) & (bottom < run.baseline + 0.4 * run.size)
        for index in np.flatnonzero(is_level & (np.abs(gap) < _REACH_EM * run.size) & (x1 - x0 < 1.1 * run.size))[:1]:
            shape = drawn_shape(page, blots[index], frame.turns, run.size, (run.baseline - bottom[index]) / run.size)
            symbol = symbol_in(shape, None) if shape else None
            if is_prefix or symbol == "Ω":
                left, right = (float(x0[index]), run.x0) if is_prefix else (run.x1, float(x1[index]))
                text = symbol if symbol == ("µ" if is_prefix else "Ω") else UNKNOWN_GLYPH
                found.append(
                    Run(text, left, right, run.baseline, run.size, run.bold, np.array([left]), np.array([right]))
                )
    return runs + found
