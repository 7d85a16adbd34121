"""Runs `best` on the public benchmark sets and sets its makespans beside the reference values.

Usage: quality.py [--seed K] [--each] [SET...]; BENCHMARKS names the folder that holds the sets.
"""

import argparse
import csv
import json
import subprocess
import time
from statistics import mean
from typing import NamedTuple

import tap


class Result(NamedTuple):
    reference: int
    makespan: int
    bound: int
    seconds: float

    @property
    def percent(self):
        return 100 * (self.makespan - self.reference) / self.reference


def none_above(results):
    return all(r.makespan <= r.reference for r in results)


def mean_at_most(percent):
    return lambda results: mean(r.percent for r in results) <= percent


# Title, folder, rows, reference column, seconds, the target in words and as a test.
TRIALS = [
    ("skipping, proved", "skipping", lambda row: row["proved_optimal"] == "yes",
     "cpsat_10s", 1, "none above", none_above),
    ("skipping, open", "skipping", lambda row: row["proved_optimal"] != "yes",
     "cpsat_10s", 2, "none above", none_above),
    ("naderi2023", "naderi2023", bool, "best_solver_run", 3, "mean <= -1%", mean_at_most(-1)),
    ("testbed2020", "testbed2020", bool, "best_of_three", 5, "mean <= 0%", mean_at_most(0)),
    ("carlier-neron", "carlier-neron", bool, "upper_bound", 1, "none above", none_above),
]


def search(path, reference, seconds, seed):
    command = [tap.FLOWGANTT, "solve", path, "-H", "best", "--format", "json",
               "--time-limit", str(seconds), "--seed", str(seed)]
    began = time.monotonic()
    output = subprocess.run(command, capture_output=True, check=True).stdout
    took = time.monotonic() - began
    report = json.loads(output)
    return Result(reference, report["makespan"], report["lower_bound"], took)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sets", nargs="*")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--each", action="store_true", help="also print a line for each shop")
    options = parser.parse_args()
    if not (tap.BENCHMARKS and tap.BENCHMARKS.is_dir()):
        print("skipped: give the data folder, as in `make bench BENCHMARKS=FOLDER`")
        return
    print("set               limit  shops  below  equal  above     mean  proved  slowest  target")
    for title, folder, wanted, column, seconds, target, is_met in TRIALS:
        if options.sets and folder not in options.sets:
            continue
        results = []
        with open(tap.BENCHMARKS / folder / "reference.csv", newline="") as table:
            for row in filter(wanted, csv.DictReader(table)):
                r = search(tap.BENCHMARKS / folder / row["file"], int(row[column]), seconds,
                           options.seed)
                results.append(r)
                if r.bound > r.reference:
                    raise SystemExit(f"{row['file']}: the bound {r.bound} is above a known schedule")
                if options.each:
                    print(f"  {row['file']:<24} {r.makespan:>6} against {r.reference:>6}"
                          f" {r.percent:+6.2f}%  bound {r.bound:>6}  {r.seconds:.2f} s")
        counts = [sum(r.percent < 0 for r in results), sum(r.percent == 0 for r in results),
                  sum(r.percent > 0 for r in results)]
        print(f"{title:<17} {seconds:>3} s {len(results):>6}", *(f"{n:>6}" for n in counts),
              f"{mean(r.percent for r in results):+7.2f}%",
              f"{sum(r.makespan == r.bound for r in results):>7}",
              f"{max(r.seconds for r in results):>6.2f} s ",
              f"{target}: {'met' if is_met(results) else 'MISSED'}", flush=True)


if __name__ == "__main__":
    main()
