"""Plain text and Markdown, as PDF converters and people write them."""

from chipsheet.read.document import Document, Heading
from chipsheet.read.text.decoding import decode
from chipsheet.read.text.furniture import split_furniture
from chipsheet.read.text.glyphs import mend_glyphs
from chipsheet.read.text.lists import gather_lists
from chipsheet.read.text.markup import without_hidden_text
from chipsheet.read.text.pairs import add_missing_leaders
from chipsheet.read.text.prose import settle_prose
from chipsheet.read.text.scanner import scan

__all__ = ["read_text"]

_FEW_HEADINGS = 2


def read_text(data: bytes) -> Document:
    """Read a .txt or .md file, or raise UnreadableError."""
    text, notices = mend_glyphs(without_hidden_text(decode(data)))
    body, furniture = split_furniture(list(scan(text.split("\n"))))
    has_marked_headings = sum(isinstance(item, Heading) for item in body) > _FEW_HEADINGS
    blocks = settle_prose(gather_lists(add_missing_leaders(body)), has_marked_headings)
    return Document("text", blocks, furniture, notices)
