"""A page's characters as runs: stretches of one font on one baseline, without a wide gap."""

import ctypes
import re
from dataclasses import dataclass
from functools import partial
from itertools import repeat
from typing import Any

import numpy as np
import pypdfium2.raw as pdfium

from chipsheet.read.pdf import native
from chipsheet.read.pdf.fonts import Font, Fonts
from chipsheet.read.pdf.frame import Array, Frame
from chipsheet.read.pdf.settings import TOLERANCES
from chipsheet.read.pdf.shapes import glyph_shape
from chipsheet.read.pdf.triage import Triage

_PLACEHOLDER = re.compile("[\x02\ufffe]")  # PDFium's stand-ins for a hyphen at a line's end, or for no code at all
_SAMPLES = 15
_FLAT_CAPITALS = "ABCDEFGHIKLMNOPRSTUVWXYZ"


@dataclass(slots=True)
class Run:
    text: str
    x0: float
    x1: float
    baseline: float
    size: float
    bold: bool
    starts: Array  # left and right edges of each character of text
    ends: Array
    spaced: bool = False  # a space is printed before it
    overlined: bool = False

    def part(self, start: int, end: int) -> "Run":
        """The characters from `start` to `end`, which must not begin or end with a space."""
        starts, ends = self.starts[start:end], self.ends[start:end]
        spaced = self.text[start - 1] == " " if start else self.spaced
        x0, x1 = float(starts[0]), float(ends[-1])
        return Run(
            self.text[start:end], x0, x1, self.baseline, self.size, self.bold, starts, ends, spaced, self.overlined
        )


@dataclass
class PageText:
    frame: Frame
    runs: list[Run]
    turned: list[Run]  # set at a right angle to the rest; x0, x1 and baseline give its middle
    hidden: bool = False  # the text is invisible, as that of a recognised scan is


def read_runs(page: Any, number: int, fonts: Fonts, triage: Triage) -> PageText | None:
    """None for a page that holds no facts."""
    text_page = page.get_textpage()
    try:
        text = _characters(text_page)
        return None if triage.holds_no_facts(text, number) else _PageReader(page, text_page, text, number, fonts).read()
    finally:
        text_page.close()


def _characters(text_page: Any) -> str:
    """The page's text, with one character for each of PDFium's indexes."""
    handle, count = native.address(text_page.raw), max(0, pdfium.FPDFText_CountChars(text_page))
    buffer = (ctypes.c_ushort * (2 * count + 1))()
    written = pdfium.FPDFText_GetText(text_page, 0, count, buffer) - 1 if count else 0
    text = bytes(buffer)[: 2 * written].decode("utf-16-le", "replace")
    if len(text) != count:
        # The bulk call leaves out control codes, which in a symbol font are glyphs.
        codes = np.fromiter(map(native.char_code, repeat(handle), range(count)), np.uint32, count)
        text = codes.tobytes().decode("utf-32-le", "replace")

    def resolved(match: re.Match[str]) -> str:
        is_hyphen = pdfium.FPDFText_IsHyphen(text_page, match.start())
        return "-" if is_hyphen else chr(native.char_code(handle, match.start()) & 0xFFFF)

    return _PLACEHOLDER.sub(resolved, text)


class _PageReader:
    def __init__(self, page: Any, text_page: Any, text: str, number: int, fonts: Fonts) -> None:
        self.page, self.text_page, self.handle = page, text_page, native.address(text_page.raw)
        self.fonts, self.text = fonts, text
        self.codes = codes = np.frombuffer(self.text.encode("utf-32-le", "surrogatepass"), np.uint32)
        self.inked = np.flatnonzero((codes != 32) & (codes != 10) & (codes != 13) & (codes != 0xA0) & (codes != 0x3000))
        self.samples = self.inked[:: len(self.inked) // _SAMPLES + 1].tolist()
        view_turns = page.get_rotation() // 90
        self.frame = Frame(number, page.get_bbox(), self._turns() if self.samples else view_turns, view_turns)

    def _turns(self) -> int:
        """Those that most of the text needs."""
        turns, _ = self._turns_and_sizes(self.samples)
        return int(np.bincount(turns.round().astype(int) % 4).argmax())

    def _turns_and_sizes(self, indexes: list[int]) -> tuple[Array, Array]:
        a, b, c, d = native.gather(native.char_matrix, indexes, 6, owner=self.handle).T[:4]
        nominal = np.fromiter(map(native.char_size, repeat(self.handle), indexes), float, len(indexes))
        sign = np.where(nominal < 0, -1, 1)
        sizes = np.abs(nominal * (a * d - b * c)) / np.maximum(np.hypot(a, b), 1e-9)
        return np.nan_to_num(np.arctan2(b * sign, a * sign) / (np.pi / 2)), sizes

    def read(self) -> PageText:
        result = PageText(self.frame, [], [])
        if not self.samples:
            return result
        indexes = self.inked.tolist()
        x0, top, x1, bottom = self.frame.boxes(native.gather(native.char_box, indexes, 4, owner=self.handle))
        objects = np.fromiter(map(native.char_object, repeat(self.handle), indexes), np.uint64, len(indexes))
        is_new = np.concatenate(([True], objects[1:] != objects[:-1]))
        handles = np.array(list(map(native.object_font, objects[is_new].tolist())), np.uint64)[np.cumsum(is_new) - 1]
        modes = [native.object_render_mode(native.char_object(self.handle, index)) for index in self.samples]
        result.hidden = modes.count(pdfium.FPDF_TEXTRENDERMODE_INVISIBLE) > 0.8 * len(modes)
        self._fill(result, *self._run_ends(objects, handles, (x0, top, x1, bottom)), handles, (x0, top, x1, bottom))
        return result

    def _run_ends(self, objects: Array, fonts: Array, boxes: tuple[Array, ...]) -> tuple[Array, Array]:
        """The first and last inked character of each run. Each comparison is of a character with the one before."""
        x0, top, x1, bottom = boxes
        codes, skipped = self.codes[self.inked], np.diff(self.inked) - 1
        height, gap, advance = (bottom - top)[1:], x0[1:] - x1[:-1], np.abs(np.diff(x0))
        drop, same_object = np.abs(np.diff(bottom)), objects[1:] == objects[:-1]
        level = drop < 0.05 * height
        overprinted = (
            (codes[1:] == codes[:-1]) & (advance < 0.25 * (x1 - x0)[1:]) & (drop < 0.15 * height) & ~same_object
        )
        # One object may place its characters from right to left; a ligature's letters share one box.
        goes_on = (gap > -0.35 * height) | (advance < 0.02 * height) | (~level & (gap > -1.5 * height))
        alike = (fonts[1:] == fonts[:-1]) & level & (np.abs(np.diff(top)) < 0.05 * height) & (gap > -0.2 * height)
        joined = ((same_object & goes_on) | alike) & (gap < TOLERANCES.run_gap_em * height) & (skipped <= 1)
        # PDFium puts no space between two text objects unless the gap is wide.
        joined &= same_object | (gap < 0.12 * height) | (skipped == 1)
        is_repeat = np.concatenate(([False], overprinted))
        joined &= ~is_repeat[1:] & ~is_repeat[:-1]
        firsts = np.flatnonzero(np.concatenate(([True], ~joined)))
        lasts = np.append(firsts[1:] - 1, len(codes) - 1)
        return firsts[~is_repeat[firsts]], lasts[~is_repeat[firsts]]

    def _fill(self, result: PageText, firsts: Array, lasts: Array, handles: Array, boxes: tuple[Array, ...]) -> None:
        x0, top, x1, bottom = boxes
        heads = self.inked[firsts].tolist()
        turns, sizes = self._turns_and_sizes(heads)
        tilt = (turns - self.frame.turns + 2) % 4 - 2
        # Type 3 fonts have no size to speak of, so their boxes stand in.
        heights = np.maximum.reduceat(bottom - top, firsts)
        sizes = np.where((sizes < 0.4 * heights) & (np.abs(tilt) < 0.1), np.maximum(heights, 5), sizes)
        origins = native.gather(native.char_origin, heads, 2, np.float64, owner=self.handle)
        _, baselines = self.frame.points(origins[:, 0], origins[:, 1])
        starts, ends = np.zeros((2, len(self.text)), np.float32)
        starts[self.inked], ends[self.inked] = x0, x1
        fonts = {handle: self.fonts.of(handle) for handle in set(handles.tolist())}
        width, height = self.frame.size
        middles = (top[firsts] + bottom[lasts]) / 2
        columns = (self.inked[lasts] + 1, handles[firsts], x0[firsts], x1[lasts], baselines, sizes, tilt, middles)
        for start, end, handle, left, right, baseline, size, turn, middle in zip(
            heads, *(column.tolist() for column in columns), strict=True
        ):
            if not (right >= 0 and left <= width and 0 <= baseline <= height and 1 < size < TOLERANCES.watermark_size):
                continue
            font, text = fonts[handle], self.text[start:end]
            upright = -0.03 < turn < 0.03
            if upright and not font.settled.issuperset(text):
                self._settle(font, text, start, size)
            if font.readings:
                text = text.translate(font.readings)
            if not text.isprintable():
                text = "".join(char if char.isprintable() else " " for char in text)
            spaced = self.text[start - 1] == " "
            run = Run(text, left, right, baseline, size, font.bold, starts[start:end], ends[start:end], spaced)
            run.overlined = bool(font.overlined) and text.isupper() and len(text) < 16
            if text[0] == " " or text[-1] == " ":
                if text.isspace():
                    continue
                run = run.part(len(text) - len(text.lstrip()), len(text.rstrip()))
            if upright:
                result.runs.append(run)
            elif 0.97 < abs(turn) < 1.03:
                run.baseline = middle
                result.turned.append(run)

    def _settle(self, font: Font, text: str, start: int, size: float) -> None:
        for offset, char in enumerate(text):
            if char not in font.settled:
                index = start + offset
                if font.overlined is None and char in _FLAT_CAPITALS and font.name and not self.frame.turns:
                    _, bottom, _, top = self.text_page.get_charbox(index)
                    font.overlined = 0.84 * size < top - bottom < 1.1 * size and text.isupper() and len(text) < 10
                unmapped = (font.is_symbol or char > "~") and pdfium.FPDFText_HasUnicodeMapError(
                    self.text_page, index
                ) > 0
                look = partial(glyph_shape, self.page, self.text_page, index, self.frame.turns, size)
                font.settle(char, len(text) <= 2, unmapped, look)
