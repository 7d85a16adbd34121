"""A command on a bare pseudo-terminal: its raw bytes, the terminal's modes and the process."""

import fcntl
import os
import re
import select
import struct
import subprocess
import termios
import time

STATUS_QUESTION, STATUS_REPLY = b"\033[5n", b"\033[0n"


class PseudoTerminal:
    """`output` holds every byte read so far. End with close(), or use it in a `with`.

    With `replies`, questions about the terminal's status are answered as they are read.
    A wait fails after `patience` seconds, or as soon as the command has ended.
    """

    def __init__(self, command, folder, size, env, patience, replies=True, controlling=True):
        self.master, self.slave = os.openpty()
        self.resize(*size)
        self.modes_before = self.modes()
        self.output = b""
        self.patience = patience
        self.replies = replies
        self.answered = self.expected = 0
        self.process = subprocess.Popen(
            list(map(str, command)), cwd=folder, stdin=self.slave, stdout=self.slave, stderr=self.slave,
            env=env, start_new_session=True,
            preexec_fn=(lambda: fcntl.ioctl(0, termios.TIOCSCTTY, 0)) if controlling else None)
        self.pid = self.process.pid

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.close()

    def modes(self):
        return termios.tcgetattr(self.master)

    def resize(self, width, height):
        fcntl.ioctl(self.master, termios.TIOCSWINSZ, struct.pack("HHHH", height, width, 0, 0))

    def send(self, data):
        os.write(self.master, data.encode() if isinstance(data, str) else data)

    type = send

    def read(self, seconds=0):
        """What arrives first within that time, which may be nothing."""
        ready = select.select([] if self.master is None else [self.master], [], [], seconds)[0]
        data = os.read(self.master, 1 << 16) if ready else b""
        self.output += data
        if self.replies and self.master is not None:
            self.answer()
        return data

    def answer(self):
        """Answers the status questions read so far."""
        asked = self.output.count(STATUS_QUESTION)
        self.send(STATUS_REPLY * (asked - self.answered))
        self.answered = asked

    def _read_until(self, probe, wanted):
        deadline = time.monotonic() + self.patience
        while not (found := probe()):
            ended = self.process.poll() is not None
            if not self.read(0 if ended else 0.02) and ended and not probe() or time.monotonic() > deadline:
                raise AssertionError(f"no {wanted!r} in {self.output[-3000:]!r}")
        return found

    def wait(self, wanted, start=0):
        """Reads until `wanted` is in the output from offset `start`, and returns that output."""
        wanted = wanted.encode() if isinstance(wanted, str) else wanted
        self._read_until(lambda: wanted in self.output[start:], wanted)
        return self.output[start:]

    def expect(self, pattern):
        """The pattern's first match after the last one expected."""
        search = re.compile(pattern.encode()).search
        found = self._read_until(lambda: search(self.output, self.expected), pattern)
        self.expected = found.end()
        return found

    def frame(self, keys):
        """Sends keys and returns the bytes of the viewer's next frame."""
        start = len(self.output)
        self.send(keys)
        return self.wait(STATUS_QUESTION, start)

    def wait_exit(self):
        """The exit status, or minus the signal that ended it."""
        self._read_until(lambda: self.process.poll() is not None, "end")
        while self.read():
            pass
        return self.process.returncode

    def finish(self):
        """That status, and the text after the last match expected."""
        return self.wait_exit(), self.output[self.expected:].decode().replace("\r\n", "\n")

    def hang_up(self):
        os.close(self.master)
        self.master = None

    def close(self):
        self.process.kill()
        self.process.wait()
        os.close(self.slave)
        if self.master is not None:
            self.hang_up()
