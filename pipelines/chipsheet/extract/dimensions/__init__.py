"""Package dimension tables, in millimetres, inches or both."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace
from decimal import Decimal
from math import isclose

from chipsheet.extract.dimensions.cells import Limits, parse_symbol
from chipsheet.extract.dimensions.columns import Layout, find_layout
from chipsheet.extract.dimensions.rows import read_limits
from chipsheet.extract.dimensions.titles import drawn_package, lead_form
from chipsheet.extract.dimensions.units import settle_units
from chipsheet.extract.dimensions.words import DimensionWords
from chipsheet.extract.headers import captions, is_banner, text_at, unmarked
from chipsheet.extract.packages.names import Mention, find_mentions
from chipsheet.extract.sheet import Sheet, TableSite
from chipsheet.extract.units import parse_unit
from chipsheet.facts.package import Dimension

_MILLIMETRES = {"mm": Decimal(1), "um": Decimal("0.001"), "inch": Decimal("25.4"), "mil": Decimal("0.0254")}
_INCHES = {"inch": Decimal(1), "mil": Decimal("0.001")}
_FEWEST_REPEATED = 3  # letters, for a table to be of another drawing


def extract_dimensions(sheet: Sheet) -> None:
    words = sheet.vocabulary.compiled(DimensionWords)
    layouts: dict[TableSite, Layout] = {}
    for site in sheet.unclaimed_tables():
        layout = find_layout(site.table, words)
        if not layout or not _measures_a_package(site, layout, words) or _has_other_units(sheet, layout):
            continue
        settle_units(sheet, site, layout)
        if layout.groups:
            layouts[site] = layout
        else:
            message = "A dimension table states no unit, so its figures were not read."
            sheet.report("dimension_unit_unknown", message, site.table.place, site.table.row_text(0))
    tables = {
        site: _read_table(sheet, site, layout, drawn_package(sheet, site, layout, list(layouts)))
        for site, layout in layouts.items()
    }
    sheet.add(*_told_apart(sheet, _joined(tables)))


def _told_apart(sheet: Sheet, tables: dict[TableSite, list[Dimension]]) -> list[Dimension]:
    """The first drawing of a package has its name. A later one is "TO-92 bent lead", or else "TO-92 drawing 2"."""
    named: dict[str | None, list[Dimension]] = {}
    for site, rows in tables.items():
        earlier = {name: {row.symbol for row in own} for name, own in named.items() if name}
        for package in dict.fromkeys(row.package for row in rows):
            own, name = [row for row in rows if row.package == package], package
            letters = {row.symbol for row in own}
            rivals = [other for other in earlier if package and _may_be_one(package, other.partition(" ")[0])]
            if any(len(letters & earlier[rival]) >= _FEWEST_REPEATED for rival in rivals):
                form = lead_form(sheet, site)
                is_new = form and f"{package} {form}" not in named
                name = f"{package} {form}" if is_new else f"{package} drawing {len(rivals) + 1}"
            named.setdefault(name, []).extend(replace(row, package=name) for row in own)
    return [row for rows in named.values() for row in rows]


def _may_be_one(package: str, other: str) -> bool:
    """A title may leave out the pin count."""
    shorter, longer = sorted((package, other), key=len)
    return shorter == longer or longer.removeprefix(f"{shorter}-").isdecimal()


def _joined(tables: dict[TableSite, list[Dimension]]) -> dict[TableSite, list[Dimension]]:
    """Some vendors print a drawing's table twice, once in each unit. Printed millimetres beat converted ones."""
    joined: dict[TableSite, list[Dimension]] = {}
    for site, rows in tables.items():
        last = next(reversed(joined), site)
        metric, imperial = sorted((joined.get(last, []), rows), key=lambda table: any(map(_has_inches, table)))
        twins = {(row.package, row.symbol): row for row in imperial}
        is_twin = not any(map(_has_inches, metric)) and all(map(_is_converted, imperial))
        if is_twin and any((row.package, row.symbol) in twins for row in metric):
            joined[last] = [_with_inches(row, twins.pop((row.package, row.symbol), row)) for row in metric]
            joined[last] += twins.values()
        else:
            joined[site] = rows
    return joined


def _with_inches(row: Dimension, twin: Dimension) -> Dimension:
    return replace(row, min_inch=twin.min_inch, nom_inch=twin.nom_inch, max_inch=twin.max_inch)


def _has_inches(row: Dimension) -> bool:
    return (row.min_inch, row.nom_inch, row.max_inch) != (None, None, None)


def _is_converted(row: Dimension) -> bool:
    pairs = ((row.min_inch, row.min_mm), (row.nom_inch, row.nom_mm), (row.max_inch, row.max_mm))
    return _has_inches(row) and all(isclose((inches or 0) * 25.4, metric or 0) for inches, metric in pairs)


def _measures_a_package(site: TableSite, layout: Layout, words: DimensionWords) -> bool:
    """Tables of tape, reels and land patterns look the same, and so do some electrical ones."""
    rows = layout.table.texts[layout.first_row :]
    symbols = {unmarked(row[group.symbol_column]) for group in layout.groups for row in rows}
    titles = (words.heading, words.other_drawing, words.land_pattern)
    title = next((text for text in captions(site) if any(pattern.search(text) for pattern in titles)), "")
    if len(symbols & words.other_symbols) >= 2:
        return False
    if {"A", "A1"} <= symbols and len(symbols & set("BCDELbce")) >= 1:
        return True
    context = " ".join([title, layout.header_text, *(row[1] for row in rows[:3])])
    with_limits = sum(len({row[column] for column in layout.groups[0].columns} - {"", "-"}) > 1 for row in rows)
    if words.other_drawing.search(context) or (words.land_pattern.search(context) and 2 * with_limits < len(rows)):
        return False
    is_lettered = len({symbol[:1].upper() for symbol in symbols} & set("ABCDEHL")) >= 3 or layout.count_column
    return bool(is_lettered and (title or layout.is_titled or words.units_in(layout.header_text)))


def _has_other_units(sheet: Sheet, layout: Layout) -> bool:
    """Volts or seconds after the figures make it a table of specs, whatever stands above it."""
    words, after = sheet.vocabulary.compiled(DimensionWords), max(layout.groups[-1].columns) + 1
    texts = {text for row in layout.table.texts[layout.first_row :] for text in row[after:] if len(text) <= 6}
    units = (parse_unit(text, sheet.vocabulary) for text in texts if text and not words.unit.match(text))
    return any(unit and unit.name in ("V", "A", "ohm", "Hz", "s", "W", "dB", "degC") for unit in units)


def _read_table(sheet: Sheet, site: TableSite, layout: Layout, drawn: Mention | None) -> list[Dimension]:
    table = layout.table
    dimensions: list[Dimension] = []
    unread = 0
    for row in range(layout.first_row, len(table.texts)):
        found = _read_row(sheet, layout, row)
        if found is None:
            unread += 1
            message = "A row of a dimension table was not understood."
            sheet.report("dimension_not_understood", message, table.row_place(row), table.row_text(row))
        for (variation, symbol), by_unit in (found or {}).items():
            package = _variation_package(sheet, layout, variation, _for_row(layout, row, drawn))
            dimensions.append(_dimension(layout, row, package, symbol, by_unit))
    site.claim("dimensions", max(len(site.table.grid) - unread, 0))
    printings = Counter((row.package, row.symbol) for row in dimensions)
    doubt = "The table gives this letter several sets of figures, and which applies was not read."
    return [replace(row, doubt=doubt) if printings[row.package, row.symbol] > 1 else row for row in dimensions]


def _read_row(sheet: Sheet, layout: Layout, row: int) -> dict[tuple[str, str], dict[str, Limits]] | None:
    """Limits by variation and symbol, then by unit. Angles, pin counts and notes give none."""
    words, texts = sheet.vocabulary.compiled(DimensionWords), layout.table.texts[row]
    found: dict[tuple[str, str], dict[str, Limits]] = {}
    for group in layout.groups:
        figures = " ".join(texts[column] for column in group.columns)
        if is_banner(texts) or not any(map(str.isdigit, figures)):
            continue
        symbol, bound = parse_symbol(texts[group.symbol_column], words) or ("", None)
        is_whole = "." not in figures and "," not in figures
        is_angle = "°" in figures or symbol[:1] in tuple("θΘαβ∝") or words.not_length.search(" ".join(texts))
        is_length = symbol[:1] in tuple("ADEeL") or _has_fractions(layout, row)
        if is_angle or (is_whole and (symbol in words.counts or not is_length)):
            continue
        limits = read_limits(layout.table, row, group, bound, sheet.vocabulary)
        if limits is None or not symbol or not symbol.isprintable() or "\ufffd" in symbol:
            return None
        if any(limits.values()):
            found.setdefault((group.variation, symbol), {}).update(limits)
    return found


def _has_fractions(layout: Layout, row: int) -> bool:
    """Whole numbers alone are degrees or counts, unless the table is in a unit that small."""
    texts = layout.table.texts[row]
    is_fine = any(unit in ("um", "mil") for group in layout.groups for unit in group.units)
    return is_fine or any("." in texts[column] for group in layout.groups for column in group.columns)


def _for_row(layout: Layout, row: int, drawn: Mention | None) -> Mention | None:
    count = text_at(layout.table, row, layout.count_column).rstrip("L")
    return drawn._replace(pin_count=int(count)) if drawn and count.isdecimal() and len(count) <= 3 else drawn


def _variation_package(sheet: Sheet, layout: Layout, variation: str, drawn: Mention | None) -> str | None:
    if len({group.variation for group in layout.groups}) == 1 or not variation:
        return drawn.name if drawn else None
    named = find_mentions(variation, sheet.vocabulary) or find_mentions(
        f"{variation} {drawn.style}" if drawn else "", sheet.vocabulary
    )
    if named and (named[0].pin_count or not drawn or named[0].style != drawn.style):
        return named[0].name
    return f"{drawn.name} {variation}" if drawn else variation


def _dimension(layout: Layout, row: int, package: str | None, symbol: str, by_unit: dict[str, Limits]) -> Dimension:
    def scaled(factors: dict[str, Decimal], bound: str) -> float | None:
        unit = next((unit for unit in factors if by_unit.get(unit)), None)
        return float(by_unit[unit][bound] * factors[unit]) if unit and bound in by_unit[unit] else None

    return Dimension(
        place=layout.table.row_place(row),
        source_text=layout.table.row_text(row),
        package=package,
        symbol=symbol,
        min_mm=scaled(_MILLIMETRES, "min"),
        nom_mm=scaled(_MILLIMETRES, "nom"),
        max_mm=scaled(_MILLIMETRES, "max"),
        min_inch=scaled(_INCHES, "min"),
        nom_inch=scaled(_INCHES, "nom"),
        max_inch=scaled(_INCHES, "max"),
    )
