"""The suite on registers and their fields."""

from collections import defaultdict
from collections.abc import Iterator

from chipsheet.facts import Extraction
from chipsheet.facts.registers import Register, RegisterField
from chipsheet.validate.engine import at_most, between
from chipsheet.validate.suite import Row, Rule, Suite, or_missing
from chipsheet.vocabulary import Vocabulary


def _rows(extraction: Extraction, vocabulary: Vocabulary) -> Iterator[Row]:
    widths = {(register.name, register.address, register.bank): register.bits for register in extraction.of(Register)}
    earlier: dict[object, list[RegisterField]] = defaultdict(list)
    for field in extraction.of(RegisterField):
        key = field.register, field.address, field.bank
        overlapped = next((other for other in earlier[key] if _overlap(field, other)), None)
        earlier[key].append(field)
        values = {
            "low_bit": float(field.low_bit),
            "high_bit": float(field.high_bit),
            "top_bit": or_missing(widths.get(key)) - 1,
            "bits": float(field.high_bit - field.low_bit + 1),
            "reset_bits": or_missing(field.reset.bit_length() if field.reset else None),
            "overlaps": int(overlapped is not None),
        }
        yield Row(values, field, overlapped)


def _overlap(one: RegisterField, other: RegisterField) -> bool:
    """A bit may mean one thing when read and another when written."""
    return one.low_bit <= other.high_bit and other.low_bit <= one.high_bit and {one.access, other.access} != {"r", "w"}


def _named(field: RegisterField) -> str:
    return f"{field.name} (bits {field.high_bit}:{field.low_bit})"


def _fit_message(row: Row) -> str:
    return f"Field {_named(row.fact)} does not fit in register {row.fact.register}."


def _reset_message(row: Row) -> str:
    return f"The reset value {row.fact.reset:#x} does not fit in field {_named(row.fact)} of {row.fact.register}."


def _overlap_message(row: Row) -> str:
    return f"Field {_named(row.fact)} of {row.fact.register} overlaps {_named(row.other)} ({row.other.place})."


REGISTERS = Suite(
    "registers",
    "Fields fit their registers, hold their reset values and do not overlap.",
    _rows,
    (
        Rule("field_outside_register", (at_most("low_bit", "high_bit"), at_most("high_bit", "top_bit")), _fit_message),
        Rule("reset_too_wide", (at_most("reset_bits", "bits"),), _reset_message),
        Rule("fields_overlap", (between("overlaps", 0, 0),), _overlap_message),
    ),
)
