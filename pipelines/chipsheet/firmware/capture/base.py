"""What every capture format is read into."""

from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass

from chipsheet.errors import ChipsheetError

# The time in picoseconds, the channel's index, and its level: None where it is unknown or floating.
Change = tuple[int, int, int | None]
END = -1


class CaptureError(ChipsheetError):
    """A capture cannot be read, or does not fit the chip."""


@dataclass(frozen=True)
class Capture:
    """changes(indexes) can be read once. It gives those channels' first levels and changes in order of time,
    and last the time at which the capture stops, on the channel END."""

    channels: tuple[str, ...]
    changes: Callable[[Collection[int]], Iterator[Change]]
