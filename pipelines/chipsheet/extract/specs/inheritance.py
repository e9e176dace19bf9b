"""What a row takes from the rows around it: merged names and units, parents and group headings."""

import re
from itertools import groupby

from chipsheet.extract.phrases import words_of
from chipsheet.extract.specs.row import Row, joined, without_conditions
from chipsheet.extract.specs.words import THERMAL_SYMBOL, SpecWords
from chipsheet.extract.units import parse_unit
from chipsheet.vocabulary import Vocabulary

_WORD = re.compile(r"\b[A-Z][a-z]{5,}|\b[A-Z]?[a-z]{3,} [A-Za-z][a-z]{3,}")
_SYMBOL_AND_NAME = re.compile(r"([VIRTtfψθ][A-Za-zθ]*[A-Z(][\w()]*) ([A-Z][a-z]{3,}.*)")
_PART_OR_GRADE = re.compile(r"\d{3}|Grade|Version")
_INDENT = 2.5


def complete_rows(rows: list[Row], vocabulary: Vocabulary, layout: str, last_row: Row | None, group: str) -> list[Row]:
    """The rows with values, each with its whole name and its unit. `last_row` and `group` ended the page before."""
    words = vocabulary.compiled(SpecWords)
    is_list = layout == "list"
    complete: list[Row] = []
    labels: list[Row] = []
    children = 0
    for row in rows:
        _untangle(row)
        if not row.has_values:
            if is_list and row.name.startswith("(") and row.name.endswith(")"):
                continue
            if row.name or row.symbol or (row.condition_indent and complete):
                kept = [
                    label
                    for label in labels
                    if _is_indented(row, label) or (is_list and not children and row.indent is None)
                ]
                labels, children = [*kept, row], 0
                group = group if is_list or kept or row.conditions else row.name or row.symbol
            elif complete and row.conditions and layout == "delimited":
                complete[-1].conditions = joined(complete[-1].conditions, row.conditions)
            continue
        labels = [label for label in labels if _is_child(row, label, children, is_list, words)]
        children += 1
        previous = complete[-1] if complete else None if row.symbol else last_row
        if labels:
            _adopt(row, labels)
        is_tail = row.name.startswith("at ") or (row.name and not without_conditions(row.name))
        if previous and is_tail and row.symbol == previous.symbol:
            row.name = joined(without_conditions(previous.name), row.name)
        if previous and not row.name and (not row.symbol or previous.name):
            row.name = previous.name if not row.symbol or _are_kin(row.symbol, previous.symbol) else ""
            row.symbol = row.symbol or previous.symbol
        elif previous and not row.symbol and "ESD" in previous.symbol and words.esd_rows.found_in(words_of(row.name)):
            row.symbol = previous.symbol
        row.group = row.group or ("" if labels and labels[0].name == group else group)
        if row.group and words.dependent_names.found_in(words_of(row.name)):
            row.name = joined(row.group, row.name)
        complete.append(row)
    printed_low = not is_list and _share_units(complete)
    if layout == "delimited":
        _borrow_units(complete, vocabulary, printed_low)
    return complete


def _untangle(row: Row) -> None:
    """A name and a symbol in each other's columns, or both in one."""
    is_chinese = any(char >= "\u2e80" for char in row.name)
    if _WORD.match(row.symbol) and row.name and not _WORD.search(row.name) and " " not in row.name and not is_chinese:
        row.name, row.symbol = row.symbol, row.name
    elif both := _SYMBOL_AND_NAME.fullmatch(row.symbol):
        row.symbol, row.name = both.group(1), joined(both.group(2), row.name)
    elif not row.symbol and (both := _SYMBOL_AND_NAME.fullmatch(row.name)) and re.search(r"[(θψ]", both.group(1)):
        row.symbol, row.name = both.groups()


def _are_kin(symbol: str, other: str) -> bool:
    return not other or symbol.lstrip("Δ")[:1].upper() == other.lstrip("Δ")[:1].upper()


def _is_indented(row: Row, label: Row) -> bool:
    return row.indent is not None and label.indent is not None and row.indent > label.indent + _INDENT


def _is_child(row: Row, label: Row, earlier_children: int, is_list: bool, words: SpecWords) -> bool:
    if label.conditions and label.heads_rows:
        return (row.name, row.symbol) == (label.name, label.symbol)
    if label.conditions and row.name in ("", label.name) and row.condition_indent and label.condition_indent:
        return row.condition_indent > label.condition_indent + _INDENT
    if not row.name:
        return not earlier_children or not row.symbol
    if is_list:
        if row.indent is None and _is_stray_label(row, label, earlier_children, words):
            return False
        is_esd, under_esd = (words.esd_rows.found_in(words_of(each.name)) for each in (row, label))
        is_bare = words.dimension(row.name) is None and (under_esd or not is_esd)
        return _is_indented(row, label) or (is_bare and (not earlier_children or " to " not in row.name))
    if label.symbol and label.name:
        return row.symbol in ("", label.symbol) and (_is_indented(row, label) or words.dimension(row.name) is None)
    is_heading = label.name.split("(")[0].isupper()
    return (
        _is_indented(row, label) and not is_heading and (label.name.endswith(":") or words.dimension(row.name) is None)
    )


def _is_stray_label(row: Row, label: Row, earlier_children: int, words: SpecWords) -> bool:
    """Without indents: a supply that lost its value heads no list of pins, and a dissipation no thermal resistance."""
    if words.dimension(label.name) == "W":
        return bool(earlier_children and THERMAL_SYMBOL.fullmatch(row.name))
    return bool(earlier_children) and label.name.endswith(" Supply") and not _PART_OR_GRADE.search(row.name)


def _adopt(row: Row, labels: list[Row]) -> None:
    titles = [label.name for label in labels if label.name not in row.name]
    row.name = joined(*titles, row.name)
    row.symbol = row.symbol or labels[-1].symbol
    row.unit = row.unit or labels[-1].unit
    if labels[-1].conditions not in row.conditions:
        row.conditions = joined(labels[-1].conditions, row.conditions, separator=", ")


def _share_units(rows: list[Row]) -> bool:
    """A parameter's unit may be printed on one of its rows only. True if that was ever other than the first."""
    printed_low = False
    for _, run in groupby(rows, key=lambda row: row.symbol if "ESD" in row.symbol else row.name or row.symbol):
        same = list(run)
        units = [row.unit for row in same if row.unit]
        printed_low |= bool(units) and not same[0].unit
        if len(set(units)) == 1 or (same[0].unit and not printed_low):
            for above, row in zip([same[0], *same], same, strict=False):
                row.unit = row.unit or above.unit or units[0]
    return printed_low


def _borrow_units(rows: list[Row], vocabulary: Vocabulary, printed_low: bool) -> None:
    """Converters leave a unit that several parameters share on one row. It is taken if it fits the name."""
    words = vocabulary.compiled(SpecWords)
    for index, row in enumerate(rows):
        if row.unit or not (wanted := words.dimension(row.name)):
            continue
        above = rows[index - 1].unit if index else ""
        below = next((other.unit for other in rows[index + 1 : index + 4] if other.unit), "")
        fitting = [
            text for text in (above, below) if (unit := parse_unit(text, vocabulary, wanted)) and unit.name == wanted
        ]
        if fitting and (len(set(fitting)) == 1 if printed_low else fitting[0] == above):
            row.unit = fitting[0]
