"""Reading order on pages with one or two columns."""

from dataclasses import dataclass

from chipsheet.read.document import Box, Table
from chipsheet.read.pdf.settings import TOLERANCES
from chipsheet.read.pdf.spans import Span


@dataclass(slots=True)
class Item:
    """A table, a span of prose, or one entry of a list."""

    box: Box
    span: Span | None = None
    table: Table | None = None
    entry: list[str] | None = None

    @property
    def weight(self) -> float:
        """How much text it stands for."""
        return (self.box.x1 - self.box.x0) * (1 + (self.box.bottom - self.box.top) // 14)


def columns_in_order(items: list[Item], page_width: float) -> list[list[Item]]:
    """The items as columns of text: between items that cross the gutter, the left ones and then the right ones."""
    items = sorted(items, key=lambda item: item.box.top)
    gutter = _gutter(items, page_width)
    if gutter is None:
        return [items]
    columns: list[list[Item]] = [[]]
    pending: list[Item] = []

    def flush() -> None:
        left = [item for item in pending if item.box.x1 <= gutter]
        right = [item for item in pending if item.box.x1 > gutter]
        if any(item.box.x1 - item.box.x0 > 0.14 * page_width for item in right) and len(pending) > 2:
            columns.extend([*_with_list_joined(left, right), []])
        else:
            columns[-1] += pending
        pending.clear()

    for item in items:
        if item.box.x0 < gutter < item.box.x1 or _heads_both_columns(item, pending, items, gutter):
            beside = [other for other in pending if other.box.top > item.box.top - 3]
            del pending[len(pending) - len(beside) :]
            beside = [*_take_title(pending, item, gutter), *beside]
            flush()
            columns[-1] += [*beside, item]
        elif not pending and columns[-1] and item.box.top < columns[-1][-1].box.top + 3:
            columns[-1].append(item)
        else:
            pending.append(item)
    flush()
    return [column for column in columns if column]


def _with_list_joined(left: list[Item], right: list[Item]) -> list[list[Item]]:
    """A list that fills both columns is read across before what follows it on the left."""
    end = 0
    for index, item in enumerate(right):
        if item.entry and (not end or item.box.top - right[end - 1].box.bottom < 40):
            end = index + 1
        elif item.table or (item.span and item.span.bold and not item.entry) or index - end > 2:
            break
    if not end or not any(item.entry and abs(item.box.top - right[0].box.top) < 25 for item in left):
        return [left, right]
    floor = right[end - 1].box.bottom
    cut = next(
        (
            i
            for i, item in enumerate(left)
            if item.box.top > floor and not item.entry and (item.table or (item.span and item.span.bold))
        ),
        len(left),
    )
    return [left[:cut], right[:end], left[cut:], right[end:]]


def _take_title(pending: list[Item], wide: Item, gutter: float) -> list[Item]:
    """The short heading of a wide table, which stands in the left column below the end of the right one."""
    floor = max((item.box.bottom for item in pending if item.box.x1 > gutter), default=0)
    for start in range(max(0, len(pending) - 4), len(pending)):
        item = pending[start]
        if (
            item.span
            and item.span.bold
            and not item.entry
            and item.box.top > floor - 2
            and wide.box.top - item.box.top < 70
        ):
            title, pending[start:] = pending[start:], []
            return title
    return []


def _heads_both_columns(item: Item, pending: list[Item], items: list[Item], gutter: float) -> bool:
    """A short heading between two lists that each fill both columns."""
    if not (item.span and item.span.bold and item.box.x1 < gutter and pending and any(o.entry for o in pending[-3:])):
        return False
    right = [other for other in items if other.box.x0 > gutter]
    beside = any(other.box.top < item.box.bottom and other.box.bottom > item.box.top for other in right)
    after = next((other for other in right if other.box.top > item.box.top), None)
    return not beside and after is not None and after.entry is not None and after.box.top - item.box.bottom < 20


def _gutter(items: list[Item], page_width: float) -> float | None:
    """The position near the middle that has most text side by side, and least text across it."""
    wide = [item for item in items if item.box.x1 - item.box.x0 > 0.12 * page_width]
    starts = {round(item.box.x0) for item in wide if 0.3 * page_width < item.box.x0 < 0.68 * page_width}
    boxes = [item.box for item in items]
    best, best_score = None, 0.0
    for start in sorted(starts):
        x = start - TOLERANCES.column_gutter / 2
        left = [box for box in boxes if box.x1 < x]
        across = [box for box in boxes if box.x0 < x < box.x1]
        score = sum(
            item.weight
            for item in wide
            if item.box.x0 > x
            and any(box.top < item.box.bottom + 6 and box.bottom > item.box.top - 6 for box in left)
            and not any(box.top < item.box.bottom + 3 and box.bottom > item.box.top - 3 for box in across)
        )
        if score > best_score:
            best, best_score = x, score
    return best if best_score > 0.3 * page_width else None
