"""What any terminal program owes its user, each on a real pseudo-terminal."""

import os
import re
import resource
import shlex
import signal
import termios
import time
from pathlib import Path

import tap
from harness import CLEAR, DATA, STATUS_QUESTION, Pty, TerminalTest, eventually, process_state

EXAMPLE, PLASTICS = DATA / "example.yaml", DATA / "plastics.yaml"

resource.setrlimit(resource.RLIMIT_CORE, (0, 0))


class Citizen(TerminalTest):
    def opened(self, *arguments, **options):
        terminal = self.pty(*arguments, **options)
        terminal.wait(STATUS_QUESTION)
        return terminal

    def assert_left_as_found(self, terminal):
        self.assertEqual(terminal.modes(), terminal.modes_before)
        for mode, found in ((1049, b"l"), (2004, b"l"), (1002, b"l"), (1006, b"l"), (25, b"h")):
            changes = re.findall(rb"\033\[\?%d([hl])" % mode, terminal.output)
            self.assertEqual(changes[-1], found, f"mode {mode}")


class Work(Citizen):
    def test_a_long_run_shows_progress_and_stops_with_its_best(self):
        terminal = self.tmux(DATA / "testbed-200x20.yaml", "-H", "best", "--time-limit", "900")
        self.assertRegex(terminal.glimpse("Esc stops and keeps the best").text, r"\d+% +Esc stops")
        terminal.keys("?")
        terminal.glimpse("next step")
        terminal.keys("q", "Escape")
        screen = terminal.wait("q quit", "gap", without="Esc stops")
        self.assertRegex(screen.text, r"(?i)stopped")

    def test_idle_costs_no_wake_up_and_no_output(self):
        terminal = self.opened(EXAMPLE)

        def activity():
            tasks = Path(f"/proc/{terminal.pid}/task").glob("*/status")
            return [re.findall(r"ctxt_switches:\s*(\d+)", task.read_text()) for task in tasks]

        def rests():
            before = activity()
            return not terminal.read(1.1) and activity() == before and process_state(terminal.pid) == "S"

        eventually(rests, "the program to rest")

    def test_a_step_sends_only_what_changed(self):
        terminal = self.opened(PLASTICS)
        while b"replays" not in terminal.output:
            terminal.frame("G")
        whole = len(terminal.frame("G\014"))
        steps = [terminal.frame("p") for _ in range(40)]
        self.assertNotIn(CLEAR, b"".join(steps))
        self.assertLess(sum(map(len, steps)) / len(steps), min(2048, whole / 3))

    def test_a_held_key_does_not_queue_frames_on_a_slow_line(self):
        terminal = self.opened(PLASTICS)
        while b"replays" not in terminal.output:
            terminal.frame("G")
        terminal.replies = False  # from here on, the line delivers nothing
        start = len(terminal.output)
        for key in "g" + "n" * 19:
            terminal.send(key)
            time.sleep(0.02)
            terminal.read()
        self.assertLessEqual(terminal.output[start:].count(STATUS_QUESTION), 2)
        terminal.replies = True
        terminal.send("\014")
        terminal.wait("step 20 of", start)

    def test_a_terminal_that_never_replies_is_not_waited_for(self):
        terminal = self.opened(EXAMPLE, replies=False)
        terminal.send("g")
        terminal.wait("Build")
        terminal.send("q")
        self.assertEqual(terminal.wait_exit(), 0)
        self.assertEqual(terminal.output.count(STATUS_QUESTION), 1)


class Endings(Citizen):
    def test_quitting_leaves_the_terminal_as_found(self):
        for key in "q\003":
            terminal = self.opened(EXAMPLE)
            self.assertNotEqual(terminal.modes(), terminal.modes_before)
            terminal.send(key)
            self.assertEqual(terminal.wait_exit(), 0)
            self.assert_left_as_found(terminal)

    def test_signals_and_crashes_leave_it_as_found(self):
        for number in (signal.SIGTERM, signal.SIGQUIT, signal.SIGABRT, signal.SIGSEGV):
            with self.subTest(number.name):
                terminal = self.opened(EXAMPLE, env={"ASAN_OPTIONS": "handle_segv=0"})
                os.kill(terminal.pid, number)
                self.assertEqual(terminal.wait_exit(), -number)
                self.assert_left_as_found(terminal)

    def test_a_hang_up_ends_it_even_without_a_signal(self):
        for controlling in (True, False):
            terminal = self.opened(EXAMPLE, controlling=controlling)
            terminal.frame(":")
            terminal.hang_up()
            self.assertEqual(terminal.wait_exit(), -signal.SIGHUP)

    def test_an_edit_survives_a_hang_up(self):
        shop = self.copy("example.yaml")
        terminal = self.tmux(shop)
        terminal.wait("step 5 of 6")
        terminal.keys("Right", "Enter", "9", "Enter")
        terminal.wait(without="makespan 16")
        terminal.hang_up()
        self.assertEqual(shop.read_bytes(), EXAMPLE.read_bytes())
        self.tmux(shop).wait(lambda screen: re.search("(?i)recover", screen.text))

    def test_ctrl_z_hands_the_terminal_back_until_fg(self):
        terminal = self.start(Pty, ["sh", "-i"], env={"PS1": "ready> "})
        terminal.wait("ready> ")
        terminal.modes_before = terminal.modes()
        terminal.frame(shlex.join([tap.FLOWGANTT, str(EXAMPLE)]) + "\n")
        job = os.tcgetpgrp(terminal.master)
        self.addCleanup(lambda: process_state(job) in "ZX" or os.kill(job, signal.SIGKILL))
        start = len(terminal.output)
        terminal.send("\032")
        terminal.wait("ready> ", start)
        self.assertEqual(process_state(job), "T")
        self.assert_left_as_found(terminal)
        self.assertIn(b"makespan 16", terminal.frame("fg\n"))
        start = len(terminal.output)
        terminal.send("q")
        terminal.wait("ready> ", start)
        self.assert_left_as_found(terminal)

    def test_after_a_stop_that_it_cannot_catch_it_takes_the_terminal_again(self):
        terminal = self.opened(EXAMPLE)
        own_modes = terminal.modes()
        os.kill(terminal.pid, signal.SIGSTOP)
        eventually(lambda: process_state(terminal.pid) == "T", "the program to stop")
        termios.tcsetattr(terminal.master, termios.TCSANOW, terminal.modes_before)  # as a shell does
        start = len(terminal.output)
        os.kill(terminal.pid, signal.SIGCONT)
        self.assertIn(b"\033[?2004h", terminal.wait("makespan 16", start))
        self.assertEqual(terminal.modes(), own_modes)
        terminal.send("q")
        self.assertEqual(terminal.wait_exit(), 0)
        self.assert_left_as_found(terminal)


class Sizes(Citizen):
    def test_resizing_lays_out_again_even_in_a_prompt(self):
        terminal = self.tmux(EXAMPLE, env={"LINES": 10, "COLUMNS": 40})
        first = terminal.wait("step 5 of 6", "history")
        self.assertIn("q quit", first.lines[23])
        terminal.keys(":", "4")
        terminal.resize(120, 40)
        terminal.wait(lambda screen: "(1 to 6): 4" in screen.lines[38] and len(screen.lines[0]) > 110)
        terminal.resize(40, 9)
        terminal.wait("makespan 16", "Mould", "(1 to 6): 4", without="history")
        terminal.resize(80, 24)
        terminal.keys("Enter")
        terminal.wait("step 4 of 6", "history")

    def test_no_size_is_too_small(self):
        terminal = self.opened(PLASTICS)
        for opener in ("", "h", "?", ":"):
            for size in ((1, 1), (2, 2), (200, 1), (1, 50), (9, 4), (30, 7)):
                terminal.resize(*size)
                terminal.frame(f"\033\0{opener}\014")
        terminal.resize(80, 24)
        start = len(terminal.output)
        terminal.send("\033\0\014")
        terminal.wait("plastics.yaml", start)


class Types(Citizen):
    def assert_nothing_lost(self, screen):
        for words in ("makespan 16", "J1", "J2", "J4", "Print skipped", "66%*"):
            self.assertIn(words, screen)
        self.assertRegex(screen.text, r"skip +[@◆]J4(.*\n)+.*skip +[o◇]J3")
        self.assertRegex(screen.text, r"20 +20 +17 +[>▸]16")

    def test_the_c_locale_and_simple_terminals_get_ascii(self):
        for env in ({"LC_ALL": "C"}, {"TERM": "vt100"}, {"TERM": "linux"}, {"TERM": "linux-16color"}):
            screen = self.tmux(EXAMPLE, env=env).wait("step 5 of 6")
            self.assertTrue(screen.text.isascii(), screen)
            self.assert_nothing_lost(screen)

    def test_no_color_and_a_vt100_get_monochrome(self):
        for env in ({"NO_COLOR": "1"}, {"TERM": "vt100"}):
            screen = self.tmux(EXAMPLE, env=env).wait("step 5 of 6")
            self.assertEqual({(cell.fg, cell.bg) for row in screen.cells for cell in row}, {(None, None)})
            self.assertTrue(screen.cell("J2", screen.find(" load")[0]).reverse)
            self.assert_nothing_lost(screen)

    def test_text_keeps_the_terminals_colours_and_bars_set_both(self):
        for term, colours in (("screen", 8), ("xterm-256color", 256)):
            screen = self.tmux(PLASTICS, env={"TERM": term}, size=(132, 40)).wait("g replays")
            cells = [cell for row in screen.cells for cell in row]
            self.assertEqual(screen.cell("tried at")[1:3], (None, None))
            self.assertTrue(all(cell.fg is not None for cell in cells if cell.bg is not None and cell.text != " "))
            backgrounds = {cell.bg for cell in cells} - {None}
            self.assertGreaterEqual(len(backgrounds), 6 if colours == 8 else 10)
            self.assertLess(max(backgrounds), colours)

    def test_an_unknown_terminal_gets_a_stand_in_and_a_notice(self):
        self.tmux(EXAMPLE, env={"TERM": "xterm-unheard-of"}).wait("makespan 16", "TERM=xterm-unheard-of is unknown")

    def test_a_dumb_terminal_is_told_what_to_do(self):
        terminal = self.pty(EXAMPLE, env={"TERM": "dumb"})
        self.assertEqual(terminal.wait_exit(), 1)
        self.assertRegex(terminal.output, rb"(?s)TERM=dumb.*flowgantt solve")
        self.assertNotIn(b"\033", terminal.output)


class Text(Citizen):
    def odd_shop(self):
        return self.write("odd.yaml", 'stages: [{name: 印刷工程}, {name: "Cafe\\u0301"}, {name: Plain}]\njobs:\n'
                          "  - {name: 甲乙丙丁戊己庚辛壬癸甲乙丙丁戊己, times: [2, 3, 1]}\n"
                          '  - {name: "\\e]0;title\\a\\x9b2J", times: [9, 2, 3]}\n')

    def test_wide_and_combining_characters_keep_the_columns(self):
        screen = self.tmux(self.odd_shop(), "-H", "spt").wait("SPT", "甲乙")
        rows = [cells for line, cells in zip(screen.lines, screen.cells) if re.search(r"│.*\d%", line)]
        self.assertEqual(len(rows), 3)
        self.assertEqual(len({[cell.text for cell in row].index("│") for row in rows}), 1)
        self.assertIn("Cafe\u0301", screen)
        self.assertRegex(screen.text, "甲[乙丙丁戊己]*…")

    def test_control_characters_in_names_never_reach_the_terminal(self):
        terminal = self.opened(self.odd_shop())
        terminal.frame("/")
        self.assertIn(b"?]0;title??2J", terminal.output)
        for control in (b"\033]", b"\a", "\x9b".encode()):
            self.assertNotIn(control, terminal.output)

    def test_an_undecodable_byte_does_not_swallow_later_keys(self):
        for locale in ("C", "C.UTF-8"):
            terminal = self.tmux(EXAMPLE, env={"LC_ALL": locale})
            terminal.wait("step 5 of 6")
            terminal.send(b"\xe9p\xffp\xc3p")
            terminal.wait("step 2 of 6")

    def test_every_backspace_deletes(self):
        terminal = self.tmux(EXAMPLE)
        terminal.wait("step 5 of 6")
        terminal.send(":2é5\b\x7f".encode())
        terminal.wait(lambda screen: screen.lines[22].endswith("(1 to 6): 2"))

    def test_esc_acts_alone_unless_the_user_set_a_long_delay(self):
        terminal = self.opened(EXAMPLE)
        terminal.frame(":")
        self.assertIn(b"replays", terminal.frame("\033"))
        patient = self.opened(EXAMPLE, env={"ESCDELAY": "20000"})
        patient.frame(":")
        patient.send("\033")
        self.assertEqual(patient.read(0.3), b"")
        self.assertNotIn(b"replays", patient.frame("[D"))

    def test_a_paste_is_never_read_as_commands(self):
        terminal = self.tmux(EXAMPLE)
        terminal.wait("step 5 of 6")
        terminal.paste("gq\n")
        terminal.wait("Pasted text is ignored", "step 5 of 6")
        terminal.keys(":")
        terminal.paste("3\n")
        terminal.wait("(1 to 6): 3", "step 5 of 6")


tap.main()
