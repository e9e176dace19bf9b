"""The five condensed sheets of the checkout, and what editing them does to their models."""

import re
from dataclasses import replace
from functools import cache

import pytest

from chipsheet.models import describe
from chipsheet.sim.behaviour import to_data
from paraphrased_sheets import behaviour_of, chip_of, facts_of, play
from workspaces import CHECKOUT

PARTS = ("CAT3616", "EUP2796", "LC3606", "SE3362", "W-5636")
BLOCKS = ("channels", "enables", "controls", "full_scale", "stage", "undervoltage", "thermal", "unused_channels")
WRITE_20_MA = "{pin}=1 2e-5; {pin}*1; wait 700u; {pin}*1; wait 3m; {pin}*2; wait 700u; {pin}*7"

# Each swaps the part number and every name that a model could lean on.
RENAMINGS = {
    "CAT3616": {"MAIN": "BL", "SUB": "KEY", "ENM": "DIMA", "ENS": "DIMB", "EN": "ON", "VOUT": "VPMP", "VIN": "VBAT"},
    "EUP2796": {"ENM": "ONA", "ENS": "ONB", "LED": "OUT", "ISET": "IREF", "POUT": "VHI", "VIN": "VDD"},
    "LC3606": {"D": "CH", "EN": "SWIRE", "VOUT": "VLED", "VIN": "VCC"},
    "SE3362": {"CTRL": "SEL", "LED": "SNK", "RSET": "RBIAS", "EN": "CE", "VIN": "VDD"},
    "W-5636": {"LEDA": "SKA", "LEDB": "SKB", "LEDC": "SKC", "EN/SET": "WIRE", "REG": "CFG", "IMODE": "HIRANGE"}
    | {"RTLKO": "HOLDG", "ENA": "ONA", "ENB": "ONB", "ENC": "ONC", "VOUT": "VCP"},
}


@cache
def condensed(part):
    return (CHECKOUT / "raw_datasheets" / f"{part}.md").read_text(encoding="utf-8")


def edited(part, old, new):
    assert old in condensed(part)
    return condensed(part).replace(old, new)


def renamed(text, part):
    for old, new in RENAMINGS[part].items():
        numbered = old in ("MAIN", "SUB", "LED", "D", "CTRL", "LEDA", "LEDB", "LEDC", "REG")
        text = re.sub(rf"(?<![A-Za-z]){old}{'(?=[0-9x])' if numbered else '(?![A-Za-z])'}", new, text)
    return text.replace(part, "QX9042")


def blocks_of(behaviour):
    """The blocks that light the LEDs, without their sources and with pins in no order."""

    def bare(data):
        if isinstance(data, dict):
            return {key: bare(value) for key, value in data.items() if key not in ("source", "tie_to")}
        return sorted(map(bare, data), key=repr) if isinstance(data, list) else data

    data = to_data(behaviour)
    return bare({block: data.get(block) for block in BLOCKS})


@pytest.mark.parametrize("part", PARTS)
def test_each_model_agrees_with_its_own_tables(part):
    behaviour, findings = describe(part, facts_of(condensed(part)))
    assert [finding.message for finding in findings if finding.rule == "model_disagrees"] == []
    assert any(note.topic == "replay" for note in behaviour.notes)


@pytest.mark.parametrize("part", PARTS)
def test_the_condensed_sheet_gives_the_vendors_behaviour(part, shared):
    vendor = behaviour_of((shared / "datasheets" / "home" / f"{part}.txt").read_text(encoding="utf-8"))
    # One vendor also shows PWM on the enable pin through an external network, which the condensed sheet leaves out.
    own = behaviour_of(condensed(part))
    pins = {(type(control), getattr(control, "pin", None)) for control in own.controls}
    vendor = replace(vendor, controls=tuple(c for c in vendor.controls if (type(c), getattr(c, "pin", None)) in pins))
    assert blocks_of(own) == blocks_of(vendor)


@pytest.mark.parametrize("wording", ["condensed", "vendor"])
@pytest.mark.parametrize("part", PARTS)
def test_other_names_give_the_same_chip_under_those_names(part, wording, request):
    text = condensed(part)
    if wording == "vendor":
        text = (request.getfixturevalue("shared") / "datasheets" / "home" / f"{part}.txt").read_text(encoding="utf-8")
        text = re.sub(r"\b([IRPV]) ?_\{(SET|OUT|IN)\}", r"\1\2", text.replace("LED 4 to 1", "LED4 to 1"))
    wanted = re.sub(r"'[^']*'", lambda name: renamed(name.group(), part), repr(blocks_of(behaviour_of(text))))
    found = repr(blocks_of(behaviour_of(renamed(text, part), "QX9042")))
    assert sorted(re.findall(r"[\w./]+", found)) == sorted(re.findall(r"[\w./]+", wanted))


def test_other_names_and_numbers_give_another_chip():
    text = renamed(condensed("CAT3616"), "CAT3616").replace("31 mA", "48 mA").replace("takes 1 mA", "takes 3 mA")
    chip = chip_of(text.replace("32nd", "17th"))
    assert list(chip.led_currents) == ["BL1", "BL2", "BL3", "BL4", "KEY1", "KEY2"]
    play(chip, "DIMA=1; DIMB=1; ON=1; DIMA*3; DIMB*16; mA 42 42 42 42 3 3; DIMB*2; mA 42 42 42 42 48 48")


def test_an_edited_table_cell_changes_the_current():
    script = WRITE_20_MA.format(pin="EN/SET")
    play(chip_of(condensed("W-5636")), f"{script}; mA 20")
    play(chip_of(edited("W-5636", "| 1001 | 2.25 | 20 |", "| 1001 | 2.25 | 19 |")), f"{script}; mA 19")


def test_an_edited_characteristic_moves_a_threshold():
    script = "EN=1; vin=3.1; gain 1.5; vin=3.8; gain {}"
    play(chip_of(condensed("LC3606")), script.format(1))
    play(chip_of(edited("LC3606", "| | | 3.7 | | V |", "| | | 3.9 | | V |")), script.format(1.5))


def test_an_edited_number_in_prose_changes_the_behaviour():
    script = "rset=11.8k; ENM=1; ENS=1; temperature=150; mA {}"
    play(chip_of(condensed("EUP2796")), script.format(10))
    play(chip_of(edited("EUP2796", "passes 160 °C", "passes 145 °C")), script.format(0))


def test_a_table_beats_the_prose_and_a_finding_cites_both():
    _, findings = describe("W-5636", facts_of(condensed("W-5636")))
    (finding,) = [finding for finding in findings if finding.rule == "contradiction_current_range"]
    lines = condensed("W-5636").splitlines()
    assert "by 8" in lines[finding.place.line - 1]
    assert lines[finding.other_line - 1].startswith("| 1 | 1111 | 3.75 |")
    assert behaviour_of(condensed("SE3362")).full_scale[0].voltage.typ == 1.25


def test_a_row_that_the_model_misses_is_a_finding():
    text = edited("EUP2796", "RSET = 11.8 kΩ | | 10 |", "RSET = 11.8 kΩ | | 11.5 |")
    (finding,) = describe("EUP2796", facts_of(text))[1]
    assert finding.rule == "model_disagrees"
    assert finding.message == "This row states 11.5 mA, but the model of EUP2796 gives 10 mA."
    assert "11.5" in text.splitlines()[finding.place.line - 1]
