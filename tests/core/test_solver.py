from itertools import combinations_with_replacement, product

import numpy as np
import pytest

from robots import putaway
from robots.core import greedy, solver
from robots.core.checker import WrongAnswer, check_corner, check_schedule
from robots.core.generator import FAMILIES, Recipe, generate
from robots.core.problem import CONTEST, MAX_VALUE, Problem
from robots.core.ranks import count_above
from robots.core.reader import read, read_text
from robots.core.schedule import schedule_for
from robots.core.solver import solve
from tests.support.oracles import CONTEST_TESTS, EXAMPLE, brute_force, flow_clears, random_problem


def certified(problem):
    """The solver's answer, once its own schedule and corner have proved it."""
    solution = solve(problem)
    check_corner(problem, solution.minutes, solution.bottleneck)
    if solution.minutes > 0:
        check_schedule(problem, solution.minutes, *schedule_for(problem, solution))
    return solution.minutes


def test_the_statements_examples():
    weights, sizes = [4, 8, 2, 7, 1, 5, 3, 8, 7, 10], [6, 5, 3, 9, 8, 1, 3, 7, 6, 5]
    assert putaway(3, 2, 10, [6, 2, 9], [4, 7], weights, sizes) == 3
    assert putaway(2, 1, 3, [2, 5], [2], [3, 5, 2], [1, 3, 2]) == -1


@pytest.mark.parametrize("file", CONTEST_TESTS, ids=lambda file: file.stem)
def test_contest_tests(file):
    problem = read([file.read_bytes()]).problem
    expected = int(file.with_suffix(".out").read_text())
    assert certified(problem) == greedy.fewest_minutes(problem) == expected


def test_every_small_case_against_brute_force():
    limits = [c for count in range(3) for c in combinations_with_replacement((2, 3), count)]
    points = list(product((1, 2, 3), repeat=2))
    floors = [c for count in (1, 2, 3) for c in combinations_with_replacement(points, count)]
    for weak, small, toys in product(limits, limits, floors):
        problem = Problem.of(weak, small, *zip(*toys, strict=True))
        assert certified(problem) == greedy.fewest_minutes(problem) == brute_force(problem)


def test_random_cases_against_max_flow(monkeypatch):
    """A coarser grid sends small inputs down the paths that only large ones would take."""
    for seed in range(300):
        problem = random_problem(seed, robots=40, toys=150)
        minutes = greedy.fewest_minutes(problem)
        for coarse_bits in (2, 4, 16):
            monkeypatch.setattr(solver, "_COARSE_BITS", coarse_bits)
            assert certified(problem) == minutes, (seed, coarse_bits)
        if minutes == -1:
            assert not flow_clears(problem, problem.counts.toys)
        else:
            assert flow_clears(problem, minutes) and not flow_clears(problem, minutes - 1)


def test_many_equal_toys_of_tiny_values():
    for seed in range(200):
        dice = np.random.default_rng(seed)
        limits = (dice.integers(1, 20, dice.integers(5)) for _ in "XY")
        problem = Problem.of(*limits, *dice.integers(1, 14 + seed % 4, (2, 60)))
        assert certified(problem) == greedy.fewest_minutes(problem)


def test_medium_cases_against_the_checker():
    answers = {certified(random_problem(seed, robots=3000, toys=20_000)) for seed in range(60)}
    assert len(answers) > 10


@pytest.mark.parametrize("family", [family for family in FAMILIES if family != "puzzle"])
def test_full_size_against_the_checker(family):
    assert certified(generate(Recipe(family, *CONTEST, 7))) >= 10


@pytest.mark.parametrize("robots", [255, 256, 65_535, 65_536, 200_000])
def test_counts_at_the_edges_of_integer_types(robots):
    limits, values = np.arange(robots) + 2, np.repeat(np.arange(robots) + 1, 3)
    assert certified(Problem.of(limits, limits, values, values)) == 2


def test_ranks_against_binary_search():
    for seed in range(200):
        limits, _, values, _ = random_problem(seed, robots=500, toys=500)
        near = np.concatenate([limits - 1, limits, limits + 1, [1, MAX_VALUE]]).clip(1, MAX_VALUE)
        values = np.concatenate([values, near]).astype(np.int32)
        expected = len(limits) - np.sort(limits).searchsorted(values, "right")
        assert count_above(limits, values).tolist() == expected.tolist()


@pytest.mark.parametrize("make", [list, tuple, np.array, lambda v: np.array(v, np.int32)])
def test_putaway_leaves_its_arguments_alone(make):
    lists = [9, 3], [5], [8, 1, 4], [7, 9, 2]
    given = [make(values) for values in lists]
    answer = putaway(2, 1, 3, *given)
    assert (answer, type(answer)) == (1, int)
    assert [list(values) for values in given] == list(lists)


def test_putaway_without_toys_or_robots():
    assert putaway(1, 0, 0, [5], [], [], []) == 0
    assert putaway(0, 0, 1, [], [], [1], [1]) == -1


@pytest.mark.parametrize("bad", [0, -3, 2.5, MAX_VALUE + 1, 2**32 + 2, 2**70, "4", None, np.nan])
def test_putaway_refuses_bad_values(bad):
    with pytest.raises(ValueError, match="W must hold whole numbers"):
        putaway(1, 0, 1, [5], [], [bad], [1])


def test_putaway_refuses_counts_that_disagree():
    with pytest.raises(ValueError, match="A is 2, but its list holds 1"):
        putaway(2, 0, 1, [5], [], [1], [1])


@pytest.mark.parametrize(
    ("robot", "minute", "fault"),
    [
        ([0, 1], [1, 2], "outside the time"),
        ([0, 2], [1, 1], "no robot"),
        ([1, 0], [1, 1], "cannot carry"),
        ([0, 0], [1, 1], "two toys"),
        ([0], [1], "not every toy"),
    ],
)
def test_the_checker_refuses_a_wrong_schedule(robot, minute, fault):
    problem = Problem.of([7], [4], [2, 3], [4, 1])
    with pytest.raises(WrongAnswer, match=fault):
        check_schedule(problem, 1, np.array(robot), np.array(minute))


@pytest.mark.parametrize(
    ("minutes", "corner", "fault"),
    [(3, (6, 4, 6, 2), "miscounted"), (4, (6, 4, 5, 2), "fewer"), (-1, (6, 4, 5, 2), "reach")],
)
def test_the_checker_refuses_a_wrong_corner(minutes, corner, fault):
    with pytest.raises(WrongAnswer, match=fault):
        check_corner(read_text(EXAMPLE).problem, minutes, corner)


@pytest.mark.parametrize(
    ("counts", "subtasks"),
    [
        ((1, 1, 2), [1, 3, 4, 5]),
        ((2, 0, 2), [1, 2, 3, 4, 5]),
        ((25, 26, 50), [4, 5]),
        ((500, 500, 10_001), [5]),
        ((50_001, 0, 1), []),
        ((1, 1, 0), []),
    ],
)
def test_subtasks(counts, subtasks):
    assert generate(Recipe("uniform", *counts, 1)).subtasks() == subtasks
