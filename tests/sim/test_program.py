from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from chipsheet.sim.behaviour import CORNERS, Figure
from chipsheet.sim.chip import Chip
from chipsheet.sim.errors import ModelError, NotModelledError
from chipsheet.sim.program import Pulses, plan
from chipsheet.sim.program.pacing import inside
from invented_chips import (
    ADDRESSED,
    BURST,
    DIMMER,
    FILTERED,
    LED_DRIVERS,
    MONITOR,
    SELECTOR,
    SINKS,
    TWO_DISPLAYS,
    milliamps,
)


def run(behaviour, *arguments, **options):
    chip = Chip(behaviour)
    chip.set(vin=4.5)
    plan(behaviour, *arguments, **options).run(chip)
    assert chip.violations == []
    return chip


@given(st.sampled_from(LED_DRIVERS), st.lists(st.floats(1e-3, 16e-3), min_size=2, max_size=2), st.sampled_from(CORNERS))
def test_a_program_gives_what_it_promises_from_any_earlier_state(behaviour, currents, corner):
    chip = Chip(behaviour, corner)
    chip.set(vin=4.5)
    for current in currents:
        program = plan(behaviour, current)
        program.run(chip)
        found = chip.average_currents if program.dimming else chip.led_currents
        assert found == pytest.approx(program.currents, rel=0.01 if corner == "typ" else 0.11)
        chip.wait(1)
    assert chip.violations == []


@pytest.mark.parametrize(
    ("behaviour", "current", "channels", "expected"),
    [
        (TWO_DISPLAYS, 14e-3, ["B1"], [0, 0, 15]),
        (TWO_DISPLAYS, 0.1e-3, None, [5, 5, 5]),
        (BURST, 12e-3, ["D2"], [0, 12]),
        (BURST, 12.5e-3, None, [16, 16]),
        (ADDRESSED, 2.5e-3, ["P1", "P2"], [2.5, 2.5, 0]),
        (ADDRESSED, 4e-3, None, [4, 4, 4]),
        (SELECTOR, 20e-3, ["led1"], [20, 0]),
        (DIMMER, 0, None, [0, 0, 0]),
    ],
)
def test_the_nearest_step_on_the_wanted_channels(behaviour, current, channels, expected):
    assert milliamps(run(behaviour, current, channels)) == expected


def test_a_free_resistor_is_a_standard_value_that_keeps_within_the_rating():
    [resistor] = plan(DIMMER, 20e-3).resistors
    assert (resistor.pin, resistor.ohms, resistor.exact) == ("SET", 12.1e3, pytest.approx(12e3))
    rated = replace(DIMMER, limits=(replace(DIMMER.limits[-1], max=23.9e-3),))
    assert [plan(behaviour, 23.9e-3).resistors[0].ohms for behaviour in (DIMMER, rated)] == [10e3, 10.2e3]


def test_a_given_resistor_leaves_the_pulses_to_do_the_dimming():
    program = plan(DIMMER, 5e-3, rset=12e3)
    assert [step.count for step in program.steps if isinstance(step, Pulses)] == [6]
    assert milliamps(run(DIMMER, 5e-3, rset=12e3)) == [5, 5, 5]


def test_pwm_reaches_what_no_step_does():
    assert run(SINKS, 10e-3, rset=1e3).average_currents["S1"] == pytest.approx(10e-3)
    assert milliamps(run(FILTERED, 5e-3)) == [5]


@pytest.mark.parametrize("counts", [True, False])
def test_a_burst_is_right_whether_or_not_the_real_chip_counts_its_enabling_edge(counts):
    chip = Chip(replace(BURST, controls=(replace(BURST.controls[0], enabling_edge_counts=counts),)))
    plan(BURST, 2e-3).run(chip)
    assert milliamps(chip) == [2, 2]


def test_what_cannot_be_programmed():
    with pytest.raises(ModelError, match="cannot give 30 mA; its most is 25 mA"):
        plan(TWO_DISPLAYS, 30e-3)
    with pytest.raises(ModelError, match="did you mean A1"):
        plan(TWO_DISPLAYS, 5e-3, ["A11"])
    with pytest.raises(NotModelledError):
        plan(MONITOR, 5e-3)


@given(st.floats(1e-8, 1e-2), st.floats(1.05, 1e4))
def test_a_chosen_time_is_strictly_inside_its_window(low, ratio):
    assert low < inside(Figure(min=low, max=low * ratio)) < low * ratio
    assert inside(Figure(min=low)) > low > inside(Figure(max=low))
