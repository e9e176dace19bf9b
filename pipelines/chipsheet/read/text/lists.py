"""Leader lists as `list` tables, wherever a converter put their lines."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from chipsheet.read.document import Block, Heading, Table
from chipsheet.read.leaders import LEADER, continues_value, is_unfinished, leader_entries, split_value
from chipsheet.read.text.grids import Row, make_table
from chipsheet.read.text.prose import Passage

_MAX_LABEL_LENGTH = 130
_MAX_LABELS_IN_A_ROW = 4
_MAX_WRAPPED_COLUMNS = 5
_MAX_VALUE_LENGTH = 200
_CONTENTS = re.compile(r"(?i)\bcontents$|^list of (?:figures|tables)|^目录")
_STRAY_DOTS = re.compile(r"^(?:\.(?!\d) ?)+")
# A long name may run right up to its range.
_NO_ROOM_FOR_LEADER = re.compile(r"(?<=[A-Za-z_)])(?:(?: ?\.){1,3} ?(?=-\d[\d.]* ?(?:V|°C) to )|(?=-0\.\d ?V to ))")
_SENTENCE = re.compile(r"[a-z)]\.$|^\*?Notes?\b|^(?:Table|Figure) \d")


def unwrap_list(rows: Sequence[Row]) -> list[Passage] | None:
    """The printed lines of a leader list that a converter took for a table; None for a real table."""
    with_leader = sum(any(_has_leader(line) for cell in row.cells for line in cell) for row in rows)
    width = max(len(row.cells) for row in rows)
    if with_leader * 3 < len(rows) or width > _MAX_WRAPPED_COLUMNS:
        return None
    texts = [[" ".join(cell) for cell in row.cells] for row in rows]
    starts = [0, *(index for index in range(1, width) if _starts_second_list(texts, index))]
    passages = []
    for start, end in zip(starts, [*starts[1:], width], strict=True):
        for row, cells in zip(rows, texts, strict=True):
            if text := _joined(list(dict.fromkeys(filter(None, cells[start:end])))):
                passages.append(Passage((text,), row.line))
    return passages


def _has_leader(text: str) -> bool:
    """Dashes alone are a blank cell."""
    return bool(LEADER.search(text) and text.strip("-—_ "))


def _starts_second_list(rows: list[list[str]], column: int) -> bool:
    """One garbled row does not make two lists of a list whose entries are cut at this column."""
    whole = sum(_has_entries_either_side(cells, column) for cells in rows)
    cut = sum(_is_cut(cells, column) for cells in rows)
    return whole > 0 and whole * 2 >= cut


def _is_cut(cells: list[str], column: int) -> bool:
    if column >= len(cells) or not cells[column]:
        return False
    left, right = " ".join(cells[:column]), cells[column].lstrip(". ")
    return bool(left) and (is_unfinished(left) or continues_value(right) or bool(split_value(right)[0]))


def _has_entries_either_side(cells: list[str], column: int) -> bool:
    """Whether a second list starts at this column, rather than the rest of the entry to its left."""
    if column >= len(cells) or not cells[column] or cells[column] == cells[column - 1]:
        return False
    left, right = leader_entries(" ".join(cells[:column])), leader_entries(" ".join(cells[column:]))
    if not left or not right or len(left[-1]) < 2 or continues_value(right[0][0]):
        return False
    return bool(right[0][0]) and not split_value(right[0][0])[0].endswith(("V", "C", ")"))


def _joined(cells: list[str]) -> str:
    """A column boundary stands for the leader where the converter dropped it."""
    text = " ".join(cells)
    if LEADER.search(text):
        return text
    if len(cells) > 1 and not split_value(value := _STRAY_DOTS.sub("", cells[-1]))[1]:
        return f"{' '.join(cells[:-1])} .... {value}"
    return _NO_ROOM_FOR_LEADER.sub(" .... ", text, count=1)


def gather_lists(items: Iterable[Block | Passage]) -> Iterator[Block | Passage]:
    """Replace each run of passages with leaders, and the labels among them, by a table."""
    run: list[Passage] = []
    labels: list[Passage] = []
    in_contents = False
    for item in items:
        if isinstance(item, Heading):
            in_contents = bool(_CONTENTS.search(item.text))
        if isinstance(item, Passage) and not in_contents and _has_entry(item):
            kept = len(labels) if run and len(labels) <= _MAX_LABELS_IN_A_ROW else _leading_labels(labels, item)
            if kept < len(labels):
                yield from _list_table(run)
                yield from labels[: len(labels) - kept]
                run = []
            run += [*labels[len(labels) - kept :], item]
            labels = []
        elif isinstance(item, Passage) and _is_label(item):
            labels.append(item)
        else:
            yield from _close(run, labels)
            yield item
            run, labels = [], []
    yield from _close(run, labels)


def _close(run: list[Passage], labels: list[Passage]) -> Iterator[Table | Passage]:
    wrapped = int(bool(run and labels and (is_unfinished(run[-1].text) or continues_value(labels[0].text))))
    yield from _list_table(run + labels[:wrapped])
    yield from labels[wrapped:]


def _leading_labels(labels: list[Passage], first: Passage) -> int:
    """How many of the lines before a list's first entry belong to it: the last, if an item, a cell or its name."""
    if not labels:
        return 0
    heads_packages = "dissipation" in labels[-1].text.lower() and "(derate" in first.text.lower()
    return int(not labels[-1].stands_alone or bool(LEADER.match(first.text)) or heads_packages)


def _has_entry(passage: Passage) -> bool:
    return bool(LEADER.search(passage.text)) and any(
        (entries := leader_entries(line)) and any(len(entry) > 1 for entry in entries) and not _is_prose(entries)
        for line in passage.lines
    )


def _is_prose(entries: list[list[str]]) -> bool:
    """An ellipsis in a long sentence is no leader."""
    return len(entries) == 1 and len(" ".join(entries[0])) > 300


def _is_label(passage: Passage) -> bool:
    text = passage.text
    return len(text) <= _MAX_LABEL_LENGTH and not _SENTENCE.search(text) and not passage.looks_like_section


def _list_table(run: list[Passage]) -> Iterator[Table | Passage]:
    entries: list[tuple[int, list[str]]] = []
    for passage in run:
        for line, text in enumerate(passage.lines, passage.line):
            if entries and _wraps_into(entries[-1][1], text):
                line, wrapped = entries.pop()
                text = f"{' .... '.join(wrapped)} {text}"
            for entry in leader_entries(text) or [[LEADER.sub("", text).strip()]]:
                if not entry[0] and entries and len(entries[-1][1]) == 1:
                    entries[-1][1].extend(entry[1:])
                elif any(entry):
                    entries.append((line, entry))
    if _is_contents([entry for _, entry in entries]):
        yield from (Passage((" ".join(entry),), line, is_list_item=True) for line, entry in entries)
    elif entries:
        yield make_table([Row(line, [[text] if text else [] for text in entry]) for line, entry in entries], "list")


def _wraps_into(entry: list[str], line: str) -> bool:
    if len(entry) < 2 or len(entry[-1]) > _MAX_VALUE_LENGTH:
        return False
    return continues_value(line) or (is_unfinished(entry[-1]) and bool(split_value(line)[0] or line[:1].islower()))


def _is_contents(entries: list[list[str]]) -> bool:
    """A table of contents: its values are page numbers, mostly rising."""
    pages = [int(entry[-1]) for entry in entries if len(entry) > 1 and entry[-1].isdecimal() and len(entry[-1]) < 5]
    return len(pages) > max(4, len(entries) * 0.6) and sum(a <= b for a, b in pairwise(pages)) > len(pages) * 0.7
