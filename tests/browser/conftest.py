from contextlib import ExitStack
from functools import cache

import pytest
from playwright.sync_api import expect, sync_playwright

from robots.core.generator import Recipe, generate
from robots.core.problem import CONTEST
from robots.core.solver import solve
from robots.core.writer import as_text
from tests.browser.devices import DESKTOP, PHONE, prefer_language
from tests.browser.profiles import Profile, start_over
from tests.browser.waiting import PATIENCE_MS, answers, ready
from tests.browsers import find_chromium, find_headless_shell, find_nginx
from tests.servers import serving, serving_by_nginx

# Below Playwright's routing, so that it also holds for workers and leaves the cache working.
LOOPBACK_ONLY = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost"
# Then a profile's tabs share Python's machine code, whose making is most of a start's cost.
ONE_PROCESS = "--process-per-site"
# Fewer processes and threads, and less optimising of wasm that will soon be closed.
FRUGAL = (
    "--in-process-gpu",
    "--enable-features=NetworkServiceInProcess2",
    "--js-flags=--wasm-tiering-budget=60000000 --no-wasm-inlining --single-threaded",
)

expect.set_options(timeout=PATIENCE_MS)


def pytest_collection_modifyitems(items):
    """One process has `page` and `phone`, and another the rest, so no shared page starts twice."""
    for test in items:
        fixtures = {*test.fixturenames}
        if "browser" in fixtures and not test.get_closest_marker("xdist_group"):
            shares_page = "borrow" in fixtures and fixtures & {"page", "phone"}
            test.add_marker(pytest.mark.xdist_group("page" if shares_page else "tabs"))


@pytest.fixture(scope="session")
def playwright():
    with sync_playwright() as started:
        yield started


def launch(playwright, program, *flags, **options):
    # An emulated GPU would only take time from Python.
    flags = [LOOPBACK_ONLY, ONE_PROCESS, "--disable-gpu", *flags]
    return playwright.chromium.launch(executable_path=program, args=flags, **options)


@pytest.fixture(scope="session")
def browser(playwright):
    return launch(playwright, find_headless_shell() or find_chromium(), *FRUGAL)


@pytest.fixture
def whole_chromium(playwright):
    """The headless shell has none of the privacy settings that deny storage to a frame."""
    brief = "--js-flags=--liftoff-only"  # it is closed before optimised wasm would pay
    with launch(playwright, find_chromium(), brief, channel="chromium") as browser:
        yield browser


@pytest.fixture
def server(site):
    with serving(site) as started:
        yield started


@pytest.fixture(scope="session")
def lasting_server(site, tmp_path_factory):
    """Gives the server of the shared page of this name, which runs until the last test."""
    with ExitStack() as servers:

        @cache
        def server_of(name):
            if name == "fa" and (nginx := find_nginx()):
                scratch = tmp_path_factory.mktemp("nginx")
                return servers.enter_context(serving_by_nginx(nginx, site, scratch))
            return servers.enter_context(serving(site))

        yield server_of


@pytest.fixture(scope="session")
def home(lasting_server):
    """The address of the shared `page`."""
    return lasting_server("desktop").address


@pytest.fixture(scope="session")
def profile(browser, site, home):
    """Tests are kept apart within it, since each has its origin."""
    profile = Profile(browser)
    profile.keep_compiled(home, next(site.rglob("*.wasm")).relative_to(site).as_posix())
    return profile


@pytest.fixture
def watched(profile):
    """The profile, in which a fault fails the test."""
    yield profile
    assert profile.take_faults() == []


@pytest.fixture
def visit(watched, server):
    """A first visit: a new tab at a new origin, of which the browser has nothing stored."""
    with ExitStack() as tabs:

        def visit(address="", *, wait=True, device=DESKTOP, keeps_offline=False, prepare=None):
            page = tabs.enter_context(watched.new_tab(device, keeps_offline=keeps_offline))
            if prepare:
                prepare(page)
            page.goto(server.address + address, wait_until="domcontentloaded")
            return ready(page) if wait else page

        yield visit


@pytest.fixture(scope="session")
def started_pages():
    return {}


@pytest.fixture
def borrow(watched, lasting_server, started_pages, request):
    """A page whose Python has already started, as on a first visit. A failed test's is closed."""
    borrowed, failures = {}, request.session.testsfailed

    def borrow(name, device=DESKTOP, language="en"):
        address = lasting_server(name).address
        if name in started_pages:
            page = borrowed[name] = started_pages.pop(name)
            page.bring_to_front()  # a tab behind another gets one frame a second
            start_over(page, address, device)
        else:
            page = borrowed[name] = watched.new_tab(device, keeps_offline=True)
            prefer_language(page, language)
            page.goto(address, wait_until="domcontentloaded")
        answers(ready(page), 3)
        return page

    yield borrow
    if request.session.testsfailed > failures:
        for page in borrowed.values():
            page.close()
    else:
        started_pages |= borrowed


@pytest.fixture
def page(borrow):
    return borrow("desktop")


@pytest.fixture
def phone(borrow, lasting_server):
    """Also the page of whoever is sent a link. Its server, as older ones, has no type for wasm."""
    lasting_server("phone").types = {".wasm": "application/octet-stream"}
    return borrow("phone", device=PHONE)


@pytest.fixture
def persian(borrow):
    """Its server is nginx, where there is one."""
    return borrow("fa", language="fa-IR")


@pytest.fixture(scope="session")
def million(tmp_path_factory):
    """A full-size file, its recipe and its answer."""
    recipe = Recipe("crowded", *CONTEST, 1)
    problem, file = generate(recipe), tmp_path_factory.mktemp("large") / "million.in"
    file.write_text(as_text(problem))
    return file, recipe, solve(problem).minutes
