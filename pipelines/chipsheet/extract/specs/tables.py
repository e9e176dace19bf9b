"""Which printed tables are specifications, and in which section each stands."""

import re
from collections.abc import Iterator
from dataclasses import replace

from chipsheet.extract.phrases import words_of
from chipsheet.extract.sheet import Sheet, TableSite
from chipsheet.extract.specs.context import RATINGS, SECTIONS, Context, context_of
from chipsheet.extract.specs.continuation import continued_header, names_its_columns, with_assumed_bounds
from chipsheet.extract.specs.flattened import flattened_rows
from chipsheet.extract.specs.header import Header, header_rows, read_header
from chipsheet.extract.specs.inheritance import complete_rows
from chipsheet.extract.specs.lists import list_rows
from chipsheet.extract.specs.row import BOUNDS, Row, SpecTable, joined
from chipsheet.extract.specs.stacks import stacked_rows
from chipsheet.extract.specs.transposed import transposed_rows
from chipsheet.extract.specs.words import SpecWords
from chipsheet.extract.values import find_quantities
from chipsheet.read.document import Table

_DIGIT = re.compile(r"\d")
_LOOSE_HEADER = re.compile(r"(?:\w+\.? ){0,4}(?:min|max)\.?(?: \w+\.?){0,3}", re.I)
# How many blocks may stand between a table and its continuation; in a PDF they are notes and running heads.
_CONTINUATION_REACH = {"pdf": 25, "text": 8}


class TableFinder:
    """Goes through a document's tables in order, remembering the last, which the next may continue."""

    def __init__(self, sheet: Sheet) -> None:
        self.sheet, self.vocabulary = sheet, sheet.vocabulary
        self.words = sheet.vocabulary.compiled(SpecWords)
        self._last: tuple[TableSite, SpecTable] | None = None

    def tables_in(self, site: TableSite) -> Iterator[SpecTable]:
        """The specification tables in one printed table: usually one or none."""
        for table in self._in_list(site) if site.table.layout == "list" else self._in_grid(site):
            self._last = site, table
            yield table

    def _in_list(self, site: TableSite) -> Iterator[SpecTable]:
        context = context_of(self.sheet, site, self.words)
        if not context.is_ratings(within=2) and self._rates_storage(site.table):
            context = Context("absolute_maximum")
        elif not context.is_ratings(within=2) and self._follows_ratings_list(site):
            context = Context(self._last[1].section if self._last else None)
        is_titled = context.is_ratings(within=2) or (context.section in SECTIONS and context.is_direct)
        above = [block.text for block in site.lead_in[-4:]]
        title = " ".join([context.title, *(text for text in above[-1:] if len(text) < 70 and "θ" in text)])
        has_figures = (title + site.table.texts[0][0]).count("θ") > 1 or self._has_quantities(site.table)
        if is_titled and has_figures and not self._has_lost_its_columns(site, context):
            yield from self._by_section(site, list_rows(site.table, title, above, self.vocabulary), Header([]), context)

    def _has_lost_its_columns(self, site: TableSite, context: Context) -> bool:
        """Under a loose header of Min and Max, a list's one value could be either."""
        before = self.sheet.document.blocks[max(0, site.index - 60) : site.index]
        texts = (
            block.text for block in before if not isinstance(block, Table) and block.place.page == site.table.place.page
        )
        return context.section in ("electrical", "timing") and any(map(_LOOSE_HEADER.fullmatch, texts))

    def _follows_ratings_list(self, site: TableSite) -> bool:
        """The second column of a list, which a converter put under a heading from further down the page."""
        if self._last is None or self.sheet.document.format != "text":
            return False
        last_site, last = self._last
        return last.layout == "list" and last.section in RATINGS and site.index - last_site.index <= 6

    def _in_grid(self, site: TableSite) -> Iterator[SpecTable]:
        table = site.table
        context = context_of(self.sheet, site, self.words)
        if context.is_ratings() and (rows := transposed_rows(table, self.vocabulary)):
            yield from self._by_section(site, rows, Header([]), context)
            return
        headers = header_rows(table, self.words) or self._part_header(table, context)
        starts = [*(rows.start for rows in headers), len(table.grid)]
        if starts[0] and not (self._is_foreign(table, range(1)) and not _DIGIT.search(table.row_text(0))):
            yield from self._headless(site, range(starts[0]), context)
        for heading_rows, end in zip(headers, starts[1:], strict=True):
            if self._is_foreign(table, heading_rows):
                continue
            body = range(heading_rows.stop, end)
            header = read_header(table, heading_rows, body, self.vocabulary)
            context = self._with_titles(
                context, [*_banners_above(table, heading_rows.start), header.columns[0].heading]
            )
            if section := self._section(table, header, context):
                earlier = self._continued_table(site, context)
                if earlier and earlier.section == section and not context.defaults:
                    context = _continued(context, earlier)
                yield from self._by_section(
                    site, self._rows(table, body, header), header, replace(context, section=section)
                )

    def _part_header(self, table: Table, context: Context) -> list[range]:
        """A header made of part numbers or grades alone."""
        if context.section == "electrical" and self._is_ranking(table):
            return [range(1)]
        if context.section not in SECTIONS or context.headings_between > 1 or len(table.grid) <= 2:
            return []
        guess = read_header(table, range(0), range(1, len(table.grid)), self.vocabulary)
        return [range(1)] if names_its_columns(table, guess) else []

    def _is_ranking(self, table: Table) -> bool:
        return len(table.grid) > 1 and self.words.rank_columns.found_in(words_of(table.texts[0][0][:60]))

    def _is_foreign(self, table: Table, heading_rows: range) -> bool:
        texts = (text for row in heading_rows for text in table.texts[row])
        return any(self.words.foreign_columns.found_in(words_of(text[:60])) for text in texts)

    def _headless(self, site: TableSite, body: range, context: Context) -> Iterator[SpecTable]:
        """Rows without a header: the rest of the table before, or a table whose columns speak for themselves."""
        table = site.table
        earlier = self._continued_table(site, context)
        is_titled = context.section in SECTIONS and context.headings_between <= 1 and context.tables_between <= 1
        rows = [table.texts[row] for row in body if len(set(table.texts[row]) - {""}) > 1]
        if not any(_DIGIT.search(text) for row in rows for text in row[1:]):
            return
        if not (earlier or is_titled or self._rates_storage(table)):
            return
        guess = read_header(table, range(0), body, self.vocabulary)
        is_timing = context.section == "timing" and context.is_direct and len(guess.columns) <= 4
        if earlier and (header := continued_header(earlier.header, table, guess)):
            context = _continued(context, earlier)
        elif (header := with_assumed_bounds(guess)) and (guess.having("unit") or self._has_quantities(table)):
            if "typ" not in header.bounds and not context.is_ratings() and self._rates_storage(table):
                context = Context("absolute_maximum")
            elif not (is_titled and (context.section in RATINGS or "typ" in header.bounds or is_timing)):
                return
        else:
            return
        yield from self._by_section(site, self._rows(table, body, header), header, context)

    def _continued_table(self, site: TableSite, context: Context) -> SpecTable | None:
        if self._last is None:
            return None
        last_site, last = self._last
        pages = (site.table.place.page or 0) - (last_site.table.place.page or 0)
        is_near = pages <= 1 and site.index - last_site.index <= _CONTINUATION_REACH[self.sheet.document.format]
        is_same_section = context.tables_between or context.section in (None, "electrical", "timing", last.section)
        return last if is_near and is_same_section else None

    def _with_titles(self, context: Context, titles: list[str]) -> Context:
        """A title or conditions in the table's own first rows."""
        for title in titles:
            section = self.words.section(title) if len(words_of(title).split()) > 1 else None
            is_vague = section == "electrical" and context.section in SECTIONS and "electrical" not in title.lower()
            if section in SECTIONS and not is_vague:
                context = replace(context, section=section, title=title, headings_between=0, tables_between=0)
            if "=" in title:
                context = replace(context, defaults=joined(context.defaults, title))
        return context

    def _section(self, table: Table, header: Header, context: Context) -> str | None:
        """The section of a table with a header; None if it is not a specification."""
        if not header.having("value") or not any(map(header.having, ("name", "symbol", "package"))):
            return None
        bounds = header.bounds & set(BOUNDS)
        has_conditions = bool(header.having("condition"))
        is_titled_otherwise = context.is_ratings() or (
            context.section == "electrical" and context.is_direct and has_conditions
        )
        if "typ" not in bounds and not is_titled_otherwise and self._rates_storage(table):
            return "absolute_maximum"
        if any("θ" in text.lower() for text in header.qualifiers.values()):
            return "thermal"
        if (
            context.section == "other"
            and not context.headings_between
            and not (context.tables_between and bounds == set(BOUNDS))
        ):
            return None
        if self._is_ranking(table):
            return "electrical"
        if context.section not in SECTIONS:
            is_complete = len(bounds) >= 2 or (context.section is None and has_conditions and header.having("name"))
            return "electrical" if is_complete and header.having("unit") else None
        if not self._holds_figures(table, header, context):
            return None
        # The heading of some ratings further up is not that of characteristics which lost their own.
        is_characteristics = "typ" in bounds and len(bounds) > 1 and (has_conditions or context.tables_between)
        is_far = context.headings_between > 3 or (
            is_characteristics and not context.is_direct and context.section != "operating"
        )
        is_second_of_two = "electrical char" in context.title.lower() and context.tables_between and bounds
        return "electrical" if context.section in RATINGS and (is_far or is_second_of_two) else context.section

    def _holds_figures(self, table: Table, header: Header, context: Context) -> bool:
        """The further the heading, the more the columns must look like a specification's."""
        bounds = header.bounds & set(BOUNDS)
        has_units = bool(header.having("unit") or header.units)
        if has_units and (
            bounds or (header.having("condition") and header.having("unit") and context.headings_between <= 3)
        ):
            return True
        if not (context.is_ratings() or context.headings_between == 0):
            return False
        is_placed = context.section in RATINGS or context.is_direct
        return has_units or (is_placed and (bool(bounds) or self._has_quantities(table)))

    def _has_quantities(self, table: Table) -> bool:
        texts = (re.sub(r"\.{2,}", "", " ".join(row[1:])) for row in table.texts[:12])
        return any(find_quantities(text, self.vocabulary) for text in texts)

    def _rates_storage(self, table: Table) -> bool:
        """Only tables of maximum ratings give a storage temperature."""
        return any(self.words.is_storage_temperature(text) for row in table.texts for text in row[:2])

    def _rows(self, table: Table, body: range, header: Header) -> list[Row]:
        if self.sheet.document.format == "pdf":
            return stacked_rows(table, body, header)
        return flattened_rows(table, body, header, self.vocabulary)

    def _by_section(self, site: TableSite, rows: list[Row], header: Header, context: Context) -> Iterator[SpecTable]:
        """One table for each section that a row inside the table announces."""
        # Under a title of its own, even an unknown one, a table is no longer part of the maximum ratings.
        is_retitled = (
            context.section == "absolute_maximum"
            and context.has_own_heading
            and not self._rates_storage(site.table)
            and not any(self.words.is_soldering_temperature(row.name) for row in rows)
        )
        parts: list[tuple[str, list[Row]]] = [("operating" if is_retitled else context.section or "electrical", [])]
        for row in rows:
            if not row.has_values and (section := self._announced(row.name, parts[-1][0], header)):
                parts.append((section, []))
            parts[-1][1].append(row)
        earlier = self._continued_table(site, context)
        last_row = earlier.rows[-1] if earlier and earlier.rows and earlier.section == parts[0][0] else None
        if last_row and last_row.place.page == site.table.place.page:
            last_row = None
        is_continued = "ontinued" in context.title or not any(column.heading for column in header.columns)
        is_continued |= earlier is not None and header.columns == earlier.header.columns and context.tables_between > 0
        group = last_row.group if last_row and is_continued and not context.has_own_heading else ""
        for section, own in parts:
            complete = complete_rows(own, self.vocabulary, site.table.layout, last_row, group)
            group = ""
            yield SpecTable(
                complete, header, section, context.title, context.defaults, site.table.layout, context.own_title
            )

    def _announced(self, text: str, current: str, header: Header) -> str | None:
        """Ratings have groups named Electrical Parameters and Temperature Ranges, which are no new sections."""
        section = self.words.section(text)
        if section == "operating":
            return (
                section
                if current == "absolute_maximum" and self.words.section_titles.found_in(words_of(text))
                else None
            )
        if section == "electrical":
            return section if "typ" in header.bounds and self.words.section_titles.found_in(words_of(text)) else None
        return section if section == "absolute_maximum" else None


def _banners_above(table: Table, row: int) -> list[str]:
    """The texts of the two rows before this one, where they have only one."""
    rows = (set(table.texts[index]) - {""} for index in range(max(0, row - 2), row))
    return [texts.pop() for texts in rows if len(texts) == 1]


def _continued(context: Context, earlier: SpecTable) -> Context:
    is_own = context.section in SECTIONS and not context.tables_between
    return replace(
        context,
        section=context.section if is_own else earlier.section,
        title=context.title if is_own or context.names_parts else earlier.title,
        defaults=context.defaults or earlier.defaults,
    )
