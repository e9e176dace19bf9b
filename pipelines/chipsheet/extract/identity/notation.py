"""How part numbers are written: alone, in lists with shared beginnings (`XY546A/B/C`), as ranges and with wildcards."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from chipsheet.extract.identity.words import DocumentWords

_CODE = re.compile(
    r"(?<![A-Za-z\d_])(?<!\w\.)"
    r"(?P<prefix>\d{0,2}[A-Z]{1,8}(?:-[A-Z]{0,3})?|[a-z]{1,2}[A-Z]{2,3}|[A-Z]{2}[a-z]{2,5}|[A-Z][a-z]|[A-Z]{2}[a-z][A-Z]?|bq)"
    r"(?P<number>\d{1,7})"
    r"(?P<suffix>[A-Zx][A-Z\dx]{0,14}+|)"
    r"(?P<option>(?:-(?:\d\.\d{1,2}|\d{1,3}[A-Z]{0,2}|ADJ|EP|Q1|[A-Z]\d?)(?![A-Za-z\d]))?)"
    r"(?![a-z]{2}|[a-z\d]|\.\d)"
)
_QUANTITY = re.compile(r"\d+[VAKMRX]\d\d?|V\d+P\d\w*|\d+[A-Z]+-\d+|[A-Z]\d{1,2}[A-Z]?|[A-Z][a-z]\d{1,2}|I2[CS]\w*")
_LIST_MARK = re.compile(r" ?[/,&、] ?(?:and |or )?| (?:and|or) | ?[和与] ?| \(?")
_RANGE_MARK = re.compile(r" ?(?:-|~|—|\.{2,3}) ?| (?:thru|through|to) ", re.IGNORECASE)
_SHORT_FORM = re.compile(
    r"(?: ?/ ?(?P<digits>\d{1,5})(?P<then>[A-Z]{0,2})| ?/ ?(?P<letters>[A-Z]{1,2})"
    r"|, ?(?P<letter>[A-Z])(?= ?,| ?$| [A-Z\d])| ?[/,] ?(?P<option>-\d{1,3}[A-Z]?))"
    r"(?![A-Za-z\d]|\.\d|-\w)"
)
_WILDCARD = re.compile(r"x+|X{2,}")


class Code(NamedTuple):
    """`XY546B-25` is prefix XY, number 546, suffix B and option -25."""

    prefix: str
    number: str
    suffix: str = ""
    option: str = ""

    def __str__(self) -> str:
        return "".join(self)

    @property
    def stem(self) -> str:
        """The code without the letters that mark a grade or a package."""
        return (
            self.prefix + self.number + self.suffix.rstrip("ABCDEFGHIJKLMNOPQRSTUVWXYZx")[:6] * self._has_inner_letters
        )

    @property
    def grade(self) -> str:
        return (self.prefix + self.number + self.suffix)[len(self.stem) :]

    @property
    def _has_inner_letters(self) -> bool:
        """Whether digits that matter follow letters, as in `XY31AB3731`."""
        return len(self.number) <= 2

    @property
    def wildcard(self) -> re.Pattern[str] | None:
        """What the code stands for, if it has placeholders."""
        if not _WILDCARD.search(self.suffix):
            return None
        before = _WILDCARD.split(str(self))[0]
        count = len(next(_WILDCARD.finditer(self.suffix)).group())
        return re.compile(rf"{re.escape(before)}[A-Z\d]{{{count}}}[A-Z]?")

    def is_kin_of(self, other: "Code") -> bool:
        """Members of one datasheet share their letters and the size of their number, or the number itself."""
        if self.prefix == other.prefix:
            return len(self.number) == len(other.number)
        return self.number == other.number and len(self.number) > 2

    def is_neighbour_of(self, other: "Code") -> bool:
        """Kin that differ in no more than their last two digits."""
        return self.prefix == other.prefix and self.is_kin_of(other) and self.stem[:-2] == other.stem[:-2]


class Span(NamedTuple):
    first: Code
    last: Code
    is_spelt_out: bool  # "thru" promises every number between; a dash may join just the two


@dataclass
class Run:
    """Part numbers that are printed together."""

    start: int
    end: int
    codes: list[Code]
    spans: list[Span] = field(default_factory=list)


def find_runs(text: str, words: DocumentWords) -> Iterator[Run]:
    position = 0
    while match := _CODE.search(text, position):
        position = match.end()
        if code := _code(match, words):
            run = Run(match.start(), match.end(), [code])
            while _extend(run, text, words):
                pass
            position = run.end
            if text[match.end() : run.end] != "/D":  # a publication number
                yield run


def _code(match: re.Match[str], words: DocumentWords) -> Code | None:
    prefix = match["prefix"].upper() if match["prefix"].islower() else match["prefix"]
    code = Code(prefix, match["number"], match["suffix"], match["option"])
    printed = prefix + code.number + code.suffix
    if len(printed) < 4 or sum(map(str.isdigit, printed)) < 2 or _QUANTITY.fullmatch(printed):
        return None
    if len(code.option) == len(code.number) + 1 > 3 and code.option[:2] == f"-{code.number[0]}":
        code = code._replace(option="")  # the end of a range
    letters = re.sub(r"^\d+(?=[A-Z]{3})|-[A-Z]?$", "", prefix.upper())
    if letters in words.not_part_prefixes and len(code.number) < words.part_prefix_digits.get(letters, 99):
        return None
    return code


def _extend(run: Run, text: str, words: DocumentWords) -> bool:
    last = run.codes[-1]
    for mark in (_RANGE_MARK.match(text, run.end), _LIST_MARK.match(text, run.end)):
        if mark and (match := _CODE.match(text, mark.end())) and (code := _code(match, words)):
            if mark.group() in (" ", " (") and not code.is_kin_of(last):
                return False
            if mark.re is _RANGE_MARK and code.prefix == last.prefix:
                run.spans.append(Span(last, code, mark.group().strip() != "-"))
            run.codes.append(code)
            run.end = match.end()
            return True
    if (short := _SHORT_FORM.match(text, run.end)) and (code := _completed(last, short, run)):
        run.codes.append(code)
        run.end = short.end()
        return True
    return False


def _completed(last: Code, short: re.Match[str], run: Run) -> Code | None:
    """The code that a short form stands for, given the code before it."""
    if short["option"]:
        return last._replace(option=short["option"])
    if last.option[1:].isalpha():  # an order code goes on: `XY6001T-I/OT`
        return None
    inner = last.suffix.removesuffix(last.grade)
    if not (digits := short["digits"]):
        return last._replace(suffix=inner + (short["letters"] or short["letter"]), option="")
    if last.option:
        return last._replace(option=f"-{digits}{short['then']}")
    if inner:
        return (
            last._replace(suffix=inner[: -len(digits)] + digits + short["then"]) if len(digits) < len(inner) else None
        )
    is_version = len(digits) == 1 and last.grade and not short["then"] and len(run.codes) == 1  # `XY563TS/4`
    if is_version or len(digits) > len(last.number):
        return None
    return Code(last.prefix, last.number[: -len(digits)] + digits, short["then"])
