"""Tables whose cells are parted by tabs or pipes."""

import re
from collections.abc import Sequence

from chipsheet.read.text.grids import Row
from chipsheet.read.text.markup import clean_lines

_PIPE = re.compile(r"\|(?<!\\\|)")
_BARS_IN_FORMULA = re.compile(r"\$(?<=\s\$)(?:\\left)?\|([^|$\s][^|$]{0,80})(?<!\\)\|(?=[^|$]{0,80}\$)")
_RULE = re.compile(r"[\s|+:=-]+")
_LIST_MARK = re.compile(r"\s*(?:[-*+•●▪■◆♦]|\(?\d{1,2}[.)]|\d+(?:\.\d+)+\.?|Notes? ?\d*[:.])?\s*")


def tab_table_end(lines: Sequence[str], start: int) -> int:
    """The index after the tab table that starts at `start`; `start` if there is none."""
    if not _is_tab_row(lines[start]):
        return start
    end = _double_spaced_end(lines, start, "\t")
    while end < len(lines) and ("\t" in lines[end] or _is_label_between_rows(lines, end)):
        end += 1
    return end if end - start > 1 or lines[start].count("\t") > 1 else start


def tab_rows(lines: Sequence[str], start: int, end: int) -> list[Row]:
    rows = [Row(index + 1, [clean_lines(cell) for cell in lines[index].split("\t")]) for index in range(start, end)]
    return [row for row in rows if any(row.cells)]


def pipe_table_end(lines: Sequence[str], start: int) -> int:
    """The index after the pipe table that starts at `start`; `start` if there is none."""
    first = lines[start].strip()
    is_framed = first.startswith("|") and first.endswith("|") and len(first) > 1
    has_rule = "|" in first and start + 1 < len(lines) and "|" in lines[start + 1] and _is_rule(lines[start + 1])
    if not (is_framed or has_rule or (first.startswith("+-") and _is_rule(first))):
        return start
    end = _double_spaced_end(lines, start, "|")
    while end < len(lines) and ("|" in lines[end] or (lines[end].lstrip().startswith("+") and _is_rule(lines[end]))):
        end += 1
    return end


def pipe_rows(lines: Sequence[str], start: int, end: int) -> list[Row]:
    rows = []
    for count, index in enumerate(index for index in range(start, end) if lines[index].strip()):
        line = lines[index].strip()
        if _is_rule(line) and (count < 2 or line.startswith("+")):
            continue
        cells = _PIPE.split(_BARS_IN_FORMULA.sub(r"$\\vert{}\1\\vert{}", line) if "$" in line else line)
        cells = cells[line.startswith("|") : len(cells) - (not cells[-1])]
        rows.append(Row(index + 1, [clean_lines(cell) for cell in cells]))
    return [row for row in rows if any(row.cells)]


def _double_spaced_end(lines: Sequence[str], start: int, delimiter: str) -> int:
    """The index after the rows that have one blank line between each, as pasting leaves them."""
    last, width = start, lines[start].count(delimiter)
    while last + 2 < len(lines) and not lines[last + 1].strip() and lines[last + 2].count(delimiter) == width:
        last += 2
    return last + 1


def _is_rule(line: str) -> bool:
    return ("-" in line or "=" in line) and bool(_RULE.fullmatch(line))


def _is_tab_row(line: str) -> bool:
    """A tab that only indents, or follows a bullet, makes no table."""
    if "\t" not in line or not line.strip():
        return False
    before, _, last = line.rpartition("\t")
    return not last.strip() or not _LIST_MARK.fullmatch(before.strip())


def _is_label_between_rows(lines: Sequence[str], index: int) -> bool:
    """Editors trim the trailing tabs of a row that has only its first cell."""
    if not lines[index].strip() or lines[index].startswith("#") or index + 1 == len(lines):
        return False
    is_followed_by_values = "\t" in lines[index + 1] and any(map(str.isdigit, lines[index + 1]))
    return is_followed_by_values and len(lines[index]) < 80 and not re.search(r"(?i)^table\b|[.:]$", lines[index])
