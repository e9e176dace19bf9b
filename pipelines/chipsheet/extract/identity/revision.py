"""Which revision of its datasheet a document is."""

import re
from collections.abc import Iterator

from chipsheet.extract.identity.cover import Cover
from chipsheet.extract.identity.dates import Order, find_dates, numeric_order
from chipsheet.extract.identity.words import document_words
from chipsheet.extract.phrases import words_of
from chipsheet.facts.identity import revision_label_order
from chipsheet.vocabulary import Vocabulary

_LABEL = r"(?:[Vv]?\d{1,3}(?:\.\d{1,3}|\. \d(?!\d))*[a-zA-Z]?|(?:Pr|Sp)?[A-Z]{1,2}(?:\. ?\d(?!\d)|\d{1,2})?)"
# From the plainest way to mark a revision to the most cryptic. The last two are trusted only in furniture.
_MARKS = [
    re.compile(pattern)
    for pattern in (
        r"\b[A-Z]{4}[A-Z\d]{3}([A-Z]?) ?[-—] ?(?=[A-Z]{3,9} \d{4})",  # a literature number, then its date
        rf"(?<![A-Za-z])(?i:rev(?:ision)?)(?:\.:|[.:]| ?:| No\.|(?=[ \d])) ?({_LABEL})(?![\w/]|-\d\d-)",
        rf"(?:(?<![A-Za-z])(?i:ver(?:sion)?)|(?:Issue|ISSUE)(?= \d)|版本号?)"
        rf"(?:[.:]| :|(?=[ \dV])) ?({_LABEL})(?![\w/]|-\d\d-)",
        r"\bRevision:? (\d{1,4}[/.-]\d\d?[/.-]\d{2,4})$",
        r"\[(v\d+-\d+)\]",
        r"(?:^|\s)(R\d{1,2}) \(\d",
        r"Preliminary (\d\.\d+)",
        r"(?<![\w.])([Vv]\d{1,2}\.\d{1,2})(?![\w.])",
        r"\bDS\d{4,8}[A-Z/]*?(?:-(\d\d)\b|([A-Z])-page)",
    )
]
_FURNITURE_ONLY = 2
_CHANGE_NOTE = re.compile(
    r"(?i)\b(?:changes? from|to rev|updated|added|changed|specification,? (?:rev|ver)|addendum)|^\d+/\d+ ?[-—]"
)
_DATE_LABEL = re.compile(r"(?i)\b(?:date|updated|revised|revision|released?|issued?)\b|日期")
_HISTORY_LABEL = re.compile(rf"(?i:rev\.? ?)?({_LABEL})")
_MAX_LINE_LENGTH = 200
_BARE_DATE_LENGTH = 45
_SAME_LINE = 3  # points


def find_revision(cover: Cover, vocabulary: Vocabulary) -> tuple[str | None, str | None]:
    """The revision as printed, and its date."""
    furniture = [line.text for line in cover.furniture[:40]]
    body = [block.text for block in (*cover.opening, *cover.closing) if len(block.text) <= _MAX_LINE_LENGTH]
    lines = [line for line in furniture + body if not _CHANGE_NOTE.search(line) or line.startswith("Last")]
    history = list(_history(cover, vocabulary))
    order = numeric_order(" ".join([*lines, *(text for _, text in history)]))
    revision, marked = _marked(lines, set(furniture))
    if revision is None and history:
        revision, _ = max(history, key=lambda row: (_latest([row[1]], order, True) or "", revision_label_order(row[0])))
    marked += [text for label, text in history if label == revision]
    date = _latest(marked, order, True) or _latest(_level_with(marked, cover), order)
    return revision, date or _unmarked_date(cover, lines, order)


def _level_with(marked: list[str], cover: Cover) -> list[str]:
    """The short texts on the same line as the revision, where its history has no rules to make it a table."""
    boxed = [(block, block.place.box.top) for block in cover.closing if block.place.box]
    levels = [(block.place.page, top) for block, top in boxed if block.text in marked]
    return [
        block.text
        for block, top in boxed
        if len(block.text) <= _BARE_DATE_LENGTH
        and any(page == block.place.page and abs(top - level) < _SAME_LINE for page, level in levels)
    ]


def _marked(lines: list[str], furniture: set[str]) -> tuple[str | None, list[str]]:
    """The revision, and the lines that print it."""
    for index, mark in enumerate(_MARKS):
        trusted = lines if index < len(_MARKS) - _FURNITURE_ONLY else [line for line in lines if line in furniture]
        found = [(match[match.lastindex or 0], line) for line in trusted if (match := mark.search(line))]
        if found:
            label = found[0][0]
            return label.replace(" ", "") or None, [line for other, line in found if other == label]
    return None, []


def _history(cover: Cover, vocabulary: Vocabulary) -> Iterator[tuple[str, str]]:
    """Each row of a revision history, as its label and the text of its short cells."""
    columns = document_words(vocabulary).history_columns
    for table in [*cover.tables[:2], *cover.tables[2:][-6:]]:
        header = [words_of(cell.text[:30]) for cell in table.cells[:8] if cell.row == 0]
        dated = [index for index, words in enumerate(header) if "date" in words.split() or "日 期" in words]
        column = next((i for i, words in enumerate(header) if columns.found_in(words) and i not in dated), None)
        for row in table.texts[1:] if dated and column is not None else ():
            if label := _HISTORY_LABEL.fullmatch(row[column or 0]):
                yield label[1], row[dated[0]]


def _latest(lines: list[str], order: Order, allow_short: bool = False) -> str | None:
    return max((date for line in lines for date in find_dates(line, order, allow_short)), default=None)


def _unmarked_date(cover: Cover, lines: list[str], order: Order) -> str | None:
    """A date that stands apart from the revision. The year of a copyright is not one."""
    first_pages = {line.text for line in cover.furniture if (line.place.page or 1) <= 2}
    opening = {block.text for block in cover.opening}
    for chosen in (
        [line for line in lines if line in first_pages],
        [line for line in lines if line in opening and len(line) <= _BARE_DATE_LENGTH],
        [line for line in lines if _DATE_LABEL.search(line)],
    ):
        if date := _latest(chosen, order):
            return date
    return None
