"""Rows as an aligned table, CSV or JSON."""

from __future__ import annotations

import argparse
import csv
import json
import math
import shutil
import sys
import textwrap
import unicodedata
from collections.abc import Iterable, Sequence
from decimal import Decimal
from itertools import zip_longest
from typing import Any

FORMATS = ("table", "csv", "json")
GAP = "  "
NARROWEST_WRAP = 12
UNKNOWN_WIDTH = 140
# Control characters in a datasheet must not steer the terminal.
_CONTROLS = dict.fromkeys([*range(32), *range(127, 160)], " ")

Row = Sequence[Any]


def add_format_argument(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--format", choices=FORMATS, default="table", help="how to print (default: table)")


def print_rows(columns: Sequence[str], rows: Iterable[Row], format: str = "table") -> None:
    if format == "json":
        print_json([dict(zip(_distinct(columns), row, strict=True)) for row in rows])
    elif format == "csv":
        writer = csv.writer(sys.stdout, lineterminator="\n")
        writer.writerow(columns)
        writer.writerows([_csv_cell(value) for value in row] for row in rows)
    elif sys.stdout.isatty():
        print(_table_or_records(columns, list(rows), shutil.get_terminal_size().columns))
    else:
        print(table(columns, rows))


def _table_or_records(columns: Sequence[str], rows: Sequence[Row], width: int) -> str:
    """With more columns than a terminal holds, each row is a block of its own, with a line for each value."""
    text = table(columns, rows, width)
    if not rows or max(map(_width, text.splitlines())) <= width:
        return text
    records = ([pair for pair in zip(columns, row, strict=True) if pair[1] is not None] for row in rows)
    return "\n\n".join(table((f"row {n}", ""), record, width) for n, record in enumerate(records, 1))


def print_section(title: str, columns: Sequence[str], rows: Iterable[Row]) -> None:
    """A table for reading, under a title. It leaves out empty columns, and itself if it has no rows."""
    rows = list(rows)
    filled = [i for i in range(len(columns)) if any(printable(row[i]) for row in rows)]
    if filled:
        width = shutil.get_terminal_size((UNKNOWN_WIDTH, 24)).columns
        print(f"\n{printable(title)}")
        print(table([columns[i] for i in filled], [[row[i] for i in filled] for row in rows], width))


def print_json(value: Any) -> None:
    print(json.dumps(_jsonable(value), indent=2, ensure_ascii=False))


def table(columns: Sequence[str], rows: Iterable[Row], width: int | None = None) -> str:
    """Numbers stand to the right and NULL is blank. The widest columns wrap until the table fits `width`."""
    values = list(rows)
    texts = [[printable(value) for value in row] for row in [columns, *values]]
    numeric = [all(_is_number(row[i]) for row in values if row[i] is not None) for i in range(len(columns))]
    widths = _fitted([max(map(_width, column)) for column in zip(*texts, strict=True)], width)
    texts.insert(1, ["-" * size for size in widths])
    lines = []
    for row in texts:
        for pieces in zip_longest(*map(_wrapped, row, widths), fillvalue=""):
            lines.append(GAP.join(map(_padded, pieces, widths, numeric)).rstrip())
    return "\n".join(lines)


def printable(value: Any) -> str:
    """A value as one line that is safe for a terminal."""
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float):
        return f"{value:.12g}"
    if isinstance(value, list | tuple):
        return ", ".join(map(printable, value))
    return str(value).translate(_CONTROLS)


def _is_number(value: Any) -> bool:
    return isinstance(value, int | float | Decimal) and not isinstance(value, bool)


def _width(text: str) -> int:
    if text.isascii():
        return len(text)
    return sum(1 + (unicodedata.east_asian_width(c) in "WF") for c in text if not unicodedata.combining(c))


def _fitted(widths: list[int], limit: int | None) -> list[int]:
    if limit is None:
        return widths
    room = limit - len(GAP) * (len(widths) - 1)
    cap = next((c for c in range(limit, NARROWEST_WRAP, -1) if sum(min(w, c) for w in widths) <= room), NARROWEST_WRAP)
    return [min(size, cap) for size in widths]


def _wrapped(text: str, width: int) -> list[str]:
    if _width(text) <= width:
        return [text]
    return textwrap.wrap(text, max(1, width * len(text) // _width(text)), break_on_hyphens=False)


def _padded(text: str, width: int, to_right: bool) -> str:
    padding = " " * (width - _width(text))
    return padding + text if to_right else text + padding


def _distinct(columns: Sequence[str]) -> list[str]:
    """A join can give two columns one name, and a JSON object would lose the first."""
    return [f"{name}_{n}" if (n := columns[:i].count(name)) else name for i, name in enumerate(columns)]


def _csv_cell(value: Any) -> Any:
    return json.dumps(_jsonable(value), ensure_ascii=False) if isinstance(value, list | tuple | dict) else value


def _jsonable(value: Any) -> Any:
    if isinstance(value, float | Decimal):
        return float(value) if math.isfinite(value) else None
    if isinstance(value, dict):
        return {str(key): _jsonable(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_jsonable(item) for item in value]
    return value if value is None or isinstance(value, str | int) else str(value)
