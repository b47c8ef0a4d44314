"""What a visitor does, and the states that follow."""

from playwright.sync_api import expect

from tests.browsers import pixel_of

PATIENCE_MS = 30_000
PHONE = {"viewport": {"width": 390, "height": 844}, "has_touch": True, "is_mobile": True}


def ready(page):
    expect(page.locator("html")).to_have_attribute("data-engine", "ready")
    return page


def drawn(page, view=None):
    page.wait_for_selector(f"#plot[data-drawn={view}]" if view else "#plot[data-drawn]")


def answers(page, minutes):
    expect(page.locator("#answer")).to_have_attribute("data-minutes", str(minutes))
    drawn(page)


def has_no_answer(page):
    expect(page.locator("#answer[data-minutes]")).to_have_count(0)


def says(page, words, where="#narration"):
    expect(page.locator(where)).to_contain_text(words)


def solve(page, text, minutes):
    page.fill("#input", text)
    page.click("#solve")
    answers(page, minutes)


def paste(page, text):
    page.evaluate("text => navigator.clipboard.writeText(text)", text)
    page.focus("#input")
    page.keyboard.press("ControlOrMeta+A")
    page.keyboard.press("ControlOrMeta+V")


def show(page, view):
    page.click(f"button[data-view={view}]")
    drawn(page, view)


def example(page, name):
    page.click("#examples")
    page.click(f"[data-example={name}]")
    drawn(page)


def share(page):
    page.click("#share")
    expect(page.locator("#share-link")).to_be_visible()
    page.keyboard.press("Escape")
    return page.url


def give(page, toy, robot):
    page.click(f"[data-toy='{toy}']")
    page.click(f"[data-robot={robot}]")


def drag(page, name, to=None, by=(0, 0)):
    start = pixel_of(page, name)
    x, y = pixel_of(page, to) if to else start
    page.mouse.move(*start)
    page.mouse.down()
    page.mouse.move(x + by[0], y + by[1], steps=6)
    page.mouse.up()


def download(page, ending):
    page.click("#export")
    with page.expect_download() as saved:
        page.click(f"#export-menu [data-save={ending}]")
    return saved.value.path().read_bytes()


def pictures_until(page, selector):
    """How many different pictures the plot shows from now until the selector matches."""
    return page.evaluate(
        """async (selector) => {
          const seen = new Set();
          do {
            await new Promise(requestAnimationFrame);
            seen.add(document.getElementById("plot").toDataURL());
          } while (!document.querySelector(selector));
          return seen.size;
        }""",
        selector,
    )
