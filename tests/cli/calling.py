"""Runs the real program, through pipes or on a pseudo-terminal, in a scratch folder."""

import fcntl
import json
import os
import pty
import re
import select
import struct
import subprocess
import tempfile
import termios
import time
import unittest
from pathlib import Path

import tap

DATA = tap.SOURCE / "data"
EXAMPLE = DATA / "example.yaml"
PATIENCE = 120


def environment(**changes):
    usual = {**os.environ, "LC_ALL": "C.UTF-8", "TERM": "xterm-256color", "NO_COLOR": ""}
    return {**usual, **changes}


class Terminal:
    """A process with a pseudo-terminal of its own. Use it in a `with`."""

    def __init__(self, words, columns=80, cwd=None, **changes):
        self.master, slave = pty.openpty()
        fcntl.ioctl(slave, termios.TIOCSWINSZ, struct.pack("HHHH", 24, columns, 0, 0))
        self.process = subprocess.Popen(
            [str(word) for word in words],
            stdin=slave,
            stdout=slave,
            stderr=slave,
            cwd=cwd,
            env=environment(**changes),
            start_new_session=True,
            preexec_fn=lambda: fcntl.ioctl(0, termios.TIOCSCTTY, 0),
        )
        os.close(slave)
        self.seen = b""

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.process.kill()
        self.process.wait()
        os.close(self.master)

    def type(self, keys):
        os.write(self.master, keys.encode())

    def _read(self, deadline):
        if not select.select([self.master], [], [], max(0, deadline - time.monotonic()))[0]:
            raise AssertionError(f"timed out after: {self.seen[-500:]!r}")
        try:
            more = os.read(self.master, 65536)
        except OSError:
            more = b""
        self.seen += more
        return bool(more)

    def expect(self, pattern):
        """Waits for the pattern, and drops all up to its end."""
        deadline = time.monotonic() + PATIENCE
        while not (found := re.search(pattern.encode(), self.seen)):
            if not self._read(deadline):
                raise AssertionError(f"ended without {pattern!r}: {self.seen[-500:]!r}")
        self.seen = self.seen[found.end() :]
        return found

    def finish(self):
        """Waits for the end, and gives the exit status and the rest of the output."""
        deadline = time.monotonic() + PATIENCE
        while self._read(deadline):
            pass
        return self.process.wait(PATIENCE), self.seen.decode().replace("\r\n", "\n")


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
