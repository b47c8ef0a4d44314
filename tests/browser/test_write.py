"""Write it: the editor, the student's worker and the judge together."""

import json
import re

import pytest
from playwright.sync_api import expect

from robots.core.reader import read
from robots.core.solver import solve
from tests.browser.pointing import click
from tests.browser.steps import share
from tests.browser.tampering import offline, run_the_clock_fast
from tests.browser.test_everyone import violations, violations_in_each_theme
from tests.browser.test_offline import kept
from tests.browser.waiting import drawn, has, ready, says
from tests.oracles import ROOT

MODEL = (ROOT / "robots/judge/solutions/model.py").read_text(encoding="utf-8")
SMALLEST_FIRST = MODEL.replace("sizes, -toys", "sizes, toys").replace("[-size for", "[size for")
# Sizes do not matter without small robots, so those tests pass anyway. This passes them sooner.
SMALLEST_FIRST = SMALLEST_FIRST.replace(
    "    toys = sorted",
    """    if B == 0:
        from bisect import bisect
        X = sorted(X)
        able = [A - bisect(X, weight) for weight in sorted(W, reverse=True)]
        return max(-(-n // robots) for n, robots in enumerate(able, 1)) if able[0] else -1
    toys = sorted""",
)
SIGNATURE = "def putaway(A, B, T, X, Y, W, S):\n"
STORED = ROOT / "tests/fixtures/program-v1.json"


def write(page):
    click(page, "button[data-view=write]")
    expect(page.locator("#run")).to_be_visible()
    return page


@pytest.fixture
def desk(page):
    return write(page)


def load(page, code, name="mine.py"):
    content = code if isinstance(code, bytes) else code.encode()
    page.set_input_files("#program-file", {"name": name, "mimeType": "", "buffer": content})


def editor_shows(page, code, where=".cm-content"):
    expect(page.locator(where)).to_contain_text(code)  # `says` does not enter a shadow root


def is_scored(page, points):
    has(page, "#score", "data-score", points, patience=120_000)


def scores(page, code, points):
    load(page, code)
    click(page, "#run")
    is_scored(page, points)


def saved(page):
    with page.expect_download() as saving:
        click(page, "#program-save")
    return saving.value.path().read_text(encoding="utf-8")


def test_the_model_scores_and_gives_the_students_code_back(desk):
    load(desk, "# mine")
    editor_shows(desk, "# mine")
    click(desk, "#model")
    assert saved(desk) == MODEL
    expect(desk.locator(".cm-line").last).to_be_in_viewport()
    click(desk, "#run")
    expect(desk.locator("#score[data-score]")).to_have_count(0)
    is_scored(desk, 90)
    says(desk, "Subtask 5 was not judged", "#scoring")
    click(desk, "#model")
    assert saved(desk) == "# mine"
    expect(desk.locator("#score[data-score]")).to_have_count(0)


def test_a_wrong_rule_is_drawn_and_is_one_click_from_greedy(desk):
    scores(desk, SMALLEST_FIRST, 14)
    says(desk, "take the smallest toy first", "#findings")
    drawn(desk)
    problem, _ = read([desk.input_value("#input").encode()])
    names = {}
    exec(SMALLEST_FIRST, names)
    lists = (problem.weak, problem.small, problem.weights, problem.sizes)
    got = names["putaway"](*problem.counts, *(each.tolist() for each in lists))
    assert got != solve(problem).minutes and problem.counts.toys <= 4
    says(desk, f"Your program answered {got}.", "#findings")
    assert violations_in_each_theme(desk) == []
    click(desk, "#in-greedy")
    drawn(desk, "greedy")
    expect(desk.locator("#rule")).to_have_value("smallest")
    expect(desk.locator("#desk")).to_be_hidden()


def test_a_crash_points_at_its_line_and_prints_stay_text(desk):
    prints = "    print('<img src=x>' * 9999)\n"
    counted = "    runs.append(T)\n    return len(runs) // 0 if len(runs) == 1 else 0\n"
    scores(desk, f"import bisect, fractions\nruns = []\n{SIGNATURE}{prints}{counted}", 0)
    expect(desk.locator("#subtasks [data-verdict=crash]")).to_have_count(4)  # fresh globals
    says(desk, "line 6, in putaway", "#findings")
    says(desk, "ZeroDivisionError", "#findings")
    editor_shows(desk, "// 0", ".cm-line.at-fault")
    printed = desk.locator("#findings pre", has_text="<img src=x>")
    assert len(printed.inner_text()) == 2_001 and not desk.locator("#findings img").count()

    text = desk.input_value("#input")
    scores(desk, "def putaway(:", 0)
    says(desk, "SyntaxError", "#findings")
    expect(desk.locator("#input")).to_have_value(text)
    expect(desk.locator("#in-greedy")).to_be_hidden()


def test_an_endless_loop_is_stopped_by_the_limit_or_by_the_button(desk):
    load(desk, f"{SIGNATURE}    while True:\n        pass")
    click(desk, "#run")
    says(desk, "Test 1 of", "#judging-text")
    click(desk, "#stop")
    expect(desk.locator("#judging")).to_be_hidden()
    load(desk, f"{SIGNATURE}    print('in')\n    while True:\n        pass")
    with desk.expect_event("worker") as started:
        click(desk, "#run")
    run_the_clock_fast(started.value)
    is_scored(desk, 0)
    says(desk, "did not finish within", "#findings")
    expect(desk.locator(".cm-line.at-fault")).to_have_count(1)
    expect(desk.locator("#subtasks [data-verdict=slow]")).to_have_count(4)
    assert "while True" in saved(desk)


def test_code_that_kills_its_python_costs_only_that_worker(desk):
    scores(desk, f"import os\n{SIGNATURE}    os._exit(3)", 0)
    says(desk, "Python stopped while it ran", "#findings")


def test_keys_files_and_links(desk):
    load(desk, "x = 'é'".encode("utf-16"))
    editor_shows(desk, "x = 'é'")
    desk.click(".cm-content")
    for key in ("Tab", "Space", "ArrowLeft", "PageDown"):
        desk.keyboard.press(key)
    assert saved(desk) == "    x = 'é' "
    desk.focus(".cm-content")
    desk.keyboard.press("Escape")
    desk.keyboard.press("Tab")
    expect(desk.locator("#run")).to_be_focused()
    for content, name, words in (
        ("int main() {}", "sol.cpp", "sol.cpp is not Python"),
        (b"PK\3\4\0\0", "sol.py", "cannot be read as text"),
        ("#" * 500_001, "long.py", "too large"),
    ):
        load(desk, content, name)
        says(desk, words, "#status")
    assert saved(desk) == "    x = 'é' "
    link = share(desk)
    click(desk, "button[data-view=schedule]")
    assert share(desk) == link


def test_it_loads_on_demand_keeps_the_code_and_works_offline_on_a_phone(phone, lasting_server):
    page, server = phone, lasting_server("phone")
    kept(page, "page")
    assert not [path for path in server.requests if re.search("write|codemirror|rest", path)]
    page.evaluate("kept => localStorage.setItem('robots-program', kept)", STORED.read_text("utf-8"))
    editor_shows(write(page), "یک راه‌حل")
    page.click(".cm-content")
    page.keyboard.press("ControlOrMeta+End")
    page.keyboard.type("# more")
    kept(page, "write")

    with offline(page, server):
        page.reload()
        assert saved(ready(page)) == json.loads(STORED.read_text("utf-8"))["code"] + "# more"
        page.check("#fifth")
        click(page, "#run")
        says(page, "Score: 0 of 100", "#score")
        expect(page.locator("#score")).to_be_in_viewport()
        expect(page.locator("#finding")).to_be_in_viewport()
        page.select_option("#language", "fa")
        says(page, "پاسخ درست", "#findings")
        assert page.evaluate("document.documentElement.scrollWidth") == 390
        assert violations(page) == []
        page.select_option("#language", "en")  # for the next test
        says(page, "Score: 0 of 100", "#score")
