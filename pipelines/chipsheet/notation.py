"""Numbers as engineers write them: 0.0015 A is 1.5 mA."""

from __future__ import annotations

import math

from chipsheet.facts.specs import Spec

BOUNDS = ("min", "typ", "max")
_PREFIXES = {-15: "f", -12: "p", -9: "n", -6: "µ", -3: "m", 0: "", 3: "k", 6: "M", 9: "G"}
_PREFIXED = {"V": "V", "A": "A", "ohm": "Ω", "Hz": "Hz", "s": "s", "W": "W", "F": "F", "H": "H", "V/sqrtHz": "V/√Hz"}
_PLAIN = {"degC": "°C", "degC/W": "°C/W", "mm2": "mm²"}
# Logic levels are read as 0.4 V, and output resistances as 0.5 Ω.
_PLAIN_FROM = {"V": 0.4, "ohm": 0.4}


def scale_for(value: float, unit: str | None) -> tuple[float, str]:
    """The divisor and the printed unit that suit a value."""
    if unit == "V/s":
        return 1e6, "V/µs"
    if unit not in _PREFIXED:
        return 1.0, _PLAIN.get(unit or "", unit or "")
    size = float(f"{abs(value):.4g}")
    if size == 0 or _PLAIN_FROM.get(unit, 1) <= size < 1:
        return 1.0, _PREFIXED[unit]
    power = max(-15, min(9, 3 * math.floor(math.log10(size) / 3 + 1e-9)))
    return 10.0**power, _PREFIXES[power] + _PREFIXED[unit]


def number(value: float, divisor: float = 1.0, digits: int = 5) -> str:
    return f"{float(f'{value / divisor:.{digits}g}') + 0.0:.10g}"


def quantity(value: float, unit: str | None, digits: int = 5) -> str:
    divisor, symbol = scale_for(value, unit)
    return f"{number(value, divisor, digits)} {symbol}".rstrip()


def exact(value: float, unit: str | None) -> str:
    """With every digit that a datasheet can have printed."""
    return quantity(value, unit, 10) if math.isfinite(value) else str(value)


def bound_text(spec: Spec, bound: str) -> str:
    """A spec's min, typ or max, or the expression that stands for it; empty where there is neither."""
    value = getattr(spec, bound)
    if value is None:
        return getattr(spec, f"{bound}_expression") or ""
    is_range = spec.min is not None and spec.min < 0
    return ("±" if spec.plus_minus and not is_range else "") + exact(value, spec.unit)


def limits_text(spec: Spec) -> str:
    return ", ".join(f"{bound} {text}" for bound in BOUNDS if (text := bound_text(spec, bound)))
