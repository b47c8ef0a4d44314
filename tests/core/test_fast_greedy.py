import numpy as np
import pytest

from robots.core.fast_greedy import takers
from robots.core.generator import FAMILIES, Recipe, generate
from robots.core.greedy import RULES, as_schedule, turns
from robots.core.schedule import NOBODY
from robots.core.solver import solve
from tests.support.oracles import random_problem


@pytest.mark.parametrize("rule", RULES.values(), ids=RULES)
def test_it_makes_the_choices_of_the_plain_greedy(rule):
    small = [random_problem(seed) for seed in range(150)]
    larger = [generate(Recipe(family, 300, 20, 2_000, 1)) for family in FAMILIES]
    for problem in small + larger:
        for k in (1, 2, 7, 1_000):
            expected = as_schedule(problem, turns(problem, k, rule)).robot
            assert takers(problem, k, rule).tolist() == expected.tolist()


@pytest.mark.parametrize("counts", [(70_000, 300, 250_000), (2, 1, 120_000), (0, 5, 70_000)])
def test_on_many_toys_the_solvers_answer_is_the_least_k_that_works(counts):
    problem, heard = generate(Recipe("crowded", *counts, 1)), []
    k = solve(problem).minutes
    taker = takers(problem, k, report=heard.append)
    limits = np.concatenate([problem.weak, problem.small])
    loads = np.where(taker < len(problem.weak), problem.weights, problem.sizes)
    assert taker.min() >= 0 and np.bincount(taker).max() == k and (loads < limits[taker]).all()
    assert NOBODY in takers(problem, k - 1)
    assert heard == sorted(heard) and 0 < heard[0] <= heard[-1] < 1
