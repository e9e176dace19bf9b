"""`chipsheet program`: the pulses or the resistor that reach a current."""

import argparse
import sys
from dataclasses import asdict

from chipsheet.cli.output import print_json, printable, table
from chipsheet.errors import ChipsheetError
from chipsheet.firmware import options
from chipsheet.firmware.log import describe_currents
from chipsheet.firmware.verification import Verdict, verify
from chipsheet.sim.chip import Chip
from chipsheet.sim.program import Drive, Program, Pulses, Step, Wait, plan
from chipsheet.sim.program.planner import CLOSE_ENOUGH
from chipsheet.sim.text import si

_LEVELS = ("low", "high")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_model_arguments(parser)
    parser.add_argument("--current", metavar="AMPS", help="for each LED, such as 20mA; a C driver needs none")
    parser.add_argument("--channels", action="append", default=[], metavar="A,B", help="those to light (default: all)")
    options.add_board_arguments(parser)
    parser.add_argument(
        "--format",
        choices=("table", "json", "c", "vcd"),
        default="table",
        help="c is a driver for every step; vcd is the waveform (default: table)",
    )
    parser.epilog = "Exit 0: the model gives the current. 1: it breaks a rating or falls short. 2: there is no program."


def run(args: argparse.Namespace) -> int:
    chip, conditions = options.open_model(args), options.board_conditions(args)
    rset = conditions.pop("rset", None)
    if args.current is None and args.format != "c":
        raise ChipsheetError("say what current is wanted, as in --current 20mA")
    target = None if args.current is None else options.current(args.current, "--current")
    channels = options.names(args.channels) or None
    program = None if target is None else plan(chip.behaviour, target, channels, rset, **conditions)
    verdict = program and verify(chip, program, conditions)
    if args.format == "c":
        from chipsheet.firmware.c_driver import c_driver

        fitted = {resistor.pin: resistor.ohms for resistor in program.resistors} if program else rset
        print(end=c_driver(chip.behaviour, fitted, **conditions))
    elif program and verdict and target is not None:
        {"table": _print_table, "json": _print_json, "vcd": _print_vcd}[args.format](chip, target, program, verdict)
    if verdict and args.format in ("c", "vcd"):
        for problem in verdict.problems:
            print(f"chipsheet: {printable(problem)}", file=sys.stderr)
    return int(bool(verdict and verdict.problems))


def _print_table(chip: Chip, target: float, program: Program, verdict: Verdict) -> None:
    lines = [f"{chip.part}: {describe_currents(program.currents)}"]
    if abs(program.current - target) > CLOSE_ENOUGH * target:
        lines.append(f"No setting gives {si(target, 'A')}; this is the nearest.")
    if others := [name for name, amperes in program.currents.items() if amperes and name not in program.channels]:
        lines.append(f"{', '.join(others)} cannot be switched off separately.")
    for resistor in program.resistors:
        exact = f" (1% series; exactly {si(resistor.exact, 'ohm')})" if resistor.exact else ""
        lines.append(f"Fit {si(resistor.ohms, 'ohm')} on {resistor.pin}{exact}.")
    print(*map(printable, lines), sep="\n", end="\n\n")
    rows = [(_describe(step), step.why) for step in program.steps]
    if pwm := program.dimming:
        period = pwm.width + pwm.gap
        rows.append((f"keep {pwm.pin} {_LEVELS[pwm.idle]} for {si(pwm.gap, 's')} in every {si(period, 's')}", "PWM"))
    if rows:
        print(table(("do", "why"), rows), end="\n\n")
    gain = f" at {verdict.gain:g}x" if verdict.gain else ""
    print(printable(f"On the model, with VIN {si(chip.vin, 'V')} and VF {si(chip.vf, 'V')}{gain}:"), end=" ")
    print(printable(describe_currents(verdict.currents)) + ".")
    for line in [f"PROBLEM: {problem}" for problem in verdict.problems] or ["No violation at any corner."]:
        print(printable(line))


def _describe(step: Step) -> str:
    match step:
        case Drive():
            return f"drive {step.pin} {_LEVELS[step.level]}"
        case Wait():
            return f"wait {si(step.seconds, 's')}"
        case Pulses():
            shape = f"{_LEVELS[1 - step.idle]} {si(step.width, 's')}, {_LEVELS[step.idle]} {si(step.gap, 's')}"
            return f"pulse {step.pin} {'once' if step.count == 1 else f'{step.count} times'}: {shape}"


def _print_json(chip: Chip, target: float, program: Program, verdict: Verdict) -> None:
    steps = [{"do": type(step).__name__.lower(), **asdict(step)} for step in program.steps]
    print_json({"part": chip.part, "wanted": target, **asdict(program), "steps": steps, "check": asdict(verdict)})


def _print_vcd(chip: Chip, target: float, program: Program, verdict: Verdict) -> None:
    from chipsheet.firmware.waveform import write_program

    write_program(Chip(chip.behaviour, chip.corner), program, verdict.conditions, sys.stdout)
