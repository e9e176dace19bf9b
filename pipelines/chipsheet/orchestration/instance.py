"""A workspace's own Dagster instance, in which `chipsheet build` and `chipsheet ui` meet."""

from __future__ import annotations

import shutil
import sqlite3
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path

import dagster
import sqlalchemy
import yaml
from dagster import DagsterInstance, DagsterRunStatus, RunsFilter
from dagster._core.storage.event_log import ConsolidatedSqliteEventLogStorage

from chipsheet.build.versions import digest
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
    settings = yaml.safe_dump(_settings(home))
    # The mark is written last, as a killed build may leave half of the tables.
    mark, identity = home / "made-with.txt", digest(dagster.__version__, settings).encode()
    if mark.is_file() and mark.read_bytes() == identity:
        try:
            return _tidied(DagsterInstance.from_config(str(home)))
        except (sqlalchemy.exc.DatabaseError, sqlite3.DatabaseError):
            pass
    shutil.rmtree(home, ignore_errors=True)
    home.mkdir(parents=True)
    (home / "dagster.yaml").write_text(settings, encoding="utf-8")
    instance = DagsterInstance.from_config(str(home))
    mark.write_bytes(identity)
    return instance


def _settings(home: Path) -> dict[str, object]:
    return {
        "telemetry": {"enabled": False},
        "nux": {"enabled": False},
        "compute_logs": {"module": "dagster._core.storage.noop_compute_log_manager", "class": "NoOpComputeLogManager"},
        "event_log_storage": {"module": __name__, "class": "EventLog", "config": {"base_dir": str(home / "events")}},
        # No queue: the workspace's lock takes builds in turn, and is not held for ever by one that was killed.
        "run_coordinator": {"module": "dagster._core.run_coordinator", "class": "DefaultRunCoordinator"},
        "retention": {"sensor": {"purge_after_days": {"skipped": 1}}},
    }


def close_killed_runs(instance: DagsterInstance, tags: Mapping[str, str] | None = None) -> None:
    unfinished = [DagsterRunStatus.NOT_STARTED, DagsterRunStatus.STARTING, DagsterRunStatus.STARTED]
    for run in instance.get_runs(RunsFilter(statuses=unfinished, tags=tags)):
        instance.report_run_failed(run, "The build was killed.")


def _tidied(instance: DagsterInstance) -> DagsterInstance:
    # One of the UI's runs may be alive, and waiting for the lock.
    close_killed_runs(instance, COMMAND_LINE_TAG)
    for run_id in instance.get_run_ids()[RUNS_KEPT:]:
        instance.delete_run(run_id)
    return instance
