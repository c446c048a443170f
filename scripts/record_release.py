#!/usr/bin/env python3
"""Record what a released binary prints for the commands of a transcript in tests/released.

tests/product/released_commands.rs describes the transcript, and replays it on the current code.
"""

import argparse
import shutil
import subprocess
import tempfile
from dataclasses import dataclass, field
from pathlib import Path

SAMPLES = Path(__file__).resolve().parent.parent / "tests/samples"

# The lines of the output that are kept, by the mark before the command.
KEPT_LINES = {
    "$": slice(None),  # all
    "?": slice(0),  # none
    ">": slice(-1, None),  # the last
    "^": slice(-1),  # all but the last
}


@dataclass
class Case:
    """One command of a transcript, with the comments and blank lines above it."""

    comments: list[str]
    mark: str
    # The rest of the command's line, after the mark.
    arguments: str
    # The lines of its standard input, without their mark.
    input_lines: list[str] = field(default_factory=list)


def read_cases(transcript: Path) -> list[Case]:
    """The commands of a transcript, without the answers that it has recorded."""
    cases: list[Case] = []
    comments: list[str] = []
    for line in transcript.read_text(encoding="utf-8").split("\n"):
        mark = line[:1]
        if mark in KEPT_LINES:
            cases.append(Case(comments, mark, arguments=line[1:]))
            comments = []
        elif mark == "<":
            cases[-1].input_lines.append(line[1:])
        elif not line.startswith(("|", "= ")):
            comments.append(line)
    return cases


def record(binary: Path, case: Case, folder: str) -> list[str]:
    """The lines of `case` in the transcript, with the binary's answer."""
    result = subprocess.run(
        [str(binary), *case.arguments.split()],
        input="".join(line + "\n" for line in case.input_lines).encode(),
        capture_output=True,
        cwd=folder,
        check=False,
    )
    # Each line ends in a newline, so the last piece is empty. splitlines() would split at other characters too.
    printed = result.stdout.decode().split("\n")[:-1]
    return [
        *case.comments,
        case.mark + case.arguments,
        *("<" + line for line in case.input_lines),
        *("|" + line for line in printed[KEPT_LINES[case.mark]]),
        f"= {result.returncode}",
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary", type=Path, help="the binary of the release")
    parser.add_argument("transcript", type=Path, help="the transcript, which is rewritten with that binary's answers")
    arguments = parser.parse_args()
    binary = arguments.binary.resolve()
    transcript = arguments.transcript

    lines: list[str] = []
    with tempfile.TemporaryDirectory() as folder:
        shutil.copytree(SAMPLES, folder, dirs_exist_ok=True)
        for case in read_cases(transcript):
            lines += record(binary, case, folder)
    transcript.write_text("\n".join(lines) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
