"""Completed rows to Spec facts, with findings for what cannot be read."""

import re
from collections import defaultdict
from dataclasses import replace

from chipsheet.extract.conditions import parse_conditions, with_defaults
from chipsheet.extract.sheet import Sheet
from chipsheet.extract.specs.boldface import Boldface
from chipsheet.extract.specs.damage import has_slipped, is_copied, withheld
from chipsheet.extract.specs.description import described, key_of, own_package, own_section
from chipsheet.extract.specs.header import Header
from chipsheet.extract.specs.limits import Limits, Reading, UnclearError, read_limits
from chipsheet.extract.specs.row import LONE, PLACEHOLDER, Row, SpecTable, joined
from chipsheet.extract.specs.shorthand import spelt_out
from chipsheet.extract.specs.variants import Variants
from chipsheet.extract.specs.words import THERMAL_SYMBOL, SpecWords
from chipsheet.facts.findings import Severity
from chipsheet.facts.specs import Spec
from chipsheet.read.inline import plain

_UNIT_IN_NAME = re.compile(r"[(\[]([pnµumkM]?(?:[VAWΩs]|Hz)|°C|%)[)\]]$")
_REMARK = re.compile(r"(?!V)[A-Za-z]{3,}[ -]")  # See Figure 3, Class 2: words that happen to hold a digit
_PART_NUMBER = re.compile(r"\d?[A-Z]{1,4}\d{3}")
_BOUND_WORD = re.compile(r"(min|typ|max)(?:imum|ical|\b)", re.I)
_BOUND_IN_NAME = re.compile(r"^(min|typ|max)(?:imum|ical)?\b| (min|max)\.$", re.I)
_UNIT_BY_LETTER = {"R": "ohm", "g": "S"}


class Assembler:
    def __init__(self, sheet: Sheet, decimal_comma: bool) -> None:
        self.sheet, self.vocabulary = sheet, sheet.vocabulary
        self.words = sheet.vocabulary.compiled(SpecWords)
        self.variants = Variants(sheet.part_numbers())
        self.boldface = Boldface(sheet)
        self.decimal_comma = decimal_comma
        # A PNP transistor's ratings are negative, and still the greatest that it stands.
        self.has_signed_ratings = sheet.extraction.identity.family == "transistor"
        self.ohm_was_lost = False

    def specs_of(self, table: SpecTable) -> tuple[list[Spec], set[int]]:
        """The table's specs, and the rows that were not understood."""
        defaults = parse_conditions(table.defaults, self.vocabulary)
        table = replace(table, rows=spelt_out(table.rows, table.header, self.boldface.is_stated))
        texts = [f"{row.name} {row.conditions} {row.package}" for row in table.rows]
        headed = {part for text in table.header.qualifiers.values() for part in self.variants.named_in(text)}
        # Beside rows for fixed voltages, the bare part number is the adjustable version throughout.
        headed |= {part for text in texts for part in self.variants.named_in(text) if "." in part}
        listed: defaultdict[str, set[str]] = defaultdict(headed.copy)
        for row, text in zip(table.rows, texts, strict=True):
            listed[row.symbol or row.name[:10]].update(self.variants.named_in(text))
        specs: list[Spec] = []
        unclear: set[int] = set()
        for row, text in zip(table.rows, texts, strict=True):
            for group, cells in _filled_groups(row, table):
                if spec := self._spec(row, cells, group, table):
                    qualifier = table.header.qualifiers.get(group, "")
                    named = self.variants.narrowest(text, qualifier, row.group, table.title)
                    conditions = with_defaults(parse_conditions(spec.conditions or "", self.vocabulary), defaults)
                    spec = replace(
                        spec,
                        variants=self.variants.with_grades(named, listed[row.symbol or row.name[:10]]),
                        test_conditions=conditions,
                        group_heading=spec.group_heading or plain(table.own_title) or None,
                    )
                    specs.append(self.boldface.applied(spec, {bound for own, bound in row.bold if own == group}))
                    unclear |= {row.table_row} if spec.doubt else set()
        return specs, unclear

    def _spec(self, row: Row, cells: dict[str, str], group: int, table: SpecTable) -> Spec | None:
        qualifier = table.header.qualifiers.get(group, "")
        spec = described(row, "" if qualifier in self.variants.parts else qualifier, table.section, self.vocabulary)
        if row.table_row == 0 and len(cells) > 1 and not any(map(str.isdigit, "".join(cells.values()))):
            return None  # a header in words that are not known
        try:
            if problem := _problem(row, cells, table):
                raise UnclearError(problem)
            limits = self._limits(spec, row, cells, table.header, group)
        except UnclearError as error:
            return self._refused(spec, str(error))
        if not limits.numbers and limits.unread and all(map(_PART_NUMBER.match, limits.unread)):
            return None  # complementary types and markings
        for text in limits.unread:
            severity: Severity = "warning" if any(map(str.isdigit, text)) and not _REMARK.match(text) else "info"
            self._report(spec, "value_is_text", f"'{text}' is kept as text", severity)
        if not (limits.numbers or limits.expressions):
            return spec if limits.unread else None
        spec = self._with_limits(spec, limits, table.title)
        if table.layout == "delimited" and has_slipped(spec, self.vocabulary):
            return self._refused(
                spec, "its first value stands under Min, where a converter has probably moved it from Typ"
            )
        return spec

    def _limits(self, spec: Spec, row: Row, cells: dict[str, str], header: Header, group: int) -> Limits:
        expected = self.words.dimension(spec.name)
        in_name = _UNIT_IN_NAME.search(spec.name) if expected else None
        if expected is None and spec.symbol and not THERMAL_SYMBOL.match(spec.symbol):
            expected = _UNIT_BY_LETTER.get(spec.symbol[0])
        unit_text = row.unit or header.units.get(group) or (in_name.group(1) if in_name else "")
        limits = read_limits(
            cells, Reading(self.vocabulary, unit_text, expected, _lone_bound(spec, row, header), self.decimal_comma)
        )
        self.ohm_was_lost |= limits.ohm_was_lost
        if limits.numbers and limits.unit is None and expected and not unit_text:
            if expected != "degC":
                raise UnclearError("no unit is printed for it")
            limits.unit = expected
            self._report(spec, "unit_not_printed", "read as °C, which takes no prefix", "info")
        is_lone_maximum = LONE in cells and list(limits.numbers) == ["max"] and not limits.expressions
        if is_lone_maximum and limits.numbers["max"] < 0 and not self.has_signed_ratings:
            limits.numbers = {"min": limits.numbers["max"]}
        return limits

    def _with_limits(self, spec: Spec, limits: Limits, title: str) -> Spec:
        spec = replace(
            spec,
            min=limits.numbers.get("min"),
            typ=limits.numbers.get("typ"),
            max=limits.numbers.get("max"),
            min_expression=limits.expressions.get("min"),
            typ_expression=limits.expressions.get("typ"),
            max_expression=limits.expressions.get("max"),
            unit=limits.unit,
            plus_minus=limits.plus_minus,
            conditions=joined(spec.conditions or "", *limits.remarks, separator=", ") or None,
            footnotes=tuple(dict.fromkeys((*spec.footnotes, *limits.notes))),
        )
        spec = replace(spec, section=own_section(spec, title, self.words), package=own_package(spec, self.vocabulary))
        return replace(spec, parameter=key_of(spec, self.vocabulary))

    def _refused(self, spec: Spec, doubt: str) -> Spec:
        self._report(spec, "value_unclear", doubt, "warning")
        return withheld(spec, doubt)

    def _report(self, spec: Spec, rule: str, message: str, severity: Severity) -> None:
        self.sheet.report(rule, f"{spec.name}: {message}.", spec.place, spec.source_text, severity)


def _problem(row: Row, cells: dict[str, str], table: SpecTable) -> str | None:
    if table.header.has_nameless_values:
        return "its table has several columns of values, and not all have headings"
    if not row.problem and table.layout == "delimited" and is_copied(cells):
        return "the same value stands under several of Min, Typ and Max, as converters leave it"
    return row.problem


def _filled_groups(row: Row, table: SpecTable) -> list[tuple[int, dict[str, str]]]:
    """The row's groups of values that are not blank. Group -1 is for all parts."""
    groups = [item for item in sorted(row.values.items()) if not all(map(PLACEHOLDER.fullmatch, item[1].values()))]
    if row.problem or table.header.has_nameless_values:
        return groups[:1]
    count = len({column.group for column in table.header.columns if column.role == "value"})
    if count > 1 and len(row.values) == len(groups) == 1 and LONE in groups[0][1]:
        # A lone value among several parts' blank columns is centred across them all, unless rules fence it in.
        is_centred = table.layout == "aligned" or 0 < groups[0][0] < count - 1
        return [(-1, groups[0][1])] if is_centred else groups
    return groups


def _lone_bound(spec: Spec, row: Row, header: Header) -> str:
    """What a value without Min, Typ or Max above it is."""
    if word := _BOUND_WORD.fullmatch((spec.conditions or "").rstrip(".")):
        return word.group(1).lower()
    if word := _BOUND_IN_NAME.search(spec.name):
        return (word[1] or word[2]).lower()
    if "/W" in " ".join((row.unit, *(text for cells in row.values.values() for text in cells.values()))):
        return "typ"
    is_rated = any(column.heading.lower().startswith("rating") for column in header.columns if column.role == "value")
    return "typ" if spec.section in ("electrical", "timing") and not is_rated else "max"
