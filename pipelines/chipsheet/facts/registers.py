"""Register maps."""

from dataclasses import dataclass
from typing import ClassVar, Literal

from chipsheet.facts.base import Fact, column


@dataclass(frozen=True, kw_only=True)
class Register(Fact):
    """One register."""

    view: ClassVar[str] = "registers"

    name: str = column("The vendor's name.")
    address: int | None = column("Bus address, or the number of pulses that selects it.", None)
    last_address: int | None = column("End of the run, where one row stands for a run of like registers.", None)
    bank: str | None = column("The page of a paged map, as the vendor names it; NULL outside the pages.", None)
    addressing: Literal["bus", "pulses"] = column("Whether address is a bus address or a pulse count.", "bus")
    bits: int | None = column("Width.", None)
    access: str | None = column("r, w or rw; NULL where not printed.", None)
    reset: int | None = column("Value after reset; NULL where not printed or undefined.", None)
    description: str = column("What it is for.", "")


@dataclass(frozen=True, kw_only=True)
class RegisterField(Fact):
    """One bit or run of bits in a register."""

    view: ClassVar[str] = "register_fields"

    register: str = column("The register's name, as in registers.")
    address: int | None = column("The register's address.", None)
    bank: str | None = column("The register's page in a paged map.", None)
    name: str = column("The field's name.")
    high_bit: int = column("Most significant bit.")
    low_bit: int = column("Least significant bit.")
    access: str | None = column("r, w or rw; NULL where not printed.", None)
    reset: int | None = column("Value after reset.", None)
    description: str = column("What it does.", "")
