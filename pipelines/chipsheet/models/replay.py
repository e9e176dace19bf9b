"""A model checked against its own datasheet: each row that states a current, a threshold or a mode is replayed."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass

from chipsheet.facts.base import Fact
from chipsheet.facts.behaviour import Setting
from chipsheet.facts.findings import Finding
from chipsheet.facts.specs import Spec
from chipsheet.models.bench import Bench
from chipsheet.models.count_tables import count_of, counter_table
from chipsheet.models.evidence import Evidence, condition, figure_of
from chipsheet.models.resistors import is_sum, row_resistor
from chipsheet.models.stage import LEAST_SUPPLY, steps_down
from chipsheet.models.truth_tables import pin_levels
from chipsheet.sim.behaviour import Behaviour, PulseCounter, PulseRegisters, Pump, ResistorLaw, TruthTable, expand
from chipsheet.sim.errors import ModelError

_SETTING_TOLERANCE = 0.03
_TYPICAL_TOLERANCE = 0.05  # for a characteristic that prints no limits
_NUDGE = 0.02  # volts either side of a threshold
_FORWARD_VOLTAGE = 3.0  # where a row names none
_MOST_FINDINGS = 5


@dataclass(frozen=True)
class Check:
    row: Fact
    stated: str
    found: str
    agrees: bool


def replay(behaviour: Behaviour, evidence: Evidence) -> list[Check]:
    """Rows about behaviour that the model lacks are passed over: its notes already say so."""
    if not behaviour.channels or not behaviour.sets_current:
        return []
    tables = (control for control in behaviour.controls if isinstance(control, TruthTable))
    if any(all(row.shutdown for row in table.rows) for table in tables):
        return []  # no state of its pins is known to light the LEDs
    checks: list[Check] = []
    currents = (_counts, _register_levels, _pin_states, _resistors, _rated_currents)
    for replayed in (*currents, _thermal_shutdown, _undervoltage, _transitions):
        with suppress(ModelError):
            checks.extend(replayed(Bench(behaviour), evidence))
    return checks


def disagreements(checks: list[Check], part: str) -> list[Finding]:
    failed = [check for check in checks if not check.agrees]
    more = f" {len(failed)} rows disagree in all." if len(failed) > _MOST_FINDINGS else ""
    return [
        Finding(
            rule="model_disagrees",
            message=f"This row states {check.stated}, but the model of {part} gives {check.found}.{more}",
            place=check.row.place,
            source_text=check.row.source_text,
        )
        for check in failed[:_MOST_FINDINGS]
    ]


def _current_check(row: Fact, stated: float, found: float, tolerance: float = _SETTING_TOLERANCE) -> Check:
    return Check(
        row, f"{stated * 1e3:.4g} mA", f"{found * 1e3:.4g} mA", abs(found - stated) <= tolerance * stated + 1e-9
    )


def _table_checks(rows: list[Setting], found: list[float], bench: Bench) -> Iterator[Check]:
    """Shares of full scale, and currents at some resistor, are compared as ratios to the brightest row."""
    absolute = not any(isinstance(law, ResistorLaw) for law in bench.behaviour.full_scale)
    stated = [row.current if row.current is not None else row.fraction or 0.0 for row in rows]
    scale = max(found, default=0) / (max(stated, default=0) or 1)
    for row, value, current in zip(rows, stated, found, strict=True):
        yield _current_check(row, value * (1 if absolute and row.current is not None else scale), current)


def _counts(bench: Bench, evidence: Evidence) -> Iterator[Check]:
    for counter in bench.behaviour.controls:
        if isinstance(counter, PulseCounter) and not counter.tied:
            rows, found = counter_table(evidence, counter.pin, counter.channels), []
            for row in rows:
                bench.wake()
                # Where the enabling edge is the first, a count of none is reached by going all the way round.
                bench.count_to(counter, count_of(row) or len(expand(counter.steps)) * counter.enabling_edge_counts)
                found.append(bench.brightest(counter.channels))
            yield from _table_checks(rows, found, bench)


def _register_levels(bench: Bench, evidence: Evidence) -> Iterator[Check]:
    for interface in bench.behaviour.controls:
        if not isinstance(interface, PulseRegisters):
            continue
        setters = [(each, field) for each in interface.registers for field in each.fields if field.role == "current"]
        for row in evidence.settings:
            found = next((pair for pair in setters if pair[0].name in row.registers or not row.registers), None)
            if found and row.current is not None and row.pulses and "=" in (row.condition or "="):
                current_range = (row.condition or "").rpartition("=")[2]
                bench.wake()
                bench.preset(interface, int(current_range) if current_range.isdigit() else 0, 0)
                bench.write(interface, found[0], row.pulses)
                yield _current_check(row, row.current, bench.brightest(found[1].channels))


def _pin_states(bench: Bench, evidence: Evidence) -> Iterator[Check]:
    tables = [table for table in bench.behaviour.controls if isinstance(table, TruthTable)]
    for pins in dict.fromkeys(table.pins for table in tables):
        scope = [channel for table in tables if table.pins == pins for channel in table.channels]
        rows = [row for row in evidence.settings if row.pin_state and set(pin_levels(row)) <= set(pins)]
        rows = [row for row in rows if row.table_number == rows[0].table_number]
        for channels in dict.fromkeys(row.channels for row in rows):
            alike, found = [row for row in rows if row.channels == channels], []
            for row in alike:
                bench.wake(pin_levels(row))
                found.append(bench.brightest(channels or tuple(scope)))
            yield from _table_checks(alike, found, bench)


def _at_resistor(bench: Bench, resistance: float | None, channels: tuple[str, ...] | None) -> float:
    if not bench.chip.time:
        bench.wake_at_full_scale()
    if resistance:
        bench.set("rset", resistance)
    return bench.brightest(channels)


def _resistors(bench: Bench, evidence: Evidence) -> Iterator[Check]:
    laws = {law.pin: law for law in bench.behaviour.full_scale if isinstance(law, ResistorLaw)}
    for row in evidence.settings:
        if laws and row.resistance and row.current and not row.condition and not row.pin_state:
            channels = row.channels or next((laws[pin].channels for pin in row.pins if pin in laws), None)
            if channels or len(laws) == 1:
                yield _current_check(row, row.current, _at_resistor(bench, row.resistance, channels))


def _rated_currents(bench: Bench, evidence: Evidence) -> Iterator[Check]:
    """Of rows at one resistor, those well below the greatest are taken to be of dimmed settings."""
    laws = [law for law in bench.behaviour.full_scale if isinstance(law, ResistorLaw)]
    rows = [
        row for row in evidence.specs("led_current") if row.origin != "prose" and (row.typ or 0) > 0 and not is_sum(row)
    ]
    for row in rows if len(laws) < 2 else ():
        resistance = row_resistor(row, laws[0].pin) if laws else None
        top = max(other.typ or 0 for other in rows if not laws or row_resistor(other, laws[0].pin) == resistance)
        if row.typ and row.typ > 0.8 * top and (resistance or not laws):
            found = _at_resistor(bench, resistance, evidence.mentions(row, evidence.channels))
            check = _current_check(row, row.typ, found, _TYPICAL_TOLERANCE)
            inside = (row.min or row.max) and (row.min or 0) <= found <= (row.max or row.typ)
            yield Check(row, check.stated, check.found, check.agrees or bool(inside))


def _thermal_shutdown(bench: Bench, evidence: Evidence) -> Iterator[Check]:
    for row, values in _thresholds(evidence, "thermal_shutdown")[:1]:
        yield _cut_off(bench, row, "temperature", min(values) - 1, max(values) + 1)


def _undervoltage(bench: Bench, evidence: Evidence) -> Iterator[Check]:
    """The printed threshold may be the rising one, which lies above the falling one by the hysteresis."""
    lockout = bench.behaviour.undervoltage
    slack = lockout.hysteresis.at() if lockout and lockout.hysteresis else 0.0
    for row, values in _thresholds(evidence, "uvlo_threshold"):
        yield _cut_off(bench, row, "vin", max(values) + slack + _NUDGE, max(min(values) - slack - _NUDGE, 0.0))


def _cut_off(bench: Bench, row: Spec, quantity: str, safe: float, unsafe: float) -> Check:
    bench.set(quantity, safe)
    bench.wake()
    before = bench.chip.state
    bench.set(quantity, unsafe)
    stated, found = (
        f"a cut-off between {safe:g} and {unsafe:g} {row.unit}",
        f"'{before}' and '{bench.chip.state}' there",
    )
    return Check(row, stated, found, before == "on" != bench.chip.state)


def _transitions(bench: Bench, evidence: Evidence) -> Iterator[Check]:
    """A threshold is crossed by moving the supply, whether it is printed for the supply or for the LED pins."""
    pump = bench.behaviour.stage
    if not isinstance(pump, Pump) or len(pump.modes) < 2:
        return
    resistance = pump.modes[0].output_resistance
    for row, values in _thresholds(evidence, "mode_threshold"):
        bench = Bench(bench.behaviour)
        bench.wake_at_full_scale()
        forward, down = condition(row, "V", "VLED", "VF") or _FORWARD_VOLTAGE, steps_down(row)
        margin = _NUDGE + sum(bench.chip.led_currents.values()) * (resistance.at() if resistance else 0.0)
        offset = 0.0 if min(values) >= LEAST_SUPPLY else forward
        low, high = min(values) + offset - _NUDGE - margin, max(values) + offset + margin
        bench.set("vin", forward if down else high + 1)
        bench.set("vf", forward)
        gains = []
        for vin in (low, high) if down else (high, low):
            bench.set("vin", vin)
            gains.append(bench.chip.mode)
        if not down or not offset:
            stated = f"a change of gain between supplies of {low:.3g} and {high:.3g} V"
            yield Check(row, stated, f"{gains[0]:g}x and then {gains[1]:g}x", gains[0] != gains[1])


def _thresholds(evidence: Evidence, parameter: str) -> list[tuple[Spec, tuple[float, ...]]]:
    rows = [row for row in evidence.specs(parameter) if row.origin != "prose"]
    return [(row, figure.printed) for row in rows if (figure := figure_of(row))]
