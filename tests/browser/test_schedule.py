import pytest
from playwright.sync_api import expect

from robots.core.generator import Recipe, generate
from robots.core.writer import as_text
from tests.browser.devices import resize
from tests.browser.steps import paste, solve
from tests.browser.waiting import answers, pictures_until, says
from tests.support.browsers import pixel_of

PAUSED = "#play:not(.playing)"


def test_playback_by_buttons_keys_and_timeline(page):
    timeline = page.locator("#timeline")
    page.click("#step-forward")
    says(page, "Minute 1: X0 takes toy 0")
    expect(page.locator("#table td.now")).to_have_text(["0", "4", "3", "", "1"])
    page.keyboard.press("ArrowRight")
    expect(page.locator("#table td.now")).to_have_text(["2", "", "7", "", "9"])
    page.keyboard.press("ArrowLeft")
    page.click("#step-back")
    expect(timeline).to_have_value("0")
    page.keyboard.press("Space")
    expect(page.locator("#play")).to_have_accessible_name("Pause")
    page.keyboard.press("Space")
    expect(page.locator("#play")).to_have_accessible_name("Play")
    timeline.fill("3")
    says(page, "The floor is clear")
    page.select_option("#speed", "2")
    page.click("#play")
    assert pictures_until(page, PAUSED, enough=5) > 4  # more than the four resting pictures
    expect(page.locator(PAUSED)).to_be_visible()
    expect(timeline).to_have_value("3")


def test_with_reduced_motion_nothing_travels(page):
    page.emulate_media(reduced_motion="reduce")
    page.select_option("#speed", "4")
    page.click("#play")
    assert pictures_until(page, PAUSED, enough=4) <= 3
    says(page, "The floor is clear")


def test_pointing_at_a_toy_and_a_robot(page):
    answers(page, 3)
    page.mouse.move(*pixel_of(page, "7"))
    says(
        page,
        "Can go with X2.Not with Y1: the toy is exactly on the limit",
        "#card",
    )
    says(page, "X2 takes it in minute 2", "#card")
    page.mouse.move(*pixel_of(page, "X0"))
    says(page, "Can carry 5 toys.Takes toys 0, 2, 6.", "#card")
    page.mouse.move(0, 0)
    expect(page.locator("#card")).to_be_empty()


def test_200000_minutes_play_to_the_end(page):
    solve(page, "1 0 200000\n5\n" + "1 1\n" * 200_000, 200_000)
    page.select_option("#speed", "4")
    page.click("#play")
    says(page, "Minute 200,000: X0 takes toy")
    expect(page.locator("#table th.now")).to_have_text("200000")


@pytest.mark.parametrize("width", [1024, 1366])
def test_it_all_fits_a_projector_and_the_plot_is_largest(width, page):
    resize(page, width, 768)
    paste(page, as_text(generate(Recipe("tight", 20, 20, 400, 1))))
    answers(page, 10)
    size = "[document.documentElement.scrollWidth, document.documentElement.scrollHeight]"
    assert page.evaluate(size) == [width, 768]
    boxes = {
        name: page.locator(name).bounding_box()
        for name in ("#plot", "#panel", "#source", "#player")
    }
    assert max(boxes, key=lambda name: boxes[name]["width"] * boxes[name]["height"]) == "#plot"
    page.click("#rows-next")
    says(page, "Robots 11–20 of 40", "#paging")
