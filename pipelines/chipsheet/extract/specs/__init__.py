"""Tables and lists of ratings and characteristics.

The steps: context and tables (which tables, in which section); header, roles and continuation (which column holds
what); stacks, flattened, transposed or lists (one row for each printed set of values); kinship and inheritance (merged
cells and parents); shorthand, description, limits and boldface (what a row says); assembly (the facts); damage (what
converters have spoilt).
"""

import re

from chipsheet.extract.sheet import Sheet
from chipsheet.extract.specs.assembly import Assembler
from chipsheet.extract.specs.damage import without_lost_micros, without_shifted_columns
from chipsheet.extract.specs.description import with_converter_clock, without_signal_inputs
from chipsheet.extract.specs.tables import TableFinder
from chipsheet.facts.specs import Spec


def extract_specs(sheet: Sheet) -> None:
    finder, assembler = TableFinder(sheet), Assembler(sheet, _uses_decimal_commas(sheet))
    specs: list[Spec] = []
    for site in sheet.unclaimed_tables():
        results = [assembler.specs_of(table) for table in finder.tables_in(site)]
        if results:
            found = [spec for own, _ in results for spec in own]
            specs += without_shifted_columns(found, sheet) if site.table.layout == "delimited" else found
            site.claim("specs", len(site.table.grid) - len({row for _, unclear in results for row in unclear}))
    specs = with_converter_clock(without_signal_inputs(specs), sheet.extraction.identity.family)
    if assembler.ohm_was_lost and sheet.document.format == "text":
        specs = without_lost_micros(specs, sheet)
    sheet.add(*specs)


def _uses_decimal_commas(sheet: Sheet) -> bool:
    text = "|".join(cell.text for site in sheet.tables for cell in site.table.cells if len(cell.text) < 9)
    commas = len(re.findall(r"\|[-+±]?(?:0,\d+|\d+,\d\d?)(?=\|)", text))
    return commas > len(re.findall(r"\|[-+±]?\d+\.\d+(?=\|)", text))
