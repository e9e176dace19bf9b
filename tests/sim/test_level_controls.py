from dataclasses import replace

import pytest

from chipsheet.sim.behaviour import Enable, Figure, Level, Pwm, ResistorLaw, TruthRow
from chipsheet.sim.chip import Chip
from chipsheet.sim.errors import ModelError, NotModelledError
from invented_chips import DIMMER, FILTERED, SELECTOR, SINKS, enabled, milliamps, rules


def selected(behaviour, high, low):
    chip = Chip(behaviour)
    chip.drive("S1", high)
    chip.drive("S0", low)
    return chip


def with_rows(*rows, **changes):
    return replace(SELECTOR, controls=(replace(SELECTOR.controls[0], rows=rows),), **changes)


@pytest.mark.parametrize(
    ("inputs", "state", "expected"),
    [((0, 0), "shutdown", [0, 0]), ((0, 1), "on", [5, 5]), ((1, 0), "on", [20, 0]), ((1, 1), "on", [20, 20])],
)
def test_truth_table(inputs, state, expected):
    chip = selected(SELECTOR, *inputs)
    assert (chip.state, milliamps(chip)) == (state, expected)


def test_a_row_can_ignore_a_pin_and_a_missing_row_is_an_error():
    behaviour = with_rows(TruthRow(inputs=(1, None), level=Level()))
    assert milliamps(selected(behaviour, 1, 0)) == milliamps(selected(behaviour, 1, 1)) == [20, 20]
    with pytest.raises(NotModelledError, match="no row for S1=0 S0=1"):
        milliamps(selected(behaviour, 0, 1))


def test_a_row_can_choose_between_set_resistors():
    laws = tuple(ResistorLaw(pin=pin, voltage=Figure(typ=100)) for pin in ("TORCH", "FLASH"))
    rows = (TruthRow(inputs=(0, None), level=Level()), TruthRow(inputs=(1, None), level=Level(resistor="FLASH")))
    chip = Chip(with_rows(*rows, full_scale=laws))
    chip.set(rset={"torch": 10e3, "FLASH": 1e3})
    assert milliamps(chip) == [10, 10]
    chip.drive("S1", 1)
    assert milliamps(chip) == [100, 100]
    chip.set(rset=2e3)
    assert milliamps(chip) == [50, 50]


def test_a_resistor_table_is_met_exactly_and_interpolated_on_logarithmic_axes():
    found = [milliamps(enabled(SINKS, rset=ohms))[0] for ohms in (1e3, 2e3, 4e3, 16e3)]
    assert found == [100, pytest.approx((100 * 30) ** 0.5, abs=1e-3), 30, 9]


def test_a_resistor_pulled_to_a_voltage_needs_that_voltage():
    law = ResistorLaw(pin="SET", ratio=Figure(typ=200), voltage=Figure(typ=1.2), pulled_to="VCTRL")
    chip = enabled(replace(DIMMER, full_scale=(law,)), rset=20e3)
    with pytest.raises(ModelError, match="set vctrl"):
        milliamps(chip)
    chip.set(vctrl=3.2)
    assert milliamps(chip) == [20] * 3


def test_a_resistor_that_was_never_set_is_an_error_once_it_matters():
    chip = Chip(DIMMER)
    assert milliamps(chip) == [0] * 3
    chip.drive("ON/DIM", 1)
    with pytest.raises(ModelError, match="resistor on SET; set rset"):
        milliamps(chip)


def test_an_active_low_enable_is_on_from_the_start_after_its_start_delay():
    enable = Enable(pins=("OFF",), active_low=True, start_delay=Figure(typ=1e-3))
    chip = selected(replace(SELECTOR, enables=(enable,)), 1, 1)
    assert milliamps(chip) == [0, 0]
    chip.wait(1e-3)
    assert milliamps(chip) == [20, 20]
    chip.drive("OFF", 1)
    assert milliamps(chip) == [0, 0]


def test_pwm_gives_instantaneous_and_average_current():
    chip = enabled(SINKS, rset=1e3)
    chip.restart_average()
    chip.pulse("PWM", 50, 750e-6, 250e-6)
    assert milliamps(chip) == [100, 100]
    assert chip.average_currents == pytest.approx({"S1": 0.025, "S2": 0.025})
    chip.drive("PWM", 0)
    assert (chip.state, milliamps(chip), chip.violations) == ("on", [0, 0], [])


def test_the_average_spans_changes_of_conditions():
    chip = enabled(SINKS, rset=1e3)
    chip.set(rset=4e3)
    chip.wait(5e-3)
    assert chip.average_currents["S1"] == pytest.approx(0.065)


@pytest.mark.parametrize(
    ("low", "high", "broken"),
    [
        (20e-6, 20e-6, {"pwm_frequency"}),
        (25e-6, 25e-6, set()),
        (10e-3, 10e-3, {"pwm_frequency"}),
        (0.5, 0.5, set()),
        (1e-3, 1e-6, {"pwm_on_time"}),
    ],
)
def test_pwm_windows_hold_but_blinking_is_allowed(low, high, broken):
    chip = enabled(SINKS)
    chip.pulse("PWM", 6, low, high)
    assert set(rules(chip)) == broken


def test_short_pulses_on_a_pwm_pin_are_counted_and_do_not_blank():
    pwm = Pwm(pin="ON/DIM", delay=Figure(typ=20e-6), frequency=Figure(max=5e3))
    chip = enabled(replace(DIMMER, controls=(*DIMMER.controls, pwm)))
    chip.pulse("ON/DIM", 4, 2e-6, 2e-6)
    chip.drive("ON/DIM", 0)
    chip.wait(20e-6)
    assert (milliamps(chip), chip.violations) == ([10] * 3, [])
    chip.wait(1e-6)
    assert milliamps(chip) == [0] * 3


def test_filtered_pwm_gives_a_steady_current_and_follows_a_pin_that_stops():
    chip = Chip(FILTERED)
    chip.pulse("DIM", 5, 70e-6, 30e-6)
    assert milliamps(chip) == [6]
    chip.drive("DIM", 0)
    assert milliamps(chip) == [6]
    chip.wait(2e-3)
    assert milliamps(chip) == [0]
    chip.drive("DIM", 1)
    chip.wait(2e-3)
    assert milliamps(chip) == [20]
