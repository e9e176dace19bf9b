"""What converters do to tables. Such rows are kept as text, without their numbers."""

import re
from dataclasses import replace

from chipsheet.extract.parameters import parameters
from chipsheet.extract.sheet import Sheet
from chipsheet.extract.specs.row import BOUNDS
from chipsheet.facts.specs import Spec
from chipsheet.vocabulary import Vocabulary

_MILLI_UNIT = re.compile(r"\bm[AsVFH]\b|\dm[AsVFH]\b")
_RAIL = re.compile(r"[-+±]?V[ _]?\{?[A-Z_]+\}?")
_MICRO_UNIT = re.compile(r"[µu] ?[AsVFH]\b")


def withheld(spec: Spec, doubt: str) -> Spec:
    return replace(spec, min=None, typ=None, max=None, doubt=spec.doubt or doubt)


def is_copied(cells: dict[str, str]) -> bool:
    """One printed value, or one pair, repeated under several of Min, Typ and Max."""
    low, typical, high = (cells.get(bound, "") for bound in BOUNDS)
    if not typical:
        return low == high and any(char in "123456789" for char in low)
    is_repeated = low == typical == high or (typical in (low, high) and " " in typical)
    return is_repeated and (any(map(str.isdigit, typical)) or bool(_RAIL.fullmatch(typical)))


def has_slipped(spec: Spec, vocabulary: Vocabulary) -> bool:
    """A figure that always has a typical value, with a minimum in its place."""
    if spec.min is None or spec.typ is not None or spec.section != "electrical" or spec.parameter is None:
        return False
    return parameters(vocabulary)[spec.parameter].has_typical and (
        spec.max is None or (spec.unit == "A" and spec.min > 0)
    )


def without_shifted_columns(specs: list[Spec], sheet: Sheet) -> list[Spec]:
    """Where a table has several rows out of order, its columns have slid, and no row can be trusted."""
    disordered = [spec for spec in specs if _is_disordered(spec)]
    if len(disordered) < max(2, 0.1 * len(specs)):
        return specs
    doubt = "a converter has moved this table's values between Min, Typ and Max"
    sheet.report("columns_shifted", f"{len(disordered)} rows are out of order: {doubt}.", disordered[0].place)
    return [withheld(spec, doubt) for spec in specs]


def _is_disordered(spec: Spec) -> bool:
    """Negative figures and rejection ratios may run either way."""
    numbers = [number for number in (spec.min, spec.typ, spec.max) if number is not None]
    return not spec.plus_minus and min(numbers, default=0) > 0 and numbers != sorted(numbers) and spec.unit != "dB"


def without_lost_micros(specs: list[Spec], sheet: Sheet) -> list[Spec]:
    """In a text whose Ω became W, µ became m: no value in milli-units can be believed."""
    if any(_MICRO_UNIT.search(spec.source_text) for spec in specs):
        return specs
    doubt = "this text prints Ω as W, so its m may be µ"
    reviewed = []
    for spec in specs:
        unit_cells = [cell for cell in spec.source_text.split("|") if "=" not in cell]
        if spec.unit in ("A", "s", "V", "F", "H") and any(map(_MILLI_UNIT.search, unit_cells)):
            sheet.report("symbol_font_lost", f"{spec.name}: {doubt}.", spec.place, spec.source_text)
            spec = withheld(spec, doubt)
        reviewed.append(spec)
    return reviewed
