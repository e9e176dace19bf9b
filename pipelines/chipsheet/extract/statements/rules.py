"""Statements from the patterns of vocabulary/statements.yaml."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from chipsheet.extract.statements.passages import Passage, names_tagged
from chipsheet.extract.statements.patterns import Captures, Pattern
from chipsheet.extract.statements.tokens import Token
from chipsheet.facts.behaviour import Statement
from chipsheet.vocabulary import Vocabulary

_NOTHING = Token(frozenset())


class Topic(NamedTuple):
    name: str
    patterns: list[tuple[str | None, Pattern]]  # each with the word that it stores


def behaviour_topics(vocabulary: Vocabulary) -> list[Topic]:
    return [_topic(name, entry) for name, entry in vocabulary.topic("statements")["topics"].items()]


def protection_topics(vocabulary: Vocabulary) -> list[Topic]:
    return [
        _topic(f"protection:{word}", {word: texts})
        for word, texts in vocabulary.topic("statements")["protections"].items()
    ]


def read_passage(passage: Passage, topics: list[Topic]) -> Iterator[Statement]:
    for topic in topics:
        taken: set[int] = set()
        for word, pattern in topic.patterns:
            for captures in pattern.matches(passage.tokens, passage.tags):
                # A match without a figure adds nothing to one that has been made, and is all that a sentence gives.
                marks = {id(token) for token in captures.values()}
                if taken.isdisjoint(marks) and id(_NOTHING) not in taken and (marks or not taken):
                    taken |= marks or {id(_NOTHING)}
                    yield _statement(topic.name.partition(":")[0], word, captures, passage)


def _topic(name: str, entry: Any) -> Topic:
    by_word = entry if isinstance(entry, Mapping) else {None: entry}
    return Topic(name, [(word, Pattern(text)) for word, texts in by_word.items() for text in texts])


def _statement(topic: str, word: str | None, captures: Captures, passage: Passage) -> Statement:
    figure, count = captures.get("value", _NOTHING), captures.get("count", _NOTHING).value
    about_resistor = topic in ("current_ratio", "set_voltage", "resistor_example")
    pins = names_tagged(passage.tokens, "SET_PIN") if about_resistor else passage.pins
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
