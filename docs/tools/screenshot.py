#!/usr/bin/python3
"""Runs flowgantt in tmux, presses keys, and saves the screen as a PNG.

Needs tmux, Pillow and DejaVu Sans Mono (Debian: tmux python3-pil fonts-dejavu-core).
The program is $FLOWGANTT, or else build/flowgantt. For example:

    docs/tools/screenshot.py -o shot.png --size 100x30 --light --keys 'g n n .' data/example.yaml
"""

import argparse
import sys
import tempfile
import time
from pathlib import Path

from PIL import Image, ImageDraw, ImageFont

ROOT = Path(__file__).resolve().parents[2]
sys.dont_write_bytecode = True
sys.path[:0] = [str(ROOT / "tests/support"), str(ROOT / "tests/tui")]
import harness
import tap

BASIC = ["#000000", "#cd3131", "#0dbc79", "#d7ba2f", "#2472c8", "#bc3fbc", "#11a8cd", "#e5e5e5",
         "#666666", "#f14c4c", "#23d18b", "#f5f543", "#3b8eea", "#d670d6", "#29b8db", "#ffffff"]
DARK, LIGHT = ("#dcdcdc", "#16181d"), ("#1c1c1c", "#ffffff")

# Fonts leave gaps between these, so they are drawn as terminals draw them: as parts of the cell.
BLOCKS = {"▀": (0, 0, 1, 0.5), "▐": (0.5, 0, 1, 1), "▘": (0, 0, 0.5, 0.5), "▖": (0, 0.5, 0.5, 1),
          **{glyph: (0, 0, n / 8, 1) for n, glyph in enumerate("▏▎▍▌▋▊▉█", 1)},
          **{glyph: (0, 1 - n / 8, 1, 1) for n, glyph in enumerate("▁▂▃▄▅▆▇", 1)}}
LINES = {"─": "lr", "━": "lr", "│": "ud", "┃": "ud", "┬": "lrd", "╭": "rd", "╮": "ld", "╰": "ru",
         "╯": "lu"}


def colour(number):
    if number < 16:
        return BASIC[number]
    if number >= 232:
        return (8 + 10 * (number - 232),) * 3
    levels = (number - 16) // 36, (number - 16) // 6 % 6, (number - 16) % 6
    return tuple(55 + 40 * level if level else 0 for level in levels)


class Painter:
    def __init__(self, columns, rows, theme, points):
        self.fonts = [ImageFont.truetype(f"DejaVuSansMono{face}.ttf", points) for face in ("", "-Bold")]
        self.width, self.height = round(self.fonts[0].getlength("M")), round(points * 1.25)
        self.stroke = max(1, points // 14)
        self.theme = theme
        self.margin = self.width
        size = columns * self.width + 2 * self.margin, rows * self.height + 2 * self.margin
        self.image = Image.new("RGB", size, theme[1])
        self.draw = ImageDraw.Draw(self.image)

    def box(self, left, top, right, bottom, fill):
        left, top = round(left), round(top)
        self.draw.rectangle((left, top, max(left, round(right) - 1), max(top, round(bottom) - 1)), fill)

    def line(self, x, y, glyph, ink):
        thick = self.stroke * (3 if glyph in "━┃" else 1)
        left, top = x + (self.width - thick) // 2, y + (self.height - thick) // 2
        arms = {"l": (x, top, left + thick, top + thick), "r": (left, top, x + self.width, top + thick),
                "u": (left, y, left + thick, top + thick), "d": (left, top, left + thick, y + self.height)}
        for arm in LINES[glyph]:
            self.box(*arms[arm], ink)

    def cell(self, row, column, cell):
        ink = self.theme[0] if cell.fg is None else colour(cell.fg)
        paper = self.theme[1] if cell.bg is None else colour(cell.bg)
        if cell.reverse:
            ink, paper = paper, ink
        x, y = self.margin + column * self.width, self.margin + row * self.height
        self.box(x, y, x + self.width, y + self.height, paper)
        if cell.text in BLOCKS:
            left, top, right, bottom = BLOCKS[cell.text]
            self.box(x + left * self.width, y + top * self.height, x + right * self.width,
                     y + bottom * self.height, ink)
        elif cell.text in LINES:
            self.line(x, y, cell.text, ink)
        else:
            self.draw.text((x, y + self.height * 0.78), cell.text, ink, self.fonts[cell.bold], "ls")
        if cell.underline:
            self.box(x, y + self.height - 2 * self.stroke, x + self.width, y + self.height - self.stroke, ink)


def render(screen, light=False, points=16):
    """A picture of a harness.Screen."""
    painter = Painter(len(screen.cells[0]), len(screen.cells), LIGHT if light else DARK, points)
    for row, cells in enumerate(screen.cells):
        for column, cell in reversed(list(enumerate(cells))):  # a wide character covers the next cell
            painter.cell(row, column, cell)
    return painter.image


def capture(arguments, size=(80, 24), keys=(), env=None, pause=0.15):
    """The screen after the keys. A key is a name that tmux knows, or wait:TEXT to wait for TEXT."""
    with tempfile.TemporaryDirectory() as home:
        arguments = [Path(word).resolve() if Path(word).is_file() else word for word in arguments]
        terminal = harness.Tmux([Path(tap.FLOWGANTT).resolve(), *arguments], home, size, env)
        try:
            terminal.wait(lambda screen: screen.text.strip(), without="stops and keeps")
            for key in keys:
                if key.startswith("wait:"):
                    terminal.glimpse(key.removeprefix("wait:"))
                else:
                    terminal.keys(key)
                    time.sleep(pause)
            return terminal.wait()
        finally:
            terminal.close()


def main():
    parser = argparse.ArgumentParser(description=__doc__, allow_abbrev=False,
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("-o", "--output", help="the PNG to write; without it the text is printed")
    parser.add_argument("--size", default="80x24", help="columns x rows")
    parser.add_argument("--keys", default="", help="tmux key names, or wait:TEXT, with spaces between")
    parser.add_argument("--light", action="store_true", help="a light background")
    parser.add_argument("--points", type=int, default=16, help="the font's size")
    parser.add_argument("--env", action="append", default=[], metavar="NAME=VALUE")
    options, arguments = parser.parse_known_args()
    screen = capture(arguments, tuple(map(int, options.size.split("x"))), options.keys.split(),
                     dict(setting.split("=", 1) for setting in options.env))
    if options.output:
        render(screen, options.light, options.points).save(options.output, optimize=True)
    else:
        print(screen)


if __name__ == "__main__":
    main()
