"""Logic analysers' captures, read as a stream of changes."""

import codecs
import csv
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from chipsheet.firmware.capture.base import Capture, CaptureError, Change
from chipsheet.firmware.capture.csv_format import read_csv
from chipsheet.firmware.capture.vcd_format import read_vcd

__all__ = ["Capture", "CaptureError", "Change", "open_capture"]

_NATIVE_FORMATS = (b"PK\x03\x04", b"<SALEAE>", b"\x1f\x8b")


@contextmanager
def open_capture(path: Path, samplerate: float | None = None) -> Iterator[Capture]:
    """VCD or CSV, told apart by content. samplerate, in Hz, is for a CSV that has no times and does not state it."""
    with path.open("rb") as raw:
        head = raw.read(4096)
    encoding = "utf-16" if head.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) else "utf-8-sig"
    text = head.decode(encoding, errors="replace")
    if head.startswith(_NATIVE_FORMATS) or "\0" in text:
        raise CaptureError(f"{path} is not text; export the capture as VCD or CSV")
    if not text.strip():
        raise CaptureError(f"{path} is empty")
    is_vcd = any(line.lstrip().startswith("$") for line in text.splitlines())
    with path.open(encoding=encoding, errors="replace") as lines:
        try:
            yield read_vcd(lines) if is_vcd else read_csv(lines, samplerate)
        except (CaptureError, csv.Error) as error:
            raise CaptureError(f"{path}: {error}") from None
