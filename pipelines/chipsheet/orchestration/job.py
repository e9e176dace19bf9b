"""The job, and running it in this process."""

from __future__ import annotations

import sqlite3
from contextlib import closing

import dagster as dg
import sqlalchemy

from chipsheet.build.options import Progress
from chipsheet.build.plan import Plan
from chipsheet.build.stages import Build
from chipsheet.orchestration.assets import ASSETS
from chipsheet.orchestration.instance import COMMAND_LINE_TAG, open_instance

BUILD_JOB = dg.define_asset_job(
    "build",
    description="Bring the warehouse, the models and the reports up to date.",
    config={"loggers": {"console": {"config": {"log_level": "ERROR"}}}},
)


def with_build(build: dg.ResourceDefinition) -> dg.Definitions:
    """The steps share one staged database, so they run in one process; documents are read in others."""
    resources = {"build": build, "io_manager": dg.mem_io_manager}
    return dg.Definitions(assets=ASSETS, jobs=[BUILD_JOB], resources=resources, executor=dg.in_process_executor)


def execute(plan: Plan, progress: Progress) -> None:
    """Raises whatever stopped the build."""
    with closing(Build(plan, progress)) as build:
        job = with_build(dg.ResourceDefinition.hardcoded_resource(build)).resolve_job_def(BUILD_JOB.name)
        try:
            with open_instance(plan.workspace) as instance:
                quiet = {"loggers": {"console": {"config": {"log_level": "CRITICAL"}}}}
                job.execute_in_process(run_config=quiet, instance=instance, tags=COMMAND_LINE_TAG)
        except dg.DagsterExecutionInterruptedError:
            raise KeyboardInterrupt from None
        except (sqlalchemy.exc.DatabaseError, sqlite3.DatabaseError) as error:
            cause = getattr(error, "orig", error)
            if not build.published:
                raise OSError(f"Dagster cannot record the run in {plan.workspace.dagster_home}: {cause}") from error
