"""A package height in the text against the dimension table."""

from collections.abc import Iterator

from chipsheet.extract.prose_figures.heights import PACKAGE_HEIGHT
from chipsheet.facts import Extraction
from chipsheet.facts.behaviour import Statement
from chipsheet.facts.findings import Finding
from chipsheet.facts.package import Dimension, Package
from chipsheet.validate.suite import finding
from chipsheet.vocabulary import Vocabulary

_HEIGHT_SYMBOL = "A"
_ROUNDING_MM = 0.051
# Some drawings use A for the body's length, which is several times its height.
_GREATEST_RATIO = 2


def heights_against_drawings(extraction: Extraction, vocabulary: Vocabulary) -> Iterator[Finding]:
    heights = [each for each in extraction.of(Dimension) if each.symbol == _HEIGHT_SYMBOL and not each.doubt]
    one_package = len(list(extraction.of(Package))) <= 1
    reported = set()
    for claim in extraction.of(Statement):
        if claim.topic != PACKAGE_HEIGHT or claim.value is None or claim.value in reported:
            continue
        drawn = [each for each in heights if one_package or (claim.word and each.package == claim.word)]
        if drawn and all(_rules_out(each, claim.value, claim.bound == "max") for each in drawn):
            reported.add(claim.value)
            printed = " to ".join(f"{length:g}" for length in _lengths(drawn[0]))
            message = (
                f"Package height: the text says {'at most ' if claim.bound == 'max' else ''}{claim.value:g} mm"
                f" ({claim.place}), but dimension {_HEIGHT_SYMBOL} is {printed} mm ({drawn[0].place})."
            )
            yield finding("contradiction_height", message, claim, drawn[0])


def _lengths(dimension: Dimension) -> list[float]:
    printed = [length for length in (dimension.min_mm, dimension.nom_mm, dimension.max_mm) if length is not None]
    return sorted({*printed[:1], *printed[-1:]})


def _rules_out(dimension: Dimension, stated: float, is_limit: bool) -> bool:
    lengths = _lengths(dimension)
    if not lengths or lengths[-1] > stated * _GREATEST_RATIO:
        return False
    if is_limit:
        return lengths[-1] > stated + _ROUNDING_MM
    least = dimension.min_mm or 0
    return not least - _ROUNDING_MM <= stated <= lengths[-1] + _ROUNDING_MM
