"""Rows from a dotted or dashed list of ratings."""

import re
from dataclasses import replace
from itertools import takewhile

from chipsheet.extract.specs.row import LONE, Row, joined
from chipsheet.extract.units import parse_unit
from chipsheet.read.document import Table
from chipsheet.vocabulary import Vocabulary

_THERMAL_SYMBOL = re.compile(r"R?[θΘΨψ] ?J[A-Z]+")
_PARTS = re.compile(r"\d?[A-Z]{1,5}\d{3}[A-Z\d/, -]*")
_TRAILING_UNIT = re.compile(r"(.*\d)[. ]*([^\d.]+)")
_DISSIPATION = re.compile(r"[\w ]{0,30}dissipation(?: ?\((?!derate)[^()]*=[^()]*\))?", re.I)
_DERATED = re.compile(r"\(derate", re.I)
_ALTERNATIVES = re.compile(r"\(([^()]*[;/][^()]*)\)")


def list_rows(table: Table, title: str, lead_in: list[str], vocabulary: Vocabulary) -> list[Row]:
    """Where a line has several values, the `title` names them (θJA θJC), or the `lead_in` has their parts."""
    labels = [*lead_in, *(texts[0] for texts in takewhile(lambda texts: not any(texts[1:]), table.texts))]
    parts = [part for text in labels if _PARTS.fullmatch(text) for part in re.split(r"(?<![/,]) (?![/,])", text)]
    symbols = _THERMAL_SYMBOL.findall(title)
    rows: list[Row] = []
    for index, texts in enumerate(table.texts):
        name, values = texts[0], [text for text in texts[1:] if text]
        if len(parts) > 1 and not rows and not values and _PARTS.fullmatch(name):
            continue
        row = Row(table.row_place(index), table.row_text(index), index, name=name.strip(" ,:"))
        box = table.grid[index][0].place.box
        row.indent = box.x0 if box else None
        if not values and len(found := _THERMAL_SYMBOL.findall(name)) > 1:
            symbols = found
        if rows and not rows[-1].has_values and _runs_on(rows[-1].name, name):
            above = rows.pop()
            row.name, row.indent = joined(above.name, row.name), above.indent
            row.source_text = f"{above.source_text.strip(' |')} {row.source_text}"
        if len(values) == 1 and (stated := re.fullmatch(r"(\S{1,5}) ?= ?(.+)", values[0])):
            row.symbol, values = stated.group(1), [stated.group(2)]
        if len(values) > 1 and parse_unit(values[-1], vocabulary):
            row.unit = values.pop()
        elif len(values) > 1 and (unit := _TRAILING_UNIT.fullmatch(values[-1])) and values[0][-1].isdigit():
            values[-1], row.unit = unit.groups()
        if len(values) == len(symbols) > 1 and not any(map(str.isalpha, values[0])):
            row.unit, values = row.unit or "°C/W", [value.rstrip(". ") for value in values]
        if values and row.name.endswith("=") and row.name.count("(") > row.name.count(")"):
            row.problem = "its name breaks off inside a condition, so the value may be another line's"
        rows += _one_row_each(row, values, symbols, parts) if values else [row]
    _name_derated_packages(rows)
    return rows


def _name_derated_packages(rows: list[Row]) -> None:
    """Where a dissipation's title ran into its first package's line, the other packages take it from there."""
    title = ""
    for row in rows:
        if found := _DISSIPATION.match(row.name):
            title = found.group() if row.has_values else ""
        elif title and row.has_values and _DERATED.search(row.name):
            row.name = joined(title, row.name)
        else:
            title = ""


def _runs_on(above: str, name: str) -> bool:
    if not name or above.count("(") > above.count(")") or above.endswith((",", " to", " and", " or", " of")):
        return True
    return name[0].islower() and not above[:1].islower() and " " in name


def _one_row_each(row: Row, values: list[str], symbols: list[str], parts: list[str]) -> list[Row]:
    labels = _ALTERNATIVES.search(row.name)
    alternatives = re.split(r" ?[;/] ?", labels.group(1)) if labels else []
    if (
        len(values) == 1
        and len(alternatives) > 1
        and len(pieces := re.split(r" ?; ?| / ", values[0])) == len(alternatives)
    ):
        values = pieces
    if len(values) == 1:
        row.values = {0: {LONE: values[0]}}
        return [row]
    rows = [replace(row, values={0: {LONE: value}}) for value in values]
    for index, each in enumerate(rows):
        if len(symbols) == len(values):
            each.symbol, each.name, each.package = symbols[index], f"Thermal resistance {row.name}", row.name
        elif len(parts) == len(values):
            each.conditions = parts[index]
        elif labels and len(alternatives) == len(values):
            each.name = row.name.replace(labels.group(), f"({alternatives[index]})")
        else:
            each.problem = "the line has several values, and nothing says which is which"
    return rows[:1] if rows[0].problem else rows
