"""The register vocabulary, compiled."""

import re

from chipsheet.extract.headers import Roles, any_of, is_blank, unmarked, word_key
from chipsheet.extract.registers.notation import HEX
from chipsheet.vocabulary import Vocabulary


class RegisterWords:
    def __init__(self, vocabulary: Vocabulary) -> None:
        topic = vocabulary.topic("registers")
        self.roles = Roles(topic["columns"])
        self.access = Roles(topic["access"])
        self.register = any_of(topic["register_words"])
        self.bank = re.compile(rf"{any_of(topic['bank_words']).pattern}(?![a-z])", re.IGNORECASE)
        # With nothing after it, "PAGE 0x00" is the register of that name.
        self.hex_bank = re.compile(
            rf"(?i:{self.bank.pattern}) ?[:=]? ?(?P<number>{HEX})(?=,? ?(?i:addr|offset|registers)),?"
        )
        self.default = any_of(topic["default_words"])
        self.all_zero = any_of(topic["all_zero"])
        self.bus_address = any_of(topic["bus_addresses"])
        self.filler = any_of(topic["caption_fillers"])
        self._reserved = frozenset(map(word_key, topic["reserved"]))

    def is_reserved(self, name: str) -> bool:
        key = word_key(re.sub(r"\[.*\]|\(.*\)", "", unmarked(name)))
        return is_blank(name) or key in self._reserved or key.startswith("reserved") or not key.strip("01x")

    def access_in(self, text: str) -> str | None:
        """The access in a cell of an access column. What follows RW in RW_AC is the vendor's own refinement."""
        return self.access.of(text) or self.access.of(re.split(r"[_-]", text)[0])

    def name_key(self, name: str) -> str:
        """What two printings of one register's name have in common."""
        return word_key(self.register.sub("", re.sub(r"\(.*?\)", "", name)))
