"""Text that lies over a page's own: watermarks, and the addresses of download sites."""

from statistics import median

from chipsheet.read.pdf.lattice import Lattice
from chipsheet.read.pdf.runs import Run
from chipsheet.read.pdf.spans import Span

_LARGE = 1.5  # times the usual size
_HUGE = 2.2


def is_address(run: Run) -> bool:
    return run.text.startswith("www.") and " " not in run.text


def without_watermarks(runs: list[Run]) -> list[Run]:
    """Level watermarks are large words printed across smaller ones. Slanted ones never become runs."""
    large = _LARGE * median(run.size for run in runs)
    marks = {
        id(run)
        for run in runs
        if run.size > large and len(run.text) > 3 and sum(_covers(run, other) for other in runs) > 1
    }
    return [run for run in runs if id(run) not in marks] if marks else runs


def _covers(mark: Run, run: Run) -> bool:
    return (
        mark.baseline - 0.7 * mark.size < run.baseline < mark.baseline + 0.6 * run.size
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
