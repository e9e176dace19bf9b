"""Small documents for the tests of table extraction, without a file or a reader."""

from textwrap import dedent

from chipsheet.extract.dimensions import extract_dimensions
from chipsheet.extract.ordering import extract_ordering
from chipsheet.extract.packages import extract_packages
from chipsheet.extract.pins import extract_pins
from chipsheet.extract.registers import extract_registers
from chipsheet.extract.sheet import Sheet
from chipsheet.facts.findings import Finding
from chipsheet.facts.identity import PartNumber
from chipsheet.read.document import Box, Cell, Document, Heading, Line, Paragraph, Place, Table
from chipsheet.vocabulary import Vocabulary

VOCABULARY = Vocabulary()
PAGE = Place(page=2)


def grid(text, layout="ruled", place=PAGE):
    """A table from cells parted by `|`. `<` and `^` continue the cell to the left or above; `¶` breaks a line."""
    rows = [[cell.strip() for cell in line.split("|")] for line in dedent(text).strip("\n").splitlines()]
    cells = []
    for row, texts in enumerate(rows):
        for column, printed in enumerate(texts):
            if printed not in ("<", "^"):
                across = _run_of("<", texts[column + 1 :])
                down = _run_of("^", [below[column] for below in rows[row + 1 :]])
                cells.append(Cell(row, column, _lines(printed, row, column, layout), place, down + 1, across + 1))
    return Table(tuple(cells), layout, place)


def _run_of(mark, texts):
    return next((index for index, text in enumerate(texts) if text != mark), len(texts))


def _lines(printed, row, column, layout):
    def box(index):
        top = 200 * row + 10 * index
        return Box(50 * column, top, 50 * column + 20, top + 8) if layout != "delimited" else None

    return tuple(Line(text.strip(), box(index)) for index, text in enumerate(printed.split("¶")) if text.strip())


def extracted(*blocks, parts=("XQ4410",), vocabulary=VOCABULARY):
    """The sheet after the table steps have run. A string is a paragraph, or a heading if it starts with `#`."""
    document = Document("pdf", [_block(block) if isinstance(block, str) else block for block in blocks])
    sheet = Sheet(document, vocabulary)
    sheet.add(*(PartNumber(part=part) for part in parts))
    for step in (extract_dimensions, extract_pins, extract_ordering, extract_registers, extract_packages):
        step(sheet)
    return sheet


def _block(text):
    return Heading(text[2:], PAGE) if text.startswith("# ") else Paragraph(text, PAGE)


def warnings(sheet):
    return [finding.rule for finding in sheet.extraction.of(Finding) if finding.severity != "info"]
