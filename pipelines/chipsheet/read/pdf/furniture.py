"""Running heads and feet: what stands at the same height near the edge of several pages."""

import re
from collections import Counter

from chipsheet.read.document import Block, Paragraph, Table
from chipsheet.read.pdf.settings import TOLERANCES

_PAGE_NUMBER = re.compile(r"(?<![A-Za-z\d.])\d{1,4}(?![A-Za-z\d.])")
_CONTINUED = re.compile(r"continued|characteristics|specifications|ratings|unless|^\(|=", re.I)


def split_furniture(pages: list[tuple[list[Block], float]]) -> tuple[list[Block], list[Paragraph]]:
    """The body and the furniture of pages given as (blocks, height). The first page keeps its head, as the title."""
    signed = [[(block, _signature(block, height)) for block in blocks] for blocks, height in pages]
    counts = Counter(signature for page in signed for signature in {signature for _, signature in page})
    enough = 2 if len(pages) <= 8 else 3
    body: list[Block] = []
    furniture: dict[str, Paragraph] = {}
    for number, page in enumerate(signed, 1):
        for block, signature in page:
            is_furniture = signature is not None and counts[signature] >= enough
            if is_furniture:
                furniture.setdefault(_text(block), Paragraph(_text(block), block.place))
            if not is_furniture or (number == 1 and signature and signature[1] < 20):
                body.append(block)
    return body, list(furniture.values())


def _text(block: Block) -> str:
    return " ".join(cell.text for cell in block.cells if cell.text) if isinstance(block, Table) else block.text


def _signature(block: Block, height: float) -> tuple[str, int] | None:
    box, margin = block.place.box, height * TOLERANCES.margin_share
    if box is None or (box.bottom > margin and box.top < height - margin):
        return None
    text = _text(block)
    is_header_row = isinstance(block, Table) and len(block.cells) > 3 and "nit" in text.lower()
    if is_header_row or (box.top < margin and _CONTINUED.search(text)):
        return None
    return _PAGE_NUMBER.sub("", text).strip(), round(box.top / 8)
