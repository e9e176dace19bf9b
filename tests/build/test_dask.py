"""A real scheduler and two workers, on loopback."""

import socket
import subprocess
import sys
from contextlib import ExitStack

import pytest

from building import Folder, Notes, datasheet
from chipsheet.build import cluster, plan
from chipsheet.errors import ChipsheetError

distributed = pytest.importorskip("distributed")

FILES = {f"{n}.md": datasheet(f"QX44{n:02}", quiescent=str(20 + n)) for n in range(16)} | {"empty.txt": ""}


@pytest.fixture
def scheduler():
    """Its address. It runs in a thread of this process."""
    options = {"host": "127.0.0.1", "scheduler_port": 0, "dashboard_address": "127.0.0.1:0", "protocol": "tcp://"}
    with distributed.LocalCluster(n_workers=0, scheduler_kwargs={"dashboard": False}, **options) as local:
        yield local.scheduler_address


@pytest.fixture
def workers(scheduler, tmp_path):
    command = [sys.executable, "-m", "distributed.cli.dask_worker", scheduler, "--host=127.0.0.1", "--nthreads=1"]
    command += ["--no-nanny", "--no-dashboard", "--dashboard-address=127.0.0.1:0", f"--local-directory={tmp_path}"]
    with ExitStack() as stack:
        processes = [stack.enter_context(subprocess.Popen(command, cwd=tmp_path)) for _ in range(2)]
        for process in processes:
            stack.callback(process.kill)
        with distributed.Client(scheduler) as client:
            client.wait_for_workers(2, timeout=120)
        yield processes


def test_a_worker_killed_midway_gives_the_same_warehouse_and_another_version_is_refused(
    scheduler, workers, tmp_path, monkeypatch
):
    class Killer(Notes):
        def advance(self, stage, done, total):
            if (stage, done) == ("Reading", 4):
                workers[0].kill()

    local, remote = Folder(tmp_path / "local", FILES), Folder(tmp_path / "remote", FILES)
    local.build()
    remote.progress = Killer()
    remote.build(scheduler=scheduler)
    assert workers[0].poll() is not None
    assert remote.read == []
    assert len(remote.quiescent()) == 16
    assert remote.published() == local.published()

    monkeypatch.setattr(plan, "extractor_version", lambda vocabulary: "another")
    with pytest.raises(ChipsheetError, match="install the same versions"):
        remote.build(scheduler=scheduler, force=True)


def test_a_cluster_without_workers_is_named(scheduler, built, monkeypatch):
    monkeypatch.setattr(cluster, "WITHOUT_WORKERS_SECONDS", 0)
    with pytest.raises(ChipsheetError, match="had no worker"):
        built.build(scheduler=scheduler, force=True)


def test_a_scheduler_that_does_not_answer_is_named(built, monkeypatch):
    monkeypatch.setattr(cluster, "CONNECT_SECONDS", 0.3)
    with socket.socket() as silent, pytest.raises(ChipsheetError, match="cannot reach a Dask scheduler"):
        silent.bind(("127.0.0.1", 0))
        built.build(scheduler=f"tcp://127.0.0.1:{silent.getsockname()[1]}", force=True)
