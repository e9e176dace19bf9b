"""The levels of a pulse counter, worked out from what the prose says of its steps."""

from dataclasses import replace
from math import isclose
from typing import Literal

from chipsheet.facts.behaviour import Statement
from chipsheet.models.evidence import Evidence, agreed
from chipsheet.models.level_sequence import MOST_STEPS, Scale, Sequence, objection_to
from chipsheet.sim.behaviour import Ramp

_FEWEST_OPEN_STEPS = 4
_WIDEST_RANGE = 2000
_ROUNDING = 0.05  # "about 3.2%" may stand for a thirty-first


def stated_sequence(evidence: Evidence, pin: str, full_scale: float | None) -> Sequence | None:
    """None unless the text gives the start and the step, and nothing that it says elsewhere is against them.

    `full_scale` is in amperes, where it is fixed.
    """
    sequence = _sequence(evidence, pin, full_scale)
    if sequence and (objection := objection_to(sequence, evidence, pin, full_scale)):
        text = f"The steps read for {pin} do not fit what {objection.place} says of its levels, and are not used."
        evidence.note("not_modelled", "controls", text, objection)
        return None
    return sequence


def _sequence(evidence: Evidence, pin: str, full_scale: float | None) -> Sequence | None:
    if step := _step(evidence, pin):
        return _stepped_sequence(evidence, pin, step, full_scale) or _listed_sequence(evidence, pin)
    if sequence := _listed_sequence(evidence, pin) or _spaced_sequence(evidence, pin, full_scale):
        return sequence
    step = _implied_step(evidence, pin)
    return _stepped_sequence(evidence, pin, step, full_scale) if step else None


def _stepped_sequence(evidence: Evidence, pin: str, step: Statement, full_scale: float | None) -> Sequence | None:
    scale = Scale("A" if step.unit == "A" else None, full_scale)
    anchors = _anchors(evidence, pin, scale)
    first = 1 if _starts_at_first_pulse(evidence, pin, step, anchors, scale) else 0
    if first and anchors.get(0):
        anchors.setdefault(1, anchors[0])
    start = anchors.get(first, _far_end(evidence, pin, scale, top=step.word != "up"))
    if start is None or not step.value:
        return None
    last, floor = _last_count(evidence, pin, first, anchors), _floor(evidence, pin, step, scale)
    size = _exact_step(step, start, first, anchors)
    changes = {s.count: scale.of(s) for s in evidence.said("count_change", pin)}
    changes |= enumerate(_run_changes(evidence, pin, scale), first + 1)
    values: list[float | None] = [None] * first + [start]
    level = start
    for count in range(first + 1, (last or MOST_STEPS) + 1):
        level = round(anchors.get(count, _next(level, step, changes.get(count) or size)), 12)
        if _beyond(level, floor, step, size) and count not in anchors:
            if last is None:
                break
            if level < -size / 2 or step.word == "up":
                return None  # the count and the step do not agree
        values.append(max(level, 0.0))
    if step.word == "ratio" and any(0 < (value or 0) < start / _WIDEST_RANGE for value in values):
        return None  # the count of levels belongs to something else
    ends = last is not None or (floor is not None and len(values) <= MOST_STEPS)
    of: Literal["current", "fraction"] = "current" if scale.unit else "fraction"
    if not ends and step.word == "down" and _FEWEST_OPEN_STEPS < len(values) <= MOST_STEPS and values[-1] == 0:
        return Sequence(values[:-1], of, step, open_ended=True)
    return Sequence(values, of, step) if ends and len(values) > 2 else None


def _run_changes(evidence: Evidence, pin: str, scale: Scale) -> list[float | None]:
    """The change at each pulse, from 'the first 8 pulses take 2 mA each, and the next 7 take 1 mA'."""
    runs = dict.fromkeys((each.word, each.count or 0, scale.of(each)) for each in evidence.said("step_run", pin))
    begins = next(iter(runs), (None,))[0] == "first"
    return [change for _, count, change in runs for _ in range(min(count, MOST_STEPS))] if begins else []


def stated_start(evidence: Evidence, pin: str) -> Statement | None:
    """The level before any pulse: said of this pin, or else of an enable for the whole chip."""
    of_the_chip = [each for each in evidence.said("start_level") if not any(map(evidence.channels_of, each.pins))]
    return agreed(evidence.said("start_level", pin) or of_the_chip, lambda each: each.value)


def starts_dark(evidence: Evidence, pin: str) -> bool:
    start = stated_start(evidence, pin)
    return bool(start and start.value == 0)


def _step(evidence: Evidence, pin: str) -> Statement | None:
    steps = [step for step in evidence.said("step", pin) if step.value and step.range_end is None]
    step = agreed([step for step in steps if step.word != "either"], lambda each: (each.word, each.value))
    if step and step.word == "divisor" and step.value:
        return replace(step, word="ratio", value=1 / step.value)
    direction = agreed(evidence.said("direction", pin), lambda each: each.word)
    if not step and steps and direction:
        return replace(agreed(steps, lambda each: each.value) or steps[0], word=direction.word)
    return step


def _implied_step(evidence: Evidence, pin: str) -> Statement | None:
    """The step between the levels of two counts, if the further is one such step from zero, or a power of a half."""
    stated = [each for each in evidence.said("count_level", pin) if each.value]
    far = min(stated, key=lambda each: each.value or 0, default=None)
    if far is None or not far.count or not far.value:
        return None
    anchors = _anchors(evidence, pin, Scale(far.unit, None))
    count, level = next(((n, anchors[n]) for n in (0, 1) if anchors.get(n)), (0, 0.0 if far.unit else 1.0))
    if (steps := far.count - count) < 3 or level <= far.value:
        return None
    if isclose((level - far.value) / steps, far.value, rel_tol=_ROUNDING):
        return replace(far, word="down", value=level / (steps + 1))
    halves = isclose(level / 2**steps, far.value, rel_tol=_ROUNDING)
    return replace(far, word="ratio", value=0.5, unit=None) if halves else None


def _anchors(evidence: Evidence, pin: str, scale: Scale) -> dict[int, float]:
    """The levels that the text gives for particular counts; the level at start-up is that of count 0."""
    stated = evidence.said("count_level", pin)
    anchors = {}
    for count in {statement.count for statement in stated if statement.count is not None}:
        value = scale.of(agreed([statement for statement in stated if statement.count == count], scale.of))
        if value is not None:
            anchors[count] = value
    if (start := scale.of(stated_start(evidence, pin))) is not None:
        anchors[0] = start
    return anchors


def _starts_at_first_pulse(
    evidence: Evidence, pin: str, step: Statement, anchors: dict[int, float], scale: Scale
) -> bool:
    if evidence.said("enabling_edge", pin, "counted"):
        return True
    if step.word == "up":
        return 1 in anchors and not anchors.get(0)
    top = _far_end(evidence, pin, scale, top=True)
    return anchors.get(0) == 0 or (1 in anchors and (top is None or anchors[1] >= top * 0.999))


def _far_end(evidence: Evidence, pin: str, scale: Scale, top: bool) -> float | None:
    if top and (full := scale.convert(1.0, None)):
        return full
    spans = [span for span in evidence.said("level_range", pin) if span.unit in ("A", None)]
    span = agreed(spans, lambda each: frozenset((each.value, each.range_end)))
    if not top and (lowest := scale.of(agreed(evidence.said("lowest_level", pin), scale.of))) is not None:
        return lowest
    if span is None or span.value is None or span.range_end is None:
        return None
    return scale.convert((max if top else min)(span.value, span.range_end), span.unit)


def _last_count(evidence: Evidence, pin: str, first: int, anchors: dict[int, float]) -> int | None:
    dark = [count for count, value in anchors.items() if count > first + 1 and not value]
    wraps = [s.count for s in evidence.said("overflow", pin, "wrap") if s.count and s.count > 2 and s.count not in dark]
    again = [count for count, value in anchors.items() if count > first + 1 and value == anchors.get(first, 1.0)]
    if wraps or again:
        return min(wraps + again) - 1
    if dark:
        return min(dark)
    if stated := agreed(evidence.said("last_count", pin), lambda each: each.count):
        return stated.count
    levels = _level_count(evidence, pin)
    return first + levels.count - 1 if levels and levels.count else None


def _level_count(evidence: Evidence, pin: str) -> Statement | None:
    stated = [each for each in evidence.said("level_count", pin) if 2 < (each.count or 0) <= MOST_STEPS]
    return agreed(stated, lambda each: each.count)


def _floor(evidence: Evidence, pin: str, step: Statement, scale: Scale) -> float | None:
    if step.word == "down" and evidence.said("ends_at_one_step", pin):
        return step.value
    return _far_end(evidence, pin, scale, top=_rises(step))


def _rises(step: Statement) -> bool:
    return step.word == "up" or (step.word == "ratio" and (step.value or 0) > 1)


def _exact_step(step: Statement, start: float, first: int, anchors: dict[int, float]) -> float:
    """A rounded step gives way to the one that reaches zero at the stated count."""
    size = step.value or 0.0
    dark = min((count for count, value in anchors.items() if count > first + 1 and not value), default=None)
    exact = start / (dark - first) if dark and step.word == "down" else size
    return exact if abs(exact - size) <= _ROUNDING * size / 2 else size


def _next(level: float, step: Statement, size: float) -> float:
    return level * size if step.word == "ratio" else level + size if step.word == "up" else level - size


def _beyond(level: float, end: float | None, step: Statement, size: float) -> bool:
    slack = (end or 0) * _ROUNDING if step.word == "ratio" else size / 2
    return level > end + slack if end is not None and _rises(step) else level < (end or 0) - slack


def _spaced_sequence(evidence: Evidence, pin: str, full_scale: float | None) -> Sequence | None:
    """No step is given, but so many levels are spread evenly over a range."""
    levels = _level_count(evidence, pin)
    span = _span(evidence, pin, full_scale)
    if not (levels and levels.count and span and span.value is not None and span.range_end is not None):
        return None
    low, high = sorted((span.value, span.range_end))
    spacing = _spacing(evidence, pin, low, high, levels.count)
    start = Scale(span.unit, full_scale or (high if span.unit else None)).of(stated_start(evidence, pin))
    direction = agreed(evidence.said("direction", pin), lambda each: each.word)
    if not spacing or not (direction or start == high):
        return None
    first, last = (low, high) if direction and direction.word == "up" else (high, low)
    ramp = Ramp(first=first, last=last, count=levels.count, spacing=spacing)
    waits = start == 0 or any(s.count == 1 and s.value in (1, first) for s in evidence.said("count_level", pin))
    waits = waits or bool(evidence.said("enabling_edge", pin, "counted"))
    values = [None] * waits + [level.current for level in ramp.levels()]
    return Sequence(values, "current" if span.unit else "fraction", span)


def _span(evidence: Evidence, pin: str, full_scale: float | None) -> Statement | None:
    """The range of the levels: as stated, or from the lowest level up to full scale."""
    spans = [each for each in evidence.said("level_range", pin) if each.unit in ("A", None)]
    if span := agreed(spans, lambda each: frozenset((each.value, each.range_end))):
        return span
    lowest = agreed(evidence.said("lowest_level", pin), lambda each: each.value)
    return lowest and replace(lowest, range_end=full_scale if lowest.unit else 1.0)


def _spacing(
    evidence: Evidence, pin: str, low: float, high: float, count: int
) -> Literal["linear", "logarithmic"] | None:
    """Unless the text says otherwise, levels whose lowest is an nth of the highest are n equal steps."""
    words = {each.word for each in evidence.said("spacing", pin)}
    if words == {"logarithmic"} and low:
        return "logarithmic"
    return "linear" if words == {"linear"} or (not words and isclose(low * count, high, rel_tol=0.05)) else None


def _listed_sequence(evidence: Evidence, pin: str) -> Sequence | None:
    """The levels are listed in the order in which pulses reach them, if the list begins where the chip does."""
    listed = evidence.said("listed_level", pin)
    counts = {statement.count for statement in evidence.said("level_count", pin)}
    start = stated_start(evidence, pin)
    for text in dict.fromkeys(statement.source_text for statement in listed):
        levels = list({each.count: each for each in listed if each.source_text == text}.values())
        falling = (levels[0].value or 0) > (levels[-1].value or 0)
        begins = falling if start is None or (start.value, start.unit) == (1, None) else start.value == levels[0].value
        if begins and (len(levels) in counts if counts else levels[0].word == "pulsed" and levels[0].value == 1):
            of: Literal["current", "fraction"] = "current" if any(each.unit for each in levels) else "fraction"
            return Sequence([each.value for each in levels], of, levels[0])
    return None
