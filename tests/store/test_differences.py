from dataclasses import replace

import pytest

from chipsheet.facts import Extraction
from chipsheet.facts.package import Dimension, Pin
from chipsheet.facts.specs import Condition, Spec
from chipsheet.read.document import Place
from chipsheet.revisions.behaviour import changes
from chipsheet.store.differences import differences


def dropout(load, typ):
    condition = Condition(quantity="IOUT", low=load, high=load, unit="A")
    text = f"IOUT = {load} A"
    return Spec(
        section="electrical",
        symbol="VDO",
        name="Dropout",
        conditions=text,
        test_conditions=(condition,),
        typ=typ,
        unit="V",
    )


LIGHT, HEAVY = dropout(0.1, 0.07), dropout(0.3, 0.21)


def moved(old, new):
    return [(d.change, d.field, d.old, d.new) for d in differences(Extraction(facts=old), Extraction(facts=new))]


@pytest.mark.parametrize(
    "same",
    [
        replace(LIGHT, place=Place(9), source_text="elsewhere"),
        replace(LIGHT, name="Drop-out voltage"),
        replace(LIGHT, symbol="VDROP"),
        replace(LIGHT, conditions="Iout=100mA"),
        replace(LIGHT, section="operating"),
    ],
)
def test_a_new_place_order_or_wording_is_no_change(same):
    assert moved([LIGHT, HEAVY], [HEAVY, same]) == []


def test_rows_are_told_apart_by_their_conditions():
    new = [dropout(0.05, 0.03), replace(LIGHT, max=0.1), replace(HEAVY, typ=0.2)]
    assert sorted(moved([LIGHT, HEAVY], new)) == [
        ("added", None, None, "typ 30 mV"),
        ("changed", "max", None, "100 mV"),
        ("changed", "typ", "210 mV", "200 mV"),
    ]


def test_a_figure_that_takes_its_neighbours_old_value_stays_in_its_row():
    new = [replace(LIGHT, typ=HEAVY.typ), replace(HEAVY, typ=0.3)]
    assert moved([LIGHT, HEAVY], new) == [("changed", "typ", "70 mV", "210 mV"), ("changed", "typ", "210 mV", "300 mV")]


def test_of_two_printings_of_a_row_the_more_alike_is_its_partner():
    summary, full = replace(LIGHT, typ=None, max=0.1), replace(LIGHT, max=0.1)
    assert moved([summary, full], [replace(full, min=0.01)])[0] == ("changed", "min", None, "10 mV")


def test_the_same_figure_under_other_conditions_is_a_change():
    assert moved([LIGHT], [dropout(0.15, 0.07)]) == [("changed", "conditions", "IOUT = 0.1 A", "IOUT = 0.15 A")]


def test_a_row_without_figures_is_compared_as_printed():
    read, unread = replace(LIGHT, source_text="70 mV"), replace(LIGHT, typ=None, source_text="70 ?V")
    assert moved([read], [unread]) == [("changed", "source_text", "70 mV", "70 ?V")]
    assert moved([unread], [unread]) == []


def test_a_rating_is_not_taken_for_an_operating_range():
    assert [change for change, *_ in moved([LIGHT], [replace(LIGHT, section="absolute_maximum")])] == [
        "added",
        "removed",
    ]


def test_pins_and_dimensions():
    old = [
        Pin(number="4", name="NC", description="Open"),
        Pin(number="5", name="A"),
        Pin(number="6", name="B"),
        Dimension(symbol="A", max_mm=0.8),
    ]
    new = [
        Pin(number="4", name="BYP", description="Bypass"),
        Pin(number="6", name="B", package="SOT-23-6"),
        Dimension(symbol="A", max_mm=1.0),
    ]
    assert moved(old, new) == [
        ("changed", "name", "NC", "BYP"),
        ("removed", None, "name A", None),
        ("changed", "max_mm", "0.8 mm", "1 mm"),
    ]


def test_one_more_block_in_a_model_does_not_shift_the_rest():
    old = {"limits": [{"quantity": "VIN", "max": 6.0}, {"quantity": "TJ", "max": 150.0}], "channels": ["A"]}
    new = {"limits": [{"quantity": "EN", "max": 5.0}, {"quantity": "VIN", "max": 7.0}], "channels": ["A", "B"]}
    assert list(changes("", old, new)) == [
        ("limits[EN]", None, "max 5"),
        ("limits[VIN].max", "6", "7"),
        ("limits[TJ]", "max 150", None),
        ("channels", "A", "A, B"),
    ]
