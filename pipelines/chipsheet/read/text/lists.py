"""Leader lists as `list` tables, wherever a converter put their lines."""

import re
from collections.abc import Iterator, Sequence

from chipsheet.read.document import Block, Table
from chipsheet.read.leaders import LEADER, is_unfinished, leader_entries, split_value
from chipsheet.read.text.grids import Row, make_table
from chipsheet.read.text.prose import Passage

_MAX_LABEL_LENGTH = 130
_MAX_LABELS_IN_A_ROW = 4
_SENTENCE = re.compile(r"[a-z)]\.$|^\*?Notes?\b|^(?:Table|Figure) \d")


def unwrap_list(rows: Sequence[Row]) -> list[Passage] | None:
    """The printed lines of a leader list that a converter took for a table; None for a real table."""
    with_leader = sum(any(LEADER.search(line) for cell in row.cells for line in cell) for row in rows)
    if with_leader * 3 < len(rows) or not with_leader:
        return None
    texts = [[" ".join(cell) for cell in row.cells] for row in rows]
    width = max(map(len, texts))
    columns = [[row[column] if column < len(row) else "" for row in texts] for column in range(width)]
    starts = [0, *(index for index in range(1, width) if _is_list_of_its_own(columns[index], columns[index - 1]))]
    passages = []
    for start, end in zip(starts, [*starts[1:], width], strict=True):
        for row, cells in zip(rows, texts, strict=True):
            if text := _joined(list(dict.fromkeys(filter(None, cells[start:end])))):
                passages.append(Passage((text,), row.line))
    return passages


def _is_list_of_its_own(column: list[str], left: list[str]) -> bool:
    """Whether the cells hold whole entries, rather than the values of the names to their left."""
    entries = [leader_entries(text) for text, other in zip(column, left, strict=True) if text != other]
    return any(entry and entry[0][0] and split_value(entry[0][0])[1] for entry in entries)


def _joined(cells: list[str]) -> str:
    """A column boundary stands for the leader where the converter dropped it."""
    if len(cells) > 1 and not LEADER.search(" ".join(cells)) and not split_value(cells[-1])[1]:
        return f"{' '.join(cells[:-1])} .... {cells[-1]}"
    return " ".join(cells)


def gather_lists(items: Sequence[Block | Passage]) -> Iterator[Block | Passage]:
    """Replace each run of passages with leaders, and the labels among them, by a table."""
    run: list[Passage] = []
    labels: list[Passage] = []
    for item in items:
        if isinstance(item, Passage) and _has_entry(item):
            kept = len(labels) if run and len(labels) <= _MAX_LABELS_IN_A_ROW else _leading_labels(labels)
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
    wrapped = int(bool(run and labels and is_unfinished(run[-1].text)))
    yield from _list_table(run + labels[:wrapped])
    yield from labels[wrapped:]


def _leading_labels(labels: list[Passage]) -> int:
    """How many of the lines before a list's first entry belong to it: those that touch it, or the last one."""
    return int(bool(labels) and not labels[-1].stands_alone)


def _has_entry(passage: Passage) -> bool:
    return any(
        (entries := leader_entries(line)) and any(len(entry) > 1 for entry in entries) and not _is_prose(entries)
        for line in passage.lines
    )


def _is_prose(entries: list[list[str]]) -> bool:
    """An ellipsis in a long sentence is no leader."""
    return len(entries) == 1 and len(" ".join(entries[0])) > 300


def _is_label(passage: Passage) -> bool:
    text = passage.text
    return len(text) <= _MAX_LABEL_LENGTH and not _SENTENCE.search(text) and not passage.looks_like_section


def _list_table(run: list[Passage]) -> Iterator[Table]:
    entries: list[tuple[int, list[str]]] = []
    for passage in run:
        for line, text in enumerate(passage.lines, passage.line):
            if entries and len(entries[-1][1]) > 1 and is_unfinished(entries[-1][1][-1]):
                line, (name, *values) = entries.pop()
                text = f"{name} .... {' .... '.join(values)} {text}"
            for entry in leader_entries(text) or [[text.rstrip(". ")]]:
                if not entry[0] and entries and len(entries[-1][1]) == 1:
                    entries[-1][1].extend(entry[1:])
                elif any(entry):
                    entries.append((line, entry))
    if entries:
        yield make_table([Row(line, [[text] if text else [] for text in entry]) for line, entry in entries], "list")
