"""What holds for every chip, whatever is done to it."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from chipsheet.sim.chip import Chip
from invented_chips import LED_DRIVERS

MICROSECONDS = st.sampled_from([0, 2, 2, 2, 60, 250, 400, 1000, 2000, 5000])
CONDITIONS = st.sampled_from([{}] * 8 + [{"vin": 0}, {"vin": 2.0}, {"vin": 3.1}, {"vin": 4.4}, {"temperature": 150}])
STIMULI = st.lists(st.tuples(st.integers(0, 2), MICROSECONDS, CONDITIONS), min_size=10, max_size=60)


def outcome(behaviour, stimulus, observed):
    chip = Chip(behaviour)
    chip.set(rset=10e3)
    events = chip.trace() if observed else []
    levels = dict.fromkeys(behaviour.inputs, 0)
    for index, microseconds, conditions in stimulus:
        pin = behaviour.inputs[index % len(levels)]
        levels[pin] ^= 1
        chip.drive(pin, levels[pin])
        if conditions:
            chip.set(**conditions)
        for part in (0.5e-6, 0.5e-6) if observed else (1e-6,):
            chip.wait(microseconds * part)
            assert not observed or min(chip.led_currents.values()) >= 0
    chip.wait(1e-6)
    return chip, events


@given(st.sampled_from(LED_DRIVERS), STIMULI)
def test_watching_a_chip_and_splitting_its_waits_change_nothing(behaviour, stimulus):
    (plain, _), (watched, _) = (outcome(behaviour, stimulus, observed) for observed in (False, True))
    for answer in ("time", "state", "led_currents", "registers", "counts", "violations"):
        assert getattr(plain, answer) == getattr(watched, answer)


@given(st.sampled_from(LED_DRIVERS), STIMULI)
def test_a_trace_is_in_order_and_adds_up_to_the_average(behaviour, stimulus):
    chip, events = outcome(behaviour, stimulus, observed=True)
    assert [event.time for event in events] == sorted(event.time for event in events)
    steps = [(event.time, event.value[0]) for event in events if event.kind == "currents"]
    ends = [time for time, _ in steps[1:]] + [chip.time]
    charge = sum(current * (end - start) for (start, current), end in zip(steps, ends, strict=True))
    assert chip.average_currents[behaviour.channels[0]] == pytest.approx(charge / chip.time)
