"""The commands on the five LED drivers: the checkout's own sheets, and the vendors' texts where they are at hand."""

import json
import shutil

import pytest

import chipsheet
from chipsheet.cli.main import main
from workspaces import built_checkout, run_chipsheet

PARTS = ["CAT3616", "EUP2796", "LC3606", "SE3362", "W-5636"]
BACKLIGHT = ("channels>=6", "led_current>=25mA")
MATRIX = {
    "channels": [6, 6, 4, 4, 6],
    "led_current": [0.031, 0.02, 0.02, 0.03, 0.032],
    "total_led_current": [0.15, None, 0.1, None, 0.192],
    "gains": ["1x, 1.5x", "1.5x", "1x, 1.5x", "1x, 2x", "1x, 1.33x, 1.5x, 2x"],
    "control": [
        "pulse count",
        "PWM, set resistor",
        "pulse count, PWM",
        "pin table, PWM, set resistor",
        "1-wire registers",
    ],
    "dimming_steps": [32, None, 16, None, 31],
    "supply_voltage_min": [3.0, 2.7, 2.8, 2.85, 2.5],
    "supply_voltage_max": [5.5] * 5,
    "quiescent_current": [0.0005, 0.004, 0.0003, 0.00017, 0.0015],
    "quiescent_current_pumping": [0.0035, None, 0.006, 0.0025, 0.0037],
    "shutdown_current": [0, 1e-7, 1e-6, 1e-6, 1e-6],
    "switching_frequency": [1e6, 5e5, 1e6, 1e6, 1.1e6],
    "output_resistance": [2.2, 3.5, 5, None, 3.5],
    "current_accuracy": [3, None, 10, 2, 3],
    "current_matching": [3, 0.3, None, 1, 1],
    "logic_high": [1.3, 1.1, 1.2, 1.5, 1.3],
    "logic_low": [0.4, 0.5, 0.4, 0.4, 0.4],
    "thermal_shutdown": [165, 160, 150, 150, 150],
    "area_mm2": [16, 9, 9, 9, 9],
}


@pytest.fixture(scope="module", params=["own sheets", "vendor texts"])
def workspace(request, tmp_path_factory):
    if request.param == "own sheets":
        return built_checkout()
    folder = tmp_path_factory.mktemp("home")
    shutil.copytree(request.getfixturevalue("shared") / "datasheets" / "home", folder / "raw_datasheets")
    assert run_chipsheet("build", "-w", folder, "--jobs", 1).returncode == 0
    return folder


@pytest.fixture
def run(capsys):
    def run(command, *arguments, workspace=None, code=0):
        assert main([command, "-w", str(workspace or built_checkout()), *arguments]) == code
        output = capsys.readouterr()
        return output.err if code else output.out

    return run


def test_the_matrix_says_what_the_datasheets_say(workspace, run):
    rows = json.loads(run("compare", "--format", "json", workspace=workspace))
    assert [row["part"] for row in rows] == PARTS
    assert {name: [row[name] for row in rows] for name in MATRIX} == MATRIX
    assert all("thermal" in row["protections"] and "QFN-16" in row["package"] for row in rows)
    assert min(rows, key=lambda row: row["battery_efficiency"])["part"] == "EUP2796"


def test_every_printed_cell_has_a_place(workspace, run):
    cells = json.loads(run("compare", "--sources", "--format", "json", workspace=workspace))
    placeless = {cell["column_name"] for cell in cells if not cell["line"] and cell["origin"] != "title"}
    assert placeless == {"battery_efficiency", "lowest_supply"}


def test_six_leds_at_25_ma(workspace, run):
    results = {r["part"]: r for r in json.loads(run("select", *BACKLIGHT, "--format", "json", workspace=workspace))}
    assert [results[part]["verdict"] for part in PARTS] == ["pass", "fail", "fail", "fail", "pass"]
    assert "right at the total limit of 150 mA" in results["CAT3616"]["reason"]
    assert [(c["figure"], c["value"]) for c in results["EUP2796"]["checks"] if c["verdict"] == "fail"] == [
        ("led_current", 0.02)
    ]


@pytest.mark.parametrize("part", PARTS)
def test_none_is_a_drop_in_for_another(workspace, run, part):
    found = json.loads(run("alternatives", part, "--format", "json", workspace=workspace))
    assert [(each["drop_in"], each["pinout"], each["control"]) for each in found] == [("no", "no", "no")] * 4
    assert all((each["package"] == "no") == ("CAT3616" in (part, each["part"])) for each in found)


@pytest.mark.parametrize("width", [40, 80, 100, 120])
def test_the_matrix_fits_the_terminal(run, monkeypatch, width):
    monkeypatch.setenv("COLUMNS", str(width))
    text = run("compare")
    assert max(map(len, text.splitlines())) <= width
    assert all(word in text for word in (*PARTS, "undervoltage", "170 µA"))


def test_a_selection_says_how_to_list_what_it_leaves_out(run):
    assert run("select", *BACKLIGHT, "--verdict", "pass").endswith("For the other 3: --verdict fail\n")


def test_compare_chosen_parts_at_a_load(run):
    lines = run("compare", "w-5636", "CAT3616", "--differences", "--load", "6x25mA@4V").splitlines()
    assert lines[0].split()[-2:] == ["W-5636", "CAT3616"]
    assert not any(line.startswith("Channels") for line in lines)
    assert "6 LEDs at 25 mA and 4 V" in " ".join(map(str.strip, lines))


def test_requirements_from_specs_and_from_python(run, tmp_path):
    workspace = shutil.copytree(built_checkout(), tmp_path / "workspace")
    (workspace / "specs" / "wanted.yaml").write_text(
        "format: 1\nrequirements:\n  lamp:\n"
        "    - channels: 6\n    - led_current >= 25 mA\n    - works from 2.8 V to 4.2 V\n"
    )
    for name in ("lamp", "specs/wanted.yaml"):
        assert "1 pass, 0 unknown, 4 fail" in run("select", name, workspace=workspace)
    frame = chipsheet.select("lamp", "iq<=2mA", workspace=workspace)
    first = frame.iloc[0]
    assert (first.part, first.verdict, first.typical, first.led_current) == ("W-5636", "pass", True, 0.032)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["compare", "W5636"], "did you mean W-5636"),
        (["compare", "--family", "op_amp"], "there is led_driver"),
        (["compare", "--load", "6x25"], "write it like 6x25mA"),
        (["select"], "at least one requirement"),
        (["select", "channels"], "quote a comparison"),
        (["select", "works", "from", "3V", "to", "4V"], "'works from 3 V to 4.2 V'"),
        (["select", "chanels>=6"], "did you mean channels"),
        (["select", "absent.yaml"], "no file absent.yaml"),
        (["alternatives", "QX9"], "no part 'QX9'"),
    ],
)
def test_mistakes_are_explained(run, arguments, message):
    assert message in run(*arguments, code=2)
