"""The ways in which makers describe a pulse-dimmed driver, each on an invented chip."""

import pytest

from chipsheet.models import describe
from chipsheet.sim.errors import NotModelledError
from paraphrased_sheets import chip_of, facts_of, play, sheet, sinks

TIMING = """
EN low time | | 0.5 | | 300 | µs
EN high time | | 0.5 | | | µs
EN low time to shutdown | | 2 | | | ms
"""
ONE_PIN = sinks(2) + "\nEN | Enable and dimming input"
WITH_RESISTOR = ONE_PIN + "\nRSET | A resistor from here to ground sets the full-scale current"
LAW = "RSET pin voltage | | | 0.5 | | V\nLED current to RSET current ratio | | | 200 | |\n"


def rows(*levels, first=1):
    return "\n".join(f"{count} | {level}" for count, level in enumerate(levels, first))


STYLES = {
    "halving, with a floor": (
        sheet(
            WITH_RESISTOR,
            """When EN is first taken high, the driver starts with each LED at the full scale current. Each
            consecutive rising edge on EN decreases the LED current by half until it reaches 1/16 of the full scale.
            The next pulse returns the current to full scale.""",
            TIMING + LAW,
        ),
        "rset=5k; EN=1; mA 20; EN*1; mA 10; EN*3; mA 1.25; EN*1; mA 20",
    ),
    "halving, by a list of levels": (
        sheet(
            WITH_RESISTOR,
            """Pulsing the EN input selects one of five dimming levels: 100%, 50%, 25%, 12.5% and 6.25%.""",
            TIMING + LAW,
        ),
        "rset=5k; EN=1; mA 20; EN*2; mA 5; EN*2; mA 1.25; EN*1; mA 20",
    ),
    "a rounded percentage, and zero at the end": (
        sheet(
            ONE_PIN,
            """On enabling, the LED currents go to their full scale of 24 mA. On every following rising edge of EN the
            current falls by about 6.7%, or 1/15th of the full scale value. After 14 pulses the LED current is 6.7% of
            full scale. On the 15th pulse the current drops to zero, and then goes back to full scale on the
            following pulse.""",
            TIMING,
        ),
        "EN=1; mA 24; EN*5; mA 16; EN*9; mA 1.6; EN*1; mA 0; EN*1; mA 24",
    ),
    "down until zero": (
        sheet(
            ONE_PIN,
            """The LED current is fixed internally at 25 mA when the device is enabled. Each subsequent rising edge
            lowers the LED current by 1/10 of full scale until it goes to zero.
            The following pulse restores full scale.""",
            TIMING,
        ),
        "EN=1; mA 25; EN*4; mA 15; EN*6; mA 0; EN*1; mA 25",
    ),
    "counting up from the enabling edge": (
        sheet(
            ONE_PIN,
            """The first rising edge on EN enables the device and sets the LED current to 2 mA. Each additional rising
            edge increases the current by 2 mA, up to a maximum of 20 mA. Further pulses have no effect.""",
            TIMING,
        ),
        "EN=1; mA 2; EN*4; mA 10; EN*5; mA 20; EN*3; mA 20; EN=0; mA 0; EN=1; mA 2",
    ),
    "up from dark": (
        sheet(
            ONE_PIN,
            """At power-up the LEDs are off. Every falling edge at EN raises the LED current by 1.5 mA. There are 16
            current levels, from 0 mA to 22.5 mA, and the counter then rolls over.""",
            TIMING,
        ),
        "EN=1; mA 0; EN*1; mA 1.5; EN*14; mA 22.5; EN*1; mA 0; EN*2; mA 3",
    ),
    "a range in equal steps": (
        sheet(
            ONE_PIN,
            """The LED current is programmable from 20 mA down to 1.25 mA in 16 linear steps. The LEDs start at the
            maximum current, and each pulse on EN selects the next lower level.""",
            TIMING,
        ),
        "EN=1; mA 20; EN*4; mA 15; EN*11; mA 1.25; EN*1; mA 20",
    ),
    "a table of rising edges, the first of which enables": (
        sheet(
            ONE_PIN,
            "An internal counter follows the rising edges on EN, and sets the LED current as in Table 1.",
            TIMING,
            tables=[("Dimming", "EN Rise Edge Number | Current (mA)\n" + rows(20, 15, 10, 5))],
        ),
        "EN=1; mA 20; EN*2; mA 10; EN*2; mA 20",
    ),
    "latched data, in percent of the resistor's current": (
        sheet(
            WITH_RESISTOR,
            """The interface records the rising edges of EN and decodes them into four states. After the last edge, EN
            is held high for tLAT; the data is then latched and the counter is cleared.""",
            TIMING + LAW + "EN latch timeout | | | | 500 | µs",
            tables=[("Settings", "Data | EN Rising Edges | Output (% of max)\n1|1|100\n2|2|70\n3|3|40\n4|4|10")],
        ),
        "rset=5k; EN=1 5e-6; EN*2; mA 8; EN*2; mA 14; EN*4; mA 2",
    ),
    "latched data with no column of edges": (
        sheet(
            ONE_PIN,
            """The number of rising edges clocked into EN is the data. When EN stays high for longer than 400 µs, the
            value is latched.""",
            TIMING,
            tables=[("Codes", "Data | IOUT (mA) | Data | IOUT (mA)\n1|0.5|4|8\n2|2|5|14\n3|4|6|20")],
        ),
        "EN=1; mA 0.5; EN*5; mA 14; EN*2; mA 2",
    ),
    "a table that starts at no pulses": (
        sheet(
            WITH_RESISTOR,
            "Apply low pulses to EN to dim the LEDs.",
            TIMING + LAW,
            tables=[("Ratio", "Number of Pulses | Current Ratio\n" + rows("4/4", "3/4", "2/4", "1/4", first=0))],
        ),
        "rset=5k; EN=1; mA 20; EN*3; mA 5; EN*1; mA 20",
    ),
    "a table that leaves out the level at start-up": (
        sheet(
            ONE_PIN,
            "The LEDs start at 24 mA, and each pulse on EN selects the next row of Table 1.",
            TIMING,
            tables=[("Levels", "Pulse count | LED current (mA)\n" + rows(16, 8, 4))],
        ),
        "EN=1; mA 24; EN*1; mA 16; EN*2; mA 4; EN*1; mA 24",
    ),
    "a table across the page": (
        sheet(
            ONE_PIN,
            "Each rising edge of EN, including the first enabling edge, advances a counter.",
            TIMING,
            tables=[("Levels", "Pulse count | 1 | 2 | 3 | 4 | 5\nLED current (mA) | 30 | 20 | 10 | 5 | 1")],
        ),
        "EN=1; mA 30; EN*3; mA 5",
    ),
    "two groups with a table each": (
        sheet(
            sinks(2, "M") + "\n" + sinks(1, "F") + "\nENA | Enable and pulse dimming for M1 and M2"
            "\nENB | Enable and pulse dimming for F1",
            """Pulse ENA or ENB to choose a current, then hold it high for at least 1 ms to latch the count. With no
            pulses, the LEDs start at full brightness.""",
            TIMING.replace("EN ", "EN_ "),
            tables=[
                ("ENA levels", "ENA Pulse Count | LED Current (mA)\n" + rows(24, 12, 6, 3)),
                ("ENB levels", "ENB Pulse Count | LED Current (mA)\n" + rows(100, 75, 50, 25)),
            ],
        ),
        "ENA=1; mA 0 24 24; ENB=1; mA 100 24 24; ENA*3; ENB*2; mA 75 6 6; ENA=0; mA 75 0 0",
    ),
    "two groups known by their names": (
        sheet(
            sinks(2, description="Main display LED cathode")
            + "\n"
            + sinks(1, first=3, description="Sub display LED cathode")
            + "\nENM | Main display enable and dimming\nENS | Sub display enable and dimming"
            "\nSET | Bias resistor connection; sets the LED current",
            """The current at full brightness is ILED = 250 × 0.6 V / RSET.

            Driving ENM or ENS high lights its LEDs at full brightness. Each low pulse cuts the current by 20%. The
            fifth pulse cuts it by 10% only, and the sixth pulse sets it back to full.""",
            TIMING.replace("EN ", "EN_ "),
        ),
        "rset=7.5k; ENM=1; mA 20 20 0; ENS=1; ENM*2; ENS*5; mA 12 12 2; ENS*1; mA 12 12 20",
    ),
    "a separate dimming pin beside the enable": (
        sheet(
            sinks(2) + "\nEN | Chip enable, active high\nADIM | Dimming input",
            """With EN high the LEDs are at their full scale of 30 mA. The current is decreased in 2 mA steps on each
            rising edge of ADIM. On the 15th pulse the LEDs are off, and the next pulse wraps the current round.""",
            TIMING,
        ),
        "ADIM=1; EN=1; mA 30; ADIM*5; mA 20; ADIM*10; mA 0; ADIM*1; mA 30",
    ),
    "a table for a dimming pin, and a start that is said of the enable": (
        sheet(
            sinks(2) + "\nEN | Chip enable, active high\nADIM | Dimming input",
            "When EN is taken high, the LEDs turn on at 24 mA.\n\nPulses on ADIM then select the rows of Table 1.",
            TIMING,
            tables=[("Levels", "ADIM pulses | LED current (mA)\n" + rows(16, 8, 4))],
        ),
        "ADIM=1; EN=1; mA 24; ADIM*2; mA 8",
    ),
    "a logarithmic converter behind a strobe": (
        sheet(
            WITH_RESISTOR,
            """EN drives a down counter with 8 exponential settings, from 100% to 0.78% of the full-scale current.
            The first positive strobe edge selects full scale, and each strobe after it decrements the counter. The
            counter stops at the lowest setting.""",
            TIMING + LAW,
        ),
        "rset=5k; EN=1; mA 20; EN*2; mA 5; EN*9; mA 0.156",
    ),
    "a formula of the count": (
        sheet(
            ONE_PIN,
            """The chip counts rising edges on EN; the first one enables it at the full scale of 20 mA. With each
            further edge the current steps down by 1/16 of full scale. The 17th edge starts the cycle again.""",
            TIMING,
        ),
        "EN=1; mA 20; EN*8; mA 10; EN*7; mA 1.25; EN*1; mA 20",
    ),
    "the last level named before the wrap": (
        sheet(
            ONE_PIN,
            """The full-scale LED current is 16 mA. Each rising edge of EN decrements the current ratio by 1/8. When the
            ratio is 1/8, the next rising edge wraps it round to 8/8.""",
            TIMING,
        ),
        "EN=1; mA 16; EN*7; mA 2; EN*1; mA 16",
    ),
    "a step whose size is given apart": (
        sheet(
            ONE_PIN,
            """The LED current is 20 mA by default. It is reduced by one step for every rising edge on EN, with a step
            size of 2.5 mA. There are 8 steps in total.""",
            TIMING,
        ),
        "EN=1; mA 20; EN*7; mA 2.5; EN*1; mA 20",
    ),
    "a table in Chinese": (
        sheet(
            sinks(2, description="LED 阴极") + "\nEN | 使能和一线脉冲调光",
            "芯片对 EN 引脚的上升沿计数。",
            TIMING,
            tables=[("调光", "上升沿个数 | LED 电流 (mA)\n" + rows(20, 15, 10, 5))],
        ),
        "EN=1; mA 20; EN*3; mA 5",
    ),
}


@pytest.mark.parametrize("style", STYLES)
def test_the_model_follows_the_text(style):
    text, script = STYLES[style]
    play(chip_of(text), script)


def test_levels_that_only_a_figure_shows_are_not_invented():
    prose = "The LED current is set to 20 mA at full scale. Pulses on EN dim the LEDs in 16 steps, as Figure 3 shows."
    chip = chip_of(sheet(ONE_PIN, prose, TIMING))
    play(chip, "EN=1; mA 20; EN*2")
    with pytest.raises(NotModelledError, match="override"):
        _ = chip.led_currents


def test_a_step_that_contradicts_the_count_gives_no_counter():
    prose = """The LEDs start at their full scale of 20 mA. Each pulse on EN reduces the current by 5 mA.
    The 17th pulse restores full scale."""
    chip = chip_of(sheet(ONE_PIN, prose, TIMING))
    play(chip, "EN=1; EN*1")
    with pytest.raises(NotModelledError):
        _ = chip.led_currents


def test_timing_windows_can_come_from_prose():
    prose = """The LEDs start at their full scale of 20 mA. Each pulse on EN reduces the current by 5 mA, and the fourth
    pulse restores full scale. Pulse EN low for 1 µs to 100 µs.
    Holding EN low for more than 3 ms shuts the chip down."""
    chip = chip_of(sheet(ONE_PIN, prose))
    play(chip, "EN=1; EN*1; mA 15")
    assert not chip.violations
    chip.pulse("EN", 1, 2e-3, 1e-3)
    assert "100" in chip.violations[0].message
    play(chip, "mA 10; EN=0 4e-3; EN=1; mA 20")


def test_registers_told_apart_by_the_count_of_a_burst():
    text = sheet(
        sinks(2, description="Main LED cathode")
        + "\n"
        + sinks(1, first=3, description="Sub LED cathode")
        + "\nEN | Serial interface and enable input",
        "The interface counts rising edges on EN. A burst of 17 or more is an address, and a shorter one is data.",
        TIMING + "EN latch timeout | | | 500 | | µs",
        tables=[
            (
                "Addresses",
                """Register | Address Pulses | Description | Bits
                R1 | 17 | Current of all LEDs | 2
                R2 | 18 | Main LED current | 2
                R3 | 19 | Sub LED current | 2""",
            ),
            ("Data", "Data Pulses | LED Current (mA)\n" + rows(20, 10, 5, 0)),
        ],
    )
    play(chip_of(text), "EN=1; mA 20; EN*19; wait 1m; EN*3; mA 20 20 5; EN*18; wait 1m; EN*2; mA 10 10 5")


def test_prose_that_allows_less_time_than_the_table_is_a_finding():
    text = sheet(ONE_PIN, "To shut down, hold EN low for at least 1 ms.", TIMING)
    behaviour, (finding,) = describe("ZQ7100", facts_of(text))
    assert behaviour.enables[0].shutdown_delay.min == 0.002
    assert finding.rule == "contradiction_timing"
    assert "to shutdown" in text.splitlines()[finding.other_line - 1]
