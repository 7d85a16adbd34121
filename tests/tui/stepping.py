"""Stepping through a run, walking candidates, playing, and picking a heuristic."""

import re

import tap
from harness import DATA, TerminalTest


def makespan(screen):
    return re.search(r"makespan (\S+)", screen.lines[0]).group(1)


def bar_cell(screen, stage, job):
    """The first letter of the job's name, in the first of the chart's rows from the stage's on."""
    row = next(r for r, line in enumerate(screen.lines) if line.startswith(f" {stage} "))
    return screen.cell(job, row)


class WorkedExample(TerminalTest):
    def setUp(self):
        super().setUp()
        self.terminal = self.tmux(DATA / "example.yaml")
        self.opening = self.terminal.wait("step 5 of 6")
        self.last = self.press("G", "step 6 of 6")

    def press(self, keys, *wanted, **options):
        self.terminal.keys(*keys.split())
        return self.terminal.wait(*wanted, **options)

    def test_opens_on_the_finished_schedule_with_a_hint(self):
        self.assertRegex(self.opening.lines[0], r"example.yaml · DFF_N\(100\) .*makespan 16 .*bound 1[45], gap")
        self.assertIn("Final schedule: no later gain.  g replays", self.opening)
        self.assertTrue(self.last.cell("makespan 16").bold)
        self.assertRegex(self.last.lines[-1], r"n next  p back .*q quit")

    def test_stepping_back_from_the_opening_gives_17(self):
        moved = self.press("g N", "Improve", "▼1")
        self.assertEqual(moved.cells, self.opening.cells)
        self.assertEqual(makespan(moved), "16")
        self.assertIn("beats 17", moved)
        self.assertIsNotNone(moved.cell("▼1").fg)
        self.assertEqual(makespan(self.press("p", "step 4 of 6", without="Final")), "17")

    def test_every_candidate_is_listed_and_can_be_tried(self):
        self.assertRegex(self.last.line("makespan", 1), r"makespan +19 +18 +▸16 +17")
        for position, expected in enumerate(["19", "18", "16", "17"], 1):
            trial = self.press(".", f"J3 at position {position} gives {expected}")
            self.assertEqual(makespan(trial), expected)
            self.assertIsNotNone(trial.cell("TRIAL").bg)
            self.assertIn("┊", trial)
        self.assertEqual(makespan(self.press(",", "at position 3 gives")), "16")
        self.assertEqual(self.press("Escape", without="TRIAL").cells, self.last.cells)

    def test_skips_are_marked_by_shape_and_colour(self):
        screen = self.last
        row, column = screen.find("◇J4")
        self.assertEqual(row, screen.find(" Print ", screen.find(" Mould ")[0])[0] + 1)
        self.assertIsNotNone(screen.cells[row][column].fg)
        mould = screen.cells[screen.find(" Mould ")[0]]
        self.assertIsNotNone(mould[column - 1].bg, "J4 is moulded until the moment that it skips")
        self.assertIsNone(mould[column].bg)
        self.assertIsNotNone(screen.cell("◆J3").bg)
        self.assertRegex(screen.text, r"J3 .*Mould 3–8 → Print 8–15 → ◇ Pack skipped +waits 3, ends 15")

    def test_the_stage_that_the_steps_job_skips_lights_up(self):
        def lit(screen):
            return [line.split()[0] for line, cells in zip(screen.lines, screen.cells)
                    if re.match(" (Mould|Print|Pack) ", line) and cells[1].bg is not None]

        self.assertEqual(lit(self.last), ["Pack"])
        self.assertEqual(lit(self.press("p", "step 5 of 6")), ["Print"])

    def test_colours_and_the_time_scale_hold_still(self):
        earlier = self.press("p p", "step 4 of 6")
        colours = {job: bar_cell(self.last, "Mould", job).bg for job in ("J1", "J2", "J4")}
        self.assertEqual(len(set(colours.values()) - {None}), 3)
        self.assertEqual(bar_cell(self.last, "Pack", "J1").bg, colours["J1"])
        self.assertEqual(bar_cell(earlier, "Mould", "J4").bg, colours["J4"])
        start = self.press("g", "step 1 of 6", "1 of 4 jobs")
        axis = self.last.find("load")[0]
        self.assertEqual(start.find(" 10 ", axis), self.last.find(" 10 ", axis))

    def test_going_to_a_step(self):
        self.press(": 9 Enter", "Type a step number from 1 to 6.")
        self.press("BSpace 2 Enter", "Build, step 2 of 6")
        self.press("P", "No earlier step shortens")
        self.press("G n", "This is the last step")

    def test_playing_runs_from_the_first_step_to_the_last(self):
        self.press("< < < <", "0.25 steps a second")
        self.press("Space", "Playing", "step 1 of 6")
        self.press("Space", without="Playing")
        ended = self.press("> > > > > > Space", "step 6 of 6", without="Playing")
        self.assertEqual(ended.cells, self.last.cells)

    def test_the_picker_explains_and_filters(self):
        self.press("h", "Pick a heuristic", "dff-n:100", "jobs that skip try")
        filtered = self.press("n e h", "> neh", "▸ neh:lpt ")
        self.assertIsNotNone(filtered.cell("neh:lpt ").bg)
        self.assertNotIn(" raj", filtered)
        self.assertEqual(makespan(self.press("Enter", "NEH_LPT", "step 4 of 4")), "17")

    def test_the_picker_takes_names_that_it_does_not_list(self):
        self.terminal.type("hzzz\r")
        self.terminal.wait("Pick a heuristic", lambda screen: screen.text.count("zzz") == 2)
        self.terminal.type("\025dff-n:35\r")
        self.terminal.wait("DFF_N(35)", without="Pick a heuristic")

    def test_improving_finds_15_and_can_be_stepped_through(self):
        self.press("i", "makespan 15", "optimal", without="stops and keeps")
        self.press("p", "makespan 16")

    def test_help_lists_the_keys_and_closes(self):
        shown = self.press("?", "Keys", "next step", "pick a heuristic")
        self.assertRegex(shown.text, r", \. +previous, next candidate")
        self.press("NPage NPage NPage NPage", "suspend to the shell")
        self.assertEqual(self.press("q", without="Keys").cells, self.last.cells)
        self.terminal.keys("q")
        self.assertEqual((self.terminal.wait_exit(), self.terminal.errors()), (0, ""))


class LongerRun(TerminalTest):
    def test_stepping_back_and_forward_gives_the_same_screen(self):
        terminal = self.tmux(DATA / "plastics.yaml")
        steps = int(re.search(r"step \d+ of (\d+)", terminal.wait("g replays").text).group(1))
        for step in (3, 25, 41):
            terminal.type(f":{step}\r")
            before = terminal.wait(f"step {step} of {steps}")
            terminal.keys("p", "p")
            terminal.wait(f"step {step - 2} of")
            terminal.keys("n", "n", "n", "p")
            self.assertEqual(terminal.wait(f"step {step} of").cells, before.cells)
        self.assertRegex(before.line("makespan", 1), "[▁-█]{25}", "25 candidates make a bar plot")


tap.main()
