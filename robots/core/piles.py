"""The greedy on whole piles of equal toys, for inputs whose values are all tiny."""

from __future__ import annotations

import numpy as np

from robots.core.problem import Ints, Problem

_VALUES = 16  # so a pile's number fits a byte, on which a stable sort is one quick pass


def lies_in_piles(problem: Problem) -> bool:
    loads = problem.weights, problem.sizes
    return len(problem.weights) > 2 * _VALUES and all(each.max() < _VALUES for each in loads)


def queues_of(problem: Problem, k: int) -> tuple[Ints, Ints]:
    """The weak robots' toys, heaviest first, and the small robots', largest first."""
    pile = problem.weights.astype(np.uint8) * np.uint8(_VALUES) + problem.sizes.astype(np.uint8)
    toys = np.argsort(pile, kind="stable")
    ends = np.bincount(pile.astype(np.intp), minlength=_VALUES**2).cumsum().tolist()
    starts, taken_to = [0, *ends], [0, *ends]

    robots = np.bincount(problem.weak.clip(max=_VALUES).astype(np.intp)).tolist()
    for limit, count in enumerate(robots):
        room = k * count
        for size in reversed(range(_VALUES)):
            for at in range(size, limit * _VALUES, _VALUES):
                taken = min(room, ends[at] - taken_to[at])
                taken_to[at] += taken
                room -= taken

    heaviest_first = range(_VALUES**2 - 1, -1, -1)
    largest_first = sorted(heaviest_first, key=lambda at: -(at % _VALUES))
    return (
        np.concatenate([toys[starts[at] : taken_to[at]] for at in heaviest_first]),
        np.concatenate([toys[taken_to[at] : ends[at]] for at in largest_first]),
    )
