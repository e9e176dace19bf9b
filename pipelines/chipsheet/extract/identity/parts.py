"""The part numbers that a document covers, as against those that it only mentions."""

import math
import re
from collections import Counter

from chipsheet.extract.identity.cover import Cover
from chipsheet.extract.identity.grades import find_grades
from chipsheet.extract.identity.mentions import Mention, Weight, subject_mentions, table_mentions, title_mentions
from chipsheet.extract.identity.notation import Code, Span, find_runs
from chipsheet.extract.identity.words import document_words
from chipsheet.facts.identity import PartNumber
from chipsheet.vocabulary import Vocabulary

_ANY_NAME = r"(?=[\w-]*\d)[A-Z\d][\w-]{1,20}"
_ODD_SUBJECT = re.compile(rf"(?:^|\. )(?:The )?({_ANY_NAME})(?: (?:is|series|family)\b| ?是)")
_ODD_TITLE = re.compile(rf"(?!\d+(?:[.,-]\S*|[a-z]\w*)?(?:[ ,]|$)|\d{{1,3}}[A-Z]\w*)({_ANY_NAME})(?=[ :,]|$)", re.ASCII)
_SURE_SCORE = 6
_MAX_SPAN = 12
_MAX_PARTS = 200
_MIN_MENTIONS = 3
_LONGEST_GRADE = 2  # more letters than this make an order code


def find_parts(cover: Cover, vocabulary: Vocabulary) -> list[PartNumber]:
    """The lead part first."""
    finder = _Finder(cover, vocabulary)
    anchor, score = finder.anchor()
    if score < _SURE_SCORE and (odd := _oddly_named(cover)) and not (anchor and anchor.stem in odd.part.upper()):
        return [odd]
    found = finder.parts_around(anchor) if anchor else {}
    numbers = [
        PartNumber(part=str(code), place=mention.place, source_text=mention.text[mention.run.start : mention.run.end])
        for code, mention in found.items()
    ]
    return [*numbers, *find_grades(cover, list(found), finder.words)][:_MAX_PARTS] if found else []


def _oddly_named(cover: Cover) -> PartNumber | None:
    """A name of no usual form (`8205A`, `M7`), where the text leaves no doubt that it is the part."""
    for pattern, blocks in ((_ODD_SUBJECT.search, cover.opening), (_ODD_TITLE.match, cover.opening[:1])):
        for block in blocks:
            if name := pattern(block.text[:500]):
                return PartNumber(part=name[1], place=block.place, source_text=name[1])
    return None


class _Finder:
    def __init__(self, cover: Cover, vocabulary: Vocabulary) -> None:
        self.cover = cover
        self.words = document_words(vocabulary)
        self.titles = list(title_mentions(cover, self.words))
        self.subjects = subject_mentions(cover, self.words)
        self.cells = list(table_mentions(cover, self.words))
        self.found: dict[Code, Mention] = {}
        self._counts: dict[str, int] = {}
        self._printed_by_prefix: dict[str, list[Code]] = {}

    def anchor(self) -> tuple[Code | None, float]:
        """The code that the document is most plainly about, and how plainly."""
        weights: Counter[str] = Counter()
        codes: dict[str, Code] = {}
        for mentions in (self.titles, self.subjects, self.cells):
            best: dict[str, int] = {}
            for mention in mentions:
                for code in mention.run.codes:
                    codes.setdefault(code.stem, code)
                    best[code.stem] = max(best.get(code.stem, 0), mention.weight)
            weights.update(best if mentions is not self.cells else {stem: min(best[stem], 1) for stem in best})
        scores = {
            stem: weight + 1.5 * math.log2(1 + self._count(stem)) - 2 * (len(stem) < 5)
            for stem, weight in weights.most_common(12)
        }
        stem = max(scores, key=scores.__getitem__, default=None)
        return (codes[stem], scores[stem]) if stem else (None, 0)

    def parts_around(self, anchor: Code) -> dict[Code, Mention]:
        """The anchor's best mention settles the lead part. Later ones add parts as far as each can be trusted."""
        prose = sorted(self.titles + self.subjects, key=lambda mention: -min(mention.weight, Weight.PROMINENT))
        naming = [mention for mention in prose + self.cells if any(c.stem == anchor.stem for c in mention.run.codes)]
        lists = [mention for mention in naming if mention.weight >= Weight.PROMINENT and len(mention.run.codes) > 1]
        for mention in lists or naming[:1]:
            self._add(mention, [code for code in mention.run.codes if not self._is_order_code(code)])
        for mention in prose:
            codes = [code for code in mention.run.codes if self._is_named(code, mention, anchor)]
            if not lists or any(map(self._has_known_stem, codes)) or self._is_subject(mention):
                self._add(mention, codes)
        is_closed = len({code.stem for code in self.found}) > 1
        rows = Counter(code.stem for mention in self.cells for code in mention.run.codes if mention.weight)
        for mention in self.cells:
            if len(self.found) == _MAX_PARTS:
                break
            admits_new = mention.weight == Weight.STATED or not is_closed
            codes = [code for code in mention.run.codes if self._is_rated(code, mention, admits_new, rows[code.stem])]
            self._add(mention, codes)
        return self.found

    def _is_named(self, code: Code, mention: Mention, anchor: Code) -> bool:
        if mention.weight < Weight.STATED or self._is_order_code(code):
            return False
        if code in self.found:
            return True
        if code.wildcard:
            return code.wildcard.match(str(anchor)) is not None or code.stem == anchor.stem
        is_listed = any(other in self.found for other in mention.run.codes)
        if is_listed or mention.weight == Weight.DEFINING:
            return code.is_kin_of(anchor)
        is_label = mention.weight == Weight.STATED and not self._is_subject(mention)
        return code.is_neighbour_of(anchor) and not is_label and self._count(str(code)) >= _MIN_MENTIONS

    def _is_rated(self, code: Code, mention: Mention, admits_new: bool, rows: int) -> bool:
        goes_on = mention.text[mention.run.end : mention.run.end + 1] in ("_", "/", "+", "#")  # as order codes do
        if code in self.found or not mention.weight or goes_on or code.wildcard or len(code.grade) > _LONGEST_GRADE:
            return False
        if self._has_known_stem(code):
            # In "XY120/P/FP" the longer suffix shows that the short ones name packages too.
            kin = (other for other in mention.run.codes if other.stem == code.stem)
            return not any(map(self._is_order_code, kin)) and not (code.grade and code.option[1:].isalpha())
        if mention.weight == Weight.STATED:
            return any(map(code.is_kin_of, self.found))
        return admits_new and rows > 1 and any(map(code.is_neighbour_of, self.found))

    def _is_subject(self, mention: Mention) -> bool:
        return any(mention is subject for subject in self.subjects)

    def _has_known_stem(self, code: Code) -> bool:
        stem = code.stem
        return any(known.stem == stem for known in self.found)

    def _is_order_code(self, code: Code) -> bool:
        """A known part with package and packing letters added."""
        stem, grade = code.stem, code.grade
        kin = (known for known, mention in self.found.items() if mention.weight > Weight.ROW and known.stem == stem)
        added = (len(grade) - len(known.grade) for known in kin if grade.startswith(known.grade))
        return min(added, default=0) >= _LONGEST_GRADE

    def _add(self, mention: Mention, codes: list[Code]) -> None:
        for code in codes:
            members = self._members(code) if code.wildcard else [code]
            if code.wildcard and self.found and self._is_subject(mention):  # a remark on the family
                members = [member for member in members if self._count(str(member)) > 1]
            for span in mention.run.spans:
                members += self._between(span, mention.run.codes) if span.first == code else []
            for member in members[: _MAX_PARTS - len(self.found)]:
                self.found.setdefault(member, mention)

    def _members(self, code: Code) -> list[Code]:
        """The printed codes that one with placeholders stands for; failing those, its fixed part."""
        pattern = code.wildcard
        members = [other for other in self._printed(code.prefix) if pattern and pattern.fullmatch(str(other))]
        fixed = code._replace(suffix=re.split("x|XX", code.suffix)[0], option="")
        plain = [member for member in members if not member.grade]
        return plain or members or ([] if self.found else [fixed])

    def _between(self, span: Span, listed: list[Code]) -> list[Code]:
        first, last, is_spelt_out = span
        numbers = range(int(first.number) + 1, int(last.number))
        shared = [c.suffix for c in listed if c.number == first.number and last._replace(suffix=c.suffix) in listed]
        if is_spelt_out and len(shared) > 1 and len(numbers) <= _MAX_SPAN:  # XY546A/B ~ XY550A/B
            return [Code(first.prefix, str(n).zfill(len(first.number)), suffix) for n in numbers for suffix in shared]
        grades = (first.suffix, last.suffix, "")
        printed = [c for c in self._printed(first.prefix) if int(c.number) in numbers and c.suffix in grades]
        if printed or not is_spelt_out or len(numbers) > _MAX_SPAN or first.wildcard:
            return sorted(printed)
        return [first._replace(number=str(number).zfill(len(first.number))) for number in numbers]

    def _printed(self, prefix: str) -> list[Code]:
        """Every code in the document with this prefix."""
        if prefix not in self._printed_by_prefix:
            snippets = dict.fromkeys(re.findall(rf"{re.escape(prefix)}\d[\w/.-]{{0,40}}", self.cover.text, re.I))
            codes = dict.fromkeys(c for text in snippets for run in find_runs(text, self.words) for c in run.codes)
            self._printed_by_prefix[prefix] = [code for code in codes if code.prefix == prefix and not code.wildcard]
        return self._printed_by_prefix[prefix]

    def _count(self, name: str) -> int:
        """How often the name is printed, other than as the start of a longer number."""
        if name not in self._counts:
            pieces = self.cover.upper_text.split(name.upper())[1:]
            self._counts[name] = sum(not piece[:1].isdigit() for piece in pieces)
        return self._counts[name]
