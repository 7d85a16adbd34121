"""flowgantt generate, for plants."""

import hashlib

import tap
from studying import Case


class Generate(Case):
    def test_a_classic_shop_is_the_same_bytes_as_ever(self):
        written = self.call("generate", "--seed", 7).stdout
        self.assertEqual(hashlib.sha256(written.encode()).hexdigest()[:16], "7ef01390ec5caefd")

    def test_a_plant_is_read_back_without_a_notice_and_names_its_own_call(self):
        written = self.call("generate", "--plant", "--with", "now", "--without", "due-dates", "--seed", 3).stdout
        for key in ("hours:", "down:", "setups:", "speed:", "then-wait:", "release:", "now:", "fixed:"):
            self.assertIn(key, written)
        self.assertNotRegex(written, r"\b(due|weight|objective):")
        self.assertEqual(self.call("solve", "-", feed=written).stderr, "")
        self.assertEqual(self.call(*written.splitlines()[1].split()[2:]).stdout, written)

    def test_one_rule_alone(self):
        written = self.call("generate", "--with", "due-dates", "--machines", 1).stdout
        self.assertNotRegex(written, "start:|setups:|release:")
        self.assertEqual(self.solved("-", feed=written)["objective"], "tardiness")

    def test_wrong_calls(self):
        self.refused(2, "Did you mean 'setups'?", "generate", "--with", "shifts,setup")
        self.refused(2, "--tightness needs due dates", "generate", "--with", "setups", "--tightness", 5)
        self.refused(2, "--plant, which is not given", "generate", "--without", "setups")


tap.main()
