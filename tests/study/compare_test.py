"""flowgantt compare."""

import json

import tap
from studying import EXAMPLE, Case, Terminal, rows_of


class Compare(Case):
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
