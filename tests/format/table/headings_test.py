"""Headings from textbooks and from other planners' systems, through the program."""

import os
import subprocess
import tempfile
import unittest
from pathlib import Path

import tap


def run(command, table, *options):
    words = [Path(os.environ["FLOWGANTT"]).resolve(), command, "-", *options]
    return subprocess.run(words, input=table, capture_output=True, encoding="utf-8", timeout=120, check=True)


def rows(table, *options):
    lines = run("convert", table, "--format", "csv", *options).stdout.splitlines()
    return [line for line in lines if not line.startswith("machines")]


class Headings(unittest.TestCase):
    def test_a_textbooks_symbols_are_no_stages(self):
        for symbols in ("dj,rj,wj", "d_j,r_j,w_j", "d_{i},r_{i},w_{i}", "d(j),r(j),w(j)"):
            table = f"Job,M1,M2,{symbols}\nA,3,4,20,0,1\nB,5,1,15,2,2\n"
            self.assertEqual(rows(table), ["job,M1,M2", "A,3,4", "B,5,1"])
            roles = run("check", table, "--objective", "tardiness").stdout
            self.assertRegex(roles, r"4 +due .*\n +5 +release .*\n +6 +weight ")
        self.assertEqual(rows("Job,WJ,DI\nA,3,4\n")[0], "job,WJ,DI")
        self.assertRegex(run("check", "Job,M1,Dj\nA,3,4\n").stdout, "In doubt: .*--column 3=ignore")

    def test_a_centre_of_work_is_the_stage(self):
        for header in ("Ordem;Operação;Centro de trabalho;Tempo", "Orden;Operación;Centro de trabajo;Tiempo",
                       "OF;Opération;Poste de charge;Temps", "Ordine;Operazione;Centro di lavoro;Tempo"):
            table = header + "\n71;10;Saw;3\n71;20;Weld;4\n72;10;Weld;5\n"
            self.assertEqual(rows(table), ["job,Saw,Weld", "71,3,4", "72,0,5"], header)

    def test_estimated_times_are_the_times(self):
        table = "Prod. Order No.,Work Center,EstSetHours,EstProdHours\n71,Saw,1,2\n71,Mill,1,3\n72,Saw,2,5\n"
        self.assertEqual(rows(table)[1:], ["71,3,4", "72,7,0"])
        table = "Order,Work Center,Expected Duration,Real Duration\nA,Saw,6,0\nA,Mill,3,0\nB,Saw,4,0\n"
        self.assertEqual(rows(table)[1:], ["A,6,3", "B,4,0"])

    def test_step_numbers_beside_unknown_names_are_in_doubt(self):
        table = "Order,Step,Työpiste,Time\nA,10,Saha,3\nA,20,Hitsi,4\nB,10,Hitsi,5\n"
        self.assertRegex(run("check", table).stdout, "In doubt: .*--column 3=operation")
        self.assertEqual(rows(table, "--column", "3=operation"), ["job,Saha,Hitsi", "A,3,4", "B,0,5"])

    def test_order_numbers_under_an_unknown_heading_are_in_doubt(self):
        self.assertRegex(run("check", "Tilaus,Cut,Sew\n4501,3,4\n4507,5,1\n").stdout, "In doubt: .*--column 1=job")
        self.assertNotIn("1=job", run("check", "Mix,Cut,Sew\n4501,3,4\n1200,5,1\n").stdout)

    def test_minutes_after_hours_need_no_unit(self):
        self.assertEqual(rows("OF;Découpe;Pliage\n4501;1h30;0h45\n4502;2h;1 h 05\n")[1:], ["4501,90,45", "4502,120,65"])

    def test_a_plant_needs_no_jobs_of_its_own(self):
        with tempfile.TemporaryDirectory() as folder:
            plant = Path(folder) / "plant.yaml"
            plant.write_text("stages: [{name: Cut, machines: 2}, {name: Sew}]\n")
            self.assertEqual(rows("Job,Sew,Cut\nA,3,4\n", "--plant", plant), ["job,Cut,Sew", "A,4,3"])


tap.main()
