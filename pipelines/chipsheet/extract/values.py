"""The grammar of printed values: numbers, ranges and bounds in cells, and quantities in running text."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import NamedTuple

from chipsheet.extract.expressions import parse_expression
from chipsheet.extract.units import NO_UNIT, Unit, parse_unit, restore_ohm
from chipsheet.read.inline import SUPERSCRIPT, UNKNOWN_GLYPH, plain
from chipsheet.vocabulary import Vocabulary

_DIGITS = r"(?:\d{1,3}(?:,\d{3})+(?![\d,])(?:\.\d+)?|\d{1,15}(?:[.,]\d{1,15})?\.?|\.\d{1,15})"
_FIGURE = re.compile(
    rf"(?P<sign>[+-]?) ?(?:(?P<digits>{_DIGITS})(?: ?[x×*·] ?10\^(?P<times>-?\d\d?)|[eE](?P<e>[+-]?\d\d?)(?!\d))?"
    r"|10\^(?P<power>-?\d\d?)) ?(?P<unit>[^\d\s.,+^-][^\d]*)?"
)
_PLAIN_NUMBER = re.compile(r"-?[0-9]{1,15}(?:\.[0-9]{1,15})?")
_BLANK = re.compile(r"[-—―─_/.· ]*|n\.?/?a\.?|nil|none", re.I)
# Not the index of a bit, as in SEL[1] or SEL [1] = 0.
_BRACKET_MARKS = re.compile(r"(?:(?<![A-Z_\]])|(?<=\d[VAW])|(?<=\d [VAW]))(?:\[\d{1,2}(?:, ?\d{1,2})*\])++(?! ?=)")
_STRAY_SPACE = re.compile(r"(?<=\d) (?=\. ?\d)|(?<=\d\.) (?=\d)|(?<=\d \.) (?=\d)|(?<=\d) (?=000\b)")
_NOTE = re.compile(
    r"[(\[]?\b(?:see )?notes? ?(\d+[a-z]?(?:\s*(?:,|and|&)\s*\d+)*)(?:\.?[)\]])?|[(\[]?注 ?(\d+)[)\]]?", re.I
)
_TRAILING_MARK = re.compile(r"(?<=[\w)%Ω]) ?(?:\((\d{1,2}|[a-z])\)|\[(\d{1,2})\]|(\*+|[†‡#]))$")
_ASIDE = re.compile(r"(?<=[\w%Ω]) ?\(([^()]*)\)$")
# After a bracketed bound, what is allowed for a moment: (VIN + 0.3V) (-2V for 50ns).
_TRANSIENT = re.compile(r"(?<=\)) ?\([-+]?[\d.]+ ?V for <? ?\d+ ?[nµum]s\)$")
_BASIC = re.compile(r"(?<=\d) ?(?:BSC|Basic)\.?$| REF\.?$", re.I)
_BOUND_WORD = re.compile(r"(?<=[\d\w%Ω)]) ?\(?(?<![A-Za-z]{3})(min|max|typ)(?:imum|ical)?\.?\)?$", re.I)
_COMPARISON = re.compile(
    r"(?P<max><=?|≤|up to\b|max\.? )|(?P<min>>=?|≥|min\.? )|(?P<typ>[≈~]|approx\.?|typ(?:\.|ical| ))", re.I
)
_PLUS_MINUS = re.compile(r"(?:±|\+ ?/ ?-|\+-|- ?/ ?\+) ?")
_RANGE_WORD = re.compile(r"(?<![A-Za-z]{3})to(?![a-z]{2})|\bto\b|\bthru\b|~|\.{2,3}|至|到|÷|—", re.I)
_RANGE_SIGN = re.compile(r"(?<=[\dVACzs%Ω]) ?(?:-|[,/](?= ?[+-])|,(?= [A-Za-z(])|(?<=\d) (?=\+))")
# Of an impedance, 10 MΩ || 5 pF, the first figure is read. A pair of units in a column is refused as unknown.
_PARALLEL = re.compile(r" ?(?:\|\||‖|∥|//) ?")
_OPEN_RANGE = re.compile(r"(.*\d.*?) ?(?:~|\.\.\.)")
_RELATION = re.compile(r"[A-Z][\w()]{0,12} ?(?P<sign>[<>≤≥])=? ?(?P<limit>[^<>≤≥]+)")
_TO_A_RAIL = re.compile(r"([-+]? ?[\d.]+ ?V?) to (?![-+]? ?\d).*V.*")
# (VIN + 0.3V) with 6V max; VIN + 0.3V or 6V, whichever is less (said or not)
_CAP = re.compile(
    r"(.+?),? ?\(?(?:w/|with|(?:and must be|and|but) ?[≤<]?|or|≤|<) ?([+\d.]+ ?V) ?"
    r"(?:max\w*\.?|,? ?\(?whichever is (?:less|lower)\)?)?\)?",
    re.I,
)
_CHOICE = re.compile(
    r"(?:the )?(?:(?P<least>lower|lesser|smaller|min(?:imum)?)|greater|higher|larger|max(?:imum)?)"
    r"(?:\.(?= ?\())? ?(?:of)? ?"
    r"\(?(.+?) ?(?:,|\bor\b|\band\b) ?(.+?)\)?",
    re.I,
)
_LONGEST_VALUE = 120


class Figure(NamedTuple):
    """A number or an expression, and the unit printed beside it."""

    number: Decimal | None
    expression: str | None = None
    unit_text: str = ""


@dataclass(frozen=True)
class Value:
    """The content of a cell: no figure if it is blank, two if it is a range.

    An upper end that cannot be read is a figure with neither number nor expression.
    """

    figures: tuple[Figure, ...] = ()
    plus_minus: bool = False
    bound: str | None = None  # min, typ or max, where the cell itself says so
    notes: tuple[str, ...] = ()
    remark: str = ""  # in brackets after the number


def parse_value(text: str, vocabulary: Vocabulary, decimal_comma: bool = False) -> Value | None:
    """Read a cell, or None if it is not a value. `decimal_comma` makes 1,250 one and a quarter."""
    if _PLAIN_NUMBER.fullmatch(text):
        return Value((Figure(Decimal(text)),))
    if len(text) > _LONGEST_VALUE or UNKNOWN_GLYPH in text:
        return None
    text, notes = split_notes(text)
    if mark := _TRAILING_MARK.search(text):
        text, notes = text[: mark.start()], (*notes, mark.group(mark.lastindex or 0))
    if _BLANK.fullmatch(text):
        return Value(notes=notes)
    text = _TRANSIENT.sub("", _STRAY_SPACE.sub("", text))
    if len(pair := _PARALLEL.split(text)) == 2:
        first = _unmarked_value(pair[0], vocabulary, decimal_comma)
        return replace(first, notes=notes, remark=f"in parallel with {pair[1]}") if first else None
    value = _unmarked_value(_BASIC.sub("", text), vocabulary, decimal_comma)
    aside = _ASIDE.search(text)
    # In 0.7 (VDD) the bracket is a factor; in 14.3 (-8%) and 65 (f = 1kHz) it is a remark.
    if (
        aside
        and (value is None or not re.fullmatch(r"[A-Z]?V[\w+-]{0,6}", aside.group(1)))
        and not (value and _is_numeric(value))
    ):
        bare = _unmarked_value(text[: aside.start()], vocabulary, decimal_comma)
        if bare and _is_numeric(bare) and bare.figures[-1].number is not None:
            value = replace(bare, remark=aside.group(1))
    return replace(value, notes=notes) if value else None


def _is_numeric(value: Value) -> bool:
    return any(figure.number is not None for figure in value.figures)


def split_notes(text: str) -> tuple[str, tuple[str, ...]]:
    """Plain text without its footnote marks, and the marks."""
    marks: list[str] = []
    text = text.replace("10 ^{-", "10^{-")  # an exponent that has wrapped
    if "^{" in text:
        for raised in SUPERSCRIPT.finditer(text):
            before = text[max(0, raised.start() - 4) : raised.start()]
            if plain(before + raised.group()) == plain(before + "^{}"):
                marks += re.findall(r"\d+|\*+|[†‡]|\b[a-z]\b", raised.group(1))
    text = plain(text)
    if "ote" in text or "OTE" in text or "注" in text:
        for note in _NOTE.finditer(text):
            marks += re.findall(r"\d+[a-z]?\b", note.group(1) or note.group(2))
        text = " ".join(_NOTE.sub("", text).split())
    if "[" in text:
        marks += re.findall(r"\d+", " ".join(_BRACKET_MARKS.findall(text)))
        text = re.sub(r" (?=[,;)])", "", " ".join(_BRACKET_MARKS.sub("", text).split()))
    return text.strip(" ,"), tuple(marks)


def parse_number(digits: str, decimal_comma: bool = False) -> Decimal:
    """Digits with a decimal point, a decimal comma or commas between thousands."""
    grouped = re.fullmatch(r"[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?", digits)
    if grouped and not (decimal_comma and digits.count(",") == 1 and "." not in digits):
        return Decimal(digits.replace(",", ""))
    return Decimal(digits.replace(",", ".").rstrip("."))


def _unmarked_value(text: str, vocabulary: Vocabulary, decimal_comma: bool) -> Value | None:
    def figure(part: str) -> Figure | None:
        return _figure(part.strip(), vocabulary, decimal_comma)

    if (single := figure(text)) and single.number is not None:
        return Value((single,))
    if comparison := _COMPARISON.match(text):
        rest = _unmarked_value(text[comparison.end() :].strip(), vocabulary, decimal_comma)
        return replace(rest, bound=comparison.lastgroup) if rest and len(rest.figures) == 1 else None
    if (open_ended := _OPEN_RANGE.fullmatch(text)) and (low := figure(open_ended.group(1))):
        return Value((low,), bound="min")
    for separator in (_RANGE_WORD, _RANGE_SIGN):
        for split in separator.finditer(text):
            ends = text[: split.start()].strip(), text[split.end() :].strip()
            low, high = (figure(_PLUS_MINUS.sub("", end)) for end in ends)
            numeric = low and high and low.number is not None and high.number is not None
            if low and high and (numeric or separator is _RANGE_WORD or split.group() == ","):
                return Value((low, high), plus_minus=bool(_PLUS_MINUS.search(text)))
    if sign := _PLUS_MINUS.match(text):
        rest = _unmarked_value(text[sign.end() :], vocabulary, decimal_comma)
        return replace(rest, plus_minus=True) if rest else None
    if word := _BOUND_WORD.search(text):
        rest = _unmarked_value(text[: word.start()].strip(), vocabulary, decimal_comma)
        return replace(rest, bound=word.group(1).lower()) if rest else None
    if single is None and (open_range := _TO_A_RAIL.fullmatch(text)) and (low := figure(open_range.group(1))):
        return Value((low, Figure(None)))
    if single is None and (relation := _RELATION.fullmatch(text)) and (limit := figure(relation["limit"])):
        return Value((limit,), bound="max" if relation["sign"] in "<≤" else "min")
    return Value((single,)) if single else None


def _figure(text: str, vocabulary: Vocabulary, decimal_comma: bool) -> Figure | None:
    if match := _FIGURE.fullmatch(text):
        unit_text = (match["unit"] or "").strip()
        # 0.7VDD is a fraction of a supply; 30Vdc is a unit.
        if not unit_text or unit_text in ("k", "K", "M") or parse_unit(unit_text, vocabulary):
            number = parse_number(match["digits"], decimal_comma) if match["digits"] else Decimal(1)
            number = number.scaleb(int(match["times"] or match["e"] or match["power"] or 0))
            return Figure(-number if match["sign"] == "-" else number, None, unit_text)
    if capped := _CHOICE.fullmatch(text) or _CAP.fullmatch(text):
        one, other = (_term(term, vocabulary) for term in capped.groups()[-2:])
        if one and other and (capped.re is _CHOICE or _is_capped(text, one[0])):
            choice = "min" if capped.groupdict().get("least", True) else "max"
            return Figure(None, f"{choice}({one[0]},{other[0]})", one[1] or other[1])
    expression = parse_expression(re.sub(r"(?<=\d),(?=\d)", ".", text) if decimal_comma else text, vocabulary)
    return Figure(None, *expression) if expression else None


def _is_capped(text: str, first: str) -> bool:
    """Two plain numbers are alternatives, and so are GND or 5V; VIN + 0.3V or 7V is a limit with a cap."""
    is_bare_or = re.search(r"or ?[+\d.]+ ?V$", text)
    return bool(re.search(r"[A-Z]\w*\+\d" if is_bare_or else "[A-Z]", first))


def _term(text: str, vocabulary: Vocabulary) -> tuple[str, str] | None:
    return parse_expression(text.replace("(", "").replace(")", ""), vocabulary, constant=True)


class Quantity(NamedTuple):
    """A number or range with its unit, found in running text. `low` equals `high` for a single number."""

    low: float
    high: float
    unit: str
    start: int
    end: int
    plus_minus: bool = False


_PROSE_UNIT = r"(?:(?:°|degrees |deg\.? ?)\s?C(?:elsius)?|[A-Za-zµΩ%]{1,8}(?: ?Ω)?)(?:/(?:°\s?C|[A-Za-zµ√]{1,4}))?"
_PROSE_NUMBER = r"[+-]?(?:\d{1,3}(?:,\d{3})+(?!\d)|\d{1,12}(?:\.\d{1,12}|,\d{1,2}(?!\d))?|\.\d{1,12})"
_PROSE_QUANTITY = re.compile(
    rf"(?<![A-Za-z\d._])(?P<pm>± ?)?(?P<low>{_PROSE_NUMBER})"
    rf"(?:(?:[ -]?(?P<low_unit>{_PROSE_UNIT}))??(?: ?(?:up to|to|~|至|到) ?|-| - )±?(?P<high>{_PROSE_NUMBER}))?"
    rf"[ -]?(?P<unit>{_PROSE_UNIT})(?![A-Za-z\d])"
)
_STATED_SYMBOL = re.compile(r"\b(\w+) ?= ?$")
# Words and abbreviations that happen to spell a unit.
_NOT_UNITS = frozenset(
    {"a", "f", "h", "w", "NC", "nc", "us.", "pa", "ms.", "ph", "pH", "App", "app", "ADC", "GA", "PS"}
)


def find_quantities(text: str, vocabulary: Vocabulary) -> list[Quantity]:
    """Every number or range with a unit in `text`, scaled. Offsets refer to `text`, which should be `plain`."""
    found = []
    position = 0
    while match := _PROSE_QUANTITY.search(text, position):
        quantity = _quantity(match, vocabulary)
        position = quantity.end if quantity else match.end("low")
        if quantity:
            found.append(quantity)
    return found


def _quantity(match: re.Match[str], vocabulary: Vocabulary) -> Quantity | None:
    def unit_of(text: str | None) -> Unit | None:
        if not text or text in _NOT_UNITS:
            return None
        stated = (
            _STATED_SYMBOL.search(match.string[max(0, match.start() - 16) : match.start()]) if "W" in text else None
        )
        unit = parse_unit(restore_ohm(stated.group(1), text) if stated else text, vocabulary)
        return None if unit == NO_UNIT and "/" not in text else unit

    low, unit, end = parse_number(match["low"]), unit_of(match["unit"]), match.end()
    if unit is None and "/" in match["unit"]:  # 20mA/LED
        head = match["unit"].split("/")[0]
        unit, end = unit_of(head), match.start("unit") + len(head)
    low_unit = unit_of(match["low_unit"]) if match["low_unit"] else unit
    if low_unit is None:
        return None
    if unit is None or unit.name != low_unit.name:
        value = low_unit.scale(low)
        return Quantity(value, value, low_unit.name, match.start(), match.end("low_unit"), bool(match["pm"]))
    high = unit.scale(parse_number(match["high"]) if match["high"] else low)
    return Quantity(low_unit.scale(low), high, unit.name, match.start(), end, bool(match["pm"]))


def figure_unit(figure: Figure, vocabulary: Vocabulary, column_unit: Unit | None, expected: str | None) -> Unit | None:
    """The unit that scales a figure: its own, else its column's. A bare prefix (100k) multiplies the column's."""
    if not figure.unit_text:
        return column_unit
    if figure.unit_text in ("k", "K", "M"):
        base = column_unit or (Unit("ohm", Decimal(1)) if expected == "ohm" else NO_UNIT)
        return Unit(base.name, Decimal(10**6 if figure.unit_text == "M" else 1000)) if base.factor == 1 else None
    return parse_unit(figure.unit_text, vocabulary, expected)
