"""Conventions for text inside a Document.

Markup is gone and white space is single spaces. Subscripts are joined to their base (`VIN`). Two marks survive,
because they change meaning: a superscript is `^{1}` and an overline is `~{EN}`. Micro is µ (U+00B5), ohm is Ω
(U+03A9) and every minus sign is `-`. A glyph that could not be decoded is U+FFFD.
"""

import re
import unicodedata

UNKNOWN_GLYPH = "\ufffd"
SUPERSCRIPT = re.compile(r"\^\{([^{}]*)\}")
OVERLINE = re.compile(r"~\{([^{}]*)\}")

_RAISED_RUN = re.compile("[⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾]+")
_LOOK_ALIKES = str.maketrans(
    {
        **dict.fromkeys("\u2010\u2011\u2012\u2013\u2212\ufe63", "-"),
        **dict.fromkeys("\u200b\u200c\u200d\u2060\ufeff\u00ad\ufe00", ""),
        **dict.fromkeys("\u00ba\u02da\u030a", "°"),
        **dict.fromkeys("\u223c\u301c\u02dc", "~"),
        **dict.fromkeys("\u2266\u2a7d", "≤"),
        **dict.fromkeys("\u2267\u2a7e", "≥"),
        **dict.fromkeys("\u2044\u2215", "/"),
        **dict.fromkeys("\u23af\u2015\u2500", "—"),
        "\u2206": "Δ",
        "\u2715": "×",
        "\u2122": "\u2009",  # NFKC would join "TM" to the name before it
        "\u00ae": "\u2009",
    }
)
_RAISED_DEGREE = re.compile(r"\^\{\s*[oO0°]\s*\}\s?(?=[CF](?![a-zA-Z]))|\^\{°\}|(?<=\d)∞(?=C\b)")
_LOST_ROOT = re.compile(r"(?<=[VA])/ ?(?:\^\{\ufffd\}|\ufffd) ?(?=Hz)")  # nothing else stands there in a noise density


def tidy(text: str) -> str:
    """Bring text to the conventions above."""
    if not text.isascii():
        text = _RAISED_RUN.sub(lambda run: "^{" + run.group() + "}", text).translate(_LOOK_ALIKES)
        text = unicodedata.normalize("NFKC", text).replace("\u03bc", "µ").translate(_LOOK_ALIKES)
    if "^{" in text or "∞" in text:
        text = _RAISED_DEGREE.sub("°", text)
    if UNKNOWN_GLYPH in text:
        text = _LOST_ROOT.sub("/√", text)
    return " ".join(text.split())


def plain(text: str) -> str:
    """Text without its marks: overlined words and exponents stay, footnote marks go."""
    if "{" not in text:
        return text
    return " ".join(SUPERSCRIPT.sub(_exponent_or_nothing, OVERLINE.sub(r"\1", text)).split())


def _exponent_or_nothing(mark: re.Match[str]) -> str:
    before, raised = mark.string[: mark.start()], mark.group(1)
    if re.fullmatch(r"-?\d+", raised) and re.search(r"(?<![\d.])10$", before):
        return f"^{raised}"
    if raised in ("+", "-", "st", "nd", "rd", "th") or (raised == "2" and re.search(r"(\bI|(\b|[cm])m|\bin)$", before)):
        return raised
    return ""
