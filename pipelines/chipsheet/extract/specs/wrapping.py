"""Which printed lines of a name column are one name."""

from __future__ import annotations

import re
from dataclasses import replace

from chipsheet.extract.specs.outline import BULLET, Item
from chipsheet.extract.specs.pieces import Anchor, Piece

_OPEN_END = re.compile(r"(?:[,/&(=+]|[A-Za-z]-|\b(?:to|of|and|or|for|from|with|at|in|on|the|per|between|during))$")
# Part numbers or packages, which label single rows and are never anything's parent.
CODES = r":? ?\d?[A-Z]{1,6}-?\d{2}[\w.-]*(?: ?[/,] ?[A-Z\d][A-Z\d.-]*)*"
TAG = re.compile(CODES)
_LAST_WORD = re.compile(r"Current|Voltage|Time")
QUANTITY = re.compile(r"(\w+) ?[=≤≥]")
INDENT = 2.5


def items_of(pieces: list[Piece], anchors: list[Anchor], one_name_a_line: bool, is_tagged: bool) -> list[Item]:
    items: list[Item] = []
    for position, piece in enumerate(pieces):
        level = [index for index, anchor in enumerate(anchors) if anchor.is_level_with(piece.y)]
        above = [item for item in items[-3:] if 0 < piece.y - item.piece.bottom < 1.1 * piece.height]
        last = min(above, key=lambda item: abs(item.piece.x0 - piece.x0), default=None)
        starts_line = not position or piece.y - pieces[position - 1].y > 0.45 * piece.height
        following = pieces[position + 1] if position + 1 < len(pieces) else None
        # The two lines of a name that is centred on its values.
        is_centred = last and not (level or last.anchors) and _straddles(last.piece, piece, anchors)
        # Beside a list of parts, a name's lines are level with values by chance.
        has_values = bool(level) and not is_tagged
        if last and starts_line and (is_centred or _wraps(last, piece, has_values, following, one_name_a_line)):
            last.piece = last.piece.extended(piece)
            last.anchors += level
        else:
            if last and last is items[-1] and level and last.anchors and piece.x0 > last.piece.x0 + 25:
                items[-1:] = _at_colon(last, piece.x0)
            items.append(Item(piece, level))
    return items


def _straddles(above: Piece, below: Piece, anchors: list[Anchor]) -> bool:
    is_aligned = abs(above.x0 - below.x0) < 1 and not above.wraps and below.text[0] != "("
    return is_aligned and any(anchor.is_level_with((above.y + below.y) / 2) for anchor in anchors)


def _at_colon(item: Item, indent: float) -> list[Item]:
    """Thermal resistance: junction to case, with more sub-names lined up below."""
    parent, colon, child = item.piece.text.partition(":")
    if not colon or not child.strip():
        return [item]
    below = replace(item.piece, text=child.strip(), x0=indent)
    return [Item(replace(item.piece, text=parent), item.anchors), Item(below, list(item.anchors))]


def _wraps(last: Item, piece: Piece, has_values: bool, following: Piece | None, one_name_a_line: bool) -> bool:
    """Whether the piece is the rest of the item above it."""
    before, text = last.piece.text, piece.text
    both_have_values = has_values and bool(last.anchors)
    if _LAST_WORD.fullmatch(text) and " " in before and not _LAST_WORD.search(before) and piece.x0 < last.piece.x0 + 1:
        return True
    if BULLET.match(text) or (both_have_values and (one_name_a_line or text.startswith("Derat"))):
        return False
    if (stated := QUANTITY.match(text)) and (earlier := QUANTITY.match(before)) and stated[1] == earlier[1]:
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
        return overflows and not starts_list and not TAG.match(text)
    is_heading = text.isupper() and not before.isupper()
    if not last.anchors:
        return overflows and not is_heading
    is_parent = following is not None and following.x0 > piece.x0 + INDENT and following.y > piece.y + 2
    hangs = piece.x0 > last.piece.x0 + INDENT
    return not is_parent and ((overflows and not is_heading) or hangs or following is None)
