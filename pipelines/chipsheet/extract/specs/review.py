"""Second thoughts about a document's specs, from seeing them all together."""

import re
from dataclasses import replace

from chipsheet.extract.sheet import Sheet
from chipsheet.facts.specs import Spec

_MILLI_UNIT = re.compile(r"\bm[AsVFH]\b|\dm[AsVFH]\b")
_MICRO_UNIT = re.compile(r"[µu] ?[AsVFH]\b")


def without_signal_inputs(specs: list[Spec]) -> list[Spec]:
    """Where a chip has a row named supply voltage, its "input voltage" is that of its signal pins."""
    named = [
        spec for spec in specs if spec.parameter == "supply_voltage" and re.search(r"supply|电源", spec.name, re.I)
    ]
    sections = {spec.section for spec in named}
    symbols = {(spec.symbol or "").upper() for spec in named}
    is_powered_from_input = any("input" in spec.name.lower() for spec in named) or "VIN" in symbols

    def is_signal(spec: Spec) -> bool:
        is_input = spec.parameter == "supply_voltage" and re.match(
            r"(?:max\w* )?input voltage|输入电压", spec.name, re.I
        )
        return (
            bool(is_input)
            and not is_powered_from_input
            and (spec.section in sections or spec.symbol == "VI" and bool(named))
        )

    return [replace(spec, parameter=None) if is_signal(spec) else spec for spec in specs]


def without_lost_micros(specs: list[Spec], sheet: Sheet) -> list[Spec]:
    """In a text whose Ω became W, µ became m: no value in milli-units can be believed."""
    if any(_MICRO_UNIT.search(spec.source_text) for spec in specs):
        return specs
    doubt = "this text prints Ω as W, so its m may be µ"
    reviewed = []
    for spec in specs:
        if spec.unit in ("A", "s", "V", "F", "H") and _MILLI_UNIT.search(spec.source_text.rsplit("|", 1)[-1]):
            sheet.report("symbol_font_lost", f"{spec.name}: {doubt}.", spec.place, spec.source_text)
            spec = replace(spec, min=None, typ=None, max=None, doubt=doubt)
        reviewed.append(spec)
    return reviewed


def without_shifted_columns(specs: list[Spec], sheet: Sheet) -> list[Spec]:
    """Where a converted table has several rows out of order, its columns have slid, and no row can be trusted."""
    disordered = [spec for spec in specs if _is_disordered(spec)]
    if len(disordered) < max(2, 0.1 * len(specs)):
        return specs
    doubt = "a converter has moved this table's values between Min, Typ and Max"
    sheet.report("columns_shifted", f"{len(disordered)} rows are out of order: {doubt}.", disordered[0].place)
    return [replace(spec, min=None, typ=None, max=None, doubt=spec.doubt or doubt) for spec in specs]


def _is_disordered(spec: Spec) -> bool:
    """Negative figures and rejection ratios may run either way."""
    numbers = [number for number in (spec.min, spec.typ, spec.max) if number is not None]
    return not spec.plus_minus and min(numbers, default=0) > 0 and numbers != sorted(numbers) and spec.unit != "dB"
