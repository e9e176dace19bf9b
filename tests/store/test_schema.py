import dataclasses
import math
from types import NoneType, UnionType
from typing import Literal, Union, get_args, get_origin, get_type_hints

import duckdb
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import chipsheet
from chipsheet.facts import FACT_TYPES, Extraction
from chipsheet.facts.identity import Identity, PartNumber
from chipsheet.facts.specs import Condition, Spec
from chipsheet.read.document import Box, Place
from chipsheet.store.dictionary import data_dictionary
from chipsheet.store.facts import Reading, add_readings, load_extraction, load_readings, remove_readings
from chipsheet.store.records import dump_extraction, parse_extraction
from memory_warehouses import memory_warehouse
from workspaces import CHECKOUT, built_checkout

FLOATS = st.floats(allow_nan=False)
LINES = st.none() | st.integers(1, 10**6)
SCALARS = {
    str: st.text(max_size=8),
    int: st.integers(-(2**63), 2**63 - 1),
    float: FLOATS,
    bool: st.booleans(),
    NoneType: st.none(),
    Place: st.builds(Place, LINES, LINES, st.none() | st.builds(Box, FLOATS, FLOATS, FLOATS, FLOATS)),
}


def any_value(hint):
    if dataclasses.is_dataclass(hint):
        hints = get_type_hints(hint)
        return st.builds(hint, **{field.name: any_value(hints[field.name]) for field in dataclasses.fields(hint)})
    if get_origin(hint) in (Union, UnionType):
        return st.one_of(*map(any_value, get_args(hint)))
    if get_origin(hint) is Literal:
        return st.sampled_from(get_args(hint))
    return st.lists(any_value(get_args(hint)[0]), max_size=2).map(tuple) if get_origin(hint) is tuple else SCALARS[hint]


@pytest.fixture(scope="module")
def empty():
    return memory_warehouse({})


@settings(max_examples=15)
@given(any_value(Identity), st.tuples(*map(any_value, FACT_TYPES)).flatmap(st.permutations))
def test_any_facts_come_back_exactly(empty, identity, facts):
    extraction = Extraction(identity, facts)
    assert parse_extraction(dump_extraction(extraction)) == extraction
    add_readings(empty, [Reading(1, "", "", extraction)])
    loaded = load_readings(empty, [1])
    remove_readings(empty, [1])
    assert loaded == {1: extraction}


def test_conditions_join_their_spec_and_broken_text_is_stored():
    condition = Condition(quantity="VIN", low=3.6, high=math.inf, unit="V")
    facts = [Spec(section="timing", name="half \ud800"), Spec(section="timing", name="b", test_conditions=(condition,))]
    db = memory_warehouse({"a.md": Extraction(Identity(part="QX1"), facts)})
    joined = db.execute("SELECT s.part, name, low FROM specs s JOIN conditions ON spec_id = fact_id").fetchall()
    assert joined == [("QX1", "b", 3.6)]
    assert load_extraction(db, "a.md").facts[0].name == "half ?"


def test_keys_are_enforced(empty):
    with pytest.raises(duckdb.ConstraintException):
        empty.execute("INSERT INTO store.specs (reading_id, position) VALUES (404, 0)")
    with pytest.raises(duckdb.ConstraintException):
        add_readings(empty, [Reading(7, "", "", Extraction()), Reading(7, "", "", Extraction())])
    assert empty.execute("FROM store.readings").fetchall() == []


@pytest.mark.parametrize(
    ("older", "newer"),
    [
        (("B", "2019-03"), ("A", "2020")),
        (("9", None), ("10", "2001")),
        (("Z", None), ("AA", None)),
        (("0", None), ("A", None)),
        (("V1.9", None), ("1.31", None)),
        ((None, None), (None, "2020")),
    ],
)
def test_the_newer_revision_speaks_for_a_part(older, newer):
    def sheet(revision, date):
        return Extraction(Identity(part="QX1", revision=revision, revision_date=date), [PartNumber(part="QX1")])

    listing = Extraction(Identity(part="QX2", revision_date="2030"), [PartNumber(part="QX2"), PartNumber(part="QX1")])
    db = memory_warehouse({"z.md": sheet(*older), "a.md": sheet(*newer), "family.md": listing})
    assert db.execute("SELECT file, other_files FROM part_sources").fetchone() == ("a.md", ["z.md", "family.md"])


def test_every_table_view_and_column_has_a_comment_and_every_table_a_key():
    query = """
        SELECT table_name, column_name FROM duckdb_columns() WHERE NOT internal AND coalesce(comment, '') = ''
        UNION ALL SELECT view_name, NULL FROM duckdb_views() WHERE NOT internal AND comment IS NULL
        UNION ALL SELECT table_name, NULL FROM duckdb_tables() WHERE comment IS NULL OR NOT has_primary_key
    """
    assert chipsheet.connect(built_checkout()).execute(query).fetchall() == []


def test_the_file_has_the_storage_of_duckdb_1_0():
    tags = chipsheet.connect(built_checkout()).execute("SELECT tags FROM duckdb_databases() WHERE NOT internal")
    assert tags.fetchone()[0]["storage_version"].startswith("v1.0.0")


def test_the_data_dictionary_is_current():
    written = (CHECKOUT / "docs" / "data-dictionary.md").read_text(encoding="utf-8")
    assert written == data_dictionary(chipsheet.connect(built_checkout())), "run `make data-dictionary`"
