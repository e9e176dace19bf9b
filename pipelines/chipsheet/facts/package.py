"""Pins, packages, dimensions and order numbers."""

from dataclasses import dataclass
from typing import ClassVar

from chipsheet.facts.base import Fact, column


@dataclass(frozen=True, kw_only=True)
class Pin(Fact):
    """One pin of one package."""

    view: ClassVar[str] = "pins"

    variants: tuple[str, ...] | None = column("The part numbers that the row is limited to; NULL for all.", None)
    package: str | None = column("The package; NULL where one pinout serves all, or none is named.", None)
    number: str = column("Pin or ball number; EP for an exposed pad.")
    name: str = column("Pin name, without overline marks.")
    active_low: bool = column("Overlined, or described as active low.", False)
    type: str | None = column("The vendor's word for its direction or kind, such as I/O or Power.", None)
    description: str = column("The vendor's description.", "")


@dataclass(frozen=True, kw_only=True)
class Package(Fact):
    """One package that a document offers."""

    view: ClassVar[str] = "packages"

    package: str = column("The one spelling of the package, such as TQFN-16.")
    style: str = column("The package without its pin count, such as TQFN.")
    pin_count: int | None = column("Pins, without the exposed pad.", None)
    length_mm: float | None = column("Nominal body length.", None)
    width_mm: float | None = column("Nominal body width.", None)
    height_mm: float | None = column("Greatest height.", None)


@dataclass(frozen=True, kw_only=True)
class Dimension(Fact):
    """One row of a package's dimension table."""

    view: ClassVar[str] = "dimensions"

    package: str | None = column("The package that the drawing shows.", None)
    symbol: str = column("The letter in the drawing.")
    min_mm: float | None = column("Minimum.", None)
    nom_mm: float | None = column("Nominal, basic or reference value.", None)
    max_mm: float | None = column("Maximum.", None)
    min_inch: float | None = column("Minimum, where printed in inches.", None)
    nom_inch: float | None = column("Nominal value, where printed in inches.", None)
    max_inch: float | None = column("Maximum, where printed in inches.", None)
    doubt: str | None = column("Why the row is not trusted.", None)


@dataclass(frozen=True, kw_only=True)
class OrderNumber(Fact):
    """One orderable part number."""

    view: ClassVar[str] = "ordering"

    order_number: str = column("The number to order by.")
    package: str | None = column("Its package.", None)
    marking: str | None = column("The mark on the package.", None)
    temperature_range: str | None = column("Its temperature range, as printed.", None)
    packing: str | None = column("Reel, tube or quantity, as printed.", None)
