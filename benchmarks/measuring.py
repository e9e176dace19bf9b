"""What the build benchmarks share: running a command under measurement, and holding figures to their targets."""

import os
import shutil
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import psutil

SHARED = Path(__file__).resolve().parents[2] / "shared"
MEGABYTE = 2**20


class Cost(NamedTuple):
    wall: float
    cpu: float  # with every child process
    largest_mb: float  # the peak of the largest process
    reader_mb: float  # the peak of the largest child, sampled
    total_mb: float  # the peak of all processes together, sampled


def measure(*command: object, sample_memory: bool = True) -> Cost:
    """A build that rejects a file exits with 1; any other failure ends the benchmark."""
    peaks, finished = {"reader": 0, "total": 0}, threading.Event()
    with tempfile.TemporaryFile() as output:
        start = time.perf_counter()
        process = subprocess.Popen([sys.executable, *map(str, command)], stdout=output, stderr=output)
        if sample_memory:
            threading.Thread(target=_sample, args=(psutil.Process(process.pid), peaks, finished), daemon=True).start()
        _, status, usage = os.wait4(process.pid, 0)
        wall = time.perf_counter() - start
        finished.set()
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode not in ((0, 1) if "build" in command else (0,)):
            output.seek(0)
            sys.exit(f"{command} failed:\n{output.read().decode(errors='replace')}")
    largest = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    return Cost(wall, usage.ru_utime + usage.ru_stime, *(size / MEGABYTE for size in (largest, *peaks.values())))


def _sample(process: psutil.Process, peaks: dict[str, int], finished: threading.Event) -> None:
    while not finished.wait(0.2):
        with suppress(psutil.Error):
            # A child that has not yet started its own program still counts its parent's memory.
            children = [child for child in process.children(recursive=True) if child.cmdline() != process.cmdline()]
            sizes = [child.memory_info().rss for child in children]
            peaks["reader"] = max(peaks["reader"], *sizes, 0)
            peaks["total"] = max(peaks["total"], process.memory_info().rss + sum(sizes))


def build(workspace: Path, *flags: object) -> Cost:
    return measure("-m", "chipsheet", "build", "-w", workspace, *flags)


def workspace_with(root: Path, files: Iterable[Path], under: Path) -> Path:
    for file in files:
        target = root / "raw_datasheets" / file.relative_to(under)
        target.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(file, target)
    return root


def spread(files: list[Path], count: int | None) -> list[Path]:
    """An even sample of small and large files."""
    by_size = sorted(files, key=lambda file: (file.stat().st_size, file))
    if not count or count >= len(files):
        return by_size
    return [by_size[(2 * n + 1) * len(files) // (2 * count)] for n in range(count)]


class Targets:
    def __init__(self) -> None:
        self.missed = 0

    def at_most(self, what: str, value: float, limit: float) -> None:
        self.missed += value > limit
        print(f"{'MISSED' if value > limit else 'ok':<7}{what}: {round(value, 3):g} (at most {limit:.4g})", flush=True)

    def note(self, text: str) -> None:
        print(f"{'':<7}{text}", flush=True)
