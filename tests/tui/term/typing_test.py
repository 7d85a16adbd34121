"""Alt keys, editing and completing a line, and the list of all actions, on a real terminal."""

import sys

import tap

sys.path.insert(0, str(tap.SOURCE / "tests/tui"))
from harness import TerminalTest  # noqa: E402


def asked(text):
    return lambda screen: screen.lines[-2].endswith(f": {text}")


class Typing(TerminalTest):
    def opened(self, **options):
        terminal = self.tmux(self.copy("example.yaml"), **options)
        terminal.wait("step 5 of 6")
        return terminal


class AltKeys(Typing):
    def test_alt_d_in_the_grid_and_its_prompts_deletes_no_job(self):
        terminal = self.opened()
        terminal.keys("e", "Down", "M-d")
        terminal.wait("Alt-d does nothing here", "J2", "makespan 16")
        terminal.keys("7", "8", "Home", "M-d", "5")
        terminal.wait("[5", "J2", without="78")
        terminal.keys("Escape", "r", "Home", "M-d", "M-q", "M-Enter", "X")
        terminal.wait(asked("X"), "J2", "makespan 16")

    def test_readlines_word_keys(self):
        terminal = self.opened()
        terminal.keys(":")
        terminal.type("one twö/three four")
        for keys, text in ((["M-BSpace", "M-BSpace", "1"], "one twö/1"),
                           (["M-b", "M-b", "M-d"], "one /1"),
                           (["C-a", "M-f", "C-y"], "onetwö /1"),
                           (["C-e", "C-w", "C-w", "2", "C-y"], "2onetwö /1")):
            terminal.keys(*keys)
            terminal.wait(asked(text))


class Menu(Typing):
    def test_it_shows_each_actions_key_and_runs_the_chosen_one(self):
        terminal = self.opened()
        terminal.keys(";")
        screen = terminal.wait("All actions")
        self.assertRegex(screen.line("first step"), r"first step +g\b")
        self.assertRegex(screen.line("last step"), r"last step +G\b")
        terminal.type("step first\r")
        terminal.wait("step 1 of 6", without="All actions")
        terminal.keys("C-p")
        terminal.type("machines\r")
        terminal.wait("one more", without="All actions")

    def test_it_lists_the_view_on_top_and_says_when_nothing_matches(self):
        terminal = self.opened(size=(120, 30))
        terminal.wait("; menu")
        terminal.keys("Q", "?")
        terminal.wait("search all actions")
        terminal.keys(";")
        terminal.wait("All actions", "next question", without="next step")
        terminal.type("xyzzy\r")
        terminal.wait("No action here matches 'xyzzy'")
        terminal.keys("Escape")
        terminal.wait("Question 1", without="All actions")

    def test_a_prompt_takes_its_keys_as_typing(self):
        terminal = self.opened()
        terminal.keys(":", "C-p", ";")
        terminal.wait(asked(";"), without="All actions")


class Paths(Typing):
    def test_tab_completes_in_the_picker(self):
        (self.folder / "weekly plans").mkdir()
        for name in ("café.yaml", "cafè.yaml", ".cafe"):
            self.copy("example.yaml").rename(self.folder / "weekly plans" / name)
        terminal = self.tmux()
        terminal.wait("Open a shop", "Tab complete")
        terminal.type("~/none/\t")
        terminal.wait("Cannot list")
        terminal.type("\025~/we\t\t")
        terminal.wait("> ~/weekly plans/caf ", "cafè.yaml", "café.yaml", without=".cafe")
        terminal.type("é\t\r")
        terminal.wait("makespan 16", "café.yaml")


tap.main()
