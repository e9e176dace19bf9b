"""How a declared dataclass maps to columns, and its instances to rows of plain values and back."""

from __future__ import annotations

import json
from collections.abc import Callable, Sequence
from dataclasses import MISSING, fields, is_dataclass
from functools import cache
from types import NoneType, UnionType
from typing import Any, Literal, Union, get_args, get_origin, get_type_hints

from chipsheet.facts import FACT_TYPES, Extraction
from chipsheet.facts.identity import Identity
from chipsheet.read.document import Box, Place
from chipsheet.store.relations import Column, as_json

PLACE_COLUMNS = (
    Column("page", "INTEGER", "The 1-based physical page, in a PDF."),
    Column("line", "INTEGER", "The 1-based line, in a text file."),
    Column("box", "DOUBLE[]", "x0, top, x1, bottom on the page, in points from its top left."),
)
_SQL_TYPES = {str: "VARCHAR", int: "BIGINT", float: "DOUBLE", bool: "BOOLEAN"}


class Layout:
    """A row is a record's own values, then its place, then a list of rows for each of its child fields."""

    def __init__(self, kind: Any) -> None:
        self.kind = kind
        self.meaning = " ".join(kind.__doc__.split())
        self.children: dict[str, Layout] = {}
        self._names: list[str] = []
        self._sequences: list[str] = []
        hints = get_type_hints(kind)
        self._placed = "place" in hints
        columns = []
        for field in sorted(fields(kind), key=lambda field: field.name == "source_text"):
            hint = _without_none(hints[field.name])
            if hint is Place:
                continue
            if get_origin(hint) is tuple and is_dataclass(get_args(hint)[0]):
                self.children[field.name] = layout_of(get_args(hint)[0])
                continue
            default = None if field.default is MISSING else field.default
            columns.append(Column(field.name, _sql_type(hint), field.metadata["meaning"], default))
            self._names.append(field.name)
            if get_origin(hint) is tuple:
                self._sequences.append(field.name)
        self.columns = (*columns, *(PLACE_COLUMNS if self._placed else ()))

    def row(self, record: Any) -> list[Any]:
        row = [getattr(record, name) for name in self._names]
        if self._placed:
            row += record.place
        for name, child in self.children.items():
            row.append([child.row(item) for item in getattr(record, name)])
        return row

    def record(self, row: Sequence[Any]) -> Any:
        values = dict(zip(self._names, row, strict=False))
        for name in self._sequences:
            values[name] = _as_tuples(values[name])
        width = len(self.columns)
        if self._placed:
            page, line, box = row[width - len(PLACE_COLUMNS) : width]
            values["place"] = Place(page, line, Box(*box) if box else None)
        for (name, child), rows in zip(self.children.items(), row[width:], strict=True):
            values[name] = tuple(map(child.record, rows))
        return self.kind(**values)


layout_of: Callable[[Any], Layout] = cache(Layout)


def dump_extraction(extraction: Extraction) -> bytes:
    """For the cache and for other processes. It is JSON, so that loading it can run no code."""
    facts = [(fact.view, layout_of(type(fact)).row(fact)) for fact in extraction.facts]
    return as_json([layout_of(Identity).row(extraction.identity), facts]).encode()


def parse_extraction(data: bytes) -> Extraction:
    identity, facts = json.loads(data)
    layouts = {kind.view: layout_of(kind) for kind in FACT_TYPES}
    return Extraction(layout_of(Identity).record(identity), [layouts[view].record(row) for view, row in facts])


def _without_none(hint: Any) -> Any:
    if get_origin(hint) in (Union, UnionType):
        return next(option for option in get_args(hint) if option is not NoneType)
    return hint


def _sql_type(hint: Any) -> str:
    hint = _without_none(hint)
    if get_origin(hint) is Literal:
        return _SQL_TYPES[type(get_args(hint)[0])]
    if get_origin(hint) is tuple:
        return _sql_type(get_args(hint)[0]) + "[]"
    return _SQL_TYPES[hint]


def _as_tuples(value: Any) -> Any:
    return tuple(map(_as_tuples, value)) if isinstance(value, list) else value
