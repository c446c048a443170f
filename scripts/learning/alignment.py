"""Aligns two strings of letters or of sounds, by the Wagner-Fischer algorithm."""

from collections.abc import Callable, Sequence

# What stands in an alignment opposite a symbol that the other string lacks.
NOTHING = ""

Pair = tuple[str, str]


def align(meant: Sequence[str], written: Sequence[str], cost: Callable[[str, str], float]) -> list[Pair]:
    """The cheapest pairing of the symbols that were meant with those that were written, in order."""
    best: dict[tuple[int, int], tuple[float, list[Pair]]] = {(0, 0): (0.0, [])}
    for row in range(len(meant) + 1):
        for column in range(len(written) + 1):
            ways: list[tuple[tuple[int, int], Pair]] = []
            if row:
                ways.append(((row - 1, column), (meant[row - 1], NOTHING)))
            if column:
                ways.append(((row, column - 1), (NOTHING, written[column - 1])))
            if row and column:
                ways.append(((row - 1, column - 1), (meant[row - 1], written[column - 1])))
            if ways:
                paths = [(best[cell][0] + cost(*pair), [*best[cell][1], pair]) for cell, pair in ways]
                best[row, column] = min(paths, key=lambda path: path[0])
    return best[len(meant), len(written)][1]
