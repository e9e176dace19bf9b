"""What a glyph looks like, for fonts whose codes say nothing or say the wrong thing."""

import ctypes
from collections.abc import Iterable
from functools import cache
from operator import itemgetter
from typing import Any, NamedTuple

import numpy as np
import pypdfium2
import pypdfium2.raw as pdfium
from numpy.typing import NDArray
from PIL import Image

from chipsheet.read.pdf import native

SYMBOLS = "µΩ°±≤≥θΔ×√≈∞ψηΨ"
_LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789()<>=+/%~*"
_TEXT_FONTS = ("Helvetica", "Helvetica-Bold", "Times-Roman", "Times-Bold", "Times-Italic")
_SYMBOL_CODES = dict(zip(SYMBOLS, b"mW\xb0\xb1\xa3\xb3qD\xb4\xd6\xbb\xa5yhY", strict=True))
_GRID = 14
_PIXELS = 40


class Shape(NamedTuple):
    """A glyph's ink, stretched to a square, and its extent in font sizes from the baseline."""

    ink: NDArray[Any]
    width: float
    bottom: float
    top: float

    @property
    def is_bar(self) -> bool:
        return self.top - self.bottom < 0.14 and self.width > 0.22 and 0.12 < self.bottom < 0.45

    @property
    def is_mu(self) -> bool:
        """Two stems joined low down, of which the left goes on. CJK fonts set it too thin and high for a template."""
        inked = self.ink.reshape(_GRID, _GRID) > 0
        has_stems = inked[:, :4].any(axis=1).all() and inked[:9, 8:].any(axis=1).all()
        is_cup = inked[7:12, 5:7].all(axis=1).any() and not inked[:5, 5:7].all(axis=1).any()
        return bool(has_stems and is_cup and not inked[-1, 5:].any() and 0.35 < self.width < 0.7)

    @property
    def is_celsius(self) -> bool:
        """The one glyph ℃: a ring at the top left of a C."""
        inked = self.ink.reshape(_GRID, _GRID) > 0
        has_ring = inked[:4, :2].any() and not inked[7:, :2].any()
        has_arc = inked[5:10, 2:8].any(axis=1).all() and inked[:3, 8:11].any() and inked[-2:, 7:11].all(axis=1).any()
        return bool(has_ring and has_arc and not inked[6:9, 8:].any() and self.width > 0.65 and self.top > 0.6)


def likenesses(shape: Shape) -> dict[str, float]:
    """How well the shape fits each known character, at best 1, with the best last."""
    characters, inks, extents = _templates()
    misfit = np.abs(extents - (shape.width, shape.bottom, shape.top)) @ (0.5, 1.0, 0.6)
    scores = inks @ shape.ink - np.maximum(misfit - 0.12, 0)
    best = dict(sorted(zip(characters, scores.tolist(), strict=True), key=itemgetter(1)))
    return dict(sorted(best.items(), key=itemgetter(1)))


def is_slash(shape: Shape) -> bool:
    """Mathematical fonts draw it taller than text fonts do."""
    characters, inks, _ = _templates()
    scores = inks @ shape.ink
    return shape.top - shape.bottom > 0.6 and characters[scores.argmax()] == "/" and bool(scores.max() > 0.9)


def ink_extent(page: Any, box: tuple[float, float, float, float], size: float) -> tuple[float, float, float] | None:
    """The width, foot and top of what shows in a box in PDF space, in font sizes from its foot; None if it is blank."""
    pixels = _render(page, box, _PIXELS / size).astype(int)
    inked = np.abs(pixels - np.median(pixels)) > 24
    is_rule = inked.all(axis=0) | inked.all(axis=1, keepdims=True)
    rows, columns = np.nonzero(inked & ~is_rule)
    if not len(rows):
        return None
    return np.ptp(columns) / _PIXELS, (len(pixels) - rows.max()) / _PIXELS, (len(pixels) - rows.min()) / _PIXELS


def glyph_shape(page: Any, text_page: Any, index: int, turns: int, size: float) -> Shape | None:
    """The shape of one upright character; None if it leaves no ink."""
    left, right, bottom, top, x, y = (ctypes.c_double() for _ in range(6))
    pdfium.FPDFText_GetCharBox(text_page, index, left, right, bottom, top)
    pdfium.FPDFText_GetCharOrigin(text_page, index, x, y)
    rise = (bottom.value - y.value, x.value - right.value, y.value - top.value, left.value - x.value)[turns]
    return drawn_shape(page, (left.value, bottom.value, right.value, top.value), turns, size, rise / size)


def drawn_shape(page: Any, corners: Iterable[float], turns: int, size: float, rise: float) -> Shape | None:
    """The shape inside a box in PDF space, whose foot is `rise` font sizes above the baseline."""
    xa, ya, xb, yb = map(float, corners)
    width, height = abs(xb - xa), abs(yb - ya)
    if min(width, height) < 0.01 or max(width, height) > 4 * size:
        return None
    pixels = _render(page, (min(xa, xb), min(ya, yb), max(xa, xb), max(ya, yb)), _PIXELS / size)
    across, up = (height, width) if turns % 2 else (width, height)
    return _shape(np.rot90(pixels, -turns), across / size, rise, rise + up / size)


def _render(page: Any, box: tuple[float, float, float, float], scale: float) -> NDArray[Any]:
    """Grey pixels of a box in PDF space."""
    width, height = (max(2, round(extent * scale)) for extent in (box[2] - box[0], box[3] - box[1]))
    bitmap = pypdfium2.PdfBitmap.new_native(width, height, pdfium.FPDFBitmap_Gray)
    bitmap.fill_rect((255, 255, 255, 255), 0, 0, width, height)
    # PDFium applies the page's own rotation and origin before our matrix.
    left, bottom, right, top = page.get_bbox()
    x, y = -(box[0] - left) * scale, -(top - box[3]) * scale
    across, down = (right - left) * scale, (top - bottom) * scale
    matrix = (
        (scale, 0, 0, scale, x, y),
        (0, -scale, scale, 0, x, y + down),
        (-scale, 0, 0, -scale, x + across, y + down),
        (0, scale, -scale, 0, x + across, y),
    )[page.get_rotation() // 90]
    clip = pdfium.FS_RECTF(0, 0, width, height)
    pdfium.FPDF_RenderPageBitmapWithMatrix(bitmap, page, pdfium.FS_MATRIX(*matrix), clip, 0)
    return np.array(bitmap.to_numpy()).reshape(height, width)


def _shape(pixels: NDArray[Any], width: float, bottom: float, top: float) -> Shape:
    coarse = Image.fromarray(np.ascontiguousarray(pixels)).resize((_GRID, _GRID), Image.Resampling.BILINEAR)
    # Blurred, so that a serif or a heavier stroke matters less than the outline.
    padded = np.pad(np.asarray(coarse, np.float32), 1, mode="edge")
    padded = padded[:-2] + 2 * padded[1:-1] + padded[2:]
    ink = -(padded[:, :-2] + 2 * padded[:, 1:-1] + padded[:, 2:]).ravel()
    ink -= ink.mean()
    return Shape(ink / (np.linalg.norm(ink) or 1), width, bottom, top)


@cache
def _templates() -> tuple[list[str], NDArray[Any], NDArray[Any]]:
    """Shapes drawn from the standard fonts that PDFium carries."""
    glyphs = [("Symbol", symbol, code) for symbol, code in _SYMBOL_CODES.items()]
    glyphs += [(font, char, ord(char.encode("cp1252"))) for font in _TEXT_FONTS for char in _LETTERS + "µ°±×†‡©®"]
    document = pypdfium2.PdfDocument.new()
    shapes: list[tuple[str, Shape]] = []
    size, step, baseline = 20, 40, 12
    for start in range(0, len(glyphs), 16):
        batch = glyphs[start : start + 16]
        page = document.new_page(step * len(batch), step)
        for slot, (font, char, code) in enumerate(batch):
            text = pdfium.FPDFPageObj_NewTextObj(document, font.encode(), size)
            pdfium.FPDFText_SetCharcodes(text, (ctypes.c_uint32 * 1)(code), 1)
            pdfium.FPDFPageObj_Transform(text, 1, 0, 0, 1, slot * step + 8, baseline)
            pdfium.FPDFPage_InsertObject(page, text)
            corners = native.gather(native.object_bounds, [native.address(text)], 4)[0]
            if shape := drawn_shape(page, corners, 0, size, (corners[1] - baseline) / size):
                shapes.append((char, shape))
    document.close()
    extents = np.array([(shape.width, shape.bottom, shape.top) for _, shape in shapes])
    return [char for char, _ in shapes], np.array([shape.ink for _, shape in shapes]), extents
