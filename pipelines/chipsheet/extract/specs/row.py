"""One printed set of values with the words that describe it, before any of it is interpreted."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from chipsheet.read.document import Place

if TYPE_CHECKING:
    from chipsheet.extract.specs.header import Header

BOUNDS = ("min", "typ", "max")
LONE = "value"
PLACEHOLDER = re.compile(r"[-—/ ]*")
_ATTRIBUTES = {"condition": "conditions", "note": "notes"}
_STATES_CONDITIONS = re.compile(r"^[^(]*[=<>≤≥]|, per |^\(.*\)$|^See\b|^\d+% to \d+%$|^Relative to ")
_FROM_CONDITIONS = re.compile(r"\([^()]*[=≤≥].*|@.*|\b(?:at )?[VIRTCf][A-Za-z]{0,4} ?[=≤].*")


@dataclass
class Row:
    place: Place
    source_text: str
    table_row: int
    name: str = ""
    symbol: str = ""
    conditions: str = ""
    unit: str = ""
    package: str = ""
    notes: str = ""
    # By column group (a part, grade or temperature), then by min, typ, max or value.
    values: dict[int, dict[str, str]] = field(default_factory=dict)
    group: str = ""
    indent: float | None = None
    condition_indent: float | None = None
    heads_rows: bool = False  # it has no values, and its conditions hold for the parameter's rows below
    bold: set[tuple[int, str]] = field(default_factory=set)  # groups and bounds of the values set in bold
    problem: str | None = None  # why its values cannot be told apart

    def add(self, role: str, text: str) -> None:
        """Take the text of a column. A `detail` column carries on the name, or states conditions."""
        if role == "index":
            return
        if role == "detail":
            role = "condition" if _STATES_CONDITIONS.search(text) and (self.name or self.symbol) else "name"
        if role == "name" and self.name.lower() in text.lower().split():
            self.name = ""  # a category beside a name that repeats it
        attribute = _ATTRIBUTES.get(role, role)
        setattr(self, attribute, joined(getattr(self, attribute), text, separator=", " if role == "condition" else " "))

    @property
    def has_values(self) -> bool:
        return any(self.values.values())


@dataclass
class SpecTable:
    """Completed rows, with what their table says about them all."""

    rows: list[Row]
    header: Header
    section: str
    title: str
    defaults: str
    layout: str
    own_title: str = ""  # what tells it from other tables of its section


def without_conditions(name: str) -> str:
    """A name up to the first condition that it states."""
    return _FROM_CONDITIONS.sub("", name).strip(" ,:-")


def joined(*texts: str, separator: str = " ") -> str:
    """The texts in order, each once."""
    return separator.join(dict.fromkeys(filter(None, texts)))
