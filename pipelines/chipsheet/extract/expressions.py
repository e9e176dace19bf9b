"""Bounds that depend on other quantities, such as VIN + 0.3V, as arithmetic on capitalised symbols."""

import re
from decimal import Decimal

from chipsheet.extract.units import Unit, parse_unit
from chipsheet.vocabulary import Vocabulary

_TOKEN = re.compile(
    r" ?(?:(?P<number>\d{1,12}(?:\.\d{1,12})?|\.\d{1,12})|(?P<times>[×✕*·•]|[xX](?![A-Za-z]{4}))|(?P<sign>[-+/()])"
    r"|(?P<word>V ?[+-](?= ?(?:[-+)]|$))|[A-Za-z]{1,4}\([A-Za-z][A-Za-z\d_-]*\)|[VC] [A-Z]{1,5}[\dx]?\b|[A-Za-zµ%][A-Za-z\d_]*))"
)
# A lone word is a bound only if it names a voltage or a rail; "TBD" and "Limited" are not.
_RAIL = re.compile(r"[A-Z]{0,3}V[A-Za-z\d_]{1,8}|[APD]?GND|VPLUS|VMINUS")
_SHAPE = re.compile(r"[-+]?\(*[-+]?[ns]\)*(?:[-+*/]\(*[-+]?[ns]\)*)*")
_DIMENSION_LETTERS = {"V": "V", "A": "I", "s": "T", "Hz": "F", "ohm": "R", "F": "C"}
_BARE_TERM = re.compile(r"(?:^|(?<=[-+(,]))\d+(?:\.\d+)?(?![\d.]*[*/'])")


def parse_expression(text: str, vocabulary: Vocabulary, constant: bool = False) -> tuple[str, str] | None:
    """An expression and the unit printed in it, or None. Pass the result through `scale_expression`.

    `constant` admits an expression without a symbol.
    """
    parts: list[str] = []
    shape, unit_name, position, text = "", "", 0, text.strip()
    while position < len(text):
        token = _TOKEN.match(text, position)
        if not token:
            return None
        position, word = token.end(), token["word"]
        unit = parse_unit(word, vocabulary) if word and shape.endswith(("n", ")")) else None
        if unit and unit.name == "%" and shape.endswith(("+n", "-n")):
            if shape[:-2] != "s":
                return None
            parts, shape = [parts[0], "*", "(", "1'", parts[1], f"{Decimal(parts[2]) / 100:f}'", ")"], "s*(n+n)"
        elif unit and shape.endswith("n") and not parts[-1].endswith("'"):
            factor = Decimal("0.01") if unit.name == "%" else unit.factor
            parts[-1] = f"{(Decimal(parts[-1]) * factor).normalize():f}'"  # the quote marks it as scaled
            unit_name = unit_name if unit.name == "%" else unit.name
        elif unit:
            unit_name = unit_name or unit.name
        elif word:
            if (word.islower() and len(word) > 2) or word.lower() in ("or", "to", "and", "see", "note"):
                return None
            if shape.endswith("n") and not re.match(r"[A-Z]{0,2}V|[CTIRtf]", word):
                return None  # 16 PINS is no product
            if shape.endswith("n"):
                parts, shape = [*parts, "*"], shape + "*"
            parts, shape = [*parts, _symbol(word)], shape + "s"
        else:
            part = f"{Decimal(token['number']):f}" if token["number"] else token["sign"] or "*"
            if part == "(" and shape.endswith("n"):
                parts, shape = [*parts, "*"], shape + "*"
            parts, shape = [*parts, part], shape + ("n" if token["number"] else part)
    if not _SHAPE.fullmatch(shape) or shape.count("(") != shape.count(")") or not (constant or "s" in shape):
        return None
    if "n" not in shape and not all(_RAIL.fullmatch(part) for part in parts if part[0].isalpha()):
        return None
    expression = "".join(parts).removeprefix("+")
    if expression.count("(") == 1 and expression[0] + expression[-1] == "()":
        expression = expression[1:-1]
    return expression, unit_name


def scale_expression(expression: str, unit: Unit) -> str:
    """Bring added constants to the base unit: VDD - 25 in a millivolt column is VDD-0.025."""
    letter = _DIMENSION_LETTERS.get(unit.name, "")
    if unit.factor != 1 and any(
        symbol[0] not in letter
        for symbol in re.findall(r"\b[A-Z]\w*", expression)
        if symbol != "GND" and "V" not in symbol[:3]
    ):
        # 20 + 0.1Cb in nanoseconds: only the whole is in the column's unit.
        return f"({expression})*{unit.factor:f}".replace("'", "")
    scaled = _BARE_TERM.sub(lambda term: f"{(Decimal(term.group()) * unit.factor).normalize():f}", expression)
    return scaled.replace("'", "")


def _symbol(word: str) -> str:
    return re.sub(r"[\s()]|-(?=\w)", "", word).replace("+", "PLUS").replace("-", "MINUS").replace("µ", "U").upper()
