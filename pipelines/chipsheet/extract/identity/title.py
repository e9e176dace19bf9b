"""A datasheet's title, and the family of chip that it names."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from chipsheet.extract.identity.cover import Cover, Text
from chipsheet.extract.identity.notation import find_runs
from chipsheet.extract.identity.words import DocumentWords, document_words
from chipsheet.extract.phrases import Phrases, words_of
from chipsheet.read.document import Heading
from chipsheet.read.inline import plain
from chipsheet.vocabulary import Vocabulary

_AROUND_TITLE = re.compile(r"^(?:(?i:series|data ?sheet)\b|[\s,:;/|—-])+|(?:\b(?i:series|data ?sheet)|[\s,:;/|—-])+$")
_SENTENCE = re.compile(r"^The |^[a-z]+\b |\b(?:is|are|can)\b|[a-z]\.$|[。=\ufffd]")
_ITEM_OR_DATE = re.compile(r"^[•●■◆] |^\d+(?:\.\d+)*\.? (?:[A-Z][a-z]+(?: [a-z]+)?|[^\W\d_a-z]+)$|\b(?:19|20)\d\d$")
_TWO_WORDS = re.compile(r"[^\W\d]{2}.*[ /].*[^\W\d]{2}|[\u4e00-\u9fff]{3}")
_FIRST_SENTENCE = re.compile(r".{20,300}?(?:\. |。|$)")
_TITLE_LINES = 3
_TITLE_BLOCKS = 20
_VAGUE_FAMILY = "amplifier"  # makers of transistors call them so too
_MAX_TITLE_LENGTH = 170


def find_title(cover: Cover, parts: Sequence[str], vocabulary: Vocabulary) -> str | None:
    """The most prominent line that says what the chip is, without the part numbers at its ends."""
    words = document_words(vocabulary)
    best, best_score = None, 2.0
    for lines, prominence in _candidates(cover, words):
        text = plain(" ".join(lines))
        title = " ".join(dict.fromkeys(filter(None, (_without_parts(plain(line), parts, words) for line in lines))))
        if not _TWO_WORDS.search(title) or len(title) > _MAX_TITLE_LENGTH or prominence + 4 <= best_score:
            continue
        score = prominence + 3 * bool(_family_of(title, vocabulary)) + (title != _AROUND_TITLE.sub("", text))
        is_fuller = (
            best is not None and best != title and title.endswith(best) and len(lines) == 1 and score > best_score - 1
        )
        if score > best_score or is_fuller:
            best, best_score = title, score
    return best


def find_family(title: str | None, cover: Cover, parts: Sequence[str], vocabulary: Vocabulary) -> str | None:
    introductions = [block.text for block in cover.opening if len(block.text) > 60]
    introductions.sort(key=lambda text: not any(part in text[:120] for part in parts))
    sentences = [first.group() for text in introductions[:2] if (first := _FIRST_SENTENCE.match(text))]
    headings = [block.text for block in cover.opening[:8] if isinstance(block, Heading)]
    family = None
    for text in [title or "", *headings, *sentences]:
        if (family := _family_of(text, vocabulary) or family) not in (None, _VAGUE_FAMILY):
            break
    return family


def _families(vocabulary: Vocabulary) -> dict[str, Phrases]:
    return {family: Phrases(phrases) for family, phrases in vocabulary.topic("families").items()}


def _family_of(text: str, vocabulary: Vocabulary) -> str | None:
    words = words_of(text)
    return next((family for family, phrases in vocabulary.compiled(_families).items() if phrases.found_in(words)), None)


def _candidates(cover: Cover, words: DocumentWords) -> Iterator[tuple[list[str], float]]:
    """Lines, and headings joined with those that follow them, each with a score for where it stands."""
    repeated = {line.text for line in cover.furniture}
    for index, block in enumerate(cover.opening):
        is_heading = isinstance(block, Heading)
        if is_heading and words.ratings_headings.found_in(words_of(block.text)) and cover.document.format == "text":
            break
        if (is_heading or index < 6) and _may_be_title(block, words):
            lines = [block.text, *(_following_lines(cover, index, words) if is_heading else ())]
            yield (
                lines,
                1.5 * is_heading
                + 2 / (1 + index / 3)
                + 3.5 * any(line in repeated for line in lines) * bool(is_heading),
            )
    yield from (([line.text], 1.5) for line in cover.furniture[:20] if _may_be_title(line, words))


def _following_lines(cover: Cover, index: int, words: DocumentWords) -> Iterator[str]:
    """The rest of a title. A short last line may be read as the top of a column, far from the first."""
    first = last = cover.opening[index]
    for following in cover.opening[index + 1 : index + _TITLE_LINES]:
        if not (isinstance(following, Heading) and _is_next_line(first, following) and _may_be_title(following, words)):
            break
        yield following.text
        last = following
    for other in cover.opening[index + 1 :] if index < _TITLE_BLOCKS else ():
        if isinstance(other, Heading) and _is_right_under(last, other) and _may_go_on_title(other, words):
            yield other.text
            break


def _may_go_on_title(line: Text, words: DocumentWords) -> bool:
    return _may_be_title(replace(line, text=line.text[:1].upper() + line.text[1:]), words)  # "with Dimming"


def _is_right_under(first: Text, second: Text) -> bool:
    upper, lower = first.place.box, second.place.box
    if not upper or not lower or first.place.page != second.place.page:
        return False
    height = lower.bottom - lower.top
    is_within = upper.x0 - 2 < lower.x0 and lower.x1 < upper.x1 + 2
    return is_within and abs(lower.top - upper.bottom) < 0.3 * height and upper.bottom - upper.top > 0.9 * height


def _is_next_line(first: Text, second: Text) -> bool:
    if first.place.box and second.place.box:
        upper, lower = first.place.box, second.place.box
        low, high = sorted((upper.bottom - upper.top, lower.bottom - lower.top))
        is_same_size = high < 1.2 * low or 1.9 * low < high < 2.5 * low  # one of them may have two lines
        return is_same_size and 0 < lower.top - upper.top < 70 and lower.x0 < upper.x1 and upper.x0 < lower.x1
    return (second.place.line or 0) - (first.place.line or 0) <= 2 * (_TITLE_LINES - 1)


def _may_be_title(line: Text, words: DocumentWords) -> bool:
    if len(line.text) > _MAX_TITLE_LENGTH or _SENTENCE.search(line.text) or _ITEM_OR_DATE.search(line.text):
        return False
    return not words.not_titles.found_in(words_of(line.text))


def _without_parts(text: str, parts: Sequence[str], words: DocumentWords) -> str:
    text = _AROUND_TITLE.sub("", text)
    for run in reversed(list(find_runs(text, words))):
        is_ours = any(part.startswith(code.stem) for code in run.codes for part in parts)
        if is_ours and (run.start == 0 or run.end >= len(text)):
            text = _AROUND_TITLE.sub("", text[: run.start] + text[run.end :])
    return text
