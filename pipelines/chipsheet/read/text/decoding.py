"""Bytes to text, for files as editors and operating systems save them."""

import codecs
import re

from chipsheet.read.document import UnreadableError

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)


def decode(data: bytes) -> str:
    """The text of a file, with `\\n` for every line ending. Raises UnreadableError if it is not text."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return re.sub(r"\r\n?", "\n", data[len(mark) :].decode(encoding, "replace"))
    try:
        text = data.decode("utf-8-sig")
    except UnicodeDecodeError:
        try:
            text = data.decode("cp1252")
        except UnicodeDecodeError:
            raise UnreadableError("the file is not text in a known encoding; save it as UTF-8") from None
    return re.sub(r"\r\n?", "\n", text)
