"""Registers that are addressed and written by bursts of pulses on one pin."""

from dataclasses import replace
from typing import Any, Literal

from chipsheet.facts.behaviour import Setting
from chipsheet.models.count_tables import default_column
from chipsheet.models.evidence import Evidence, agreed, source_of
from chipsheet.models.register_file import printed_registers, register_of
from chipsheet.models.timing import counted_edge, pulse_timing, timing_figure
from chipsheet.sim.behaviour import Field, Level, PulseRegisters, Register

Data = Literal["down", "up", "up_from_zero", "down_from_zero"]
_WRITES: dict[Data, tuple[int, int]] = {
    "up": (1, 0),
    "down": (-1, 0),
    "up_from_zero": (1, -1),
    "down_from_zero": (-1, 1),
}
_RANGE_TOLERANCE = 0.03


def derive_pulse_registers(evidence: Evidence, pin: str) -> PulseRegisters | None:
    """None unless the registers, the levels that they select and the way that data is counted are all known."""
    rows = printed_registers(evidence, "pulses")
    levels = [setting for setting in evidence.settings if setting.current is not None or setting.fraction is not None]
    levels = [setting for setting in levels if setting.pulses is not None or setting.code is not None]
    data = _data_rule(evidence, max((row.bits or 0 for row in rows), default=0))
    if not rows or not levels or not data:
        return None
    first = default_column([row for row in levels if row.table_number == levels[0].table_number], evidence)
    if len({row.condition for row in first if "=" not in (row.condition or "=")}) > 1:
        return None
    registers = tuple(_with_roles(register_of(row, evidence), levels, evidence) for row in rows)
    delay = timing_figure(evidence, "data_delay", pin)
    by_count = min(register.address for register in registers) > max(setting.pulses or 0 for setting in levels)
    latch = timing_figure(evidence, "latch", pin)
    if not (latch if by_count else delay) or not any(
        field.role == "current" for each in registers for field in each.fields
    ):
        return None
    _check_range_divisor(evidence, levels)
    edge = counted_edge(evidence, pin)
    text = f"{pin} takes an address and data as bursts of pulses, for {len(registers)} registers."
    evidence.note("derived", "controls", text, rows[0])
    return PulseRegisters(
        pin=pin,
        registers=registers,
        edge=edge,
        framing="by_count" if by_count else "timed",
        data=data,
        select_clears=bool(evidence.said("select_clears")),
        enabling_edge_counts=by_count and edge == "rising",
        latch=latch,
        data_delay=delay,
        address_delay=timing_figure(evidence, "address_delay", pin),
        reset_delay=timing_figure(evidence, "reset_delay", pin),
        timing=pulse_timing(evidence, pin),
        source=source_of(rows[0]),
    )


def has_pulse_registers(evidence: Evidence) -> bool:
    return bool(printed_registers(evidence, "pulses"))


def _data_rule(evidence: Evidence, bits: int) -> Data | None:
    """How a count of data pulses becomes a value, by the rows that print both."""
    pairs = {(row.pulses, row.code) for row in evidence.settings if row.pulses is not None and row.code is not None}
    if not pairs:
        codes = [row.code for row in evidence.settings if row.code is not None]
        return "up" if min(codes, default=0) == 1 else "up_from_zero"  # a burst has at least one edge
    size = 2 ** (bits or max(code for _, code in pairs).bit_length())
    fitting = {
        rule: sum((sign * n + offset - code) % size == 0 for n, code in pairs)
        for rule, (sign, offset) in _WRITES.items()
    }
    best = max(fitting, key=fitting.__getitem__)
    return best if fitting[best] >= 0.9 * len(pairs) else None


def _with_roles(register: Register, levels: list[Setting], evidence: Evidence) -> Register:
    def about(topic: str, name: str) -> list[Any]:
        return [statement for statement in evidence.said(topic) if statement.subject == name]

    ranges = {row.condition.partition("=")[0] for row in levels if row.condition}
    fields = []
    for field in register.fields:
        if enables := about("field_enable", field.name):
            field = replace(field, role="enable", channels=evidence.among_channels(enables[0].channels))
        elif field.name in ranges:
            field = replace(field, role="range")
        elif about("pump_lockout", field.name):
            field = replace(field, role="lockout")
        fields.append(field)
    own = [row for row in levels if register.name in row.registers] or [row for row in levels if not row.registers]
    if (sets := about("register_current", register.name)) and own and not any(field.role for field in fields):
        channels = evidence.among_channels(sets[0].channels)
        table = default_column([row for row in own if row.table_number == own[0].table_number], evidence)
        fields = [
            Field(
                name="CURRENT",
                high_bit=register.bits - 1,
                low_bit=0,
                role="current",
                channels=channels,
                levels=_levels(table),
                source=register.source,
            )
        ]
    if not fields and register.name in _about_current(evidence):
        fields = [Field(name="DATA", high_bit=register.bits - 1, low_bit=0, role="unknown", source=register.source)]
    return replace(register, fields=tuple(fields), resets_pump=bool(about("pump_reset", register.name)))


def _about_current(evidence: Evidence) -> set[str]:
    return {row.name for row in printed_registers(evidence, "pulses") if "current" in row.description.lower()}


def _levels(rows: list[Setting]) -> tuple[Level, ...]:
    levels: dict[tuple[int, int], Level] = {}
    for row in rows:
        code = row.code if row.code is not None else (row.pulses or 1) - 1
        value = (row.condition or "").rpartition("=")[2]
        level = Level(
            code=code,
            range=int(value) if value.isdigit() else None,
            current=row.current,
            fraction=row.fraction if row.current is None else None,
            source=source_of(row),
        )
        levels.setdefault((level.range or 0, code), level)
    return tuple(levels[key] for key in sorted(levels))


def _check_range_divisor(evidence: Evidence, levels: list[Setting]) -> None:
    """The prose may give one range as a division of the other. The table is what the model follows."""
    statement = agreed(evidence.said("range_divisor"), lambda each: each.value)
    if not statement or not statement.value:
        return
    by_code: dict[int | None, dict[str, Setting]] = {}
    for row in levels:
        if row.current is not None and (row.condition or "").startswith(f"{statement.subject}="):
            by_code.setdefault(row.code, {})[row.condition or ""] = row
    for rows in by_code.values():
        low, *_, high = sorted([*rows.values()] * 2, key=lambda row: row.current or 0)
        expected = (high.current or 0) / statement.value
        if low is not high and low.current and abs(low.current - expected) > _RANGE_TOLERANCE * expected:
            message = (
                f"The text ({statement.place}) divides the currents by {statement.value:g}, "
                f"but the table ({low.place}) "
                f"has {low.current * 1e3:g} mA beside {(high.current or 0) * 1e3:g} mA. The model follows the table."
            )
            evidence.contradiction("current_range", message, statement, low)
            return
