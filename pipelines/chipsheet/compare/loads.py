"""The modelled figures at a load other than the matrix's own."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import TYPE_CHECKING

from chipsheet.compare.evidence import load_evidence
from chipsheet.compare.figures import Load, catalogue
from chipsheet.compare.grid import Grid, Piece, load_headings, make_entry
from chipsheet.compare.matrix import figure_cells
from chipsheet.errors import ChipsheetError
from chipsheet.extract.values import find_quantities
from chipsheet.vocabulary import Vocabulary

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection


def parse_load(text: str, vocabulary: Vocabulary) -> Load:
    """6x25mA, or 6x25mA@3.4V with the LEDs' forward voltage."""
    if match := re.fullmatch(r"\s*([1-9]\d{0,3}) ?[x×*](.+)", text):
        found = find_quantities(match[2].replace("@", " @ "), vocabulary)
        values = [each.low for each in found if each.low == each.high > 0]
        if [each.unit for each in found] in (["A"], ["A", "V"]) and len(values) == 1 + ("@" in text) == len(found):
            return Load(int(match[1]), values[0], [*values, catalogue(vocabulary).load.forward_voltage][1])
    raise ChipsheetError(f"cannot read the load {text!r}; write it like 6x25mA or 6x25mA@3.4V")


def run_at_load(db: DuckDBPyConnection, grid: Grid, load: Load, vocabulary: Vocabulary) -> None:
    """Replace the grid's modelled figures. A part that is not rated for the load has none."""
    known, headings = replace(catalogue(vocabulary), load=load), load_headings(db)
    evidence = {each.part: each for each in load_evidence(db, {row.file for row in grid.rows})}
    for figure in (figure for key, figure in known.figures.items() if figure.is_simulated and key in headings):
        heading = headings[figure.key]
        for row in grid.rows:
            row.entries.pop(figure.key, None)
            for cell in figure_cells(figure, evidence[row.part], known):
                row.entries[figure.key] = make_entry(heading, [Piece(*(getattr(cell, name) for name in Piece._fields))])
                grid.headings += [heading] * (heading not in grid.headings)
