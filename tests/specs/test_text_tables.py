from hypothesis import given
from hypothesis import strategies as st

from chipsheet.extract import steps
from chipsheet.facts.findings import Finding, SourceTable
from chipsheet.facts.specs import Footnote, Spec
from chipsheet.read import read_document
from chipsheet.vocabulary import Vocabulary

VOCABULARY = Vocabulary()
HEADER = "Symbol|Parameter|Conditions|Min|Typ|Max|Unit"
SUPPLY = "VIN|Supply voltage||2.7||5.5|V"


def extraction(heading, *rows, after=""):
    lines = [f"|{row}|" for row in rows]
    lines.insert(1, "|---" * (rows[0].count("|") + 1) + "|")
    text = "# QX4100 Example Regulator\n\n## " + heading + "\n\n" + "\n".join(lines) + "\n\n" + after
    return steps.extract(read_document(text.encode(), "sheet.md", VOCABULARY), VOCABULARY)


def specs(*rows, heading="Electrical Characteristics"):
    return [spec for spec in extraction(heading, *rows).of(Spec) if spec.origin == "table"]


def figures(found):
    return [(spec.min, spec.typ, spec.max, spec.unit) for spec in found]


def test_stacked_lines_run_together():
    found = specs(HEADER, "IQ|Quiescent current|1x mode, VIN = 4V 2x mode, VIN = 3V||1.5 3.8||mA mA")
    assert [(spec.conditions, spec.typ) for spec in found] == [
        ("1x mode, VIN = 4V", 0.0015),
        ("2x mode, VIN = 3V", 0.0038),
    ]


def test_stacks_of_unequal_height_are_refused_with_a_finding():
    found = extraction("Electrical Characteristics", HEADER, SUPPLY, "f|Frequency|A B C|1 1.6 1.6|1.3 2.1||MHz MHz MHz")
    assert figures(found.of(Spec))[1] == (None, None, None, None)
    assert [finding.place.line for finding in found.of(Finding) if finding.rule == "value_unclear"] == [8]


def test_several_symbols_in_one_row():
    found = specs(HEADER, "RP VHI VLO|Enable pin • Pull-down resistor • Logic high • Logic low||1.2|150|0.3|kΩ V V")
    assert [spec.symbol for spec in found] == ["RP", "VHI", "VLO"]
    assert figures(found) == [(None, 150e3, None, "ohm"), (1.2, None, None, "V"), (None, None, 0.3, "V")]


def test_several_symbols_spread_over_the_rows_below():
    found = specs(
        HEADER, "IL VHI VLO|Enable pin • Leakage • Logic high • Logic low||-1||1|µA", "|||1.2|||V", "|||||0.3|V"
    )
    assert [spec.parameter for spec in found] == ["leakage_current", "logic_high", "logic_low"]


def test_merged_cells_are_inherited_from_above_or_below():
    rows = [
        "RO|Output resistance|1x mode||2||Ω",
        "||2x mode||5||",
        "IL|Leakage|TA = 25°C|||1|",
        "IL|Leakage|TA = 85°C|||9|µA",
    ]
    assert figures(specs(HEADER, *rows)) == [
        (None, 2, None, "ohm"),
        (None, 5, None, "ohm"),
        (None, None, 1e-6, "A"),
        (None, None, 9e-6, "A"),
    ]


def test_a_ratio_does_not_take_the_unit_above_it():
    assert specs(HEADER, SUPPLY, "K|Current ratio|||400||")[1].unit is None


def test_a_name_and_a_symbol_in_each_others_columns():
    (spec,) = specs(HEADER, "Thermal protection|TPROT|||150||°C")
    assert (spec.symbol, spec.name) == ("TPROT", "Thermal protection")


def test_a_two_row_header():
    found = specs("Symbol|Parameter|QX4100|||Unit", "||Min|Typ|Max|", "IQ|Supply current|1|2|3|mA")
    assert figures(found) == [(0.001, 0.002, 0.003, "A")]


def test_plus_minus_under_a_heading_and_alone():
    (accuracy,) = specs(HEADER, "ACC|Current accuracy|||±3||%")
    assert (accuracy.typ, accuracy.plus_minus) == (3, True)
    rows = [
        "Parameter|Rating|Unit",
        "Pin current|±1|mA",
        "Supply voltage|6|V",
        "Reverse voltage|-0.3|V",
        "EN pin|-0.3 to VIN + 0.3|V",
    ]
    ratings = specs(*rows, heading="Absolute Maximum Ratings")
    assert figures(ratings) == [
        (-0.001, None, 0.001, "A"),
        (None, None, 6, "V"),
        (-0.3, None, None, "V"),
        (-0.3, None, None, "V"),
    ]
    assert ratings[3].max_expression == "VIN+0.3"


def test_a_value_copied_across_the_limits_is_not_guessed():
    spec = specs(HEADER, SUPPLY, "VH|Hysteresis||85|85|85|mV")[1]
    assert (spec.min, spec.typ, spec.max) == (None, None, None)
    assert "85 | 85 | 85" in spec.source_text


def test_a_typical_value_that_slid_under_min_is_withheld():
    assert specs(HEADER, SUPPLY, "TSD|Thermal shutdown||160|||°C")[1].min is None


def test_a_table_with_several_rows_out_of_order_gives_no_numbers():
    found = specs(HEADER, SUPPLY, "A|First delay||9||2|ns", "B|Second delay||7|3||ns")
    assert figures(found) == [(None, None, None, "V"), (None, None, None, "s"), (None, None, None, "s")]


def test_where_ohm_became_w_milli_units_are_not_believed():
    found = specs(HEADER, "RP|Pull-down resistance|||200||kW", "tON|Turn-on time|||1.5||ms", SUPPLY)
    assert figures(found) == [(None, 200e3, None, "ohm"), (None, None, None, "s"), (2.7, None, 5.5, "V")]


def test_a_unit_that_is_a_share_of_another_figure():
    (spec,) = specs(HEADER, "VPRE|Precharge threshold|||66.5||%VREG")
    assert (spec.typ, spec.typ_expression, spec.unit) == (None, "0.665*VREG", "V")


def test_decimal_commas():
    found = specs(HEADER, "VIN|Supply voltage||2,7||5,5|V", "VREF|Reference voltage|||1,250||V")
    assert figures(found) == [(2.7, None, 5.5, "V"), (None, 1.25, None, "V")]


def test_groups_inside_ratings_are_not_new_sections():
    rows = [
        "Parameter|Min|Max|Unit",
        "Electrical Parameters|||",
        "Supply voltage|-0.3|7|V",
        "Temperature Ranges|||",
        "Junction temperature||150|°C",
    ]
    assert {spec.section for spec in specs(*rows, heading="Absolute Maximum Ratings")} == {"absolute_maximum"}


def test_ratings_are_known_by_their_storage_temperature():
    found = specs(
        "Parameter|Value|Unit", "Supply voltage|7|V", "Storage temperature|-55 to 150|°C", heading="Mechanical Data"
    )
    assert [spec.section for spec in found] == ["absolute_maximum"] * 2


def test_a_design_example_is_kept_as_text_and_is_no_specification():
    found = extraction(
        "Design Requirements",
        "Parameter|Min|Typ|Max|Unit",
        "Input voltage|9|12|15|V",
        after="## Absolute Maximum Ratings\n\nSupply ..... 7V",
    )
    assert [spec.max for spec in found.of(Spec)] == [7]
    assert "Input voltage | 9 | 12 | 15 | V" in next(found.of(SourceTable)).source_text


def test_footnotes_are_tied_to_their_rows():
    found = extraction(
        "Electrical Characteristics",
        HEADER,
        "IQ|Supply current (Note 2)||||3|mA",
        after="Note 2: With nothing connected.",
    )
    assert [(spec.name, spec.footnotes) for spec in found.of(Spec)] == [("Supply current", ("2",))]
    assert [(note.mark, note.text) for note in found.of(Footnote)] == [("2", "With nothing connected.")]


def test_a_step_that_fails_costs_only_its_own_facts(monkeypatch):
    def extract_nonsense(sheet):
        sheet.report("half_done", "", next(iter(sheet.tables)).table.place)
        raise IndexError("off the end")

    monkeypatch.setattr(steps, "STEPS", (extract_nonsense, *steps.STEPS))
    found = extraction("Electrical Characteristics", HEADER, SUPPLY)
    rules = {finding.rule for finding in found.of(Finding)}
    assert figures(found.of(Spec)) == [(2.7, None, 5.5, "V")]
    assert "extraction_failed" in rules
    assert "half_done" not in rules


CELLS = st.sampled_from(
    [
        "",
        "-",
        "1",
        "2.5 3",
        "±4",
        "VIN+1",
        "mA",
        "V V",
        "Min",
        "Max",
        "Unit",
        "Supply voltage",
        "a<br>b",
        "• x",
        "(",
        "1 to",
    ]
)


@given(st.lists(st.lists(CELLS, min_size=7, max_size=7), min_size=1, max_size=5))
def test_no_table_makes_a_step_fail_or_invents_a_digit(rows):
    found = extraction("Electrical Characteristics", HEADER, SUPPLY, *("|".join(row) for row in rows))
    assert "extraction_failed" not in {finding.rule for finding in found.of(Finding)}
    numbers = {abs(n) for spec in found.of(Spec) for n in (spec.min, spec.typ, spec.max) if n is not None}
    assert numbers <= {1, 2.5, 3, 4, 0.001, 0.0025, 0.003, 0.004, 2.7, 5.5}


REPEATED = ("IQ|Quiescent current|Idle||2|4|mA", "IQ|Quiescent current|Switching||6|9|mA")


def test_a_nameless_row_under_a_heading_takes_the_name_below():
    found = specs(HEADER, SUPPLY, "|BUS PORT|||||", "||Slow clock|40|||", "tW|Wait time|Fast clock|8|||µs")
    assert [(spec.name, spec.min) for spec in found[1:]] == [("Wait time", 40e-6), ("Wait time", 8e-6)]


def test_a_nameless_row_goes_to_the_neighbour_with_like_conditions():
    rows = ["|Step size|||4||mV", "||Code = 0|-1||1|", "|Ramp error|Code = 128|-2||2|%", "||Code = 255|-3||3|"]
    found = specs(HEADER, *REPEATED, *rows)
    assert [(spec.name, spec.max, spec.unit) for spec in found[3:]] == [("Ramp error", n, "%") for n in (1, 2, 3)]


def test_a_nameless_row_between_two_units_is_withheld():
    rows = ["|Boost current|Mode A||3||mA", "||Mode B||5||", "|Keeper current|Mode C||7||µA", "||Mode D||9||"]
    assert [spec.typ for spec in specs(HEADER, *REPEATED, *rows)[2:]] == [3e-3, None, 7e-6, 9e-6]
    assert [spec.typ for spec in specs(HEADER, *rows)] == [3e-3, 5e-3, 7e-6, 9e-6]


def test_a_wrapped_condition_stays_with_the_row_above():
    rows = ["|Flag leakage current|VFLAG =|-2|||µA", "||4V|||2|", "|Trip voltage|VSET = 4V|5|6|7|V"]
    assert figures(specs(HEADER, *REPEATED, *rows))[3] == (None, None, 2e-6, "A")


def test_a_name_wrapped_over_two_rows():
    found = specs(HEADER, SUPPLY, "tS|Strobe Sample|Slow clock|30||50|", "|Time (Note 4)|Fast clock|3||5|µs")
    assert [(spec.symbol, spec.name, spec.max) for spec in found[1:]] == [
        ("tS", "Strobe Sample Time", 50e-6),
        ("tS", "Strobe Sample Time", 5e-6),
    ]


def test_rows_that_lost_their_indent_take_their_parents_name():
    rows = ["Pin Capacitance||||", "Selected||9||pF", "Released||4||pF", "Skew||2||ns"]
    rows += ["Bias Current||||", "Gain = 4||3||nA", "SPUR LEVEL||||", "20 kHz Offset||-70||dBc"]
    found = specs("Parameter|Min|Typ|Max|Unit", *rows)
    assert [(spec.name, spec.conditions) for spec in found] == [
        ("Pin Capacitance Selected", None),
        ("Pin Capacitance Released", None),
        ("Skew", None),
        ("Bias Current", "Gain = 4"),
        ("SPUR LEVEL 20 kHz Offset", None),
    ]


def test_a_stacked_unit_of_several_words():
    found = specs(HEADER, "|Output noise|CF = 1nF CF = 9nF||80 20||µV rms µV rms")
    assert [spec.typ for spec in found] == [80e-6, 20e-6]


def test_stacked_micro_signs_from_a_symbol_font():
    rows = ["|Leakage current|VP = 1V VP = 5V|||2 6| m A m A", "|Delay time|||4|| m s", "|Hold time|||7|| m s"]
    assert [spec.max for spec in specs(HEADER, *REPEATED, *rows)[2:4]] == [2e-6, 6e-6]


def test_stacked_conditions_share_their_start():
    found = specs(HEADER, "|Supply current|EN = high, QX4100 QX4101||3 5||mA")
    assert [spec.conditions for spec in found] == ["EN = high, QX4100", "EN = high, QX4101"]


def test_a_nameless_row_is_compared_with_the_end_of_the_conditions_above():
    rows = ["|Headroom|At 9 mA full scale, boost stage idle||40||mV", "||Boost stage running||90||"]
    found = specs(HEADER, *REPEATED, *rows, "|Handover level|Boost stage idle to running, VS falling||150||mV")
    assert found[3].name == "Headroom"
