"""The name column of a PDF table as an outline: names that wrap, and sub-names indented under a parent."""

from __future__ import annotations

import re
from dataclasses import replace

from chipsheet.extract.specs.outline import GRADE, Entry, Item, Outline
from chipsheet.extract.specs.pieces import Anchor, Piece, centred_on, whole_text
from chipsheet.extract.specs.row import joined, without_conditions
from chipsheet.extract.specs.wrapping import CODES, INDENT, QUANTITY, TAG, items_of

_TRAILING_TAG = re.compile(rf"(.*[^ :]) ({CODES})")


def outline_of(pieces: list[Piece], anchors: list[Anchor], loose: bool, merged: bool, lines: dict[str, int]) -> Outline:
    """`lines` counts the printed lines of the symbol and condition cells beside these."""
    pieces, tags = _without_tags(pieces, anchors)
    middles = [piece.x0 + piece.x1 for piece in pieces]
    is_centred = max(middles) - min(middles) < 4 and len({round(piece.x0) for piece in pieces}) > 1
    items = items_of(pieces, anchors, loose or lines["symbol"] > 1, is_tagged=any(tags))
    if not loose and _is_one_name(items, len(anchors), merged, lines, is_centred):
        whole = Item(pieces[0], list(range(len(anchors))))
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
    listed = [piece for piece in pieces if piece.x0 > left + 3 * INDENT and TAG.fullmatch(piece.text)]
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


def _entry(items: list[Item], index: int, anchor: Anchor, loose: bool) -> Entry:
    level = [item for item in items if index in item.anchors]
    earlier = [item for item in items if item.piece.y < anchor.y]
    item = (level or earlier or items[:1])[-1]
    path = [step for step in item.path() if not step.is_group] or [item]
    groups = [other.text for other in earlier if other.is_group and other is not item]
    name = joined(*(_as_parent(step, path[-1]) for step in path[:-1]), path[-1].text)
    return Entry(name, "".join(groups[-1:]), None if loose else path[0].piece.x0, path)


def _as_parent(item: Item, child: Item) -> str:
    """A parent with values of its own keeps the conditions or the grade that the child has in their place."""
    if not item.anchors or set(item.anchors) == set(child.anchors):
        return item.text
    stem, _, last_word = item.text.rpartition(" ")
    if GRADE.fullmatch(child.text) and GRADE.fullmatch(last_word):
        return stem
    return without_conditions(item.text) if _restates(child.text, item.text) else item.text


def _restates(text: str, earlier: str) -> bool:
    return not set(QUANTITY.findall(earlier)).isdisjoint(QUANTITY.findall(text))


def _is_one_name(items: list[Item], count: int, merged: bool, lines: dict[str, int], is_centred: bool) -> bool:
    if count == 1 or len(items) == 1:
        return True
    if len(items) == 2 and items[1].piece.text[0] == "(":
        return not (items[0].anchors and items[1].anchors and _restates(items[1].text, items[0].text))
    covered = {index for item in items for index in item.anchors}
    is_indented = not is_centred and max(item.piece.x0 for item in items) - items[0].piece.x0 > INDENT
    has_structure = is_indented or lines["symbol"] > 1 or any(item.is_remark for item in items[2:])
    if merged:
        return len(covered) < count or not has_structure
    if len(covered) < count:
        return not covered or not has_structure
    return lines["condition"] >= count and not has_structure and len(items) == 2 and " " not in items[1].piece.text


def _nest(items: list[Item], loose: bool, is_centred: bool) -> None:
    stack: list[Item] = []
    left = min(item.piece.x0 for item in items)
    title = items[0] if not loose and not items[0].anchors else None
    for position, item in enumerate(items):
        while stack and stack[-1] is not title and (is_centred or stack[-1].piece.x0 > item.piece.x0 - INDENT):
            if item.is_remark and not stack[-1].is_remark and stack[-1].piece.x0 < item.piece.x0 + INDENT:
                break
            stack.pop()
        item.parent = stack[-1] if stack else None
        stack.append(item)
        if loose and not item.anchors:
            following = items[position + 1] if position + 1 < len(items) else None
            has_children = following and (following.piece.x0 > item.piece.x0 + INDENT or following.is_remark)
            is_capitals = item.piece.text.split("(")[0].isupper() and item.piece.x0 < left + INDENT
            item.is_group = is_capitals or not has_children


def _share_evenly(items: list[Item], anchors: list[Anchor]) -> bool:
    """Give each name the rows that it is centred on, if that accounts for every row exactly."""
    parents = {item.parent for item in items}
    shares: list[tuple[Item, range]] = []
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


def _adopt_centred(items: list[Item], anchors: list[Anchor]) -> None:
    """A name set between two lines of values is the name of both."""
    taken = {index for item in items for index in item.anchors}
    for item in items:
        top, bottom = item.piece.y - 0.85 * item.piece.height, item.piece.bottom + 0.35 * item.piece.height
        near = [index for index, anchor in enumerate(anchors) if index not in taken and top < anchor.y < bottom]
        near = near or [index for index in centred_on(item.piece, anchors) if index not in taken and not item.anchors]
        if near:
            item.anchors += near
            item.is_group = False
            taken.update(near)
