"""Spaces that converters put wherever the font changes: `40 µ A`, `10k Ω`, `V IN`."""

import re

_STRAY_SPACE = re.compile(
    r" (?:"
    r"(?<=[µ] )(?=(?:[AFHVWSCJΩsm]|sec|V(?:RMS|P-P)|[AVF]rms)(?![A-Za-z]))"
    r"|(?<=° )(?=[CFK](?![A-Za-z]))"
    r"|(?<=[\d (/][kKMmG] )(?=Ω)|(?<=^[kKMmG] )(?=Ω)"
    r"|(?<=[θΨψΘ] )(?=[JC][A-Z]\b)"
    r"|(?<=± )(?=\d)|(?<=√ )(?=Hz)|(?<=/ )(?=√)"
    r")"
)
_SPACE_IN_PUNCTUATION = re.compile(r" (?:(?=[,;)](?!\d)|\.(?: [^.]|$))(?<!\. )|(?<=\( ))")
# Only the space is left of a degree sign; a signed figure, a range or a thermal resistance shows that it was one.
_LOST_DEGREE = re.compile(r" C(?:(?<=\d C)(?=/W| to [-+]\d)|(?:(?<=[-+]\d\d C)|(?<=[-+]\d{3} C))(?![\w=]| [A-Z]+ ?=))")
_NOT_SUBSCRIPTS = "TO|AND|OR|IS|OF|FOR|AT|THE|WITH|DC|AC|RMS|TYP|VS|PER|BSC|REF\\.|[VAW](?= |$)(?<![TR] A)"
_SPLIT_RAIL = re.compile(r" (?<=[A-Z]V )(?<!\d[A-Z]V )(?=(?:CC|DD|SS|EE)\w?\b)")
_SPLIT_SYMBOL = re.compile(
    r" (?:(?<=^[VIRCTLPFtfv] )|(?<=[^\w°µ/&.'-][VIRCTLPFtfv] )(?<!\d .{2})|(?<=[/Δ][VIRt] )|(?<=\.\.[VI] ))"
    rf"(?!(?:{_NOT_SUBSCRIPTS}|[VIRT] [A-Z])\b)(?=[A-Z][A-Z\d_]*+(?![a-z]))"
)


def mend_spacing(text: str) -> str:
    if " " not in text:
        return text
    text = text.replace("I^{2} C", "I^{2}C").replace("I 2 C", "I^{2}C")
    text = _LOST_DEGREE.sub("°C", text)
    if not text.isascii():
        text = _STRAY_SPACE.sub("", text)
    return _SPACE_IN_PUNCTUATION.sub("", _SPLIT_SYMBOL.sub("", _SPLIT_RAIL.sub("", text)))
