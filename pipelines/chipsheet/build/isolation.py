"""Working on many documents at once, without letting one of them stop the rest."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TypeVar

import duckdb

from chipsheet.build.worker import describe_fault
from chipsheet.errors import ChipsheetError, is_interruption
from chipsheet.sim.errors import ModelError

T = TypeVar("T")

_GENERAL = (ChipsheetError, OSError, MemoryError, ImportError, duckdb.OperationalError, duckdb.FatalException)


def isolating(work: Callable[[Sequence[T]], None], items: Sequence[T], batch_size: int) -> dict[T, str]:
    """Do `work` in batches, halving one that fails until the culprits are found. Returns them with their faults."""
    faults: dict[T, str] = {}
    for start in range(0, len(items), batch_size):
        batch = items[start : start + batch_size]
        try:
            work(batch)
        except Exception as error:
            if _is_general(error):
                raise
            if len(batch) == 1:
                faults[batch[0]] = describe_fault(error)
            else:
                faults |= isolating(work, batch, (len(batch) + 1) // 2)
    return faults


def _is_general(error: Exception) -> bool:
    """Whether no document is to blame. A model that refuses its own datasheet's facts is that datasheet's fault."""
    return is_interruption(error) or (isinstance(error, _GENERAL) and not isinstance(error, ModelError))
