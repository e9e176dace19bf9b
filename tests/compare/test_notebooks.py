import shutil

import nbformat
import pytest
from nbclient import NotebookClient

from workspaces import CHECKOUT, built_checkout


@pytest.mark.parametrize(
    ("name", "plots", "printed"),
    [
        ("choose_a_backlight_driver", 2, ["Choice: W-5636"]),
        ("bring_up_firmware", 1, ["the maximum is 100", "0 violations", "All 16 steps are right", "3.8 V: on, 0 mA"]),
    ],
)
def test_notebook_runs_on_the_checkout(name, plots, printed, tmp_path, monkeypatch):
    workspace = shutil.copytree(built_checkout(), tmp_path / "workspace")
    (workspace / "notebooks").mkdir()
    monkeypatch.delenv("MPLBACKEND", raising=False)
    notebook = nbformat.read(CHECKOUT / "notebooks" / f"{name}.ipynb", 4)
    NotebookClient(notebook, timeout=300, resources={"metadata": {"path": workspace / "notebooks"}}).execute()
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", ())]
    assert sum("image/png" in output.get("data", ()) for output in outputs) == plots
    text = "".join(output.get("text", "") for output in outputs)
    assert [each for each in printed if each not in text] == [], text
