"""Finding one's way around a chart: selection, zoom, rows, the mouse, and the file picker."""

import re

import tap
from harness import DATA, TerminalTest, Tmux


def ticks(screen):
    return [float(tick) for tick in re.findall(r"[\d.]+", screen.line(" load"))]


def solid_cells(screen, label):
    row = screen.find(label, screen.find(" load")[0])[0]
    return sum(cell.bg is not None or cell.reverse for cell in screen.cells[row][9:])


class Chart(TerminalTest):
    def test_arrows_select_a_bar_and_show_its_route(self):
        terminal = self.tmux(DATA / "example.yaml")
        terminal.wait("step 5 of 6")
        terminal.keys("G", "Right", "Right")
        screen = terminal.wait("Mould 5–13 → ◇ Print skipped → Pack 13–16")
        self.assertTrue(screen.cell("Mould 5–13").reverse)
        self.assertTrue(screen.cell("▸J4").reverse)
        terminal.keys("Down")
        terminal.wait(lambda screen: screen.cell("Print skipped").reverse)
        terminal.keys("Tab")
        terminal.wait("[J2]", "Mould 0–5")
        terminal.keys("g")
        terminal.wait("is not in the sequence yet")

    def test_critical_path_and_loads(self):
        terminal = self.tmux(DATA / "example.yaml")
        screen = terminal.wait("step 5 of 6")
        self.assertRegex(screen.text, r"Mould .* 66%\*\n(.*\n)+ Print .* 56%\n(.*\n)+ Pack .* 28%\n")
        self.assertIn("* bottleneck", screen)
        terminal.keys("C")
        critical = terminal.wait("critical path.")
        self.assertEqual(solid_cells(critical, " Mould "), solid_cells(screen, " Mould "))
        self.assertLess(solid_cells(critical, " Pack "), solid_cells(screen, " Pack "))
        self.assertIn("░", critical.line(" Pack ", critical.find(" load")[0]))
        terminal.keys("G")  # J3 is in focus now, but it is not critical
        focused = terminal.wait("step 6 of 6")
        self.assertEqual(solid_cells(focused, " Print "), 0)
        terminal.keys("l")
        terminal.wait(without="66%")

    def test_a_large_shop_can_be_explored(self):
        terminal = self.tmux(DATA / "testbed-200x20.yaml", "-H", "lpt")
        whole = terminal.wait("LPT", " S1 ", "×", without="stops and keeps")
        self.assertNotIn(" S20 ", whole)
        terminal.keys("NPage")
        terminal.wait(" S20 ")
        terminal.keys("v", "+", "+", "+", "+")
        near = terminal.wait(" skip ", lambda screen: 0 < ticks(screen)[-1] < ticks(whole)[-1] / 12)
        self.assertRegex(near.text, "▏J\\d+")
        terminal.keys("]", "]")
        terminal.wait(lambda screen: ticks(screen)[0] > 0)
        terminal.type("/j123\r" + "\033[B" * 19)
        terminal.wait(" S20 ", lambda screen: re.search("[▸◆](J?123| |$)", screen.text), " J123 ")
        terminal.keys("f")
        terminal.wait(lambda screen: ticks(screen)[0] == 0 and ticks(screen)[-1] == ticks(whole)[-1])

    def test_a_bar_shorter_than_a_column_still_shows(self):
        shop = self.write("tiny.yaml", "stages: [{name: A}, {name: B}]\n"
                          "jobs: [{name: Long, times: [1000, 1000]}, {name: Tiny, times: [1, 0]}]\n")
        screen = self.tmux(shop, "-H", "spt", size=(80, 7)).wait("makespan 2001")
        lane = screen.cells[screen.find(" A ")[0]]
        self.assertEqual(len({cell.bg for cell in lane} - {None}), 2, screen)


class Mouse(TerminalTest):
    def test_selects_tries_steps_zooms_and_pans(self):
        terminal = self.tmux(DATA / "example.yaml")
        terminal.wait("step 5 of 6")
        terminal.keys("G")
        screen = terminal.wait("step 6 of 6")
        self.assertEqual(terminal.ask("mouse_any_flag"), "1")
        row, column = screen.find("J4", screen.find(" load")[0])
        terminal.mouse(row, column + 5)
        terminal.wait("Mould 5–13")
        terminal.mouse(*screen.find("18"))
        terminal.wait("TRIAL", "makespan 18")
        history_row, history_column = screen.find("history")
        terminal.mouse(history_row, history_column + 8)
        terminal.wait("step 1 of 6")
        terminal.mouse(row, 10, 64)
        terminal.wait(lambda screen: ticks(screen)[0] == 0 and ticks(screen)[-1] < 11)
        terminal.mouse(row, 60)
        terminal.mouse(row, 30, 32)
        terminal.wait(lambda screen: ticks(screen)[0] >= 4)

    def test_the_wheel_scrolls_rows_that_do_not_fit(self):
        terminal = self.tmux(DATA / "testbed-200x20.yaml", "-H", "lpt")
        row, _ = terminal.wait("LPT", " S1 ", without="stops and keeps").find(" S1 ")
        terminal.mouse(row + 2, 40, 65)
        terminal.wait(lambda screen: screen.lines[row].startswith(" S4 "))

    def test_can_be_turned_off(self):
        terminal = self.tmux(DATA / "example.yaml", "--no-mouse")
        terminal.wait("makespan 16")
        self.assertEqual(terminal.ask("mouse_any_flag"), "0")


class Opening(TerminalTest):
    def test_the_picker_offers_this_folder_the_examples_and_a_new_shop(self):
        self.write("monday.csv", "job,Cut,Sew\nShirt,3,4\nCap,1,2\n")
        self.write("broken.yaml", "stages: [{name: A}]\njobs: [{name: J, times: {B: 1}}]\n")
        self.write("package.json", '{"dependencies": {}}')
        terminal = self.tmux()
        screen = terminal.wait("This folder", "Examples", "plastics.yaml", "new shop")
        self.assertRegex(screen.text, "monday.csv +2 jobs +2 stages")
        self.assertNotIn("package.json", screen)
        terminal.keys("Enter")
        terminal.wait("Line 2, column")
        terminal.type("mond\r")
        terminal.wait("monday.csv · ", "makespan 8")

    def test_the_picker_opens_an_example_or_quits(self):
        for keys, status in (("worked\r", None), ("\033", 0)):
            terminal = self.tmux()
            terminal.wait("Examples")
            terminal.type(keys)
            if status is None:
                terminal.wait("example.yaml · ", "makespan 16")
            else:
                self.assertEqual(terminal.wait_exit(), status)

    def test_a_broken_file_is_reported_without_taking_the_screen(self):
        self.write("broken.yaml", "stages: [{name: A}]\njobs: [{name: J, times: {B: 1}}]\n")
        terminal = self.pty("broken.yaml")
        self.assertEqual(terminal.wait_exit(), 1)
        self.assertIn(b"broken.yaml:2:", terminal.output)
        self.assertNotIn(b"\033", terminal.output)

    def test_a_shop_can_come_through_a_pipe(self):
        terminal = self.start(Tmux, ["sh", "-c", 'cat "$1" | "$0" -', tap.FLOWGANTT, DATA / "example.yaml"])
        terminal.wait("step 5 of 6")
        terminal.keys("g")
        terminal.wait("step 1 of 6")


tap.main()
