"""Draws small datasheets as PDFs. In text, `_{..}` is a subscript, `^{..}` a superscript and `~{..}` an overline."""

import io
import re
from itertools import accumulate

from matplotlib.font_manager import findfont
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.cidfonts import UnicodeCIDFont
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas

from chipsheet.extract.steps import extract
from chipsheet.facts.specs import Spec
from chipsheet.read import read_document
from chipsheet.vocabulary import Vocabulary

WIDTH, HEIGHT = 612, 792
MERGED_UP, MERGED_LEFT = "^", "<"
HEADER = ["Parameter", "Symbol", "Conditions", "Min", "Typ", "Max", "Unit"]
WIDTHS = [170, 55, 130, 40, 40, 40, 40]
VOCABULARY = Vocabulary()

pdfmetrics.registerFont(TTFont("Extra", findfont("DejaVu Sans")))
pdfmetrics.registerFont(UnicodeCIDFont("STSong-Light"))
_PIECE = re.compile(r"([_^~])\{([^{}]*)\}|[µΩ≤≥θ−●]|[\u2e80-\uffef]+|(?:(?![_^~]\{)[^µΩ≤≥θ−●\u2e80-\uffef])+")


class Pages:
    """Positions are in points from the top left."""

    def __init__(self, font="Helvetica", size=8.5, turned=False, **options):
        self.buffer = io.BytesIO()
        self.canvas = Canvas(self.buffer, (HEIGHT, WIDTH) if turned else (WIDTH, HEIGHT), pageCompression=0, **options)
        self.font, self.size, self.turned = font, size, turned
        self.bold = {"Helvetica": "Helvetica-Bold", "Times-Roman": "Times-Bold"}[font]
        self._start_page()
        self.text(50, 40, "QX4100 Example Regulator", size=15, bold=True)

    def _start_page(self):
        if self.turned:
            self.canvas.transform(0, 1, -1, 0, HEIGHT, 0)
        self.y = 70

    def new_page(self):
        self.canvas.showPage()
        self._start_page()

    def _pieces(self, text, size, bold):
        for piece in _PIECE.finditer(text):
            mark, content = piece.group(1), piece.group(2) or piece.group()
            font = self.bold if bold else self.font
            font = "STSong-Light" if content >= "\u2e80" else "Extra" if content in "µΩ≤≥θ−●" else font
            scale, rise = {"_": (0.7, -0.2), "^": (0.65, 0.4)}.get(mark, (1, 0))
            yield content, font, size * scale, size * rise, mark == "~"

    def text(self, x, y, text, size=None, bold=False, align="left"):
        pieces = list(self._pieces(text, size or self.size, bold))
        widths = [pdfmetrics.stringWidth(content, font, height) for content, font, height, *_ in pieces]
        x -= sum(widths) * {"left": 0, "centre": 0.5, "right": 1}[align]
        for (content, font, height, rise, overlined), width in zip(pieces, widths, strict=True):
            self.canvas.setFont(font, height)
            self.canvas.drawString(x, HEIGHT - y + rise, content)
            if overlined:
                self.rule(x, y - 0.85 * height, x + width, y - 0.85 * height)
            x += width

    def rule(self, x0, y0, x1, y1):
        self.canvas.setLineWidth(0.5)
        self.canvas.line(x0, HEIGHT - y0, x1, HEIGHT - y1)

    def shade(self, x0, top, x1, bottom, grey=0.9):
        self.canvas.setFillGray(grey)
        self.canvas.rect(x0, HEIGHT - bottom, x1 - x0, bottom - top, stroke=0, fill=1)
        self.canvas.setFillGray(0)

    def heading(self, text, x=50):
        self.text(x, self.y + 16, text, size=self.size + 3, bold=True)
        self.y += 24
        return self

    def lines(self, *texts, x=50):
        for text in texts:
            self.text(x, self.y + self.size, text)
            self.y += self.size * 1.3
        self.y += 4
        return self

    def leaders(self, *entries, x=50, width=240, dots="."):
        for name, value in entries:
            used = sum(pdfmetrics.stringWidth(text, self.font, self.size) for text in (name, value))
            count = int((width - used) / pdfmetrics.stringWidth(dots or " ", self.font, self.size)) if value else 0
            self.text(x, self.y + self.size, name + dots * count)
            self.text(x + width, self.y + self.size, value, align="right")
            self.y += self.size * 1.35
        self.y += 6
        return self

    def table(self, rows, widths=WIDTHS, across="all", down="all", align="centre", middle=True, headers=1, x=50):
        """`across`: all, header or none. `down`: all, inner, none, or the indexes of the boundaries to draw."""
        xs = list(accumulate(widths, initial=x))
        pitch = self.size * 1.25
        ys = list(accumulate((max(cell.count("\n") + 1 for cell in row) * pitch + 4 for row in rows), initial=self.y))
        named = {"all": range(len(xs)), "inner": range(1, len(xs) - 1), "none": ()}
        walls = named[down] if isinstance(down, str) else down
        for r, row in enumerate(rows):
            for c, cell in enumerate(row):
                if cell != MERGED_UP and (across == "all" or (across == "header" and r in (0, headers))):
                    self.rule(xs[c], ys[r], xs[c + 1], ys[r])
                if cell != MERGED_LEFT and c in walls:
                    self.rule(xs[c], ys[r], xs[c], ys[r + 1])
                if cell not in (MERGED_UP, MERGED_LEFT):
                    right = next((i for i in range(c + 1, len(row)) if row[i] != MERGED_LEFT), len(row))
                    below = next((i for i in range(r + 1, len(rows)) if rows[i][c] != MERGED_UP), len(rows))
                    box = xs[c], ys[r], xs[right], ys[below]
                    self._cell(cell, box, "left" if widths[c] > 60 else align, middle, r < headers)
        if len(xs) - 1 in walls:
            self.rule(xs[-1], ys[0], xs[-1], ys[-1])
        if across != "none":
            self.rule(xs[0], ys[-1], xs[-1], ys[-1])
        self.y = ys[-1] + 10
        return self

    def _cell(self, cell, box, align, middle, bold):
        left, top, right, bottom = box
        lines, pitch = cell.split("\n"), self.size * 1.25
        y = (top + bottom - len(lines) * pitch) / 2 if middle else top + 2
        x = {"left": left + 3, "centre": (left + right) / 2, "right": right - 3}[align]
        for number, line in enumerate(lines):
            indent = 4 * (len(line) - len(line.lstrip()))
            self.text(x + indent, y + number * pitch + 0.92 * self.size, line.strip(), bold=bold, align=align)

    def data(self):
        if not self.buffer.getvalue():
            self.canvas.save()
        return self.buffer.getvalue()

    def document(self):
        return read_document(self.data(), "sheet.pdf", VOCABULARY)

    def specs(self):
        return specs_in(self.data())


def specs_in(data):
    extraction = extract(read_document(data, "sheet.pdf", VOCABULARY), VOCABULARY)
    return [spec for spec in extraction.of(Spec) if spec.origin == "table"]


def figures(specs):
    return [(spec.min, spec.typ, spec.max, spec.unit) for spec in specs]


def with_codes(data, claims):
    """The PDF with its text layer saying that some glyphs are other characters."""
    for drawn, claimed in claims.items():
        assert b"<%04X>" % ord(drawn) in data
        data = data.replace(b"<%04X>" % ord(drawn), b"<%04X>" % ord(claimed))
    return data
