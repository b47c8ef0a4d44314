"""States of the page that many tests wait for."""

from playwright.sync_api import expect

PATIENCE_MS = 120_000  # A busy machine may need a minute to start Python and judge a program.


def says(page, words, where="#narration"):
    expect(page.locator(where)).to_contain_text(words)


def drawn(page, view=None):
    plot = f"#plot[data-drawn={view}]" if view else "#plot[data-drawn]"
    expect(page.locator(plot)).to_be_visible()


def ready(page):
    expect(page.locator("html")).to_have_attribute("data-engine", "ready")
    return page


def worker_has_started(page):
    """PyScript has fetched all of its own files, and its worker holds a lock from then on."""
    page.wait_for_function(
        """async () => {
          while (!(await navigator.locks.query()).held.length)
            await new Promise(requestAnimationFrame);
          return true;
        }"""
    )


def kept(page, what):
    """The service worker has stored this part of the site for offline use."""
    expect(page.locator("html")).to_have_attribute("data-offline", what)


def is_at(page, chapter):
    expect(page.locator("html")).to_have_attribute("data-chapter", chapter)
    drawn(page, "lesson")


def answers(page, minutes):
    expect(page.locator("#answer")).to_have_attribute("data-minutes", str(minutes))
    drawn(page)


def has_no_answer(page):
    expect(page.locator("#answer[data-minutes]")).to_have_count(0)


def pictures_until(page, selector, enough):
    """How many different pictures the plot shows until the selector matches or they are enough."""
    return page.evaluate(
        """async ([selector, enough]) => {
          const [seen, plot] = [new Set(), document.getElementById("plot")];
          const hashOf = (pixels, hash = 0) => {
            for (let i = 0; i < pixels.length; i++) hash = (Math.imul(hash, 31) + pixels[i]) | 0;
            return hash;
          };
          do {
            await new Promise(requestAnimationFrame);
            const { data } = plot.getContext("2d").getImageData(0, 0, plot.width, plot.height);
            seen.add(hashOf(new Int32Array(data.buffer)));
          } while (seen.size < enough && !document.querySelector(selector));
          return seen.size;
        }""",
        [selector, enough],
    )
