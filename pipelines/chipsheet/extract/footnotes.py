"""Numbered and starred notes under tables."""

import re

from chipsheet.extract.sheet import Sheet
from chipsheet.facts.specs import Footnote
from chipsheet.read.document import Heading, Paragraph, Table
from chipsheet.read.inline import plain

_NAMED = re.compile(r"(?:Notes?|NOTES?|注):? ?\(?(\d{1,2})\)? ?[:.)]? ?(?=\D)")
_MARKED = re.compile(r"\^\{\(?(\d{1,2})\)?\} ?|\((\d{1,2})\) ?|\[(\d{1,2})\] ?|(\d{1,2})[.):] (?=\D)|(\*{1,3}|†+) ?")
_NEXT_NAMED = re.compile(r"(?<=[.。] )(?=Note ?\d{1,2} ?:)")
_NOTES_TITLE = re.compile(r"notes? ?:?", re.I)
_REACH = 4  # paragraphs between a table and its first note


def extract_footnotes(sheet: Sheet) -> None:
    since_table = _REACH + 1
    for block in sheet.document.blocks:
        if isinstance(block, Table) or _NOTES_TITLE.fullmatch(block.text):
            since_table = 0
        elif isinstance(block, Heading):
            since_table = _REACH + 1
        else:
            notes = _notes(block, since_table <= _REACH)
            sheet.add(*notes)
            since_table = 0 if notes else since_table + 1


def _notes(paragraph: Paragraph, is_under_table: bool) -> list[Footnote]:
    notes = []
    for text in _NEXT_NAMED.split(paragraph.text) if _NAMED.match(paragraph.text) else [paragraph.text]:
        mark = _NAMED.match(text) or (_MARKED.match(text) if is_under_table else None)
        if mark and len(body := plain(text[mark.end() :])) > 5:
            notes.append(
                Footnote(place=paragraph.place, source_text=text, mark=mark.group(mark.lastindex or 0), text=body)
            )
    return notes
