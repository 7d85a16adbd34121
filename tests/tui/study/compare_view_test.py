"""The compare view and the pair of charts, on a real terminal."""

import re
import subprocess
import sys

import tap

sys.path.insert(0, str(tap.SOURCE / "tests/tui"))
from harness import DATA, TerminalTest  # noqa: E402


def listed(screen):
    """The name and makespan in each row that has a result."""
    return [(name, float(value)) for name, value in re.findall(r"^ ..(\S+) +([\d.]+) +[\d.]+%", screen.text, re.M)]


class CompareView(TerminalTest):
    def compared(self, shop=DATA / "example.yaml", **options):
        terminal = self.tmux(shop, "--time-limit", 0.3, **options)
        terminal.wait("makespan 16")
        terminal.keys("c")
        terminal.wait("57 heuristics", "▸ DFF_N(100) ")
        terminal.keys("Home")
        return terminal, terminal.wait(without="▸ DFF_N(100) ")

    def test_it_opens_on_the_current_heuristic_and_finds_another(self):
        terminal = self.tmux(DATA / "bicycles.yaml", "-H", "dff-n:37")
        terminal.wait("makespan 35")
        terminal.keys("c")
        terminal.wait("58 heuristics: 1 reaches 32, which is optimal", "▸ DFF_N(37) ")
        terminal.type("/bspt\r")
        terminal.wait("▸ bSPT ", without="Find a heuristic")

    def test_one_key_shows_neh_above_dff(self):
        terminal = self.tmux(DATA / "bicycles.yaml", "-H", "spt")
        terminal.wait("SPT")
        terminal.keys("V")
        screen = terminal.wait("NEH_LPT  makespan 35", "DFF_N(100)  makespan 33 ▼2", "ends 2 sooner")
        upper, lower = (screen.find(title)[0] for title in ("makespan 35", "makespan 33"))
        self.assertLess(upper, lower)
        self.assertEqual(screen.lines[upper + 1].index(" 20 "), screen.lines[lower + 1].index(" 20 "))
        terminal.keys("Escape")
        terminal.wait("SPT", without="NEH_LPT")

    def test_a_shop_planned_for_tardiness_is_compared_by_it(self):
        shop = self.write("dated.yaml", "objective: tardiness\nstages: [{name: Cut}, {name: Sew}]\njobs:\n"
                          "  - {name: A, times: [1, 4], due: 9}\n  - {name: B, times: [3, 1], due: 4, weight: 2}\n")
        terminal = self.tmux(shop, "-H", "edd")
        terminal.wait("Sew")
        terminal.keys("c")
        terminal.wait("▼tardiness", "the best has tardiness 0", "▸ EDD")
        terminal.type(" /lpt\r ")
        terminal.wait("EDD  tardiness 0  0 late", "LPT  tardiness 4 ▲4  1 late", "EDD has 4 less tardiness")
        terminal.keys("Tab")
        terminal.wait("below 2 late")
        terminal = self.tmux(shop, "-H", "neh")
        terminal.wait("Sew")
        terminal.keys("Q")
        terminal.wait("to keep the tardiness least", "due 4")
        terminal.keys("2", "Enter")
        terminal.wait("gives tardiness 4, which is 4 too", "At position 2, B is 2 late")

    def test_sorting_opening_and_coming_back(self):
        terminal, screen = self.compared()
        makespans = [value for _, value in listed(screen)]
        self.assertEqual((makespans[0], makespans), (15, sorted(makespans)))
        leader, follower = (screen.cell(listed(screen)[row][0]) for row in (1, -1))
        self.assertNotEqual(leader.fg, follower.fg)
        self.assertIsNotNone(screen.cell("▸").bg)

        terminal.keys("s")
        terminal.wait("▼time")
        terminal.keys("s", "End", "Up")
        screen = terminal.wait("▼heuristic", "▸ WT1_NEH")
        names = [name.lower() for name, _ in listed(screen)]
        self.assertEqual(names, sorted(names))

        terminal.keys("Enter")
        header = terminal.wait("c goes back", without="Compare").lines[0]
        self.assertRegex(header, "WT1_NEH .* makespan 15")
        terminal.keys("c")
        self.assertEqual(terminal.wait("Compare").lines[2:21], screen.lines[2:21])

    def test_an_edit_starts_the_comparison_afresh(self):
        terminal, _ = self.compared(self.copy("example.yaml"))
        terminal.keys("q", "e", "9", "Enter", "Escape")
        terminal.wait("makespan 18", "p back")
        terminal.keys("c")
        terminal.wait("57 heuristics", "reach 18")

    def test_a_pair_shares_its_time_axis(self):
        terminal, _ = self.compared()
        terminal.keys("Space")
        terminal.wait("is marked")
        terminal.keys("End", "Space")
        screen = terminal.wait("makespan 15", "makespan 22 ▲7", "ends 7 sooner")
        upper, lower = (screen.lines[screen.find(title)[0] + 1] for title in ("makespan 15", "makespan 22"))
        self.assertEqual(upper.index(" 10 "), lower.index(" 10 "))
        terminal.keys("Tab")
        terminal.wait("above waits", "below waits")
        terminal.keys("+", "Right", "v", "C", "Down")
        terminal.resize(3, 2)
        terminal.wait(lambda screen: len(screen.lines) == 2)
        terminal.resize(80, 24)
        terminal.keys("Escape")
        terminal.wait("57 heuristics")

    def test_a_wide_screen_previews_the_chosen_one_and_the_mouse_opens_it(self):
        terminal, screen = self.compared(size=(160, 40))
        name, makespan = listed(screen)[12]
        row, column = screen.find(f" {name} ")
        terminal.mouse(row, column)
        terminal.wait(f"── {name}  makespan {makespan:g}", "Mould")
        terminal.mouse(row, column)
        self.assertIn(name, terminal.wait(without="Compare").lines[0])

    def test_results_arrive_while_slow_ones_wait_and_those_can_be_cancelled(self):
        subprocess.run([tap.FLOWGANTT, "generate", "--jobs=600", "--stages=10", "--machines=3",
                        "-o", self.folder / "big.yaml"], check=True)
        terminal = self.tmux("big.yaml", "-H", "lpt", "--threads", 1)
        terminal.wait("makespan")
        terminal.keys("c")
        terminal.glimpse("of 57 ended", " ms ")
        terminal.keys("End", "Enter")
        terminal.glimpse("WT2_NEH has no schedule yet")
        terminal.keys("x")
        self.assertIn("waiting", terminal.glimpse("cancelled").line("WT1_NEH"))
        terminal.keys("Escape")
        self.assertIn("cancelled", terminal.wait("of 57 heuristics").line("WT1_NEH"))
        terminal.keys("r")
        terminal.glimpse("of 57 ended")
        terminal.keys("q", "q")
        self.assertEqual((terminal.wait_exit(), terminal.errors()), (0, ""))


tap.main()
