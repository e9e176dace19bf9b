"""Which printed line of a symbol, condition or unit cell goes with which line of values."""

import re
from itertools import dropwhile

from chipsheet.extract.specs.outline import Outline
from chipsheet.extract.specs.pieces import Anchor, Piece, centred_on, whole_text

_OPEN_ASIDE = re.compile(r"[a-z] ?\([^()]*$")
_LEADING_SYMBOL = re.compile(r"[^\s=<>≤≥]*")


def share_out(
    pieces: list[Piece], anchors: list[Anchor], outline: Outline, role: str, loose: bool, merged: bool
) -> list[str]:
    """The text of a symbol, condition or unit cell for each anchor. `merged`: the cell spans several ruled rows."""
    count = len(anchors)
    pieces = _with_brackets_closed(pieces) if role == "condition" and len(pieces) > count > 1 else pieces
    levels = [next((i for i, anchor in enumerate(anchors) if anchor.is_level_with(piece.y)), None) for piece in pieces]
    if not loose and _is_shared(pieces, levels, count, outline, role, merged):
        return [whole_text(pieces)] * count
    if not loose and len(pieces) == count and None in levels:
        return [piece.text for piece in pieces]
    own, common = _dealt(pieces, levels, anchors, outline, role, loose)
    _fill_gaps(own, outline, role)
    if role == "unit":
        lines = [
            list({piece.text: piece for piece in mine or above}.values())
            for above, mine in zip(common, own, strict=True)
        ]
    else:
        lines = [above + mine for above, mine in zip(common, own, strict=True)]
    return [whole_text(line) if line else "" for line in lines]


def _with_brackets_closed(pieces: list[Piece]) -> list[Piece]:
    """A line that ends inside a bracket of words goes on in the next."""
    whole: list[Piece] = []
    for piece in pieces:
        if (
            whole
            and _OPEN_ASIDE.search(whole[-1].text)
            and any(")" in later.text for later in pieces if later.y >= piece.y)
        ):
            whole[-1] = whole[-1].extended(piece)
        else:
            whole.append(piece)
    return whole


def _dealt(
    pieces: list[Piece], levels: list[int | None], anchors: list[Anchor], outline: Outline, role: str, loose: bool
) -> tuple[list[list[Piece]], list[list[Piece]]]:
    """For each anchor, its own lines, and those that it has in common with others."""
    own: list[list[Piece]] = [[] for _ in anchors]
    common: list[list[Piece]] = [[] for _ in anchors]
    # Values stand level with the last line of their conditions, or with the first.
    from_first_value = list(dropwhile(lambda level: level is None, levels))
    hangs_above = levels[0] is None and levels[-1] is not None and None in from_first_value
    for position, (piece, level) in enumerate(zip(pieces, levels, strict=True)):
        is_preamble = piece.y < anchors[0].y - 0.8 * piece.height and not hangs_above and not loose
        if level is not None:
            own[level].append(piece)
        elif sharers := outline.children_of(piece.y, piece.height) or (range(len(anchors)) if is_preamble else ()):
            for index in sharers:
                common[index].append(piece)
        else:
            for index in _nearest(piece, anchors, levels, outline, hangs_above or _opens_list(pieces, position), role):
                own[index].append(piece)
    return own, common


def _fill_gaps(own: list[list[Piece]], outline: Outline, role: str) -> None:
    """What is printed once for a parameter holds for its other rows."""
    for index in range(1, len(own)) if role != "note" else ():
        if not own[index] and outline.is_same_entry(index - 1, index, role):
            own[index] = own[index - 1]
    for index in reversed(range(len(own) - 1)) if role in ("unit", "symbol") else ():
        if not own[index] and outline.is_same_name(index, index + 1):
            own[index] = own[index + 1]


def _opens_list(pieces: list[Piece], position: int) -> bool:
    """Whether the line ends in a comma, and does not itself follow one."""
    commas = [piece.text[-1:] in ",;" for piece in pieces]
    return commas[position] and position + 1 < len(pieces) and not (position and commas[position - 1])


def _is_shared(
    pieces: list[Piece], levels: list[int | None], count: int, outline: Outline, role: str, merged: bool
) -> bool:
    if count == 1:
        return True
    if len(pieces) == 1:
        is_off_centre = not merged and levels[0] is not None and levels[0] != 0 and 2 * levels[0] != count - 1
        return role in ("unit", "symbol") or (
            role != "note" and not is_off_centre and (count <= 4 or outline.is_one_entry)
        )
    if role == "unit":
        return False
    if merged:
        repeats_symbol = len({match.group() for piece in pieces if (match := _LEADING_SYMBOL.match(piece.text))}) == 1
        return len(pieces) != count or not (role == "symbol" or repeats_symbol)
    is_one_list = all(piece.text[-1:] in ",;" for piece in pieces[:-1])
    if (
        role == "condition"
        and len(pieces) % count
        and any(piece.text[0].islower() and "=" not in piece.text for piece in pieces[1:])
    ):
        openings = [piece.text.split("=")[0] for piece in pieces]
        if max(map(openings.count, openings)) < count:
            return True
    return (len(pieces) < count and None in levels) or (is_one_list and len(pieces) <= count and role == "condition")


def _nearest(
    piece: Piece, anchors: list[Anchor], levels: list[int | None], outline: Outline, forward: bool, role: str
) -> list[int]:
    above = [i for i, anchor in enumerate(anchors) if anchor.y < piece.y][-1:]
    below = [i for i, anchor in enumerate(anchors) if anchor.y > piece.y][:1]
    close = [i for i in above + below if abs(anchors[i].y - piece.y) < 0.85 * piece.height]
    close = close or (centred_on(piece, anchors) if role == "unit" else [])
    if close:
        return [i for i in close if i not in levels] or close[:1]
    if (owner := outline.owner_of(piece.y, piece.height)) is not None:
        return [owner]
    if not above or not below:
        return above + below
    if above[0] not in levels and below[0] not in levels:
        return [min(above + below, key=lambda i: abs(anchors[i].y - piece.y))]
    return below if forward or (role == "symbol" and below[0] not in levels) else above
