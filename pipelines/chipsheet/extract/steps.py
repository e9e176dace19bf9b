"""The extraction steps in their order."""

import importlib
import importlib.util

from chipsheet.extract.sheet import Sheet
from chipsheet.facts import Extraction
from chipsheet.facts.findings import SourceTable
from chipsheet.read.document import Document
from chipsheet.vocabulary import Vocabulary

STEPS = (
    "identity.extract_identity",
    "dimensions.extract_dimensions",
    "specs.extract_specs",
    "pins.extract_pins",
    "ordering.extract_ordering",
    "registers.extract_registers",
    "settings.extract_settings",
    "packages.extract_packages",
    "footnotes.extract_footnotes",
    "prose_figures.extract_prose_figures",
    "statements.extract_statements",
    "identity.require_datasheet",
)


def extract(document: Document, vocabulary: Vocabulary) -> Extraction:
    """All facts of a document. Raises UnreadableError if it is not a datasheet."""
    sheet = Sheet(document, vocabulary)
    for notice in document.notices:
        sheet.report(notice.rule, notice.message, notice.place)
    for step in STEPS:
        module, name = f"chipsheet.extract.{step}".rsplit(".", 1)
        if importlib.util.find_spec(module) and hasattr(importlib.import_module(module), name):
            getattr(importlib.import_module(module), name)(sheet)
    _record_tables(sheet)
    return sheet.extraction


def _record_tables(sheet: Sheet) -> None:
    for site in sheet.tables:
        table = site.table
        text = "" if site.kind else "\n".join(map(table.row_text, range(len(table.grid))))
        sheet.add(
            SourceTable(
                place=table.place,
                source_text=text,
                heading=site.heading,
                kind=site.kind,
                row_count=len(table.grid),
                rows_understood=site.rows_understood,
            )
        )
        if not site.kind:
            message = f"A table under '{site.heading}' was not understood; source_tables keeps its text."
            sheet.report("table_not_understood", message, table.place, table.row_text(0), "info")
