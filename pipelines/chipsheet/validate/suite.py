"""How a suite is declared: the rows that a document gives it, and the rules that those rows must meet."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from chipsheet.facts import Extraction
from chipsheet.facts.base import Fact
from chipsheet.facts.findings import Finding, Severity
from chipsheet.validate.engine import Expectation
from chipsheet.vocabulary import Vocabulary

MISSING = float("nan")


class Row(NamedTuple):
    """One row of a suite's DataFrame, the fact that it is about, and the fact that it is held against."""

    values: Mapping[str, Any]
    fact: Any
    other: Any = None


@dataclass(frozen=True)
class Rule:
    """A row that fails any of `expectations` gets one finding, and its fact a doubt if the rule `doubts`."""

    name: str
    expectations: tuple[Expectation, ...]
    message: Callable[[Row], str]
    doubts: bool = False
    severity: Severity = "warning"


@dataclass(frozen=True)
class Suite:
    name: str
    description: str
    rows: Callable[[Extraction, Vocabulary], Iterable[Row]]
    rules: tuple[Rule, ...]


def or_missing(number: float | None) -> float:
    return MISSING if number is None else float(number)


def finding(rule: str, message: str, fact: Fact, other: Fact | None = None, severity: Severity = "warning") -> Finding:
    """A finding at `fact`, which cites `other` as its second place."""
    return Finding(
        rule=rule,
        severity=severity,
        message=message,
        place=fact.place,
        source_text=fact.source_text,
        other_page=other.place.page if other else None,
        other_line=other.place.line if other else None,
    )
