"""The working state that the extraction steps share."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from chipsheet.facts import Extraction
from chipsheet.facts.base import Fact
from chipsheet.facts.findings import Finding, Severity
from chipsheet.facts.identity import PartNumber
from chipsheet.read.document import Document, Heading, Paragraph, Place, Table
from chipsheet.vocabulary import Vocabulary

_SENTENCE_END = re.compile(r" (?<=[.!?] )(?<!\b[Ff]ig\. )(?<!\b[Ee]q\. )(?<!\bvs\. )(?<!\bNo\. )(?=[A-Z~(])")


@dataclass(eq=False)
class TableSite:
    """A table with its surroundings. `kind` is set by the step that understands it."""

    table: Table
    index: int  # in document.blocks
    heading: str  # the nearest heading above
    lead_in: tuple[Paragraph, ...]  # the text since that heading or the last table, whichever is nearer
    previous: TableSite | None  # the table before, if no heading stands between
    kind: str | None = None
    rows_understood: int = 0

    def claim(self, kind: str, rows_understood: int | None = None) -> None:
        self.kind = kind
        self.rows_understood = len(self.table.grid) if rows_understood is None else rows_understood


class Sentence(NamedTuple):
    text: str
    place: Place
    heading: str
    paragraph: int  # index in document.blocks


class Sheet:
    """A document, and the facts that earlier steps have found in it."""

    def __init__(self, document: Document, vocabulary: Vocabulary) -> None:
        self.document = document
        self.vocabulary = vocabulary
        self.extraction = Extraction()

    def add(self, *facts: Fact) -> None:
        self.extraction.facts.extend(facts)

    def report(self, rule: str, message: str, place: Place, text: str = "", severity: Severity = "warning") -> None:
        self.add(Finding(rule=rule, severity=severity, message=message, place=place, source_text=text))

    def part_numbers(self) -> list[str]:
        return [number.part for number in self.extraction.of(PartNumber)]

    def unclaimed_tables(self) -> Iterator[TableSite]:
        return (site for site in self.tables if site.kind is None)

    @cached_property
    def tables(self) -> list[TableSite]:
        sites: list[TableSite] = []
        heading, previous = "", None
        lead_in: list[Paragraph] = []
        for index, block in enumerate(self.document.blocks):
            if isinstance(block, Heading):
                heading, lead_in, previous = block.text, [], None
            elif isinstance(block, Paragraph):
                lead_in.append(block)
            elif block.cells:
                previous = TableSite(block, index, heading, tuple(lead_in), previous)
                sites.append(previous)
                lead_in = []
        return sites

    @cached_property
    def sentences(self) -> list[Sentence]:
        sentences: list[Sentence] = []
        heading = ""
        for index, block in enumerate(self.document.blocks):
            if isinstance(block, Heading):
                heading = block.text
            elif isinstance(block, Paragraph):
                texts = [
                    part for text in _SENTENCE_END.split(block.text) for part in text.replace("。", "。\n").split("\n")
                ]
                sentences += [Sentence(text, block.place, heading, index) for text in texts if text]
        return sentences
