"""`chipsheet program`: the pulses or the resistor that reach a current."""

import argparse
import io
import sys
from contextlib import redirect_stdout
from dataclasses import asdict
from pathlib import Path

from chipsheet.cli.output import print_json, printable, table
from chipsheet.errors import ChipsheetError
from chipsheet.firmware import options
from chipsheet.firmware.c_driver import c_driver
from chipsheet.firmware.log import describe_currents
from chipsheet.firmware.verification import Verdict, verify
from chipsheet.firmware.waveform import write_program
from chipsheet.sim.behaviour import ResistorLaw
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
    parser.add_argument("-o", "--output", type=Path, metavar="FILE", help="write there instead of printing")
    parser.epilog = "Exit 0: the model gives the current. 1: it breaks a rating or falls short. 2: there is no program."


def run(args: argparse.Namespace) -> int:
    chip, conditions = options.open_model(args), options.board_conditions(args)
    rset = conditions.pop("rset", None)
    if args.current is None:
        if args.format != "c":
            raise ChipsheetError("say what current is wanted, as in --current 20mA")
        _deliver(c_driver(chip.behaviour, rset, **conditions), args.output)
        return 0
    target = options.current(args.current, "--current")
    program = plan(chip.behaviour, target, options.names(args.channels) or None, rset, **conditions)
    verdict = verify(chip, program, conditions)
    with redirect_stdout(io.StringIO()) as text:
        match args.format:
            case "c":
                print(end=c_driver(chip.behaviour, {each.pin: each.ohms for each in program.resistors}, **conditions))
            case "vcd":
                write_program(chip.behaviour, program, text)
            case "json":
                _print_json(chip, target, program, verdict)
            case _:
                _print_table(chip, target, program, verdict)
    _deliver(text.getvalue(), args.output)
    for problem in verdict.problems if args.output or args.format in ("c", "vcd") else ():
        print(f"chipsheet: {printable(problem)}", file=sys.stderr)
    return int(bool(verdict.problems))


def _deliver(text: str, path: Path | None) -> None:
    if path:
        path.write_text(text, encoding="utf-8")
    else:
        print(end=text)


def _print_table(chip: Chip, target: float, program: Program, verdict: Verdict) -> None:
    lines = [f"{chip.part}: {describe_currents(program.currents)}"]
    if abs(program.current - target) > CLOSE_ENOUGH * target:
        lines.append(f"No setting gives {si(target, 'A')}; this is the nearest.")
    if others := [name for name, amperes in program.currents.items() if amperes and name not in program.channels]:
        lines.append(f"{', '.join(others)} cannot be switched off separately.")
    laws = (law for law in chip.behaviour.full_scale if isinstance(law, ResistorLaw))
    far_ends = {law.pin: law.pulled_to or "ground" for law in laws}
    for resistor in program.resistors:
        exact = f" (1% series; exactly {si(resistor.exact, 'ohm')})" if resistor.exact else ""
        lines.append(f"Fit {si(resistor.ohms, 'ohm')} from {resistor.pin} to {far_ends[resistor.pin]}{exact}.")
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
