"""The columns of tables that have no header of their own."""

import re
from dataclasses import replace

from chipsheet.extract.specs.header import Header
from chipsheet.extract.specs.roles import Column
from chipsheet.extract.specs.row import BOUNDS
from chipsheet.read.document import Table

_NAME = re.compile(r"\d?[A-Za-z]+(?:[ -]?\d{2}| [A-Z\d])")
_SAME_WIDTH = 12.0  # points


def continued_header(earlier: Header, table: Table, guess: Header) -> Header | None:
    """The header of the table before, if it fits this one, whose columns `guess` judges by their content."""
    candidates = [_by_position(earlier, guess.edges)]
    lacks_units = earlier.having("unit") and not guess.having("unit") and len(table.grid) > 2
    if len(guess.columns) == len(earlier.columns) and not lacks_units:
        candidates.append(replace(earlier, edges=guess.edges))
    for header in filter(None, candidates):
        units_agree = set(guess.having("unit")) <= set(header.having("unit"))
        has_words = any(guess.columns[index].role in ("name", "detail") for index in header.having("value"))
        if units_agree and not has_words and set(guess.having("value")) & set(header.having("value")):
            return header
    return None


def _by_position(earlier: Header, edges: list[tuple[float, float]]) -> Header | None:
    if not edges or not earlier.edges:
        return None
    shift = edges[0][0] - earlier.edges[0][0]
    if abs(edges[-1][1] - earlier.edges[-1][1] - shift) > _SAME_WIDTH:
        return None
    columns = []
    for left, right in edges:
        overlaps = [min(right, end + shift) - max(left, start + shift) for start, end in earlier.edges]
        columns.append(earlier.columns[overlaps.index(max(overlaps))])
    starts = [start + shift for start, _ in earlier.edges]
    if sum(any(abs(left - start) < _SAME_WIDTH for start in starts) for left, _ in edges) < 0.7 * len(edges):
        return None
    has_all = all(column in columns for column in earlier.columns if column.role == "value")
    return replace(earlier, columns=columns, edges=edges) if has_all else None


def names_its_columns(table: Table, guess: Header) -> bool:
    """Whether the first row holds the parts or grades that several columns of values are for."""
    texts = [table.texts[0][index] for index in guess.having("value")]
    return len(set(texts)) > 1 and all(_NAME.match(text) for text in texts)


def with_assumed_bounds(guess: Header) -> Header | None:
    """Three columns of values before a unit are Min, Typ and Max; one is a rating. Others say nothing."""
    indexes = guess.having("value")
    if len(indexes) == 1:
        return guess
    if len(indexes) != len(BOUNDS) or indexes[-1] - indexes[0] != len(BOUNDS) - 1 or not guess.having("unit"):
        return None
    columns = list(guess.columns)
    for index, bound in zip(indexes, BOUNDS, strict=True):
        columns[index] = Column("value", "", (bound,))
    return Header(columns, edges=guess.edges)
