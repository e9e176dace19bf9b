"""Tables and lists of ratings and characteristics.

The steps, a module each: context (which section), header (which column holds what), stacks, flattened or lists
(one row for each printed set of values), inheritance (merged cells and parents), limits (numbers and units) and
assembly (the facts).
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from chipsheet.extract.sheet import Sheet, TableSite
from chipsheet.extract.specs.assembly import Assembler, SpecTable
from chipsheet.extract.specs.context import Context, context_of
from chipsheet.extract.specs.flattened import flattened_rows
from chipsheet.extract.specs.header import (
    Header,
    continued_header,
    header_rows,
    names_its_columns,
    read_header,
    with_assumed_bounds,
)
from chipsheet.extract.specs.inheritance import complete_rows
from chipsheet.extract.specs.lists import list_rows
from chipsheet.extract.specs.review import without_lost_micros, without_signal_inputs
from chipsheet.extract.specs.row import BOUNDS, Row, joined
from chipsheet.extract.specs.stacks import stacked_rows
from chipsheet.extract.specs.words import SpecWords
from chipsheet.extract.values import find_quantities
from chipsheet.facts.specs import Spec

_SECTIONS = ("absolute_maximum", "operating", "electrical", "timing", "thermal", "esd")
_RATINGS = ("absolute_maximum", "operating", "thermal", "esd")


@dataclass
class _Earlier:
    """The last table that was read, which the next may continue."""

    site: TableSite
    table: SpecTable


def extract_specs(sheet: Sheet) -> None:
    assembler = Assembler(sheet, _uses_decimal_commas(sheet))
    specs: list[Spec] = []
    earlier: _Earlier | None = None
    for site in sheet.unclaimed_tables():
        unclear: set[int] = set()
        tables = list(_spec_tables(sheet, site, earlier))
        for table in tables:
            found, rows = assembler.specs_of(table)
            specs += found
            unclear |= rows
            earlier = _Earlier(site, table)
        if tables:
            site.claim("specs", len(site.table.grid) - len(unclear))
    specs = without_signal_inputs(specs)
    sheet.add(
        *(without_lost_micros(specs, sheet) if assembler.ohm_was_lost and sheet.document.format == "text" else specs)
    )


def _uses_decimal_commas(sheet: Sheet) -> bool:
    text = "|".join(cell.text for site in sheet.tables for cell in site.table.cells if len(cell.text) < 9)
    commas = len(re.findall(r"\|[-+±]?(?:0,\d+|\d+,\d\d?)(?=\|)", text))
    return commas > len(re.findall(r"\|[-+±]?\d+\.\d+(?=\|)", text))


def _spec_tables(sheet: Sheet, site: TableSite, earlier: _Earlier | None) -> Iterator[SpecTable]:
    """The specification tables in one printed table: usually one or none."""
    words, table = sheet.vocabulary.compiled(SpecWords), site.table
    if table.layout == "list":
        context = context_of(sheet, site, words)
        if context.section not in _RATINGS and _rates_storage(site):
            context = Context("absolute_maximum")
        if context.section in _SECTIONS and context.headings_between <= 2 and _has_quantities(site, sheet):
            rows, header = list_rows(table, context.title, sheet.vocabulary)
            yield from _by_section(sheet, site, rows, header, context)
        return
    headers = header_rows(table, words)
    context = context_of(sheet, site, words)
    if not headers and context.section in _SECTIONS and len(table.grid) > 2 and not context.headings_between > 1:
        guess = read_header(table, range(0), range(1, len(table.grid)), sheet.vocabulary)
        headers = [range(1)] if names_its_columns(table, guess, sheet.vocabulary) else []
    first = headers[0].start if headers else len(table.grid)
    if first and (header := _implied_header(sheet, site, range(first), context, earlier)):
        if earlier and header.columns is not None and _may_continue(site, earlier, context):
            context = _continued(context, earlier)
        yield from _by_section(sheet, site, _rows(sheet, site, range(first), header), header, context)
    for position, heading_rows in enumerate(headers):
        body = range(heading_rows.stop, headers[position + 1].start if position + 1 < len(headers) else len(table.grid))
        header = read_header(table, heading_rows, body, sheet.vocabulary)
        titles = [
            joined(*table.texts[row])
            for row in range(max(0, heading_rows.start - 2), heading_rows.start)
            if len(set(filter(None, table.texts[row]))) == 1
        ]
        context = _with_titles(context, [*titles, *(column.heading for column in header.columns[:1])], words)
        if section := _section(header, context, site, sheet):
            if (
                earlier
                and not context.defaults
                and section == earlier.table.section
                and _may_continue(site, earlier, context)
            ):
                context = _continued(context, earlier)
            yield from _by_section(
                sheet, site, _rows(sheet, site, body, header), header, replace(context, section=section)
            )


def _has_quantities(site: TableSite, sheet: Sheet) -> bool:
    texts = (re.sub(r"\.{2,}", "", " ".join(row[1:])) for row in site.table.texts[:12])
    return any(find_quantities(text, sheet.vocabulary) for text in texts)


def _may_continue(site: TableSite, earlier: _Earlier, context: Context) -> bool:
    page, last_page = site.table.place.page or 0, earlier.site.table.place.page or 0
    is_near = page - last_page <= 1 and site.index - earlier.site.index <= (25 if page else 8)
    is_same_section = context.tables_between > 0 or context.section in (
        None,
        "electrical",
        "timing",
        earlier.table.section,
    )
    return is_near and is_same_section


def _continued(context: Context, earlier: _Earlier) -> Context:
    is_own = context.section in _SECTIONS and not context.tables_between
    return replace(
        context,
        section=context.section if is_own else earlier.table.section,
        title=context.title if is_own else earlier.table.title,
        defaults=context.defaults or earlier.table.defaults,
    )


def _implied_header(
    sheet: Sheet, site: TableSite, body: range, context: Context, earlier: _Earlier | None
) -> Header | None:
    """The columns of rows that have no header over them."""
    table = site.table
    if not any(
        any(char.isdigit() for char in text)
        for row in body
        for text in table.texts[row][1:]
        if len(set(table.texts[row])) > 2 or len(table.texts[row]) == 2
    ):
        return None
    guess = read_header(table, range(0), body, sheet.vocabulary)
    if earlier and earlier.table.header.columns and _may_continue(site, earlier, context):
        header = continued_header(earlier.table.header, table)
        if (
            header
            and set(guess.having("value")) & set(header.having("value"))
            and len(guess.having("unit")) >= len(header.having("unit")) - (len(body) < 3)
        ):
            return header
    if context.section not in _SECTIONS or context.headings_between > 1 or context.tables_between > 1:
        return None
    header = with_assumed_bounds(guess)
    has_units = guess.having("unit") or _has_quantities(site, sheet)
    return header if header and has_units and (context.section in _RATINGS or "typ" in header.bounds) else None


def _with_titles(context: Context, titles: list[str], words: SpecWords) -> Context:
    """A title or conditions in the table's own first rows."""
    for title in titles:
        section = words.section(title) if len(title.split()) > 1 or not title.isascii() and len(title) > 3 else None
        if section in _SECTIONS and not (
            section == "electrical" and context.section in _SECTIONS and "electrical" not in title.lower()
        ):
            context = replace(context, section=section, title=title, headings_between=0, tables_between=0)
        if "=" in title:
            context = replace(context, defaults=joined(context.defaults, title))
    return context


def _section(header: Header, context: Context, site: TableSite, sheet: Sheet) -> str | None:
    """The table's section; None if it is not a specification."""
    has_words = any(header.having(role) for role in ("name", "symbol", "package"))
    if not header.having("value") or not has_words:
        return None
    bounds = header.bounds & set(BOUNDS)
    has_units = bool(header.having("unit") or header.units)
    is_direct = context.headings_between == 0 and context.tables_between == 0
    if (
        "typ" not in bounds
        and not (context.section in _RATINGS and context.headings_between <= 1)
        and _rates_storage(site)
    ):
        return "absolute_maximum"
    if (
        context.section == "other"
        and context.headings_between == 0
        and not (context.tables_between and len(bounds) == 3)
    ):
        return None
    if any("θ" in text.lower() for text in header.qualifiers.values()):
        return "thermal"
    if context.section in _SECTIONS:
        is_characteristics = (
            "typ" in bounds and len(bounds) > 1 and (header.having("condition") or context.tables_between)
        )
        if context.section in ("absolute_maximum", "esd", "thermal") and is_characteristics and not is_direct:
            return "electrical"
        is_named = bool(bounds) or _has_quantities(site, sheet)
        is_near = context.headings_between <= (1 if context.section in _RATINGS else 0)
        if (
            (bounds and has_units)
            or (is_near and (has_units or (is_named and (context.section in _RATINGS or is_direct))))
            or (len(bounds) > 1 and is_direct)
        ):
            return context.section if context.headings_between <= 3 or context.section not in _RATINGS else "electrical"
        return None
    is_complete = len(bounds) >= 2 or (context.section is None and header.having("condition") and header.having("name"))
    return "electrical" if is_complete and header.having("unit") else None


def _rates_storage(site: TableSite) -> bool:
    """Only tables of maximum ratings give a storage temperature."""
    return any(re.search(r"storage.{0,20}temp", text, re.I) for row in site.table.texts for text in row[:2])


def _rows(sheet: Sheet, site: TableSite, body: range, header: Header) -> list[Row]:
    if sheet.document.format == "pdf":
        return stacked_rows(site.table, body, header) if body else []
    return flattened_rows(site.table, body, header, sheet.vocabulary)


def _by_section(
    sheet: Sheet, site: TableSite, rows: list[Row], header: Header, context: Context
) -> Iterator[SpecTable]:
    """One table for each section that a row inside the table announces."""
    words, layout = sheet.vocabulary.compiled(SpecWords), site.table.layout
    parts: list[tuple[str, list[Row]]] = [(context.section or "electrical", [])]
    for row in rows:
        section = None if row.has_values else words.section(row.name)
        is_operating = (
            section == "operating"
            and parts[-1][0] == "absolute_maximum"
            and re.search(r"recommend|operating (?:cond|rat)", row.name, re.I)
        )
        if section and (
            section == "absolute_maximum"
            or is_operating
            or (section == "electrical" and "typ" in header.bounds and "electrical char" in row.name.lower())
        ):
            parts.append((section, []))
        parts[-1][1].append(row)
    for section, own in parts:
        complete = complete_rows(own, sheet.vocabulary, layout == "list", sheet.document.format == "text")
        yield SpecTable(complete, header, section, context.title, context.defaults, layout)
