"""The pin vocabulary, compiled."""

import re

from chipsheet.extract.headers import Roles, any_of, word_key
from chipsheet.vocabulary import Vocabulary

_LOW_LEVEL = re.compile(r"\blow\b(?![- ](?:side|power|pass))|低电平", re.IGNORECASE)


class PinWords:
    def __init__(self, vocabulary: Vocabulary) -> None:
        topic = vocabulary.topic("pins")
        self.roles = Roles(topic["columns"])
        self.heading = any_of(topic["headings"])
        self.die = any_of(topic["die_headings"])
        self.pads = frozenset(map(word_key, topic["exposed_pad"]))
        self.pad_phrase = any_of(word for word in topic["exposed_pad"] if " " in word)
        self._low = any_of(topic["active_low"])
        self._high = any_of(topic["active_high"])
        self._barred = re.compile(rf"(?:{'|'.join(map(re.escape, topic['barred_signals']))})_?[BNZbn]")
        self.terminals = {letter: name.capitalize() for name, letter in topic["terminals"].items()}
        self.listed_name = any_of([*topic["terminals"], *topic["listed_names"]])

    def role(self, label: str) -> str | None:
        """The role of a header cell, which may name a package too: "QFN Pin No.", "Pin Name (SOIC)"."""
        if role := self.roles.of(label):
            return role
        words = label.split()
        parts = [words[start:] for start in range(1, len(words))] + [words[:2]]
        roles = (self.roles.of(" ".join(part)) for part in parts if 1 < len(words) <= 6)
        return next((role for role in roles if role in ("pin_number", "pin_name")), None)

    def is_active_low(self, name: str, description: str) -> bool:
        """Only the opening of the description counts: later sentences speak of other pins."""
        opening = " ".join(re.split(r"(?<=\.) ", description, maxsplit=2)[:2])[:160].replace("(", "")
        # The B of INTB may mean "bar" or the second of two, so the description must speak of a low level.
        is_barred = self._barred.fullmatch(name) and _LOW_LEVEL.search(opening)
        return bool(is_barred or self._low.search(opening)) and not self._high.search(opening)
