"""One table drawn in many house styles must always give the same rows."""

import random
from decimal import Decimal

import pytest

from pdf_pages import HEADER, WIDTHS, Pages, figures

PARAMETERS = [
    ("Input voltage range", "V_{IN}", "V", 0),
    ("Quiescent current", "I_{Q}", "µA", -6),
    ("Switching frequency", "f_{SW}", "MHz", 6),
    ("Switch on-resistance", "R_{ON}", "mΩ", -3),
    ("Feedback voltage", "V_{FB}", "mV", -3),
    ("Undervoltage lockout\nthreshold", "V_{UVLO}", "V", 0),
    ("Minimum on time", "t_{ON}", "ns", -9),
    ("Current limit", "I_{LIM}", "A", 0),
]
UNITS = {"V": "V", "A": "A", "z": "Hz", "Ω": "ohm", "s": "s"}
STYLES = {
    "grid": {},
    "open sides": {"down": "inner"},
    "no rules between the limits": {"down": (0, 1, 2, 3, 6, 7), "align": "right"},
    "no rules between rows": {"across": "header", "down": (1, 2, 3, 6), "middle": False},
    "rules between rows only": {"down": "none", "align": "left"},
    "a rule under the header only": {"across": "header", "down": "none", "middle": False},
    "no rules": {"across": "none", "down": "none", "middle": False},
    "no rules, centred": {"across": "none", "down": "none"},
}


def random_table(seed, merge):
    """Rows, and what each printed set of values should be read as."""
    chance = random.Random(seed)
    blank = chance.choice(["", "-", "—"])
    rows, wanted = [HEADER], []
    for name, symbol, unit, power in chance.sample(PARAMETERS, 6):
        lines = []
        for number in range(chance.choice([1, 1, 2, 3]) if "\n" not in name else 1):
            texts = [f"{value / 100:g}" for value in sorted(chance.sample(range(10, 9999), 3))]
            texts = [text if keep else blank for text, keep in zip(texts, chance.choice(_FILLED), strict=True)]
            lines.append([f"V_{{DD}} = {number + 3}.3V", *texts])
            numbers = [None if text == blank else float(Decimal(text).scaleb(power)) for text in texts]
            wanted.append((name.split()[0], f"VDD = {number + 3}.3V", *numbers, UNITS[unit[-1]]))
        if merge == "stacked":
            rows.append([name, symbol, *("\n".join(column) for column in zip(*lines, strict=True)), unit])
        else:
            rows += [[name, symbol, *lines[0], unit], *([merge, merge, *line, merge or unit] for line in lines[1:])]
    return rows, wanted


_FILLED = [(1, 1, 1), (0, 1, 1), (1, 1, 0), (1, 0, 1), (0, 1, 0), (0, 0, 1), (1, 0, 0)]


@pytest.mark.parametrize("merge", ["^", "", "stacked"])
@pytest.mark.parametrize("style", STYLES)
@pytest.mark.parametrize("seed", range(3))
def test_house_styles_agree(seed, style, merge):
    rows, wanted = random_table(seed, merge)
    pages = Pages(font=["Helvetica", "Times-Roman"][seed % 2], size=[8.5, 9.5, 7][seed % 3])
    specs = pages.heading("Electrical Characteristics").table(rows, WIDTHS, **STYLES[style]).specs()
    read = [(spec.name.split()[0], spec.conditions, *row) for spec, row in zip(specs, figures(specs), strict=True)]
    assert read == wanted
