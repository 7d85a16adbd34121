"""Seeded random keys, clicks and resizes in every view. It is worth most under the sanitizers.

RANDOM_KEYS_SEED and RANDOM_KEYS_ROUNDS pick another and a longer run.
"""

import os
import random
import string

import tap
from harness import CLEAR, ESC, STATUS_QUESTION, TerminalTest, eventually

SEED = int(os.environ.get("RANDOM_KEYS_SEED", "1"))
ROUNDS = int(os.environ.get("RANDOM_KEYS_ROUNDS", "1"))

REDRAW = "\014"
# What opens each view from the chart: none, help, heuristics, go to step, a trial, a bar's time,
# the grid, stages, moving a job, save as, export, compare, the quiz, NEH above DFF, and the
# planner's: why, one operation, a promise, a rush order, downtime, an overrun and now.
OPENERS = ["", "?", "h", ":", ".", "\033[C\r", "e", "M", "\033[Cm", "S", "x", "c", "Q", "V",
           "w", "\033[Cy", "d\033[B\r\r", "a\033[B\r\r+9\r", "D\r", "\033[Cr", "T"]
SIZES = [(1, 1), (3, 2), (12, 5), (39, 11), (57, 16), (80, 24), (80, 24), (121, 37), (200, 50), (250, 3)]
SPECIALS = [f"\033[{end}" for end in "A B C D A B C D H F Z 2~ 3~ 5~ 6~ 1;2A 1;2B 1;2C 1;2D".split()]
# No q, which would end the run, and no slash, so that no file name typed leaves the test's folder.
# Nor the list of all actions, which can quit and suspend.
KEYS = [*sorted(set(string.ascii_letters + string.digits + string.punctuation) - set("q/;")),
        *SPECIALS * 2, *"\r\r\r\r\t  \x7f\x7f\001\005\022\025\027é甲\u0301", ESC, f"/a\033[B{ESC}",
        "\033b", "\033d", "\033f", "\033\x7f", "\031", "\033[200~1.5\tq\n\033[201~"]


def random_input(dice, size):
    if dice.random() < 0.85:
        return dice.choice(KEYS)
    button = dice.choice([0, 0, 32, 64, 65, 66, 67, 80, 81])
    return f"\033[<{button};{dice.randint(0, size[0] + 1)};{dice.randint(0, size[1] + 1)}M"


def whole_frame(terminal):
    start = len(terminal.output)
    terminal.send(REDRAW)
    terminal.wait(CLEAR, start)
    return terminal.wait(STATUS_QUESTION, terminal.output.index(CLEAR, start))


class RandomKeys(TerminalTest):
    def drive(self, name, env):
        dice = random.Random(f"{SEED} {name}")
        terminal = self.pty(self.copy(name).name, "--time-limit", "0.1", "--threads", "2",
                            env={"EDITOR": "true", **env})
        terminal.wait(STATUS_QUESTION)
        for opener in OPENERS * ROUNDS:
            terminal.frame(ESC * 5 + opener + REDRAW)
            for _ in range(2):
                size = dice.choice(SIZES)
                terminal.resize(*size)
                for _ in range(2):
                    keys = "".join(random_input(dice, size) for _ in range(dice.randint(1, 6)))
                    terminal.frame(keys + REDRAW)
        terminal.resize(80, 24)
        start = len(terminal.output)
        terminal.send(ESC * 5 + "?" + REDRAW)
        terminal.wait("next step", start)
        terminal.send(ESC + "qd")  # d discards any edits; a clean exit also checks for leaks
        self.assertEqual(terminal.wait_exit(), 0, terminal.output[-3000:])
        self.assertNotIn(b"fails its check", terminal.output)

    def test_every_view_opens_and_takes_every_size(self):
        terminal = self.pty(self.copy("example.yaml").name, "--time-limit", "0.1")
        terminal.wait("Final schedule")
        for opener in OPENERS:
            terminal.resize(80, 24)
            start = len(terminal.output)
            terminal.send(ESC * 3 + REDRAW)
            terminal.wait(" quit  ", start)
            terminal.send(opener)
            if opener not in ("", "."):
                eventually(lambda: b" quit  " not in whole_frame(terminal), f"{opener!r} to open a view")
            for size in SIZES[:4] + SIZES[-2:]:
                terminal.resize(*size)
                terminal.frame(REDRAW)

    def test_the_worked_example(self):
        self.drive("example.yaml", {})

    def test_long_names_in_ascii_and_monochrome(self):
        self.drive("plastics.yaml", {"LC_ALL": "C", "NO_COLOR": "1"})

    def test_a_plant(self):
        self.drive("plastics-week.yaml", {})


tap.main()
