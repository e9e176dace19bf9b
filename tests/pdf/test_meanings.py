"""What a row means when it is said elsewhere: in a caption, a heading row, the weight of the type."""

from pdf_pages import HEADER, Pages, figures

SUPPLY = ["Supply current", "I_{Q}", "No load", "", "40", "60", "µA"]
LIMIT = ["Current limit", "I_{LIM}", "", "300", "450", "", "mA"]
NO_CONDITIONS = ["Characteristic", "Symbol", "Min", "Typ", "Max", "Unit"]
WIDE_NAMES = [280, 55, 40, 40, 40, 40]


def characteristics(pages=None):
    return (pages or Pages()).heading("Electrical Characteristics")


def family(*parts):
    pages = Pages()
    pages.lines(f"The {', '.join(parts[:-1])} and {parts[-1]} are small regulators for battery equipment.")
    return pages


def test_a_row_across_the_values_states_the_conditions_of_those_below():
    rows = [HEADER, ["Supply current", "I_{Q}", "bus idle; T_{A} = 85°C", "<", "<", "<", "<"]]
    rows += [["^", "^", f"V_{{DD}} = {volts}V", "", "", current, "µA"] for volts, current in (("5", "9"), ("3", "6"))]
    specs = characteristics().table([*rows, LIMIT]).specs()
    assert [spec.conditions for spec in specs] == [
        "bus idle; TA = 85°C, VDD = 5V",
        "bus idle; TA = 85°C, VDD = 3V",
        None,
    ]


def test_the_first_lines_conditions_are_not_those_of_the_second():
    gain = ["Current gain (I_{C} = 1 mA)\n   (I_{C} = 50 mA)", "h_{FE}", "70\n40", "", "", ""]
    specs = characteristics().table([NO_CONDITIONS, gain], WIDE_NAMES).specs()
    assert [(spec.name, spec.conditions, spec.min) for spec in specs] == [
        ("Current gain", "IC = 1 mA", 70),
        ("Current gain", "IC = 50 mA", 40),
    ]


def test_bold_limits_hold_over_temperature_where_the_text_says_so():
    def specs(note):
        pages = characteristics().lines(f"T_{{A}} = 25°C unless noted. {note}")
        top = pages.y
        pages.table([HEADER, SUPPLY, ["^", "^", "^", "", "", "", "µA"], LIMIT])
        pages.text(500, top + 39.5, "90", bold=True)
        return pages.specs()[:2]

    room, hot = specs("Boldface limits apply over the operating temperature range.")
    assert (room.conditions, hot.conditions) == ("No load", "No load, over the full temperature range")
    assert (hot.max, hot.test_conditions) == (90e-6, ())
    assert [spec.conditions for spec in specs("")] == ["No load", "No load"]


def test_percentages_around_a_typical_value():
    specs = characteristics().table([HEADER, ["Feedback voltage", "V_{FB}", "", "-3%", "600", "+3%", "mV"]]).specs()
    assert figures(specs) == [(0.582, 0.6, 0.618, "V")]


def test_times_under_a_timing_row_are_timing_and_bandwidths_are_not():
    rows = [HEADER, SUPPLY, ["AC CHARACTERISTICS", "<", "<", "<", "<", "<", "<"]]
    rows += [["Rise time", "t_{R}", "", "", "20", "", "ns"], ["Gain bandwidth", "GBW", "", "", "3", "", "MHz"]]
    assert [spec.section for spec in characteristics().table(rows).specs()] == ["electrical", "timing", "electrical"]


def test_a_diodes_one_table_of_ratings_and_characteristics():
    rows = [
        ["Parameter", "Symbol", "Value", "Unit"],
        ["Peak reverse voltage", "V_{RRM}", "400", "V"],
        ["Maximum forward voltage", "V_{F}", "1.1", "V"],
        ["Typical junction capacitance", "C_{J}", "15", "pF"],
    ]
    specs = Pages().heading("Maximum Ratings and Electrical Characteristics").table(rows, [200, 55, 55, 40]).specs()
    assert [spec.section for spec in specs] == ["absolute_maximum", "electrical", "electrical"]
    assert figures(specs) == [(None, None, 400, "V"), (None, None, 1.1, "V"), (None, 15e-12, None, "F")]


def test_a_table_numbered_as_a_figure():
    pages = characteristics().lines("Figure 7: Operating Conditions")
    assert {spec.section for spec in pages.table([HEADER, SUPPLY, LIMIT]).specs()} == {"operating"}


def test_a_thermal_resistance_named_only_over_its_column():
    pages = characteristics().table([HEADER, SUPPLY]).heading("Computing Heat")
    rows = [["Package", "Thermal Resistance\n(θ_{JA})"], ["SOIC-8", "120°C/W"], ["MSOP-8", "180°C/W"]]
    assert [(spec.parameter, spec.package, spec.typ) for spec in pages.table(rows, [90, 110]).specs()[1:]] == [
        ("thermal_resistance_junction_ambient", "SOIC-8", 120),
        ("thermal_resistance_junction_ambient", "MSOP-8", 180),
    ]


def test_the_last_of_a_list_of_pins_is_no_symbol():
    pages = Pages().heading("Absolute Maximum Ratings")
    pages.leaders(("DIN, CLK, CS", "-0.3V to 6V"), ("Junction temperature, TJ", "150°C"), ("Supply", "7V"))
    assert [spec.symbol for spec in pages.specs()] == [None, "TJ", None]


def test_ranks_across_the_top():
    pages = characteristics(family("QX4100A", "QX4100B")).table([HEADER, SUPPLY]).heading("hFE Classification")
    specs = pages.table([["Classification", "A", "B"], ["h_{FE}", "110 ~ 220", "200 ~ 450"]], [90, 60, 60]).specs()
    assert [(spec.conditions, spec.min, spec.max, spec.variants) for spec in specs[1:]] == [
        ("Rank A", 110, 220, ("QX4100A",)),
        ("Rank B", 200, 450, ("QX4100B",)),
    ]


def test_a_caption_names_its_grades():
    pages = characteristics(family("QX4100A", "QX4100B", "QX4100C"))
    pages.heading("QX4100Axx/Cxx").table([HEADER, SUPPLY]).heading("QX4100Bxx").table([HEADER, SUPPLY])
    assert [spec.variants for spec in pages.specs()] == [("QX4100A", "QX4100C"), ("QX4100B",)]


def test_a_register_table_is_no_specification():
    rows = [["Register", "Name", "R/W", "Default"], ["01h", "Timing control", "W", "0"], ["02h", "Gain", "W", "0"]]
    assert len(characteristics().table([HEADER, SUPPLY]).table(rows, [70, 150, 40, 50]).specs()) == 1


def test_a_pumps_clock_is_its_switching_frequency():
    clock = ["Clock Frequency", "F_{CLK}", "", "", "650", "", "kHz"]
    pages = characteristics(Pages().lines("The QX4100 is a white LED driver with a charge pump for LED backlights."))
    pages.text(300, 40, "White LED Driver", size=15, bold=True)
    assert pages.table([HEADER, clock]).specs()[0].parameter == "switching_frequency"


def test_a_lower_bound_under_max_is_withheld():
    spec = characteristics().table([HEADER, ["LED supply", "V_{LED}", "", "", "", "> 17", "V"]]).specs()[0]
    assert (spec.max, spec.doubt) == (None, "its max is printed as a min")
