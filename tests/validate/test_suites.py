"""The Great Expectations suites, on invented facts."""

import subprocess
import sys
from dataclasses import replace

import pytest

from chipsheet.facts import Dimension, Extraction, Finding, Package, Pin, Register, RegisterField, Setting, Spec
from chipsheet.read.document import Place
from chipsheet.validate import SUITES, validate


def spec(name="Figure", parameter=None, unit="V", section="electrical", **fields):
    return Spec(name=name, parameter=parameter, unit=unit, section=section, **fields)


def supply(name, section, **fields):
    return spec(name, "supply_voltage", section=section, **fields)


def pins(*numbers, **fields):
    return [Pin(number=str(number), name=f"P{number}", **fields) for number in numbers]


def package(count):
    return Package(package=f"DFN-{count}", style="DFN", pin_count=count)


def field(name, high, low, **fields):
    return RegisterField(register="MODE", address=1, name=name, high_bit=high, low_bit=low, **fields)


def codes(*numbers):
    return [Setting(code=number, current=position / 1000) for position, number in enumerate(numbers)]


def states(*levels):
    return [Setting(pin_state=f"A={a} B={b}", fraction=1.0) for a, b in levels]


RATING = supply("VIN to GND", "absolute_maximum", min=-0.3, max=6, place=Place(page=2))
MODE = Register(name="MODE", address=1, bits=8)

# name: (facts, the rules that they break)
CASES = {
    "in order": ([spec(min=1, typ=2, max=3), spec(min=-3, typ=-2, max=-1), spec(min=2, max=2)], []),
    "typ above max": ([spec(min=1, typ=5, max=3)], ["value_order"]),
    "reversed": ([spec(min=3, typ=2, max=1)], ["value_order"]),
    "negative by magnitude": ([spec(unit="A", min=-0.01, typ=-0.02, max=-0.03), spec(typ=0, max=-1)], []),
    "negative in no order": ([spec(min=-2, typ=-9, max=-4)], ["value_order"]),
    "demands": ([spec("Data setup time", unit="s", min=4e-8, typ=2e-8), spec("Input low", typ=1.3, max=0.7)], []),
    "not a demand": ([spec("Supply current", unit="A", typ=0.3, max=0.1)], ["value_order"]),
    "wrong unit": ([spec(parameter="quiescent_current", unit="V", typ=5e4)], ["unit_mismatch"]),
    "no unit": ([spec(parameter="quiescent_current", unit=None, typ=1)], ["unit_mismatch"]),
    "too large": ([spec(parameter="shutdown_current", unit="A", max=1.0)], ["implausible_value"]),
    "too small": ([spec(parameter="switching_frequency", unit="Hz", typ=1.2)], ["implausible_value"]),
    "zero and near ends": ([spec(parameter="storage_temperature", unit="degC", min=-1, typ=0, max=150)], []),
    "inside the rating": ([RATING, supply("VIN", "operating", min=2.7, max=6)], []),
    "above the rating": ([RATING, supply("VIN", "operating", min=2.7, max=6.5)], ["beyond_absolute_maximum"]),
    "sole supply": ([RATING, supply("Input voltage", "electrical", min=3, max=7)], ["beyond_absolute_maximum"]),
    "another supply": ([RATING, supply("VM", "operating", min=4, max=15)], []),
    "unnamed second supply": ([RATING, supply("Core", "operating", max=5), supply("Motor", "operating", max=9)], []),
    "another part": ([replace(RATING, variants=("A1",)), supply("VIN", "operating", max=9, variants=("A2",))], []),
    "split supply": ([replace(RATING, min=-6, plus_minus=True), supply("VIN", "operating", min=3, max=10)], []),
    "all pins": ([package(4), *pins(1, 2, 3, 4, "EP")], []),
    "numbered pad": ([package(4), *pins(1, 2, 3, 4, 5)], []),
    "pin missing": ([package(6), *pins(1, 2, 3, 6)], ["pin_count"]),
    "either package": ([package(6), package(4), *pins(1, 2, 3, 4)], []),
    "own package": ([package(6), package(4), *pins(1, 2, 3, 4, package="DFN-6")], ["pin_count"]),
    "pins by part": ([package(3), *pins(1, 2), *pins(3, variants=("A1",)), *pins(3, variants=("A2",))], []),
    "rounded inches": ([Dimension(symbol="A", min_mm=0.8, max_mm=1.0, min_inch=0.031, max_inch=0.04)], []),
    "wrong inches": ([Dimension(symbol="e", nom_mm=3.54, nom_inch=0.1)], ["inch_mismatch"]),
    "reversed dimension": ([Dimension(symbol="D", min_mm=3.1, max_mm=2.9)], ["dimension_order"]),
    "all codes": (codes(0, 1, 2, 3), []),
    "code missing": (codes(0, 1, 3), ["code_table_incomplete"]),
    "code twice": (codes(0, 1, 1, 2), ["code_repeated"]),
    "all states": (states("0X", "10", "11"), []),
    "state missing": (states("00", "01", "11"), ["code_table_incomplete"]),
    "sound fields": ([MODE, field("GAIN", 7, 4, reset=15), field("EN", 0, 0)], []),
    "field outside": ([MODE, field("GAIN", 8, 4)], ["field_outside_register"]),
    "reset too wide": ([MODE, field("GAIN", 1, 0, reset=4)], ["reset_too_wide"]),
    "overlap": ([MODE, field("GAIN", 7, 4), field("RATE", 4, 2)], ["fields_overlap"]),
    "read and write meanings": ([MODE, field("BUSY", 0, 0, access="r"), field("START", 0, 0, access="w")], []),
    "empty": ([], []),
}


@pytest.fixture(scope="module")
def report(vocabulary):
    return validate({name: Extraction(facts=list(facts)) for name, (facts, _) in CASES.items()}, vocabulary)


@pytest.mark.parametrize("name", CASES)
def test_rules(name, report):
    assert [finding.rule for finding in report.extractions[name].of(Finding)] == CASES[name][1]


def test_only_the_failing_row_is_doubted(report):
    rating, limit = report.extractions["above the rating"].of(Spec)
    (finding,) = report.extractions["above the rating"].of(Finding)
    assert (rating.doubt, limit.doubt, finding.other_page) == (None, finding.message, 2)


def test_messages_say_what_is_missing(report):
    messages = {name: [each.message for each in report.extractions[name].of(Finding)] for name in CASES}
    assert messages["pin missing"][0].endswith("Missing: 4 to 5.")
    assert messages["state missing"][0].endswith("no row has A=1 B=0.")


def test_each_suite_has_a_result(report):
    results = {result.name: result for result in report.suites}
    assert list(results) == list(SUITES)
    assert [file for file, _ in results["units"].failures] == ["wrong unit", "no unit"]
    assert results["contradictions"].passed


@pytest.mark.parametrize("name", ["empty", "no unit", "typ above max", "field outside", "wrong inches"])
def test_a_result_does_not_depend_on_the_batch(name, report, vocabulary):
    alone = Extraction(facts=list(CASES[name][0]))
    assert validate({name: alone}, vocabulary).extractions[name] == report.extractions[name]
    assert alone.facts == CASES[name][0]


def test_a_correction_is_questioned_but_stays_in_use(vocabulary):
    corrected = spec(parameter="shutdown_current", unit="A", max=1.0, origin="correction")
    checked = validate({"a": Extraction(facts=[corrected])}, vocabulary).extractions["a"]
    assert [finding.rule for finding in checked.of(Finding)] == ["implausible_value"]
    assert list(checked.of(Spec)) == [corrected]


def test_a_corrected_dimension_stays_in_use(vocabulary):
    corrected = Dimension(symbol="e", nom_mm=2.0, nom_inch=0.1, place=Place(line=9))
    applied = Finding(rule="correction_applied", message="Measured.", place=corrected.place)
    checked = validate({"a": Extraction(facts=[corrected, applied])}, vocabulary).extractions["a"]
    assert list(checked.of(Dimension)) == [corrected]
    assert [finding.rule for finding in checked.of(Finding)] == ["correction_applied", "inch_mismatch"]


def test_a_bad_document_does_not_stop_the_others(vocabulary):
    documents = {
        "bad": Extraction(facts=[spec(min="one", max=2), Setting(code=0), Setting(code=10**400)]),
        "other": Extraction(facts=[spec(min=3, max=1), *codes(0, 2)]),
    }
    checked = validate(documents, vocabulary).extractions
    assert {finding.rule for finding in checked["bad"].of(Finding)} == {"check_not_run"}
    assert [finding.rule for finding in checked["other"].of(Finding)] == ["value_order", "code_table_incomplete"]


def test_great_expectations_loads_late_quietly_and_leaves_other_modules_whole(tmp_path):
    script = """
import sys
from chipsheet.facts import Extraction, Spec
from chipsheet.validate import validate
from chipsheet.vocabulary import Vocabulary
assert not {"great_expectations", "pandas"} & set(sys.modules)
validate({"a": Extraction(facts=[Spec(section="electrical", name="x", min=2, max=1)])}, Vocabulary())
assert "great_expectations" in sys.modules and "scipy.stats" not in sys.modules
from great_expectations.expectations.core import expect_column_kl_divergence_to_be_less_than as user
import altair
assert user.alt.Chart is altair.Chart
"""
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, cwd=tmp_path)
    assert (run.returncode, run.stdout, run.stderr, list(tmp_path.iterdir())) == (0, "", "", [])
