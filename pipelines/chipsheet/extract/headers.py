"""Column headers and captions, for the steps that read pin, package, ordering and register tables."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping

from chipsheet.extract.sheet import Sheet, TableSite
from chipsheet.read.document import Heading, Line, Paragraph, Table
from chipsheet.read.inline import plain

_PAGE_BREAK_BLOCKS = 5
_NOTE_MARK = re.compile(r"[(\[]\s*(?:[Nn]otes? ?)?\d{1,2}(?:, ?\d{1,2})*\s*[)\]]|[*†‡]+")
_BRACKETS = re.compile(r"\([^()]*\)|\[[^\[\]]*\]")
_NOT_A_LETTER = re.compile(r"[^\w#]|_")
_BLANK = re.compile(r"[-—―─_/.\s]*|n/?a|not applicable|无", re.IGNORECASE)


def unmarked(text: str) -> str:
    """Text without footnote marks."""
    return _NOTE_MARK.sub("", plain(text)).strip()


def is_blank(text: str) -> bool:
    """Empty, or a dash that stands for nothing."""
    return _BLANK.fullmatch(text) is not None


def word_key(text: str) -> str:
    """What is left to compare once case, spaces and punctuation are gone."""
    return _NOT_A_LETTER.sub("", plain(text).lower())


def any_of(words: Iterable[str]) -> re.Pattern[str]:
    """Finds any of the words, where it starts a word; spaces inside it may be missing."""
    options = (re.escape(word).replace(r"\ ", r"[ -]?") for word in sorted(words, key=len, reverse=True))
    return re.compile(f"(?<![a-z])(?:{'|'.join(options)})", re.IGNORECASE)


class Roles:
    """The role that a header cell gives its column, from a vocabulary's lists of header words."""

    def __init__(self, words: Mapping[str, Iterable[str]]) -> None:
        self._roles: dict[str, str] = {}
        for role, spellings in words.items():
            for spelling in spellings:
                self._roles.setdefault(word_key(spelling), role)

    def of(self, text: str) -> str | None:
        if not text or len(text) > 60:
            return None
        key = word_key(text)
        return (
            self._roles.get(key)
            or self._roles.get(word_key(_BRACKETS.sub("", text)))
            or (self._roles.get(key[:-1]) if key[-1:].isdigit() and len(key) > 4 else None)  # a note's number
        )

    def of_column(self, labels: list[str]) -> str | None:
        """The role of stacked header cells: read as one, or else that of the lowest which has one."""
        return self.of(" ".join(labels)) or next(filter(None, map(self.of, reversed(labels))), None)


def column_labels(table: Table, rows: range) -> list[list[str]]:
    """For each column, the header cells above it from the top down."""
    labels: list[list[str]] = [[] for _ in table.texts[0]]
    for row in rows:
        texts = table.texts[row]
        is_one_cell = table.layout == "ruled" and row > rows.start and table.grid[row][0].column_span == 1
        if is_banner(texts) and not is_one_cell:
            continue
        carried = ""
        for column, text in enumerate(texts):
            has_subheader = any(table.texts[below][column] for below in range(row + 1, rows.stop))
            carried = text or (carried if has_subheader and table.layout != "ruled" else "")
            if carried and carried not in labels[column]:
                labels[column].append(carried)
    return labels


def is_banner(texts: list[str]) -> bool:
    """A row that is one title across the table."""
    return len(texts) > 1 and bool(texts[0]) and all(text in (texts[0], "") for text in texts)


def text_at(table: Table, row: int, column: int | None) -> str:
    return "" if column is None else table.texts[row][column]


def middle(line: Line) -> float:
    """How far down its page a line stands."""
    return (line.box.top + line.box.bottom) / 2 if line.box else 0


def follows(site: TableSite, earlier: TableSite) -> bool:
    """Whether a table could be the rest of an earlier one: the next under its heading, or just over the page."""
    page, earlier_page = site.table.place.page, earlier.table.place.page
    is_overleaf = page is None or earlier_page == page - 1  # conversions keep running heads, and no page numbers
    return site.previous is earlier or (is_overleaf and site.index - earlier.index <= _PAGE_BREAK_BLOCKS)


def captions(site: TableSite, count: int = 2) -> list[str]:
    """The short texts just above a table, nearest first, and then its heading."""
    near = [paragraph.text for paragraph in reversed(site.lead_in[-count:]) if len(paragraph.text) <= 160]
    return [*near, site.heading]


def text_around(sheet: Sheet, site: TableSite, reach: int) -> list[Heading | Paragraph]:
    """Text near a table, nearest first: on its page in a PDF, and as far as the next tables in a text file."""
    blocks, page = sheet.document.blocks, site.table.place.page
    found: list[tuple[int, Heading | Paragraph]] = []
    for step in (-1, 1):
        for distance in range(1, reach + 1):
            index = site.index + step * distance
            if not 0 <= index < len(blocks) or blocks[index].place.page != page:
                break
            block = blocks[index]
            if not isinstance(block, Table):
                found.append((distance if step < 0 else distance + 2, block))
            elif page is None:
                break
    return [block for _, block in sorted(found, key=lambda pair: pair[0])]
