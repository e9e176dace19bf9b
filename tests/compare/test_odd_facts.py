"""One odd datasheet must not stop the matrix, a selection or a report of all the others."""

import random

from chipsheet.compare import write_reports
from chipsheet.compare.alternatives import find_alternatives
from chipsheet.compare.figures import catalogue
from chipsheet.compare.grid import load_grids
from chipsheet.compare.selection.requirements import parse_requirements
from chipsheet.compare.selection.verdicts import judge
from chipsheet.compare.workbook import write_workbook
from chipsheet.facts.package import Package
from compared_chips import VOCABULARY, pins, sheet, spec, warehouse

KNOWN = catalogue(VOCABULARY)
PARAMETERS = sorted({supplier.parameter for figure in KNOWN.figures.values() for supplier in figure.suppliers})
NUMBERS = [None, None, None, 0.0, -1.0, -0.3, 1e-30, 0.02, 3.3, 1e30]
CONDITIONS = [None, "1x mode", "0x mode", "VIN > 3V", "TA < 0°C", "f = 0Hz", "IOUT = -1mA", "IC = 0mA"]


def odd_sheet(part, pick):
    facts = [
        spec(
            pick(PARAMETERS),
            *(pick(NUMBERS) for _ in "123"),
            pick(CONDITIONS),
            section=pick(["electrical", "operating", "absolute_maximum"]),
            origin=pick(["table", "prose", "correction"]),
            variants=pick([None, None, (part,), (part[:2],)]),
            name=pick(["Minimum", "Maximum load current", "\x07"]),
        )
        for _ in range(120)
    ]
    facts += [Package(package="QFN", style="QFN", length_mm=pick([None, 0.0, 3.0]), width_mm=3.0), *pins("A - B")]
    return sheet(part, *facts, family=pick([*KNOWN.families, None]))


def test_no_mix_of_figures_breaks_anything(tmp_path):
    pick = random.Random(1).choice
    parts = [f"QX-{number}" for number in range(30)]
    db = warehouse(*(odd_sheet(part, pick) for part in parts))
    write_reports(db, tmp_path)
    write_workbook(db, load_grids(db), tmp_path / "matrix.xlsx")
    numeric = [figure for figure in KNOWN.figures.values() if figure.kind != "list"]
    texts = [f"{figure.key}{demand}" for figure in numeric for demand in (">=0", "<0", "=0")]
    results = judge(db, parse_requirements(texts, VOCABULARY), KNOWN)
    assert sorted(result.part for result in results) == sorted(parts)
    assert all(result.verdict != "pass" and result.reason for result in results)
    assert all(0 <= each.likeness <= 1 for part in parts[:5] for each in find_alternatives(db, part, VOCABULARY))
