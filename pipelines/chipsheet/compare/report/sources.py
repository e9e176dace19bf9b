"""The printed original behind a fact: lines of a text file, or a picture of a PDF page."""

from __future__ import annotations

import hashlib
from collections.abc import Collection, Iterable
from pathlib import Path
from typing import NamedTuple

from chipsheet.read.text.decoding import decode

PIXELS_A_POINT = 1.75
_MOST_PIXELS_A_SIDE = 3000
_GREYS = 16
# Enough to show the header of most tables.
_LINES_BEFORE, _LINES_AFTER = 14, 2
_LONGEST_LINE = 2000


class Original(NamedTuple):
    """The content that a file's facts were read from."""

    sha256: str
    copies: tuple[Path, ...]

    def read(self) -> bytes | None:
        """Only that very content: boxes drawn on an edited file would point at the wrong figures."""
        for path in self.copies:
            try:
                data = path.read_bytes()
            except OSError:
                continue
            if hashlib.sha256(data).hexdigest() == self.sha256:
                return data
        return None

    def picture_name(self, page: int) -> str:
        return f"{self.sha256[:20]}-{page}.png"


def excerpt(data: bytes, cited: Iterable[int]) -> dict[int, str]:
    """The cited lines with their surroundings, by number."""
    lines = decode(data).split("\n")
    wanted = {
        n for line in cited for n in range(max(1, line - _LINES_BEFORE), min(len(lines), line + _LINES_AFTER) + 1)
    }
    return {number: lines[number - 1][:_LONGEST_LINE] for number in sorted(wanted)}


def draw_pages(original: Original, pages: Collection[int], folder: Path) -> None:
    """Save each page once; the browser crops and highlights. A page that cannot be drawn is left without a picture."""
    import pypdfium2

    if (data := original.read()) is None:
        return
    with pypdfium2.PdfDocument(data) as document:
        for number in pages:
            try:
                page = document[number - 1]
                scale = min(PIXELS_A_POINT, _MOST_PIXELS_A_SIDE / max(page.get_size()))
                picture = page.render(scale=scale, grayscale=True).to_pil()
                page.close()
            except pypdfium2.PdfiumError:
                continue
            # Sixteen greys read as well as 256, in half the bytes.
            picture = picture.point(lambda grey: grey * _GREYS // 256)
            picture.putpalette([255 * step // (_GREYS - 1) for step in range(_GREYS) for _ in "rgb"])
            unfinished = folder / f"{original.picture_name(number)}.part"
            picture.save(unfinished, "PNG", bits=4, compress_level=2)
            unfinished.replace(folder / original.picture_name(number))


def page_widths(data: bytes, pages: Iterable[int]) -> dict[int, float]:
    """In points, as boxes are."""
    import pypdfium2

    with pypdfium2.PdfDocument(data) as document:
        return {page: round(document.get_page_size(page - 1)[0], 2) for page in pages if 0 < page <= len(document)}
