import pytest
from playwright.sync_api import expect, sync_playwright

from robots.core.generator import Recipe, generate
from robots.core.problem import CONTEST
from robots.core.solver import solve
from robots.core.writer import as_text
from tests.browser.profiles import Profile, start_over
from tests.browser.steps import PATIENCE_MS, PHONE, answers, ready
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
    # An emulated GPU would only take time from Python.
    return playwright.chromium.launch(
        executable_path=find_chromium(), args=[LOOPBACK_ONLY, "--disable-gpu"]
    )


@pytest.fixture
def server(site):
    with serving(site) as started:
        yield started


@pytest.fixture
def visit(browser, server):
    """Open the page in a new profile, for a test that is about a first visit or leaves a mark."""
    profiles = []

    def visit(address="", *, wait=True, **options):
        profiles.append(Profile(browser, **options))
        page = profiles[-1].open(address if "://" in address else server.address + address)
        return ready(page) if wait else page

    yield visit
    for profile in profiles:
        profile.context.close()
    assert [fault for profile in profiles for fault in profile.faults] == []


@pytest.fixture(scope="session")
def home(site):
    """The address of the shared pages."""
    with serving(site) as started:
        yield started.address


@pytest.fixture(scope="session")
def started_pages():
    return {}


@pytest.fixture
def borrow(browser, home, started_pages, request):
    """A page whose Python has already started, as on a first visit. A failed test's is closed."""
    borrowed, failures = {}, request.session.testsfailed

    def borrow(name, query="", **options):
        if name in started_pages:
            profile, page = borrowed[name] = started_pages.pop(name)
            start_over(page, home + query, profile.viewport)
        else:
            profile = Profile(browser, **options)
            page = profile.open(home + query)
            borrowed[name] = profile, page
        answers(ready(page), 3)
        return page

    yield borrow
    faults = [fault for profile, _ in borrowed.values() for fault in profile.faults]
    if faults or request.session.testsfailed > failures:
        for profile, _ in borrowed.values():
            profile.context.close()
    else:
        started_pages |= borrowed
    assert faults == []


@pytest.fixture
def page(borrow):
    return borrow("desktop")


@pytest.fixture
def phone(borrow):
    return borrow("phone", **PHONE)


@pytest.fixture
def persian(borrow):
    return borrow("fa", "?lang=fa")


@pytest.fixture(scope="session")
def million(tmp_path_factory):
    """A full-size file, its recipe and its answer."""
    recipe = Recipe("crowded", *CONTEST, 1)
    problem, file = generate(recipe), tmp_path_factory.mktemp("large") / "million.in"
    file.write_text(as_text(problem))
    return file, recipe, solve(problem).minutes
