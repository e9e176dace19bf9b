"""The suite on current-setting and truth tables."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import product

from chipsheet.facts import Extraction
from chipsheet.facts.behaviour import Setting
from chipsheet.validate.engine import at_most, between
from chipsheet.validate.suite import Row, Rule, Suite
from chipsheet.validate.wording import runs
from chipsheet.vocabulary import Vocabulary

_MOST_CODES = 4096
_MOST_PINS = 8


def _rows(extraction: Extraction, vocabulary: Vocabulary) -> Iterator[Row]:
    """One row for each way into each table: by pulse count, by code, or by the levels of pins."""
    tables: dict[object, list[Setting]] = defaultdict(list)
    for setting in extraction.of(Setting):
        tables[setting.table_number, setting.variants].append(setting)
    for settings in tables.values():
        for key, name in (("pulses", "pulse count"), ("code", "code")):
            if keyed := [setting for setting in settings if getattr(setting, key) is not None]:
                yield _numbered_row(keyed, key, name)
                break
        else:
            yield from _truth_table_rows([setting for setting in settings if setting.pin_state])


def _numbered_row(settings: list[Setting], key: str, name: str) -> Row:
    listed = {getattr(setting, key) for setting in settings}
    first, last = min(listed), max(listed)
    missing = set(range(first, min(last, first + _MOST_CODES))) - listed
    values = {"listed": len(listed), "expected": float(last - first + 1), "missing": f"{name} {runs(missing)}"}
    return _row(values, settings, key, name)


def _truth_table_rows(settings: list[Setting]) -> Iterator[Row]:
    levels = [dict(term.split("=", 1) for term in (setting.pin_state or "").split()) for setting in settings]
    pins = list(dict.fromkeys(pin for row in levels for pin in row))
    if not 0 < len(pins) <= _MOST_PINS:
        return
    states = [dict(zip(pins, state, strict=True)) for state in product("01", repeat=len(pins))]
    missing = [
        " ".join(map("=".join, state.items()))
        for state in states
        if not any(all(level in (state[pin], "X") for pin, level in row.items()) for row in levels)
    ]
    shown = "; ".join(missing[:4]) + ("; …" if len(missing) > 4 else "")
    values = {"listed": len(states) - len(missing), "expected": len(states), "missing": shown}
    yield _row(values, settings, "pin_state", "state")


def _row(values: dict[str, object], settings: list[Setting], key: str, name: str) -> Row:
    clash = _clash(settings, key)
    repeated = f"{name} {getattr(clash, key)}" if clash else ""
    return Row({**values, "clashes": int(clash is not None), "repeated": repeated}, clash or settings[0])


def _clash(settings: list[Setting], key: str) -> Setting | None:
    """The first row that gives an earlier row's code another outcome."""
    outcomes: dict[object, object] = {}
    for setting in settings:
        given = getattr(setting, key), setting.condition, setting.channels, setting.pins, setting.registers
        outcome = setting.current, setting.fraction
        if outcomes.setdefault((given, setting.resistance, setting.pin_state), outcome) != outcome:
            return setting
    return None


def _gap_message(row: Row) -> str:
    values = row.values
    return f"The table lists {values['listed']} of {values['expected']:.0f} settings; no row has {values['missing']}."


CODE_TABLES = Suite(
    "code_tables",
    "Setting and truth tables list every code or state, each with one outcome.",
    _rows,
    (
        Rule("code_table_incomplete", (at_most("expected", "listed"),), _gap_message),
        Rule(
            "code_repeated",
            (between("clashes", 0, 0),),
            lambda row: f"The table gives {row.values['repeated']} two different outcomes.",
        ),
    ),
)
