"""What the text above a table says about it: its section, its default conditions and its title."""

import re
from dataclasses import dataclass

from chipsheet.extract.sheet import Sheet, TableSite
from chipsheet.extract.specs.words import SpecWords
from chipsheet.read.document import Heading, Paragraph, Table

RATINGS = ("absolute_maximum", "operating", "thermal", "esd")
SECTIONS = (*RATINGS, "electrical", "timing")

_CAPTION = re.compile(r"(?:table|表) ?\d", re.I)
_FIGURE_TITLE = re.compile(r"Figure \d+: .{,50}$")  # some makers number their tables as figures
_PART_NUMBER = re.compile(r"[A-Z]-?\d{3}")
_PART_CAPTION = re.compile(r"\d?[A-Z]{1,5}\d{3}[\w/.-]*(?: \w+ ?=.*)?$")
_DEFAULTS = re.compile(r"[=≤≥]|unless|ambient temperature", re.I)
_NOTE = re.compile(r"\(?\[?\d{1,2}[.)\]] |notes? ?\d*[:.]|\^\{|\*|stresses|figure", re.I)
_BLOCKS_BACK = 60
_LONGEST_TITLE = 70


@dataclass(frozen=True)
class Context:
    section: str | None = None  # a section, or "other" or "neutral" as in sections.yaml
    title: str = ""  # the heading that gave the section, and any nearer ones
    defaults: str = ""
    headings_between: int = 0  # unknown headings between that one and the table
    tables_between: int = 0
    own_title: str = ""  # an unknown heading in words just above
    names_parts: bool = False  # a heading just above has a part number

    @property
    def has_own_heading(self) -> bool:
        return bool(self.own_title and self.tables_between)

    @property
    def is_direct(self) -> bool:
        return not self.headings_between and not self.tables_between

    def is_ratings(self, within: int = 1) -> bool:
        """Whether a heading of ratings stands above, with at most `within` other headings between."""
        return self.section in RATINGS and self.headings_between <= within


def context_of(sheet: Sheet, site: TableSite, words: SpecWords) -> Context:
    titles: list[str] = []
    defaults: list[str] = []
    headings = tables = 0
    own_title, names_parts = "", False
    for block in reversed(sheet.document.blocks[max(0, site.index - _BLOCKS_BACK) : site.index]):
        if (site.table.place.page or 0) - (block.place.page or 0) > 1:
            break
        if isinstance(block, Table):
            tables += 1
            continue
        if not tables and len(defaults) < 3 and _DEFAULTS.search(block.text) and not _NOTE.match(block.text):
            defaults.insert(0, block.text)
        is_figure_title = block is sheet.document.blocks[site.index - 1] and _FIGURE_TITLE.match(block.text)
        if block is sheet.document.blocks[site.index - 1] and _PART_CAPTION.match(block.text):
            titles, names_parts = [block.text], True
        if isinstance(block, Paragraph) and not (is_figure_title or _may_be_title(block.text)):
            continue
        section = words.section(block.text)
        if section == "operating" and isinstance(block, Paragraph) and "=" in block.text.split("(")[0]:
            continue  # "Operating conditions: VDD = 5 V" gives a table's defaults
        if section and (
            isinstance(block, Heading) or section not in ("other", "neutral") or _CAPTION.match(block.text)
        ):
            title = " ".join([*([] if tables else [block.text]), *titles])
            return Context(section, title or block.text, " ".join(defaults), headings, tables, own_title, names_parts)
        if isinstance(block, Heading) and not tables and _is_just_above(block, site.table):
            own_title = own_title or (block.text if _is_worded(block.text) else "")
            names_parts |= bool(_PART_NUMBER.search(block.text))
        if not tables and (isinstance(block, Heading) or _CAPTION.match(block.text)) and block.text not in titles:
            titles.insert(0, block.text)
        headings += isinstance(block, Heading)
    return Context(None, " ".join(titles[-1:]), " ".join(defaults[-1:]), headings, tables)


def _is_worded(title: str) -> bool:
    """Not a part number at the top of the next page, or a label in a drawing."""
    words = re.findall(r"[A-Za-z]{4,}|[\u4e00-\u9fff]{2}", title)
    return len(words) > 1 and not re.search(r"\d{3}|ontinued", title)


def _is_just_above(heading: Heading, table: Table) -> bool:
    above, below = heading.place.box, table.place.box
    return not (above and below) or (heading.place.page == table.place.page and 0 < below.top - above.top < 70)


def _may_be_title(text: str) -> bool:
    """Some titles are set as plain text; a sentence that mentions a section is not one."""
    head = re.split(r"[(@:]| (?:at|for|over|unless|[Tt][AaJjCc]) ?[= ]", text, maxsplit=1)[0].strip()
    if _CAPTION.match(text):
        return len(head) < 2 * _LONGEST_TITLE
    is_titled = head.isupper() or head.istitle() or not head.isascii() or len(head.split()) <= 3
    return (
        0 < len(head) < _LONGEST_TITLE
        and is_titled
        and (head.isupper() or not head.endswith("."))
        and not _NOTE.match(text)
    )
