"""The extraction steps in their order."""

from collections.abc import Callable

from chipsheet.extract.dimensions import extract_dimensions
from chipsheet.extract.footnotes import extract_footnotes
from chipsheet.extract.identity import extract_identity, require_datasheet
from chipsheet.extract.ordering import extract_ordering
from chipsheet.extract.packages import extract_packages
from chipsheet.extract.pins import extract_pins
from chipsheet.extract.prose_figures import extract_prose_figures
from chipsheet.extract.registers import extract_registers
from chipsheet.extract.settings import extract_settings
from chipsheet.extract.sheet import Sheet
from chipsheet.extract.specs import extract_specs
from chipsheet.extract.statements import extract_statements
from chipsheet.facts import Extraction
from chipsheet.facts.findings import SourceTable
from chipsheet.read.document import Document, Place
from chipsheet.vocabulary import Vocabulary

# A table goes to the first step that claims it, and a step may use the facts of those before it.
STEPS: tuple[Callable[[Sheet], None], ...] = (
    extract_identity,
    extract_dimensions,
    extract_specs,
    extract_pins,
    extract_ordering,
    extract_registers,
    extract_settings,
    extract_packages,
    extract_footnotes,
    extract_prose_figures,
    extract_statements,
)


def extract(document: Document, vocabulary: Vocabulary) -> Extraction:
    """All facts of a document. Raises UnreadableError if it is not a datasheet."""
    sheet = Sheet(document, vocabulary)
    for notice in document.notices:
        sheet.report(notice.rule, notice.message, notice.place)
    for step in STEPS:
        _run(step, sheet)
    require_datasheet(sheet)
    _record_tables(sheet)
    return sheet.extraction


def _run(step: Callable[[Sheet], None], sheet: Sheet) -> None:
    """A step that trips over a table costs its own facts, not the document's."""
    facts, unclaimed = len(sheet.extraction.facts), list(sheet.unclaimed_tables())
    try:
        step(sheet)
    except (
        ArithmeticError,
        AssertionError,
        AttributeError,
        LookupError,
        StopIteration,
        TypeError,
        ValueError,
    ) as error:
        del sheet.extraction.facts[facts:]
        for site in unclaimed:
            site.kind, site.rows_understood = None, 0
        message = f"{step.__name__} failed with {error!r}, so its facts are missing. This is a fault in Chipsheet."
        sheet.report("extraction_failed", message, Place(), severity="error")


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
