"""The columns of a setting table: which select a row, and which give its outcome."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any

from chipsheet.extract.phrases import Phrases, words_of
from chipsheet.extract.settings import cells
from chipsheet.extract.statements.glossary import Glossary
from chipsheet.extract.statements.names import Names
from chipsheet.extract.statements.passages import names_tagged
from chipsheet.extract.units import Unit, parse_unit
from chipsheet.extract.values import find_quantities
from chipsheet.vocabulary import Vocabulary

KEYS = ("pin", "pin_state", "pulses", "code", "bit", "resistance")
_MOST = 0.7  # of a column's cells must read as its kind
_BINARY = re.compile(r"[01][01 ]+b?")
_SPLIT_NAME = re.compile(r"(?<=[A-Z]) (?=\d$)")  # "CTRL 1"
_CONDITION = re.compile(r"\b([A-Z][A-Z\d_]{1,15}) ?= ?([0-9]{1,2})(?![\w.]| ?[kKmMΩ])")

Reader = Callable[[str], Any]


@dataclass(frozen=True)
class Column:
    """`values` has an entry for each row of the body; None where the cell does not read as `kind`."""

    kind: str
    header: str
    values: list[Any]
    name: str | None = None  # of its pin
    channels: tuple[str, ...] | None = None
    condition: str | None = None
    variants: tuple[str, ...] | None = None
    full_scale: float | None = None  # amperes, where the header says what a fraction is of
    rank: int = 1  # among like columns, the highest is used


def header_kinds(vocabulary: Vocabulary) -> dict[str, Phrases]:
    return {kind: Phrases(phrases) for kind, phrases in vocabulary.topic("settings")["headers"].items()}


def read_column(headers: list[str], texts: list[str], glossary: Glossary, pins: Names) -> Column | None:
    """`headers` are the column's header cells from the top down, and `pins` all the pins but the LEDs'."""
    vocabulary, header = glossary.tagger.vocabulary, " ".join(dict.fromkeys(filter(None, headers)))
    words = words_of(header)
    fits = {kind for kind, phrases in vocabulary.compiled(header_kinds).items() if phrases.found_in(words)}
    tokens = glossary.tagger.tokens(header)
    channels = names_tagged(tokens, "LEDS", "GROUP") or None
    pin = next(iter(pins.named_in(_SPLIT_NAME.sub("", next(filter(None, reversed(headers)), "")))), None)
    for kind, read in _readers(header, texts, fits, pin, channels, glossary, pins):
        values = [read(text) for text in texts]
        filled = [value for value, text in zip(values, texts, strict=True) if text.strip("-— ") or kind == "switch"]
        if filled and sum(value is not None for value in filled) >= max(_MOST * len(filled), 2):
            condition = _CONDITION.search(header)
            divisor = [found.low for found in find_quantities(header, vocabulary) if found.unit == "A"]
            return Column(
                kind=kind,
                header=header,
                values=values,
                name=pin,
                channels=channels,
                condition=f"{condition[1]}={condition[2]}" if condition else None,
                variants=names_tagged(tokens, "PART") or None,
                full_scale=divisor[0] if kind == "fraction" and len(divisor) == 1 else None,
                rank=2 if "typical" in fits else 0 if "extreme" in fits else 1,
            )
    return None


def _readers(
    header: str,
    texts: list[str],
    fits: set[str],
    pin: str | None,
    channels: tuple[str, ...] | None,
    glossary: Glossary,
    pins: Names,
) -> Iterator[tuple[str, Reader]]:
    """The kinds that the header allows, most telling first."""
    vocabulary = glossary.tagger.vocabulary
    if len(listed := pins.named_in(header)) > 1:
        yield "pin_state", partial(cells.listed_levels, pins=listed, vocabulary=vocabulary)
    if pin and "pulses" not in fits:
        yield "pin", partial(cells.logic_level, vocabulary=vocabulary)
    if any("=" in text for text in texts):
        yield "pin_state", lambda text: cells.pin_levels(text, pins.names, vocabulary) or None
    if channels:
        yield "switch", partial(cells.switched, vocabulary=vocabulary)
    elif re.search(r"(?:^| )(?:[DB]|Bit ?)\d$", header):
        yield "bit", lambda text: int(text) if text in ("0", "1") else None
    if "set_voltage" in fits:
        volts = cells.header_unit(header, vocabulary, "V")
        yield (
            "described",
            lambda text: _weighed(0.0 if _dark(text) == 0 else cells.amount(text, volts, "V", vocabulary)),
        )
    if "unrelated" in fits:
        return
    ohms, amps, percent = (cells.header_unit(header, vocabulary, unit) for unit in ("ohm", "A", "%"))
    percent = percent or (parse_unit("%", vocabulary) if "%" in header else None)
    if "resistance" in fits:  # conversions print the Symbol font's omega as W
        ohms = ohms or cells.header_unit(re.sub(r"W(?=[)\]])", "Ω", header), vocabulary, "ohm")
    if "pulses" in fits and not (amps or percent):
        yield "pulses", partial(cells.pulse_count, vocabulary=vocabulary)
    if "resistance" in fits or ohms:
        yield "resistance", partial(cells.amount, column_unit=ohms, expected="ohm", vocabulary=vocabulary)
    if "current" in fits or "fraction" in fits or amps or percent:
        yield "current", partial(_current, unit=amps, vocabulary=vocabulary)
        if not set(texts) <= {"0", "1", "", "-"}:  # a column of bits
            yield "fraction", lambda text: _dark(text) if _dark(text) == 0 else cells.share(text, percent, vocabulary)
    if "code" in fits:
        binary = "binary" in header.lower() or sum(bool(_BINARY.fullmatch(text)) for text in texts) > len(texts) / 2
        yield "code", partial(cells.code_of, binary=binary)
    if any(map(str.isalpha, "".join(texts))) and not glossary.tagger.names["FIELD"].find(header):
        yield "described", lambda text: cells.described_outcomes(text, glossary) or None


def _dark(text: str) -> float | None:
    return 0.0 if text.lower() in ("off", "shutdown") else None


def _current(text: str, unit: Unit | None, vocabulary: Vocabulary) -> float | None:
    return 0.0 if _dark(text) == 0 else cells.amount(text, unit, "A", vocabulary)


def _weighed(weight: float | None) -> list[cells.Outcome] | None:
    return None if weight is None else [cells.Outcome(weight=weight, fraction=None if weight else 0.0)]
