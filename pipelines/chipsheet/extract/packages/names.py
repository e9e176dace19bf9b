"""Finding package names in text, and giving each one spelling."""

from __future__ import annotations

import re
from typing import NamedTuple

from chipsheet.read.inline import plain
from chipsheet.vocabulary import Vocabulary

_LENGTH = r"\d{1,2}(?:\.\d{1,3})?"
_TIMES = r" ?[x×X*✕] ?"
_SIZE = re.compile(
    rf"(?<![\d.])({_LENGTH})[ -]?(mm|MM)?{_TIMES}({_LENGTH})(?:[ -]?(mm|MM))?(?:{_TIMES}({_LENGTH})(?:[ -]?(mm|MM))?)?"
)
_SIZE_CODE = re.compile(r"-?([1-9]\d)([1-9]\d)(?=-\d)")  # DFN2020-6 is 2.0 mm by 2.0 mm
_PAD_SUFFIX = re.compile(r"(?:[-_/ ]?(?:EP|SW)\b|_[A-Z]{1,2}\b)*\**")
_JOINED_COUNT = re.compile(r"(?:[-_] ?| -)?(\d{1,3})(?:L|LD|EP|E|N|P)?(?![\w%°]|\.\d| ?(?:mm|mil|[x×*] ?\d))")
_BRACKETED_COUNT = re.compile(r" ?\((\d{1,3})\)")
_LEADING_COUNT = re.compile(r"(?:^|[(,;] ?)(\d{1,3})[ -]?(?:(?:narrow|wide|plastic|SW) ?)*$", re.IGNORECASE)
_CODE_AND_COUNT = re.compile(r"\b([A-Z]{2,3})(?: ?\([\w -]{2,12}\))?,? (\d{1,3})[ -]PINS\b")
_NUMBERED_CODE = re.compile(r"([A-Z]{2,3}-)(\d{1,2})([A-Z]{0,2})")
_LIST_BREAK = re.compile(r"\b(?:and|or)\b|;")
_SEPARATORS = re.compile(r"[-_ ]")


class Mention(NamedTuple):
    """A package as one piece of text names it."""

    style: str
    pin_count: int | None = None
    size: tuple[float, ...] = ()  # millimetres: length, width and perhaps height
    ambiguous: bool = False  # the name may be a plain word

    @property
    def name(self) -> str:
        return f"{self.style}-{self.pin_count}" if self.pin_count else self.style


class _Names:
    def __init__(self, vocabulary: Vocabulary) -> None:
        topic = vocabulary.topic("packages")
        spellings: dict[str, tuple[str, int | None]] = {
            spelling: (style, None) for style, others in topic["styles"].items() for spelling in (style, *others)
        }
        spellings |= {name: (style, count) for name, (style, count) in topic["counted"].items()}
        self.meanings = {_key(spelling): meaning for spelling, meaning in spellings.items()}
        self.ambiguous = {_key(word) for word in topic["ambiguous"]}
        options = "|".join(_spelling_pattern(spelling) for spelling in sorted(spellings, key=len, reverse=True))
        starts = "".join(sorted({spelling[0] for spelling in spellings}))
        self.style = re.compile(rf"(?<![a-zµ])(?=[{starts}])(?:{options})", re.IGNORECASE)
        words = "|".join(map(re.escape, topic["count_words"]))
        self.count = re.compile(
            rf"(?<![\w.])(?<![x×] )(\d{{1,4}}) ?-? ?(?:{words})(?![a-z])(?![- ]free)", re.IGNORECASE
        )
        self.codes = {code: style for style, codes in topic["codes"].items() for code in codes}
        self.numbered_codes = {code: style for style, codes in topic["numbered_codes"].items() for code in codes}


def _key(spelling: str) -> str:
    return _SEPARATORS.sub("", spelling).casefold()


def _spelling_pattern(spelling: str) -> str:
    pieces = re.findall(r"\d+|[^-_ \d]+", spelling)
    if spelling[0] == "µ":
        pieces[:1] = ["µ", pieces[0][1:]]
    end = r"(?![a-z\d])" if spelling[-1].isdigit() else r"(?![a-z])"
    return "[-_ ]{0,2}".join(map(re.escape, pieces)) + end


def is_leadless(style: str) -> bool:
    """Whether a style has pads under its body in place of leads."""
    return style.endswith(("FN", "SON", "LFCSP", "MLF", "MLP", "LLP"))


def find_package(text: str, vocabulary: Vocabulary) -> str | None:
    """The one spelling of the first package that a short text names, such as SOT-23-5 or TQFN-16."""
    return next((mention.name for mention in find_mentions(text, vocabulary)), None)


def find_mentions(text: str, vocabulary: Vocabulary) -> list[Mention]:
    """Every package that a text names, with the pin count and body size printed beside it."""
    names = vocabulary.compiled(_Names)
    text = plain(text)
    matches = [match for match in names.style.finditer(text) if _is_name(match, names)]
    mentions: list[Mention] = []
    start = 0
    for match, following in zip(matches, [*matches[1:], None], strict=False):
        after = text[match.end() : following.start() if following else len(text)]
        mention, used = _mention(match[0], text[start : match.start()], after, following is None, names)
        if mentions and mentions[-1].style == mention.style and not mention.pin_count:  # "ball grid array (BGA)"
            mentions[-1] = mentions[-1]._replace(size=mentions[-1].size or mention.size)
        else:
            mentions.append(mention)
        start = match.end() + used
    return mentions or _coded(text, names)


def _coded(text: str, names: _Names) -> list[Mention]:
    """Packages that are named only by their maker's code."""
    if found := _NUMBERED_CODE.fullmatch(text):
        codes = (f"{found[1]}#{found[3]}", f"{found[1]}#{found[3][:-1]}")
        return [Mention(names.numbered_codes[code], int(found[2])) for code in codes if code in names.numbered_codes]
    codes_and_counts = _CODE_AND_COUNT.findall(text) if "PINS" in text else []
    return [Mention(names.codes[code], int(count)) for code, count in codes_and_counts if code in names.codes]


def _is_name(match: re.Match[str], names: _Names) -> bool:
    if match[0].startswith(("to ", "to-", "do ")):  # "2 to 5"
        return False
    if re.fullmatch(r"(?i)(TO|DO) \d+", match[0]) and match.start() > 0:
        return False
    return match[0].isupper() or _key(match[0]) not in names.ambiguous


def _mention(spelling: str, before: str, after: str, is_last: bool, names: _Names) -> tuple[Mention, int]:
    """The mention, and how much of the text after the name belongs to it."""
    style, count = names.meanings[_key(spelling)]
    size, joined_count, used = _read_suffix(after, style)
    before = _LIST_BREAK.split(before[-70:])[-1]
    count = count or joined_count or _count_before(before, names)
    rest = _LIST_BREAK.split(after[used : used + 50])[0]
    if not is_last:  # what stands between two names belongs to the second, unless it is in brackets
        rest = rest[: rest.find(")") + 1] if rest.lstrip().startswith("(") else ""
    if not count and (found := names.count.search(rest[:32]) or _BRACKETED_COUNT.match(rest)):
        count = int(found[1]) if int(found[1]) > 2 or found.re is names.count else None
    size = size or body_size(before, style) or body_size(rest, style)
    used += 0 if is_last else len(rest)
    return Mention(style, count, size, _key(spelling) in names.ambiguous and (count or 0) < 4), used


def _read_suffix(after: str, style: str) -> tuple[tuple[float, ...], int | None, int]:
    """Size, pin count and length of a suffix that is part of the name, as in QFN3X3-16."""
    position = _PAD_SUFFIX.match(after).end()  # type: ignore[union-attr]
    size: tuple[float, ...] = ()
    if code := _SIZE_CODE.match(after, position):
        size, position = (int(code[1]) / 10, int(code[2]) / 10), code.end()
    elif joined := _SIZE.match(after, position + after.startswith(("-", " "), position)):
        size, position = body_size(joined[0], style), joined.end()
    count = _JOINED_COUNT.match(after, position)
    if not count and re.fullmatch(r" \d{1,3}L?", after[position:]):
        count = _JOINED_COUNT.match(after, position + 1)
    if count and int(count[1]) >= 2:
        return size, int(count[1]), count.end()
    return size, None, position


def _count_before(before: str, names: _Names) -> int | None:
    if found := list(names.count.finditer(before)):
        return int(found[-1][1]) if int(found[-1][1]) >= 2 and len(before) - found[-1].end() < 55 else None
    leading = _LEADING_COUNT.search(before)
    return int(leading[1]) if leading and int(leading[1]) > 2 else None


def body_size(text: str, style: str) -> tuple[float, ...]:
    """Length, width and perhaps height in millimetres, from text such as "3mm x 3mm"."""
    found = _SIZE.search(text)
    if not found:
        return ()
    # Without a unit, "4 x 4" is millimetres only in the name of a leadless package; elsewhere it counts bumps.
    if not any(found.group(2, 4, 6)) and not is_leadless(style) and not style.endswith("QFP"):
        return ()
    return tuple(float(length) for length in found.group(1, 3, 5) if length)
