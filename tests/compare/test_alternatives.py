import pytest

from chipsheet.compare.alternatives import find_alternatives
from chipsheet.facts.package import Dimension
from chipsheet.sim.behaviour import Ramp
from compared_chips import VOCABULARY, package, pins, pump_driver, sheet, spec, warehouse

PINOUT = "D1 D2 D3 D4 GND VIN VOUT EN"
PITCH = Dimension(symbol="e", nom_mm=0.5)


def driver(part, pinout=PINOUT, body=None, pitch=PITCH, supply=(2.7, 5.5)):
    return sheet(
        part, body or package("TQFN-8"), pitch, *pins(pinout), spec("supply_voltage", supply[0], None, supply[1])
    )


def buck(part, feedback, pinout="BS IN SW GND FB", title="Step-down converter"):
    facts = package("SOT-23-5"), *pins(pinout), spec("feedback_voltage", typ=feedback)
    return sheet(part, *facts, family="converter", title=title)


@pytest.fixture(scope="module")
def db():
    drivers = [
        driver("OWN"),
        driver("TWIN", "D1 D2 D3 D4 AGND VDD OUT CE", package("WQFN-8")),
        driver("NARROW", supply=(3.0, 5.5)),
        driver("SWAPPED", "D1 D2 D3 D4 VIN GND VOUT EN"),
        driver("RENAMED", "D1 D2 D3 D4 GND VIN VOUT WIRE"),
        driver("LARGER", body=package("TQFN-8", 4.0)),
        driver("WIDER", pitch=Dimension(symbol="e", nom_mm=0.65)),
        driver("UNSIZED", body=package("TQFN-8", None)),
    ]
    models = [pump_driver(each.identity.part) for each in drivers]
    models.append(pump_driver("STEPS", steps=Ramp(first=0.03, last=0.015, count=16)))
    others = driver("STEPS"), driver("SILENT"), buck("B1", 0.6), buck("B2", 0.8), buck("B3", 0.6, "BST VIN LX GND FB")
    return warehouse(*drivers, *others, buck("B4", 0.6, title=None), models=models)


@pytest.fixture(scope="module")
def found(db):
    return {each.part: each for part in ("OWN", "B1") for each in find_alternatives(db, part, VOCABULARY)}


@pytest.mark.parametrize(
    ("part", "drop_in", "answers", "reason"),
    [
        ("TWIN", "yes", "yes yes yes", "all 8 pins agree"),
        ("NARROW", "check", "yes yes yes", "Supply: 3 to 5.5 V, against 2.7 to 5.5 V"),
        ("SWAPPED", "no", "yes no yes", "5 is VIN, not GND"),
        ("RENAMED", "check", "yes unknown yes", "8 is WIRE, not EN"),
        ("LARGER", "no", "no yes yes", "4x4 mm"),
        ("WIDER", "no", "no yes yes", "0.65 mm pitch"),
        ("UNSIZED", "check", "unknown yes yes", "a body size was not read"),
        ("STEPS", "no", "yes yes no", "codes"),
        ("SILENT", "check", "yes yes unknown", "SILENT was not derived"),
        ("B2", "no", "yes yes n/a", "Feedback voltage: 0.8 V, against 0.6 V"),
        ("B4", "check", "yes yes n/a", "'unread': ('Type',)"),
        ("B3", "yes", "yes yes n/a", "all 5 pins agree"),
    ],
)
def test_what_stands_in_the_way(found, part, drop_in, answers, reason):
    alternative = found[part]
    assert alternative.drop_in == drop_in
    assert [match.answer for match in alternative.matches.values()] == answers.split()
    assert reason in str(alternative.as_data())


def test_only_the_same_family_and_the_easiest_swap_first(db):
    assert [each.part for each in find_alternatives(db, "B1", VOCABULARY)] == ["B3", "B4", "B2"]
    assert find_alternatives(db, "OWN", VOCABULARY)[0].part == "TWIN"
