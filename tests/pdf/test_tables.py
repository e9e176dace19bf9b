import pytest

from pdf_pages import HEADER, WIDTHS, Pages, figures

SUPPLY = ["Supply current", "I_{Q}", "No load", "", "40", "60", "µA"]
LIMIT = ["Current limit", "I_{LIM}", "", "300", "450", "", "mA"]
READ = [(None, 40e-6, 60e-6, "A"), (0.3, 0.45, None, "A")]
RATINGS = [("Input voltage", "-0.3V to 6V"), ("Junction temperature", "150°C"), ("Output current", "500mA")]
RATED = [(-0.3, None, 6, "V"), (None, None, 150, "degC"), (None, None, 0.5, "A")]


def characteristics():
    return Pages().heading("Electrical Characteristics")


def test_each_row_keeps_its_page_box_and_the_tables_defaults():
    pages = characteristics().lines("V_{IN} = 3.6V and T_{A} = 25°C unless noted.")
    top = pages.y
    supply = pages.table([HEADER, SUPPLY, LIMIT]).specs()[0]
    assert supply.place.page == 1
    assert [round(edge) for edge in supply.place.box] == [50, round(top + 14.6), 565, round(top + 29.3)]
    assert [(c.quantity, c.low, c.scope) for c in supply.test_conditions] == [
        ("VIN", 3.6, "table"),
        ("TA", 25, "table"),
    ]


def test_a_table_continues_on_the_next_page_without_its_header():
    pages = characteristics().table([HEADER, SUPPLY], down=(0, 1, 2, 3, 6, 7))
    pages.new_page()
    pages.table([["", "", "Full load", "", "", "90", "µA"], LIMIT], down=(0, 1, 2, 3, 6, 7), headers=0)
    specs = pages.specs()
    assert figures(specs) == [READ[0], (None, None, 90e-6, "A"), READ[1]]
    assert (specs[1].name, specs[1].place.page) == ("Supply current", 2)


def test_a_header_above_the_rules():
    pages = characteristics().table([HEADER], across="none", down="none")
    pages.y -= 10
    assert figures(pages.table([SUPPLY, LIMIT], down=(1, 2, 3, 6), headers=0).specs()) == READ


def test_group_titles_between_boxes_of_one_table():
    pages = characteristics().table([HEADER])
    for title, row in (("SUPPLY", SUPPLY), ("PROTECTION", LIMIT)):
        pages.text(52, pages.y + 2, title, bold=True)
        pages.y += 6
        pages.table([row], headers=0)
    assert figures(pages.specs()) == READ


def test_shading_and_invisible_rectangles_split_nothing():
    pages = characteristics()
    pages.shade(50, pages.y, 565, pages.y + 14.6)
    pages.shade(60, pages.y + 20, 560, pages.y + 21, grey=1)
    assert figures(pages.table([HEADER, SUPPLY, LIMIT]).specs()) == READ


def test_a_table_inside_a_page_frame():
    pages = characteristics().table([HEADER, SUPPLY, LIMIT], across="none", down="none")
    for line in ((40, 20, 600, 20), (40, 760, 600, 760), (40, 20, 40, 760), (580, 20, 580, 760), (600, 20, 600, 760)):
        pages.rule(*line)
    assert figures(pages.specs()) == READ


def test_several_symbols_stacked_under_one_title():
    row = ["EN pin\n- Pull-down resistor\n- Logic high\n- Logic low", "\nR_{EN}\nV_{HI}\nV_{LO}", ""]
    row += ["\n\n1.3\n", "\n100\n\n", "\n\n\n0.4", "\nkΩ\nV\nV"]
    specs = characteristics().table([HEADER, row, SUPPLY, LIMIT]).specs()
    assert [(spec.symbol, spec.parameter) for spec in specs[:3]] == [
        ("REN", "pull_resistance"),
        ("VHI", "logic_high"),
        ("VLO", "logic_low"),
    ]
    assert figures(specs[:3]) == [(None, 100e3, None, "ohm"), (1.3, None, None, "V"), (None, None, 0.4, "V")]


def test_indented_names_take_their_parents():
    rows = [HEADER, ["THERMAL SHUTDOWN", *[""] * 6], ["  Threshold", "", "", "", "150", "", "°C"]]
    rows += [["  Hysteresis", "", "", "", "15", "", "°C"], ["Undervoltage lockout", *[""] * 6]]
    rows += [["  Rising", "", "", "", "2.6", "", "V"], ["  Hysteresis", "", "", "", "0.2", "", "V"]]
    specs = characteristics().table(rows, across="header", down="inner").specs()
    assert [spec.parameter for spec in specs] == [
        "thermal_shutdown",
        "thermal_hysteresis",
        "uvlo_threshold",
        "uvlo_hysteresis",
    ]


def test_a_bound_that_wraps_is_one_expression_and_no_number():
    row = ["Output high voltage", "V_{OH}", "", "V_{DD}\n- 60", "", "", "mV"]
    high = characteristics().table([HEADER, row, SUPPLY]).specs()[0]
    assert (high.min, high.min_expression) == (None, "VDD-0.06")


def test_a_blank_unit_is_not_taken_from_the_row_above():
    leakage = characteristics().table([HEADER, LIMIT, ["Switch leakage", "", "", "", "", "1", ""]]).specs()[1]
    assert (leakage.max, leakage.doubt) == (None, "no unit is printed for it")


def test_parts_as_columns():
    pages = (
        Pages().lines("The QX4100 and QX4101 are linear regulators for cells.").heading("Electrical Characteristics")
    )
    pages.text(330, 40, "QX4100/QX4101", size=15, bold=True)
    rows = [["Parameter", "QX4100", "<", "QX4101", "<", "Unit"], ["^", "Typ", "Max", "Typ", "Max", "^"]]
    rows += [["Supply current", "40", "60", "80", "95", "µA"], ["Dropout voltage", "0.1", "", "0.2", "", "V"]]
    specs = pages.table(rows, [170, 50, 50, 50, 50, 40], headers=2).specs()
    assert [(spec.variants, spec.max) for spec in specs[:2]] == [(("QX4100",), 60e-6), (("QX4101",), 95e-6)]


def test_parts_as_stacked_lines():
    pages = Pages().heading("Maximum Ratings")
    pages.text(330, 40, "QX4100/QX4101", size=15, bold=True)
    name = "Input voltage\n" + " " * 25 + "QX4100\n" + " " * 25 + "QX4101"
    rows = [
        ["Rating", "Symbol", "Value", "Unit"],
        [name, "V_{IN}", "\n30\n25", "V"],
        ["Output current", "I_{O}", "200", "mA"],
    ]
    specs = pages.table(rows, [170, 50, 50, 40]).specs()
    assert [(spec.variants, spec.max) for spec in specs] == [(("QX4100",), 30), (("QX4101",), 25), (None, 0.2)]


def test_chinese_headings():
    header = ["参数", "符号", "测试条件", "最小值", "典型值", "最大值", "单位"]
    rows = [header, ["静态电流", *SUPPLY[1:]], ["输出电流", *LIMIT[1:]]]
    specs = Pages().heading("电气特性").table(rows, WIDTHS).specs()
    assert figures(specs) == READ
    assert [spec.parameter for spec in specs] == ["quiescent_current", "current_limit"]


def test_lists_with_leaders_or_white_space():
    for dots in (".", "-", ""):
        specs = Pages().heading("Absolute Maximum Ratings").leaders(*RATINGS, dots=dots).specs()
        assert figures(specs) == RATED
        assert {spec.section for spec in specs} == {"absolute_maximum"}


def test_lists_side_by_side_keep_their_own_headings():
    pages = Pages().heading("Absolute Maximum Ratings").leaders(*RATINGS)
    pages.y = 70
    pages.heading("Operating Ratings", x=320).leaders(
        ("Input voltage", "2.5V to 5.5V"), ("Ambient temperature", "-40°C to 85°C"), x=320
    )
    assert [spec.section for spec in pages.specs()] == ["absolute_maximum"] * 3 + ["operating"] * 2


def test_a_list_over_two_columns_stays_under_its_heading():
    pages = Pages().heading("Absolute Maximum Ratings").leaders(*RATINGS[:2]).heading("Ordering Information")
    pages.lines("Parts come on reels of three thousand, in either of two packages.")
    pages.y = 94
    pages.leaders(RATINGS[2], ("Lead temperature", "260°C"), x=320)
    assert [spec.section for spec in pages.specs()] == ["absolute_maximum"] * 4


def test_a_boxed_header_over_a_body_without_rules():
    pages = characteristics().table([HEADER])
    pages.y -= 10
    assert figures(pages.table([SUPPLY, LIMIT], across="none", down="none", headers=0).specs()) == READ


def test_white_rules_between_shaded_cells():
    pages = characteristics()
    for row in range(4):
        pages.shade(50, pages.y + 14.6 * row, 565, pages.y + 14.6 * (row + 1), grey=0.8)
    pages.canvas.setStrokeGray(1)
    table = pages.table([HEADER, SUPPLY, ["^", "^", "Full load", "", "", "90", "^"], LIMIT]).document().blocks[-1]
    assert (table.layout, table.grid[1][0].row_span) == ("ruled", 2)


def test_grades_over_groups_of_limits_without_rules_between():
    rows = [["\nParameter", "\nMin", "Commercial\nTyp", "\nMax", "\nMin", "Industrial\nTyp", "\nMax", "\nUnit"]]
    rows += [
        ["Supply current", "", "40", "60", "", "45", "80", "µA"],
        ["Current limit", "300", "450", "", "280", "450", "", "mA"],
    ]
    specs = characteristics().table(rows, [150, *[50] * 6, 40], down=(0, 1, 4, 7, 8)).specs()
    assert [(spec.conditions, spec.typ, spec.max) for spec in specs[:2]] == [
        ("Commercial", 40e-6, 60e-6),
        ("Industrial", 45e-6, 80e-6),
    ]


def test_limits_whose_unit_says_which_they_are():
    rows = [["Parameter", "Conditions", "Typical", "Limit", "Units\n(Limits)"]]
    rows += [["Supply current", "No load", "40", "60", "µA (max)"], ["Current limit", "", "450", "300", "mA (min)"]]
    assert figures(characteristics().table(rows, [150, 100, 50, 50, 55]).specs()) == READ


def test_bullets_that_mark_limits_over_temperature():
    rows = [["SYMBOL", "PARAMETER", "CONDITIONS", "", "MIN", "TYP", "MAX", "UNITS"]]
    rows += [["V_{FB}", "Feedback voltage", "", "\n•", "1.23\n1.22", "1.25\n", "1.27\n1.28", "V\nV"]]
    rows += [["I_{Q}", "Supply current", "Active\nShutdown", "•\n", "", "1.2\n0.01", "2\n1", "mA\nµA"]]
    specs = (
        characteristics().table(rows, [50, 150, 150, 14, 40, 40, 40, 40], down=(1, 2, 3, 4, 7), middle=False).specs()
    )
    assert figures(specs) == [
        (1.23, 1.25, 1.27, "V"),
        (1.22, None, 1.28, "V"),
        (None, 0.0012, 0.002, "A"),
        (None, 1e-8, 1e-6, "A"),
    ]
    assert [spec.footnotes for spec in specs] == [(), ("•",), ("•",), ()]


def test_a_table_under_an_unknown_title_is_not_more_maximum_ratings():
    ratings = [["Parameter", "Value", "Unit"], ["Supply voltage", "7", "V"], ["Output current", "200", "mA"]]
    pages = Pages().heading("Absolute Maximum Ratings").table(ratings, [170, 50, 40])
    pages.heading("Advised Working Window").table([ratings[0], ["Supply voltage", "3 to 5", "V"]], [170, 50, 40])
    assert [spec.section for spec in pages.specs()] == ["absolute_maximum", "absolute_maximum", "operating"]


@pytest.mark.parametrize("across", ["header", "none"])
def test_a_header_of_two_tiers_without_rules(across):
    rows = [["Parameter", "Symbol", "Value", "<", "Unit"], ["^", "^", "Min", "Max", "^"]]
    rows += [["Supply voltage", "V_{IN}", "-0.3", "7", "V"], ["Output current", "I_{O}", "", "200", "mA"]]
    pages = Pages().heading("Absolute Maximum Ratings").table(rows, [170, 50, 55, 55, 40], across, "none", headers=2)
    assert figures(pages.specs()) == [(-0.3, None, 7, "V"), (None, None, 0.2, "A")]


@pytest.mark.parametrize("down", ["none", (1, 4, 7)])
def test_parts_over_their_limits_without_rules(down):
    pages = characteristics()
    pages.text(330, 40, "QX4100/QX4101", size=15, bold=True)
    rows = [["Parameter", "QX4100", "<", "<", "QX4101", "<", "<", "Unit"], ["^", *["Min", "Typ", "Max"] * 2, "^"]]
    rows += [
        ["Supply current", "", "40", "60", "", "80", "95", "µA"],
        ["Current limit", "1", "2", "", "3", "4", "", "A"],
    ]
    specs = pages.table(rows, [150, *[40] * 7], "header", down, headers=2).specs()
    assert [(spec.variants[0], spec.min, spec.max) for spec in specs] == [
        ("QX4100", None, 60e-6),
        ("QX4101", None, 95e-6),
        ("QX4100", 1, None),
        ("QX4101", 3, None),
    ]


def test_group_rows_in_a_table_without_side_rules():
    rows = [HEADER, ["Supply", *"<<<<<<"], SUPPLY, ["Protection", *"<<<<<<"], LIMIT]
    specs = characteristics().table(rows, down="inner").specs()
    assert figures(specs) == READ
    assert [spec.group_heading for spec in specs] == ["Supply", "Protection"]


def test_left_aligned_figures_under_right_aligned_headings():
    pages = characteristics()
    top = pages.y
    rows = [HEADER, SUPPLY, LIMIT, SUPPLY, ["Input limit", "I_{IN}", "", "", "", "", "mA"]]
    pages.table(rows, down=(0, 1, 2, 3, 6, 7), align="right")
    for x, text in ((408, "400"), (488, "500")):
        pages.text(x, top + 68.5, text)
    assert figures(pages.specs())[-1] == (0.4, None, 0.5, "A")


def test_an_unruled_table_beside_a_column_of_text():
    pages = Pages().heading("Absolute Maximum Ratings")
    top = pages.y
    pages.table([["Parameter", "Rating"], *map(list, RATINGS)], [130, 100], across="none", down="none")
    for line in range(5):
        pages.text(320, top + 10 + 14.6 * line, "The figures were measured on a board of four layers with vias")
    assert figures(pages.specs()) == RATED
    assert [spec.conditions for spec in pages.specs()] == [None] * 3


def test_the_next_title_ends_an_unruled_table():
    pages = Pages().heading("Recommended Operating Conditions").table([HEADER, LIMIT], across="none", down="none")
    pages.text(53, pages.y + 2, "Electrical Characteristics", bold=True)
    pages.y += 8
    pages.lines("V_{IN} = 3.3V unless noted.", x=53).table([HEADER, SUPPLY], across="none", down="none")
    assert [spec.section for spec in pages.specs()] == ["operating", "electrical"]


def test_a_symbol_under_a_fraction_is_the_next_rows_limit():
    rows = [HEADER, ["Reference", "V_{REF}", "", "0.588", "0.6", "0.612", "V"]]
    rows += [["Output range", "V_{OUT}", "", "V_{REF}", "", "5", "V"]]
    specs = characteristics().table(rows, across="none", down="none").specs()
    assert figures(specs) == [(0.588, 0.6, 0.612, "V"), (None, None, 5, "V")]


def test_part_numbers_on_the_titles_line_and_values_on_a_rows_last_line():
    pages = Pages().lines("The QX4100 and QX4101 are small regulators for battery equipment.")
    pages.text(53, pages.y + 8, "ELECTRICAL CHARACTERISTICS:", bold=True)
    for x, part in ((320, "QX4100"), (400, "QX4101")):
        pages.text(x, pages.y + 8, part, bold=True, align="centre")
    pages.y += 10
    rows = [
        ["SYMBOL", "TEST CONDITIONS", "MIN", "MAX", "MIN", "MAX", "UNITS"],
        ["I_{Q}", "V_{IN}=5V", "-", "50", "-", "70", "µA"],
        ["t_{on}", "V_{IN}=3V,\nR_{L}=10Ω", "\n-", "\n35", "\n-", "\n45", "\nns"],
    ]
    specs = pages.table(rows, [70, 160, 40, 40, 40, 40, 40], across="none", down="none", middle=False).specs()
    assert [(spec.symbol, spec.conditions, spec.variants) for spec in specs[1:3]] == [
        ("IQ", "VIN=5V", ("QX4101",)),
        ("ton", "VIN=3V, RL=10Ω", ("QX4100",)),
    ]


def test_units_in_the_cells_and_no_column_for_them():
    rows = [["", "", "Min.", "Typ.", "Max."], ["Saturation voltage", "V_{CEsat}", "-", "80 mV", "0.2 V"]]
    specs = Pages().heading("Characteristics").heading("Kennwerte").table(rows, [200, 55, 55, 55, 55]).specs()
    assert figures(specs) == [(None, 0.08, 0.2, "V")]


@pytest.mark.parametrize("across", ["all", "none"])
def test_a_table_without_vertical_rules_continues_without_its_header(across):
    pages = characteristics()
    pages.y = 640
    pages.table([HEADER, SUPPLY, SUPPLY, SUPPLY], across=across, down="none").new_page()
    specs = pages.table([LIMIT, LIMIT, SUPPLY], across=across, down="none", headers=0).specs()
    assert figures(specs[3:]) == [READ[1], READ[1], READ[0]]
    assert specs[3].place.page == 2


def test_ratings_beside_an_ordering_table():
    header = ["Parameter", "Rating", "Unit", "", "Part Number", "Range", "Package"]
    rows = [header, ["Supply voltage", "6.5", "V", "", "QX4100DR", "-40 to 85°C", "SOIC-8"]]
    pages = Pages().heading("Absolute Maximum Ratings")
    pages.text(308, pages.y - 8, "Ordering Information", size=11.5, bold=True)
    specs = pages.table(rows, [130, 55, 40, 30, 80, 80, 60], across="none", down="none").specs()
    assert figures(specs) == [(None, None, 6.5, "V")]


def test_a_short_rule_parts_a_shared_condition_from_each_rows_own():
    header = ["Parameter", "Conditions", "<", "Min", "Typ", "Max", "Unit"]
    rows = [header, ["Supply current", "No load", "<", "", "40", "60", "µA"]]
    rows += [["Switch resistance", "I_{SW} = 0.2A", "V_{IN} = 5V", "", "0.1", "", "Ω"]]
    rows += [["^", "^", "V_{IN} = 3V", "", "0.2", "", "Ω"]]
    specs = characteristics().table(rows, [150, 90, 90, 40, 40, 40, 40], down="none", middle=False).specs()
    assert [spec.conditions for spec in specs[1:]] == ["ISW = 0.2A, VIN = 5V", "ISW = 0.2A, VIN = 3V"]
