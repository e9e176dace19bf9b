"""Formulas for the LED current that are products and quotients, such as ILED = 200 × 1.2V / RSET."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from chipsheet.extract.units import parse_unit
from chipsheet.vocabulary import Vocabulary

_UNIT = r"[mµukKM]?(?:V|A|Ω|[Oo]hms?)(?![A-Za-z])"
_WORDS = r"[A-Z]?LED ?(?:[a-z-]{3,10} ){0,3}[Cc]urrent"
_SYMBOL = (
    rf"(?:{_WORDS}|[IVR] ?_?[A-Z][A-Za-z\d_]{{0,11}}(?:-\d)?|[IVR][a-z]{{1,5}}\d?|R\d?\b)(?: ?\((?i:max|FS|FULL)\))?"
)
_ANNOTATION = rf"(?: ?[(\[] ?(?P<unit>{_UNIT}) ?[)\]])?"
_LEFT = re.compile(rf"(?<![\w/])(?P<symbol>{_SYMBOL}){_ANNOTATION} ?[=≈] ?")
_PIECE = re.compile(
    rf" ?(?:(?P<operator>[×*·•∙/÷()\[\]]|x(?![A-Za-z]{{2}}))"
    rf"|(?P<difference>V ?\w+ ?- ?(?:V ?\w+|[\d.]+ ?V))"
    rf"|(?:(?P<number>\d{{1,7}}(?:\.\d{{1,6}})?)(?: ?(?P<own_unit>{_UNIT}))?|(?P<symbol>{_SYMBOL})){_ANNOTATION})"
)
_SET_CURRENT = re.compile(r"I ?_?R?(SET|REF|EXT|BIAS|ADJ|PROG)", re.I)
_SET_VOLTAGE = re.compile(r"V ?_?[RI]?(SET|REF|EXT|BIAS|ADJ|PROG|FB|CS|SENSE|SNS|R\b)", re.I)
_LED_CURRENT = re.compile(
    r".*current|I ?_?([A-Z]?LED|D[A-CX\d]|OUT|O\b|CH|SINK|MAIN|SUB|FL|FS|MAX|BL|CAM|CURR|M_|F_)", re.I
)


class Law(NamedTuple):
    """`ratio` multiplies the set pin's current; `volts`, over the resistor, is the LED current."""

    ratio: float | None
    volts: float | None
    symbols: tuple[str, ...]  # as printed: they may name the pin and the channels
    pulled_to: str | None = None


@dataclass
class _Product:
    factor: float = 1.0
    powers: Counter[str] = field(default_factory=Counter)
    symbols: list[str] = field(default_factory=list)
    pulled_to: str | None = None


def find_laws(text: str, vocabulary: Vocabulary) -> Iterator[Law]:
    """Formulas whose dimensions work out. Anything with a sum or an unknown symbol in it gives none."""
    for left in _LEFT.finditer(text):
        product = _Product()
        if _multiply(product, left, -1, vocabulary) and _read_right_side(product, text[left.end() :], vocabulary):
            yield from _law(product)


def _read_right_side(product: _Product, text: str, vocabulary: Vocabulary) -> bool:
    signs, sign, position, awaits_operand = [1], 1, 0, True
    while piece := _PIECE.match(text, position):
        operator = piece["operator"]
        if operator is None:
            if not awaits_operand and not piece["symbol"]:
                break
            if not awaits_operand and piece["symbol"].startswith("R"):
                sign = -1  # a fraction whose bar was a drawn line: no law multiplies by its resistor
            if not _multiply(product, piece, signs[-1] * sign, vocabulary):
                return False
            sign, awaits_operand = 1, False
        elif operator in "([":
            following = _PIECE.match(text, piece.end())
            if not awaits_operand and (not following or following["operator"] not in (None, "(")):
                break  # a remark in brackets
            signs, sign, awaits_operand = [*signs, signs[-1] * sign], 1, True
        elif operator in ")]":
            if len(signs) == 1:
                break
            signs.pop()
        else:
            sign, awaits_operand = (-1 if operator in "/÷" else 1), True
        position = piece.end()
    return not awaits_operand and len(signs) == 1 and not re.match(r" ?[-+^]", text[position:])


def _multiply(product: _Product, piece: re.Match[str], power: int, vocabulary: Vocabulary) -> bool:
    found = piece.groupdict()
    unit = parse_unit(found.get("own_unit") or found["unit"] or "", vocabulary)
    scale = float(unit.factor) if unit else 1.0
    if found.get("difference"):
        product.pulled_to = found["difference"].split("-")[0].replace(" ", "").upper()
        product.powers["VSET"] += power
    elif found.get("number"):
        if not float(found["number"]):
            return False
        product.factor *= (float(found["number"]) * scale) ** power
        if unit and unit.name != "V":
            product.powers[unit.name] += power
    elif kind := _kind(found["symbol"]):
        # A symbol "in mA" stands for its value divided by that unit.
        product.factor /= scale**power
        product.powers[kind] += power
        product.symbols.append(found["symbol"].replace(" ", ""))
    else:
        return False
    return True


def _kind(symbol: str) -> str | None:
    if symbol.startswith("R"):
        return "R"
    kinds = (("ISET", _SET_CURRENT), ("VSET", _SET_VOLTAGE), ("ILED", _LED_CURRENT))
    return next((kind for kind, pattern in kinds if pattern.match(symbol)), None)


def _law(product: _Product) -> Iterator[Law]:
    """The equation is factor × powers = 1, whichever symbol it was solved for."""
    if abs(product.powers["ILED"]) != 1:
        return
    turn = -product.powers["ILED"]
    factor = float(f"{product.factor**turn:.9g}")
    powers = {kind: power * turn for kind, power in product.powers.items() if power and kind != "ILED"}
    if powers in ({"ISET": 1}, {"VSET": 1, "R": -1}):
        yield Law(factor, None, tuple(product.symbols), product.pulled_to)
    elif powers in ({"R": -1}, {"R": -1, "A": 1, "ohm": 1}):
        yield Law(None, factor, tuple(product.symbols))
