"""Prose figures, on invented chips and wording."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from chipsheet.extract.prose_figures import extract_prose_figures
from chipsheet.extract.sheet import Sheet
from chipsheet.facts import Finding, Identity, PartNumber, Pin, Spec, Statement
from chipsheet.read.document import Document, Heading, Paragraph, Place
from chipsheet.vocabulary import Vocabulary


def read(text, vocabulary, heading="Operation", facts=(), parts=("ZX4100",), title="White LED charge pump"):
    opening = [Paragraph("An invented chip.", Place(line=line)) for line in range(1, 11)]
    blocks = [*opening, Heading(heading, Place(line=20)), Paragraph(text, Place(line=22))]
    sheet = Sheet(Document("text", blocks), vocabulary)
    sheet.extraction.identity = Identity(part=parts[0], title=title)
    sheet.add(*(PartNumber(part=part) for part in parts), *facts)
    extract_prose_figures(sheet)
    return sheet.extraction


def stated(extraction):
    return "; ".join(
        " ".join([spec.parameter, *(f"{b}={getattr(spec, b):g}" for b in ("min", "typ", "max") if getattr(spec, b))])
        for spec in extraction.of(Spec)
    )


SHUTDOWN = "thermal_shutdown typ=155"
HYSTERESIS = f"{SHUTDOWN}; thermal_hysteresis typ=25"
RECOVERY = f"{SHUTDOWN}; thermal_recovery typ=130"

RUNNING_TEXT = {
    "The sinks are turned off if the die gets hotter than 155°C.": SHUTDOWN,
    "Above a junction temperature of 155°C the pump stops.": SHUTDOWN,
    "Thermal shutdown occurs at 155°C (typ).": SHUTDOWN,
    "Overtemperature protection trips at about +155 °C.": SHUTDOWN,
    "At 155°C on the die, thermal protection disables every output.": SHUTDOWN,
    "A 155°C thermal cut-off guards the chip.": SHUTDOWN,
    "Thermal shutdown is set to 155°C, with 25°C of hysteresis.": HYSTERESIS,
    "The chip shuts down once its junction passes 155°C. It restarts after cooling by 25°C.": HYSTERESIS,
    "When the die temperature reaches 155°C the outputs switch off, until it is 25°C cooler.": HYSTERESIS,
    "The driver stops above a die temperature of 155°C and runs again after a fall of 25°C.": HYSTERESIS,
    "The LEDs go off when the junction temperature rises past 155°C, and come back on below 130°C.": RECOVERY,
    "The thermal sensor halts switching at 155°C. Switching resumes at 130°C.": RECOVERY,
    "If the die exceeds 155°C the part shuts down; it recovers once the die has cooled to 130°C.": RECOVERY,
    "Thermal shutdown at 155°C ends when the temperature falls by 25°C to 130°C.": f"{HYSTERESIS}; "
    "thermal_recovery typ=130",
    "The chip will be disabled when the junction temperature exceeds 155°C.": SHUTDOWN,
    "If TJ > 155°C the outputs are disabled. They are enabled when TJ < 130°C.": RECOVERY,
    "Thermal shutdown (155°C, 25°C hysteresis) is built in.": HYSTERESIS,
    "where VISET = 1.2V.": "set_voltage typ=1.2",
    "EN must be above 1.3V for a logic high and below 0.3V for a logic low.": "logic_high min=1.3; logic_low max=0.3",
    "The internal oscillator runs at 750kHz.": "switching_frequency typ=750000",
    "With EN low, the supply current is less than 1µA.": "shutdown_current max=1e-06",
    "当结温超过155°C时芯片关断。": SHUTDOWN,
    "Undervoltage lockout holds the chip off while VIN is below 2.3V.": "uvlo_threshold typ=2.3",
    "The UVLO threshold is 2.3V, with 80mV of hysteresis.": "uvlo_threshold typ=2.3; uvlo_hysteresis typ=0.08",
    "Below a supply of 2.3 V the under-voltage lockout turns the LEDs off.": "uvlo_threshold typ=2.3",
    "The undervoltage lockout trips at 2.3V.": "uvlo_threshold typ=2.3",
    "The ISET pin is held at 0.61V.": "set_voltage typ=0.61",
    "An amplifier keeps the RSET pin at 1.22 V.": "set_voltage typ=1.22",
    "The voltage on the ISET pin is nominally 1.2V.": "set_voltage typ=1.2",
    "Input high and low levels are 1.4V and 0.5V.": "logic_high min=1.4; logic_low max=0.5",
    "EN reads as high above 1.4V and as low below 0.5V.": "logic_high min=1.4; logic_low max=0.5",
    "Pull EN above 1.6V to turn the part on.": "logic_high min=1.6",
    "In shutdown the ZX4100 draws less than 2µA.": "shutdown_current max=2e-06",
    "Taking EN low shuts the chip down, cutting the quiescent current to 0.2µA.": "shutdown_current typ=2e-07",
    "The quiescent current is only 85µA.": "quiescent_current typ=8.5e-05",
    "Each sink needs a headroom of 180mV.": "dropout_voltage typ=0.18",
    "The output resistance of the ZX4100 is about 2.7Ω.": "output_resistance typ=2.7",
    "The pump switches at 650kHz.": "switching_frequency typ=650000",
    "The ZX4100 runs from 2.9V to 5.2V.": "supply_voltage min=2.9 max=5.2",
    "The channels are matched to within ±2%.": "current_matching max=2",
}

FEATURES = {
    "Supply: 2.6V to 5.4V": "supply_voltage min=2.6 max=5.4",
    "Wide 4V to 19V operating input range": "supply_voltage min=4 max=19",
    "Works between 3 V and 5 V": "supply_voltage min=3 max=5",
    "Five LEDs at up to 24mA each": "led_current max=0.024",
    "Up to 20mA/LED": "led_current max=0.02",
    "Specified over the -40°C to +105°C temperature range": "ambient_temperature min=-40 max=105",
    "28 mA per channel": "led_current max=0.028",
    "±2% LED current accuracy and 0.4% matching": "current_accuracy typ=2; current_matching typ=0.4",
    "Up to 93% efficient": "efficiency max=93",
    "1.1MHz, 800mA step-down converter": "switching_frequency typ=1.1e+06; output_current max=0.8",
    "Adjustable output voltage up to 24V": "output_voltage max=24",
    "Quiescent current (IQ): 17 µA (max)": "quiescent_current max=1.7e-05",
    "9µA quiescent current 1µA shutdown current": "quiescent_current typ=9e-06; shutdown_current typ=1e-06",
    "Input voltage range 2V to 6V Output voltage range 3V to 7V": "supply_voltage min=2 max=6; "
    "output_voltage min=3 max=7",
    "Charge current up to 750mA": "charge_current max=0.75",
    "3 MHz gain-bandwidth product, 1.5V/µs slew rate": "gain_bandwidth typ=3e+06; slew_rate typ=1.5e+06",
    "Low noise: 9nV/√Hz": "input_noise_density typ=9e-09",
    "效率高达 91%": "efficiency max=91",
}

NOT_THE_CHIPS_FIGURES = [
    ("Design Example", "The input voltage range is 9V to 15V."),
    ("Operation", "For example, take a bicycle lamp. Its input voltage range is 9V to 15V."),
    ("Inductor Selection", "The part switches at 650kHz."),
    ("Operation", "Figure 7. Output resistance of 3Ω"),
    ("Operation", "Quiescent current 40µA vs. temperature"),
    ("Operation", "The older ZX3900 has a quiescent current of 90µA."),
    ("Operation", "Keep the junction temperature from exceeding 125°C, or shutdown may follow."),
    ("Operation", "A warning flag is set, without shutdown, when the die temperature exceeds 135°C."),
    ("Operation", "The EN pin's UVLO threshold is 1.2V."),
    ("Shutdown", "This lowers the quiescent current to 1µA."),
    ("Electrical Characteristics", "Shutdown current 1 µA"),
    ("Operation", "A logic high of 0.7V x VDD enables it."),
    ("Operation", "The dropout is 90mV for the ZX4100A and 70mV for the ZX4100B."),
    ("Features", "0.2Ω on-resistance flatness"),
    ("Features", "1MHz/2MHz switching frequency"),
    ("Features", "Common-mode input voltage range: 1V to 30V"),
    ("Features", "Raises efficiency by up to 60%"),
    ("Features", "Ripple stays small at a 20mA load"),
    ("Features", "Dropout voltage 0.6V feedback voltage"),
    ("Features", "Dropout voltage of \ufffd200mV"),
    ("Features", "PWM dimming at 25kHz frequency"),
]


@pytest.mark.parametrize("text", RUNNING_TEXT)
def test_running_text(text, vocabulary):
    assert stated(read(text, vocabulary)) == RUNNING_TEXT[text]


@pytest.mark.parametrize("text", FEATURES)
def test_features(text, vocabulary):
    assert stated(read(text, vocabulary, "Features")) == FEATURES[text]


@pytest.mark.parametrize(("heading", "text"), NOT_THE_CHIPS_FIGURES)
def test_other_figures_are_left(heading, text, vocabulary):
    assert stated(read(text, vocabulary, heading)) == ""


def test_a_figure_keeps_its_place_sentence_and_conditions(vocabulary):
    (spec,) = read("It is small. Dropout is 90mV at IOUT = 50mA. It is cheap.", vocabulary).of(Spec)
    assert (spec.origin, spec.place.line, spec.source_text) == ("prose", 22, "Dropout is 90mV at IOUT = 50mA.")
    assert [(each.quantity, each.low) for each in spec.test_conditions] == [("IOUT", 0.05)]


def test_a_repeated_figure_is_kept_once(vocabulary):
    assert len(list(read("The pump switches at 1MHz. It switches at 1MHz.", vocabulary).of(Spec))) == 1


def test_each_part_gets_its_own_figure(vocabulary):
    text = "The ZX4100 switches at 1MHz, while the ZX4101 switches at 2MHz."
    specs = read(text, vocabulary, parts=("ZX4100", "ZX4101")).of(Spec)
    assert {spec.variants: spec.typ for spec in specs} == {("ZX4100",): 1e6, ("ZX4101",): 2e6}


def test_pin_descriptions_are_read(vocabulary):
    pins = [
        Pin(number="1", name="VIN", description="Connect to a 2.8V to 5V supply.", place=Place(line=5)),
        Pin(number="2", name="ISET", description="Sets the current. VISET is 0.9V.", place=Place(line=6)),
    ]
    assert stated(read("Nothing.", vocabulary, facts=pins)) == "supply_voltage min=2.8 max=5; set_voltage typ=0.9"


def test_a_user_can_add_a_wording():
    reading = {"parameter": "switching_frequency", "before": ["hums along"]}
    vocabulary = Vocabulary([{"prose_figures": {"readings": [reading]}}])
    assert stated(read("It hums along at 400kHz.", vocabulary)) == "switching_frequency typ=400000"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("It comes in a 12-pin QFN with a maximum height of 0.6mm.", [(0.6, "max")]),
        ("The package is 0.75 mm high.", [(0.75, None)]),
        ("Use an inductor in a package of 1.2mm height.", []),
    ],
)
def test_package_heights(text, expected, vocabulary):
    assert [(each.value, each.bound) for each in read(text, vocabulary).of(Statement)] == expected


def test_a_formula_with_wrong_dimensions_cites_the_table(vocabulary):
    row = Spec(section="electrical", name="Reference", symbol="VREF", typ=1.2, unit="V", place=Place(line=4))
    (finding,) = read("IOUT = 250 × (VREF × REXT)", vocabulary, facts=[row]).of(Finding)
    assert (finding.rule, finding.place.line, finding.other_line) == ("contradiction_formula", 22, 4)
    assert "volts by ohms" in finding.message


def test_an_inverted_formula_in_a_sentence(vocabulary):
    (finding,) = read("The current follows from IOUT = 250 × REXT / VREF, within limits.", vocabulary).of(Finding)
    assert "divides ohms by volts" in finding.message


@pytest.mark.parametrize(
    "formula", ["IOUT = 250 × (VREF / REXT)", "VDROP = IOUT × ROUT", "REXT = 300 × IOUT", "REXT = 1.2V/IOUT"]
)
def test_sound_or_undecidable_formulas_pass(formula, vocabulary):
    assert not list(read(formula, vocabulary).of(Finding))


PIECES = ["1MHz", "-5V", "2V to 1V", "20°C", "and", "/", "(", "by", "drops", "supply", "thermal shutdown", "0mm high"]


@given(st.lists(st.sampled_from(PIECES), max_size=12))
def test_any_jumble_gives_ordered_figures(vocabulary, pieces):
    for spec in read(" ".join(pieces), vocabulary, "Features").of(Spec):
        figures = [figure for figure in (spec.min, spec.typ, spec.max) if figure is not None]
        assert figures
        assert figures == sorted(figures)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Works down to 0.9 V dropout", "dropout_voltage typ=0.9"),
        ("Quiescent current as low as 9 µA", "quiescent_current typ=9e-06"),
        ("Current gain bandwidth product: 100 MHz", ""),
    ],
)
def test_a_boast_is_no_floor_and_a_transistor_no_amplifier(text, expected, vocabulary):
    assert stated(read(text, vocabulary, "Features")) == expected


def test_a_figure_of_all_parts_is_not_repeated_for_one(vocabulary):
    text = "The ZX4100 has a gain bandwidth of 15 MHz. Gain bandwidth: 15 MHz."
    extraction = read(text, vocabulary, "Features", parts=("ZX4100", "ZX4200"))
    assert [spec.variants for spec in extraction.of(Spec)] == [None]
