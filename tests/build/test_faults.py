"""Whatever goes wrong, the last good warehouse stays and the next build recovers."""

import errno
import signal
import subprocess
import sys
import threading
import time
from pathlib import Path

import duckdb
import pytest

import chipsheet
from building import Folder, datasheet
from chipsheet.build import loading, stages
from chipsheet.build.isolation import isolating
from chipsheet.build.options import Progress
from chipsheet.build.publish import exclusive
from chipsheet.compare import matrix
from chipsheet.errors import ChipsheetError
from chipsheet.extract import steps
from chipsheet.sim.errors import ModelError
from workspaces import COMMAND, run_chipsheet

EDITED = datasheet(quiescent="40", supply_max="6")


def test_a_broken_replacement_keeps_the_last_good_facts_marked_stale(built):
    good = built.published()
    built.put("a.md", b"")
    assert built.build().rejections == [("a.md", "the file is empty", True)]
    assert built.quiescent()["a.md"] == 45e-6
    assert built.sql("SELECT part FROM comparison WHERE stale") == [("QX4410",)]
    assert built.sql("SELECT file FROM findings WHERE rule = 'stale_facts'") == [("a.md",)]
    assert chipsheet.model("QX4410", built.root).violations == []
    assert not built.build().built
    built.build(force=True)
    assert built.sql("SELECT stale FROM documents") == [(True,), (False,)]
    built.put("a.md", datasheet())
    built.build()
    assert built.published() == good
    assert built.sql("FROM changes") == []


@pytest.mark.parametrize(
    ("module", "function", "rule"),
    [
        (steps, "extract", "file_rejected"),
        (loading, "validate", "file_rejected"),
        (stages, "build_models", "model_not_built"),
    ],
)
def test_a_fault_in_any_stage_costs_one_document(built, monkeypatch, module, function, rule):
    real = getattr(module, function)

    def faulty(*arguments):
        if "ZR9000" in repr(arguments[:2]):
            raise KeyError("a bug")
        return real(*arguments)

    monkeypatch.setattr(module, function, faulty)
    built.put("ZR9000.md", datasheet("ZR9000"))
    built.put("a.md", EDITED)
    built.build()
    assert built.sql("SELECT file, rule FROM findings WHERE contains(message, 'a bug')") == [("ZR9000.md", rule)]
    assert built.sql("SELECT part FROM models") == [("QX4410",), ("QX5520",)]
    assert built.quiescent()["a.md"] == 40e-6
    if module is steps:
        monkeypatch.undo()
        assert not built.build().built
        assert built.build(retry=True).rejections == []


def test_a_fault_in_the_matrix_costs_one_row(built, monkeypatch):
    real = matrix.figure_cells
    monkeypatch.setattr(matrix, "figure_cells", lambda f, e, k: 1 / 0 if e.part == "ZR9000" else real(f, e, k))
    built.put("ZR9000.md", datasheet("ZR9000"))
    built.put("a.md", EDITED)
    built.build()
    assert built.sql("SELECT file FROM findings WHERE rule = 'not_compared'") == [("ZR9000.md",)]
    assert built.sql("SELECT quiescent_current FROM comparison") == [(40e-6,), (30e-6,), (None,)]


def test_ctrl_c_during_a_query_stops_the_build_and_blames_no_document(built, monkeypatch):
    def long_query(db, readings):
        threading.Timer(0.1, signal.raise_signal, [signal.SIGINT]).start()
        db.execute("SELECT sum(hash(range)) FROM range(20_000_000_000)")

    good = built.published()
    built.put("a.md", EDITED)
    monkeypatch.setattr(loading, "add_readings", long_query)
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises((KeyboardInterrupt, RuntimeError)):
            built.build()
    finally:
        signal.signal(signal.SIGINT, before)
    assert built.published() == good


def test_a_killed_build_changes_nothing_and_the_next_recovers(built):
    good = built.published()
    built.put("a.md", EDITED)
    with subprocess.Popen([*COMMAND, "build", "-w", built.root], stderr=subprocess.PIPE, text=True) as process:
        assert any(line.startswith("Validating") for line in process.stderr)
        process.kill()
    assert built.workspace.staging.exists()
    assert built.published() == good
    built.build()
    assert built.read == []
    assert built.quiescent()["a.md"] == 40e-6
    assert not built.workspace.staging.exists()


def test_death_at_each_rename_of_the_swap_leaves_whole_files_and_is_finished_by_the_next_build(built, monkeypatch):
    class Killed(BaseException):
        pass

    old = built.published()
    built.put("a.md", EDITED)
    real, allowed = Path.replace, 0

    def replace(path, target):
        nonlocal allowed
        if built.workspace.staging in path.parents and built.workspace.staging not in Path(target).parents:
            allowed -= 1
            if allowed < 0:
                raise Killed
        return real(path, target)

    monkeypatch.setattr(Path, "replace", replace)
    seen = []
    while True:
        try:
            built.build()
            break
        except Killed:
            seen.append(built.published())
            assert chipsheet.model("QX4410", built.root).violations == []
            allowed = 1
    new = built.published()
    assert len(seen) > 3
    assert built.quiescent()["a.md"] == 40e-6
    assert all(value in (old[name], new[name]) for state in seen for name, value in state.items())
    assert all(state["specs"] == old["specs"] for state in seen)


def test_a_full_disk_is_named_and_changes_nothing(built, monkeypatch):
    def no_room(db, folder):
        (folder / "comparison.csv").write_text("half")
        raise OSError(errno.ENOSPC, "No space left on device")

    good = built.published()
    built.put("a.md", EDITED)
    with monkeypatch.context() as patch, pytest.raises(ChipsheetError, match="no room left"):
        patch.setattr(stages, "write_reports", no_room)
        built.build()
    assert built.published() == good
    assert not built.workspace.staging.exists()
    assert built.build().built


def test_duckdb_running_out_of_room_exits_with_2_and_publishes_nothing(built):
    resource = pytest.importorskip("resource")
    good = built.published()
    built.put("a.md", EDITED)
    size = built.workspace.database.stat().st_size // 2
    run = run_chipsheet(
        "build", "--force", "-w", built.root, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))
    )
    assert (run.returncode, "no room left" in run.stderr, "Traceback" in run.stderr) == (2, True, False), run.stderr
    assert built.published() == good


def test_a_second_build_waits_for_the_first(built):
    built.put("a.md", EDITED)
    second = threading.Thread(target=built.build)
    with exclusive(built.workspace, Progress()):
        second.start()
        while not built.progress.notes and second.is_alive():
            time.sleep(0.02)
        assert built.progress.notes == ["Waiting for another build of this workspace"]
        assert built.quiescent()["a.md"] == 45e-6
    second.join()
    assert built.quiescent()["a.md"] == 40e-6


def test_an_open_connection_keeps_its_build_and_a_new_one_sees_the_next(built):
    query = "SELECT typ FROM specs WHERE symbol = 'IQ' AND file = 'a.md'"
    old, plain = chipsheet.connect(built.root), duckdb.connect(built.workspace.database, read_only=True)
    built.put("a.md", EDITED)
    built.build()
    assert chipsheet.connect(built.root).cursor().execute(query).fetchall() == [(40e-6,)]
    assert old.execute(query).fetchall() == plain.execute(query).fetchall() == [(45e-6,)]


def test_a_notebook_that_opened_the_file_for_writing_blocks_nothing(built):
    code = "import duckdb, sys; db = duckdb.connect(sys.argv[1]); db.sql('CREATE TABLE mine (x INT)'); print(); input()"
    command = [sys.executable, "-u", "-c", code, built.workspace.database]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as notebook:
        notebook.stdout.readline()
        assert built.quiescent()["a.md"] == 45e-6
        built.put("a.md", EDITED)
        built.build()
        assert built.quiescent()["a.md"] == 40e-6
        notebook.communicate(b"\n")
    assert built.quiescent()["a.md"] == 40e-6


def test_a_newer_format_is_refused_untouched(built):
    with duckdb.connect(built.workspace.database) as db:
        db.execute("UPDATE store.format SET version = 99")
    built.put("a.md", EDITED)

    def contents():
        return {path: path.read_bytes() for path in built.workspace.warehouse.rglob("*") if path.is_file()}

    before = contents()
    for attempt in (built.build, lambda: built.build(force=True), lambda: chipsheet.connect(built.root)):
        with pytest.raises(ChipsheetError, match="format 99, newer"):
            attempt()
    assert contents() == before


@pytest.mark.parametrize("kept", [0, 20_000])
def test_a_damaged_warehouse_is_set_aside_and_built_again(built, kept):
    good = built.published()
    damaged = built.workspace.database.read_bytes()[:kept]
    built.workspace.database.write_bytes(damaged)
    with pytest.raises(ChipsheetError, match="damaged"):
        chipsheet.connect(built.root)
    built.build()
    assert built.published() == good
    assert (built.workspace.warehouse / "chipsheet.damaged").read_bytes() == damaged


def test_a_workspace_that_cannot_be_made_is_named(tmp_path):
    (tmp_path / "file").write_text("")
    with pytest.raises(ChipsheetError, match=r"cannot create the folder .*file"):
        Folder(tmp_path / "file")


def test_a_model_that_refuses_its_datasheet_costs_that_datasheet_alone():
    done = []

    def derive(batch):
        if "b.md" in batch:
            raise ModelError("it has no such pin")
        done.extend(batch)

    assert "no such pin" in isolating(derive, ["a.md", "b.md", "c.md"], 3)["b.md"]
    assert done == ["a.md", "c.md"]
