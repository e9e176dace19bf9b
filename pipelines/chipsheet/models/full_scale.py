"""What sets the full-scale current: a resistor, or the chip itself."""

from dataclasses import replace

from chipsheet.facts.behaviour import Statement
from chipsheet.models.evidence import Evidence, agreed, figure_of, source_of
from chipsheet.models.resistors import SetPin
from chipsheet.sim.behaviour import Figure, FixedCurrent, ResistorLaw


def derive_full_scale(evidence: Evidence) -> tuple[FixedCurrent | ResistorLaw, ...]:
    pins = evidence.with_role("set") or (evidence.with_role("sense")[:1] if evidence.senses else ())
    if not pins:
        return _fixed_currents(evidence)
    laws = [law for pin in pins if (law := SetPin(evidence, pin, pins).law())]
    if len(laws) > 1 and not all(law.channels for law in laws):
        evidence.note("assumed", "full_scale", f"{laws[0].pin} sets every channel: which the others set is not said.")
        return (replace(laws[0], channels=()),)
    return tuple({law.channels: law for law in laws}.values())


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
    if evidence.with_role("set") or evidence.senses:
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
