"""Two promises to users of the last release: its commands, flags, keys, JSON fields and exit codes
keep working, and every file that it saved opens whole. record.py made the samples."""

import csv
import json
import shutil

import surface
import tap
import yaml
from surface import EXPERIMENT, PLANS, SAMPLES, SESSIONS, harness

# These depend on the clock, so only their presence and type are promised.
UNSTEADY = {"seconds"}


def recorded(name):
    return json.loads((SAMPLES / f"{name}.json").read_text()).items()


def rows(text):
    return list(csv.reader(text.splitlines()))


class Promises(harness.TerminalTest):
    maxDiff = None

    def setUp(self):
        super().setUp()
        self.shop = self.folder / "shop.yaml"
        for sample in SAMPLES.iterdir():
            shutil.copyfile(sample, self.folder / sample.name)

    def printed(self, words):
        status, out = surface.call(words, self.folder)
        self.assertEqual(status, 0, words)
        return out

    def assert_holds(self, now, then, place=""):
        """`now` may have more fields."""
        if isinstance(then, dict):
            for key, value in then.items():
                self.assertIn(key, now, place)
                if key in UNSTEADY:
                    self.assertIsInstance(now[key], (int, float), place)
                elif key == "lower_bound":
                    self.assertGreaterEqual(now[key], value, place)
                else:
                    self.assert_holds(now[key], value, f"{place}/{key}")
        elif isinstance(then, list):
            self.assertEqual(len(now), len(then), place)
            for index, (new, old) in enumerate(zip(now, then)):
                self.assert_holds(new, old, f"{place}/{index}")
        else:
            self.assertEqual(now, then, place)

    def assert_same_table(self, now, then):
        """`now` may have more columns at the right."""
        kept = [i for i, name in enumerate(rows(then)[0]) if name not in UNSTEADY]
        self.assertEqual(*([[row[i] for i in kept] for row in rows(text)] for text in (now, then)))

    def test_every_flag_remains(self):
        for command, flags in recorded("flags"):
            now = surface.flags(command)
            now += [flag.split()[-1] for flag in now]
            self.assertEqual([flag for flag in flags if flag not in now], [], command)

    def test_exit_codes(self):
        then = dict(recorded("exits"))
        self.assertEqual({words: surface.call(words, self.folder)[0] for words in then}, then)

    def test_every_heuristic_gives_the_same_makespan(self):
        then = dict(recorded("makespans"))
        self.assertEqual({name: json.loads(self.printed(f"solve nine.yaml -f json -H {name}"))["makespan"]
                          for name in then}, then)

    def test_json_csv_and_yaml_hold_what_they_did(self):
        for words, then in recorded("printed"):
            with self.subTest(words):
                now = self.printed(words)
                if not isinstance(then, str):
                    self.assert_holds(json.loads(now), then)
                elif "\njobs:" in then:
                    self.assertEqual(yaml.safe_load(now), yaml.safe_load(then))
                else:
                    self.assert_same_table(now, then)

    def test_every_key_remains(self):
        now = surface.keys()
        for section, keys in recorded("keys"):
            with self.subTest(section):
                self.assertEqual([key for key in keys if key not in now.get(section, [])], [])

    def test_the_same_keys_save_the_same_file(self):
        for name, steps in SESSIONS.items():
            with self.subTest(name):
                shutil.copyfile(SAMPLES / "shop.yaml", self.shop)
                viewer = self.tmux("shop.yaml")
                surface.press(viewer, steps)
                viewer.keys("q")
                self.assertEqual(viewer.wait_exit(), 0)
                self.assertEqual(self.shop.read_text(), (SAMPLES / name).read_text())

    def test_each_kind_of_plan_opens_whole(self):
        for name in PLANS:
            with self.subTest(name):
                then = yaml.safe_load((SAMPLES / name).read_text())
                self.assertIn(name.removesuffix(".yaml"), then["plan"])
                self.assert_holds(yaml.safe_load(self.printed(f"convert {name}")), then)
                self.tmux(name).wait(f"makespan {then['plan']['makespan']}", without="stale")

    def test_unsaved_edits_are_recovered(self):
        kept = self.state / "flowgantt/recovery" / f"{surface.recovery_name(self.shop)}abcdef.yaml"
        kept.parent.mkdir(parents=True)
        shutil.copyfile(SAMPLES / "recovery.yaml", kept)
        viewer = self.tmux("shop.yaml")
        viewer.wait("Recover unsaved edits?")
        viewer.keys("y", "s")
        viewer.wait("Saved")
        self.assertEqual(self.shop.read_text(), (SAMPLES / "edited.yaml").read_text())

    def test_runs_are_reported_as_they_were(self):
        self.assertEqual(self.printed("experiment --report runs.csv"), (SAMPLES / "report.txt").read_text())

    def test_an_experiment_resumes(self):
        then = (SAMPLES / "runs.csv").read_text()
        begun = "".join(then.splitlines(keepends=True)[:-2])
        runs = self.write("runs.csv", begun)
        self.printed(f"{EXPERIMENT} -o runs.csv")
        self.assertTrue(runs.read_text().startswith(begun))
        self.assert_same_table(runs.read_text(), then)

    def test_hardness_writes_the_same_file(self):
        self.printed(f"hardness {surface.GRID} -o again.csv")
        self.assert_same_table((self.folder / "again.csv").read_text(), (SAMPLES / "hardness.csv").read_text())


if __name__ == "__main__":
    tap.main()
