"""Wording shared by violations, errors and reports."""

import difflib
import math
import re
from collections.abc import Iterable

_PREFIXES = {-12: "p", -9: "n", -6: "u", -3: "m", 0: "", 3: "k", 6: "M", 9: "G"}
_PREFIXED_UNITS = {"V", "A", "s", "Hz", "ohm", "W", "F", "H"}


def si(value: float, unit: str, digits: int = 4) -> str:
    """0.0015 and 's' give '1.5 ms'."""
    value = float(f"{value:.{digits}g}")
    power = 0
    if value and unit in _PREFIXED_UNITS and math.isfinite(value):
        power = min(max(math.floor(math.log10(abs(value)) / 3) * 3, -12), 9)
    return f"{value / 10.0**power:.{digits}g} {_PREFIXES[power]}{unit}".strip()


def folded(name: str) -> str:
    """A name without its case, spaces and punctuation; a trailing sign (C1+, IN-) is kept."""
    return re.sub(r"[\W_]", "", name).upper() + (name[-1] if name.endswith(("+", "-")) else "")


def suggestion(name: str, known: Iterable[str], what: str) -> str:
    """'did you mean X?', or else a short list of what there is."""
    names = {folded(each): each for each in known}
    close = difflib.get_close_matches(folded(name), names, n=3, cutoff=0.7)
    close = close or [key for key in names if len(folded(name)) > 2 and folded(name) in key][:3]
    if close:
        return f"did you mean {' or '.join(names[key] for key in close)}?"
    if not names:
        return f"there are no {what}"
    shown = list(names.values())
    return f"the {what} are {', '.join(shown[:12])}" + (f" and {len(shown) - 12} more" if len(shown) > 12 else "")


def find_pin(name: str, pins: Iterable[str]) -> str | None:
    """The pin that a name means: as spelt, in another case or punctuation, or by one half of 'EN/SET'."""
    pins = list(pins)
    if name in pins:
        return name
    whole = [pin for pin in pins if folded(pin) == folded(name)]
    found = whole or [pin for pin in pins if folded(name) in map(folded, pin.split("/"))]
    return found[0] if len(found) == 1 else None
