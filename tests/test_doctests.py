"""Every example in a docstring runs. The modules are found by their text, so none is missed."""

import doctest
from importlib import import_module

import pytest

from tests.support.oracles import ROOT

MODULES = [
    ".".join(file.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__")
    for file in sorted(ROOT.glob("robots/**/*.py"))
    if "\n>>> " in file.read_text(encoding="utf-8").replace("    ", "")
]


def test_the_search_finds_the_modules():
    assert {"robots", "robots.core.solver", "robots.judge.judging"} <= {*MODULES}


@pytest.mark.parametrize("name", MODULES)
def test_the_examples_run(name):
    failed, tried = doctest.testmod(import_module(name))
    assert tried and not failed
