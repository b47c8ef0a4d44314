import hashlib
import json

import pytest

from robots.core.generator import FAMILIES, SUBTASKS, Dice, Recipe, generate
from robots.core.messages import InputError
from robots.core.reader import read_text
from robots.core.solver import solve
from robots.core.writer import as_text
from tests.support.oracles import FIXTURES, as_lists

FROZEN = json.loads((FIXTURES / "recipes.json").read_text())


def test_the_dice_are_splitmix64():
    state, expected = 1234567, []
    for _ in range(5):
        state = mixed = (state + 0x9E3779B97F4A7C15) % 2**64
        mixed = (mixed ^ mixed >> 30) * 0xBF58476D1CE4E5B9 % 2**64
        mixed = (mixed ^ mixed >> 27) * 0x94D049BB133111EB % 2**64
        expected.append(mixed ^ mixed >> 31)
    dice = Dice(1234567)
    assert dice.bits(2).tolist() + dice.bits(3).tolist() == expected


@pytest.mark.parametrize("family", FAMILIES)
def test_a_released_recipe_never_changes(family):
    """Links hold recipes. If this fails, mend the generator, not the hash."""
    text = as_text(generate(Recipe(family, **FROZEN["recipe"])))
    assert hashlib.sha256(text.encode()).hexdigest() == FROZEN["sha256"][family]


@pytest.mark.parametrize("family", [family for family in FAMILIES if family != "puzzle"])
@pytest.mark.parametrize("counts", [(3, 2, 40), (0, 4, 9), (4, 0, 9), (1, 1, 0), (0, 0, 3)])
def test_every_family_makes_a_legal_input(family, counts):
    problem = generate(Recipe(family, *counts, 5))
    assert problem.counts == counts
    assert as_lists(read_text(as_text(problem)).problem) == as_lists(problem)
    assert (solve(problem).minutes >= 0) == (problem.robots > 0)


@pytest.mark.parametrize("subtask", SUBTASKS)
def test_a_subtasks_counts_belong_to_it(subtask):
    assert subtask in generate(Recipe("uniform", *SUBTASKS[subtask], 1)).subtasks()


@pytest.mark.parametrize(
    "change",
    [
        {"family": "x"},
        {"toys": 10**8},
        {"weak": -1},
        {"small": 500_001},
        {"seed": 2**32},
    ],
)
def test_a_bad_recipe_is_refused(change):
    with pytest.raises(InputError):
        generate(Recipe("uniform", 1, 1, 1, 1)._replace(**change))


def test_released_puzzles_never_change():
    texts = "".join(as_text(generate(Recipe("puzzle", 0, 0, 0, seed))) for seed in range(40))
    assert hashlib.sha256(texts.encode()).hexdigest() == FROZEN["puzzles 0 to 39"]
