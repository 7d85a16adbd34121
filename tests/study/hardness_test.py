"""flowgantt hardness, against an enumeration written here; and the lesson's claims."""

import json
import os
from collections import Counter
from itertools import permutations
from statistics import mean

import tap
import yaml
from studying import DATA, EXAMPLE, Case, rows_of, section, svg_words

TINY = ["hardness", "--jobs", "3,5", "--stages", 3, "--replicates", 2]


def makespan(machines, times, sequence):
    ready = dict.fromkeys(sequence, 0)
    for stage, count in enumerate(machines):
        free = [0] * count
        for job in sorted(sequence, key=ready.get):
            if times[job][stage]:
                machine = free.index(min(free))
                free[machine] = ready[job] = max(free[machine], ready[job]) + times[job][stage]
    return max(ready.values())


def enumerated(text):
    shop = yaml.safe_load(text)
    machines = [stage.get("machines", 1) for stage in shop["stages"]]
    times = {}
    for job in shop["jobs"]:
        given = job["times"]
        listed = given if isinstance(given, list) else [given.get(stage["name"]) for stage in shop["stages"]]
        times[job["name"]] = [time if isinstance(time, int) else 0 for time in listed]
    return {sequence: makespan(machines, times, sequence) for sequence in permutations(times)}


class Hardness(Case):
    def test_one_shop_counts_every_sequence(self):
        rows = rows_of(self.call("hardness", EXAMPLE, "--format", "csv").stdout)
        self.assertEqual([(int(row["makespan"]), int(row["sequences"])) for row in rows],
                         sorted(Counter(enumerated(EXAMPLE.read_text()).values()).items()))
        self.assertEqual(float(rows[-1]["cumulative"]), 100)
        self.assertIn("makespans from 15 to 22", self.call("hardness", EXAMPLE).stdout)

    def test_a_grid_weighs_its_shops_equally(self):
        grid = [*TINY[1:], "--missing", 20, "--machines", "1-2"]
        distances = []
        for run in rows_of(self.call("experiment", *grid, "-H", "lpt", "-o", "-").stdout):
            options = [f"--{name}={run[name]}" for name in ("jobs", "stages", "missing", "machines")]
            makespans = enumerated(self.call("generate", *options, "--seed", run["shop_id"]).stdout).values()
            distances.append([100 * (value - min(makespans)) / min(makespans) for value in makespans])
        rows = [row for row in rows_of(self.call("hardness", *grid, "--format", "csv").stdout)
                if row["factor"] == "all"]
        self.assertGreater(len(rows), 10)
        self.assertAlmostEqual(float(rows[0]["mean_distance"]), mean(map(mean, distances)), places=5)
        for row in rows:
            within = mean(mean(distance <= int(row["distance"]) for distance in shop) for shop in distances)
            self.assertAlmostEqual(float(row["cumulative"]), 100 * within, places=5)

    def test_the_five_figures_whatever_the_threads(self):
        one = self.call(*TINY, "--threads", 1, "-o", "one.csv", "--figures", "svg").stdout
        three = self.call(*TINY, "--threads", 3, "-o", "three.csv").stdout
        self.assertEqual((one, self.read("one.csv")), (three, self.read("three.csv")))
        self.assertEqual([line[:3] for line in section(one, "Figure 1.")[0]], [["3", "jobs", "8"], ["5", "jobs", "8"]])
        for number, machines in enumerate(["1-5", "1", "1-5", "2", "2-4"], 1):
            self.assertRegex(svg_words(self.read(f"svg/figure-{number}.svg"))[0],
                             f"^Figure {number}. .* with {machines} machine")

    def test_a_name_stays_text_in_the_svg(self):
        shop = self.file("odd.yaml", EXAMPLE.read_text().replace("Worked example", json.dumps("<b>&\x1b")))
        self.assertIn("Hardness of <b>&", svg_words(self.call("hardness", shop, "--format", "svg").stdout)[0])

    def test_what_cannot_finish_is_refused(self):
        self.refused(1, "25 jobs have about 10^25 sequences", "hardness", DATA / "plastics.yaml", "-o", "x.csv")
        self.refused(2, "at 15 stages is 12 jobs", "hardness", "--jobs", 13)
        self.refused(2, "fewer replicates", "hardness", "--full", "--jobs", 10)
        self.assertEqual(os.listdir(self.folder), [])


class Lesson(Case):
    def test_15_needs_j1_before_j2(self):
        makespans = enumerated(EXAMPLE.read_text())
        self.assertEqual({order for order, value in makespans.items() if value <= 15},
                         {("J1", "J3", "J4", "J2"), ("J3", "J1", "J4", "J2")})
        self.assertEqual(self.solved(EXAMPLE, "-H", "neh")["sequence"], ["J2", "J1", "J4", "J3"])

    def test_a_skip_beats_the_shortest_operation(self):
        shop = self.file("brief.yaml", EXAMPLE.read_text().replace("[8, skip, 3]", "[8, 0.001, 3]"))
        self.assertEqual(self.solved(shop, "--sequence", "J2,J1,J3,J4")["makespan"], 18.001)


tap.main()
