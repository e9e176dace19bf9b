"""Evidence for the unit of a dimension table's columns. Without any, the table is not read."""

from __future__ import annotations

import re
from statistics import median

from chipsheet.extract.dimensions.cells import printed, read_cell
from chipsheet.extract.dimensions.columns import Group, Layout
from chipsheet.extract.dimensions.words import DimensionWords
from chipsheet.extract.headers import captions, text_around
from chipsheet.extract.packages.names import find_mentions
from chipsheet.extract.sheet import Sheet, TableSite
from chipsheet.read.document import Table

_NOTE_REACH = 200  # a drawing's labels stand between a table and its notes
_OPENING_BLOCKS = 60
_IN_BRACKETS = re.compile(r"\d ?[(\[] ?\d*[.,]\d")


def settle_units(sheet: Sheet, site: TableSite, layout: Layout) -> None:
    """Give each group its units, and drop the groups whose unit nothing shows."""
    if not any(group.units for group in layout.groups):
        _by_ratio(sheet, layout)
    if not any(group.units for group in layout.groups):
        units = _stated(sheet, site, layout) or _by_body_size(sheet, site, layout) or _by_scale(sheet, site, layout)
        for group in layout.groups:
            group.units = units
    for group in layout.groups:
        has_second_unit = any(
            _IN_BRACKETS.search(row[column]) for row in layout.table.texts for column in group.columns
        )
        if len(group.units) > 1 and not has_second_unit:
            group.units = ()
    if len(layout.groups) == 2 and not all(group.units for group in layout.groups):
        _by_ratio(sheet, layout)
    layout.groups = [group for group in layout.groups if group.units]


def _figures(sheet: Sheet, layout: Layout, group: Group) -> dict[int, float]:
    """The greatest figure of each row."""
    greatest: dict[int, float] = {}
    for row in range(layout.first_row, len(layout.table.texts)):
        for column in group.columns:
            if reading := read_cell(printed(layout.table.grid[row][column]), sheet.vocabulary):
                figures = map(float, (*reading.limits.values(), reading.bare or 0))
                greatest[row] = max(greatest.get(row, 0), *figures)
    return greatest


def _by_ratio(sheet: Sheet, layout: Layout) -> None:
    """Two sets of figures, one 25.4 times the other, are millimetres and inches."""
    if len(layout.groups) != 2:
        return
    for metric, imperial in (layout.groups, layout.groups[::-1]):
        larger, smaller = _figures(sheet, layout, metric), _figures(sheet, layout, imperial)
        ratios = [larger[row] / smaller[row] for row in larger if smaller.get(row)]
        if len(ratios) >= 3 and 24.9 < median(ratios) < 25.9:
            metric.units, imperial.units = ("mm",), ("inch",)


def _stated(sheet: Sheet, site: TableSite, layout: Layout) -> tuple[str, ...]:
    words = sheet.vocabulary.compiled(DimensionWords)
    if units := words.units_in(layout.header_text):
        return units
    if words.unit.fullmatch(title := captions(site, 1)[0].strip("()[]")):
        return words.units_in(title)
    rows = [layout.table.row_text(row) for row in range(layout.first_row, len(layout.table.texts))]
    printed_rows = map(site.table.row_text, range(len(site.table.grid)))
    for text in (*printed_rows, *(block.text for block in text_around(sheet, site, _NOTE_REACH))):
        for note in words.unit_note.finditer(text):
            # A controlling dimension is the one that the drawing was made in, which need not be the one printed.
            is_controlling = text[: note.start()].lower().endswith("controlling ")
            units = words.units_in(text[note.end() : note.end() + 48].split(". ")[0])
            if units and (not is_controlling or units == ("mm",)):
                return units
    cell_units = {found.lastgroup for row in rows for found in words.unit.finditer(row)}
    return (str(cell_units.pop()),) if len(cell_units) == 1 else ()


def _by_scale(sheet: Sheet, site: TableSite, layout: Layout) -> tuple[str, ...]:
    """A package that measures from under 0.5 to over 2.5 is too large for inches and too fine for mils."""
    figures = [figure for figure in _figures(sheet, layout, layout.groups[0]).values() if figure]
    if (
        len(layout.groups) > 1
        or len(figures) < 6
        or not (min(figures) < 0.5 < median(figures) and 2.5 < max(figures) < 60)
    ):
        return ()
    message = "A dimension table states no unit. Its figures fit millimetres only, and were read as such."
    sheet.report("dimension_unit_inferred", message, site.table.place, site.table.row_text(0), "info")
    return ("mm",)


def _by_body_size(sheet: Sheet, site: TableSite, layout: Layout) -> tuple[str, ...]:
    """Where the caption or the opening text says "QFN 3mm x 3mm", a table in which D is 3 is in millimetres."""
    opening = [block.text for block in sheet.document.blocks[:_OPENING_BLOCKS] if not isinstance(block, Table)]
    sizes = [
        mention.size for text in (*captions(site, 4), *opening) for mention in find_mentions(text, sheet.vocabulary)
    ]
    group = layout.groups[0]
    figures = _figures(sheet, layout, group)
    bodies = [figure for row, figure in figures.items() if layout.table.texts[row][group.symbol_column] == "D"]
    return ("mm",) if any(abs(body - side) <= 0.2 for body in bodies for size in sizes for side in size[:2]) else ()
