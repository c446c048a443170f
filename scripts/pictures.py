#!/usr/bin/env python3
"""Regenerate docs/pictures from the real screens. Needs a release build, tmux, pyte, Pillow and the DejaVu fonts."""

import os
import re
import subprocess
import time
from pathlib import Path

import pyte
from PIL import Image, ImageDraw, ImageFont

ROOT = Path(__file__).resolve().parent.parent
COLUMNS, ROWS, CELL = 100, 28, (12, 23)
# Red, green, magenta and cyan, as pyte names them.
PALETTE = {"cd0000": "#f7768e", "00cd00": "#9ece6a", "cd00cd": "#d79af7", "00cdcd": "#5fcfe0"}
PAPER, INK, DIM = "#1a1b26", "#d5daf0", "#7d849c"

# The arguments and the keys of each picture.
PICTURES = {
    "lookup": ("pt", "essessão Down"),
    "browse": ("en", "Tab : automaton Enter"),
    "stats": ("pt", "Tab Tab Right Right"),
    "minimize": ("steps --lesson french", "Right " * 64),
    "sizes": ("en", "BTab End"),
}


def tmux(*arguments: str) -> str:
    command = ["tmux", "-u", "-f", os.devnull, "-L", "lexiscope-pictures", *arguments]
    return subprocess.run(command, check=True, capture_output=True, encoding="utf-8").stdout


def settled() -> str:
    """The screen with its styles, once it has stopped changing."""
    last, screen = None, ""
    while screen != last or not screen.strip():
        time.sleep(1.5)
        last, screen = screen, tmux("capture-pane", "-p", "-e", "-N")
    return screen


def capture(arguments: str, keys: str) -> pyte.Screen:
    tmux("new-session", "-d", "-x", str(COLUMNS), "-y", str(ROWS), f"{ROOT}/target/release/lexiscope {arguments}")
    try:
        settled()
        for key in keys.split():
            tmux("send-keys", key)
            time.sleep(0.2 if key == "End" else 0.03)
        text = settled()
    finally:
        tmux("kill-server")
    screen = pyte.Screen(COLUMNS, ROWS)
    # pyte knows no dim text, so that travels as struck-out text, which the explorer never uses.
    text = re.sub(r"(\x1b\[(?:[01];)*)2(?=[;m])", r"\g<1>9", text)
    pyte.Stream(screen).feed(text.rstrip("\n").replace("\n", "\r\n"))
    return screen


def paint(screen: pyte.Screen) -> Image.Image:
    faces = ["DejaVuSansMono.ttf", "DejaVuSansMono-Bold.ttf"]
    plain, bold = (ImageFont.truetype(face, 20) for face in faces)
    fallback = ImageFont.truetype("DejaVuSans.ttf", 17)
    image = Image.new("RGB", ((COLUMNS + 2) * CELL[0], (ROWS + 1) * CELL[1]), PAPER)
    canvas = ImageDraw.Draw(image)
    for row in range(ROWS):
        for column in range(COLUMNS):
            cell, x, y = screen.buffer[row][column], (column + 1) * CELL[0], row * CELL[1] + CELL[1] // 2
            colour = PALETTE.get(cell.fg, DIM if cell.strikethrough else INK)
            if cell.reverse:
                canvas.rectangle((x, y, x + CELL[0], y + CELL[1]), fill=colour)
            font = fallback if "\u2800" <= cell.data <= "\u28ff" else bold if cell.bold else plain
            canvas.text((x, y), cell.data, font=font, fill=PAPER if cell.reverse else colour)
            if cell.underscore:
                canvas.line((x, y + CELL[1] - 2, x + CELL[0], y + CELL[1] - 2), fill=colour)
    return image.quantize(128)


def main() -> None:
    for name, (arguments, keys) in PICTURES.items():
        paint(capture(arguments, keys)).save(ROOT / "docs/pictures" / f"{name}.png", optimize=True)


if __name__ == "__main__":
    main()
