"""Second sources: the parts nearest to one, and what stands in the way of swapping them."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from chipsheet.compare.alternatives.board import Board
from chipsheet.compare.alternatives.match import Match
from chipsheet.compare.alternatives.protocol import compare_protocols
from chipsheet.compare.evidence import by_file, is_among, load_evidence
from chipsheet.compare.figures import OTHER_FAMILY, Figure, catalogue
from chipsheet.compare.grid import Entry, Row, load_rows
from chipsheet.vocabulary import Vocabulary

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

_MOST_EXAMINED = 200
# What a match is worth in the ranking, beside a likeness of up to 1.
_WORTH = {"package": 0.05, "pinout": 0.3, "control": 0.1}
_SAME_WITHIN = 0.015
_NOT_COMPARABLE = 0.5  # the distance where only one part has the figure


@dataclass(frozen=True)
class Alternative:
    part: str
    vendor: str | None
    likeness: float  # of the figures, from 0 to 1
    package: Match
    pinout: Match
    control: Match
    conflicts: tuple[str, ...]  # figures that must be the same, and are not
    shortfalls: tuple[str, ...]  # ratings that are lower
    unread: tuple[str, ...]  # figures of either sort that could not be compared

    @property
    def matches(self) -> dict[str, Match]:
        return {"package": self.package, "pinout": self.pinout, "control": self.control}

    @property
    def drop_in(self) -> str:
        """yes; no; or check, where something is unknown or a rating is lower."""
        answers = {match.answer for match in self.matches.values()}
        if "no" in answers or self.conflicts:
            return "no"
        return "check" if "unknown" in answers or self.shortfalls or self.unread else "yes"

    def as_data(self) -> dict[str, Any]:
        data = {"part": self.part, "vendor": self.vendor, "drop_in": self.drop_in, "likeness": self.likeness}
        for name, match in self.matches.items():
            data |= {name: match.answer, f"{name}_reason": match.reason}
        return data | {"conflicts": self.conflicts, "shortfalls": self.shortfalls, "unread": self.unread}


def find_alternatives(db: DuckDBPyConnection, part: str, vocabulary: Vocabulary) -> list[Alternative]:
    """The best part of each other datasheet in the family: the easiest swap first, then the most alike."""
    known = catalogue(vocabulary)
    rows = load_rows(db)
    own = next(row for row in rows if row.part == part)
    keys = known.families.get(own.family or OTHER_FAMILY, known.families[OTHER_FAMILY])
    figures = [known.figures[key] for key in keys]
    others = [(_likeness(own, row, figures), row) for row in rows if row.family == own.family and row.file != own.file]
    others = sorted(others, key=lambda pair: -pair[0])[:_MOST_EXAMINED]
    files = {own.file, *(row.file for _, row in others)}
    evidence = {each.part: each for each in load_evidence(db, files)}
    board = Board(vocabulary, _pitches(db, files))
    found = [
        Alternative(
            row.part,
            row.vendor,
            likeness,
            *board.compare(evidence[part], evidence[row.part]),
            compare_protocols(evidence[part], evidence[row.part]),
            _differing(own, row, [figure for figure in figures if figure.must_match]),
            _differing(own, row, [figure for figure in figures if figure.has_ends or figure.kind == "rating"]),
            _unread(own, row, figures),
        )
        for likeness, row in others
    ]
    best_of_file: dict[str, Alternative] = {}
    for alternative in sorted(found, key=_ease):
        best_of_file.setdefault(evidence[alternative.part].file, alternative)
    return list(best_of_file.values())


def _ease(alternative: Alternative) -> tuple[Any, ...]:
    fits = sum(_WORTH[name] for name, match in alternative.matches.items() if match.answer == "yes")
    return alternative.drop_in != "yes", bool(alternative.conflicts), -alternative.likeness - fits, alternative.part


def _pitches(db: DuckDBPyConnection, files: set[str]) -> dict[str, Any]:
    pitch = "coalesce(nom_mm, (min_mm + max_mm) / 2, min_mm, max_mm)"
    query = f"SELECT file, package, {pitch} AS pitch FROM dimensions WHERE symbol = 'e' AND doubt IS NULL"
    return by_file(db, f"{query} AND {is_among('file', files)}")


def _likeness(own: Row, other: Row, figures: Sequence[Figure]) -> float:
    keys = [figure.key for figure in figures if figure.key in own.entries]
    distances = [_distance(own.entries[key], other.entries.get(key)) for key in keys]
    return round(1 - sum(distances) / len(distances), 2) if distances else 0.0


def _distance(own: Entry, other: Entry | None) -> float:
    """0 for the same figure, 1 for a factor of ten or more, or for lists with nothing in common."""
    if other is None:
        return _NOT_COMPARABLE
    if own.values == (None,):
        mine, theirs = set(own.text.split(", ")), set(other.text.split(", "))
        return 1 - len(mine & theirs) / len(mine | theirs)
    ratios = [0.0 if a == b else min(1.0, abs(math.log10(a / b))) if a * b > 0 else 1.0 for a, b in _pairs(own, other)]
    return sum(ratios) / len(ratios) if ratios else _NOT_COMPARABLE


def _pairs(own: Entry, other: Entry) -> Iterator[tuple[float, float]]:
    return ((a, b) for a, b in zip(own.values, other.values, strict=True) if a is not None and b is not None)


def _differing(own: Row, other: Row, figures: Sequence[Figure]) -> tuple[str, ...]:
    shared = [
        (f, own.entries[f.key], other.entries[f.key]) for f in figures if f.key in own.entries.keys() & other.entries
    ]
    return tuple(
        f"{f.label}: {theirs.text}, against {mine.text}" for f, mine, theirs in shared if _worse(f, mine, theirs)
    )


def _unread(own: Row, other: Row, figures: Sequence[Figure]) -> tuple[str, ...]:
    def matters(figure: Figure) -> bool:
        if figure.must_match:
            # Every part has a type, but not every part a feedback voltage.
            return figure.kind == "list" or figure.key in own.entries or figure.key in other.entries
        return figure.key in own.entries and (figure.has_ends or figure.kind == "rating")

    return tuple(f.label for f in figures if matters(f) and not (f.key in own.entries and f.key in other.entries))


def _worse(figure: Figure, own: Entry, other: Entry) -> bool:
    if figure.kind == "list":
        return not set(own.text.split(", ")) & set(other.text.split(", "))
    if figure.must_match:
        return any(not math.isclose(a, b, rel_tol=_SAME_WITHIN) for a, b in _pairs(own, other))
    signs = (-1, 1) if figure.has_ends else (1,)
    ends = zip(signs, own.values, other.values, strict=True)
    return any(a is not None and b is not None and sign * b < sign * a for sign, a, b in ends)
