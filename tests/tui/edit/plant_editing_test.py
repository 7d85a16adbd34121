"""Editing a plant on a real terminal: the grid's columns, the panels, setups and overtime."""

import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))
import tap
from harness import TerminalTest

PLANT = """\
unit: min
start: 2027-01-04 06:00
objective: tardiness
hours: [Mon-Fri 06:00-14:00]
stages:
  - {name: Mix, machines: [Old, New], setups: 20}
  - {name: Fill, machines: 1}
jobs:
  - name: Jam
    family: Red
    times: {Mix: 60, Fill: 300}
    fixed: {Mix: {machine: Old, start: 0}}
  - name: Ink
    family: Blue
    due: 2027-01-04 10:00
    times: {Mix: {Old: 80, New: 50}, Fill: 300}
"""


class PlantEditing(TerminalTest):
    def plant(self, *keys):
        self.write("plant.yaml", PLANT)
        viewer = self.tmux("plant.yaml", size=(100, 30))
        viewer.wait("DFF_N(100)", "1 late")
        viewer.keys(*keys)
        return viewer

    def saved(self, viewer, name="plant.yaml"):
        viewer.keys("s")
        viewer.wait("Saved")
        return (self.folder / name).read_text()

    def test_dates_weight_and_family_in_the_grid(self):
        viewer = self.plant("e", "G")
        viewer.wait("[60", "≥50", "1h50  late")
        viewer.keys("End", "Enter", "Green", "Enter", "Left", "4", "Enter", "-", "Left", "+", "2h", "Enter")
        viewer.keys("Left")
        viewer.wait("Enter before a day's name")
        viewer.keys("Enter", "fryday", "Enter")
        viewer.wait('"fryday"')
        viewer.keys("C-u", "fri 14:00", "Enter")
        viewer.wait("Fri 14:00*", "Mon 08:00*", "3*", "Green*", "early", "if planned again")
        text = self.saved(viewer)
        for line in "due: 2027-01-08 14:00", "release: 2027-01-04 08:00", "weight: 3", "family: Green":
            self.assertIn(line, text)
        viewer.keys("u", "u", "u", "u", "u")
        viewer.wait("1h50  late", without="Green*")
        self.assertEqual(self.saved(viewer), PLANT)

    def test_an_operation_is_set_free_and_gets_machine_times_and_a_family(self):
        viewer = self.plant("e", "g", "Home", "f")
        viewer.wait("fixed of Jam at Mix cleared", without="[60")
        viewer.keys("Down", "Enter")
        viewer.wait("Ink at Mix", "time on New")
        viewer.keys("Down", "Down", "45", "Enter", "Down", "Enter", "Navy", "Enter")
        text = self.saved(viewer)
        self.assertIn("{Old: 80, New: 45}", text)
        self.assertRegex(text, r"Mix: Navy[,\s]+Fill: Blue")
        self.assertNotIn("fixed", text)

    def test_machines_come_go_and_change_in_the_plant_panel(self):
        viewer = self.plant("F", "Down", "a", "r", "Spare", "Enter", "Enter", "Down", "1,5", "Enter")
        viewer.wait("speed of Spare set to 1.5", "the shop's: Mon-Fri 06:00-14:00")
        viewer.keys("Down", "Down", "Down", "Enter", "tue 8:00 for 3h; belt", "Enter")
        viewer.wait("Tue 5 Jan 08:00 to 11:00; belt*", "+ add", without="+ add*")
        viewer.keys("Left", "Up", "Up", "d")
        viewer.wait("Jam needs that machine")
        viewer.keys("Down", "d")
        viewer.wait("New removed")
        text = self.saved(viewer)
        self.assertRegex(text, r"(?s)name: Spare.*speed: 1.5.*note: belt")
        self.assertNotIn("New", text)

    def test_the_table_of_setups(self):
        viewer = self.plant("F", "Down", "Enter", "Down", "Down", "Down", "Enter")
        viewer.wait("Setups of Mix", "(20)")
        viewer.keys("Down", "Down", "Right", "45", "Enter")
        viewer.wait("setup Red to Blue of Mix set to 45")
        self.assertRegex(self.saved(viewer), r"Red:\s+{?Blue: 45")

    def test_overtime_is_tried_and_applied(self):
        viewer = self.plant("M", "Tab")
        viewer.wait("2 hours of overtime", "Fill: from")
        viewer.keys("Enter")
        viewer.wait("Fill works 2 hours more")
        self.assertIn("Mon-Fri 06:00-16:00", self.saved(viewer))

    def test_a_classic_shop_stays_plain_until_it_is_given_more(self):
        viewer = self.tmux(self.copy("example.yaml"))
        viewer.wait("makespan 16")
        viewer.keys("e")
        viewer.wait("total", without="weight")
        viewer.keys("p", "5", "Enter")
        viewer.wait("weight", "5*", "late")
        viewer.keys("F", "Enter", "Down", "Down", "Enter", "2027-01-04 06:00", "Enter")
        viewer.wait("with times in min")
        self.assertIn("start: 2027-01-04 06:00", self.saved(viewer, "example.yaml"))

    def test_long_names_that_begin_alike_differ_in_the_grid_and_its_list(self):
        jobs = "".join(f"- {{name: SO-2026-{10411 + j} clear shrink film 25mu, times: [1, 2, 3, 4, 5, 6]}}\n"
                       for j in range(40))
        stages = ", ".join(f"{{name: Station {k}}}" for k in range(6))
        self.write("alike.yaml", f"stages: [{stages}]\njobs:\n{jobs}")
        viewer = self.tmux("alike.yaml")
        viewer.wait("DFF_N(100)")
        viewer.keys("e", "g")
        viewer.wait(" 1 10411", " 2 10412", " 3 10413")
        viewer.keys("/", "10440", "Enter")
        viewer.wait("30 10440")
        viewer.resize(160, 45)
        viewer.wait("30 SO-2026-10440 clear shrink film 25mu")


if __name__ == "__main__":
    tap.main()
