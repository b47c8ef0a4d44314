"""A schedule that meets the solver's answer, read off the staircase."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from robots.core.problem import Ints, Mask, Problem
from robots.core.ranks import ablest_first
from robots.core.solver import Solution
from robots.core.staircase import Grid

NOBODY = -1


class Schedule(NamedTuple):
    """By toy: the robot that takes it, and the minute. NOBODY and 0 for a toy that stays."""

    robot: Ints
    minute: Ints

    @classmethod
    def empty(cls, toys: int) -> Schedule:
        return cls(np.full(toys, NOBODY, np.int32), np.zeros(toys, np.int32))


def schedule_for(problem: Problem, solution: Solution) -> Schedule:
    """An optimal schedule; an empty one where the answer is -1."""
    schedule, k = Schedule.empty(problem.counts.toys), solution.minutes
    if k <= 0:
        return schedule
    grid = Grid(solution.ranks, numbered=True)
    column, row = grid.cells()
    toys = grid.toy_numbers()
    goes_small = _left_by_weak_robots(grid, column, row, k)

    for_small = np.flatnonzero(goes_small)
    by_row = np.argsort(row[for_small].astype(solution.ranks.b.dtype), kind="stable")
    queues = (
        (toys[np.flatnonzero(~goes_small)], ablest_first(problem.weak)),
        (toys[for_small[by_row]], ablest_first(problem.small) + len(problem.weak)),
    )
    # Each queue starts with the toys that fewest can carry, and the ablest robot takes k of them.
    for queue, robots in queues:
        busy = -(-len(queue) // k)
        schedule.robot[queue] = np.repeat(robots[:busy].astype(np.int32), k)[: len(queue)]
        schedule.minute[queue] = np.tile(np.arange(1, k + 1, dtype=np.int32), busy)[: len(queue)]
    return schedule


def _left_by_weak_robots(grid: Grid, column: Ints, row: Ints, k: int) -> Mask:
    """Each row leaves as many toys as it adds to the overload: those of the least columns."""
    stairs = grid.staircase(k)
    joins_at = stairs.joins_at[column]
    left = row > joins_at
    owed = np.diff(stairs.toys - k * stairs.width, prepend=0)
    owed -= np.bincount(row[np.flatnonzero(left)], minlength=grid.rows)

    # The toys on the staircase itself make up the rest. In grid order their rows never fall.
    on_stairs = np.flatnonzero(row == joins_at)
    their_row = row[on_stairs]
    stop = their_row.searchsorted(np.arange(grid.rows)) + owed
    left[on_stairs] = np.arange(len(on_stairs)) < stop[their_row]
    return left
