"""Runs a script's unittest cases and reports them as TAP. End each script with tap.main().

Words on the command line pick the tests whose names hold one of them.
"""

import os
import sys
import unittest
from pathlib import Path

SOURCE = Path(os.environ.get("SOURCE_DIR") or Path(__file__).resolve().parents[2])
BUILD = Path(os.environ.get("BUILD_DIR") or SOURCE / "build")
FLOWGANTT = os.environ.get("FLOWGANTT") or str(BUILD / "flowgantt")
BENCHMARKS = Path(os.environ["BENCHMARKS"]) if os.environ.get("BENCHMARKS") else None
READS_WORKBOOKS = os.environ.get("READS_WORKBOOKS", "yes") == "yes"
WRITES_WORKBOOKS = os.environ.get("WRITES_WORKBOOKS", "yes") == "yes"

needs_benchmarks = unittest.skipUnless(
    BENCHMARKS and BENCHMARKS.is_dir(), "BENCHMARKS does not name the benchmark folder"
)


def _cases(suite):
    for item in suite:
        if isinstance(item, unittest.TestSuite):
            yield from _cases(item)
        else:
            yield item


class _Result(unittest.TestResult):
    """Prints one line a test, counting a failure in a class's set-up as a test."""

    def __init__(self):
        super().__init__()
        self.lines = 0
        self.faults_shown = 0

    def _line(self, verdict, test, note=""):
        self.lines += 1
        print(f"{verdict} {self.lines} - {test.id().removeprefix('__main__.')}{note}", flush=True)

    def _fault(self, test, error):
        self.faults_shown += 1
        self._line("not ok", test)
        for line in self._exc_info_to_string(error, test).splitlines():
            print("#", line)

    addError = addFailure = _fault

    def addSuccess(self, test):
        self._line("ok", test)

    def addSkip(self, test, reason):
        self._line("ok", test, f" # SKIP {reason}")

    def addSubTest(self, test, subtest, error):
        if error:
            self._fault(subtest, error)


def main():
    sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace")
    found = _cases(unittest.defaultTestLoader.loadTestsFromModule(sys.modules["__main__"]))
    words = sys.argv[1:]
    result = _Result()
    unittest.TestSuite(t for t in found if not words or any(w in t.id() for w in words)).run(result)
    print(f"1..{result.lines}")
    sys.exit(1 if result.faults_shown else 0)
