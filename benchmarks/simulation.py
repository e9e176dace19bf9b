"""Pin edges a second through a model, and how time and memory grow with ten times the edges.

python benchmarks/simulation.py [--edges N]
"""

import argparse
import sys
import tempfile
import time
import tracemalloc
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))

from chipsheet.firmware.capture import open_capture
from chipsheet.firmware.log import Log
from chipsheet.firmware.replay import replay
from invented_chips import ADDRESSED, BURST, DIMMER, FILTERED, SELECTOR, SINKS, enabled

LEAST_EDGES_A_SECOND = 200_000
MOST_TIME_RATIO = 15
MOST_GROWTH = 16_000  # bytes; less than one for each added edge


def train(pin, low, high):
    return lambda chip, edges: chip.pulse(pin, edges // 2, low, high)


def bursts(pin, *counts_and_pauses):
    def stimulus(chip, edges):
        for _ in range(edges // (2 * sum(count for count, _ in counts_and_pauses))):
            for count, pause in counts_and_pauses:
                chip.pulse(pin, count, 2e-6, 2e-6)
                chip.wait(pause)

    return stimulus


CASES = {
    "pulse counter": (DIMMER, train("ON/DIM", 2e-6, 2e-6)),
    "a violation on every edge": (DIMMER, train("ON/DIM", 0.1e-6, 0.1e-6)),
    "latched bursts": (BURST, bursts("CTL", (3, 1e-3), (5, 1e-3))),
    "addressed registers": (ADDRESSED, bursts("WIRE", (1, 5e-4), (1, 3e-3), (2, 5e-4), (6, 3e-3))),
    "truth table": (SELECTOR, train("S0", 1e-3, 1e-3)),
    "PWM on the enable pin": (SINKS, train("PWM", 3e-4, 7e-4)),
    "filtered PWM": (FILTERED, train("DIM", 3e-5, 7e-5)),
}


def cpu_seconds(behaviour, stimulus, edges):
    chip = enabled(behaviour)
    start = time.process_time()
    stimulus(chip, edges)
    return time.process_time() - start


def short_and_long(case, edges):
    """Ten short runs and one long one take turns, so that other work on the machine slows both alike."""
    rounds = [
        (sum(cpu_seconds(*case, edges // 10) for _ in range(10)) / 10, cpu_seconds(*case, edges)) for _ in range(3)
    ]
    return map(min, zip(*rounds, strict=True))


def peak_bytes(behaviour, stimulus, edges):
    chip = enabled(behaviour)
    tracemalloc.start()
    stimulus(chip, edges)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def replay_rates(edges):
    """Edges a second from a file, reading included. These have no target."""
    stamps = [(2000 + 2 * edge, 1 - edge % 2) for edge in range(edges)]
    head = "$timescale 1 us $end $var wire 1 ! DIM $end $enddefinitions $end\n"
    files = {
        "VCD": head + "".join(f"#{time} {level}!\n" for time, level in stamps),
        "CSV": "Time [s],DIM\n" + "".join(f"{time / 1e6:.6f},{level}\n" for time, level in stamps),
    }
    with tempfile.TemporaryDirectory() as folder:
        for name, text in files.items():
            (path := Path(folder, name)).write_text(text)
            start = time.process_time()
            with open_capture(path) as capture:
                replay(enabled(DIMMER), capture, {"ON/DIM": 0}, watchers=[Log(DIMMER.channels, str)])
            yield f"replay of a {name} file", edges / (time.process_time() - start)


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--edges", type=int, default=200_000, help="in the longer run of each case")
    edges = parser.parse_args().edges
    print(f"{'stimulus':28}{'edges/s':>10}{'time x':>8}{'memory growth':>15}")
    missed = []
    for name, case in CASES.items():
        short, long = short_and_long(case, edges)
        growth = peak_bytes(*case, edges // 10) - peak_bytes(*case, edges // 100)
        print(f"{name:28}{edges / long:>10,.0f}{long / short:>8.1f}{growth:>13,} B")
        if edges / long < LEAST_EDGES_A_SECOND or long / short > MOST_TIME_RATIO or growth > MOST_GROWTH:
            missed.append(name)
    for name, rate in replay_rates(edges // 3):
        print(f"{name:28}{rate:>10,.0f}")
    return f"missed a target: {', '.join(missed)}" if missed else 0


if __name__ == "__main__":
    sys.exit(main())
