"""Scripts import these modules, so their names and parameters stay. The list is frozen."""

import inspect
from functools import reduce
from importlib import import_module

import pytest

from tests.support.oracles import ROOT

RELEASED = (ROOT / "tests/fixtures/released-names.txt").read_text(encoding="utf-8").splitlines()


@pytest.mark.parametrize("module", sorted({line.split()[0] for line in RELEASED}))
def test_every_released_name_is_there_and_its_parameters_still_come_first(module):
    for _, name, *released in (line.split() for line in RELEASED if line.split()[0] == module):
        found = reduce(getattr, name.split("."), import_module(module))
        if released:
            parameters = [each for each in inspect.signature(found).parameters if each != "self"]
            assert parameters[: len(released)] == released, name
