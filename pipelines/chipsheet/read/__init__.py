"""Bytes to Document. Nothing here knows electronics."""

from pathlib import PurePath

from chipsheet.read.document import Document, UnreadableError
from chipsheet.vocabulary import Vocabulary

SUFFIXES = (".pdf", ".txt", ".md")


def read_document(data: bytes, name: str, vocabulary: Vocabulary) -> Document:
    """Read a datasheet, or raise UnreadableError. Only the suffix of `name` matters."""
    if not data.strip():
        raise UnreadableError("the file is empty")
    if b"%PDF-" in data[:1024] or PurePath(name).suffix.lower() == ".pdf":
        from chipsheet.read.pdf import read_pdf

        return read_pdf(data, vocabulary)
    from chipsheet.read.text import read_text

    return read_text(data)
