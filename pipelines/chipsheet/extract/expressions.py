"""Bounds that depend on other quantities, such as VIN + 0.3V, as arithmetic on capitalised symbols."""

import re
from decimal import Decimal

from chipsheet.extract.units import Unit, parse_unit
from chipsheet.vocabulary import Vocabulary

_TOKEN = re.compile(
    r" ?(?:(?P<number>\d{1,12}(?:\.\d{1,12})?|\.\d{1,12})|(?P<times>[×✕*·•]|[xX](?![A-Za-z]{4}))|(?P<sign>[-+/()])"
    r"|(?P<word>V ?[+-](?= ?(?:[-+)]|$))|[A-Za-z]{1,4}\([A-Za-z][A-Za-z\d_-]*\)|[VC] [A-Z]{1,5}[\dx]?\b"
    r"|(?<=\()V \d{1,2}(?= [-+] )|[A-Za-zµ%][A-Za-z\d_]*))"
)
# A lone word is a bound only if it names a voltage or a rail; "TBD" and "Limited" are not.
_RAIL = re.compile(r"[A-Z]{0,3}V[A-Za-z\d_]{1,8}|[APD]?GND|VPLUS|VMINUS")
_FACTOR = re.compile(r"[A-Z]{0,2}V|[CTIRtf]")  # what may follow a number without a sign: 0.7VDD, but not 16 PINS
_PROSE_WORD = re.compile(r"[a-z]{3,}|(?i:or|to|and|see|note)")
_SHAPE = re.compile(r"[-+]?\(*[-+]?[ns]\)*(?:[-+*/]\(*[-+]?[ns]\)*)*")
_DIMENSION_LETTERS = {"V": "V", "A": "I", "s": "T", "Hz": "F", "ohm": "R", "F": "C"}
_SCALED = "'"  # follows a number that had its own unit, until scale_expression has seen the column's
_BARE_TERM = re.compile(r"(?:^|(?<=[-+(,]))\d+(?:\.\d+)?(?![\d.]*[*/'])")


class _Terms:
    """The tokens so far. In `shape`, n is a number, s a symbol, and an operator is itself."""

    def __init__(self) -> None:
        self.parts: list[str] = []
        self.shape = ""
        self.unit_name = ""

    def add(self, part: str, kind: str) -> None:
        if kind in "s(" and self.shape.endswith("n"):
            self.add("*", "*")
        self.parts.append(part)
        self.shape += kind

    def add_unit(self, unit: Unit) -> bool:
        is_percent = unit.name == "%"
        if is_percent and self.shape.endswith(("+n", "-n")):
            if self.shape[:-2] != "s":
                return False
            symbol, sign, percent = self.parts
            self.parts = [symbol, "*", "(", f"1{_SCALED}", sign, f"{Decimal(percent) / 100:f}{_SCALED}", ")"]
            self.shape = "s*(n+n)"
        elif self.shape.endswith("n") and not self.parts[-1].endswith(_SCALED):
            number = Decimal(self.parts[-1]) * (Decimal("0.01") if is_percent else unit.factor)
            self.parts[-1] = f"{number.normalize():f}{_SCALED}"
        self.unit_name = self.unit_name if is_percent else unit.name
        return True

    def add_word(self, word: str, vocabulary: Vocabulary) -> bool:
        if self.shape.endswith(("n", ")")) and (unit := parse_unit(word, vocabulary)):
            return self.add_unit(unit)
        if _PROSE_WORD.fullmatch(word) or (self.shape.endswith("n") and not _FACTOR.match(word)):
            return False
        self.add(_symbol(word), "s")
        return True

    def is_arithmetic(self) -> bool:
        is_balanced = bool(_SHAPE.fullmatch(self.shape)) and self.shape.count("(") == self.shape.count(")")
        rails = [bool(_RAIL.fullmatch(part)) for part in self.parts if part[0].isalpha()]
        is_formula = any(rails) and bool(re.search(r"[*/]\(s[-+]|s\)[*/]", self.shape))  # PD/(VIN - VOUT)
        return is_balanced and ("n" in self.shape or all(rails) or is_formula)


def parse_expression(text: str, vocabulary: Vocabulary, constant: bool = False) -> tuple[str, str] | None:
    """An expression and the unit printed in it, or None. Pass the result through `scale_expression`.

    `constant` admits an expression without a symbol.
    """
    terms, position, text = _Terms(), 0, text.strip()
    while position < len(text):
        token = _TOKEN.match(text, position)
        if not token or (token["word"] and not terms.add_word(token["word"], vocabulary)):
            return None
        if token["number"]:
            terms.add(f"{Decimal(token['number']):f}", "n")
        elif not token["word"]:
            terms.add(token["sign"] or "*", token["sign"] or "*")
        position = token.end()
    if not terms.is_arithmetic() or not (constant or "s" in terms.shape):
        return None
    expression = "".join(terms.parts).removeprefix("+")
    is_wrapped = expression.count("(") == 1 and expression[0] + expression[-1] == "()"
    return expression[1:-1] if is_wrapped else expression, terms.unit_name


def scale_expression(expression: str, unit: Unit) -> str:
    """Bring added constants to the base unit: VDD - 25 in a millivolt column is VDD-0.025."""
    symbols = [symbol for symbol in re.findall(r"\b[A-Z]\w*", expression) if not _RAIL.fullmatch(symbol)]
    has_number = re.search(r"(?<!\w)\d", expression)
    if unit.factor != 1 and has_number and any(symbol[0] != _DIMENSION_LETTERS.get(unit.name) for symbol in symbols):
        # 20 + 0.1Cb in nanoseconds: only the whole is in the column's unit.
        return f"({expression})*{unit.factor:f}".replace(_SCALED, "")
    scaled = _BARE_TERM.sub(lambda term: f"{(Decimal(term.group()) * unit.factor).normalize():f}", expression)
    return scaled.replace(_SCALED, "")


def _symbol(word: str) -> str:
    return re.sub(r"[\s()]|-(?=\w)", "", word).replace("+", "PLUS").replace("-", "MINUS").replace("µ", "U").upper()
