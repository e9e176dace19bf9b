"""Which package a dimension table measures."""

from __future__ import annotations

from chipsheet.extract.dimensions.columns import Layout
from chipsheet.extract.dimensions.words import DimensionWords
from chipsheet.extract.headers import captions, text_around
from chipsheet.extract.packages.names import Mention, find_mentions
from chipsheet.extract.sheet import Sheet, TableSite
from chipsheet.read.document import Box, Heading, Paragraph

_PAGE_REACH = 200  # blocks: each label of a drawing is one
_TEXT_REACH = 6


def drawn_package(sheet: Sheet, site: TableSite, layout: Layout, sites: list[TableSite]) -> Mention | None:
    """The package that the table's header, or its title, names. `sites` are all the dimension tables."""
    around = _text_near(sheet, site)
    own = [] if len({group.variation for group in layout.groups}) > 1 else [layout.header_text]
    before = _paired_title(sheet, site, sites, around) if site.table.place.page else _text_before(site)
    for text in (*own, *before, *(block.text for block in around)):
        if mentions := find_mentions(text, sheet.vocabulary):
            return mentions[0]
    return None


def lead_form(sheet: Sheet, site: TableSite) -> str | None:
    """What tells one drawing of a package from another, such as "bent lead", from the nearest title above."""
    forms, box = sheet.vocabulary.compiled(DimensionWords).forms, site.table.place.box
    around = _text_near(sheet, site)
    if box:
        tops = [(block.place.box.top, block.text) for block in around if block.place.box]
        texts = [text for top, text in sorted(tops, reverse=True) if top < box.bottom]
    else:
        texts = captions(site)
    return next((found[0].lower() for form in forms for text in texts if (found := form.search(text))), None)


def _text_near(sheet: Sheet, site: TableSite) -> list[Heading | Paragraph]:
    reach = _PAGE_REACH if site.table.place.page else _TEXT_REACH
    return [block for block in text_around(sheet, site, reach) if len(block.text) <= 160]


def _text_before(site: TableSite) -> list[str]:
    title_row = [site.previous.table.row_text(0)] if site.previous and len(site.previous.table.grid) == 1 else []
    return [*captions(site, 8), *title_row]


def _paired_title(
    sheet: Sheet, site: TableSite, sites: list[TableSite], around: list[Heading | Paragraph]
) -> list[str]:
    """As many titles as tables on a page go together in their order, whether they stand above or below."""
    own = site.table.place
    boxes = [place.box for other in sites if (place := other.table.place).page == own.page and place.box]
    if len(boxes) < 2 or own.box is None:
        return []
    titles = [
        (block.place.box, block.text)
        for block in around
        if isinstance(block, Heading) and block.place.box and find_mentions(block.text, sheet.vocabulary)
    ]
    is_stacked = max(box.top for box in boxes) >= min(box.bottom for box in boxes)

    def position(box: Box) -> float:
        return box.top if is_stacked else box.x0

    titles.sort(key=lambda title: position(title[0]))
    return [titles[sorted(boxes, key=position).index(own.box)][1]] if len(titles) == len(boxes) else []
