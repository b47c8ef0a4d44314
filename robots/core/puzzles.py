"""The family `puzzle`: an input small enough to solve by hand, on which every wrong rule fails.

Links hold its seeds, so this can never change. No two values on an axis are equal, so a puzzle
does not depend on how the greedy breaks ties.
"""

from __future__ import annotations

from collections.abc import Callable

from robots.core import greedy
from robots.core.problem import Problem

Roll = Callable[[int, int], int]  # It gives a whole number from the first to the second.

_MAX_VALUE = 29
_MIN_APART = 4  # Closer toys could not be told apart on a phone.
_WRONG_RULES = ("heaviest", "lightest", "smallest", "strongest")
# Each shape is the small robots, the toys and the answer. Toys ÷ robots is a minute less.
_SHAPES = ((1, 9, 4), (2, 8, 3), (2, 11, 4), (2, 12, 4))


def puzzle(roll: Roll) -> Problem:
    small, toys, k = _SHAPES[roll(0, len(_SHAPES) - 1)]
    while True:
        problem = _scattered(roll, small, toys)
        if (
            problem.counts.toys == toys
            and not any(greedy.clears_floor(problem, k, greedy.RULES[r]) for r in _WRONG_RULES)
            and greedy.clears_floor(problem, k)
            and not greedy.clears_floor(problem, k - 1)
        ):
            return problem


def _scattered(roll: Roll, small_robots: int, toys: int) -> Problem:
    """Scatter up to this many toys, each within some robot's reach."""
    weak, small = [roll(10, 17), roll(22, 27)], [roll(6, 11), roll(16, 21)][:small_robots]
    weights: list[int] = []
    sizes: list[int] = []
    for _ in range(20 * toys):
        weight, size = roll(1, _MAX_VALUE), roll(1, _MAX_VALUE)
        gaps = (max(abs(weight - w), abs(size - s)) for w, s in zip(weights, sizes, strict=True))
        if (
            (weight < weak[-1] or size < small[-1])
            and weight not in weights + weak
            and size not in sizes + small
            and all(gap >= _MIN_APART for gap in gaps)
        ):
            weights.append(weight)
            sizes.append(size)
        if len(weights) == toys:
            break
    return Problem.of(weak, small, weights, sizes)
