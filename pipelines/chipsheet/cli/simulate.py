"""`chipsheet simulate`: replay a logic analyser's capture on a model."""

import argparse
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import asdict
from pathlib import Path
from typing import Any

from chipsheet.cli.output import print_json, printable
from chipsheet.errors import ChipsheetError
from chipsheet.firmware import options
from chipsheet.firmware.capture import open_capture
from chipsheet.firmware.log import Line, Log, describe_currents
from chipsheet.firmware.plots import check_plot_path, plot_replay
from chipsheet.firmware.recording import Recording
from chipsheet.firmware.replay import Replay, Watcher, replay
from chipsheet.firmware.waveform import Waveform
from chipsheet.firmware.wiring import input_named, wire
from chipsheet.sim.chip import Chip
from chipsheet.sim.errors import ModelError
from chipsheet.sim.notes import not_modelled
from chipsheet.sim.program.planner import CLOSE_ENOUGH
from chipsheet.sim.text import find_pin, si, suggestion

MOST_LINES = 200


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_model_arguments(parser)
    parser.add_argument("capture", type=Path, metavar="CAPTURE", help="VCD, or CSV from sigrok or Saleae Logic")
    options.add_board_arguments(parser)
    repeated: dict[str, Any] = {"action": "append", "default": []}
    parser.add_argument("--map", **repeated, metavar="PIN=CHANNEL", help="wire an input; like names are wired anyway")
    parser.add_argument("--hold", **repeated, metavar="PIN=LEVEL", help="keep an input at 0 or 1")
    parser.add_argument("--unused", **repeated, metavar="CHANNEL", help="a channel that has no LED")
    parser.add_argument("--expect", **repeated, metavar="[CHANNEL=]AMPS", help="fail unless the LEDs end at this")
    parser.add_argument("--samplerate", metavar="HZ", help="for a CSV that has no times and does not state it")
    parser.add_argument("--vcd", type=Path, metavar="FILE", help="write pins, registers and currents as VCD")
    parser.add_argument("--plot", type=Path, metavar="FILE", help="write a picture: .png, .svg or .pdf")
    parser.add_argument("--all", action="store_true", help=f"print every event, not only the first {MOST_LINES}")
    parser.add_argument("--format", choices=("table", "json"), default="table", help="how to print (default: table)")
    parser.epilog = "Exit 0: clean. 1: a violation, or a missed --expect. 2: the capture or the model cannot be used."


def run(args: argparse.Namespace) -> int:
    chip = _prepared_model(args)
    expected = _expected_currents(chip, args.expect)
    lines: list[Line] = []
    write = lines.append if args.format == "json" else _print_line
    log = Log(chip.behaviour.channels, write, None if args.all else MOST_LINES)
    result = _replay(chip, args, log)
    log.flush()
    currents, unknown = _final_currents(chip)
    if expected and unknown:
        raise unknown
    missed = [
        f"{channel} ends at {si(currents[channel], 'A')}, not {si(wanted, 'A')}"
        for channel, wanted in expected.items()
        if abs(currents[channel] - wanted) > CLOSE_ENOUGH * wanted
    ]
    if args.format == "json":
        events = {"events": [asdict(line) for line in lines], "events_left_out": log.left_out}
        print_json({"part": chip.part, **asdict(result), **events, "currents": currents or None, "missed": missed})
    else:
        _print_summary(chip, result, log.left_out, str(unknown or describe_currents(currents)), missed)
    if unknown and chip.behaviour.channels and not result.violations:
        raise unknown
    return int(bool(result.violations or missed))


def _prepared_model(args: argparse.Namespace) -> Chip:
    chip = options.open_model(args)
    if not chip.behaviour.inputs:
        raise not_modelled(chip.behaviour, "controls", "no control pin was derived, so there is nothing to replay")
    chip.set(unused=options.names(args.unused), **options.board_conditions(args))
    if args.plot:
        check_plot_path(args.plot)
    for output in (args.vcd, args.plot):
        if output and not output.parent.is_dir():
            raise ChipsheetError(f"{output}: there is no folder {output.parent}")
        if output and output.exists() and args.capture.exists() and output.samefile(args.capture):
            raise ChipsheetError(f"{output} is the capture itself; write to another file")
    return chip


def _replay(chip: Chip, args: argparse.Namespace, log: Log) -> Replay:
    inputs = chip.behaviour.inputs
    held = {input_named(inputs, pin): _level(level) for pin, level in options.pairs(options.names(args.hold), "--hold")}
    samplerate = options.quantity(args.samplerate, "Hz", "--samplerate") if args.samplerate else None
    recording = Recording(chip.behaviour.channels)
    watchers: list[Watcher] = [log, recording] if args.plot else [log]
    with ExitStack() as stack:
        capture = stack.enter_context(open_capture(args.capture, samplerate))
        wiring = wire(inputs, capture.channels, options.pairs(options.names(args.map), "--map"), held)
        if args.format == "table":
            wires = ", ".join(f"{pin} from {capture.channels[index]}" for pin, index in wiring.items())
            print(printable(f"{chip.part} at VIN {si(chip.vin, 'V')}, VF {si(chip.vf, 'V')}; {wires}"), end="\n\n")
        finish = stack.enter_context(_waveform(chip, args.vcd, watchers)) if args.vcd else None
        result = replay(chip, capture, {pin: wiring[pin] for pin in wiring if pin not in held}, held, watchers)
        if finish:
            finish(result.end)
    if args.plot:
        plot_replay(recording, f"{chip.part}: {args.capture.name}", result.start, result.end).savefig(args.plot)
    return result


@contextmanager
def _waveform(chip: Chip, path: Path, watchers: list[Watcher]) -> Iterator[Callable[[float], None]]:
    """Written beside its place and moved in, so that a bad capture leaves an earlier file as it was."""
    draft = path.with_name(f".{path.name}.partial")
    try:
        with draft.open("w", encoding="ascii") as file:
            watchers.append(waveform := Waveform(chip, file))
            yield waveform.close
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def _level(text: str) -> int:
    if text not in ("0", "1"):
        raise ChipsheetError(f"--hold: a level is 0 or 1, not {text!r}")
    return int(text)


def _expected_currents(chip: Chip, given: list[str]) -> dict[str, float]:
    channels = chip.behaviour.channels
    expected: dict[str, float] = {}
    for option in sorted(options.names(given), key=lambda option: "=" in option):
        name, _, amperes = option.rpartition("=")
        if not channels or (name and not find_pin(name, channels)):
            raise ChipsheetError(f"--expect {option}: no such channel; {suggestion(name, channels, 'channels')}")
        named = [find_pin(name, channels) or name] if name else channels
        expected |= dict.fromkeys(named, options.current(amperes, "--expect"))
    return expected


def _final_currents(chip: Chip) -> tuple[dict[str, float], ModelError | None]:
    try:
        return chip.led_currents, None
    except ModelError as error:
        return {}, error


def _print_line(line: Line) -> None:
    kind = "VIOLATION" if line.kind == "violation" else line.kind
    print(f"{line.time * 1e3:13.4f} ms  {kind:9}  {printable(line.text)}")


def _print_summary(chip: Chip, result: Replay, left_out: int, ending: str, missed: list[str]) -> None:
    lines = [f"({left_out:,} more events; --all prints them)", ""] if left_out else [""]
    lines += [*result.remarks, f"{result.edges:,} edges in {si(result.end - result.start, 's')}."]
    if chip.behaviour.channels:
        lines.append(f"At the end: {ending}")
    if result.average_currents:
        lines.append(f"On average: {describe_currents(result.average_currents)}")
    count = sum(1 + violation.repeats for violation in result.violations)
    shown = f", of which {len(result.violations)} are shown" if count > len(result.violations) else ""
    lines += [*(f"MISSED: {text}" for text in missed), f"{count or 'No'} violation{'s' * (count != 1)}{shown}."]
    print(*map(printable, lines), sep="\n")
