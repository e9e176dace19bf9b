"""What tables and pin names give where the prose says little, each on an invented chip."""

import pytest

from chipsheet.facts.behaviour import Setting
from chipsheet.sim.errors import NotModelledError
from paraphrased_sheets import behaviour_of, chip_of, facts_of, play, sheet, sinks

ENABLE = "\nEN | Enable input"
RESISTOR = "\nRSET | Connect a resistor to ground to set the LED current"
PAIR = "\nEN1 | Enable and level input 1\nEN2 | Enable and level input 2"
PLAIN = sinks(2) + ENABLE
LAW = "RSET pin voltage | | | 0.6 | | V\nLED current ratio | | | 200 | |"
FIXED = "LED current | | 18 | 20 | 22 | mA"
LOW_TIME = "\nEN low time | | 0.5 | | 100 | µs"
LATCH = LOW_TIME + "\nEN latch timeout | | | | 500 | µs"
SENSE = "CS | Current-sense input" + ENABLE
COIL = "The converter needs one inductor."
FOUR_LEVELS = ("Levels", "Data | Current (mA)\n1 | 20\n2 | 10\n3 | 5\n4 | 1")
FORMULAS = "EN1 | EN2 | VSET | ILED\n0 | 0 | - | Shutdown\n0 | 1 | {} | 1/4 × (120 / RSET)\n1 | 1 | 600mV | 120 / RSET"

STYLES = {
    "a table with an ellipsis": (
        sheet(PLAIN, "", FIXED, tables=[("Levels", "Pulses | Share (%)\n0 | 100\n1 | 90\n... | ...\n8 | 20\n9 | 10")]),
        "EN=1; EN*5; mA 10; EN*5; mA 20",
    ),
    "a column for each full scale": (
        sheet(
            PLAIN, "", FIXED, tables=[("Levels", "Edges | 30mA max | 20mA max\n1 | 30 | 20\n2 | 15 | 10\n3 | 6 | 4")]
        ),
        "EN=1; mA 20; EN*2; mA 4",
    ),
    "a column for each channel": (
        sheet(
            PLAIN,
            "",
            LOW_TIME,
            tables=[("Levels", "Edges | LED1 (mA) | LED2 (mA)\n1 | 20 | 20\n2 | 20 | 0\n3 | 0 | 4")],
        ),
        "EN=1; mA 20; EN*1; mA 20 0; EN*1; mA 0 4",
    ),
    "a ratio for each set pin": (
        sheet(
            "LED1 | Main LED cathode\nLED2 | Flash LED cathode\nRM | A resistor sets the main current\n"
            "RF | A resistor sets the flash current" + ENABLE,
            "",
            "Current ratio (ILED/IRM) | | | 100 | |\nCurrent ratio (ILED/IRF) | | | 400 | |\nVRM, VRF | | | 1.2 | | V",
        ),
        "rset=12k; EN=1; mA 10 40",
    ),
    "a share in words": (
        sheet(PLAIN, "Each pulse lowers the current by one eighth of full scale, through 8 levels.", FIXED),
        "EN=1; EN*2; mA 15",
    ),
    "the unit in the caption": (
        sheet(PLAIN, "", LOW_TIME, tables=[("Levels (mA)", "Code | IOUT\n1 | 2\n2 | 8\n3 | 16")]),
        "EN=1; mA 2; EN*1; mA 8",
    ),
    "addresses as counts of edges": (
        sheet(
            PLAIN,
            "",
            LATCH + "\nEN off timeout | | | | 500 | µs",
            tables=[
                ("Targets", "Address | Edges | Function\n1 | 9 | All current\n2 | 10 | LED2 current"),
                FOUR_LEVELS,
            ],
        ).replace("## Detailed Description", "## Detailed Description\n\nThe chip counts rising edges on EN."),
        "EN=1; mA 20; EN*10; wait 1m; EN*3; mA 20 5",
    ),
    "formulas in a truth table": (
        sheet(sinks(2) + PAIR + RESISTOR, "", tables=[("States", FORMULAS.format("150mV"))]),
        "rset=6k; EN2=1; mA 5; EN1=1; mA 20",
    ),
    "parts of full scale in a truth table": (
        sheet(
            sinks(2) + PAIR,
            "",
            FIXED,
            tables=[("States", "EN1 | EN2 | Current\nL | L | 0\nL | H | ILED / 4\nH | X | ILED")],
        ),
        "EN2=1; mA 5; EN1=1; mA 20",
    ),
    "a sense voltage for each state": (
        sheet(
            "CS | Current-sense input" + PAIR,
            COIL,
            "CS regulation voltage | EN1 = VIN, EN2 = 0V | | 50 | | mV\n"
            "CS regulation voltage | EN1 = EN2 = VIN | | 200 | | mV",
        ),
        "rset=10; mA 0; EN1=1; mA 5; EN2=1; mA 20",
    ),
    "two sense thresholds": (
        sheet(
            SENSE, COIL, "Sense voltage threshold high | | | 220 | | mV\nSense voltage threshold low | | | 180 | | mV"
        ),
        "rset=1; EN=1; mA 200",
    ),
    "a sense resistor for each channel": (
        sheet(
            PLAIN + "\nCS1 | Current-sense input 1\nCS2 | Current-sense input 2",
            "",
            "CS regulation voltage | | | 0.2 | | V",
        ),
        "rset=10; EN=1; mA 20 20",
    ),
    "a set pin in a chip with one string": (
        sheet(
            ENABLE + RESISTOR,
            COIL,
            "RSET pin voltage | | | 1.2 | | V\n"
            "LED current | R1 = 10 kW | | 300 | | mA\nLED current | R1 = 30 kW | | 100 | | mA",
        ),
        "rset=15k; EN=1; mA 200",
    ),
    "a row that sums the channels": (
        sheet(PLAIN + RESISTOR, "", LAW + "\nLED current | RSET = 6 kΩ | | 40 | | mA"),
        "rset=6k; EN=1; mA 20",
    ),
    "a resistor table with dimmed columns": (
        sheet(
            PLAIN + RESISTOR,
            "",
            tables=[("Values", "RSET (kΩ) | ILED (mA) | ILED (mA)\nRSET (kΩ) | 1/2 | Full\n6 | 10 | 20\n12 | 5 | 10")],
        ),
        "rset=12k; EN=1; mA 10",
    ),
    "a step between two stated levels": (
        sheet(PLAIN, "The current is 12.5% after seven pulses. The eighth pulse restores full scale.", FIXED),
        "EN=1; mA 20; EN*4; mA 10; EN*4; mA 20",
    ),
    "an abridged list": (
        sheet(PLAIN, "Pulses on EN dim to 7/8, 6/8 and so on down to 1/8.", FIXED),
        "EN=1; EN*2; mA 15; EN*6; mA 20",
    ),
    "pins that are tied and pulsed": (
        sheet(
            sinks(2) + PAIR,
            "Connect EN1 and EN2 together to pulse them. Each pulse lowers the current by 25%, through 4 levels.",
            FIXED,
            tables=[("States", "EN1 | EN2 | Brightness\n0 | 0 | Shutdown\n0 | 1 | 10%\n1 | 0 | 30%\n1 | 1 | 100%")],
        ),
        "EN1=1; EN2=1; EN1*2; mA 20; EN1=0 1e-6; EN2=0 1e-6; EN1=1 1e-6; EN2=1; mA 15; EN1=0; EN2=0; mA 0; EN1=1; mA 6",
    ),
    "one description for two enables": (
        sheet(
            sinks(3)
            + "".join(f"\n{pin} | Enable. ENA serves LED1 and LED2. ENB serves LED3." for pin in ("ENA", "ENB")),
            "",
            FIXED,
        ),
        "ENB=1; mA 0 0 20",
    ),
    "the channels that are left": (
        sheet(sinks(3) + "\nENM | Enable for LED1 and LED2\nENS | Second enable", "", FIXED),
        "ENS=1; mA 0 0 20",
    ),
    "a title that names no LED": (sheet(PLAIN, "", FIXED, title="Regulated Charge Pump"), "EN=1; mA 20 20"),
    "a lost row of the pin table": (
        sheet(sinks(1) + "\n" + sinks(1, first=3) + ENABLE, "", FIXED),
        "EN=1; mA 20 20 20",
    ),
    "levels as letters": (
        sheet(sinks(2) + "\nSTBY | Standby control. H: standby, L: running", "", FIXED),
        "mA 20; STBY=1; mA 0",
    ),
    "gains as fractions": (
        sheet(PLAIN, "It has a charge pump.", FIXED + "\n1x to 3/2x transition threshold | | | 150 | | mV"),
        "EN=1; gain 1; vin=3.0; gain 1.5",
    ),
}

UNKNOWN = {
    "pulses that only the timing table shows": (sheet(PLAIN, "", FIXED + LOW_TIME), "EN=1; mA 20; EN*1"),
    "a count that goes up from an unknown level": (sheet(PLAIN, "Each pulse on EN raises the current.", FIXED), "EN=1"),
    "an ellipsis in uneven levels": (
        sheet(
            PLAIN,
            "",
            FIXED + LOW_TIME,
            tables=[("Levels", "Pulses | Share (%)\n0 | 100\n1 | 50\n... | ...\n6 | 2\n7 | 1")],
        ),
        "EN=1; EN*3",
    ),
    "columns that disagree": (
        sheet(sinks(2) + PAIR + RESISTOR, "", LAW, tables=[("States", FORMULAS.format("400mV"))]),
        "rset=6k; EN2=1",
    ),
    "a burst that may be an address": (
        sheet(PLAIN, "A count of edges sends an address, and another the data.", LATCH, tables=[FOUR_LEVELS]),
        "EN=1; wait 1m; EN*2; mA 10; EN*9; wait 1m; EN*2",
    ),
    "enables whose groups are not said": (sheet(sinks(2) + "\nENX | Enable\nENY | Enable", "", FIXED), "ENX=1"),
}


@pytest.mark.parametrize("style", STYLES)
def test_a_style(style):
    text, script = STYLES[style]
    play(chip_of(text), script)


@pytest.mark.parametrize("gap", UNKNOWN)
def test_a_gap_is_an_error_and_not_a_current(gap):
    text, script = UNKNOWN[gap]
    chip = chip_of(text)
    play(chip, f"{script}; wait 10m")
    with pytest.raises(NotModelledError):
        _ = chip.led_currents


def test_each_part_has_its_own_polarity():
    pin = "\nSD | For the ZQ7100, low is shutdown. For the ZQ7101, high is shutdown."
    text = sheet(sinks(2) + pin, "The ZQ7100 and ZQ7101 differ in SD.", FIXED, part="ZQ7100/ZQ7101")
    play(chip_of(text, "ZQ7100"), "mA 0; SD=1; mA 20")
    play(chip_of(text, "ZQ7101"), "mA 20; SD=1; mA 0")


def test_pins_that_are_only_drawn_come_from_the_text():
    prose = "The ZQ7100 drives three LEDs while EN is high. RSET takes a resistor. With EN low, RSET floats."
    text = sheet("", prose, LAW)
    text = text[: text.index("## Pin Description")] + text[text.index("## Absolute") :]
    play(chip_of(text), "rset=6k; mA 0; EN=1; mA 20 20 20")


def test_pins_that_only_mention_the_driver_are_no_channels_or_enables():
    others = "\nCOMP | LED driver compensation\nTRK | This pin enables tracking of the source"
    behaviour = behaviour_of(sheet(PLAIN + others, "", FIXED))
    assert (behaviour.channels, behaviour.inputs) == (("LED1", "LED2"), ("EN",))


def test_a_table_of_discharge_levels_is_no_setting():
    levels = "Level | Voltage (kV) | Current (A)\n1 | 2 | 4\n2 | 4 | 8\n3 | 6 | 12"
    assert not list(facts_of(sheet(PLAIN, "", FIXED, tables=[("Test levels", levels)])).of(Setting))
