#!/usr/bin/python3
"""Takes the pictures of the plastics week from the real program. It needs what screenshot.py needs.

Each picture waits for words that docs/plant.md relies on, so it fails if the two part ways.
"""

import sys

sys.dont_write_bytecode = True
from screenshot import ROOT, capture, render

WEEK = [str(ROOT / "data/plastics-week.yaml"), "--work-limit", "20", "--threads", "1"]
BREAKDOWN = ["i", "wait:Improved", "T", "tue 10:00", "Enter", "wait:finished", "Enter",
             "D", "flexo", "Enter", "3h", "Enter", "wait:Late now"]
PICTURES = {
    "week": ((160, 43), 16, ["Down", "wait:why late"]),
    "plant-down": ((132, 36), 15, BREAKDOWN),
    "plant-why": ((132, 36), 15, [*BREAKDOWN, "w", "wait:Why is"]),
}

for name, (size, points, keys) in PICTURES.items():
    screen = capture(WEEK, size, keys)
    render(screen, False, points).save(ROOT / f"docs/images/{name}.png", optimize=True)
