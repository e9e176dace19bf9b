"""What one table says about a register, before it is merged with what the others say."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from typing import Literal

from chipsheet.extract.headers import unmarked
from chipsheet.extract.registers.notation import Bits, KnownBits, split_slice
from chipsheet.read.document import Place
from chipsheet.read.inline import plain


@dataclass
class FieldDraft:
    name: str
    bits: Bits
    place: Place
    source_text: str
    access: str | None = None
    description: str = ""
    listed: bool = False  # from a row of its own, which is surer than a cell's position under bit numbers


@dataclass(eq=False)
class Draft:
    name: str
    place: Place
    source_text: str
    address: int | None = None
    last_address: int | None = None
    other_addresses: list[int] = field(default_factory=list)  # of registers with the same layout
    bank: str | None = None
    addressing: Literal["bus", "pulses"] = "bus"
    width: int | None = None
    access: str | None = None
    description: str = ""
    reset_text: str = ""  # of the whole register; read once its width is known
    reset_radix: int | None = None
    reset_bits: KnownBits = field(default_factory=dict)
    top_bit: int = -1  # the highest that is printed, reserved bits too
    fields: list[FieldDraft] = field(default_factory=list)
    in_map: bool = False


def clean_name(text: str) -> str:
    """A name without footnote marks, or the spaces that wrapping in a narrow cell leaves."""
    name = re.sub(r" ?_ ?", "_", unmarked(text) if not re.search(r"\[\d+\]$", text) else plain(text))
    return name.replace(" ", "") if "_" in name and name.isupper() else name


def field_name(text: str, bits: Bits) -> str:
    """GAIN[2:0] is GAIN where it is the whole field; GAIN[9:8] stays, as it is a part."""
    name = re.sub(r" \(.*\)$|^<|(?<!\d)>$", "", clean_name(text)).strip()
    stem, own = split_slice(name)
    return stem if own == Bits(bits.width - 1, 0) else name
