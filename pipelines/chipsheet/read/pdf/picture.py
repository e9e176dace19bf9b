"""A picture of a page with what the reader saw on it."""

import io
from collections.abc import Sequence
from typing import NamedTuple

import pdfplumber
from matplotlib.font_manager import findfont
from PIL import Image, ImageDraw, ImageFont

from chipsheet.read.document import Box, Document, Heading, Table

_RESOLUTION = 130
_MARGIN = 760  # pixels beside the page, for the labels
_TEXT_HEIGHT = 15
_CLEAR = (0, 0, 0, 0)
_CELL, _HEADING, _PARAGRAPH = (30, 100, 220), (150, 60, 190), (170, 170, 170)
_READ, _DOUBTFUL = (0, 120, 60), (205, 60, 20)


class Label(NamedTuple):
    box: Box
    number: int
    text: str
    doubtful: bool


def draw_page(data: bytes, number: int, document: Document, labels: Sequence[Label]) -> Image.Image:
    """Cells in blue, headings in purple, paragraphs in grey; labels beside the page, green or, if doubtful, red."""
    with pdfplumber.open(io.BytesIO(data), pages=[number]) as pdf:
        picture = pdf.pages[0].to_image(resolution=_RESOLUTION, antialias=True)
        left, top = picture.bbox[:2]

        def outline(box: Box | None, colour: tuple[int, int, int], shade: int = 0) -> None:
            if box:
                corners = (box.x0 + left, box.top + top, box.x1 + left, box.bottom + top)
                picture.draw_rect(corners, fill=(*colour, shade), stroke=_CLEAR if shade else colour, stroke_width=1)

        for block in (block for block in document.blocks if block.place.page == number):
            if isinstance(block, Table):
                for cell in block.cells:
                    outline(cell.place.box, _CELL)
            else:
                outline(block.place.box, _HEADING if isinstance(block, Heading) else _PARAGRAPH)
        for box, doubtful in {(label.box, label.doubtful) for label in labels}:
            outline(box, _DOUBTFUL if doubtful else _READ, shade=22)
        return _with_labels(picture.annotated, labels, picture.scale)


def _with_labels(page: Image.Image, labels: Sequence[Label], scale: float) -> Image.Image:
    heights: list[float] = []
    for label in labels:
        wanted = (label.box.top + label.box.bottom) / 2 * scale - _TEXT_HEIGHT / 2
        heights.append(max(wanted, heights[-1] + _TEXT_HEIGHT) if heights else wanted)
    bottom = round(max(heights, default=0)) + 2 * _TEXT_HEIGHT
    sheet = Image.new("RGB", (page.width + _MARGIN, max(page.height, bottom)), "white")
    sheet.paste(page)
    pen, font = ImageDraw.Draw(sheet), ImageFont.truetype(findfont("DejaVu Sans"), _TEXT_HEIGHT - 2)
    for label, y in zip(labels, heights, strict=True):
        colour = _DOUBTFUL if label.doubtful else _READ
        start = label.box.x1 * scale, (label.box.top + label.box.bottom) / 2 * scale
        pen.line((start, (page.width - 4, y + _TEXT_HEIGHT / 2)), fill=(205, 205, 205))
        pen.text((page.width, y), f"{label.number}  {label.text[:100]}", fill=colour, font=font)
    return sheet
