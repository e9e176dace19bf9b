"""Text that lies over a page's own: watermarks, and the addresses of download sites."""

import re
from collections.abc import Iterator
from statistics import median

from chipsheet.read.pdf.lattice import Lattice
from chipsheet.read.pdf.runs import Run
from chipsheet.read.pdf.spans import Span

_LARGE = 1.5  # times the usual size
_HUGE = 2.2
_PHRASE = re.compile(r"[A-Za-z]{6}|[\u4e00-\u9fff]{4}")
_SHORTEST_PHRASE = 12
_FEWEST_TILES = 4
_MOST_TILES = 12  # looked at


def is_address(run: Run) -> bool:
    return run.text.startswith("www.") and " " not in run.text


def without_watermarks(runs: list[Run]) -> list[Run]:
    """Level watermarks are large, or tiled, words printed across others. Slanted ones never become runs."""
    large = _LARGE * median([run.size for run in runs])
    marks = {id(run) for run in runs if run.size > large and len(run.text) > 3 and _covered(run, runs) > 1}
    marks.update(map(id, _tiled(runs)))
    return [run for run in runs if id(run) not in marks] if marks else runs


def _tiled(runs: list[Run]) -> Iterator[Run]:
    """A phrase that is repeated down the page, and runs into other text as it goes."""
    copies: dict[str, list[Run]] = {}
    for run in runs:
        if len(run.text) >= _SHORTEST_PHRASE:
            copies.setdefault(run.text, []).append(run)
    for text, same in copies.items():
        if len(same) >= _FEWEST_TILES and _PHRASE.search(text):
            struck = {round(mark.baseline) for mark in same[:_MOST_TILES] if any(_collides(mark, run) for run in runs)}
            yield from same if len(struck) > 1 else ()


def _collides(mark: Run, run: Run) -> bool:
    return (
        abs(mark.baseline - run.baseline) < 0.6 * run.size
        and min(mark.x1, run.x1) - max(mark.x0, run.x0) > 1.5 * mark.size
        and run.text not in mark.text
        and mark.text not in run.text
    )


def _covered(mark: Run, runs: list[Run]) -> int:
    top, bottom = mark.baseline - 0.7 * mark.size, mark.baseline + 0.4 * mark.size
    return sum(_covers(mark, run) for run in runs if top < run.baseline < bottom)


def _covers(mark: Run, run: Run) -> bool:
    return (
        run.baseline < mark.baseline + 0.6 * run.size
        and mark.size > _LARGE * run.size
        and min(mark.x1, run.x1) - max(mark.x0, run.x0) > 0.5 * run.size
        and run.x1 > mark.x0 + mark.size
        and run.x0 < mark.x1 - mark.size
    )


def drop_watermark(lattice: Lattice) -> None:
    """Huge text that ignores a table's rules is no part of the table."""
    huge = _HUGE * median(span.size for span in lattice.spans)
    lattice.spans = [span for span in lattice.spans if span.size < huge or not _is_struck(span, lattice)]


def _is_struck(span: Span, lattice: Lattice) -> bool:
    top = span.baseline - 0.65 * span.size
    return any(
        top < rule.position < span.baseline and rule.start < span.middle < rule.end for rule in lattice.horizontal
    ) or any(span.x0 < rule.position < span.x1 and rule.start < span.level < rule.end for rule in lattice.vertical)
