"""One cell of the matrix, with all that is needed to check it."""

from __future__ import annotations

import json
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from chipsheet.facts.base import column


class Setting(NamedTuple):
    """A test condition that decides whether two figures compare, under its common symbol."""

    quantity: str
    low: float | None
    high: float | None
    unit: str | None


@dataclass(frozen=True, kw_only=True)
class Cell:
    """One figure of one part, traced to the fact that gives it."""

    figure: str = column("The figure's key, as in comparison_columns.")
    column_name: str = column("The column of comparison that it fills.")
    value: float | None = column("The number in comparison, without prefix; NULL for text.", None)
    unit: str | None = column("ASCII unit of value, min, typ and max.", None)
    bound: str | None = column("Which of min, typ and max the value is; NULL for a count or text.", None)
    display: str = column("The cell as people read it; the value of a text column.")
    min: float | None = column("The fact's minimum.", None)
    typ: float | None = column("The fact's typical value.", None)
    max: float | None = column("The fact's maximum.", None)
    conditions: str | None = column("The row's test conditions, then its table's; a simulation's load.", None)
    note: str | None = column("What else a reader should know about the cell.", None)
    origin: str = column("table, prose or correction; title; package; model (its description) or simulation.")
    section: str | None = column("The section of the spec.", None)
    name: str | None = column("The vendor's name for the figure.", None)
    spec_id: int | None = column("specs.fact_id, where a spec gives the cell.", None)
    page: int | None = column("1-based page of a PDF.", None)
    line: int | None = column("1-based line of a text file.", None)
    box: tuple[float, ...] | None = column("x0, top, x1 and bottom on the page, in points.", None)
    source_text: str | None = column("The text as printed.", None)
    open_ended: bool = column("The part may do better: no rating is printed, or a package has no size.", False)
    rank: int = column("0 for the cell in the matrix; above for the same figure under other conditions.", 0)
    settings: str = column("JSON: the conditions that decide whether it compares with another part's.", "[]")


@lru_cache(maxsize=4096)
def parse_settings(text: str) -> tuple[Setting, ...]:
    return tuple(Setting(*item) for item in json.loads(text))
