"""What solve writes, in each format, read back with other people's parsers."""

import csv
import io
import json
import re
import unicodedata
from xml.etree import ElementTree

import tap
from calling import DATA, EXAMPLE, Case, Terminal

SVG = "{http://www.w3.org/2000/svg}"
NAMES = ["=1+1", "</text>&", 'say "hi", \\', "\x1b[31mred\x07", "two\nlines", "@甲乙\u202e", "x" * 200]
HOSTILE = json.dumps(
    {
        "name": "<b>\x1b]0;title\x07",
        "unit": '"\x1b[2J<',
        "stages": [{"name": "+SUM(A1)\x9b", "machines": ["-2<", "\x1b[H"]}, {"name": "]]>\x7f"}],
        "jobs": [{"name": name, "times": [i + 1, i % 2]} for i, name in enumerate(NAMES)],
    }
)
CHART = """\
           0       2       4      6       8       10      12     14     16
           +-------+-------+------+-------+-------+-------+------+-------+ busy
Mould    1 [J2===============][J4===========================]            |  81%
         2 [J1========][J3===============]                               |  50%
Print    1             [J1]   [J2]        [J3=======================]    |  56%
      skip                                                   *J4         |
Pack     1                 [J1===========]                   [J4========]|  44%
         2                        [J2====]                               |  13%
      skip                                                           *J3 |
"""


def columns(line):
    return sum(2 if unicodedata.east_asian_width(c) in "WF" else 1 for c in line)


class Json(Case):
    def test_the_worked_example(self):
        result = self.solved(EXAMPLE)
        operations = result.pop("operations")
        self.assertIn(result.pop("lower_bound"), (14, 15))
        self.assertEqual(
            result,
            {
                "heuristic": "dff-n:100",
                "makespan": 16,
                "optimal": False,
                "sequence": ["J2", "J1", "J3", "J4"],
                "skips": [
                    {"job": "J3", "stage": "Pack", "at": 15},
                    {"job": "J4", "stage": "Print", "at": 13},
                ],
            },
        )
        self.assertEqual(len(operations), 10)
        first = {"job": "J2", "stage": "Mould", "machine": 1, "start": 0, "end": 5}
        self.assertEqual(operations[0], first)

    def test_steps(self):
        steps = self.solved(EXAMPLE, "--trace")["steps"]
        self.assertEqual([step["makespan"] for step in steps], [12, 12, 15, 17, 16, 16])
        last = steps[-1]
        self.assertEqual((last["job"], last["skips"], last["position"]), ("J3", "Pack", 3))
        expected = [{"position": p, "makespan": m} for p, m in enumerate([19, 18, 16, 17], 1)]
        self.assertEqual(last["candidates"], expected)
        (sort,) = self.solved(EXAMPLE, "--trace", "-H", "lpt")["steps"]
        self.assertEqual((sort["job"], sort["candidates"], sort["position"]), (None, [], None))

    def test_decimals_are_exact(self):
        shop = "stages: [{name: A}, {name: B}]\njobs: [{name: J, times: [0.1, 0.2]}]"
        text = self.call("solve", "-", "-f", "json", feed=shop).stdout
        self.assertIn('"makespan": 0.3,', text)
        self.assertIn('"optimal": true', text)


class WorkList(Case):
    def test_it_holds_every_operation_machine_by_machine(self):
        plant = DATA / "plastics.yaml"
        rows = list(csv.DictReader(io.StringIO(self.call("solve", plant, "-f", "csv").stdout)))
        fields = ("job", "stage", "machine", "machine_name", "start", "end")
        self.assertCountEqual(
            [[row[f] for f in fields] for row in rows],
            [[str(op[f]) for f in fields] for op in self.solved(plant)["operations"]],
        )
        printer = [row for row in rows if row["machine_name"] == "Flexo"]
        self.assertEqual([int(row["order"]) for row in printer], list(range(1, 15)))
        self.assertEqual(printer, sorted(printer, key=lambda row: int(row["start"])))
        route = [(r["duration"], r["next_stage"]) for r in rows if r["job"] == "Greenhouse film"]
        self.assertEqual(route, [("150", "Pack"), ("55", "")])


class Svg(Case):
    def test_bars_and_skips_are_where_their_times_say(self):
        root = ElementTree.fromstring(self.call("solve", EXAMPLE, "-f", "svg").stdout)
        shapes = {tip.text: shape for shape in root for tip in shape.findall(SVG + "title")}
        self.assertEqual(len(shapes), 12)
        left = float(shapes["J2: Mould, 0 to 5"].get("x"))
        scale = (float(shapes["J4: Mould, 5 to 13"].get("x")) - left) / 5
        self.assertAlmostEqual(float(shapes["J3: Print, 8 to 15"].get("width")), 7 * scale, delta=2)
        corners = shapes["J4 skips Print at 13"].get("points").split()
        self.assertAlmostEqual(float(corners[2]), left + 13 * scale, delta=0.1)


class Text(Case):
    def test_the_chart_in_the_c_locale(self):
        done = self.call("solve", EXAMPLE, LC_ALL="C")
        self.assertIn(CHART, done.stdout)
        self.assertIn("makespan 16", done.stdout)
        self.assertEqual(done.stderr, "")
        self.assertEqual(self.call("solve", EXAMPLE, "--ascii").stdout, done.stdout)

    def test_the_trace_is_a_worked_example(self):
        trace = self.call("solve", EXAMPLE, "--trace").stdout
        self.assertRegex(trace, r"J4 +8 +skip +3 +11\n")
        self.assertIn("Step 6. J3 skips Pack, so it is tried at all 4 positions.", trace)
        self.assertRegex(trace, r"4  J2 J1 J3 \[J4\] +16  ← taken\n")
        self.assertEqual(re.findall(r" (\d+)\n +┴", trace), ["17", "16"])

    def test_a_long_trace_keeps_to_the_best_candidates(self):
        shop = self.call("generate", "--jobs", 42, "--stages", 2).stdout
        trace = self.call("solve", "-", "--trace", "-H", "neh", feed=shop).stdout
        self.assertEqual(re.findall(r"The best 8 of the (\d+)", trace), ["41", "42"])
        makespan = self.solved("-", "-H", "neh", feed=shop)["makespan"]
        self.assertRegex(trace, rf"of the 42:\n.*\n +makespan +\[{makespan}\]( +\d+){{7}}\n")

    def test_the_list_numbers_jobs_as_the_file_has_them(self):
        text = self.call("solve", DATA / "plastics.yaml").stdout
        self.assertRegex(text, r"\n 1  Carrier bags ")
        self.assertRegex(text, r"Sequence:\n\n #.*\n11  Vacuum pouches ")

    def test_on_a_terminal_it_has_colour_and_fills_the_width(self):
        for changes, coloured in (({}, True), ({"NO_COLOR": "1"}, False), ({"TERM": "dumb"}, False)):
            with Terminal([tap.FLOWGANTT, "solve", EXAMPLE], columns=132, **changes) as terminal:
                status, text = terminal.finish()
            self.assertEqual((status, "\x1b[" in text), (0, coloured))
            plain = re.sub(r"\x1b\[[\d;]*m", "", text)
            self.assertEqual(max(map(columns, plain.splitlines())), 131)


class HostileNames(Case):
    def written(self, *words, **changes):
        done = self.call(*words, "-", feed=HOSTILE, **changes)
        self.assertNotRegex(done.stdout + done.stderr, "[\0-\x09\x0b-\x1f\x7f-\x9f]")
        return done.stdout

    def test_text(self):
        for words in (["solve", "--trace"], ["check"]):
            text = self.written(*words)
            self.assertNotIn("\u202e", text)
            self.assertLessEqual(max(map(columns, text.splitlines())), 80)
            self.assertTrue(self.written(*words, LC_ALL="C").isascii())

    def test_json(self):
        result = json.loads(self.written("solve", "--trace", "-f", "json"))
        self.assertCountEqual(result["sequence"], NAMES)

    def test_csv(self):
        rows = list(csv.reader(io.StringIO(self.written("solve", "-f", "csv"))))
        self.assertEqual({len(row) for row in rows}, {10})
        cells = {cell for row in rows for cell in row}
        self.assertLessEqual({"'=1+1", 'say "hi", \\', "two\nlines", "'-2<"}, cells)
        self.assertEqual([cell for cell in cells if cell.startswith(tuple("=+-@"))], [])

    def test_svg(self):
        root = ElementTree.fromstring(self.written("solve", "-f", "svg"))
        self.assertIn("</text>&", [label.text for label in root.iter(SVG + "text")])

    def test_html(self):
        root = ElementTree.fromstring(self.written("solve", "-f", "html"))
        self.assertIn("</text>&", [cell.text for cell in root.iter("td")])
        self.assertTrue(root.find(".//h1").text.startswith("<b>"))

    def test_yaml(self):
        self.assertCountEqual(self.solved("-", feed=self.written("convert"))["sequence"], NAMES)

    def test_messages(self):
        for words in (["\x1b[2J"], ["solve", "--\x1b[2J"], ["solve", EXAMPLE, "-H", "\x1b[2J"]):
            self.assertIn("?[2J", self.call(*words, status=2).stderr)
        self.refused(1, "?[2J", "check", "\x1b[2J.yaml")


tap.main()
