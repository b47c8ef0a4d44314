"""What the other tests rely on: their tabs are kept apart, and a fault is noticed."""

from tests.servers import serving


def test_a_new_server_gives_a_tab_with_nothing_stored(profile_of, site):
    with profile_of("desktop").new_tab() as page:
        for _ in range(2):
            with serving(site) as server:
                page.goto(server.address + "licences.txt")
                assert page.evaluate("localStorage.length") == 0
                page.evaluate("localStorage.visited = 'yes'")
                assert server.requests[0].endswith("licences.txt")


def test_a_foreign_request_fails_and_is_a_fault(profile_of, home):
    profile, foreign = profile_of("desktop"), "http://robots.invalid/"
    with profile.new_tab() as page:
        page.goto(home + "licences.txt")
        with page.expect_event("requestfailed", lambda request: request.url == foreign):
            page.evaluate("address => fetch(address).catch(() => {})", foreign)
    assert profile.take_faults() == [foreign]
