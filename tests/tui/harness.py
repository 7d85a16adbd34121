"""Runs the real program on a real pseudo-terminal.

Tmux gives the screen as text and as cells with attributes. Pty gives the raw bytes, the terminal's
modes and the process itself. TerminalTest starts either in a folder of its own, which is also HOME,
and cleans up after the test. Everything waits for a condition; nothing relies on timing.
"""

import os
import re
import shlex
import shutil
import signal
import subprocess
import tempfile
import time
import unicodedata
import unittest
from pathlib import Path
from typing import NamedTuple

import tap
from pseudo_terminal import STATUS_QUESTION, PseudoTerminal  # noqa: F401

DATA = tap.SOURCE / "data"
PATIENCE = int(os.environ.get("TERMINAL_PATIENCE", "30"))  # seconds
CLEAR = b"\033[2J"
ESC = "\033\0"  # the NUL keeps it from joining the next key as Alt


class Cell(NamedTuple):
    """Colours are a terminal's numbers, or None for its own. Right of a wide character, text is ""."""

    text: str = " "
    fg: int | None = None
    bg: int | None = None
    bold: bool = False
    underline: bool = False
    reverse: bool = False


_SWITCHES = {1: ("bold", True), 4: ("underline", True), 7: ("reverse", True), 22: ("bold", False),
             24: ("underline", False), 27: ("reverse", False), 39: ("fg", None), 49: ("bg", None)}


def _restyled(pen, parameters):
    codes = [int(code or 0) for code in parameters.split(";")]
    while codes:
        code = codes.pop(0)
        if code == 0:
            pen = Cell()
        elif code in _SWITCHES:
            pen = pen._replace(**dict([_SWITCHES[code]]))
        elif code in (38, 48):
            pen = pen._replace(**{"fg" if code == 38 else "bg": codes[1]})
            del codes[:2]
        elif code >= 30:
            side = "fg" if code // 10 in (3, 9) else "bg"
            pen = pen._replace(**{side: code % 10 + (8 if code >= 90 else 0)})
    return pen


class Screen:
    """One capture: `text`, `lines`, and `cells[row][column]`. `"words" in screen` works."""

    def __init__(self, capture, width):
        self.cells = []
        pen = Cell()
        for line in capture.removesuffix("\n").split("\n"):
            row = []
            for parameters, character in re.findall(r"\033\[([\d;]*)m|([^\016\017])", line):
                if not character:
                    pen = _restyled(pen, parameters)
                elif unicodedata.combining(character) and row:
                    row[-1] = row[-1]._replace(text=row[-1].text + character)
                else:
                    row.append(pen._replace(text=character))
                    if unicodedata.east_asian_width(character) in "WF":
                        row.append(pen._replace(text=""))
            self.cells.append(row + [Cell()] * (width - len(row)))
        self.lines = ["".join(cell.text for cell in row).rstrip() for row in self.cells]
        self.text = "\n".join(self.lines)

    def __contains__(self, words):
        return words in self.text

    def __repr__(self):
        return self.text

    def find(self, words, first_row=0):
        """The row and column where `words` first stand."""
        for row in range(first_row, len(self.lines)):
            if words in self.lines[row]:
                texts = [cell.text for cell in self.cells[row]]
                starts = (c for c, t in enumerate(texts) if t and "".join(texts[c:]).startswith(words))
                return row, next(starts)
        raise AssertionError(f"{words!r} is not on the screen:\n{self}")

    def cell(self, words, first_row=0):
        """The first cell of `words`."""
        row, column = self.find(words, first_row)
        return self.cells[row][column]

    def line(self, words, first_row=0):
        return self.lines[self.find(words, first_row)[0]]


def eventually(probe, describe):
    """Calls `probe` until it gives something true, and returns that."""
    deadline, pause = time.monotonic() + PATIENCE, 0.01
    while not (result := probe()):
        if time.monotonic() > deadline:
            raise AssertionError(f"gave up waiting for {describe() if callable(describe) else describe}")
        time.sleep(pause)
        pause = min(pause * 1.3, 0.2)
    return result


def environment(home, changes=None):
    """A clean one. In `changes`, None removes a variable."""
    kept = {name: value for name, value in os.environ.items() if name == "PATH" or "SAN_" in name}
    made = {**kept, "HOME": str(home), "XDG_STATE_HOME": str(Path(home) / "state"),
            "LC_ALL": "C.UTF-8", "TERM": "tmux-256color", "UBSAN_OPTIONS": "halt_on_error=1",
            **(changes or {})}
    return {name: str(value) for name, value in made.items() if value is not None}


class Tmux:
    """A command in a tmux server of its own. The screen stays readable after the command ends."""

    def __init__(self, command, folder, size=(80, 24), env=None):
        self.private = Path(tempfile.mkdtemp(prefix="flowgantt-tmux-"))
        self.width, self.height = size
        settings = [f"{name}={value}" for name, value in environment(folder, env).items()]
        private = shlex.quote(str(self.private))
        program = shlex.join(["env", "-i", *settings, *map(str, command)])
        (self.private / "run").write_text(f"echo $$ >{private}/pid; exec {program} 2>{private}/errors\n")
        (self.private / "conf").write_text("set -g status off\nset -s escape-time 0\n"
                                           "set -g default-shell /bin/sh\n")
        self._tmux("-f", self.private / "conf", "new-session", "-d", "-x", self.width, "-y",
                   self.height, "-c", folder,
                   f"trap : INT; sh {private}/run; echo $? >{private}/status; exec cat")

    def _tmux(self, *words, check=True):
        command = ["tmux", "-u", "-S", self.private / "socket", *words]
        return subprocess.run(list(map(str, command)), check=check, capture_output=True,
                              env=environment(self.private), encoding="utf-8", errors="replace").stdout

    def _note(self, name):
        path = self.private / name
        return path.read_text(errors="replace") if path.exists() else ""

    @property
    def pid(self):
        return int(eventually(lambda: self._note("pid").strip(), "the program to start"))

    def errors(self):
        """What the program has written to standard error."""
        return self._note("errors")

    def keys(self, *names):
        """Keys by tmux's names: "n", "Enter", "Escape", "C-r", "S-Left", "BSpace", "M-d"."""
        spelt = {";": [r"\;"], "Escape": ["Escape", "C-@"]}  # as ESC is
        self._tmux("send-keys", "--", *(word for name in names for word in spelt.get(name, [name])))

    def type(self, text):
        self.send(text.encode())

    def send(self, data):
        self._tmux("send-keys", "-H", *(f"{byte:02x}" for byte in data))

    def paste(self, text):
        (self.private / "paste").write_text(text, encoding="utf-8")
        self._tmux("load-buffer", self.private / "paste", ";", "paste-buffer", "-p")

    def mouse(self, row, column, button=0):
        """0 clicks, 32 drags, 64 and 65 turn the wheel up and down; add 16 for Ctrl."""
        self.type(f"\033[<{button};{column + 1};{row + 1}M")

    def resize(self, width, height):
        self.width, self.height = width, height
        self._tmux("resize-window", "-x", width, "-y", height)

    def ask(self, variable):
        """One of tmux's facts about the pane, such as "alternate_on" or "cursor_x"."""
        return self._tmux("display-message", "-p", f"#{{{variable}}}").strip()

    def screen(self):
        return Screen(self._tmux("capture-pane", "-p", "-e", "-N"), self.width)

    def wait(self, *wanted, without=None):
        """The screen once it holds every text, or passes every test, in `wanted`, and is at rest."""
        last = None

        def probe():
            nonlocal last
            before, last = last, self.screen()
            found = all(want(last) if callable(want) else want in last for want in wanted)
            if found and not (without and without in last):
                return last if before and before.cells == last.cells else None
            if self._note("status") and before and before.cells == last.cells:
                raise AssertionError(f"the program ended before {wanted}:\n{last}\n{self.errors()}")
            return None

        return eventually(probe, lambda: f"{wanted} without {without!r} on:\n{last}\n{self.errors()}")

    def glimpse(self, *wanted):
        """The same for a screen that keeps changing."""
        return eventually(lambda: (s := self.screen()) and all(w in s for w in wanted) and s,
                          lambda: f"{wanted} on:\n{self.screen()}\n{self.errors()}")

    def wait_exit(self):
        """The exit status, as a shell gives it."""
        return int(eventually(lambda: self._note("status").strip(), lambda: f"the end:\n{self.screen()}"))

    def hang_up(self):
        """Closes the terminal under the program and waits for the program to go."""
        pid = self.pid
        self._tmux("kill-server", check=False)
        eventually(lambda: process_state(pid) in "ZX", "the program to end")

    def close(self):
        if not self._note("status") and process_state(self.pid) not in "ZX":
            os.kill(self.pid, signal.SIGKILL)
        self._tmux("kill-server", check=False)
        shutil.rmtree(self.private, ignore_errors=True)


def process_state(pid):
    """The kernel's letter for it, such as S or T; X if there is no such process."""
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[0]
    except OSError:
        return "X"


class Pty(PseudoTerminal):
    """One with a clean environment, in which `folder` is also HOME."""

    def __init__(self, command, folder, size=(80, 24), env=None, **options):
        env = environment(folder, {"TERM": "xterm-256color", **(env or {})})
        super().__init__(command, folder, size, env, PATIENCE, **options)


class TerminalTest(unittest.TestCase):
    """`self.folder` is the program's working folder and HOME; `self.state` is XDG_STATE_HOME."""

    def setUp(self):
        folder = tempfile.TemporaryDirectory(prefix="flowgantt-test-")
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        self.state = self.folder / "state"

    def copy(self, name):
        """Copies a bundled shop into the folder."""
        return Path(shutil.copyfile(DATA / name, self.folder / name))

    def write(self, name, text):
        (self.folder / name).write_text(text, encoding="utf-8")
        return self.folder / name

    def start(self, kind, command, **options):
        terminal = kind(command, self.folder, **options)
        self.addCleanup(terminal.close)
        return terminal

    def tmux(self, *arguments, **options):
        """Starts flowgantt in tmux. Wait for its first screen before sending keys."""
        return self.start(Tmux, [tap.FLOWGANTT, *arguments], **options)

    def pty(self, *arguments, **options):
        return self.start(Pty, [tap.FLOWGANTT, *arguments], **options)
