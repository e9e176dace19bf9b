"""Which document this is."""

import re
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


def revision_label_order(label: str) -> list[tuple[int, int, str]]:
    """Preliminary letters, then numbers, then letters: PrA < 0 < 2 < 10 < A < Z < AA."""
    letter_rank = -1 if label.startswith("Pr") else 1
    pieces = re.findall(r"[0-9]{1,9}|[A-Z]+", re.sub(r"^(?:Pr|[vVR](?=\d))", "", label).upper())
    return [(0, int(piece), "") if piece.isdigit() else (letter_rank, len(piece), piece) for piece in pieces]
