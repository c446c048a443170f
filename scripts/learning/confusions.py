"""Learns which sounds are written for which, left out or added.

The evidence is of two kinds: misspellings, read aloud beside the words that were meant, and the words that CMUdict
says in two ways. Most pairs of sounds occur in neither, so each pair's rate is drawn toward that of its kind.
"""

import math
from collections import Counter
from collections.abc import Iterator
from itertools import permutations, product

from .alignment import NOTHING, Pair, align
from .misspellings import Misspelling
from .readings import Leaf, read_aloud
from .sounds import SOUNDS, VOWELS, Sounds

# The sounds of each group differ in one feature, such as voice or place, or are a glide and its vowel.
ALIKE_SOUNDS = [
    *["p b", "t d", "k ɡ", "f v", "θ ð", "s z", "ʃ ʒ", "tʃ dʒ"],
    *["m n ŋ", "s ʃ tʃ", "ʒ dʒ", "f θ", "v ð", "t tʃ", "d dʒ"],
    *["j i", "w u"],
]

# The rate of a kind counts as much as this many occurrences of a sound.
KIND_SAMPLES = 300.0

# A word that is said in two ways tells less about spelling than a misspelling does.
VARIANT_WEIGHT = 0.1


def kind(meant: str, written: str) -> str:
    """What sort of confusion this is. Those of one sort have about the same rate."""
    if meant == written:
        return "none"
    if any({meant, written} <= set(group.split()) for group in ALIKE_SOUNDS):
        return "alike"
    names = ["vowel" if sound in VOWELS else "consonant" if sound else "nothing" for sound in (written, meant)]
    return " for ".join(names)


def alignment_cost(meant: str, written: str) -> float:
    costs = {"none": 0.0, "alike": 0.7, "vowel for vowel": 0.7, "vowel for consonant": 1.9, "consonant for vowel": 1.9}
    return costs.get(kind(meant, written), 1.0)


def count_pairs(meant: Sounds, written: Sounds) -> Counter[Pair]:
    """The aligned sounds. Each that was meant is also a place where nothing need have been added."""
    return Counter(align(meant, written, alignment_cost)) + Counter({(NOTHING, NOTHING): len(meant) + 1})


def gather_evidence(pairs: list[Misspelling], words: dict[str, list[Sounds]], leaves: list[Leaf]) -> dict[Pair, float]:
    misspelled: Counter[Pair] = Counter()
    for pair in pairs:
        if pair.meant in words and pair.typed.isascii() and pair.typed.isalpha():
            misspelled += count_pairs(words[pair.meant][0], read_aloud(pair.typed, leaves))
    varied: Counter[Pair] = Counter()
    for variants in words.values():
        for one, other in permutations(variants[:2], 2):
            varied += count_pairs(one, other)
    sounds = [NOTHING, *SOUNDS]
    return {pair: misspelled[pair] + VARIANT_WEIGHT * varied[pair] for pair in product(sounds, sounds)}


def confusion_lines(pairs: list[Misspelling], words: dict[str, list[Sounds]], leaves: list[Leaf]) -> Iterator[str]:
    """A line for each sound that is meant, with the cost of each that is written for it, in tenths of a nat."""
    counts = gather_evidence(pairs, words, leaves)

    def kind_odds(wanted: str) -> float:
        of_kind = [pair for pair in counts if kind(*pair) == wanted]
        return sum(counts[pair] for pair in of_kind) / sum(counts[meant, meant] for meant, _ in of_kind)

    odds_by_kind = {name: kind_odds(name) for name in {kind(*pair) for pair in counts}}
    for meant in [NOTHING, *SOUNDS]:
        cells = [meant or "0"]
        for written in [NOTHING, *SOUNDS]:
            smoothed = counts[meant, written] + KIND_SAMPLES * odds_by_kind[kind(meant, written)]
            cost = round(10 * math.log((counts[meant, meant] + KIND_SAMPLES) / smoothed))
            cells += [written or "0", str(cost)]
        yield " ".join(cells)
