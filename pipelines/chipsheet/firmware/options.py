"""Command-line options that simulate, program and sweep share."""

import argparse
import math
import sys
from typing import Any

from chipsheet.cli.output import printable
from chipsheet.errors import ChipsheetError
from chipsheet.sim.behaviour import CORNERS
from chipsheet.sim.chip import Chip
from chipsheet.sim.loader import load_model
from chipsheet.workspace import Workspace

_NOT_CONDITIONS = {"self", "behaviour", "current", "channels", "unused"}


def add_model_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("part", metavar="PART")
    parser.add_argument("--corner", choices=CORNERS, default="typ", help="the datasheet's column to use (default: typ)")
    parser.add_argument("--vf", metavar="VOLTS", help="LED forward voltage (default: 3.2 V)")


def add_board_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--vin", metavar="VOLTS", help="supply (default: the datasheet's test condition)")
    parser.add_argument(
        "--rset", action="append", default=[], metavar="[PIN=]OHMS", help="set resistor, such as 25k; may be repeated"
    )
    parser.add_argument(
        "--set", action="append", default=[], metavar="NAME=VALUE", help="another condition, such as temperature=85"
    )


def open_model(args: argparse.Namespace) -> Chip:
    workspace = Workspace.at(args.workspace)
    if not workspace.models.is_dir() and not workspace.database.is_file():
        raise workspace.not_built()
    chip = load_model(args.part, workspace.root, args.corner)
    # Otherwise a clean run would pass for one against the user's own figures.
    for note in chip.behaviour.notes:
        if note.topic == "override":
            print(f"chipsheet: warning: {printable(note.text)}", file=sys.stderr)
    return chip


def board_conditions(args: argparse.Namespace) -> dict[str, Any]:
    """Keyword arguments for Chip.set()."""
    conditions: dict[str, Any] = {name: quantity(value, None, "--set") for name, value in pairs(args.set, "--set")}
    if taken := sorted(conditions.keys() & _NOT_CONDITIONS):
        raise ChipsheetError(f"--set: {taken[0]} is not a condition")
    for name in ("vin", "vf"):
        if getattr(args, name) is not None:
            conditions[name] = quantity(getattr(args, name), "V", f"--{name}")
    if len(args.rset) == 1 and "=" not in args.rset[0]:
        conditions["rset"] = quantity(args.rset[0], "ohm", "--rset")
    elif args.rset:
        conditions["rset"] = {pin: quantity(ohms, "ohm", "--rset") for pin, ohms in pairs(args.rset, "--rset")}
    return conditions


def names(options: list[str]) -> list[str]:
    """The items of a repeated option, each of which may be a list with commas."""
    return [name.strip() for option in options for name in option.split(",") if name.strip()]


def pairs(options: list[str], flag: str) -> list[tuple[str, str]]:
    found = []
    for option in options:
        left, equals, right = option.partition("=")
        if not (left.strip() and equals and right.strip()):
            raise ChipsheetError(f"{flag} takes two things joined by '=', not {option!r}")
        found.append((left.strip(), right.strip()))
    return found


def quantity(text: str, unit: str | None, flag: str) -> float:
    """'20mA', '25k' or '3.6' without its prefix. A unit of None accepts any."""
    try:
        value: float | None = float(text)
    except ValueError:
        value = _with_unit(text, unit)
    if value is None or not math.isfinite(value):
        raise ChipsheetError(f"{flag}: {text!r} is not {f'a figure in {unit}' if unit else 'a figure'}")
    return value


def current(text: str, flag: str) -> float:
    amperes = quantity(text, "A", flag)
    if amperes >= 1 and text.strip()[-1] in "0123456789.":
        raise ChipsheetError(f"{flag}: give {text} a unit, as in {text}mA")
    return amperes


def _with_unit(text: str, expected: str | None) -> float | None:
    from chipsheet.extract.values import figure_unit, parse_value
    from chipsheet.vocabulary import Vocabulary

    vocabulary = Vocabulary()
    value = parse_value(text, vocabulary)
    if value is None or len(value.figures) != 1 or (number := value.figures[0].number) is None:
        return None
    unit = figure_unit(value.figures[0], vocabulary, None, expected)
    return unit.scale(number) if unit and (expected is None or unit.name in (expected, "")) else None
