"""Statements that a sentence makes with a list: the dimming levels in order, or a channel count for each part."""

import re
from collections.abc import Iterator
from functools import partial
from itertools import pairwise
from math import isclose

from chipsheet.extract.statements.passages import Passage, names_tagged
from chipsheet.extract.statements.tokens import Token, tags_of
from chipsheet.facts.behaviour import Statement

_JOINTS = frozenset({",", "and", "or"})
_FEWEST_LEVELS = 3
_FEWEST_DRAWN = 5
_COUNTDOWN = re.compile(r"=.*\( ?(?P<start>\d{1,3}) ?- ?[Nn] ?\) ?/ ?(?P<levels>[1-9]\d{0,2})\b")


def listed_statements(passage: Passage) -> Iterator[Statement]:
    said = partial(Statement, place=passage.place, source_text=passage.text)
    abridged = any(mark in passage.text for mark in ("…", "...", "etc", "so on"))
    about_levels = passage.tags & {"LEVELS", "DIMMING", "PULSE"} and "PWM" not in passage.tags
    drawn = sum("FRACTION" in token.tags for token in passage.tokens) >= _FEWEST_DRAWN  # a timing diagram's labels
    if (about_levels and abridged) or drawn:
        yield from _progression(passage)
    elif about_levels:
        for run, _ in _runs(passage.tokens, "LEVEL"):
            values = [token.value or 0.0 for token in run]
            ordered = values in (sorted(set(values)), sorted(set(values), reverse=True))
            if len(run) >= _FEWEST_LEVELS and ordered and len({token.unit for token in run if token.value}) == 1:
                for count, token in enumerate(run):
                    yield said(
                        topic="listed_level",
                        word="pulsed" if "PULSE" in passage.tags else None,
                        variants=passage.variants,
                        pins=passage.pins,
                        count=count,
                        value=token.value,
                        unit=token.unit,
                    )
    if {"PULSE", "DIVIDE", "CURRENT"} <= passage.tags:
        yield from _divisions(passage)
    if "CURRENT" in passage.tags and (formula := _COUNTDOWN.search(passage.text)):
        yield from _countdown(passage, int(formula["start"]), int(formula["levels"]))
    parts = names_tagged(passage.tokens, "PART")
    for run, following in _runs(passage.tokens, "NUMBER") if len(parts) > 1 else ():
        if len(run) == len(parts) and tags_of(following) & {"LED", "SINK", "CHANNEL"}:
            for part, token in zip(parts, run, strict=True):
                yield said(topic="channel_count", variants=(part,), count=int(token.value or 0))


def _countdown(passage: Passage, start: int, levels: int) -> Iterator[Statement]:
    """'ILED = 20 mA x (17 - n) / 16' is at full scale when n is 1, and falls by a sixteenth with each count."""
    if start - levels in (0, 1):
        said = partial(
            Statement, place=passage.place, source_text=passage.text, variants=passage.variants, pins=passage.pins
        )
        yield said(topic="step", word="down", value=1 / levels)
        yield said(topic="count_level", count=start - levels, value=1.0)
        yield said(topic="lowest_level", value=1 / levels)


def _divisions(passage: Passage) -> Iterator[Statement]:
    """'Pulses divide the current by 2, 4 and 8' ends at an eighth."""
    for run, _ in _runs(passage.tokens, "NUMBER"):
        if len(run) >= _FEWEST_LEVELS and [token.value for token in run] == [2.0**n for n in range(1, len(run) + 1)]:
            said = partial(Statement, place=passage.place, source_text=passage.text, variants=passage.variants)
            yield said(topic="lowest_level", pins=passage.pins, value=0.5 ** len(run))


def _progression(passage: Passage) -> Iterator[Statement]:
    """'15/16, 14/16 and so on to 1/16' gives a step and the lowest level."""
    levels = [token for token in passage.tokens if "LEVEL" in token.tags and token.tags & {"SHARE", "AMPS"}]
    run = next((run for run, _ in _runs(passage.tokens, "LEVEL") if len(run) > 1), None)
    if not run or len({token.unit for token in (*run, *levels)}) > 1:
        return
    values = [token.value or 0.0 for token in run]
    steps = [before - after for before, after in pairwise(values)][:2]
    lowest = min(token.value or 0.0 for token in levels) if levels else values[0]
    said = partial(Statement, place=passage.place, source_text=passage.text, pins=passage.pins, unit=run[0].unit)
    if steps[0] > 0 and lowest > 0 and isclose(steps[0], steps[-1], rel_tol=0.01) and lowest < values[1]:
        yield said(topic="step", word="down", value=round(steps[0], 9), variants=passage.variants)
        yield said(topic="lowest_level", value=lowest, variants=passage.variants)


def _runs(tokens: list[Token], tag: str) -> Iterator[tuple[list[Token], list[Token]]]:
    """Each list of tokens with the tag, and the few words that follow it."""
    run: list[Token] = []
    for index, token in enumerate([*tokens, Token(frozenset())]):
        if tag in token.tags:
            run.append(token)
        elif run and _JOINTS.isdisjoint(token.tags):
            yield run, tokens[index : index + 4]
            run = []
