"""What the other tests rely on: a shared page is as good as new, and faults are seen."""

import pytest
from playwright.sync_api import expect

from tests.browser.devices import DESKTOP, resize
from tests.browser.profiles import Profile
from tests.browser.shared_page import SharedPage
from tests.browser.steps import show, solve
from tests.browser.waiting import drawn, is_at


def test_a_shared_page_serves_again_only_if_it_is_as_it_started(browser, server):
    shared = SharedPage(browser, server, DESKTOP)
    with shared.profile.context:
        page = shared.page
        solve(page, "1 0 2\n5\n1 1\n2 2", 2)
        show(page, "proof")
        resize(page, 800, 600)
        assert shared.put_back() == ""
        drawn(page, "schedule")
        expect(page.locator("#answer")).to_have_attribute("data-minutes", "3")

        for damage, difference, repair in (
            ("localStorage.left = 'behind'", '"left": "behind"', "localStorage.clear()"),
            ("performance.now = () => 0; 0", '"now"', "delete performance.now"),
        ):
            page.evaluate(damage)
            assert difference in shared.put_back()
            page.evaluate(repair)
            assert shared.put_back() == ""

        page.click("#lesson-start")  # This loads the lesson's script.
        is_at(page, "one-robot")
        assert "It has loaded" in shared.put_back()


@pytest.mark.parametrize(
    ("name", "seen"), [("page", [1366, 768, "fine"]), ("phone", [390, 844, "coarse"])]
)
def test_a_page_has_its_devices_screen_and_pointer(name, seen, request):
    pointers = "['fine', 'coarse'].filter((kind) => matchMedia(`(pointer: ${kind})`).matches)"
    page = request.getfixturevalue(name)
    assert page.evaluate(f"[innerWidth, innerHeight, ...{pointers}]") == seen


def test_a_foreign_request_fails_and_is_a_fault(browser, server):
    foreign = server.address.replace("127.0.0.1", "foreign.localhost")
    profile = Profile(browser)
    with profile.context, profile.context.new_page() as page:
        page.goto(server.address + "licences.txt")
        with page.expect_event("requestfailed", lambda request: request.url == foreign):
            page.evaluate("address => fetch(address, { mode: 'no-cors' }).catch(() => {})", foreign)
    assert profile.take_faults() == [foreign]
