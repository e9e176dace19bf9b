"""Two rows that give one figure two values."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import combinations

from chipsheet.extract.phrases import words_of
from chipsheet.facts import Extraction
from chipsheet.facts.findings import Finding
from chipsheet.facts.package import Package
from chipsheet.facts.specs import Spec
from chipsheet.validate.rows import distinct, same_symbol, tabulated
from chipsheet.validate.suite import finding
from chipsheet.validate.wording import figures, label
from chipsheet.vocabulary import Vocabulary


def table_against_table(extraction: Extraction, vocabulary: Vocabulary) -> Iterator[Finding]:
    topic = vocabulary.topic("validation")
    packages = list(extraction.of(Package))
    alike: dict[object, list[Spec]] = defaultdict(list)
    for spec in distinct(spec for spec in tabulated(extraction) if spec.parameter in topic["single"]):
        if _package_is_clear(spec, packages):
            package = spec.package if len(packages) > 1 else None
            words = _telling_words(spec, packages, topic["generic_words"])
            alike[spec.parameter, spec.variants, package, words].append(spec)
    for rows in alike.values():
        if pair := next((pair for pair in combinations(rows, 2) if _differ(*pair)), None):
            first, second = pair
            message = (
                f"{label(second)} is {figures(second)} ({second.place}),"
                f" but {label(first)} is {figures(first)} ({first.place}), and nothing tells the two apart."
            )
            yield finding("contradiction_tables", message, second, first)


def _package_is_clear(spec: Spec, packages: list[Package]) -> bool:
    """Two thermal resistances may be those of two packages."""
    return spec.unit != "degC/W" or len(packages) == 1 or spec.package is not None


def _telling_words(spec: Spec, packages: list[Package], generic: list[str]) -> frozenset[str]:
    """The words that set a row apart. The name of the only package does not."""
    words = set(words_of(f"{spec.name} {spec.conditions or ''} {spec.group_heading or ''}").split()) - set(generic)
    if len(packages) == 1:
        package = packages[0]
        sizes = [f"{size:g}" for size in (package.length_mm, package.width_mm) if size]
        words -= {*words_of(package.package).split(), f"{package.pin_count}l", *sizes, "x".join(sizes), "mm"}
    return frozenset(words | set(spec.footnotes))


def _differ(one: Spec, other: Spec) -> bool:
    """Rows of one table with one name are told apart by their position, or by something that we have not read."""
    if one.place == other.place or (one.section == other.section and one.name == other.name):
        return False
    if one.symbol and other.symbol and not same_symbol(one, other):
        return False
    bounds = ((one.min, other.min), (one.typ, other.typ), (one.max, other.max))
    return any(first is not None and second is not None and first != second for first, second in bounds)
