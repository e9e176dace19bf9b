"""Applying corrections to one document. One that no longer fits changes nothing, and becomes a finding."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from typing import Any

from chipsheet.corrections.entries import KINDS, PLACE_KEYS, Correction
from chipsheet.extract.conditions import parse_conditions, with_defaults
from chipsheet.extract.parameters import parameter_key, parameters
from chipsheet.facts import Extraction
from chipsheet.facts.base import Fact
from chipsheet.facts.findings import Finding, Severity
from chipsheet.facts.identity import PartNumber
from chipsheet.facts.specs import Spec
from chipsheet.notation import BOUNDS, bound_text, exact
from chipsheet.read.document import Place
from chipsheet.read.inline import tidy
from chipsheet.vocabulary import Vocabulary

# Columns that tell an added row from the printed ones.
_IDENTIFYING = {
    "specs": ("section", "parameter", "name", "conditions", "variants", "package"),
    "pins": ("package", "number"),
    "dimensions": ("package", "symbol"),
    "packages": ("package",),
    "registers": ("name",),
    "register_fields": ("register", "name"),
    "settings": ("code", "pulses", "resistance", "pin_state", "pins", "registers", "condition", "channels"),
}


class _MisfitError(Exception):
    def __init__(self, cause: str, place: Place | None = None, rule: str = "correction_stale") -> None:
        super().__init__(cause)
        self.place, self.rule = place or Place(), rule


class Corrector:
    """Changes an extraction in place, and remembers what was printed."""

    def __init__(self, extraction: Extraction, vocabulary: Vocabulary) -> None:
        self.extraction = extraction
        self.vocabulary = vocabulary
        self.corrected: set[int] = set()  # positions in extraction.facts
        self.superseded: list[Fact] = []

    def apply(self, corrections: Iterable[Correction], files: Collection[str]) -> list[Correction]:
        """Apply those that concern this document, and return them. They come from `values.resolved`."""
        concerned = []
        for correction in corrections:
            if correction.concerns(files, self._parts(), self.extraction.identity.revision):
                concerned.append(correction)
                try:
                    done, place = self._apply(correction)
                except _MisfitError as misfit:
                    self._report(misfit.rule, "error", f"{correction.name} was not applied: {misfit}.", misfit.place)
                else:
                    self._report("correction_applied", "info", f"{correction.name} {done}: {correction.reason}", place)
        return concerned

    def _parts(self) -> list[str]:
        numbers = [fact.part for fact in (*self.extraction.facts, *self.superseded) if isinstance(fact, PartNumber)]
        return [*numbers, *filter(None, [self.extraction.identity.part])]

    def _report(self, rule: str, severity: Severity, message: str, place: Place) -> None:
        self.extraction.facts.append(Finding(rule=rule, severity=severity, message=message, place=place))

    def _apply(self, correction: Correction) -> tuple[str, Place]:
        if correction.table == "documents":
            return self._set_identity(correction), Place()
        if correction.action == "add":
            return f"adds {_described(correction.values)}", self._add(correction)
        position = self._position(correction)
        old = self.extraction.facts[position]
        if correction.action == "remove":
            self._remove(position)
            return f"removes the row with {_described({**correction.row, **correction.was})}", old.place
        self._put(position, self._changed(old, correction.values))
        return _change(old, correction.values), old.place

    def _set_identity(self, correction: Correction) -> str:
        old = self.extraction.identity
        if not _fits(old, {**correction.row, **correction.was}):
            raise _MisfitError(f"the datasheet now reads {_reading(old, {**correction.row, **correction.was})}")
        self.extraction.identity = new = replace(old, **correction.values)
        if new.part != old.part:
            numbers = {f.part: i for i, f in enumerate(self.extraction.facts) if isinstance(f, PartNumber)}
            if new.part and new.part not in numbers:
                self._put(len(self.extraction.facts), PartNumber(part=new.part, source_text=correction.reason))
            if old.part in numbers:
                self._remove(numbers[old.part])
        return _change(old, correction.values)

    def _add(self, correction: Correction) -> Place:
        values = dict(correction.values)
        place = Place(*(values.pop(key, None) for key in PLACE_KEYS))
        kind = KINDS[correction.table]
        required = {name: value for name, value in values.items() if name not in (*BOUNDS, "unit")}
        new = self._changed(kind(**required, place=place, source_text=correction.reason), values)
        identity = {name: getattr(new, name) for name in _IDENTIFYING[correction.table]}
        if isinstance(new, Spec):
            del identity["name" if new.parameter else "parameter"]
        for printed in self.extraction.of(kind):
            if not getattr(printed, "doubt", None) and _fits(printed, identity):
                raise _MisfitError(
                    f"the datasheet has that row, on {printed.place}; use `set` to change it", printed.place
                )
        self._put(len(self.extraction.facts), new)
        return place

    def _position(self, correction: Correction) -> int:
        facts = self.extraction.facts
        rows = [i for i, fact in enumerate(facts) if fact.view == correction.table and _is_for(fact, correction.part)]
        named = [i for i in rows if _fits(facts[i], correction.row)]
        named = named or [i for i in rows if _fits(facts[i], correction.row, loosely=True)]
        if not named:
            raise _MisfitError(f"no row has {_described(correction.row)}")
        tied = [i for i in named if _fits(facts[i], correction.was)]
        if not tied:
            readings = "; ".join(f"{_reading(facts[i], correction.was)} on {facts[i].place}" for i in named[:4])
            expected = _described(correction.was)
            raise _MisfitError(f"it corrects {expected}, but the datasheet now reads {readings}", facts[named[0]].place)
        if len(tied) > 1:
            places = ", ".join(dict.fromkeys(str(facts[i].place) for i in tied))
            cause = f"{len(tied)} rows fit ({places}); add columns to `row` until one does"
            raise _MisfitError(cause, facts[tied[0]].place, "correction_ambiguous")
        return tied[0]

    def _changed(self, old: Any, values: Mapping[str, Any]) -> Fact:
        new: Fact = replace(old, **values, **({"doubt": None} if hasattr(old, "doubt") else {}))
        if not isinstance(new, Spec):
            return new
        if new.unit != old.unit:
            kept = [bound for bound in BOUNDS if bound not in values and getattr(old, bound) is not None]
            if (old.unit and not new.unit) or (kept and any(bound in values for bound in BOUNDS)):
                cause = f"the row's unit is {old.unit or 'none'}; write figures in it, or set every figure of the row"
                raise _MisfitError(cause, old.place, "correction_unit")
        if "conditions" in values:
            defaults = [condition for condition in old.test_conditions if condition.scope == "table"]
            own = parse_conditions(tidy(new.conditions or ""), self.vocabulary)
            new = replace(new, test_conditions=with_defaults(own, defaults))
        return replace(new, origin="correction", parameter=self._key(new, given="parameter" in values))

    def _key(self, spec: Spec, given: bool) -> str | None:
        if not spec.parameter and not given:
            return parameter_key(self.vocabulary, spec.name, spec.unit, spec.symbol, spec.conditions, spec.section)
        known = parameters(self.vocabulary).get(spec.parameter or "")
        if known and known.unit and not spec.unit:
            raise _MisfitError(f"{known.key} needs figures with a unit ({known.unit})", spec.place, "correction_unit")
        return spec.parameter

    def _put(self, position: int, fact: Fact) -> None:
        self._keep_printed(position)
        self.extraction.facts[position : position + 1] = [fact]
        self.corrected.add(position)

    def _remove(self, position: int) -> None:
        self._keep_printed(position)
        del self.extraction.facts[position]
        self.corrected = {other - (other > position) for other in self.corrected if other != position}

    def _keep_printed(self, position: int) -> None:
        if position not in self.corrected:
            self.superseded += self.extraction.facts[position : position + 1]


def _is_for(fact: Fact, part: str | None) -> bool:
    variants = getattr(fact, "variants", None)
    return not (part and variants) or part.upper() in map(str.upper, variants)


def _column(fact: Any, name: str) -> Any:
    return getattr(fact.place if name in PLACE_KEYS else fact, name)


def _fits(fact: Any, wanted: Mapping[str, Any], loosely: bool = False) -> bool:
    """Text is compared without case and spaces; `loosely`, part of a name or of the conditions is enough."""
    for name, value in wanted.items():
        actual = _column(fact, name)
        if isinstance(value, str) and isinstance(actual, str):
            part, whole = ("".join(tidy(text).casefold().split()) for text in (value, actual))
            fits = part in whole if loosely and name in ("name", "conditions") else part == whole
        elif isinstance(value, float) and isinstance(actual, float):
            fits = math.isclose(value, actual, rel_tol=1e-9)
        else:
            fits = value == actual
        if not fits:
            return False
    return True


def _shown(values: Mapping[str, Any]) -> list[str]:
    """The unit and the expressions are shown with the figures that they belong to."""
    implied = {"unit", *(f"{bound}_expression" for bound in BOUNDS)} if values.keys() & set(BOUNDS) else set()
    return [name for name in values if name not in implied]


def _described(values: Mapping[str, Any]) -> str:
    def text(name: str) -> Any:
        if name in BOUNDS and values[name] is not None:
            return exact(values[name], values.get("unit"))
        return values.get(f"{name}_expression") or values[name]

    return ", ".join(f"{name} {_or_nothing(text(name))}" for name in _shown(values))


def _reading(fact: Any, values: Mapping[str, Any]) -> str:
    texts = {name: bound_text(fact, name) if name in BOUNDS else _column(fact, name) for name in _shown(values)}
    return ", ".join(f"{name} {_or_nothing(text)}" for name, text in texts.items())


def _change(old: Any, values: Mapping[str, Any]) -> str:
    return f"replaces {_reading(old, values)} with {_described(values)}"


def _or_nothing(value: Any) -> Any:
    return "(none)" if value is None or value == "" else value
