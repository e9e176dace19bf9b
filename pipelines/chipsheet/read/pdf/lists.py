"""Lists of names and values, joined by leaders or by white space alone."""

import re
from itertools import takewhile

from chipsheet.read.leaders import LEADER, split_leader_line
from chipsheet.read.pdf.flow import Item
from chipsheet.read.pdf.spans import Span, box_of, printed_lines

_UNIT = r"(?:[pnµumkM]?(?:V|A|W|Ω|Hz)(?:dc|DC)?|° ?C(?:/W)?)"
_VALUE = re.compile(
    rf"(?:\S{{1,5}} ?= ?)?[-+±(≥>]{{0,2}} ?\d[\d.]* ?(?:{_UNIT}? ?(?:to|~|≤.{{1,6}}≤) ?.{{1,22}}|{_UNIT})"
    r"(?: ?\^\{.*\}|\*+| ?\(?Note \d\)?)?"
)
_WORDED_VALUE = re.compile(r"(?:internally|self) limited|continuous|indefinite|\(?note \d\)?", re.I)
_NUMBER = re.compile(r"[-+±]?\d[\d.]*(?: ?(?:to|~) ?[-+]?\d[\d.]*)?")
_COLUMN_FIGURE = re.compile(r"\d[\d.]*|N/A")
_BARE_UNIT = re.compile(_UNIT)
_CONTENTS_PAGE = re.compile(r"\d{1,4}(?:, \d+)*(?:$| \d+(?:\.\d+)* [A-Z])")
_MAY_LEAD = re.compile(r"\. ?\.|- ?-|[…⋯·—_]")  # far quicker to search for than a leader
_JOINT = re.compile(r" ?: ?| (?=[-+±]?\d)")
_OPEN_NAME = re.compile(r"(?:\b(?:to|at|of|by|above|below|than|is|and|or|for)|[-+=@~≤≥<>,\d]|\d ?(?:[VA]|°C))$")
_FEWEST_ENTRIES = 3
_LONGEST_ENTRY = 90


def as_items(spans: list[Span]) -> list[Item]:
    """An item for each span, except that the spans of one list entry share one."""
    items: list[Item] = []
    spaced: list[tuple[list[Span], list[str]]] = []
    for line in printed_lines(spans):
        entries, rest = _leader_entries(line)
        items += entries
        while len(rest) > 1 and (found := _spaced_entry(rest)):
            spaced.append(found)
            rest = [span for span in rest if span not in found[0]]
        items += [Item(span.box, span) for span in rest]
    aligned = [
        group for group, _ in spaced if sum(_are_aligned(group, other) for other, _ in spaced) >= _FEWEST_ENTRIES
    ]
    for group, entry in spaced:
        if any(_is_beside(group, other) for other in aligned):
            items.append(Item(box_of(group), group[0], entry=entry))
        else:
            items += [Item(span.box, span) for span in group]
    return items


def split_entry(text: str) -> list[str] | None:
    """The name and the value of a line in which only a colon or a space divides them."""
    if len(text) > _LONGEST_ENTRY:
        return None
    for joint in _JOINT.finditer(text):
        name, value = text[: joint.start()], text[joint.end() :]
        is_value = _VALUE.fullmatch(value) or _WORDED_VALUE.fullmatch(value)
        if is_value and name[:1].isalpha() and name.count("(") == name.count(")") and not _OPEN_NAME.search(name):
            return [name.rstrip(". "), value]
    return None


def _leader_entries(line: list[Span]) -> tuple[list[Item], list[Span]]:
    """The line's entries with leaders, and its other spans. A table of contents has no entries."""
    text = "\n".join([span.text for span in line])
    if not (_MAY_LEAD.search(text) and LEADER.search(text)):
        return [], line
    entries: list[Item] = []
    rest: list[Span] = []
    for group in _with_leaders(line):
        figures = [span for span in group[1:] if _COLUMN_FIGURE.fullmatch(span.text)]
        has_columns = len(group) > 2 and len(figures) == len(group) - 1
        entry = split_leader_line((" .... " if has_columns else " ").join(span.text for span in group))
        if entry and (has_columns or not _CONTENTS_PAGE.match(" | ".join(entry[1:]))):
            entries.append(Item(box_of(group), group[0], entry=entry))
        else:
            rest += group
    return entries, rest


def _with_leaders(line: list[Span]) -> list[list[Span]]:
    """Spans grouped so that each leader has its name and its value."""
    groups: list[list[Span]] = []
    for span in line:
        last = groups[-1][-1] if groups else None
        leader_before = last is not None and any(
            match.end() >= len(last.text) - 1 for match in LEADER.finditer(last.text)
        )
        opening = LEADER.search(span.text)
        has_leader = last is not None and any(LEADER.search(other.text) for other in groups[-1])
        is_near = last is not None and span.x0 - last.x1 < 2.2 * span.size
        is_unit = has_leader and is_near and _BARE_UNIT.fullmatch(span.text)
        is_column = has_leader and last and all(_COLUMN_FIGURE.fullmatch(each.text) for each in (last, span))
        if last and (leader_before or is_unit or is_column or (opening and opening.start() == 0)):
            groups[-1].append(span)
        else:
            groups.append([span])
    return groups


def _spaced_entry(line: list[Span]) -> tuple[list[Span], list[str]] | None:
    for index in range(1, len(line)):
        value = line[index : index + 1]
        if _NUMBER.fullmatch(value[0].text) and index + 1 < len(line) and _BARE_UNIT.fullmatch(line[index + 1].text):
            value = line[index : index + 2]
        elif not (_VALUE.fullmatch(value[0].text) or _WORDED_VALUE.fullmatch(value[0].text)):
            continue
        name = line[index - 1 : index]
        if len(name[0].text) <= 6 and index > 1 and len(line[index - 2].text) < 45:
            name = line[index - 2 : index]
        text = " ".join(span.text for span in name)
        if len(text) < 75 and re.search(r"[A-Za-z]{3}|[\u4e00-\u9fff]", text) and value[0].x0 - name[0].x0 > 70:
            further = list(takewhile(lambda span: _VALUE.fullmatch(span.text), line[index + len(value) :]))
            return [*name, *value, *further], [text, " ".join(span.text for span in value), *(s.text for s in further)]
    return None


def _is_beside(one: list[Span], other: list[Span]) -> bool:
    """Within a few lines of a list's entry, a value that was set with spaces may stand a little off."""
    is_under = one[-1].x0 < other[-1].x1 and one[-1].x1 > other[-1].x0
    return is_under and abs(one[0].x0 - other[0].x0) < 25 and abs(one[0].baseline - other[0].baseline) < 4 * one[0].size


def _are_aligned(one: list[Span], other: list[Span]) -> bool:
    ends = (
        abs(one[-1].x1 - other[-1].x1) < 4
        or abs(one[-1].x0 - other[-1].x0) < 4
        or abs(one[-1].middle - other[-1].middle) < 4
    )
    return ends and abs(one[0].x0 - other[0].x0) < 25 and abs(one[0].baseline - other[0].baseline) < 150
