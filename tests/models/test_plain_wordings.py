"""One behaviour in many makers' words."""

import pytest

from chipsheet.extract.statements.diagrams import diagram_statements
from chipsheet.read import read_document
from paraphrased_sheets import VOCABULARY, behaviour_of, chip_of, play, sheet, sinks
from pdf_pages import Pages

PINS = sinks(2) + "\nEN | Chip enable (active high)"
WITH_RESISTOR = PINS + "\nISET | A resistor from here to ground sets the LED current"
BOOST = "SW | Switch pin. Connect the inductor here\nFB | Feedback pin\nEN | Chip enable (active high)"
CURRENT = "LED current | | 18 | 20 | 22 | mA\n"
TIMING = "EN low time | | 0.5 | | 300 | µs\nEN low time to shutdown | | 2 | | | ms"


@pytest.mark.parametrize(
    "prose",
    [
        "It has 16 grades brightness. When EN receive one rising edge, the current will be reduced 1.25mA.",
        "EN pulses program the current in 16 steps. One pulse makes it one step lower. The step is 1.25mA.",
        "A low pulse on EN dims the LEDs by 1.25mA. There are 16 brightness levels in a loop.",
        "LED current could be decreased from 20mA to 1.25mA with 1.25mA per step by sending pulses to EN.",
        "Pulses on EN set the current in 16 steps from 20mA down to 1.25mA. The chip powers up at the highest step.",
        "EN has 16 dimming steps. As the rising edges increase, the current decreases from 20mA to 1.25mA.",
        """The first pulse gives the max current. From the second pulse, the current is decreased by 1/16 of the max
        current. The 17th pulse makes it be max again. The first rising edge enables the chip.""",
        "After n rising edges on EN, the first of which enables the chip, ILED = 20mA × (17 - n) / 16.",
        "EN每来一个上升沿，LED电流减小1.25mA，共16级亮度。",
    ],
)
def test_sixteen_steps_down(prose):
    play(chip_of(sheet(PINS, prose, CURRENT + TIMING)), "EN=1; mA 20; EN*4; mA 15; EN*11; mA 1.25; EN*1; mA 20")


def test_runs_of_steps_of_two_sizes():
    prose = """Each of the first 4 pulses on EN reduces the current by 4mA. Each of the next 3 pulses reduces it by 1mA,
    down to 1mA. The 8th pulse sets the current back to 20mA."""
    play(chip_of(sheet(PINS, prose, CURRENT + TIMING)), "EN=1; EN*4; mA 4; EN*3; mA 1; EN*1; mA 20")


def test_steps_up_from_the_lowest_level():
    prose = """There are 8 linear dimming steps. The driver starts at the lowest level, 1/8 of full scale. Every pulse
    on EN steps the LED current up."""
    play(chip_of(sheet(PINS, prose, CURRENT + TIMING)), "EN=1; mA 2.5; EN*7; mA 20; EN*1; mA 2.5")


@pytest.mark.parametrize("header", ["mA", "Output (mA/Ch)"])
def test_a_column_headed_by_its_unit(header):
    levels = ("Levels", f"Code | {header}\n1 | 1\n2 | 4\n3 | 10\n4 | 20")
    text = sheet(PINS, "The interface counts rising edges on EN.", CURRENT + TIMING, tables=[levels])
    play(chip_of(text), "EN=1; mA 1; EN*2; mA 10")


@pytest.mark.parametrize(
    ("labels", "steps"), [("100% 7/8 6/8 5/8 2/8 1/8 100% 7/8", [0.125]), ("1/8 2/8 3/8 5/8 6/8 7/8 100%", [])]
)
def test_a_staircase_in_a_timing_diagram_is_read_from_left_to_right(labels, steps):
    pages = Pages()
    for index, label in enumerate(labels.split()):
        pages.text(100 + 40 * index, 300 - 12 * index, label, size=7)
    statements = diagram_statements(read_document(pages.data(), "sheet.pdf", VOCABULARY))
    assert [each.value for each in statements if each.topic == "step"] == steps


@pytest.mark.parametrize(
    "prose",
    [
        "A mirror sets each LED current with a 400:1 ratio to the current through RSET.",
        "The ratio between the LED current and the ISET current is 400:1.",
        "The current mirror ratio is 1:400 from ISET to each LED.",
        "Each LED sinks 400 × ISET. With two LEDs the total output current is 800 × ISET.",
    ],
)
def test_a_current_ratio(prose):
    play(chip_of(sheet(WITH_RESISTOR, prose, "ISET pin voltage | | | 1.2 | | V")), "rset=48k; EN=1; mA 10")


@pytest.mark.parametrize(
    "prose",
    [
        "A low 0.25V reference reduces the loss in the LED current sense resistor.",
        "The LED current is equal to 250mV divided by the sense resistor.",
    ],
)
def test_a_sense_voltage(prose):
    play(chip_of(sheet(BOOST, prose)), "rset=10; EN=1; mA 25")


def test_a_duty_cycle_that_sets_the_reference_is_filtered():
    prose = "With a PWM dimming signal on EN, the duty cycle determines the feedback reference voltage."
    (pwm,) = behaviour_of(sheet(BOOST, prose, "Feedback voltage | | | 200 | | mV")).controls
    assert pwm.effect == "filtered"


@pytest.mark.parametrize(
    ("description", "on"),
    [
        ("Shutdown input, active low", 1),
        ("Enable input, active low", 0),
        ("Enable, low level effective", 0),
        ("Connect to GND for normal operation; connect to VIN to shut down", 0),
        ("Chip disable. Tie to ground if not used", 0),
    ],
)
def test_the_level_that_enables(description, on):
    chip = chip_of(sheet(f"{sinks(2)}\nEN | {description}", "It is small.", CURRENT))
    play(chip, f"EN={on}; mA 20; EN={1 - on}; mA 0")


@pytest.mark.parametrize(
    ("prose", "gains"),
    [
        ("The charge pump has 1x and 2x modes. A 1.5x charge pump would need two flying capacitors.", [1, 2]),
        ("The charge pump has gains of 1 and 3/2.", [1, 1.5]),
        ("The charge pump operates in LDO mode or 1.5x mode.", [1, 1.5]),
        ("The charge pump switches from step-down mode to 2x mode.", [1, 2]),
        ("The adaptive 1x/1.5x charge pump needs no inductor.", [1, 1.5]),
        ("The charge pump is off until an LED drops out; then it boosts in 1.5x mode.", [1, 1.5]),
    ],
)
def test_the_gains_of_a_pump(prose, gains):
    assert [mode.gain for mode in behaviour_of(sheet(PINS, prose, CURRENT)).stage.modes] == gains


@pytest.mark.parametrize(
    ("prose", "row"),
    [
        ("Each LED receives 20mA.", "Output current | both LEDs | 36 | 40 | 44 | mA"),
        ("The typical LED current is 20mA.", "LED current | | 18 | | 22 | mA"),
        ("It supplies 20mA per channel, 40mA in total.", "Output current | | | 40 | | mA"),
        ("It can drive up to 30mA per LED.", CURRENT),
    ],
)
def test_the_current_of_one_channel(prose, row):
    play(chip_of(sheet(PINS, prose, row)), "EN=1; mA 20")


def test_times_that_only_their_conditions_tell_apart():
    rows = """EN low time | shutdown | 2 | | | ms
    EN low time | dimming | 0.5 | | 500 | µs
    EN high time | first pulse | 50 | | | µs
    EN high time | | 0.5 | | | µs"""
    chip = chip_of(sheet(PINS, "Each pulse on EN lowers the current by 2mA, down to 2mA.", CURRENT + rows))
    play(chip, "EN=1; EN*4; mA 12")
    assert not chip.violations
    assert chip.behaviour.enables[0].shutdown_delay.min == 0.002


@pytest.mark.parametrize(
    ("pin", "row"),
    [
        ("ISEN | LED current sense pin", "Internal reference voltage"),
        ("RS | Sampling resistor connection", "Sampling voltage"),
        ("FB | Feedback pin", "VFB"),
    ],
)
def test_a_sense_pin_and_its_voltage(pin, row):
    text = sheet(f"{pin}\nDIM | Enable and PWM dimming", "It is a buck converter.", f"{row} | | 95 | 100 | 105 | mV")
    play(chip_of(text), "rset=0.5; DIM=1; mA 200; DIM=0; mA 0")
