"""What models are derived from, beyond specs and pins."""

from dataclasses import dataclass
from typing import ClassVar

from chipsheet.facts.base import Fact, column


@dataclass(frozen=True, kw_only=True)
class Setting(Fact):
    """One outcome of one row of a current-setting or truth table."""

    view: ClassVar[str] = "settings"

    code: int | None = column("Register value or code.", None)
    pulses: int | None = column("Pulse count.", None)
    resistance: float | None = column("Set resistor in ohms.", None)
    pin_state: str | None = column("Input levels, such as 'CTRL1=1 CTRL0=0'.", None)
    current: float | None = column("LED current in amperes.", None)


@dataclass(frozen=True, kw_only=True)
class Statement(Fact):
    """One thing that the prose says about how the chip behaves."""

    view: ClassVar[str] = "statements"

    topic: str = column("What it is about; a key from the vocabulary.")
    subject: str | None = column("The pin, register or mode that it concerns.", None)
    value: float | None = column("Its figure, without prefix.", None)
    unit: str | None = column("ASCII unit of value.", None)
    word: str | None = column("Its value, where that is not a number.", None)
