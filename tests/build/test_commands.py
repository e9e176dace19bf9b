"""The commands as a user runs them."""

import csv
import io
import json
import queue
import re
import signal
import subprocess
import threading

import pytest

from building import datasheet
from chipsheet.cli.main import COMMANDS, main
from chipsheet.cli.output import table
from chipsheet.specs_folder import load_specs
from workspaces import COMMAND


@pytest.mark.parametrize("command", COMMANDS)
def test_every_command_has_help(command, capsys):
    with pytest.raises(SystemExit) as stop:
        main([command, "--help"])
    assert stop.value.code == 0
    assert "--workspace" in capsys.readouterr().out


@pytest.mark.parametrize("arguments", [["nonsense"], ["build", "--jobs", "0"], ["build", "--max-seconds", "nan"]])
def test_bad_usage_exits_with_2(arguments):
    with pytest.raises(SystemExit) as stop:
        main(arguments)
    assert stop.value.code == 2


def test_init_overwrites_nothing_and_an_empty_workspace_builds(tmp_path, capsys):
    root = tmp_path / "new" / "one"
    assert main(["init", str(root)]) == 0
    assert main(["sql", "SELECT 1", "-w", str(root)]) == 2
    assert "run `chipsheet build`" in capsys.readouterr().err
    (root / "specs" / "corrections.yaml").write_text("# mine")
    assert main(["init", str(root)]) == 0
    assert (root / "specs" / "corrections.yaml").read_text() == "# mine"
    assert main(["build", "-w", str(root)]) == 0
    assert "No datasheets yet" in capsys.readouterr().out


def test_the_examples_in_the_templates_are_valid(built, run):
    run("init")
    for path in built.workspace.specs.iterdir():
        path.write_text(path.read_text().replace("\n#  ", "\n  ").replace("XY1234", "QX4410").replace("1 mA", "1 uA"))
    assert load_specs(built.workspace.specs).requirements
    built.build()
    assert built.sql("SELECT rule FROM findings WHERE starts_with(rule, 'correction')") == [("correction_applied",)] * 2


def test_exit_codes_of_build(built, run):
    assert "Nothing to do" in run("build", "--strict")
    built.put("a.md", datasheet(quiescent="95"))
    built.build()
    assert "1 warning" in run("build") or "1 error" in run("build")
    run("build", "--strict", code=1)
    assert "a.md" in run("findings", "--severity", "warning")
    assert json.loads(run("findings", "QX5520", "--format", "json")) == []
    assert "DOUBTED" in run("show", "QX4410")

    built.put("bad.pdf", "")
    assert "rejected   bad.pdf: the file is empty" in run("build", code=1)
    assert "bad.pdf" in run("build", code=1)
    assert [row["file"] for row in json.loads(run("findings", "--rule", "file_", "--format", "json"))] == ["bad.pdf"]

    good = built.published()
    built.specify("models: {QX4410: {reason: Measured., shutdown_curent: 1 uA}}")
    assert re.search("specs/mine.yaml: models.QX4410: .*did you mean shutdown_current", run("build", code=2))
    assert built.published() == good


def test_a_revision_that_outdates_an_override_stops_nothing_and_the_summary_says_so(built, run):
    built.specify("""
        models: {QX4410: {reason: Measured., enables: [{pins: [EN]}]}}
        corrections: [{part: QX4410, row: {symbol: IQ}, was: {typ: 45 uA}, set: {typ: 50 uA}, reason: Errata.}]
        """)
    assert built.build().unapplied == []
    built.put("a.md", datasheet(revision="B", quiescent="40").replace("| EN |", "| CE |"))
    built.put("b.md", datasheet("QX5520", quiescent="35"))
    built.build()
    assert built.quiescent() == {"a.md": 40e-6, "b.md": 35e-6}
    errors = built.sql("SELECT rule FROM findings WHERE severity = 'error' ORDER BY rule")
    assert errors == [("correction_stale",), ("override_stale",)]
    summary = run("build")
    assert summary.count("\n  specs/  ") == 2
    assert "there is no pin EN" in summary


def test_sql(run):
    query = "SELECT part, typ, variants, [1.5] AS list FROM specs WHERE symbol = 'IQ' AND typ = 0.000045"
    assert json.loads(run("sql", query, "--format", "json")) == [
        {"part": "QX4410", "typ": 45e-6, "variants": None, "list": [1.5]}
    ]
    assert list(csv.reader(io.StringIO(run("sql", query, "--format", "csv"))))[1] == ["QX4410", "4.5e-05", "", "[1.5]"]
    assert run("sql", query).splitlines()[2].split() == ["QX4410", "4.5e-05", "1.5"]
    assert json.loads(run("sql", "SELECT 1 a, 'inf'::DOUBLE a", "--format", "json")) == [{"a": 1, "a_1": None}]
    assert "nowhere does not exist" in run("sql", "FROM nowhere", code=2)
    assert "read-only" in run("sql", "DELETE FROM store.files", code=2)


def test_show(run):
    lines = [" ".join(line.split()) for line in run("show", "qx4410").splitlines()]
    assert "Quiescent current IQ IOUT = 0 mA 45 µA 90 µA line 34" in lines
    assert "5 VOUT Regulated output line 13" in lines
    assert any(line.startswith("derived limits") for line in lines)
    assert "Quiescent" not in run("show", "QX4410", "--only", "pins")
    assert "did you mean QX4410" in run("show", "QX441", code=2)
    assert "no earlier revision" in run("diff", "QX4410")


def test_show_fits_80_columns_and_gives_a_row_without_figures_as_printed(built, run, monkeypatch):
    rows = """| VFLOAT | Regulated output voltage | IOUT = 40 mA, VIN = 5 V | 4.137 | 4.205 | 4.263 | V |
| ISC | Short-circuit current | | | Internally limited | | mA |"""
    built.put("a.md", datasheet(more_rows=rows))
    built.specify("corrections: [{part: QX4410, row: {symbol: IQ}, was: {typ: 45 uA}, set: {typ: 50 uA}, reason: E.}]")
    built.build()
    monkeypatch.setenv("COLUMNS", "80")
    text = run("show", "QX4410", "--only", "specs")
    assert max(map(len, text.partition("\n\n")[2].splitlines())) <= 80
    assert "Internally" in text


def test_a_result_too_wide_for_the_terminal_is_printed_row_by_row(run, monkeypatch):
    monkeypatch.setenv("COLUMNS", "80")
    monkeypatch.setattr("sys.stdout.isatty", lambda: True)
    lines = run("sql", "FROM specs WHERE symbol = 'IQ'").splitlines()
    assert max(map(len, lines)) <= 80
    assert [line.split() for line in lines if line.startswith("typ")] == [["typ", "4.5e-05"], ["typ", "3e-05"]]
    assert run("sql", "SELECT part FROM parts").split()[2:] == ["QX4410", "QX5520"]


def test_a_product_in_a_cell_is_not_taken_for_the_mark_of_prose(built, run):
    sheet = datasheet(more_rows="| VIH | Input high voltage | | 0.7 x VIN | | | V |")
    built.specify("vocabulary: {comparison: {families: {regulator: [logic_high]}}}")
    built.put("a.md", sheet.replace("300 mA Low", "Low"))
    built.build()
    text = run("compare", "QX4410")
    assert "0.7*VIN" in text
    assert "from the prose" not in text


def test_tables_wrap_align_wide_characters_and_pass_no_control_codes():
    rows = [("静态电流", 1.5), ("\x1b[2J and a name that is far too long", 20)]
    assert table(("name", "n"), rows, 26).splitlines() == [
        "name                     n",
        "---------------------  ---",
        "静态电流               1.5",
        " [2J and a name that    20",
        "is far too long",
    ]


def test_watch_builds_when_a_file_arrives_and_stops_when_told(built):
    lines = queue.Queue()

    def wait_for(start):
        while not lines.get(timeout=180).startswith(start):
            pass

    command = [*COMMAND, "watch", "--quiet-time", "0.2", "-w", built.root]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as watch:
        threading.Thread(target=lambda: list(map(lines.put, watch.stdout)), daemon=True).start()
        try:
            wait_for("Nothing to do")
            built.put("c.md", datasheet("ZR9000"))
            wait_for("Built")
        finally:
            watch.send_signal(signal.SIGTERM)
        assert watch.wait(60) == 0
    assert "c.md" in built.quiescent()
