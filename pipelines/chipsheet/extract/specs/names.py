"""The name column of a PDF table as an outline: names that wrap, and sub-names indented under a parent."""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace

from chipsheet.extract.specs.pieces import Anchor, Piece, whole_text

_OPEN_END = re.compile(r"(?:[,/&(=+]|[A-Za-z]-|\b(?:to|of|and|or|for|from|with|at|in|on|the|per|between|during))$")
_BULLET = re.compile(r"[•·] ?|- ")
_CODE = re.compile(r":? ?[A-Z\d]{1,6}-?\d{2}")  # a part number or a package
_INDENT = 2.5


@dataclass
class _Item:
    piece: Piece
    anchors: list[int]
    parent: _Item | None = None
    is_group: bool = False

    def path(self) -> list[_Item]:
        return [*(self.parent.path() if self.parent else ()), self]


@dataclass
class Entry:
    name: str = ""
    group: str = ""
    indent: float | None = None
    items: list[_Item] = field(default_factory=list)


@dataclass
class Outline:
    """One entry for each anchor."""

    entries: list[Entry]

    @staticmethod
    def flat(count: int) -> Outline:
        return Outline([Entry() for _ in range(count)])

    def part(self, start: int, count: int) -> Outline:
        return Outline(self.entries[start : start + count])

    @property
    def is_one_entry(self) -> bool:
        return len({id(entry.items[0]) for entry in self.entries if entry.items}) <= 1

    def is_same_entry(self, first: int, second: int, role: str) -> bool:
        """Whether the second row takes over the first's text where it has none of its own."""
        one, other = self.entries[first].items, self.entries[second].items
        if not one or not other:
            return not one and not other and bool(self.entries[first].name)
        return one[-1] is other[-1] or one[-1] in other or (role != "condition" and one[0] is other[0])

    def children_of(self, y: float, height: float) -> list[int]:
        """The rows under a name that stands at this height without values of its own."""
        return [
            index
            for index, entry in enumerate(self.entries)
            if any(not item.anchors and abs(item.piece.y - y) < 0.36 * height for item in entry.items)
        ]

    def owner_of(self, y: float, height: float) -> int | None:
        """The row whose wrapped name reaches this height."""
        owners = [
            index
            for index, entry in enumerate(self.entries)
            if entry.items and entry.items[-1].piece.y - 0.36 * height < y < entry.items[-1].piece.bottom
        ]
        return owners[0] if len(owners) == 1 else None


def outline_of(pieces: list[Piece], anchors: list[Anchor], loose: bool, merged: bool, lines: dict[str, int]) -> Outline:
    """`lines` counts the printed lines of the symbol and condition cells beside these."""
    items = _items(pieces, anchors, loose, lines["symbol"] > 1)
    is_centred = (
        max(p.x0 + p.x1 for p in pieces) - min(p.x0 + p.x1 for p in pieces) < 4
        and len({round(p.x0) for p in pieces}) > 1
    )
    if not loose and _is_one_name(items, anchors, merged, lines, is_centred):
        whole = _Item(pieces[0], list(range(len(anchors))))
        return Outline([Entry(whole_text(pieces), "", None if is_centred else pieces[0].x0, [whole]) for _ in anchors])
    _nest(items, loose, is_centred)
    _adopt_centred(items, anchors)
    entries: list[Entry] = []
    for index, anchor in enumerate(anchors):
        level = [item for item in items if index in item.anchors]
        earlier = [item for item in items if item.piece.y < anchor.y]
        item = level[-1] if level else earlier[-1] if earlier else items[0]
        path = [step for step in item.path() if not step.is_group] or [item]
        groups = [other for other in items if other.is_group and other.piece.y < anchor.y and other is not item]
        name = " ".join(
            _BULLET.sub("", step.piece.text, 1) if _BULLET.match(step.piece.text) else step.piece.text for step in path
        )
        entries.append(Entry(name, groups[-1].piece.text if groups else "", None if loose else path[0].piece.x0, path))
    return Outline(entries)


def _is_one_name(
    items: list[_Item], anchors: list[Anchor], merged: bool, lines: dict[str, int], is_centred: bool
) -> bool:
    if len(anchors) == 1 or len(items) == 1:
        return True
    covered = {index for item in items for index in item.anchors}
    is_indented = not is_centred and max(item.piece.x0 for item in items) - items[0].piece.x0 > _INDENT
    if merged:
        return len(covered) < len(anchors) or not (is_indented or lines["symbol"] > 1)
    if len(covered) < len(anchors):
        return not covered or not (is_indented or lines["symbol"] > 1)
    has_own_conditions = lines["condition"] >= len(anchors) and lines["symbol"] <= 1
    return has_own_conditions and not is_indented and len(items) == 2 and " " not in items[1].piece.text


def _items(pieces: list[Piece], anchors: list[Anchor], loose: bool, has_symbols: bool) -> list[_Item]:
    items: list[_Item] = []
    for position, piece in enumerate(pieces):
        level = [index for index, anchor in enumerate(anchors) if anchor.is_level_with(piece.y)]
        above = [
            item
            for item in items[-3:]
            if -0.2 * piece.height < piece.y - item.piece.bottom < 1.1 * piece.height and item.piece.bottom < piece.y
        ]
        is_first_on_line = not position or piece.y - pieces[position - 1].y > 0.45 * piece.height
        last = min(above, key=lambda item: abs(item.piece.x0 - piece.x0), default=None)
        following = pieces[position + 1] if position + 1 < len(pieces) else None
        if last and is_first_on_line and _wraps(last, piece, bool(level), following, loose or has_symbols):
            last.piece = last.piece.extended(piece)
            last.anchors += level
        else:
            if items and level and items[-1].anchors and is_first_on_line:
                items[-1:] = _without_first_child(items[-1], piece)
            items.append(_Item(piece, level))
    return items


def _without_first_child(item: _Item, sibling: Piece) -> list[_Item]:
    """A name that runs straight on into the first of a list of parts, which the next line continues."""
    piece = item.piece
    if not piece.x0 + 25 < sibling.x0 < piece.x1 - 8 or piece.wraps or sibling.text[0] == "(":
        return [item]
    expected = len(piece.text) * (sibling.x0 - piece.x0) / (piece.x1 - piece.x0)
    starts = [word.start() for word in re.finditer(r"(?<= )\S", piece.text)]
    alike = [
        start
        for start in starts
        if piece.text[start : start + 2] == sibling.text[:2] or piece.text[start] == sibling.text[0] == ":"
    ]
    cut = min(alike, key=lambda start: abs(start - expected), default=None)
    if cut is None or abs(cut - expected) > 6:
        return [item]
    parent = _Item(replace(piece, text=piece.text[:cut].strip(), x1=sibling.x0), item.anchors)
    return [parent, _Item(replace(piece, text=piece.text[cut:], x0=sibling.x0), list(item.anchors))]


def _wraps(last: _Item, piece: Piece, has_values: bool, following: Piece | None, one_name_a_line: bool) -> bool:
    before, text = last.piece.text, piece.text
    if _BULLET.match(text) or (has_values and last.anchors and one_name_a_line):
        return False
    if before.count("(") > before.count(")") and not (has_values and last.anchors):
        return True
    if text[0] == "(":
        return "=" not in text or not (has_values or (following and following.x0 > piece.x0 + 20)) and "=" not in before
    if (
        has_values
        and last.anchors
        and (
            piece.x0 > last.piece.x0 + 15
            or "=" in text
            or before.count(" ") < 1 + (piece.room < 8)
            or _CODE.match(text)
        )
    ):
        return False
    if _OPEN_END.search(before):
        return True
    word = (len(text.split()[0]) + 1) * (piece.x1 - piece.x0) / len(text)
    overflows = last.piece.room < word + 4 and not (text.isupper() and not before.isupper() and not has_values)
    starts_list = (
        not last.anchors and following is not None and abs(following.x0 - piece.x0) < 1 and not one_name_a_line
    )
    if has_values and (_CODE.match(text) or (starts_list and not text[0].islower())):
        return False
    if has_values or not last.anchors:
        return overflows or (text[0].islower() and not before[0].islower())
    is_parent = following is not None and following.x0 > piece.x0 + _INDENT and following.y > piece.y + 2
    hangs = piece.x0 > last.piece.x0 + _INDENT
    return not is_parent and (
        overflows or hangs or (text[0].islower() and not before[0].islower()) or following is None
    )


def _nest(items: list[_Item], loose: bool, is_centred: bool) -> None:
    stack: list[_Item] = []
    left = min(item.piece.x0 for item in items)
    title = items[0] if not loose and not items[0].anchors else None
    for position, item in enumerate(items):
        is_remark = item.piece.text[0] == "(" or bool(_BULLET.match(item.piece.text))
        while stack and stack[-1] is not title and (is_centred or stack[-1].piece.x0 > item.piece.x0 - _INDENT):
            if is_remark and stack[-1].piece.text[0] != "(" and not _BULLET.match(stack[-1].piece.text):
                break
            stack.pop()
        item.parent = stack[-1] if stack else None
        stack.append(item)
        if loose and not item.anchors:
            following = items[position + 1].piece if position + 1 < len(items) else None
            has_children = following is not None and (
                following.x0 > item.piece.x0 + _INDENT or following.text[0] == "("
            )
            is_capitals = item.piece.text.split("(")[0].isupper() and item.piece.x0 < left + _INDENT
            item.is_group = is_capitals or not has_children


def _adopt_centred(items: list[_Item], anchors: list[Anchor]) -> None:
    """A name between two lines of values, or level with the middle one of three, is the name of all."""
    taken = {index for item in items for index in item.anchors}
    for item in items:
        top, bottom = item.piece.y - 0.85 * item.piece.height, item.piece.bottom + 0.35 * item.piece.height
        near = [i for i, anchor in enumerate(anchors) if i not in taken and top < anchor.y < bottom]
        if near:
            item.anchors += near
            item.is_group = False
            taken.update(near)
