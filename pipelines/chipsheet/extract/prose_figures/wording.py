"""vocabulary/prose_figures.yaml, compiled."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from chipsheet.extract.parameters import parameters
from chipsheet.extract.phrases import Phrases
from chipsheet.vocabulary import Vocabulary


@dataclass(frozen=True)
class Cue:
    """The words that name a figure."""

    before: Phrases
    after: Phrases
    near: Phrases
    unless: Phrases
    not_before: Phrases


@dataclass(frozen=True)
class Reading:
    """One way of stating one parameter; the vocabulary file explains the fields."""

    parameter: str
    cue: Cue
    says: Phrases | None
    about: Phrases | None
    not_about: Phrases
    not_under: Phrases
    headline: bool
    shape: str
    bound: str | None
    not_bound: str | None
    default: str
    within: tuple[float, float]
    then: str | None


class Wording:
    def __init__(self, vocabulary: Vocabulary) -> None:
        topic = vocabulary.topic("prose_figures")
        self.headline_headings = Phrases(topic["headline_headings"])
        self.skipped_headings = Phrases(topic["skipped_headings"])
        self.table_headings = Phrases(topic["table_headings"])
        self.examples = Phrases(topic["examples"])
        self.skipped_sentences = Phrases(topic["skipped_sentences"])
        self.links = frozenset(topic["links"])
        self.modifiers = frozenset(topic["modifiers"])
        self.condition_openers = frozenset(topic["condition_openers"])
        self.bounds: dict[str, Phrases] = {bound: Phrases(phrases) for bound, phrases in topic["bounds"].items()}
        self.maximum_before_name = Phrases(topic["maximum_before_name"])
        self.package_height = _cue(topic["package_height"])
        self.readings: dict[str, list[Reading]] = {}
        known = parameters(vocabulary)
        for entry in topic["readings"]:
            if parameter := known.get(entry.get("parameter")):
                self.readings.setdefault(parameter.unit, []).append(_reading(entry, parameter.plausible))


def _reading(entry: Mapping[str, Any], plausible: tuple[float, float] | None) -> Reading:
    least, greatest = entry.get("within") or plausible or (0, float("inf"))
    return Reading(
        parameter=entry["parameter"],
        cue=_cue(entry),
        says=Phrases(_phrases(entry, "says")) if "says" in entry else None,
        about=Phrases(_phrases(entry, "about")) if "about" in entry else None,
        not_about=Phrases(_phrases(entry, "not_about")),
        not_under=Phrases(_phrases(entry, "not_under")),
        headline=entry.get("headline", False),
        shape=entry.get("shape", "single"),
        bound=entry.get("bound"),
        not_bound=entry.get("not_bound"),
        default=entry.get("default", "typ"),
        within=(float(least), float(greatest)),
        then=entry.get("then"),
    )


def _cue(entry: Mapping[str, Any]) -> Cue:
    return Cue(
        before=Phrases(f"{phrase}$" for phrase in _phrases(entry, "names", "before")),
        after=Phrases(f"^{phrase}" for phrase in _phrases(entry, "names", "after")),
        near=Phrases(_phrases(entry, "near")),
        unless=Phrases(_phrases(entry, "unless")),
        not_before=Phrases(f"{phrase}$" for phrase in _phrases(entry, "not_before")),
    )


def _phrases(entry: Mapping[str, Any], *keys: str) -> list[str]:
    return list(_flattened(entry.get(key, []) for key in keys))


def _flattened(items: Iterable[Any]) -> Iterator[str]:
    """A YAML alias inside a list is a list within it."""
    for item in items:
        yield from _flattened(item) if isinstance(item, list) else [str(item)]
