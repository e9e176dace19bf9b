"""The words on each side of a figure, and whether they name it."""

from __future__ import annotations

import re
from typing import NamedTuple

from chipsheet.extract.phrases import words_of
from chipsheet.extract.prose_figures.wording import Cue, Wording

_SIGNS = str.maketrans({"<": " under ", "≤": " under ", ">": " over ", "≥": " over ", "@": " at "})
_SYMBOL = r"[VIRTFf] ?[A-Z][A-Za-z_]{0,7}"
# "Supply current (IQ): 5 µA" and "supply current: IQ = 5 µA" name the figure twice.
_SECOND_NAME = re.compile(rf"\((?:{_SYMBOL}|[A-Z]{{2,5}})\)|(?<=[a-z:,] )(?<!where ){_SYMBOL} ?= ?$")
_PER = re.compile(r"^ ?/")
_CLAUSE_BREAK = re.compile(r"[;•●■◆♦▪]")
_PHRASE_END = re.compile(r"[,;:•●■◆♦▪，。]|\.(?![^ ])(?! ?\))| and ")
_WORDS_BEFORE = 14
_WORDS_NEAR = 4


class Neighbours(NamedTuple):
    """`before` and `after` hold the text of each side again and again, with one more link word taken off each time."""

    before: list[str]
    after: list[str]
    near_before: str
    near_after: str
    around: str
    qualifiers: str  # the link words themselves: "up to", "typ"
    linked: bool  # a colon or a link word ties the figure to what stands before it

    def named_before(self, cue: Cue) -> bool:
        return any(map(cue.before.found_in, self.before)) and self._allow(cue, self.near_before)

    def named_after(self, cue: Cue) -> bool:
        return any(map(cue.after.found_in, self.after)) and self._allow(cue, self.near_after)

    def named_nearby(self, cue: Cue) -> bool:
        return cue.near.found_in(self.around) and self._allow(cue, self.around)

    def _allow(self, cue: Cue, near: str) -> bool:
        return not cue.unless.found_in(near) and not cue.not_before.found_in(self.before[0])


def neighbours(before: str, after: str, wording: Wording) -> Neighbours:
    """`before` and `after` are the text as far as the neighbouring figures."""
    before = _SECOND_NAME.sub(" ", _CLAUSE_BREAK.split(before)[-1])
    left = words_of(before.translate(_SIGNS)).split()[-_WORDS_BEFORE:]
    right = words_of(_PHRASE_END.split(_PER.sub(" per ", after), maxsplit=1)[0].translate(_SIGNS)).split()[
        :_WORDS_BEFORE
    ]
    start = len(left) - _leading(left[::-1], wording.links)
    end = _leading(right, wording.modifiers)
    return Neighbours(
        before=[" ".join(left[:stop]) for stop in range(len(left), start - 1, -1)],
        after=[" ".join(right[skip:]) for skip in range(end + 1)],
        near_before=" ".join(left[max(0, start - _WORDS_NEAR) :] + (right[:1] if after[1:2].islower() else [])),
        near_after=" ".join(left[-2:] + right[: end + _WORDS_NEAR]),
        around=" ".join(left[max(0, start - _WORDS_NEAR - 1) :] + right[: end + 2]),
        qualifiers=" ".join(left[start:] + right[:end]),
        linked=start < len(left) or before.rstrip().endswith((":", "=", "(")),
    )


def _leading(words: list[str], skipped: frozenset[str]) -> int:
    return next((position for position, word in enumerate(words) if word not in skipped), len(words))
