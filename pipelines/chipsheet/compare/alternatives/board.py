"""Whether another part fits the same board: its land pattern, and what each pin does."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import product

from chipsheet.compare.alternatives.match import BEST_FIRST, Match
from chipsheet.compare.described import body_text, packages_of
from chipsheet.compare.evidence import Evidence, Record
from chipsheet.notation import quantity
from chipsheet.vocabulary import Vocabulary

_SAME_BODY_MM = 0.15
_SAME_PITCH_MM = _SAME_HEIGHT_MM = 0.03
_EXAMPLES = 3
_EXPOSED_PAD = "EP"
_LED = "LED"
# A pin with one of these roles cannot be another pin under a different name.
_UNMISTAKABLE = ("ground", "not connected", _LED)


@dataclass(frozen=True)
class _Offer:
    """One part in one package."""

    evidence: Evidence
    package: Record
    pitch: float | None

    @property
    def text(self) -> str:
        pitch = f", {quantity(self.pitch, 'mm')} pitch" if self.pitch else ""
        return f"{self.package.package} {body_text(self.package)}".strip() + pitch

    @property
    def pins(self) -> dict[str, str]:
        own = [pin for pin in self.evidence.pins if self.evidence.closeness(pin) is not None]
        named = [pin for pin in own if pin.package == self.package.package]
        pins = {pin.number: pin.name for pin in named or own if named or pin.package is None}
        pins.pop(_EXPOSED_PAD, None)
        return pins if len(pins) <= (self.package.pin_count or len(pins)) else {}


class Board:
    def __init__(self, vocabulary: Vocabulary, dimensions: Mapping[str, Sequence[Record]]) -> None:
        """`dimensions` has each file's pitch rows."""
        topic = vocabulary.topic("comparison")
        self._footprints = {style: name for name, styles in topic["footprints"].items() for style in styles}
        self._standard = set(topic["standard_footprints"])
        self._roles = {str(name).upper(): role for role, names in topic["pin_roles"].items() for name in names}
        self._dimensions = dimensions

    def compare(self, own: Evidence, other: Evidence) -> tuple[Match, Match]:
        """Package and pinout, for the pair of packages that agrees best."""
        offers = [self._offers(evidence) for evidence in (own, other)]
        if not all(offers):
            unknown = Match("unknown", f"no package was read for {(other if offers[0] else own).part}")
            return unknown, unknown
        pairs = list(product(*offers))
        pairs.sort(key=lambda pair: pair[0].package.pin_count != pair[1].package.pin_count)
        results = [(self._package(*pair), self._pinout(*pair)) for pair in pairs]
        return min(results, key=lambda result: [BEST_FIRST.index(match.answer) for match in result])

    def _offers(self, evidence: Evidence) -> list[_Offer]:
        packages = packages_of(evidence)
        offers = []
        for package in packages:
            names = (package.package, None) if len(packages) == 1 else (package.package,)
            pitches = (row.pitch for row in self._dimensions.get(evidence.file, ()) if row.package in names)
            offers.append(_Offer(evidence, package, next(pitches, None)))
        return offers

    def _package(self, own: _Offer, other: _Offer) -> Match:
        mine, theirs = own.package, other.package
        both = f"{other.text}, against {own.text}"
        footprints = {self._footprints.get(package.style, package.style) for package in (mine, theirs)}
        if len(footprints) > 1 or len({mine.pin_count, theirs.pin_count} - {None}) > 1:
            return Match("no", both)
        if own.pitch and other.pitch and abs(own.pitch - other.pitch) > _SAME_PITCH_MM:
            return Match("no", both)
        if footprints.pop().split("-")[0] in self._standard:
            if mine.pin_count != theirs.pin_count:
                return Match("unknown", f"{both}: one pin count was not read")
        elif not (body_text(mine) and body_text(theirs)):
            return Match("unknown", f"{both}: a body size was not read")
        elif any(abs(a - b) > _SAME_BODY_MM for a, b in zip(_sides(mine), _sides(theirs), strict=True)):
            return Match("no", both)
        reason = other.text if other.text == own.text else both
        if mine.height_mm and theirs.height_mm and theirs.height_mm > mine.height_mm + _SAME_HEIGHT_MM:
            reason += f"; taller: {quantity(theirs.height_mm, 'mm')}, against {quantity(mine.height_mm, 'mm')}"
        return Match("yes", reason)

    def _pinout(self, own: _Offer, other: _Offer) -> Match:
        counts = own.package.pin_count, other.package.pin_count
        if len(set(counts) - {None}) > 1:
            return Match("no", f"{counts[1]} pins, against {counts[0]}")
        mine, theirs = own.pins, other.pins
        if not (shared := sorted(mine.keys() & theirs.keys(), key=lambda number: (len(number), number))):
            return Match("unknown", f"no pinout was read for {(other if mine else own).evidence.part}")
        roles = {n: (self._role(mine[n], own.evidence), self._role(theirs[n], other.evidence)) for n in shared}
        unlike = [
            n for n in shared if _name(mine[n]) != _name(theirs[n]) and not (roles[n][0] and len(set(roles[n])) == 1)
        ]
        clashing = [n for n in unlike if all(roles[n]) or any(role in _UNMISTAKABLE for role in roles[n])]
        examples = "; ".join(f"pin {n} is {theirs[n]}, not {mine[n]}" for n in (clashing or unlike)[:_EXAMPLES])
        if clashing:
            return Match("no", f"{len(unlike)} of {len(shared)} pins differ: {examples}")
        if unlike:
            return Match("unknown", f"{len(unlike)} of {len(shared)} pins have other names: {examples}")
        if len(shared) < max(counts[0] or 0, len(mine), len(theirs)):
            return Match("unknown", f"the {len(shared)} pins that were read for both agree")
        return Match("yes", f"all {len(shared)} pins agree")

    def _role(self, name: str, evidence: Evidence) -> str | None:
        if evidence.behaviour and name in evidence.behaviour.channels:
            return _LED
        return self._roles.get(re.sub(r"[\s_]", "", name.upper()))


def _name(name: str) -> list[str]:
    """1IN+, IN1+ and +IN1 are one name."""
    return sorted(re.findall(r"[A-Z]+|\d+|[+-]", name.upper().replace("_", "")))


def _sides(package: Record) -> list[float]:
    return sorted([package.length_mm, package.width_mm])
