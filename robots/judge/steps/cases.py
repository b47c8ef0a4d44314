"""The tests of each function, the same on every run."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from robots.core.generator import Dice
from robots.core.problem import Problem
from robots.judge.outcome import Function, Toy
from robots.judge.suite import SMALL_TOYS, suite
from robots.lesson.examples import EXAMPLES, Example

_SEED = 2013
_EVERY_NTH_OF_THE_SUITE = 3


class Case(NamedTuple):
    """For `choose`, the problem has one robot, and it is weak."""

    problem: Problem
    k: int

    @property
    def toys(self) -> list[Toy]:
        return list(zip(self.problem.weights.tolist(), self.problem.sizes.tolist(), strict=True))


# Each function's first test is drawn when it has passed them all.
_FIRST: dict[Function, Case] = {
    "choose": Case(
        Example([7], [], [(2, 6), (4, 2), (5, 8), (7, 9), (1, 3), (6, 5), (9, 7), (3, 4)]).problem,
        3,
    ),
    "left_over": Case(EXAMPLES["statement"].problem, 2),
}


def cases_for(function: Function) -> list[Case]:
    return [_FIRST[function], *(_one_robot() if function == "choose" else _every_robot())]


def without_ties() -> Iterator[Case]:
    """Weak robots alone, and no value twice, so that what stays shows the rule that was used."""
    dice = Dice(_SEED)
    for number in range(8):
        values, sizes = (dice.bits(count).argsort() + 1 for count in (15, 12))
        yield Case(Problem.of(values[:3], [], values[3:], sizes), 1 + number % 2)


def _one_robot() -> Iterator[Case]:
    dice = Dice(_SEED)
    for number in range(48):
        count, top = 1 + number % 12, (3, 6, 12, 30, 9)[number % 5]
        limit, weights, sizes = (dice.roll(length, 1, top) for length in (1, count, count))
        yield Case(Problem(limit, limit[:0], weights, sizes), int(dice.roll(1, 1, 5)[0]))


def _every_robot() -> Iterator[Case]:
    """The judge's small tests, each with a k at which the robots have little room to spare."""
    for number, test in enumerate(suite({3}, SMALL_TOYS).tests):
        if test.is_trap or number % _EVERY_NTH_OF_THE_SUITE == 0:
            problem = test.problem()
            yield Case(problem, -(-problem.counts.toys // problem.robots))
