"""The name column of a PDF table as an outline: names that wrap, and sub-names indented under a parent."""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace

from chipsheet.extract.specs.pieces import Anchor, Piece, whole_text

_OPEN_END = re.compile(r"(?:[,/&(=+]|[A-Za-z]-|\b(?:to|of|and|or|for|from|with|at|in|on|the|per|between|during))$")
_BULLET = re.compile(r"[•·] ?|- ")
# Part numbers or packages, which label single rows and are never anything's parent.
_CODES = r":? ?\d?[A-Z]{1,6}-?\d{2}[\w.-]*(?: ?[/,] ?[A-Z\d][A-Z\d.-]*)*"
_TAG = re.compile(_CODES)
_TRAILING_TAG = re.compile(rf"(.*[^ :]) ({_CODES})")
_INDENT = 2.5


@dataclass(eq=False)
class _Item:
    piece: Piece
    anchors: list[int]
    parent: _Item | None = None
    is_group: bool = False

    @property
    def is_remark(self) -> bool:
        return self.piece.text[0] == "(" or bool(_BULLET.match(self.piece.text))

    @property
    def text(self) -> str:
        bullet = _BULLET.match(self.piece.text)
        return self.piece.text[bullet.end() if bullet else 0 :]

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
        return len({entry.items[0] for entry in self.entries if entry.items}) <= 1

    def is_same_entry(self, first: int, second: int, role: str) -> bool:
        """Whether the second row takes over the first's text where it has none of its own."""
        one, other = self.entries[first].items, self.entries[second].items
        return bool(one and other) and (one[-1] in other or (role != "condition" and one[0] is other[0]))

    def is_same_name(self, first: int, second: int) -> bool:
        one, other = self.entries[first].items, self.entries[second].items
        return bool(one) and one[-1:] == other[-1:]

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
    pieces, tags = _without_tags(pieces, anchors)
    middles = [piece.x0 + piece.x1 for piece in pieces]
    is_centred = max(middles) - min(middles) < 4 and len({round(piece.x0) for piece in pieces}) > 1
    items = _items(pieces, anchors, loose or lines["symbol"] > 1, is_tagged=any(tags))
    if not loose and _is_one_name(items, len(anchors), merged, lines, is_centred):
        whole = _Item(pieces[0], list(range(len(anchors))))
        entries = [Entry(whole_text(pieces), "", None if is_centred else pieces[0].x0, [whole]) for _ in anchors]
    else:
        _nest(items, loose, is_centred)
        if not _share_evenly(items, anchors):
            _adopt_centred(items, anchors)
        entries = [_entry(items, index, anchor, loose) for index, anchor in enumerate(anchors)]
    for entry, tag in zip(entries, tags, strict=True):
        entry.name = f"{entry.name} {tag}".strip()
    return Outline(entries)


def _without_tags(pieces: list[Piece], anchors: list[Anchor]) -> tuple[list[Piece], list[str]]:
    """The names, and for each anchor the parts that are listed to the right of them on its line."""
    tags = [""] * len(anchors)
    left = min(piece.x0 for piece in pieces)
    listed = [piece for piece in pieces if piece.x0 > left + 3 * _INDENT and _TAG.fullmatch(piece.text)]
    if len(anchors) < 2 or not listed:
        return pieces, tags
    names = []
    for piece in pieces:
        level = next((index for index, anchor in enumerate(anchors) if anchor.is_level_with(piece.y)), None)
        # The first of the list may follow the name so closely that they are one phrase.
        run_on = _TRAILING_TAG.fullmatch(piece.text) if any(piece.x1 > other.x0 + 8 for other in listed) else None
        if level is not None and piece in listed:
            tags[level] = piece.text.lstrip(": ")
        elif level is not None and run_on:
            tags[level] = run_on.group(2).lstrip(": ")
            names.append(replace(piece, text=run_on.group(1), room=100))
        else:
            names.append(piece)
    return names, tags


def _entry(items: list[_Item], index: int, anchor: Anchor, loose: bool) -> Entry:
    level = [item for item in items if index in item.anchors]
    earlier = [item for item in items if item.piece.y < anchor.y]
    item = (level or earlier or items[:1])[-1]
    path = [step for step in item.path() if not step.is_group] or [item]
    groups = [other.text for other in earlier if other.is_group and other is not item]
    return Entry(" ".join(step.text for step in path), "".join(groups[-1:]), None if loose else path[0].piece.x0, path)


def _is_one_name(items: list[_Item], count: int, merged: bool, lines: dict[str, int], is_centred: bool) -> bool:
    if count == 1 or len(items) == 1 or (len(items) == 2 and items[1].piece.text[0] == "("):
        return True
    covered = {index for item in items for index in item.anchors}
    is_indented = not is_centred and max(item.piece.x0 for item in items) - items[0].piece.x0 > _INDENT
    has_structure = is_indented or lines["symbol"] > 1 or any(item.is_remark for item in items[2:])
    if merged:
        return len(covered) < count or not has_structure
    if len(covered) < count:
        return not covered or not has_structure
    return lines["condition"] >= count and not has_structure and len(items) == 2 and " " not in items[1].piece.text


def _items(pieces: list[Piece], anchors: list[Anchor], one_name_a_line: bool, is_tagged: bool) -> list[_Item]:
    items: list[_Item] = []
    for position, piece in enumerate(pieces):
        level = [index for index, anchor in enumerate(anchors) if anchor.is_level_with(piece.y)]
        above = [item for item in items[-3:] if 0 < piece.y - item.piece.bottom < 1.1 * piece.height]
        last = min(above, key=lambda item: abs(item.piece.x0 - piece.x0), default=None)
        starts_line = not position or piece.y - pieces[position - 1].y > 0.45 * piece.height
        following = pieces[position + 1] if position + 1 < len(pieces) else None
        # Beside a list of parts, a name's lines are level with values by chance.
        if last and starts_line and _wraps(last, piece, bool(level) and not is_tagged, following, one_name_a_line):
            last.piece = last.piece.extended(piece)
            last.anchors += level
        else:
            if last and last is items[-1] and level and last.anchors and piece.x0 > last.piece.x0 + 25:
                items[-1:] = _at_colon(last, piece.x0)
            items.append(_Item(piece, level))
    return items


def _at_colon(item: _Item, indent: float) -> list[_Item]:
    """Thermal resistance: junction to case, with more sub-names lined up below."""
    parent, colon, child = item.piece.text.partition(":")
    if not colon or not child.strip():
        return [item]
    below = replace(item.piece, text=child.strip(), x0=indent)
    return [_Item(replace(item.piece, text=parent), item.anchors), _Item(below, list(item.anchors))]


def _wraps(last: _Item, piece: Piece, has_values: bool, following: Piece | None, one_name_a_line: bool) -> bool:
    """Whether the piece is the rest of the item above it."""
    before, text = last.piece.text, piece.text
    both_have_values = has_values and bool(last.anchors)
    if _BULLET.match(text) or (both_have_values and one_name_a_line):
        return False
    if before.count("(") > before.count(")") and text[0] != "(":
        return True
    if text[0] == "(":
        return "=" not in text
    runs_on = text[0].islower() and (not before[0].islower() or not has_values) and "=" not in before + text
    word = (len(text.split()[0]) + 1) * (piece.x1 - piece.x0) / len(text)
    overflows = last.piece.room < word + 4
    if both_have_values:
        is_sibling = piece.x0 > last.piece.x0 + 15 or "=" in text or before.count(" ") < 1 + (piece.room < 8)
        return runs_on or (not is_sibling and (overflows or bool(_OPEN_END.search(before))))
    if _OPEN_END.search(before) or (runs_on and not before[0].islower()):
        return True
    if has_values:
        starts_list = following is not None and abs(following.x0 - piece.x0) < 1 and not one_name_a_line
        return overflows and not starts_list and not _TAG.match(text)
    is_heading = text.isupper() and not before.isupper()
    if not last.anchors:
        return overflows and not is_heading
    is_parent = following is not None and following.x0 > piece.x0 + _INDENT and following.y > piece.y + 2
    hangs = piece.x0 > last.piece.x0 + _INDENT
    return not is_parent and ((overflows and not is_heading) or hangs or following is None)


def _nest(items: list[_Item], loose: bool, is_centred: bool) -> None:
    stack: list[_Item] = []
    left = min(item.piece.x0 for item in items)
    title = items[0] if not loose and not items[0].anchors else None
    for position, item in enumerate(items):
        while stack and stack[-1] is not title and (is_centred or stack[-1].piece.x0 > item.piece.x0 - _INDENT):
            if item.is_remark and not stack[-1].is_remark and stack[-1].piece.x0 < item.piece.x0 + _INDENT:
                break
            stack.pop()
        item.parent = stack[-1] if stack else None
        stack.append(item)
        if loose and not item.anchors:
            following = items[position + 1] if position + 1 < len(items) else None
            has_children = following and (following.piece.x0 > item.piece.x0 + _INDENT or following.is_remark)
            is_capitals = item.piece.text.split("(")[0].isupper() and item.piece.x0 < left + _INDENT
            item.is_group = is_capitals or not has_children


def _share_evenly(items: list[_Item], anchors: list[Anchor]) -> bool:
    """Give each name the rows that it is centred on, if that accounts for every row exactly."""
    parents = {item.parent for item in items}
    shares: list[tuple[_Item, range]] = []
    start = 0
    for item in items:
        middle = (item.piece.y + item.piece.bottom - item.piece.height / 2) / 2
        ends = [
            end + 1
            for end in range(start, len(anchors))
            if abs((anchors[start].y + anchors[end].y) / 2 - middle) < 0.25 * item.piece.height
        ]
        if ends and item not in parents:
            shares.append((item, range(start, ends[0])))
            start = ends[0]
        elif item.anchors:
            return False
    if start < len(anchors):
        return False
    for item, rows in shares:
        item.anchors, item.is_group = list(rows), False
    return True


def _adopt_centred(items: list[_Item], anchors: list[Anchor]) -> None:
    """A name set between two lines of values is the name of both."""
    taken = {index for item in items for index in item.anchors}
    for item in items:
        top, bottom = item.piece.y - 0.85 * item.piece.height, item.piece.bottom + 0.35 * item.piece.height
        near = [index for index, anchor in enumerate(anchors) if index not in taken and top < anchor.y < bottom]
        if near:
            item.anchors += near
            item.is_group = False
            taken.update(near)
