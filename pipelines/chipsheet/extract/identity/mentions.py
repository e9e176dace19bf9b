"""Where a document names parts: in title lines, as the subject of a sentence, and in its tables of values."""

import re
from collections.abc import Iterator, Sequence
from enum import IntEnum
from itertools import pairwise
from typing import NamedTuple

from chipsheet.extract.identity.cover import Cover, Text
from chipsheet.extract.identity.notation import Run, find_runs
from chipsheet.extract.identity.words import DocumentWords
from chipsheet.extract.phrases import words_of
from chipsheet.read.document import Cell, Heading, Place, Table

_BEFORE_SUBJECT = re.compile(r"(?:^|[.!:。] ?)(?:The (?:[A-Za-z,-]+ ){0,5})?$")
_AFTER_SUBJECT = re.compile(r"\)?(?: \([^()]*\))?(?! is available)(?: [a-z]{2}| Series| ?是| ?系列)")
_TWO_DIGITS = re.compile(r"[A-Za-z]-?\d[A-Z]*\d|\d[A-Z]+\d")
_ENDS_MID_PHRASE = re.compile(r"\b(?:the|with|to|of|for|types?)[ :]*$", re.IGNORECASE)
_INTRODUCTION_BLOCKS = 6
_ORDERING_BLOCKS = 1000
_LATE_INTRODUCTION_BLOCKS = 200


class Weight(IntEnum):
    """How plainly a mention says that the document is about its parts."""

    PASSING = 0
    ROW = 1
    STATED = 2  # a column head, a later sentence's subject, a label
    PROMINENT = 3
    DEFINING = 4  # a heading of nothing else, the first sentence's subject


class Mention(NamedTuple):
    run: Run
    place: Place
    text: str
    weight: Weight


def title_mentions(cover: Cover, words: DocumentWords) -> Iterator[Mention]:
    furniture = set(cover.furniture)
    above = ""
    for index, line in enumerate(cover.lines):
        is_prominent = isinstance(line, Heading) or line in furniture or index < 3
        for run in _own_runs(line.text, words, above if _ENDS_MID_PHRASE.search(above[-12:]) else ""):
            is_alone = (line.text[: run.start] + line.text[run.end :]).strip().lower() in ("", "series")
            is_at_an_end = run.start == 0 or run.end == len(line.text)
            yield Mention(run, line.place, line.text, Weight(2 * is_prominent + is_at_an_end + is_alone))
        above = line.text


def subject_mentions(cover: Cover, words: DocumentWords) -> list[Mention]:
    """What the introduction's sentences are about: `The XY546 and XY547 are ...`."""
    blocks: Sequence[Text] = cover.texts[: max(_LATE_INTRODUCTION_BLOCKS, len(cover.opening))]
    mentions: list[Mention] = []
    last = len(blocks)
    for index, block in enumerate(blocks):
        if index > last:
            break
        for run in _own_runs(block.text, words) if len(block.text.split(" ", 3)) > 3 or "是" in block.text else ():
            before = block.text[max(run.start - 70, 0) : run.start]
            if _BEFORE_SUBJECT.search(before) and _AFTER_SUBJECT.match(block.text, run.end):
                is_first = not mentions and index < len(cover.opening)
                mentions.append(Mention(run, block.place, block.text, Weight.DEFINING if is_first else Weight.STATED))
                last = min(last, max(index + _INTRODUCTION_BLOCKS, 20))
    return mentions


def table_mentions(cover: Cover, words: DocumentWords) -> Iterator[Mention]:
    ordering = {
        table
        for above, table in pairwise(cover.document.blocks[:_ORDERING_BLOCKS])
        if isinstance(table, Table) and not isinstance(above, Table) and _announces_orders(above.text, words)
    }
    for table in cover.early_tables:
        header = words_of(" ".join(cell.text[:40] for cell in table.cells[:30] if cell.row < 2))
        if words.order_columns.found_in(header) or table in ordering:
            continue
        has_conditions = any(" = " in cell.text for cell in table.cells[:12])
        holds_values = table.layout == "list" or has_conditions or words.value_columns.found_in(header)
        lists_types = words.type_columns.found_in(header)
        for cell in table.cells:
            is_head = cell.row < 2 and cell.column > 0 and table.layout != "list"
            weight = Weight.STATED if is_head else Weight.ROW
            if not (holds_values or (lists_types and cell.column == 0)):
                weight = Weight.PASSING
            for line in cell.lines:
                for run in _own_runs(line.text, words) if len(line.text) > 3 else ():
                    if weight == Weight.PASSING or not _is_labelled_as_other(cell, table, words):
                        yield Mention(run, cell.place, line.text, weight)


def _announces_orders(caption: str, words: DocumentWords) -> bool:
    return len(caption) < 60 and words.order_captions.found_in(words_of(caption))


def _is_labelled_as_other(cell: Cell, table: Table, words: DocumentWords) -> bool:
    labels = (table.grid[cell.row][0].text, table.grid[0][cell.column].text)
    return any(words.other_part_labels.found_in(words_of(label[:100])) for label in labels)


def _own_runs(text: str, words: DocumentWords, above: str = "") -> Iterator[Run]:
    """The runs of the text, but for those that their clause marks as other parts."""
    if _TWO_DIGITS.search(text):
        for run in find_runs(text[:2000], words):
            clause = words_of(f"{above} {text[: run.start]}"[-60:].replace("e.g.", "").rpartition(". ")[2])
            if not (clause and (words.other_part_labels.found_in(clause) or words.other_part_cues.found_in(clause))):
                yield run
