"""What went wrong, and what was not understood."""

from dataclasses import dataclass
from typing import ClassVar, Literal

from chipsheet.facts.base import Fact, column

Severity = Literal["info", "warning", "error"]


@dataclass(frozen=True, kw_only=True)
class Finding(Fact):
    """One thing that a person should look at."""

    view: ClassVar[str] = "findings"

    rule: str = column("The check that raised it; contradiction_* where a datasheet is at odds with itself.")
    severity: Severity = column("info, warning or error.", "warning")
    message: str = column("What is wrong.")
    other_page: int | None = column("Page of the second place, where two disagree.", None)
    other_line: int | None = column("Line of the second place, where two disagree.", None)


@dataclass(frozen=True, kw_only=True)
class SourceTable(Fact):
    """One table of a datasheet, understood or not. source_text keeps the whole of one that was not."""

    view: ClassVar[str] = "source_tables"

    heading: str = column("The heading or caption above it.")
    kind: str | None = column("What it was read as; NULL if it was not understood.")
    row_count: int = column("Printed rows, with the header.")
    rows_understood: int = column("Rows that gave facts, or served as their header.")
