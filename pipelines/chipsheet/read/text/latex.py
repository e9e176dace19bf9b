"""LaTeX formulas as plain text: `\\frac{V_{SET}}{R_{SET}}` becomes `VSET/RSET`."""

import re
import unicodedata
from functools import cache

_TOKEN = re.compile(r"\\[a-zA-Z]+|\\.|\s+|.", re.DOTALL)
_SPELT_OUT = re.compile(r"(?<![A-Za-z\\])[A-Za-z](?: [A-Za-wyz](?![A-Za-z]))++| ?/ ?")
_MAX_DEPTH = 30
_SYMBOLS = {
    "times": " × ", "cdot": " × ", "bullet": " × ", "div": " ÷ ", "ast": "*", "pm": "±", "mp": "∓",
    "le": " ≤ ", "leq": " ≤ ", "leqslant": " ≤ ", "ge": " ≥ ", "geq": " ≥ ", "geqslant": " ≥ ", "lt": "<", "gt": ">",
    "ne": " ≠ ", "neq": " ≠ ", "approx": " ≈ ", "simeq": " ≈ ", "cong": " ≈ ", "equiv": " ≡ ", "sim": "~",
    "ll": " << ", "gg": " >> ", "propto": " ∝ ", "infty": "∞", "parallel": " || ", "mid": "|", "vert": "|",
    "circ": "°", "degree": "°", "textdegree": "°", "celsius": "°C", "ohm": "Ω", "micro": "µ", "textmu": "µ",
    "to": " → ", "rightarrow": " → ", "Rightarrow": " → ", "leftarrow": " ← ", "uparrow": "↑", "downarrow": "↓",
    "dots": "...", "ldots": "...", "cdots": "...", "prime": "'", "dagger": "†", "ddagger": "‡", "triangle": "Δ",
    "sum": "Σ", "int": "∫", "partial": "∂", "oplus": " ⊕ ", "checkmark": "✓", "square": "□", "backslash": "\\",
    ",": " ", ";": " ", ":": " ", " ": " ", "quad": " ", "qquad": " ", "\\": "; ", "!": "",
    **dict.fromkeys(("left", "right", "big", "Big", "bigg", "Bigg", "rm", "bf", "it", "limits", "displaystyle"), ""),
}  # fmt: skip
_STYLES = re.compile(r"text\w*|math\w+|operatorname|mbox|boldsymbol|underline|boxed|hat|tilde|vec|widehat|underbrace")
_DROPPED_WITH_ARGUMENT = frozenset(("begin", "end", "label", "hspace", "vspace", "phantom", "color"))
_OPERATOR = re.compile(r"[-+×*/÷ ]")


def latex_to_text(formula: str) -> str:
    formula = _SPELT_OUT.sub(lambda letters: letters.group().replace(" ", ""), formula)  # `V_{D D}`
    return " ".join(_Formula(formula).group(0).split())


class _Formula:
    """A recursive descent that accepts anything: converters write a lot of broken LaTeX."""

    def __init__(self, source: str) -> None:
        self.tokens: list[str] = _TOKEN.findall(source)[::-1]

    def group(self, depth: int) -> str:
        """The text up to the brace that closes this group."""
        parts: list[str] = []
        while self.tokens:
            token = self.tokens.pop()
            if token == "}" and depth:
                break
            if token in "_^" and parts and parts[-1].isspace():
                parts.pop()
            parts.append(self._item(token, depth + 1))
        return "".join(parts)

    def _argument(self, depth: int) -> str:
        self._skip_space()
        return self._item(self.tokens.pop(), depth + 1).strip() if self.tokens and self.tokens[-1] != "}" else ""

    def _skip_space(self) -> None:
        if self.tokens and self.tokens[-1].isspace():
            self.tokens.pop()

    def _item(self, token: str, depth: int) -> str:
        if depth > _MAX_DEPTH or token in "}&":
            return ""
        if token == "{":
            return self.group(depth)
        if token == "_":
            return self._argument(depth) if self._opens_subscript() else "_"
        if token == "^":
            raised = self._argument(depth)
            return raised if raised in ("°", "'", "") else f"^{{{raised}}}"
        if token[0] == "\\" and len(token) > 1:
            return self._command(token[1:], depth)
        return " " if token == "~" else token

    def _opens_subscript(self) -> bool:
        """An underscore before a whole word (`Code_No`) is part of a name."""
        return not (len(self.tokens) > 1 and self.tokens[-1].isalpha() and self.tokens[-2].isalpha())

    def _command(self, name: str, depth: int) -> str:
        if symbol := _greek(name):
            if name != "Omega":
                self._skip_space()
            return symbol
        if name in _SYMBOLS:
            if name in ("pm", "circ"):
                self._skip_space()
            elif name in ("left", "right") and self.tokens[-1:] == ["."]:
                self.tokens.pop()
            return _SYMBOLS[name]
        if name in ("frac", "dfrac", "tfrac"):
            return f"{_operand(self._argument(depth))}/{_operand(self._argument(depth))}"
        if name in ("overline", "bar"):
            return f"~{{{self._argument(depth)}}}"
        if name == "sqrt":
            return f"√{_operand(self._argument(depth))}"
        if name == "tag":
            return f" ({self._argument(depth)})"
        if name in _DROPPED_WITH_ARGUMENT:
            if self._argument(depth) == "array" and name == "begin":
                self._argument(depth)  # its column layout
            return " "
        return "" if _STYLES.fullmatch(name) else name


def _operand(text: str) -> str:
    is_bracketed = text.startswith("(") and text.find(")") == len(text) - 1
    return f"({text})" if _OPERATOR.search(text, 1) and not is_bracketed else text


@cache
def _greek(name: str) -> str:
    letter = name.removeprefix("var").removeprefix("up").replace("ambda", "amda")
    try:
        return unicodedata.lookup(f"GREEK {'CAPITAL' if letter[:1].isupper() else 'SMALL'} LETTER {letter.upper()}")
    except KeyError:
        return ""
