"""The JSON Schema accepts the bundled shops and rejects common mistakes."""

import json
import unittest

import tap

try:
    import jsonschema
    import yaml
except ImportError:
    jsonschema = None

JOB = "stages: [A]\njobs:\n- "
BAD = {
    "no jobs": "stages: [A]",
    "no stages": "stages: []\njobs: []",
    "a later version": "version: 3\nstages: [A]\njobs: []",
    "an unknown key": "stages: [A]\njobs: []\ncolour: red",
    "no machines": "stages: [{name: A, machines: 0}]\njobs: []",
    "too many machines": "stages: [{name: A, machines: 501}]\njobs: []",
    "a misspelled key": "stages: [{name: A, machine: 2}]\njobs: []",
    "no times": JOB + "{name: a}",
    "an empty name": JOB + "{name: ' ', times: [1]}",
    "a negative time": JOB + "{times: [-1]}",
    "a word for a time": JOB + "{times: {A: soon}}",
    "a vague flag": JOB + "{times: [1], left-out: maybe}",
    "a number for a start": "start: 6\nstages: [A]\njobs: []",
    "an unknown objective": "objective: speed\nstages: [A]\njobs: []",
    "downtime with no end": "down: [{from: 1}]\nstages: [A]\njobs: []",
    "no speed": "stages: [{machines: [{speed: 0}]}]\njobs: []",
    "a flat table of setups": "stages: [{setups: {from: {Red: 5}}}]\njobs: []",
    "a buffer": "stages: [{buffer: 2}]\njobs: []",
    "a heavy job": JOB + "{times: [1], weight: 1001}",
    "a word for a date": JOB + "{times: [1], due: soon}",
    "fixed with no start": JOB + "{times: [1], fixed: {A: {machine: 1}}}",
    "two kinds of plan": JOB + "{times: [1]}\nplan: {sequence: [J1], orders: {A: [J1]}}",
}


@unittest.skipUnless(jsonschema, "Python's jsonschema and yaml are not installed")
class Schema(unittest.TestCase):
    def setUp(self):
        schema = json.loads((tap.SOURCE / "data/shop.schema.json").read_text("utf-8"))
        jsonschema.Draft7Validator.check_schema(schema)
        self.validator = jsonschema.Draft7Validator(schema)

    def test_accepts_the_bundled_shops_and_the_samples(self):
        bundled = sorted(tap.SOURCE.glob("data/*.yaml"))
        self.assertTrue(bundled)
        samples = tap.SOURCE / "tests/format/yaml/samples"
        # The schema wants keys in lower case, and PyYAML refuses an anchor defined twice.
        apart = {"flow.yaml", "unusual.yaml"}
        plants = tap.SOURCE.glob("tests/vectors/plant/*.yaml")
        for path in [*bundled, *plants, *(p for p in samples.iterdir() if p.name not in apart)]:
            with self.subTest(path.name):
                load = json.loads if path.suffix == ".json" else yaml.safe_load
                # As an editor sees it, with dates and keys as text.
                shop = json.dumps(load(path.read_text("utf-8")), default=str)
                self.validator.validate(json.loads(shop))

    def test_rejects_mistakes(self):
        for mistake, text in BAD.items():
            with self.subTest(mistake):
                self.assertFalse(self.validator.is_valid(yaml.safe_load(text)))


if __name__ == "__main__":
    tap.main()
