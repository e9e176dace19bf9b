"""A counter's levels in order, and their check against what else the text says of them."""

from dataclasses import dataclass
from math import isclose
from typing import Literal

from chipsheet.facts.behaviour import Statement
from chipsheet.models.evidence import Evidence, source_of
from chipsheet.sim.behaviour import Level, Ramp

MOST_STEPS = 256
_END_TOLERANCE = 0.25  # a lowest level is printed with one figure, as a thirty-second is as 3%


@dataclass(frozen=True)
class Sequence:
    """`values[n]` is the level after n counted edges; `values[0]` is None where the LEDs wait dark for the first."""

    values: list[float | None]
    of: Literal["current", "fraction"]
    basis: Statement
    open_ended: bool = False  # the text does not say what follows the last level

    def level(self, count: int) -> Level:
        return Level(**{self.of: self.values[count] or 0.0}, source=source_of(self.basis))  # type: ignore[arg-type]

    def steps(self) -> tuple[Level | Ramp, ...]:
        """Counts from 1 on, with each even run as one ramp."""
        values = [value or 0.0 for value in self.values]
        steps: list[Level | Ramp] = []
        start = 1
        while start < len(values):
            end = start + 1
            while end + 1 < len(values) and abs(values[end + 1] - 2 * values[end] + values[end - 1]) < 1e-9:
                end += 1
            if end - start < 3:
                steps.append(self.level(start))
                start += 1
            else:
                steps.append(
                    Ramp(
                        first=values[start],
                        last=values[end],
                        count=end - start + 1,
                        of=self.of,
                        source=source_of(self.basis),
                    )
                )
                start = end + 1
        return tuple(steps)


@dataclass(frozen=True)
class Scale:
    """Brings amperes and shares of full scale to the unit that the step is given in."""

    unit: str | None
    full_scale: float | None

    def convert(self, value: float | None, unit: str | None) -> float | None:
        if not value or unit == self.unit:
            return value
        if not self.full_scale or unit not in ("A", None):
            return None
        return value * self.full_scale if self.unit else value / self.full_scale

    def of(self, statement: Statement | None) -> float | None:
        return self.convert(statement.value, statement.unit) if statement else None


def objection_to(sequence: Sequence, evidence: Evidence, pin: str, full_scale: float | None) -> Statement | None:
    """A stated lowest level that the sequence misses, or else a stated number of levels.

    Texts differ on whether full scale and off are levels, and features count those of other interfaces too.
    """
    levels = {value for value in sequence.values if value}
    scale = Scale("A" if sequence.of == "current" else None, full_scale)
    ends = {each: end for each in evidence.said("lowest_level", pin) if (end := scale.of(each))}
    if ends and levels:
        reached = any(isclose(end, min(levels), rel_tol=_END_TOLERANCE) for end in ends.values())
        return None if reached else next(iter(ends))
    if levels == {scale.of(each) for each in evidence.said("listed_level", pin)}:
        return None
    counts = [each for each in evidence.said("level_count", pin) if 2 < (each.count or 0) <= MOST_STEPS]
    fits = any(abs((each.count or 0) - len(levels)) <= 1 for each in counts)
    return None if fits else next(iter(counts), None)
