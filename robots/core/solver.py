"""The fast solver: the answer is the bound of the worst corner (docs/algorithm.md).

>>> solve(Problem.of([7], [4], [2, 3], [8, 1])).minutes
1
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from robots.core.corner import Corner
from robots.core.problem import Ints, Problem, blocks
from robots.core.ranks import Ranks
from robots.core.staircase import Grid

_COARSE_BITS = 16


class Solution(NamedTuple):
    """For -1, the members of the bottleneck are the toys that no robot can carry."""

    minutes: int
    bottleneck: Corner | None  # None only without toys
    ranks: Ranks


class _Candidate(NamedTuple):
    minutes: int
    weak: int
    small: int


def solve(problem: Problem) -> Solution:
    ranks = Ranks.of(problem)
    if not problem.counts.toys:
        return Solution(0, None, ranks)
    bottleneck = Corner.left_to(problem, *worst_corner(ranks))
    return Solution(bottleneck.minutes, bottleneck, ranks)


def worst_corner(ranks: Ranks) -> tuple[int, int]:
    """The (i, j) with the greatest ⌈N(i, j) / (i + j)⌉. There must be a toy."""
    if not (ranks.a | ranks.b).all():
        return 0, 0
    best, suspects = _coarse_search(ranks)
    if suspects is not None:
        grid = Grid(suspects)
        # Dinkelbach's method: the corners most overloaded at one k propose the next.
        while True:
            stairs = grid.staircase(best.minutes)
            found = _best_of(stairs.toys, stairs.width, np.arange(grid.rows))
            if found.minutes <= best.minutes:
                break
            best = found
    return best.weak, best.small


def _coarse_search(ranks: Ranks) -> tuple[_Candidate, Ranks | None]:
    """The worst corner of a coarse histogram, and the toys among which a worse one may lie."""
    bits_a, bits_b = ranks.weak.bit_length(), ranks.small.bit_length()
    kept_a = min(bits_a, max(_COARSE_BITS // 2, _COARSE_BITS - bits_b))
    shift_a, shift_b = bits_a - kept_a, max(bits_b - (_COARSE_BITS - kept_a), 0)
    first_i = np.arange(0, ranks.weak + 1, 1 << shift_a, dtype=np.int64)[:, None]
    first_j = np.arange(0, ranks.small + 1, 1 << shift_b, dtype=np.int64)[None, :]
    last_i = np.minimum(first_i + (1 << shift_a) - 1, ranks.weak)
    last_j = np.minimum(first_j + (1 << shift_b) - 1, ranks.small)

    histogram = np.zeros(first_i.size * first_j.size, np.int64)
    for block in blocks(len(ranks.a), 1 << 18):
        cell = (ranks.a[block] >> shift_a).astype(np.intp)
        cell *= first_j.size
        cell += (ranks.b[block] >> shift_b).astype(np.intp)
        histogram += np.bincount(cell, minlength=len(histogram))
    toys = histogram.reshape(first_i.size, first_j.size).cumsum(0).cumsum(1)
    best = _best_of(toys, last_i, last_j)

    # No corner in a cell has more toys than its last, or fewer robots than its first.
    columns, rows = np.nonzero(toys > best.minutes * np.maximum(first_i + first_j, 1))
    if not len(columns):
        return best, None
    weak, small = int(last_i[columns.max(), 0]), int(last_j[0, rows.max()])
    if (weak, small) == (ranks.weak, ranks.small):
        return best, ranks
    inside = (ranks.a <= weak) & (ranks.b <= small)
    return best, Ranks(ranks.a[inside], ranks.b[inside], weak, small)


def _best_of(toys: Ints, weak: Ints, small: Ints) -> _Candidate:
    toys, weak, small = np.broadcast_arrays(toys, weak, small)
    robots = np.maximum(weak + small, 1)  # the corner with no robot is known to be empty
    at = int(np.argmax(toys / robots))
    minutes = -(-int(toys.flat[at]) // int(robots.flat[at]))
    return _Candidate(minutes, int(weak.flat[at]), int(small.flat[at]))
