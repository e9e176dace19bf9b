"""Every kind of fact, each declared once with the meaning of its columns."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import TypeVar

from chipsheet.facts.base import Fact
from chipsheet.facts.behaviour import Setting, Statement
from chipsheet.facts.findings import Finding, SourceTable
from chipsheet.facts.identity import Identity, PartNumber
from chipsheet.facts.package import Dimension, OrderNumber, Package, Pin
from chipsheet.facts.registers import Register, RegisterField
from chipsheet.facts.specs import Footnote, Spec

F = TypeVar("F", bound=Fact)

FACT_TYPES: tuple[type[Fact], ...] = (
    PartNumber,
    Spec,
    Footnote,
    Pin,
    Package,
    Dimension,
    OrderNumber,
    Register,
    RegisterField,
    Setting,
    Statement,
    SourceTable,
    Finding,
)


@dataclass
class Extraction:
    """Everything read from one document."""

    identity: Identity = field(default_factory=Identity)
    facts: list[Fact] = field(default_factory=list)

    def of(self, kind: type[F]) -> Iterator[F]:
        return (fact for fact in self.facts if isinstance(fact, kind))
