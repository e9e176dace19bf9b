from dataclasses import replace
from types import SimpleNamespace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from chipsheet.sim.behaviour import Behaviour, Field, Limit, Ramp, Register, RegisterFile
from chipsheet.sim.chip import Chip
from chipsheet.sim.errors import ModelError, NotModelledError
from chipsheet.sim.expression import parse_expression
from invented_chips import DIMMER, MONITOR, enabled, milliamps, rules

ADDRESS = 0x44


def test_an_operating_point_is_checked_with_citations():
    chip = Chip(MONITOR)
    assert chip.check(vdd=3.3, sda=3.6, ambient_temperature=95) == []
    [supply, pin, ambient] = chip.check(vin=5, SDA=4.55, ta=-31)
    assert str(supply) == "at 0 s: VDD is 5 V, above the absolute maximum of 4.6 V [page 2: VDD 4.6 V]"
    assert pin.message == "SDA is 4.55 V, above the absolute maximum of 4.5 V"
    assert ambient.message == "TA is -31 degC, below the operating minimum of -30 degC"
    assert chip.violations == []


def test_a_point_that_cannot_be_checked_is_an_error_and_not_a_pass():
    with pytest.raises(ModelError, match="depends on VDD"):
        Chip(MONITOR).check(sda=3)
    with pytest.raises(NotModelledError, match="no rating of temperature"):
        Chip(MONITOR).check(temperature=300)


def test_a_limit_is_reported_each_time_that_it_is_crossed():
    chip = Chip(MONITOR)
    for conditions in ({"vin": 3.3, "sda": 3.3}, {"vin": 2.5}, {"vin": 2.4}, {"vin": 3.3}, {"vdd": 2.0}):
        chip.set(**conditions)
        chip.wait(1)
    assert [(violation.time, violation.subject) for violation in chip.violations] == [(1, "SDA"), (4, "SDA")]


def test_a_value_is_only_held_against_ratings_in_its_own_unit():
    rated = (("RSET", 6, "V"), ("SDA", 0.01, "A"), ("SDA", 5, "V"), ("VIN", 0.5, "A"))
    limits = tuple(Limit(quantity=name, kind="absolute_maximum", max=most, unit=unit) for name, most, unit in rated)
    chip = enabled(replace(DIMMER, limits=limits), sda=3.3)
    assert chip.violations == []
    assert [violation.subject for violation in chip.check(rset_v=7, sda_a=0.02)] == ["RSET", "SDA"]


def test_a_lone_negative_rating_bounds_the_magnitude():
    chip = Chip(Behaviour(part="P", limits=(Limit(quantity="VCE", kind="absolute_maximum", max=-45, unit="V"),)))
    assert [len(chip.check(vce=volts)) for volts in (-20, -46)] == [0, 1]


@pytest.mark.parametrize(("text", "value"), [("min(VIN+0.3,6)", 4.3), ("0.7*V_IN", 2.8), (" -abs(1-vin)/2", -1.5)])
def test_expressions(text, value):
    assert parse_expression(text).evaluate({"VIN": 4.0}) == pytest.approx(value)


@pytest.mark.parametrize(
    "text", ["open(a)", "a.b", "9**9**9", "a if b else c", "min(a)", "'a'", "", "(" * 150, "1j", "V+"]
)
def test_anything_but_arithmetic_is_refused_and_noted(text):
    assert parse_expression(text) is None
    chip = Chip(Behaviour(part="P", limits=(Limit(quantity="A", kind="operating", max=text),)))
    assert [note.kind for note in chip.notes] == ["not_modelled"]


@given(st.text("VIN0.3+-*/(),minax ", max_size=20))
def test_no_text_makes_a_limit_crash(text):
    chip = Chip(Behaviour(part="P", limits=(Limit(quantity="A", kind="operating", max=text),)))
    chip.set(vin=3, a=1)
    assert len(chip.violations) <= 1


@pytest.mark.parametrize(
    ("mistake", "message"),
    [
        (lambda chip: chip.drive("ON/DIN", 1), "did you mean ON/DIM"),
        (lambda chip: chip.drive("ON/DIM", 3.3), "0 or 1"),
        (lambda chip: chip.drive("TEST", 1), "what TEST does was not derived"),
        (lambda chip: chip.wait(-1), "cannot wait"),
        (lambda chip: chip.wait(float("nan")), "cannot wait"),
        (lambda chip: chip.set(vin=2.0, temprature=30), "did you mean temperature"),
        (lambda chip: chip.set(vin="3.6V"), "must be a number"),
        (lambda chip: chip.set(vin=2.0, rset=0), "above 0 ohm"),
        (lambda chip: chip.set(vin=2.0, unused=["L9"]), "the channels are L1, L2, L3"),
        (lambda chip: chip.smbus(), "no bus registers"),
        (lambda chip: Chip(DIMMER, "worst"), "min, typ or max"),
    ],
)
def test_a_mistake_is_named_and_changes_nothing(mistake, message):
    chip = enabled(DIMMER)
    with pytest.raises(ModelError, match=message):
        mistake(chip)
    assert milliamps(chip) == [20] * 3


def test_a_pin_answers_to_half_of_its_name_in_any_case():
    chip = Chip(DIMMER)
    chip.drive("dim", True)
    assert chip.state == "on"


def test_reset_values_and_read_only_bits():
    chip = Chip(MONITOR)
    with chip.smbus() as bus:
        assert bus.read_i2c_block_data(ADDRESS, 0, 2) == [0x81, 0x10]
        bus.write_i2c_block_data(ADDRESS, 0, [0x02, 0x33])
        assert (bus.read_byte_data(ADDRESS, 0), bus.read_byte(ADDRESS)) == (0x82, 0x33)
    chip.set(vin=0)
    with pytest.raises(OSError, match="does not acknowledge"):
        bus.write_quick(ADDRESS)
    chip.set(vin=3.3)
    assert (chip.registers["ALARM"], chip.violations) == (0x10, [])


def test_words_cross_the_bus_low_byte_first_as_with_real_hardware():
    chip = Chip(MONITOR)
    bus = chip.smbus()
    assert (bus.read_word_data(ADDRESS, 3), bus.read_i2c_block_data(ADDRESS, 3, 2)) == (0xF07F, [0x7F, 0xF0])
    bus.write_word_data(ADDRESS, 3, 0x3412)
    assert chip.registers["TRIP"] == 0x1234


def test_a_measurement_must_be_preset_before_it_is_read():
    chip = Chip(MONITOR)
    with pytest.raises(NotModelledError, match="READING has no known reset value"):
        chip.smbus().read_word_data(ADDRESS, 2)
    chip.preset("READING", 0x0102)
    assert chip.smbus().read_i2c_block_data(ADDRESS, 2, 2) == [1, 2]


def test_access_rules():
    chip = Chip(MONITOR)
    bus = chip.smbus()
    bus.write_word_data(ADDRESS, 2, 5)
    bus.write_byte_data(ADDRESS, 3, 5)
    with pytest.raises(NotModelledError, match="write-only"):
        bus.read_byte_data(ADDRESS, 4)
    with pytest.raises(NotModelledError, match="0x09"):
        bus.write_byte_data(ADDRESS, 9, 0)
    with pytest.raises(OSError, match="0x45"):
        bus.read_byte_data(0x45, 0)
    assert rules(chip) == ["write_to_read_only", "short_write", "read_of_write_only"]
    assert chip.violations[0].source.page == 7
    assert (chip.registers["READING"], chip.registers["TRIP"]) == (None, 0x7FF0)


def test_an_smbus_block_write_puts_its_length_in_the_first_register():
    chip = Chip(MONITOR)
    chip.smbus().write_block_data(ADDRESS, 0, [0x55])
    assert (chip.registers["SETUP"], chip.registers["ALARM"]) == (0x81, 0x55)
    chip.preset("SETUP", 1)
    assert chip.smbus().read_block_data(ADDRESS, 0) == [0x55]


def test_combined_transactions():
    class Write(list):
        addr, flags = ADDRESS, 0

    read = SimpleNamespace(addr=ADDRESS, flags=1, len=2, buf=[None, None])
    Chip(MONITOR).smbus().i2c_rdwr(Write([3]), read)
    assert read.buf == [b"\x7f", b"\xf0"]


def test_pages_and_runs_of_registers():
    registers = (
        Register(name="PAGE", address=0xF0, reset=0),
        Register(name="DUTY", address=0, count=4, page=0, reset=0),
        Register(name="CONFIG", address=0, page=2, reset=9),
    )
    chip = Chip(replace(MONITOR, register_file=RegisterFile(registers=registers, page_register=0xF0)))
    bus = chip.smbus()
    bus.write_i2c_block_data(0x10, 1, [5, 6])
    bus.write_byte_data(0x10, 0xF0, 2)
    assert bus.read_byte_data(0x10, 0) == 9
    assert [chip.registers[f"DUTY[{n}]"] for n in range(4)] == [0, 5, 6, 0]


def test_bus_registers_can_set_led_currents():
    level = Field(
        name="I", high_bit=3, low_bit=0, role="current", levels=(Ramp(first=0, last=15e-3, count=16),), reset=2
    )
    off = Field(name="OFF", high_bit=7, low_bit=7, role="disable", reset=1)
    file = RegisterFile(registers=(Register(name="LED", address=1, fields=(level, off)),))
    chip = Chip(Behaviour(part="P", channels=("D",), register_file=file))
    assert (chip.registers, milliamps(chip)) == ({"LED": 0x82}, [0])
    chip.smbus().write_byte_data(0x30, 1, 7)
    assert milliamps(chip) == [7]
