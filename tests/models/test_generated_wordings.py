"""Invented chips with drawn names, numbers and wordings: the model must be the chip that was drawn."""

import random

from hypothesis import given, settings
from hypothesis import strategies as st

from chipsheet.models import describe
from chipsheet.models.generate import generate_module
from chipsheet.sim.behaviour import problems
from paraphrased_sheets import chip_of, facts_of, play, sheet, sinks
from workspaces import CHECKOUT

pins = st.sampled_from(["EN", "EN/DIM", "CTRL", "SWC", "ONOFF"])
stems = st.sampled_from(["LED", "D", "CH", "SINK", "BL"])
channel_counts = st.integers(2, 8)
few = settings(max_examples=25)

SINKS = ["Cathode of one LED", "Regulated current sink", "LED driver output", "Current source output"]
STARTS = [
    "Once enabled, the LEDs are at their full scale of {top} mA.",
    "The LEDs start at the maximum current of {top} mA.",
    "Taking {pin} high sets the LED current to its full scale, {top} mA.",
]
STEPS = [
    "Each {edge} edge on {pin} reduces the current by {step} mA.",
    "The LED current drops by {step} mA on every {edge} edge of {pin}.",
    "Every {edge} transition at {pin} subtracts {step} mA.",
    "With each successive {edge} edge, the brightness is lowered in {step} mA steps.",
]
ENDS = [
    "The {ordinal} pulse restores full scale.",
    "The current returns to the maximum on the {ordinal} pulse.",
    "There are {levels} brightness levels, and the count then rolls over.",
    "Pulse number {levels} starts the cycle again.",
]
LAWS = [
    "ILED = {ratio} × {volts} V / RSET",
    "The {pin} pin is held at {volts} V. Every channel sinks {ratio} times the current drawn from {pin}.",
    "The current in the {pin} resistor is multiplied by {ratio}. {pin} is biased to {volts} V.",
    "RSET = ({ratio} × {volts} V) / ILED",
]


def ordinal(n):
    return f"{n}{'th' if 10 <= n % 100 <= 20 else {1: 'st', 2: 'nd', 3: 'rd'}.get(n % 10, 'th')}"


def timing(pin):
    return f"{pin} low time | | 1 | | 200 | µs\n{pin} low time to shutdown | | 3 | | | ms"


@few
@given(pins, stems, channel_counts, st.integers(4, 40), st.sampled_from([0.25, 0.5, 1, 2.5]), st.data())
def test_a_counter_in_prose(pin, stem, channels, levels, step, data):
    words = {"pin": pin, "top": f"{levels * step:g}", "step": step, "levels": levels, "ordinal": ordinal(levels)}
    words["edge"] = data.draw(st.sampled_from(["rising", "falling"]))
    prose = " ".join(data.draw(st.sampled_from(choices)).format(**words) for choices in (STARTS, STEPS, ENDS))
    described = sinks(channels, stem, description=data.draw(st.sampled_from(SINKS)))
    chip = chip_of(sheet(f"{described}\n{pin} | Enable and dimming input", prose, timing(pin)))
    pulses = data.draw(st.integers(0, 2 * levels))
    assert chip.behaviour.channels == tuple(f"{stem}{n}" for n in range(1, channels + 1))
    assert chip.behaviour.controls[0].edge == words["edge"]
    play(chip, f"{pin}=1; {pin}*{pulses}; mA {(levels - pulses % levels) * step}")


@few
@given(pins, st.lists(st.integers(1, 400), min_size=4, max_size=32, unique=True), st.integers(1, 3), st.data())
def test_a_latched_table_in_any_layout(pin, tenths, halves, data):
    currents = [value / 10 for value in sorted(tenths, reverse=True)]
    unit_in_header = data.draw(st.booleans())
    header = data.draw(st.sampled_from(["Pulses", "Edge count", f"{pin} pulse count"]))
    header += " | LED current (mA)" if unit_in_header else " | ILED"
    cells = [f"{n} | {current:g}{'' if unit_in_header else ' mA'}" for n, current in enumerate(currents, 1)]
    depth = -(-len(cells) // halves)
    cells += ["- | -"] * (depth * halves - len(cells))
    body = "\n".join([" | ".join([header] * halves), *(" | ".join(cells[row::depth]) for row in range(depth))])
    prose = f"The rising edges on {pin} are counted. Holding {pin} high for 1 ms latches the count."
    chip = chip_of(sheet(f"{sinks(2)}\n{pin} | Enable input", prose, timing(pin), tables=[("Levels", body)]))
    count = data.draw(st.integers(1, len(currents)))
    play(chip, f"{pin}=1; wait 5m; {pin}*{count}; mA {currents[count - 1]}")


@few
@given(st.sampled_from(["RSET", "ISET", "SET", "IREF"]), st.integers(20, 900), st.integers(20, 125), st.data())
def test_a_resistor_law(pin, ratio, hundredths, data):
    prose = data.draw(st.sampled_from(LAWS)).format(pin=pin, ratio=ratio, volts=hundredths / 100)
    described = f"{sinks(3)}\nEN | Enable input\n{pin} | A resistor to ground programs the LED current"
    play(chip_of(sheet(described, prose)), f"rset=20k; EN=1; mA {ratio * hundredths / 100 / 20}")


@few
@given(st.permutations(range(4)), st.sampled_from([("0", "1"), ("L", "H"), ("Low", "High")]), stems)
def test_a_truth_table(lit_counts, levels, stem):
    rows = [
        " | ".join([levels[state >> 1], levels[state & 1], *(["ON"] * lit + ["OFF"] * (3 - lit))])
        for state, lit in enumerate(lit_counts)
    ]
    body = "\n".join([f"S1 | S0 | {stem}1 | {stem}2 | {stem}3", *rows])
    described = f"{sinks(3, stem)}\nS0 | Digital input\nS1 | Digital input"
    chip = chip_of(sheet(described, "", "LED current | | | 15 | | mA", tables=[("Outputs", body)]))
    for state, lit in enumerate(lit_counts):
        play(chip, f"S1={state >> 1}; S0={state & 1}; mA {' '.join(['15'] * lit + ['0'] * (3 - lit))}")


@few
@given(st.sampled_from(sorted((CHECKOUT / "raw_datasheets").glob("*.md"))), st.integers(0, 10**6))
def test_a_damaged_sheet_still_gives_a_model_that_runs(path, seed):
    chance = random.Random(seed)
    title, *lines = path.read_text(encoding="utf-8").splitlines()
    odd = ["0", "-1", "1/0", "999999", "0.0", "1e99", "X", ""]

    def damaged(line):
        return " ".join(
            chance.choice(odd) if word[:1].isdigit() and chance.random() < 0.1 else word for word in line.split(" ")
        )

    extraction = facts_of("\n".join([title, *(damaged(line) for line in lines if chance.random() > 0.05)]))
    behaviour, _ = describe(extraction.identity.part, extraction)
    assert problems(behaviour) == []
    compile(generate_module(behaviour), "model", "exec")
