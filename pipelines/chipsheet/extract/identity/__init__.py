"""Which document this is: its parts, maker, title, revision and family, and whether it is a datasheet at all."""

from chipsheet.extract.identity.cover import Cover
from chipsheet.extract.identity.kind import require_datasheet
from chipsheet.extract.identity.parts import find_parts
from chipsheet.extract.identity.revision import find_revision
from chipsheet.extract.identity.title import find_family, find_title
from chipsheet.extract.identity.vendor import find_vendor
from chipsheet.extract.sheet import Sheet
from chipsheet.facts.identity import Identity
from chipsheet.read.document import Place

__all__ = ["extract_identity", "require_datasheet"]


def extract_identity(sheet: Sheet) -> None:
    """Set the extraction's identity, and add a PartNumber for each part covered, the lead part first."""
    cover = Cover(sheet.document)
    numbers = find_parts(cover, sheet.vocabulary)
    parts = [number.part for number in numbers]
    title = find_title(cover, parts, sheet.vocabulary)
    revision, date = find_revision(cover, sheet.vocabulary)
    sheet.add(*numbers)
    sheet.extraction.identity = Identity(
        part=parts[0] if parts else None,
        vendor=find_vendor(cover, sheet.vocabulary),
        title=title,
        revision=revision,
        revision_date=date,
        family=find_family(title, cover, parts, sheet.vocabulary),
    )
    if not parts:
        sheet.report("part_not_found", "No part number was found in the text.", Place())
