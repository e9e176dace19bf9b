"""CSV as sigrok (sigrok-cli, PulseView) and Saleae Logic 1 and 2 export it."""

import csv
import re
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, field
from datetime import UTC, datetime
from decimal import Decimal
from functools import partial
from itertools import chain
from typing import TextIO

from chipsheet.firmware.capture.base import END, Capture, CaptureError, Change
from chipsheet.sim.core import TICKS_PER_SECOND

_POWERS = {
    **dict.fromkeys(("s", "sec", "seconds"), 12),
    **dict.fromkeys(("ms", "milliseconds"), 9),
    **dict.fromkeys(("us", "µs", "μs", "microseconds"), 6),
    **dict.fromkeys(("ns", "nanoseconds"), 3),
    **dict.fromkeys(("ps", "picoseconds"), 0),
}
_TIME_HEADING = re.compile(r"(?:time(?:stamp)?|t)(?:[\s_]*[\[(]?([a-zµμ]+)[\])]?)?")
_SAMPLE_HEADINGS = ("sample", "samples", "sample number")
_SAMPLERATE = re.compile(r"sample ?rate: *(\d+(?:\.\d+)?) *([kMG]?)", re.IGNORECASE)
_CHANNELS = re.compile(r"Channels \(\d+/\d+\): *(.*)")
_PACKED = re.compile(r"data ?\[(hex|bin|dec)\w*\]")
_BASES = {"hex": 16, "bin": 2, "dec": 10}
_PACKED_CHANNELS = 16
_MOST_DIGITS = 24
_FRAME_MARKS = ("FRAME-", "META ")
_LEVELS = {"0": 0, "1": 1, "0.0": 0, "1.0": 1}  # a table that passed through pandas has points
_SEPARATOR_LINE = "sep="  # tells Excel what the next line shows anyway

Clock = Callable[[str], int]
Rows = Iterator[tuple[int, list[str]]]  # with line numbers


@dataclass
class _Preamble:
    """What sigrok's comment lines say."""

    samplerate: float | None = None
    names: list[str] = field(default_factory=list)
    from_sigrok: bool = False


def read_csv(text: TextIO, samplerate: float | None) -> Capture:
    preamble, rows = _split(text)
    rate = samplerate or preamble.samplerate
    number, first = next(rows)
    has_heading = not all(_is_number(cell) for cell in first) or _numbers_as_names(first, preamble)
    headings = [cell.strip() for cell in first] if has_heading else []
    if not has_heading:
        rows = chain([(number, first)], rows)
    _check_time_columns(headings)
    # With no heading, sigrok's list of channels still tells whether a time column comes first.
    timed = _is_time(headings[0]) if headings else len(first) == len(preamble.names) + 1 and bool(preamble.names)
    if timed and len(first) == 1:
        raise CaptureError("it has times, but no channel")
    if not timed and not rate:
        raise CaptureError(
            f"line {number} starts with {first[0][:40]!r}, not with a heading such as 'Time [s]'. "
            "Delete any title above the headings; if there are no times, give the rate with --samplerate"
        )
    clock = _clock(headings[0].lower() if headings else "time", rate, preamble) if timed else _sample_clock(rate)
    names = headings[timed:]
    if len(names) == 1 and (packed := _PACKED.fullmatch(names[0].lower())):
        names, rows = [f"Channel {bit}" for bit in range(_PACKED_CHANNELS)], _unpack(rows, _BASES[packed[1]])
    elif not names or "logic" in names:
        count = len(first) - timed
        names = [*preamble.names, *(f"D{index}" for index in range(len(preamble.names), count))][:count]
    return Capture(tuple(names), partial(_changes, rows, clock, timed))


def _check_time_columns(headings: list[str]) -> None:
    if misplaced := [heading for heading in headings[1:] if len(heading) > 1 and _is_time(heading)]:
        if _is_time(headings[0]):
            raise CaptureError("it has a time column for each channel; export the digital channels alone")
        raise CaptureError(f"the column {misplaced[0]!r} must come first")


def _split(text: TextIO) -> tuple[_Preamble, Rows]:
    preamble = _Preamble()
    for skipped, line in enumerate(text):
        if line.strip() and not line.startswith((";", "#", _SEPARATOR_LINE, *_FRAME_MARKS)):
            reader = csv.reader(chain([line], text), delimiter=max(",;\t", key=line.count), skipinitialspace=True)
            return preamble, ((skipped + reader.line_num, row) for row in reader)
        preamble.from_sigrok |= "sigrok" in line or line.startswith("META ")
        if rate := _SAMPLERATE.search(line):
            preamble.samplerate = float(rate[1]) * 1000 ** " KMG".index(rate[2].upper() or " ")
        elif channels := _CHANNELS.search(line):
            preamble.names = [name.strip() for name in channels[1].split(",")]
    raise CaptureError("it has no samples")


def _is_number(cell: str) -> bool:
    return bool(re.fullmatch(r"[+-]?[\d.,]+(?:[eE][+-]?\d+)?", cell.strip()))


def _numbers_as_names(row: list[str], preamble: _Preamble) -> bool:
    return row == preamble.names and not set(row) <= _LEVELS.keys()


def _is_time(heading: str) -> bool:
    heading = heading.lower()
    if heading in _POWERS or heading in _SAMPLE_HEADINGS:
        return True
    match = _TIME_HEADING.fullmatch(heading)
    return match is not None and (match[1] is None or match[1] in _POWERS)


def _clock(heading: str, rate: float | None, preamble: _Preamble) -> Clock:
    if heading in _SAMPLE_HEADINGS:
        return _sample_clock(rate)
    named = _TIME_HEADING.fullmatch(heading)
    unit = named[1] if named else heading
    if unit is None and preamble.from_sigrok and rate:
        # sigrok's bare "Time" counts in the largest of s, ms, us, ns and ps that is no longer than a sample.
        power = next((power for power in (12, 9, 6, 3) if 10 ** (12 - power) >= rate), 0)
        return lambda cell: _decimal_time(12 if "." in cell else power, cell)
    return partial(_decimal_time, _POWERS[unit or "s"])


def _decimal_time(power: int, cell: str) -> int:
    if "T" in cell:
        return _date_time(cell)
    time = Decimal(cell.replace(",", ".")).scaleb(power)
    if time.adjusted() > _MOST_DIGITS:
        raise ValueError(cell)
    return round(time)


def _date_time(cell: str) -> int:
    """ISO 8601, as Logic 2 writes it, with more decimals than datetime keeps."""
    moment = datetime.fromisoformat(cell.strip())
    seconds = int(moment.replace(microsecond=0, tzinfo=moment.tzinfo or UTC).timestamp())
    decimals = re.search(r"\.\d+", cell)
    return seconds * TICKS_PER_SECOND + (_decimal_time(12, decimals[0]) if decimals else 0)


def _sample_clock(rate: float | None) -> Clock:
    if not rate or rate <= 0:
        raise CaptureError("it has sample numbers but no sample rate; give one with --samplerate")
    numerator, denominator = rate.as_integer_ratio()
    return lambda cell: int(cell) * TICKS_PER_SECOND * denominator // numerator


def _unpack(rows: Rows, base: int) -> Rows:
    """Logic 1 can put all channels in one number."""
    for number, row in rows:
        try:
            word = int(row[1].replace(" ", ""), base)
        except (IndexError, ValueError):
            yield number, row[:1]
        else:
            yield number, [row[0], *(str(word >> bit & 1) for bit in range(_PACKED_CHANNELS))]


def _changes(rows: Rows, clock: Clock, timed: bool, indexes: Collection[int]) -> Iterator[Change]:
    """A row that repeats the one before is passed over without reading its time, since most do."""
    columns = [(index, index + timed) for index in indexes]
    levels: dict[int, int] = {}
    sample, stamp, latest, before = -1, "", None, None
    for number, row in rows:
        if not row or row[0].startswith((";", *_FRAME_MARKS)) or not (row[0] or any(row)):
            continue
        sample += 1
        stamp, cells = (row[0], row[1:]) if timed else (str(sample), row)
        if cells == before:
            continue
        before, latest = cells, _time(clock, stamp, latest, f"line {number}")
        for index, column in columns:
            if column >= len(row) or (level := _LEVELS.get(row[column].strip())) is None:
                found = repr(row[column][:20]) if column < len(row) else "nothing"
                raise CaptureError(f"line {number}: expected 0 or 1 in column {column + 1}, found {found}")
            if levels.get(index) != level:
                levels[index] = level
                yield latest, index, level
    if latest is None:
        raise CaptureError("it has no samples")
    yield _time(clock, stamp, latest, "the last line"), END, None


def _time(clock: Clock, stamp: str, latest: int | None, place: str) -> int:
    try:
        time = clock(stamp)
    except (ValueError, ArithmeticError):
        raise CaptureError(f"{place}: {stamp[:40]!r} is not a time") from None
    if latest is not None and time < latest:
        raise CaptureError(f"{place}: time goes backwards")
    return time
