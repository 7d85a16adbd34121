"""flowgantt experiment: the runs, their file, and the report."""

import fcntl
import os
from collections import defaultdict
from statistics import mean

import tap
from studying import DATA, EXAMPLE, Case, Terminal, rows_of, section, svg_words

SHOPS = ["--jobs", "5,7", "--stages", 3, "--missing", "0,40", "--replicates", 3]
SMALL = ["experiment", *SHOPS, "-H", "lpt,neh,dff-n,dff-ri"]


def outcomes(text):
    return sorted(tuple(row.values())[:-1] for row in rows_of(text))


def arpds(rows, among):
    """Each heuristic's mean deviation from the best of `among`, on the shops that all of them ran."""
    shops = defaultdict(dict)
    for row in rows:
        if row["heuristic"] in among:
            shops[row["shop_id"]][row["heuristic"]] = float(row["makespan"])
    whole = [shop for shop in shops.values() if len(shop) == len(among)]
    return {name: mean(100 * (shop[name] / min(shop.values()) - 1) for shop in whole) for name in among}


class Runs(Case):
    def runs(self, *words):
        return self.call(*words, "-o", "-").stdout

    def test_shops_depend_only_on_their_cell_and_replicate(self):
        whole = outcomes(self.runs(*SMALL, "--threads", 3))
        part = outcomes(self.runs(*SMALL, "--jobs", 7, "--missing", 40, "--replicates", 2, "--threads", 1))
        self.assertEqual((len(whole), len(part)), (48, 8))
        self.assertLess(set(part), set(whole))

    def test_a_row_can_be_repeated_by_hand(self):
        row = rows_of(self.runs("experiment", "--jobs", 12, "--stages", 5, "--missing", 20, "-H", "sa"))[0]
        options = [f"--{name}={row[name]}" for name in ("jobs", "stages", "missing", "machines")]
        shop = self.call("generate", *options, "--seed", row["shop_id"]).stdout
        solved = self.solved("-", "-H", row["heuristic"], "--seed", row["seed"], feed=shop)
        self.assertEqual(solved["makespan"], int(row["makespan"]))

    def test_resuming_keeps_whole_rows_and_redoes_a_torn_one(self):
        whole = self.runs(*SMALL)
        kept = "".join(whole.splitlines(keepends=True)[:20])
        for torn, notice in [(whole[: len(kept) + 70], "cut short"), (kept + "\0" * 9, "19 runs"), (whole[:12], "")]:
            self.file("runs.csv", torn)
            self.assertIn(notice, self.call(*SMALL, "-o", "runs.csv").stderr)
            self.assertEqual(outcomes(self.read("runs.csv")), outcomes(whole))
            self.assertEqual(self.read("runs.csv").startswith(kept), bool(notice))

    def test_a_file_made_with_other_settings_is_left_alone(self):
        before = self.read(self.file("runs.csv", self.runs(*SMALL)[:-5]))
        for change, mention in [(["--seed", 1], "other shops"), (["--shard", "1/2"], "other shops"),
                                (["-H", "neh"], "other heuristics"), (["--time-limit", 9], "another time limit")]:
            self.refused(1, mention, *SMALL, *change, "-o", "runs.csv")
        self.assertEqual(self.read("runs.csv"), before)
        for content in ["job,Cut\nA,3\n", "no line end"]:
            self.refused(1, "left alone", *SMALL, "-o", self.file("mine.csv", content))
            self.assertEqual(self.read("mine.csv"), content)

    def test_two_experiments_cannot_share_a_file(self):
        with open(self.folder / "runs.csv", "w") as held:
            fcntl.flock(held, fcntl.LOCK_EX)
            self.refused(1, "another experiment", *SMALL, "-o", "runs.csv")

    def test_a_full_disk_is_reported(self):
        self.refused(1, "No space left", *SMALL, "-o", "/dev/full")

    def test_shards_add_up_to_the_whole(self):
        shards = [self.call(*SMALL, "--shard", f"{i}/5").stdout for i in range(1, 6)]
        self.assertEqual(sorted(sum(map(outcomes, shards), [])), outcomes(self.runs(*SMALL)))
        self.assertEqual(sorted(len(rows_of(shard)) for shard in shards), [8, 8, 8, 12, 12])
        several = self.call("experiment", "--report", *(self.file(f"{i}.csv", s) for i, s in enumerate(shards)))
        joined = self.call("experiment", "--report", "-", feed="".join(reversed(shards)))
        self.assertIn("12 shops, 48 runs", several.stdout)
        self.assertEqual(joined.stdout, several.stdout)

    def test_progress_shows_and_ctrl_c_leaves_only_whole_runs(self):
        words = [tap.FLOWGANTT, "experiment", "--jobs", 600, "--stages", 10, "--missing", 20, "--machines", 3,
                 "-H", "lpt,wt1-neh", "--threads", 1, "-o", "runs.csv"]
        with Terminal(words, cwd=self.folder) as terminal:
            terminal.expect(r"1 of 2 runs, .* left")
            self.assertEqual(len(rows_of(self.read("runs.csv"))), 1)
            terminal.type("\x03")
            status, output = terminal.finish()
        self.assertEqual(status, 1)
        self.assertIn("the same command resumes", output)
        self.assertEqual([row["heuristic"] for row in rows_of(self.read("runs.csv"))], ["lpt"])

    def test_own_files(self):
        odd = self.file('=a,"b".yaml', EXAMPLE.read_text())
        done = self.call("experiment", odd, EXAMPLE, DATA / "classroom.yaml", "-H", "neh,dff-n", "-o", "runs.csv")
        self.assertIn("counts once", done.stderr)
        makespans = {row["heuristic"]: row["makespan"] for row in rows_of(self.read("runs.csv"))
                     if row["shop"] == "'" + odd}
        self.assertEqual(makespans, {"neh:lpt": "17", "dff-n:100": "16"})
        self.assertEqual(self.call("experiment", "--report", "runs.csv").stdout, done.stdout)

    def test_wrong_calls(self):
        self.refused(2, "66% at most", "experiment", "--missing", 90, "--stages", 3)
        self.refused(2, "not I/N", "experiment", "--shard", "0/4")
        self.refused(2, "'x' is not a whole number", "experiment", "--jobs", "5,x")
        self.refused(2, "not both", "experiment", EXAMPLE, "--full")
        self.refused(2, "needs the FILE", "experiment", "--report")


class Report(Case):
    def test_the_papers_tables_agree_with_the_runs(self):
        report = self.call("experiment", *SHOPS, "--wt-replicates", 1, "-o", "runs.csv", "--figures", "svg").stdout
        rows = rows_of(self.read("runs.csv"))
        names = {row["heuristic"] for row in rows}
        self.assertEqual((len(names), len(rows)), (56, 54 * 12 + 2 * 4))
        rules = {name for name in names if name.lstrip("b")[:3] in ("spt", "lpt")}
        broad = {name for name in names if not name.startswith("wt")}
        skipping = [row for row in rows if row["missing"] != "0"]

        table = {line[-2].lower(): float(line[-1]) for line in section(report, "Table 3.")[0]}
        self.assertEqual(list(table.values()), sorted(table.values()))
        for rule, arpd in arpds(rows, rules).items():
            self.assertAlmostEqual(table[rule], arpd, delta=0.00501)
        for title, among in [("Table 5.", broad), ("Table 5b.", names)]:
            table = {line[0]: line for line in section(report, title)[0]}
            self.assertEqual(len(table), len(among) - 24)
            self.assertAlmostEqual(float(table["Raj_SPT"][1]), arpds(rows, among)["raj:spt"], delta=0.00501)
            self.assertAlmostEqual(float(table["Raj_SPT"][3]), arpds(skipping, among)["raj:spt"], delta=0.00501)
        self.assertEqual({line[0] for line in section(report, "Table 6.")[0]},
                         {f"H{i}" + "*" * (i in (13, 14)) for i in range(1, 17)})
        self.assertLessEqual(max(map(len, report.splitlines())), 80)

        self.assertEqual(len(os.listdir(self.folder / "svg")), 10)
        for figure in ["table-5", "figure-11"]:
            self.assertIn("DFF_N(100)", svg_words(self.read(f"svg/{figure}.svg")))
        whole = self.call("experiment", "--report", "runs.csv", "--format", "svg").stdout
        self.assertIn("Table 6. Holm's procedure", svg_words(whole))

    def made_up(self, makespans):
        """A file of runs: `makespans` gives each heuristic's, shop by shop."""
        lines = ["version,shop,machines,shop_id,jobs,stages,missing,replicate,seed,time_limit,heuristic,"
                 "makespan,seconds"]
        lines += [f"1,x,1,{shop},5,3,20,1,0,0,{name},{makespan},0.5"
                  for name, values in makespans.items() for shop, makespan in enumerate(values)]
        return "\n".join(lines) + "\n"

    def reported(self, text):
        return self.call("experiment", "--report", "-", feed=text)

    def test_a_heuristic_on_few_shops_does_not_move_the_others(self):
        report = self.reported(self.made_up({"neh": [110] * 4, "dff-n": [100] * 4, "wt1-neh": [50]})).stdout
        self.assertEqual(section(report, "Table 5.")[0],
                         [["DFF_N(100)", "0.00", "500.000"], ["NEH_LPT", "10.00", "500.000"]])
        self.assertEqual([line[1] for line in section(report, "Table 5b.")[0]], ["0.00", "100.00", "120.00"])

    def test_a_real_difference_is_rejected_and_none_is_not(self):
        same, worse = [100] * 12, list(range(101, 113))
        table = section(self.reported(self.made_up({"neh": worse, "neh:lptf": worse, "dff-r:20": same})).stdout,
                        "Table 6.")[0]
        self.assertEqual([(line[0], line.count("R")) for line in table], [("H5", 2), ("H3", 0)])

    def test_damaged_files(self):
        good = self.made_up({"neh": [110, 120], "dff-n": [100, 100]})
        self.assertIn("cut short", self.reported(good[:-3] + good).stderr)
        self.assertIn("4 runs are given twice", self.reported(good + good).stderr)
        for bad, mention in [(good.replace("120", "12x"), "<stdin>:3:"), (good.replace("\n1,", "\n2,"), "version 1"),
                             (good.replace("0,0,dff", "7,0,dff"), "another seed"), ("a,b\n", "not a file of runs"),
                             (good + "1,x\n", "too few fields"), ("", "no runs")]:
            self.assertIn(mention, self.call("experiment", "--report", "-", feed=bad, status=1).stderr)

    def test_it_leaves_no_file_unasked_and_keeps_to_ascii(self):
        report = self.call(*SMALL, LC_ALL="C").stdout
        self.assertIn("Figure 11.", report)
        self.assertTrue(report.isascii())
        self.assertEqual(os.listdir(self.folder), [])


tap.main()
