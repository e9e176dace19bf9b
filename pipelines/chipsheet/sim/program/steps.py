"""What a program is made of. Times are in seconds."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from chipsheet.sim.chip import Chip


@dataclass(frozen=True)
class Drive:
    pin: str
    level: int
    why: str = ""


@dataclass(frozen=True)
class Wait:
    seconds: float
    why: str = ""


@dataclass(frozen=True)
class Pulses:
    """count times: away from the idle level for width, then back at it for gap."""

    pin: str
    count: int
    width: float
    gap: float
    idle: int = 1
    why: str = ""


Step = Drive | Wait | Pulses


@dataclass(frozen=True)
class Resistor:
    """ohms is what to fit; exact is what the datasheet's law asks for, where the planner chose it."""

    pin: str
    ohms: float
    exact: float | None = None


@dataclass(frozen=True)
class Program:
    """Steps that work from any earlier state, and the current that they set in each channel.

    Where dimming is given, it is a PWM signal to keep repeating afterwards, and currents are averages.
    """

    steps: tuple[Step, ...]
    currents: Mapping[str, float]
    channels: tuple[str, ...]  # those that were asked for
    resistors: tuple[Resistor, ...]
    dimming: Pulses | None

    @property
    def current(self) -> float:
        return max(self.currents[channel] for channel in self.channels)

    def run(self, chip: Chip) -> None:
        """Fit the resistors, carry out the steps, and wait until the chip has settled."""
        chip.set(rset={resistor.pin: resistor.ohms for resistor in self.resistors})
        perform(chip, self.steps)
        chip.settle()
        if self.dimming:
            perform(chip, [self.dimming])
            chip.restart_average()
            perform(chip, [self.dimming])


def perform(chip: Chip, steps: Iterable[Step]) -> None:
    for step in steps:
        match step:
            case Drive():
                chip.drive(step.pin, step.level)
            case Wait():
                chip.wait(step.seconds)
            case Pulses():
                for _ in range(step.count):
                    chip.drive(step.pin, 1 - step.idle)
                    chip.wait(step.width)
                    chip.drive(step.pin, step.idle)
                    chip.wait(step.gap)
