"""What Dagster loads for `chipsheet ui`: the assets, their job, and a sensor on the workspace."""

import json
import os
import time
from collections.abc import Iterator
from contextlib import closing

import dagster as dg

from chipsheet.build.options import Limits, Options, Progress
from chipsheet.build.plan import Plan
from chipsheet.build.publish import exclusive
from chipsheet.build.stages import Build
from chipsheet.build.watching import RETRY_SECONDS, settled_state
from chipsheet.orchestration.instance import SETTINGS_VARIABLE
from chipsheet.orchestration.job import BUILD_JOB, with_build
from chipsheet.workspace import Workspace

_SENSOR_SECONDS = 5


class _LoggedProgress(Progress):
    def __init__(self, context: dg.InitResourceContext) -> None:
        self._log = context.log

    def note(self, message: str) -> None:
        if self._log:
            self._log.info(message)


def definitions_for(workspace: Workspace, options: Options, launch: str = "") -> dg.Definitions:
    """A new `launch` builds once even if no file has changed: Chipsheet may have, or the last run may have died."""

    @dg.resource(description="The workspace, locked for one build.")
    def build(context: dg.InitResourceContext) -> Iterator[Build]:
        progress = _LoggedProgress(context)
        with exclusive(workspace, progress), closing(Build(Plan(workspace, options, progress), progress)) as staged:
            yield staged

    @dg.sensor(
        job=BUILD_JOB,
        minimum_interval_seconds=_SENSOR_SECONDS,
        default_status=dg.DefaultSensorStatus.RUNNING,
        description="Builds when raw_datasheets/ or specs/ has changed and come to rest.",
    )
    def files_changed(context: dg.SensorEvaluationContext) -> dg.RunRequest | dg.SkipReason:
        state = settled_state(workspace)
        if state is None:
            return dg.SkipReason("A file is still being written.")
        if f"{launch} {state}" == context.cursor and not _due_for_retry(context.instance):
            return dg.SkipReason("Nothing has changed.")
        context.update_cursor(f"{launch} {state}")
        return dg.RunRequest()

    return dg.Definitions.merge(with_build(build), dg.Definitions(sensors=[files_changed]))


def _due_for_retry(instance: dg.DagsterInstance) -> bool:
    """The latest build failed a while ago, and the cause, such as a full disk, may have passed."""
    return any(
        record.dagster_run.is_failure and time.time() - record.update_timestamp.timestamp() > RETRY_SECONDS
        for record in instance.get_run_records(limit=1)
    )


def _from_environment() -> dg.Definitions:
    if SETTINGS_VARIABLE not in os.environ:
        return definitions_for(Workspace.at("."), Options())
    root, (jobs, scheduler, limits, *_), launch = json.loads(os.environ[SETTINGS_VARIABLE])
    return definitions_for(Workspace.at(root), Options(jobs, scheduler, Limits(*limits)), launch)


defs = _from_environment()
