"""Figures with limits, and their conditions and footnotes."""

from dataclasses import dataclass
from typing import ClassVar, Literal

from chipsheet.facts.base import Fact, column

Section = Literal["absolute_maximum", "operating", "electrical", "timing", "thermal", "esd"]
Origin = Literal["table", "prose", "correction"]


@dataclass(frozen=True, kw_only=True)
class Condition:
    """One numeric test condition of one spec."""

    view: ClassVar[str] = "conditions"

    quantity: str = column("The printed symbol in capitals (VIN, TA, RSET), or MODE for a pump's gain.")
    low: float | None = column("Lower bound, without prefix; equals high for a single value.")
    high: float | None = column("Upper bound, without prefix.")
    unit: str | None = column("ASCII unit; NULL where none is printed.")
    scope: Literal["row", "table"] = column("Whether the row states it, or takes it from the table's defaults.", "row")


@dataclass(frozen=True, kw_only=True)
class Spec(Fact):
    """One printed set of min, typ and max."""

    view: ClassVar[str] = "specs"

    variants: tuple[str, ...] | None = column("The part numbers that the row is limited to; NULL for all.", None)
    origin: Origin = column("table (dotted and dashed lists too), prose or correction.", "table")
    section: Section = column("absolute_maximum, operating, electrical, timing, thermal or esd.")
    parameter: str | None = column("Vendor-neutral key from the vocabulary; NULL where none fits.", None)
    symbol: str | None = column("The vendor's symbol.", None)
    name: str = column("The vendor's name for the figure.")
    conditions: str | None = column("The row's own test conditions, as printed.", None)
    min: float | None = column("Minimum, without prefix.", None)
    typ: float | None = column("Typical value, without prefix.", None)
    max: float | None = column("Maximum, or a lone upper rating, without prefix.", None)
    unit: str | None = column("ASCII unit without prefixes; NULL for a plain number or an unknown unit.", None)
    min_expression: str | None = column("A minimum that depends on other quantities, such as 0.7*VDD.", None)
    typ_expression: str | None = column("A typical value that depends on other quantities.", None)
    max_expression: str | None = column("A maximum that depends on other quantities: min(VIN+0.3,6).", None)
    plus_minus: bool = column("The figures are printed with ±.", False)
    package: str | None = column("The package that the row is limited to.", None)
    group_heading: str | None = column("The heading row that the row stands under.", None)
    footnotes: tuple[str, ...] = column("Marks of the footnotes that the row cites.", ())
    doubt: str | None = column("Why the row is not trusted. Such rows stay out of models and the matrix.", None)
    test_conditions: tuple[Condition, ...] = column("Numeric conditions, with the table's defaults.", ())


@dataclass(frozen=True, kw_only=True)
class Footnote(Fact):
    """One numbered or starred note."""

    view: ClassVar[str] = "footnotes"

    mark: str = column("The mark without brackets, as in specs.footnotes.")
    text: str = column("The note.")
