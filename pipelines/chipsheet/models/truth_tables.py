"""Truth tables: pin levels that select channels or a share of full scale."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby

from chipsheet.facts.behaviour import Setting
from chipsheet.models.counters import level_of, size_of
from chipsheet.models.evidence import Evidence, source_of
from chipsheet.sim.behaviour import Level, TruthRow, TruthTable


def derive_truth_tables(evidence: Evidence) -> Iterator[TruthTable]:
    covered: set[frozenset[str]] = set()
    known = {*(pin.name for pin in evidence.pins), *evidence.with_role("input")}
    rows = [row for row in evidence.settings if row.pin_state and row.pulses is None and row.resistance is None]
    for _, group in groupby(rows, lambda row: row.table_number):
        settings = [row for row in group if (row.current, row.fraction) != (None, None)]
        pins = tuple(dict.fromkeys(pin for row in settings for pin in pin_levels(row)))
        if pins and frozenset(pins) not in covered and known.issuperset(pins):
            covered.add(frozenset(pins))
            evidence.note("derived", "controls", f"{', '.join(pins)} select a row of a truth table.", settings[0])
            yield from (_with_all_low(table, evidence) for table in _tables(pins, settings, evidence))


def unread_truth_table(pins: tuple[str, ...], evidence: Evidence) -> TruthTable:
    """Pins that choose the current in a way that was not read. Only their being off is known."""
    evidence.note("not_modelled", "controls", f"What each state of {', '.join(pins)} selects could not be read.")
    return _with_all_low(TruthTable(pins=pins, rows=(), channels=evidence.channels_of(pins[0])), evidence)


def row_for(table: TruthTable, level: int) -> TruthRow | None:
    """The row that holds with every pin at this level."""
    return next((row for row in table.rows if set(row.inputs) <= {level, None}), None)


def _with_all_low(table: TruthTable, evidence: Evidence) -> TruthTable:
    enables = [each for each in evidence.said("enable", word="high") if each.pins[0] in table.pins]
    is_last_state = enables and len(table.rows) == 2 ** len(table.pins) - 1
    if row_for(table, 0) or not (is_last_state or {each.pins[0] for each in enables} == set(table.pins)):
        return table
    off = Level(fraction=0.0, source=source_of(enables[0]))
    return replace(
        table, rows=(*table.rows, TruthRow(inputs=(0,) * len(table.pins), level=off, shutdown=not table.channels))
    )


def pin_levels(row: Setting) -> dict[str, int | None]:
    pairs = (pair.rpartition("=") for pair in (row.pin_state or "").split())
    return {pin: None if level == "X" else int(level) for pin, _, level in pairs}


def _tables(pins: tuple[str, ...], settings: list[Setting], evidence: Evidence) -> list[TruthTable]:
    """One table if each row gives its lit channels one level; otherwise one for each set of channels that go alike."""
    named = [channel for row in settings for channel in row.channels or ()]
    by_pins = [channel for pin in pins for channel in evidence.channels_of(pin) or evidence.channels]
    scope = evidence.among_channels(named if all(row.channels or row.shutdown for row in settings) else by_pins)
    channels = scope or evidence.channels
    states = {state: list(rows) for state, rows in groupby(settings, lambda row: row.pin_state)}
    levels = {channel: [_level(channel, rows, settings, evidence) for rows in states.values()] for channel in channels}

    def table(own: tuple[str, ...]) -> TruthTable | None:
        rows = []
        for index, printed in enumerate(states.values()):
            lit = {channel: levels[channel][index] for channel in own if size_of(levels[channel][index])}
            if len(set(map(size_of, lit.values()))) > 1:
                return None
            level = next(iter(lit.values()), Level(fraction=0.0, source=source_of(printed[0])))
            inputs = pin_levels(printed[0])
            rows.append(
                TruthRow(
                    inputs=tuple(map(inputs.get, pins)),
                    level=replace(level, channels=tuple(lit)) if 0 < len(lit) < len(own) else level,
                    shutdown=not lit and own == evidence.channels and any(row.shutdown for row in printed),
                )
            )
        return TruthTable(
            pins=pins, rows=tuple(rows), channels=evidence.among_channels(own), source=source_of(settings[0])
        )

    if whole := table(channels):
        return [whole]
    columns = {channel: tuple(map(size_of, column)) for channel, column in levels.items()}
    alike = dict.fromkeys(tuple(other for other in channels if columns[other] == column) for column in columns.values())
    return list(filter(None, map(table, alike)))


def _level(channel: str, rows: list[Setting], table: list[Setting], evidence: Evidence) -> Level:
    own = [row for row in rows if channel in (row.channels or ())]
    general = [row for row in rows if not row.channels]
    if own and general and own[0].fraction == 1 and own[0].current is None:
        return level_of(general[0], table, evidence)  # switched on, at the level that another column gives
    if own or (general and len(general) == len(rows)):
        alike = [row for row in table if row.channels == (own or general)[0].channels]
        return level_of((own or general)[0], alike, evidence)
    return Level(fraction=0.0, source=source_of(rows[0]))
