"""`chipsheet sweep`: efficiency, gain and LED current against supply voltage."""

import argparse
import math
from decimal import Decimal
from pathlib import Path
from typing import Any

from chipsheet.cli.output import add_format_argument, print_rows, printable
from chipsheet.firmware import options
from chipsheet.firmware.plots import check_plot_path, plot_sweep
from chipsheet.firmware.sweep import COLUMNS, sweep
from chipsheet.sim.text import si

_HEADINGS = ("VIN (V)", "gain", "LED (mA)", "input (mA)", "efficiency (%)", "regulating")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_model_arguments(parser)
    parser.add_argument("--current", metavar="AMPS", help="for each LED (default: 20 mA, or the chip's most)")
    parser.add_argument("--leds", type=int, metavar="N", help="how many are lit (default: all)")
    parser.add_argument("--from", dest="low", metavar="VOLTS", help="one end (default: the operating minimum)")
    parser.add_argument("--to", dest="high", metavar="VOLTS", help="the other end (default: the operating maximum)")
    parser.add_argument("--step", metavar="VOLTS", help="(default: 0.1 V in the table, 0.01 V in the plot)")
    parser.add_argument("--plot", type=Path, metavar="FILE", help="write a picture: .png, .svg or .pdf")
    add_format_argument(parser)


def run(args: argparse.Namespace) -> int:
    chip = options.open_model(args)
    current = options.current(args.current, "--current") if args.current else None
    flags = {"vf": "--vf", "low": "--from", "high": "--to", "step": "--step"}
    volts = {key: options.quantity(text, "V", flag) for key, flag in flags.items() if (text := getattr(args, key))}
    if "low" in volts and "high" in volts:
        volts["low"], volts["high"] = sorted((volts["low"], volts["high"]))
    settings: dict[str, Any] = {"leds": args.leds, **volts}
    if args.plot:
        check_plot_path(args.plot)
        plot_sweep(sweep(chip, current, **settings)).savefig(args.plot)
    settings.setdefault("step", 0.1)
    frame = sweep(chip, current, **settings)
    rows = [[None if _is_nan(value) else value for value in row] for row in frame.itertuples(index=False)]
    if args.format != "table":
        print_rows(COLUMNS, rows, args.format)
        return 0
    about = frame.attrs
    load = f"{about['leds']} LEDs at {si(about['current'], 'A')}, VF {si(about['vf'], 'V')}"
    print(printable(f"{chip.part}: {load}, supply falling"), end="\n\n")
    print_rows(_HEADINGS, [_rounded(*row) for row in rows if row[1] == "falling"])
    return 0


def _is_nan(value: object) -> bool:
    return isinstance(value, float) and math.isnan(value)


def _rounded(vin: Any, direction: Any, gain: Any, led: Any, supply: Any, efficiency: Any, regulating: Any) -> list[Any]:
    def fixed(value: float | None, scale: float, places: int) -> Decimal | None:
        return None if value is None else Decimal(f"{value * scale:.{places}f}")

    return [fixed(vin, 1, 2), gain, fixed(led, 1e3, 2), fixed(supply, 1e3, 1), fixed(efficiency, 100, 1), regulating]
