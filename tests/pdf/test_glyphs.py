import re

import pytest
from matplotlib.textpath import TextPath

from chipsheet.read import read_document
from chipsheet.read.document import Paragraph
from pdf_pages import HEADER, HEIGHT, VOCABULARY, Pages, figures, specs_in, with_codes

ROWS = [
    HEADER,
    ["Start-up time", "t_{ON}", "", "", "1.5", "", "µs"],
    ["Pull-down resistance", "R_{PD}", "", "", "200", "", "kΩ"],
    ["Supply current", "I_{Q}", "", "", "2", "", "mA"],
]
READ = [(None, 1.5e-6, None, "s"), (None, 200e3, None, "ohm"), (None, 0.002, None, "A")]


def characteristics(rows=ROWS, **options):
    return Pages(**options).heading("Electrical Characteristics").table(rows)


def paragraphs(pages):
    return [block.text for block in pages.document().blocks if isinstance(block, Paragraph)]


@pytest.mark.parametrize(("micro", "ohm"), [("m", "W"), ("F", "I"), ("\x03", "\x04"), ("\ue012", "\ue013")])
def test_symbols_are_read_from_their_shape_when_the_text_layer_lies(micro, ohm):
    data = characteristics().data()
    assert figures(specs_in(with_codes(data, {"µ": micro, "Ω": ohm}))) == READ


def test_a_minus_sign_that_claims_to_be_a_two():
    rows = [HEADER, ["Offset voltage", "V_{OS}", "", "−3", "", "3", "mV"], *ROWS[1:]]
    data = with_codes(characteristics(rows).data(), {"−": "2"})
    assert figures(specs_in(data))[0] == (-0.003, None, 0.003, "V")


def test_a_glyph_that_looks_like_nothing_known_gives_no_number():
    pages = characteristics([HEADER, ["Leakage current", "I_{L}", "", "", "5", "", "    A"], *ROWS[1:]])
    pages.canvas.setFont("Extra", 8.5)
    pages.canvas.drawRightString(558, HEIGHT - 118.5, "ж")
    leakage = specs_in(with_codes(pages.data(), {"ж": "\x05"}))[0]
    assert leakage.typ is None
    assert "unit" in leakage.doubt


@pytest.mark.parametrize(("drawn", "typical"), [("µ", 5e-6), ("ж", None)])
def test_a_prefix_drawn_as_an_outline_is_recognised_or_refused(drawn, typical):
    pages = characteristics([HEADER, ["Leakage current", "I_{L}", "", "", "5", "", "A"], *ROWS[1:]])
    path = pages.canvas.beginPath()
    for polygon in TextPath((0, 0), drawn, size=85).to_polygons():
        points = polygon / 10 + (536.4, HEIGHT - 118.5)
        path.moveTo(*points[0])
        for point in points[1:]:
            path.lineTo(*point)
    pages.canvas.drawPath(path, stroke=0, fill=1)
    assert pages.specs()[0].typ == typical


def test_a_drawn_minus_sign():
    pages = characteristics([HEADER, ["Offset voltage", "V_{OS}", "", "", "", "3", "mV"], *ROWS[1:]])
    pages.text(424, 118.5, "3")
    pages.rule(419, 115.8, 423.4, 115.8)
    assert figures(pages.specs())[0] == (-0.003, None, 0.003, "V")


def test_a_footnote_mark_does_not_join_its_number():
    limit = characteristics([HEADER, ["Current limit", "I_{LIM}", "", "", "150^{1}", "", "mA"], *ROWS[1:]]).specs()[0]
    assert (limit.symbol, limit.typ, limit.footnotes) == ("ILIM", 0.15, ("1",))


@pytest.mark.parametrize("step", ["whole", "letter"])
def test_bold_by_overprinting_is_read_once(step):
    pages = Pages().lines("The limit is set at the factory, and cannot be changed by any pin.")
    for x, part in [(50, "1000")] if step == "whole" else zip((50, 54.7, 59.4, 64.1), "1000", strict=True):
        pages.text(x, 120, part)
        pages.text(x + 0.3, 120.1, part)
    pages.text(72, 120, "hours")
    assert "1000 hours" in paragraphs(pages)


def test_characters_placed_from_right_to_left_are_read_in_order():
    pages = Pages().lines("The limit is set at the factory, and cannot be changed by any pin.")
    pages.text(50, 120, "Limit")
    pages.canvas.addLiteral(f"BT 84 {HEIGHT - 120} Td [(6) 1112 (5) 1112 (4)] TJ ET")
    assert "Limit 456" in paragraphs(pages)


def test_an_overline_is_kept_as_a_mark():
    pages = Pages().lines("Pull ~{SHDN} low to stop the regulator, and release it to start again.")
    assert paragraphs(pages) == ["Pull ~{SHDN} low to stop the regulator, and release it to start again."]


def test_watermarks_stay_out_of_cells():
    pages = characteristics()
    pages.text(400, 119, "www.sheets.example", size=7)
    pages.canvas.rotate(30)
    pages.canvas.setFont("Helvetica", 28)
    pages.canvas.drawString(600, 340, "DRAFT 2024")
    assert figures(pages.specs()) == READ


@pytest.mark.parametrize("viewer_turns", [0, 90])
def test_turned_pages_are_read_upright_with_boxes_as_shown(viewer_turns):
    pages = characteristics(turned=True)
    pages.canvas._pageRotation = viewer_turns
    pages.canvas._pagesize = pages.canvas._pagesize[:: -1 if viewer_turns else 1]
    specs = specs_in(with_codes(pages.data(), {"µ": "m"}))
    assert figures(specs) == READ
    box = specs[0].place.box
    assert (box.x1 - box.x0 > box.bottom - box.top) == bool(viewer_turns)


def test_a_font_with_a_wrong_ascent_keeps_its_size():
    rows = [HEADER, ["Cut-off current", "I_{CBO}", "25°C\n150°C", "", "", "100\n5", "nA\nµA"], *ROWS[1:]]
    data, count = re.subn(rb"/Ascent \d{3}\.\d", b"/Ascent 2600.", characteristics(rows).data())
    data = re.sub(rb"(/FontBBox \[ \S+ \S+ \S+) 1", rb"\1 3", data)
    assert count
    assert [spec.max for spec in specs_in(data)[:2]] == [100e-9, 5e-6]


def test_a_soft_hyphen_in_the_text_layer_is_a_printed_minus_sign():
    pages = characteristics([HEADER, ["Offset voltage", "V_{OS}", "", "", "", "3", "mV"], *ROWS[1:]])
    pages.canvas.setFont("Extra", 8.5)
    pages.canvas.drawString(414, HEIGHT - 118.5, "−3.0")
    data = with_codes(pages.data(), {"−": "\xad"})
    assert figures(specs_in(data))[0] == (-0.003, None, 0.003, "V")


def test_a_letter_of_an_equation_editor():
    data = characteristics().data().replace(b"<00B5>", b"<D835DF07>")
    assert figures(specs_in(data)) == READ


@pytest.mark.parametrize(
    ("glyph", "rise", "before", "after", "read"),
    [
        ("℃", 0, "25", "", "25°C"),
        ("µ", 1.8, "5", "A", "5µA"),
        ("†", 0, "RJA", "", "RJA†"),
        ("√", 3, "nV/", "Hz", "nV/√Hz"),
    ],
)
def test_signs_whose_codes_say_nothing(glyph, rise, before, after, read):
    pages = Pages().lines("The limit is set at the factory, and cannot be changed by any pin.")
    pages.text(100, 120, before, align="right")
    pages.canvas.setFont("Extra", 8.5)
    pages.canvas.drawString(100, HEIGHT - 120 + rise, glyph)
    pages.text(100 + pages.canvas.stringWidth(glyph), 120, after)
    document = read_document(with_codes(pages.data(), {glyph: "\x05"}), "sheet.pdf", VOCABULARY)
    assert document.blocks[-1].text == read


@pytest.mark.parametrize(("is_drawn", "read"), [(True, "Rated at 25°C"), (False, "Rated at 25 C")])
def test_a_degree_sign_drawn_as_a_ring(is_drawn, read):
    pages = Pages().lines("The limit is set at the factory, and cannot be changed by any pin.")
    pages.text(100, 120, "Rated at 25", align="right")
    pages.text(103.2, 120, "C")
    if is_drawn:
        pages.canvas.setLineWidth(0.4)
        pages.canvas.circle(101.6, HEIGHT - 114.8, 1)
    assert paragraphs(pages)[-1] == read


def test_a_narrow_gap_between_objects_is_a_space():
    pages = Pages().lines("The limit is set at the factory, and cannot be changed by any pin.")
    pages.text(100, 120, "Output fall", align="right")
    pages.text(101.33, 120, "time")
    assert paragraphs(pages)[-1] == "Output fall time"
