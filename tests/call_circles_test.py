"""Includes point one way, and no files of src call each other in a circle."""

import graphlib
import os
import re
import subprocess
import unittest
from pathlib import Path

import tap

# As in docs/architecture.md. A folder includes only itself and those after it.
LAYERS = ["cli", "tui", "desk", "desk/disk", "desk/work", "desk/version", "desk/values", "study",
          "format", "solve", "shop", "base"]


def layer_of(path):
    return max(i for i, folder in enumerate(LAYERS) if path.startswith(folder + "/"))


def calls_between(objects):
    """For each object's name, the names of the others whose symbols it uses."""
    defined, used = {}, {str(path): set() for path in objects}
    listing = subprocess.run(["nm", "-AgP", *used], check=True, capture_output=True, text=True)
    for line in listing.stdout.splitlines():
        path, _, symbol = line.rpartition(": ")
        name, kind = symbol.split()[:2]
        if kind == "U":
            used[path].add(name)
        elif kind in "TDRBS":
            defined[name] = path
    return {caller: {defined[name] for name in names if name in defined}
            for caller, names in used.items()}


def circle_in(calls):
    """One circle, as the names along it, or None."""
    try:
        graphlib.TopologicalSorter(calls).prepare()
    except graphlib.CycleError as error:
        return error.args[1][::-1]
    return None


class Circles(unittest.TestCase):
    def test_a_circle_is_found(self):
        self.assertEqual(set(circle_in({"a": {"b"}, "b": {"c"}, "c": {"a"}, "d": {"a"}})), set("abc"))

    def test_includes_point_down(self):
        source = Path(os.environ["SOURCE_DIR"]) / "src"
        includes = [(path.relative_to(source).as_posix(), header)
                    for path in source.rglob("*.[ch]")
                    for header in re.findall(r'#include "(.+/.+\.h)"', path.read_text("utf-8"))]
        self.assertTrue(includes)
        self.assertEqual([pair for pair in includes if layer_of(pair[1]) < layer_of(pair[0])], [])

    def test_calls_point_one_way(self):
        source, build = Path(os.environ["SOURCE_DIR"]), Path(os.environ["BUILD_DIR"])
        objects = [build / path.relative_to(source).with_suffix(".o")
                   for path in (source / "src").rglob("*.c")]
        calls = calls_between(filter(Path.exists, objects))
        self.assertGreater(len(calls), 0.9 * len(objects))
        self.assertTrue(any(calls.values()))
        self.assertIsNone(circle_in(calls))


if __name__ == "__main__":
    tap.main()
