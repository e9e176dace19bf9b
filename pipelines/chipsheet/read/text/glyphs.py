"""Signs that a converter failed to carry over from a symbol font. Line numbers are kept."""

import re
from collections.abc import Iterator

from chipsheet.read.document import Notice, Place
from chipsheet.read.inline import UNKNOWN_GLYPH

# The Symbol font's own codes, moved to U+F0xx. Those that other fonts use for bullets are left out.
_SYMBOL_FONT = {
    0x44: "Δ", 0x51: "Θ", 0x57: "Ω", 0x59: "Ψ", 0x61: "α", 0x62: "β", 0x68: "η", 0x6D: "µ", 0x70: "π", 0x71: "θ",
    0x79: "ψ", 0xA3: "≤", 0xA5: "∞", 0xB0: "°", 0xB1: "±", 0xB3: "≥", 0xB4: "×", 0xBB: "≈", 0xD2: "", 0xD4: "",
    0xD7: "×", 0xE2: "", 0xE4: "", **{ord(sign): sign for sign in " %()+,-./0123456789<=>"},
}  # fmt: skip
_BULLET = re.compile(r"\n(- )?[\ue000-\uf8ff\x80-\x9f](?<![\uf0b0\uf0b1\uf06d\uf057\uf071\uf059\uf044]) ")
_UNMAPPED = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x9f\ue000-\uf8ff\ufdd0-\ufdef]")
_NAMED = re.compile(r"/uni([0-9A-CF][0-9A-F]{3})|/X([2-7][0-9A-F])(?:(?=/X)|(?<=/X../X..))")
_NUMBERED = re.compile(r"GLYPH(?:<|&lt;)([^<>&\n]{1,80})(?:>|&gt;)|GLYPH\(cmap:\w+\)|\(cid:\d+\)|(?<!\S)/g\d+\b")
_GLYPH_NUMBER = re.compile(r"/g(\d{2,3})\b")
_DETACHED_DEGREE = re.compile(r"\n\n([N°])\n\n(C\b.*)")


def _before(letter: str, follower: str) -> re.Pattern[str]:
    """A letter that stands apart where a unit's first sign belongs."""
    return re.compile(rf"{letter}(?<=[\d|/(] {letter}) (?={follower}(?![A-Za-z\d]))")


_LETTER_DEGREE = _before("[Noq]", "C")
_LETTER_MICRO = _before("[FP]", "(?:[AsVFHW]|VRMS)")
_LETTER_OHM = re.compile(r" I(?<=\d[kmM] I)(?!\w)| [I:W](?<=\| [kmM] .)(?= +\|)| W(?<=\d[kM] W)(?!\w)")
_LETTER_PLUS_MINUS = re.compile(r"Q(?<![\w-]Q) (?=\d)")
_LETTER_AT_MOST = re.compile(r" P (?=(?:\w+ ){1,2}P [-+]?\d)((?:\w+ ){1,2})P ")
_DETACHED_M = re.compile(r"m(?:(?<=[\d|/(] m)|(?<=[ m][AsVFH] m)) (?=(?:[AsVFH]|Vrms)(?![A-Za-z\d]))")
_ANY_MICRO = re.compile(r"[µμ]|\\mu|&mu;|&micro;|[\d|\t] ?u[AsVFH]\b")
_QUESTION_MARK = re.compile(r"\?(?:(?<=[\d\t]\?)|(?<=[\d|] \?))(?=[AsVFHC]\b)|\?(?<=[\d\t ][kmM]\?)")


def mend_glyphs(text: str) -> tuple[str, list[Notice]]:
    """The text with the signs that can be told restored, and U+FFFD for those that cannot."""
    if "/g176 C" in text:  # a degree sign shows that the glyphs are numbered as in the Symbol font
        text = _GLYPH_NUMBER.sub(lambda glyph: _SYMBOL_FONT.get(int(glyph[1]), UNKNOWN_GLYPH), text)
    text = _NUMBERED.sub(_numbered, text) if "GLYPH" in text or "(cid:" in text or " /g" in text else text
    text = _NAMED.sub(lambda name: chr(int(name[1] or name[2], 16)).replace("\n", " "), text)
    text = _UNMAPPED.sub(_unmapped, _BULLET.sub("\n- ", text))
    text = _DETACHED_DEGREE.sub(lambda split: f" {split[1]} {split[2]}\n\n\n\n", text)
    notices: list[Notice] = []
    text = _mend_detached_m(_mend_letters(text), notices)
    notices += _notice(_QUESTION_MARK, text, "Saving turned signs such as µ and Ω into '?'; save the file as UTF-8.")
    return _QUESTION_MARK.sub(UNKNOWN_GLYPH, text), notices


def _numbered(glyph: re.Match[str]) -> str:
    code = int(glyph[1]) if glyph[1] and glyph[1].isascii() and glyph[1].isdigit() else 0
    return bytes([code]).decode("cp1252", "replace") if 128 <= code <= 255 else UNKNOWN_GLYPH


def _unmapped(glyph: re.Match[str]) -> str:
    return _SYMBOL_FONT.get(ord(glyph.group()) - 0xF000, UNKNOWN_GLYPH)


def _mend_letters(text: str) -> str:
    """Some fonts keep ° at N, µ at F, Ω at I, ± at Q and ≤ at P. `85 N C` shows that one is in use."""
    text, degrees = _LETTER_DEGREE.subn("°", text)
    text = _LETTER_OHM.sub("Ω", text)
    if degrees < 2:
        return text
    text = _LETTER_PLUS_MINUS.sub("±", _LETTER_MICRO.sub("µ", text))
    return _LETTER_AT_MOST.sub(r" ≤ \1≤ ", text)


def _mend_detached_m(text: str, notices: list[Notice]) -> str:
    """In `5 m A` the space marks a change of font, and the Symbol font's m is µ. Alone, that proves too little."""
    count = len(_DETACHED_M.findall(text))
    if not count:
        return text
    if count > 2 and not _ANY_MICRO.search(text) and re.search(r"m[AVWs]\b", text):
        notices += _notice(_DETACHED_M, text, "An 'm' set apart from its unit is the Symbol font's µ, and is read so.")
        return _DETACHED_M.sub("µ", text)
    notices += _notice(_DETACHED_M, text, "An 'm' set apart from its unit may be milli or µ, so it is left unread.")
    return _DETACHED_M.sub(UNKNOWN_GLYPH, text)


def _notice(pattern: re.Pattern[str], text: str, message: str) -> Iterator[Notice]:
    if first := pattern.search(text):
        yield Notice("damaged_signs", message, Place(line=text.count("\n", 0, first.start()) + 1))
