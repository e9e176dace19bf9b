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
_OTHER_FORMATS = {
    b"PK\x03\x04": "a ZIP archive or an Office document",
    b"\xd0\xcf\x11\xe0": "an Office document",
    b"{\\rtf": "an RTF document",
    b"\x89PNG": "a PNG picture",
    b"\xff\xd8\xff": "a JPEG picture",
    b"\x1f\x8b": "a gzip archive",
    b"\xfd7zXZ": "an xz archive",
    b"version https://git-lfs": "a Git LFS pointer",
}
_SAMPLE_BYTES = 65536
_CONTROL_CHARACTER = re.compile("[\x00-\x08\x0e-\x1f]")
_NON_ASCII_RUN = re.compile("[^\x00-\x7f]+")
_STRAY_BYTE = re.compile("[\udc80-\udcff]")
_OTHER_CODE_PAGES = ("mac_roman", "cp437")
_WESTERN_SIGN = re.compile(r"°[CF]|µ[AFHVWs]|±\d|[kM]\u03a9")
_FOREIGN_MICRO = re.compile(r"(?<![^\W\d])[ìレ][AFHVWs]\b")  # µ in the Greek and Korean code pages
_COMMON_HANZI = re.compile("[的电是输压流]")

# Windows leaves the five bytes that its code page lacks as control characters.
_WINDOWS_1252 = "".join(bytes([byte]).decode("cp1252", "ignore") or chr(byte) for byte in range(256))
_BYTE_OF = {ord(character): byte for byte, character in enumerate(_WINDOWS_1252)}
_TRAIL = f"[{_WINDOWS_1252[0x80:0xC0]}\x80-\x9f]"
_MOJIBAKE = re.compile(f"[ÂÃÅÆËÎÏ]{_TRAIL}|[â-éï]{_TRAIL}{{2}}")


def decode(data: bytes) -> str:
    """The text of a file, with `\\n` for every line ending. Raises UnreadableError if it is not text."""
    for signature, kind in _OTHER_FORMATS.items():
        if data.startswith(signature):
            raise UnreadableError(f"the file is {kind}, not text")
    if encoding := _wide_encoding(data):
        text = data.decode(encoding, "replace").rstrip("\0\x1a")
        _require_text(text)
    else:
        data = data.removeprefix(codecs.BOM_UTF8).rstrip(b"\0\x1a")
        _require_text(data[:_SAMPLE_BYTES].decode("latin-1"))
        text = _decode_bytes(data)
    return _without_mojibake(text).lstrip("\ufeff").replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def _wide_encoding(data: bytes) -> str | None:
    """Without a mark, UTF-16 shows by the zero bytes of its ASCII characters."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    sample = data[:_SAMPLE_BYTES]
    even, odd = sample[::2].count(0), sample[1::2].count(0)
    if max(even, odd) > len(sample) / 10 and max(even, odd) > 8 * min(even, odd):
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _require_text(text: str) -> None:
    sample = text[:_SAMPLE_BYTES]
    if not sample or len(_CONTROL_CHARACTER.findall(sample)) > 1 + len(sample) / 50:
        raise UnreadableError("the file holds binary data, not text")


def _decode_bytes(data: bytes) -> str:
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        text = data.decode("utf-8", "surrogateescape")
    stray = len(_STRAY_BYTE.findall(text))
    if sum(map(len, _NON_ASCII_RUN.findall(text))) >= 2 * stray:  # UTF-8 with a few bytes pasted in
        return _STRAY_BYTE.sub(lambda byte: _WINDOWS_1252[ord(byte.group()) - 0xDC00], text)
    readable = _as_chinese(data) or _as_western(data)
    if readable and not _FOREIGN_MICRO.search(readable):
        return readable
    line = text.count("\n", 0, next(_STRAY_BYTE.finditer(text)).start()) + 1
    raise UnreadableError(
        f"line {line} is not UTF-8, UTF-16, Windows-1252 or GB18030, so its characters are ambiguous; "
        "save the file as UTF-8"
    )


def _as_chinese(data: bytes) -> str | None:
    """`µA` in Windows-1252 is valid GB18030 too, but gives a rare character that stands alone."""
    try:
        text = data.decode("gb18030")
    except UnicodeDecodeError:
        return None
    runs = _NON_ASCII_RUN.findall(text)
    hanzi = "".join(character for run in runs for character in run if "\u3400" <= character <= "\ufaff")
    common = len(hanzi.encode("gb2312", "ignore")) // 2
    if common < 0.9 * len(hanzi) or (hanzi and max(map(len, runs)) == 1):
        return None
    return text if len(hanzi) < 100 or _COMMON_HANZI.search(hanzi) else None


def _as_western(data: bytes) -> str | None:
    """The code page that spells the most units. Whole words outside ASCII mean another script."""
    readings = [data.decode("latin-1").translate(_WINDOWS_1252), *map(data.decode, _OTHER_CODE_PAGES)]
    text = max(readings, key=lambda reading: len(_WESTERN_SIGN.findall(reading)))
    runs = _NON_ASCII_RUN.findall(text)
    words = sum(len(run) for run in runs if len(set(run)) > 3)
    is_shift_jis = sum(run[0] in "\x81‚ƒ" for run in runs) > len(runs) / 4
    return None if is_shift_jis or words > sum(map(len, runs)) / 4 else text


def _without_mojibake(text: str) -> str:
    """Undo UTF-8 that was read as Windows-1252 and saved again, perhaps twice: `Â°C`."""
    for _ in range(2):
        text, count = _MOJIBAKE.subn(_as_utf8, text)
        if not count:
            break
    return text


def _as_utf8(garbled: re.Match[str]) -> str:
    return garbled.group().translate(_BYTE_OF).encode("latin-1").decode("utf-8", "replace")
