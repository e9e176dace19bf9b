"""The vocabulary of specification tables, compiled."""

import re
from functools import lru_cache

from chipsheet.extract.parameters import parameters
from chipsheet.extract.phrases import Phrases, words_of
from chipsheet.read.inline import plain
from chipsheet.vocabulary import Vocabulary

THERMAL_SYMBOL = re.compile(r"R?(?:[θΘΨψφ]|th) ?(?:\([Jj]-?[A-Za-z]+\)|[Jj]-?[A-Za-z]+)")

_SYMBOL = re.compile(r"[Δ|]?[A-Za-zθΘψΨηƒΦφ][\w()/+,.|Δ-]{0,24}(?: ?[,(]? ?[A-Z\d][\w()-]{0,10})?")
_PLAIN_WORD = re.compile(r"[A-Z]?[a-z]{4,}\b")
_BOUNDED_FIGURE = re.compile(r"(?:min|typ|max)\. [-+]?\d")
_ASIDES = re.compile(r"\(.*?\)|\[.*?\]")
_LONGEST = 160
_REMEMBERED = 4096


class SpecWords:
    def __init__(self, vocabulary: Vocabulary) -> None:
        columns, sections = vocabulary.topic("columns"), vocabulary.topic("sections")
        self._roles = {role: Phrases(phrases) for role, phrases in columns["roles"].items()}
        self._dimensions = {unit: Phrases(phrases) for unit, phrases in columns["dimensions"].items()}
        self._sections = {section: Phrases(phrases) for section, phrases in sections["sections"].items()}
        self._bounds = {words_of(word): bound for bound, words in columns["bounds"].items() for word in words}
        self._bound_word = re.compile(r"\b(?:" + "|".join(sorted(self._bounds, key=len, reverse=True)) + r")\b")
        self.dependent_names = Phrases(columns["dependent_names"])
        self.transposed_columns = Phrases(columns["transposed_columns"])
        self.rank_columns = Phrases(columns["rank_columns"])
        self.measured_rows = Phrases(sections["measured_rows"])
        self.vague_names = Phrases(columns["vague_names"])
        self.foreign_columns = Phrases(columns["foreign_columns"])
        self.other_headings = Phrases(sections["other"])
        self.neutral_headings = Phrases(sections["neutral"])
        self.esd_rows = Phrases(sections["esd_rows"])
        self.section_titles = Phrases(sections["titles_in_tables"])
        self._storage = parameters(vocabulary)["storage_temperature"].names
        self._soldering = parameters(vocabulary)["lead_temperature"].names
        self._cached_section = lru_cache(_REMEMBERED)(self._section)
        self._cached_role = lru_cache(_REMEMBERED)(self._role)

    def role(self, heading: str) -> str | None:
        return self._cached_role(heading) if len(heading) < _LONGEST else None

    def _role(self, heading: str) -> str | None:
        words = words_of(_ASIDES.sub("", plain(heading))).rstrip("0123456789 ")
        return "value" if self._roles["value"].found_in(words) else _first(self._roles, words)

    def bounds(self, heading: str) -> list[str]:
        """min, typ and max as far as the heading names them, if it is little else."""
        if len(heading) > 40 or _BOUNDED_FIGURE.match(heading):
            return []
        words = words_of(_ASIDES.sub("", plain(heading)))
        rest = self._bound_word.sub("", words).split()
        if sum(word.isalpha() and word.isascii() and self.role(word) != "value" and len(word) > 2 for word in rest):
            return []
        found = [self._bounds[word] for word in self._bound_word.findall(words)]
        return found[:1] if len(set(found)) == 1 else found

    def section(self, heading: str) -> str | None:
        """A section, or "other" or "neutral" as in sections.yaml."""
        return self._cached_section(heading[:_LONGEST])

    def _section(self, heading: str) -> str | None:
        words = words_of(re.split(r"[(@]|\bunless\b", plain(heading).lstrip("(")[:_LONGEST])[0] or heading[:_LONGEST])
        words = re.sub(r"^(?:table |figure |表 )?(?:[\d.]+ )*", "", words)
        found = _first(self._sections, words)
        is_specific = found not in (None, "electrical") or "electrical" in words
        if not is_specific and self.other_headings.found_in(words):
            return "neutral" if self.neutral_headings.found_in(words) else "other"
        return found or _first(self._sections, words_of(heading[:_LONGEST]) if heading.startswith("(") else "")

    def is_storage_temperature(self, text: str) -> bool:
        is_temperature = len(text) < _LONGEST and ("emp" in text or "EMP" in text or "温" in text)
        return is_temperature and self._storage.found_in(words_of(text))

    def is_soldering_temperature(self, text: str) -> bool:
        return self.dimension(text) == "degC" and self._soldering.found_in(words_of(text[:_LONGEST]))

    def dimension(self, name: str) -> str | None:
        """The ASCII unit that the name calls for, by its last telling word."""
        words = words_of(re.sub(r"\(.*?\)", "", name[:_LONGEST])).split()
        for start in range(len(words) - 1, -1, -1):
            if (unit := _first(self._dimensions, " ".join(words[start : start + 2]))) is not None:
                return unit
        return None


def _first(entries: dict[str, Phrases], words: str) -> str | None:
    return next((key for key, phrases in entries.items() if phrases.found_in(words)), None)


def is_symbol(text: str) -> bool:
    text = plain(text)
    return bool(_SYMBOL.fullmatch(text)) and not _PLAIN_WORD.match(text)
