"""Learns what it costs to type one substring for another (Brill and Moore 2000).

Each misspelling is aligned with its word. Every short stretch of the alignment that has a mistake counts once, and its
probability is that count over how often the letters that were meant occur at all.
"""

import math
from collections import Counter
from collections.abc import Iterator

from .alignment import NOTHING, Pair, align
from .misspellings import Misspelling, without_accents

# The most letters on either side of a substitution. Longer ones are seen too seldom to be told from chance.
MAX_LETTERS = 3

# Both temper what is learned from letters that were seldom meant: the first is taken off each count of mistakes, and
# the second is added to each count of occasions.
DISCOUNT = 0.5
UNSEEN_OCCASIONS = 20


def alignment_cost(meant: str, typed: str) -> float:
    if meant == typed:
        return 0.0
    if NOTHING in (meant, typed):
        return 1.0
    return 0.5 if without_accents(meant) == without_accents(typed) else 1.1


def stretches(length: int, longest: int) -> Iterator[slice]:
    """Each stretch of a sequence of `length` items that has at most `longest`, the empty ones too."""
    for start in range(length):
        for end in range(start, min(start + longest, length) + 1):
            yield slice(start, end)


def substitutions(pair: Misspelling) -> set[Pair]:
    """What was meant and what was typed, in each short stretch that has a mistake."""
    aligned = [("^", "^"), *align(pair.meant, pair.typed, alignment_cost), ("$", "$")]
    found = set()
    for stretch in stretches(len(aligned), 2 * MAX_LETTERS):
        meant = "".join(letter for letter, _ in aligned[stretch])
        typed = "".join(letter for _, letter in aligned[stretch])
        if meant != typed and max(len(meant), len(typed)) <= MAX_LETTERS:
            found.add((meant, typed))
    return found


def substring_lines(pairs: list[Misspelling]) -> Iterator[str]:
    """A line for each substring that is typed, with each that it may stand for and the cost, in tenths of a nat."""
    mistakes: Counter[Pair] = Counter()
    occasions: Counter[str] = Counter()
    for pair in pairs:
        if pair.typed.isalpha() and pair.meant.isalpha():
            word = f"^{pair.meant}$"
            occasions.update(word[stretch] for stretch in stretches(len(word), MAX_LETTERS))
            mistakes.update(substitutions(pair))

    cells: dict[str, list[str]] = {}
    for (meant, typed), count in sorted(mistakes.items()):
        cost = 10 * math.log((occasions[meant] + UNSEEN_OCCASIONS) / (count - DISCOUNT))
        cells.setdefault(typed or "0", []).append(f"{meant or '0'} {round(cost)}")
    for typed in sorted(cells):
        yield " ".join([typed, *cells[typed]])
