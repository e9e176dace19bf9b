"""The dimension vocabulary, compiled."""

import re
from collections.abc import Iterable, Mapping

from chipsheet.extract.headers import Roles, any_of
from chipsheet.vocabulary import Vocabulary


class DimensionWords:
    def __init__(self, vocabulary: Vocabulary) -> None:
        topic = vocabulary.topic("dimensions")
        self.bound = _named_groups(topic["bounds"])
        self.unit = _named_groups(topic["units"])
        self.nominal_mark = re.compile(rf"\(?{_whole_words(topic['nominal_marks'])}\.?\)?", re.IGNORECASE)
        self.filler = re.compile(_whole_words(topic["fillers"]), re.IGNORECASE)
        self.unit_note = re.compile(_whole_words(topic["unit_notes"]), re.IGNORECASE)
        self.heading = any_of(topic["headings"])
        self.forms = any_of(topic["forms"]), any_of(topic["packings"])
        self.other_drawing = any_of(topic["other_drawings"])
        self.land_pattern = any_of(topic["land_patterns"])
        self.headers = Roles({role: topic[f"{role}_headers"] for role in ("symbol", "count", "tolerance")})
        self.other_symbols = frozenset(topic["other_symbols"])
        self.counts = frozenset(topic["counts"])
        self.not_length = any_of(topic["not_lengths"])

    def units_in(self, text: str) -> tuple[str, ...]:
        """The units that a text names, in order; "3 mm" is a measurement, and names none."""
        named = (found for found in self.unit.finditer(text) if not re.search(r"\d ?$", text[: found.start()]))
        return tuple(dict.fromkeys(str(found.lastgroup) for found in named))

    def bound_in(self, text: str) -> str | None:
        bounds = {found.lastgroup for found in self.bound.finditer(text)}
        return bounds.pop() if len(bounds) == 1 else None


def _whole_words(words: Iterable[str]) -> str:
    return f"(?<![a-z])(?:{'|'.join(map(re.escape, sorted(words, key=len, reverse=True)))})(?![a-z])"


def _named_groups(groups: Mapping[str, list[str]]) -> re.Pattern[str]:
    return re.compile("|".join(f"(?P<{name}>{_whole_words(words)})" for name, words in groups.items()), re.IGNORECASE)
