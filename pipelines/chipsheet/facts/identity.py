"""Which document this is."""

from dataclasses import dataclass
from typing import ClassVar

from chipsheet.facts.base import Fact, column


@dataclass(frozen=True, kw_only=True)
class Identity:
    """What a document says about itself."""

    part: str | None = column("The lead part number, read from the text.", None)
    vendor: str | None = column("The maker.", None)
    title: str | None = column("The datasheet's title.", None)
    revision: str | None = column("The revision as printed.", None)
    revision_date: str | None = column("Date of the revision: YYYY, YYYY-MM or YYYY-MM-DD.", None)
    family: str | None = column("Kind of chip, such as led_driver, regulator or op_amp.", None)


@dataclass(frozen=True, kw_only=True)
class PartNumber(Fact):
    """One part number that a document covers."""

    view: ClassVar[str] = "parts"

    part: str = column("The part number.")
