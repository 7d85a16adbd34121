#!/usr/bin/python3
"""Takes the pictures of docs/lesson.md from the real program. It needs what screenshot.py needs.

Each picture waits for words that the lesson relies on, so it fails if the two part ways.
"""

import sys

sys.dont_write_bytecode = True
from screenshot import ROOT, capture, render

PICTURES = {
    "neh": ["g", *"nnnnn", "wait:tie at 35"],
    "dff": ["g", "N", "wait:Cargo moves there"],
    "pair": ["V", "wait:ends 2 sooner"],
    "zero": ["e", *["Down"] * 5, "Right", *"0.001", "Enter", "Escape", "wait:37.001", "K",
             "wait:makespan 37.001"],
    "best": ["i", "wait:makespan 32", "wait:optimal"],
    "compare": ["c", "wait:1 reaches 32"],
    "question": ["Q", *"nnnnnnn", "wait:Question 8 of 9"],
    "answer": ["Q", *"nnnnnnn", "3", "Enter", "wait:position 3 gives 35"],
}

(ROOT / "docs/images").mkdir(exist_ok=True)
for name, keys in PICTURES.items():
    screen = capture([str(ROOT / "data/bicycles.yaml")], keys=keys)
    render(screen, False, 15).quantize(128).save(ROOT / f"docs/images/lesson-{name}.png", optimize=True)
