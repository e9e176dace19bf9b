"""The law by which a resistor sets the full-scale current."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from statistics import median

from chipsheet.facts.base import Fact
from chipsheet.facts.behaviour import Statement
from chipsheet.facts.specs import Spec
from chipsheet.models.evidence import Evidence, agreed, condition, figure_of, source_of, stated_figure
from chipsheet.sim.behaviour import Figure, ResistorLaw, ResistorPoint
from chipsheet.sim.currents import resistor_current

# A law that misses a table made for choosing the resistor by more than this gives way to it.
_TABLE_TOLERANCE = 0.025
# Characteristics are often rounded to a nominal current, so only a wide miss shows that the law was misread.
_ROW_TOLERANCE = 0.2
_MOST_SUMMED = 8
_HIGHEST_SET_VOLTAGE = 1.3
_HIGHEST_SENSE_VOLTAGE = 0.6
# Of LED current and resistance, in volts
_HIGHEST_SENSE_PRODUCT = 20
_HIGHEST_SET_PRODUCT = 100e3
_SUM = re.compile(r"(?i:total|combined|all (?:\w+ )?(?:LEDs|channels) together)|I ?\w+ ?\+ ?I")
_RATIO = re.compile(r"\bI\w+ ?/ ?I\w+|(?i:current (gain|factor))")
_REFERENCE_PIN = re.compile("[RI]_?(SET|REF)")
_RESISTORS = ("RSET", "RISET", "REXT", "RSENSE")


def row_resistor(spec: Spec, pin: str, scope: str | None = None) -> float | None:
    """The set resistor that a row is measured with."""
    symbols = (*_RESISTORS, *_symbols_for(pin), "R1")
    # Conversions print the Symbol font's omega as W.
    return condition(spec, "ohm", *symbols, scope=scope) or condition(spec, "W", *symbols, scope=scope) or None


def is_sum(spec: Spec) -> bool:
    """Whether a row gives the current of several channels together."""
    return bool(_SUM.search(f"{spec.name} {spec.conditions or ''}"))


def _symbols_for(pin: str) -> tuple[str, ...]:
    return f"R{pin}", f"R{pin[1:] or pin}" if pin[0] in "RI" else f"R{pin}"


class SetPin:
    """The facts about one set pin. With several set pins, a fact is another's if it names that pin or its channels."""

    def __init__(self, evidence: Evidence, pin: str, pins: tuple[str, ...]) -> None:
        self._evidence, self._pin, self._pins = evidence, pin, pins
        # A pin called RSET or ISET sets a reference current, even in a chip with one string.
        self._senses = pin in evidence.with_role("sense") or (evidence.senses and not _REFERENCE_PIN.match(pin))
        self._base = ResistorLaw(pin=pin, channels=evidence.channels_of(pin) if len(pins) > 1 else ())

    def law(self) -> ResistorLaw | None:
        table, rows = self._table_points(), self._row_points()
        stated = list(self._stated_laws())
        law = next((law for law in stated if law.pulled_to or _fits(law, table, rows)), None)
        if not law and len(table) < 2 and len(rows) == 1 and _confirm_each_other(stated):
            law = stated[0]
        if not law and stated and stated[0].ratio and _is_multiple(stated[0], table or rows):
            law = stated[0]
        if law:
            self._evidence.note("derived", "full_scale", f"The resistor on {self._pin} sets full scale, by a law.")
        elif len(points := table if len(table) > 1 else rows) > 1:
            text = f"The resistor on {self._pin} sets full scale, by a table{', which the law misses' * bool(stated)}."
            self._evidence.note("derived", "full_scale", text)
            law = replace(self._base, table=tuple(points), source=points[0].source)
        else:
            law = self._through(points)
        return law and replace(law, default=self._default(rows or table))

    def _through(self, points: list[ResistorPoint]) -> ResistorLaw | None:
        """From one resistor and its current."""
        if points:
            volts = Figure(typ=round(points[0].current * points[0].resistance, 9), source=points[0].source)
        elif example := self._statement("resistor_example"):
            volts = Figure(typ=example.value, source=source_of(example))
        else:
            return None
        text = f"The current is inversely proportional to the resistor on {self._pin}."
        self._evidence.note("assumed", "full_scale", text)
        return replace(self._base, voltage=volts, source=volts.source)

    def _stated_laws(self) -> Iterator[ResistorLaw]:
        """Most trusted first: a table's ratio, a ratio in the prose, a formula."""
        rows = sorted(self._specs("current_ratio"), key=lambda row: (row.origin == "prose", -(row.typ or 0)))
        unkeyed = (row for row in self._specs(None) if not row.unit and (row.typ or 0) > 1)
        rows += [row for row in unkeyed if _RATIO.search(f"{row.symbol or ''} {row.name}")]
        if len(self._pins) > 1 and len({row.name for row in rows}) > 1 and len({row.typ for row in rows}) > 1:
            rows = [row for row in rows if self._evidence.mentions(row, (self._pin, *self._base.channels))]
        stated = self._statement("current_ratio")
        ratios = list(filter(None, [*map(figure_of, rows[:1]), stated_figure(stated) if stated else None]))
        far_ends = (*self._evidence.said("current_ratio"), *self._evidence.said("resistor_source", self._pin))
        pulled_to = next((each.word for each in far_ends if each.word), None)
        if voltage := self._voltage():
            for ratio in ratios:
                yield replace(self._base, ratio=ratio, voltage=voltage, pulled_to=pulled_to, source=ratio.source)
            if self._senses and not ratios and voltage.at() < _HIGHEST_SET_VOLTAGE:
                yield replace(self._base, voltage=voltage, source=voltage.source)
        if formula := self._statement("current_formula"):
            yield replace(self._base, voltage=stated_figure(self._in_volts(formula)), source=source_of(formula))

    def _in_volts(self, formula: Statement) -> Statement:
        """A formula that leaves its mA or kΩ unsaid is out by a thousand, which no such resistor could be."""
        volts = formula.value or 0.0
        if volts > (_HIGHEST_SENSE_PRODUCT if self._pin in self._evidence.with_role("sense") else _HIGHEST_SET_PRODUCT):
            volts /= 1e3
        elif volts < _HIGHEST_SET_VOLTAGE and len(self._evidence.channels) > len(self._pins) and not self._senses:
            volts *= 1e3
        else:
            return formula
        text = f"The formula for {self._pin} leaves a unit unsaid; current times resistance is taken as {volts:g} V."
        self._evidence.note("assumed", "full_scale", text, formula)
        return replace(formula, value=round(volts, 9))

    def _voltage(self) -> Figure | None:
        """Across the resistor at full scale: rows of dimmed settings have less."""
        if rows := self._sense_rows() if self._senses else self._set_rows():
            if middle := _between_thresholds(rows):
                return middle
            return figure_of(min(rows, key=lambda row: (row.origin == "prose", not row.parameter, -(row.typ or 0))))
        if stated := (self._senses and self._statement("sense_voltage")) or self._statement("set_voltage"):
            return stated_figure(stated)
        rows = [row for row in self._specs("reference_voltage") if row.name.lower() == "reference voltage"]
        if not self._senses and len(rows) == 1 and 0 < (rows[0].typ or 0) < _HIGHEST_SET_VOLTAGE:
            self._evidence.note("assumed", "full_scale", f"{self._pin} is at the reference voltage.", rows[0])
            return figure_of(rows[0])
        references = self._specs("reference_voltage") if self._senses else []
        return next((figure_of(row) for row in references if 0 < (row.typ or 1) <= _HIGHEST_SENSE_VOLTAGE), None)

    def _set_rows(self) -> list[Spec]:
        def names_pin(row: Spec) -> bool:
            return bool(self._evidence.mentions(replace(row, conditions=None, group_heading=None), [self._pin]))

        unkeyed = (row for row in self._evidence.specs(None, "reference_voltage") if row.unit == "V")
        low = (row for row in unkeyed if 0 < (row.typ or 0) < _HIGHEST_SET_VOLTAGE)
        return [*self._specs("set_voltage"), *filter(names_pin, low)]

    def _sense_rows(self) -> list[Spec]:
        """A chip with both an FB pin and a current-sense input has a voltage for each."""
        feedback, sense = self._specs("set_voltage", "feedback_voltage"), self._specs("sense_voltage")
        if "FB" not in self._pin and any("FB" in pin.name for pin in self._evidence.pins):
            feedback = self._specs("set_voltage")
        rows = (feedback or sense) if "FB" in self._pin else (sense or feedback)
        own_name = re.compile(rf"V?{re.escape(self._pin)}( pin| regulation)?( voltage)?|sampling voltage", re.I)
        rows = rows or [row for row in self._specs(None) if row.unit == "V" and own_name.fullmatch(row.name)]
        return [
            row for row in rows if not condition(row, "ohm", "RSET", scope="row")
        ] or rows  # a resistor may raise it

    def _table_points(self) -> list[ResistorPoint]:
        settings = self._evidence.settings
        rows = [row for row in settings if row.resistance and row.current and self._is_mine(row.pins, row.channels)]
        return _points((row.resistance, row.current, row) for row in rows if row.table_number == rows[0].table_number)

    def _row_points(self) -> list[ResistorPoint]:
        rows = self._mine([*self._evidence.led_current_rows(), *self._evidence.specs("output_current")])
        return _points((row_resistor(row, self._pin, "row"), row.typ, row) for row in rows if not is_sum(row))

    def _default(self, points: list[ResistorPoint]) -> Figure | None:
        """The resistor that the characteristics are measured with."""
        symbols = (*_symbols_for(self._pin), *(_RESISTORS if len(self._pins) == 1 else ()))
        for row in self._evidence.all_specs:
            if resistance := condition(row, "ohm", *symbols, scope="table"):
                return Figure(typ=resistance, source=replace(source_of(row), text="the table's test conditions"))
        middle = points[len(points) // 2] if points else None
        return Figure(typ=middle.resistance, source=middle.source) if middle else None

    def _specs(self, *parameters: str | None) -> list[Spec]:
        return self._mine(self._evidence.specs(*parameters))

    def _mine(self, rows: list[Spec]) -> list[Spec]:
        named, channels = self._evidence.mentions, self._evidence.channels
        return [row for row in rows if self._is_mine(named(row, self._pins), named(row, channels))]

    def _statement(self, topic: str) -> Statement | None:
        said = [each for each in self._evidence.said(topic) if each.value and self._is_mine(each.pins, each.channels)]
        by_name = [each for each in said if self._pin in each.pins and len(self._pins) > 1]
        return agreed(by_name or said, lambda each: each.value)

    def _is_mine(self, pins: tuple[str, ...], channels: tuple[str, ...] | None) -> bool:
        if len(self._pins) == 1:
            return True
        if not set(pins).isdisjoint(self._pins):
            return self._pin in pins
        return not channels or not self._base.channels or not set(channels).isdisjoint(self._base.channels)


def _points(found: Iterable[tuple[float | None, float | None, Fact]]) -> list[ResistorPoint]:
    """By rising resistance. Of several currents at one resistor, the greatest is full scale."""
    points = [
        ResistorPoint(resistance=ohms, current=amps, source=source_of(fact))
        for ohms, amps, fact in found
        if ohms and amps and ohms > 0 and amps > 0
    ]
    points.sort(key=lambda point: (point.resistance, point.current))
    return list({point.resistance: point for point in points}.values())


def _fits(law: ResistorLaw, table: list[ResistorPoint], rows: list[ResistorPoint]) -> bool:
    def misses(points: list[ResistorPoint]) -> list[float]:
        return [abs(resistor_current(law, point.resistance) / point.current - 1) for point in points] or [0.0]

    return max(misses(table)) <= _TABLE_TOLERANCE and median(misses(rows)) <= _ROW_TOLERANCE


def _confirm_each_other(laws: list[ResistorLaw]) -> bool:
    """A ratio and a formula that agree outweigh one row, which may be of several channels or of a dimmed setting."""
    currents = [resistor_current(law, 1.0) for law in laws]
    return len(laws) > 1 and abs(currents[-1] - currents[0]) <= _TABLE_TOLERANCE * currents[0]


def _between_thresholds(rows: list[Spec]) -> Figure | None:
    """A hysteretic converter ramps the current from one threshold to the other, so its mean is midway."""
    upper, lower = (
        next((row for row in rows if row.typ and re.search(words, row.name, re.I)), None)
        for words in (r"\b(high|upper)\b(?![ -]side)", r"\b(low|lower)\b(?![ -]side)")
    )
    if not (upper and upper.typ and lower and lower.typ) or "threshold" not in upper.name.lower():
        return None
    return Figure(typ=round((upper.typ + lower.typ) / 2, 9), source=source_of(upper))


def _is_multiple(law: ResistorLaw, points: list[ResistorPoint]) -> bool:
    """Points that are all the law's times or over a whole number are of several channels, or of a dimmed setting."""
    ratios = [resistor_current(law, point.resistance) / point.current for point in points]
    if not all(ratios):
        return False
    factors = [max(ratio, 1 / ratio) for ratio in ratios]
    whole = round(median(factors))
    return 1 < whole <= _MOST_SUMMED and all(abs(factor / whole - 1) <= 2 * _TABLE_TOLERANCE for factor in factors)
