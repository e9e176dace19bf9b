"""Statements that a sentence makes with a list: the dimming levels in order, or a channel count for each part."""

from collections.abc import Iterator
from functools import partial

from chipsheet.extract.statements.passages import Passage, names_tagged
from chipsheet.extract.statements.tokens import Token, tags_of
from chipsheet.facts.behaviour import Statement

_JOINTS = frozenset({",", "and", "or"})
_FEWEST_LEVELS = 3


def listed_statements(passage: Passage) -> Iterator[Statement]:
    said = partial(Statement, place=passage.place, source_text=passage.text)
    abridged = any(mark in passage.text for mark in ("…", "...", "etc", "so on"))
    if passage.tags & {"LEVELS", "DIMMING"} and "PWM" not in passage.tags and not abridged:
        for run, _ in _runs(passage.tokens, "LEVEL"):
            values = [token.value or 0.0 for token in run]
            ordered = values in (sorted(set(values)), sorted(set(values), reverse=True))
            if len(run) >= _FEWEST_LEVELS and ordered and len({token.unit for token in run if token.value}) == 1:
                for count, token in enumerate(run):
                    yield said(
                        topic="listed_level",
                        variants=passage.variants,
                        pins=passage.pins,
                        count=count,
                        value=token.value,
                        unit=token.unit,
                    )
    parts = names_tagged(passage.tokens, "PART")
    for run, following in _runs(passage.tokens, "NUMBER") if len(parts) > 1 else ():
        if len(run) == len(parts) and tags_of(following) & {"LED", "SINK", "CHANNEL"}:
            for part, token in zip(parts, run, strict=True):
                yield said(topic="channel_count", variants=(part,), count=int(token.value or 0))


def _runs(tokens: list[Token], tag: str) -> Iterator[tuple[list[Token], list[Token]]]:
    """Each list of tokens with the tag, and the few words that follow it."""
    run: list[Token] = []
    for index, token in enumerate([*tokens, Token(frozenset())]):
        if tag in token.tags:
            run.append(token)
        elif run and _JOINTS.isdisjoint(token.tags):
            yield run, tokens[index : index + 4]
            run = []
