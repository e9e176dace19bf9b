"""The build as assets. Their data is in the warehouse, so they pass nothing but their order."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import dagster as dg
from duckdb import DuckDBPyConnection

from chipsheet.build.stages import Build
from chipsheet.store.facts import suite_failures
from chipsheet.store.views import views
from chipsheet.validate import SUITES

_PREVIEW_ROWS = 5
_PREVIEW_WIDTH = 80
_UNREADABLE_IN_PREVIEWS = ("box", "source_text", "fact_id", "spec_id", "behaviour", "sha256")
_VIEWS = {view.name: view for view in views() if "." not in view.name}
_FACT_VIEWS = [name for name in _VIEWS if name not in ("models", "part_sources", "changes", "findings")]
_MODEL_INPUTS = (
    "part_sources",
    "specs",
    "conditions",
    "pins",
    "registers",
    "register_fields",
    "settings",
    "statements",
)
_CHECKED_VIEWS = {"pin_counts": "pins", "dimensions": "dimensions", "code_tables": "settings", "registers": "registers"}

Result = dg.MaterializeResult[None]


def _spec(view: str, deps: Sequence[str]) -> dg.AssetSpec:
    return dg.AssetSpec(view, deps=deps, description=_VIEWS[view].meaning, kinds={"duckdb"})


def _checked_view(suite: str) -> str:
    return _CHECKED_VIEWS.get(suite, "specs")


@dg.asset(description="One file in raw_datasheets/, known by its content.")
def raw_datasheets(build: dg.ResourceParam[Build]) -> Result:
    plan = build.plan
    rows = [(source.file, source.sha256) for source in plan.sources]
    return dg.MaterializeResult(metadata={"changed": len(plan.touched), **_rows_metadata(("file", "sha256"), rows)})


@dg.asset(
    deps=[raw_datasheets],
    description="One content that this run read, or took from the cache of its extractor's version.",
)
def extractions(build: dg.ResourceParam[Build]) -> Result:
    failures, read_now = build.extractions.failures, set(build.extractions.read_now)
    rows = [
        (file, failures[content].rejection if content in failures else "read" if content in read_now else "cached")
        for content, file in build.plan.to_load.items()
    ]
    counts: dict[str, Any] = {"read": len(read_now), "rejected": len(failures), "extractor": build.plan.extractor}
    return dg.MaterializeResult(metadata={**counts, **_rows_metadata(("file", "outcome"), rows)})


@dg.multi_asset(
    specs=[
        *(_spec(view, ["extractions"]) for view in _FACT_VIEWS),
        _spec("part_sources", ["documents", "parts"]),
        _spec("changes", ["documents", "specs", "pins"]),
    ],
    check_specs=[
        dg.AssetCheckSpec(suite, asset=_checked_view(suite), description=description)
        for suite, description in SUITES.items()
    ],
)
def facts(build: dg.ResourceParam[Build]) -> Iterator[Result | dg.AssetCheckResult]:
    """Correct, validate and store. A check that fails gives findings, and stops nothing."""
    _ = build.facts
    for view in (*_FACT_VIEWS, "part_sources", "changes"):
        yield dg.MaterializeResult(asset_key=view, metadata=_view_metadata(build.db, view))
    by_suite = suite_failures(build.db)
    for suite in SUITES:
        failures = by_suite.get(suite, [])
        metadata = {"rows checked in this run": build.loader.rows_checked[suite], "failures": len(failures)}
        yield dg.AssetCheckResult(
            asset_key=_checked_view(suite),
            check_name=suite,
            passed=not failures,
            severity=dg.AssetCheckSeverity.WARN,
            metadata={**metadata, "preview": _preview(("file", "rule", "message"), failures)},
        )


@dg.multi_asset(specs=[_spec("models", _MODEL_INPUTS)])
def models(build: dg.ResourceParam[Build]) -> Result:
    _ = build.models
    return dg.MaterializeResult(metadata=_view_metadata(build.db, "models"))


@dg.multi_asset(
    specs=[
        dg.AssetSpec(
            "comparison",
            deps=["models", "specs", "packages"],
            description="One part, with a column for each compared figure.",
            kinds={"duckdb"},
        ),
        _spec("findings", ["extractions", "specs", "models"]),
    ]
)
def comparison(build: dg.ResourceParam[Build]) -> Iterator[Result]:
    _ = build.matrix
    for view in ("comparison", "findings"):
        yield dg.MaterializeResult(asset_key=view, metadata=_view_metadata(build.db, view))


@dg.asset(
    deps=["comparison", "findings", "changes"],
    description="The database, the model modules and the reports, swapped in. A run without it publishes nothing.",
)
def warehouse(build: dg.ResourceParam[Build]) -> Result:
    build.publish()
    path = build.workspace.database
    return dg.MaterializeResult(metadata={"path": dg.MetadataValue.path(path), "bytes": path.stat().st_size})


ASSETS = (raw_datasheets, extractions, facts, models, comparison, warehouse)


def _view_metadata(db: DuckDBPyConnection, view: str) -> dict[str, Any]:
    count = db.execute(f"SELECT count(*) FROM {view}").fetchall()[0][0]
    metadata: dict[str, Any] = {"dagster/row_count": count}
    if count:
        columns = f"COLUMNS(lambda name: name NOT IN {_UNREADABLE_IN_PREVIEWS})"
        result = db.execute(f"SELECT {columns} FROM {view} LIMIT {_PREVIEW_ROWS}")
        metadata["preview"] = _preview([column[0] for column in result.description], result.fetchall())
    return metadata


def _rows_metadata(columns: Sequence[str], rows: Sequence[Sequence[Any]]) -> dict[str, Any]:
    return {"dagster/row_count": len(rows), "preview": _preview(columns, rows)}


def _preview(columns: Sequence[str], rows: Sequence[Sequence[Any]]) -> dg.MetadataValue[Any]:
    """A table rather than Markdown, in which a datasheet's text could act as markup."""
    records = [dg.TableRecord(dict(zip(columns, _texts(row), strict=True))) for row in rows[:_PREVIEW_ROWS]]
    return dg.MetadataValue.table(records, dg.TableSchema([dg.TableColumn(name) for name in columns]))


def _texts(row: Iterable[Any]) -> list[str]:
    return ["" if value is None else str(value)[:_PREVIEW_WIDTH] for value in row]
