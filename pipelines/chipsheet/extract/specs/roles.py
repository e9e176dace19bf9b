"""What a column holds, from its headings or, where they say nothing, from its content."""

import re
from dataclasses import dataclass
from functools import cached_property

from chipsheet.extract.specs.row import BOUNDS, LONE
from chipsheet.extract.specs.words import SpecWords, is_symbol
from chipsheet.extract.units import parse_unit
from chipsheet.extract.values import parse_value
from chipsheet.read.inline import plain
from chipsheet.vocabulary import Vocabulary

_QUANTITY_HEADING = re.compile(r"\b(T[AaJj]|TEMP|Temp|V(?:CC|DD|IN|O|cc|dd))(?: ?\((V|°C)\))?$")
_QUANTITY_SYMBOL = re.compile(r"Δ?[VITPRCtfhθΘψ](?!.*(?:\d{3}|=))")
_PART_NUMBER = re.compile(r"\d?[A-Z]{1,6}-?\d{2}")
_SECOND_LIMIT = re.compile(r"(?<=\d) ?/ ?[-+]?[\d.]+$")
_PATH_END = re.compile(r"(from|to) \((?:in|out)put\)", re.I)
_SAMPLE = 12


@dataclass(frozen=True)
class Column:
    role: str  # name, detail, symbol, condition, unit, package, note, index or value
    heading: str = ""
    bounds: tuple[str, ...] = ()  # of a value column; several where a converter merged them
    group: int = 0

    def stated(self, text: str) -> str:
        """A cell's text with the quantity that its heading names: 25°C under TA is TA = 25°C."""
        if text and (end := _PATH_END.match(self.heading)):
            return f"{end[1].lower()} {text}"
        match = _QUANTITY_HEADING.search(plain(self.heading)) if self.role == "condition" else None
        if not match or not re.match(r"[-+]?\d", text) or "=" in text:
            return text
        unit = match.group(2) if match.group(2) and text[-1].isdigit() else ""
        return f"{'TA' if match.group(1).upper() == 'TEMP' else match.group(1)} = {text}{unit}"


class Content:
    """A column's headings from the top, and the first line of each of its cells."""

    def __init__(self, headings: list[str], texts: list[str], vocabulary: Vocabulary) -> None:
        self.headings, self.texts, self.vocabulary = headings, texts, vocabulary
        self.heading = " ".join(headings)

    @cached_property
    def numeric_share(self) -> float:
        values = [parse_value(_SECOND_LIMIT.sub("", text), self.vocabulary) for text in self.texts[:_SAMPLE]]
        numeric = sum(any(figure.number is not None for figure in value.figures) for value in values if value)
        return numeric / max(1, sum(value is None or bool(value.figures) for value in values))

    def _mostly(self, hits: int) -> bool:
        return bool(self.texts) and hits >= 0.6 * len(self.texts)

    def is_symbols(self) -> bool:
        return self._mostly(sum(is_symbol(text) or text.isdigit() for text in self.texts))

    def is_single_words(self) -> bool:
        return self._mostly(sum(" " not in text and not re.fullmatch(r"[A-Z][a-z]+", text) for text in self.texts))

    def is_quantity_symbols(self) -> bool:
        return self._mostly(sum(is_symbol(text) and bool(_QUANTITY_SYMBOL.match(text)) for text in self.texts))

    def is_units(self) -> bool:
        return self._mostly(sum(parse_unit(text, self.vocabulary) is not None for text in self.texts))

    def is_bound_words(self) -> bool:
        return bool(self.texts) and all(text.lower().rstrip(".") in BOUNDS for text in self.texts)

    def is_marks(self) -> bool:
        """Bullets that point to a note. A lost dingbat font leaves them as l."""
        return bool(self.texts) and all(set(plain(text).split()) <= set("l•●♦*†") for text in self.texts)


def column_roles(contents: list[Content], words: SpecWords) -> list[Column]:
    headed = [_by_heading(content, words, index == 0) for index, content in enumerate(contents)]
    if _starts_with_symbols(headed, contents):
        headed[0] = Column("symbol", contents[0].heading)
    columns: list[Column] = []
    for index, (column, content) in enumerate(zip(headed, contents, strict=True)):
        before = [other.role for other in columns]
        if column is None:
            column = _by_content(content, before, [other for other in headed[index:] if other])
        elif column.role == "name" and "name" in before:
            column = Column("condition" if "value" in before or content.is_bound_words() else "detail", column.heading)
        columns.append(column)
    return columns


def _by_heading(content: Content, words: SpecWords, is_first: bool) -> Column | None:
    if _PATH_END.match(content.heading):
        return Column("condition", content.heading)
    holds_values = not content.texts or content.numeric_share > 0.25
    for text in reversed(content.headings):
        # A title such as MAXIMUM RATINGS may stand over the names.
        if (bounds := words.bounds(text)) and (holds_values or not is_first):
            return Column("value", content.heading, tuple(bounds))
    roles = [role for text in content.headings if (role := words.role(text))]
    if roles and roles[-1] == "value":
        # "Rating" heads the names in some vendors' tables, and the values in others'.
        return Column("value", content.heading, (LONE,)) if holds_values else None
    return Column(roles[-1], content.heading) if roles else None


def _starts_with_symbols(headed: list[Column | None], contents: list[Content]) -> bool:
    """Symbols, then names, under one heading or none."""
    roles = [column.role if column else None for column in headed]
    if len(roles) < 2 or "symbol" in roles or not {roles[0], roles[1]} <= {None, "name"}:
        return False
    first, second = contents[:2]
    has_symbols = first.is_symbols() or (first.is_single_words() and first.heading == second.heading != "")
    return has_symbols and len(second.texts) >= 0.5 * len(first.texts) and second.numeric_share < 0.3


def _by_content(content: Content, before: list[str], later: list[Column]) -> Column:
    roles = {*before, *(column.role for column in later)}
    is_past_values = "value" in before
    # Numbers to the left of Min and Max are conditions: a supply voltage, a code.
    precedes_bounds = not is_past_values and any(set(column.bounds) & set(BOUNDS) for column in later)
    if content.is_marks():
        return Column("note")
    if before and "unit" not in roles and content.is_units():
        return Column("unit")
    if before and content.is_bound_words():
        return Column("condition")
    is_past_unit = is_past_values and before[-1] == "unit" and not later and bool(content.heading)
    least_share = 0.2 if _PART_NUMBER.match(content.heading) else 0.5
    if (
        before
        and content.numeric_share > least_share
        and not is_past_unit
        and (not precedes_bounds or "limit" in content.heading.lower())
    ):
        return Column("value", content.heading, (LONE,))
    if is_past_values:
        return Column("condition", content.heading)
    if "name" not in roles:
        return Column("name", content.heading)
    if "symbol" not in roles and content.is_quantity_symbols():
        return Column("symbol")
    return Column("detail") if before[-1:] == ["name"] and not content.heading else Column("condition", content.heading)
