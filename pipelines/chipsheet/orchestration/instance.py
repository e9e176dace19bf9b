"""A workspace's own Dagster instance, in which `chipsheet build` and `chipsheet ui` meet."""

from __future__ import annotations

import shutil
import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path

import sqlalchemy
import yaml
from dagster import DagsterInstance, DagsterRunStatus, RunsFilter
from dagster._core.storage.event_log import ConsolidatedSqliteEventLogStorage

from chipsheet.workspace import Workspace

RUNS_KEPT = 200
# Hands the workspace and the options to the processes that Dagster starts.
SETTINGS_VARIABLE = "CHIPSHEET_BUILD"
COMMAND_LINE_TAG = {"chipsheet/started_by": "command line"}


class EventLog(ConsolidatedSqliteEventLogStorage):
    """Keeps one engine. Dagster's makes one for each statement, which costs a second of CPU in every build."""

    @cached_property
    def _engine(self) -> sqlalchemy.Engine:
        return sqlalchemy.create_engine(self._conn_string, connect_args={"timeout": 30})

    @contextmanager
    def _connect(self) -> Iterator[sqlalchemy.Connection]:
        with self._engine.begin() as connection:
            yield connection

    def dispose(self) -> None:
        super().dispose()  # type: ignore[no-untyped-call]
        self._engine.dispose()


def open_instance(workspace: Workspace) -> DagsterInstance:
    """Call it with the workspace locked. The instance holds only the record of runs, so a broken one is made anew."""
    home = workspace.dagster_home
    # The mark holds the version and the place, and is written last: a killed build may leave half of the tables.
    mark, identity = home / "made-by.txt", f"{_dagster_version()} {home}"
    if mark.is_file() and mark.read_bytes() == identity.encode(errors="replace"):
        try:
            return _tidied(DagsterInstance.from_config(str(home)))
        except (sqlalchemy.exc.DatabaseError, sqlite3.DatabaseError):
            pass
    shutil.rmtree(home, ignore_errors=True)
    home.mkdir(parents=True)
    (home / "dagster.yaml").write_text(yaml.safe_dump(_settings(home)), encoding="utf-8")
    instance = DagsterInstance.from_config(str(home))
    mark.write_bytes(identity.encode(errors="replace"))
    return instance


def _dagster_version() -> str:
    from dagster import __version__

    return __version__


def _settings(home: Path) -> dict[str, object]:
    return {
        "telemetry": {"enabled": False},
        "nux": {"enabled": False},
        "compute_logs": {"module": "dagster._core.storage.noop_compute_log_manager", "class": "NoOpComputeLogManager"},
        "event_log_storage": {"module": __name__, "class": "EventLog", "config": {"base_dir": str(home / "events")}},
        "run_queue": {"max_concurrent_runs": 1},
        "retention": {"sensor": {"purge_after_days": {"skipped": 1}}},
    }


def _tidied(instance: DagsterInstance) -> DagsterInstance:
    unfinished = [DagsterRunStatus.NOT_STARTED, DagsterRunStatus.STARTING, DagsterRunStatus.STARTED]
    for run in instance.get_runs(RunsFilter(statuses=unfinished, tags=COMMAND_LINE_TAG)):
        instance.report_run_failed(run, "The build was killed.")
    for run_id in instance.get_run_ids()[RUNS_KEPT:]:
        instance.delete_run(run_id)
    return instance
