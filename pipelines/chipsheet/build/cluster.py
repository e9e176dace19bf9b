"""Reading documents on a Dask cluster. Each task carries its bytes and its vocabulary, so no disk is shared."""

from __future__ import annotations

import logging
import threading
import time
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from itertools import islice
from typing import Any

from chipsheet.build.options import Progress
from chipsheet.build.readers import Reader
from chipsheet.build.versions import extractor_version
from chipsheet.build.worker import Outcome, Task
from chipsheet.errors import ChipsheetError
from chipsheet.vocabulary import Vocabulary

CONNECT_SECONDS = 10
WITHOUT_WORKERS_SECONDS = 60
_TASKS_PER_THREAD = 2
_this_thread = threading.local()


def read_on_cluster(
    tasks: Iterable[tuple[str, Task]], address: str, extractor: str, progress: Progress
) -> Iterator[tuple[str, Outcome]]:
    """Dask gives the tasks of a worker that dies to the others."""
    try:
        import distributed
    except ImportError as error:
        raise ChipsheetError("--scheduler needs Dask: pip install 'chipsheet[dask]'") from error
    # It would print tracebacks about faults that are reported below in one line.
    logging.getLogger("distributed.client").setLevel(logging.CRITICAL)
    try:
        client: Any = distributed.Client(address, timeout=CONNECT_SECONDS)  # type: ignore[no-untyped-call]
    except (OSError, ValueError) as error:
        raise ChipsheetError(f"cannot reach a Dask scheduler at {address}: {error}") from error
    waiting = iter(tasks)
    running: dict[Any, str] = {}
    with client, warnings.catch_warnings():
        # Data that is scattered instead would be lost with the worker that holds it.
        warnings.filterwarnings("ignore", "Sending large graph")
        while True:
            with _needing_the_scheduler(address):
                room = _TASKS_PER_THREAD * _threads(client, address, progress) - len(running)
                for key, task in islice(waiting, max(room, 0)):
                    running[client.submit(_read_remotely, task, extractor, pure=False)] = key
                if not running:
                    return
                with suppress(TimeoutError):
                    distributed.wait(list(running), timeout=1, return_when="FIRST_COMPLETED")  # type: ignore[no-untyped-call]
            for future in [future for future in running if future.done()]:
                yield running.pop(future), _outcome(future, address)


@contextmanager
def _needing_the_scheduler(address: str) -> Iterator[None]:
    """Dask has many errors for a scheduler that is gone, with no common base."""
    try:
        yield
    except ChipsheetError:
        raise
    except Exception as error:
        raise ChipsheetError(f"lost the Dask scheduler at {address} ({error}); what was read is cached") from error


def _threads(client: Any, address: str, progress: Progress) -> int:
    give_up = None
    while not (threads := sum(client.nthreads().values())):
        if give_up is None:
            progress.note(f"Waiting for a worker to join {address}")
            give_up = time.monotonic() + WITHOUT_WORKERS_SECONDS
        if time.monotonic() > give_up:
            raise ChipsheetError(f"the Dask scheduler at {address} had no worker for {WITHOUT_WORKERS_SECONDS} s")
        time.sleep(0.5)
    return int(threads)


def _outcome(future: Any, address: str) -> Outcome:
    from distributed import KilledWorker

    try:
        return Outcome(*future.result())
    except KilledWorker:
        return Outcome(rejection="several Dask workers died while they had it", lasting=False)
    except Exception as error:
        raise ChipsheetError(f"a worker of {address} cannot read datasheets: {error}") from error


def _read_remotely(task: Task, extractor: str) -> Outcome:
    if extractor_version(Vocabulary(task.additions)) != extractor:
        raise ChipsheetError("its Chipsheet, pypdfium2 or Pint differs from this machine's; install the same versions")
    if not hasattr(_this_thread, "reader"):
        _this_thread.reader = Reader()
    reader: Reader = _this_thread.reader
    return reader.read(task)
