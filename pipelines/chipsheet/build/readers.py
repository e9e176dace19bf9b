"""Reading documents in supervised processes on this machine."""

from __future__ import annotations

import os
import pickle
import subprocess
import sys
import threading
import time
from collections.abc import Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from contextlib import suppress
from itertools import islice
from queue import LifoQueue

import psutil

from chipsheet.build.options import MEGABYTE, Limits
from chipsheet.build.worker import Outcome, Task

_WORKER = (sys.executable, "-P", "-c", "from chipsheet.build.worker import serve; serve()")
_WATCH_SECONDS = 0.1
# A process that one large document has grown is replaced, so that the next is not charged for it.
_GROWN_SHARE = 0.25


class Reader:
    """One process at a time, started when needed, and killed when it passes a limit."""

    def __init__(self) -> None:
        self._process: subprocess.Popen[bytes] | None = None
        self._verdict: str | None = None
        self._closed = False

    def read(self, task: Task) -> Outcome:
        """A crash is tried again in a new process: an earlier document, or the system, may have caused it."""
        outcome = self._attempt(task)
        if not (outcome.lasting or self._process or self._verdict or self._closed):
            outcome = self._attempt(task)
        return outcome

    def close(self) -> None:
        """Safe while another thread is in `read`, which then returns."""
        self._closed = True
        if process := self._process:
            process.kill()
            process.wait()

    def _attempt(self, task: Task) -> Outcome:
        process = self._process = self._process or _start()
        assert process.stdin and process.stdout
        self._verdict = None
        finished = threading.Event()
        watcher = threading.Thread(target=self._watch, args=(process, task.limits, finished), daemon=True)
        watcher.start()
        outcome: Outcome | None = None
        with suppress(EOFError, OSError, pickle.UnpicklingError):
            pickle.dump(task, process.stdin)
            process.stdin.flush()
            outcome = pickle.load(process.stdout)
        finished.set()
        watcher.join()
        if not outcome or self._verdict or _megabytes(process) > task.limits.memory_megabytes * _GROWN_SHARE:
            self._process = None
            _stop(process)
        crash = f"the reader crashed on it (exit code {process.returncode})"
        return outcome or Outcome(rejection=self._verdict or crash, lasting=False)

    def _watch(self, process: subprocess.Popen[bytes], limits: Limits, finished: threading.Event) -> None:
        deadline = time.monotonic() + limits.seconds
        while not finished.wait(_WATCH_SECONDS):
            if time.monotonic() > deadline:
                self._verdict = f"reading it passed the limit of {limits.seconds:g} s (--max-seconds)"
            elif _megabytes(process) > limits.memory_megabytes:
                self._verdict = f"reading it passed the limit of {limits.memory_megabytes:g} MB (--max-memory)"
            if self._verdict or self._closed:
                process.kill()
                return


def read_locally(tasks: Iterable[tuple[str, Task]], processes: int) -> Iterator[tuple[str, Outcome]]:
    """Outcomes as they come, each with its task's key. Only the tasks under way are in memory."""
    readers = [Reader() for _ in range(processes)]
    idle: LifoQueue[Reader] = LifoQueue()
    for reader in readers:
        idle.put(reader)

    def read(key: str, task: Task) -> tuple[str, Outcome]:
        reader = idle.get()
        try:
            return key, reader.read(task)
        finally:
            idle.put(reader)

    waiting = iter(tasks)
    running: set[Future[tuple[str, Outcome]]] = set()
    threads = ThreadPoolExecutor(processes)
    try:
        while running := running | {threads.submit(read, *t) for t in islice(waiting, processes + 1 - len(running))}:
            done, running = wait(running, return_when=FIRST_COMPLETED)
            yield from (future.result() for future in done)
    finally:
        threads.shutdown(wait=False, cancel_futures=True)
        for reader in readers:
            reader.close()
        threads.shutdown()


def _start() -> subprocess.Popen[bytes]:
    # A fixed hash seed, so that no result can depend on the order of a set.
    environment = {**os.environ, "PYTHONHASHSEED": "0", "OPENBLAS_NUM_THREADS": "1"}
    pipe = subprocess.PIPE
    return subprocess.Popen(_WORKER, stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL, env=environment)


def _stop(process: subprocess.Popen[bytes]) -> None:
    process.kill()
    with suppress(OSError):
        process.communicate()


def _megabytes(process: subprocess.Popen[bytes]) -> float:
    try:
        return float(psutil.Process(process.pid).memory_info().rss / MEGABYTE)
    except psutil.Error:
        return 0
