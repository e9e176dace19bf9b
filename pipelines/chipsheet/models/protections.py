"""Undervoltage lockout, thermal shutdown and unused channels."""

from chipsheet.models.evidence import Evidence, agreed, figure_of, source_of
from chipsheet.sim.behaviour import Figure, ThermalShutdown, Undervoltage, UnusedChannels


def derive_undervoltage(evidence: Evidence) -> Undervoltage | None:
    rows = evidence.specs("uvlo_threshold")
    rising = [
        row for row in rows if any(word in f"{row.name} {row.conditions}".lower() for word in ("rising", "increasing"))
    ]
    falling = [row for row in rows if row not in rising and row.origin == rows[0].origin]
    upper, lower = (figure_of(found[0]) if found else None for found in (rising, falling))
    hysteresis = evidence.figure("uvlo_hysteresis") or _difference(upper, lower)
    if lower:
        return Undervoltage(threshold=lower, hysteresis=hysteresis)
    return Undervoltage(threshold=upper, hysteresis=hysteresis, edge="rising") if upper else None


def derive_thermal(evidence: Evidence) -> ThermalShutdown | None:
    threshold = evidence.figure("thermal_shutdown")
    if threshold is None:
        return None
    rows = evidence.specs("thermal_hysteresis", "thermal_recovery")
    figure = figure_of(rows[0]) if rows else None
    hysteresis = _difference(threshold, figure) if rows and rows[0].parameter == "thermal_recovery" else figure
    return ThermalShutdown(threshold=threshold, hysteresis=hysteresis, resets=bool(evidence.said("thermal_resets")))


def derive_unused_channels(evidence: Evidence) -> UnusedChannels | None:
    statement = agreed([each for each in evidence.said("unused_channels") if each.pins], lambda each: each.pins[0])
    if statement is None:
        return None
    return UnusedChannels(
        tie_to=statement.pins[0], test_current=evidence.said_figure("test_current"), source=source_of(statement)
    )


def _difference(upper: Figure | None, lower: Figure | None) -> Figure | None:
    if upper and lower and upper.at() > lower.at():
        return Figure(typ=round(upper.at() - lower.at(), 9), source=lower.source)
    return None
