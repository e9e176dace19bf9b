from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from chipsheet.extract.conditions import parse_conditions, with_defaults
from chipsheet.extract.expressions import scale_expression
from chipsheet.extract.parameters import parameter_key
from chipsheet.extract.units import parse_unit
from chipsheet.extract.values import find_quantities, parse_value, split_notes
from chipsheet.read.inline import plain, tidy
from chipsheet.vocabulary import Vocabulary

VOCABULARY = Vocabulary()
PREFIXES = {"p": -12, "n": -9, "u": -6, "µ": -6, "m": -3, "": 0, "k": 3}
NUMBERS = st.decimals(min_value=-9999, max_value=9999, places=3)
DATASHEET_TEXT = st.text("0123456789.,+-±~()^{}/ %°µΩ×=<>≤tomkVAINx'\"\\;", max_size=40)


def numbers(text, **options):
    return [figure.number for figure in parse_value(tidy(text), VOCABULARY, **options).figures]


@pytest.mark.parametrize(
    ("text", "name", "factor"),
    [
        ("μS", "s", "1e-6"),
        ("MHZ", "Hz", "1e6"),
        ("uA", "A", "1e-6"),
        ("mA(%)", "A", "1e-3"),
        ("k Ω", "ohm", "1e3"),
        ("℃", "degC", "1"),
        ("^{o}C/W", "degC/W", "1"),
        ("K/W", "degC/W", "1"),
        ("V/µs", "V/s", "1e6"),
        ("V/mV", "", "1e3"),
        ("nV/√Hz", "V/sqrtHz", "1e-9"),
        ("mAdc", "A", "1e-3"),
        ("ns max", "s", "1e-9"),
        ("FA", "A", "1e-6"),
        ("VDC or Vpk", "V", "1"),
        ("G/A", "gauss/A", "1"),
        ("mV/G", "V/gauss", "1e-3"),
        ("%W", "%/W", "1"),
        ("times", "", "1"),
    ],
)
def test_unit_spellings(text, name, factor):
    assert parse_unit(tidy(text), VOCABULARY) == (name, Decimal(factor))


@pytest.mark.parametrize("text", ["MA", "MS", "m", "\ufffdA", "apples", "", "G", "V or mV", "µA || kΩ"])
def test_no_unit_is_guessed(text):
    assert parse_unit(text, VOCABULARY) is None


def test_siemens_only_where_expected():
    assert [parse_unit("mS", VOCABULARY, expected).name for expected in (None, "S")] == ["s", "S"]


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("-0.3-6", ["-0.3", "6"]),
        ("−40–150", ["-40", "150"]),
        ("-0.3~7V", ["-0.3", "7"]),
        ("0to 30", ["0", "30"]),
        ("-65 ... 150", ["-65", "150"]),
        ("--", []),
        ("Note 2", []),
        ("100 ⁽¹⁾", ["100"]),
        ("14.3 (-8%)", ["14.3"]),
        ("0.50 BSC", ["0.5"]),
        ("1,100", ["1100"]),
        ("1,5", ["1.5"]),
        ("2 x 10^{-4}", ["0.0002"]),
        ("6 .0", ["6"]),
        ("10 MΩ || 5 pF", ["10"]),
        ("1.5x10^-4", ["0.00015"]),
        ("1.5 x 10 ^{-4}", ["0.00015"]),
        ("110 ... 220", ["110", "220"]),
        ("5V[1][2]", ["5"]),
        ("[3]", []),
    ],
)
def test_cells(text, wanted):
    assert numbers(text) == [Decimal(number) for number in wanted]


@pytest.mark.parametrize(
    ("text", "number", "bound"),
    [("> 17", 17, "min"), ("< 15 nA", 15, "max"), ("typ.90", 90, "typ"), ("60 ~", 60, "min")],
)
def test_a_cell_may_say_which_bound_it_is(text, number, bound):
    value = parse_value(text, VOCABULARY)
    assert ([figure.number for figure in value.figures], value.bound) == ([number], bound)


@pytest.mark.parametrize(
    ("text", "rest", "marks"),
    [
        ("Power dissipation (Note 1.)", "Power dissipation", ("1",)),
        ("CLKOUT [2] disabled", "CLKOUT disabled", ("2",)),
        ("f = 0 Hz [2], VDD = 5V [3][4]", "f = 0 Hz, VDD = 5V", ("2", "3", "4")),
        ("D[3] high, SEL [1] = 0", "D[3] high, SEL [1] = 0", ()),
    ],
)
def test_note_marks_in_text(text, rest, marks):
    assert split_notes(text) == (rest, marks)


def test_a_document_with_decimal_commas_has_no_thousands():
    assert numbers("1,250", decimal_comma=True) == [Decimal("1.25")]


@pytest.mark.parametrize(
    "text", ["1.5 2.8", "TBD", "1/2", "Internally limited", "5\ufffd", "3V or 5V", "GND or 5V", "18 < 30 V"]
)
def test_what_is_not_a_value(text):
    assert parse_value(text, VOCABULARY) is None


@pytest.mark.parametrize(
    ("text", "unit", "expression"),
    [
        ("VIN + 0.7V", "V", "VIN+0.7"),
        ("VDD - 25", "mV", "VDD-0.025"),
        ("0.7VDD", "V", "0.7*VDD"),
        ("0.7 (VS)", "V", "0.7*(VS)"),
        ("30% VDD", "V", "0.3*VDD"),
        ("VNOM - 1.5%", "V", "VNOM*(1-0.015)"),
        ("(VIN+0.3V) w/ 6V max", "V", "min(VIN+0.3,6)"),
        ("the greater of (VA + 1V) or (VB + 1V)", "V", "max(VA+1,VB+1)"),
        ("VIN + 0.3V or +7V", "V", "min(VIN+0.3,7)"),
        ("PD/ (VIN - VOUT)", "mA", "PD/(VIN-VOUT)"),
        ("VI(OUT) ≤ VI(BAT) - 60 mV", "V", "VIBAT-0.06"),
        ("20 + 0.1Cb", "ns", "(20+0.1*CB)*0.000000001"),
    ],
)
def test_expressions_give_no_number(text, unit, expression):
    (figure,) = parse_value(text, VOCABULARY).figures
    assert figure.number is None
    assert scale_expression(figure.expression, parse_unit(unit, VOCABULARY)) == expression


@given(
    NUMBERS, st.sampled_from(sorted(PREFIXES)), st.sampled_from(["V", "A", "Hz", "s", "F"]), st.sampled_from(["", " "])
)
def test_scaling_gives_the_double_that_a_user_would_type(number, prefix, unit, space):
    typed = float(f"{number}e{PREFIXES[prefix]}")
    (figure,) = parse_value(f"{number}{space}{prefix}{unit}", VOCABULARY).figures
    assert parse_unit(figure.unit_text, VOCABULARY).scale(figure.number) == typed
    (quantity,) = find_quantities(f"It takes {number}{space}{prefix}{unit} at most.", VOCABULARY)
    assert (quantity.low, quantity.high, quantity.unit) == (typed, typed, unit)


@given(NUMBERS, NUMBERS, st.sampled_from([" to ", "~", " ~ ", "...", "V to "]))
def test_a_range_keeps_both_signs(low, high, joint):
    assert numbers(f"{low}{joint}{high}") == [low, high]


@given(DATASHEET_TEXT)
def test_any_text_gives_a_value_or_none_and_expressions_hold_only_arithmetic(text):
    parse_unit(text, VOCABULARY)
    parse_conditions(text, VOCABULARY)
    find_quantities(plain(text), VOCABULARY)
    value = parse_value(text, VOCABULARY)
    for figure in value.figures if value else ():
        expression = scale_expression(figure.expression or "", parse_unit("mV", VOCABULARY))
        assert all(char.isalnum() or char in "+-*/().,_%" for char in expression)


def test_quantities_in_prose():
    found = find_quantities("From 2.8-5.5V, or 6-V to 60-V, ±1% of 20mA/LED in 4 a day.", VOCABULARY)
    assert [(q.low, q.high, q.unit) for q in found] == [(2.8, 5.5, "V"), (6, 60, "V"), (1, 1, "%"), (0.02, 0.02, "A")]


def test_conditions():
    text = "1.5x mode, 3V ≤ VIN ≤ 4.2V, CIN = COUT = 1µF, RSET=7.5k, VOUT < 0.5V, VEN = 0.7VDD, Tamb = -40°C to +85°C"
    assert [(c.quantity, c.low, c.high, c.unit) for c in parse_conditions(text, VOCABULARY)] == [
        ("MODE", 1.5, 1.5, None),
        ("VIN", 3, 4.2, "V"),
        ("CIN", 1e-6, 1e-6, "F"),
        ("COUT", 1e-6, 1e-6, "F"),
        ("RSET", 7500, 7500, "ohm"),
        ("VOUT", None, 0.5, "V"),
        ("TA", -40, 85, "degC"),
    ]


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("Gain = 3/2", ("MODE", 1.5, None)),
        ("Gain = 1×", ("MODE", 1, None)),
        ("3/2x mode", ("MODE", 1.5, None)),
        ("Gain = 10", ("GAIN", 10, None)),
        ("RSET = 24.3 kW", ("RSET", 24300, "ohm")),
        ("PD = 2 W", ("PD", 2, "W")),
    ],
)
def test_gains_and_lost_ohms_in_conditions(text, wanted):
    assert [(c.quantity, c.low, c.unit) for c in parse_conditions(text, VOCABULARY)] == [wanted]


def test_a_resistor_in_prose_is_never_in_watts():
    found = find_quantities("With RSET = 24.3 kW it blinks 3 times and takes 2 W.", VOCABULARY)
    assert [(q.low, q.unit) for q in found] == [(24300, "ohm"), (2, "W")]


def test_a_rows_own_conditions_win():
    own, defaults = (parse_conditions(text, VOCABULARY) for text in ("VIN = 5V", "VIN = 3.6V, TA = 25°C"))
    assert [(c.quantity, c.low, c.scope) for c in with_defaults(own, defaults)] == [
        ("VIN", 5, "row"),
        ("TA", 25, "table"),
    ]


@pytest.mark.parametrize(
    ("name", "unit", "conditions", "size", "key"),
    [
        ("Quiescent Current", "A", "EN = Low", 1e-6, "shutdown_current"),
        ("Quiescent Current", "A", "outputs disabled", 1e-3, "quiescent_current"),
        ("Thermal Shutdown", "degC", "20°C hysteresis", 160, "thermal_shutdown"),
        ("Thermal Protection", "degC", "Hysteresis", 20, "thermal_hysteresis"),
        ("Enable voltage", "V", "Logic low", 0.4, "logic_low"),
        ("Output Voltage Step Size", "V", None, 0.008, None),
        ("Quiescent Current", "A", None, 900, "quiescent_current"),
        ("Quiescent Current", "V", None, 1, None),
        ("Off-state Supply Current", "A", None, 1e-6, "shutdown_current"),
        ("Logic Supply Voltage", "V", None, 3.3, "supply_voltage"),
        ("Bootstrap Supply Voltage", "V", None, 5, None),
        ("Low Battery Input Threshold", "V", None, 0.5, None),
        ("使能高电平", "V", None, 1.4, "logic_high"),
        ("LED switching frequency", "Hz", None, 312, "pwm_frequency"),
        ("Charging Current", "A", None, 31e-6, "timing_charge_current"),
        ("hfe", "", "IC = 1 mA, f = 1 kHz", 100, "small_signal_gain"),
        ("Supply Current", "A", "SHDN = VIN", 1e-3, "quiescent_current"),
        ("Supply Current", "A", "SHDN = 0V", 1e-6, "shutdown_current"),
        ("振荡频率", "Hz", None, 1e6, "switching_frequency"),
    ],
)
def test_keys(name, unit, conditions, size, key):
    assert parameter_key(VOCABULARY, name, unit, None, conditions, size=size) == key


def test_a_user_adds_names_and_keys():
    words = Vocabulary(
        [{"parameters": {"shutdown_current": {"names": ["nap drain"]}, "hum": {"unit": "V", "names": ["hum*"]}}}]
    )
    assert parameter_key(words, "Nap drain", "A") == "shutdown_current"
    assert parameter_key(words, "Humming input voltage", "V") == "hum"
