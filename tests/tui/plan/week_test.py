"""A planner's day in the plastics week, as docs/plant.md tells it."""

import re
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))
import tap
from harness import TerminalTest

BUSY = "stops and keeps"


def minutes_late(screen):
    """Weighted, of the answer on show."""
    hours, minutes = re.search(r"\[[a-z ]+ (?:(\d+)h)?(\d+)(?:min)?\]", screen.lines[1]).groups()
    return 60 * int(hours or 0) + int(minutes)


class Week(TerminalTest):
    def work_list(self, terminal, name):
        terminal.type(f"xc\x15{name}\r")
        terminal.wait(name, lambda _: (self.folder / name).exists(), without="cancel")
        return (self.folder / name).read_text()

    def walk(self, size):
        shop = self.copy("plastics-week.yaml")
        terminal = self.tmux(shop, "--work-limit", "20", "--threads", "1", size=size)

        def do(typed, *wanted):
            terminal.type(typed)
            return terminal.wait(*wanted, without=BUSY)

        self.assertEqual("◇" in do("", "lateness", "DFF").line("skip" if size[0] > 80 else "Flexo"), size[0] > 80)
        planned = minutes_late(do("i", "Improved from"))
        do("xh\r", "hand-outs.html", lambda _: (self.folder / "plastics-week-hand-outs.html").exists())
        do("Ttue 10:00\r", "Clear finished orders away?")
        self.assertEqual(minutes_late(do("\r", "now is Tue 10:00")), planned)
        screen = do("Dflexo\r3h\r", "Flexo down from Tue 10:00 to Tue 13:00. Late now:")
        self.assertGreater(minutes_late(screen), planned)
        self.assertIn(" Line A ", screen)
        self.assertIn("×", screen.line(" Flexo "))
        do("w", "Why is", "closed or down", "queued behind")
        held = minutes_late(do("wasalad\r\rwed noon\r\r", "Rush 1 added"))
        self.assertLess(minutes_late(do("i", "Improved from", "moved")), held)
        terminal.type("s")
        terminal.wait("Saved", without="unsaved")
        before = self.work_list(terminal, "before.csv")
        terminal.type("q")
        self.assertEqual(terminal.wait_exit(), 0)

        terminal = self.tmux(shop, size=size)
        terminal.wait("saved plan", "now Tue")
        self.assertIn("Rush 1", before)
        self.assertEqual(self.work_list(terminal, "after.csv"), before)

    def test_on_a_small_screen(self):
        self.walk((80, 24))

    def test_on_a_large_screen(self):
        self.walk((160, 45))



tap.main()
