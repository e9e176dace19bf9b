"""A page's characters as runs: stretches of one font on one baseline, without a wide gap."""

import ctypes
import re
import unicodedata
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
from chipsheet.read.pdf.shapes import glyph_shape, ink_extent
from chipsheet.read.pdf.triage import Triage

_PLACEHOLDER = re.compile("[\x02\ufffe]")  # PDFium's stand-ins for a hyphen at a line's end, or for no code at all
_SURROGATES = re.compile("[\ud800-\udbff][\udc00-\udfff]|[\ud800-\udfff]")
_FILLER = "\ufe00"  # holds an index and prints nothing
_MOST_LOOKS = 12  # each costs a rendering
_SAMPLES = 15
_STRIDE = 5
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
        text = _SURROGATES.sub(_one_letter, "".join(map(chr, np.minimum(codes, 0x10FFFF).tolist())))

    def resolved(match: re.Match[str]) -> str:
        is_hyphen = pdfium.FPDFText_IsHyphen(text_page, match.start())
        return "-" if is_hyphen else chr(native.char_code(handle, match.start()) & 0xFFFF)

    return _PLACEHOLDER.sub(resolved, text)


def _one_letter(surrogates: re.Match[str]) -> str:
    """Equation editors use letters beyond 16 bits, each of which takes two indexes."""
    letter = surrogates.group().encode("utf-16-le", "surrogatepass").decode("utf-16-le", "replace")
    return unicodedata.normalize("NFKC", letter)[0].ljust(len(surrogates.group()), _FILLER)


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
        turns = np.arctan2(b * sign, a * sign) / (np.pi / 2)
        return np.where(np.isnan(turns), 0, turns), sizes

    def read(self) -> PageText:
        result = PageText(self.frame, [], [])
        if not self.samples:
            return result
        corners = native.gather(native.char_box, self.inked.tolist(), 4, owner=self.handle)
        boxes = self.frame.boxes(corners)
        objects = self._objects()
        is_new = np.concatenate(([True], objects[1:] != objects[:-1]))
        handles = np.array(list(map(native.object_font, objects[is_new].tolist())), np.uint64)[np.cumsum(is_new) - 1]
        modes = [native.object_render_mode(native.char_object(self.handle, index)) for index in self.samples]
        result.hidden = modes.count(pdfium.FPDF_TEXTRENDERMODE_INVISIBLE) > 0.8 * len(modes)
        firsts, lasts = self._run_ends(objects, handles, boxes)
        shown = result.hidden | ~self._unseen(firsts, lasts, objects, corners)
        if shown.any():
            self._fill(result, firsts[shown], lasts[shown], handles, boxes)
        return result

    def _objects(self) -> Array:
        """The text object of each inked character. An object's characters are adjacent, so few need asking for."""

        def ask(indexes: Array) -> Array:
            return np.fromiter(map(native.char_object, repeat(self.handle), indexes.tolist()), np.uint64, len(indexes))

        probes = ask(np.append(self.inked[::_STRIDE], self.inked[-1]))
        objects = np.repeat(probes[:-1], _STRIDE)[: len(self.inked)]
        is_unsure = np.repeat(probes[:-1] != probes[1:], _STRIDE)[: len(self.inked)]
        is_unsure[::_STRIDE] = False
        objects[is_unsure] = ask(self.inked[is_unsure])
        return objects

    def _unseen(self, firsts: Array, lasts: Array, objects: Array, corners: Array) -> Array:
        """Which runs hold a figure that the page does not show, such as one that an editor has turned white."""
        unseen = np.zeros(len(firsts), bool)
        codes = self.codes[self.inked]
        numeric = np.flatnonzero(np.logical_or.reduceat((codes >= ord("0")) & (codes <= ord("9")), firsts))
        heads = objects[firsts[numeric]].tolist()
        modes = np.fromiter(map(native.object_render_mode, heads), int, len(heads))
        invisible = modes == pdfium.FPDF_TEXTRENDERMODE_INVISIBLE
        white = native.gather(native.fill_colour, heads, 4, np.uint32)[:, :3].min(axis=1, initial=255) > 250
        for run in numeric[invisible | white][:_MOST_LOOKS]:
            points = corners[firsts[run] : lasts[run] + 1].reshape(-1, 2)
            (left, bottom), (right, top) = points.min(axis=0).tolist(), points.max(axis=0).tolist()
            size, inset = min(right - left, top - bottom), 0.2 * (top - bottom)
            if size > 1 and max(right - left, top - bottom) < 50 * size:
                unseen[run] = not ink_extent(self.page, (left, bottom + inset, right, top - inset), 4 * size)
        return unseen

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
        joined &= same_object | (gap < 0.1 * height) | (skipped == 1)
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
        # Type 3 fonts have no size to speak of, so their boxes stand in. A tall box alone is only a wrong ascent.
        heights, widths = np.maximum.reduceat(bottom - top, firsts), np.maximum.reduceat(x1 - x0, firsts)
        sizeless = (sizes < 0.4 * heights) & ((sizes < 0.7 * widths) | (sizes < 2)) & (np.abs(tilt) < 0.1)
        sizes = np.where(sizeless, np.maximum(heights, 5), sizes)
        # PDFium's spaces follow the order of printing, which need not be from left to right.
        step = (x0[firsts] - x1[firsts - 1]) / np.maximum(sizes, 1)
        spaces = (self.codes[self.inked[firsts] - 1] == ord(" ")) & (step > -0.3)
        origins = native.gather(native.char_origin, heads, 2, np.float64, owner=self.handle)
        _, baselines = self.frame.points(origins[:, 0], origins[:, 1])
        starts, ends = np.zeros((2, len(self.text)), np.float32)
        starts[self.inked], ends[self.inked] = x0, x1
        fonts = {handle: self.fonts.of(handle) for handle in set(handles.tolist())}
        width, height = self.frame.size
        middles = (top[firsts] + bottom[lasts]) / 2
        stops = self.inked[lasts] + 1
        columns = (stops, handles[firsts], x0[firsts], x1[lasts], baselines, sizes, tilt, middles, spaces)
        for start, end, handle, left, right, baseline, size, turn, middle, spaced in zip(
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
