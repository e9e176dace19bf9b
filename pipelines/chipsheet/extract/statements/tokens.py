"""A sentence as tagged tokens: concepts from vocabulary/concepts.yaml, figures, and the chip's own names."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from itertools import product
from typing import Literal

from chipsheet.extract.statements.names import Names
from chipsheet.extract.values import find_quantities
from chipsheet.vocabulary import Vocabulary

_WORD = re.compile(r"[\u4e00-\u9fff]|[^\W_\u4e00-\u9fff]+|[,;:=]")
_FIGURE = re.compile(
    r"(?<![\w.])(?:"
    r"(?P<multiple>\d?\.\d+) ?[x×*] ?I ?[A-Z]\w*"
    r"|-?(?P<gain>\d(?:\.\d{1,2}|/\d)?)"
    r"(?:[xX×](?!\w|\.\d| ?\d+ ?mm| [VI]| \((?!LDO|[a-z]{4}))| ?[xX×](?=[ -][Mm]ode)|(?=-gain))"
    r"|[xX×](?P<gain_after>\d(?:\.\d{1,2})?)(?=[ -]?[Mm]ode|[/,] ?[xX×]\d| (?:and|or|to) [xX×]| [Cc]harge)"
    r"|(?:(?<=\d/)|(?<=\d and )|(?<=\d or ))[xX×](?P<last_gain>\d(?:\.\d{1,2})?)(?!\w)"
    r"|(?P<above>\d{1,3}) ?/ ?(?P<below>[1-9]\d{0,3})(?: ?(?:st|nd|rd|th)s?\b)?(?![\w/]|\.\d)"
    r"|(?P<ordinal>\d{1,3}) ?(?:st|nd|rd|th)\b"
    r"|(?P<number>\d{1,3}(?:,\d{3})+|\d{1,6}(?:\.\d{1,6})?)(?:(?P<times> ?[xX×])(?!\w))?(?![\w]|\.\d))"
)
_UNIT_TAGS = {"A": "AMPS", "V": "VOLTS", "s": "TIME", "Hz": "HERTZ", "ohm": "OHMS", "degC": "DEGREES", "%": "SHARE"}
_AMOUNTS = frozenset({"AMPS", "SHARE", "FULL", "ZERO", "HALF"})


@dataclass(slots=True)
class Token:
    """`tags` holds the word itself in lower case, and its concepts and kinds in capitals."""

    tags: frozenset[str]
    value: float | None = None
    range_end: float | None = None
    unit: str | None = None
    bound: Literal["min", "max"] | None = None
    names: tuple[str, ...] = ()


@dataclass
class Tagger:
    """`names` maps tags, such as INPUT or LEDS, to the names that bear them; `groups` maps words to LED pins."""

    vocabulary: Vocabulary
    names: Mapping[str, Names] = field(default_factory=dict)
    groups: dict[str, tuple[str, ...]] = field(default_factory=dict)

    def tokens(self, text: str) -> list[Token]:
        """`text` should be `plain`."""
        concepts = self.vocabulary.compiled(_Concepts)
        tokens: list[Token] = []
        position = 0
        for start, end, token in sorted(self._spans(text), key=lambda span: (span[0], -span[1])):
            if start >= position:
                tokens += [*concepts.tokens(text[position:start], self.groups), token]
                position = end
        tokens += concepts.tokens(text[position:], self.groups)
        return _with_roles(_with_lists(_with_bounds(_with_fractions(tokens))))

    def words(self, text: str) -> list[Token]:
        """Concepts alone, which is several times faster."""
        return list(self.vocabulary.compiled(_Concepts).tokens(text, self.groups))

    def _spans(self, text: str) -> Iterator[tuple[int, int, Token]]:
        concepts = self.vocabulary.compiled(_Concepts)
        for tag, names in self.names.items():
            for start, end, found in names.find(text):
                # A pin called PWM still speaks of PWM.
                also = concepts.tags(text[start:end].lower()) & {"PWM", "LED"}
                yield start, end, Token(also | {tag}, names=found)
        if not any(map(str.isdigit, text)):
            return
        for quantity in find_quantities(text, self.vocabulary):
            if quantity.unit in _UNIT_TAGS and not quantity.plus_minus:
                scale, unit = (100, None) if quantity.unit == "%" else (1, quantity.unit)
                range_end = quantity.high / scale if quantity.high != quantity.low else None
                tags = {_UNIT_TAGS[quantity.unit], *(["RANGE"] if range_end is not None else [])}
                yield quantity.start, quantity.end, Token(frozenset(tags), quantity.low / scale, range_end, unit)
            elif quantity.unit != "count":
                yield quantity.start, quantity.end, Token(frozenset({"FIGURE"}))
        for match in _FIGURE.finditer(text):
            yield *match.span(), _figure(match)


def tags_of(tokens: list[Token]) -> frozenset[str]:
    return frozenset().union(*[token.tags for token in tokens])


def _figure(match: re.Match[str]) -> Token:
    if gain := match["gain"] or match["gain_after"] or match["last_gain"]:
        above, _, below = gain.partition("/")
        return Token(frozenset({"GAIN"}), round(float(above) / (float(below or 1) or 1), 2))
    if match["multiple"]:
        return Token(frozenset({"SHARE"}), float(match["multiple"]))
    if match["above"]:
        return Token(frozenset({"SHARE", "FRACTION"}), int(match["above"]) / int(match["below"]))
    if match["ordinal"]:
        return Token(frozenset({"ORDINAL"}), float(match["ordinal"]))
    tags = {"NUMBER", match["number"], *(["MULTIPLE"] if match["times"] else [])}
    return Token(frozenset(tags), float(match["number"].replace(",", "")))


def _with_fractions(tokens: list[Token]) -> list[Token]:
    """'One sixteenth of' and 'by a tenth of' are shares, not pulses."""
    kept: list[Token] = []
    for index, token in enumerate(tokens):
        is_share = "ORDINAL" in token.tags and "of" in tags_of(tokens[index + 1 : index + 2])
        if is_share and kept and kept[-1].tags & {"one", "by"} and (token.value or 0) > 2:
            if "one" in kept[-1].tags:
                kept.pop()
            kept.append(Token(frozenset({"SHARE", "FRACTION"}), 1 / (token.value or 1)))
        else:
            kept.append(token)
    return kept


def _with_bounds(tokens: list[Token]) -> list[Token]:
    """Give a figure the bound of 'at least' or 'or more', and join 'between A and B' or 'from A down to B'."""
    kept: list[Token] = []
    for token in tokens:
        last = kept[-1] if kept else Token(frozenset())
        if (start := _range_start(kept, token)) is not None:
            kept[start].range_end, kept[start].tags = token.value, kept[start].tags | {"RANGE"}
            del kept[start + 1 :]
            continue
        if token.unit and last.tags & {"AT_LEAST", "AT_MOST"}:
            token.bound = "min" if "AT_LEAST" in last.tags else "max"
        elif last.unit and token.tags & {"OR_MORE", "OR_LESS"} and last.bound is None:
            last.bound = "min" if "OR_MORE" in token.tags else "max"
        kept.append(token)
    return kept


def _range_start(kept: list[Token], end: Token) -> int | None:
    if end.unit or "SHARE" in end.tags:
        for opening, joint in (("between", ["and"]), ("from", ["down", "to"])):
            start = len(kept) - len(joint) - 1
            joined = start > 0 and all(word in token.tags for word, token in zip(joint, kept[start + 1 :], strict=True))
            if joined and opening in kept[start - 1].tags and kept[start].unit == end.unit and kept[start].value:
                return start
    return None


def _with_lists(tokens: list[Token]) -> list[Token]:
    """Join 'A, B and C' into one token, where all are names of one kind."""
    kept: list[Token] = []
    for token in tokens:
        back = len(kept) - 1
        while back >= 0 and kept[back].tags & {",", "and", "or"}:
            back -= 1
        if token.names and back >= 0 and kept[back].names and kept[back].tags == token.tags:
            kept[back].names = tuple(dict.fromkeys(kept[back].names + token.names))
            del kept[back + 1 :]
        else:
            kept.append(token)
    return kept


def _with_roles(tokens: list[Token]) -> list[Token]:
    """An amount is a CHANGE ('by 1 mA', '1 mA steps'), a LEVEL, or neither ('from 10%')."""
    for index, token in enumerate(tokens):
        if token.tags & _AMOUNTS and token.range_end is None:
            before = tags_of(tokens[max(index - 1, 0) : index])
            after = tags_of(tokens[index + 1 : index + 2])
            restated = index > 1 and before & {"or", ","} and "CHANGE" in tags_of(tokens[max(index - 3, 0) : index])
            if "by" in before or restated or (after & {"STEP", "lower", "less", "higher"} and "FULL" not in token.tags):
                token.tags |= {"CHANGE"}
            elif "from" not in before and not ("FULL" in token.tags and "of" in before):
                token.tags |= {"LEVEL"}
    return tokens


class _Concepts:
    def __init__(self, vocabulary: Vocabulary) -> None:
        topic = vocabulary.topic("concepts")
        self._values: dict[str, float] = topic["values"]
        self._numbers = {
            word: (tag, float(number))
            for tag, words in (("NUMBER", topic["numbers"]), ("ORDINAL", topic["ordinals"]))
            for word, number in words.items()
        }
        self._exact: dict[str, set[str]] = {}
        self._stems: dict[str, set[str]] = {}
        self._phrases: dict[tuple[str, ...], set[str]] = {}
        for concept, entries in topic["words"].items():
            for entry in entries:
                self._add(concept, str(entry))
        self._openings = {phrase[:2] for phrase in self._phrases}
        self._longest = max(map(len, self._phrases))
        self._known: dict[str, frozenset[str]] = {}

    def _add(self, concept: str, entry: str) -> None:
        for choice in product(*(slot.split("|") for slot in entry.lower().split())):
            words = tuple(_WORD.findall(" ".join(choice)))
            if len(words) > 1:
                self._phrases.setdefault(words, set()).add(concept)
            else:
                (self._stems if choice[0].endswith("*") else self._exact).setdefault(words[0], set()).add(concept)

    def tags(self, word: str) -> frozenset[str]:
        if word not in self._known:
            stems = (self._stems.get(word[:length], ()) for length in range(2, min(len(word), 16) + 1))
            self._known[word] = frozenset({word}).union(self._exact.get(word, ()), *stems)
        return self._known[word]

    def tokens(self, text: str, groups: Mapping[str, tuple[str, ...]]) -> Iterator[Token]:
        printed = _WORD.findall(text)
        words = [word.lower() for word in printed]
        index = 0
        while index < len(words):
            tags, length = self._longest_at(words, index)
            if "FILLER" in tags:
                index += length
                continue
            if "BANK" in tags and index + 1 < len(words) and re.fullmatch("[A-Z]", printed[index + 1]):
                label = words[index + 1]
                token, length = Token(frozenset({"GROUP", f"group:{label}"}), names=groups.get(label, ())), 2
            else:
                token = self._token(tags, words[index], groups)
            yield token
            index += length

    def _longest_at(self, words: list[str], index: int) -> tuple[frozenset[str], int]:
        if tuple(words[index : index + 2]) in self._openings:
            for length in range(min(self._longest, len(words) - index), 1, -1):
                if concepts := self._phrases.get(tuple(words[index : index + length])):
                    return frozenset(concepts), length
        return self.tags(words[index]), 1

    def _token(self, tags: frozenset[str], word: str, groups: Mapping[str, tuple[str, ...]]) -> Token:
        if word in tags and word in self._numbers:
            tag, number = self._numbers[word]
            return Token(tags | {tag}, number)
        if "GROUP" in tags:
            return Token(tags | {f"group:{word}"}, names=groups.get(word, ()))
        valued = tags.intersection(self._values)
        return Token(tags, self._values[min(valued)] if valued else None)
