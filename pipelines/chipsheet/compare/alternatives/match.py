"""The answer to one question about two parts."""

from typing import Literal, NamedTuple

Answer = Literal["yes", "no", "unknown", "n/a"]
BEST_FIRST: tuple[Answer, ...] = ("yes", "n/a", "unknown", "no")


class Match(NamedTuple):
    answer: Answer
    reason: str
