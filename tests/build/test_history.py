"""Earlier revisions stay, and only the vendor's changes are reported."""

import json
import shutil
from dataclasses import replace

import pytest

from building import Folder, datasheet
from chipsheet.build import plan
from chipsheet.cli.main import main
from chipsheet.extract import steps
from chipsheet.facts.specs import Spec

MOVED = "SELECT old_file, file, name, field, old, new FROM changes"


@pytest.fixture
def better_extractor(monkeypatch):
    """It reads every shutdown current differently."""
    extract = steps.extract

    def better(document, vocabulary):
        extraction = extract(document, vocabulary)
        extraction.facts = [
            replace(f, typ=2e-7) if isinstance(f, Spec) and f.symbol == "ISD" else f for f in extraction.facts
        ]
        return extraction

    def install():
        monkeypatch.setattr(steps, "extract", better)
        monkeypatch.setattr(plan, "extractor_version", lambda vocabulary: "better")
        monkeypatch.setattr(plan, "code_version", lambda vocabulary: "better")

    return install


def test_a_new_revision_shows_in_changes_and_diff_and_the_old_facts_stay(built, capsys):
    built.put("a.md", "\n" + datasheet(revision="B", quiescent="40", supply_max="6"))
    built.build()
    assert built.sql(
        "SELECT part, parameter, old_value, new_value, unit, line - old_line, new_revision FROM changes"
    ) == [
        ("QX4410", "supply_voltage", 5.5, 6, "V", 1, "B"),
        ("QX4410", "quiescent_current", 45e-6, 40e-6, "A", 1, "B"),
    ]
    history = built.sql("SELECT revision, current, typ FROM history.specs WHERE part = 'QX4410' AND symbol = 'IQ'")
    assert history == [("A", False, 45e-6), ("B", True, 40e-6)]

    assert main(["diff", "qx4410", "-w", str(built.root)]) == 0
    lines = [" ".join(line.split()) for line in capsys.readouterr().out.splitlines()]
    assert "changed Quiescent current [IOUT = 0 mA] typ 45 µA 40 µA line 34 -> line 35" in lines
    assert "limits[operating VIN].max 5.5 6" in lines

    built.put("a.md", datasheet())
    built.build()
    assert built.sql(MOVED + " WHERE field = 'typ'") == [
        ("a.md", "a.md", "Quiescent current", "typ", "45 µA", "40 µA"),
        ("a.md", "a.md", "Quiescent current", "typ", "40 µA", "45 µA"),
    ]
    for flags, steps_shown in (([], 1), (["--all"], 2), (["--between", "B", "A"], 1)):
        main(["diff", "QX4410", "--format=json", "-w", str(built.root), *flags])
        shown = json.loads(capsys.readouterr().out)
        assert len(shown) == steps_shown
        assert (shown[-1]["old"]["revision"], shown[-1]["new"]["revision"]) == ("B", "A")


def test_two_files_of_one_part_are_compared_from_older_to_newer_and_stay_so_when_the_older_goes(built):
    built.put("0 newer.md", datasheet(revision="B", quiescent="40"))
    expected = [("a.md", "0 newer.md", "Quiescent current", "typ", "45 µA", "40 µA")]
    built.build()
    assert built.sql(MOVED) == expected
    assert built.sql("SELECT file FROM findings WHERE rule = 'other_file_used'") == [("a.md",)]
    built.path("a.md").unlink()
    built.build()
    assert built.sql(MOVED) == expected


def test_a_revision_under_a_new_name_follows_the_removed_one_but_a_rename_or_another_part_does_not(built):
    built.path("a.md").unlink()
    built.put("a2.md", datasheet(revision="B", quiescent="40"))
    built.path("b.md").rename(built.path("b2.md"))
    built.build()
    built.put("b2.md", datasheet("ZR9000", quiescent="11"))
    built.build()
    assert built.sql(MOVED) == [("a.md", "a2.md", "Quiescent current", "typ", "45 µA", "40 µA")]
    assert built.sql("SELECT file FROM history.documents WHERE part = 'QX5520'") == [("b2.md",)]


def test_a_better_extractor_is_not_a_vendors_change_even_when_both_come_at_once(built, better_extractor):
    better_extractor()
    built.put("a.md", datasheet(revision="B", quiescent="40"))
    built.build()
    assert built.sql("SELECT DISTINCT typ FROM history.specs WHERE symbol = 'ISD'") == [(2e-7,)]
    assert built.sql(MOVED) == [("a.md", "a.md", "Quiescent current", "typ", "45 µA", "40 µA")]


def test_without_the_archive_old_facts_stay_but_are_not_compared(built, better_extractor, capsys):
    shutil.rmtree(built.workspace.archive)
    better_extractor()
    built.put("a.md", datasheet(revision="B", quiescent="40"))
    built.build()
    assert built.sql("SELECT typ FROM history.specs WHERE symbol = 'ISD' AND NOT current") == [(1e-7,)]
    assert built.sql("FROM changes") == []
    main(["diff", "QX4410", "-w", str(built.root)])
    assert "Not compared" in capsys.readouterr().out


def test_vendors_revisions_are_ordered_and_compared(shared, tmp_path):
    pdfs = sorted((shared / "datasheets" / "pdf").glob("PCF8563*.pdf"))
    folder = Folder(tmp_path, {path.name: path.read_bytes() for path in pdfs})
    folder.build()
    ((newest, (older,)),) = folder.sql("SELECT file, other_files FROM part_sources WHERE part = 'PCF8563'")
    assert (older, newest) == ("PCF8563_1999.pdf", "PCF8563_rev11.pdf")
    assert folder.sql("SELECT field, old_value, new_value FROM changes WHERE name = 'series resistance'") == [
        ("max", 40e3, 100e3)
    ]
    assert folder.sql("SELECT DISTINCT old_file, file FROM changes") == [(older, newest)]


def test_a_revision_that_adds_limits_and_trades_a_rating(shared, tmp_path, capsys):
    pdfs = (shared / "datasheets" / "pdf").glob("MP1482*.pdf")
    folder = Folder(tmp_path, {path.name: path.read_bytes() for path in pdfs})
    folder.build()
    assert folder.sql("SELECT change, field, old, new FROM changes WHERE subject = 'specs'") == [
        ("added", None, None, "max 1.38 W"),
        ("added", None, None, "min -40 °C, max 125 °C"),
        ("changed", "min", None, "305 kHz"),
        ("changed", "max", None, "375 kHz"),
        ("removed", None, "min -40 °C, max 85 °C", None),
    ]
    assert main(["diff", "MP1482", "-w", str(folder.root)]) == 0
    assert "added the prose on protection thermal page 2" in " ".join(capsys.readouterr().out.split())
