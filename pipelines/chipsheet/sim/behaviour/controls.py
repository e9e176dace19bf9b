"""Blocks that turn pin waveforms and bus writes into LED settings.

In every block, empty `channels` means all of the chip's. A channel's current is the current that a control
names (failing that its full scale), times the fractions of all the controls that act on it.
"""

from dataclasses import dataclass
from typing import Literal

from chipsheet.sim.behaviour.figures import UNCITED, Figure, Level, Ramp, Source

Edge = Literal["rising", "falling"]
DARK = Level(fraction=0.0)


@dataclass(frozen=True, kw_only=True)
class Enable:
    """On while any of its pins is active. Going off resets the controls of its channels.

    The chip is awake while every whole-chip enable is on and, if some have channels, one of those is on too.
    """

    pins: tuple[str, ...]
    channels: tuple[str, ...] = ()
    active_low: bool = False
    shutdown_delay: Figure | None = None  # inactive for this long turns it off; None for at once
    start_delay: Figure | None = None  # the LEDs stay dark for this long after it comes on
    source: Source = UNCITED


@dataclass(frozen=True, kw_only=True)
class PulseTiming:
    """The windows of a pulse interface, in seconds. A pulse outside them is a violation, and still counts."""

    low: Figure | None = None
    high: Figure | None = None
    setup: Figure | None = None  # from enabling to the first pulse
    frequency: Figure | None = None  # Hz; only max is checked
    idle: Literal["high", "low"] = "high"  # the level between bursts


@dataclass(frozen=True, kw_only=True)
class PulseCounter:
    """Counts edges on one pin: count n selects the nth of steps, and count 0 selects initial.

    Without latch, counts accumulate and act at once. With it, each burst counts afresh from zero, and acts once
    the pin has been idle for that long.
    """

    pin: str
    tied: tuple[str, ...] = ()  # pins that must go low and high together with pin, for a pulse to count
    channels: tuple[str, ...] = ()
    edge: Edge = "rising"
    steps: tuple[Level | Ramp, ...]
    initial: Level = DARK
    enabling_edge_counts: bool = False  # coming out of shutdown is count 1
    overflow: Literal["wrap", "saturate", "unknown"] = "wrap"  # unknown: an error from then until shutdown
    wrap_to: int = 1  # the count that follows the last step
    latch: Figure | None = None
    timing: PulseTiming = PulseTiming()
    source: Source = UNCITED


@dataclass(frozen=True, kw_only=True)
class Field:
    """Bits of a register, and what they do.

    current: the value picks one of levels (by code) for channels; of several such fields, the last written holds.
    enable: channels are lit only while it is not 0. disable: only while it is 0.
    range: picks between levels of the same code. lockout: while it is not 0, the pump cannot lower its gain.
    unknown: while it is not 0, asking for the currents is an error.
    """

    name: str
    high_bit: int
    low_bit: int
    role: Literal["current", "enable", "disable", "range", "lockout", "unknown"] | None = None
    channels: tuple[str, ...] = ()
    levels: tuple[Level | Ramp, ...] = ()
    access: Literal["r", "w", "rw"] | None = None  # None for the register's
    reset: int | None = None  # used where the register has no reset value of its own
    source: Source = UNCITED


@dataclass(frozen=True, kw_only=True)
class Register:
    """One register, on a bus or behind a pulse interface (where address is the count that selects it)."""

    name: str
    address: int
    bits: int = 8
    access: Literal["r", "w", "rw"] | None = None  # None where not printed: both are allowed
    reset: int | None = None  # None where not printed: on a bus, reading it before a write is an error
    fields: tuple[Field, ...] = ()
    count: int = 1  # on a bus: a run of like registers at consecutive addresses, named NAME[0], NAME[1], ...
    page: int | None = None  # on a bus: reached only while the file's page register holds this value
    resets_pump: bool = False  # selecting it sends the pump back to its first gain
    source: Source = UNCITED


@dataclass(frozen=True, kw_only=True)
class PulseRegisters:
    """Registers written by an address burst and a data burst on one pin.

    framing "timed": a data burst follows its address after data_delay.
    framing "by_count": a burst whose count is an address selects that register; any other is data for the
    register last selected (at first, the first).
    n data pulses write: "down" -n, "up" n, "up_from_zero" n - 1, "down_from_zero" 1 - n; modulo the register's size.
    """

    pin: str
    registers: tuple[Register, ...]
    edge: Edge = "falling"
    framing: Literal["timed", "by_count"] = "timed"
    data: Literal["down", "up", "up_from_zero", "down_from_zero"] = "down"
    select_clears: bool = False  # selecting a register puts its reset value back
    enabling_edge_counts: bool = False
    latch: Figure | None = None  # idle time that ends a burst; by default just short of data_delay
    data_delay: Figure | None = None  # window from the end of an address to its data
    address_delay: Figure | None = None  # least time from the end of data to the next address
    reset_delay: Figure | None = None  # idle time after which an address is expected, whatever came before
    timing: PulseTiming = PulseTiming()
    source: Source = UNCITED


@dataclass(frozen=True, kw_only=True)
class RegisterFile:
    """Registers behind an I2C or SPI bus."""

    registers: tuple[Register, ...]
    bus_addresses: tuple[int, ...] = ()  # 7-bit; empty where not known, and then any is answered
    page_register: int | None = None  # the address of the register that selects a page
    byte_order: Literal["big", "little"] = "big"  # on the wire, for registers wider than a byte
    source: Source = UNCITED


@dataclass(frozen=True, kw_only=True)
class TruthRow:
    """One row of a truth table: a 0, a 1 or None (either) for each pin."""

    inputs: tuple[int | None, ...]
    level: Level
    shutdown: bool = False  # the row puts the whole chip in shutdown


@dataclass(frozen=True, kw_only=True)
class TruthTable:
    """Pin levels select a level. The first row that matches holds; with none, the currents are not modelled."""

    pins: tuple[str, ...]
    rows: tuple[TruthRow, ...]
    channels: tuple[str, ...] = ()
    source: Source = UNCITED


@dataclass(frozen=True, kw_only=True)
class Pwm:
    """A pin that dims by duty cycle.

    effect "gate": dark while the pin is inactive. "filtered": a steady current in proportion to the duty cycle.
    "none": another block (a truth table, say) does the switching, and this one only checks the windows.
    """

    pin: str
    channels: tuple[str, ...] = ()
    active_low: bool = False
    effect: Literal["gate", "filtered", "none"] = "gate"
    delay: Figure | None = None  # an inactive time shorter than this is not PWM, and leaves the LEDs lit
    frequency: Figure | None = None  # window in Hz
    on_time: Figure | None = None  # only min is checked
    source: Source = UNCITED


@dataclass(frozen=True, kw_only=True)
class Undecoded:
    """A pin that is known to program the chip, by a protocol that was not derived.

    After a pulse on it, asking for the currents is an error until the next shutdown. Before any, the channels are at
    full scale if starts_at_full_scale; otherwise it is an error then too.
    """

    pin: str
    channels: tuple[str, ...] = ()
    reason: str = ""
    starts_at_full_scale: bool = True
    source: Source = UNCITED


Control = PulseCounter | PulseRegisters | TruthTable | Pwm | Undecoded
