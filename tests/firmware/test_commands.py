import json
import math
from dataclasses import replace

import pytest
from vcd.reader import TokenKind, tokenize

from chipsheet.cli.main import main
from chipsheet.firmware.sweep import plot_sweep, sweep
from chipsheet.sim.behaviour import Note
from chipsheet.sim.chip import Chip
from chipsheet.sim.errors import ModelError
from invented_chips import ADDRESSED, CHIPS, DIMMER, TWO_DISPLAYS, write_models
from workspaces import built_checkout


@pytest.fixture
def command(tmp_path, monkeypatch, capsys):
    """Runs a command line in a workspace of invented chips; gives its exit code and all that it printed."""
    write_models(tmp_path, *CHIPS)
    monkeypatch.chdir(tmp_path)

    def run(line):
        code = main(line.split())
        return code, "".join(capsys.readouterr())

    return run


def save_capture(path, *microseconds, first=0):
    """One channel that changes at each time."""
    rows = [f"{time}e-6,{(first + index) % 2}\n" for index, time in enumerate(microseconds)]
    path.write_text("".join(["Time [s],Channel 0\n", *rows]))


def test_a_program_replays_cleanly_with_its_writes_decoded(command, tmp_path):
    assert command("program ZX400 --current 10mA --channels P1,P2 --format vcd -o in.vcd") == (0, "")
    code, printed = command("simulate ZX400 in.vcd --vin 3.3V --expect 10mA --expect Q1=0 --vcd out.vcd --plot out.png")
    assert code == 0
    for line in ("write      IP = 2 (0b10)", "currents   P1, P2 at 10 mA; Q1 off", "gain       1.5x", "No violations."):
        assert line in printed
    assert (tmp_path / "out.png").read_bytes().startswith(b"\x89PNG")
    with (tmp_path / "out.vcd").open("rb") as file:
        tokens = list(tokenize(file))
    codes = {token.var.reference: token.var.id_code for token in tokens if token.kind is TokenKind.VAR}
    last = dict(token.data for token in tokens if token.kind in (TokenKind.CHANGE_REAL, TokenKind.CHANGE_VECTOR))
    assert [last[codes[name]] for name in ("P1", "Q1", "gain", "MODE")] == [10, 0, 1.5, 6]
    assert command("simulate ZX400 out.vcd --expect P2=10mA")[0] == 0


def test_a_violation_fails_the_run_at_the_captures_own_time(command, tmp_path):
    save_capture(tmp_path / "c.csv", -500, -400, 1000, 1450)
    code, printed = command("simulate ZX100 c.csv --rset 12k --format json")
    result = json.loads(printed)
    assert code == 1
    assert [(each["time"], each["rule"], each["source"]["line"]) for each in result["violations"]] == [
        (1.45e-3, "low_time", 31)
    ]
    assert result["currents"] == pytest.approx(dict.fromkeys(DIMMER.channels, 0.0175))
    printed = command("simulate ZX100 c.csv --rset 12k --vcd out.vcd")[1]
    assert "1.4500 ms  VIOLATION  ON/DIM was low for 450 us; the maximum is 300 us [line 31: row 31]" in printed


def test_a_missed_current_or_a_broken_rating_fails_the_run(command, tmp_path):
    save_capture(tmp_path / "c.csv", 0, 100)
    code, printed = command("simulate ZX100 c.csv --rset 12k --expect L1=10mA")
    assert (code, "MISSED: L1 ends at 20 mA, not 10 mA" in printed) == (1, True)
    code, printed = command("simulate ZX100 c.csv --rset 12k --vin 5.5")
    assert (code, "0.0000 ms  VIOLATION  VIN is 5.5 V" in printed) == (1, True)


def test_a_capture_that_starts_enabled_breaks_no_setup_time(command, tmp_path):
    save_capture(tmp_path / "c.csv", 0, 1, 3, 5, 7, first=1)
    code, printed = command("simulate ZX100 c.csv --rset 12k")
    assert code == 0
    assert "ON/DIM starts high" in printed
    assert printed.count("count ") == 1
    assert "At the end: all 3 at 15 mA" in printed


def test_pins_can_be_held_and_loose_ones_are_pointed_out(command, tmp_path):
    save_capture(tmp_path / "c.csv", 0, 10, 12, first=1)
    printed = command("simulate ZX200 c.csv --map CA=0 --hold EN=1")[1]
    assert "At the end: A1, A2 at 5 mA; B1 off" in printed
    assert "left low: CB" in printed


def test_a_pwm_capture_gives_its_average_and_a_short_log(command, tmp_path):
    save_capture(tmp_path / "c.csv", *(period * 2000 + phase for period in range(300) for phase in (0, 1500)))
    code, printed = command("simulate ZX600 c.csv --rset 1k --vin 5")
    assert (code, len(printed.splitlines()) < 215) == (0, True)
    assert "On average: all 2 at 24.94 mA" in printed


def test_a_bad_capture_leaves_an_earlier_output_alone(command, tmp_path):
    (tmp_path / "out.vcd").write_text("earlier")
    save_capture(tmp_path / "c.csv", 0, 100, 50)
    assert command("simulate ZX100 c.csv --rset 12k --vcd out.vcd")[0] == 2
    assert {path.name: path.read_text() for path in tmp_path.glob("*vcd*")} == {"out.vcd": "earlier"}


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("simulate ZX100 c.csv", "set rset"),
        ("simulate ZX100 missing.csv", "missing.csv"),
        ("simulate ZX100 c.csv --vcd c.csv", "is the capture itself"),
        ("simulate ZX100 c.csv --vcd nowhere/out.vcd", "there is no folder nowhere"),
        ("simulate ZX100 c.csv --plot out.doc", "must end in .png"),
        ("simulate ZX100 c.csv --map DIM", "joined by '='"),
        ("simulate ZX100 c.csv --hold DIM=2", "0 or 1"),
        ("simulate ZX100 c.csv --expect L7=1mA", "no such channel"),
        ("simulate ZX100 c.csv --set unused=3", "--set"),
        ("simulate ZX800 c.csv", "nothing to replay"),
        ("program ZX100", "--current 20mA"),
        ("program ZX100 --current 20", "as in 20mA"),
        ("program ZX100 --current 20mV", "not a figure in A"),
        ("program ZX100 --current 20mA --set channels=3", "--set"),
        ("program ZX200 --current 40mA", "its most is 25 mA"),
        ("program ZX20 --current 4mA", "did you mean ZX200"),
        ("sweep ZX300", "the power stage was not derived"),
        ("sweep ZX100 --leds 4", "too few for 4 LEDs"),
        ("sweep ZX100 --step 0", "cannot sweep"),
    ],
)
def test_a_mistake_exits_with_2_and_says_why(command, tmp_path, line, message):
    save_capture(tmp_path / "c.csv", 0, 100)
    code, printed = command(line)
    assert code == 2
    assert message in printed
    assert "Traceback" not in printed


def test_program_prints_the_resistor_the_pulses_and_the_check(command):
    assert (
        "Fit 12.1 kohm from SET to ground (1% series; exactly 12 kohm)." in command("program ZX100 --current 20mA")[1]
    )
    code, printed = command("program ZX100 --current 5.5mA --rset 12k")
    assert code == 0
    for line in ("No setting gives 5.5 mA", "pulse ON/DIM 6 times: low 2 us, high 2 us", "No violation at any corner."):
        assert line in printed
    result = json.loads(command("program ZX300 --current 4mA --format json")[1])
    assert [step["count"] for step in result["steps"] if step["do"] == "pulses"] == [3]
    assert "The currents are for 12.1 kohm on SET." in command("program ZX100 --current 20mA --format c")[1]


@pytest.mark.parametrize("part", ["W-5636", "CAT3616", "LC3606", "SE3362", "EUP2796"])
def test_each_part_in_the_checkout_is_programmed_and_replayed_cleanly(tmp_path, part):
    capture = str(tmp_path / "program.vcd")
    board = ["-w", str(built_checkout()), "--rset", {"SE3362": "31.25k"}.get(part, "7.375k")]
    assert main(["program", part, "--current", "16mA", "--format", "vcd", "-o", capture, *board]) == 0
    assert main(["simulate", part, capture, "--expect", "16mA", *board]) == 0


def test_program_fails_where_the_model_disagrees(command):
    code, printed = command("program ZX200 --current 25mA")
    assert (code, "PROBLEM: IOUT is 75 mA" in printed) == (1, True)
    code, printed = command("program ZX600 --current 100mA --vin 3.4")
    assert (code, "S1 gets 50 mA instead of 100 mA" in printed) == (1, True)


def test_sweep_shows_hysteresis_dropout_and_lockout():
    frame = sweep(Chip(DIMMER), 0.02, low=2.0, high=4.2, step=0.1).set_index(["direction", "vin"])
    assert (frame.gain["falling", 3.5], frame.gain["rising", 3.5]) == (1, 1.5)
    assert frame.efficiency["falling", 4.0] == pytest.approx(3.2 * 0.06 / (4.0 * 0.0605))
    assert (frame.led_current["falling", 2.1], frame.led_current["rising", 2.1]) == (0.02, 0)
    assert math.isnan(frame.efficiency["falling", 2.0])


def test_sweep_defaults_to_the_ratings_and_leaves_unknowns_blank():
    frame = sweep(DIMMER)
    assert (frame.vin.min(), frame.vin.max(), frame.attrs["current"]) == (2.6, 5.4, 0.02)
    lower = replace(TWO_DISPLAYS, limits=(replace(TWO_DISPLAYS.limits[0], max=0.03),))
    assert [sweep(lower, leds=leds).attrs["current"] for leds in (3, 1)] == [0.01, 0.02]
    with pytest.raises(ModelError, match="at most 25 mA"):
        sweep(ADDRESSED, 0.03)
    frame = sweep(ADDRESSED)
    assert frame.efficiency.isna().all()
    assert list(plot_sweep(frame).axes[1].lines[0].get_ydata()) == list(frame.gain[frame.direction == "falling"])


def test_the_sweep_command(command, tmp_path):
    code, printed = command("sweep ZX100 --from 4.2 --to 3 --current 10mA --leds 2 --plot s.svg")
    assert code == 0
    assert "4.20     1     10.00        20.5            74.3  true" in printed
    assert "<svg" in (tmp_path / "s.svg").read_text()
    assert command("sweep ZX100 --format csv")[1].startswith("vin,direction,gain,led_current")


def test_a_model_whose_override_was_left_out_warns(command, tmp_path):
    note = Note(kind="not_modelled", topic="override", text="The override was not applied.")
    assert "warning" not in command("program ZX400 --current 10mA")[1]
    write_models(tmp_path, replace(ADDRESSED, notes=(note,)))
    code, printed = command("program ZX400 --current 10mA")
    assert code == 0
    assert "warning: The override was not applied." in printed
