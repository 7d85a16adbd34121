"""What the chart, the header and the stepping panels show of a plant, and of names and skips."""

import re
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))
import tap
from harness import DATA, TerminalTest

PLANT = tap.SOURCE / "tests/tui/chart/small-plant.yaml"
MONOCHROME = {"NO_COLOR": "1"}


class Plant(TerminalTest):
    def open(self, *flags, shop=PLANT, heuristic="edd", **options):
        return self.tmux(shop, "-H", heuristic, *flags, **options)

    def test_every_mark_shows_without_colour(self):
        screen = self.open(env=MONOCHROME).wait("EDD", "1 late by 4 h")
        self.assertIn("makespan 31", screen.lines[0])
        self.assertRegex(screen.line(" load"), r"now Mon +.*18:00 +Tue 5 .*Tue 13:00")
        self.assertRegex(screen.line(" Saw "), r"\[Tray═*┃?═*▏Lids +▒+▏Cr… *─{15,} Crates")
        self.assertRegex(screen.line(" Bench "), r"┃ .*▏Li.*░{15,}×+ +!Cra")
        self.assertFalse(screen.cell("Tray").reverse)
        self.assertTrue(screen.cell("Lids").reverse)
        self.assertEqual(screen.find("▲Crates")[1], screen.line(" Bench ").rindex("×") + 1)
        self.assertIn("Left out: Samples", screen)
        self.assertRegex(screen.lines[-2], "! late  ▒ setup  ░ closed  \\[ fixed  × down")

    def test_every_mark_shows_in_ascii(self):
        screen = self.open("--ascii", env=MONOCHROME).wait("EDD", "1 late by 4 h")
        self.assertTrue(screen.text.isascii())
        self.assertRegex(screen.line(" Saw "), r"\[Tray[_|]+Lids=+/+\|Cr~-{15,}=Crates")
        self.assertRegex(screen.line(" Bench "), r"\.{15,}x+ +!Cra")
        self.assertIn("^Crates", screen)

    def test_loads_count_open_time_only(self):
        screen = self.open().wait("EDD", "1 late")
        self.assertIn("84%*", screen.line(" Saw "))  # 16 of 19 hours
        self.assertIn("31%", screen.line(" Bench "))  # 5 of 16

    def test_the_night_folds_away_and_comes_back(self):
        terminal = self.open(env=MONOCHROME)
        before = terminal.wait("EDD", "1 late")
        terminal.keys("z")
        folded = terminal.wait("folded")
        self.assertNotIn("░", folded.line(" Bench "))
        self.assertRegex(folded.line(" Saw "), "▒+▏Crates +")
        terminal.mouse(folded.find(" Bench ")[0], folded.find("!Cra")[1] + 2)
        terminal.wait(lambda screen: "Pack Tue 10:00–13:00" in screen and screen.cell("Pack Tue").underline)
        terminal.keys("Escape", "Escape", "z")
        terminal.wait(lambda screen: screen.text == before.text)

    def test_a_shop_that_never_closes_has_nothing_to_fold(self):
        terminal = self.tmux(DATA / "example.yaml")
        terminal.wait("makespan 16")
        terminal.keys("z")
        terminal.wait("nothing to fold")

    def test_a_route_has_clock_times_setups_and_lateness(self):
        terminal = self.open(size=(160, 45))
        terminal.wait("EDD", "1 late")
        terminal.keys("Down")
        terminal.wait("(wait 7 h) Cut Mon 16:00–Tue 10:00 (setup 2 h) → Pack Tue 10:00–13:00", "4 h late ▲━━")

    def test_planned_for_makespan_it_says_how_to_plan_for_the_due_dates(self):
        shop = self.write("plant.yaml", PLANT.read_text().replace("objective: tardiness", ""))
        header = self.open(shop=shop).wait("EDD", "1 late").lines[0]
        self.assertRegex(header, "1 late; O plans for due dates +makespan 31")

    def test_steps_go_by_tardiness_and_show_the_fixed_work_of_jobs_to_come(self):
        terminal = self.open(heuristic="neh", size=(120, 30))
        terminal.wait("NEH", "late")
        terminal.keys("g")
        self.assertIn("[Tray", terminal.wait("step 1 of 3").line(" Saw "))
        terminal.keys("n", ".")
        screen = terminal.wait("TRIAL", "position 1 gives tardiness ")
        self.assertRegex(screen.text, r"tardiness +▸?\d+h\d\d +▸?\d+h\d\d")


class Everyone(TerminalTest):
    def test_labels_tell_like_orders_apart(self):
        jobs = "".join(f"  - {{name: SO-2026-{10411 + j} clear shrink film, times: [{time}]}}\n"
                       for j, time in enumerate((20, 7, 7, 4, 7, 7)))
        shop = self.write("orders.yaml", "stages: [{name: A}]\njobs:\n" + jobs)
        lane = self.tmux(shop, "-H", "lpt", env=MONOCHROME).wait("LPT", "makespan 52").line(" A  ")
        self.assertEqual(re.findall(r"▏(\w+)", lane), ["10411", "10412", "10413", "10415", "10416", "4"])

    def test_a_skip_mark_keeps_off_other_jobs_bars(self):
        terminal = self.tmux(DATA / "classroom.yaml")
        terminal.wait("Final schedule")
        terminal.type("g:7\rQ")
        terminal.wait("Question")
        terminal.type("3\r")
        screen = terminal.wait("your answer")
        self.assertRegex(screen.line(" Saw "), "Saw +◇ +1 ▏Top▏Boat")
        self.assertNotRegex(screen.text, r"[◇◆][▏\w]")

    def test_an_ascii_skip_mark_makes_no_word(self):
        screen = self.tmux(DATA / "classroom.yaml", "--ascii").wait("Final schedule")
        self.assertRegex(screen.text, "o Top +o Crate")

    def test_an_optimal_schedule_opens_without_bad_news(self):
        shop = self.write("two.yaml", "stages: [{name: A}]\njobs: [{name: X, times: [3]}, {name: Y, times: [2]}]\n")
        self.assertRegex(self.tmux(shop).wait("step 2 of 2").lines[0], "makespan 5 +bound 5, optimal")

    def test_the_history_marks_where_neh_ends(self):
        terminal = self.tmux(DATA / "example.yaml")
        column = terminal.wait("step 5 of 6").find("NEH╯")[1] + 3
        terminal.keys("p")
        screen = terminal.wait("step 4 of 6")
        self.assertEqual(screen.find("▲ NEH ends")[1], column)


tap.main()
