"""Source lines to tables, marked headings and passages of text."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import Literal

from chipsheet.read.document import Block, Heading, Place
from chipsheet.read.leaders import LEADER
from chipsheet.read.text.aligned import aligned_rows, aligned_table_end, prose_columns
from chipsheet.read.text.delimited import pipe_rows, pipe_table_end, tab_rows, tab_table_end
from chipsheet.read.text.grids import Row, make_table
from chipsheet.read.text.html_tables import TABLE_START, html_blocks, html_table_end
from chipsheet.read.text.lists import unwrap_list
from chipsheet.read.text.markup import clean
from chipsheet.read.text.prose import SECTION_TITLE, Passage, is_caption

_MARKED_HEADING = re.compile(r"#{1,6}(?:\s|$)|<h[1-6]\b", re.IGNORECASE)
_RULE = re.compile(r"(?:[-=*_─━═] ?|\\_){3,}+|```\w*|\{\d+\}-+")
_BULLET = re.compile(r"(?:- [lnouz] (?=[A-Z\d<>±])|[-*]\s+|[+>]\s+(?!\d)|[•●▪■◆♦◦○□➢►✓·]\s*)+")
_NUMBERED = re.compile(r"\(?\d{1,2}[.)]\s|\[\d{1,2}\]\s|Note ?\d+ ?[:.]")
_BOLD_LINE = re.compile(r"\*\*[^*]+\*\*(?:\s*<sup>[^<>]*</sup>)?|<(b|strong)>[^<>]+</\1>")
_UNDERSCORE_FILL = re.compile(r"^(?:\\?_){4,}+|(?<![_\\])(?:\\?_){4,}+$")
_NOT_A_HEADING = re.compile(r"(?i:notes?) ?\d*:|\([^()]*\)$")
_TITLED_CAPTION = re.compile(r"(?:Table|Figure) \d[\d-]*[.:] [A-Z]")
_LONGEST_WRAPPED_LINE = 160

Item = Block | Passage
_Finder = Callable[[Sequence[str], int], tuple[list[Item], int]]


def scan(lines: Sequence[str], find_structure: _Finder | None = None, offset: int = 0) -> Iterator[Item]:
    """`offset` is the number of source lines above these."""
    find_structure = find_structure or _structure
    passage: list[str] = []  # the source lines just above `index`
    index = 0
    while index < len(lines):
        line = lines[index].strip()
        items, end = find_structure(lines, index) if line else ([], index + 1)
        if passage and (end > index or _opens_passage(line, passage)):
            is_underlined = len(passage) == 1 and line[:3] in ("===", "---") and not line.strip("=-")
            yield from _passage(passage, offset + index - len(passage), is_underlined)
            passage = []
        if end == index:
            passage.append(line)
        yield from items
        index = max(end, index + 1)
    yield from _passage(passage, offset + index - len(passage), False)


def _structure(lines: Sequence[str], start: int) -> tuple[list[Item], int]:
    """What starts at this line if it is not running text, and the index after it."""
    line = lines[start].strip()
    if _RULE.fullmatch(line):
        return [], start + 1
    if _MARKED_HEADING.match(line) and "\t" not in line:
        return list(_heading(line.strip("# "), start + 1)), start + 1
    if "<" in line and TABLE_START.search(line):
        end = html_table_end(lines, start)
        return list(html_blocks("\n".join(lines[start:end]), start + 1)), end
    if line.startswith("$$") and (end := _formula_end(lines, start)) > start:
        text = clean(" ".join(lines[start:end]))
        return [Passage((text,), start + 1, is_formula=True)] if text else [], end
    if (end := pipe_table_end(lines, start)) > start:
        return _table(pipe_rows(lines, start, end), "delimited"), end
    if (end := tab_table_end(lines, start)) > start:
        return _table(tab_rows(lines, start, end), "delimited"), end
    if (end := aligned_table_end(lines, start)) > start:
        if columns := prose_columns(lines[start:end]):
            return [item for column in columns for item in scan(column, _no_structure, start)], end
        return _table(aligned_rows(lines, start, end), "aligned"), end
    return [], start


def _no_structure(_: Sequence[str], start: int) -> tuple[list[Item], int]:
    return [], start


def _formula_end(lines: Sequence[str], start: int) -> int:
    marks = 0
    for index in range(start, min(start + 20, len(lines))):
        marks += lines[index].count("$$")
        if marks % 2 == 0:
            return index + 1
    return start


def _table(rows: list[Row], layout: Literal["delimited", "aligned"]) -> list[Item]:
    if not rows:
        return []
    if passages := unwrap_list(rows):
        return list(passages)
    first = {" ".join(cell) for cell in rows[0].cells if cell}
    if len(rows) > 1 and len(first) == 1 and is_caption(caption := first.pop()):
        return [Passage((caption,), rows[0].line), make_table(rows[1:], layout)]
    return [make_table(rows, layout)]


def _heading(source: str, line: int) -> Iterator[Item]:
    """Converters also mark captions, notes and entries of lists as headings."""
    text = clean(_UNDERSCORE_FILL.sub("", source))
    if is_caption(text) or LEADER.search(text) or _NOT_A_HEADING.match(text):
        yield Passage((text,), line)
    elif text:
        yield Heading(text, Place(line=line))


def _opens_passage(line: str, above: list[str]) -> bool:
    """A break that no blank line marks."""
    if _BULLET.match(line) or _NUMBERED.match(line) or _is_title_line(line):
        return True
    if len(above) == 1 and (_is_title_line(above[0]) or is_caption(above[0])) and not line[0].islower():
        return True
    if _TITLED_CAPTION.match(line):
        return True
    return above[-1].endswith(".") and (len(above[-1]) > _LONGEST_WRAPPED_LINE or is_caption(line))


def _is_title_line(line: str) -> bool:
    return len(line) < 70 and (line.istitle() or line[:8].isupper()) and bool(SECTION_TITLE.match(line))


def _passage(source: list[str], start: int, is_underlined: bool) -> Iterator[Item]:
    if not source:
        return
    bullet = _BULLET.match(source[0])
    first = source[0][bullet.end() :] if bullet else source[0]
    lines = tuple(clean(_UNDERSCORE_FILL.sub("", line) if "_" in line else line) for line in [first, *source[1:]])
    passage = Passage(lines, start + 1, is_list_item=bool(bullet), is_bold=bool(_BOLD_LINE.fullmatch(first)))
    if is_underlined and len(passage.text) < 80:
        yield from _heading(first, start + 1)
    elif any(lines):
        yield replace(passage, stands_alone=not bullet)
