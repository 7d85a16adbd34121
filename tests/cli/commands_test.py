"""The command line as scripts and people use it."""

import json
import os
import re
from pathlib import Path

import tap
import yaml
from calling import DATA, EXAMPLE, Case, Terminal

COMMANDS = "solve compare check convert generate experiment hardness list".split()
TABLE = "job,Mould,Print,Pack\nJ1,3,1,4\nJ2,5,1,2\nJ3,5,7,\nJ4,8,,3\n"
PLAN = "plan:\n  sequence: [J2, J1, J4, J3]\n"
TWO_JOBS = "stages: [{name: Cut}]\njobs:\n- {name: %s, times: [1]}\n- {name: %s, times: [2]}\n"


class Calling(Case):
    def test_help_and_version(self):
        overview = self.call("--help").stdout
        for command in COMMANDS:
            self.assertRegex(overview, rf"\n  {command} +\w")
            done = self.call(command, "--help")
            self.assertTrue(done.stdout.startswith(f"Usage: flowgantt {command} "))
            self.assertLess(max(map(len, done.stdout.splitlines())), 80)
        self.assertEqual(self.call("help", "solve").stdout, self.call("solve", "-x", "-h").stdout)
        self.assertRegex(self.call("--version").stdout, r"^flowgantt \d+\.\d+")

    def test_wrong_calls_say_what_was_meant(self):
        for mention, *words in [
            ("Did you mean 'solve'?", "slove", EXAMPLE),
            ("Did you mean '--heuristic'?", "solve", EXAMPLE, "--heuristc", "neh"),
            ("Did you mean '--time-limit'?", "solve", EXAMPLE, "--time=1"),
            ("Did you mean '--trace'?", "solve", EXAMPLE, "-trace"),
            ("Did you mean 'json'?", "solve", EXAMPLE, "--format", "jsno"),
            ("Did you mean 'yaml'?", "convert", EXAMPLE, "--format", "yml"),
            ("dff-n", "solve", EXAMPLE, "-H", "dff-m"),
            ("--heuristic needs a value", "solve", EXAMPLE, "-H"),
            ("takes no value", "solve", EXAMPLE, "--trace=yes"),
            ("no FILE", "solve"),
            ("no FILE",),
            ("one argument too many", "check", EXAMPLE, EXAMPLE),
            ("must come before", "-H", "neh", "solve", EXAMPLE),
            ("not both", "solve", EXAMPLE, "-H", "neh", "--sequence", "1,2,3,4"),
            ("goes with --sequence", "solve", EXAMPLE, "--backward"),
            ("text or json", "solve", EXAMPLE, "--trace", "-o", "chart.svg"),
            ("named like a shop file", "solve", EXAMPLE, "-o", "plan.yaml"),
            ("csv or xlsx", "convert", EXAMPLE, "-o", "shop.ods"),
        ]:
            with self.subTest(words=words):
                self.refused(2, mention, *words)

    def test_numbers_are_strict(self):
        for option, values in {
            "--threads": ["0", "2x", "1.5", "", " 1", "9" * 30],
            "--seed": ["-1", "0x10", str(2**64)],
            "--time-limit": ["0", "nan", "inf", "1,5", "2s", "1e999"],
        }.items():
            for value in values:
                self.refused(2, f"{option}: '{value}'", "solve", EXAMPLE, option, value)
        self.solved(EXAMPLE, "--seed", 2**64 - 1, "--time-limit", "1e2", "--threads", 1)

    def test_options_go_anywhere_in_any_form(self):
        odd = self.file("-odd.yaml", EXAMPLE.read_text())
        for words in (["-Hneh", EXAMPLE], [EXAMPLE, "--heuristic=NEH_LPT"], ["-H", "neh", "--", odd]):
            self.assertEqual(self.solved(*words)["makespan"], 17)

    def test_bad_input_is_status_1_with_its_place(self):
        self.refused(1, "absent.yaml", "solve", "absent.yaml")
        self.file("bad.yaml", TWO_JOBS % ("A", "B") + "- {name: C, times: [soon]}\n")
        for command in ("solve", "check", "convert"):
            self.assertRegex(self.call(command, "bad.yaml", status=1).stderr, r"^bad.yaml:5:21: ")

    def test_without_a_terminal_the_viewer_prints_what_solve_would(self):
        self.assertEqual(
            self.call(EXAMPLE, "-H", "neh", "--read-only", "--no-mouse").stdout,
            self.call("solve", EXAMPLE, "-H", "neh").stdout,
        )


class Solve(Case):
    def test_a_table_from_standard_input(self):
        self.assertEqual(self.solved("-", "--machines", "2,1,2", feed=TABLE), self.solved(EXAMPLE))
        self.assertIn("<stdin>: ", self.call("solve", "-", feed=TABLE).stderr)

    def test_a_given_sequence(self):
        for typed, makespan in {"J3,J2,J1,J4": 19, " j2, j3 ,J1,J4": 18, "2,1,4,3": 17}.items():
            self.assertEqual(self.solved(EXAMPLE, "--sequence", typed)["makespan"], makespan)
        commas = self.file("commas.yaml", TWO_JOBS % ("'Lid, red'", "Pot"))
        given = self.solved(commas, "--sequence", r"Pot,Lid\, red")
        self.assertEqual((given["heuristic"], given["sequence"]), ("given", ["Pot", "Lid, red"]))

    def test_a_backward_sequence_repeats_a_backward_rule(self):
        rule = self.solved(EXAMPLE, "-H", "blpt")
        given = self.solved(EXAMPLE, "--backward", "--sequence", ",".join(rule["sequence"]))
        self.assertEqual((given["decoding"], given["operations"]), ("backward", rule["operations"]))

    def test_a_sequence_that_does_not_fit(self):
        for typed, mention in {
            "J1,J2,J3": "'J4' is missing",
            "J1,J2,J3,J4,J1": "'J1' is listed twice",
            "J1,J2,J3,5": "called '5'",
        }.items():
            self.refused(1, mention, "solve", EXAMPLE, "--sequence", typed)
        numbered = self.file("numbered.yaml", TWO_JOBS % ("'7'", "'1'"))
        self.refused(1, "called '2'", "solve", numbered, "--sequence", "1,2")

    def test_a_saved_plan_is_shown_unless_a_heuristic_is_given(self):
        planned = self.file("planned.yaml", EXAMPLE.read_text() + PLAN)
        done = self.call("solve", planned)
        self.assertIn("makespan 17", done.stdout)
        self.assertIn("saved", done.stderr)
        self.assertEqual(self.solved(planned, "-H", "dff-n")["makespan"], 16)
        self.assertIn("The saved plan has makespan 17.", self.call("check", planned).stdout)
        self.call("convert", planned, "-o", "copy.yaml")
        self.assertEqual(self.solved("copy.yaml"), self.solved(planned))

    def test_jobs_left_out_get_a_notice(self):
        shop = TWO_JOBS % ("Pot", "Lid, left-out: true")
        done = self.call("solve", "-", "-f", "json", feed=shop)
        self.assertEqual(json.loads(done.stdout)["sequence"], ["Pot"])
        self.assertIn("1 job is left out of the schedule: Lid", done.stderr)

    def test_the_format_follows_the_ending(self):
        for name, start in {"a.json": "{", "a.CSV": "stage,", "a.svg": "<?xml", "a": "Worked"}.items():
            self.assertEqual(self.call("solve", EXAMPLE, "-o", name).stdout, "")
            self.assertTrue(self.read(name).startswith(start), name)
        self.call("solve", EXAMPLE, "-o", "a.csv", "--format", "json")
        self.assertEqual(self.read("a.csv"), self.read("a.json"))

    def test_the_input_is_never_overwritten(self):
        self.file("orders.csv", TABLE)
        os.symlink("orders.csv", self.folder / "link.csv")
        for command in ("solve", "convert"):
            for name in ("./orders.csv", "link.csv"):
                self.refused(1, "is the input file", command, "orders.csv", "-o", name)
        self.assertEqual(self.read("orders.csv"), TABLE)

    def test_write_errors_are_noticed(self):
        self.refused(1, "absent/a.txt", "solve", EXAMPLE, "-o", "absent/a.txt")
        with open("/dev/full", "w") as full:
            for words in (["solve", EXAMPLE], ["list"], ["--help"]):
                self.assertIn("No space left", self.call(*words, status=1, stdout=full).stderr)

    def test_a_work_limit_repeats(self):
        words = (DATA / "plastics.yaml", "-H", "best", "--work-limit", 0.2, "--seed", 5)
        self.assertEqual(self.solved(*words), self.solved(*words))


class CutShort(Case):
    def setUp(self):
        super().setUp()
        self.call("generate", "--jobs", 1000, "--stages", 5, "-o", "big.yaml")

    def test_by_the_time_limit(self):
        done = self.call("solve", "big.yaml", "-H", "wt1-neh", "--time-limit", 0.01, "-f", "json")
        result = json.loads(done.stdout)
        self.assertEqual((result["stopped"], len(result["sequence"])), (True, 1000))
        self.assertRegex(done.stderr, r"^flowgantt: .* cut short by the time limit[^\r]*$")

    def test_by_ctrl_c_once_progress_shows(self):
        words = [tap.FLOWGANTT, "solve", "big.yaml", "-H", "wt1-neh", "-o", "plan.json"]
        with Terminal(words, cwd=self.folder) as terminal:
            terminal.expect(r"\d%  ")
            terminal.type("\x03")
            status, rest = terminal.finish()
        self.assertEqual(status, 0)
        self.assertRegex(rest, r"\r\x1b\[Kflowgantt: .* cut short by Ctrl-C")
        self.assertEqual(len(json.loads(self.read("plan.json"))["sequence"]), 1000)


class OtherCommands(Case):
    def test_check(self):
        summary = self.call("check", EXAMPLE).stdout
        self.assertIn("4 jobs, 3 stages, 5 machines, 2 skips", summary)
        self.assertRegex(summary, r"Mould +2 +4 +0 +21 +10\.5 +bottleneck\n")
        self.assertIn(f"lower bound, {self.solved(EXAMPLE)['lower_bound']}.", summary)

    def test_convert_to_a_table_and_back(self):
        self.call("convert", EXAMPLE, "-o", "shop.csv")
        self.assertRegex(self.read("shop.csv"), r"(?m)^J1,3,1,4$")
        again = self.call("convert", "shop.csv").stdout
        self.assertEqual(yaml.safe_load(again)["stages"][0], {"name": "Mould", "machines": 2})
        self.assertEqual(self.solved("-", feed=again), self.solved(EXAMPLE))

    def test_generate(self):
        words = "generate --jobs 10 --stages 4 --missing 40 --machines 2-3 --seed".split()
        text = self.call(*words, 7).stdout
        shop = yaml.safe_load(text)
        times = [time for job in shop["jobs"] for time in job["times"]]
        self.assertEqual((len(times), times.count("skip")), (40, 16))
        self.assertLessEqual({stage["machines"] for stage in shop["stages"]}, {2, 3})
        self.assertNotEqual(yaml.safe_load(self.call(*words, 8).stdout), shop)
        self.refused(2, "--machines", "generate", "--machines", "5-1")
        self.call("generate", "--missing", 100, status=2)

    def test_every_name_listed_is_a_heuristic(self):
        lines = self.call("list").stdout.splitlines()
        self.assertEqual(len(lines), 61)
        for line in lines:
            name, _description = line.split(maxsplit=1)
            self.assertEqual(self.solved(EXAMPLE, "-H", name)["heuristic"], name)


class Examples(Case):
    def test_the_help_leads_with_three(self):
        self.assertRegex(self.call("--help").stdout.split("\n\n")[1], r"^Examples:(\n  flowgantt.*){3}$")


class BundledShops(Case):
    def test_they_are_found_and_say_that_they_are_made_up(self):
        found = [Path(line) for line in self.call("list", "--examples").stdout.splitlines()]
        self.assertEqual([p.name for p in found], sorted(p.name for p in DATA.glob("*.yaml")))
        for path in found:
            self.assertRegex(path.read_text(), r"#.*made.up")
            notices = self.call("check", path).stderr.splitlines()
            self.assertEqual([line for line in notices if "left out of the schedule" not in line], [])

    def test_dff_improves_the_classroom_shop_three_times(self):
        steps = self.solved(DATA / "classroom.yaml", "--trace")["steps"]
        makespans = [step["makespan"] for step in steps if step["kind"] == "move"]
        self.assertEqual(makespans, [32, 31, 29, 25])

    def test_in_the_plastics_plant_dff_and_a_second_printer_both_pay(self):
        plant = (DATA / "plastics.yaml").read_text()
        result = self.solved("-", feed=plant)
        self.assertLess(result["makespan"], self.solved("-", "-H", "neh", feed=plant)["makespan"])
        doubled = self.solved("-", feed=plant.replace("[Flexo]", "[Flexo, Second]"))
        self.assertLess(doubled["makespan"], result["lower_bound"])

    def test_the_test_bed_shop_is_what_its_comment_says(self):
        text = (DATA / "testbed-200x20.yaml").read_text()
        words = re.search(r"# flowgantt (.*)", text)[1].split()
        self.assertEqual(yaml.safe_load(self.call(*words).stdout), yaml.safe_load(text))


tap.main()
