"""Only what changed is done again, and the result is that of a cold build."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import chipsheet
from building import Folder, datasheet
from chipsheet.build import plan, versions


def cold(folder):
    root = folder.root.with_name("cold")
    shutil.rmtree(root, ignore_errors=True)
    shutil.copytree(folder.root, root, ignore=shutil.ignore_patterns("warehouse"))
    fresh = Folder(root)
    fresh.build()
    return fresh.published()


def test_nothing_to_do_imports_nothing_heavy_and_leaves_the_file(built):
    before = built.workspace.database.stat()
    heavy = "{'dagster', 'great_expectations', 'pandas', 'pint'}"
    code = f"import sys; from chipsheet.cli.main import main; main(['build']); print({heavy} & sys.modules.keys())"
    run = subprocess.run([sys.executable, "-c", code], cwd=built.root, capture_output=True, text=True, check=True)
    assert run.stdout.startswith("Nothing to do")
    assert run.stdout.endswith("set()\n")
    assert built.workspace.database.stat().st_mtime_ns == before.st_mtime_ns


def test_an_edit_reaches_its_own_facts_model_and_matrix_row_only(built):
    other = built.workspace.models / built.sql("SELECT module FROM models WHERE part = 'QX5520'")[0][0]
    untouched = other.stat()
    built.put("a.md", datasheet(quiescent="48", supply_max="6"))
    assert built.build().updated == 1
    assert built.read == ["a.md"]
    assert built.quiescent() == {"a.md": 48e-6, "b.md": 30e-6}
    assert built.sql("SELECT quiescent_current FROM comparison ORDER BY part") == [(48e-6,), (30e-6,)]
    chip = chipsheet.model("QX4410", built.root)
    chip.set(vin=5.8)
    assert not chip.violations
    assert other.stat().st_ino == untouched.st_ino


def test_an_edit_that_keeps_size_and_date_is_seen(built, monkeypatch):
    monkeypatch.setattr("chipsheet.build.scan._CLOCK_TICK_NS", 0)
    assert not built.build().built
    before = built.path("a.md").stat()
    built.put("a.md", datasheet(quiescent="46"))
    os.utime(built.path("a.md"), ns=(before.st_atime_ns, before.st_mtime_ns))
    built.build()
    assert built.quiescent()["a.md"] == 46e-6


def test_adding_renaming_copying_and_removing_equal_a_cold_build(built):
    built.put("new/c.md", datasheet("QX6630"))
    built.put("a rev B.md", datasheet(revision="B", quiescent="40"))
    built.put("junk.txt", "")
    built.path("b.md").rename(built.path("renamed.md"))
    shutil.copy(built.path("a.md"), built.path("copy.md"))
    built.build()
    assert built.read == ["a rev B.md", "junk.txt", "new/c.md"]
    assert built.sql("SELECT file FROM models WHERE part = 'QX4410'") == [("a rev B.md",)]
    assert built.published() == cold(built)

    for name in ("a rev B.md", "renamed.md", "junk.txt", "copy.md"):
        built.path(name).unlink()
    assert built.build().removed == 4
    assert built.read == []
    assert built.sql("SELECT part, file FROM comparison") == [("QX4410", "a.md"), ("QX6630", "new/c.md")]
    assert built.published() == cold(built)
    assert not built.build().built


def test_corrections_and_overrides_are_applied_without_reading_and_can_be_withdrawn(built):
    before = built.published()
    built.specify("""
        corrections:
          - {part: QX4410, row: {symbol: IQ}, was: {typ: 45 uA}, set: {typ: 50 uA}, reason: Errata.}
        models:
          qx5520: {reason: Measured., shutdown_current: 7 uA}
        """)
    assert built.build().updated == 2
    assert built.read == []
    assert built.sql("SELECT typ, origin FROM specs WHERE symbol = 'IQ'") == [(50e-6, "correction"), (30e-6, "table")]
    assert built.sql("SELECT quiescent_current FROM comparison WHERE part = 'QX4410'") == [(50e-6,)]
    assert built.sql("SELECT part FROM models WHERE contains(behaviour, 'Measured.')") == [("QX5520",)]
    assert built.sql("FROM changes") == []
    assert built.published() == cold(built)
    assert not built.build().built

    (built.workspace.specs / "mine.yaml").unlink()
    built.build()
    assert built.published() == before


def test_new_vocabulary_reads_everything_again(built):
    built.put("a.md", datasheet(more_rows="| | Housekeeping draw | | | 3 | | µA |"))
    built.specify("vocabulary: {parameters: {quiescent_current: {names: [housekeeping draw]}}}")
    built.build()
    assert built.sql("SELECT parameter FROM specs WHERE name = 'Housekeeping draw'") == [("quiescent_current",)]
    assert "b.md" in built.read


def test_new_code_after_the_extractor_uses_the_cached_extractions(built, monkeypatch):
    before = built.published()
    monkeypatch.setattr(plan, "code_version", lambda vocabulary: "later")
    assert built.build().updated == 2
    assert built.read == []
    assert built.published() == before


def test_the_extractors_version_covers_all_the_code_that_it_runs():
    package = Path(chipsheet.__file__).parent
    sources = [path for name in versions._EXTRACTOR for path in (package / name).rglob("*.py")]
    imported = {name for path in sources for name in re.findall(r"from chipsheet\.(\w+)", path.read_text("utf-8"))}
    assert imported <= set(versions._EXTRACTOR)


def test_deleted_outputs_come_back_and_a_users_own_reports_stay(built):
    before = built.published()
    shutil.rmtree(built.workspace.models)
    shutil.rmtree(built.workspace.cache)
    (built.workspace.reports / "comparison.md").unlink()
    (built.workspace.reports / "mine.txt").write_bytes(b"mine")
    built.build()
    assert built.read == []
    assert built.published() == before | {"mine.txt": b"mine"}


def test_a_damaged_cache_is_read_again(built, monkeypatch):
    before = built.published()
    for path in built.workspace.cache.rglob("*.*"):
        path.write_bytes(path.read_bytes()[:20])
    monkeypatch.setattr(plan, "code_version", lambda vocabulary: "later")
    built.build()
    assert built.read == ["a.md", "b.md"]
    assert built.published() == before
