"""Runs each suite once over all documents, and hands every failure back to its own document."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from typing import TypeVar

from chipsheet.facts import Extraction
from chipsheet.facts.base import Fact
from chipsheet.facts.findings import Finding
from chipsheet.facts.specs import Spec
from chipsheet.validate import code_tables, packages, ratings, registers, specs
from chipsheet.validate.contradictions import CROSS_CHECKS
from chipsheet.validate.engine import failing_rows
from chipsheet.validate.suite import Row, Rule, Suite, finding
from chipsheet.vocabulary import Vocabulary

T = TypeVar("T")

# A row that one suite doubts is left out of the later ones, so that one misreading gives one finding.
_SUITES = (
    specs.UNITS,
    specs.VALUE_ORDER,
    specs.PLAUSIBLE_RANGES,
    ratings.RATINGS,
    packages.PIN_COUNTS,
    packages.DIMENSIONS,
    code_tables.CODE_TABLES,
    registers.REGISTERS,
)
_CONTRADICTIONS = "contradictions"

SUITES: dict[str, str] = {suite.name: suite.description for suite in _SUITES} | {
    _CONTRADICTIONS: "No datasheet is at odds with itself."
}
"""The name and description of each entry of `ValidationReport.suites`, in order."""


@dataclass(frozen=True)
class SuiteResult:
    """How one suite went: the rows that it checked, and its findings with their files."""

    name: str
    checked: int
    failures: tuple[tuple[str, Finding], ...]

    @property
    def passed(self) -> bool:
        return not self.failures


@dataclass(frozen=True)
class ValidationReport:
    extractions: dict[str, Extraction]
    suites: tuple[SuiteResult, ...]


def validate(extractions: Mapping[str, Extraction], vocabulary: Vocabulary) -> ValidationReport:
    """Copies of `extractions` with doubts set and findings added. No document's result depends on another's."""
    checked = {file: replace(extraction, facts=list(extraction.facts)) for file, extraction in extractions.items()}
    results = [_run_suite(suite, checked, vocabulary) for suite in _SUITES]
    return ValidationReport(checked, (*results, _cross_check(checked, vocabulary)))


def _run_suite(suite: Suite, extractions: Mapping[str, Extraction], vocabulary: Vocabulary) -> SuiteResult:
    rows = [
        (file, row)
        for file, extraction in extractions.items()
        for row in _guarded(suite.name, suite.rows, extraction, vocabulary)
    ]
    expectations = [expectation for rule in suite.rules for expectation in rule.expectations]
    outcomes = iter(failing_rows(suite.name, [row.values for _, row in rows], expectations))
    failures = []
    for rule in suite.rules:
        for position in sorted({position for _ in rule.expectations for position in next(outcomes)}):
            file, row = rows[position]
            failures.append((file, _record(rule, row, extractions[file])))
    return SuiteResult(suite.name, len(rows), tuple(failures))


def _cross_check(extractions: Mapping[str, Extraction], vocabulary: Vocabulary) -> SuiteResult:
    """The result also lists the contradictions that extraction found in the text."""
    for extraction in extractions.values():
        for check in CROSS_CHECKS:
            extraction.facts.extend(_guarded(check.__name__, check, extraction, vocabulary))
    failures = tuple(
        (file, found)
        for file, extraction in extractions.items()
        for found in extraction.of(Finding)
        if found.rule.startswith("contradiction")
    )
    return SuiteResult(_CONTRADICTIONS, len(extractions), failures)


def _guarded(
    name: str, work: Callable[[Extraction, Vocabulary], Iterable[T]], extraction: Extraction, vocabulary: Vocabulary
) -> list[T]:
    """Facts that break a check cost their own document that one check."""
    try:
        return list(work(extraction, vocabulary))
    except Exception as error:
        message = f"The check '{name}' could not be run on this document: {type(error).__name__}: {error}"
        extraction.facts.append(Finding(rule="check_not_run", severity="error", message=message))
        return []


def _record(rule: Rule, row: Row, extraction: Extraction) -> Finding:
    found = finding(rule.name, rule.message(row), row.fact, row.other, rule.severity)
    if rule.doubts and not _is_corrected(row.fact, extraction):
        doubted = replace(row.fact, doubt=found.message)
        extraction.facts[:] = [doubted if fact is row.fact else fact for fact in extraction.facts]
    extraction.facts.append(found)
    return found


def _is_corrected(fact: Fact, extraction: Extraction) -> bool:
    """A correction is the user's last word: it is questioned, but stays in use. Only specs record their origin."""
    if isinstance(fact, Spec):
        return fact.origin == "correction"
    return any(each.rule == "correction_applied" and each.place == fact.place for each in extraction.of(Finding))
