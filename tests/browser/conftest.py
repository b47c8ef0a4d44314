import pytest
from playwright.sync_api import expect, sync_playwright

from robots.core.generator import Recipe, generate
from robots.core.problem import CONTEST
from robots.core.solver import solve
from robots.core.writer import as_text
from tests.browser.steps import PATIENCE_MS, ready
from tests.browsers import find_chromium
from tests.servers import serving

# Below Playwright's routing, so that it also holds for workers and leaves the cache working.
LOOPBACK_ONLY = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost"

expect.set_options(timeout=PATIENCE_MS)


@pytest.fixture(scope="session")
def playwright():
    with sync_playwright() as started:
        yield started


@pytest.fixture(scope="session")
def browser(playwright):
    return playwright.chromium.launch(executable_path=find_chromium(), args=[LOOPBACK_ONLY])


@pytest.fixture
def server(site):
    with serving(site) as started:
        yield started


@pytest.fixture
def visit(browser, server):
    """Open the page in a new profile. An uncaught error or a foreign request fails the test."""
    contexts, faults = [], []

    def check_request(request):
        if not request.url.removeprefix("blob:").startswith(
            ("http://127.0.0.1:", "http://localhost:", "file:")
        ):
            faults.append(request.url)

    def visit(address="", *, wait=True, **options):
        defaults = {
            "viewport": {"width": 1366, "height": 768},
            "permissions": ["clipboard-read", "clipboard-write"],
            "service_workers": "block",  # storing the site at every visit would only slow the tests
        }
        context = browser.new_context(**defaults | options)
        contexts.append(context)
        context.set_default_timeout(PATIENCE_MS)
        context.on("request", check_request)
        context.on(
            "weberror", lambda error: faults.append(error.error.stack or error.error.message)
        )
        context.on(
            "console",
            lambda message: "Security Policy" in message.text and faults.append(message.text),
        )
        page = context.new_page()
        page.goto(
            address if "://" in address else server.address + address, wait_until="domcontentloaded"
        )
        return ready(page) if wait else page

    yield visit
    for context in contexts:
        context.close()
    assert faults == []


@pytest.fixture
def page(visit):
    return visit()


@pytest.fixture(scope="session")
def million(tmp_path_factory):
    """A full-size file, its recipe and its answer."""
    recipe = Recipe("crowded", *CONTEST, 1)
    problem, file = generate(recipe), tmp_path_factory.mktemp("large") / "million.in"
    file.write_text(as_text(problem))
    return file, recipe, solve(problem).minutes
