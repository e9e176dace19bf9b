"""What models are derived from, beyond specs and pins."""

from dataclasses import dataclass
from typing import ClassVar, Literal

from chipsheet.facts.base import Fact, column


@dataclass(frozen=True, kw_only=True)
class Setting(Fact):
    """One outcome of one row of a current-setting or truth table."""

    view: ClassVar[str] = "settings"

    variants: tuple[str, ...] | None = column("The part numbers that the row is limited to; NULL for all.", None)
    table_number: int = column("Which of the document's setting tables it is in, counted from 1.", 1)
    pins: tuple[str, ...] = column("The pins that take the pulses or the resistor, where the table names them.", ())
    registers: tuple[str, ...] = column("The registers that take the code, where the table names them.", ())
    code: int | None = column("Register value or code.", None)
    pulses: int | None = column("Pulse count.", None)
    resistance: float | None = column("Set resistor in ohms.", None)
    pin_state: str | None = column("Input levels, such as 'CTRL1=1 CTRL0=0'; X is either level.", None)
    condition: str | None = column("The register field that the outcome depends on, such as 'RANGE=1'.", None)
    channels: tuple[str, ...] | None = column("The LED pins that the outcome is for; NULL where none is named.", None)
    current: float | None = column("Current of a channel, in amperes.", None)
    fraction: float | None = column("Share of the full-scale current: 1 for on, 0 for off.", None)
    shutdown: bool = column("The row is described as shutdown.", False)


@dataclass(frozen=True, kw_only=True)
class Statement(Fact):
    """One thing that the prose, or a pin's or register's description, says about how the chip behaves."""

    view: ClassVar[str] = "statements"

    variants: tuple[str, ...] | None = column("The part numbers that it is limited to; NULL for all.", None)
    topic: str = column("What it is about; a key of vocabulary/statements.yaml.")
    pins: tuple[str, ...] = column("The input or set pins that it concerns.", ())
    channels: tuple[str, ...] = column("The LED pins that it concerns.", ())
    subject: str | None = column("The register or field that it concerns.", None)
    count: int | None = column("The pulse that it concerns, or the number of things that it counts.", None)
    value: float | None = column("Its figure without prefix, or the start of its range.", None)
    range_end: float | None = column("The end of its range.", None)
    bound: Literal["min", "max"] | None = column("Whether value is given as a least or a greatest figure.", None)
    unit: str | None = column("ASCII unit of value; NULL for a ratio or a share of full scale.", None)
    word: str | None = column("Its value, where that is not a number.", None)
