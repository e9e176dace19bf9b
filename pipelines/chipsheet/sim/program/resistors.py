"""Choosing a set resistor."""

import math
from collections.abc import Callable

_RANGE = (1e-3, 1e8)
_STEPS_A_DECADE = 96


def solve(current_at: Callable[[float], float], target: float) -> float | None:
    """The resistance that gives target, where current falls as resistance rises; None if none does."""
    low, high = _RANGE
    if not current_at(high) < target < current_at(low):
        return None
    for _ in range(40):
        middle = math.sqrt(low * high)
        low, high = (middle, high) if current_at(middle) > target else (low, middle)
    return float(f"{high:.8g}")


def e96_neighbours(ohms: float) -> list[float]:
    """The 1% values around a resistance."""
    index = math.floor(math.log10(ohms) * _STEPS_A_DECADE)
    return [float(f"{10 ** (step / _STEPS_A_DECADE):.3g}") for step in range(index - 1, index + 3)]
