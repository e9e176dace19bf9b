"""Vendors' names for figures, mapped to the neutral keys of vocabulary/parameters.yaml."""

import re
from dataclasses import dataclass
from typing import Any

from chipsheet.extract.phrases import Phrases, words_of
from chipsheet.vocabulary import Vocabulary

_SYMBOL_SUFFIX = re.compile(r"(?<=\w{3})(?: ?\(\w+\)|\d)$")
_LONGEST_NAME = 200


@dataclass(frozen=True)
class Parameter:
    key: str
    unit: str
    plausible: tuple[float, float] | None  # magnitudes; zero is always plausible
    names: Phrases
    symbols: frozenset[str]
    unless: Phrases
    refine: dict[str, Phrases]
    sections: frozenset[str]
    has_typical: bool

    def allows(self, size: float | None) -> bool:
        return not size or not self.plausible or self.plausible[0] <= size <= self.plausible[1]


def parameters(vocabulary: Vocabulary) -> dict[str, Parameter]:
    """Every key, in the order in which they are tried."""
    return vocabulary.compiled(_parameters)


def parameter_key(
    vocabulary: Vocabulary,
    name: str,
    unit: str | None,
    symbol: str | None = None,
    conditions: str | None = None,
    section: str = "electrical",
    size: float | None = None,
) -> str | None:
    """The key of a row, or None. `unit` is the ASCII unit.

    Where several keys fit, `size` (the row's largest magnitude) picks the first for which it is plausible. If it is
    plausible for none, a key that the name gives is kept, so that validation questions the number.
    """
    words = words_of(name[:_LONGEST_NAME])
    # VIL(STB) and VIL2 are VIL.
    symbols = {_bare(symbol), _bare(_SYMBOL_SUFFIX.sub("", symbol))} if symbol else set()
    implausible = None
    for parameter in vocabulary.compiled(_by_unit).get(unit or "", ()):
        if parameter.sections and section not in parameter.sections:
            continue
        by_name = parameter.names.found_in(words)
        if (by_name or not parameter.symbols.isdisjoint(symbols)) and not parameter.unless.found_in(words):
            texts = [*(words_of((text or "")[:_LONGEST_NAME]) for text in (conditions, symbol)), words]
            refined = [key for text in texts for key, phrases in parameter.refine.items() if phrases.found_in(text)]
            for key in (*refined, parameter.key):
                if parameters(vocabulary).get(key, parameter).allows(size):
                    return key
            implausible = implausible or (parameter.key if by_name else None)
    return implausible


def _bare(symbol: str) -> str:
    return re.sub(r"[\s()_]", "", symbol).replace("ƒ", "f").upper()


def _parameter(key: str, entry: dict[str, Any]) -> Parameter:
    plausible = entry.get("plausible")
    return Parameter(
        key=key,
        unit=entry.get("unit", ""),
        plausible=(float(plausible[0]), float(plausible[1])) if plausible else None,
        names=Phrases(entry.get("names", ())),
        symbols=frozenset(_bare(str(symbol)) for symbol in entry.get("symbols", ())),
        unless=Phrases(entry.get("unless", ())),
        refine={other: Phrases(phrases) for other, phrases in entry.get("refine", {}).items()},
        sections=frozenset(entry.get("sections", ())),
        has_typical=bool(entry.get("has_typical")),
    )


def _parameters(vocabulary: Vocabulary) -> dict[str, Parameter]:
    return {key: _parameter(key, entry) for key, entry in vocabulary.topic("parameters").items()}


def _by_unit(vocabulary: Vocabulary) -> dict[str, list[Parameter]]:
    by_unit: dict[str, list[Parameter]] = {}
    for parameter in parameters(vocabulary).values():
        by_unit.setdefault(parameter.unit, []).append(parameter)
    return by_unit
