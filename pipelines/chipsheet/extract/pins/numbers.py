"""Lists and ranges of pin numbers and pin names."""

from __future__ import annotations

import re
from typing import NamedTuple

from chipsheet.extract.headers import is_blank, unmarked, word_key
from chipsheet.read.inline import OVERLINE, SUPERSCRIPT, plain

EXPOSED_PAD = "EP"
_LONGEST_RUN = 400
_BALL_ROWS = "ABCDEFGHJKLMNPRTUVWY"  # JEDEC leaves out the letters that look like digits
_THROUGH = r" ?(?:-{1,2}|—|~|\.{2,3}|\bto\b|\bthrough\b|\bthru\b|至) ?"
_NUMBER = r"(?:[A-Z]{1,2}(?=\d{1,2}(?!\d)))?\d{1,3}"
_NUMBER_RUN = re.compile(rf"({_NUMBER})(?:{_THROUGH}({_NUMBER}))?(?:(?:[,;/&、 ]|\band\b)+|\.?$)")
_PIN_WORD = re.compile(r"\b(?:pins?|balls?) ?#?(?=[A-Z]?\d)|#|respectively", re.IGNORECASE)
_ASIDE = re.compile(r"\(([^()]*)\)")
_NAME_RANGE = re.compile(rf"(.*?)(\d+)(\D{{0,4}}?){_THROUGH}(?:\1)?(\d+)(\3|[A-Za-z+-]{{0,2}})")
_LETTER_RANGE = re.compile(rf"(.+?)([A-Z]){_THROUGH}(?:\1|(?<=[~ ]))([A-Z])")
_LEADING_RANGE = re.compile(rf"(\d+)([A-Z]{{1,3}}){_THROUGH}(\d+)\2")
_BUS = re.compile(rf"(.+?)[\[<(](\d+)(?::|{_THROUGH})(\d+)[\]>)](.*)")
_NAME_LIST = re.compile(r" ?(?:[,;&、]|\band\b) ?")
# Converters part a subscript from its base (V CC, AV DD) and pad signs and slashes.
_STRAY_SPACE = re.compile(
    r"(?<=\b[A-Z]) (?=[A-Z])|(?<=V) (?=[A-Z]{2})|(?<=[A-Za-z])(?<![a-z]{4}) (?=\d+$)| (?=[/_+-])|(?<=[/_]) |(?<=^[+-]) "
)
# An overline that was typed as a dash over each letter.
_DASHED_OVERLINE = re.compile(r"(?:- )?(?:[A-Z] - ){2,}[A-Z](?: -)?")
IN_ORDER = re.compile(r",? ?\(?\brespectively\b\)?", re.IGNORECASE)
_LOW_MARK = re.compile(r"^[/!](?=[A-Z])|[A-Z\d]#$|^[nx][A-Z]{2}")


class Numbers(NamedTuple):
    numbers: list[str]
    aside: str = ""  # what stood in brackets: often the part that the row is for


class Name(NamedTuple):
    text: str
    active_low: bool


def parse_numbers(text: str, pad_words: frozenset[str]) -> Numbers | None:
    """The pins that a cell lists: none if it is blank, None if it is not a list of pins."""
    if text.isdecimal() and len(text) <= 3:
        return Numbers([str(int(text))])
    text = re.sub(r"^\((\d+)\)$", r"\1", text)
    aside = " ".join(_ASIDE.findall(text))
    text = _PIN_WORD.sub("", _ASIDE.sub("", unmarked(text))).strip(" ,")
    if is_blank(text):
        return Numbers([], aside)
    if word_key(text) in pad_words:  # "Exposed Pad (9)" has a number; a footnote's would be lower
        return Numbers([aside if re.fullmatch(r"[5-9]|\d\d", aside) else EXPOSED_PAD], aside)
    numbers: list[str] = []
    position = 0
    while position < len(text):
        run = _NUMBER_RUN.match(text, position)
        if not run:
            ends_with_pad = numbers and word_key(text[position:]) in pad_words
            return Numbers([*numbers, EXPOSED_PAD], aside) if ends_with_pad else None
        found = _number_run(run[1], run[2] or run[1])
        if not found:
            return None
        numbers += found
        position = run.end()
    return Numbers(numbers, aside)


def _number_run(first: str, last: str) -> list[str]:
    (row, start), (last_row, stop) = _split_ball(first), _split_ball(last)
    if last_row in (row, ""):
        return [f"{row}{number}" for number in _count(start, stop)]
    if start == stop and len(row) == len(last_row) == 1 and row in _BALL_ROWS and last_row in _BALL_ROWS:
        return [f"{_BALL_ROWS[index]}{start}" for index in _count(_BALL_ROWS.index(row), _BALL_ROWS.index(last_row))]
    return []


def _split_ball(number: str) -> tuple[str, int]:
    row = number.rstrip("0123456789")
    return row, int(number[len(row) :])


def _count(first: int, last: int) -> range:
    if abs(last - first) > _LONGEST_RUN:
        return range(0)
    return range(first, last + 1) if first <= last else range(first, last - 1, -1)


def parse_names(lines: list[str], count: int, run_together: bool = False) -> list[Name] | None:
    """A name for each of `count` pins, or None if the cell lists some other number of names.

    `run_together` says that only spaces part the numbers, as where a converter has joined rows.
    """
    lines = [_without_notes(line) for line in lines]
    text = " ".join(lines)
    if count == 1:
        return [_name(text)]
    listed = [name for item in _NAME_LIST.split(text.strip(" ,")) if item for name in _expand(item)]
    stacked = [name for line in lines for name in _expand(line.strip(" ,"))]
    spaced = re.split("[ ,]+", _STRAY_SPACE.sub("", text)) if run_together else []
    for names in (listed, stacked, spaced):
        if len(names) == count and not any(name.endswith(("/", "_")) for name in names):
            return [_name(name) for name in _share_stem(names)]
    if len(listed) != 1 or len(spaced) > 1:
        return None
    for separator in "/ ":
        pieces = [piece.strip() for piece in text.split(separator)]
        if len(pieces) == count and (_are_siblings(pieces) or (separator == "/" and count > 3)):
            return [_name(piece) for piece in _share_stem(pieces)]
    return [_name(text)] * count


def has_range(lines: list[str]) -> bool:
    """Whether a cell of names leaves some to be counted, as LED1-3 does."""
    return any(len(_expand(item)) > 1 for item in _NAME_LIST.split(" ".join(map(_without_notes, lines))))


def _without_notes(text: str) -> str:
    text = SUPERSCRIPT.sub(lambda mark: mark[1] if mark[1] in ("+", "-") else "", text.replace("I^{2}C", "I2C"))
    return re.sub(r" \(\d\)$| ?\(Note ?\d\)|\*+$", "", IN_ORDER.sub("", text)).strip()


def _expand(item: str) -> list[str]:
    """LED1-3, LED 3 to 1, D[2:0] and SEGA-SEGC each give three names."""
    bare = plain(item)
    names = [item]
    if bus := _BUS.fullmatch(bare):
        names = [f"{bus[1].strip()}{index}{bus[4]}" for index in _count(int(bus[2]), int(bus[3]))]
    elif (run := _NAME_RANGE.fullmatch(bare)) and run[1]:
        width = len(run[2]) if len(run[2]) == len(run[4]) else 0
        names = [f"{run[1].strip()}{index:0{width}}{run[5]}" for index in _count(int(run[2]), int(run[4]))]
    elif run := _LEADING_RANGE.fullmatch(bare):
        names = [f"{index}{run[2]}" for index in _count(int(run[1]), int(run[3]))]
    elif letters := _LETTER_RANGE.fullmatch(bare):
        names = [f"{letters[1].strip()}{chr(code)}" for code in _count(ord(letters[2]), ord(letters[3]))]
    return [f"~{{{name}}}" for name in names] if item.startswith("~{") and len(names) > 1 else names


def _share_stem(names: list[str]) -> list[str]:
    """OUT1, 2, 3 is OUT1, OUT2, OUT3."""
    stem = names[0].rstrip("0123456789")
    return [stem + name if name.isdecimal() and stem != names[0] else name for name in names]


def _are_siblings(names: list[str]) -> bool:
    """IN1/IN2 on two pins is two names; EN/PWM is one."""
    stems = {re.sub(r"\d+|[+-]", "", plain(name)) for name in _share_stem(names)}
    return len(stems) == 1 or (len({stem[:-1] for stem in stems}) == 1 and min(map(len, stems)) > 2)


def _name(text: str) -> Name:
    if _DASHED_OVERLINE.fullmatch(text):
        return Name(re.sub("[- ]", "", text), True)
    bare = _STRAY_SPACE.sub("", plain(text).strip(" ,"))
    overlined = OVERLINE.match(text) is not None
    return Name(bare, overlined or _LOW_MARK.search(bare) is not None)
