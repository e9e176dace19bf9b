from dataclasses import replace

import pytest

from chipsheet.facts.package import Dimension
from chipsheet.read.document import Box, Line
from grids import extracted, grid, warnings

ROWS = "A | 0.80 | 1.00\nA1 | 0.00 | 0.05\nD | 2.90 | 3.10"
READ = {"A": (0.8, None, 1.0), "A1": (0.0, None, 0.05), "D": (2.9, None, 3.1)}
BOTH = "A | 0.80 | 1.00 | 0.031 | 0.039\nA1 | 0.00 | 0.05 | 0.000 | 0.002\nD | 2.90 | 3.10 | 0.114 | 0.122"


def millimetres(sheet, package=None):
    rows = [row for row in sheet.extraction.of(Dimension) if package in (None, row.package)]
    assert len({row.symbol for row in rows}) == len(rows)
    return {row.symbol: (row.min_mm, row.nom_mm, row.max_mm) for row in rows}


@pytest.mark.parametrize(
    ("cells", "layout", "expected"),
    [
        ("0.50 BSC | <", "ruled", (None, 0.5, None)),
        ("0.50 | <", "ruled", (None, 0.5, None)),
        ("0.50 | ", "ruled", (0.5, None, None)),
        ("0.50 | ", "delimited", (None, 0.5, None)),
        ("0.50 | 0.50", "delimited", (None, 0.5, None)),
        ("0.50 | -", "delimited", (0.5, None, None)),
        ("--- | 0.50", "ruled", (None, None, 0.5)),
        ("0.50 | REF", "aligned", (None, 0.5, None)),
        ("0.50TYP. | <", "ruled", (None, 0.5, None)),
        ("0.50 MAX | <", "ruled", (None, None, 0.5)),
        ("(0.50) | <", "ruled", (None, 0.5, None)),
        ("0.50±0.05 | <", "ruled", (0.45, 0.5, 0.55)),
        ("0.5 +0.1/-0.05 | <", "ruled", (0.45, 0.5, 0.6)),
        ("0.4~0.6 | <", "ruled", (0.4, None, 0.6)),
        ("0,400 | 1,250", "ruled", (0.4, None, 1.25)),
        ("2 | <", "ruled", (None, 2.0, None)),
    ],
)
def test_cells(cells, layout, expected):
    sheet = extracted(grid(f"Symbol | Min (mm) | Max (mm)\n{ROWS}\nL1 | {cells}", layout))
    assert millimetres(sheet) == READ | {"L1": expected}


def test_a_figure_between_unruled_columns_is_nominal():
    table = grid(f"Symbol | Min (mm) | Max (mm)\n{ROWS}\ne | 0.50 | ", "aligned")
    centred = (Line("0.50", Box(74, 800, 94, 808)),)
    table = replace(
        table, cells=tuple(replace(cell, lines=centred) if cell.text == "0.50" else cell for cell in table.cells)
    )
    assert millimetres(extracted(table))["e"] == (None, 0.5, None)


@pytest.mark.parametrize(
    "row", ["θ | 0° | 8°", "θ1 | 0 | 8", "q | 0 | 8", "N | 16 | <", "Figures are before plating | < | <"]
)
def test_angles_counts_and_notes_are_left_out(row):
    sheet = extracted(grid(f"Symbol | Min (mm) | Max (mm)\n{ROWS}\n{row}"))
    assert (millimetres(sheet), warnings(sheet)) == (READ, [])


def test_a_letter_with_two_sets_of_figures_is_doubted():
    sheet = extracted(grid(f"Symbol | Min (mm) | Max (mm)\n{ROWS}\nD | 3.9 | 4.1"))
    assert [bool(row.doubt) for row in sheet.extraction.of(Dimension)] == [False, False, True, True]


def test_a_column_under_an_unknown_word_is_not_taken_as_nominal():
    sheet = extracted("Unit: mm", grid(f"Symbol | Least | Max\n{ROWS}"))
    assert millimetres(sheet)["A"] == (None, None, 1.0)


@pytest.mark.parametrize("cells", ["0.3O | 0.50", "0.64 0.05 | <"])
def test_a_garbled_row_is_reported(cells):
    sheet = extracted(grid(f"Symbol | Min (mm) | Max (mm)\n{ROWS}\nL | {cells}"))
    assert (millimetres(sheet), warnings(sheet)) == (READ, ["dimension_not_understood"])


@pytest.mark.parametrize(
    "table",
    [
        grid(f"SYMBOL | MILLIMETERS | < | INCHES | <\n^ | MIN | MAX | MIN | MAX\n{BOTH}"),
        grid(
            f"Symbol | Dimensions In Millimeters | | Dimensions In Inches | \n | Min | Max | Min | Max\n{BOTH}",
            "delimited",
        ),
        grid(f"Dim | In mm (control) | < | In inch (for reference) | <\n^ | Min | Max | Min | Max\n{BOTH}"),
        grid(f"符号 | 毫米 | < | 英寸 | <\n^ | 最小值 | 最大值 | 最小值 | 最大值\n{BOTH}"),
        grid(f"Dim | Min | Max | Min | Max\n{BOTH}"),
        grid(
            "Dim | mm (inch) | <\n^ | Min | Max\nA | 0.80 (0.031) | 1.00 (0.039)\n"
            "A1 | 0.00 (0.000) | 0.05 (0.002)\nD | 2.90 (0.114) | 3.10 (0.122)"
        ),
        grid(
            "UNIT | A | A1 | D^{(1)} | θ\nmm | 1.00¶0.80 | 0.05¶0.00 | 3.10¶2.90 | 8°¶0°\n"
            "inches | 0.039¶0.031 | 0.002¶0.000 | 0.122¶0.114 | ^"
        ),
    ],
)
def test_millimetres_beside_inches(table):
    sheet = extracted("# Package outline", table)
    assert millimetres(sheet) == READ
    first = next(sheet.extraction.of(Dimension))
    assert (first.min_inch, first.nom_inch, first.max_inch) == (0.031, None, 0.039)


@pytest.mark.parametrize(
    "blocks",
    [
        [grid(f"Symbol | Min | Max\n{ROWS}"), "Notes: 1. All dimensions are in millimetres."],
        ["(Unit: mm)", grid(f"Symbol | Min | Max\n{ROWS}")],
        ["# MILLIMETERS", grid(f"Dim | Min | Max\n{ROWS}")],
        [grid(f"Dim | Min | Max\n{ROWS}\nAll dimensions in mm | < | <")],
        ["DFN-8 3mm x 3mm", grid(f"Symbol | Min | Max\n{ROWS}")],
        [grid("Symbol | Min (mm) | Max (mm)\nA¶A1¶D | 0.80¶0.00¶2.90 | 1.00¶0.05¶3.10")],
        [
            grid(
                "Units | < | MILLIMETERS | <\nLimits | < | MIN | MAX\nNumber of Pins | N | 8 | <\n"
                + "\n".join(f"Some words | {row}" for row in ROWS.split("\n"))
            )
        ],
    ],
)
def test_where_the_unit_is_stated(blocks):
    assert millimetres(extracted(*blocks)) == READ


@pytest.mark.parametrize("note", ["Drawn to scale.", "Burrs stay under 0.15 mm.", "Controlling dimension: inch."])
def test_no_unit_is_guessed(note):
    sheet = extracted(grid(f"Symbol | Min | Max\n{ROWS}"), note)
    assert (millimetres(sheet), warnings(sheet)) == ({}, ["dimension_unit_unknown"])


INCHES = "Symbol | Inches | <\n^ | Min | Max\nA | 0.031 | 0.039\nA1 | 0.000 | 0.002\nD | .114 | .122"


def test_inches_alone_are_converted():
    assert millimetres(extracted(grid(INCHES)))["D"] == (2.8956, None, 3.0988)


def test_one_drawing_with_a_table_for_each_unit():
    sheet = extracted("SOP-8", grid(INCHES), grid(f"Symbol | mm | <\n^ | Min | Max\n{ROWS}"))
    assert millimetres(sheet) == READ
    assert [row.max_inch for row in sheet.extraction.of(Dimension)] == [0.039, 0.002, 0.122]


def test_limits_stacked_beside_the_unit():
    sheet = extracted(grid("Unit | < | A | A1 | b | D\nmm | max¶nom¶min | 1.0 | 0.05¶¶0.00 | ¶0.25 | 3.1¶3.0¶2.9"))
    assert millimetres(sheet) == {
        "A": (None, None, 1.0),
        "A1": (0.0, None, 0.05),
        "b": (None, 0.25, None),
        "D": (2.9, 3.0, 3.1),
    }


def test_side_by_side_halves():
    rows = "\n".join(
        f"{left} | {right}"
        for left, right in zip(ROWS.split("\n"), ["E | 1.9 | 2.1", "L | 0.3 | 0.5", "b | 0.2 | 0.3"], strict=True)
    )
    sheet = extracted("Unit: mm", grid(f"Symbol | Min | Max | Symbol | Min | Max\n{rows}"))
    assert millimetres(sheet) == READ | {"E": (1.9, None, 2.1), "L": (0.3, None, 0.5), "b": (0.2, None, 0.3)}


def test_variations_as_columns():
    rows = "A | 0.7 | 0.8 | 0.7 | 0.8\nA1 | 0.0 | 0.1 | 0.0 | 0.1\nD | 2.9 | 3.1 | 3.9 | 4.1"
    sheet = extracted("# TQFN outline (unit: mm)", grid(f"Dim | 12L | < | 20L | <\n^ | Min | Max | Min | Max\n{rows}"))
    assert millimetres(sheet, "TQFN-12")["D"] == (2.9, None, 3.1)
    assert millimetres(sheet, "TQFN-20")["D"] == (3.9, None, 4.1)


def test_variations_as_rows():
    sheet = extracted("# SOIC package", grid("DIM | MIN (mm) | MAX (mm) | N\nD | 4.8 | 5.0 | 8\nD | 8.55 | 8.75 | 14"))
    assert millimetres(sheet, "SOIC-14") == {"D": (8.55, None, 8.75)}


@pytest.mark.parametrize(
    ("heading", "table"),
    [
        ("Carrier tape", "Symbol | Min (mm) | Max (mm)\nA | 1.0 | 1.2\nB | 2.0 | 2.2\nD | 1.5 | 1.6"),
        ("Package", "Symbol | Size (mm)\nA0 | 3.2\nB0 | 3.2\nD | 1.5\nE | 1.75"),
        (
            "Package ratings",
            "Symbol | Min | Max | Unit\nAv | 1.0 | 1.2 | dB\nCi | 2.0 | 2.2 | pF\nBW | 1.5 | 1.6 | MHz",
        ),
        ("Land pattern", "Symbol | Size (mm)\nA | 3.2\nB | 3.2\nC | 1.5"),
        (
            "Characteristics",
            "Symbol | Min | Max | Unit\nAv | 1.0 | 1.2 | dB\nCi | 2.0 | 2.2 | pF\nBW | 1.5 | 1.6 | MHz",
        ),
    ],
)
def test_other_tables_are_left_alone(heading, table):
    sheet = extracted(f"# {heading}", grid(table))
    assert (sheet.tables[0].kind, warnings(sheet)) == (None, [])
