"""Runs the real program, through pipes or on a pseudo-terminal, in a scratch folder."""

import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

import tap
from pseudo_terminal import PseudoTerminal

DATA = tap.SOURCE / "data"
EXAMPLE = DATA / "example.yaml"
PATIENCE = 120


def environment(**changes):
    usual = {**os.environ, "LC_ALL": "C.UTF-8", "TERM": "xterm-256color", "NO_COLOR": ""}
    return {**usual, **changes}


class Terminal(PseudoTerminal):
    """One with the environment of the other calls. Use it in a `with`."""

    def __init__(self, words, columns=80, cwd=None, **changes):
        super().__init__(words, cwd, (columns, 24), environment(**changes), PATIENCE, replies=False)


class Case(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def file(self, name, content):
        (self.folder / name).write_text(content, encoding="utf-8")
        return name

    def read(self, name):
        return (self.folder / name).read_text(encoding="utf-8")

    def call(self, *words, status=0, feed="", stdout=subprocess.PIPE, **changes):
        done = subprocess.run(
            [tap.FLOWGANTT, *map(str, words)],
            input=feed,
            stdout=stdout,
            stderr=subprocess.PIPE,
            encoding="utf-8",
            cwd=self.folder,
            env=environment(**changes),
            timeout=PATIENCE,
        )
        self.assertEqual(done.returncode, status, done.stderr)
        self.assertNotRegex(done.stderr, "Sanitizer|runtime error")
        return done

    def refused(self, status, mention, *words):
        done = self.call(*words, status=status)
        self.assertIn(mention, done.stderr)
        self.assertEqual(done.stdout, "")

    def solved(self, *words, **more):
        return json.loads(self.call("solve", "--format", "json", *words, **more).stdout)
