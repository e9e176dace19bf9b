import textwrap

import pytest
import yaml

from building import datasheet
from chipsheet.corrections.apply import Corrector
from chipsheet.corrections.entries import parse_corrections
from chipsheet.corrections.values import resolved
from chipsheet.errors import ChipsheetError
from chipsheet.extract.steps import extract
from chipsheet.facts.findings import Finding
from chipsheet.facts.identity import PartNumber
from chipsheet.facts.package import Pin
from chipsheet.facts.specs import Spec
from chipsheet.read import read_document

IQ = "row: {parameter: quiescent_current}, was: {typ: 45 uA}, set: {typ: 0.05 mA}"


@pytest.fixture
def correct(vocabulary):
    def correct(*entries, text=None, target="part: QX4410"):
        extraction = extract(read_document((text or datasheet()).encode(), "a.md", vocabulary), vocabulary)
        given = [("specs/x.yaml", yaml.safe_load(f"{{{target}, reason: Errata., {entry}}}")) for entry in entries]
        corrector = Corrector(extraction, vocabulary)
        corrector.apply([resolved(correction, vocabulary) for correction in parse_corrections(given)], ["a.md"])
        return corrector

    return correct


def specs(corrector, symbol):
    return [spec for spec in corrector.extraction.of(Spec) if spec.symbol == symbol]


def verdicts(corrector):
    return [(f.rule, f.message) for f in corrector.extraction.of(Finding) if f.rule.startswith("correction")]


def test_set_changes_one_value_and_keeps_place_conditions_and_the_printed_row(correct):
    corrector = correct(IQ)
    (spec,), (printed,) = specs(corrector, "IQ"), corrector.superseded
    assert (spec.origin, spec.typ, spec.max, spec.unit) == ("correction", 50e-6, 90e-6, "A")
    assert (spec.place, spec.test_conditions, printed.typ) == (printed.place, printed.test_conditions, 45e-6)
    message = "specs/x.yaml, correction 1 replaces typ 45 µA with typ 50 µA: Errata."
    assert verdicts(corrector) == [("correction_applied", message)]


def test_a_correction_whose_value_has_moved_is_not_applied(correct):
    corrector = correct(IQ, text=datasheet(quiescent="47"))
    assert specs(corrector, "IQ")[0].typ == 47e-6
    ((rule, message),) = verdicts(corrector)
    assert rule == "correction_stale"
    assert "corrects typ 45 µA, but the datasheet now reads typ 47 µA on line 34" in message


@pytest.mark.parametrize(
    ("entry", "rule"),
    [
        ("row: {symbol: IX}, was: {typ: 1 A}, set: {typ: 2 A}", "correction_stale"),
        ("row: {symbol: IQ}, was: {typ: 45 uV}, set: {typ: 2 uA}", "correction_stale"),
        ("row: {symbol: VDO}, was: {max: null}, set: {max: 1 V}", "correction_ambiguous"),
        ("row: {symbol: IQ}, was: {typ: 45 uA}, set: {typ: 50}", "correction_unit"),
        ("row: {symbol: IQ}, was: {typ: 45 uA}, set: {typ: 50 uV}", "correction_unit"),
        ("add: {section: electrical, name: IQ, parameter: quiescent_current, typ: 5}", "correction_unit"),
        ("add: {section: electrical, name: Shutdown current, conditions: VEN=0V, typ: 1 uA}", "correction_stale"),
    ],
)
def test_what_does_not_fit_changes_nothing(correct, entry, rule):
    corrector = correct(entry)
    assert [found for found, _ in verdicts(corrector)] == [rule]
    assert corrector.corrected == set()


def test_part_of_the_conditions_picks_a_row_and_new_conditions_become_numbers(correct):
    corrector = correct(
        "row: {symbol: vdo, conditions: 300 mA}, was: {max: null}, set: {max: VIN - 0.3, conditions: IOUT = 250 mA}"
    )
    first, second = specs(corrector, "VDO")
    assert (first.origin, second.max, second.max_expression, second.unit) == ("table", None, "VIN-0.3", "V")
    assert {c.quantity: c.low for c in second.test_conditions} == {"IOUT": 0.25, "VIN": 3.6, "TA": 25}


def test_add_finds_the_key_and_remove_keeps_track_of_positions(correct):
    corrector = correct(
        "add: {section: electrical, symbol: F, name: Switching frequency, typ: 1.2 MHz, page: 6}",
        "row: {symbol: ISD}, was: {max: 1 µA}, remove: true",
    )
    (added,) = specs(corrector, "F")
    assert (added.parameter, added.typ, added.unit, added.place.page) == ("switching_frequency", 1.2e6, "Hz", 6)
    assert [corrector.extraction.facts[position] for position in corrector.corrected] == [added]
    assert specs(corrector, "ISD") == []


def test_pins_and_the_part_number_can_be_corrected(correct):
    corrector = correct(
        "part: QX4410B, table: pins, row: {number: 4}, was: {name: NC}, set: {name: BYP}",
        "table: documents, was: {part: QX4410}, set: {part: QX4410B}",
        target="file: a.md",
    )
    assert [pin.name for pin in corrector.extraction.of(Pin)][3] == "BYP"
    assert [corrector.extraction.identity.part] == [n.part for n in corrector.extraction.of(PartNumber)] == ["QX4410B"]


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ("row: {symbol: IQ}, set: {typ: 1 uA}", "give what was read for typ under `was`"),
        ("was: {typ: 1 uA}, set: {typ: 1 uA}", "say which `row`"),
        ("row: {symbol: IQ}, was: {typ: 1 uA}", "give one of"),
        ("row: {symbl: IQ}, was: {typ: 1 uA}, set: {typ: 1 uA}", "did you mean `symbol`"),
        ("row: {symbol: IQ}, was: {typ: 1 uA}, set: {typ: lots}", "not one figure"),
        ("row: {symbol: IQ}, was: {typ: 1 uA, max: 1 V}, set: {typ: 1 uA}", "same kind of unit"),
        ("add: {name: Gain, typ: 1}", "`add` needs section"),
        ("add: {name: Gain, section: electric, typ: 1}", "not one of absolute_maximum"),
        ("add: {name: Gain, section: timing, typ: 1, unit: ms}", "write the unit beside each figure"),
        ("add: {name: Gain, section: timing, parameter: quiescent_curent}", "did you mean `quiescent_current`"),
        ("revision: 1.10, " + IQ, "put `revision` in quotes"),
        ("table: pin, " + IQ, "did you mean `pins`"),
    ],
)
def test_a_mistake_names_the_file_the_entry_and_the_cause(correct, entry, message):
    with pytest.raises(ChipsheetError, match=f"specs/x.yaml, correction 1.*{message}"):
        correct(entry)


def test_entries_that_no_datasheet_takes_become_findings(built):
    corrections = f"""
        - {{part: QX4401, reason: Misspelt., {IQ}}}
        - {{part: QX4410, revision: Z, reason: Another revision., {IQ}}}
        - {{file: a.md, table: documents, reason: Misread., was: {{part: QX4410}}, set: {{part: QX4411}}}}
        - {{part: QX4411, reason: Errata., {IQ}}}
        """
    built.specify("corrections:" + textwrap.dedent(corrections) + "models: {QX552: {reason: Misspelt.}}")
    built.build()
    found = built.sql("SELECT rule, message FROM findings WHERE file = 'specs/mine.yaml'")
    assert [rule for rule, _ in found] == ["correction_stale", "correction_stale", "override_unused"]
    assert "part QX4410, revision Z" in found[1][1]
    assert "Did you mean QX5520?" in found[2][1]
    assert built.sql("SELECT part, quiescent_current FROM comparison") == [("QX4411", 50e-6), ("QX5520", 30e-6)]
    assert not built.build().built
