"""What a visitor does, and the states that follow."""

from contextlib import contextmanager, suppress
from time import time

from playwright.sync_api import Error, expect

from tests.browsers import pixel_of

PATIENCE_MS = 30_000

# These wait inside the page. Each miss of an `expect` costs a snapshot, and then a longer pause.
_HAS = """([where, name, value]) => document.querySelector(where)?.getAttribute(name) === value"""
_IS_DRAWN = """(view) => {
  const plot = document.querySelector(view ? `#plot[data-drawn=${view}]` : "#plot[data-drawn]");
  return plot?.offsetWidth && plot.offsetHeight && getComputedStyle(plot).visibility === "visible";
}"""
_SAYS = r"""([where, words]) => {
  const [found, another] = document.querySelectorAll(where);
  return !another && found?.textContent.replace(/\s+/g, " ").includes(words);
}"""
# Aims at a control that a visitor could press. Should it move first, nothing else gets the press.
_AIM = """(where) => {
  const control = document.querySelector(where);
  if (!control || control.matches(":disabled")) return false;
  control.scrollIntoViewIfNeeded();
  const { x, y, width, height } = control.getBoundingClientRect();
  const middle = [x + width / 2, y + height / 2];
  if (!control.contains(document.elementFromPoint(...middle))) return false;
  const guard = new AbortController();
  let hasHit = false;
  for (const type of ["pointerdown", "mousedown", "pointerup", "mouseup", "click"]) {
    addEventListener(type, (event) => {
      if (!event.isTrusted) return;
      if (event.target.closest(where)) return void (hasHit ||= type === "click");
      event.preventDefault();
      event.stopImmediatePropagation();
    }, { capture: true, signal: guard.signal });
  }
  window.hasHit = () => (guard.abort(), hasHit);
  return middle;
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


def _until(page, holds, arg, where, patience=PATIENCE_MS):
    if held := _comes_to_hold(page, holds, arg, patience):
        return held
    found = page.locator(where).evaluate_all("all => all.map((each) => each.outerHTML)")
    raise AssertionError(f"waited in vain for {arg}; found {found!s:.2000}")


def click(page, where):
    """Playwright's own costs three times as much, as it watches the control for some frames."""
    for _ in range(10):
        page.mouse.click(*_until(page, _AIM, where, where))
        if page.evaluate("hasHit()"):
            return
    raise AssertionError(f"{where} does not stand still")


def has(page, where, name, value, patience=PATIENCE_MS):
    _until(page, _HAS, [where, name, str(value)], where, patience)


def says(page, words, where="#narration"):
    _until(page, _SAYS, [where, words], where)


def drawn(page, view=None):
    _until(page, _IS_DRAWN, view, "#plot")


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


def solve(page, text, minutes):
    page.fill("#input", text)
    click(page, "#solve")
    answers(page, minutes)


def paste(page, text):
    page.evaluate("text => navigator.clipboard.writeText(text)", text)
    _paste_clipboard(page)


def paste_contents(page, file):
    """The browser reads the file itself: megabytes are slow to pass through Playwright."""
    picker = page.evaluate_handle("Object.assign(document.createElement('input'), {type: 'file'})")
    picker.set_input_files(file)
    picker.evaluate("async ({ files }) => navigator.clipboard.writeText(await files[0].text())")
    _paste_clipboard(page)


def _paste_clipboard(page):
    page.focus("#input")
    page.keyboard.press("ControlOrMeta+A")
    page.keyboard.press("ControlOrMeta+V")


def show(page, view):
    click(page, f"button[data-view={view}]")
    drawn(page, view)


def example(page, name):
    click(page, "#examples")
    click(page, f"[data-example={name}]")
    drawn(page)


def share(page):
    click(page, "#share")
    expect(page.locator("#share-link")).to_be_visible()
    page.keyboard.press("Escape")
    return page.url


def follow(page, link):
    """Open another page's link at this page's origin, where nothing of it is stored."""
    page.goto(f"{page.url.partition('#')[0]}#{link.partition('#')[2]}")


def give(page, toy, robot):
    click(page, f"[data-toy='{toy}']")
    click(page, f"[data-robot={robot}]")


def drag(page, name, to=None, by=(0, 0)):
    start = pixel_of(page, name)
    x, y = pixel_of(page, to) if to else start
    page.mouse.move(*start)
    page.mouse.down()
    page.mouse.move(x + by[0], y + by[1], steps=6)
    page.mouse.up()


def python_of(page):
    """The newest of PyScript's workers: one that was busy when it was replaced lingers a while."""
    return [worker for worker in page.workers if worker.url.startswith("blob:")][-1]


@contextmanager
def python_held(page, server):
    """Python does nothing meanwhile. It waits for the page's server, where a loop would spin."""
    server.held = "?held"
    server.release.clear()
    python_of(page).evaluate(
        """(address) => void setTimeout(() => {
          const request = new XMLHttpRequest();
          request.open("GET", address, false);
          request.setRequestHeader("Cache-Control", "no-cache"); // or an earlier reply may do
          try {
            request.send();
          } catch {} // ending the worker aborts it, which is no fault of the page's
        })""",
        server.address + server.held,
    )
    try:
        yield
    finally:
        server.release.set()


def run_the_clock_fast(place):
    """In a page or a worker. Putting a shared page back puts its clock right."""
    place.evaluate(
        """() => {
          const [now, start] = [performance.now.bind(performance), performance.now()];
          performance.now = () => start + 20 * (now() - start);
        }"""
    )


def kill_the_worker(page):
    with suppress(Error):  # it may be gone before it has replied
        python_of(page).evaluate("close()")


def hold_back_the_stall(page):
    """Playwright's own false clock would stay with the profile, for all later tests."""
    page.add_init_script(
        """{
          let [wait, pending, isOver] = [setTimeout];
          window.endTheWait = () => { isOver = true; pending?.(); };
          window.setTimeout = (action, ms) => {
            if (ms !== 10_000) return wait(action, ms);
            if (isOver) return wait(action);
            pending = action;
          };
        }"""
    )


def stall(page):
    """From now on, any pause in the download counts as a stall."""
    page.evaluate("endTheWait()")


def download(page, ending):
    click(page, "#export")
    with page.expect_download() as saved:
        click(page, f"#export-menu [data-save={ending}]")
    return saved.value.path().read_bytes()


def pictures_until(page, selector):
    """How many different pictures the plot shows from now until the selector matches."""
    return page.evaluate(
        """async (selector) => {
          const [seen, plot] = [new Set(), document.getElementById("plot")];
          const hashOf = (pixels, hash = 0) => {
            for (let i = 0; i < pixels.length; i++) hash = (Math.imul(hash, 31) + pixels[i]) | 0;
            return hash;
          };
          do {
            await new Promise(requestAnimationFrame);
            const { data } = plot.getContext("2d").getImageData(0, 0, plot.width, plot.height);
            seen.add(hashOf(new Int32Array(data.buffer)));
          } while (!document.querySelector(selector));
          return seen.size;
        }""",
        selector,
    )
