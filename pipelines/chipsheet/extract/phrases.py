"""The small phrase language of the vocabulary files; parameters.yaml describes it."""

import re
from collections.abc import Iterable

_WORD = re.compile(r"[\u4e00-\u9fff]|\d+\.\d+[a-zµ]*|[^\W_\u4e00-\u9fff]+")
_CHINESE = re.compile(r"[\u4e00-\u9fff]")


def words_of(text: str) -> str:
    """Lower-case words with one space between, as phrases match them. Each Chinese character is a word."""
    return " ".join(_WORD.findall(text.lower()))


class Phrases:
    """Alternatives, matched against the result of `words_of`."""

    def __init__(self, phrases: Iterable[object]) -> None:
        alternatives = ["".join(f"(?=.*?{_run(run)})" for run in str(phrase).split(" ... ")) for phrase in phrases]
        self._source = "|".join(alternatives) or "(?!)"
        self._pattern: re.Pattern[str] | None = None

    def found_in(self, words: str) -> bool:
        if self._pattern is None:
            self._pattern = re.compile(self._source)
        return self._pattern.match(words) is not None


def _run(run: str) -> str:
    body = " ".join("(?:" + "|".join(map(_word, slot.split("|"))) + ")" for slot in run.strip("^$ ").split())
    return ("^" if run.startswith("^") else r"\b") + body + ("$" if run.endswith("$") else "(?![^ ])")


def _word(word: str) -> str:
    if _CHINESE.search(word):
        return words_of(word)
    return re.escape(word.rstrip("*").lower()) + ("[^ ]*" if word.endswith("*") else "")
