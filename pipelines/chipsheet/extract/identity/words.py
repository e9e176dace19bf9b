"""The vocabulary topic `documents`, compiled."""

from chipsheet.extract.phrases import Phrases
from chipsheet.vocabulary import Vocabulary


class DocumentWords:
    def __init__(self, vocabulary: Vocabulary) -> None:
        topic = vocabulary.topic("documents")
        self.other_kinds = {kind: Phrases(phrases) for kind, phrases in topic["other_kinds"].items()}
        self.pointers = Phrases(topic["pointers"])
        self.ratings_headings = Phrases(topic["ratings_headings"])
        self.usual_headings = [Phrases([phrase]) for phrase in topic["usual_headings"]]
        self.value_columns = Phrases(topic["value_columns"])
        self.history_columns = Phrases(topic["history_columns"])
        self.order_columns = Phrases(topic["order_columns"])
        self.marking_labels = Phrases(topic["marking_labels"])
        self.packing_columns = Phrases(topic["packing_columns"])
        self.class_labels = Phrases(topic["class_labels"])
        self.order_captions = Phrases(topic["order_captions"])
        self.not_titles = Phrases(topic["not_titles"])
        self.type_columns = Phrases(topic["type_columns"])
        self.other_part_labels = Phrases(topic["other_part_labels"])
        self.other_part_cues = Phrases(topic["other_part_cues"])
        self.not_part_prefixes = frozenset(map(str, topic["not_part_prefixes"]))
        self.part_prefix_digits: dict[str, int] = topic["part_prefix_digits"]


def document_words(vocabulary: Vocabulary) -> DocumentWords:
    return vocabulary.compiled(DocumentWords)
