"""What the tests of the study commands share."""

import csv
import io
import sys
import xml.etree.ElementTree as ElementTree

import tap

sys.path.insert(0, str(tap.SOURCE / "tests/cli"))
from calling import DATA, EXAMPLE, Case, Terminal  # noqa: E402,F401


def rows_of(text):
    return list(csv.DictReader(io.StringIO(text)))


def section(report, title):
    """The table under a title, as lists of words, and its caption on one line."""
    caption, table = report.partition("\n" + title)[2].split("\n\n")[:2]
    body = table.rpartition("─\n")[2]
    return [line.split() for line in body.splitlines()], " ".join(caption.split())


def svg_words(text):
    return [node.text for node in ElementTree.fromstring(text).iter() if node.tag.endswith("}text")]
