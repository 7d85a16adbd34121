"""The quiz, on a real terminal."""

import sys

import tap

sys.path.insert(0, str(tap.SOURCE / "tests/tui"))
from harness import DATA, TerminalTest  # noqa: E402


class Quiz(TerminalTest):
    def started(self, *keys, **options):
        terminal = self.tmux(DATA / "example.yaml", **options)
        terminal.wait("makespan 16")
        terminal.keys(*keys)
        return terminal

    def test_an_open_question_gives_nothing_away(self):
        terminal = self.started("Q", "n", "n", "n", size=(80, 30))
        screen = terminal.wait("Question 4 of 5", "J2  J1 [J4] J3")
        self.assertIn("makespan 17", screen.lines[0])
        self.assertEqual(screen.line("sequence").split()[1:5], ["?"] * 4)
        chart = screen.find("before this step")[0]
        self.assertNotRegex("\n".join(screen.lines[: chart + 1]), "16|20|▸|▼|best")

        terminal.keys("Right")
        moved = terminal.wait("J2  J1  J3 [J4]", "answers position 4")
        self.assertEqual(moved.cells[0], screen.cells[0])
        self.assertEqual(moved.cells[chart:-2], screen.cells[chart:-2])
        terminal.keys("Tab")
        terminal.wait("Answer first")

    def test_answers_are_judged_explained_and_scored(self):
        terminal = self.started("Q", "n", "n", "n", "3", "Enter")
        screen = terminal.wait("Not the best: position 3 gives 17, which is 1 too long.", "score 0 of 1",
                               "Why? At position 3, J3 ends last. It waits 5 for Mould, behind J2",
                               "position 3, your answer  makespan 17 ▲1", "position 4, best  makespan 16")
        wrong = screen.cell("Not the best")
        terminal.keys("Tab")
        terminal.wait(lambda screen: "makespan 16" in screen.lines[0])

        terminal.keys("Enter", "Enter")
        screen = terminal.wait("Right: position 3 gives 16.", "score 1 of 2")
        self.assertNotEqual(screen.cell("Right:").fg, wrong.fg)
        terminal.keys("Enter")
        terminal.wait("You got 1 of 2 right. The wrong answer was 1 too long.")
        terminal.keys("r")
        terminal.wait("Question 1 of 5", "score 0 of 0")
        terminal.keys("Enter", "q")
        terminal.wait("You got 1 of 1 right.", "makespan 16", without="Question")

    def test_it_starts_after_the_step_on_show_and_takes_a_click(self):
        terminal = self.started("g", "n", "n", "Q", env={"LC_ALL": "C"})
        screen = terminal.wait("Question 1 of 3", "J2 is the last job left")
        terminal.mouse(*screen.find("?", screen.find("position  ")[0]))
        terminal.keys("9")
        terminal.wait("Position 9 is not among those tried", "[J2] J1  J4  J3")
        terminal.keys("Enter")
        self.assertTrue(terminal.wait("Right: position 1 gives 17").text.isascii())
        for size in [(30, 8), (1, 1), (80, 24)]:
            terminal.resize(*size)
            terminal.wait(lambda screen: len(screen.lines) == size[1])
        terminal.keys("q", "q")
        self.assertEqual((terminal.wait_exit(), terminal.errors()), (0, ""))

    def test_a_rule_has_nothing_to_ask(self):
        terminal = self.tmux(DATA / "example.yaml", "-H", "lpt")
        terminal.wait("makespan")
        terminal.keys("Q")
        terminal.wait("No step here chooses a position")


tap.main()
