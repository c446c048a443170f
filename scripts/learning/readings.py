"""Learns how each letter is read aloud, given the letters around it.

The letters of each word are aligned with its sounds by Viterbi training. A decision tree for each letter then predicts
its sounds (Black, Lenzo and Pagel 1998). The leaves are written as a decision list, whose first match holds.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from .sounds import VOWELS, Sounds

# The letters that a tree may ask about, on each side of the one that is read.
BEFORE = 3
AFTER = 3

VOWEL_LETTERS = "aeiouy"
EDGE = "#"
ANY = "."

ALIGNMENT_ROUNDS = 4

# A question must explain this many nats of the training words. A lower bar learns the exceptions, which nobody who
# spells by ear follows.
MIN_GAIN = 12.0

# A node's counts are mixed with this many samples from its parent, so that a small leaf rules nothing out.
PARENT_SAMPLES = 8.0

# A less likely reading is left to the confusions between sounds.
MIN_PROBABILITY = 0.002

Distribution = dict[Sounds, float]


@dataclass(frozen=True)
class Sample:
    """How a letter was read in a window of letters, and in how many words."""

    window: str
    sounds: Sounds
    count: int


@dataclass(frozen=True)
class Question:
    """Whether a window has `symbol` at `position`: a letter, the edge of the word, V or C."""

    position: int
    symbol: str

    def holds(self, window: str) -> bool:
        return self.symbol in symbols_of(window[self.position])


@dataclass(frozen=True)
class Leaf:
    """The readings of a letter in the windows that match `pattern`, and no earlier leaf."""

    pattern: str
    readings: Distribution

    def matches(self, window: str) -> bool:
        pairs = zip(self.pattern, window, strict=True)
        return all(symbol == ANY or symbol in symbols_of(letter) for symbol, letter in pairs)


def symbols_of(letter: str) -> str:
    """The symbols of a pattern that match `letter`."""
    if letter == EDGE:
        return EDGE
    return letter + ("V" if letter in VOWEL_LETTERS else "C")


def windows(word: str) -> list[str]:
    padded = EDGE * BEFORE + word + EDGE * AFTER
    return [padded[start : start + BEFORE + 1 + AFTER] for start in range(len(word))]


def first_guess(letter: str, sounds: Sounds) -> float:
    """The cost of a reading before any is learned: a vowel letter for a vowel, and one sound for a letter."""
    if not sounds:
        return 2.0
    is_plausible = (letter in VOWEL_LETTERS) == (sounds[-1] in VOWELS)
    return (0.0 if is_plausible else 4.0) + 3.0 * (len(sounds) - 1)


def align(word: str, sounds: Sounds, costs: dict[tuple[str, Sounds], float]) -> list[Sounds]:
    """The cheapest way to give each letter up to two of the sounds. It is empty if there are too many of them."""
    unseen_surcharge = 12.0 if costs else 0.0
    paths: dict[int, tuple[float, list[Sounds]]] = {0: (0.0, [])}
    for letter in word:
        longer: dict[int, tuple[float, list[Sounds]]] = {}
        # Of two equal paths the one that is further ahead is kept, so the first of a double letter has the sound.
        for start, (cost, path) in sorted(paths.items(), reverse=True):
            for end in range(start, min(start + 2, len(sounds)) + 1):
                read = sounds[start:end]
                step = costs.get((letter, read)) or unseen_surcharge + first_guess(letter, read)
                if end not in longer or cost + step < longer[end][0] - 1e-6:
                    longer[end] = (cost + step, [*path, read])
        paths = longer
    return paths[len(sounds)][1] if len(sounds) in paths else []


def aligned_samples(words: dict[str, list[Sounds]]) -> list[Sample]:
    """Each letter of each word with its window and its sounds."""
    costs: dict[tuple[str, Sounds], float] = {}
    seen: Counter[tuple[str, Sounds]] = Counter()
    for _ in range(ALIGNMENT_ROUNDS):
        seen.clear()
        for word, variants in words.items():
            seen.update(zip(windows(word), align(word, variants[0], costs), strict=False))
        readings = Counter((window[BEFORE], sounds) for window, sounds in seen.elements())
        letters = Counter(letter for letter, _ in readings.elements())
        costs = {(letter, sounds): -math.log(n / (letters[letter] + 1)) for (letter, sounds), n in readings.items()}
    return [Sample(window, sounds, count) for (window, sounds), count in sorted(seen.items())]


def information(counts: Counter[Sounds]) -> float:
    """The nats that it takes to tell all these readings."""
    total = counts.total()
    return sum(count * math.log(total / count) for count in counts.values())


def best_question(samples: list[Sample], counts: Counter[Sounds]) -> Question | None:
    """The question that tells the most about the readings, if that is enough."""
    if_yes: defaultdict[tuple[int, str], Counter[Sounds]] = defaultdict(Counter)
    for sample in samples:
        for position, letter in enumerate(sample.window):
            for symbol in symbols_of(letter):
                if_yes[position, symbol][sample.sounds] += sample.count
    left_over = {asked: information(yes) + information(counts - yes) for asked, yes in if_yes.items()}
    # Of equal questions, the one about the nearer letter is likelier to hold for other words.
    best = min(left_over, key=lambda asked: (round(left_over[asked], 6), abs(asked[0] - BEFORE), asked))
    return Question(*best) if information(counts) - left_over[best] >= MIN_GAIN else None


def grow(samples: list[Sample], pattern: str, parent: Distribution) -> Iterator[Leaf]:
    """The leaves of the tree for `samples`, those under a yes before those under the no."""
    counts: Counter[Sounds] = Counter()
    for sample in samples:
        counts[sample.sounds] += sample.count
    total = counts.total() + PARENT_SAMPLES
    readings = {
        sounds: (counts[sounds] + PARENT_SAMPLES * parent.get(sounds, 0)) / total for sounds in parent or counts
    }

    question = best_question(samples, counts)
    if question is None:
        yield Leaf(pattern, {sounds: share for sounds, share in readings.items() if share >= MIN_PROBABILITY})
        return
    narrower = pattern[: question.position] + question.symbol + pattern[question.position + 1 :]
    yield from grow([sample for sample in samples if question.holds(sample.window)], narrower, readings)
    yield from grow([sample for sample in samples if not question.holds(sample.window)], pattern, readings)


def learn_readings(words: dict[str, list[Sounds]]) -> list[Leaf]:
    """The decision list of each letter, one after the other."""
    samples = aligned_samples(words)
    leaves: list[Leaf] = []
    for letter in sorted({sample.window[BEFORE] for sample in samples}):
        of_letter = [sample for sample in samples if sample.window[BEFORE] == letter]
        leaves += grow(of_letter, ANY * BEFORE + letter + ANY * AFTER, {})
    return leaves


def read_aloud(word: str, leaves: list[Leaf]) -> Sounds:
    """The likeliest reading of `word`."""
    sounds: list[str] = []
    for window in windows(word):
        leaf = next(leaf for leaf in leaves if leaf.pattern[BEFORE] == window[BEFORE] and leaf.matches(window))
        sounds += max(leaf.readings, key=leaf.readings.__getitem__)
    return tuple(sounds)


def reading_lines(leaves: list[Leaf]) -> Iterator[str]:
    """A line for each leaf: its pattern, then each reading and its cost over the likeliest, in tenths of a nat."""
    for leaf in leaves:
        likeliest = max(leaf.readings.values())
        costs = sorted((round(10 * math.log(likeliest / share)), sounds) for sounds, share in leaf.readings.items())
        yield " ".join([leaf.pattern, *(f"{'+'.join(sounds) or '0'} {cost}" for cost, sounds in costs)])
