"""Tables that give the current for a code, a pulse count, a resistor or a state of the pins."""

import re
from collections.abc import Iterator
from dataclasses import replace

from chipsheet.extract.settings.addresses import addressed_registers
from chipsheet.extract.settings.characteristics import settings_in_characteristics
from chipsheet.extract.settings.columns import KEYS, Column, read_column
from chipsheet.extract.settings.layout import Layout, layouts, side_by_side
from chipsheet.extract.settings.rows import settings_in_rows
from chipsheet.extract.sheet import Sheet, TableSite
from chipsheet.extract.statements import law_statement
from chipsheet.extract.statements.glossary import Glossary, glossary_of
from chipsheet.extract.statements.names import Names
from chipsheet.extract.statements.passages import Passage, limited_to, names_tagged
from chipsheet.extract.statements.roles import drives_leds
from chipsheet.facts.behaviour import Setting, Statement
from chipsheet.read.inline import plain

# Outside an LED driver, only a table of currents is read.
_CUE = re.compile(r"[mµu]A\b|\(A\)|电流")
_DISCHARGE = re.compile(r"\bESD\b|\(kV\)|IEC ?6?1000")
_CAPTION_UNIT = re.compile(r"\([mµ]A\)(?=\.? *$)")
_BARE_CURRENT = re.compile(r"I ?(?:LED|OUT|D)\w?|[\w -]*[Cc]urrent")
_WIDEST = 34


def extract_settings(sheet: Sheet) -> None:
    tables: list[list[Setting]] = []
    read: dict[TableSite | None, Layout] = {}
    for_leds = drives_leds(sheet)
    for site in sheet.unclaimed_tables():
        texts, above = site.table.texts, None if site.lead_in else read.get(site.previous)
        top = " ".join([site.heading, *map(" ".join, texts[:3])])
        cued = (above or for_leds or _CUE.search(top)) and not _DISCHARGE.search(top)
        for layout in layouts(site.table, above) if cued and 2 <= len(texts[0]) <= _WIDEST else ():
            if registers := addressed_registers(layout, sheet.vocabulary):
                sheet.add(*registers)
                site.claim("registers")
                break
            if found := _read_table(sheet, site, layout):
                read[site] = layout
                if tables and _continues(tables[-1], found[0]):
                    tables[-1] += found.pop(0)
                tables += found
                break
    for number, settings in enumerate([*tables, *(settings_in_characteristics(sheet) if for_leds else ())], 1):
        sheet.add(*(replace(setting, table_number=number) for setting in settings))


def _read_table(sheet: Sheet, site: TableSite, layout: Layout) -> list[list[Setting]]:
    """Claims the table, if most of its rows give settings."""
    found = [settings for half in side_by_side(layout) if (settings := _read_half(sheet, site, half))]
    understood = {(setting.place, setting.source_text) for settings in found for setting in settings}
    if len(understood) < max(2, len(layout.places) / 2):
        return []
    missed = [row for row in layout.places if row not in understood]
    for place, text in missed:
        sheet.report("row_not_understood", "A row of a setting table was not understood.", place, text)
    site.claim("settings", max(len(site.table.grid) - len(missed), 1))
    return found


def _read_half(sheet: Sheet, site: TableSite, layout: Layout) -> list[Setting]:
    glossary = glossary_of(sheet)
    pins = Names(glossary.pins("input", "other_input", "set", "sense", "other", "bus"))
    headers = _with_caption_unit(layout, site)
    read = (read_column(*column, glossary, pins) for column in zip(headers, layout.columns, strict=True))
    columns = [column for column in read if column]
    keys = {column.kind for column in columns} & set(KEYS)
    # A few likely columns among many others are a list of parts or of test levels.
    if not keys or (keys <= {"code", "resistance"} and len(columns) < len(layout.columns) / 2):
        return []
    # Words such as "off" stand beside codes and pin levels in tables about anything.
    if keys <= {"code", "bit"} or not drives_leds(sheet) or glossary.pins("bus"):
        columns = [column for column in columns if column.kind not in ("described", "switch")]
    settings = list(settings_in_rows(columns, layout, _subject(sheet, site, layout, columns, glossary)))
    sheet.add(*_full_scale_laws(columns, layout, glossary))
    says_something = any(row.current or row.fraction for row in settings) or {"pulses", "code"} <= keys
    selectors = tuple(column.name or "" for column in columns if column.kind == "pin")
    if not says_something and len(selectors) > 1 and drives_leds(sheet):
        sheet.add(
            Statement(place=site.table.place, source_text=site.table.row_text(0), topic="unread_table", pins=selectors)
        )
    return settings if says_something and _follows_resistor(settings) else []


def _full_scale_laws(columns: list[Column], layout: Layout, glossary: Glossary) -> Iterator[Statement]:
    """In a column of formulas, the greatest is the resistor's law."""
    for column in (column for column in columns if column.kind == "described"):
        rows = zip(column.values, layout.places, strict=True)
        laws = [(each.weight, each.law, row) for cell, row in rows for each in cell or () if each.law]
        if laws:
            _, law, (place, text) = max(laws, key=lambda found: found[0])
            yield law_statement(law, Passage(text, place, [], (), column.variants), glossary)


def _with_caption_unit(layout: Layout, site: TableSite) -> list[list[str]]:
    """'Table 1. Current levels (mA)' gives its unit to the columns of currents that have none."""
    unit = _CAPTION_UNIT.search(f"{layout.caption} {site.lead_in[-1].text if site.lead_in else site.heading}")
    return [
        [*header, unit.group()] if unit and _BARE_CURRENT.fullmatch(" ".join(header).strip()) else header
        for header in layout.headers
    ]


def _subject(sheet: Sheet, site: TableSite, layout: Layout, columns: list[Column], glossary: Glossary) -> Setting:
    """What the caption and the key columns' headers say the table is about."""
    above = plain(site.lead_in[-1].text if site.lead_in else site.heading)
    caption = glossary.tagger.tokens(f"{layout.caption} {above if re.match('(?i)table|表', above) else ''}")
    keys = glossary.tagger.tokens(" ".join(column.header for column in columns if column.kind in KEYS))
    by_resistor = any(column.kind == "resistance" for column in columns)
    tags = ("SET_PIN",) if by_resistor else ("INPUT", "OTHER_INPUT")
    return Setting(
        variants=limited_to(names_tagged(caption, "PART"), sheet),
        pins=names_tagged(keys, *tags) or names_tagged(caption, *tags),
        registers=names_tagged(caption, "REGISTER") or names_tagged(keys, "REGISTER"),
        channels=names_tagged(caption, "LEDS", "GROUP") or None,
    )


def _continues(earlier: list[Setting], later: list[Setting]) -> bool:
    """A table that goes on over a page break counts on from where it stopped."""
    if later[0].pins not in (earlier[0].pins, ()):
        return False
    ends = [(getattr(earlier[-1], key), getattr(later[0], key)) for key in ("pulses", "code")]
    return any(last is not None and first == last + 1 for last, first in ends)


def _follows_resistor(settings: list[Setting]) -> bool:
    """A list of parts has resistances and currents too, but the one does not decide the other."""
    alike = [
        row
        for row in settings
        if (row.channels, row.condition, row.pin_state)
        == (settings[0].channels, settings[0].condition, settings[0].pin_state)
    ]
    currents = [
        current
        for _, current in sorted((row.resistance, row.current) for row in alike if row.resistance and row.current)
    ]
    return currents in (sorted(currents), sorted(currents, reverse=True))
