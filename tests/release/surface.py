"""What record.py asks of a release, and promises_test.py then asks of this build."""

import re
import subprocess
import sys
from pathlib import Path

import tap

sys.path.append(str(tap.SOURCE / "tests/tui"))
import harness  # noqa: E402

SAMPLES = tap.SOURCE / "tests/release/samples"
COMMANDS = ["", "solve", "compare", "check", "convert", "generate", "experiment", "hardness", "list"]
GRID = "--jobs 5 --stages 3 --missing 20,40 --machines 2 --replicates 1 --seed 3"
EXPERIMENT = f"experiment {GRID} -H neh,dff-n,spt --threads 1"

# A file for each kind of plan, and the heuristic that makes that kind.
PLANS = {"sequence.yaml": "dff-n", "backward-sequence.yaml": "bspt", "orders.yaml": "best"}

# Keys pressed in turn on shop.yaml, each with what the screen then says. The file that is saved
# shows that they did the same.
SESSIONS = {
    "edited.yaml": [("e 9 Enter", "9*"), ("Down Right Space", "unsaved"), ("Down + + -", "unsaved"),
                    ("Down o", "unsaved"), ("> u U", "unsaved"), ("s", "Saved")],
    "by-hand.yaml": [("m J3 Enter Left", "makespan 18"), ("Enter", "by hand 18"), ("W", "Saved")],
    "candidate.yaml": [("G . t", "by hand 19"), ("W", "Saved")],
}


def call(words, folder):
    done = subprocess.run([tap.FLOWGANTT, *words.split()], cwd=folder, capture_output=True, text=True,
                          stdin=subprocess.DEVNULL, env=harness.environment(folder), timeout=120)
    return done.returncode, done.stdout


def flags(command):
    """As its help gives them, such as "-o, --output"."""
    return re.findall(r"^  (?:    )?((?:-\w, )?--[\w-]+)", call(f"{command} --help", ".")[1], re.M)


def heuristics():
    return [line.split()[0] for line in call("list", ".")[1].splitlines()]


def keys():
    """The keys of each section, from the viewer's own tables by way of the manual."""
    manual = subprocess.check_output(
        [Path(tap.FLOWGANTT).with_name("flowgantt-docs"), tap.SOURCE / "man/flowgantt.1"], text=True)
    table = manual.split("BEGIN GENERATED keys")[1].split("END GENERATED")[0]
    found = {}
    for section in table.replace("\\&", "").replace("\\-", "-").split(".Ss ")[1:]:
        names = " ".join(re.findall(r'^\.It Ic "(.*)"', section, re.M))
        title = section.split("\n")[0]
        found[title] = sorted({*found.get(title, []), *names.split()})
    return found


def press(viewer, steps):
    viewer.wait("makespan")
    for names, shown in steps:
        viewer.keys(*names.split())
        viewer.wait(shown)


def recovery_name(shop):
    """The name under which the release keeps the unsaved edits of that file."""
    fingerprint = 0xCBF29CE484222325
    for byte in bytes(shop.resolve()):
        fingerprint = (fingerprint ^ byte) * 0x100000001B3 % 2**64
    return f"{shop.name.replace('.', '-')}.{fingerprint:016x}."
