"""Working on many documents at once, without letting one of them stop the rest."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TypeVar

import duckdb

from chipsheet.build.worker import describe_fault
from chipsheet.errors import ChipsheetError, is_interruption

T = TypeVar("T")

# No document is to blame for these.
_GENERAL = (ChipsheetError, OSError, MemoryError, ImportError, duckdb.OperationalError, duckdb.FatalException)


def isolating(work: Callable[[Sequence[T]], None], items: Sequence[T], batch_size: int) -> dict[T, str]:
    """Do `work` in batches, halving one that fails until the culprits are found. Returns them with their faults."""
    faults: dict[T, str] = {}
    for start in range(0, len(items), batch_size):
        batch = items[start : start + batch_size]
        try:
            work(batch)
        except _GENERAL:
            raise
        except Exception as error:
            if is_interruption(error):
                raise
            if len(batch) == 1:
                faults[batch[0]] = describe_fault(error)
            else:
                faults |= isolating(work, batch, (len(batch) + 1) // 2)
    return faults
