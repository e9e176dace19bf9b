"""A column of items as headings, paragraphs and lists."""

import re
from dataclasses import dataclass

from chipsheet.read.document import Block, Box, Cell, Heading, Line, Paragraph, Table
from chipsheet.read.inline import tidy
from chipsheet.read.leaders import is_unfinished
from chipsheet.read.pdf.flow import Item
from chipsheet.read.pdf.frame import Frame
from chipsheet.read.pdf.lists import split_entry
from chipsheet.read.pdf.settings import TOLERANCES
from chipsheet.read.pdf.spans import Span, span_of

_BULLET = re.compile(r"[•●■◆♦▪□◇►➢✓·\ufffd] ?|[-*] (?=[A-Z])")
_NUMBERED = re.compile(r"\(\d{1,2}\) |\[\d{1,2}\] |\d{1,2}[.)] [A-Z]|\^\{|Notes? ?\d*[:.]|NOTES? ?\d*[:.]|注 ?\d*[:.]")
_CAPTION = re.compile(r"(?:Table|Figure|Fig\.|TABLE|FIGURE|表|图) ?\d+[-.\d]*(?:[.:—]| [A-Z\u4e00-\u9fff]|$)")
_WORDS = re.compile(r"[A-Za-z]{3}|[\u4e00-\u9fff]{2}")
_TICK_LABELS = re.compile(r"(?!\d{4}-\d\d-)[-+\d.\s%k]+")
_RATINGS_TITLE = re.compile(r"ratings?\b|limiting values|operating (?:cond|range)|极限|额定|工作条件", re.I)
_LONGEST_HEADING = 90


@dataclass(slots=True)
class _TextLine:
    text: str
    box: Box
    size: float
    bold: bool
    entry: list[str] | None = None
    is_tail: bool = False


def column_blocks(items: list[Item], frame: Frame, body_size: float) -> list[Block]:
    blocks: list[Block] = []
    waiting: list[Item] = []
    for item in items:
        if item.table:
            blocks += [*_text_blocks(waiting, frame, body_size), item.table]
            waiting = []
        else:
            waiting.append(item)
    return blocks + _text_blocks(waiting, frame, body_size)


def _text_blocks(items: list[Item], frame: Frame, body_size: float) -> list[Block]:
    lines = _lines(items)
    _complete_lists(lines)
    blocks: list[Block] = []
    index = 0
    while index < len(lines):
        if end := _list_end(lines, index, body_size):
            blocks.append(_list_table(lines[index:end], frame))
        else:
            end = index + 1
            while end < len(lines) and _continues(lines[index:end], lines[end]) and not lines[end].entry:
                end += 1
            if block := _text_block(lines[index:end], frame, body_size):
                blocks.append(block)
        index = end
    return blocks


def _complete_lists(lines: list[_TextLine]) -> None:
    """Make entries of ratings without leaders: a line too full for any, or the lines under a title of ratings."""
    is_titled = False
    for index, line in enumerate(lines):
        if line.entry:
            continue
        stands_out = line.bold or line.size > 1.1 * lines[min(index + 1, len(lines) - 1)].size
        if stands_out and ":" not in line.text[:-1]:
            is_titled = bool(_RATINGS_TITLE.search(line.text))
        elif is_titled and ":" in line.text:
            line.entry = split_entry(_unbulleted(line.text)) or _wrapped_entry(line, lines[index + 1 : index + 2])
        elif any(other.entry and _fills(line, other) for other in lines[max(index - 1, 0) : index + 2]):
            line.entry = split_entry(line.text)


def _wrapped_entry(line: _TextLine, below: list[_TextLine]) -> list[str] | None:
    """An entry whose value goes on in the next line, which is left as its tail."""
    if not below or not (entry := split_entry(f"{_unbulleted(line.text)} {below[0].text}")) or ":" in below[0].text:
        return None
    below[0].is_tail = True
    return [entry[0], entry[1].removesuffix(below[0].text).strip()]


def _fills(line: _TextLine, entry: _TextLine) -> bool:
    is_next = abs(line.box.bottom - entry.box.bottom) < 2.5 * line.size
    return is_next and abs(line.box.x0 - entry.box.x0) < 25 and abs(line.box.x1 - entry.box.x1) < 1.5 * line.size


def _unbulleted(text: str) -> str:
    bullet = _BULLET.match(text)
    return text[bullet.end() :] if bullet else text


def _lines(items: list[Item]) -> list[_TextLine]:
    rows: list[list[Item]] = []
    for item in sorted(items, key=lambda item: item.box.bottom):
        if rows and item.box.bottom - rows[-1][0].box.bottom < 0.4 * (item.box.bottom - item.box.top):
            rows[-1].append(item)
        else:
            rows.append([item])
    lines: list[_TextLine] = []
    for row in rows:
        last: _TextLine | None = None
        for item in sorted(row, key=lambda item: item.box.x0):
            assert item.span
            for span in [item.span] if item.entry else _title_apart(item.span):
                box = item.box if item.entry else span.box
                if last and not last.entry and _joins(last, span, item):
                    if item.entry:
                        last.entry = [f"{last.text} {item.entry[0]}", *item.entry[1:]]
                    last.bold = span.bold and (last.bold or len(last.text) == 1)
                    last.text, last.box, last.size = f"{last.text} {span.text}", last.box.union(box), span.size
                else:
                    last = _TextLine(span.text, box, span.size, span.bold, item.entry)
                    lines.append(last)
    return lines


def _joins(last: _TextLine, span: Span, item: Item) -> bool:
    """Justified words, a bullet and its text, a section's number and its title."""
    gap = (span.x0 - last.box.x1) / span.size
    if len(last.text) <= 7 and gap < 5:
        return True
    return gap < 2.6 and (last.bold == span.bold or bool(item.entry)) and abs(last.size - span.size) < 0.15 * span.size


def _title_apart(span: Span) -> list[Span]:
    """A title and the smaller or lighter remark after it: ELECTRICAL CHARACTERISTICS (TA = 25°C)."""
    first = span.runs[0]
    if not first.bold or len(span.runs) == 1:
        return [span]
    cut = next((i for i, run in enumerate(span.runs) if not run.bold or run.size < 0.88 * first.size), 0)
    title = "".join(run.text for run in span.runs[:cut])
    if len(title) < 12 or sum(len(run.text) for run in span.runs[cut:]) < 6 or title.endswith("("):
        return [span]
    rest = span.runs[cut]
    is_remark = rest.text[0] in "(@" or title.isupper() or rest.size < 0.92 * first.size
    on_baseline = abs(rest.baseline - first.baseline) < 0.12 * first.size
    return [span_of(span.runs[:cut]), span_of(span.runs[cut:])] if is_remark and on_baseline else [span]


def _continues(paragraph: list[_TextLine], line: _TextLine) -> bool:
    last = paragraph[-1]
    step = (line.box.bottom - last.box.bottom) / last.size
    if not 0.5 < step < TOLERANCES.paragraph_pitch_em + (0.6 if line.text[:1].islower() else 0):
        return False
    if abs(line.size - last.size) > 0.1 * last.size or line.box.x0 > last.box.x1 or line.box.x1 < last.box.x0:
        return False
    if _BULLET.match(line.text) or _NUMBERED.match(line.text) or (_CAPTION.match(line.text) and line.bold):
        return False
    if line.bold != last.bold and not line.text[:1].islower():
        return False
    right = max(line.box.x1, *(other.box.x1 for other in paragraph[-3:]))
    # Had the next word fitted on the last line, it would stand there.
    word = (
        (len(line.text.split(" ", 1)[0]) + 3) * 0.6 * line.size
        if line.text.isascii() or " " in line.text
        else 3 * line.size
    )
    return last.box.x1 + word > right or line.text[:1].islower() or last.text[-1:] in ",="


def _text_block(lines: list[_TextLine], frame: Frame, body_size: float) -> Block | None:
    text, box = lines[0].text, lines[0].box
    for line in lines[1:]:
        if text.endswith("-") and text[-2:-1].isalpha():
            text = text[:-1] + line.text if line.text[:1].islower() and text[-2].islower() else text + line.text
        else:
            text += line.text if text[-1:] > "\u2e80" else " " + line.text
        box = box.union(line.box)
    if not text or _TICK_LABELS.fullmatch(text):
        return None
    if len(lines) <= 3 and _is_heading(lines[0], text, body_size):
        return Heading(text, frame.place(box))
    text = _unbulleted(text)
    return Paragraph(tidy(text), frame.place(box)) if text else None


def _is_heading(line: _TextLine, text: str, body_size: float) -> bool:
    if (
        len(text) > _LONGEST_HEADING
        or not _WORDS.search(text)
        or text[0] == "("
        or (text.endswith((".", ",")) and not text.isupper())
    ):
        return line.size > 1.4 * body_size and len(text) < 2 * _LONGEST_HEADING and len(text) > 3
    if _BULLET.match(text) and line.size < 1.15 * body_size and (not line.bold or any(map(str.isdigit, text))):
        return False
    if _CAPTION.match(text) or ("=" in text and "(" not in text) or text.lower().startswith("note"):
        return False
    return line.size > 1.17 * body_size or (line.bold and line.size > 0.88 * body_size)


def _list_end(lines: list[_TextLine], start: int, body_size: float) -> int:
    """Where the list that starts here ends; 0 if none does. Up to two short lines may stand between entries."""
    end = 0
    for index in range(start, len(lines)):
        line = lines[index]
        if index > start and line.box.top - lines[index - 1].box.bottom > 2.2 * line.size:
            break
        if line.entry:
            end = index + 1
        elif end == index and end and _is_tail(lines[index - 1], line):
            end += 1
        else:
            is_text = len(line.text) > 75 or line.text.endswith(".") or (not end and line.text[:1].islower())
            if index - (end or start) >= (3 if end else 1) or is_text or line.size > 1.17 * body_size:
                break
            if line.bold and not any(other.entry and other.bold for other in lines[index : index + 3]):
                break
    return end


def _is_tail(entry: _TextLine, line: _TextLine) -> bool:
    """The rest of a value that did not fit on its entry's line."""
    is_right = line.box.x0 > (entry.box.x0 + entry.box.x1) / 2 - 20 and line.box.x1 < entry.box.x1 + 4
    return (
        entry.entry is not None and (line.is_tail or is_right or is_unfinished(entry.entry[-1])) and len(line.text) < 45
    )


def _list_table(lines: list[_TextLine], frame: Frame) -> Table:
    rows: list[tuple[list[str], Box]] = []
    for index, line in enumerate(lines):
        if not line.entry and index and _is_tail(lines[index - 1], line):
            texts, box = rows.pop()
            rows.append(([*texts[:-1], f"{texts[-1]} {line.text}"], box.union(line.box)))
        else:
            rows.append((line.entry or [line.text], line.box))
    cells, whole = [], rows[0][1]
    for row, (texts, box) in enumerate(rows):
        whole = whole.union(box)
        for column, text in enumerate(texts):
            text = text if column else _unbulleted(text)
            cells.append(Cell(row, column, (Line(text, box),) if text else (), frame.place(box)))
    return Table(tuple(cells), "list", frame.place(whole))
