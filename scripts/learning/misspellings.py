"""Reads the public sets of misspellings, and keeps the words that are scored on out of training."""

import unicodedata
import zlib
from dataclasses import dataclass
from pathlib import Path

# Words that start with the same letters, this many of them, are one family, as `receive` and `receipt` are.
FAMILY_LETTERS = 5

# One family in this many is held out. tests/product/public_data/misspellings.rs picks the same ones.
HELD_OUT_ONE_IN = 3


@dataclass(frozen=True)
class Misspelling:
    typed: str
    meant: str


def without_accents(word: str) -> str:
    return "".join(letter for letter in unicodedata.normalize("NFD", word) if not unicodedata.combining(letter))


def family_of(word: str) -> str:
    return without_accents(word.lower())[:FAMILY_LETTERS]


def read_pairs(path: Path) -> list[Misspelling]:
    return [Misspelling(*line.split("\t")) for line in path.read_text(encoding="utf-8").splitlines()]


def training_pairs(path: Path, scoring_sets: list[Path]) -> list[Misspelling]:
    """The lines of a set in lower case, but for the misspellings that have a correction in a held-out family.

    The families of the `scoring_sets` are held out as well as the set's own share.
    """
    scored = {family_of(pair.meant) for other in scoring_sets for pair in read_pairs(other)}

    def is_held_out(family: str) -> bool:
        return family in scored or zlib.crc32(family.encode()) % HELD_OUT_ONE_IN == 0

    pairs = read_pairs(path)
    held_out = {pair.typed for pair in pairs if is_held_out(family_of(pair.meant))}
    return [Misspelling(pair.typed.lower(), pair.meant.lower()) for pair in pairs if pair.typed not in held_out]
