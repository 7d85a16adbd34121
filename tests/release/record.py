"""Writes samples/ with the program that $FLOWGANTT names. They are from 1.0.0, commit 25f6c4a.

    PYTHONPATH=tests/support FLOWGANTT=RELEASE/build/flowgantt python3 tests/release/record.py
"""

import json
import shutil
import tempfile
from pathlib import Path

import surface
import tap
from surface import EXPERIMENT, GRID, PLANS, SAMPLES, SESSIONS, harness

JSON = "--format json"
# Of these, the JSON, CSV or YAML that is printed is kept.
PRINTING = [
    *(f"solve {name} {JSON}" for name in [*PLANS, *SESSIONS]),
    f"solve shop.yaml {JSON} --trace --seed 2 --threads 1 --time-limit 100",
    f"solve shop.yaml {JSON} --sequence J4,J3,J2,J1 --backward",
    f"solve table.csv {JSON} --machines 1,2,1 --input-format csv -H neh",
    f"solve pair.txt {JSON} --instance 2",
    "solve shop.yaml -f csv",
    f"compare shop.yaml {JSON} -H neh,spt,dff-n --sort name",
    "compare shop.yaml --format csv -H neh,spt,dff-n --sort name",
    "convert table.csv --machines 1,2,1",
    "convert shop.yaml -f csv",
    "generate --jobs 5 --stages 3 --missing 40 --machines 1-3 --seed 7",
    f"{EXPERIMENT} --shard 1/2",
    f"hardness {GRID} --format csv",
]
# Of these, only the exit code.
ENDING = [
    "--version", "help solve", "list --examples", "shop.yaml --read-only --no-mouse --ascii -H neh",
    "solve shop.yaml --width 60 --ascii --trace", "solve shop.yaml -o chart.svg",
    "solve shop.yaml -H best --work-limit 1", "check shop.yaml", "compare shop.yaml --sort makespan",
    "compare shop.yaml --sort time", "hardness shop.yaml --density --figures figures",
    "experiment --report runs.csv --format svg", "experiment --report runs.csv runs.csv",
    "experiment shop.yaml -H all-neh,all-raj,all-dff,rivals,rules,improvers,paper,-wt",
    "solve absent.yaml", "check absent.yaml", "check runs.csv", "solve pair.txt --instance 3",
    "solve shop.yaml -o absent/out.json", "solve shop.yaml --sequence J1,J9",
    "experiment --report shop.yaml", "", "solve", "slove", "solve shop.yaml --nonsense",
    "solve shop.yaml -H nonsense", "solve shop.yaml --format nonsense", "generate --jobs 0",
    "solve shop.yaml --seed", "compare shop.yaml --sort nonsense",
]


def session(folder, shop, steps, *arguments):
    shutil.copyfile(SAMPLES / shop, folder / "shop.yaml")
    viewer = harness.Tmux([tap.FLOWGANTT, "shop.yaml", *arguments], folder)
    surface.press(viewer, steps)
    return viewer


def record_files(folder):
    for name, by in PLANS.items():
        session(folder, "nine.yaml", [("W", "Saved")], "-H", by, "--work-limit", "5").close()
        shutil.copyfile(folder / "shop.yaml", SAMPLES / name)
    for name, steps in SESSIONS.items():
        session(folder, "shop.yaml", steps).close()
        shutil.copyfile(folder / "shop.yaml", SAMPLES / name)
    session(folder, "shop.yaml", SESSIONS["edited.yaml"][:-1]).hang_up()
    [kept] = folder.glob(f"state/flowgantt/recovery/{surface.recovery_name(folder / 'shop.yaml')}*.yaml")
    shutil.copyfile(kept, SAMPLES / "recovery.yaml")
    (SAMPLES / "runs.csv").unlink(missing_ok=True)
    for words in (f"{EXPERIMENT} -o runs.csv", f"hardness {GRID} -o hardness.csv",
                  "convert shop.yaml -o table.csv"):
        assert surface.call(words, SAMPLES)[0] == 0, words
    (SAMPLES / "report.txt").write_text(surface.call("experiment --report runs.csv", SAMPLES)[1])


def record_surface(folder):
    shutil.copytree(SAMPLES, folder, dirs_exist_ok=True)
    printed = {words: surface.call(words, folder) for words in PRINTING}
    assert not any(status for status, _ in printed.values()), printed
    parts = {
        "flags": {command: surface.flags(command) for command in surface.COMMANDS},
        "keys": surface.keys(),
        "makespans": {name: json.loads(surface.call(f"solve nine.yaml {JSON} -H {name}", folder)[1])["makespan"]
                      for name in surface.heuristics() if name != "best"},
        "printed": {words: json.loads(out) if JSON in words else out for words, (_, out) in printed.items()},
        "exits": {words: surface.call(words, folder)[0] for words in ENDING},
    }
    for name, part in parts.items():
        lines = (f"{json.dumps(key)}: {json.dumps(value)}" for key, value in part.items())
        (SAMPLES / f"{name}.json").write_text("{\n" + ",\n".join(lines) + "\n}\n")


with tempfile.TemporaryDirectory() as scratch:
    surface.call("generate --jobs 9 --stages 4 --missing 20 --seed 1 -o nine.yaml", SAMPLES)
    record_files(Path(scratch))
    record_surface(Path(scratch))
