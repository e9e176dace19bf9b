"""Pages that can be passed over on their bare text: graphs, and drawings for the assembly line."""

import re

from chipsheet.vocabulary import Vocabulary

_SENTENCE = re.compile(r"(?: [a-z]{2,},?){7}")
_TICK = re.compile(r"(?<!\S)[-–−]?\d+(?:\.\d+)?(?!\S)")
_GRAPH_TITLE = re.compile(r"\b(?:vs|Vs|VS|versus)\b")
_FEWEST_TICKS = 40
_FRONT_PAGES = 3  # always read: they name the part


class Triage:
    def __init__(self, vocabulary: Vocabulary) -> None:
        words = vocabulary.topic("pages")
        self._titles = tuple(words["titles"])
        self._table_word = re.compile(
            "|".join(rf"(?<![a-z]){re.escape(word)}(?![a-z])" for word in words["table_words"])
        )

    def holds_no_facts(self, text: str, number: int) -> bool:
        if number <= _FRONT_PAGES:
            return False
        if any(title in text for title in self._titles):
            return True
        is_graphs = len(_GRAPH_TITLE.findall(text)) > 1 and len(_TICK.findall(text)) > _FEWEST_TICKS
        return is_graphs and not self._table_word.search(text.lower()) and len(_SENTENCE.findall(text)) < 2
