"""A parser that crashes, hangs or swells costs one document."""

import sys

import psutil
import pytest

from chipsheet.build import readers
from chipsheet.build.options import Limits
from chipsheet.build.worker import Task

# The real worker loop around a parser that does what the document's bytes say.
FAULTY_WORKER = """
import os, signal, time
from chipsheet.build import worker

def parser(task, vocabulary):
    print("noise on standard output")
    if task.data == b"crash":
        os.kill(os.getpid(), signal.SIGKILL)
    if task.data == b"crash once" and not os.path.exists(task.name):
        open(task.name, "w").close()
        os._exit(3)
    if task.data in (b"hang", b"swell"):
        held = b"x" * 300 * 2**20 if task.data == b"swell" else None
        time.sleep(60)
    return worker.Outcome(task.data)

worker.read_task = parser
worker.serve()
"""


@pytest.fixture(autouse=True)
def _faulty_worker(monkeypatch):
    monkeypatch.setattr(readers, "_WORKER", (sys.executable, "-c", FAULTY_WORKER))
    before = set(psutil.Process().children())
    yield
    assert set(psutil.Process().children()) <= before


@pytest.mark.parametrize(
    ("fault", "limits", "cause"),
    [
        (b"crash", Limits(), "the reader crashed on it"),
        (b"hang", Limits(seconds=0.3), "passed the limit of 0.3 s"),
        (b"swell", Limits(memory_megabytes=200), "passed the limit of 200 MB"),
    ],
)
def test_the_documents_before_and_after_are_read(fault, limits, cause):
    tasks = {
        "before": Task("", b"1", [], Limits()),
        "bad": Task("", fault, [], limits),
        "after": Task("", b"2", [], Limits()),
    }
    outcomes = dict(readers.read_locally(tasks.items(), 1))
    assert (outcomes["before"].facts, outcomes["after"].facts) == (b"1", b"2")
    assert cause in outcomes["bad"].rejection
    assert not outcomes["bad"].lasting


def test_a_process_that_dies_by_chance_costs_nothing(tmp_path):
    task = Task(str(tmp_path / "died"), b"crash once", [], Limits())
    assert dict(readers.read_locally([("a", task)], 1))["a"].facts == b"crash once"


def test_others_go_on_beside_a_hanging_document_and_stopping_does_not_wait_for_it():
    tasks = [(data, Task("", data, [], Limits())) for data in (b"hang", b"1", b"2", b"3")]
    outcomes = readers.read_locally(tasks, 2)
    assert [next(outcomes)[0] for _ in range(3)].count(b"hang") == 0
    outcomes.close()
