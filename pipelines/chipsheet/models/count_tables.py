"""Choosing and completing the table that gives a counter its levels."""

from dataclasses import replace
from itertools import groupby, pairwise

from chipsheet.facts.behaviour import Setting
from chipsheet.models.evidence import Evidence, agreed

_MOST_COUNTS = 256
_ROUNDING = 0.25  # of a step: printed levels are rounded, as a thirty-first is to 3%


def counter_table(evidence: Evidence, pin: str, group: tuple[str, ...] = ()) -> list[Setting]:
    """The rows, one for each count in an unbroken run, of the table that suits the pin best."""
    channels = set(group or evidence.channels_of(pin) or evidence.channels)
    rows = [
        row
        for row in evidence.settings
        if count_of(row) is not None
        and (row.current, row.fraction) != (None, None)
        and (pin in row.pins or not row.pins)
        and not channels.isdisjoint(row.channels or channels)
    ]
    rows.sort(key=lambda row: (pin not in row.pins, row.pulses is None, row.table_number))
    for _, printed in groupby(rows, lambda row: row.table_number):
        table = default_column(list(printed), evidence)
        by_count = {count_of(row) or 0: row for row in reversed(table)}
        if len(by_count) > 2 and min(by_count) <= 1 and len({row.condition for row in table}) == 1:
            whole = _filled([by_count[count] for count in sorted(by_count)])
            if whole and not _runs_against_prose(whole, evidence, pin):
                return whole
    return []


def column_groups(evidence: Evidence, pin: str) -> list[tuple[str, ...]]:
    """The groups of the pin's channels, where its table gives each a column with levels of its own."""
    if len({row.channels for row in evidence.settings if count_of(row) is not None}) < 2:
        return []
    columns: dict[tuple[float, ...], list[str]] = {}
    for channel in evidence.channels_of(pin) or evidence.channels:
        columns.setdefault(tuple(map(_size, counter_table(evidence, pin, (channel,)))), []).append(channel)
    return list(map(tuple, columns.values())) if len(columns) > 1 and () not in columns else []


def count_of(row: Setting) -> int | None:
    return row.pulses if row.pulses is not None else row.code


def default_column(table: list[Setting], evidence: Evidence) -> list[Setting]:
    """Of columns for several full scales, the one that the text or the characteristics give the chip."""
    if plain := [row for row in table if not row.condition]:
        return plain
    tops: dict[str, float] = {}
    for row in table:
        tops[row.condition or ""] = max(tops.get(row.condition or "", 0.0), row.current or 0.0)
    if any("=" in header for header in tops):
        return table
    stated = [each.value for each in evidence.said("default_scale")]
    for current in stated or [row.typ for row in evidence.specs("led_current")]:
        if header := next((header for header, top in tops.items() if top == current), None):
            evidence.note("assumed", "controls", f"Of the table's columns, '{header}' holds.", table[0])
            return [row for row in table if row.condition == header]
    return table


def _size(row: Setting) -> float:
    return row.current if row.current is not None else row.fraction or 0.0


def _filled(rows: list[Setting]) -> list[Setting]:
    """Rows that an ellipsis stands for, if the printed ones fall on a straight line; otherwise no rows at all."""
    counts = [count_of(row) or 0 for row in rows]
    if counts[-1] - counts[0] == len(rows) - 1:
        return rows
    line = rows[:-1] if _size(rows[-1]) == _size(rows[0]) else rows  # the last row may only show the wrap
    step = (_size(line[-1]) - _size(line[0])) / (counts[len(line) - 1] - counts[0])
    misses = (abs(_size(row) - _size(rows[0]) - step * (n - counts[0])) for n, row in zip(counts, line, strict=False))
    if len(line) < 4 or counts[-1] > _MOST_COUNTS or max(misses) >= _ROUNDING * abs(step):
        return []
    filled = [rows[0]]
    for (before, _), (count, row) in pairwise(zip(counts, rows, strict=True)):
        filled += [_at(row, n, _size(rows[0]) + step * (n - counts[0])) for n in range(before + 1, count)] + [row]
    return filled


def _at(row: Setting, count: int, size: float) -> Setting:
    if row.current is not None:
        return replace(row, pulses=count, current=round(size, 9), fraction=None)
    return replace(row, pulses=count, fraction=round(size, 9))


def _runs_against_prose(rows: list[Setting], evidence: Evidence, pin: str) -> bool:
    """A code is taken for a count of pulses, unless the text has the pulses go the other way."""
    direction = agreed(evidence.said("direction", pin), lambda each: each.word)
    rising = _size(rows[-2]) > _size(rows[1])
    return rows[0].pulses is None and len(rows) > 3 and direction is not None and rising != (direction.word == "up")
