import json
from dataclasses import replace

import pytest

from chipsheet.sim.behaviour import (
    Enable,
    Figure,
    Level,
    Pump,
    PumpMode,
    Ramp,
    ResistorLaw,
    Source,
    TruthRow,
    TruthTable,
    from_json,
    override,
    problems,
    to_json,
)
from chipsheet.sim.chip import Chip
from chipsheet.sim.errors import DescriptionError
from chipsheet.sim.notes import all_notes
from invented_chips import BURST, CHIPS, DIMMER, TWO_DISPLAYS, enabled, milliamps

MINE = Source(origin="override", text="measured on the bench")


@pytest.mark.parametrize("behaviour", CHIPS, ids=lambda behaviour: behaviour.part)
def test_json_round_trip(behaviour):
    assert from_json(to_json(behaviour)) == behaviour
    assert problems(behaviour) == []


def test_a_stored_description_of_format_1_still_loads_and_a_newer_one_is_refused():
    stored = {
        "format": 1,
        "part": "OLD1",
        "channels": ["A"],
        "full_scale": [{"block": "fixed_current", "current": {"typ": 0.01, "source": {"page": 2}}}],
    }
    assert milliamps(Chip(from_json(json.dumps(stored)))) == [10]
    with pytest.raises(DescriptionError, match="format 2"):
        from_json(json.dumps(stored | {"format": 2}))


def test_an_override_may_be_terse_and_is_cited_as_such():
    terse = {"full_scale": [{"current": "8 mA", "channels": "L1"}, {"pin": "SET", "voltage": 120}], "thermal": None}
    changed = override(DIMMER, terse, source=MINE, number=lambda text: float(text.removesuffix(" mA")) / 1e3)
    assert milliamps(enabled(changed)) == [8, 10, 10]
    assert str(changed.full_scale[0].current.source) == "override: measured on the bench"
    assert (changed.thermal, changed.stage) == (None, DIMMER.stage)


@pytest.mark.parametrize(
    ("data", "message"),
    [
        ({"thermol": {}}, "unknown key 'thermol'; did you mean thermal"),
        ({"thermal": {}}, "thermal: thermal_shutdown needs threshold"),
        ({"thermal": {"threshold": {}}}, "thermal.threshold: a figure needs one of"),
        ({"thermal": {"threshold": "hot"}}, "thermal.threshold.typ: expected a number"),
        ({"thermal": {"threshold": float("inf")}}, "expected a number"),
        ({"thermal": {"threshold": True}}, "expected a number"),
        ({"enables": [{"pins": [1]}]}, r"enables\[0\].pins\[0\]: expected text"),
        ({"enables": 4}, "expected a list"),
        ({"controls": [{"pin": "A"}]}, "'block' must be one of pulse_counter"),
        ({"controls": [{"block": "pwm", "pin": "A", "effect": "fade"}]}, "expected one of gate"),
    ],
)
def test_a_malformed_override_names_its_key(data, message):
    with pytest.raises(DescriptionError, match=message):
        override(DIMMER, data, source=MINE)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"enables": (Enable(pins=("A",), channels=("L9",)),)}, "L9 is not one of the chip's channels"),
        ({"controls": (replace(DIMMER.controls[0], steps=()),)}, "needs steps"),
        ({"controls": (replace(DIMMER.controls[0], steps=(Ramp(first=1, last=0, count=10**9),)),)}, "count must be"),
        ({"controls": (TruthTable(pins=("A", "B"), rows=(TruthRow(inputs=(1,), level=Level()),)),)}, "one input"),
        ({"full_scale": (ResistorLaw(pin="SET"),)}, "needs a voltage or a table"),
        ({"stage": Pump(modes=(PumpMode(gain=2), PumpMode(gain=1)))}, "rising gain"),
    ],
)
def test_an_inconsistent_description_does_not_run(changes, message):
    with pytest.raises(DescriptionError, match=message):
        Chip(replace(DIMMER, **changes))


def test_a_figure_falls_back_to_what_is_printed():
    assert [Figure(min=1, max=3).at(corner) for corner in ("min", "typ", "max")] == [1, 2, 3]
    assert [Figure(typ=2, max=3).at("min"), Figure(max=3).at("min")] == [2, 3]


def test_the_runtime_owns_up_to_its_fall_backs():
    assumed = " ".join(note.text for note in all_notes(TWO_DISPLAYS) if note.kind == "assumed")
    assert "No output resistance is given for 1x and 1.5x" in assumed
    assert {note.topic for note in all_notes(BURST) if note.kind == "not_modelled"} == {
        "stage",
        "undervoltage",
        "thermal",
    }
    assert all_notes(DIMMER) == DIMMER.notes
