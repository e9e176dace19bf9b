"""The printed values of one row as minimum, typical and maximum, in a unit without prefixes."""

import re
from dataclasses import dataclass, field

from chipsheet.extract.expressions import scale_expression
from chipsheet.extract.specs.row import BOUNDS, LONE, PLACEHOLDER
from chipsheet.extract.units import NO_UNIT, Unit, parse_unit
from chipsheet.extract.values import Figure, Value, figure_unit, parse_value, split_notes
from chipsheet.vocabulary import Vocabulary

_BOUND_IN_UNIT = re.compile(r"\b(min|max|typ)(?:imum|ical)?\b", re.I)
_NUMBERS_ALONE = re.compile(r"[-+±\s/,]*\d[-+±\d\s./,]*")
# Only errors in LSB are printed as fractions; elsewhere 1/2 is two alternatives.
_FRACTION = re.compile(r"± ?(1|3(?=/4))/([248])")
_RELATIVE_UNIT = re.compile(r"(%)? ?(?:of |[x×] ?)?([VI][A-Z][A-Z\d_]{1,8})")
# What Ω turns into when a converter loses its font.
_LOST_OHM = re.compile(r"([kKmM]?) ?[WI]")


class UnclearError(Exception):
    """The values cannot be read with confidence."""


@dataclass
class Limits:
    numbers: dict[str, float] = field(default_factory=dict)
    expressions: dict[str, str] = field(default_factory=dict)
    unit: str | None = None
    plus_minus: bool = False
    notes: list[str] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)  # conditions printed beside a number
    unread: list[str] = field(default_factory=list)  # cells that hold words
    ohm_was_lost: bool = False


@dataclass(frozen=True)
class Reading:
    """How a row's values are to be read."""

    vocabulary: Vocabulary
    unit_text: str
    expected_unit: str | None  # by the row's name
    lone_bound: str  # what a value without Min, Typ or Max is
    decimal_comma: bool


def read_limits(cells: dict[str, str], reading: Reading) -> Limits:
    limits = Limits()
    figures: dict[str, Figure] = {}
    for bound, text in _separated(cells).items():
        if "LSB" in reading.unit_text and (fraction := _FRACTION.fullmatch(text)):
            text = f"±{int(fraction[1]) / int(fraction[2])}"
        value = parse_value(text, reading.vocabulary, reading.decimal_comma)
        if value is None and _NUMBERS_ALONE.fullmatch(text):
            raise UnclearError(f"'{text}' is not a number, a range or an expression")
        if value is None or Figure(None) in value.figures:
            limits.unread.append(text)
        if value is None:
            continue
        if (
            len(value.figures) == 2
            and bound in BOUNDS
            and any(text[:1].isdigit() for other, text in cells.items() if other in BOUNDS and other != bound)
        ):
            raise UnclearError(f"the range '{text}' stands beside other values")
        limits.notes += value.notes
        if "=" in value.remark:
            limits.remarks.append(value.remark)
        for name, figure in _placed(value, bound, reading, limits).items():
            if name in figures and figures[name] != figure:
                raise UnclearError(f"it has two values for {name}")
            figures[name] = figure
    if figures:
        _scale(_around_typical(figures, reading), reading, limits)
    return limits


def _around_typical(figures: dict[str, Figure], reading: Reading) -> dict[str, Figure]:
    """-3%, 600 and +3% under mV are 582, 600 and 618."""
    low, typical, high = (figures.get(bound, Figure(None)) for bound in BOUNDS)
    if not (low.unit_text == high.unit_text == "%" and "%" not in typical.unit_text + reading.unit_text):
        return figures
    if not (low.number and typical.number and high.number and low.number < 0 < high.number and typical.number > 0):
        return figures
    if not (typical.unit_text or reading.unit_text):
        return figures
    return {
        "min": typical._replace(number=typical.number * (1 + low.number / 100)),
        "typ": typical,
        "max": typical._replace(number=typical.number * (1 + high.number / 100)),
    }


def _separated(cells: dict[str, str]) -> dict[str, str]:
    """Cells under a merged heading such as "Min Typ Max", which need one value for each word."""
    separate = {}
    for bound, text in cells.items():
        names, parts = bound.split("+"), text.split()
        if len(names) == 1:
            separate[bound] = " ".join(parts).removesuffix(";")
        elif len(parts) == len(names):
            separate.update(zip(names, parts, strict=True))
        elif any(char.isdigit() for char in text):
            raise UnclearError(f"'{text}' stands under {', '.join(names)} together")
    return separate


def _placed(value: Value, bound: str, reading: Reading, limits: Limits) -> dict[str, Figure]:
    if not value.figures:
        return {}
    first = value.figures[0]
    if len(value.figures) == 2:
        limits.plus_minus |= value.plus_minus
        second = value.figures[1]
        if second == Figure(None):
            return {"min": first}
        first = first._replace(unit_text=first.unit_text or second.unit_text)
        second = second._replace(unit_text=second.unit_text or first.unit_text)
        is_falling = first.number is not None and second.number is not None and first.number > second.number
        is_falling = is_falling and first.unit_text == second.unit_text
        return {"min": second, "max": first} if is_falling else {"min": first, "max": second}
    if bound in BOUNDS:
        if first.number is not None and {bound, value.bound} == {"min", "max"}:
            raise UnclearError(f"its {bound} is printed as a {value.bound}")
        limits.plus_minus |= value.plus_minus
        return {bound: first}
    if len(_BOUND_IN_UNIT.findall(reading.unit_text)) > 1:
        raise UnclearError(f"its unit '{reading.unit_text}' names several limits")
    stated = _BOUND_IN_UNIT.search(reading.unit_text) or _BOUND_IN_UNIT.search(first.unit_text)
    if bound != LONE and not (stated or value.bound):
        raise UnclearError("nothing says whether its limit is a minimum or a maximum")
    bound = value.bound or (stated.group(1).lower() if stated else reading.lone_bound)
    if value.plus_minus and reading.lone_bound != "typ":
        negative = Figure(
            -first.number if first.number is not None else None,
            first.expression and f"-({first.expression})",
            first.unit_text,
        )
        return {"min": negative, "max": first}
    limits.plus_minus |= value.plus_minus
    return {bound: first}


def _scale(figures: dict[str, Figure], reading: Reading, limits: Limits) -> None:
    text, notes = split_notes(reading.unit_text)
    limits.notes += notes
    if reading.expected_unit == "ohm" and (lost := _LOST_OHM.fullmatch(text)):
        text, limits.ohm_was_lost = lost.group(1) + "Ω", True
    column_unit = (
        NO_UNIT if PLACEHOLDER.fullmatch(text) else parse_unit(text, reading.vocabulary, reading.expected_unit)
    )
    if column_unit is None and (relative := _RELATIVE_UNIT.fullmatch(text)):
        _as_shares(figures, relative, limits)
        return
    units: dict[str, Unit] = {}
    for bound, figure in figures.items():
        unit = figure_unit(figure, reading.vocabulary, column_unit, reading.expected_unit)
        if unit is None:
            raise UnclearError(f"its unit '{figure.unit_text or text}' is not known")
        units[bound] = column_unit if figure.expression and column_unit and column_unit.name == unit.name else unit
    named = {unit for unit in units.values() if unit.name}
    if len({unit.name for unit in named}) > 1 or (len(named) > 1 and NO_UNIT in units.values()):
        raise UnclearError("its values have different units")
    for bound, figure in figures.items():
        unit = units[bound] if units[bound].name or not named else next(iter(named))
        limits.unit = unit.name or None
        if figure.number is not None:
            limits.numbers[bound] = unit.scale(figure.number)
        elif figure.expression:
            limits.expressions[bound] = scale_expression(figure.expression, unit)


def _as_shares(figures: dict[str, Figure], relative: re.Match[str], limits: Limits) -> None:
    """66.5 under %VREG is 0.665 times VREG."""
    percent, symbol = relative.groups()
    limits.unit = "V" if symbol[0] == "V" else "A"
    for bound, figure in figures.items():
        if figure.number is None or figure.unit_text:
            raise UnclearError(f"its unit '{relative.group()}' does not fit its values")
        limits.expressions[bound] = f"{(figure.number / (100 if percent else 1)).normalize():f}*{symbol}"
