"""The shared scorers on real builds of vendors' datasheets. The floors hold the figures in docs/accuracy.md."""

import shutil
import subprocess
import sys

import pytest

import chipsheet
from workspaces import run_chipsheet

HOME = ("precision=0.99", "recall=0.99", "keys=0.99", "conditions=0.99", "pins=1", "dimensions=1")
OPEN = ("precision=0.995", "recall=0.99", "keys=0.99", "conditions=0.99", "pins=0.99", "dimensions=1")
FIGURES = (
    "select min, typ, max, unit from specs where file = ? and origin = 'table' and coalesce(min, typ, max) is not null"
)


@pytest.fixture(scope="module")
def corpus(shared, tmp_path_factory):
    workspace = tmp_path_factory.mktemp("corpus")
    for folder in ("home", "pdf", "markdown", "transistors"):
        shutil.copytree(
            shared / "datasheets" / folder,
            workspace / "raw_datasheets",
            dirs_exist_ok=True,
            copy_function=shutil.copyfile,
        )
        (workspace / "raw_datasheets").chmod(0o755)
    build = run_chipsheet("build", "-w", workspace)
    assert build.returncode == 1, build.stdout + build.stderr  # two of the PDFs are scans
    return workspace


def check(shared, scorer, *arguments):
    command = [sys.executable, shared / "checks" / scorer, *arguments, "--misses"]
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    assert result.returncode == 0, result.stdout + result.stderr


@pytest.mark.parametrize(("labels", "floors"), [("home", HOME), ("open", OPEN)])
def test_labelled_rows(shared, corpus, labels, floors):
    check(shared, "score", corpus, shared / "labels" / labels, "--need", *floors)


def test_transistor_ratings_go_to_their_own_parts(shared, corpus):
    check(shared, "transistors", corpus, shared / "labels" / "transistors.csv", "--need", "0.95")


def test_only_scans_are_rejected_and_no_step_fails(corpus):
    db = chipsheet.connect(corpus)
    reasons = [reason for (reason,) in db.sql("select reason from documents where status = 'rejected'").fetchall()]
    assert len(reasons) == 2
    assert all("scan" in reason for reason in reasons)
    assert db.sql("select file, message from findings where rule = 'extraction_failed'").fetchall() == []


@pytest.mark.parametrize(
    ("markdown", "pdf"),
    [
        ("BM8563.md", "BM8563.pdf"),
        ("DRV8301.md", "DRV8301.pdf"),
        ("INA3221.md", "INA3221.pdf"),
        ("MAX1555.md", "MAX1555.pdf"),
        ("PCF8563.md", "PCF8563_rev11.pdf"),
    ],
)
def test_a_conversion_agrees_with_its_pdf(corpus, markdown, pdf):
    db = chipsheet.connect(corpus)
    converted, printed = (db.execute(FIGURES, [name]).fetchall() for name in (markdown, pdf))
    # The rest is the converters' own damage: a lost page or sign, a typical value moved under Min.
    assert len(converted) >= 25
    assert sum(row in printed for row in converted) >= 0.93 * len(converted)
