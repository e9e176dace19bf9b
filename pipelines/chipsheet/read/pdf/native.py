"""PDFium calls on bare addresses.

pypdfium2's wrappers convert each pointer argument, which costs more than the calls do when made for every glyph.
"""

import ctypes
from collections.abc import Callable
from ctypes import c_int, c_void_p
from itertools import repeat
from typing import Any

import numpy as np
import pypdfium2.raw as pdfium
from numpy.typing import NDArray

Floats = NDArray[np.float32]


def _bare(function: Any, result: Any, *arguments: Any) -> Callable[..., Any]:
    return ctypes.PYFUNCTYPE(result, *arguments)(address(function))


def address(handle: Any) -> int:
    return ctypes.cast(handle, c_void_p).value or 0


_POINTERS = (c_void_p,) * 5
char_code = _bare(pdfium.FPDFText_GetUnicode, ctypes.c_uint, c_void_p, c_int)
char_object = _bare(pdfium.FPDFText_GetTextObject, ctypes.c_size_t, c_void_p, c_int)
char_box = _bare(pdfium.FPDFText_GetLooseCharBox, c_int, c_void_p, c_int, c_void_p)
char_matrix = _bare(pdfium.FPDFText_GetMatrix, c_int, c_void_p, c_int, c_void_p)
char_origin = _bare(pdfium.FPDFText_GetCharOrigin, c_int, c_void_p, c_int, c_void_p, c_void_p)
char_size = _bare(pdfium.FPDFText_GetFontSize, ctypes.c_double, c_void_p, c_int)
object_font = _bare(pdfium.FPDFTextObj_GetFont, ctypes.c_size_t, c_void_p)
object_render_mode = _bare(pdfium.FPDFTextObj_GetTextRenderMode, c_int, c_void_p)
page_object_count = _bare(pdfium.FPDFPage_CountObjects, c_int, c_void_p)
page_object = _bare(pdfium.FPDFPage_GetObject, ctypes.c_size_t, c_void_p, c_int)
form_object_count = _bare(pdfium.FPDFFormObj_CountObjects, c_int, c_void_p)
form_object = _bare(pdfium.FPDFFormObj_GetObject, ctypes.c_size_t, c_void_p, ctypes.c_ulong)
object_type = _bare(pdfium.FPDFPageObj_GetType, c_int, c_void_p)
object_bounds = _bare(pdfium.FPDFPageObj_GetBounds, c_int, *_POINTERS)
object_matrix = _bare(pdfium.FPDFPageObj_GetMatrix, c_int, c_void_p, c_void_p)
fill_colour = _bare(pdfium.FPDFPageObj_GetFillColor, c_int, *_POINTERS)
stroke_colour = _bare(pdfium.FPDFPageObj_GetStrokeColor, c_int, *_POINTERS)
draw_mode = _bare(pdfium.FPDFPath_GetDrawMode, c_int, c_void_p, c_void_p, c_void_p)
segment_count = _bare(pdfium.FPDFPath_CountSegments, c_int, c_void_p)
path_segment = _bare(pdfium.FPDFPath_GetPathSegment, ctypes.c_size_t, c_void_p, c_int)
segment_point = _bare(pdfium.FPDFPathSegment_GetPoint, c_int, c_void_p, c_void_p, c_void_p)
segment_type = _bare(pdfium.FPDFPathSegment_GetType, c_int, c_void_p)


def gather(
    function: Callable[..., Any], keys: list[int], width: int, kind: Any = np.float32, owner: int | None = None
) -> NDArray[Any]:
    """Call `function(key, &out0, &out1, ...)` for each key, with `owner` first if given; one row of outputs each."""
    table = np.zeros((len(keys), width), kind)
    start, step = table.ctypes.data, table.itemsize
    outputs = len(function.argtypes) - (1 if owner is None else 2)  # type: ignore[attr-defined]
    slots = [range(start + step * slot, start + table.nbytes, step * width) for slot in range(outputs)]
    leading = [keys] if owner is None else [repeat(owner), keys]
    list(map(function, *leading, *slots))
    return table
