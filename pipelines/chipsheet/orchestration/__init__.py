"""Dagster runs the build. Its assets, checks and sensor are thin wrappers over `chipsheet.build`."""

from __future__ import annotations

from chipsheet.build.options import Options, Progress
from chipsheet.build.plan import Plan
from chipsheet.build.publish import exclusive
from chipsheet.build.summary import Summary, summarize
from chipsheet.workspace import Workspace


def run_build(workspace: Workspace, options: Options | None = None, progress: Progress | None = None) -> Summary:
    """Bring a workspace's warehouse up to date. If it is, neither Dagster nor Great Expectations is imported."""
    progress = progress or Progress()
    with exclusive(workspace, progress):
        plan = Plan(workspace, options or Options(), progress)
        if plan.up_to_date:
            return summarize(plan, built=False)
        from chipsheet.orchestration.job import execute

        execute(plan, progress)
        return summarize(plan, built=True)
