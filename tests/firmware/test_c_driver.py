"""Each driver is compiled, run, and its waveform replayed on the model."""

import random
import shutil
import subprocess
from dataclasses import replace

import pytest

import chipsheet
from chipsheet.firmware.c_driver import c_driver, c_prefix, driver_groups
from chipsheet.sim.behaviour import CORNERS, Enable, Figure
from chipsheet.sim.chip import Chip
from chipsheet.sim.errors import ModelError
from invented_chips import ADDRESSED, BURST, DIMMER, LED_DRIVERS, TWO_DISPLAYS, milliamps
from workspaces import built_checkout

pytestmark = pytest.mark.skipif(not shutil.which("gcc"), reason="needs gcc")

STRICT = ("-Wall", "-Wextra", "-Wpedantic", "-Wshadow", "-Werror")
HARNESS = """
#include <stdio.h>
#include "driver.h"
static void set_pin(void *context, CHIP_pin_t pin, int level) { (void)context; printf("pin %d %d\\n", pin, level); }
static void delay_us(void *context, uint32_t us) { (void)context; printf("wait %lu\\n", (unsigned long)us); }
int main(void) {
    CHIP_t dev;
    char call;
    int a, b;
    CHIP_init(&dev, set_pin, delay_us, NULL);
    while (scanf(" %c %d %d", &call, &a, &b) == 3) {
        int result = 0;
        if (call == 's') result = CHIP_set_step(&dev, (CHIP_group_t)a, b);
        if (call == 'c') result = CHIP_set_current(&dev, (CHIP_group_t)a, (uint32_t)b);
        if (call == 'x') CHIP_shutdown(&dev);
        EXTRA
        printf("done %d\\n", result);
    }
    return 0;
}
"""


def run_driver(folder, behaviour, calls, extra="", rset=12e3):
    (folder / "driver.h").write_text(c_driver(behaviour, rset))
    (folder / "main.c").write_text(HARNESS.replace("EXTRA", extra).replace("CHIP", c_prefix(behaviour.part)))
    subprocess.run(["gcc", "-std=c99", *STRICT, "main.c", "-o", "main"], cwd=folder, check=True)
    script = "".join(f"{call} {a} {b}\n" for call, a, b in calls)
    return subprocess.check_output([folder / "main"], input=script, text=True, timeout=60).splitlines()


def replayed(waveform, chip, overrun=0.0, rset=12e3):
    """Yields what each call returned, with the chip as that call left it."""
    chip.set(vin=4.5, vf=3.0, rset=rset)
    for line in waveform:
        match line.split():
            case ["pin", pin, level]:
                chip.drive(chip.behaviour.inputs[int(pin)], int(level))
            case ["wait", microseconds]:
                chip.wait(int(microseconds) * 1e-6 * (1 + overrun))
            case ["done", result]:
                chip.wait(1)
                yield int(result)


def check_every_step(folder, behaviour, rset=12e3):
    """Each step from shutdown, then up, down and in a shuffled order. Returns the currents reached, in mA."""
    calls, expected, reached = [], [], set()
    for index, group in enumerate(driver_groups(behaviour, rset)):
        steps = list(range(len(group.settings)))
        for number, step in enumerate([*steps, *steps, *steps[::-1], *random.Random(1).sample(steps, len(steps))]):
            calls += [("x", 0, 0)] * (number < len(steps)) + [("s", index, step)]
            expected += [None] * (number < len(steps)) + [group.settings[step]]
    waveform = run_driver(folder, behaviour, calls, rset=rset)
    chip = Chip(behaviour)
    for _, setting in zip(replayed(waveform, chip, rset=rset), expected, strict=True):
        wanted = {
            name: setting.microamps / 1e6 if setting and name in setting.lit else 0 for name in behaviour.channels
        }
        assert chip.led_currents == pytest.approx(wanted, abs=1e-6)
        reached.add(max(milliamps(chip)))
    for corner, overrun in zip(CORNERS, (-0.1, 0.0, 0.3), strict=True):
        chip = Chip(behaviour, corner)
        assert len(list(replayed(waveform, chip, overrun, rset))) == len(calls)
        assert [each for each in chip.violations if each.subject != "IOUT"] == []
    return sorted(reached)


def with_counters(behaviour, **changes):
    return replace(behaviour, controls=tuple(replace(each, **changes) for each in behaviour.controls))


SATURATING = with_counters(TWO_DISPLAYS, overflow="saturate")
OWN_ENABLES = replace(
    with_counters(TWO_DISPLAYS, edge="rising", enabling_edge_counts=True, wrap_to=1),
    enables=tuple(
        Enable(pins=(each.pin,), channels=each.channels, shutdown_delay=Figure(typ=1e-3))
        for each in TWO_DISPLAYS.controls
    ),
)
AWKWARDLY_NAMED = replace(BURST, part="4x */ int", file="??/\n*/ x.pdf")


@pytest.mark.parametrize(
    "behaviour", [*LED_DRIVERS, SATURATING, OWN_ENABLES, AWKWARDLY_NAMED], ids=lambda each: each.part
)
def test_every_step_of_each_kind_of_control(tmp_path, behaviour):
    if behaviour.part == "ZX700":
        behaviour = replace(behaviour, enables=(Enable(pins=("DIM",)),))
    reached = check_every_step(tmp_path, behaviour)
    assert reached[0] == 0 < reached[-1]


@pytest.mark.parametrize(
    ("part", "currents"),
    [
        ("W-5636", [step / 4 for step in range(16)] + list(range(4, 33, 2))),
        ("CAT3616", list(range(32))),
        ("LC3606", [round(20 * step / 15, 3) for step in range(16)]),
    ],
)
def test_every_current_step_of_the_pulse_controlled_parts_in_the_checkout(tmp_path, part, currents):
    assert check_every_step(tmp_path, chipsheet.model(part, built_checkout()).behaviour) == currents


@pytest.mark.parametrize("behaviour", [TWO_DISPLAYS, SATURATING, OWN_ENABLES])
def test_one_group_keeps_its_current_while_the_other_changes(tmp_path, behaviour):
    chip = Chip(behaviour)
    waveform = run_driver(tmp_path, behaviour, [("c", 0, 14000), ("c", 1, 99000), ("c", 1, 6000), ("c", 0, 0)])
    found = [milliamps(chip) for _ in replayed(waveform, chip)]
    assert (found, chip.violations) == ([[15, 15, 0], [15, 15, 25], [15, 15, 5], [0, 0, 5]], [])


def test_a_step_or_group_that_does_not_exist_is_refused(tmp_path):
    waveform = run_driver(tmp_path, DIMMER, [("s", 0, 9), ("s", 0, -1), ("s", 1, 0), ("c", 7, 100)])
    assert waveform[2:] == ["done -1"] * 4


def test_changing_range_never_overshoots_and_direct_writes_are_allowed_for(tmp_path):
    calls = [("w", 5, 1), ("c", 0, 3500), ("c", 0, 4000), ("c", 0, 3500), ("w", 1, 8), ("c", 0, 3500)]
    waveform = run_driver(tmp_path, ADDRESSED, calls, "if (call == 'w') CHIP_write_register(&dev, a, b);")
    chip = Chip(ADDRESSED)
    events = chip.trace()
    assert [milliamps(chip)[0] for _ in replayed(waveform, chip)] == [0, 3.5, 4, 3.5, 0, 3.5]
    assert max(event.value[0] for event in events if event.kind == "currents") == 4e-3
    assert (chip.registers["HOLD"], chip.violations) == (1, [])


@pytest.mark.skipif(not shutil.which("g++"), reason="needs g++")
def test_the_header_is_also_cpp(tmp_path):
    (tmp_path / "driver.cpp").write_text("".join(c_driver(each) for each in (ADDRESSED, SATURATING, BURST)))
    assert subprocess.run(["g++", "-fsyntax-only", *STRICT, tmp_path / "driver.cpp"], check=False).returncode == 0


def test_a_driver_needs_to_know_the_set_resistor():
    with pytest.raises(ModelError, match="set rset"):
        c_driver(DIMMER)
