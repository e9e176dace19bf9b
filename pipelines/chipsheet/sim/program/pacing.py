"""Times that are safely inside a datasheet's windows."""

import math

from chipsheet.sim.behaviour import Figure, PulseTiming

_MICROSECOND = 1e-6
_SHORTEST = 2e-6  # what a plain delay loop can be trusted with
_UNSTATED = 10e-6
_MARGIN = 1.5


def inside(window: Figure | None, floor: float = 0.0, ceiling: float = math.inf) -> float:
    """A time in a window. Delays overrun far more often than they fall short, so it leans to the short end."""
    low = max(floor, (window and window.min) or 0.0)
    high = min(ceiling, (window and window.max) or math.inf)
    if not low:
        return _tidy(min((window and window.typ) or _UNSTATED, high / 4), 0.0, high)
    return _tidy(min(max(2 * low, _SHORTEST), math.sqrt(low * high)), low, high)


def beyond(*delays: Figure | None) -> float:
    """A time after which each of the delays has surely passed; 0 if there are none."""
    longest = max((value for delay in delays if delay for value in delay.printed), default=0.0)
    return longest and _tidy(max(_MARGIN * longest, _SHORTEST), longest, math.inf)


def shortest(*delays: Figure | None) -> float:
    """The time before which none of the delays can have passed."""
    return min((value for delay in delays if delay for value in delay.printed), default=math.inf)


def pulse_times(timing: PulseTiming, shutdown: float, latch: float) -> tuple[float, float]:
    """The width of a pulse and the gap after it, short of shutting the chip down or ending the burst."""
    pulse, gap = (timing.low, timing.high) if timing.idle == "high" else (timing.high, timing.low)
    half_period = 0.5 / timing.frequency.max if timing.frequency and timing.frequency.max else 0.0
    return inside(pulse, half_period, shutdown), inside(gap, half_period, latch)


def _tidy(time: float, low: float, high: float) -> float:
    """Two figures and whole microseconds, if that is still strictly inside."""
    rounded = max(round(float(f"{time:.2g}") / _MICROSECOND), 1) / 1e6
    return rounded if low < rounded < high else time
