"""The printed lines of a PDF table that hold values. Each becomes one row."""

import re
from collections import Counter
from typing import NamedTuple

from chipsheet.extract.specs.header import Header
from chipsheet.extract.specs.pieces import Anchor, Piece, cells_in, pieces_of
from chipsheet.extract.specs.row import LONE
from chipsheet.read.document import Cell, Table
from chipsheet.read.leaders import is_unfinished

_SYMBOL = re.compile(r"[A-Za-z]?[VIT][A-Za-z(][\w()-]*")
_WORDS = re.compile(r"[A-Za-z][a-z]+(?: [A-Za-z][a-z]+)+")
_LABEL = re.compile(r"(?!V)[A-Za-z]{2}")
_OFFSET = re.compile(r"[\w)] ?[-+] ?\d")
_NOTE_MARKS = re.compile(r"(?:\[\d{1,2}\] ?)+")
_CONTINUATIONS = ("to ", "~", "×", "x ", "*", "or ", "(Note")
_LONGEST_STRAY = 12  # a longer text that starts left of the value columns is no value


class _Entry(NamedTuple):
    piece: Piece
    slot: tuple[int, str]  # group and bound


def find_anchors(table: Table, rows: range, header: Header) -> list[Anchor]:
    own, shared = _entries(table, rows, header)
    is_stacked = any(
        len(cell.lines) > 1
        for index in header.having("unit") + header.having("symbol")
        for cell in cells_in(table, rows, index)
    )
    anchors = _clustered(own or shared[:1], table.layout == "ruled", is_stacked)
    for entry in shared:
        for anchor in anchors:
            anchor.put(entry.slot, entry.piece)
    return [anchor for anchor in anchors if anchor.has_content or table.layout == "ruled"]


def _entries(table: Table, rows: range, header: Header) -> tuple[list[_Entry], list[_Entry]]:
    """The values printed in these rows, and those of merged cells that reach into them."""
    cells = {id(cell): cell for index in header.having("value") for cell in cells_in(table, rows, index)}
    by_slot: dict[tuple[int, str], list[Cell]] = {}
    labels = label_cells(table, rows, header)
    for cell in cells.values():
        if cell not in labels and (slot := _slot(cell, header, is_alone=len(cells) == 1)):
            by_slot.setdefault(slot, []).append(cell)
    printed = {slot: pieces_of(column) for slot, column in by_slot.items()}
    own: list[_Entry] = []
    shared: list[_Entry] = []
    for slot, column in by_slot.items():
        beside = [piece.y for other, pieces in printed.items() if other != slot for piece in pieces]
        pieces = [piece for piece in _whole_values(printed[slot], beside) if not _NOTE_MARKS.fullmatch(piece.text)]
        is_merged = table.layout == "ruled" and column[0].row_span > 1
        if is_merged and len(pieces) > 1:
            top, bottom = _extent(table, rows[0])
            pieces, is_merged = [piece for piece in pieces if top < piece.y < bottom], False
        (shared if is_merged else own).extend(_Entry(piece, slot) for piece in pieces)
    return own, shared


def label_cells(table: Table, rows: range, header: Header) -> list[Cell]:
    """Where a rule divides a value column in some rows, the words to the left of the figure: a package, say."""
    divided = [index for index in header.having("value")[1:] if header.columns[index] is header.columns[index - 1]]
    pairs = (table.grid[row][index - 1 : index + 1] for row in rows for index in divided)
    return [left for left, right in pairs if left is not right and _LABEL.match(left.text) and right.text[:1].isdigit()]


def _slot(cell: Cell, header: Header, is_alone: bool) -> tuple[int, str] | None:
    covered = header.under(cell)
    columns = [column for column in covered if column.role == "value"]
    is_stray = covered[0].role in ("name", "symbol") or (covered[0].role != "value" and len(cell.text) > _LONGEST_STRAY)
    if is_stray or not columns:
        return None
    groups = {column.group for column in columns}
    group = -1 if is_alone and len(groups) > 1 else header.group_across(groups)
    return group, "+".join(columns[0].bounds) if len({column.bounds for column in columns}) == 1 else LONE


def _extent(table: Table, row: int) -> tuple[float, float]:
    boxes = [cell.place.box for cell in table.grid[row] if cell.place.box]
    return max(box.top for box in boxes), min(box.bottom for box in boxes)


def _whole_values(pieces: list[Piece], beside: list[float]) -> list[Piece]:
    """Values that wrap, rejoined. `beside` are the heights of the other columns' values."""
    whole: list[Piece] = []
    for piece in pieces:
        if whole and piece.y - whole[-1].bottom < 1.4 * piece.height:
            lines = (whole[-1], piece)
            are_rows = all(any(abs(y - line.y) < 0.36 * line.height for y in beside) for line in lines)
            if _is_one_value(whole[-1].text, piece.text, are_rows):
                whole[-1] = whole[-1].extended(piece)
                continue
        whole.append(piece)
    return whole


def _is_one_value(above: str, below: str, are_rows: bool) -> bool:
    is_open = above in ("±", "+/-") or (len(above) > 1 and (is_unfinished(above) or above[-1] in "×x*≤≥<>=/"))
    if is_open or above.count("(") > above.count(")") or below.startswith(_CONTINUATIONS):
        return True
    if _WORDS.fullmatch(f"{above} {below}"):
        return not are_rows
    if _SYMBOL.search(above):
        is_offset = below[0] in "+-" and len(below) > 1 and not above[0].isdigit() and not _OFFSET.search(above)
        return is_offset or below[0] in "≤≥<>="
    return not are_rows and bool(_SYMBOL.fullmatch(below)) and (above.endswith("%") or above.startswith("0."))


def _clustered(entries: list[_Entry], is_ruled: bool, is_stacked: bool) -> list[Anchor]:
    """Entries at one height share an anchor. The fullest column goes first, and sets the heights."""
    counts = Counter(entry.slot for entry in entries)
    is_one_row = is_ruled and _is_one_row(entries, counts, is_stacked)
    anchors: list[Anchor] = []
    centred: list[_Entry] = []
    for entry in sorted(entries, key=lambda entry: (-counts[entry.slot], entry.piece.y)):
        piece = entry.piece
        anchor = next((anchor for anchor in anchors if is_one_row or anchor.is_level_with(piece.y)), None)
        if anchor is None and is_ruled and counts[entry.slot] == 1 and _lies_between(piece, anchors):
            centred.append(entry)
            continue
        if anchor is None:
            anchor = Anchor(piece.y, piece.height, piece.row, {})
            anchors = sorted([*anchors, anchor], key=lambda other: other.y)
        anchor.put(entry.slot, piece)
    for entry in centred:
        for anchor in anchors:
            anchor.put(entry.slot, entry.piece)
    return anchors


def _is_one_row(entries: list[_Entry], counts: Counter[tuple[int, str]], is_stacked: bool) -> bool:
    """One value a cell, though some cells are aligned at the top and others in the middle."""
    if max(counts.values(), default=0) != 1 or is_stacked:
        return False
    pieces = [entry.piece for entry in entries]
    lines = 3 if any(piece.wraps for piece in pieces) else 0.85
    return max(piece.y for piece in pieces) - min(piece.y for piece in pieces) < lines * pieces[0].height


def _lies_between(piece: Piece, anchors: list[Anchor]) -> bool:
    """One limit set between two stacked lines holds for both."""
    is_inside = len(anchors) > 1 and anchors[0].y < piece.y < anchors[-1].y
    return is_inside and min(abs(anchor.y - piece.y) for anchor in anchors) < 0.8 * piece.height
