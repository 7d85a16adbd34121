"""Each of the planner's actions, on a plant that is small enough to work out by hand."""

import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))
import tap
from harness import DATA, TerminalTest

PLANT = tap.SOURCE / "tests/tui/chart/small-plant.yaml"
BUSY = "stops and keeps"


def says(words):
    """Holds for a screen with those words, wherever its lines break."""
    return lambda screen: words in " ".join(screen.text.split())


class Actions(TerminalTest):
    def open(self, *arguments, **options):
        self.terminal = self.tmux(*(arguments or (PLANT, "-H", "neh:edd")), "--work-limit", "1", **options)
        return self.terminal.wait("makespan", without=BUSY)

    def do(self, typed, *wanted):
        self.terminal.type(typed)
        return self.terminal.wait(*map(says, wanted), without=BUSY)

    def escape(self, *wanted, without=None):
        self.terminal.keys("Escape")
        return self.terminal.wait(*wanted, without=without)

    def select_bar(self, name):
        self.do(f"/{name}\r", "D machine down", f"{name} #")

    def test_a_machine_goes_down_and_the_cost_is_told(self):
        self.open()
        screen = self.do("Dsaw\r3h\r", "Saw down from Mon 09:00 to Mon 12:00.", "Late now: Lids by 16 h.",
                         "Later still: Crates by 7 h.", "4 operations moved.", "i to plan again")
        self.assertIn("××", screen.line("Saw"))
        self.assertIn("again", screen.lines[1])
        self.do("u", "Undone: Saw down", "1 late by 4 h")

    def test_downtime_is_typed_in_many_ways(self):
        self.open()
        for typed, period in (("until noon", "Mon 09:00 to Mon 12:00"), ("14:00", "Mon 09:00 to Mon 14:00"),
                              ("for 90min", "Mon 09:00 to Mon 10:30"), ("2pm to 4pm", "Mon 14:00 to Mon 16:00"),
                              ("from tue 8:00 until 11:00", "Tue 08:00 to Tue 11:00"),
                              ("13:00-15:00", "Mon 13:00 to Mon 15:00"), ("wed 7:00 for 2h", "Wed 07:00 to Wed 09:00"),
                              ("2027-01-07 to 2027-01-08", "Thu 00:00 to Fri 24:00")):
            self.do(f"Dsaw\r{typed}\r", f"Done: Saw down from {period}.")
            self.do("u", "Undone")

    def test_the_selected_bar_says_which_machine(self):
        self.open()
        self.select_bar("Lids")
        self.do("D", "Saw is down (")
        self.do("\r", "Say how long")
        self.do("for ever\r", '"ever" is not a length of time')
        self.do("\x153h ago to 1h ago\r", "Saw is down (")
        self.assertNotIn("unsaved", self.escape(without="is down"))

    def test_now_moves_forward_only_and_changes_no_time(self):
        self.open()
        self.do("Tyesterday\r", "Now only moves forward")
        self.do("\x1515:00\r", "now is Mon 15:00, with 3 more operations fixed", "1 order is finished")
        screen = self.do("\r", "No operation moved.")
        self.assertRegex(screen.text, r"Crates +Mon 16:00  Tue 13:00")
        self.do("T+2h\r", "2 orders are finished")
        screen = self.do("c", "2 finished orders cleared away", "No operation moved.")
        self.assertNotIn("Lids", screen)
        self.assertRegex(screen.text, r"Crates +Mon 16:00  Tue 13:00")
        self.do("u", "Undone: 2 finished", "Lids")

    def test_an_operation_runs_long(self):
        self.open()
        self.do("r", "Which operation runs long?", "Saw until Mon 10:00")
        self.do("\r+1h\r", "Tray ends Cut at Mon 11:00 instead of Mon 10:00.", "Later still: Crates by 5 h.")
        self.do("u", "Undone")
        self.select_bar("Lids")
        self.do("r2027-01-04 08:00\r", "so it cannot end at")
        self.do("\x1515:30\r", "Lids ends Cut at Mon 15:30 instead of Mon 14:00.")

    def test_a_rush_order_like_another(self):
        self.open()
        self.do("alids\rCrates\r", "Name of the order")
        self.do("\x15Caps\rsomeday\r", "Due (")
        self.do("\x15tue noon\r0\r", "A weight is a whole number")
        self.do("\x153\r", "Caps added, to end at Tue 18:00.", "Late now: Caps by 6 h.", "No operation moved.")
        self.do("i", "Improved from", "moved")
        self.assertNotIn("Caps  ", self.do("uu", "Undone: Caps added"))

    def test_a_rush_order_with_times_of_its_own(self):
        self.open()
        self.do("a\r\r\r", "needs a time at one stage")
        self.escape(without="Time at")
        self.do("a\r", "Time at Cut, in h")
        self.do("30min\r\r", "Family")
        self.do("Oak\r\rwed\r\r", "Rush 1 added, to end at Tue 10:30.", "No order is later than it was.")

    def test_why_an_order_is_late(self):
        self.open(size=(120, 40))
        screen = self.do("w", "Why is Crates late by 4 h?", "Ends Tue 13:00, due Tue 09:00.", "work 9h00",
                         "setups 2h00", "closed or down 12h00", "4h00 on Saw 3 Lids")
        self.assertRegex(screen.line("work"), "6h00 +3h00")
        self.terminal.keys("Down")
        self.terminal.wait("Where does the time of Lids go?")
        self.assertNotIn("unsaved", self.escape("lateness"))

    def test_the_charts_keys_act_from_the_explanation(self):
        self.open()
        self.do("w", "Why is Crates late")
        self.assertNotIn("Why is", self.do("Dsaw\r3h\r", "Saw down from Mon 09:00").text)
        self.do("w", "Why is")
        self.assertNotIn("Why is", self.do("u", "Undone: Saw down").text)

    def test_a_promise_is_shown_and_then_dropped_or_taken(self):
        self.open()
        self.do("dlids\r\r", "When can I promise New order 1?", "By Tue 18:00.", "preview")
        self.assertNotRegex(self.escape("lateness").text, "New order|unsaved")
        self.do("dlids\r\r", "By Tue 18:00.")
        screen = self.do("\r", "New order 1 promised for Tue 18:00.", "No order is later than it was.")
        self.assertRegex(screen.text, "New order 1 .* Tue 18:00  Tue 18:00 +on time")

    def test_one_operation_moves_after_a_preview(self):
        self.open()
        self.do("y", "Select a bar")
        self.select_bar("Tray")
        self.do("y", "fixed, so it cannot be moved")
        self.escape("bars")
        self.select_bar("Crates")
        self.do("y", "Move Crates at Cut", "last where it is")
        self.do(",", "Mon 12:00 before Lids", "Late now: Lids", "preview")
        self.assertNotIn("unsaved", self.escape("lateness", "1 late by 4 h"))
        self.do("y,\r", "Crates moved to Saw at Mon 12:00.", "Late now: Lids")
        self.do("u", "1 late by 4 h")

    def test_the_objective_switches(self):
        self.open()
        self.do("O", "Planning for the earliest end", "moved")
        self.do("O", "Planning for due dates first", "moved")
        self.do("Dsaw\r1h\rO", "The plan is kept")
        self.do("u", "Undone: the objective is makespan")

    def test_a_shop_with_no_clock(self):
        self.open(DATA / "example.yaml")
        self.do("O", "No job has a due date")
        self.do("T2\r", "now is 2", "No operation moved.")
        self.do("D\r3\r", "down from 2 to 5.", "moved")
        self.do("r\r+2\r", "instead of", "moved")
        self.do("aJ1\r\r+1\r\r", "Late now: Rush 1")
        self.do("w", "Why is Rush 1 late", "Late in any plan")
        self.do("wdJ1\r\r", "When can I promise", "By ")
        self.do("\r", "promised for")
        self.do("uuuuu", "Undone: now is 2", "makespan 16")

    def test_a_shop_with_no_work_to_plan(self):
        for job in ("{name: A, times: [3], left-out: true}", "{name: A, times: [0]}"):
            self.open(self.write(f"idle-{len(job)}.yaml", f"stages: [{{name: Cut}}]\njobs: [{job}]\n"))
            self.do("w")
            self.escape()
            self.do("r", "Nothing is under way")
            self.do("T2\r", "now is 2")
            self.do("D\r3\r", "Cut down from 2 to 5")
            self.do("d\r4\r\r", "By 9.")

    def test_every_view_survives_any_size(self):
        self.open()
        for typed, title in (("w", "Why is"), ("dlids\r\r", "By Tue"), ("y", "Move Crates"), ("T", "Move now")):
            if typed == "y":
                self.select_bar("Crates")
            self.do(typed, title)
            for size in ((30, 8), (9, 4), (2, 2), (1, 1), (80, 24)):
                self.terminal.resize(*size)
                self.terminal.wait()
            self.terminal.wait(title)
            self.escape(without=title)

    def test_the_key_bars_offer_what_is_needed(self):
        self.assertRegex(self.open(DATA / "example.yaml").lines[-1], "; menu")
        wide = self.open(DATA / "example.yaml", size=(160, 45)).lines[-1]
        self.assertRegex(wide, "M .*x export.*Q quiz  V NEH")
        self.assertNotIn("rush", wide)
        self.assertIn("w why late", self.open().lines[-2])



tap.main()
