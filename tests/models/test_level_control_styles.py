"""Drivers that are set by resistors and pin levels, and the power stages behind them, each on an invented chip."""

import pytest

from chipsheet.sim.errors import NotModelledError
from paraphrased_sheets import chip_of, play, sheet, sinks

ENABLE = "\nEN | Enable input, active high"
RESISTOR = "\nRSET | Connect a resistor to ground to set the LED current"
PLAIN = sinks(2) + ENABLE + RESISTOR
TWO_INPUTS = sinks(2) + "\nEN1 | Enable and brightness control 1\nEN2 | Enable and brightness control 2" + RESISTOR
FORMULA = "The full-scale current is ILED = 200 × 0.6 V / RSET."
PUMP = "Charge Pump White LED Driver"

LAWS = {
    "ratio and voltage in prose": "The RSET pin is regulated to 1.2 V. Each LED carries 100 times the current in RSET.",
    "a gain": "The RSET pin voltage is 0.6 V. The resistor's current is mirrored to the LEDs with a gain of 200.",
    "a formula with a symbol": "ILED = 100 × (VSET / RSET)\n\nwhere VSET = 1.2 V.",
    "a constant": "ILED = 120 / RSET",
    "units in brackets": "ILED (mA) = 120 / RSET (kΩ)",
    "milliamperes and ohms": "ILED(mA) = 120000 / RSET(Ω)",
    "solved for the resistor": "RSET = 200 × 0.6V / ILED",
    "words for a symbol": "LED current = 200 x 0.6 V / RSET",
    "a multiple of the set current": "The RSET pin sits at 1.2 V, and ILED = 100 × ISET.",
    "a fraction that lost its bar": "ILED = 200 × 0.6 V RSET",
    "a named factor": "ILED = K × VSET / RSET, where K = 100 and VSET = 1.2 V.",
    "the set current in two steps": "The LED current is 200 × ISET, where ISET = 0.6 V / RSET.",
    "division sign": "ILEDx = 100 × (1.2V ÷ RSET)",
    "LaTeX": r"$$I_{LED} = \frac{1.2\,V}{R_{SET}} \times 100$$",
    "a reference current": "A 6 kΩ resistor at RSET gives an LED current of 20 mA.",
    "scaled from a point": "ILED = 20 mA × 6 kΩ / RSET",
}


@pytest.mark.parametrize("style", LAWS)
def test_a_resistor_law(style):
    play(chip_of(sheet(PLAIN, LAWS[style])), "rset=6k; mA 0; EN=1; mA 20; rset=12k; mA 10")


STYLES = {
    "a table beats a law that misses it": (
        sheet(PLAIN, FORMULA, tables=[("Resistors", "ILED (mA) | RSET (kΩ)\n5 | 27\n10 | 13\n20 | 6.2")]),
        "EN=1; rset=27k; mA 5; rset=13k; mA 10",
    ),
    "the standard value beside the calculated one": (
        sheet(
            PLAIN,
            "",
            tables=[
                (
                    "Resistors",
                    "LED Current | Calculated RSET | Standard 1% RSET\n5 mA | 24 kΩ | 24.3 kΩ\n20 mA | 6 kΩ | 6.04 kΩ",
                )
            ],
        ),
        "EN=1; rset=6.04k; mA 20",
    ),
    "characteristics alone": (
        sheet(PLAIN, "", "LED current | RSET = 10 kΩ | 14 | 15 | 16 | mA\nLED current | RSET = 30 kΩ | | 5 | | mA"),
        "EN=1; rset=15k; mA 10",
    ),
    "the current of one LED beside the total": (
        sheet(
            PLAIN, "", tables=[("Resistors", "RSET | ILED | Total current\n12k | 20 mA | 40 mA\n24k | 10 mA | 20 mA")]
        ),
        "EN=1; rset=12k; mA 20",
    ),
    "a ratio known only by its symbols": (
        sheet(PLAIN, "", "VRSET | | | 1.2 | | V\nILED/ISET | | | 200 | |"),
        "EN=1; rset=12k; mA 20",
    ),
    "a fixed current in prose": (sheet(sinks(2) + ENABLE, "Each channel sinks a fixed 18 mA."), "EN=1; mA 18"),
    "a fixed sink current": (sheet(sinks(2) + ENABLE, "", "Sink current | | 18 | 20 | 22 | mA"), "EN=1; mA 20"),
    "pin states in one column": (
        sheet(TWO_INPUTS, FORMULA, tables=[("Levels", "EN2, EN1 | Current\n00 | Off\n01 | 25%\n10 | 50%\n11 | 100%")]),
        "rset=6k; EN1=1; mA 5; EN2=1; mA 20",
    ),
    "a list of the lit channels": (
        sheet(TWO_INPUTS, FORMULA, tables=[("Lit", "EN1 | EN2 | Active LEDs\n0|0|None\n0|1|LED1\n1|0|LED2\n1|1|All")]),
        "rset=6k; mA 0; EN2=1; mA 20 0; EN1=1; mA 20",
    ),
    "pin states in words": (
        sheet(
            TWO_INPUTS,
            FORMULA,
            tables=[
                (
                    "States",
                    """EN1/EN2 States | Brightness | LED Current
                    EN1 = low, EN2 = low | Shutdown | ILED = 0
                    EN1 = low, EN2 = high | 10% Brightness | ILED = 20 x ISET
                    EN1 = high, EN2 = low | 30% Brightness | ILED = 60 x ISET
                    EN1 = high, EN2 = high | Full Brightness | ILED = 200 x ISET""",
                )
            ],
        ),
        "rset=6k; mA 0; EN2=1; mA 2; EN1=1; mA 20; EN2=0; mA 6",
    ),
    "a ratio for each pin state among the characteristics": (
        sheet(
            TWO_INPUTS,
            "With EN1 and EN2 both low, the chip is shut down.",
            """RSET bias voltage | | | 0.6 | | V
            SET to LED current ratio | EN1 = GND, EN2 = VIN | | 50 | | A/A
            SET to LED current ratio | EN1 = VIN, EN2 = GND | | 100 | | A/A
            SET to LED current ratio | EN1 = EN2 = VIN | | 200 | | A/A""",
        ),
        "rset=6k; mA 0; EN2=1; mA 5; EN1=1; mA 20; EN2=0; mA 10",
    ),
    "fractions in words": (
        sheet(
            TWO_INPUTS,
            FORMULA,
            tables=[
                (
                    "Modes",
                    "EN1 | EN2 | Mode\n0|0|Shutdown\n0|1|1/4 brightness\n1|0|Half brightness\n1|1|Full brightness",
                )
            ],
        ),
        "rset=6k; mA 0; EN2=1; mA 5; EN1=1; mA 20; EN2=0; mA 10",
    ),
    "a set voltage for each state": (
        sheet(
            TWO_INPUTS,
            FORMULA,
            tables=[
                (
                    "Modes",
                    "EN2 | EN1 | Mode | RSET Voltage\n0|0|Shutdown|0\n0|1|On|200 mV\n1|0|On|400 mV\n1|1|On|600 mV",
                )
            ],
        ),
        "rset=6k; mA 0; EN1=1; mA 6.67; EN2=1; mA 20",
    ),
    "dashes for off, and either level": (
        sheet(
            sinks(3) + ENABLE + RESISTOR + "\nCTR0 | Digital control input 0\nCTR1 | Digital control input 1",
            FORMULA,
            tables=[
                (
                    "Channels",
                    """Control Lines | | | LED Outputs | |
                    EN | CTR1 | CTR0 | LED3 | LED2 | LED1
                    0 | X | X | - | - | -
                    1 | 0 | 0 | - | - | ON
                    1 | 0 | 1 | - | ON | ON
                    1 | 1 | 0 | ON | ON | ON
                    1 | 1 | 1 | - | - | -""",
                )
            ],
        ),
        "rset=6k; mA 0; EN=1; mA 20 0 0; CTR0=1; mA 20 20 0; CTR1=1; mA 0; CTR0=0; mA 20",
    ),
    "displays named in a status column": (
        sheet(
            sinks(2, "FB", description="Main display LED cathode")
            + "\n"
            + sinks(1, "FB", 3, "Sub display LED cathode")
            + RESISTOR
            + "\nCTRL1 | Digital input\nCTRL2 | Digital input",
            FORMULA,
            tables=[
                (
                    "Control",
                    """CTRL1 | CTRL2 | LED Status
                    0 | 0 | Sub display off / main display off
                    0 | 1 | Sub display off / main display on
                    1 | 0 | Sub display on / main display off
                    1 | 1 | Sub display on / main display on""",
                )
            ],
        ),
        "rset=6k; mA 0; CTRL2=1; mA 20 20 0; CTRL1=1; mA 20; CTRL2=0; mA 0 0 20",
    ),
    "two resistors and two truth tables": (
        sheet(
            sinks(2, description="Main LED cathode")
            + "\n"
            + sinks(1, first=3, description="Flash LED cathode")
            + """
            SETM | Bias current set input for LED1-LED2. Connect a resistor to ground.
            SETF | Bias current set input for LED3. Connect a resistor to ground.
            ENM1 | Enable and dimming control for LED1-LED2
            ENM2 | Enable and dimming control for LED1-LED2
            ENF | Enable for LED3""",
            "",
            """SET_ bias voltage | | | 0.6 | | V
            SETM-to-LED current ratio | 100% setting | | 200 | | A/A
            SETF-to-LED current ratio | 100% setting | | 700 | | A/A""",
            tables=[("Main", "ENM1 | ENM2 | Brightness\nL|L|Off\nL|H|10%\nH|L|30%\nH|H|100%")],
        ),
        "rset=6k; ENM1=1; mA 6 6 0; ENF=1; mA 6 6 70; ENM2=1; mA 20 20 70; ENM1=0; ENM2=0; mA 0 0 70",
    ),
    "a resistor for each lettered bank": (
        sheet(
            "DA1 | LED driver output, group A\nDA2 | LED driver output, group A\nDB1 | LED driver output, group B"
            "\nENA | Enable for group A\nENB | Enable for group B"
            "\nISETA | A resistor here sets the current of group A"
            "\nISETB | A resistor here sets the current of group B",
            "IDA = 100 × 1.2 V / RSETA\n\nIDB = 50 × 1.2 V / RSETB",
        ),
        "rset=6k; ENA=1; mA 20 20 0; ENB=1; mA 20 20 10",
    ),
    "a pin for each channel, at a fixed current": (
        sheet(
            sinks(3) + "\n" + "\n".join(f"EN{n} | Enable for LED{n}" for n in (1, 2, 3)),
            "",
            "LED current | | 18 | 20 | 22 | mA",
        ),
        "EN2=1; mA 0 20 0; EN3=1; mA 0 20 20",
    ),
    "an enable that is active low": (
        sheet(sinks(2) + RESISTOR + "\nOE | Output enable. Drive low to turn on the LEDs.", FORMULA),
        "rset=6k; mA 20; OE=1; mA 0",
    ),
    "a shutdown pin": (
        sheet(sinks(2) + RESISTOR + "\nSD | Shutdown input. A high level shuts down the chip.", FORMULA),
        "rset=6k; mA 20; SD=1; mA 0",
    ),
    "a PWM pin beside the enable": (
        sheet(PLAIN + "\nPWM | Dimming input", FORMULA + "\n\nA PWM signal of 100 Hz to 20 kHz dims the LEDs."),
        "rset=6k; EN=1; mA 0; PWM=1; mA 20; PWM=0 1e-6; mA 0",
    ),
    "a resistor to a control voltage": (
        sheet(PLAIN, "ILED = 100 × (VCTRL - VSET) / RSET", "RSET pin voltage | | | 1.2 | | V"),
        "rset=10k; vctrl=3.2; EN=1; mA 20",
    ),
    "a boost converter with a sense resistor": (
        sheet(
            "SW | Switch node; connect the inductor here\nFB | Feedback. Connect the LED sense resistor here." + ENABLE,
            "The boost converter needs a 22 µH inductor.",
            "Feedback voltage | | 285 | 300 | 315 | mV",
        ),
        "rset=15; mA 0; EN=1; mA 20",
    ),
    "three gains by headroom": (
        sheet(
            PLAIN,
            FORMULA + "\n\nThe charge pump has gains of 1x, 3/2x and 2x, where a traditional pump has only 3x.",
            "Mode transition threshold | | | 200 | | mV\nMode transition hysteresis | | | 150 | | mV",
            PUMP,
        ),
        "rset=6k; EN=1; gain 1; vin=3.15; gain 1.5; vin=3.3; gain 1.5; vin=3.4; gain 1; vin=2.7; vf=4; gain 2",
    ),
    "gains by supply voltage, in prose": (
        sheet(
            PLAIN,
            FORMULA
            + """\n\nThe pump switches to x1.5 mode when the input voltage falls below 3.6 V, and returns to x1
            mode when the input voltage rises above 3.9 V.""",
            title=PUMP,
        ),
        "rset=6k; EN=1; gain 1; vin=3.55; gain 1.5; vin=3.8; gain 1.5; vin=3.95; gain 1",
    ),
    "both transitions at one forward voltage": (
        sheet(
            PLAIN,
            FORMULA,
            """1x to 1.5x transition voltage | VF = 3.5 V | | 3.7 | | V
            1.5x to 1x transition voltage | VF = 3.5 V | | 3.9 | | V""",
            PUMP,
        ),
        "rset=6k; EN=1; gain 1; vin=3.15; gain 1.5; vin=3.3; gain 1.5; vin=3.45; gain 1",
    ),
    "load switch and doubler": (
        sheet(
            PLAIN,
            FORMULA + "\n\nThe charge pump runs as a load switch, or as a doubler when the battery is low.",
            title=PUMP,
        ),
        "rset=6k; EN=1; gain 1; vin=2.9; gain 2",
    ),
    "gains in the title alone": (
        sheet(PLAIN, FORMULA, title="1x/1.5x Charge Pump LED Driver"),
        "rset=6k; EN=1; gain 1; vin=2.9; gain 1.5",
    ),
}


@pytest.mark.parametrize("style", STYLES)
def test_the_model_follows_the_text(style):
    text, script = STYLES[style]
    play(chip_of(text), script)


@pytest.mark.parametrize(("part", "currents"), [("ZQ7102", "20 20"), ("ZQ7104", "20 20 20 20")])
def test_each_part_of_a_shared_datasheet_has_its_own_channels(part, currents):
    prose = f"The ZQ7102 and ZQ7104 provide two and four matched current sinks respectively.\n\n{FORMULA}"
    text = sheet(sinks(4) + ENABLE + RESISTOR, prose, part="ZQ7102, ZQ7104")
    play(chip_of(text, part), f"rset=6k; EN=1; mA {currents}")


@pytest.mark.parametrize(
    "prose", ["Choose RSET from Figure 4.", "ILED = 100 × VSET × RSET", "ILED = 120 / RSET + 2 mA × K"]
)
def test_a_law_that_cannot_be_read_is_an_error(prose):
    chip = chip_of(sheet(PLAIN, prose))
    chip.drive("EN", 1)
    with pytest.raises(NotModelledError, match="full_scale"):
        _ = chip.led_currents


def test_a_truth_table_that_only_a_picture_shows_is_not_guessed():
    chip = chip_of(sheet(TWO_INPUTS, FORMULA + "\n\nEN1 and EN2 select one of three brightness levels (Figure 2)."))
    with pytest.raises(NotModelledError):
        play(chip, "rset=6k; EN1=1; mA 0")


def test_inputs_of_a_table_that_was_not_understood_are_no_plain_enables():
    pins = sinks(2) + RESISTOR + "\nENA | Enable A\nENB | Enable B"
    body = "ENA | ENB | Result\n0|0|Resting\n0|1|Reading light\n1|0|Night light\n1|1|Beacon"
    with pytest.raises(NotModelledError):
        play(chip_of(sheet(pins, FORMULA, tables=[("Modes", body)])), "rset=6k; ENA=1; mA 0")


def test_a_driver_on_a_bus_does_not_light_by_its_enable_alone():
    chip = chip_of(sheet(PLAIN + "\nSDA | Serial data\nSCL | Serial clock", FORMULA))
    with pytest.raises(NotModelledError, match="serial bus"):
        play(chip, "rset=6k; EN=1; mA 20")


def test_a_rating_of_the_weaker_channels_is_not_held_against_the_stronger():
    pins = sinks(2) + "\nEN1 | Enable for LED1\nEN2 | Enable for LED2"
    rows = "LED1 LED current | | | 20 | | mA\nLED2 LED current | | | 100 | | mA"
    chip = chip_of(sheet(pins, "The backlight takes up to 20 mA per LED.", rows))
    play(chip, "EN1=1; EN2=1; mA 20 100")
    assert chip.violations == []
