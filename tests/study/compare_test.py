"""flowgantt compare."""

import json

import tap
from studying import DATA, EXAMPLE, Case, Terminal, rows_of


# Of its two sequences, A B ends at 6 with B 2 late, and B A ends at 8 with none late.
DATED = """objective: tardiness
stages: [{name: Cut}, {name: Sew}]
jobs:
  - {name: A, times: [1, 4], due: 9}
  - {name: B, times: [3, 1], due: 4, weight: 2}
"""


class Compare(Case):
    def compared(self, *words):
        return json.loads(self.call("compare", "--format=json", *words).stdout)

    def test_on_the_bicycles_each_method_beats_the_one_before(self):
        results = self.compared(DATA / "bicycles.yaml")["results"]
        makespans = {result["heuristic"]: result["makespan"] for result in results}
        rule = self.compared(DATA / "bicycles.yaml", "-H", "rules")["results"][0]["makespan"]
        self.assertEqual([rule, *map(makespans.get, ("neh:lpt", "dff-n:100", "best"))], [37, 35, 33, 32])
        self.assertEqual([result["heuristic"] for result in results if result["makespan"] < 33], ["best"])
        self.assertTrue(results[0]["optimal"])
        self.assertEqual(self.compared(DATA / "bicycles.yaml", "-H", "all-neh,all-raj")["results"][0]["makespan"], 35)

    def test_due_dates_add_fields_and_the_objective_decides_the_order(self):
        def figures(report):
            return [(r["makespan"], r["tardiness"], r["late_jobs"]) for r in report["results"]]

        shop = self.file("dated.yaml", DATED)
        report = self.compared(shop, "-H", "lpt,best")
        self.assertEqual((report["objective"], figures(report)), ("tardiness", [(8, 0, 0), (6, 4, 1)]))
        self.assertFalse(report["results"][1]["optimal"])
        report = self.compared(shop, "-H", "lpt,edd", "--objective", "makespan")
        self.assertEqual(figures(report), [(6, 4, 1), (8, 0, 0)])
        self.assertEqual(self.compared(shop, "-H", "edd,lpt", "--sort", "makespan")["results"][0]["makespan"], 6)
        rows = rows_of(self.call("compare", shop, "-H", "rules", "--format=csv").stdout)
        self.assertEqual(list(rows[0])[-4:], ["seconds", "objective", "tardiness", "late_jobs"])
        self.assertIn("edd", [row["heuristic"] for row in rows])
        self.assertRegex(self.call("compare", shop, "-H", "lpt").stdout, r"tardiness +late +makespan +time")
        self.assertNotIn("tardiness", self.call("compare", EXAMPLE, "-H", "lpt", "--format=json").stdout)

    def test_the_studies_of_makespans_refuse_tardiness_until_told(self):
        shop = self.file("dated.yaml", DATED)
        for command in ("experiment", "hardness"):
            self.refused(1, "--objective makespan", command, shop)
            self.refused(2, "only the makespan", command, "--objective", "tardiness")
        waiting = self.file("waiting.yaml", DATED.replace("{name: Cut}", "{name: Cut, then-wait: 10}"))
        rows = rows_of(self.call("hardness", waiting, "--objective=makespan", "--format=csv").stdout)
        self.assertEqual([(row["version"], row["makespan"]) for row in rows], [("1", "16"), ("1", "18")])
        runs = self.call("experiment", shop, waiting, "--objective=makespan", "-H", "neh", "-o", "-").stdout
        self.assertEqual(sorted((row["version"], row["makespan"]) for row in rows_of(runs)), [("1", "16"), ("1", "6")])

    def test_every_heuristic_is_listed_best_first(self):
        report = json.loads(self.call("compare", EXAMPLE, "--format=json", "--time-limit=0.3").stdout)
        makespans = {result["heuristic"]: result["makespan"] for result in report["results"]}
        self.assertEqual(len(makespans), 57)
        self.assertEqual((makespans["neh:lpt"], makespans["dff-n:100"]), (17, 16))
        self.assertEqual(list(makespans.values()), sorted(makespans.values()))
        for result in report["results"]:
            gap = 100 * (result["makespan"] / report["lower_bound"] - 1)
            self.assertAlmostEqual(result["gap"], gap, places=3)
            self.assertEqual(result["optimal"], gap == 0)

    def test_text_has_a_longer_bar_for_a_longer_makespan(self):
        lines = self.call("compare", EXAMPLE, "-H", "neh,dff-n", LC_ALL="C").stdout.splitlines()
        self.assertEqual([line.split()[:2] for line in lines[-2:]], [["DFF_N(100)", "16"], ["NEH_LPT", "17"]])
        self.assertTrue(0 < lines[-2].count("#") < lines[-1].count("#"))
        self.assertTrue("".join(lines).isascii())

    def test_csv_by_the_ending_and_sorted_by_name(self):
        self.call("compare", EXAMPLE, "-H", "spt,neh,dff-n", "--sort", "name", "-o", "out.csv")
        rows = rows_of(self.read("out.csv"))
        self.assertEqual([row["title"] for row in rows], ["DFF_N(100)", "NEH_LPT", "SPT"])
        self.assertEqual({row["state"] for row in rows}, {"done"})

    def test_wrong_names(self):
        self.refused(2, "Did you mean the group 'rivals'?", "compare", EXAMPLE, "-H", "rivels")
        self.refused(2, "leaves no heuristic", "compare", EXAMPLE, "-H", "wt,-rivals")

    def test_ctrl_c_keeps_the_results_so_far(self):
        self.call("generate", "--jobs", 600, "--stages", 10, "--machines", 3, "-o", "big.yaml")
        words = [tap.FLOWGANTT, "compare", "big.yaml", "-H", "wt,lpt", "--threads", 1, "--format", "csv"]
        with Terminal(words, cwd=self.folder) as terminal:
            terminal.expect("1 of 3 heuristics")
            terminal.type("\x03")
            status, output = terminal.finish()
        rows = rows_of(output[output.index("heuristic,title"):])
        states = {row["title"]: (row["state"], bool(row["makespan"])) for row in rows}
        self.assertEqual(status, 0)
        self.assertEqual(states, {"LPT": ("done", True), "WT1_NEH": ("stopped", True),
                                  "WT2_NEH": ("cancelled", False)})


tap.main()
