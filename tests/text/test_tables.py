from html import escape

import pytest
from hypothesis import given
from hypothesis import strategies as st

from chipsheet.read.document import Heading, Paragraph, Table
from chipsheet.read.text import read_text


def blocks(source):
    return read_text(source.encode()).blocks


def only_table(source):
    (table,) = [block for block in blocks(source) if isinstance(block, Table)]
    return table


def lines_of(table):
    return [table.row_place(row).line for row in range(len(table.grid))]


def test_a_tab_table_keeps_empty_leading_cells_and_rows_with_trimmed_tabs():
    table = only_table("Intro.\n\n\tLimits\t\nName\tMin\tMax\nInputs\n\t1\t2\n")
    assert table.texts == [["", "Limits", ""], ["Name", "Min", "Max"], ["Inputs", "", ""], ["", "1", "2"]]
    assert (table.layout, lines_of(table)) == ("delimited", [3, 4, 5, 6])


def test_tabs_that_indent_or_follow_a_bullet_make_no_table():
    assert [block.text for block in blocks("•\tSmall\n•\tQuiet\n\n\tIt runs cool.")] == [
        "Small",
        "Quiet",
        "It runs cool.",
    ]


def test_a_pipe_table_with_breaks_escapes_and_dashes():
    table = only_table("| Name | Min |\n|:--|--:|\n| Fast<br>Slow | ---- |\n| \\|VOS\\| | - |\n| $|I_B|$ | 2 |\n")
    assert table.texts == [["Name", "Min"], ["Fast Slow", "----"], ["|VOS|", "-"], ["|IB|", "2"]]
    assert [line.text for line in table.grid[1][0].lines] == ["Fast", "Slow"]
    assert lines_of(table) == [1, 3, 4, 5]


def test_a_caption_is_a_paragraph_even_as_a_heading_or_a_first_row():
    found = blocks("## Table 2. Modes\n\n| Table 3. Gains | |\n|--|--|\n| Code | Gain |\n| 0 | 1 |\n")
    assert [type(block) for block in found] == [Paragraph, Paragraph, Table]
    assert found[2].texts == [["Code", "Gain"], ["0", "1"]]


def test_an_html_table_has_real_spans_and_needs_no_closing_tags():
    table = only_table(
        "<table>\n<tr><th rowspan=2>Name<th colspan='2'>Limit\n<tr><th>Min<th>Max\n"
        "<tr><td>V<sub>IN</sub><br>on<td>1<td>&lt;5\n</table>"
    )
    assert table.texts == [["Name", "Limit", "Limit"], ["Name", "Min", "Max"], ["VIN on", "1", "<5"]]
    assert table.grid[0][0] is table.grid[1][0]
    assert (table.layout, lines_of(table)) == ("ruled", [2, 3, 4])


def test_text_around_html_tables_is_kept_and_an_inner_table_stays_in_its_cell():
    found = blocks("Before<table><tr><td><table><tr><td>a<tr><td>b</table><td>c</table>After")
    assert (found[0].text, found[1].texts, found[2].text) == ("Before", [["a b", "c"]], "After")


def test_enormous_spans_are_cut_to_the_table():
    grid = only_table("<table><tr><td rowspan=999999 colspan=999999>a</table>").grid
    assert (len(grid), len(grid[0])) == (1, 64)


def test_an_aligned_table_puts_each_value_under_its_heading():
    source = """\
Electrical Characteristics
Parameter           Conditions      Min    Typ    Max    Unit
-------------------------------------------------------------
Supply voltage                      2.5           5.5    V

Standby
Supply current      No load,               1.25     2    mA
                    pump off
Leakage                                           100    nA

Note 1:  Sampled,   not tested.
"""
    heading, table, note = blocks(source)
    assert table.texts == [
        ["Parameter", "Conditions", "Min", "Typ", "Max", "Unit"],
        ["Supply voltage", "", "2.5", "", "5.5", "V"],
        ["Standby", "", "", "", "", ""],
        ["Supply current", "No load,", "", "1.25", "2", "mA"],
        ["", "pump off", "", "", "", ""],
        ["Leakage", "", "", "", "100", "nA"],
    ]
    assert (type(heading), table.layout, note.text) == (Heading, "aligned", "Note 1: Sampled, not tested.")


def test_an_aligned_value_midway_between_two_columns_goes_to_neither():
    table = only_table("Name     Min     Max\nGain          7\nLoss     1       2\n")
    assert table.texts[:2] == [["Name", "Min", "", "Max"], ["Gain", "", "7", ""]]


def test_chinese_characters_are_two_columns_wide():
    table = only_table("参数名称    最小值   最大值\n电源电压             5.5\nVIL         0.1\n")
    assert table.texts[1:] == [["电源电压", "", "5.5"], ["VIL", "0.1", ""]]


def test_a_page_in_two_columns_of_prose_is_read_down_each():
    source = """\
The driver wakes when its enable pin rises      A pulse shorter than the filter time is
and then ramps each channel to the current      ignored, so that noise on the line cannot
that the resistor sets.                         change the brightness.
"""
    first, second = (block.text for block in blocks(source))
    assert first.startswith("The driver wakes when its enable pin rises and then ramps")
    assert second.endswith("cannot change the brightness.")


CELLS = st.sampled_from(["", "2.7", "-0.3", "±5", "mA", "kΩ", "Supply current", "VIN = 3 V", "1 to 4", "A<B", "--"])
GRIDS = st.integers(2, 6).flatmap(
    lambda width: st.lists(st.lists(CELLS, min_size=width, max_size=width), min_size=1, max_size=6).map(
        lambda rows: [["Name", *"ABCDEF"[:width]], *(["Row", *row] for row in rows)]
    )
)


def as_tabs(grid):
    return "\n".join("\t".join(row) for row in grid)


def as_pipes(grid):
    header, *rows = ("| " + " | ".join(row) + " |" for row in grid)
    return "\n".join([header, "|---" * len(grid[0]) + "|", *rows])


def as_html(grid):
    rows = ("<tr>" + "".join(f"<td>{escape(cell)}</td>" for cell in row) + "</tr>" for row in grid)
    return "\n".join(["<table>", *rows, "</table>"])


def as_double_spaced_tabs(grid):
    return as_tabs(grid).replace("\n", "\n\n")


def as_double_spaced_pipes(grid):
    return as_pipes(grid).replace("\n", "\n\n")


def as_left_aligned(grid):
    return "\n".join("".join(cell.ljust(18) for cell in row) + "end" for row in grid)


def as_right_aligned(grid):
    return "\n".join("".join(cell.rjust(18) for cell in row) + "     end" for row in grid)


@pytest.mark.parametrize(
    "write",
    [as_tabs, as_pipes, as_double_spaced_tabs, as_double_spaced_pipes, as_html, as_left_aligned, as_right_aligned],
)
@given(grid=GRIDS)
def test_any_grid_reads_back_as_written(write, grid):
    assert [row[: len(grid[0])] for row in only_table(write(grid)).texts] == grid


FRAGMENTS = st.sampled_from(
    [
        *"|\t\n$\\{}_^*<>#-.()",
        "\n\n",
        "   ",
        "....",
        "$$",
        "<table>",
        "</table>",
        "<tr>",
        "<td rowspan=3>",
        "\\frac",
        "5V",
        "to",
    ]
)


@given(st.lists(FRAGMENTS, min_size=1, max_size=80).map("".join))
def test_broken_markup_still_gives_whole_grids_and_real_line_numbers(source):
    for block in blocks(source):
        assert 1 <= block.place.line <= source.count("\n") + 1
        if isinstance(block, Table):
            assert len({len(row) for row in block.grid}) == 1


def test_wide_gaps_in_running_text_make_no_table():
    source = (
        "1. Keep the input capacitor close to VIN   and its ground.\n2. Route the sense line far from the SW   node."
    )
    assert [type(block) for block in blocks(source)] == [Paragraph, Paragraph]


def test_the_rows_of_a_latex_array_are_lines_of_its_cell():
    table = only_table("| Bit | Name |\n|--|--|\n| 1 | $\\begin{array}{l} V_{A} \\\\ CT2 \\end{array}$ |")
    assert [line.text for line in table.grid[1][1].lines] == ["VA", "CT2"]
