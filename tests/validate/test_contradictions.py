"""A datasheet at odds with itself."""

from dataclasses import replace

import pytest

from chipsheet.extract.steps import extract
from chipsheet.facts import Dimension, Extraction, Finding, Package, Spec, Statement
from chipsheet.facts.specs import Condition
from chipsheet.read import read_document
from chipsheet.read.document import Place
from chipsheet.validate import validate
from chipsheet.validate.contradictions import prose_against_tables

UNITS = {"voltage": "V", "current": "A", "accuracy": "%", "frequency": "Hz", "ambient": "degC/W"}


def row(parameter, name="Figure", section="electrical", page=4, **fields):
    unit = UNITS.get((parameter or "current").split("_")[-1], "degC")
    return Spec(parameter=parameter, name=name, section=section, unit=unit, place=Place(page=page), **fields)


def text(parameter, sentence="A sentence.", **fields):
    return row(parameter, page=1, origin="prose", source_text=sentence, **fields)


def theta(name, value, page, **fields):
    return row("thermal_resistance_junction_ambient", name, "thermal", page, typ=value, **fields)


def height(value, bound=None, package=None):
    return Statement(topic="package_height", value=value, bound=bound, word=package, place=Place(page=1))


def stated_for(quantity, low, high, unit, scope="table"):
    condition = Condition(quantity=quantity, low=low, high=high, unit=unit, scope=scope)
    return row(None, page=1, typ=1, test_conditions=(condition,))


FEEDBACK = row("feedback_voltage", min=0.58, typ=0.6, max=0.62)
OVERHEAT = row("thermal_shutdown", "Thermal shutdown", typ=150)
IDLE = row("quiescent_current", typ=5e-5, max=9e-5)
ACCURACY = row("current_accuracy", min=-8, max=8)
SUPPLY = row("supply_voltage", "VIN", "operating", min=2.9, max=5.5)
AMBIENT = row("ambient_temperature", "Ambient temperature", "operating", min=-30, max=85)
QFN, DFN = (Package(package=f"{style}-12", style=style, pin_count=12) for style in ("QFN", "DFN"))
DRAWN = Dimension(symbol="A", package="QFN-12", min_mm=0.7, max_mm=0.9, place=Place(page=4))
AT_100_MA = Condition(quantity="IOUT", low=0.1, high=0.1, unit="A")
DROPOUT = row("dropout_voltage", typ=0.2, test_conditions=(AT_100_MA,))

# Each is stated on page 1, against something on page 4.
AT_ODDS = {
    "outside the limits": ("prose_table", [text("feedback_voltage", typ=0.8), FEEDBACK]),
    "another typical": ("prose_table", [text("quiescent_current", "Typically so.", typ=7e-5), IDLE]),
    "under a ceiling": ("prose_table", [text("quiescent_current", max=3e-5), IDLE]),
    "five degrees": ("prose_table", [text("thermal_shutdown", typ=155), OVERHEAT]),
    "too accurate": ("prose_table", [text("current_accuracy", typ=1), ACCURACY]),
    "wider supply": ("prose_table", [text("supply_voltage", min=2.5, max=5.5), SUPPLY]),
    "same load": (
        "prose_table",
        [text("dropout_voltage", typ=0.1, conditions="IOUT = 100mA", test_conditions=(AT_100_MA,)), DROPOUT],
    ),
    "two rows": ("tables", [QFN, theta("QFN-12 θJA", 55, 4), theta("Junction to ambient", 90, 1)]),
    "taller": ("height", [QFN, height(0.7, "max"), DRAWN]),
    "its own package": ("height", [QFN, DFN, height(0.5, package="QFN-12"), DRAWN]),
    "hotter": ("conditions", [AMBIENT, stated_for("TA", -30, 105, "degC")]),
    "lower supply": ("conditions", [SUPPLY, stated_for("VIN", 2.5, 5.5, "V")]),
}

CONSISTENT = {
    "rounded": [text("switching_frequency", typ=1.2e6), row("switching_frequency", typ=1.25e6)],
    "within the limits": [text("quiescent_current", typ=7e-5), IDLE],
    "one of the rows": [text("quiescent_current", typ=2e-5), IDLE, replace(IDLE, typ=2e-5)],
    "a row without a key": [text("quiescent_current", typ=2e-5), IDLE, row(None, typ=2e-5)],
    "an unread row": [text("quiescent_current", typ=2e-5), IDLE, row("quiescent_current", doubt="unreadable")],
    "a block": [text("thermal_shutdown", typ=165), replace(OVERHEAT, name="Channel thermal shutdown")],
    "both quoted": [text("feedback_voltage", "It is 0.3V a side, 0.6V across.", typ=0.3), FEEDBACK],
    "a mode": [text("quiescent_current", "So little in economy mode.", typ=2e-5), IDLE],
    "one of several": [text("quiescent_current", typ=2e-5), text("quiescent_current", typ=5e-5), IDLE],
    "another part": [text("feedback_voltage", typ=0.8, variants=("A1",)), replace(FEEDBACK, variants=("A2",))],
    "another load": [text("dropout_voltage", typ=0.1), DROPOUT],
    "a typical accuracy": [text("current_accuracy", typ=2), ACCURACY],
    "narrower supply": [text("supply_voltage", min=3.3, max=5.5), SUPPLY],
    "another supply": [text("supply_voltage", min=1.7, max=1.9), SUPPLY],
    "two packages": [QFN, DFN, theta("θJA", 55, 4), theta("Junction to ambient", 90, 1)],
    "two boards": [QFN, theta("θJA, four layers", 55, 4), theta("θJA", 90, 1)],
    "two rows of one name": [QFN, theta("θJA", 55, 4), theta("θJA", 90, 1)],
    "nominal height": [QFN, height(0.75), DRAWN],
    "another package's height": [QFN, DFN, height(0.5, "max", "DFN-12"), DRAWN],
    "one row tested beyond": [SUPPLY, stated_for("VIN", 0, 6, "V", "row")],
    "grades": [AMBIENT, stated_for("TA", -30, 85, "degC"), stated_for("TA", -55, 125, "degC")],
}


@pytest.fixture(scope="module")
def checked(vocabulary):
    documents = {name: facts for name, (_, facts) in AT_ODDS.items()} | CONSISTENT
    return validate({name: Extraction(facts=facts) for name, facts in documents.items()}, vocabulary).extractions


@pytest.mark.parametrize("name", AT_ODDS)
def test_both_places_are_cited(name, checked):
    (finding,) = checked[name].of(Finding)
    assert (finding.rule, finding.place.page, finding.other_page) == (f"contradiction_{AT_ODDS[name][0]}", 1, 4)
    assert "page 1" in finding.message
    assert "page 4" in finding.message
    assert not any(spec.doubt for spec in checked[name].of(Spec))


@pytest.mark.parametrize("name", CONSISTENT)
def test_no_false_alarm(name, checked):
    assert list(checked[name].of(Finding)) == []


def test_the_home_datasheets(shared, vocabulary):
    paths = sorted((shared / "datasheets" / "home").iterdir())
    documents = {path.stem: read_document(path.read_bytes(), path.name, vocabulary) for path in paths}
    report = validate({name: extract(document, vocabulary) for name, document in documents.items()}, vocabulary)
    found = {
        (file, finding.rule.removeprefix("contradiction_"), finding.place.line, finding.other_line)
        for result in report.suites
        for file, finding in result.failures
    }
    assert found == {
        ("CAT3616", "conditions", 111, 76),
        ("EUP2796", "formula", 178, 101),
        ("EUP2796", "formula", 180, None),
        ("EUP2796", "prose_table", 194, 103),
        ("EUP2796", "tables", 76, 75),
        ("LC3606", "prose_table", 20, 96),
        ("SE3362", "height", 11, 274),
        ("SE3362", "prose_table", 58, 94),
    }


@pytest.mark.parametrize(
    ("sentence", "count"),
    [
        ("The QX4410 has a typical 300 mV dropout voltage.", 1),
        ("The QX4410 has a typical 180 mV dropout voltage.", 0),
        ("The QX4410 has a 300 mV dropout voltage.", 0),
        ("8 µs output rise time", 1),
        ("3 µs output rise time", 0),
    ],
)
def test_headline_figures_against_rows_with_conditions(sentence, count, vocabulary):
    source = f"""# QX4410 Linear Regulator

## Features

{sentence}

## Electrical Characteristics

| Parameter | Conditions | Min | Typ | Max | Unit |
|--|--|--|--|--|--|
| Dropout voltage | VOUT = 2.5 V | | 380 | 450 | mV |
| Dropout voltage | VOUT = 3.3 V | | 180 | 230 | mV |
| Rise time | | | 3 | | µs |
"""
    extraction = extract(read_document(source.encode(), "sheet.md", vocabulary), vocabulary)
    assert len(list(prose_against_tables(extraction, vocabulary))) == count
