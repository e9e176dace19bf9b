"""A model checked against its own datasheet: each row that states a current, a threshold or a mode is replayed."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass

from chipsheet.facts.base import Fact
from chipsheet.facts.behaviour import Setting
from chipsheet.facts.findings import Finding
from chipsheet.facts.specs import Spec
from chipsheet.models.bench import Bench
from chipsheet.models.counters import count_of, counter_table
from chipsheet.models.evidence import Evidence, condition, figure_of
from chipsheet.models.full_scale import row_resistor
from chipsheet.models.stage import LEAST_SUPPLY, steps_down
from chipsheet.models.truth_tables import pin_levels
from chipsheet.sim.behaviour import Behaviour, PulseCounter, PulseRegisters, Pump, ResistorLaw, TruthTable, expand
from chipsheet.sim.errors import ModelError
from chipsheet.sim.program import plan

_SETTING_TOLERANCE = 0.03
_TYPICAL_TOLERANCE = 0.05  # for a characteristic that prints no limits
_NUDGE = 0.02  # volts either side of a threshold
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
    checks: list[Check] = []
    for replayed in (_counts, _register_levels, _pin_states, _resistors, _rated_currents, _protections, _transitions):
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


def _brightest(bench: Bench, channels: tuple[str, ...] | None) -> float:
    currents = bench.chip.led_currents
    return max((currents[name] for name in channels or currents if name in currents), default=0.0)


def _table_checks(rows: list[Setting], found: list[float], bench: Bench) -> Iterator[Check]:
    """Shares of full scale, and currents at some resistor, are compared as ratios to the brightest row."""
    absolute = not any(isinstance(law, ResistorLaw) for law in bench.behaviour.full_scale)
    stated = [row.current if row.current is not None else row.fraction or 0.0 for row in rows]
    scale = max(found, default=0) / (max(stated, default=0) or 1)
    for row, value, current in zip(rows, stated, found, strict=True):
        yield _current_check(row, value * (1 if absolute and row.current is not None else scale), current)


def _counts(bench: Bench, evidence: Evidence) -> Iterator[Check]:
    for counter in bench.behaviour.controls:
        if isinstance(counter, PulseCounter):
            rows, found = counter_table(evidence, counter.pin), []
            for row in rows:
                # Where the enabling edge is the first, a count of none is reached by going all the way round.
                bench.count_to(counter, count_of(row) or len(expand(counter.steps)) * counter.enabling_edge_counts)
                found.append(_brightest(bench, counter.channels))
            yield from _table_checks(rows, found, bench)


def _register_levels(bench: Bench, evidence: Evidence) -> Iterator[Check]:
    for interface in bench.behaviour.controls:
        if not isinstance(interface, PulseRegisters):
            continue
        fields = [(register, field) for register in interface.registers for field in register.fields]
        register, field = next(((r, f) for r, f in fields if f.role == "current"), (None, None))
        for row in evidence.settings:
            if register is None or field is None or row.current is None or not row.pulses:
                continue
            if register.name in row.registers or not row.registers:
                bench.wake()
                wanted = dict([row.condition.partition("=")[::2]] if row.condition else [])
                for other in interface.registers:
                    bits = [int(f.role == "enable" or wanted.get(f.name) == "1") << f.low_bit for f in other.fields]
                    bench.chip.preset(other.name, sum(bits))
                bench.write(interface, register, row.pulses)
                yield _current_check(row, row.current, _brightest(bench, field.channels))


def _pin_states(bench: Bench, evidence: Evidence) -> Iterator[Check]:
    for pins in dict.fromkeys(table.pins for table in bench.behaviour.controls if isinstance(table, TruthTable)):
        rows = [row for row in evidence.settings if row.pin_state and set(pin_levels(row)) <= set(pins)]
        rows = [row for row in rows if row.table_number == rows[0].table_number]
        for channels in dict.fromkeys(row.channels for row in rows):
            alike, found = [row for row in rows if row.channels == channels], []
            for row in alike:
                bench.wake(pin_levels(row))
                found.append(_brightest(bench, channels))
            yield from _table_checks(alike, found, bench)


def _full_scale(bench: Bench, resistance: float | None) -> None:
    """Every channel as bright as the controls allow."""
    laws = [law for law in bench.behaviour.full_scale if isinstance(law, ResistorLaw)]
    resistors = {law.pin: resistance or (law.default.at() if law.default else 1e4) for law in laws}
    plan(bench.behaviour, 1e3, rset=resistors or None, vf=bench.chip.vf).run(bench.chip)
    bench.settle()


def _at_resistor(bench: Bench, resistance: float | None, channels: tuple[str, ...] | None) -> float:
    if not bench.chip.time:
        _full_scale(bench, resistance)
    if resistance:
        bench.set(rset=resistance)
    return _brightest(bench, channels)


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
    rows = [row for row in evidence.specs("led_current") if row.origin != "prose" and (row.typ or 0) > 0]
    for row in rows if len(laws) < 2 else ():
        resistance = row_resistor(row) if laws else None
        top = max(other.typ or 0 for other in rows if not laws or row_resistor(other) == resistance)
        if row.typ and row.typ > 0.8 * top and (resistance or not laws):
            found = _at_resistor(bench, resistance, evidence.mentions(row, evidence.channels))
            check = _current_check(row, row.typ, found, _TYPICAL_TOLERANCE)
            inside = (row.min or row.max) and (row.min or 0) <= found <= (row.max or row.typ)
            yield Check(row, check.stated, check.found, check.agrees or bool(inside))


def _protections(bench: Bench, evidence: Evidence) -> Iterator[Check]:
    """The chip must run on the safe side of the printed band, and stop on the other."""
    nominal = {"vin": bench.chip.vin, "temperature": 25.0}
    cases = (("thermal_shutdown", "temperature", "degC", 1.0), ("uvlo_threshold", "vin", "V", -_NUDGE))
    for parameter, quantity, unit, outward in cases:
        for row in _tabled(evidence, parameter)[:1]:
            values = figure.printed if (figure := figure_of(row)) else ()
            block = bench.behaviour.undervoltage if quantity == "vin" else None
            slack = block.hysteresis.at() if block and block.hysteresis else 0.0
            safe, unsafe = (min(values), max(values)) if outward > 0 else (max(values), min(values) - slack)
            bench.set(**nominal)
            bench.wake()
            states = []
            for value in (safe - outward, unsafe + outward):
                bench.set(**{quantity: value})
                states.append(bench.chip.state)
            found = f"'{states[0]}' on its safe side and '{states[1]}' beyond it"
            yield Check(row, f"a cut-off at {values[len(values) // 2]:g} {unit}", found, states[0] == "on" != states[1])


def _transitions(bench: Bench, evidence: Evidence) -> Iterator[Check]:
    pump = bench.behaviour.stage
    if not isinstance(pump, Pump) or len(pump.modes) < 2:
        return
    for row in _tabled(evidence, "mode_threshold"):
        figure, forward = figure_of(row), condition(row, "V", "VLED", "VF") or 3.0
        if figure is None or (steps_down(row) and figure.at() < LEAST_SUPPLY):
            continue
        _full_scale(bench, None)
        drop = sum(bench.chip.led_currents.values()) * (pump.modes[0].output_resistance or figure).at()
        drop *= pump.modes[0].output_resistance is not None
        offset = 0.0 if figure.at() >= LEAST_SUPPLY else forward + drop
        low, high = min(figure.printed) + offset - _NUDGE - drop, max(figure.printed) + offset + _NUDGE + drop
        bench.set(vf=forward, vin=forward if steps_down(row) else high + 1)
        gains = []
        for vin in (low, high) if steps_down(row) else (high, low):
            bench.set(vin=vin)
            gains.append(bench.chip.mode)
        changes = gains[0] > gains[1] if steps_down(row) else gains[0] < gains[1]
        yield Check(
            row, f"a change of gain at {figure.at():g} V", f"{gains[0]:g}x and then {gains[1]:g}x across it", changes
        )
        bench = Bench(bench.behaviour)


def _tabled(evidence: Evidence, parameter: str) -> list[Spec]:
    return [row for row in evidence.specs(parameter) if row.origin != "prose"]
