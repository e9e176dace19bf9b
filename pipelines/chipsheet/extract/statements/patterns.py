"""Patterns over tagged tokens; vocabulary/statements.yaml describes their language."""

from collections.abc import Iterator
from typing import NamedTuple

from chipsheet.extract.statements.tokens import Token, tags_of

_GAPS = {"~": 3, "~~": 8, "...": 30}
# A gap ends where the sentence turns to another pulse, or to another clause.
_BARRIERS = frozenset({"ORDINAL", "NEXT", ";"})

Captures = dict[str, Token]


class _Slot(NamedTuple):
    tags: frozenset[str]
    gap: int  # tokens that may stand before it
    capture: str
    optional: bool


class Pattern:
    def __init__(self, text: str) -> None:
        runs = [run.strip() for run in text.split(" & ")]
        self._first, *self._others = [_slots(run) for run in runs if not run.startswith("!")]
        self._absent = [_slots(run[1:]) for run in runs if run.startswith("!")]
        self.needed = [slot.tags for run in (self._first, *self._others) for slot in run if not slot.optional]

    def may_fit(self, tags: frozenset[str]) -> bool:
        """A quick test, on the tags of all the tokens together."""
        return not any(map(tags.isdisjoint, self.needed))

    def matches(self, tokens: list[Token]) -> Iterator[Captures]:
        """Each place where the first run fits, if the others fit anywhere."""
        if any(next(_find(run, tokens), None) is not None for run in self._absent):
            return
        shared: Captures = {}
        for run in self._others:
            captures = next(_find(run, tokens), None)
            if captures is None:
                return
            shared |= captures
        for captures in _find(self._first, tokens):
            yield shared | captures


def any_fits(patterns: list[Pattern], tokens: list[Token]) -> bool:
    tags = tags_of(tokens)
    return any(True for pattern in patterns if pattern.may_fit(tags) for _ in pattern.matches(tokens))


def _slots(run: str) -> list[_Slot]:
    slots, gap = [], 0
    for piece in run.split():
        if piece in _GAPS:
            gap = _GAPS[piece]
            continue
        capture, _, choices = piece.rpartition("@")
        slots.append(_Slot(frozenset(choices.rstrip("?").split("|")), gap, capture, choices.endswith("?")))
        gap = 0
    return slots


def _find(slots: list[_Slot], tokens: list[Token]) -> Iterator[Captures]:
    for start, token in enumerate(tokens):
        if not slots[0].tags.isdisjoint(token.tags) and (captures := _fit(slots, tokens, start)) is not None:
            yield captures


def _fit(slots: list[_Slot], tokens: list[Token], start: int) -> Captures | None:
    """The nearest fit of the slots from `start` on."""
    if not slots:
        return {}
    slot, rest = slots[0], slots[1:]
    for index in range(start, min(start + slot.gap + 1, len(tokens))):
        token = tokens[index]
        if not slot.tags.isdisjoint(token.tags) and (captures := _fit(rest, tokens, index + 1)) is not None:
            return {slot.capture: token, **captures} if slot.capture else captures
        if not _BARRIERS.isdisjoint(token.tags):
            break
    return _fit(rest, tokens, start) if slot.optional else None
