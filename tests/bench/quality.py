"""Runs `best` on the public benchmark sets and sets its results beside the reference values.

Usage: quality.py [--seed K] [--each] [SET...]; BENCHMARKS names the folder that holds the sets.
"""

import argparse
import csv
import json
import subprocess
import time
from statistics import mean
from typing import Callable, NamedTuple

import tap


class Result(NamedTuple):
    reference: float
    value: float
    bound: float
    proved: bool
    seconds: float

    @property
    def percent(self):
        return 100 * (self.value - self.reference) / self.reference


def mean_percent(results):
    return mean(r.percent for r in results)


def summed_percent(results):
    return 100 * (sum(r.value for r in results) / sum(r.reference for r in results) - 1)


def worst_percent(results):
    return max(r.percent for r in results)


class Trial(NamedTuple):
    title: str
    folder: str
    column: str
    seconds: int
    measure: Callable
    target: float = None
    wanted: Callable = bool


def proved(row):
    return row["proved_optimal"] == "yes"


def open_plant(objective):
    return lambda row: not proved(row) and objective in row["file"]


TRIALS = [
    Trial("plants, proved", "plants", "cpsat_60s", 1, worst_percent, 0, proved),
    Trial("plants, tardiness", "plants", "annealing_20s", 2, summed_percent, 0, open_plant("tard")),
    Trial("plants, makespan", "plants", "annealing_20s", 2, mean_percent, 0, open_plant("make")),
    Trial("unlike-machines", "unlike-machines", "best_known", 1, worst_percent, 0),
    Trial("one-machine", "one-machine", "best_known", 1, worst_percent, 0.1),
    Trial("skips-setups", "skips-setups", "annealing_20s", 2, mean_percent, 0),
    Trial("flow-setups", "flow-setups", "best_known", 2, mean_percent, 1.5),
    Trial("flow-tardiness", "flow-tardiness", "best_known", 2, mean_percent, 4),
    Trial("records", "records", "best_known", 5, mean_percent, 0.2),
    Trial("taillard, 50 by 10", "taillard", "best_known_permutation", 2, mean_percent, None,
          lambda row: row["file"] == "tai50_10.txt"),
    Trial("taillard, 200 by 20", "taillard", "best_known_permutation", 2, mean_percent, None,
          lambda row: row["file"] == "tai200_20.txt"),
    Trial("skipping, proved", "skipping", "cpsat_10s", 1, worst_percent, 0, proved),
    Trial("skipping, open", "skipping", "cpsat_10s", 2, mean_percent, 0, lambda r: not proved(r)),
    Trial("naderi2023", "naderi2023", "best_solver_run", 3, mean_percent, -1),
    Trial("testbed2020", "testbed2020", "best_of_three", 5, mean_percent, 0),
    Trial("carlier-neron", "carlier-neron", "upper_bound", 1, worst_percent, 0),
]


def search(trial, row, seed):
    command = [tap.FLOWGANTT, "solve", tap.BENCHMARKS / trial.folder / row["file"], "-H", "best",
               "--format", "json", "--time-limit", str(trial.seconds), "--seed", str(seed)]
    if "index" in row:
        command += ["--instance", row["index"]]
    began = time.monotonic()
    output = subprocess.run(command, capture_output=True, check=True).stdout
    took = time.monotonic() - began
    report = json.loads(output)
    objective = report.get("objective", "makespan")
    bound = report["lower_bound" if objective == "makespan" else "tardiness_bound"]
    return Result(float(row[trial.column]), report[objective], bound, report["optimal"], took)


def results_of(trial, options):
    with open(tap.BENCHMARKS / trial.folder / "reference.csv", newline="") as table:
        for row in filter(trial.wanted, csv.DictReader(table)):
            r = search(trial, row, options.seed)
            if r.bound > r.reference:
                raise SystemExit(f"{row['file']}: the bound {r.bound} is above a known schedule")
            if options.each:
                print(f"  {row.get('instance', row['file']):<24} {r.value:>9} against"
                      f" {r.reference:>9g} {r.percent:+7.2f}%  bound {r.bound:>9.7g}"
                      f"  {r.seconds:.2f} s")
            yield r


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sets", nargs="*")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--each", action="store_true", help="also print a line for each shop")
    options = parser.parse_args()
    if not (tap.BENCHMARKS and tap.BENCHMARKS.is_dir()):
        print("skipped: give the data folder, as in `make bench BENCHMARKS=FOLDER`")
        return
    print("set                 limit  shops  below  equal  above     mean  proved  bound  slowest"
          "  target")
    for trial in TRIALS:
        if options.sets and trial.folder not in options.sets:
            continue
        results = list(results_of(trial, options))
        counts = [sum(r.percent < 0 for r in results), sum(r.percent == 0 for r in results),
                  sum(r.percent > 0 for r in results)]
        figure = trial.measure(results)
        verdict = "" if trial.target is None else (
            f"{trial.measure.__name__.partition('_')[0]} {figure:+.2f}% <= {trial.target}%:"
            f" {'met' if figure <= trial.target else 'MISSED'}")
        print(f"{trial.title:<19} {trial.seconds:>3} s {len(results):>6}",
              *(f"{n:>6}" for n in counts), f"{mean_percent(results):+7.2f}%",
              f"{sum(r.proved for r in results):>7}",
              f"{100 * mean(r.bound / r.value if r.value else 1 for r in results):>5.0f}%",
              f"{max(r.seconds for r in results):>6.2f} s ", verdict, flush=True)


if __name__ == "__main__":
    main()
