"""Numbers as engineers write them: 0.0015 A is 1.5 mA."""

from __future__ import annotations

import math

from chipsheet.compare.cells import Setting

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


def number(value: float, divisor: float = 1.0) -> str:
    return f"{float(f'{value / divisor:.5g}') + 0.0:.10g}"


def quantity(value: float, unit: str | None) -> str:
    divisor, symbol = scale_for(value, unit)
    return f"{number(value, divisor)} {symbol}".rstrip()


def span(low: float | None, high: float | None, unit: str | None) -> str:
    """2.7 to 5.5 V; ≥2.7 V or ≤5.5 V where an end is open."""
    if low is None:
        return "" if high is None else f"≤{quantity(high, unit)}"
    if high is None:
        return f"≥{quantity(low, unit)}"
    if low == high:
        return quantity(low, unit)
    divisor, _ = scale_for(max(abs(low), abs(high)), unit)
    if 0 < abs(low) < divisor / 100 or abs(high) < abs(low):
        return f"{quantity(low, unit)} to {quantity(high, unit)}"
    return f"{number(low, divisor)} to {quantity(high, unit)}"


def setting_text(setting: Setting) -> str:
    """Short, for a place beside a figure. Supply and temperature need no symbol."""
    if setting.quantity == "MODE":
        return f"{setting.low:g}x"
    text = span(setting.low, setting.high, setting.unit)
    return text if setting.quantity in ("VIN", "TA", "F", "IOUT") else f"{setting.quantity} {text}"
