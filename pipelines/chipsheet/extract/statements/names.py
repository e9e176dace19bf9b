"""A chip's own names in running text: its pins, singly or as runs such as LED1 to LED4, its registers and its parts."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

_NUMBERED = re.compile(r"(.*?)(\d+)")
_RUN = re.compile(
    r"(?<![\w/])(?P<stem>[A-Z][A-Za-z_]{0,9}) ?(?P<first>\d{1,2}) ?(?:-|~|to|through|thru|\.{2,3}|至) ?"
    r"(?:(?P=stem) ?)?(?P<last>\d{1,2})(?![\w.]\d|\w)"
)
_ONE_OF_SERIES = re.compile(r"(?<![\w/])([A-Z]{2,4}) ?#?(\d{1,2})(?![\w%]|\.\d| ?[mµ]A)")
# Converters drop the space after a name: "Drive ENMhigh".
_NAME_ENDS = r"(?:(?![A-Za-z\d_])|(?<=[A-Z]{3})(?=[a-z]{3}))"
_WILDCARD = re.compile(r"(?<![\w/])([A-Z]{2,8})(?:_|xx?|n)(?!\w)")


class Mention(NamedTuple):
    start: int
    end: int
    names: tuple[str, ...]


class Names:
    """Finds names as they are printed. Case matters, since pins are called IN, SET and OUT.

    `stems` are other words for a numbered series: a text may say D1 to D4 of the pins LED1 to LED4.
    """

    def __init__(self, names: Iterable[str], stems: Iterable[str] = ()) -> None:
        self.names = tuple(dict.fromkeys(names))
        self._stems = frozenset(stems)
        self._spellings = _spellings(self.names)
        longest_first = sorted(self._spellings, key=len, reverse=True)
        self._single = re.compile(rf"(?<![A-Za-z\d_])(?:{'|'.join(map(re.escape, longest_first))}){_NAME_ENDS}")

    def find(self, text: str) -> list[Mention]:
        if not self.names:
            return []
        found = [*self._runs(text), *self._wildcards(text)]
        found += [each for each in self._renamed(text) if not any(run.start <= each.start < run.end for run in found)]
        for match in self._single.finditer(text):
            if not any(other.start <= match.start() < other.end for other in found):
                found.append(Mention(*match.span(), (self._spellings[match.group()],)))
        return sorted(found)

    def named_in(self, text: str) -> tuple[str, ...]:
        return tuple(dict.fromkeys(name for mention in self.find(text) for name in mention.names))

    def _runs(self, text: str) -> Iterator[Mention]:
        for match in _RUN.finditer(text):
            low, high = sorted((int(match["first"]), int(match["last"])))
            names = tuple(name for n in range(low, high + 1) if (name := self._numbered(match["stem"], n)))
            if len(names) > 1:
                yield Mention(*match.span(), names)

    def _renamed(self, text: str) -> Iterator[Mention]:
        """'LED2' or 'LED 2', for the pin ILED2."""
        for match in _ONE_OF_SERIES.finditer(text) if self._stems else ():
            if match.group() not in self._spellings and (name := self._numbered(match[1], int(match[2]))):
                yield Mention(*match.span(), (name,))

    def _numbered(self, stem: str, number: int) -> str | None:
        if name := self._spellings.get(f"{stem}{number}"):
            return name
        if stem not in self._stems:
            return None
        alike = [name for name in self.names if (parts := _NUMBERED.fullmatch(name)) and int(parts[2]) == number]
        return alike[0] if len(alike) == 1 else None

    def _wildcards(self, text: str) -> Iterator[Mention]:
        for match in _WILDCARD.finditer(text):
            names = tuple(name for name in self.names if name.startswith(match[1]) and name != match[1])
            if names and match.group() not in self._spellings:
                yield Mention(*match.span(), names)


def spanned(name: str) -> list[str]:
    """The names that 'D1A-D4A' or 'LED1~6' stands for; any other name stands for itself."""
    if span := re.fullmatch(r"(\D+)(\d{1,2})([A-Z]?) ?[-~:] ?\1?(\d{1,2})\3", name):
        return [f"{span[1]}{number}{span[3]}" for number in range(int(span[2]), int(span[4]) + 1)] or [name]
    return [name]


def natural_order(names: Iterable[str]) -> tuple[str, ...]:
    """LED2 before LED10, each once."""

    def key(name: str) -> tuple[str, int]:
        parts = _NUMBERED.fullmatch(name)
        return (parts[1], int(parts[2])) if parts else (name, -1)

    return tuple(sorted(set(names), key=key))


def _spellings(names: tuple[str, ...]) -> dict[str, str]:
    """A pin with two functions, such as EN/DIM, also goes by the first of them."""
    spellings = {name: name for name in names}
    for name in names:
        first, slash, _ = name.partition("/")
        if slash and len(first) > 1:
            spellings.setdefault(first, name)
            spellings.setdefault(name.replace("/", " / "), name)
    return spellings
