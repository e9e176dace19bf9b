"""What a row is about: its name, symbol, conditions, package, section and key."""

import re
from dataclasses import replace
from typing import cast

from chipsheet.extract.packages import find_package
from chipsheet.extract.parameters import parameter_key
from chipsheet.extract.phrases import words_of
from chipsheet.extract.specs.row import PLACEHOLDER, Row, joined
from chipsheet.extract.specs.words import THERMAL_SYMBOL, SpecWords, is_symbol
from chipsheet.extract.values import split_notes
from chipsheet.facts.specs import Section, Spec
from chipsheet.read.inline import plain
from chipsheet.vocabulary import Vocabulary

_IN_BRACKETS = r"(?:[^()]|\([^()]*\))*"
_STATED_CONDITIONS = re.compile(
    rf"\({_IN_BRACKETS}?[=≤≥]{_IN_BRACKETS}\)?|@.*|\b(?:at )?[VIRTf][A-Za-z]{{1,4}} ?[=≤].*"
)
_SYMBOL_IN_NAME = re.compile(
    r"\((?!PWM|PFM|TOP|RMS)([VITPRθΘ][A-Za-z_-]{1,7})\)$"
    r"|(?:(?<=[a-z)])|(?=, ?[θΘ])), ?([VITPRCtfθΘ][A-Z][A-Za-z_-]{0,6}|T[a-z]{1,3})$"
)
_MARKS_ALONE = re.compile(r"[\d,()\[\] ]+|[•●♦l*† ]+")
_BARE_MARKS = re.compile(r"^[Ss]ee$|^\(\d\)$|(?:^| )(?:\[\d\d?\])+")
_BRACKETED_CONDITIONS = re.compile(rf"\({_IN_BRACKETS}?={_IN_BRACKETS}\)")
_BANDWIDTH = re.compile(r"band|gain|transition", re.I)
_SUPPLY = re.compile(r"supply|电源", re.I)
_INPUT_VOLTAGE = re.compile(r"(?:max\w* )?input voltage|输入电压", re.I)
_SWITCHING_FAMILIES = ("led_driver", "converter")
_DEPENDS_ON_PACKAGE = ("degC/W", "W", "W/degC")


def described(row: Row, qualifier: str, section: str, vocabulary: Vocabulary) -> Spec:
    """A spec without figures. `qualifier` is what the heading over its values adds."""
    name, symbol, package, group = map(_bare, (row.name, row.symbol, row.package, row.group))
    name, stated = _without_conditions(name)
    remark, marks = _notes(row)
    if thermal := THERMAL_SYMBOL.search(qualifier):
        # A column for each thermal resistance, and a row for each package.
        package = package or name
        name, symbol, qualifier = joined("Thermal resistance", package), thermal.group(), ""
    printed = _BARE_MARKS.sub("", plain(row.conditions)).strip(" ,")
    printed = "" if PLACEHOLDER.fullmatch(printed) else printed
    printed = printed[1:-1] if _BRACKETED_CONDITIONS.fullmatch(printed) else printed
    conditions = joined(*stated, printed, remark, package if package != name else "", qualifier, separator=", ")
    return Spec(
        place=row.place,
        source_text=row.source_text,
        section=cast(Section, section),
        symbol=symbol or _symbol_in(name),
        name=name or symbol or package or printed,
        conditions=conditions or None,
        package=find_package(package or qualifier, vocabulary) if package or qualifier else None,
        group_heading=group or None,
        footnotes=marks,
    )


def _bare(text: str) -> str:
    text = split_notes(text)[0]
    return "" if PLACEHOLDER.fullmatch(text) else text


def _without_conditions(name: str) -> tuple[str, list[str]]:
    """Gain (IC = 2 mA) is a name and a condition."""
    stated = _STATED_CONDITIONS.findall(name)
    rest = " ".join(_STATED_CONDITIONS.sub("", name).split()).strip(" ,:.")
    return (rest, [_unbracketed(text) for text in stated]) if stated and rest else (name, [])


def _unbracketed(text: str) -> str:
    is_wrapped = text[0] == "(" and text.count("(") == text.count(")")
    return (text[1:-1] if is_wrapped else text.lstrip("(@")).strip()


def _notes(row: Row) -> tuple[str, tuple[str, ...]]:
    """The words of a row's notes column, and the marks of all the footnotes that it cites."""
    marks = [
        mark for text in (row.name, row.symbol, row.conditions, row.package, row.notes) for mark in split_notes(text)[1]
    ]
    remark = split_notes(row.notes)[0]
    if _MARKS_ALONE.fullmatch(remark):
        marks, remark = [*marks, *re.findall(r"\d+|[•●♦*†]+", remark.replace("l", "•"))], ""
    return remark, tuple(dict.fromkeys(marks))


def _symbol_in(name: str) -> str | None:
    match = _SYMBOL_IN_NAME.search(name)
    symbol = match.group(1) or match.group(2) if match else ""
    return symbol if is_symbol(symbol) else None


def own_section(spec: Spec, title: str, words: SpecWords) -> Section:
    """Vendors put thermal resistances, ESD ratings, storage temperatures and timing in any table."""
    if spec.unit == "degC/W":
        return "thermal"
    if spec.unit == "V" and words.esd_rows.found_in(words_of(f"{spec.name} {spec.symbol or ''}")):
        return "esd"
    if spec.section in ("thermal", "esd") and words.is_storage_temperature(spec.name):
        return "absolute_maximum"
    if spec.section == "absolute_maximum" and "electrical char" in title.lower():
        return "electrical" if words.measured_rows.found_in(words_of(spec.name)) else spec.section
    if spec.section not in ("electrical", "timing"):
        return spec.section
    is_under_timing = spec.section == "timing" or words.section(spec.group_heading or "") == "timing"
    is_time = spec.unit == "s" or (spec.unit == "Hz" and not _BANDWIDTH.search(spec.name))
    return "timing" if is_under_timing and is_time else "electrical"


def own_package(spec: Spec, vocabulary: Vocabulary) -> str | None:
    if spec.package or spec.unit not in _DEPENDS_ON_PACKAGE:
        return spec.package
    return find_package(f"{spec.name} {spec.conditions or ''}", vocabulary)


def key_of(spec: Spec, vocabulary: Vocabulary) -> str | None:
    """By the name; one that says too little, with its group heading or the words beside it."""
    size = max((abs(number) for number in (spec.min, spec.typ, spec.max) if number is not None), default=None)
    symbol = spec.symbol or (spec.name if is_symbol(spec.name) else None)
    key = parameter_key(vocabulary, spec.name, spec.unit, symbol, spec.conditions, spec.section, size)
    length = len(spec.name.split())
    if key or length > 2:
        return key
    is_vague = vocabulary.compiled(SpecWords).vague_names.found_in(words_of(spec.name))
    group = spec.group_heading if is_vague and spec.section != "absolute_maximum" else None
    tail = spec.conditions if length == 1 and "=" not in (spec.conditions or "") else None
    if not (group or tail):
        return None
    widened = joined(group or "", spec.name, tail or "")
    return parameter_key(vocabulary, widened, spec.unit, None, spec.conditions, spec.section, size)


def without_signal_inputs(specs: list[Spec]) -> list[Spec]:
    """Where a chip has a row named supply voltage, its "input voltage" is that of its signal pins."""
    supplies = [spec for spec in specs if spec.parameter == "supply_voltage" and _SUPPLY.search(spec.name)]
    if not supplies or any("input" in spec.name.lower() or (spec.symbol or "").upper() == "VIN" for spec in supplies):
        return specs
    sections = {spec.section for spec in supplies}

    def is_signal(spec: Spec) -> bool:
        is_input = spec.parameter == "supply_voltage" and _INPUT_VOLTAGE.match(spec.name)
        return bool(is_input) and (spec.section in sections or spec.symbol == "VI")

    return [replace(spec, parameter=None) if is_signal(spec) else spec for spec in specs]


def with_converter_clock(specs: list[Spec], family: str | None) -> list[Spec]:
    """In a converter with no other, a typical "clock frequency" is its switching frequency."""
    if family not in _SWITCHING_FAMILIES or any(spec.parameter == "switching_frequency" for spec in specs):
        return specs

    def is_clock(spec: Spec) -> bool:
        is_unkeyed = spec.parameter is None and spec.unit == "Hz" and spec.section == "electrical"
        return is_unkeyed and spec.typ is not None and spec.name.lower().startswith("clock freq")

    return [replace(spec, parameter="switching_frequency") if is_clock(spec) else spec for spec in specs]
