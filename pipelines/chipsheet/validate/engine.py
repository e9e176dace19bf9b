"""Great Expectations, offline and quiet: rows in, the positions of the rows that fail out."""

from __future__ import annotations

import gc
import importlib
import sys
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cache
from types import ModuleType
from typing import Any, NamedTuple

# Great Expectations imports these for its distribution tests and charts. We use neither, and both are slow to load.
_UNUSED_IMPORTS = ("scipy.stats", "altair")
_RESULT_FORMAT = {"result_format": "COMPLETE", "partial_unexpected_count": 0, "return_unexpected_index_query": False}


class Expectation(NamedTuple):
    """A class of `great_expectations.expectations` and its arguments, named so that declaring it imports nothing."""

    kind: str
    arguments: Mapping[str, Any]


def at_most(smaller: str, larger: str) -> Expectation:
    arguments = {"column_A": larger, "column_B": smaller, "or_equal": True, "ignore_row_if": "either_value_is_missing"}
    return Expectation("ExpectColumnPairValuesAToBeGreaterThanB", arguments)


def equal(one: str, other: str) -> Expectation:
    arguments = {"column_A": one, "column_B": other, "ignore_row_if": "either_value_is_missing"}
    return Expectation("ExpectColumnPairValuesToBeEqual", arguments)


def between(column: str, low: float, high: float) -> Expectation:
    return Expectation("ExpectColumnValuesToBeBetween", {"column": column, "min_value": low, "max_value": high})


def failing_rows(name: str, rows: Sequence[Mapping[str, Any]], expectations: Sequence[Expectation]) -> list[list[int]]:
    """Run one suite on one DataFrame. For each expectation, the rows that do not meet it."""
    if not rows:
        return [[] for _ in expectations]
    gx = load()
    import pandas as pd

    suite = gx.ExpectationSuite(
        name=name,
        expectations=[
            getattr(gx.expectations, kind)(**arguments, meta={"position": position}, catch_exceptions=False)
            for position, (kind, arguments) in enumerate(expectations)
        ],
    )
    source = _new_context(gx).data_sources.add_pandas("facts")
    batch = source.add_dataframe_asset(name).add_batch_definition_whole_dataframe("all documents")
    outcome = batch.get_batch({"dataframe": pd.DataFrame(rows)}).validate(suite, result_format=_RESULT_FORMAT)
    results = sorted(outcome.results, key=lambda result: result.expectation_config.meta["position"])
    return [[] if result.success else list(result.result["unexpected_index_list"]) for result in results]


@cache
def load() -> Any:
    """The `great_expectations` module, imported with less work than usual."""
    with _without_garbage_collection(), _deferring(_UNUSED_IMPORTS):
        return importlib.import_module("great_expectations")


def _new_context(gx: Any) -> Any:
    from great_expectations.data_context.types import base

    config = base.DataContextConfig(
        analytics_enabled=False,
        progress_bars=base.ProgressBarsConfig(globally=False),
        store_backend_defaults=base.InMemoryStoreBackendDefaults(init_temp_docs_sites=False),
    )
    return gx.get_context(mode="ephemeral", project_config=config)


@contextmanager
def _without_garbage_collection() -> Iterator[None]:
    """An import makes many objects and no garbage, and the collector would walk them again and again."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            if not gc.get_freeze_count():  # moves them to the oldest generation without a walk
                gc.freeze()
                gc.unfreeze()
            gc.enable()


class _DeferredModule(ModuleType):
    """Stands for a module until one of its attributes is wanted."""

    def __getattr__(self, attribute: str) -> Any:
        if sys.modules.get(self.__name__) is self:
            del sys.modules[self.__name__]
        return getattr(importlib.import_module(self.__name__), attribute)


@contextmanager
def _deferring(names: Sequence[str]) -> Iterator[None]:
    """Only imports made inside the block get a stand-in; everyone else gets the real module."""
    sys.modules.update({name: _DeferredModule(name) for name in names if name not in sys.modules})
    try:
        yield
    finally:
        for name in names:
            if isinstance(sys.modules.get(name), _DeferredModule):
                del sys.modules[name]
