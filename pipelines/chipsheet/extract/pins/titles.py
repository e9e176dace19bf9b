"""What the text above a pin table says about the packages and parts that it is for."""

from __future__ import annotations

import re
from dataclasses import replace

from chipsheet.extract.headers import captions, text_around
from chipsheet.extract.packages.names import find_mentions, find_package
from chipsheet.extract.packages.parts import named_parts
from chipsheet.extract.pins.words import PinWords
from chipsheet.extract.sheet import Sheet, TableSite
from chipsheet.facts.package import Pin
from chipsheet.read.document import Table

_DRAWING_BLOCKS = 120
_CAPTION_REACH = 6
_DIE = "Die"
_CODES = re.compile(r"[A-Z]{1,4}(?:[,/] ?[A-Z]{1,4})*")


def limit_to_caption(sheet: Sheet, site: TableSite, pins: list[Pin], has_rivals: bool) -> list[Pin]:
    """Give pins the package or parts in their table's caption, where their column names none.

    Above the only pinout, a package's name may just label the last of several drawings, so it must be a real caption.
    """
    words = sheet.vocabulary.compiled(PinWords)
    texts = [text for text in captions(site, 1) if len(text) <= 80 and (has_rivals or words.heading.search(text))]
    mentions = next(filter(None, (find_mentions(text, sheet.vocabulary) for text in texts)), [])
    package = mentions[0].name if len(mentions) == 1 else None
    highest = max((int(pin.number) for pin in pins if pin.number.isdecimal()), default=0)
    if has_rivals and len(mentions) == 1 and highest > (mentions[0].pin_count or highest) + 1:
        package = _with_pin_count(sheet, site, highest)  # the caption is the next table's, or a drawing's
    if any(map(words.die.search, [*captions(site, 1), site.table.row_text(0)])):
        package = _DIE
    variants = next(filter(None, (named_parts(sheet, text) for text in texts)), None)
    return [replace(pin, package=pin.package or package, variants=pin.variants or variants) for pin in pins]


def _with_pin_count(sheet: Sheet, site: TableSite, count: int) -> str | None:
    """The one package with so many pins that the captions around a table name."""
    texts = (block.text for block in text_around(sheet, site, _CAPTION_REACH) if len(block.text) <= 80)
    names = {
        found.name for text in texts for found in find_mentions(text, sheet.vocabulary) if found.pin_count == count
    }
    return names.pop() if len(names) == 1 else None


def is_retitled(sheet: Sheet, site: TableSite, earlier: TableSite) -> bool:
    """Whether a table's caption names another package than the caption of the table before."""
    own, other = (find_package(captions(table, 1)[0], sheet.vocabulary) for table in (site, earlier))
    return None not in (own, other) and own != other


def decode_packages(sheet: Sheet, site: TableSite, pins: list[Pin]) -> list[Pin]:
    """Replace a vendor's package codes by the names that the datasheet gives them elsewhere."""
    headers = {text for text in {pin.package for pin in pins} if text and _CODES.fullmatch(text)}
    names = {
        header: [
            _from_drawing(sheet, site, code) or _from_tables(sheet, code) or code for code in re.findall(r"\w+", header)
        ]
        for header in headers
        if not find_package(header, sheet.vocabulary)
    }
    return [replace(pin, package=name) for pin in pins for name in names.get(pin.package or "") or [pin.package]]


def _from_drawing(sheet: Sheet, site: TableSite, code: str) -> str | None:
    """From a title such as "ABC Package, 5-Pin SOT-23"."""
    blocks = sheet.document.blocks[max(0, site.index - _DRAWING_BLOCKS) : site.index]
    text = " ".join(block.text for block in blocks if not isinstance(block, Table))
    title = re.search(rf"\b{code} Package(.{{0,32}})", text, re.IGNORECASE)
    # Titles side by side may be read across, and then which name is whose is not known.
    if not title or text[: title.start()].endswith("Package "):
        return None
    return find_package(title[1].split("Package")[0], sheet.vocabulary)


def _from_tables(sheet: Sheet, code: str) -> str | None:
    """From a row of an ordering table that has the code right after the name, and perhaps then the pin count."""
    after_name = re.compile(rf"([^\t]+)[\t ]\(?{code}\)?(?:[\t |]+(\d{{1,3}})\b|\t|$)")
    for site in sheet.tables:
        for texts in site.table.texts:
            if code in (row := "\t".join(texts)) and (found := after_name.search(row)):
                for mention in find_mentions(found[1], sheet.vocabulary)[-1:]:
                    return mention._replace(pin_count=mention.pin_count or (int(found[2]) if found[2] else None)).name
    return None
