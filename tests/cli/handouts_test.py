"""A plant's schedule in each format: clock times, setups, late orders and those left out."""

import csv
import io
import json
import re
import zipfile
from xml.etree import ElementTree

import tap
from calling import DATA, EXAMPLE, Case, Terminal

SVG = "{http://www.w3.org/2000/svg}"
SHEET = "{http://schemas.openxmlformats.org/spreadsheetml/2006/main}"
WEEK = DATA / "plastics-week.yaml"
# By hand: Done runs Friday 08-10. Long is set up 11-12, and runs 12-16 and on Monday 08-10, which
# is 66 h late. =Last is set up 10-11 and runs 11-13:30.
PLANT = """\
unit: h
start: 2027-01-08 08:00
now: 3
hours: [Mon-Fri 08:00-16:00]
stages: [{name: Cut, machines: [Saw], setups: 1}]
jobs:
  - {name: Done, times: [2], fixed: {Cut: {machine: Saw, start: 0, end: 2}}}
  - {name: "On <hold>, later", times: [1], left-out: true}
  - {name: Long, times: [6], due: 2027-01-08 16:00, weight: 2}
  - {name: =Last, times: [2.5], due: 2027-01-12}
"""
CHART = """\
         Fri 08:00         12:00    14:00     Mon 08:00        12:00
         +------------:----+--------+--------~+----------------+------+ busy
Cut  Saw {Done%%%}    /////!Long=============-=======]/////[=Last====]|  93%
    late              :                      ^Long                    |
"""


class Handout(Case):
    def written(self, form, *words, shop=PLANT):
        order = ["--sequence", "Done,Long,=Last"] if shop is PLANT else []
        return self.call("solve", "-", "-f", form, *order, *words, feed=shop).stdout


class Json(Handout):
    def test_a_plant_has_its_fields(self):
        result = json.loads(self.written("json"))
        summary = [result[key] for key in ("objective", "tardiness", "late_jobs", "left_out")]
        self.assertEqual(summary, ["makespan", 132, 1, ["On <hold>, later"]])
        self.assertEqual(result["jobs"][0], {"job": "Done", "end": 2})
        self.assertEqual(result["jobs"][1], {"job": "Long", "end": 74, "due": 8, "late": 66})
        done, long, _ = result["operations"]
        self.assertEqual((done["fixed"], "setup" in done, "fixed" in long), (True, False, False))
        self.assertEqual(
            [long[key] for key in ("setup", "setup_start", "start_at", "end_at")],
            [1, 3, "2027-01-08T12:00:00", "2027-01-11T10:00:00"],
        )

    def test_steps_have_a_tardiness_with_that_objective(self):
        for objective in ("makespan", "tardiness"):
            result = self.solved("-", "--trace", "--objective", objective, feed=PLANT)
            last = result["steps"][-1]
            for scored in (last, *last["candidates"]):
                self.assertEqual("tardiness" in scored, objective == "tardiness")
        self.assertEqual(last["tardiness"], result["tardiness"])
        self.assertTrue(0 < result["tardiness_bound"] <= result["tardiness"])


class Text(Handout):
    def test_the_chart_shows_each_rule_in_ascii(self):
        text = self.written("text", "--ascii", "--width", 77)
        self.assertIn(CHART, text)
        self.assertIn("Planned for makespan: 1 late by 66 h; --objective tardiness", text)
        self.assertIn("Left out: On <hold>, later\n", text)
        self.assertRegex(text, r"\n3  Long +Fri 12:00  Mon 10:00  Fri 16:00  66 h\n")

    def test_the_trace_lists_the_times_that_its_steps_speak_of(self):
        shop = PLANT.replace("[Saw]", "[{name: Saw, speed: 2}]")
        text = self.written("text", "--trace", shop=shop)
        self.assertRegex(text, r"Long +3 h +3 h\n")
        self.assertIn("Long is the longest job (3 h)", text)

    def test_the_weekend_can_keep_its_width(self):
        self.assertRegex(self.written("text", "--ascii", "--no-fold"), r"Saw .*-{45}")

    def test_the_heading_goes_by_the_objective(self):
        text = self.written("text", "--objective", "tardiness", "--width", 100)
        self.assertIn(": 1 late by 66 h (132 h with weights), ", text)
        self.assertNotIn("Planned for makespan", text)


class WorkList(Handout):
    def test_rows_are_operations_and_the_heading_names_what_is_left_out(self):
        rows = list(csv.DictReader(io.StringIO(self.written("csv"))))
        self.assertEqual([row["job_number"] for row in rows], ["1", "3", "4"])
        self.assertEqual([row["Left out: On <hold>, later"] for row in rows], [""] * 3)
        keys = ("start", "end", "duration", "weekday", "end_at", "setup_start_at", "late")
        self.assertEqual(
            [rows[1][key] for key in keys],
            ["4", "74", "6", "Fri", "2027-01-11 10:00", "2027-01-08 11:00", "66"],
        )

    def test_for_a_spreadsheet_it_is_spelled_like_the_input(self):
        table = "job;Cut;Pack\nA;1,5;2\n"
        text = self.written("csv", "--spreadsheet", shop=table)
        self.assertEqual((text[:7], text.count("\ufeff")), ("\ufeffstage;", 1))
        self.assertIn("\nCut;1;Cut 1;1;A;0;1,5;1,5;Pack;1\n", text)
        self.assertIn("\nCut,1,Cut 1,1,A,0,1.5,1.5,Pack,1\n", self.written("csv", shop=table))
        self.refused(2, "goes with csv", "solve", EXAMPLE, "--spreadsheet")


def tipped(root, start):
    return [s for s in root.iter() for tip in s.findall(SVG + "title") if tip.text.startswith(start)]


def texts(root):
    return [label.text for label in root.iter(SVG + "text")]


class Svg(Handout):
    def test_a_paused_late_bar_with_its_setup_and_due_mark(self):
        root = ElementTree.fromstring(self.written("svg"))
        friday, monday = tipped(root, "Long: Cut, Fri 8 Jan 12:00 to Mon 11 Jan 10:00")
        (setup,) = tipped(root, "Setup for Long: 1 h")
        (due,) = tipped(root, "Long is 66 h late")
        hour = float(setup.get("x2")) - float(setup.get("x1"))
        closes = float(setup.get("x2")) + 4 * hour
        self.assertAlmostEqual(float(friday.get("width")), 4 * hour, delta=4)
        self.assertAlmostEqual(float(monday.get("x")), closes + 10, delta=2)
        self.assertAlmostEqual(float(due.get("points").split()[4]), closes, delta=0.1)
        self.assertLessEqual({"now Fri 11:00", "On <hold>, later"}, set(texts(root)))

    def test_a_long_stage_name_is_whole(self):
        name = "Blown film extrusion and winding, hall two"
        shop = f"stages: [{{name: '{name}'}}]\njobs: [{{name: J, times: [1]}}]"
        self.assertIn(name, texts(ElementTree.fromstring(self.written("svg", shop=shop))))

    def test_bars_carry_the_work_lists_numbers(self):
        shapes = list(ElementTree.fromstring(self.call("solve", WEEK, "-f", "svg").stdout))
        rows = csv.DictReader(io.StringIO(self.call("solve", WEEK, "-f", "csv").stdout))
        numbers = {row["job"]: row["job_number"] for row in rows}
        labelled = set()
        for bar, label in zip(shapes, shapes[1:]):
            if bar.tag == SVG + "rect" and len(bar) and label.get("font-weight"):
                if float(label.get("x")) >= float(bar.get("x")):
                    job = bar[0].text.split(": ")[0]
                    self.assertEqual(label.text.rstrip("!"), numbers[job])
                    labelled.add(job)
        self.assertEqual(labelled, set(numbers))


class Html(Handout):
    def table(self, root, name):
        rows = root.findall(f".//section[@id='{name}']/table/tbody/tr")
        return [["".join(cell.itertext()) for cell in row] for row in rows]

    def test_orders_and_a_page_for_each_machine(self):
        text = self.written("html")
        root = ElementTree.fromstring(text)
        orders = self.table(root, "orders")
        self.assertEqual([row[:2] for row in orders[1:3]], [["2", "On <hold>, later"], ["3", "Long"]])
        self.assertEqual(orders[1][-1], "left out")
        self.assertEqual(orders[2][3:6], ["Mon 11 Jan 10:00", "Fri 8 Jan 16:00", "66 h"])
        self.assertEqual(
            self.table(root, "machine-1-1")[1][2:],
            ["Fri 8 Jan 11:00", "1 h", "Fri 8 Jan 12:00", "Mon 11 Jan 10:00", "6 h", "pauses, late", ""],
        )
        self.assertNotRegex(text, r'<script|<link|src=|url\(|href="[^#]')

    def test_machines_that_share_a_name_go_by_their_stages(self):
        shop = "stages: [{name: Cut, machines: [A]}, {name: Sew, machines: [A]}]\n"
        text = self.written("html", shop=shop + "jobs: [{name: J, times: [1, 1]}]")
        links = [link.text for link in ElementTree.fromstring(text).iter("a")]
        self.assertEqual(links, ["Orders", "Chart", "Cut A", "Sew A"])

    def test_a_large_chart_is_cut_into_pages_that_lose_nothing(self):
        for size in ((120, 14, "1-5"), (90, 2, "40-45")):
            words = zip(("--jobs", "--stages", "--machines"), size)
            shop = self.call("generate", *(word for pair in words for word in pair)).stdout
            self.call("solve", "-", "-H", "lpt", "-o", "out.html", feed=shop)
            pages = list(ElementTree.fromstring(self.read("out.html")).iter(SVG + "svg"))
            self.assertGreater(len(pages), 2)
            self.assertLessEqual(max(float(page.get("height")) for page in pages), 700)
            drawn = {bar[0].text for page in pages for bar in page.findall(SVG + "rect") if len(bar)}
            operations = self.solved("-", "-H", "lpt", feed=shop)["operations"]
            self.assertEqual(drawn, {"{job}: {stage}, {start} to {end}".format(**o) for o in operations})


class Workbook(Handout):
    def setUp(self):
        super().setUp()
        if not tap.WRITES_WORKBOOKS:
            self.skipTest("built without libxlsxwriter")

    def test_sheets_dates_and_names(self):
        self.written("xlsx", "-o", "out.xlsx")
        with zipfile.ZipFile(self.folder / "out.xlsx") as book:
            parts = {name: book.read(name).decode() for name in book.namelist()}
        names = re.findall(r'<sheet name="([^"]*)"', parts["xl/workbook.xml"])
        self.assertEqual(names, ["Work list", "Orders", "Saw"])
        strings = ["".join(s.itertext()) for s in ElementTree.fromstring(parts["xl/sharedStrings.xml"])]
        self.assertLessEqual({"=Last", "On <hold>, later", "left out"}, set(strings))
        saw = ElementTree.fromstring(parts["xl/worksheets/sheet3.xml"])
        self.assertEqual(list(saw.iter(SHEET + "f")), [])
        cells = {cell.get("r"): cell for cell in saw.iter(SHEET + "c")}
        self.assertEqual((cells["E3"].get("t"), float(cells["E3"][0].text)), (None, 46395.5))

    def test_it_never_goes_to_a_terminal(self):
        for words in ([], ["-o", "/dev/tty"]):
            with Terminal([tap.FLOWGANTT, "solve", EXAMPLE, "-f", "xlsx", *words]) as terminal:
                status, text = terminal.finish()
            self.assertEqual(status, 2)
            self.assertIn("not for a terminal", text)


class Extremes(Handout):
    def test_every_format_names_an_order_when_all_are_left_out(self):
        shop = "stages: [{name: Cut}]\njobs: [{name: Samples, times: [1], left-out: true}]"
        for form in ("text", "json", "csv", "svg", "html"):
            self.assertIn("Samples", self.written(form, shop=shop))

    def test_centuries_of_shifts_are_not_drawn_day_by_day(self):
        shop = PLANT.replace("times: [6]", "times: [600000]")
        for form in ("text", "svg", "html"):
            self.assertLess(len(self.written(form, shop=shop)), 8_000_000)


class Check(Case):
    def test_it_names_what_no_plan_can_mend(self):
        shop = PLANT.replace("[Saw]", "[Saw, Spare]").replace("times: [", "times: [{Saw: ")
        shop = re.sub(r"(Saw: [\d.]+)\]", r"\1}]", shop)
        shop += "  - {name: Old, times: [{Saw: 1}], due: 2027-01-07}\n"
        text = self.call("check", "-", feed=shop).stdout
        self.assertIn("2 orders are late in every plan", text)
        self.assertRegex(text, r"Long +Fri 8 Jan 16:00 +66 h  late even alone")
        self.assertRegex(text, r"Old +Thu 7 Jan 24:00 +13 h  already due")
        self.assertIn("Spare stays idle in every plan: no job lists it.", text)
        self.assertRegex(text, r"Cut +2 +4 +0 +11 h 30 min +80 h")


tap.main()
