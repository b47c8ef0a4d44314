"""The mouse and the fingers."""

from playwright.sync_api import expect

from tests.browser.devices import devtools
from tests.browser.waiting import until
from tests.browsers import pixel_of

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


def click(page, where):
    """Playwright's own costs three times as much, as it watches the control for some frames."""
    for _ in range(10):
        page.mouse.click(*until(page, _AIM, where, where))
        if page.evaluate("hasHit()"):
            return
    raise AssertionError(f"{where} does not stand still")


def drag(page, name, to=None, by=(0, 0)):
    start = pixel_of(page, name)
    x, y = pixel_of(page, to) if to else start
    page.mouse.move(*start)
    page.mouse.down()
    page.mouse.move(x + by[0], y + by[1], steps=6)
    page.mouse.up()


def touch(page, first, *later):
    """Each argument lists where the fingers are: as they land, and then as they move."""
    for kind, fingers in [("Start", first), *(("Move", each) for each in later), ("End", [])]:
        points = [{"x": x, "y": y, "id": number} for number, (x, y) in enumerate(fingers)]
        devtools(page).send(
            "Input.dispatchTouchEvent", {"type": f"touch{kind}", "touchPoints": points}
        )


def tap(page, selector):
    """The click of a touch comes later, too late for `click`'s check. So this waits before."""
    control = page.locator(selector)
    expect(control).to_be_enabled()
    control.scroll_into_view_if_needed()  # which also waits until it stands still
    box = control.bounding_box()
    touch(page, [(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)])
