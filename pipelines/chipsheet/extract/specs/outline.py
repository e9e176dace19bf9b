"""The names of a PDF table as a tree, and which of them each line of values has."""

from __future__ import annotations

import re
from dataclasses import dataclass, field

from chipsheet.extract.specs.pieces import Anchor, Piece

BULLET = re.compile(r"[•·] ?|- ")
GRADE = re.compile(r"-?(?:[A-Z]|\d\d)")


@dataclass(eq=False)
class Item:
    piece: Piece
    anchors: list[int]
    parent: Item | None = None
    is_group: bool = False

    @property
    def is_remark(self) -> bool:
        return self.piece.text[0] == "(" or bool(BULLET.match(self.piece.text))

    @property
    def text(self) -> str:
        bullet = BULLET.match(self.piece.text)
        return self.piece.text[bullet.end() if bullet else 0 :]

    def path(self) -> list[Item]:
        return [*(self.parent.path() if self.parent else ()), self]


@dataclass
class Entry:
    name: str = ""
    group: str = ""
    indent: float | None = None
    items: list[Item] = field(default_factory=list)


@dataclass
class Outline:
    """One entry for each anchor."""

    entries: list[Entry]
    leads: dict[float, int] = field(default_factory=dict)  # heights at which a row starts above its values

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
        if not (one and other):
            return False
        is_next_grade = one[:-1] == other[:-1] and bool(GRADE.fullmatch(other[-1].text))
        return one[-1] in other or is_next_grade or (role != "condition" and one[0] is other[0])

    def is_same_name(self, first: int, second: int) -> bool:
        one, other = self.entries[first].items, self.entries[second].items
        return bool(one) and one[-1:] == other[-1:]

    def lead_with(self, symbols: list[Piece], anchors: list[Anchor]) -> None:
        """In a table without names, a symbol starts its row, whose values may stand on a later line."""
        for piece, following in zip(symbols, [*symbols[1:], None], strict=True):
            below = next(
                (index for index, anchor in enumerate(anchors) if anchor.y > piece.y - 0.36 * piece.height), -1
            )
            is_off_line = below >= 0 and anchors[below].y > piece.y + 0.8 * piece.height
            if is_off_line and (following is None or following.y > anchors[below].y + 0.36 * piece.height):
                self.leads[piece.y] = below

    def children_of(self, y: float, height: float) -> list[int]:
        """The rows under a name that stands at this height without values of its own."""
        return [index for level, index in self.leads.items() if abs(level - y) < 0.36 * height] or [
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
