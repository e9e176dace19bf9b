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
