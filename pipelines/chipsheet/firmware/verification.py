"""Checking a program by running it."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from chipsheet.sim.behaviour import CORNERS
from chipsheet.sim.chip import Chip
from chipsheet.sim.program import Program
from chipsheet.sim.program.planner import CLOSE_ENOUGH
from chipsheet.sim.text import si


@dataclass(frozen=True)
class Verdict:
    currents: dict[str, float]
    gain: float | None
    problems: list[str]


def verify(chip: Chip, program: Program, conditions: Mapping[str, Any]) -> Verdict:
    """Run the program on chip, and on a fresh model at each other corner. The typical one must give its currents."""
    problems: dict[str, None] = {}
    for corner in CORNERS:
        model = chip if corner == chip.corner else Chip(chip.behaviour, corner)
        model.set(**conditions)
        program.run(model)
        problems |= dict.fromkeys(f"{violation.message} [{violation.source}]" for violation in model.violations)
        if corner == "typ":
            problems |= dict.fromkeys(_shortfalls(program, _currents(model, program), model))
    return Verdict(_currents(chip, program), chip.mode if chip.behaviour.stage else None, list(problems))


def _currents(chip: Chip, program: Program) -> dict[str, float]:
    return chip.average_currents if program.dimming else chip.led_currents


def _shortfalls(program: Program, found: Mapping[str, float], chip: Chip) -> list[str]:
    off = [name for name, wanted in program.currents.items() if abs(found[name] - wanted) > CLOSE_ENOUGH * wanted]
    if not off:
        return []
    cause = f"the chip is in {chip.state}" if chip.state != "on" else "the supply may be too low for these LEDs"
    return [f"{off[0]} gets {si(found[off[0]], 'A')} instead of {si(program.currents[off[0]], 'A')}; {cause}"]
