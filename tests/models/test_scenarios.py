"""The shared scenarios, through their own scorer, on real builds with nothing in specs/."""

import shutil
import subprocess
import sys

from workspaces import built_checkout, run_chipsheet

OTHERS = ("markdown/MAX1574.md", "markdown/MAX8822.md", "pdf/CAT4104.pdf")


def score(shared, workspace, *names):
    files = [shared / "scenarios" / name for name in names]
    command = [sys.executable, shared / "checks" / "scenarios", workspace, *files]
    return subprocess.run(command, capture_output=True, text=True, check=False)


def test_the_vendors_datasheets_hold_every_scenario(shared, tmp_path):
    folder = tmp_path / "raw_datasheets"
    shutil.copytree(shared / "datasheets" / "home", folder)
    for name in OTHERS:
        shutil.copy(shared / "datasheets" / name, folder)
    build = run_chipsheet("build", "-w", tmp_path, "--jobs", "1")
    assert build.returncode == 0, build.stderr
    result = score(shared, tmp_path, "home.txt", "others.txt")
    assert result.returncode == 0, result.stdout + result.stderr


def test_the_condensed_sheets_hold_every_home_scenario(shared):
    result = score(shared, built_checkout(), "home.txt")
    assert result.returncode == 0, result.stdout + result.stderr
