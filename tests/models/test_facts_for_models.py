"""The settings and statements that are stored, apart from any model."""

import pytest

from chipsheet.facts import Finding, Setting, Statement
from chipsheet.vocabulary import Vocabulary
from paraphrased_sheets import facts_of, sheet, sinks, table

PINS = sinks(2) + "\nEN | Enable and dimming input\nRSET | A resistor here sets the LED current"


def settings_of(body, *fields):
    rows = facts_of(sheet(PINS, "", tables=[("Settings", body)])).of(Setting)
    return [tuple(getattr(row, field) for field in fields) for row in rows]


def statements_of(prose, topic, **options):
    return [each for each in facts_of(sheet(PINS, prose), **options).of(Statement) if each.topic == topic]


def test_a_setting_keeps_its_line_and_printed_text():
    text = sheet(PINS, "", tables=[("Settings", "RSET (kΩ) | ILED (mA)\n4.7 | 25\n47 | 2.5")])
    first = next(facts_of(text).of(Setting))
    assert (first.resistance, first.current, first.pins) == (4700, 0.025, ("RSET",))
    assert text.splitlines()[first.place.line - 1] == f"| {first.source_text} |"


def test_halves_keep_their_own_currents_when_one_begins_with_words():
    body = "Pulses | ILED (mA) | Pulses | ILED (mA)\nStart-up | 24 | 2 | 8\n1 | 16 | 3 | 4"
    assert settings_of(body, "pulses", "current") == [(0, 0.024), (1, 0.016), (2, 0.008), (3, 0.004)]


def test_a_caption_in_a_cell_is_no_column():
    body = " | ILED (mA) | RSET (Ω)\nTable 4 | 10 | 200\n | 20 | 100"
    assert settings_of(body, "resistance", "current") == [(200, 0.01), (100, 0.02)]


def test_bits_make_a_code_and_each_range_is_a_row():
    body = "D1 | D0 | Current (mA) HI = 0 | Current (mA) HI = 1\n0 | 1 | 1 | 8\n1 | 0 | 2 | 16"
    assert settings_of(body, "code", "condition", "current") == [
        (1, "HI=0", 0.001),
        (1, "HI=1", 0.008),
        (2, "HI=0", 0.002),
        (2, "HI=1", 0.016),
    ]


def test_of_min_typ_and_max_the_typical_current_is_taken():
    body = "Code | Min current (mA) | Typ current (mA) | Max current (mA)\n0x01 | 4 | 5 | 6\n0x0A | 9 | 10 | 11"
    assert settings_of(body, "code", "current") == [(1, 0.005), (10, 0.01)]


def test_a_table_that_goes_on_without_its_header_is_one_table():
    first, rest = table("Pulses | ILED (mA)\n1 | 20\n2 | 15"), table("3 | 10\n4 | 5")
    rows = list(facts_of(f"{sheet(PINS, '')}\n\n{first}\n\n{rest}").of(Setting))
    assert [(row.table_number, row.pulses) for row in rows] == [(1, 1), (1, 2), (1, 3), (1, 4)]


@pytest.mark.parametrize(
    "body",
    [
        "Inductor | DCR (mΩ) | Saturation current (A)\nL-10 | 90 | 1.3\nL-22 | 240 | 0.8",
        "Resistance (Ω) | Current (mA)\n1 | 30\n2 | 50\n3 | 20",
        "Code | Meaning\n00 | Counter off\n01 | Counter at half speed",
        "Pulses | ILED\n1 | 20\n2 | 10",
    ],
)
def test_other_tables_and_currents_without_a_unit_give_no_settings(body):
    assert settings_of(body, "current") == []


def test_a_row_that_cannot_be_read_is_a_finding():
    body = "Pulses | ILED (mA)\n1 | 20\n2 | 15\n3 | see text\n4 | 5\n5 | 2"
    findings = facts_of(sheet(PINS, "", tables=[("Settings", body)])).of(Finding)
    assert [finding.source_text for finding in findings if finding.rule == "row_not_understood"] == ["3 | see text"]


def test_a_statement_has_its_pin_figure_and_bound():
    (statement,) = statements_of("Keep EN low for at least 2.5 ms to shut down.", "shutdown_delay")
    assert (statement.pins, statement.value, statement.unit, statement.bound) == (("EN",), 0.0025, "s", "min")
    assert statement.place.line


def test_a_synonym_in_the_vocabulary_reaches_the_patterns():
    prose = "Each pulse on EN attenuates the current by 2 mA."
    extended = Vocabulary([{"concepts": {"words": {"DECREASE": ["attenuat*"]}}}])
    assert statements_of(prose, "step") == []
    assert [(each.word, each.value) for each in statements_of(prose, "step", vocabulary=extended)] == [("down", 0.002)]


def test_protections_are_listed_once_and_not_where_denied():
    prose = """It has thermal shutdown, soft start and short-circuit protection. Thermal protection is latched.
    There is no overvoltage protection."""
    assert sorted(each.word for each in statements_of(prose, "protection")) == [
        "short_circuit",
        "soft_start",
        "thermal",
    ]
