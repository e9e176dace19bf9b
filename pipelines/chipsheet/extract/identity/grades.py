"""Grades and options of the parts on the cover, which only tables and their captions name."""

import re
from collections.abc import Iterator
from itertools import takewhile

from chipsheet.extract.identity.cover import Cover, Text
from chipsheet.extract.identity.notation import Code, find_runs
from chipsheet.extract.identity.words import DocumentWords
from chipsheet.extract.phrases import words_of
from chipsheet.facts.identity import PartNumber
from chipsheet.read.document import Cell, Heading, Place, Table

_OPTION = re.compile(r"-(?:\d\.\d{1,2}|\d{2,3}[A-Z]?)")  # one digit is the size of a reel
_PLACEHOLDERS = re.compile(r"x+\b")
_GRADE = re.compile(r"[A-Z]{1,2}|-?\d\d")
_GROUP = re.compile(r"\b(?:Group|Rank|Class):? ?([A-Z]|-?\d\d)$", re.IGNORECASE)
_LONGEST_GRADE = 2
_CAPTION_BLOCKS = 3


def find_grades(cover: Cover, parts: list[Code], words: DocumentWords) -> list[PartNumber]:
    """Those printed in full; failing any, each part in each class of a gain classification."""
    finder = _Grades(cover, parts, words)
    found = [*finder.in_captions(), *finder.in_marking_notes()]
    found += [number for table in cover.tables for number in finder.in_type_table(table)]
    if not found and not any(part.grade or part.option for part in parts):
        found = [
            _number(part._replace(option=f"-{grade}") if grade.isdecimal() else f"{part}{grade}", cell.place, cell.text)
            for part in parts
            for table in cover.early_tables
            for grade, cell in _classes(table, words).items()
        ]
    known = set(map(str, parts))
    return list({number.part: number for number in found if number.part not in known}.values())


def _number(code: Code | str, place: Place, text: str) -> PartNumber:
    return PartNumber(part=str(code), place=place, source_text=text)


class _Grades:
    def __init__(self, cover: Cover, parts: list[Code], words: DocumentWords) -> None:
        self.cover = cover
        self.words = words
        self.has_options = any(part.option for part in parts)
        self.stems = tuple({part.stem for part in parts})

    def in_captions(self) -> list[PartNumber]:
        """`XY2108Axx` over one table and `XY2108Bxx` over another."""
        blocks = self.cover.document.blocks
        found = [
            _number(code, block.place, block.text)
            for index, block in enumerate(blocks)
            if isinstance(block, Heading) and block.text.startswith(self.stems) and " " not in block.text
            if any(isinstance(below, Table) for below in blocks[index + 1 : index + _CAPTION_BLOCKS])
            for code in self._codes(_PLACEHOLDERS.sub("", block.text.replace("x/", "x, ")))
            if len(code.grade) == 1 and not code.option
        ]
        return found if len({number.source_text for number in found}) > 1 else []

    def in_marking_notes(self) -> Iterator[PartNumber]:
        """A list of top marks on the first page, which may run over several paragraphs."""
        if any(self.words.marking_labels.found_in(words_of(block.text[:60])) for block in self._with_parts()):
            for block in self._with_parts():
                codes = [code for code in self._codes(block.text) if not code.grade and _OPTION.fullmatch(code.option)]
                yield from (_number(code, block.place, str(code)) for code in codes)

    def in_type_table(self, table: Table) -> list[PartNumber]:
        """A table with a part or an order code at the start of each row."""
        cells = [cell for cell in table.cells if cell.lines and cell.lines[0].text.startswith(self.stems)]
        header = words_of(" ".join(table.texts[0])) if len(cells) > 1 else ""
        if not header or self.words.history_columns.found_in(header) or "date" in header.split():
            return []
        printed = {code: cell for cell in cells if cell.column == 0 for code in self._codes(cell.text)[:1]}
        chosen = [code for code in printed if _OPTION.fullmatch(code.option)]
        # Codes that differ in their letters as well are order codes, one for each package and packing.
        letters = {code.grade for cell in cells for code in self._codes(cell.text) if code.option}
        if len(chosen) < 2 or len(letters) > 1 or self.has_options:
            chosen = []
        if self.words.marking_labels.found_in(header):
            is_bare = not self.words.packing_columns.found_in(header)
            chosen += [
                code
                for code, cell in printed.items()
                if len(code.grade) <= _LONGEST_GRADE
                and (cell.text == str(code) if is_bare else _is_marked(cell, table))
            ]
        return [_number(code, printed[code].place, printed[code].text) for code in chosen]

    def _with_parts(self) -> Iterator[Text]:
        return (block for block in self.cover.opening if any(stem in block.text for stem in self.stems))

    def _codes(self, text: str) -> list[Code]:
        return [code for run in find_runs(text[:500], self.words) for code in run.codes if code.stem in self.stems]


def _is_marked(cell: Cell, table: Table) -> bool:
    """`XY3820A-ZQ` with the top mark `XY3820A`: the dash parts the part number from its packing."""
    name, dash, packing = cell.text.partition("-")
    return bool(dash) and packing.isalpha() and len(packing) > 1 and name in table.texts[cell.row]


def _classes(table: Table, words: DocumentWords) -> dict[str, Cell]:
    """The classes that a table sorts a transistor's gain into: across its top, or down the rows of the gain."""
    classes: dict[str, Cell] = {}
    first, *others = table.grid[0]
    if words.class_labels.found_in(words_of(first.text[:40])) and all(_GRADE.fullmatch(cell.text) for cell in others):
        classes = {cell.text: cell for cell in others}
    elif any(cell.text[:3].lower() == "hfe" for cell in table.cells):
        for cell in table.cells:
            for index, line in enumerate(cell.lines):
                if group := _GROUP.search(line.text):
                    below = takewhile(_GRADE.fullmatch, (other.text for other in cell.lines[index + 1 :]))
                    classes |= dict.fromkeys([group[1], *below], cell)
    return {grade.lstrip("-"): cell for grade, cell in classes.items()} if len(classes) > 1 else {}
