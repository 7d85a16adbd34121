#!/usr/bin/python3
"""Prints what stepping through a shop costs: time, bytes sent and memory. It is not a test.

The time runs from writing the key to reading the frame's last byte on a pseudo-terminal, so it
includes working out the step's schedule, and its candidates unless they take long enough to come in
a later frame. Use an optimised build and an idle machine.
The program is $FLOWGANTT, or else build/flowgantt. Other arguments go to it.
"""

import argparse
import re
import statistics
import sys
import tempfile
import time
from pathlib import Path

sys.dont_write_bytecode = True
sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "support"))
import harness
import tap

REST = 0.03  # longer than the shortest time between frames


def settle(terminal, seconds):
    while terminal.read(seconds):
        pass


def step_count(terminal):
    """Waits for the run to finish."""
    while True:
        settle(terminal, 0.3)
        frame = terminal.frame("g\014")  # a plant opens on the planning layout
        if b"stops and keeps" not in frame:
            found = re.search(rb"step \d+ of (\d+)", frame)
            return int(found.group(1)) if found else 1


def measure(terminal, steps, most):
    """Seconds and bytes for steps spread evenly over the run, with the bytes of any late frame."""
    samples = []
    for step in range(1, steps, -(-(steps - 1) // most)):
        terminal.frame(f":{step}\r")
        settle(terminal, REST)
        start, began = len(terminal.output), time.perf_counter()
        terminal.frame("n")
        seconds = time.perf_counter() - began
        settle(terminal, REST)
        samples.append((seconds, len(terminal.output) - start))
    return zip(*samples)


def summary(values, form):
    figures = {"median": statistics.median(values), "mean": statistics.mean(values), "most": max(values)}
    return "  ".join(f"{name} {value:{form}}" for name, value in figures.items())


def main():
    parser = argparse.ArgumentParser(description=__doc__, allow_abbrev=False)
    parser.add_argument("shop", type=Path)
    parser.add_argument("--size", default="80x24", help="columns x rows")
    parser.add_argument("--steps", type=int, default=200, help="the most steps to sample")
    options, arguments = parser.parse_known_args()
    with tempfile.TemporaryDirectory() as home:
        terminal = harness.Pty([Path(tap.FLOWGANTT).resolve(), options.shop.resolve(), *arguments],
                               home, tuple(map(int, options.size.split("x"))))
        try:
            terminal.wait(harness.STATUS_QUESTION)
            steps = step_count(terminal)
            if steps < 2:
                sys.exit("This run has only one step.")
            seconds, sizes = measure(terminal, steps, options.steps)
            peak = re.search(r"VmHWM:\s*(\d+)", Path(f"/proc/{terminal.pid}/status").read_text())
        finally:
            terminal.close()
    print(f"{options.shop.name} at {options.size}, {len(sizes)} of {steps} steps")
    print("milliseconds a step:", summary([1000 * s for s in seconds], ".1f"))
    print("bytes a step:       ", summary(sizes, ".0f"))
    print(f"peak resident memory: {int(peak.group(1)) / 1024:.1f} MiB")


if __name__ == "__main__":
    main()
