"""Completed rows to Spec facts, with findings for what cannot be read."""

import re
from dataclasses import replace
from typing import cast

from chipsheet.extract.conditions import parse_conditions, with_defaults
from chipsheet.extract.packages import find_package
from chipsheet.extract.parameters import parameter_key, parameters
from chipsheet.extract.phrases import words_of
from chipsheet.extract.sheet import Sheet
from chipsheet.extract.specs.limits import Limits, Reading, UnclearError, read_limits
from chipsheet.extract.specs.row import BOUNDS, LONE, Row, SpecTable, joined
from chipsheet.extract.specs.variants import Variants
from chipsheet.extract.specs.words import SpecWords, is_symbol
from chipsheet.extract.units import parse_unit
from chipsheet.extract.values import split_notes
from chipsheet.facts.findings import Severity
from chipsheet.facts.specs import Section, Spec
from chipsheet.read.inline import plain
from chipsheet.vocabulary import Vocabulary

_STATED_CONDITIONS = re.compile(
    r"\((?:[^()]|\([^()]*\))*?[=≤≥](?:[^()]|\([^()]*\))*\)?|@.*|\b(?:at )?[VIRTf][A-Za-z]{1,4} ?[=≤].*"
)
_SYMBOL_IN_NAME = re.compile(
    r"\((?!PWM|PFM|TOP|RMS)([VITPRθΘ][A-Za-z_-]{1,7})\)$|, ?([VITPRCtfθΘ][A-Z][A-Za-z_-]{0,6}|T[a-z]{1,3})$"
)
_THERMAL_SYMBOL = re.compile(r"R?(?:[θΘΨψ]|th) ?\(?[Jj]-?[A-Za-z]+\)?")
_UNIT_IN_NAME = re.compile(r"[(\[]([pnµumkM]?(?:[VAWΩs]|Hz)|°C|%)[)\]]$")
_PLACEHOLDER = re.compile(r"[-—―─/ ]*")
_REMARK = re.compile(r"(?!V)[A-Za-z]{3,}[ -]")  # See Figure 3, Class 2: words that happen to hold a digit
_PACKAGE_BOUND = ("degC/W", "W", "W/degC")


class Assembler:
    def __init__(self, sheet: Sheet, decimal_comma: bool) -> None:
        self.sheet, self.vocabulary = sheet, sheet.vocabulary
        self.words = sheet.vocabulary.compiled(SpecWords)
        self.variants = Variants(sheet.part_numbers())
        self.decimal_comma = decimal_comma
        # A PNP transistor's ratings are negative, and still the greatest that it stands.
        self.has_signed_ratings = sheet.extraction.identity.family == "transistor"
        self.ohm_was_lost = False

    def specs_of(self, table: SpecTable) -> tuple[list[Spec], set[int]]:
        """The table's specs, and the rows that were not understood."""
        defaults = parse_conditions(table.defaults, self.vocabulary)
        _refuse_nameless_columns(table)
        texts = [f"{row.name} {row.conditions} {row.package}" for row in table.rows]
        mentioned = {
            part for text in (*texts, *table.header.qualifiers.values()) for part in self.variants.named_in(text)
        }
        table_parts = self.variants.named_in(table.title)
        specs: list[Spec] = []
        unclear: set[int] = set()
        for row, text in zip(table.rows, texts, strict=True):
            for group, cells in _filled_groups(row, table):
                qualifier = table.header.qualifiers.get(group, "")
                spec = self._spec(row, cells, qualifier, table.header.units.get(group, ""), table)
                if spec is None:
                    continue
                if spec.doubt:
                    unclear.add(row.table_row)
                own, headed = self.variants.named_in(text), self.variants.named_in(qualifier)
                named = (
                    [part for part in own if part in headed]
                    or own
                    or headed
                    or self.variants.named_in(row.group)
                    or table_parts
                )
                conditions = with_defaults(parse_conditions(spec.conditions or "", self.vocabulary), defaults)
                specs.append(
                    replace(spec, variants=self.variants.with_grades(named, mentioned), test_conditions=conditions)
                )
        return specs, unclear

    def _spec(self, row: Row, cells: dict[str, str], qualifier: str, header_unit: str, table: SpecTable) -> Spec | None:
        spec = self._described(row, qualifier, table)
        expected = self.words.dimension(spec.name)
        if expected is None and spec.symbol:
            expected = {"R": "ohm", "g": "S"}.get(spec.symbol[0]) if not _THERMAL_SYMBOL.match(spec.symbol) else None
        reading = Reading(
            self.vocabulary,
            row.unit or header_unit or self._unit_in(spec.name),
            expected,
            _lone_bound(spec, row),
            self.decimal_comma,
        )
        try:
            if row.problem:
                raise UnclearError(row.problem)
            if table.layout == "delimited" and _is_copied(cells):
                raise UnclearError("the same value stands under several of Min, Typ and Max, as converters leave it")
            limits = read_limits(cells, reading)
            if limits.numbers and limits.unit is None and expected == "degC" and not row.unit:
                limits.unit = expected
                self.sheet.report(
                    "unit_not_printed",
                    f"{spec.name}: read as °C, which takes no prefix.",
                    row.place,
                    row.source_text,
                    "info",
                )
            elif limits.numbers and limits.unit is None and expected and not row.unit:
                raise UnclearError("no unit is printed for it")
        except UnclearError as error:
            self.sheet.report("value_unclear", f"{spec.name}: {error}.", row.place, row.source_text)
            return replace(spec, doubt=str(error))
        if not (limits.numbers or limits.expressions or limits.unread):
            return None
        self.ohm_was_lost |= limits.ohm_was_lost
        spec = self._with_limits(spec, limits, row, LONE in cells)
        if table.layout == "delimited" and _has_slipped(spec, self.vocabulary):
            doubt = "its first value stands under Min, where a converter has probably moved it from Typ"
            self.sheet.report("value_unclear", f"{spec.name}: {doubt}.", row.place, row.source_text)
            return replace(spec, min=None, doubt=doubt)
        return spec

    def _unit_in(self, name: str) -> str:
        """Supply voltage (V)."""
        bracket = _UNIT_IN_NAME.search(name)
        is_unit = bracket and parse_unit(bracket.group(1), self.vocabulary) and self.words.dimension(name)
        return bracket.group(1) if bracket and is_unit else ""

    def _described(self, row: Row, qualifier: str, table: SpecTable) -> Spec:
        texts = [split_notes(text) for text in (row.name, row.symbol, row.conditions, row.package, row.group)]
        name, symbol, conditions, package, group = ("" if _PLACEHOLDER.fullmatch(text) else text for text, _ in texts)
        conditions = plain(row.conditions) if texts[2][1] else conditions
        notes = [mark for _, marks in texts[:4] for mark in marks]
        remark, marks = split_notes(row.notes)
        if re.fullmatch(r"[\d,()\[\] ]+|[•●♦l*†]+", remark):
            marks, remark = (*marks, *re.findall(r"\d+|[•●♦*†]+", remark.replace("l", "•"))), ""
        stated = [_unbracketed(match.group()) for match in _STATED_CONDITIONS.finditer(name)]
        if stated and (bare := " ".join(_STATED_CONDITIONS.sub("", name).split()).strip(" ,:.")):
            name, conditions = bare, joined(*stated, conditions, separator=", ")
        if thermal := _THERMAL_SYMBOL.search(qualifier):
            name, package, symbol, qualifier = (
                joined("Thermal resistance", name or package),
                package or name,
                thermal.group(),
                "",
            )
        if not symbol and (inner := _SYMBOL_IN_NAME.search(name)) and is_symbol(inner.group(inner.lastindex or 0)):
            symbol = inner.group(inner.lastindex or 0)
        if self.variants.parts and qualifier.strip() in self.variants.parts:
            qualifier = ""
        return Spec(
            place=row.place,
            source_text=row.source_text,
            section=cast(Section, table.section),
            symbol=symbol or None,
            name=name or symbol or package or conditions,
            conditions=joined(conditions, remark, package if package != name else "", qualifier, separator=", ")
            or None,
            package=find_package(package or qualifier, self.vocabulary) if package or qualifier else None,
            group_heading=group or None,
            footnotes=tuple(dict.fromkeys((*notes, *marks))),
        )

    def _key(self, spec: Spec, limits: Limits, section: str) -> str | None:
        """By the name; one that says too little, with its group heading or the words beside it."""
        size = max(map(abs, limits.numbers.values()), default=None)
        key = parameter_key(self.vocabulary, spec.name, limits.unit, spec.symbol, spec.conditions, section, size)
        if key or len(spec.name.split()) > 2:
            return key
        is_vague = self.words.vague_names.found_in(words_of(spec.name)) and section != "absolute_maximum"
        tail = spec.conditions if len(spec.name.split()) == 1 and "=" not in (spec.conditions or "") else None
        widened = joined((spec.group_heading or "") if is_vague else "", spec.name, tail or "")
        if widened == spec.name:
            return None
        return parameter_key(self.vocabulary, widened, limits.unit, None, spec.conditions, section, size)

    def _with_limits(self, spec: Spec, limits: Limits, row: Row, is_lone: bool) -> Spec:
        numbers, section = limits.numbers, spec.section
        if section == "timing" and limits.unit not in ("s", "Hz"):
            section = "electrical"
        if limits.unit == "degC/W":
            section = "thermal"
        elif limits.unit == "V" and self.words.esd_rows.found_in(words_of(f"{spec.name} {spec.symbol or ''}")):
            section = "esd"
        key = self._key(spec, limits, section)
        if list(numbers) == ["max"] and numbers["max"] < 0 and is_lone and not self.has_signed_ratings:
            numbers = {"min": numbers["max"]}
        if key == "storage_temperature" and section in ("thermal", "esd"):
            section = "absolute_maximum"
        package = spec.package
        if package is None and limits.unit in _PACKAGE_BOUND:
            package = find_package(f"{spec.name} {spec.conditions or ''}", self.vocabulary)
        for text in limits.unread:
            severity: Severity = "warning" if any(map(str.isdigit, text)) and not _REMARK.match(text) else "info"
            self.sheet.report(
                "value_is_text", f"{spec.name}: '{text}' is kept as text.", row.place, row.source_text, severity
            )
        return replace(
            spec,
            section=section,
            conditions=joined(spec.conditions or "", *limits.remarks, separator=", ") or None,
            parameter=key if numbers or limits.expressions else None,
            min=numbers.get("min"),
            typ=numbers.get("typ"),
            max=numbers.get("max"),
            min_expression=limits.expressions.get("min"),
            typ_expression=limits.expressions.get("typ"),
            max_expression=limits.expressions.get("max"),
            unit=limits.unit,
            plus_minus=limits.plus_minus,
            package=package,
            footnotes=tuple(dict.fromkeys((*spec.footnotes, *limits.notes))),
        )


def _refuse_nameless_columns(table: SpecTable) -> None:
    """Columns of values without headings, beside others, could be limits, grades or anything else."""
    lone = {column.group: column.heading for column in table.header.columns if LONE in column.bounds}
    for row in table.rows if len(lone) > 1 and not all(lone.values()) else ():
        row.problem = "its table has several columns of values, and not all have headings"


def _unbracketed(text: str) -> str:
    is_wrapped = text[0] == "(" and text.count("(") == text.count(")")
    return (text[1:-1] if is_wrapped else text.lstrip("(@")).strip()


def _filled_groups(row: Row, table: SpecTable) -> list[tuple[int, dict[str, str]]]:
    """A lone value among several parts' blank columns is centred across them all, unless rules fence it in."""
    groups = [
        (group, cells)
        for group, cells in sorted(row.values.items())
        if not all(map(_PLACEHOLDER.fullmatch, cells.values()))
    ]
    count = len({column.group for column in table.header.columns if column.role == "value"})
    if row.problem:
        return groups[:1]
    if (
        count > 1
        and len(row.values) == 1
        and groups
        and LONE in groups[0][1]
        and (table.layout == "aligned" or 0 < groups[0][0] < count - 1)
    ):
        return [(-1, groups[0][1])]
    return groups


def _lone_bound(spec: Spec, row: Row) -> str:
    word = re.match(r"(min|typ|max)(?:imum|ical|\b)", (spec.conditions or "").lower()) or re.match(
        r"(min)(?:imum|\b)", spec.name.lower()
    )
    if word:
        return word.group(1)
    texts = " ".join((row.unit, *(text for cells in row.values.values() for text in cells.values())))
    return "typ" if spec.section in ("electrical", "timing") or "/W" in texts else "max"


def _has_slipped(spec: Spec, vocabulary: Vocabulary) -> bool:
    lacks_typical = spec.min is not None and spec.typ is None and spec.section == "electrical"
    is_lone_minimum = lacks_typical and (spec.max is None or (spec.unit == "A" and spec.min and spec.min > 0))
    return bool(is_lone_minimum) and spec.parameter is not None and parameters(vocabulary)[spec.parameter].has_typical


def _is_copied(cells: dict[str, str]) -> bool:
    texts = [cells.get(bound, "") for bound in BOUNDS]
    if texts[0] == texts[2] and not texts[1]:
        return any(char in "123456789" for char in texts[0])
    return any(char.isdigit() for char in texts[1]) and (
        texts[0] == texts[1] == texts[2] or (texts.count(texts[1]) == 2 and " " in texts[1])
    )
