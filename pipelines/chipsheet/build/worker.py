"""The process that reads documents, so that a crash or a hang stays inside it."""

from __future__ import annotations

import gc
import math
import os
import pickle
import signal
import sys
import traceback
import zlib
from typing import Any, NamedTuple

from chipsheet.build.options import Limits
from chipsheet.read import read_document
from chipsheet.read.document import UnreadableError
from chipsheet.store.records import dump_extraction
from chipsheet.vocabulary import Vocabulary

# Leaves room in a file's range of fact ids for the findings of later stages.
_MOST_FACTS = 500_000


class Task(NamedTuple):
    name: str
    data: bytes
    additions: list[Any]  # to the vocabulary
    limits: Limits


class Outcome(NamedTuple):
    """The facts as compressed JSON, or why there are none."""

    facts: bytes | None = None
    rejection: str | None = None
    lasting: bool = True  # false if the fault may be ours or the machine's, rather than the document's


def serve() -> None:
    """Answer tasks from standard input until it closes."""
    replies = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    # Documents are many small objects with hardly a cycle, and the default collector would visit them over and over.
    gc.set_threshold(200_000, 10, 10)
    vocabulary = Vocabulary()
    requests = os.fdopen(sys.stdin.fileno(), "rb")
    while requests.peek(1):
        task = pickle.load(requests)
        if task.additions != vocabulary.additions:
            vocabulary = Vocabulary(task.additions)
        _die_in(math.ceil(task.limits.seconds) + 5)
        outcome = read_task(task, vocabulary)
        _die_in(0)
        pickle.dump(outcome, replies)
        replies.flush()
    os._exit(0)


def _die_in(seconds: int) -> None:
    """The build stops a reader that hangs; this stops one whose build was killed."""
    if hasattr(signal, "alarm"):
        signal.alarm(min(seconds, 2**31 - 1))


def read_task(task: Task, vocabulary: Vocabulary) -> Outcome:
    try:
        from chipsheet.extract.steps import extract

        extraction = extract(read_document(task.data, task.name, vocabulary), vocabulary)
        if len(extraction.facts) > _MOST_FACTS:
            raise UnreadableError(f"it gives {len(extraction.facts):,} facts, over the limit of {_MOST_FACTS:,}")
        return Outcome(zlib.compress(dump_extraction(extraction), 1))
    except UnreadableError as error:
        return Outcome(rejection=str(error))
    except Exception as error:
        return Outcome(rejection=f"the reader failed on it ({describe_fault(error)})", lasting=False)


def describe_fault(error: BaseException) -> str:
    """One line that says enough for a bug report."""
    frame = traceback.extract_tb(error.__traceback__)[-1]
    text = " ".join(str(error).split())[:200]
    return f"{type(error).__name__}: {text}, in {os.path.basename(frame.filename)} line {frame.lineno}"
