"""What a font's characters really are. In a symbol font the text layer's `m` is µ, an error of a thousand times."""

import ctypes
import re
from collections.abc import Callable
from dataclasses import dataclass, field

import pypdfium2.raw as pdfium

from chipsheet.read.inline import UNKNOWN_GLYPH
from chipsheet.read.pdf.settings import TOLERANCES
from chipsheet.read.pdf.shapes import SYMBOLS, Shape, is_slash, likenesses

_BOLD = re.compile(r"bol|black|bla\b|blk|heavy|demi|-bd|,b|-b$|impact|simhei", re.I)
_SYMBOL = re.compile(r"(?<!ui)symbol", re.I)
_DINGBATS = re.compile(r"dingbat|wingding|webding|sorts", re.I)
_TEXT_FAMILY = re.compile(r"arial|helv|times|calibri|courier|verdana|tahoma|myriad|minion|simsun|simhei", re.I)
# What µ, Ω, °, ± and the minus sign are known to turn into.
_IMPOSTORS = frozenset("mWFINQ2")
_SOFT_HYPHEN = "\xad"
_PRIVATE_SYMBOL_PAGE = range(0xF020, 0xF100)
_BRACKET_PIECES = frozenset(
    [*range(0xF8EB, 0xF8FF), *range(0xF0E6, 0xF0EF), *range(0xF0F6, 0xF0FF), *range(0x239B, 0x23AE)]
)
_ADOBE_SYMBOL = {
    **dict(zip(b"abcdefghijklmnopqrstuvwxyz", "αβχδεφγηιϕκλµνοπθρστυϖωξψζ", strict=True)),
    **dict(zip(b"ABCDEFGHIJKLMNOPQRSTUVWXYZ", "ABXΔEΦΓHIϑKΛMNOΠΘPΣTYςΩΞΨZ", strict=True)),
    **dict(zip(b"\xa3\xa5\xae\xac\xb0\xb1\xb3\xb4\xb7\xb8\xb9\xbb\xbe\xd6\xd7@", "≤∞→←°±≥×•÷≠≈—√·≈", strict=True)),
    **{code: chr(code) for code in b" !#%&()+,-./0123456789:;<=>?[]_{|}~*"},
}


@dataclass
class Font:
    """One font of a document, with the readings settled so far."""

    name: str
    bold: bool
    overlined: bool | None = None  # some fonts draw a bar over every capital
    readings: dict[int, str] = field(default_factory=dict)
    settled: set[str] = field(default_factory=lambda: {" "})

    def __post_init__(self) -> None:
        self.is_symbol = bool(_SYMBOL.search(self.name))
        self.is_dingbats = bool(_DINGBATS.search(self.name))
        self.is_text = bool(_TEXT_FAMILY.search(self.name))

    def settle(self, char: str, alone: bool, unmapped: bool, look: Callable[[], Shape | None]) -> None:
        """Decide what `char` is. `alone`: it stands by itself, as a symbol among another font's text does."""
        code = ord(char)
        meaningless = code < 32 or 0x7F <= code < 0xA0 or 0xE000 <= code < 0xF900 or (unmapped and code > 126)
        if code in _BRACKET_PIECES and not self.is_dingbats:
            self.readings[code] = " "
        elif char == _SOFT_HYPHEN and not unmapped and not self.is_symbol:
            self.readings[code] = "-"  # in a PDF it is printed, often as a minus sign
        elif self.is_dingbats:
            self.readings[code] = "•"
        elif meaningless or (self.is_symbol and code < 256 and char not in SYMBOLS):
            self.readings[code] = self._reading(char, meaningless, unmapped, look())
        elif alone and code < 256 and (char in _IMPOSTORS or not self.is_text):
            shape = look()
            if shape and (symbol := symbol_in(shape, char)):
                self.readings[code] = symbol
        self.settled.add(char)

    def _reading(self, char: str, meaningless: bool, unmapped: bool, shape: Shape | None) -> str:
        code = ord(char)
        if code in _PRIVATE_SYMBOL_PAGE and self.is_symbol:
            return _ADOBE_SYMBOL.get(code & 0xFF, "•")
        if shape is None:
            return " " if meaningless else char
        if symbol := symbol_in(shape, None):
            return symbol
        if self.is_symbol and not unmapped and not meaningless:
            return _ADOBE_SYMBOL.get(code, char) if char.isalpha() else char
        best, score = likenesses(shape).popitem()
        # A digit is never taken from its looks alone: a wrong one would be a wrong number.
        if score >= TOLERANCES.letter_likeness and (best == char or not best.isdigit()):
            return best
        if shape.top - shape.bottom < 0.2 and shape.width < 0.2 and not meaningless:
            return char
        if char in "©®·":
            return char
        for sign, fits in (("µ", shape.is_mu), ("℃", shape.is_celsius), ("/", is_slash(shape))):
            if fits:
                return sign
        if shape.bottom > 0.3 and abs(shape.width - (shape.top - shape.bottom)) < 0.08 and best == "°" and score > 0.5:
            return "°"
        return "•" if _is_bullet(shape) else UNKNOWN_GLYPH


def symbol_in(shape: Shape, claimed: str | None) -> str | None:
    """The symbol that the shape shows, if it looks more like one than like any letter."""
    if shape.is_bar:
        return None if claimed in ("-", "~") else "-"
    scores = likenesses(shape)
    best = next(reversed(scores))
    if best in "0O" and not (claimed or "").isalnum() and scores["θ"] > max(0.88, scores[best] - 0.07):
        return "θ"
    clearly_not_claimed = claimed is None or scores[best] - scores.get(claimed, 0.45) > 0.25
    return best if best in SYMBOLS and scores[best] >= TOLERANCES.shape_likeness and clearly_not_claimed else None


def _is_bullet(shape: Shape) -> bool:
    """As wide as high, and inked in the middle."""
    side = round(len(shape.ink) ** 0.5)
    centre = shape.ink.reshape(side, side)[side // 3 : -side // 3, side // 3 : -side // 3]
    return abs(shape.width - (shape.top - shape.bottom)) < 0.1 and bool(centre.min() >= 0)


class Fonts:
    """The fonts of one document. PDFium's handles last only as long as a page, so fonts are known by name and size."""

    def __init__(self) -> None:
        self._known: dict[tuple[str, int], Font] = {}
        self._name = ctypes.create_string_buffer(128)

    def of(self, handle: int) -> Font:
        font = ctypes.cast(handle, pdfium.FPDF_FONT)
        self._name.value = b""
        pdfium.FPDFFont_GetBaseFontName(font, self._name, len(self._name))
        name, length = self._name.value.decode("latin-1"), ctypes.c_size_t()
        if not name:
            return Font("", False)
        pdfium.FPDFFont_GetFontData(font, None, 0, length)
        if (name, length.value) not in self._known:
            self._known[name, length.value] = Font(name, bool(_BOLD.search(name.split("+")[-1])))
        return self._known[name, length.value]
