"""The preview of a table in doubt, on a real terminal."""

import os
import shlex
import subprocess
import sys
from pathlib import Path

import tap

sys.path.insert(0, str(tap.SOURCE / "tests/tui"))
from harness import Tmux, TerminalTest  # noqa: E402

PROGRAM = str(Path(os.environ["FLOWGANTT"]).resolve())
EITHER_WAY = "Task,A,B,C,D\nLathe,3,4,5,6\nMill,2,7,1,9\n"
TWO_TIMES = "Order,Work centre,Old time,Bob's time\nA,Saw,1,6\nA,Mill,1,3\nB,Saw,1,4\n"


class Preview(TerminalTest):
    def previewed(self, table, *options, **more):
        self.write("t.csv", table)
        terminal = self.tmux("t.csv", *options, **more)
        terminal.wait("PREVIEW")
        return terminal

    def test_a_plain_table_opens_at_once(self):
        self.write("t.csv", "job,Cut,Sew\nShirt,3,4\nCap,1,2\n")
        self.tmux("t.csv").wait("makespan 8")

    def test_turning_lasts_through_a_reload(self):
        terminal = self.previewed(EITHER_WAY)
        terminal.wait("2 jobs, 4 stages", "In doubt")
        terminal.keys("t")
        terminal.wait("4 jobs, 2 stages: Lathe → Mill", "--transpose", without="In doubt")
        terminal.keys("Enter")
        terminal.wait("makespan 23", "Lathe  1")
        self.write("t.csv", "Task,A,B,C,D,E\nLathe,3,4,5,6,1\nMill,2,7,1,9,1\n")
        terminal.keys("R")
        terminal.wait("makespan 24", "Lathe  1")

    def test_a_role_mends_a_refusal_and_the_options_do_the_same(self):
        terminal = self.previewed(TWO_TIMES)
        terminal.keys("Enter")
        terminal.wait("Not read", "cannot be read yet")
        terminal.keys("End", "r")
        terminal.wait("What is in Bob's time?")
        terminal.type("row's operation\r")
        options = terminal.wait("2 jobs, 2 stages", "--column").line("Options")
        command = [PROGRAM, "solve", self.folder / "t.csv", *shlex.split(options)[1:], "--format", "json"]
        self.assertRegex(subprocess.run(command, capture_output=True, text=True, check=True).stdout,
                         r'"makespan": 10\b')
        terminal.keys("Enter")
        terminal.wait("makespan 10")

    def test_only_a_table_that_was_read_is_said_to_suit_a_script(self):
        terminal = self.previewed(TWO_TIMES)
        terminal.wait("Not read", "t turn", without="a script")
        self.previewed(EITHER_WAY).wait("Read as", "a script would read it just like this")

    def test_a_refusal_names_keys_in_place_of_options(self):
        self.previewed(TWO_TIMES).wait("Not read", "press r", without="--column")
        terminal = self.previewed("3,4,5\n2,7,1\n")
        terminal.wait("Not read", "Press t for one row a stage", without="--transpose")
        terminal.keys("t")
        terminal.wait("3 jobs, 2 stages")
        terminal.keys("t")
        terminal.wait("2 jobs, 3 stages")

    def test_a_doubt_below_a_refusal_names_its_key(self):
        (self.folder / "t.csv").write_bytes(TWO_TIMES.replace("Saw", "Säge").encode("cp1252"))
        self.tmux("t.csv").wait("Not read", "In doubt", "Press e", without="--encoding")

    def test_a_refusal_keeps_the_advice_that_names_no_option(self):
        self.write("plant.yaml", "stages: [Cut, Print]\n")
        terminal = self.previewed("Job,Cut,Pritn\nA,3,4\n", "--plant", "plant.yaml")
        terminal.wait('Did you mean "Print"? If that column', without="--column")
        terminal.keys("End", "x")
        terminal.wait("Read as")

    def test_a_role_that_is_refused_is_not_blamed_on_an_option(self):
        terminal = self.previewed(EITHER_WAY)
        terminal.keys("End", "r")
        terminal.type("place in the route\r")
        terminal.wait('Not read  "D" can be step only', "press r", without="NAME=")

    def test_leaving_an_unread_table_reports_its_error(self):
        terminal = self.previewed(TWO_TIMES)
        terminal.keys("?")
        terminal.wait("turn the table round")
        terminal.keys("q")
        terminal.wait("Not read", without="turn the table round")
        terminal.keys("q")
        self.assertEqual(terminal.wait_exit(), 1)
        self.assertIn("t.csv:1:", terminal.errors())

    def test_the_picker_leads_to_it_and_back(self):
        self.write("which.csv", EITHER_WAY)
        terminal = self.tmux()
        for key, then in (("q", "This folder"), ("Enter", "makespan")):
            terminal.wait("This folder")
            terminal.type("which\r")
            terminal.wait("PREVIEW")
            terminal.keys(key)
            terminal.wait(then, without="PREVIEW")

    def test_standard_input(self):
        self.write("t.csv", EITHER_WAY)
        terminal = self.start(Tmux, ["sh", "-c", 'cat t.csv | "$0" -', PROGRAM])
        terminal.wait("PREVIEW", "standard input")
        terminal.keys("t", "Enter")
        terminal.wait("makespan 23", "Lathe  1")

    def test_dates(self):
        terminal = self.previewed("Job,Cut,Sew,Due\nA,3,4,03/04/2027\nB,1,2,04/04/2027\n", "--start", "2027-03-01")
        terminal.wait("day/month")
        terminal.keys("d")
        terminal.wait("--start 2027-03-01 --day-first", "3 April", "due from")
        terminal.keys("d")
        terminal.wait("--month-first")

    def test_encodings(self):
        (self.folder / "t.csv").write_bytes("Job,Nähen,Bügeln\nA,3,4\n".encode("cp1252"))
        terminal = self.tmux("t.csv")
        terminal.wait("PREVIEW", "Nähen → Bügeln")
        terminal.keys("e")
        terminal.type("1251\r")
        terminal.wait("Nдhen", "--encoding Windows-1251")

    def test_a_wide_table_scrolls(self):
        stages = [f"Bath {k}" for k in range(1, 40)]
        terminal = self.previewed(f"Job,{','.join(stages)},Cut end\nA{',3' * 40}\n")
        terminal.wait("▸", without="Bath 39")
        terminal.keys("End", "x")
        terminal.wait("◂", "Bath 39", "39 stages", "--column 'Cut end=ignore'")
        terminal.resize(20, 6)
        terminal.keys("Home", "Enter")
        terminal.resize(80, 24)
        terminal.wait("makespan 117")


tap.main()
