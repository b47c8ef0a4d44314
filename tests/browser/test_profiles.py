"""What the other tests rely on: tabs are kept apart, have screens and show faults; waits end."""

import pytest

from tests.browser.devices import DESKTOP, PHONE
from tests.browser.pointing import click
from tests.browser.waiting import has
from tests.servers import serving


def test_a_new_server_gives_a_tab_with_nothing_stored(profile, site):
    with profile.new_tab() as page:
        for _ in range(2):
            with serving(site) as server:
                page.goto(server.address + "licences.txt")
                assert page.evaluate("localStorage.length") == 0
                page.evaluate("localStorage.visited = 'yes'")
                assert server.requests[0].endswith("licences.txt")


@pytest.mark.parametrize(
    ("device", "seen"), [(DESKTOP, [1366, 768, "fine"]), (PHONE, [390, 844, "coarse"])]
)
def test_a_tab_has_its_devices_screen_and_pointer(device, seen, profile, home):
    pointers = "['fine', 'coarse'].filter((kind) => matchMedia(`(pointer: ${kind})`).matches)"
    with profile.new_tab(device) as page:
        page.goto(home + "licences.txt")
        page.set_content('<meta name="viewport" content="width=device-width">')
        assert page.evaluate(f"[innerWidth, innerHeight, ...{pointers}]") == seen


def test_a_foreign_request_fails_and_is_a_fault(profile, home):
    foreign = "http://robots.invalid/"
    with profile.new_tab() as page:
        page.goto(home + "licences.txt")
        with page.expect_event("requestfailed", lambda request: request.url == foreign):
            page.evaluate("address => fetch(address).catch(() => {})", foreign)
    assert profile.take_faults() == [foreign]


def test_a_wait_outlasts_a_reload_and_fails_with_what_it_found(profile, home):
    with profile.new_tab() as page:
        page.goto(home + "licences.txt")
        page.add_init_script("onload = () => { document.body.id = 'second'; }")
        # The reload begins only once the wait has looked at the first document.
        page.evaluate("() => { document.querySelector = () => location.reload(); }")
        has(page, "body", "id", "second")
        with pytest.raises(AssertionError, match=r'third.*<body id="second"'):
            has(page, "body", "id", "third", patience=50)


def test_a_click_follows_a_control_that_moves_and_presses_no_other(profile, home):
    with profile.new_tab() as page:
        page.goto(home + "licences.txt")
        page.set_content(
            """<script>var pressed = []; onclick = ({ target }) => pressed.push(target.id)</script>
            <button id="other" hidden>A</button>
            <button id="shy" onmouseover="other.hidden = false">A</button>"""
        )
        click(page, "#shy")
        assert page.evaluate("pressed") == ["shy"]
