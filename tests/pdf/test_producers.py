"""One table, printed in the ways that different programs print text."""

import io

import matplotlib as mpl
import pytest
from matplotlib.figure import Figure

from chipsheet.read.document import Heading, Paragraph, Table
from pdf_pages import HEADER, HEIGHT, Pages, figures, specs_in

ROWS = [
    HEADER,
    ["Start-up time", "tON", "VIN = 3.6 V", "1.1", "1.5", "200", "µs"],
    ["Pull-down resistance", "RPD", "Output off", "100", "200", "311", "kΩ"],
    ["Supply current", "IQ", "No load", "-11", "2.25", "1000", "mA"],
]
READ = [(1.1e-6, 1.5e-6, 200e-6, "s"), (100e3, 200e3, 311e3, "ohm"), (-0.011, 0.00225, 1, "A")]
OPENING = "The regulator holds its output steady over the whole range of the supply."


def by_glyph(tracking=0.0, backwards=False):
    def draw(canvas, show, x, y, text):
        placed = []
        for char in text:
            placed.append((x, char))
            x += canvas.stringWidth(char) + tracking * canvas._fontsize * (len(text) > 1)
        for left, char in reversed(placed) if backwards else placed:
            show(left, y, char.strip())

    return draw


def scaled(factor):
    def draw(canvas, _, x, y, text):
        line = canvas.beginText()
        line.setFont(canvas._fontname, canvas._fontsize / factor)
        line.setTextTransform(factor, 0, 0, factor, x, y)
        line.textOut(text)
        canvas.drawText(line)

    return draw


def four_times(_, show, x, y, text):
    for across, up in ((0, 0), (0.3, 0), (0, 0.3), (0.3, 0.3)):
        show(x + across, y + up, text)


def sheet(pages):
    return pages.lines(OPENING).heading("Electrical Characteristics").table(ROWS, widths=[150, 55, 110, 45, 45, 45, 45])


def assert_read(data):
    specs = specs_in(data)
    assert figures(specs) == READ
    assert [(spec.name, spec.symbol) for spec in specs] == [(row[0], row[1]) for row in ROWS[1:]]


STYLES = {
    "an object for each glyph": by_glyph(),
    "from right to left": by_glyph(backwards=True),
    "letter-spaced": by_glyph(0.15),
    "letter-spaced from right to left": by_glyph(0.12, backwards=True),
    "a tiny font enlarged": scaled(100),
    "a huge font reduced": scaled(0.01),
    "a negative size": scaled(-1),
    "overprinted": four_times,
}


@pytest.mark.parametrize("style", STYLES)
def test_ways_of_placing_glyphs(style):
    pages = Pages()
    show = pages.canvas.drawString
    pages.canvas.drawString = lambda x, y, text: STYLES[style](pages.canvas, show, x, y, text)
    assert_read(sheet(pages).data())
    assert OPENING in [block.text for block in pages.document().blocks if isinstance(block, Paragraph)]


def test_a_title_spaced_out_is_closed_up_and_single_letters_are_not():
    pages = Pages().lines(OPENING).heading("A b s o l u t e   M a x i m u m").lines("E B C")
    assert [block.text for block in pages.document().blocks][-2:] == ["Absolute Maximum", "E B C"]


def test_a_page_inside_a_scaled_form():
    pages = Pages()
    pages.canvas.beginForm("page")
    sheet(pages).canvas.endForm()
    pages.canvas.transform(0.9, 0, 0, 0.9, 20, 30)
    pages.canvas.doForm("page")
    assert_read(pages.data())


@pytest.mark.parametrize("font_type", [3, 42])
def test_type_3_and_type_42_fonts(font_type):
    figure, buffer = Figure((8.5, 11)), io.BytesIO()
    figure.text(0.08, 0.92, OPENING, size=8)
    figure.text(0.08, 0.89, "Electrical Characteristics", size=12, weight="bold")
    axes = figure.add_axes((0.08, 0.78, 0.84, 0.1))
    axes.axis("off")
    axes.table(ROWS, colWidths=[3, 1, 2, 1, 1, 1, 1], bbox=(0, 0, 1, 1)).auto_set_font_size(False)
    with mpl.rc_context({"pdf.fonttype": font_type}):
        figure.savefig(buffer, format="pdf")
    assert_read(buffer.getvalue())


@pytest.mark.parametrize("size", [16, 30])
def test_a_level_watermark_takes_no_text_with_it(size):
    pages = sheet(Pages())
    pages.canvas.setFillGray(0.8)
    pages.text(250, 165, "PRELIMINARY COPY 2024", size=size)
    assert_read(pages.data())


def test_a_tiled_watermark_stays_out_of_cells():
    pages = sheet(Pages())
    pages.canvas.setFillGray(0.85)
    for y in range(106, 200, 14):
        pages.text(180, y, "Confidential copy for Example Devices")
    assert_read(pages.data())


def test_a_page_printed_twice_is_read_once():
    pages = Pages().lines(OPENING)
    for shift in (0, 0.25):
        for row, text in enumerate(("V_{IN} = 3.6 V", "T_{A} = 25°C", "I_{OUT} = 1 A")):
            pages.text(50 + shift, 120 + 30 * row, text)
    assert [block.text for block in pages.document().blocks[2:]] == ["VIN = 3.6 V", "TA = 25°C", "IOUT = 1 A"]


def test_large_text_that_keeps_to_its_cell_is_kept():
    pages = Pages().lines(OPENING).table([["Part", "Case", "Reel"], ["\n\n", "SOT-23", "3000"]], widths=[150, 80, 80])
    pages.text(55, pages.y - 20, "QX4100", size=22)
    (table,) = (block for block in pages.document().blocks if isinstance(block, Table))
    assert table.texts[1] == ["QX4100", "SOT-23", "3000"]


@pytest.mark.parametrize("hiding", ["3 Tr", "1 g"])
def test_a_figure_that_does_not_show_is_not_read(hiding):
    pages = sheet(Pages())
    pages.canvas.addLiteral(f"q {hiding} BT 446 {HEIGHT - 150} Td (7) Tj ET Q")
    assert_read(pages.data())


def test_white_figures_on_a_dark_ground_are_read():
    pages = Pages().lines(OPENING)
    pages.shade(45, 100, 300, 125, grey=0.2)
    pages.canvas.setFillGray(1)
    pages.text(50, 117, "Ratings at 25°C", size=12, bold=True)
    assert [block.text for block in pages.document().blocks if isinstance(block, Heading)][-1] == "Ratings at 25°C"
