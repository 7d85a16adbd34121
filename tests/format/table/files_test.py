"""Whole files through the program: the input cases, our samples, and the public benchmark sets."""

import csv
import json
import os
import subprocess
import unittest
from decimal import Decimal
from pathlib import Path

import tap

TESTS = Path(os.environ["SOURCE_DIR"]) / "tests"
BENCHMARKS = os.environ.get("BENCHMARKS", "")


def solve(path, heuristic):
    command = [os.environ["FLOWGANTT"], "solve", str(path), "-H", heuristic, "--format", "json"]
    return subprocess.run(command, capture_output=True, encoding="utf-8", timeout=120, check=False)


class Files(unittest.TestCase):
    def makespan(self, path, heuristic="dff-n"):
        result = solve(path, heuristic)
        self.assertEqual(result.returncode, 0, result.stderr)
        return json.loads(result.stdout, parse_float=Decimal)["makespan"]

    def test_every_input_case(self):
        with open(TESTS / "inputs/expected.csv", encoding="utf-8", newline="") as table:
            cases = list(csv.DictReader(table))
        self.assertTrue(cases)
        for case in cases:
            path = TESTS / "inputs" / case["file"]
            if case["makespan"]:
                self.assertEqual(self.makespan(path), Decimal(case["makespan"]), path)
            else:
                result = solve(path, "dff-n")
                self.assertEqual((result.returncode, result.stdout), (1, ""), path)
                self.assertRegex(result.stderr, r":\d+:\d+: .*" + case["error_mentions"])

    def test_single_machines_are_noticed(self):
        self.assertIn("has one machine", solve(TESTS / "inputs/no-job-column.csv", "neh").stderr)

    def test_samples(self):
        expected = {"by-job.txt": 20, "by-stage.txt": 20, "pairs.txt": 14, "seeded.txt": 21,
                    "planner.csv": 1255, "routing.csv": Decimal("21")}
        found = {path.name: self.makespan(path) for path in (TESTS / "format/table/samples").iterdir()}
        self.assertEqual(found, expected)

    @unittest.skipUnless(os.path.isdir(BENCHMARKS), "BENCHMARKS does not name a folder")
    def test_every_benchmark_file_loads_and_solves(self):
        paths = sorted(Path(BENCHMARKS).glob("*/*.txt"))
        self.assertTrue(paths)
        for path in paths:
            self.assertGreater(self.makespan(path, "lpt"), 0, path)


if __name__ == "__main__":
    tap.main()
