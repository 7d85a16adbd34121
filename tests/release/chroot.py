"""The standalone program, as a user who is not root, in a root folder that holds nothing else but
that user's empty home. static-check runs this, as root."""

import os
import shutil
import subprocess

import tap
from surface import harness

NOBODY = 65534


class Alone(harness.TerminalTest):
    def setUp(self):
        super().setUp()
        self.folder.chmod(0o755)
        shutil.copy(tap.FLOWGANTT, self.folder / "flowgantt")
        self.home = self.folder / "home"
        self.home.mkdir()
        os.chown(self.home, NOBODY, NOBODY)
        self.command = ["env", "HOME=/home", "XDG_STATE_HOME=/home/state",
                        "chroot", f"--userspec={NOBODY}:{NOBODY}", self.folder, "/flowgantt"]

    def call(self, *words):
        return subprocess.run([*self.command, *words], env=harness.environment(self.folder),
                              capture_output=True, text=True)

    def test_every_example_is_inside_and_is_planned(self):
        paths = self.call("list", "--examples").stdout.split()
        self.assertEqual({os.path.basename(path): (self.folder / path[1:]).read_text() for path in paths},
                         {path.name: path.read_text() for path in harness.DATA.glob("*.yaml")})
        for path in paths:
            self.assertIn("operations", self.call("solve", path, "-H", "spt", "-f", "json").stdout)

    def test_the_viewer_opens_an_example_in_utf8_and_colour(self):
        viewer = self.start(harness.Tmux, self.command, env={"LC_ALL": "de_DE.UTF-8"})
        viewer.wait("example.yaml")
        viewer.keys("example.y", "Enter")
        screen = viewer.wait("makespan 16", without="unknown here")
        self.assertFalse(screen.text.isascii(), screen)
        self.assertTrue(any((cell.bg or 0) > 15 for row in screen.cells for cell in row))
        viewer.keys("q")
        self.assertEqual(viewer.wait_exit(), 0)

    def test_an_edit_is_saved_on_an_unknown_terminal(self):
        shop = self.copy("example.yaml").rename(self.home / "shop.yaml")
        os.chown(shop, NOBODY, NOBODY)
        viewer = self.start(harness.Tmux, [*self.command, "/home/shop.yaml"], env={"TERM": "novel"})
        viewer.wait("makespan 16")
        viewer.keys("e", "9", "Enter", "s")
        viewer.wait("Saved")
        self.assertIn("[9, 1, 4]", shop.read_text())

    def test_with_nowhere_to_write_it_still_shows_a_shop(self):
        self.home.rmdir()
        self.copy("example.yaml")
        self.assertIn("XDG_CACHE_HOME", self.call("list", "--examples").stderr)
        screen = self.start(harness.Tmux, [*self.command, "/example.yaml"]).wait("makespan 16")
        self.assertTrue(screen.text.isascii(), screen)

    def test_encodings_are_read_or_refused_with_advice(self):
        for encoding in ("windows-1252", "utf-16"):
            (self.folder / "t.csv").write_text("Job,Säge,Pack\nTür,1,2\nRad,3,4\n", encoding=encoding)
            self.assertIn("Tür", self.call("convert", "/t.csv", "--machines", "1,1").stdout)
        self.assertIn("iconv -t utf-8", self.call("check", "/t.csv", "--encoding", "gbk").stderr)


if __name__ == "__main__":
    tap.main()
