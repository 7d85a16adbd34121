#!/usr/bin/python3
"""Takes the pictures of docs/lesson.md from the real program. It needs what screenshot.py needs.

Each picture waits for words that the lesson relies on, so it fails if the two part ways.
"""

import sys

sys.dont_write_bytecode = True
from screenshot import ROOT, capture, render

PICTURES = {
    "neh": ["g", "n", "n", "n", "wait:tie at 17"],
    "dff": ["g", "N", "wait:J4 moves there"],
    "zero": ["e", "Down", "Down", "Down", "Right", *"0.001", "Enter", "Escape", "wait:18.001", "K",
             "wait:makespan 18.001"],
    "move": ["/", "J", "2", "Enter", "m", "End", "wait:makespan 15"],
    "question": ["Q", "n", "n", "n", "wait:Question 4 of 5"],
    "answer": ["Q", "n", "n", "n", "2", "Enter", "wait:position 2 gives 20"],
    "pair": ["c", "wait:57 heuristics", "Space", "End", "Space", "wait:ends 7 sooner"],
}

(ROOT / "docs/images").mkdir(exist_ok=True)
for name, keys in PICTURES.items():
    screen = capture([str(ROOT / "data/example.yaml")], keys=keys)
    render(screen, False, 15).quantize(128).save(ROOT / f"docs/images/lesson-{name}.png", optimize=True)
