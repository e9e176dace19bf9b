"""Tables in the manner of particular makers, with invented parts and figures."""

import pytest

from pdf_pages import HEADER, Pages, figures

SUPPLY = ["Supply current", "I_{Q}", "No load", "", "40", "60", "µA"]


def characteristics():
    return Pages().heading("Electrical Characteristics")


def ratings():
    return Pages().heading("Absolute Maximum Ratings")


def test_a_star_stands_for_the_grade_to_the_left():
    rows = [
        ["Parameter", "QX4100P", "<", "QX4100PA", "<", "Units"],
        ["^", "Typ", "Max", "Typ", "Max", "^"],
        ["Offset voltage", "60", "250", "*", "500", "µV"],
    ]
    specs = characteristics().table(rows, [170, 45, 45, 45, 45, 45], headers=2).specs()
    assert figures(specs) == [(None, 60e-6, 250e-6, "V"), (None, 60e-6, 500e-6, "V")]


def test_limits_on_the_lines_under_a_typical_value():
    rows = [
        ["Symbol", "Parameter", "Conditions", "Typ", "Limit", "Units\n(Limits)"],
        ["V_{OUT}", "Output voltage", "V_{IN} = 12V", "5.0", "\n4.80/4.75\n5.20/5.25", "V\nV(min)\nV(max)"],
        ["I_{Q}", "Supply current", "", "5", "\n10", "mA\nmA(max)"],
    ]
    widths = [55, 150, 110, 45, 60, 55]
    unexplained = characteristics().table(rows, widths, middle=False).specs()
    assert figures(unexplained) == [(None, None, None, None), (None, 0.005, 0.01, "A")]
    assert "4.80/4.75" in unexplained[0].doubt
    pages = characteristics().lines("Boldface limits apply over the operating temperature range.")
    specs = pages.table(rows, widths, middle=False).specs()
    assert figures(specs) == [(4.8, 5, 5.2, "V"), (4.75, None, 5.25, "V"), (None, 0.005, 0.01, "A")]
    assert specs[1].conditions == "VIN = 12V, over the full temperature range"


def test_a_pair_under_a_unit_of_min_and_max():
    rows = [["Parameter", "Limit", "Unit"], ["Supply voltage", "2.35/5.25", "V min/max"], ["Current", "3", "mA max"]]
    assert figures(characteristics().table(rows, [170, 60, 60]).specs()) == [
        (2.35, None, 5.25, "V"),
        (None, None, 0.003, "A"),
    ]


def test_a_column_for_each_quantity():
    rows = [["Range", "Ambient Temperature", "V_{CC}"], ["Industrial", "-40°C to +85°C", "2.7V to 3.6V"]]
    specs = Pages().heading("Operating Range").table(rows, [80, 120, 90]).specs()
    assert [(spec.parameter, spec.conditions, spec.min, spec.max) for spec in specs] == [
        ("ambient_temperature", "Industrial", -40, 85),
        ("supply_voltage", "Industrial", 2.7, 3.6),
    ]


def test_columns_of_parts_with_a_row_of_marking_codes():
    rows = [
        ["Parameter", "Symbol", "QX12", "QX13", "QX14", "Unit"],
        ["Marking code", "", "S2", "S3", "S4", ""],
        ["Peak reverse voltage", "V_{RRM}", "20", "30", "40", "V"],
    ]
    assert [spec.max for spec in ratings().table(rows, [170, 50, 45, 45, 45, 40]).specs() if spec.unit] == [20, 30, 40]


def test_the_number_of_a_test_circuit_is_no_value():
    specs = characteristics().table([[*HEADER, "CIRCUIT"], [*SUPPLY, "2"]], [140, 50, 110, 40, 40, 40, 40, 50]).specs()
    assert figures(specs) == [(None, 40e-6, 60e-6, "A")]


def test_a_bracketed_group_under_two_rows_of_header():
    rows = [["Parameter", "Symbol", "Conditions", "Limits", "<", "<", "Unit"], [*"^^^", "Min.", "Typ.", "Max.", "^"]]
    specs = characteristics().table([*rows, ["[Supply]", *"<<<<<<"], SUPPLY], headers=2).specs()
    assert figures(specs) == [(None, 40e-6, 60e-6, "A")]


@pytest.mark.parametrize(
    ("printed", "low"), [("0.3V to 6V", -0.3), ("55°C to 150°C", -55), ("2.5V to 5.5V", 2.5), ("0°C to 70°C", 0)]
)
def test_a_minus_sign_that_runs_into_a_leader_of_dashes(printed, low):
    assert ratings().lines(f"Input range------------------{printed}", "Power------------1W").specs()[0].min == low


def test_thermal_resistances_in_two_columns_after_a_leader():
    pages = Pages().heading("Thermal Information").lines("Thermal Resistance   θ_{JA} (°C/W)   θ_{JC} (°C/W)")
    for x, text in ((50, "16 Ld QFN Package . . . . . . . ."), (200, "39"), (250, "3")):
        pages.text(x, pages.y + 8, text)
    assert [(spec.symbol, spec.typ, spec.unit) for spec in pages.specs()] == [
        ("θJA", 39, "degC/W"),
        ("θJC", 3, "degC/W"),
    ]


def test_a_middle_column_is_typical_whatever_it_is_called():
    rows = [["Name", "Min.", "Standard value", "Max.", "Unit"], ["High time", "0.2", "0.3", "0.4", "µs"]]
    assert figures(characteristics().table(rows, [120, 45, 80, 45, 45]).specs()) == [(2e-7, 3e-7, 4e-7, "s")]


def test_a_bullet_before_the_minimum():
    pages = characteristics().lines("The ● denotes limits that hold over the operating temperature range.")
    spec = pages.table([HEADER, ["Output voltage", "", "", "● 1.46", "1.5", "1.54", "V"]]).specs()[0]
    assert (spec.min, spec.conditions) == (1.46, "min and max over the full temperature range")


def test_a_package_inside_the_column_of_ratings():
    rows = [
        ["Symbol", "Parameter", "Rating", "<", "Unit"],
        ["V_{CC}", "Supply voltage", "6.5", "<", "V"],
        ["θ_{JA}", "Thermal resistance", "SO-8", "116", "°C/W"],
    ]
    spec = ratings().table(rows, [55, 150, 50, 50, 45]).specs()[1]
    assert (spec.conditions, spec.typ) == ("SO-8", 116)


def test_values_that_span_some_of_the_parts():
    pages = Pages().lines("The QX4100, QX4101, QX4102 and QX4103 are small rectifiers for power supplies.")
    rows = [
        ["Parameter", "QX4100", "QX4101", "QX4102", "QX4103", "Unit"],
        ["Reverse voltage", "20", "30", "40", "60", "V"],
        ["Forward current", "3", "<", "2", "<", "A"],
    ]
    specs = pages.heading("Maximum Ratings").table(rows, [150, 50, 50, 50, 50, 40]).specs()
    assert {spec.max: spec.variants for spec in specs[4:]} == {3: ("QX4100", "QX4101"), 2: ("QX4102", "QX4103")}


def test_unruled_ratings_with_a_column_for_each_part():
    pages = ratings()
    rows = [("", "QX4100", "QX4102"), ("Supply voltage", "32V", "26V"), ("Input voltage", "30V", "24V")]
    for line, row in enumerate([*rows, ("Input current", "50 mA", "40 mA")]):
        for x, text in zip((50, 250, 350), row, strict=True):
            pages.text(x, pages.y + 10 + 12 * line, text)
    assert [(spec.conditions, spec.max) for spec in pages.specs()[:2]] == [("QX4100", 32), ("QX4102", 26)]


def test_packages_that_start_with_to_head_values_and_a_paths_ends_are_conditions():
    rows = [
        ["Parameter", "FROM (INPUT)", "TO (OUTPUT)", "TO-220", "TO-92", "Unit"],
        ["Delay", "A", "Y", "5", "7", "ns"],
    ]
    specs = characteristics().table(rows, [100, 80, 80, 50, 50, 40]).specs()
    assert [(spec.conditions, spec.typ) for spec in specs] == [
        ("from A, to Y, TO-220", 5e-9),
        ("from A, to Y, TO-92", 7e-9),
    ]
