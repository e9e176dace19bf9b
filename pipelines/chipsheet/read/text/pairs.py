"""Lists of ratings without leaders: `Supply: 6 V`, or each name and each value on a line of its own."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from chipsheet.read.document import Block, Heading
from chipsheet.read.leaders import LEADER, split_value
from chipsheet.read.text.prose import Passage, is_note

_RATINGS_TITLE = re.compile(r"(?i)\b(?:ratings?|operating conditions|limiting values)\b")
_ENDS_IN_UNIT = re.compile(r"\d ?(?:[µmk]?[VAW]\)?|°C(?:/W)?)$")
_MAX_LENGTH = 120
_MIN_COLON_ENTRIES = 2
_MIN_ALTERNATING_ENTRIES = 3


def add_missing_leaders(items: Sequence[Block | Passage]) -> Iterator[Block | Passage]:
    """Under a heading of ratings, join each name to its value with a leader."""
    in_ratings = False
    for is_text, run in groupby(items, lambda item: isinstance(item, Passage) and not item.looks_like_section):
        group = list(run)
        if is_text and in_ratings:
            passages = [item for item in group if isinstance(item, Passage)]
            yield from _colon_entries(passages) or _alternating_entries(passages) or passages
        else:
            if not is_text:
                last = group[-1]
                in_ratings = isinstance(last, Heading | Passage) and bool(_RATINGS_TITLE.search(last.text))
            yield from group


def _is_value(text: str) -> bool:
    return len(text) <= _MAX_LENGTH and bool(_ENDS_IN_UNIT.search(text)) and not split_value(text)[1]


def _colon_entries(passages: list[Passage]) -> list[Passage] | None:
    joined = [replace(passage, lines=tuple(map(_colon_to_leader, passage.lines))) for passage in passages]
    changed = sum(
        a != b for old, new in zip(passages, joined, strict=True) for a, b in zip(old.lines, new.lines, strict=True)
    )
    return joined if changed >= _MIN_COLON_ENTRIES else None


def _colon_to_leader(line: str) -> str:
    name, _, value = line.rpartition(": ")
    is_entry = name and len(name) <= _MAX_LENGTH and not is_note(name) and not LEADER.search(line) and _is_value(value)
    return f"{name} .... {value}" if is_entry else line


def _alternating_entries(passages: list[Passage]) -> list[Passage] | None:
    """Two values in a row mean that names and values came apart, and then none can be paired."""
    values = [index for index, passage in enumerate(passages) if _is_value(passage.text)]
    paired = set(values)
    if len(values) < _MIN_ALTERNATING_ENTRIES or any(index == 0 or index - 1 in paired for index in values):
        return None
    if any(LEADER.search(passage.text) for passage in passages):
        return None
    return [
        Passage((f"{passage.text} .... {passages[index + 1].text}",), passage.line) if index + 1 in paired else passage
        for index, passage in enumerate(passages)
        if index not in paired
    ]
