import doctest
import json
import re

import pytest

from robots.core.problem import Problem
from robots.core.schedule import schedule_for
from robots.core.solver import solve
from robots.core.writer import solution_json
from tests.support.oracles import ROOT

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_between_pages_lead_somewhere(page):
    for path, anchor in re.findall(
        r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")
    ):
        target = page.parent / (path or page.name)
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", target.read_text(encoding="utf-8"))
            assert anchor in [
                re.sub(r"[^\w -]", "", text).lower().replace(" ", "-") for text in headings
            ]


def test_the_python_example_runs():
    failed, tried = doctest.testfile(
        str(ROOT / "docs/usage.md"), module_relative=False, encoding="utf-8"
    )
    assert tried and not failed


def test_the_json_example_is_real_output():
    shown = re.search(
        r"(?s)```json(.*?)```", (ROOT / "docs/formats.md").read_text(encoding="utf-8")
    )[1]
    problem = Problem.of([7], [4], [2, 3], [8, 1])
    solution = solve(problem)
    assert json.loads(shown) == json.loads(
        "".join(solution_json(problem, solution, schedule_for(problem, solution)))
    )
