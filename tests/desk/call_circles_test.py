"""No files of a folder call each other in a circle, going by the symbols of their objects.

To look at other folders: call_circles_test.py --build build src/solve src/format/yaml
"""

import graphlib
import os
import subprocess
import sys
import unittest
from pathlib import Path

FOLDERS = ["src/desk"]


def calls_between(objects):
    """For each object's name, the names of the others whose symbols it uses."""
    defined, used = {}, {}
    for path in objects:
        listing = subprocess.run(["nm", "-gP", path], check=True, capture_output=True, text=True)
        symbols = [line.split()[:2] for line in listing.stdout.splitlines()]
        used[path.stem] = {name for name, kind in symbols if kind == "U"}
        defined.update((name, path.stem) for name, kind in symbols if kind in "TDRBS")
    return {caller: {defined[name] for name in names if name in defined}
            for caller, names in used.items()}


def circle_in(calls):
    """One circle, as the names along it, or None."""
    try:
        graphlib.TopologicalSorter(calls).prepare()
    except graphlib.CycleError as error:
        return error.args[1][::-1]
    return None


def calls_in(source, build, folder):
    """Only objects that still have a source count, and each source must have one."""
    return calls_between([Path(build, folder, path.stem + ".o")
                          for path in sorted(Path(source, folder).glob("*.c"))])


class Circles(unittest.TestCase):
    def test_a_circle_is_found(self):
        self.assertEqual(set(circle_in({"a": {"b"}, "b": {"c"}, "c": {"a"}, "d": {"a"}})), set("abc"))

    def test_calls_point_one_way(self):
        for folder in FOLDERS:
            calls = calls_in(os.environ["SOURCE_DIR"], os.environ["BUILD_DIR"], folder)
            self.assertTrue(any(calls.values()), f"no calls were seen in {folder}")
            self.assertIsNone(circle_in(calls), folder)


if __name__ == "__main__":
    if sys.argv[1:2] == ["--build"]:
        for name in sys.argv[3:]:
            print(name + ":", " -> ".join(circle_in(calls_in(".", sys.argv[2], name)) or ["no circle"]))
    else:
        import tap
        tap.main()
