"""The horizontal and vertical lines that a page draws, and its glyph-sized blots."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import repeat
from typing import Any, NamedTuple

import numpy as np
import pypdfium2.raw as pdfium

from chipsheet.read.pdf import native
from chipsheet.read.pdf.frame import Array, Frame
from chipsheet.read.pdf.settings import TOLERANCES

_IDENTITY = np.array([1.0, 0, 0, 1, 0, 0])
_DEEPEST_FORM = 6
_MANY_FORMS = 8
_MOST_SEGMENTS = 3000
_SHORTEST = 2.0
_SMALLEST_BOX = 7.0
_LARGEST_BLOT = 14.0


class Rule(NamedTuple):
    """A line at `position` on one axis, from `start` to `end` on the other."""

    position: float
    start: float
    end: float


@dataclass
class Rules:
    horizontal: list[Rule]
    vertical: list[Rule]
    blots: Array  # corners in PDF space of glyph-sized shapes and pictures


def read_rules(page: Any, frame: Frame) -> Rules:
    handle = native.address(page.raw)
    objects = list(map(native.page_object, repeat(handle), range(native.page_object_count(handle))))
    blots = [np.zeros((0, 4))]
    x0, top, x1, bottom = frame.boxes(np.concatenate([np.zeros((0, 4)), *_thin_boxes(objects, _IDENTITY, 0, blots)]))
    flat = x1 - x0 > bottom - top
    return Rules(
        _merged(((top + bottom) / 2)[flat], x0[flat], x1[flat]),
        _merged(((x0 + x1) / 2)[~flat], top[~flat], bottom[~flat]),
        np.concatenate(blots),
    )


def _thin_boxes(objects: list[int], matrix: Array, depth: int, blots: list[Array]) -> Iterator[Array]:
    """Corners, in page space, of everything visible that is thin and long. Blots are collected on the way."""
    handles = np.array(objects, np.uint64)
    kinds = np.fromiter(map(native.object_type, objects), int, len(objects))
    forms = handles[kinds == pdfium.FPDF_PAGEOBJ_FORM]
    if len(forms) > _MANY_FORMS:  # the markers of graphs and the symbols of schematics
        forms = forms[_sides(_transformed(native.gather(native.object_bounds, forms.tolist(), 4), matrix))[1] > 40]
    for form in forms.tolist() if depth < _DEEPEST_FORM else ():
        children = list(map(native.form_object, repeat(form), range(native.form_object_count(form))))
        yield from _thin_boxes(
            children, _then(native.gather(native.object_matrix, [form], 6)[0], matrix), depth + 1, blots
        )
    drawn = (kinds == pdfium.FPDF_PAGEOBJ_PATH) | (kinds == pdfium.FPDF_PAGEOBJ_IMAGE)
    handles, is_path = handles[drawn], kinds[drawn] == pdfium.FPDF_PAGEOBJ_PATH
    boxes = _transformed(native.gather(native.object_bounds, handles.tolist(), 4), matrix)
    short, long = _sides(boxes)
    thin = _is_thin(boxes)
    yield boxes[thin & ~is_path]
    small = np.flatnonzero((short > 2.5) & (long < _LARGEST_BLOT))
    segments = np.fromiter(map(native.segment_count, handles[small].tolist()), int, len(small))
    blots.append(boxes[small[(segments > 14) | ~is_path[small]]])  # more than a box or a circle has
    wanted = is_path & (thin | ((long > _SMALLEST_BOX) & (short > 0)))
    if wanted.any():
        yield from _path_boxes(handles[wanted], boxes[wanted], thin[wanted], matrix)


def _path_boxes(handles: Array, boxes: Array, thin: Array, matrix: Array) -> Iterator[Array]:
    paths = handles.tolist()
    stroked = native.gather(native.draw_mode, paths, 2, np.int32)[:, 1] > 0
    colours = np.zeros((len(paths), 4), np.uint32)
    colours[stroked] = native.gather(native.stroke_colour, handles[stroked].tolist(), 4, np.uint32)
    colours[~stroked] = native.gather(native.fill_colour, handles[~stroked].tolist(), 4, np.uint32)
    inked = (colours[:, :3].min(axis=1) < 248) & (colours[:, 3] > 0)
    counts = np.fromiter(map(native.segment_count, paths), int, len(paths))
    shading = ~thin & ~stroked & (counts <= 5)
    lines = thin & (counts <= 6)
    yield boxes[lines & inked & ~_is_padding(colours, stroked, shading & inked)]
    yield _on_shading(boxes[lines & ~inked & (colours[:, 3] > 0)], boxes[shading & inked])
    # A single stroke that is not thin is a slanted line, unless it is merely heavy.
    short, long = _sides(boxes)
    yield boxes[~thin & inked & stroked & (counts == 2) & (short < 2 * TOLERANCES.rule_thickness) & (long > 60)]
    compound = inked & ~lines & ~shading & (counts > 2) & (counts < _MOST_SEGMENTS) & (long > (12 + 20 * ~stroked))
    if compound.any():
        yield from _straight_parts(handles[compound], counts[compound], stroked[compound], matrix)


def _on_shading(white: Array, shading: Array) -> Array:
    """White lines show only between shaded cells."""
    if not len(white) or len(shading) < 4 or len(white) * len(shading) > 1_000_000:
        return white[:0]
    low, high = np.minimum(shading[:, :2], shading[:, 2:]), np.maximum(shading[:, :2], shading[:, 2:])
    middles = (white[:, None, :2] + white[:, None, 2:]) / 2
    shown: Array = white[((middles > low - 1) & (middles < high + 1)).all(axis=2).any(axis=1)]
    return shown


def _is_padding(colours: Array, stroked: Array, shading: Array) -> Array:
    """Word processors shade a cell's margins with slivers in the cell's own light colour."""
    packed = colours[:, :3] @ np.array([65536, 256, 1])
    padding: Array = ~stroked & np.isin(packed, packed[shading]) & (colours[:, :3].max(axis=1) > 150)
    return padding


def _straight_parts(paths: Array, counts: Array, stroked: Array, matrix: Array) -> Iterator[Array]:
    """The level and upright strokes of outlines, and the thin parts of filled shapes."""
    middles = map(native.path_segment, paths.tolist(), (counts // 2).tolist())
    is_curve = np.fromiter(map(native.segment_type, middles), int, len(paths)) == pdfium.FPDF_SEGMENT_BEZIERTO
    wanted = ~is_curve | (stroked & (counts <= 24))  # a table's frame may have round corners
    paths, counts, stroked = paths[wanted], counts[wanted], stroked[wanted]
    if not len(paths):
        return
    owners = np.repeat(np.arange(len(paths)), counts)
    numbers = np.arange(len(owners)) - np.repeat(np.cumsum(counts) - counts, counts)
    segments = list(map(native.path_segment, paths[owners].tolist(), numbers.tolist()))
    kinds = np.fromiter(map(native.segment_type, segments), int, len(segments))
    x, y = native.gather(native.segment_point, segments, 2).T
    a, b, c, d, e, f = native.gather(native.object_matrix, paths.tolist(), 6)[owners].T
    points = np.stack((a * x + c * y + e, b * x + d * y + f), axis=1)

    is_stroke = (kinds == pdfium.FPDF_SEGMENT_LINETO) & stroked[owners] & (numbers > 0)
    strokes = _transformed(np.hstack((points[:-1], points[1:]))[is_stroke[1:]], matrix)
    short, long = _sides(strokes)
    yield strokes[(short < 0.6) & (long > _SHORTEST)]

    starts = np.flatnonzero((kinds == pdfium.FPDF_SEGMENT_MOVETO) | (numbers == 0))
    shapes = _transformed(np.hstack((np.minimum.reduceat(points, starts), np.maximum.reduceat(points, starts))), matrix)
    is_straight = ~np.logical_or.reduceat(kinds == pdfium.FPDF_SEGMENT_BEZIERTO, starts)
    yield shapes[_is_thin(shapes) & is_straight & ~stroked[owners[starts]]]


def _sides(boxes: Array) -> tuple[Array, Array]:
    across, up = np.abs(boxes[:, 2] - boxes[:, 0]), np.abs(boxes[:, 3] - boxes[:, 1])
    return np.minimum(across, up), np.maximum(across, up)


def _is_thin(boxes: Array) -> Array:
    short, long = _sides(boxes)
    thin: Array = (short <= TOLERANCES.rule_thickness) & (long > np.maximum(_SHORTEST, 2 * short))
    return thin


def _transformed(corners: Array, matrix: Array) -> Array:
    if matrix is _IDENTITY:
        return corners
    moved: Array = (corners.reshape(-1, 2) @ matrix[:4].reshape(2, 2) + matrix[4:]).reshape(-1, 4)
    return moved


def _then(first: Array, second: Array) -> Array:
    linear = second[:4].reshape(2, 2)
    return np.concatenate(((first[:4].reshape(2, 2) @ linear).ravel(), first[4:] @ linear + second[4:]))


def _merged(positions: Array, starts: Array, ends: Array) -> list[Rule]:
    """Collinear pieces that touch, as one rule each, sorted by position."""
    lanes: list[list[tuple[float, float, float]]] = []
    for position, start, end in sorted(zip(positions.tolist(), starts.tolist(), ends.tolist(), strict=True)):
        if not lanes or position - lanes[-1][0][2] > TOLERANCES.rule_snap:
            lanes.append([])
        lanes[-1].append((start, end, position))
    rules: list[Rule] = []
    for lane in lanes:
        lane.sort()
        start, end, position = lane[0]
        for next_start, next_end, next_position in lane[1:]:
            if next_start > end + TOLERANCES.rule_join:
                rules.append(Rule(position, start, end))
                start, position = next_start, next_position
            end = max(end, next_end)
        rules.append(Rule(position, start, end))
    return sorted(rules)
