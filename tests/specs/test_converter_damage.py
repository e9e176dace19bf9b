from chipsheet.extract import steps
from chipsheet.facts.specs import Spec
from chipsheet.read import read_document
from chipsheet.vocabulary import Vocabulary

VOCABULARY = Vocabulary()
HEADER = "Parameter|Symbol|Conditions|Min|Typ|Max|Unit"
SUPPLY = "Supply voltage|VIN||2.7||5.5|V"


def read(heading, body):
    text = f"# QX4100 Example Regulator\n\n## {heading}\n\n{body}\n"
    found = steps.extract(read_document(text.encode(), "sheet.md", VOCABULARY), VOCABULARY)
    return [spec for spec in found.of(Spec) if spec.origin == "table"]


def table(header, *rows):
    lines = [header, "|".join(["---"] * (header.count("|") + 1)), *rows]
    return read("Electrical Characteristics", "\n".join(f"|{line}|" for line in lines))


def ratings(*lines):
    return read("Absolute Maximum Ratings", "\n\n".join(["IN to GND ........ -0.3V to +7V", *lines]))[1:]


def test_a_rail_copied_under_every_bound_is_withheld():
    spec = table(HEADER, SUPPLY, "Bypass level|VB|No load|V IN|V IN|V IN|V")[1]
    assert spec.doubt
    assert spec.min_expression is None


def test_values_above_a_stranded_unit_are_withheld():
    found = table(
        "Parameter|25°C|-40°C to +85°C|Unit",
        "On resistance|3|4|Ω max",
        "Pin capacitance|7|0.6|pF typ",
        "|||µA max",
    )
    assert [spec.max for spec in found[:2]] == [3, 4]
    assert [(spec.typ, bool(spec.doubt)) for spec in found[2:]] == [(None, True)]


def test_a_value_after_a_broken_condition_is_withheld():
    (spec,) = ratings("Power Dissipation (four layers, TA = ........ +0.4V")
    assert spec.doubt
    assert spec.max is None


def test_a_fraction_is_read_only_in_lsb():
    found = table(HEADER, "Linearity|INL||-2|±1/4|2|LSB", "Offset|VOS||-3|±1/2|3|mV")
    assert [spec.typ for spec in found] == [0.25, None]


def test_a_range_broken_at_its_degree_sign():
    found = ratings("Storage Temperature ........ -55", "°C to +140°C", "Junction Temperature ........ +135°C")
    assert (found[0].min, found[0].max) == (-55, 140)


def test_soldering_stays_a_maximum_rating_under_a_running_head():
    (spec,) = ratings("## Tiny Example Regulator", "Lead Temperature (soldering, 5s) ........ +270°C")
    assert spec.section == "absolute_maximum"


def test_every_derated_package_is_a_dissipation():
    found = ratings(
        "Power Dissipation (TA = +60°C) 8-Pin SO (derate 5mW/°C) ........ 450mW",
        "6-Pin DFN (derate 9mW/°C) ........ 810mW",
    )
    assert [spec.parameter for spec in found] == ["power_dissipation"] * 2
    assert (found[1].name, found[1].conditions) == ("Power Dissipation 6-Pin DFN (derate 9mW/°C)", "TA = +60°C")


def test_a_thermal_resistance_is_no_dissipation():
    found = ratings("| Power Dissipation |\n|---|\n| 8-Pin SO ........ 450mW |\n| θJA ........ 140°C/W |")
    assert found[-1].name == "θJA"


def test_a_supply_without_its_value_does_not_name_the_pins_below():
    found = ratings("VDD Supply ........ SENSE ........ -0.3V to 9V -0.3V to 20V", "MODE ........ -0.3V to 2V")
    assert (found[-1].name, found[-1].parameter) == ("MODE", None)


def test_a_nameless_row_takes_the_name_that_shares_its_symbol():
    found = table(HEADER, SUPPLY, "|VREG|No load|3.2|3.3|3.4|V", "Regulated level|VREG|Full load|3.1|3.3|3.4|V")
    assert found[1].name == "Regulated level"


def test_ports_and_loads_take_the_name_above():
    found = table(HEADER, "RETURN LOSS||||||", "Input||||9||dB", "Supply Current||||||", "Full Load||||40||mA")
    assert [spec.name for spec in found] == ["RETURN LOSS Input", "Supply Current Full Load"]


def test_upper_bounds_on_rails():
    found = ratings(
        "OUT to GND ........ -0.3V to (V 15 + 0.4V)",
        "SW to GND ........ -0.3V to (VIN + 0.4V) (-3V for 20ns)",
        "REF to GND ........ -0.3V to Min. (2.5, VS + 0.4)V",
    )
    assert [spec.max_expression for spec in found] == ["V15+0.4", "VIN+0.4", "min(2.5,VS+0.4)"]


def test_a_dissipation_title_that_opens_a_list():
    (spec,) = read("Absolute Maximum Ratings", "Power Dissipation (TA = +60°C)\n\nSO (derate 5mW/°C) ........ 450mW")
    assert (spec.parameter, spec.max) == ("power_dissipation", 0.45)
