"""The columns of tables that have no header of their own."""

from dataclasses import replace

from chipsheet.extract.specs.header import Column, Header
from chipsheet.extract.specs.row import BOUNDS
from chipsheet.extract.values import parse_value
from chipsheet.read.document import Table
from chipsheet.vocabulary import Vocabulary

_SAME_WIDTH = 12.0  # points


def continued_header(earlier: Header, table: Table, guess: Header) -> Header | None:
    """The header of the table before, if it fits this one, whose columns `guess` judges by their content."""
    candidates = [_by_position(earlier, guess.edges)]
    if len(guess.columns) == len(earlier.columns):
        candidates.append(replace(earlier, edges=guess.edges))
    for header in filter(None, candidates):
        units_agree = set(guess.having("unit")) <= set(header.having("unit"))
        lacks_units = header.having("unit") and not guess.having("unit") and len(table.grid) > 2
        if units_agree and not lacks_units and set(guess.having("value")) & set(header.having("value")):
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
    has_all = all(column in columns for column in earlier.columns if column.role == "value")
    return replace(earlier, columns=columns, edges=edges) if has_all else None


def names_its_columns(table: Table, guess: Header, vocabulary: Vocabulary) -> bool:
    """Whether the first row holds the parts or grades that several columns of values are for."""
    texts = [table.texts[0][index] for index in guess.having("value")]
    values = [parse_value(text, vocabulary) for text in texts]
    has_numbers = any(figure.number is not None for value in values if value for figure in value.figures)
    return len(set(texts)) > 1 and all(text and text.isascii() for text in texts) and not has_numbers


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
