"""Models from a warehouse: one for each part, with limits, registers and overrides."""

from dataclasses import replace

import pytest

from chipsheet.errors import ChipsheetError
from chipsheet.facts import Extraction, Identity, PartNumber, Pin, Register, RegisterField, Spec
from chipsheet.models import build_models, describe
from chipsheet.read.document import Place
from chipsheet.sim.behaviour import from_json
from chipsheet.sim.chip import Chip
from chipsheet.sim.errors import NotModelledError
from memory_warehouses import memory_warehouse
from paraphrased_sheets import behaviour_of, chip_of, facts_of, play, sheet, sinks

UNREAD = sheet(
    sinks(2) + "\nEN | Enable and dimming input",
    "Pulses on EN dim the LEDs, as Figure 3 shows.",
    "LED current | | | 20 | | mA\nEN low time to shutdown | | 2 | | | ms",
)
COUNTER = {
    "block": "pulse_counter",
    "pin": "EN",
    "enabling_edge_counts": True,
    "steps": [{"first": "20 mA", "last": "5 mA", "count": 4}],
}


def rating(name, parameter=None, unit="V", section="absolute_maximum", **fields):
    return Spec(section=section, name=name, parameter=parameter, unit=unit, source_text=name, **fields)


def amplifier(*facts):
    parts = [PartNumber(part="QA10"), PartNumber(part="QA12")]
    pins = [Pin(number=str(n), name=name) for n, name in enumerate(["VCC", "VM", "IN1", "OUT", "GND"], 1)]
    return Extraction(Identity(part="QA10", family="op_amp"), [*parts, *pins, *facts])


def limits_of(*specs):
    return [(limit.quantity, limit.min, limit.max) for limit in describe("QA10", amplifier(*specs))[0].limits]


def test_each_part_of_a_stored_file_gets_its_own_figures():
    facts = amplifier(
        rating("Supply voltage", "supply_voltage", max=6.0, variants=("QA10",), place=Place(page=2)),
        rating("Supply voltage", "supply_voltage", max=12.0, variants=("QA12",)),
    )
    db = memory_warehouse({"qa.md": facts, "zq.md": facts_of(UNREAD)})
    built = {model.part: model for model in build_models(db, ["qa.md"], {})}
    assert {part: model.module for part, model in built.items()} == {"QA10": "qa10.py", "QA12": "qa12.py"}
    (violation,) = Chip(from_json(built["QA10"].behaviour)).check(vcc=9)
    assert violation.source.page == 2
    assert Chip(from_json(built["QA12"].behaviour)).check(vcc=9) == []
    assert [model.source for model in build_models(db, ["qa.md"], {})] == [model.source for model in built.values()]


def test_a_part_that_is_no_led_driver_says_so_when_asked_for_currents():
    with pytest.raises(NotModelledError):
        _ = Chip(describe("QA10", amplifier())[0]).led_currents


def test_a_doubtful_row_is_not_used():
    row = rating("Supply voltage", "supply_voltage", max=6.0)
    assert limits_of(row) == [("VIN", None, 6.0)]
    assert limits_of(replace(row, doubt="implausible")) == []


@pytest.mark.parametrize(
    ("rows", "limits"),
    [
        ([rating("VCC, OUT to GND", min=-0.3, max=6.0)], [("VIN", -0.3, 6.0), ("OUT", -0.3, 6.0)]),
        ([rating("OUT to VCC", max=0.3)], [("out_to_vcc", None, 0.3)]),
        ([rating("IN1 voltage", max_expression="VCC+0.3")], [("IN1", None, "VCC+0.3")]),
        ([rating("Collector current", unit="A", symbol="IC", max=-0.2)], [("IC", -0.2, None)]),
        (
            [
                rating("Supply voltage", "supply_voltage", symbol="VM", max=15.0),
                rating("Supply voltage", "supply_voltage", symbol="VCC", max=6.0),
                rating("Input voltage", "supply_voltage", symbol="VIN", max=5.0),
            ],
            [("VM", None, 15.0), ("VIN", None, 6.0), ("input_voltage", None, 5.0)],
        ),
        ([rating("Supply range", "supply_voltage", section="electrical", min=2.0, max=5.0)], [("VIN", 2.0, 5.0)]),
    ],
)
def test_what_a_rating_limits(rows, limits):
    assert limits_of(*rows) == limits


def test_a_register_map_gives_a_register_file_with_pages():
    facts = amplifier(
        Register(name="Page Register", address=0xFD, reset=0),
        Register(name="LEVEL", address=0, last_address=3, bank="Page 0", reset=7),
        Register(name="STATUS", address=0, bank="Page 1", access="r", reset=0x81),
        RegisterField(register="STATUS", address=0, bank="Page 1", name="READY", high_bit=7, low_bit=7),
    )
    bus = Chip(describe("QA10", facts)[0]).smbus()
    assert bus.read_byte_data(0x20, 3) == 7
    bus.write_byte_data(0x20, 0xFD, 1)
    bus.write_byte_data(0x20, 0, 0)
    assert bus.read_byte_data(0x20, 0) == 0x81


def test_an_override_fills_the_gap_and_is_cited():
    assert any(note.kind == "not_modelled" and note.topic == "controls" for note in behaviour_of(UNREAD).notes)
    chip = chip_of(UNREAD, override={"reason": "Read from Figure 3.", "controls": [COUNTER]})
    play(chip, "EN=1; mA 20; EN*2; mA 10")
    assert str(chip.behaviour.controls[0].source) == "override: Read from Figure 3."
    assert [note.kind for note in chip.behaviour.notes if note.topic == "controls"] == ["assumed"]


@pytest.mark.parametrize(
    ("override", "message"),
    [
        (["controls"], "must be a mapping"),
        ({"controls": []}, "add a `reason`"),
        ({"reason": "r", "control": []}, "did you mean controls"),
        ({"reason": "r", "part": "X"}, "cannot be overridden"),
        ({"reason": "r", "thermal": {"threshold": "hot"}}, "thermal.threshold.typ: expected a number"),
        ({"reason": "r", "controls": [COUNTER | {"wrap_to": 999}]}, "a wrap_to among them"),
    ],
)
def test_a_bad_override_names_the_part_and_the_fault(override, message):
    with pytest.raises(ChipsheetError, match=f"models.ZQ7100.*{message}"):
        behaviour_of(UNREAD, override=override)


@pytest.mark.parametrize(
    ("misfit", "message"),
    [
        ({"channels": ["LED9"]}, "LED9 is not one of the chip's channels"),
        ({"pin": "ENN"}, "no pin ENN; did you mean EN"),
    ],
)
def test_an_override_that_does_not_fit_the_datasheet_is_left_out_with_a_finding(misfit, message):
    override = {"reason": "r", "controls": [COUNTER | misfit]}
    behaviour, findings = describe("ZQ7100", facts_of(UNREAD), "sheet.md", override)
    (finding,) = (finding for finding in findings if finding.rule == "override_stale")
    assert message in finding.message
    assert finding.message in [note.text for note in behaviour.notes]
    assert behaviour.controls == behaviour_of(UNREAD).controls
