"""Find the browsers to drive. dev.py imports this before anything is installed."""

import os
import shutil


def find_chromium() -> str | None:
    """None leaves Playwright to use the Chromium that it installed itself."""
    return _find("CHROMIUM", "chromium", "chromium-browser", "google-chrome")


def find_firefox() -> str | None:
    return _find(
        "FIREFOX", "firefox-esr", "firefox", "/Applications/Firefox.app/Contents/MacOS/firefox"
    )


def _find(variable: str, *names: str) -> str | None:
    return os.environ.get(variable) or next(filter(None, map(shutil.which, names)), None)
