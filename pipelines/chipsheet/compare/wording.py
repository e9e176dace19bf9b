"""Ranges and test conditions in few words."""

from chipsheet.compare.cells import Setting
from chipsheet.notation import number, quantity, scale_for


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
