"""The lesson, as a student on a phone and a teacher with a clicker go through it."""

import re

from playwright.sync_api import expect

from robots.lesson.chapters import CHAPTERS
from tests.browser.axe import violations
from tests.browser.pointing import drag
from tests.browser.steps import choose
from tests.browser.waiting import answers, drawn, is_at, says
from tests.support.browsers import pixel_of


def test_a_student_on_a_phone_finds_the_rule_the_swap_and_the_corner(phone):
    page = phone
    page.emulate_media(reduced_motion="reduce")

    def point_at(*names):
        for name in names:
            page.touchscreen.tap(*pixel_of(page, name))

    def learns(words):
        says(page, words, "#moral")
        for part in ("#plot", "#narration", "#moral", "#lesson-next"):
            expect(page.locator(part)).to_be_in_viewport(ratio=0.95)
        page.tap("#lesson-next")
        drawn(page, "lesson")

    page.tap("#lesson-start")
    is_at(page, "one-robot")
    expect(page.locator("#figures svg")).to_have_count(2)
    expect(page.locator("#plot")).to_have_css("opacity", "0")
    choose(page, "Draw them on a chart")
    says(page, "Drag the toy")
    drag(page, "0", to="X0")
    learns("on the line is too heavy")
    choose(page, "Draw them on a chart", "Both")
    says(page, "Not quite. Weight 3 is under 6, so X0 can. Size 8 is not under 5, so Y0 cannot.")
    choose(page, "Next toy", "Only Y0", "Next toy", "Both", "Next toy", "Neither")
    learns("Some toys fit nobody")
    point_at("0", "X0", "1", "X0", "2", "X1", "3", "X1", "4", "Y0", "5", "X1")
    says(page, "It slipped when you gave toy 0 to X0")
    choose(
        page,
        "Go back to that move",
        "0",
        "Y0",
        "1",
        "X0",
        "2",
        "X0",
        "3",
        "X1",
        "4",
        "Y0",
        "5",
        "X1",
    )
    learns("The choices in it matter")
    point_at("0", "3")
    page.locator("#timeline").fill("4")
    says(page, "X0 spent a minute on toy 0, of size 1, while Y0 had room for it")
    choose(page, "Choose again", "1", "2")
    says(page, "X0")
    page.locator("#timeline").fill("4")
    learns("Time has become room")
    choose(page, "Lightest", "Yes, it will")
    page.locator("#timeline").fill("4")
    says(page, "Not as you predicted. Toy 4 is stranded")
    learns("weight no longer matters")
    point_at("4", "1")
    says(page, "X0 cannot take toy 4: weight 11 is not under 8")
    point_at("1", "2", "4", "1")
    says(page, "Y0 has room and picks up toy 1")
    learns("The largest is never a worse choice")
    point_at("0")
    says(page, "it can also carry one of size 11")
    point_at(*"12456037")
    learns("That is the whole rule")
    choose(page, "8", "4", "6", "7")
    learns("binary search")
    drag(page, "handle", by=(105, -72))
    learns("a corner that no fewer are")
    is_at(page, "on-your-own")


def test_a_clicker_alone_goes_through_it_all_in_persian(persian):
    page, seen = persian, []
    page.emulate_media(reduced_motion="reduce")
    page.click("#lesson-start")
    while (chapter := page.evaluate("document.documentElement.dataset.chapter")) != "summary":
        drawn(page, "lesson")
        before = page.inner_text("main")
        assert not re.findall(r"[A-Za-z]{3,}", before)
        if chapter not in seen and chapter in ("one-robot", "your-turn", "finding-k"):
            assert violations(page) == []
        seen += [chapter] * (chapter not in seen)
        page.keyboard.press("PageDown")
        expect(page.locator("main")).not_to_have_text(before, use_inner_text=True)
    assert seen == [*CHAPTERS][: [*CHAPTERS].index("summary")]
    page.keyboard.press("PageUp")
    is_at(page, "on-your-own")
    expect(page.locator("#moral")).to_be_visible()  # the same puzzle, as it was left


def test_the_keyboard_keeps_its_place(page):
    page.click("#lesson-start")
    page.press('[data-option="Draw them on a chart"]', "Enter")
    says(page, "Drag the toy")
    page.keyboard.press("Tab")
    for weight in (4, 5, 6):
        page.keyboard.press("Enter")
        says(page, f"Weight {weight}")
    expect(page.locator("#moral")).to_be_visible()


def test_a_link_reload_and_back_keep_the_chapter(visit, server):
    page = visit("?lesson=two-kinds", wait=False)
    is_at(page, "two-kinds")
    choose(page, "Draw them on a chart", "Only X0")
    says(page, "Right.")
    page.click("#lesson-next")
    is_at(page, "your-turn")
    assert page.url == server.address + "?lesson=your-turn"
    page.reload()
    is_at(page, "your-turn")
    page.go_back()
    is_at(page, "two-kinds")
    says(page, "Right.")
    page.click("#lesson-leave")
    answers(page, 3)
    assert (page.url, page.get_attribute("html", "data-chapter")) == (server.address, None)
