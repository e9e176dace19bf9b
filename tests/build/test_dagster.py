"""Dagster runs the build, and the UI shows it."""

import json
import socket
import subprocess
import time
import urllib.request
from contextlib import suppress

import dagster as dg
import psutil
import pytest

from building import datasheet
from chipsheet.build.options import Options
from chipsheet.cli.main import main
from chipsheet.orchestration import definitions, run_build
from chipsheet.orchestration.instance import COMMAND_LINE_TAG, open_instance
from chipsheet.validate import SUITES
from workspaces import COMMAND


def test_the_definitions_load_and_each_asset_says_what_it_is():
    dg.Definitions.validate_loadable(definitions.defs)
    graph = definitions.defs.resolve_asset_graph()
    assert all(node.description for node in graph.asset_nodes)
    assert [key.to_user_string() for key in graph.root_materializable_asset_keys] == ["raw_datasheets"]
    assert {key.name for key in graph.asset_check_keys} == set(SUITES)


def test_a_build_is_a_run_with_row_counts_previews_and_checks_of_the_whole_warehouse(built):
    built.put("a.md", datasheet(quiescent="95"))
    built.build()
    built.put("c.md", datasheet("ZR9000"))
    run_build(built.workspace)
    with open_instance(built.workspace) as instance:
        (run,) = instance.get_runs()
        assert run.is_success
        assert not instance.telemetry_enabled
        specs = instance.get_latest_materialization_event(dg.AssetKey("specs")).asset_materialization.metadata
        events = instance.all_logs(run.run_id, of_type=dg.DagsterEventType.ASSET_CHECK_EVALUATION)
    assert [(specs["dagster/row_count"].value,)] == built.sql("SELECT count(*) FROM specs")
    assert specs["preview"].records[0].data["part"] == "QX4410"
    checks = {check.check_name: check for check in (event.dagster_event.event_specific_data for event in events)}
    assert {name: check.passed for name, check in checks.items()} == dict.fromkeys(SUITES, True) | {
        "value_order": False
    }
    assert checks["value_order"].metadata["preview"].records[0].data["file"] == "a.md"


def test_a_killed_run_is_closed_and_a_damaged_record_of_runs_is_made_anew(built):
    with open_instance(built.workspace) as instance:
        instance.add_run(dg.DagsterRun("build", status=dg.DagsterRunStatus.STARTED, tags=COMMAND_LINE_TAG))
    with open_instance(built.workspace) as instance:
        assert [run.is_failure for run in instance.get_runs()] == [True]
    for path in built.workspace.dagster_home.rglob("*.db"):
        path.write_bytes(b"rubbish" * 1000)
    with open_instance(built.workspace) as instance:
        assert instance.get_runs() == []


def test_the_sensor_asks_for_one_run_for_each_change_that_has_come_to_rest(built, monkeypatch):
    sensor = definitions.definitions_for(built.workspace, Options()).resolve_sensor_def("files_changed")
    context = dg.build_sensor_context(instance=dg.DagsterInstance.ephemeral())

    def asks():
        return isinstance(sensor(context), dg.RunRequest)

    built.put("c.pdf", b"%PDF-1.7, half copied")
    assert not asks()
    monkeypatch.setattr("chipsheet.build.watching._is_unfinished", lambda *_: False)
    assert [asks(), asks()] == [True, False]
    built.path("c.pdf").unlink()
    assert asks()
    context.instance.add_run(dg.DagsterRun("build", status=dg.DagsterRunStatus.FAILURE))
    assert not asks()
    monkeypatch.setattr(definitions, "RETRY_SECONDS", -1)
    assert asks()


def test_a_port_in_use_is_named(built, capsys):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert main(["ui", "--port", str(taken.getsockname()[1]), "-w", str(built.root)]) == 2
    assert "choose another with --port" in capsys.readouterr().err


def test_the_ui_serves_on_loopback_builds_by_its_sensor_and_leaves_no_process(built):
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    built.put("c.md", datasheet("ZR9000"))
    with subprocess.Popen([*COMMAND, "ui", "--port", str(port), "-w", built.root]) as ui:
        try:
            deadline = time.monotonic() + 300
            while (statuses := run_statuses(port)) != ["SUCCESS"]:
                if ui.poll() is not None or time.monotonic() > deadline or "FAILURE" in statuses:
                    pytest.fail(f"no successful run: {statuses}")
                time.sleep(1)
            family = psutil.Process(ui.pid).children(recursive=True)
            assert listening(family) == {("127.0.0.1", port)}
        finally:
            ui.terminate()
    assert ui.returncode == 0
    assert [member for member in family if member.is_running() and member.status() != psutil.STATUS_ZOMBIE] == []
    assert "c.md" in built.quiescent()


def listening(processes):
    addresses = set()
    for process in processes:
        with suppress(psutil.NoSuchProcess):
            addresses |= {tuple(c.laddr) for c in process.net_connections() if c.status == psutil.CONN_LISTEN}
    return addresses


def run_statuses(port):
    query = json.dumps({"query": "{ runsOrError { ... on Runs { results { status } } } }"}).encode()
    request = urllib.request.Request(f"http://127.0.0.1:{port}/graphql", query, {"Content-Type": "application/json"})
    try:
        with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request, timeout=30) as reply:
            return [run["status"] for run in json.load(reply)["data"]["runsOrError"]["results"]]
    except OSError:
        return []
