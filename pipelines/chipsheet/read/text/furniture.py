"""Page numbers and running heads, which converters leave in the middle of the text."""

import re
from collections import Counter
from collections.abc import Sequence

from chipsheet.read.document import Block, Heading, Paragraph, Place, Table
from chipsheet.read.text.prose import SECTION_TITLE, Passage

_PAGE_NUMBER = re.compile(r"(?i:page )\d+(?: of \d+)?|[1-9]\d{0,2}(?: of \d+)?|- \d+ -")
_FOOT = re.compile(r"www\.|\.com\b|©|\bRev\b|\bPage \d|[|│] \d+$|^\d+ [|│]")
_DIGITS = re.compile(r"\d+")
_MIN_REPEATS = 3
_MAX_LENGTH = 130
_TITLE_HEADINGS = 4


def split_furniture(items: Sequence[Block | Passage]) -> tuple[list[Block | Passage], list[Paragraph]]:
    """The body, and each different piece of furniture once. The title's first printing stays in the body."""
    short = [item.text for item in items if not isinstance(item, Table) and len(item.text) <= _MAX_LENGTH]
    feet = Counter(_DIGITS.sub("", text) for text in short if _FOOT.search(text))
    titles = _running_titles(items, Counter(short))
    body: list[Block | Passage] = []
    furniture: dict[str, Paragraph] = {}
    for index, item in enumerate(items):
        text = "" if isinstance(item, Table) else item.text
        is_foot = len(text) <= _MAX_LENGTH and _FOOT.search(text) and feet[_DIGITS.sub("", text)] >= _MIN_REPEATS
        if is_foot or index > titles.get(text, index):
            place = Place(line=item.line) if isinstance(item, Passage) else item.place
            furniture.setdefault(text, Paragraph(text, place))
        elif not _PAGE_NUMBER.fullmatch(text) or (isinstance(item, Passage) and not item.stands_alone):
            body.append(item)
    return body, list(furniture.values())


def _running_titles(items: Sequence[Block | Passage], counts: Counter[str]) -> dict[str, int]:
    """The headings at the top that come again and again, each with the index of its first printing."""
    titles: dict[str, int] = {}
    headings = 0
    for index, item in enumerate(items):
        if isinstance(item, Table) or headings == _TITLE_HEADINGS:
            break
        headings += isinstance(item, Heading)
        if counts[item.text] >= _MIN_REPEATS and len(item.text) > 4 and not SECTION_TITLE.fullmatch(item.text):
            titles.setdefault(item.text, index)
    return titles
