"""States to wait for. The waits run inside the page, as each miss of an `expect` is costly."""

from time import time

from playwright.sync_api import Error, expect

PATIENCE_MS = 30_000

_HAS = """([where, name, value]) => document.querySelector(where)?.getAttribute(name) === value"""
_IS_DRAWN = """(view) => {
  const plot = document.querySelector(view ? `#plot[data-drawn=${view}]` : "#plot[data-drawn]");
  return plot?.offsetWidth && plot.offsetHeight && getComputedStyle(plot).visibility === "visible";
}"""
_SAYS = r"""([where, words]) => {
  const [found, another] = document.querySelectorAll(where);
  return !another && found?.textContent.replace(/\s+/g, " ").includes(words);
}"""
_COMES_TO_HOLD = """async ([arg, end]) => {
  for (;; await new Promise((next) => setTimeout(next, 15))) {
    const found = (HOLDS)(arg);
    if (found || Date.now() > end) return found;
  }
}"""


def _comes_to_hold(page, holds, arg, patience):
    """One message, where `wait_for_function` takes several. It goes on in a new document."""
    script, end = _COMES_TO_HOLD.replace("HOLDS", holds), 1000 * time() + patience
    while 1000 * time() < end:
        try:
            return page.evaluate(script, [arg, end])
        except Error as error:
            if "context was destroyed" not in error.message:
                raise
    return False


def until(page, holds, arg, where, patience=PATIENCE_MS):
    if held := _comes_to_hold(page, holds, arg, patience):
        return held
    found = page.locator(where).evaluate_all("all => all.map((each) => each.outerHTML)")
    raise AssertionError(f"waited in vain for {arg}; found {found!s:.2000}")


def has(page, where, name, value, patience=PATIENCE_MS):
    until(page, _HAS, [where, name, str(value)], where, patience)


def says(page, words, where="#narration"):
    until(page, _SAYS, [where, words], where)


def drawn(page, view=None):
    until(page, _IS_DRAWN, view, "#plot")


def marked(page, name, value):
    has(page, "html", f"data-{name}", value)


def ready(page):
    marked(page, "engine", "ready")
    return page


def answers(page, minutes):
    has(page, "#answer", "data-minutes", minutes)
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
