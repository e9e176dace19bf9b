"""What is compared: the figures and families of vocabulary/comparison.yaml."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from typing import Any

from chipsheet.errors import ChipsheetError
from chipsheet.extract.phrases import Phrases
from chipsheet.vocabulary import Vocabulary

OTHER_FAMILY = "other"
PART_COLUMNS = ("part", "vendor", "family", "revision", "file", "other_files", "stale")
_CHOICES = {
    "kind": ("spread", "rating", "range", "choice", "level", "exact", "list"),
    "show": ("typ", "min", "max", "both"),
    "better": ("lower", "higher"),
    "pick": ("first", "greatest", "bounded"),
}
_SECTIONS = ("operating", "electrical", "timing", "thermal", "esd")


@dataclass(frozen=True)
class Supplier:
    """Which specs may give a figure."""

    parameter: str
    sections: tuple[str, ...] = _SECTIONS
    names: Phrases | None = None
    unless: Phrases | None = None
    families: tuple[str, ...] = ()
    shape: str | None = None  # "limits": only rows without a typical value


@dataclass(frozen=True, kw_only=True)
class Figure:
    """One compared figure. A range or a choice fills two columns of the matrix, any other kind one."""

    key: str
    label: str
    meaning: str = ""
    unit: str = ""
    kind: str = "spread"
    show: str = "typ"
    better: str = "lower"
    pick: str = "first"
    magnitude: bool = False
    tolerance: bool = False
    must_match: bool = False
    aliases: tuple[str, ...] = ()
    derived: str | None = None
    ceiling: str | None = None
    suppliers: tuple[Supplier, ...] = ()
    prefer: Mapping[str, float | str] = field(default_factory=dict)
    prefer_words: Phrases | None = None
    require: Mapping[str, tuple[float, float]] = field(default_factory=dict)
    depends_on: tuple[str, ...] = ("MODE", "VIN", "TA")

    @property
    def has_ends(self) -> bool:
        return self.kind in ("range", "choice")

    @property
    def is_simulated(self) -> bool:
        return self.derived in ("battery_efficiency", "lowest_supply")

    @property
    def columns(self) -> tuple[str, ...]:
        return (f"{self.key}_min", f"{self.key}_max") if self.has_ends else (self.key,)


@dataclass(frozen=True)
class Load:
    """What a model is asked to drive."""

    leds: int
    current: float
    forward_voltage: float

    def __post_init__(self) -> None:
        if min(self.leds, self.current, self.forward_voltage) <= 0:
            raise ValueError("a load's leds, current and forward_voltage must be above zero")


@dataclass(frozen=True)
class Catalogue:
    """The whole vocabulary topic, checked."""

    figures: dict[str, Figure]
    families: dict[str, tuple[str, ...]]
    load: Load
    discharge: tuple[float, ...]
    condition_names: dict[str, str]
    protections: dict[str, str]
    types: dict[str, Phrases]
    outranked_types: dict[str, list[str]]
    lower_end: Phrases
    upper_end: Phrases


def catalogue(vocabulary: Vocabulary) -> Catalogue:
    return vocabulary.compiled(_catalogue)


def parameter_figure(key: str, vocabulary: Vocabulary) -> Figure:
    """A figure for a parameter that the matrix has no column for."""
    return _figure(key, {}, vocabulary.topic("parameters"))


def _catalogue(vocabulary: Vocabulary) -> Catalogue:
    topic, parameters = vocabulary.topic("comparison"), vocabulary.topic("parameters")
    try:
        figures = {key: _figure(key, entry or {}, parameters) for key, entry in topic["figures"].items()}
        _check_columns(figures)
        load = topic["load"]
        return Catalogue(
            figures=figures,
            families={family: _listed(family, keys, figures) for family, keys in topic["families"].items()},
            load=Load(int(load["leds"]), float(load["current"]), float(load["forward_voltage"])),
            discharge=tuple(map(float, topic["discharge"])),
            condition_names={other: name for name, others in topic["conditions"].items() for other in others},
            protections=topic["protections"],
            types={name: Phrases(phrases) for name, phrases in topic["types"].items()},
            outranked_types=topic["outranked_types"],
            lower_end=Phrases(topic["lower_end"]),
            upper_end=Phrases(topic["upper_end"]),
        )
    except (AttributeError, KeyError, TypeError, ValueError) as error:
        raise ChipsheetError(f"specs/: the vocabulary topic 'comparison' is wrong: {error}") from None


def _figure(key: str, entry: Mapping[str, Any], parameters: Mapping[str, Any]) -> Figure:
    _check_entry(key, entry)
    given = dict(entry)
    sections = tuple(given.pop("sections", _SECTIONS))
    sources = given.pop("from", () if "derived" in given else (key,))
    suppliers = tuple(_supplier(source, sections) for source in ([sources] if isinstance(sources, str) else sources))
    for supplier in suppliers:
        if supplier.parameter not in parameters:
            raise ValueError(f"figure {key}: there is no parameter {supplier.parameter!r}")
    if suppliers:
        given.setdefault("unit", parameters[suppliers[0].parameter].get("unit", ""))
    if "prefer_words" in given:
        given["prefer_words"] = Phrases(given["prefer_words"])
    if given.get("kind", "spread") != "spread":
        given.setdefault("depends_on", ())
    given.setdefault("label", key.replace("_", " ").capitalize())
    given["magnitude"] = bool(given.get("magnitude") or given.get("tolerance"))
    given |= {name: tuple(given[name]) for name in ("aliases", "depends_on") if name in given}
    given["prefer"] = {name: at if at == "highest" else float(at) for name, at in given.get("prefer", {}).items()}
    given["require"] = {name: (float(low), float(high)) for name, (low, high) in given.get("require", {}).items()}
    return Figure(key=key, suppliers=suppliers, **given)


def _check_entry(key: str, entry: Mapping[str, Any]) -> None:
    if not re.fullmatch(r"[a-z][a-z0-9_]*", key):
        raise ValueError(f"a figure's key takes lower-case letters, digits and _, not {key!r}")
    known = {each.name for each in fields(Figure)} - {"key", "suppliers"} | {"from", "sections"}
    if unknown := set(entry) - known:
        raise ValueError(f"figure {key}: unknown field {min(unknown)!r}; the fields are {', '.join(sorted(known))}")
    for name, choices in _CHOICES.items():
        if entry.get(name, choices[0]) not in choices:
            raise ValueError(f"figure {key}: {name} must be one of {', '.join(choices)}")


def _supplier(source: str | Mapping[str, Any], sections: tuple[str, ...]) -> Supplier:
    if isinstance(source, str):
        return Supplier(source, sections)
    return Supplier(
        parameter=source["parameter"],
        sections=tuple(source.get("sections", sections)),
        names=Phrases(source["names"]) if "names" in source else None,
        unless=Phrases(source["unless"]) if "unless" in source else None,
        families=tuple(source.get("families", ())),
        shape=source.get("shape"),
    )


def _check_columns(figures: Mapping[str, Figure]) -> None:
    names = [*PART_COLUMNS, *(column for figure in figures.values() for column in figure.columns)]
    if repeated := {name for name in names if names.count(name) > 1}:
        raise ValueError(f"two columns would be called {min(repeated)}")


def _listed(family: str, keys: list[str], figures: Mapping[str, Figure]) -> tuple[str, ...]:
    if unknown := [key for key in keys if key not in figures]:
        raise ValueError(f"family {family}: there is no figure {unknown[0]!r}")
    return tuple(dict.fromkeys(keys))
