"""The manual pages and the shell completions: in step with the code, and working."""

import re
import shutil
import subprocess
import unittest

import tap
from calling import DATA, Case, Terminal

PAGE = tap.SOURCE / "man/flowgantt.1"
COMPLETION = DATA / "completion"

COMPLETED = {
    "so": "solve",
    "ord": "orders.csv",
    "--read": "--read-only",
    "solve ord": "solve orders.csv",
    "solve orders.csv --trac": "solve orders.csv --trace",
    "solve --format js": "solve --format json",
    "solve --format=sv": "solve --format=svg",
    "convert -f y": "convert -f yaml",
    "solve -H ih": "solve -H ihgss",
    "solve -H dff-r:8": "solve -H dff-r:80",
    "solve -o ord": "solve -o orders.csv",
    "solve --seed ord": "solve --seed ord",
    "list --trac": "list --trac",
}


def needs(program):
    return unittest.skipUnless(shutil.which(program), f"{program} is not installed")


def output_of(*words):
    return subprocess.run(words, check=True, capture_output=True, encoding="utf-8").stdout


class Manual(Case):
    def test_the_generated_parts_are_fresh(self):
        for path in (PAGE, COMPLETION / "flowgantt", COMPLETION / "_flowgantt"):
            fresh = output_of(tap.BUILD / "flowgantt-docs", path)
            self.assertTrue(fresh == path.read_text(), f"{path} is stale: run make update-docs")

    def test_a_stale_part_is_rewritten(self):
        for line in (r"\.It Fl -trace\n", r"\.It Cm ihgss\n", r'\.It Ic "\\&n\\&"\n'):
            stale, removed = re.subn(line, "", PAGE.read_text())
            self.assertGreater(removed, 0, line)
            fresh = output_of(tap.BUILD / "flowgantt-docs", self.folder / self.file("stale", stale))
            self.assertRegex(fresh, line)

    def test_the_shop_files_keys_are_all_described(self):
        described = set(re.findall(r"(?m)^\.It Ic (\S+)$", PAGE.with_suffix(".5").read_text()))
        for shop in (
            "zzzzzz: 1\nstages: [{name: A}]\njobs: []",
            "stages: [{name: A, zzzzzz: 1}]\njobs: []",
            "stages: [{name: A}]\njobs: [{name: J, times: [1], zzzzzz: 1}]",
        ):
            refusal = self.call("check", "-", feed=shop, status=1).stderr
            keys = re.search(r"The keys here are ([^.]+)\.", refusal)[1].split(", ")
            self.assertLessEqual(set(keys), described)

    @needs("mandoc")
    def test_the_pages_pass_lint(self):
        for page in (PAGE, PAGE.with_suffix(".5")):
            lint = subprocess.run(["mandoc", "-Tlint", page], capture_output=True, encoding="utf-8")
            # Until they are installed, neither page can find the other.
            faults = [f for f in lint.stdout.splitlines() if "not found: Xr flowgantt" not in f]
            self.assertEqual((faults, lint.stderr), ([], ""))


class Completion(Case):
    def check_shell(self, words, setup):
        self.file("orders.csv", "")
        with Terminal(words, cwd=self.folder, HOME=str(self.folder), TERM="vt100") as shell:
            shell.type(setup + '; flowgantt() { echo "got<$*>"; }; echo re""ady\n')
            shell.expect("ready")
            for typed, expected in COMPLETED.items():
                shell.type(f"flowgantt {typed}\t\n")
                self.assertEqual(shell.expect(r"got<([^$>]*)>")[1].decode(), expected)

    @needs("bash")
    def test_bash(self):
        self.check_shell(["bash", "--norc", "-i"], f"source '{COMPLETION}/flowgantt'")

    @needs("zsh")
    def test_zsh(self):
        setup = f"fpath=('{COMPLETION}' $fpath); autoload -U compinit; compinit -u -D"
        self.check_shell(["zsh", "-f", "-i"], setup)


tap.main()
