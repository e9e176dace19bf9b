"""Every tolerance of the PDF reader. Lengths are in points, or in font sizes where the name ends in `_em`."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Tolerances:
    run_gap_em: float = 0.42  # a wider gap inside one text object starts a new run
    space_em: float = 0.15  # a wider gap between runs is a space
    span_gap_em: float = 0.85  # a wider gap starts a new span
    piece_gap_em: float = 1.5  # spans further apart on one line of a cell stay separate lines
    baseline_em: float = 0.2  # baselines this close are one
    line_em: float = 0.45  # spans this close vertically are on one printed line
    script_gap_em: float = 0.4  # the widest gap between a base and its sub- or superscript
    script_rise_em: float = 0.75
    script_drop_em: float = 0.5
    paragraph_pitch_em: float = 1.65  # a wider step between baselines starts a new paragraph
    table_gap_em: float = 3.4  # a wider step ends a table without rules
    watermark_size: float = 40.0
    rule_thickness: float = 3.2
    rule_snap: float = 1.6  # parallel rules this close are one
    rule_join: float = 2.6  # rules this close touch
    grid_snap: float = 3.5  # no row or column is narrower
    group_row_height: float = 42.0  # a taller band without columns is text between two tables
    column_gutter: float = 5.0
    margin_share: float = 0.12  # running heads and feet lie within this share of the page's height
    foot_share: float = 0.055  # no table without rules reaches into this share of it
    shape_likeness: float = 0.72  # the least correlation at which a glyph is taken for a symbol
    letter_likeness: float = 0.8


TOLERANCES = Tolerances()
