"""Pin edges a second through a model, and how time and memory grow with ten times the edges.

python benchmarks/simulation.py [--edges N]
"""

import argparse
import sys
import time
import tracemalloc
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))

from invented_chips import ADDRESSED, BURST, DIMMER, FILTERED, SELECTOR, SINKS, enabled

LEAST_EDGES_A_SECOND = 200_000
MOST_TIME_RATIO = 15
MOST_GROWTH = 16_000  # bytes; a leak of one byte an edge would pass it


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
    """The best of three, since other work on the machine only ever adds time."""
    times = []
    for _ in range(3):
        chip = enabled(behaviour)
        start = time.process_time()
        stimulus(chip, edges)
        times.append(time.process_time() - start)
    return min(times)


def peak_bytes(behaviour, stimulus, edges):
    chip = enabled(behaviour)
    tracemalloc.start()
    stimulus(chip, edges)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--edges", type=int, default=300_000, help="in the longer run of each case")
    edges = parser.parse_args().edges
    print(f"{'stimulus':28}{'edges/s':>10}{'time x':>8}{'memory growth':>15}")
    missed = []
    for name, case in CASES.items():
        short, long = cpu_seconds(*case, edges // 10), cpu_seconds(*case, edges)
        growth = peak_bytes(*case, edges // 10) - peak_bytes(*case, edges // 100)
        print(f"{name:28}{edges / long:>10,.0f}{long / short:>8.1f}{growth:>13,} B")
        if edges / long < LEAST_EDGES_A_SECOND or long / short > MOST_TIME_RATIO or growth > MOST_GROWTH:
            missed.append(name)
    return f"missed a target: {', '.join(missed)}" if missed else 0


if __name__ == "__main__":
    sys.exit(main())
