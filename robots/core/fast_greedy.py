"""The greedy of greedy.py for millions of toys: the same choices, with toys as plain numbers.

A toy is known here by its place in the rule's order, so the heap holds small integers.

>>> takers(Problem.of([7], [4], [2, 3], [8, 1]), k=1).tolist()
[0, 1]
"""

from __future__ import annotations

from array import array
from collections.abc import Callable
from heapq import heappop, heappush
from typing import Any

import numpy as np

from robots.core.greedy import GREEDY, Preference, Rule, Toy, largest
from robots.core.problem import Ints, Problem, blocks
from robots.core.ranks import ablest_first, count_above
from robots.core.schedule import NOBODY

Progress = Callable[[float], None]  # It is told what fraction of the work is done.

_NUMBER_BITS = 24  # enough for the number of any toy
_TOYS_PER_REPORT = 100_000


def takers(
    problem: Problem, k: int, rule: Rule = GREEDY, report: Progress = lambda _: None
) -> Ints:
    """Return the robot that takes each toy, or NOBODY for a toy that is left over."""
    taker = np.full(problem.counts.toys, NOBODY, np.int32)
    weak, small = turn_order(problem, rule)
    toys = preferred_first(problem, rule.prefer)
    if rule.weakest_first:
        _sweep_up(problem, weak, toys, k, taker, lambda done: report(0.1 + 0.8 * done))
    else:
        _sweep_down(problem.weak[weak], weak, problem.weights, toys, k, taker)
    report(0.9)
    if len(small) and rule.prefer is not largest:
        toys = preferred_first(problem, largest)
    limits = problem.small[small - len(weak)]
    _sweep_down(limits, small, problem.sizes, toys[taker[toys] == NOBODY], k, taker)
    return taker


def turn_order(problem: Problem, rule: Rule) -> tuple[Ints, Ints]:
    """Return the weak robots and the small ones, each in the order of their turns."""
    weak = np.argsort(problem.weak if rule.weakest_first else -problem.weak, kind="stable")
    return weak, ablest_first(problem.small) + len(weak)


def preferred_first(problem: Problem, prefer: Preference) -> Ints:
    """Return the toys in the order of this preference. Lower numbers win ties."""
    columns: Any = problem.weights, problem.sizes, None  # A preference works on arrays too.
    packed = np.asarray(prefer(Toy(*columns))).astype(np.int64)
    packed <<= _NUMBER_BITS
    packed += np.arange(len(packed), dtype=np.int32)
    packed.sort()
    packed &= (1 << _NUMBER_BITS) - 1
    return packed.astype(np.intp)


def _sweep_up(
    problem: Problem, robots: Ints, toys: Ints, k: int, taker: Ints, report: Progress
) -> None:
    """Each robot adds the toys that it is the first to lift to the heap, and takes the top k."""
    first_turn = len(robots) - count_above(problem.weak, problem.weights)[toys]
    by_turn = np.argsort(first_turn, kind="stable")
    ends = np.bincount(first_turn.astype(np.intp), minlength=len(robots)).cumsum()
    heap: list[int] = []
    taken, counts, start = array("i"), [], 0
    for end in ends[: len(robots)].tolist():
        for place in by_turn[start:end].tolist():
            heappush(heap, place)
        counts.append(min(k, len(heap)))
        if len(heap) > k:
            taken.extend([heappop(heap) for _ in range(k)])
        else:
            taken.extend(heap)
            heap.clear()
        if end // _TOYS_PER_REPORT > start // _TOYS_PER_REPORT:
            report(end / len(toys))
        start = end
    taker[toys[np.asarray(taken, np.intp)]] = np.repeat(robots, counts)


def _sweep_down(limits: Ints, robots: Ints, loads: Ints, toys: Ints, k: int, taker: Ints) -> None:
    """Each robot goes on down the list of toys. What one cannot carry, no later one can."""
    turns = zip(robots.tolist(), limits.tolist(), strict=True)
    (robot, limit), room = next(turns, (NOBODY, 0)), k
    for block in blocks(len(toys)):
        chosen = []
        for load in loads[toys[block]].tolist():
            if load >= limit:
                chosen.append(NOBODY)
                continue
            chosen.append(robot)
            room -= 1
            if not room:
                (robot, limit), room = next(turns, (NOBODY, 0)), k
        taker[toys[block]] = chosen
        if robot == NOBODY:
            return
