"""Whole files through the program: the input cases, our samples, and the public benchmark sets."""

import csv
import json
import os
import subprocess
import unittest
from decimal import Decimal
from pathlib import Path

import tap

TESTS = Path(os.environ["SOURCE_DIR"]).resolve() / "tests"
BENCHMARKS = os.environ.get("BENCHMARKS", "")
TABLES = TESTS / "inputs/tables"


def run(*arguments):
    command = [Path(os.environ["FLOWGANTT"]).resolve(), *map(str, arguments)]
    return subprocess.run(command, capture_output=True, encoding="utf-8", timeout=120, check=False, cwd=TABLES)


def solve(path, heuristic):
    return run("solve", path, "-H", heuristic, "--format", "json")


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

    def check_table(self, case):
        result = run("solve", case["file"], *case["args"].split(), "--format", "json")
        if case["error_mentions"]:
            self.assertEqual((result.returncode, result.stdout), (1, ""))
            self.assertRegex(result.stderr, r":\d+:\d+: .*" + case["error_mentions"])
            return
        self.assertEqual(result.returncode, 0, result.stderr)
        solved = json.loads(result.stdout, parse_float=Decimal)
        self.assertEqual(solved["makespan"], Decimal(case["makespan"]))
        if case["tardiness"]:
            self.assertEqual(solved["tardiness"], Decimal(case["tardiness"]))
        if case["has_job"]:
            self.assertIn(case["has_job"], solved["sequence"])

    def test_every_kind_of_table(self):
        with open(TABLES / "expected.csv", encoding="utf-8", newline="") as table:
            cases = list(csv.DictReader(table))
        self.assertEqual(len(cases), 23)
        for case in cases:
            with self.subTest(case["file"]):
                if case["file"].endswith(".xlsx"):
                    self.need_workbooks()
                self.check_table(case)

    def need_workbooks(self):
        if not tap.READS_WORKBOOKS:
            self.skipTest("this build reads no workbooks")

    def test_a_sheet_is_named_and_picked(self):
        self.need_workbooks()
        orders = ("check", "orders.xlsx", "--plant", "plant.yaml")
        self.assertIn('sheet "Orders" was read', run(*orders).stderr)
        self.assertEqual(run(*orders, "--sheet", "orders").returncode, 0)
        self.assertEqual(run(*orders, "--sheet", "2").returncode, 0)
        self.assertIn("cell A1: ", run(*orders, "--sheet", "1").stderr)
        self.assertIn('no sheet "Stock"', run(*orders, "--sheet", "Stock").stderr)
        self.assertIn('sheet "Orders", cell C4: "Clear" is not a date',
                      run(*orders, "--column", "C=release").stderr)

    def test_an_encoding_is_named_and_overridden(self):
        self.assertIn("1250", run("check", "cp1250.csv").stderr)
        self.assertIn("Ciêcie", run("check", "cp1250.csv", "--encoding", "cp1252").stdout)

    def test_wrong_options_are_wrong_calls(self):
        for options in (["--transpose", "--no-transpose"], ["--column", "Due"], ["--column", "Due=late"],
                        ["--start", "Monday"], ["--objective", "speed"]):
            self.assertEqual(run("check", "transposed.csv", *options).returncode, 2, options)

    def test_single_machines_are_noticed(self):
        self.assertIn("has one machine", solve(TESTS / "inputs/no-job-column.csv", "neh").stderr)

    def test_samples(self):
        expected = {"by-job.txt": 20, "by-stage.txt": 20, "pairs.txt": 14, "seeded.txt": 21,
                    "planner.csv": 1255, "routing.csv": Decimal("21")}
        found = {path.name: self.makespan(path) for path in (TESTS / "format/table/samples").iterdir()}
        self.assertEqual(found, expected)

    @unittest.skipUnless(os.path.isdir(BENCHMARKS), "BENCHMARKS does not name a folder")
    def test_every_benchmark_file_loads_and_solves(self):
        paths = sorted(Path(BENCHMARKS).resolve().glob("*/*.txt"))
        self.assertTrue(paths)
        for path in paths:
            self.assertGreater(self.makespan(path, "lpt"), 0, path)


if __name__ == "__main__":
    tap.main()
