"""Package heights that the text states, for comparison with the drawing."""

import re
from collections.abc import Iterator

from chipsheet.extract.packages import find_package
from chipsheet.extract.phrases import words_of
from chipsheet.extract.prose_figures.neighbours import Neighbours, neighbours
from chipsheet.extract.prose_figures.passages import LONGEST_SENTENCE
from chipsheet.extract.prose_figures.wording import Wording
from chipsheet.extract.sheet import Sheet
from chipsheet.facts.behaviour import Statement
from chipsheet.read.inline import plain

PACKAGE_HEIGHT = "package_height"
_MILLIMETRES = re.compile(r"(?<![\w.])(\d(?:\.\d{1,3})?) ?mm\b")


def heights_in(sheet: Sheet) -> Iterator[Statement]:
    wording = sheet.vocabulary.compiled(Wording)
    for sentence in sheet.sentences:
        if "mm" not in sentence.text or len(sentence.text) > LONGEST_SENTENCE:
            continue
        text = plain(sentence.text)
        for length in _MILLIMETRES.finditer(text):
            words = neighbours(text[: length.start()], text[length.end() :], wording)
            if not (words.named_before(wording.package_height) or words.named_after(wording.package_height)):
                continue
            package = find_package(text, sheet.vocabulary)
            if (package or "package" in text.lower()) and not wording.package_height.unless.found_in(words_of(text)):
                yield Statement(
                    place=sentence.place,
                    source_text=sentence.text,
                    topic=PACKAGE_HEIGHT,
                    word=package,
                    value=float(length[1]),
                    unit="mm",
                    bound="max" if _is_a_limit(words, wording) else None,
                )


def _is_a_limit(words: Neighbours, wording: Wording) -> bool:
    return wording.bounds["max"].found_in(words.qualifiers) or wording.maximum_before_name.found_in(words.near_before)
