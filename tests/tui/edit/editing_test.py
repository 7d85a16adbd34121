"""What-if edits on a real terminal: the grid, the chart's keys, and undo."""

import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))
import tap
from harness import TerminalTest


class Editing(TerminalTest):
    def example(self, **options):
        viewer = self.tmux(self.copy("example.yaml"), **options)
        viewer.wait("makespan 16")
        return viewer

    def test_a_typed_time_is_marked_answered_and_undone(self):
        viewer = self.example()
        viewer.keys("e", "Down", "Down", "Right", "1", "2", "Enter", "Up")
        screen = viewer.wait("12*", "baseline 16", "if the plan is kept 20", "if planned again 20")
        self.assertIn("makespan 20", screen.lines[0])
        self.assertIsNotNone(screen.cell("12*").fg)
        self.assertIsNotNone(screen.cell("if planned again").bg)
        viewer.keys("b")
        self.assertIsNotNone(viewer.wait("makespan 16").cell("baseline 16").bg)
        viewer.keys("u")
        viewer.wait("Undone: J3 at Print from 7 to 12", "makespan 16", without="12*")
        viewer.keys("C-r")
        viewer.wait("Redone", "makespan 20")

    def test_a_bad_time_is_refused_and_stays_to_be_mended(self):
        viewer = self.example(env={"LC_ALL": "C", "TERM": "vt100"})
        viewer.keys("e", "9", "q", "Enter")
        viewer.wait('"9q"', "makespan 16")
        viewer.keys("BSpace", "Tab", "Space")
        screen = viewer.wait("9*", "J1 at Print from 1 to a skip")
        self.assertTrue(screen.text.isascii())

    def test_jobs_and_stages_come_and_go(self):
        viewer = self.example(size=(100, 30))
        viewer.keys("e", "c", "Twin", "Enter", "r", "j2", "Enter")
        viewer.wait("already a job called J2")
        viewer.keys("x", "Enter", "Down", "o", "Down", "d", "A", "Dry", "Enter", "4", "Enter", ">")
        viewer.wait("j2x", "(out) J2", "Dry+", "Dry from 1 to 2 machines", without="J3")
        viewer.keys("D")
        viewer.wait("stage Dry removed")
        viewer.keys(*"u" * 8)
        viewer.wait("makespan 16", "J3", without="unsaved")

    def test_the_cursor_stays_on_its_job_through_undo(self):
        viewer = self.example()
        viewer.keys("e", "d", "Down", "u", "+")
        viewer.wait("J3 at Mould from 5 to 6")

    def test_the_chart_edits_a_bar_moves_a_job_and_takes_a_candidate(self):
        viewer = self.example()
        viewer.keys("G", ".", "t")
        viewer.wait("ends at 19 instead of 16", "by hand 19")
        viewer.keys("u", "m", "J3", "Enter", "Left")
        screen = viewer.wait("from position 3 to 2", "makespan 18")
        self.assertRegex(screen.text, r"19\D+18\D+16\D+17")
        viewer.keys("Enter")
        viewer.wait("J3 moved to position 2", "by hand 18")
        viewer.keys("Enter", "+20", "Enter")
        viewer.wait("J3 at Mould from 5 to 25")

    def test_the_stage_panel_finds_the_machine_that_pays(self):
        shop = self.write("saw.yaml", "stages: [{name: Mark}, {name: Saw}]\n"
                          "jobs: [{name: A, times: [1, 10]}, {name: B, times: [1, 10]}]\n")
        viewer = self.tmux(shop)
        viewer.wait("makespan 21")
        viewer.keys("M")
        viewer.wait("Saw: it takes the schedule from 21 to 12")
        viewer.keys("Enter")
        viewer.wait("makespan 12", "Saw from 1 to 2 machines")

    def test_every_view_survives_a_tiny_screen(self):
        viewer = self.example()
        for keys, text in ((["e", "7"], "0 skips"), (["Enter", "e", "m"], "Move"),
                           (["q", "M"], "deserves")):
            viewer.keys(*keys)
            viewer.wait(text)
            for size in ((1, 1), (12, 5), (80, 24)):
                viewer.resize(*size)
                viewer.wait()
            viewer.wait(text)


if __name__ == "__main__":
    tap.main()
