"""Planning again without the screen: solve --now and --save."""

import datetime
import signal

import tap
from calling import DATA, EXAMPLE, Case, Terminal

WEEK = (DATA / "plastics-week.yaml").read_text(encoding="utf-8")
TUESDAY_TEN = 28 * 60


def placed(result, before=float("inf")):
    keys = ("job", "stage", "machine", "start", "end")
    return {tuple(o[k] for k in keys) for o in result["operations"] if o["start"] < before}


class Save(Case):
    def test_the_plan_comes_back_and_the_text_stays(self):
        saved = self.solved(self.file("week.yaml", WEEK), "-H", "edd", "--save")
        self.assertTrue(self.read("week.yaml").startswith(WEEK))
        self.assertIn("by: edd", self.read("week.yaml"))
        self.assertEqual(placed(self.solved("week.yaml")), placed(saved))

    def test_the_file_keeps_its_own_objective(self):
        self.solved(self.file("week.yaml", WEEK), "--objective", "makespan", "--save")
        self.assertEqual(self.solved("week.yaml")["objective"], "tardiness")

    def test_only_a_shop_file_is_written(self):
        table = "job,Cut\nA,1\n"
        self.refused(1, "never overwritten", "solve", self.file("orders.csv", table), "--save")
        self.assertEqual(self.read("orders.csv"), table)
        self.refused(1, "needs a shop file", "solve", "-", "--save")

    def test_a_file_that_changed_meanwhile_is_left_alone(self):
        shop = self.call("generate", "--jobs", 60, "--stages", 12, "--machines", "3-3").stdout
        words = ["solve", self.file("shop.yaml", shop), "-H", "best", "--time-limit", 100, "--save"]
        with Terminal([tap.FLOWGANTT, *words], cwd=self.folder) as terminal:
            terminal.expect("makespan")
            self.file("shop.yaml", shop + "# theirs\n")
            terminal.process.send_signal(signal.SIGINT)
            status, text = terminal.finish()
        self.assertEqual((status, self.read("shop.yaml")), (1, shop + "# theirs\n"))
        self.assertIn("changed while it was being planned", text)
        self.assertIn("Best, cut short", text)


class Now(Case):
    def test_what_has_begun_stays_and_the_rest_is_no_worse(self):
        monday = self.solved(self.file("week.yaml", WEEK), "-H", "spt", "--save")
        text = self.read("week.yaml")
        for words in ([], ["-H", "best", "--work-limit", 1]):
            tuesday = self.solved("week.yaml", "--now", "tue 10:00", *words)
            self.assertEqual(tuesday["now"], TUESDAY_TEN)
            self.assertEqual(placed(tuesday, TUESDAY_TEN), placed(monday, TUESDAY_TEN))
            self.assertLess(tuesday["tardiness"], monday["tardiness"])
        self.assertEqual(self.read("week.yaml"), text)

    def test_each_morning_starts_from_the_last(self):
        self.solved(self.file("week.yaml", WEEK), "--save")
        for day in (1, 2, 3):
            planned = self.solved("week.yaml", "--now", "tomorrow 06:00", "--save")
            reopened = self.solved("week.yaml")
            self.assertEqual((reopened["now"], placed(reopened)), (day * 24 * 60, placed(planned)))
        comments = [line for line in WEEK.splitlines() if line.lstrip().startswith("#")]
        self.assertLessEqual(set(comments), set(self.read("week.yaml").splitlines()))

    def test_a_plan_that_is_not_bettered_stands(self):
        self.call("solve", self.file("shop.yaml", EXAMPLE.read_text()), "-H", "best", "--save")
        done = self.call("solve", "shop.yaml", "--now", 0)
        self.assertIn("nothing moved", done.stderr)
        self.assertIn("makespan 15", done.stdout)

    def test_the_computers_clock(self):
        shop = "unit: h\nstart: 2000-01-01\nstages: [{name: S}]\njobs: [{name: J, times: [1]}]"
        before = datetime.datetime.now().replace(second=0, microsecond=0)
        (operation,) = self.solved("-", "--now", "clock", feed=shop)["operations"]
        start = datetime.datetime.fromisoformat(operation["start_at"])
        self.assertTrue(before <= start <= datetime.datetime.now(), start)
        self.refused(1, "has no clock", "solve", EXAMPLE, "--now", "clock")

    def test_bad_moments_change_nothing(self):
        self.file("week.yaml", WEEK)
        self.refused(1, "is not a moment", "solve", "week.yaml", "--now", "soon", "--save")
        self.refused(1, "is before", "solve", "week.yaml", "--now", "2020-01-01", "--save")
        self.assertEqual(self.read("week.yaml"), WEEK)


tap.main()
