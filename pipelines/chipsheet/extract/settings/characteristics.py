"""Truth tables that are printed as characteristics: one row for each state of the inputs."""

from collections.abc import Iterator

from chipsheet.extract.settings.cells import pin_levels
from chipsheet.extract.sheet import Sheet
from chipsheet.extract.statements.glossary import glossary_of
from chipsheet.facts.behaviour import Setting
from chipsheet.facts.specs import Spec

# The LED current is in proportion to each of these.
_PARAMETERS = ("led_current", "current_ratio", "set_voltage", "feedback_voltage", "sense_voltage")


def settings_in_characteristics(sheet: Sheet) -> Iterator[list[Setting]]:
    rows = [
        row
        for row in sheet.extraction.of(Spec)
        if row.parameter in _PARAMETERS and row.typ and "=" in (row.conditions or "")
    ]
    if len(rows) < 2:
        return
    inputs = glossary_of(sheet).pins("input", "other")
    tables: dict[object, dict[str, Spec]] = {}
    for row in rows:
        levels = pin_levels(row.conditions or "", inputs, sheet.vocabulary)
        if levels and not row.doubt:
            state = " ".join(f"{pin}={levels[pin]}" for pin in sorted(levels))
            tables.setdefault((row.parameter, row.variants, *sorted(levels)), {}).setdefault(state, row)
    for table in tables.values():
        values = {row.typ or 0 for row in table.values()}
        if len(values) > 1 and min(values) > 0 and (table := _comparable(table)):
            values = {row.typ or 0 for row in table.values()}
            yield [
                Setting(
                    place=row.place,
                    source_text=row.source_text,
                    variants=row.variants,
                    pin_state=state,
                    current=row.typ if row.unit == "A" else None,
                    fraction=round((row.typ or 0) / max(values), 9),
                )
                for state, row in table.items()
            ]


def _comparable(table: dict[str, Spec]) -> dict[str, Spec]:
    """Rows with the fewest resistors among their conditions, and the same ones: others are on another scale."""

    def resistors(row: Spec) -> list[float | None]:
        return [each.low for each in row.test_conditions if each.unit == "ohm" and each.scope == "row"]

    least = min(map(resistors, table.values()), key=len)
    return {state: row for state, row in table.items() if resistors(row) == least}
