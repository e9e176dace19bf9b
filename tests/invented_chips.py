"""Descriptions of chips that do not exist, one for each way of controlling LEDs."""

import json

from chipsheet.models.generate import generate_module, module_file_name
from chipsheet.sim.behaviour import (
    Behaviour,
    Dropout,
    Enable,
    Field,
    Figure,
    FixedCurrent,
    Level,
    Limit,
    Linear,
    Note,
    PulseCounter,
    PulseRegisters,
    PulseTiming,
    Pump,
    PumpMode,
    Pwm,
    Ramp,
    Register,
    RegisterFile,
    ResistorLaw,
    ResistorPoint,
    Source,
    ThermalShutdown,
    TruthRow,
    TruthTable,
    Undervoltage,
    UnusedChannels,
)
from chipsheet.sim.chip import Chip


def at_line(line, **figures):
    return Figure(**figures, source=Source(line=line, text=f"row {line}"))


SUPPLY_LIMITS = (
    Limit(quantity="VIN", kind="absolute_maximum", min=-0.3, max=6.5, unit="V", source=Source(line=10, text="VIN 6.5")),
    Limit(quantity="VIN", kind="operating", min=2.6, max=5.4, unit="V", source=Source(line=15, text="VIN 2.6 to 5.4")),
)

# Pulses on its enable pin step down from a resistor's full scale, in eighths.
DIMMER = Behaviour(
    part="ZX100",
    file="zx100.txt",
    pins=("VIN", "ON/DIM", "SET", "TEST", "L1", "L2", "L3"),
    channels=("L1", "L2", "L3"),
    enables=(Enable(pins=("ON/DIM",), shutdown_delay=at_line(30, min=1e-3, typ=2e-3, max=3e-3)),),
    controls=(
        PulseCounter(
            pin="ON/DIM",
            steps=(Ramp(first=1.0, last=0.125, count=8, of="fraction"),),
            enabling_edge_counts=True,
            timing=PulseTiming(
                low=at_line(31, min=1e-6, max=300e-6), high=at_line(32, min=1e-6), setup=at_line(33, min=40e-6)
            ),
        ),
    ),
    full_scale=(ResistorLaw(pin="SET", ratio=at_line(20, typ=400), voltage=at_line(21, min=0.57, typ=0.6, max=0.63)),),
    stage=Pump(
        modes=(
            PumpMode(gain=1, output_resistance=at_line(22, typ=1.0), quiescent_current=at_line(23, typ=0.5e-3)),
            PumpMode(gain=1.5, output_resistance=at_line(24, typ=5.0), quiescent_current=at_line(25, typ=2e-3)),
            PumpMode(gain=2, output_resistance=at_line(26, typ=10.0), quiescent_current=at_line(27, typ=3e-3)),
        ),
        threshold=at_line(28, typ=0.14),
        hysteresis=at_line(29, typ=0.2),
        delay=at_line(34, typ=250e-6),
    ),
    dropout=Dropout(voltage=at_line(35, typ=0.1)),
    shutdown_current=at_line(36, typ=0.2e-6, max=2e-6),
    undervoltage=Undervoltage(threshold=at_line(37, typ=2.1), hysteresis=at_line(38, typ=0.1)),
    thermal=ThermalShutdown(threshold=at_line(39, typ=145), hysteresis=at_line(40, typ=15)),
    unused_channels=UnusedChannels(test_current=at_line(41, typ=100e-6)),
    limits=(*SUPPLY_LIMITS, Limit(quantity="ILED", kind="operating", max=40e-3, unit="A")),
    notes=(Note(kind="derived", topic="controls", text="Eight steps on ON/DIM.", source=Source(line=50)),),
)

# A master enable, and a counter for each display that counts up on a pin of its own.
TWO_DISPLAYS = Behaviour(
    part="ZX200",
    channels=("A1", "A2", "B1"),
    enables=(Enable(pins=("EN",), shutdown_delay=at_line(30, min=1e-3)),),
    controls=tuple(
        PulseCounter(
            pin=pin,
            channels=channels,
            edge="falling",
            steps=(Ramp(first=5e-3, last=25e-3, count=5),),
            wrap_to=0,
            timing=PulseTiming(low=at_line(31, min=0.4e-6, max=150e-6), setup=at_line(32, min=15e-6)),
        )
        for pin, channels in (("CA", ("A1", "A2")), ("CB", ("B1",)))
    ),
    accuracy=at_line(33, typ=0.04),
    stage=Pump(modes=(PumpMode(gain=1), PumpMode(gain=1.5)), return_above_vin=at_line(34, typ=3.9)),
    quiescent_current=at_line(35, typ=1e-3),
    limits=(Limit(quantity="IOUT", kind="operating", max=70e-3, unit="A", source=Source(line=16)),),
)

# Each burst picks a row of a table; the last two rows light one channel only.
BURST = Behaviour(
    part="ZX300",
    channels=("D1", "D2"),
    enables=(Enable(pins=("CTL",), shutdown_delay=at_line(30, max=400e-6)),),
    controls=(
        PulseCounter(
            pin="CTL",
            steps=(
                Ramp(first=16e-3, last=1e-3, count=5, spacing="logarithmic"),
                Level(current=12e-3, channels=("D1",)),
                Level(current=12e-3, channels=("D2",)),
            ),
            enabling_edge_counts=True,
            overflow="saturate",
            latch=at_line(31, max=400e-6),
            timing=PulseTiming(low=at_line(32, min=0.5e-6, max=60e-6), high=at_line(33, min=0.5e-6, max=60e-6)),
        ),
    ),
)


def _current_register(name, address, channels):
    levels = (Ramp(first=0.0, last=3.5e-3, count=8, range=0), Ramp(first=4e-3, last=25e-3, count=8, range=1))
    field = Field(name=name, high_bit=2, low_bit=0, role="current", channels=channels, levels=levels)
    return Register(name=name, address=address, bits=3, fields=(field,))


# An address burst, a pause, and a data burst.
ADDRESSED = Behaviour(
    part="ZX400",
    channels=("P1", "P2", "Q1"),
    enables=(Enable(pins=("WIRE",), shutdown_delay=at_line(30, min=2e-3)),),
    controls=(
        PulseRegisters(
            pin="WIRE",
            registers=(
                Register(
                    name="MODE",
                    address=1,
                    bits=3,
                    fields=(
                        Field(name="HI", high_bit=2, low_bit=2, role="range"),
                        Field(name="PON", high_bit=1, low_bit=1, role="enable", channels=("P1", "P2")),
                        Field(name="QON", high_bit=0, low_bit=0, role="enable", channels=("Q1",)),
                    ),
                ),
                _current_register("ALL", 2, ()),
                _current_register("IP", 3, ("P1", "P2")),
                _current_register("IQ", 4, ("Q1",)),
                Register(
                    name="HOLD",
                    address=5,
                    bits=1,
                    resets_pump=True,
                    fields=(Field(name="LOCK", high_bit=0, low_bit=0, role="lockout"),),
                ),
            ),
            select_clears=True,
            data_delay=at_line(31, min=300e-6, max=800e-6),
            address_delay=at_line(32, min=1e-3),
            reset_delay=at_line(33, min=2.5e-3),
            timing=PulseTiming(
                low=at_line(34, min=0.3e-6, max=80e-6),
                high=at_line(35, min=0.3e-6, max=80e-6),
                setup=at_line(36, min=8e-6, max=90e-6),
            ),
        ),
    ),
    stage=Pump(
        modes=(PumpMode(gain=1), PumpMode(gain=1.5)),
        threshold=at_line(37, typ=0.12),
        return_headroom=at_line(38, typ=0.35),
        delay=at_line(39, typ=400e-6),
    ),
)

# Two pins pick a share of a resistor's current.
SELECTOR = Behaviour(
    part="ZX500",
    channels=("LED1", "LED2"),
    controls=(
        TruthTable(
            pins=("S1", "S0"),
            rows=(
                TruthRow(inputs=(0, 0), level=Level(fraction=0.0), shutdown=True),
                TruthRow(inputs=(0, 1), level=Level(fraction=0.25)),
                TruthRow(inputs=(1, 0), level=Level(channels=("LED1",))),
                TruthRow(inputs=(1, 1), level=Level()),
            ),
        ),
    ),
    full_scale=(ResistorLaw(pin="ISET", voltage=at_line(20, typ=200), default=at_line(21, typ=10e3)),),
    shutdown_current=at_line(22, max=1e-6),
)

# Linear sinks with a table of resistors, dimmed by PWM on the enable pin.
SINKS = Behaviour(
    part="ZX600",
    channels=("S1", "S2"),
    enables=(Enable(pins=("PWM",), shutdown_delay=at_line(30, typ=20e-3)),),
    controls=(Pwm(pin="PWM", frequency=at_line(31, min=100, max=20e3), on_time=at_line(32, min=2e-6)),),
    full_scale=(
        ResistorLaw(
            pin="RS", table=(ResistorPoint(resistance=1e3, current=0.1), ResistorPoint(resistance=4e3, current=0.03))
        ),
    ),
    stage=Linear(),
    dropout=Dropout(resistance=at_line(33, typ=4.0)),
    quiescent_current=at_line(34, typ=1e-3),
)

# One current, and a filter that turns a duty cycle into a share of it.
FILTERED = Behaviour(
    part="ZX700",
    channels=("OUT",),
    controls=(Pwm(pin="DIM", effect="filtered", frequency=at_line(30, min=2e3, max=80e3)),),
    full_scale=(FixedCurrent(current=at_line(20, min=18e-3, typ=20e-3, max=22e-3)),),
)

# No LEDs: ratings and a register map.
MONITOR = Behaviour(
    part="ZX800",
    supply_pins=("VDD",),
    register_file=RegisterFile(
        bus_addresses=(0x44,),
        registers=(
            Register(
                name="SETUP",
                address=0,
                access="rw",
                reset=0x81,
                fields=(Field(name="READY", high_bit=7, low_bit=7, access="r"),),
            ),
            Register(name="ALARM", address=1, access="rw", reset=0x10),
            Register(name="READING", address=2, bits=16, access="r", source=Source(page=7, text="02h READING")),
            Register(name="TRIP", address=3, bits=16, access="rw", reset=0x7FF0),
            Register(name="KICK", address=4, access="w"),
        ),
    ),
    limits=(
        Limit(quantity="VDD", kind="absolute_maximum", max=4.6, unit="V", source=Source(page=2, text="VDD 4.6 V")),
        Limit(quantity="SDA", kind="absolute_maximum", min=-0.3, max="min(VDD+0.3,4.5)", unit="V"),
        Limit(quantity="TA", kind="operating", min=-30, max=95, unit="degC", aliases=("ambient_temperature",)),
    ),
)

LED_DRIVERS = (DIMMER, TWO_DISPLAYS, BURST, ADDRESSED, SELECTOR, SINKS, FILTERED)
CHIPS = (*LED_DRIVERS, MONITOR)


def milliamps(chip):
    return [round(current * 1e3, 3) for current in chip.led_currents.values()]


def rules(chip):
    return [violation.rule for violation in chip.violations]


def enabled(behaviour, corner="typ", **conditions):
    """The chip on a full battery, a few milliseconds after its enable pins went high."""
    chip = Chip(behaviour, corner)
    chip.set(**{"vin": 4.2, "vf": 3.2, "rset": 12e3} | conditions)
    for control in behaviour.controls:
        if isinstance(control, PulseCounter):
            chip.drive(control.pin, 1)
    for enable in behaviour.enables:
        chip.drive(enable.pins[0], 1)
    chip.wait(5e-3)
    return chip


def write_models(workspace, *behaviours):
    """Put models in a workspace, as a build would."""
    folder = workspace / "warehouse" / "models"
    folder.mkdir(parents=True, exist_ok=True)
    index = {behaviour.part: module_file_name(behaviour.part) for behaviour in behaviours}
    for behaviour in behaviours:
        (folder / index[behaviour.part]).write_text(generate_module(behaviour), encoding="utf-8")
    (folder / "index.json").write_text(json.dumps(index))
    return folder
