"""The part numbers that a document covers, as against those that it only mentions."""

import math
import re
from collections import Counter
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from chipsheet.extract.identity.cover import Cover
from chipsheet.extract.identity.notation import Code, Run, Span, find_runs
from chipsheet.extract.identity.words import document_words
from chipsheet.extract.phrases import words_of
from chipsheet.facts.identity import PartNumber
from chipsheet.read.document import Heading, Place, Table
from chipsheet.vocabulary import Vocabulary

_BEFORE_SUBJECT = re.compile(r"(?:^|[.!:。] ?)(?:The (?:[A-Za-z,-]+ ){0,5})?$")
_AFTER_SUBJECT = re.compile(r"(?: \([^()]*\))?(?: [a-z]{2}| Series| ?是| ?系列)")
_TWO_DIGITS = re.compile(r"\d\d|\d[A-Z]+\d")
_MAX_SPAN = 12
_MAX_PARTS = 200
_MIN_MENTIONS = 3
_LONGEST_GRADE = 2  # more letters than this make an order code


class _Mention(NamedTuple):
    run: Run
    place: Place
    text: str
    weight: float = 0


def find_parts(cover: Cover, vocabulary: Vocabulary) -> list[PartNumber]:
    """The lead part first."""
    return _Finder(cover, vocabulary).parts()


class _Finder:
    def __init__(self, cover: Cover, vocabulary: Vocabulary) -> None:
        self.cover = cover
        self.words = document_words(vocabulary)
        self.found: dict[Code, _Mention] = {}
        self._by_prefix: dict[str, list[Code]] = {}

    def parts(self) -> list[PartNumber]:
        anchor = self._anchor()
        if anchor is None:
            return []
        naming = [mention for mention in self.titles + self.subjects if self._names(mention, anchor)]
        for mention in sorted(naming, key=lambda mention: -min(len(mention.run.codes), 2) * (mention.weight >= 3)):
            self._add(mention, mention.run.codes if not self.found else self._beside_known(mention))
        for mention in self.titles + self.subjects:
            self._add(mention, [code for code in mention.run.codes if self._is_sibling(code, mention, anchor)])
        for mention in self.cells:
            self._add(mention, [code for code in mention.run.codes if self._is_rated(code, mention, anchor)])
        return [
            PartNumber(
                part=str(code), place=mention.place, source_text=mention.text[mention.run.start : mention.run.end]
            )
            for code, mention in self.found.items()
        ][:_MAX_PARTS]

    def _anchor(self) -> Code | None:
        """The code that the document is most plainly about."""
        scores: Counter[str] = Counter()
        first: dict[str, Code] = {}
        for mentions in (self.titles, self.subjects, self.cells):
            best: dict[str, float] = {}
            for mention in mentions:
                for code in mention.run.codes:
                    first.setdefault(code.stem, code)
                    best[code.stem] = max(best.get(code.stem, 0), mention.weight)
            scores.update(best)
        metadata = self.cover.document.metadata.get("Title", "") + self.cover.document.metadata.get("title", "")

        def score(stem: str) -> float:
            return scores[stem] + 1.5 * math.log2(1 + self._count(stem)) + (stem in metadata) - 2 * (len(stem) < 5)

        likely = [stem for stem, _ in scores.most_common(12)]
        return first[max(likely, key=score)] if likely else None

    def _count(self, text: str) -> int:
        return self._upper_text.count(text.upper())

    @cached_property
    def _upper_text(self) -> str:
        return self.cover.text.upper()

    @cached_property
    def titles(self) -> list[_Mention]:
        """Runs in the short lines of the opening and the furniture, weighed by how much the line is a title."""
        mentions = []
        furniture = set(self.cover.furniture)
        for index, line in enumerate(self.cover.lines):
            for run in self._runs(line.text):
                rest = (line.text[: run.start] + line.text[run.end :]).strip()
                is_prominent = isinstance(line, Heading) or line in furniture or index < 3
                is_at_an_end = run.start == 0 or run.end == len(line.text)
                weight = 2 * is_prominent + is_at_an_end + (rest.lower() in ("", "series"))
                mentions.append(_Mention(run, line.place, line.text, weight))
        return sorted(mentions, key=lambda mention: -min(mention.weight, 3))

    @cached_property
    def subjects(self) -> list[_Mention]:
        """Runs that the opening's sentences are about: `The XY546 and XY547 are ...`."""
        mentions: list[_Mention] = []
        for block in self.cover.opening:
            for run in self._runs(block.text):
                before = block.text[max(run.start - 70, 0) : run.start]
                if _BEFORE_SUBJECT.search(before) and _AFTER_SUBJECT.match(block.text, run.end):
                    mentions.append(_Mention(run, block.place, block.text, 2 if mentions else 4))
        return mentions

    @cached_property
    def cells(self) -> list[_Mention]:
        """Runs in tables of ratings and characteristics; those in a header weigh more."""
        return [
            _Mention(run, cell.place, line.text, 1 if cell.row < 2 and table.layout != "list" else 0.5)
            for table in self.cover.early_tables
            if self._holds_values(table)
            for cell in table.cells
            for line in cell.lines
            if len(line.text) > 3
            for run in self._runs(line.text)
        ]

    def _holds_values(self, table: Table) -> bool:
        header = words_of(" ".join(cell.text[:40] for cell in table.cells[:30] if cell.row < 2))
        if self.words.order_columns.found_in(header):
            return False
        return table.layout == "list" or self.words.value_columns.found_in(header)

    def _runs(self, text: str) -> Iterator[Run]:
        """The runs of the text, but for those that it marks as other parts."""
        if _TWO_DIGITS.search(text):
            for run in find_runs(text, self.words):
                clause = text[max(run.start - 60, 0) : run.start].rpartition(". ")[2]
                if not clause or not self.words.other_part_cues.found_in(words_of(clause)):
                    yield run

    def _names(self, mention: _Mention, anchor: Code) -> bool:
        return any(code.stem == anchor.stem for code in mention.run.codes)

    def _beside_known(self, mention: _Mention) -> list[Code]:
        """Only a title is trusted for a part that stands alone with a new grade, or is no kin of the others."""
        codes = [code for code in mention.run.codes if not self._is_order_code(code)]
        if mention.weight < 2:
            return []
        return [code for code in codes if any(map(code.is_kin_of, self.found)) or mention.weight >= 3]

    def _is_sibling(self, code: Code, mention: _Mention, anchor: Code) -> bool:
        if not code.is_kin_of(anchor) or self._is_order_code(code) or mention.weight < 2:
            return False
        return self._count(code.stem) >= _MIN_MENTIONS or mention.weight >= 4

    def _is_rated(self, code: Code, mention: _Mention, anchor: Code) -> bool:
        if not any(map(code.is_kin_of, self.found or [anchor])) or self._is_order_code(code) or code.wildcard:
            return False
        is_cut_short = mention.text[mention.run.end : mention.run.end + 1] == "_"
        return not is_cut_short and len(code.grade) <= _LONGEST_GRADE

    def _is_order_code(self, code: Code) -> bool:
        """A known part with package and packing letters added."""
        added = [len(code.grade) - len(known.grade) for known in self.found if known.stem == code.stem]
        return bool(added) and min(added) >= _LONGEST_GRADE

    def _add(self, mention: _Mention, codes: list[Code]) -> None:
        for code in codes[: _MAX_PARTS - len(self.found)] if len(self.found) < _MAX_PARTS else ():
            members = self._members(code) if code.wildcard else [code]
            for span in mention.run.spans:
                members += self._between(span) if span.first == code else []
            for member in members:
                self.found.setdefault(member, mention)

    def _members(self, code: Code) -> list[Code]:
        """The printed codes that one with placeholders stands for; failing those, its fixed part."""
        pattern = code.wildcard
        members = [other for other in self._printed(code.prefix) if pattern and pattern.fullmatch(str(other))]
        plain = [member for member in members if not member.grade]
        return plain or members or ([] if self.found else [code._replace(suffix=re.split("x|XX", code.suffix)[0])])

    def _between(self, span: Span) -> list[Code]:
        first, last, is_spelt_out = span
        numbers = range(int(first.number) + 1, int(last.number))
        grades = (first.suffix, last.suffix, "")
        printed = [
            code for code in self._printed(first.prefix) if int(code.number) in numbers and code.suffix in grades
        ]
        if printed or not is_spelt_out or len(numbers) > _MAX_SPAN or first.wildcard:
            return sorted(printed)
        return [first._replace(number=str(number).zfill(len(first.number))) for number in numbers]

    def _printed(self, prefix: str) -> list[Code]:
        """Every code in the document with this prefix."""
        if prefix not in self._by_prefix:
            snippets = dict.fromkeys(
                re.findall(rf"{re.escape(prefix)}\d[\w/.-]{{0,40}}", self.cover.text, re.IGNORECASE)
            )
            codes = (code for text in snippets for run in find_runs(text, self.words) for code in run.codes)
            self._by_prefix[prefix] = [
                code for code in dict.fromkeys(codes) if code.prefix == prefix and not code.wildcard
            ]
        return self._by_prefix[prefix]
