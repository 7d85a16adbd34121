"""The planning layout: which shops open there, and its list of orders."""

import re
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))
import tap
from harness import DATA, TerminalTest

PLANT = tap.SOURCE / "tests/tui/chart/small-plant.yaml"


def numbers(screen):
    """Of the orders in the first pane."""
    rows = screen.lines[screen.find("no.")[0] + 1:-2]
    return [int(found[1]) for row in rows if (found := re.match(r" [ !▸] +(\d+)  ", row))]


class Planning(TerminalTest):
    def open_plant(self, **options):
        terminal = self.tmux(PLANT, "-H", "neh:edd", **options)
        return terminal, terminal.wait("NEH", "lateness", without="stops and keeps")

    def test_a_plant_opens_on_its_orders_with_no_talk_of_steps(self):
        _, screen = self.open_plant()
        self.assertRegex(screen.text, r"! +2  Crates +Mon 16:00  Tue 13:00  Tue 09:00 +4 h late")
        self.assertRegex(screen.text, r"3  Lids .* Mon 16:00  Mon 18:00 +2 h early")
        self.assertNotRegex(screen.text, "step|candidate|history|n next|[▲▼]\\d")
        self.assertRegex(screen.lines[-1], "i improve  T now  D down  a rush  s save  x export .*; menu")

    def test_the_whole_week_fits_a_small_screen(self):
        screen = self.tmux(DATA / "plastics-week.yaml").wait("lateness", without="stops and keeps")
        for words in (" Line A ", " Bench 2 ", "Left out: "):
            self.assertIn(words, screen)
        self.assertGreaterEqual(len(numbers(screen)), 4)

    def test_a_classic_shop_opens_stepping_unless_it_has_a_plan_or_due_dates(self):
        shop = self.write("shop.yaml", (DATA / "example.yaml").read_text())
        terminal = self.tmux(shop)
        terminal.wait("step 5 of 6")
        terminal.keys("g", "L")
        self.assertNotIn("lateness", terminal.wait("no.", "makespan 16", without="step"))
        terminal.keys("W")
        terminal.wait(lambda screen: "plan:" in shop.read_text())
        self.tmux(shop).wait("saved plan", "no.")
        due = self.write("due.yaml", "stages: [{name: A}]\njobs: [{name: X, due: 2, times: [3]}]\n")
        self.assertRegex(self.tmux(due).wait("lateness").text, "X +0 +3 +2 +1 late")

    def test_a_stepping_key_shows_the_stepping_layout(self):
        terminal, _ = self.open_plant()
        terminal.keys("p")
        terminal.wait("step 2 of 3", "n next", without="lateness")
        terminal.keys("L")
        terminal.wait("lateness", "1 late by 4 h", without="step")
        terminal.keys("L")
        terminal.wait("step 3 of 3")

    def test_the_list_sorts_by_key_and_by_click(self):
        terminal, screen = self.open_plant()
        self.assertEqual(numbers(screen), [2, 3, 1])
        for heading, order in (("due▴", [3, 2, 1]), ("ends▴", [1, 3, 2]), ("starts▴", [1, 3, 2]),
                               ("order▴", [2, 3, 1]), ("no.▴", [1, 2, 3]), ("lateness▾", [2, 3, 1])):
            terminal.keys("o")
            self.assertEqual(numbers(terminal.wait(heading)), order)
        terminal.mouse(*screen.find("ends", screen.find("no.")[0]))
        terminal.wait("ends▴")
        terminal.mouse(*screen.find("ends", screen.find("no.")[0]))
        self.assertEqual(numbers(terminal.wait("ends▾")), [2, 3, 1])

    def test_the_list_and_the_chart_share_the_selection(self):
        terminal, screen = self.open_plant()
        terminal.keys("Down", "Down")
        terminal.wait("▸Lids", lambda shown: re.search("▸ +3  Lids", shown.text))
        terminal.keys("Right", "Down")
        terminal.wait(lambda shown: "Pack Mon 14:00" in shown and shown.cell("Pack Mon 14:00").reverse)
        terminal.keys("Escape")
        terminal.wait("←→ bars")
        terminal.keys("Up")
        terminal.wait("▸Cra", lambda shown: re.search("▸ +2  Crates", shown.text))
        terminal.mouse(*screen.find("Tray"))
        terminal.wait("(fixed)", lambda shown: re.search("▸ +1  Tray", shown.text))
        terminal.mouse(*screen.find("Lids", screen.find("no.")[0]))
        terminal.wait("▸Lids")

    def test_a_long_list_scrolls_and_follows_the_selection(self):
        terminal = self.tmux(DATA / "testbed-200x20.yaml", "-H", "lpt")
        terminal.wait("LPT", without="stops and keeps")
        terminal.keys("L", "o", "o", "o")
        row, _ = terminal.wait("no.▴").find("no.")
        terminal.mouse(row + 1, 10, 65)
        terminal.wait(lambda screen: numbers(screen)[0] == 4)
        terminal.type("/j150\r")
        terminal.wait(lambda screen: re.search("▸ +150  J150", screen.text))

    def test_dates_of_two_weeks_are_all_given_in_full(self):
        shop = self.write("plant.yaml", PLANT.read_text().replace("due: 2027-01-05", "due: 2027-01-12"))
        screen = self.tmux(shop, "-H", "edd").wait("lateness")
        self.assertRegex(screen.text, "Crates +Tue 5 Jan 13:00 +Tue 12 Jan 09:00")
        shop = self.write("far.yaml", PLANT.read_text().replace("due: 2027-01-05", "due: 2090-01-12"))
        self.tmux(shop, "-H", "edd").wait("2027-01-05 13:00  2090-01-12 09:00")

    def test_one_row_of_route_still_gives_the_selected_bar(self):
        terminal = self.tmux(DATA / "plastics-week.yaml", "-H", "lpt")
        terminal.wait("LPT", "lateness")
        terminal.type("/10445\r")
        terminal.wait(lambda screen: re.search(r"Extrude.* Mon \d\d:\d\d–", screen.lines[-3]))


tap.main()
