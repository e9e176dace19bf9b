"""Where one part of a datasheet is at odds with a reading of another, the model refuses or puts it right."""

import pytest

from chipsheet.models import describe
from chipsheet.sim.errors import NotModelledError
from paraphrased_sheets import behaviour_of, chip_of, facts_of, play, sheet, sinks

PINS = sinks(2) + "\nEN | Enable and dimming input"
WITH_RESISTOR = sinks(2) + "\nEN | Enable input\nISET | A resistor from here to ground sets the LED current"
ROWS = "LED current | | 18 | 20 | 22 | mA\nEN low time | | 0.5 | | 300 | µs\nEN low time to shutdown | | 2 | | | ms"


@pytest.mark.parametrize(
    "prose",
    [
        "Each pulse on EN lowers the current by 1 mA, down to 1 mA. The 8th pulse restores 20 mA.",
        "There are 32 dimming levels. Each pulse on EN lowers the current by 2 mA. The 8th pulse restores 20 mA.",
    ],
)
def test_steps_that_miss_the_stated_end_or_count_are_not_used(prose):
    with pytest.raises(NotModelledError, match="do not fit"):
        play(chip_of(sheet(PINS, prose, ROWS)), "EN=1; EN*2; mA 18")


def test_a_table_shorter_than_the_stated_levels_does_not_wrap():
    levels = ("Levels", "Pulses | LED Current (mA)\n1 | 20\n2 | 19\n3 | 17\n4 | 14")
    chip = chip_of(sheet(PINS, "Pulses on EN select one of 16 dimming levels.", ROWS, tables=[levels]))
    play(chip, "EN=1; EN*3; mA 14")
    with pytest.raises(NotModelledError):
        play(chip, "EN*1; mA 20")


def test_steps_with_no_stated_end_hold_as_far_as_they_go():
    chip = chip_of(sheet(PINS, "Each time EN is toggled, the LED current falls one tenth of full scale.", ROWS))
    play(chip, "EN=1; mA 20; EN*9; mA 2")
    with pytest.raises(NotModelledError):
        play(chip, "EN*1; mA 0")


def test_an_unread_counter_that_starts_low_is_not_at_full_scale():
    chip = chip_of(sheet(PINS, "Pulses on EN set the brightness. The driver starts at its lowest level.", ROWS))
    with pytest.raises(NotModelledError):
        play(chip, "EN=1; mA 20")


@pytest.mark.parametrize(
    "formula",
    [
        "ILED(mA) = 480 / RSET",
        "ILED = 480 / RSET (kΩ)",
        "RSET (kΩ) = 480 / ILED",
        "ILED = 480000 / RSET, where ILED is in mA.",
    ],
)
def test_a_formula_with_a_unit_left_unsaid(formula):
    play(chip_of(sheet(WITH_RESISTOR, formula)), "rset=48k; EN=1; mA 10")


@pytest.mark.parametrize("row", ["D1:D4", "LED1~LED4", "D1A-D4A"])
def test_a_run_of_pins_in_one_row_has_the_channels_of_the_title(row):
    text = sheet(f"{row} | LED cathodes\nEN | Enable input", "It is small.", ROWS, title="4-Channel LED Driver")
    assert len(behaviour_of(text).channels) == 4


@pytest.mark.parametrize(
    ("prose", "channels"),
    [("It drives six LEDs.", 6), ("It drives six LEDs. A sibling has 4 channels of LEDs.", 4)],
)
def test_a_pin_table_that_lost_its_last_rows_gives_way_to_a_unanimous_text(prose, channels):
    text = sheet(sinks(4) + "\nEN | Enable input", prose, ROWS, title="6-Channel LED Driver")
    assert len(behaviour_of(text).channels) == channels


def test_no_row_is_replayed_on_a_chip_whose_lit_states_are_unknown():
    modes = ("Modes", "ENF | ENM | Mode\n0 | 0 | Shutdown\n0 | 1 | Movie\n1 | X | Flash")
    pins = sinks(2) + "\nENF | Flash enable, active high\nENM | Movie enable, active high"
    text = sheet(pins, "It is small.", "LED current | | 450 | 500 | 550 | mA", tables=[modes])
    assert describe("ZQ7100", facts_of(text))[1] == []
