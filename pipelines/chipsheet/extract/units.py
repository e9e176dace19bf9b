"""Printed units to ASCII units without prefixes. The vocabulary knows the spellings; Pint does the algebra."""

from __future__ import annotations

import re
from decimal import Decimal
from typing import Any, NamedTuple

from chipsheet.read.inline import plain
from chipsheet.vocabulary import Vocabulary


class Unit(NamedTuple):
    """`name` is empty for a ratio of like units, such as V/mV."""

    name: str
    factor: Decimal

    def scale(self, number: Decimal) -> float:
        """Scaled in decimal, so that 1.5 mA is exactly the double 0.0015."""
        return float(number * self.factor) + 0.0


NO_UNIT = Unit("", Decimal(1))
_KINDS = r"(?:min|max|typ)(?:imum|ical)?|rms|p-?p|pk-?pk|peak|dc|ac|diff"
_QUALIFIER = re.compile(rf"(?<=\S)\s*\((?:{_KINDS})\.?\)|(?:\s|(?<=%))(?:{_KINDS})\b\.?", re.I)
_LONGEST_UNIT = 24


def parse_unit(text: str, vocabulary: Vocabulary, expected: str | None = None) -> Unit | None:
    """The unit that `text` spells, or None.

    `expected` settles spellings with two readings: `mS` is a time unless siemens are expected, and a bare `C` or `K`
    is a temperature or a resistance only where one is expected.
    """
    return vocabulary.compiled(_Units).parse(text, expected)


def restore_ohm(symbol: str, unit_text: str) -> str:
    """A resistor is never in watts: the W of RSET = 24 kW is an Ω that lost its font."""
    is_lost = re.fullmatch(r"[kKMm]? ?W", unit_text) and re.fullmatch(r"R(?!F(?:IN|OUT))[A-Z\d_ ()]{0,10}", symbol)
    return unit_text[:-1] + "Ω" if is_lost else unit_text


class _Units:
    def __init__(self, vocabulary: Vocabulary) -> None:
        words = vocabulary.topic("units")
        self._irregular: dict[str, str] = words["irregular"]
        self._ambiguous = set(words["ambiguous"])
        self._ratios = set(words["ratios"])
        self._prefixes: dict[str, int] = words["prefixes"]
        self._prefixed = _by_spelling(words["prefixed"])
        self._plain = _by_spelling(words["plain"])
        self._names = list(dict.fromkeys([*words["prefixed"], *words["plain"]]))
        self._known: dict[tuple[str, str | None], Unit | None] = {}
        self._registry: Any = None

    def parse(self, text: str, expected: str | None) -> Unit | None:
        if len(text) > 2 * _LONGEST_UNIT:
            return None
        if (text, expected) not in self._known:
            self._known[text, expected] = self._parse(text, expected)
        return self._known[text, expected]

    def _parse(self, text: str, expected: str | None) -> Unit | None:
        if " or " in text:
            units = {self._parse(spelling, expected) for spelling in text.split(" or ")}
            return units.pop() if len(units) == 1 else None
        text = _QUALIFIER.sub("", plain(text)).replace(" ", "")
        if text.lower() in self._ratios:
            return NO_UNIT
        if text[:1] + text[-1:] in ("()", "[]"):
            text = text[1:-1]
        if power := re.fullmatch(r"[xX×]?10\^(-?\d\d?)", text):
            return Unit("", Decimal(10) ** int(power.group(1)))
        text = self._irregular.get(text, text)
        spellings = text.split("/")
        if not text or len(spellings) > 3:
            return None
        atoms = [self._atom(spelling, expected, len(spellings) > 1) for spelling in spellings]
        known = [atom for atom in atoms if atom]
        return self._quotient(known) if len(known) == len(atoms) else None

    def _atom(self, spelling: str, expected: str | None, in_compound: bool) -> tuple[int, str] | None:
        """A power of ten and an ASCII unit."""
        spelling = self._irregular.get(spelling, spelling).strip("().")
        if spelling in self._ambiguous:
            return None
        if spelling in ("C", "K", "°", "deg") and (expected == "degC" or (in_compound and spelling in ("C", "K"))):
            return 0, "degC"
        if in_compound and spelling in ("G", "mG"):
            return self._prefixes.get(spelling[:-1], 0), "gauss"
        if expected == "ohm" and spelling in ("k", "K", "M"):
            return self._prefixes[spelling], "ohm"
        if expected == "S" and spelling.endswith("S") and spelling[:-1] in ("", *self._prefixes):
            return self._prefixes.get(spelling[:-1], 0), "S"
        for fold in (str, str.lower):
            if name := self._plain.get(fold(spelling)):
                return 0, name
            if name := self._prefixed.get(fold(spelling)):
                return 0, name
            for prefix, power in self._prefixes.items():
                if spelling.startswith(prefix) and (name := self._prefixed.get(fold(spelling[len(prefix) :]))):
                    return power, name
        return None

    def _quotient(self, atoms: list[tuple[int, str]]) -> Unit:
        if len(atoms) == 1:
            return Unit(atoms[0][1], Decimal(10) ** atoms[0][0])
        registry = self._pint()
        quantities = [registry.Quantity(Decimal(10) ** power, f"u{self._names.index(name)}") for power, name in atoms]
        result = quantities[0]
        for divisor in quantities[1:]:
            result = result / divisor
        powers = [(self._names[int(name[1:])], int(power)) for name, power in result.unit_items()]
        above = "*".join(name for name, power in powers if power > 0)
        below = "".join(f"/{name}" * -power for name, power in powers if power < 0)
        return Unit((above or "1") + below if below else above, result.magnitude)

    def _pint(self) -> Any:
        """Each ASCII unit is a base unit: degC/W must not turn into kelvins and kilograms."""
        if self._registry is None:
            import pint

            self._registry = pint.UnitRegistry(None, non_int_type=Decimal)
            for index in range(len(self._names)):
                self._registry.define(f"u{index} = [d{index}]")
        return self._registry


def _by_spelling(units: dict[str, list[str]]) -> dict[str, str]:
    exact = {str(spelling): name for name, spellings in units.items() for spelling in spellings}
    # One letter in the wrong case is a unit only where nothing else could be meant.
    folded = {text.lower(): name for text, name in exact.items() if text not in ("H", "J", "NC", "0C", "_C", "oC")}
    return folded | exact
