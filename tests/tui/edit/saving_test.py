"""Work is never lost on a real terminal: saving, failing to, outside changes and sudden ends."""

import os
import signal
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))
import tap
from harness import TerminalTest, Tmux, eventually


class Saving(TerminalTest):
    def setUp(self):
        super().setUp()
        self.shop = self.copy("example.yaml")
        self.original = self.shop.read_text()
        self.changed = self.original.replace("[3, 1, 4]", "[9, 1, 4]")

    def edited(self, *arguments, **options):
        viewer = self.tmux("example.yaml", *arguments, **options)
        viewer.wait("makespan 16")
        viewer.keys("e", "9", "Enter")
        viewer.wait("9*", "unsaved")
        return viewer

    def recovery_files(self):
        return list(self.state.glob("flowgantt/recovery/*.yaml"))

    def test_a_save_changes_one_line_and_quit_then_asks_nothing(self):
        viewer = self.edited()
        viewer.keys("s")
        viewer.wait("Saved example.yaml", without="unsaved")
        self.assertEqual(self.shop.read_text(), self.changed)
        viewer.keys("q")
        self.assertEqual(viewer.wait_exit(), 0)
        self.assertEqual(self.recovery_files(), [])

    def test_quit_asks_and_discarding_leaves_nothing(self):
        viewer = self.edited()
        viewer.keys("q")
        viewer.wait("unsaved edits?", "J1 at Mould from 3 to 9")
        viewer.keys("d")
        self.assertEqual(viewer.wait_exit(), 0)
        self.assertEqual((self.shop.read_text(), self.recovery_files()), (self.original, []))

    def test_a_failed_save_holds_the_quit_and_offers_another_name(self):
        viewer = self.edited()
        self.shop.chmod(0o444)
        other = self.write("other.yaml", "precious")
        viewer.keys("q", "s")
        viewer.wait("Not saved", "read-only")
        viewer.keys("a", "other", "Enter")
        viewer.wait("other.yaml is already there")
        viewer.keys("n", "Enter")
        self.assertEqual(viewer.wait_exit(), 0)
        self.assertEqual((self.shop.read_text(), other.read_text()), (self.original, "precious"))
        self.assertEqual((self.folder / "example-2.yaml").read_text(), self.changed)

    def test_a_write_that_runs_out_of_room_leaves_the_file_whole(self):
        self.shop.write_text(self.original + "# padding\n" * 1000)
        before = self.shop.read_text()
        viewer = self.start(Tmux, ["sh", "-c", 'ulimit -f 4; exec "$0" example.yaml', tap.FLOWGANTT])
        viewer.wait("makespan 16")
        viewer.keys("e", "9", "Enter", "s")
        viewer.wait("Not saved", "unsaved")
        self.assertEqual(self.shop.read_text(), before)
        self.assertEqual(list(self.folder.glob(".*")), [])

    def test_an_outside_change_is_not_overwritten_but_merged(self):
        viewer = self.edited()
        theirs = self.original.replace("[8, skip, 3]}", "[8, skip, 6]}  # theirs")
        self.shop.write_text(theirs)
        viewer.keys("s")
        viewer.wait("changed on disk")
        self.assertEqual(self.shop.read_text(), theirs)
        viewer.keys("m", "s")
        viewer.wait("Saved")
        self.assertEqual(self.shop.read_text(), theirs.replace("[3, 1, 4]", "[9, 1, 4]"))

    def test_an_outside_change_is_told_at_once_and_its_clash_is_named(self):
        viewer = self.edited()
        self.shop.write_text(self.original.replace("[3, 1, 4]", "[7, 1, 4]"))
        viewer.wait("has just been changed outside", "file changed")
        viewer.keys("R", "m")
        viewer.wait("1 clash: you both changed J1 at Mould", without="file changed")

    def test_quitting_asks_about_a_searched_plan_that_is_not_on_show(self):
        viewer = self.tmux("example.yaml")
        viewer.wait("makespan 16")
        viewer.keys("i")
        viewer.wait("Improved from 16 to 15")
        viewer.keys("K", "q")
        viewer.wait("a plan found by a search, with makespan 15 (not on show)")
        viewer.keys("s")
        self.assertEqual(viewer.wait_exit(), 0)
        self.tmux("example.yaml").wait("saved plan", "makespan 15")

    def test_read_only_answers_what_ifs_and_writes_nothing(self):
        viewer = self.edited("--read-only")
        viewer.keys("s")
        viewer.wait("Not saved", "open read-only")
        self.assertEqual((self.shop.read_text(), self.recovery_files()), (self.original, []))

    def test_the_editor_breaks_the_file_and_mends_it(self):
        viewer = self.tmux("example.yaml", env={"EDITOR": "sed -i -e s/oops/12,/ -e s/7,/oops/"})
        viewer.wait("makespan 16")
        viewer.keys("E")
        viewer.wait("example.yaml:10:", "last good shop", "makespan 16")
        viewer.keys("e")
        viewer.wait("Reloaded", "makespan 20")

    def test_a_plant_is_offered_hand_outs_first_and_tab_completes_the_folder(self):
        (self.folder / "for the floor").mkdir()
        viewer = self.tmux(self.copy("plastics-week.yaml"), size=(160, 45))
        viewer.wait("DFF_N(100)", "M machines", "x export")
        viewer.keys("x")
        self.assertRegex(viewer.wait("Export").text, "h hand-outs.*x Excel workbook.*c CSV")
        viewer.keys("h", "for t", "Tab", "week", "Enter")
        viewer.wait("Exported for the floor/week.html")
        self.assertIn("<html", (self.folder / "for the floor/week.html").read_text())
        viewer.keys("x", "c", "list", "Enter")
        viewer.wait("Exported list.csv")
        self.assertTrue((self.folder / "list.csv").read_bytes().startswith(b"\xef\xbb\xbf"))

    def test_export_writes_the_edited_schedule(self):
        viewer = self.edited()
        viewer.keys("r", "=Rush", "Enter", "x", "c", "Enter")
        viewer.wait("Exported example-work-list.csv")
        self.assertIn("'=Rush", (self.folder / "example-work-list.csv").read_text())

    def assert_recovers(self):
        self.assertEqual(self.shop.read_text(), self.original)
        viewer = self.tmux("example.yaml")
        viewer.wait("Recover unsaved edits?", "J1 at Mould from 3 to 9")
        viewer.keys("y", "s")
        viewer.wait("Saved")
        self.assertEqual(self.shop.read_text(), self.changed)
        eventually(lambda: not self.recovery_files(), "the recovery file to go")

    def test_kill_then_recover(self):
        viewer = self.edited()
        eventually(self.recovery_files, "the recovery file")
        os.kill(viewer.pid, signal.SIGKILL)
        viewer.wait_exit()
        self.assert_recovers()

    def test_terminate_then_recover(self):
        viewer = self.edited()
        os.kill(viewer.pid, signal.SIGTERM)
        self.assertEqual(viewer.wait_exit(), 128 + signal.SIGTERM)
        self.assert_recovers()

    def test_hang_up_in_the_middle_of_the_next_edit_then_recover(self):
        viewer = self.edited()
        viewer.keys("Down", "4")
        viewer.wait("J2 at Mould: 4")
        viewer.hang_up()
        self.assert_recovers()

    def new_shop(self):
        viewer = self.tmux()
        viewer.wait("example.yaml")
        viewer.keys("new shop", "Enter")
        return viewer

    def test_a_new_shop_is_built_lost_recovered_and_saved(self):
        viewer = self.new_shop()
        viewer.wait("A new shop")
        viewer.keys("5", "Enter", "A", "Paint", "Enter", "2", "Enter", "a", "Door", "Enter", "3", "Enter")
        viewer.wait("makespan 8")
        viewer.hang_up()
        viewer = self.new_shop()
        viewer.wait("Recover unsaved edits?", "Door added")
        viewer.keys("y", "s", "Enter")
        viewer.wait("Saved shop.yaml", "makespan 8")
        self.assertIn("Paint", (self.folder / "shop.yaml").read_text())


if __name__ == "__main__":
    tap.main()
