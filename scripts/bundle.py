#!/usr/bin/env python3
"""Regenerate the bundled dictionaries in assets/dictionaries.

Needs Debian's wamerican and hunspell-pt-br, PyPI's wordfreq, and a release build of lexiscope.
"""

import os
import subprocess
import tempfile
from collections.abc import Iterable, Iterator
from pathlib import Path

import wordfreq

ROOT = Path(__file__).resolve().parent.parent
LEXISCOPE = os.environ.get("LEXISCOPE", str(ROOT / "target/release/lexiscope"))
AMERICAN = Path("/usr/share/dict/american-english")
BRAZILIAN = Path("/usr/share/hunspell/pt_BR.dic")
WEIGHTS = "weights from wordfreq 3.1.1 by Robyn Speer"

# A stem that occurs this often in a billion words brings all its forms.
COMMON_STEM = 500


def per_billion(language: str) -> dict[str, int]:
    return {word: round(share * 1e9) for word, share in wordfreq.get_frequency_dict(language, "large").items()}


def weighed(words: set[str], counts: dict[str, int]) -> Iterator[str]:
    """wordfreq folds case, so a name that is also a common word gets a tenth of their count."""
    for word in sorted(words):
        count = counts.get(word.lower(), 0)
        shares = word != word.lower() and word.lower() in words
        yield f"{word}\t{round(count / 10) if shares else count}\n"


def build(name: str, rows: Iterable[str], *metadata: str) -> None:
    output = ROOT / "assets/dictionaries" / f"{name}.lxs"
    command = [LEXISCOPE, "build", "-", "--format", "frequency", "-o", str(output), *metadata]
    subprocess.run(command, input="".join(rows), encoding="utf-8", check=True)


def expand(dic: Path) -> Iterator[str]:
    with subprocess.Popen([LEXISCOPE, "list", str(dic)], stdout=subprocess.PIPE, encoding="utf-8") as process:
        yield from (line.rstrip("\n") for line in process.stdout or [])
    if process.returncode != 0:
        raise SystemExit(f"{dic} could not be expanded")


def without_prefixes(aff: str) -> str:
    return "".join(line for line in aff.splitlines(keepends=True) if not line.startswith("PFX"))


def portuguese_words(counts: dict[str, int]) -> set[str]:
    """Each form that is attested, and every suffixed form of a common stem but those with a pronoun attached."""
    words = {word for word in expand(BRAZILIAN) if word.lower() in counts}
    lines = BRAZILIAN.read_text(encoding="utf-8-sig").splitlines()[1:]
    stems = [line for line in lines if line[:1].islower() and counts.get(line.split("/")[0], 0) >= COMMON_STEM]
    with tempfile.TemporaryDirectory() as folder:
        dic = Path(folder) / "common.dic"
        dic.write_text("\n".join([str(len(stems)), *stems, ""]), encoding="utf-8")
        aff = BRAZILIAN.with_suffix(".aff").read_text(encoding="utf-8-sig")
        dic.with_suffix(".aff").write_text(without_prefixes(aff), encoding="utf-8")
        forms = {word for word in expand(dic) if "-" not in word}
    # A stem that is not common may forbid a form of one that is.
    return words | {word for word in expand(BRAZILIAN) if word in forms}


def main() -> None:
    build(
        "en",
        weighed(set(AMERICAN.read_text(encoding="utf-8").split()), per_billion("en")),
        *("--name", "American English", "--lang", "en-US"),
        *("--source", f"SCOWL by Kevin Atkinson, as in Debian's wamerican; {WEIGHTS}"),
        *("--licence", "words: the SCOWL licence; weights: CC BY-SA 4.0"),
    )
    counts = per_billion("pt")
    build(
        "pt",
        weighed(portuguese_words(counts), counts),
        *("--name", "Brazilian Portuguese", "--lang", "pt-BR"),
        *("--source", f"VERO by Raimundo Santos Moura and others, as in Debian's hunspell-pt-br; {WEIGHTS}"),
        *("--licence", "words: LGPL-3.0 or MPL; weights: CC BY-SA 4.0"),
    )


if __name__ == "__main__":
    main()
