"""Find the browsers to drive. dev.py imports this before anything is installed."""

import os
import shutil
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from playwright.sync_api import Page


def find_chromium() -> str | None:
    """None leaves Playwright to use the Chromium that it installed itself."""
    return _find("CHROMIUM", "chromium", "chromium-browser", "google-chrome")


def find_firefox() -> str | None:
    return _find(
        "FIREFOX", "firefox-esr", "firefox", "/Applications/Firefox.app/Contents/MacOS/firefox"
    )


def _find(variable: str, *names: str) -> str | None:
    return os.environ.get(variable) or next(filter(None, map(shutil.which, names)), None)


_PIXEL_OF = """async (name) => {
  const { app } = JSON.parse(document.getElementById("site").text);
  const { stage } = await import(`./${app}/stage.js`);
  const { currentViewport, canvas, pixelScale } = await import(`./${app}/plot/viewport.js`);
  canvas.scrollIntoView({ block: "nearest" });
  const view = currentViewport(stage.scene);
  const dot = stage.scene.dots.find(({ toy }) => toy === name);
  const badge = stage.scene.badges.find(({ robot }) => robot === name);
  const place = dot ? [dot.x, dot.y] : stage.step.spotlight.handle;
  const [x, y] = badge ? view.centreOf(badge) : [view.x(place[0]), view.y(place[1])];
  const box = canvas.getBoundingClientRect();
  return [box.x + x * pixelScale(), box.y + y * pixelScale()];
}"""


def pixel_of(page: "Page", name: str) -> tuple[float, float]:
    """Where the toy or robot of this name, or else the corner's handle, is on the screen."""
    x, y = page.evaluate(_PIXEL_OF, name)
    return x, y
