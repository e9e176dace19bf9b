"""Figures as findings quote them."""

from collections.abc import Iterable

from chipsheet.facts.specs import Spec

_PREFIXES = ((1e9, "G"), (1e6, "M"), (1e3, "k"), (1.0, ""), (1e-3, "m"), (1e-6, "µ"), (1e-9, "n"), (1e-12, "p"))
_PREFIXED = frozenset({"V", "A", "ohm", "Hz", "s", "W", "F", "H"})
_LONGEST_NAME = 60
_MOST_RUNS = 8


def amount(number: float, unit: str | None) -> str:
    """1.5 mA"""
    if unit == "V/s":
        return f"{number / 1e6:g} V/µs"
    factor, prefix = 1.0, ""
    if unit in _PREFIXED and not (unit == "V" and 0.1 <= abs(number) < 1):
        factor, prefix = next((step for step in _PREFIXES if abs(number) >= step[0]), (1.0, ""))
    symbol = (unit or "").replace("degC", "°C").replace("ohm", "Ω")
    return f"{number / factor:g} {prefix}{symbol}".rstrip()


def span(low: float, high: float, unit: str | None) -> str:
    return amount(low, unit) if low == high else f"{amount(low, unit)} to {amount(high, unit)}"


def figures(spec: Spec) -> str:
    """min 1.22 V, typ 1.25 V"""
    sign = "±" if spec.plus_minus else ""
    bounds = {"min": spec.min, "typ": spec.typ, "max": spec.max}
    return ", ".join(f"{name} {sign}{amount(value, spec.unit)}" for name, value in bounds.items() if value is not None)


def label(spec: Spec) -> str:
    name = spec.name or spec.symbol or spec.parameter or "a row"
    return f"'{name}'" if len(name) <= _LONGEST_NAME else f"'{name[:_LONGEST_NAME]}…'"


def runs(numbers: Iterable[int]) -> str:
    """1 to 4, 7"""
    found: list[list[int]] = []
    for number in sorted(numbers):
        if found and found[-1][1] == number - 1:
            found[-1][1] = number
        else:
            found.append([number, number])
    texts = [str(first) if first == last else f"{first} to {last}" for first, last in found]
    return ", ".join(texts[:_MOST_RUNS]) + (", …" if len(texts) > _MOST_RUNS else "")
