#!/usr/bin/env python3
"""Time whole processes against their peers, and measure how a build scales. Prints Markdown tables.

Needs a release build, and Debian's wpolish, wamerican, wbrazilian, marisa, dawgdic-tools, aspell-en, hunspell-pt-br,
fortunes and time. Takes the folder that has the misspellings, and then `peers`, `scale`, or neither for both.
"""

import os
import random
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterable
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
ENVIRONMENT = {**os.environ, "PATH": f"{ROOT / 'target/release'}:{os.environ['PATH']}", "LC_ALL": "C.UTF-8"}


def run(command: str) -> tuple[float, int]:
    """The seconds and the most megabytes of one command. An exit status of 1 is an answer, not a failure."""
    start = time.perf_counter()
    timed = f"/usr/bin/time -o memory -f %M {command} > output 2> errors"
    done = subprocess.run(timed, shell=True, check=False, env=ENVIRONMENT)
    if done.returncode > 1:
        raise SystemExit(f"{command}: {Path('errors').read_text()}")
    return time.perf_counter() - start, int(Path("memory").read_text().split()[-1]) // 1000


def shell(command: str) -> None:
    subprocess.run(command, shell=True, check=True, env=ENVIRONMENT)


def row(*cells: object) -> None:
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def race(name: str, ours: str, theirs: str, runs: int = 3) -> None:
    results = [(run(f"lexiscope {ours}"), run(theirs)) for _ in range(runs)]
    (our_time, memory), (their_time, _) = (min(side) for side in zip(*results))
    row(
        name,
        f"{our_time:.3f} s, {memory} MB",
        f"{theirs.split()[0]}: {their_time:.3f} s",
        f"{their_time / our_time:.1f}×",
    )


def peers(misspellings: Path) -> None:
    row("work", "lexiscope", "peer", "ratio")
    row(*["---"] * 4)
    polish = "/usr/share/dict/polish"
    race("build wpolish as shipped", f"build {polish} -o built.lxs", f"marisa-build -o built.marisa {polish}", runs=2)
    for name, path in [("wamerican", "/usr/share/dict/american-english"), ("wpolish", polish)]:
        shell(f"LC_ALL=C sort -u {path} > sorted; shuf -r -n 1000000 sorted > queries")
        race(f"build {name}, sorted", "build sorted -o built.lxs", "dawgdic-build sorted built.dawg")
        race(f"a million lookups in {name}", "lookup built.lxs < queries", "dawgdic-find built.dawg < queries")
    race("open wpolish and look up one word", "lookup built.lxs kot", "cksum built.lxs", runs=20)

    shell(f"cut -f1 {misspellings}/en-*.tsv | uniq > english; cut -f1 {misspellings}/pt-tweets.tsv | uniq > portuguese")
    race("advise on the English misspellings", "suggest en < english", "aspell -a -l en_US < english", runs=5)
    race("advise on pt-tweets", "suggest pt < portuguese", "hunspell -a -i utf-8 -d pt_BR < portuguese", runs=1)
    shell(
        "for n in 1 2 3 4 5; do cat $(ls /usr/share/games/fortunes/* | grep -v '[.]'); done > all; head -c 10000000 all > text"
    )
    race("check 10 MB of English", "check en --list text", "aspell list -l en_US < text")


def write(words: Iterable[str]) -> None:
    with open("list", "w", encoding="utf-8") as file:
        file.writelines(f"{word}\n" for word in words)


def scale() -> None:
    """The words are Brazilian ones behind numbered prefixes, in no useful order."""
    row("list", "text", "build", "per million", "memory", "file")
    row(*["---"] * 6)
    stems, chance = Path("/usr/share/dict/brazilian").read_text(encoding="utf-8").split()[:250_000], random.Random(1)
    for millions, is_dna in [(1, False), (10, False), (40, False), (5, True)]:
        if is_dna:
            write("".join(chance.choices("ACGT", k=24)) for _ in range(millions * 1_000_000))
        else:
            prefixes = [f"{chance.getrandbits(32):x}-" for _ in range(4 * millions)]
            write(prefix + stem for stem in stems for prefix in prefixes)
        seconds, memory = run("lexiscope build list -o built.lxs")
        text, file = (f"{Path(name).stat().st_size / 1e6:.1f} MB" for name in ["list", "built.lxs"])
        name = f"{millions} million {'DNA strings' if is_dna else 'words'}"
        row(name, text, f"{seconds:.1f} s", f"{seconds / millions:.2f} s", f"{memory} MB", file)


def main() -> None:
    misspellings, parts = Path(sys.argv[1]).resolve(), sys.argv[2:] or ["peers", "scale"]
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        if "peers" in parts:
            peers(misspellings)
        if "scale" in parts:
            scale()


if __name__ == "__main__":
    main()
