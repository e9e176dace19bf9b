"""Statements from the patterns of vocabulary/statements.yaml."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from chipsheet.extract.statements.passages import Passage, names_tagged
from chipsheet.extract.statements.patterns import Captures, Pattern
from chipsheet.extract.statements.tokens import Token
from chipsheet.facts.behaviour import Statement
from chipsheet.vocabulary import Vocabulary

_NOTHING = Token(frozenset())
_COMMON = frozenset({"CURRENT", "LED", "SET", "to", "of", "is", "and", "for", "by", "with", ",", "NUMBER"})


class _Rule(NamedTuple):
    topic: str
    word: str | None
    pattern: Pattern


class Rules:
    """`topics` maps each topic to its patterns, or to a mapping from words to patterns."""

    def __init__(self, topics: Mapping[str, Any]) -> None:
        self._rules = [
            _Rule(topic, word, Pattern(text))
            for topic, entry in topics.items()
            for word, texts in (entry if isinstance(entry, Mapping) else {None: entry}).items()
            for text in texts
        ]
        # Each rule is filed under the tags of one slot that it needs, so that a sentence meets few of them.
        self._by_tag: dict[str, set[int]] = defaultdict(set)
        for index, rule in enumerate(self._rules):
            for tag in min(reversed(rule.pattern.needed), key=lambda tags: len(tags & _COMMON)):
                self._by_tag[tag].add(index)

    def read(self, passage: Passage) -> Iterator[Statement]:
        taken: dict[str, set[int]] = defaultdict(set)
        for index in sorted(set().union(*(self._by_tag[tag] for tag in passage.tags & self._by_tag.keys()))):
            topic, word, pattern = self._rules[index]
            for captures in pattern.matches(passage.tokens) if pattern.may_fit(passage.tags) else ():
                # A match that stores nothing is all that a sentence gives on its topic, and only as the first.
                marks, earlier = {id(token) for token in captures.values()}, taken[topic]
                if earlier.isdisjoint(marks | {id(_NOTHING)}) and (marks or not earlier):
                    earlier |= marks or {id(_NOTHING)}
                    yield _statement(topic, word, captures, passage)


def behaviour_rules(vocabulary: Vocabulary) -> Rules:
    return Rules(vocabulary.topic("statements")["topics"])


def protection_rules(vocabulary: Vocabulary) -> Rules:
    """Each is a topic of its own here, since one sentence may list several."""
    return Rules(vocabulary.topic("statements")["protections"])


def _statement(topic: str, word: str | None, captures: Captures, passage: Passage) -> Statement:
    figure, count = captures.get("value", _NOTHING), captures.get("count", _NOTHING).value
    about_resistor = topic in ("current_ratio", "set_voltage", "resistor_example")
    pins = names_tagged(passage.tokens, "SET_PIN", "OF_SET_PIN") if about_resistor else passage.pins
    return Statement(
        place=passage.place,
        source_text=passage.text,
        variants=passage.variants,
        topic=topic,
        word=word,
        pins=captures["pins"].names if "pins" in captures else pins,
        channels=captures["channels"].names
        if "channels" in captures
        else names_tagged(passage.tokens, "LEDS", "GROUP"),
        subject=next(iter(captures.get("subject", _NOTHING).names), None),
        count=None if count is None else int(count),
        value=round((figure.value or 0) * (captures["times"].value or 0), 9) if "times" in captures else figure.value,
        range_end=figure.range_end,
        bound=figure.bound,
        unit="V" if "times" in captures else figure.unit,
    )
