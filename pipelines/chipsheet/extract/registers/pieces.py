"""Values that are printed in pieces: a field bit by bit, or a word byte by byte."""

from __future__ import annotations

import re
from dataclasses import replace

from chipsheet.extract.registers.drafts import Draft, FieldDraft, field_name
from chipsheet.extract.registers.notation import Bits

_INDEXED = re.compile(r"(.+?) ?[\[<](\d\d?)[\]>]")
_WEIGHT = re.compile(r"(?:Bit|B|D) ?\d\d?", re.IGNORECASE)


def whole_fields(fields: list[FieldDraft], register_name: str) -> list[FieldDraft]:
    """Joins `ID[1] | ID[0]` into ID, and `MSB | Bit 1 | LSB` into one field with its register's name."""
    joined: list[FieldDraft] = []
    start = 0
    while start < len(fields):
        run = _adjacent_bits(fields[start:])
        count, name = _indexed_run(run) or _weighted_run(run, register_name) or (1, fields[start].name)
        bits = Bits(fields[start].bits.high, fields[start + count - 1].bits.low)
        joined.append(replace(fields[start], name=name, bits=bits))
        start += count
    return joined


def _adjacent_bits(fields: list[FieldDraft]) -> list[str]:
    """The names of the leading cells that are one bit each, with no gap and nothing said of any alone."""
    names: list[str] = []
    for offset, field in enumerate(fields):
        bit = fields[0].bits.high - offset
        if field.bits != Bits(bit, bit) or field.listed or field.description or field.access != fields[0].access:
            break
        names.append(field.name)
    return names


def _indexed_run(names: list[str]) -> tuple[int, str] | None:
    first = _INDEXED.fullmatch(names[0]) if names else None
    if not first:
        return None
    stem, top = first[1], int(first[2])
    count = 1
    while count < len(names) and (own := _INDEXED.fullmatch(names[count])) and own.groups() == (stem, str(top - count)):
        count += 1
    return (count, field_name(f"{stem}[{top}:{top - count + 1}]", Bits(count - 1, 0))) if count > 1 else None


def _weighted_run(names: list[str], register_name: str) -> tuple[int, str] | None:
    if names[:1] != ["MSB"] or "LSB" not in names or not register_name:
        return None
    last = names.index("LSB")
    return (last + 1, register_name) if all(map(_WEIGHT.fullmatch, names[1:last])) else None


def as_own_byte(draft: Draft, neighbours: list[Draft]) -> Draft:
    """Bits 15:8 at one address, with 7:0 of the same field at the next, are all of an 8-bit register."""
    if len(draft.fields) != 1 or draft.width:
        return draft
    field = draft.fields[0]
    low = field.bits.low
    has_low_byte = any(
        (other.name, other.bits) == (field.name, Bits(7, 0)) and neighbour.top_bit == 7
        for neighbour in neighbours
        for other in neighbour.fields
    )
    if not low or low % 8 or field.bits.width > 8 or not has_low_byte:
        return draft
    return replace(
        draft,
        top_bit=7,
        fields=[replace(field, name=f"{field.name}[{field.bits.high}:{low}]", bits=Bits(field.bits.high - low, 0))],
        reset_bits={bit - low: level for bit, level in draft.reset_bits.items() if bit >= low},
    )
