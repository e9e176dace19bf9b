import csv
from dataclasses import replace

import openpyxl
import pytest

from chipsheet.compare import build_matrix, write_reports
from chipsheet.compare.exports import write_parquet
from chipsheet.compare.figures import catalogue
from chipsheet.compare.grid import load_grids
from chipsheet.compare.workbook import write_workbook
from chipsheet.errors import ChipsheetError
from chipsheet.sim.behaviour import Ramp
from chipsheet.store.facts import Reading, add_readings
from chipsheet.store.files import FileRow, refresh_part_sources, replace_files
from chipsheet.vocabulary import Vocabulary
from compared_chips import VOCABULARY, package, pump_driver, sheet, spec, warehouse

HOSTILE = '=HYPERLINK("x") | <b>*'


def quiescent(milliamps, at=None, **more):
    return spec("quiescent_current", typ=milliamps / 1000, at=at, **more)


def rated(parameter, high, **more):
    return spec(parameter, high=high, section="absolute_maximum", **more)


@pytest.fixture(scope="module")
def db():
    return warehouse(
        sheet("MODES", quiescent(4, "2x mode"), quiescent(3, "1.5x mode"), quiescent(1, "1x mode", line=42)),
        sheet("DOUBT", quiescent(900, doubt="implausible"), spec("supply_voltage", high=7, section="absolute_maximum")),
        sheet("PROSE", quiescent(5, origin="prose"), quiescent(6), spec("thermal_shutdown", typ=140, origin="prose")),
        sheet("FIXED", quiescent(5, "1x mode"), quiescent(7, origin="correction"), vendor=HOSTILE),
        sheet("HOT", quiescent(9, "TA = 125°C"), quiescent(2, "TA = 25°C"), spec("current_accuracy", -8, None, 5)),
        sheet(
            "ENDS",
            spec("supply_voltage", typ=2.4, high=2.7, name="Minimum input voltage"),
            spec("supply_voltage", high=16, section="operating"),
        ),
        sheet(
            "LEVELS",
            spec("logic_high", 1.1, 1.5, 2.0),
            spec("logic_low", 0, max_expression="0.3*VDD"),
            spec("supply_voltage", high=6.4, section="operating"),
            spec("supply_voltage", high=5.5),
            spec("output_current", 0.005, name="Minimum load current"),
            also=("LEVELS-T",),
            family="sensor",
        ),
        sheet(
            "QT1",
            rated("collector_emitter_voltage", -65, variants=("QT1",)),
            rated("collector_emitter_voltage", -30, variants=("QT2",)),
            spec("dc_current_gain", 110, None, 220, variants=("QT2A",)),
            also=("QT2", "QT2A", "QT20"),
            family="transistor",
            title="PNP small-signal transistors",
        ),
        sheet(
            "LDO",
            spec("dropout_voltage", typ=0.05, at="IOUT = 10mA"),
            spec("dropout_voltage", typ=0.3, at="IOUT = 300mA"),
            spec("output_voltage", 3.2, 3.3, 3.4),
            spec("output_voltage", 1.75, 1.8, 1.85),
            package("SOIC-8", 4.5, 1.75),
            package("DFN-6", 2.0, 0.6),
            family="regulator",
        ),
        ("old.txt", sheet("TWICE", quiescent(1), revision="A", revision_date="2019")),
        ("new.txt", sheet("TWICE", quiescent(2), revision="B", revision_date="2021")),
        sheet("PUMP"),
        sheet("WEAK"),
        sheet("IDEAL"),
        models=[
            pump_driver("PUMP"),
            replace(pump_driver("IDEAL"), dropout=None),
            pump_driver("WEAK", steps=Ramp(first=0.01, last=0.0, count=11)),
        ],
    )


def row(db, part):
    cursor = db.execute(f"FROM comparison WHERE part = '{part}'")
    return dict(zip([column[0] for column in cursor.description], cursor.fetchone(), strict=True))


def shown(db, key, *parts):
    [grid] = load_grids(db, parts)
    return grid.texts(next(heading for heading in grid.headings if heading.key == key))


@pytest.mark.parametrize(
    ("part", "expected"),
    [
        ("MODES", {"quiescent_current": 0.001, "quiescent_current_pumping": 0.003}),
        ("DOUBT", {"quiescent_current": None, "supply_voltage_max": None, "supply_voltage_limit": 7}),
        ("PROSE", {"quiescent_current": 0.006, "thermal_shutdown": 140, "protections": "thermal"}),
        ("FIXED", {"quiescent_current": 0.007}),
        ("HOT", {"quiescent_current": 0.002, "current_accuracy": 8}),
        ("ENDS", {"supply_voltage_min": 2.7, "supply_voltage_max": 16}),
        ("LEVELS", {"logic_high": 2.0, "logic_low": None, "supply_voltage_max": 5.5, "output_current": None}),
        ("QT1", {"collector_emitter_voltage": 65, "dc_current_gain": None, "type": "PNP"}),
        ("QT2A", {"collector_emitter_voltage": 30, "dc_current_gain": 110}),
        ("QT20", {"collector_emitter_voltage": None}),
        ("LDO", {"dropout_voltage": 0.3, "output_voltage_min": 1.8, "output_voltage_max": 3.3}),
        ("LDO", {"package": "SOIC-8, DFN-6", "area_mm2": 4, "height_mm": 0.6}),
        ("TWICE", {"quiescent_current": 0.002, "file": "new.txt", "other_files": ["old.txt"]}),
        (
            "PUMP",
            {"channels": 4, "led_current": 0.03, "gains": "1x, 2x", "control": "pulse count", "dimming_steps": 16},
        ),
        ("WEAK", {"led_current": 0.01, "battery_efficiency": None, "lowest_supply": None}),
    ],
)
def test_the_right_fact_fills_each_cell(db, part, expected):
    found = row(db, part)
    assert {name: found[name] for name in expected} == expected


def test_models_add_efficiency_and_lowest_supply(db):
    # 80 mA through 1 ohm, 3.2 V and 0.2 V of dropout need 3.48 V in 1x mode; 2x mode draws twice the current.
    cell = catalogue(VOCABULARY).discharge
    drawn = [0.081 if vin >= 3.48 else 0.163 for vin in cell]
    expected = 100 * sum(0.08 * 3.2 / current for current in drawn) / sum(cell)
    assert row(db, "PUMP")["battery_efficiency"] == pytest.approx(expected, abs=0.06)
    assert row(db, "PUMP")["lowest_supply"] == pytest.approx((3.2 + 0.2 + 0.08 * 20) / 2, abs=0.011)


def test_a_figure_that_rests_on_an_omitted_loss_says_so(db):
    for key in ("battery_efficiency", "lowest_supply"):
        assert ["(at best)" in text for text in shown(db, key, "PUMP", "IDEAL")] == [False, True]


def test_a_cell_traces_to_its_spec(db):
    assert db.execute("""
        SELECT c.bound, c.conditions, c.line, c.value = s.typ
        FROM comparison_cells c JOIN specs s ON s.fact_id = c.spec_id
        WHERE c.part = 'MODES' AND c.column_name = 'quiescent_current'
    """).fetchall() == [("typ", "1x mode", 42, True)]


def test_every_column_has_a_comment(db):
    comments = db.execute("SELECT comment FROM duckdb_columns() WHERE table_name LIKE 'comparison%'").fetchall()
    assert len(comments) > 80
    assert all(comment for (comment,) in comments)


def test_conditions_show_only_where_they_differ(db):
    assert shown(db, "quiescent_current", "MODES") == ["1 mA"]
    assert shown(db, "quiescent_current", "MODES", "PROSE") == ["1 mA @1x", "6 mA"]
    assert shown(db, "quiescent_current", "HOT", "FIXED") == ["2 mA", "7 mA†"]


def test_each_family_gets_its_own_figures(db):
    figures = {grid.family: [heading.key for heading in grid.headings] for grid in load_grids(db)}
    assert figures["transistor"] == ["type", "collector_emitter_voltage", "dc_current_gain"]
    assert figures["regulator"][:2] == ["output_voltage", "dropout_voltage"]


def test_reports_keep_text_as_text(db, tmp_path):
    write_reports(db, tmp_path)
    with (tmp_path / "comparison.csv").open(encoding="utf-8", newline="") as file:
        fixed = next(line for line in csv.DictReader(file) if line["part"] == "FIXED")
    assert (fixed["vendor"], fixed["quiescent_current"]) == (f"'{HOSTILE}", "0.007")
    markdown = (tmp_path / "comparison.md").read_text(encoding="utf-8")
    assert r'=HYPERLINK("x") \| \<b\>\*' in markdown
    assert "LEVELS: the same figures hold for LEVELS-T." in markdown
    assert r"≤0.3\*VDD" in markdown
    assert "TWICE: from new.txt (revision B)" in markdown


def test_workbook_and_parquet_keep_types(db, tmp_path):
    write_workbook(db, load_grids(db), tmp_path / "matrix.xlsx")
    header, *rows = openpyxl.load_workbook(tmp_path / "matrix.xlsx")["LED driver"].rows
    fixed = dict(zip((cell.value for cell in header), next(r for r in rows if r[0].value == "FIXED"), strict=True))
    assert (fixed["Vendor"].value, fixed["Vendor"].data_type) == (HOSTILE, "s")
    assert fixed["Quiescent current (mA)"].value == 7
    write_parquet(db, tmp_path / "matrix.parquet")
    assert db.read_parquet(str(tmp_path / "matrix.parquet")).fetchall() == db.execute("FROM comparison").fetchall()


def test_a_part_falls_back_to_its_older_file_and_others_are_left_alone():
    old, other = sheet("QX1", quiescent(1), revision_date="2019"), sheet("QX2", quiescent(3))
    new = replace(sheet("QX1", quiescent(2)), identity=replace(old.identity, revision_date="2021"))
    db = warehouse(("old.txt", old), other)
    db.execute("UPDATE matrix.cells SET note = 'untouched' WHERE part = 'QX2'")
    add_readings(db, [Reading(3, "f" * 64, "new.txt", new)])
    kept = [FileRow(*each) for each in db.execute("SELECT file, sha256, reading_id FROM store.files").fetchall()]
    for files, expected in (([*kept, FileRow("new.txt", "f" * 64, 3)], 0.002), (kept, 0.001)):
        db.execute("DELETE FROM store.files")
        replace_files(db, files)
        refresh_part_sources(db)
        build_matrix(db, ["new.txt"], VOCABULARY)
        assert db.execute("SELECT part, value, note FROM comparison_cells").fetchall() == [
            ("QX1", expected, None),
            ("QX2", 0.003, "untouched"),
        ]


def test_a_user_adds_a_column():
    db = warehouse(sheet("QX1", spec("startup_time", typ=1e-4)))
    addition = {"figures": {"startup_time": {"label": "Start-up"}}, "families": {"led_driver": ["startup_time"]}}
    build_matrix(db, [], Vocabulary([{"comparison": addition}]))
    assert shown(db, "startup_time", "QX1") == ["100 µs"]


@pytest.mark.parametrize(
    ("addition", "message"),
    [
        ({"figures": {"wobble": {}}}, "no parameter 'wobble'"),
        ({"figures": {"startup_time": {"knd": "rating"}}}, "unknown field 'knd'"),
        ({"figures": {"part": {"from": ["startup_time"]}}}, "two columns would be called part"),
        ({"figures": {'a"b': {}}}, "lower-case letters"),
        ({"families": {"diode": ["wobble"]}}, "no figure 'wobble'"),
        ({"load": {"leds": 0}}, "above zero"),
    ],
)
def test_a_wrong_addition_is_named(addition, message):
    with pytest.raises(ChipsheetError, match=message):
        catalogue(Vocabulary([{"comparison": addition}]))
