#!/usr/bin/env python3
"""Record what a released binary prints for the commands of a transcript in tests/released.

Usage: record_release.py BINARY TRANSCRIPT

tests/product/released_commands.rs describes the transcript, and replays it on the current code.
"""

import shutil
import subprocess
import sys
import tempfile
from dataclasses import dataclass, field
from pathlib import Path

SAMPLES = Path(__file__).resolve().parent.parent / "tests/samples"

# The lines of the output that are kept, by the mark before the command.
COMPARED = {"$": slice(None), "?": slice(0), ">": slice(-1, None), "^": slice(-1)}


@dataclass
class Case:
    """One command of a transcript, with the comments and blank lines above it."""

    comments: list[str]
    command: str
    input_lines: list[str] = field(default_factory=list)


def read_cases(transcript: Path) -> list[Case]:
    cases: list[Case] = []
    comments: list[str] = []
    for line in transcript.read_text(encoding="utf-8").split("\n"):
        if line[:1] in COMPARED:
            cases.append(Case(comments, line))
            comments = []
        elif line.startswith("<"):
            cases[-1].input_lines.append(line)
        elif not line.startswith(("|", "= ")):
            comments.append(line)
    return cases


def record(binary: Path, case: Case, folder: str) -> list[str]:
    """The lines of `case` in the transcript, with the binary's answer."""
    result = subprocess.run(
        [str(binary), *case.command[2:].split()],
        input="".join(line[1:] + "\n" for line in case.input_lines).encode(),
        capture_output=True,
        cwd=folder,
        check=False,
    )
    printed = result.stdout.decode().split("\n")[:-1]
    kept = ["|" + line for line in printed[COMPARED[case.command[0]]]]
    return [*case.comments, case.command, *case.input_lines, *kept, f"= {result.returncode}"]


def main() -> None:
    binary = Path(sys.argv[1]).resolve()
    transcript = Path(sys.argv[2])
    with tempfile.TemporaryDirectory() as folder:
        shutil.copytree(SAMPLES, folder, dirs_exist_ok=True)
        lines = [line for case in read_cases(transcript) for line in record(binary, case, folder)]
    transcript.write_text("\n".join(lines) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
