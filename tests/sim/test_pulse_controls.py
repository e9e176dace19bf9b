from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from chipsheet.sim.behaviour import Enable, Figure, Level, PulseTiming, Undecoded
from chipsheet.sim.chip import Chip
from chipsheet.sim.errors import NotModelledError
from invented_chips import ADDRESSED, BURST, DIMMER, TWO_DISPLAYS, enabled, milliamps, rules


def with_control(behaviour, **changes):
    return replace(behaviour, controls=(replace(behaviour.controls[0], **changes),))


def hold_low(chip, pin, seconds):
    chip.pulse(pin, 1, seconds, 5e-3)


def write(chip, address, data, pause=500e-6, rest=3e-3):
    chip.pulse("WIRE", address, 2e-6, 2e-6)
    chip.wait(pause)
    chip.pulse("WIRE", data, 2e-6, 2e-6)
    chip.wait(rest)


@given(st.lists(st.integers(0, 20), max_size=4))
def test_counts_accumulate_and_wrap_however_they_are_grouped(bursts):
    chip = enabled(DIMMER)
    for count in bursts:
        chip.pulse("ON/DIM", count, 2e-6, 2e-6)
        chip.wait(0.1)
    assert milliamps(chip) == [20 - 2.5 * (sum(bursts) % 8)] * 3
    assert chip.violations == []


def test_an_enabling_edge_that_does_not_count_leaves_the_initial_level():
    chip = enabled(with_control(DIMMER, enabling_edge_counts=False, initial=Level(fraction=0.5)))
    assert milliamps(chip) == [10] * 3
    chip.pulse("ON/DIM", 1, 2e-6, 2e-6)
    assert (chip.counts, milliamps(chip)) == ({"ON/DIM": 1}, [20] * 3)


def test_the_leds_stay_lit_until_the_shutdown_delay_and_then_the_count_is_lost():
    chip = enabled(DIMMER)
    chip.pulse("ON/DIM", 4, 2e-6, 2e-6)
    chip.drive("ON/DIM", 0)
    chip.wait(1.999e-3)
    assert milliamps(chip) == [10] * 3
    chip.wait(1e-6)
    assert (chip.state, milliamps(chip)) == ("shutdown", [0] * 3)
    chip.wait(1e-3)
    chip.drive("ON/DIM", 1)
    assert (milliamps(chip), chip.violations) == ([20] * 3, [])


@pytest.mark.parametrize(
    ("low", "broken"),
    [
        (0.999e-6, ["low_time"]),
        (1e-6, []),
        (300e-6, []),
        (301e-6, ["low_time"]),
        (2.5e-3, ["shutdown_time"]),
        (3e-3, []),
    ],
)
def test_a_low_time_is_a_pulse_a_shutdown_or_a_violation(low, broken):
    chip = enabled(DIMMER)
    chip.wait(86400 * 365)
    hold_low(chip, "ON/DIM", low)
    assert rules(chip) == broken


def test_a_violation_says_what_when_and_where_it_is_printed():
    chip = Chip(DIMMER)
    chip.drive("ON/DIM", 1)
    chip.wait(25e-6)
    chip.drive("ON/DIM", 0)
    [violation] = chip.violations
    assert (violation.time, violation.source.line) == (25e-6, 33)
    assert (
        str(violation) == "at 25 us: the first pulse on ON/DIM came after 25 us; the minimum is 40 us [line 33: row 33]"
    )


def test_repeated_violations_are_counted_and_do_not_hide_another_kind():
    chip = enabled(DIMMER)
    chip.pulse("ON/DIM", 500, 0.1e-6, 2e-6)
    chip.set(vin=5.5)
    assert rules(chip) == ["low_time"] * 10 + ["operating"]
    assert [violation.repeats for violation in chip.violations[-3:]] == [0, 490, 0]
    chip.clear_violations()
    assert chip.violations == []


def test_pulses_can_be_too_frequent_although_each_half_is_long_enough():
    chip = enabled(with_control(DIMMER, timing=PulseTiming(low=Figure(min=1e-6), frequency=Figure(max=100e3))))
    chip.pulse("ON/DIM", 2, 4e-6, 4e-6)
    assert rules(chip) == ["pulse_frequency"]


def test_groups_count_apart_on_the_falling_edge_and_not_in_shutdown():
    chip = enabled(TWO_DISPLAYS)
    chip.pulse("CA", 2, 1e-6, 1e-6)
    chip.drive("CB", 0)
    assert milliamps(chip) == [10, 10, 5]
    chip.pulse("CA", 4, 1e-6, 1e-6)
    assert milliamps(chip) == [0, 0, 5]
    chip.drive("EN", 0)
    chip.wait(1e-3)
    chip.pulse("CA", 2, 1e-6, 1e-6)
    chip.drive("EN", 1)
    assert milliamps(chip) == [0, 0, 0]


def test_a_group_with_its_own_enable_shuts_down_alone():
    counters = tuple(replace(each, edge="rising", enabling_edge_counts=True) for each in TWO_DISPLAYS.controls)
    enables = tuple(
        Enable(pins=(each.pin,), channels=each.channels, shutdown_delay=Figure(typ=1e-3)) for each in counters
    )
    chip = enabled(replace(TWO_DISPLAYS, controls=counters, enables=enables))
    chip.pulse("CA", 2, 1e-6, 1e-6)
    chip.pulse("CB", 3, 1e-6, 1e-6)
    hold_low(chip, "CA", 2e-3)
    assert milliamps(chip) == [5, 5, 20]
    for pin, state in (("CA", "on"), ("CB", "shutdown")):
        chip.drive(pin, 0)
        chip.wait(2e-3)
        assert chip.state == state


def test_a_total_that_is_only_passed_through_is_not_an_overload():
    chip = enabled(TWO_DISPLAYS)
    chip.pulse("CA", 5, 1e-6, 1e-6)
    chip.pulse("CB", 7, 1e-6, 1e-6)
    chip.wait(1)
    assert chip.violations == []
    chip.pulse("CB", 4, 1e-6, 1e-6)
    chip.wait(1)
    assert [each.message for each in chip.violations] == ["IOUT is 75 mA, above the operating maximum of 70 mA"]


def test_a_burst_acts_once_latched_and_counts_afresh():
    chip = enabled(BURST)
    chip.pulse("CTL", 3, 2e-6, 2e-6)
    assert milliamps(chip) == [16, 16]
    chip.wait(400e-6)
    assert milliamps(chip) == [4, 4]
    for count, expected in ((2, [8, 8]), (6, [12, 0]), (40, [0, 12])):
        chip.pulse("CTL", count, 2e-6, 2e-6)
        chip.wait(1e-3)
        assert milliamps(chip) == expected
    assert chip.violations == []


def test_the_enabling_edge_is_the_first_of_its_burst():
    chip = Chip(BURST)
    chip.pulse("CTL", 3, 2e-6, 2e-6)
    chip.wait(1e-3)
    assert chip.counts == {"CTL": 3}


def test_a_gap_that_neither_continues_nor_ends_a_burst_is_a_violation():
    chip = enabled(BURST)
    chip.pulse("CTL", 2, 2e-6, 200e-6)
    assert rules(chip) == ["high_time"]


def test_pulses_as_long_as_the_latch_and_shutdown_times_still_count():
    tight = with_control(BURST, latch=Figure(typ=60e-6))
    chip = enabled(replace(tight, enables=(Enable(pins=("CTL",), shutdown_delay=Figure(typ=60e-6)),)))
    chip.pulse("CTL", 3, 60e-6, 60e-6)
    chip.wait(1e-3)
    assert (chip.counts, chip.violations) == ({"CTL": 3}, [])


def test_registers_give_range_banks_and_the_last_written_current():
    chip = enabled(ADDRESSED)
    write(chip, 1, 1)
    write(chip, 4, 1)
    write(chip, 2, 6)
    assert milliamps(chip) == [10, 10, 10]
    write(chip, 3, 2)
    assert milliamps(chip) == [22, 22, 10]
    write(chip, 1, 6)
    assert milliamps(chip) == [3, 3, 0]
    assert chip.registers == {"MODE": 2, "ALL": 2, "IP": 6, "IQ": 7, "HOLD": 0}
    assert chip.violations == []


@pytest.mark.parametrize(("clears", "left"), [(True, 0), (False, 5)])
def test_an_address_without_data(clears, left):
    chip = enabled(with_control(ADDRESSED, select_clears=clears))
    write(chip, 2, 3)
    write(chip, 2, 0)
    write(chip, 1, 1)
    assert (chip.registers["ALL"], chip.registers["MODE"], chip.violations) == (left, 7, [])


@pytest.mark.parametrize(("data", "value"), [("down", 5), ("up", 3), ("up_from_zero", 2), ("down_from_zero", 6)])
def test_each_way_of_counting_data(data, value):
    chip = enabled(with_control(ADDRESSED, data=data))
    write(chip, 2, 3)
    assert chip.registers["ALL"] == value


@pytest.mark.parametrize(
    ("address", "timing", "broken"),
    [
        (1, {"pause": 150e-6}, "high_time"),
        (1, {"pause": 900e-6}, "data_delay"),
        (1, {"rest": 600e-6}, "address_delay"),
        (9, {}, "address"),
    ],
)
def test_a_badly_framed_write(address, timing, broken):
    chip = enabled(ADDRESSED)
    write(chip, address, 1, **timing)
    write(chip, 2, 1)
    assert rules(chip)[0] == broken


@pytest.mark.parametrize(("setup", "broken"), [(50e-6, []), (1e-3, ["setup_time"]), (2.5e-3, [])])
def test_a_missed_setup_window_opens_again_after_the_reset_delay(setup, broken):
    chip = Chip(ADDRESSED)
    chip.drive("WIRE", 1)
    chip.wait(setup)
    write(chip, 1, 1)
    assert rules(chip) == broken


def test_addresses_told_from_data_by_their_count_stay_selected():
    registers = tuple(replace(each, address=each.address + 8) for each in ADDRESSED.controls[0].registers)
    chip = enabled(with_control(ADDRESSED, framing="by_count", registers=registers, data="up", select_clears=False))
    for count in (7, 10, 1, 4):
        chip.pulse("WIRE", count, 2e-6, 2e-6)
        chip.wait(0.1)
    assert (chip.registers["MODE"], milliamps(chip)) == (7, [16] * 3)


def test_an_underived_protocol_is_an_error_from_its_first_pulse_until_shutdown():
    chip = enabled(replace(DIMMER, controls=(Undecoded(pin="ON/DIM", reason="the figure is a picture"),)))
    assert milliamps(chip) == [20] * 3
    chip.pulse("ON/DIM", 1, 2e-6, 2e-6)
    with pytest.raises(NotModelledError, match=r"ON/DIM.*the figure is a picture"):
        milliamps(chip)
    hold_low(chip, "ON/DIM", 4e-3)
    assert milliamps(chip) == [20] * 3
    with pytest.raises(NotModelledError):
        _ = chip.average_currents
