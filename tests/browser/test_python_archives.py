"""The standard library and numpy are split in two, and only figures need the second part."""

import gzip
import json
import re
from pathlib import Path

from robots.site.python_archives import LAZY_STDLIB
from tests.browser.fault_injection import python_of
from tests.support.oracles import FIXTURES

EVERY_PATH = Path(__file__).with_name("every_path.py").read_text(encoding="utf-8")


def run(page, code):
    return python_of(page).evaluate(
        "code => pyodide.runPython(code, { globals: pyodide.toPy({}) })", code
    )


def has_fetched_the_lazy_stdlib(page):
    fetched = python_of(page).evaluate("performance.getEntries().map(({ name }) => name)")
    return any(name.endswith(LAZY_STDLIB) for name in fetched)


def modules(paths):
    return {re.sub(r"^/lib/python[\d.]+(zip)?|c$", "", path) for path in paths}


def test_no_path_but_a_figures_needs_the_lazy_stdlib_which_is_fetched_on_demand(visit, site):
    page = visit()
    inputs = [path.read_bytes() for path in FIXTURES.glob("*/*") if path.is_file()]
    report = json.loads(run(page, f"{EVERY_PATH}\ntake_every_path({inputs})\nreport()"))
    index = gzip.decompress(next(site.rglob(LAZY_STDLIB)).read_bytes()).partition(b"\n")[0]
    imported, lazy = modules(report["imported"]), modules(json.loads(index))
    assert report["unasked"] == [] and len(imported) > 200 and "/decimal.py" in lazy
    assert imported & lazy == set()
    assert not has_fetched_the_lazy_stdlib(page)

    code = "import fractions, numpy; str(fractions.Fraction(numpy.linalg.det([[0.5]])))"
    assert run(page, code) == "1/2"
    assert has_fetched_the_lazy_stdlib(page)
