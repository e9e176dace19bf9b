"""Datasheets of invented LED drivers, written from a few lines each, and a runner for scripts of pin actions."""

import pytest

from chipsheet.extract.steps import extract
from chipsheet.models import describe
from chipsheet.read import read_document
from chipsheet.sim.chip import Chip
from chipsheet.vocabulary import Vocabulary

VOCABULARY = Vocabulary()
PREFIXES = {"n": 1e-9, "u": 1e-6, "m": 1e-3, "k": 1e3}


def table(text):
    """Rows of `a | b | c` as a Markdown table."""
    header, *rows = (f"| {line.strip()} |" for line in text.strip().splitlines())
    return "\n".join([header, "|" + "---|" * (header.count("|") - 1), *rows])


def sinks(count, stem="LED", first=1, description="LED cathode connection"):
    return "\n".join(f"{stem}{n} | {description}" for n in range(first, first + count))


def sheet(pins, prose, rows="", title="White LED Driver", part="ZQ7100", tables=()):
    """`pins` are lines of `name | description`; `rows`, of `parameter | conditions | min | typ | max | unit`."""
    names = ["VIN | Supply input", "GND | Ground", *filter(None, map(str.strip, pins.splitlines()))]
    pin_table = table("\n".join(["Pin | Name | Function", *(f"{n} | {line}" for n, line in enumerate(names, 1))]))
    rows = f"Parameter | Conditions | Min | Typ | Max | Unit\nSupply voltage | | 2.7 | | 5.5 | V\n{rows.strip()}"
    paragraphs = [" ".join(paragraph.split()) for paragraph in prose.strip().split("\n\n")]
    return "\n\n".join(
        [
            f"# {part} {title}",
            "## Pin Description",
            pin_table,
            "## Absolute Maximum Ratings",
            table("Parameter | Rating | Unit\nSupply voltage | -0.3 to 6 | V\nJunction temperature | 150 | °C"),
            "## Electrical Characteristics",
            "VIN = 3.6 V, TA = 25 °C unless otherwise noted.",
            table(rows),
            "## Detailed Description",
            *paragraphs,
            *(f"Table {n}. {caption}\n\n{table(body)}" for n, (caption, body) in enumerate(tables, 1)),
        ]
    )


def facts_of(text, vocabulary=VOCABULARY):
    return extract(read_document(text.encode(), "sheet.md", vocabulary), vocabulary)


def behaviour_of(text, part=None, override=None):
    extraction = facts_of(text)
    return describe(part or extraction.identity.part, extraction, "sheet.md", override)[0]


def chip_of(text, part=None, override=None):
    chip = Chip(behaviour_of(text, part, override))
    chip.set(vin=4.2, vf=3.0)
    return chip


def number(text):
    return float(text[:-1]) * PREFIXES[text[-1]] if text[-1] in PREFIXES else float(text)


def play(chip, script):
    """Steps such as `EN=1; EN*3; rset=10k; mA 20 20 0; gain 1.5`. The chip settles before each check."""
    for step in filter(None, map(str.strip, script.replace("\n", ";").split(";"))):
        word, *values = step.split()
        if word == "mA":
            chip.wait(0.05)
            found = [amps * 1e3 for amps in chip.led_currents.values()]
            wanted = [float(value) for value in values] * (len(found) if len(values) == 1 else 1)
            assert found == pytest.approx(wanted, rel=0.012, abs=0.002), step
        elif word == "gain":
            chip.wait(0.05)
            assert chip.mode == float(values[0]), step
        elif word == "wait":
            chip.wait(number(values[0]))
        elif "*" in word:
            pin, count = word.split("*")
            chip.pulse(pin, int(count), 5e-6, 5e-6)
        else:
            name, value = word.split("=")
            if name.islower():
                chip.set(**{name: number(value)})
            else:
                chip.drive(name, int(value))
                chip.wait(float(values[0]) if values else 200e-6)
