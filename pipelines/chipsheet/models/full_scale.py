"""What sets the full-scale current: a resistor, or the chip itself."""

from collections.abc import Callable
from dataclasses import replace
from statistics import median

from chipsheet.facts.behaviour import Statement
from chipsheet.facts.specs import Spec
from chipsheet.models.evidence import SINGLE_STRING, Evidence, agreed, condition, figure_of, source_of, stated_figure
from chipsheet.sim.behaviour import Figure, FixedCurrent, ResistorLaw, ResistorPoint

# A law that misses a table made for choosing the resistor by more than this gives way to it.
_TABLE_TOLERANCE = 0.025
# Characteristics are often rounded to a nominal current, so only a wide miss shows that the law was misread.
_ROW_TOLERANCE = 0.2
_HIGHEST_SENSE_VOLTAGE = 1.3
_RESISTORS = ("RSET", "RISET", "REXT", "RSENSE")


def derive_full_scale(evidence: Evidence) -> tuple[FixedCurrent | ResistorLaw, ...]:
    pins = evidence.with_role("set") or (evidence.with_role("sense")[:1] if _senses(evidence) else ())
    if not pins:
        return _fixed_currents(evidence)
    laws = [law for pin in pins if (law := _resistor_law(evidence, pin, pins))]
    if len(laws) > 1 and not all(law.channels for law in laws):
        evidence.note("assumed", "full_scale", f"{laws[0].pin} sets every channel: which the others set is not said.")
        return (replace(laws[0], channels=()),)
    return tuple({law.channels: law for law in laws}.values())


def _senses(evidence: Evidence) -> bool:
    return evidence.channels == (SINGLE_STRING,)


def _fixed_currents(evidence: Evidence) -> tuple[FixedCurrent, ...]:
    """One for each group of channels, where the datasheet gives them different currents."""
    groups = list(dict.fromkeys(filter(None, map(evidence.channels_of, evidence.with_role("input")))))
    currents = {group: current for group in groups if (current := fixed_current(evidence, group))}
    if len({current.at() for current in currents.values()}) > 1:
        return tuple(FixedCurrent(current=current, channels=group) for group, current in currents.items())
    current = fixed_current(evidence, ())
    return (FixedCurrent(current=current),) if current else ()


def fixed_current(evidence: Evidence, channels: tuple[str, ...]) -> Figure | None:
    """The greatest current of these channels, or of any, in a chip with no set resistor."""
    if evidence.with_role("set") or _senses(evidence):
        return None

    def concerns(named: tuple[str, ...] | None) -> bool:
        return not named or not channels or not set(named).isdisjoint(channels)

    if top := max(
        (row for row in evidence.settings if row.current and concerns(row.channels)),
        key=lambda row: row.current or 0,
        default=None,
    ):
        return Figure(typ=top.current, source=source_of(top))
    rows = [row for row in evidence.specs("led_current") if concerns(evidence.mentions(row, evidence.channels))]
    typical = sorted((row for row in rows if row.typ and row.origin != "prose"), key=lambda row: -(row.typ or 0))
    stated = agreed([each for each in evidence.said("full_scale") if concerns(each.channels)], lambda each: each.value)
    # A table may test a dimmed setting only.
    if typical and (typical[0].typ or 0) >= 0.8 * ((stated and stated.value) or 0):
        if others := sorted(
            {
                f"{(row.typ or 0) * 1e3:g}"
                for row in typical
                if row.name == typical[0].name and row.typ != typical[0].typ
            }
        ):
            evidence.note(
                "assumed",
                "full_scale",
                f"Full scale is the greatest printed; other rows give {', '.join(others)} mA.",
                typical[0],
            )
        return figure_of(typical[0])
    if stated:
        return Figure(typ=stated.value, source=source_of(stated))
    tops = (*evidence.said("level_range"), *evidence.said("start_level"))
    if reached := [each for each in tops if each.unit == "A" and each.value and concerns(each.channels)]:
        return Figure(typ=max(map(_top, reached)), source=source_of(max(reached, key=_top)))
    rated = next((row for row in rows if row.max and row.typ is None), None)
    if rated and evidence.said("pulse_dimming"):
        evidence.note("assumed", "full_scale", "Full scale is the rated current of a channel.", rated)
        return Figure(typ=rated.max, source=source_of(rated))
    return None


def _top(statement: Statement) -> float:
    return max(statement.value or 0, statement.range_end or 0)


def law_current(law: ResistorLaw, resistance: float) -> float:
    return (law.ratio.at() if law.ratio else 1.0) * (law.voltage.at() if law.voltage else 0.0) / resistance


def row_resistor(spec: Spec, scope: str | None = None) -> float | None:
    return condition(spec, "ohm", *_RESISTORS, scope=scope) or None


def _resistor_law(evidence: Evidence, pin: str, pins: tuple[str, ...]) -> ResistorLaw | None:
    channels = evidence.channels_of(pin) if len(pins) > 1 else ()
    own = _Own(evidence, pin, pins, channels)
    base = ResistorLaw(pin=pin, channels=channels, default=own.default())
    table, rows = own.table_points(), own.row_points()
    laws = own.stated_laws(base)
    fitting = [law for law in laws if law.pulled_to or _fits(law, table, _TABLE_TOLERANCE, max)]
    if law := next((law for law in fitting if law.pulled_to or _fits(law, rows, _ROW_TOLERANCE, median)), None):
        evidence.note("derived", "full_scale", f"The resistor on {pin} sets full scale, by the datasheet's law.")
        return law
    points = table if len(table) > 1 else rows
    if len(points) > 1:
        reason = ", which the stated law misses" if laws else ""
        evidence.note("derived", "full_scale", f"The resistor on {pin} sets full scale, by a table{reason}.")
        return replace(base, table=tuple(points), source=points[0].source)
    if points:
        volts = Figure(typ=round(points[0].current * points[0].resistance, 9), source=points[0].source)
    elif example := own.statement("resistor_example"):
        volts = Figure(typ=example.value, source=source_of(example))
    else:
        return None
    evidence.note("assumed", "full_scale", f"The current is inversely proportional to the resistor on {pin}.")
    return replace(base, voltage=volts, source=volts.source)


def _fits(
    law: ResistorLaw, points: list[ResistorPoint], tolerance: float, summary: Callable[[list[float]], float]
) -> bool:
    misses = [abs(law_current(law, point.resistance) / point.current - 1) for point in points]
    return not misses or summary(misses) <= tolerance


class _Own:
    """The facts about one set pin. With several set pins, a fact is another's if it names that pin or its channels."""

    def __init__(self, evidence: Evidence, pin: str, pins: tuple[str, ...], channels: tuple[str, ...]) -> None:
        self.evidence, self.pin, self.pins, self.channels = evidence, pin, pins, channels

    def _is_mine(self, pins: tuple[str, ...], channels: tuple[str, ...] | None) -> bool:
        if len(self.pins) == 1:
            return True
        if not set(pins).isdisjoint(self.pins):
            return self.pin in pins
        return not channels or not self.channels or not set(channels).isdisjoint(self.channels)

    def specs(self, *parameters: str) -> list[Spec]:
        evidence = self.evidence
        rows = evidence.specs(*parameters)
        return [
            row
            for row in rows
            if self._is_mine(evidence.mentions(row, self.pins), evidence.mentions(row, evidence.channels))
        ]

    def statement(self, topic: str) -> Statement | None:
        said = [each for each in self.evidence.said(topic) if each.value and self._is_mine(each.pins, each.channels)]
        return agreed(
            [each for each in said if self.pin in each.pins and len(self.pins) > 1] or said, lambda each: each.value
        )

    def stated_laws(self, base: ResistorLaw) -> list[ResistorLaw]:
        """Most trusted first: a table's ratio, a formula, a ratio in the prose."""
        senses = _senses(self.evidence)
        keys = ("feedback_voltage", "set_voltage") if senses else ("set_voltage",)
        voltages = self.specs(*keys)
        if len({row.origin for row in voltages}) == 1 or senses:
            voltages.sort(key=lambda row: (row.origin == "prose", -(row.typ or 0)))  # dimmed rows have less
        stated = self.statement("sense_voltage" if senses else "set_voltage") or self.statement("set_voltage")
        voltage = figure_of(voltages[0]) if voltages else stated and stated_figure(stated)
        ratio_row = max(
            self.specs("current_ratio"), key=lambda row: (row.origin != "prose", row.typ or 0), default=None
        )
        formula, ratio = self.statement("current_formula"), self.statement("current_ratio")
        far_ends = (*self.evidence.said("current_ratio"), *self.evidence.said("resistor_source", self.pin))
        pulled_to = next((each.word for each in far_ends if each.word), None)
        laws = []
        if voltage and ratio_row:
            laws.append(
                replace(
                    base, ratio=figure_of(ratio_row), voltage=voltage, pulled_to=pulled_to, source=source_of(ratio_row)
                )
            )
        if voltage and ratio:
            laws.append(
                replace(base, ratio=stated_figure(ratio), voltage=voltage, pulled_to=pulled_to, source=source_of(ratio))
            )
        if voltage and senses and not laws and voltage.at() < _HIGHEST_SENSE_VOLTAGE:
            laws.append(replace(base, voltage=voltage, source=voltage.source))
        if formula:
            laws.append(replace(base, voltage=stated_figure(formula), source=source_of(formula)))
        return laws

    def table_points(self) -> list[ResistorPoint]:
        rows = [
            row
            for row in self.evidence.settings
            if row.resistance and row.current and self._is_mine(row.pins, row.channels)
        ]
        rows = [row for row in rows if row.table_number == rows[0].table_number]
        points: dict[float, ResistorPoint] = {}
        for row in sorted(rows, key=lambda row: row.current or 0):  # of several columns, the one at full scale
            points[row.resistance or 0] = ResistorPoint(
                resistance=row.resistance or 0, current=row.current or 0, source=source_of(row)
            )
        return [points[resistance] for resistance in sorted(points)]

    def row_points(self) -> list[ResistorPoint]:
        points: dict[float, ResistorPoint] = {}
        for row in sorted(self.specs("led_current", "output_current"), key=lambda row: row.typ or 0):
            if row.typ and row.typ > 0 and "total" not in row.name.lower() and (resistance := row_resistor(row, "row")):
                points[resistance] = ResistorPoint(resistance=resistance, current=row.typ, source=source_of(row))
        return [points[resistance] for resistance in sorted(points)]

    def default(self) -> Figure | None:
        """The resistor that the characteristics are measured with."""
        symbols = (f"R{self.pin}", self.pin) if len(self.pins) > 1 else _RESISTORS
        for row in self.evidence.all_specs:
            if resistance := condition(row, "ohm", *symbols, scope="table"):
                return Figure(typ=resistance, source=replace(source_of(row), text="the table's test conditions"))
        points = self.row_points() or self.table_points()
        middle = points[len(points) // 2] if points else None
        return middle and Figure(typ=middle.resistance, source=middle.source)
