"""The constants of a description, and where each comes from. All are in SI units without prefixes."""

from dataclasses import dataclass
from typing import Literal

Corner = Literal["min", "typ", "max"]
CORNERS: tuple[Corner, ...] = ("min", "typ", "max")


@dataclass(frozen=True, kw_only=True)
class Source:
    """Where a constant or a block comes from. For an assumption or an override, text is the reason."""

    page: int | None = None
    line: int | None = None
    text: str = ""
    origin: Literal["datasheet", "assumed", "override", "correction"] = "datasheet"

    @property
    def place(self) -> str:
        """'page 3', 'line 80', or the origin of what is not printed anywhere."""
        if self.origin != "datasheet":
            return self.origin
        if self.page is not None:
            return f"page {self.page}"
        return "datasheet" if self.line is None else f"line {self.line}"

    def __str__(self) -> str:
        text = " ".join(self.text.split())
        return f"{self.place}: {text}" if text else self.place


UNCITED = Source()


@dataclass(frozen=True, kw_only=True)
class Figure:
    """A constant, with at least one of min, typ and max. As a timing window, min and max are its bounds."""

    min: float | None = None
    typ: float | None = None
    max: float | None = None
    source: Source = UNCITED

    def __post_init__(self) -> None:
        if not self.printed:
            raise ValueError("a figure needs one of min, typ and max")

    @property
    def printed(self) -> tuple[float, ...]:
        return tuple(value for value in (self.min, self.typ, self.max) if value is not None)

    def at(self, corner: Corner = "typ") -> float:
        """The corner's own column; failing that typ, the middle of min and max, or the only bound."""
        own = {"min": self.min, "typ": self.typ, "max": self.max}[corner]
        if own is not None:
            return own
        return self.typ if self.typ is not None else sum(self.printed) / len(self.printed)


@dataclass(frozen=True, kw_only=True)
class Level:
    """What one count, code or pin state does to the channels of its block.

    Give current (amperes a channel) or fraction (of the channel's full scale); with neither, it is full scale.
    """

    code: int | None = None  # in a register field: the value that selects this level
    range: int | None = None  # in a register field: holds only while the chip's "range" field has this value
    current: float | None = None
    fraction: float | None = None
    channels: tuple[str, ...] | None = None  # the channels that are lit; None for all of the block's
    resistor: str | None = None  # the set pin that gives full scale, where a channel has several
    source: Source = UNCITED

    @property
    def names_current(self) -> bool:
        return bool(self.current)


@dataclass(frozen=True, kw_only=True)
class Ramp:
    """Consecutive levels from first to last inclusive, up or down, in equal steps or equal ratios."""

    first: float
    last: float
    count: int
    of: Literal["current", "fraction"] = "current"
    spacing: Literal["linear", "logarithmic"] = "linear"
    first_code: int = 0  # in a register field: the value that selects the first level
    range: int | None = None
    source: Source = UNCITED

    @property
    def names_current(self) -> bool:
        return self.of == "current"

    def levels(self) -> tuple[Level, ...]:
        return tuple(self._level(index) for index in range(self.count))

    def _level(self, index: int) -> Level:
        share = index / max(self.count - 1, 1)
        if self.spacing == "linear":
            value = self.first * (1 - share) + self.last * share
        else:
            value = self.first * (self.last / self.first) ** share
        value = float(f"{value:.12g}")
        return Level(
            code=self.first_code + index,
            range=self.range,
            current=value if self.of == "current" else None,
            fraction=value if self.of == "fraction" else None,
            source=self.source,
        )


def expand(steps: tuple[Level | Ramp, ...]) -> tuple[Level, ...]:
    """The levels in order, with each ramp written out."""
    return tuple(level for step in steps for level in (step.levels() if isinstance(step, Ramp) else (step,)))
