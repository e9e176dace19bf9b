"""One page to blocks."""

from collections import Counter
from dataclasses import dataclass
from typing import Any

import pypdfium2.raw as pdfium

from chipsheet.read.document import Block, Table
from chipsheet.read.inline import UNKNOWN_GLYPH
from chipsheet.read.pdf.breaks import rejoin_words
from chipsheet.read.pdf.flow import Item, columns_in_order
from chipsheet.read.pdf.fonts import Fonts
from chipsheet.read.pdf.guides import add_guides
from chipsheet.read.pdf.headers import HeaderWords
from chipsheet.read.pdf.lattice import Lattice, build_table
from chipsheet.read.pdf.lists import as_items
from chipsheet.read.pdf.marks import apply_marks
from chipsheet.read.pdf.outlines import add_drawn_degrees, with_drawn_symbols
from chipsheet.read.pdf.prose import column_blocks
from chipsheet.read.pdf.ruled import is_bare_header, ruled_lattices
from chipsheet.read.pdf.rules import Rules, read_rules
from chipsheet.read.pdf.runs import Run, read_runs
from chipsheet.read.pdf.settings import TOLERANCES
from chipsheet.read.pdf.spans import Span, join_runs
from chipsheet.read.pdf.stamps import drop_watermark, is_address, without_watermarks
from chipsheet.read.pdf.tracking import close_up
from chipsheet.read.pdf.triage import Triage
from chipsheet.read.pdf.unruled import unruled_lattices
from chipsheet.vocabulary import Vocabulary

_TITLE_LENGTH = 40
_STAMP_LENGTH = 200


@dataclass
class PageContent:
    blocks: list[Block]
    height: float
    characters: int = 0
    unknown_glyphs: int = 0
    hidden_text: bool = False
    is_picture: bool = True  # with at most a stamp or a running head for text

    @property
    def is_sparse(self) -> bool:
        return self.characters < _STAMP_LENGTH and not any(isinstance(block, Table) for block in self.blocks)


class PageReader:
    """Reads a document's pages in order, remembering its fonts, its type size and the last table's columns."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self._words = vocabulary.compiled(HeaderWords)
        self._triage = vocabulary.compiled(Triage)
        self._fonts = Fonts()
        self._sizes: Counter[float] = Counter()
        self._last_table: Lattice | None = None
        self._unfinished: Lattice | None = None  # a table without vertical rules at the foot of the page before

    def read(self, page: Any, number: int) -> PageContent:
        earlier, self._unfinished = self._unfinished, None
        text = read_runs(page, number, self._fonts, self._triage)
        if text is None:
            return PageContent([], page.get_height(), is_picture=False)
        frame = text.frame
        height = frame.size[1] if frame.turns == frame.view_turns else page.get_height()
        if text.hidden or not text.runs:
            return PageContent([], height, hidden_text=text.hidden)
        rules = read_rules(page, frame)
        # Download sites stamp their address anywhere on a page, across its tables too.
        stamps = [Span(run) for run in text.runs if is_address(run)]
        runs = [run for run in without_watermarks(text.runs) if not (stamps and is_address(run))]
        add_drawn_degrees(runs, page, frame)
        runs = with_drawn_symbols(apply_marks(runs, rules), rules.blots, page, frame)
        spans = close_up(join_runs(runs, rules.vertical))
        lattices, free = self._tables(spans, text.turned, rules, frame.size[1] * (1 - TOLERANCES.foot_share), earlier)
        free += stamps
        for span in free:
            if span.x1 - span.x0 > 100:
                self._sizes[round(span.size * 2) / 2] += round(span.x1 - span.x0)
        body_size = self._sizes.most_common(1)[0][0] if self._sizes else 10
        items = as_items(free) + [Item(lattice.box, table=build_table(lattice, frame)) for lattice in lattices]
        columns = columns_in_order(items, frame.size[0])
        blocks = [block for column in columns for block in column_blocks(column, frame, body_size)]
        blocks = rejoin_words(blocks, [span.text for span in spans]) if lattices else blocks
        printed = "".join(run.text for run in text.runs)
        is_picture = len(printed) < _TITLE_LENGTH or (len(printed) < _STAMP_LENGTH and _has_large_image(page))
        return PageContent(blocks, height, len(printed), printed.count(UNKNOWN_GLYPH), is_picture=is_picture)

    def _tables(
        self, spans: list[Span], turned: list[Run], rules: Rules, foot: float, earlier: Lattice | None
    ) -> tuple[list[Lattice], list[Span]]:
        lattices = ruled_lattices(rules, spans, self._words)
        taken = {span for lattice in lattices for span in lattice.spans}
        for lattice in lattices:
            drop_watermark(lattice)
            add_guides(lattice, self._words, self._last_table)
            box = lattice.box
            lattice.spans += [
                Span(run) for run in turned if box.x0 < run.x0 < box.x1 and box.top < run.baseline < box.bottom
            ]
            self._last_table = lattice
        # A header in boxes may stand over a body without them.
        bare = [lattice for lattice in lattices if is_bare_header(lattice, self._words)]
        headings = {span: lattice for lattice in bare for span in lattice.spans}
        free = [span for span in spans if span not in taken]
        bodies = [lattice for lattice in lattices if lattice not in bare]
        unruled = unruled_lattices([*free, *headings], rules.horizontal, bodies, self._words, foot, earlier)
        self._unfinished = next((lattice for lattice in unruled[-1:] if lattice.box.bottom > 0.8 * foot), None)
        taken = {span for lattice in unruled for span in lattice.sources}
        replaced = [headings[span] for span in taken & headings.keys()]
        kept = [lattice for lattice in lattices if lattice not in replaced]
        free += [span for span, lattice in headings.items() if lattice in replaced]
        return kept + unruled, [span for span in free if span not in taken]


def _has_large_image(page: Any) -> bool:
    images = (image.get_bounds() for image in page.get_objects(filter=[pdfium.FPDF_PAGEOBJ_IMAGE], max_depth=1))
    area: float = sum((right - left) * (top - bottom) for left, bottom, right, top in images)
    return bool(area > 0.5 * page.get_width() * page.get_height())
