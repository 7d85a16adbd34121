"""Time and peak memory on large inputs: reading, refusing, NEH, plants, and `best` keeping to its limit."""

import os
import subprocess
import tempfile
import time
from pathlib import Path

import tap

MEBIBYTE = 1 << 20


def measure(*arguments):
    """Seconds, peak resident MiB and the first line of any error, for one call of flowgantt.

    The peak is never below this script's own size, about 16 MiB, which the child starts with.
    """
    began = time.monotonic()
    with subprocess.Popen([tap.FLOWGANTT, *map(str, arguments)], stdout=subprocess.DEVNULL,
                          stderr=subprocess.PIPE, text=True) as process:
        errors = process.stderr.read()
        _, status, usage = os.wait4(process.pid, 0)
    return time.monotonic() - began, usage.ru_maxrss / 1024, errors.split("\n")[0] if status else ""


def succeed(*arguments):
    seconds, memory, error = measure(*arguments)
    if error:
        raise SystemExit(error)
    return seconds, memory


def generate(folder, jobs, stages, missing=20):
    path = folder / f"{jobs}x{stages}.yaml"
    succeed("generate", "--jobs", jobs, "--stages", stages, "--missing", missing, "--machines", "2-4",
            "--seed", 1, "-o", path)
    return path


def reading(folder):
    shops = [generate(folder, jobs, 20) for jobs in (2000, 10000)]
    for shop in shops:
        succeed("convert", shop, "-o", shop.with_suffix(".csv"))
        succeed("convert", shop, "-o", shop.with_suffix(".xlsx"))
    for ending in (".yaml", ".csv", ".xlsx"):
        small, large = (min(succeed("check", shop.with_suffix(ending))[0] for _ in range(5))
                        for shop in shops)
        print(f"check, {ending[1:]:<4}  2,000 jobs {small * 1e3:.0f} ms, 10,000 jobs"
              f" {large * 1e3:.0f} ms: {large / small:.1f} times for 5 times the jobs")


def refusing(folder):
    """Each file is a head and then a piece repeated, written in parts to keep this process small."""
    stage = "stages: [{name: A}]\n"
    laughs = "".join(f"x-{i + 1}: &a{i + 1} [{f'*a{i}, ' * 9}*a{i}]\n" for i in range(25))
    cases = {
        "size.yaml": ("", "# padding\n", 65 * MEBIBYTE),
        "jobs.yaml": (stage + "jobs:\n", "- {times: [1]}\n", 63 * MEBIBYTE),
        "nodes.yaml": (stage + "x-many: [", "1,", 63 * MEBIBYTE),
        "nesting.yaml": (stage + "jobs: ", "[", 63 * MEBIBYTE),
        "aliases.yaml": (f"x-0: &a0 [1]\n{laughs}{stage}jobs: *a25\n", " ", 0),
        "cycle.yaml": (stage + "jobs: &a [*a]\n", " ", 0),
        "jobs.csv": ("a,b\n", "1,2\n", 63 * MEBIBYTE),
        "stages.csv": ("job", ",a", 63 * MEBIBYTE),
    }
    for name, (head, piece, size) in cases.items():
        with open(folder / name, "w") as file:
            file.write(head)
            for _ in range(size // MEBIBYTE):
                file.write(piece * (MEBIBYTE // len(piece)))
        seconds, memory, error = measure("check", folder / name)
        (folder / name).unlink()
        print(f"refuse {name:<13} {seconds:.2f} s {memory:4.0f} MiB ",
              error.rpartition(name)[2].partition(" ")[2][:70] or "NOT REFUSED")


def solving(folder):
    for heuristic in ("neh", "dff-n"):
        small, large = (succeed("solve", generate(folder, jobs, 10, 40), "-H", heuristic)[0]
                        for jobs in (1000, 2000))
        print(f"{heuristic}, 10 stages, 40% skips: 1,000 jobs {small:.1f} s, 2,000 jobs"
              f" {large:.1f} s: {large / small:.1f} times")
    for plant in sorted(tap.BENCHMARKS.glob("plants/n150-*.yaml") if tap.BENCHMARKS else []):
        seconds = min(succeed("solve", plant, "-f", "json")[0] for _ in range(3))
        print(f"dff-n, {plant.name}: {seconds * 1e3:.0f} ms for the whole command")
    for jobs, stages in ((200, 20), (2000, 20), (10000, 20), (10000, 200)):
        shop = generate(folder, jobs, stages)
        total, memory = succeed("solve", shop, "-H", "best", "-f", "json")
        rule, _ = succeed("solve", shop, "-H", "lpt", "-f", "json")
        print(f"best, {jobs} by {stages}, limit 2 s: {total:.2f} s in all, {memory:.0f} MiB"
              f" (a rule, with the same reading and printing: {rule:.2f} s)")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        for part in (reading, refusing, solving):
            part(Path(scratch))
