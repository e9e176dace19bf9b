"""Blocks that set the full-scale current, supply it, and protect the chip."""

from dataclasses import dataclass
from typing import Literal

from chipsheet.sim.behaviour.figures import UNCITED, Figure, Source


@dataclass(frozen=True, kw_only=True)
class FixedCurrent:
    """A full-scale current that is set inside the chip."""

    current: Figure
    channels: tuple[str, ...] = ()


@dataclass(frozen=True, kw_only=True)
class ResistorPoint:
    """One row of a table of current against set resistor."""

    resistance: float
    current: float
    source: Source = UNCITED


@dataclass(frozen=True, kw_only=True)
class ResistorLaw:
    """Full scale from a resistor: ratio * voltage / (R + series) ** exponent + offset.

    A formula such as 500/R is a voltage of 500 and no ratio. Without a voltage, table is interpolated on
    logarithmic axes. With pulled_to, the resistor goes to that voltage instead of ground, and sees the difference.
    """

    pin: str
    channels: tuple[str, ...] = ()
    ratio: Figure | None = None
    voltage: Figure | None = None
    exponent: float = 1.0
    series: float = 0.0
    offset: float = 0.0
    pulled_to: str | None = None  # VIN, or a name that the user sets, such as VCTRL
    table: tuple[ResistorPoint, ...] = ()
    default: Figure | None = None  # ohms fitted until the user sets another; without it, rset must be set
    source: Source = UNCITED


@dataclass(frozen=True, kw_only=True)
class PumpMode:
    """One gain of a charge pump. An inverting 0.5x pump is a gain of 1.5."""

    gain: float
    output_resistance: Figure | None = None
    quiescent_current: Figure | None = None
    source: Source = UNCITED


@dataclass(frozen=True, kw_only=True)
class Pump:
    """A charge pump that starts at its first gain. Headroom is gain * VIN - output resistance * load - VF.

    It steps up when headroom is under threshold (by default the dropout), or leaves its first gain when VIN is
    under up_below_vin. It goes back to the first gain by return_above_vin or return_headroom if one is given;
    otherwise it steps down when the lower gain would have threshold + hysteresis.
    """

    modes: tuple[PumpMode, ...]  # by rising gain
    threshold: Figure | None = None
    up_below_vin: Figure | None = None
    hysteresis: Figure | None = None
    return_above_vin: Figure | None = None
    return_headroom: Figure | None = None  # VIN - VF
    returns: bool = True  # False where only a shutdown lowers the gain
    delay: Figure | None = None  # how long a condition must last before the gain changes
    output_limit: Figure | None = None  # volts
    source: Source = UNCITED


@dataclass(frozen=True, kw_only=True)
class Linear:
    """Current sinks or sources with no converter: the LEDs run from VIN, or from the user's vled."""

    source: Source = UNCITED


@dataclass(frozen=True, kw_only=True)
class Dropout:
    """The headroom that a channel needs: resistance * current if given, else voltage. Below it, current falls."""

    voltage: Figure | None = None
    resistance: Figure | None = None


@dataclass(frozen=True, kw_only=True)
class Undervoltage:
    """Off while VIN is low. edge says whether threshold is the one for a falling or for a rising supply."""

    threshold: Figure
    hysteresis: Figure | None = None
    edge: Literal["falling", "rising"] = "falling"
    resets: bool = True  # counters and registers are lost


@dataclass(frozen=True, kw_only=True)
class ThermalShutdown:
    """Dark from threshold until the die has cooled by hysteresis."""

    threshold: Figure
    hysteresis: Figure | None = None
    resets: bool = False


@dataclass(frozen=True, kw_only=True)
class UnusedChannels:
    """A channel that is tied to this pin switches itself off, but for a test current."""

    tie_to: str = "VOUT"
    test_current: Figure | None = None
    source: Source = UNCITED


@dataclass(frozen=True, kw_only=True)
class Limit:
    """A rating. A bound is a number, or an expression over other quantities such as min(VIN+0.3,6).

    The model itself knows VIN (the supply), TJ (the die), VF, RSET, ILED (each channel) and IOUT (all channels).
    Any other quantity is checked once the user gives it, under its name or one of aliases, in any case.
    Where one name is rated in several units, all but its usual one take the unit as a suffix: RSET_V, SDA_A.
    """

    quantity: str
    kind: Literal["absolute_maximum", "operating"]
    min: float | str | None = None
    max: float | str | None = None
    unit: str = ""
    aliases: tuple[str, ...] = ()
    source: Source = UNCITED
