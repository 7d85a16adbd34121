"""convert writes plants as shop files, tables and workbooks that read back."""

import os
import subprocess
import tempfile
import unittest
from pathlib import Path

import tap
import yaml

PLANT = """\
version: 2
unit: min
start: 2027-03-01 06:00
stages: [{name: Süß 袋, machines: 2}, {name: "=A1", then-wait: 5}, {name: Weight}]
jobs:
- {name: "007", times: [1.5, 2, 1], due: 2027-03-02, family: "1.10", weight: 2}
- {name: "=1+1", times: [3, 0, 1], due: "2027-03-02 14:30", release: 2027-03-02, family: Total}
- {name: "a;b", times: [1234.567, 1, 0], family: "-x"}
"""
WRITES = os.environ.get("WRITES_WORKBOOKS", "yes") == "yes"
READS = os.environ.get("READS_WORKBOOKS", "yes") == "yes"


class Convert(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        (self.folder / "plant.yaml").write_text(PLANT, encoding="utf-8")

    def convert(self, *words, status=0, **environment):
        done = subprocess.run(
            [tap.FLOWGANTT, "convert", *words],
            cwd=self.folder,
            env={**os.environ, "LC_ALL": "C.UTF-8", **environment},
            capture_output=True,
            encoding="utf-8",
            timeout=120,
            check=False,
        )
        self.assertEqual(done.returncode, status, done.stderr)
        return done

    def jobs(self, *words):
        return yaml.safe_load(self.convert(*words).stdout)["jobs"]

    def assert_jobs_come_back(self, table, *options):
        done = self.convert("plant.yaml", "-o", table, *options)
        self.assertIn("does not hold the plant's start, then-wait", done.stderr)
        expected = self.jobs("plant.yaml")
        self.assertEqual(expected[0]["weight"], 2)
        self.assertEqual(self.jobs(table, "--plant", "plant.yaml"), expected)
        self.assertEqual(self.jobs(table, "--start", "2027-03-01 06:00"), expected)

    def test_a_plant_comes_back_from_csv(self):
        self.assert_jobs_come_back("plain.csv")
        self.assert_jobs_come_back("marked.csv", "--spreadsheet")

    @unittest.skipUnless(WRITES and READS, "built without the libraries for workbooks")
    def test_a_plant_comes_back_from_a_workbook(self):
        self.assert_jobs_come_back("book.xlsx")

    def test_a_spreadsheet_gets_the_spelling_of_the_input(self):
        (self.folder / "de.csv").write_text("job;a;b\nSüß;1,5;2\n", encoding="utf-8")
        marked = self.convert("de.csv", "--spreadsheet").stdout
        self.assertEqual(marked, "\ufeffjob;a;b\nmachines;1;1\nSüß;1,5;2\n")
        plain = self.convert("de.csv", "-f", "csv").stdout
        self.assertEqual(plain, "job,a,b\nmachines,1,1\nSüß,1.5,2\n")
        self.convert("de.csv", "--spreadsheet", "-o", "shop.yaml", status=2)

    def test_a_workbook_that_cannot_be_made_leaves_no_file(self):
        done = self.convert("plant.yaml", "-o", "book.xlsx", status=1, TMPDIR="absent")
        self.assertIn("Set TMPDIR" if WRITES else "without libxlsxwriter", done.stderr)
        self.assertEqual(os.listdir(self.folder), ["plant.yaml"])

    def test_the_plant_is_never_overwritten(self):
        self.convert("plant.yaml", "-o", "orders.csv")
        self.convert("orders.csv", "--plant", "plant.yaml", "-o", "plant.yaml", status=1)
        self.assertEqual((self.folder / "plant.yaml").read_text(encoding="utf-8"), PLANT)


tap.main()
