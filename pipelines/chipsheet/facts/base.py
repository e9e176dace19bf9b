"""How a fact is declared. The warehouse's tables, comments and data dictionary derive from these dataclasses."""

from dataclasses import MISSING, dataclass, field
from typing import Any, ClassVar

from chipsheet.read.document import Place


def column(meaning: str, default: Any = MISSING) -> Any:
    """A stored field. Types: str, int, float, bool, a Literal, a tuple of those, or a tuple of child records."""
    return field(default=default, metadata={"meaning": meaning})


@dataclass(frozen=True, kw_only=True)
class Fact:
    """Something that a datasheet says. A subclass's docstring says what one row is."""

    view: ClassVar[str]

    place: Place = column("Where it is printed; stored as page, line and box.", Place())
    source_text: str = column("The text as printed.", "")
