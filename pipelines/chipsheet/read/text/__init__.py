"""Plain text and Markdown, as PDF converters and people write them."""

from chipsheet.read.document import Document, Heading
from chipsheet.read.text.decoding import decode
from chipsheet.read.text.lists import gather_lists
from chipsheet.read.text.prose import settle_prose
from chipsheet.read.text.scanner import scan

__all__ = ["read_text"]


def read_text(data: bytes) -> Document:
    """Read a .txt or .md file, or raise UnreadableError."""
    items = list(scan(decode(data).split("\n")))
    has_marked_headings = sum(isinstance(item, Heading) for item in items) > 2
    return Document("text", settle_prose(gather_lists(items), has_marked_headings))
