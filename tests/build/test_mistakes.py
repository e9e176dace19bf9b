"""The slips of a new user, each answered with what to do instead."""

import pytest

from chipsheet.cli.main import main


@pytest.mark.parametrize(
    ("arguments", "advice"),
    [
        ([], "print the comparison matrix"),
        (["biuld"], "did you mean build?"),
        (["-w", "parts", "build"], "-w goes after the command"),
        (["build", "."], "a workspace is named with -w"),
        (["build", __file__], "copy datasheets into raw_datasheets/"),
        (["sql", "SELECT", "1"], "put the query in quotes"),
        (["show", "QX4410", "--colour"], "usage: chipsheet show"),
    ],
)
def test_bad_usage(arguments, advice, capsys):
    with pytest.raises(SystemExit) as stop:
        main(arguments)
    assert stop.value.code == 2
    assert advice in capsys.readouterr().err


@pytest.mark.parametrize("command", ["build", "watch", "ui", "compare", "program QX4410"])
@pytest.mark.parametrize("folder", ["raw_datasheets", "warehouse/models"])
def test_a_command_from_inside_a_workspace_names_it_and_creates_nothing(built, command, folder, capsys, monkeypatch):
    monkeypatch.chdir(built.root / folder)
    before = set(built.root.rglob("*"))
    assert main(command.split()) == 2
    assert f"-w {built.root}" in capsys.readouterr().err
    assert set(built.root.rglob("*")) == before


def test_a_command_from_above_a_workspace_names_it_and_the_pdfs_that_lie_loose(built, capsys, monkeypatch):
    monkeypatch.chdir(built.root.parent)
    (built.root.parent / "loose.PDF").touch()
    assert main(["compare"]) == 2
    assert f"did you mean -w {built.root}?" in capsys.readouterr().err
    assert main(["build"]) == 0
    summary = capsys.readouterr().out
    assert "Not read: 1 PDF" in summary
    assert f"did you mean -w {built.root}?" in summary


def test_a_workspace_that_does_not_exist(tmp_path, capsys):
    assert main(["compare", "-w", str(tmp_path / "typo")]) == 2
    assert "there is no folder" in capsys.readouterr().err


@pytest.mark.parametrize("name", ["QX4410DBVR-T1G3", "qx4410_datasheet_rev2.pdf"])
def test_an_order_number_or_a_file_name_leads_to_the_part(run, name):
    assert "did you mean QX4410?" in run("show", name, code=2)


def test_a_misspelt_filter_does_not_pass_for_a_clean_datasheet(built, run):
    built.put("bad.pdf", "")
    built.build()
    assert "did you mean bad.pdf?" in run("findings", "--file", "bda.pdf", code=2)
    assert "file_rejected" in run("findings", "--file", "./raw_datasheets/bad.pdf")
    assert "file_rejected" in run("findings", "--rule", "rejected")


def test_a_file_that_cannot_be_written_is_named_without_an_error_number(run, monkeypatch):
    def refuse(*_):
        raise PermissionError(13, "Permission denied", "report.html")

    monkeypatch.setattr("chipsheet.cli.report.write_report", refuse)
    assert run("report", code=2) == "chipsheet: report.html: Permission denied\n"
