from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from chipsheet.sim.behaviour import Figure
from chipsheet.sim.chip import Chip
from chipsheet.sim.errors import ModelError, NotModelledError
from chipsheet.sim.program import plan
from chipsheet.sim.steady import lowest_supply, steady_state
from invented_chips import ADDRESSED, BURST, DIMMER, FILTERED, SINKS, TWO_DISPLAYS, enabled, milliamps


def gains(chip, *supplies):
    found = []
    for vin in supplies:
        chip.set(vin=vin)
        chip.wait(5e-3)
        found.append(chip.mode)
    return found


def with_pump(**changes):
    return replace(DIMMER, stage=replace(DIMMER.stage, **changes))


def test_gain_steps_up_at_the_threshold_and_down_after_the_hysteresis():
    # 60 mA: 1x needs 3.2 + 0.06 + 0.14 V, and 1.5x needs (3.2 + 0.3 + 0.14) / 1.5 V.
    assert gains(enabled(DIMMER), 3.4, 3.39, 2.43, 2.42, 2.55, 2.57, 3.59, 3.6) == [1, 1.5, 1.5, 2, 2, 1.5, 1.5, 1]


def test_a_dip_shorter_than_the_delay_is_ignored():
    chip = enabled(DIMMER)
    for vin in (3.0, 4.2, 3.0):
        chip.set(vin=vin)
        chip.wait(249e-6)
        assert chip.mode == 1
    assert milliamps(chip) == [0] * 3
    chip.wait(1e-6)
    assert (chip.mode, milliamps(chip)) == (1.5, [20] * 3)


def test_a_pump_without_delay_never_shows_a_starved_current():
    chip = enabled(with_pump(delay=None))
    events = chip.trace()
    chip.set(vin=2.3)
    assert chip.mode == 2
    assert [event.value for event in events if event.kind == "currents"] == [pytest.approx((0.02,) * 3)]


def test_other_rules_for_leaving_and_returning_to_the_first_gain():
    assert gains(enabled(with_pump(return_above_vin=Figure(typ=3.9))), 3.0, 3.85, 3.95) == [1.5, 1.5, 1]
    assert gains(enabled(with_pump(return_headroom=Figure(typ=0.5))), 2.3, 3.65, 3.75) == [2, 2, 1]
    assert gains(enabled(with_pump(up_below_vin=Figure(typ=3.8))), 3.81, 3.79, 3.95, 4.05) == [1, 1.5, 1.5, 1]
    assert gains(enabled(with_pump(returns=False)), 3.0, 5.0) == [1.5, 1.5]


def test_a_return_threshold_that_would_starve_the_leds_does_not_make_the_pump_hunt():
    chip = enabled(with_pump(return_above_vin=Figure(typ=3.0)), vin=3.2)
    events = chip.trace()
    chip.wait(1e6)
    assert [event.value for event in events if event.kind == "gain"] == [1.5]


def test_lockout_holds_the_gain_until_its_register_is_addressed():
    chip = Chip(ADDRESSED)
    plan(ADDRESSED, 10e-3).run(chip)

    def lock():
        for count, pause in ((5, 500e-6), (1, 3e-3)):
            chip.pulse("WIRE", count, 2e-6, 2e-6)
            chip.wait(pause)

    lock()
    assert gains(chip, 3.0, 4.2) == [1.5, 1.5]
    lock()
    assert chip.mode == 1


def test_shutdown_restores_the_first_gain():
    chip = enabled(with_pump(returns=False), vin=3.0)
    chip.set(vin=4.2)
    chip.pulse("ON/DIM", 1, 4e-3, 1e-3)
    assert chip.mode == 1


def test_out_of_headroom_a_channel_is_a_resistor():
    assert milliamps(enabled(SINKS, rset=1e3, vin=3.4)) == [50, 50]
    # 2 * 2.2 V - 4.1 V across 10 ohm for the three together, and 5 ohm each.
    assert milliamps(enabled(DIMMER, vin=2.2, vf=4.1)) == [round(300 / 35, 3)] * 3


def test_supply_current_and_efficiency():
    chip = enabled(DIMMER, vin=3.0)
    assert chip.supply_current == pytest.approx(1.5 * 0.06 + 0.002)
    assert chip.efficiency == pytest.approx(3.2 * 0.06 / (3.0 * 0.092))
    assert chip.output_voltage == pytest.approx(4.2)
    assert Chip(DIMMER).supply_current == 0.2e-6


def test_linear_sinks_can_have_a_supply_of_their_own():
    chip = enabled(SINKS, rset=1e3, vin=3.0, vled=12, vf=9)
    assert (chip.mode, milliamps(chip), chip.supply_current) == (1, [100, 100], 1e-3)
    assert chip.efficiency == pytest.approx(1.8 / 2.403)


def test_an_unused_channel_draws_its_test_current_only():
    chip = enabled(DIMMER, unused=["l3"])
    assert milliamps(chip) == [20, 20, 0]
    assert chip.supply_current == pytest.approx(0.04 + 100e-6 + 0.5e-3)


def test_undervoltage_has_hysteresis_and_loses_the_count():
    chip = enabled(DIMMER, vf=2.0)
    chip.pulse("ON/DIM", 4, 2e-6, 2e-6)
    for vin, state in ((2.11, "on"), (2.09, "undervoltage"), (2.19, "undervoltage"), (4.0, "on")):
        chip.set(vin=vin)
        assert chip.state == state
    assert milliamps(chip) == [20] * 3


def test_switching_the_supply_off_resets_any_chip_and_is_no_violation():
    chip = enabled(replace(DIMMER, undervoltage=None))
    chip.pulse("ON/DIM", 4, 2e-6, 2e-6)
    chip.set(vin=0)
    chip.set(vin=4.2)
    assert (milliamps(chip), chip.violations) == ([20] * 3, [])


def test_thermal_shutdown_has_hysteresis_and_keeps_the_count():
    chip = enabled(DIMMER)
    chip.pulse("ON/DIM", 4, 2e-6, 2e-6)
    for temperature, expected in ((144, 10), (145, 0), (131, 0), (130, 10)):
        chip.set(temperature=temperature)
        assert milliamps(chip) == [expected] * 3


def test_corners_take_the_printed_spread_or_else_the_accuracy():
    assert [milliamps(enabled(DIMMER, corner))[0] for corner in ("min", "typ", "max")] == [19, 20, 21]
    both = replace(DIMMER, accuracy=Figure(min=-0.1, max=0.08))
    assert [milliamps(enabled(both, corner))[0] for corner in ("min", "max")] == [18, 21.6]
    chip = enabled(TWO_DISPLAYS, "max")
    chip.pulse("CA", 5, 1e-6, 1e-6)
    chip.pulse("CB", 4, 1e-6, 1e-6)
    chip.wait(1)
    assert (milliamps(chip), chip.violations) == ([26, 26, 20.8], [])


@given(st.floats(1.5, 5.5), st.floats(2.0, 4.5), st.sampled_from(["min", "typ", "max"]))
def test_the_steady_state_is_where_the_running_chip_settles(vin, vf, corner):
    chip = enabled(DIMMER, corner, vin=vin, vf=vf)
    state = steady_state(DIMMER, vin, vf, [{"min": 0.019, "typ": 0.02, "max": 0.021}[corner]] * 3, corner)
    assert state.gain == chip.mode
    assert state.led_currents == pytest.approx(tuple(chip.led_currents.values()))
    assert state.efficiency == pytest.approx(chip.efficiency)
    assert 0 <= state.efficiency < 1


def test_the_lowest_supply_is_set_by_headroom_or_by_the_rating():
    assert lowest_supply(DIMMER, 5.0, [0.02] * 3) == pytest.approx((5.0 + 0.1 + 0.6) / 2, abs=1e-3)
    assert lowest_supply(DIMMER, 3.0, [0.02]) == 2.6
    assert lowest_supply(DIMMER, 11.0, [0.02]) is None
    with pytest.raises(ModelError, match="too few for 4 LEDs"):
        lowest_supply(DIMMER, 3.0, [0.02] * 4)


@pytest.mark.parametrize(
    ("behaviour", "question", "block"),
    [
        (BURST, "mode", "stage"),
        (BURST, "efficiency", "stage"),
        (FILTERED, "supply_current", "stage"),
        (ADDRESSED, "supply_current", "shutdown_current"),
        (replace(DIMMER, full_scale=()), "led_currents", "full_scale"),
    ],
)
def test_what_was_not_derived_is_an_error_that_names_the_override(behaviour, question, block):
    with pytest.raises(NotModelledError, match=f"{behaviour.part}.*`{block}` in specs/"):
        getattr(Chip(behaviour), question)
